"""The steps of a transformation as they stand in its file."""

from __future__ import annotations

from dataclasses import asdict, fields
from typing import Any

import numpy as np

from ..basics.arrays import Array
from ..basics.records import Record
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.operations import Operation
from ..coordinates.proj import Json
from ..coordinates.steps import (
    Affine,
    Conversion,
    Geocentric,
    HorizontalShift,
    Inverse,
    Similarity,
    SpatialAffine,
    Step,
    TransverseMercator,
)
from ..coordinates.tin import Tin
from ..coordinates.vertical import HeightGrid, HeightTin, Raising
from ..models.polynomial import Polynomial

_STEP_NAMES: dict[type, str] = {
    Affine: "affine",
    TransverseMercator: "transverse_mercator",
    Geocentric: "geocentric",
    Similarity: "similarity",
    HorizontalShift: "horizontal_shift",
    Conversion: "conversion",
    SpatialAffine: "spatial_affine",
    Polynomial: "polynomial",
    Tin: "tin",
    Operation: "operation",
    HeightTin: "height_tin",
    HeightGrid: "height_grid",
}


def step_record(step: Step) -> Json:
    plain: Any = step.step if isinstance(step, Inverse) else step
    values = {key: with_gaps(value) if isinstance(value, np.ndarray) else value for key, value in asdict(plain).items()}
    if isinstance(plain, (Tin, Raising)):
        values["file"] = plain.file_name
    return {"step": _STEP_NAMES[type(plain)], "inverse": plain is not step, **values}


def read_step(record: Record) -> Step:
    name = record["step"].text(_STEP_NAMES.values())
    step: Step
    if name == "affine":
        step = Affine(*(record[field.name].number() for field in fields(Affine)))
    elif name == "transverse_mercator":
        numbers = (record[field.name].number() for field in fields(TransverseMercator)[1:])
        step = TransverseMercator(_ellipsoid(record["ellipsoid"]), *numbers)
    elif name == "geocentric":
        step = Geocentric(_ellipsoid(record["ellipsoid"]))
    elif name == "similarity":
        step = _similarity(record)
    elif name == "spatial_affine":
        step = SpatialAffine(read_numbers(record["translation"], 3), read_numbers(record["elements"], 9))
    elif name == "polynomial":
        east, north = read_numbers(record["east"], 6), read_numbers(record["north"], 6)
        step = Polynomial(read_numbers(record["origin"], 2), record["radius"].number(), east, north)
    elif name == "tin":
        step = _tin(record)
    elif name == "operation":
        step = Operation(record["texts"].texts())
    elif name.startswith("height_"):
        step = _raising(record)
    elif name == "horizontal_shift":
        step = HorizontalShift(
            _ellipsoid(record["source"]), _similarity(record["similarity"]), _ellipsoid(record["target"])
        )
    else:
        step = Conversion(read_wkt(record["source"]), read_wkt(record["target"]))
    return step.inverse() if record["inverse"].flag() else step


def decoded_tin(content: bytes, file_name: str) -> Tin:
    """The correction in the content of its tinshift file, which must be the one that ``file_name`` stands for."""
    record = Record.parse(content)
    vertices = record["vertices"].array(-1, 4)
    return _checked_tin(record, vertices[:, :2], vertices[:, 2:], file_name)


def with_gaps(values: Array) -> Any:
    cells = values.astype(object)
    cells[~np.isfinite(values)] = None
    return cells.tolist()


def read_wkt(record: Record) -> str:
    if not record.text().endswith("]"):
        raise record.wrong()
    return record.text()


def read_numbers(record: Record, count: int) -> tuple[float, ...]:
    return tuple(record.array(count).tolist())


def _tin(record: Record) -> Tin:
    source = record["source"].array(-1, 2)
    return _checked_tin(record, source, record["target"].array(len(source), 2), record["file"].text())


def _checked_tin(record: Record, source: Array, target: Array, file_name: str) -> Tin:
    tin = Tin(source, target, _triangles(record, source, target))
    if tin.file_name != file_name:  # the check points cannot vouch for every vertex
        raise record.wrong()
    return tin


def _triangles(record: Record, *vertices: Array) -> Array:
    triangles = record["triangles"].array(-1, 3)
    if (
        np.any((triangles < 0) | (triangles >= len(vertices[0])) | (triangles % 1 != 0))
        or np.abs(vertices).max() > 1e11
    ):
        raise record["triangles"].wrong()
    return triangles.astype(np.int64)


def _raising(record: Record) -> Raising:
    step: Raising
    if record["step"].text() == "height_tin":
        vertices = record["vertices"].array(-1, 2)
        step = HeightTin(vertices, record["values"].array(len(vertices)), _triangles(record, vertices))
    else:
        step = HeightGrid(
            read_numbers(record["corner"], 2),
            read_numbers(record["spacing"], 2),
            record["values"].array(-1, -1, gaps=True),
        )
    if step.file_name != record["file"].text():
        raise record.wrong()
    return step


def _ellipsoid(record: Record) -> Ellipsoid:
    return Ellipsoid(record["semimajor_axis"].number(), record["inverse_flattening"].number())


def _similarity(record: Record) -> Similarity:
    return Similarity(
        read_numbers(record["translation"], 3), read_numbers(record["angles"], 3), record["scale_correction"].number()
    )
