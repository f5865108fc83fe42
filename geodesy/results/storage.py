"""The transformation file. docs/file-format.md describes it.

Every released version must stay readable: see tests/data/released.
"""

from __future__ import annotations

import json
import re
from dataclasses import MISSING, asdict, fields, replace
from typing import Any

import numpy as np

from ..adjustment.parameters import UNITS, Parameter, ParameterSet
from ..adjustment.point_tests import PointTests
from ..basics.errors import DatumFitError, InexactProjError
from ..basics.files import PathLike, read_bytes, write_bytes
from ..basics.records import Record
from ..basics.text import Note, length, tr
from ..basics.units import EXACT
from ..coordinates.area import Area
from ..coordinates.proj import Json
from ..coordinates.systems import Kind, System
from ..coordinates.transformation import Transformation
from ..pairing.points import MOST_POINTS, CommonPoints, Status
from .accuracy import reassessed
from .against_proj import check_projections
from .combining import with_heights
from .result import Fit, Statistics, Table
from .stored_steps import read_numbers, read_step, read_wkt, step_record, with_gaps

FORMAT = "DatumFit transformation"
FORMAT_VERSION = 2  # a fit that needs nothing of it is written as version 1
LARGEST_FILE = 1_000_000_000  # bytes
_EQUAL_AREA = re.compile(r"\+proj=(laea|cea|eqearth) ")
_EQUAL_AREA_DRIFT = 0.002  # m; the inverses of these are up to 1.7 mm off on PROJ 9.6, and exact on 9.8
_STATUS_NAMES = [status.name.lower() for status in Status]
_TEST_COLUMNS = {
    "left_out": (3,),
    "standardised": (3,),
    "redundancy": (3,),
    "test": (),
    "p_value": (),
    "detectable": (),
}


def save(fit: Fit, path: PathLike) -> None:
    """Write the transformation file, whole or not at all."""
    write_bytes(path, encoded(fit))


def encoded(fit: Fit) -> bytes:
    """The content of the transformation file."""
    bulky = ("points", "area", "set_apart", "heights", *(["steps"] if fit.horizontal.transformation.files else []))
    lines = [f" {json.dumps(key)}: {_dumped(value, key not in bulky)}" for key, value in _document(fit).items()]
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode("utf-8", "replace")


def load(path: PathLike) -> Fit:
    """Read a transformation file, and check that its steps still give its check points."""
    return decoded(read_bytes(path, LARGEST_FILE), path)


def decoded(content: bytes, path: PathLike) -> Fit:
    """The fit in the content of a transformation file. ``path`` is what an error calls it."""
    try:
        root = Record.parse(content)
        version = root["format_version"].number()
        if version <= FORMAT_VERSION:
            return _read(root)
    except InexactProjError as error:
        raise InexactProjError(f"{path}: {error}") from None
    except DatumFitError as error:
        text = tr(
            "{path} is damaged, or is not a DatumFit transformation file: {reason}. Use the file that the fit "
            "wrote, or run the fit again."
        )
        raise DatumFitError(text.format(path=path, reason=str(error).rstrip("."))) from None
    text = tr(
        "{path} was written by a newer DatumFit: it has format version {found:g}, and this one reads up to "
        "{known}. Update the plugin."
    )
    raise DatumFitError(text.format(path=path, found=version, known=FORMAT_VERSION))


def _dumped(value: Any, indented: bool) -> str:
    if indented:
        return json.dumps(value, ensure_ascii=False, allow_nan=False, indent=1).replace("\n", "\n ")
    return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def _document(fit: Fit) -> Json:
    if fit.heights:
        return {**_document(fit.horizontal), "format_version": 2, "heights": _document(fit.heights)}
    points, (corners, moved) = fit.points, fit.check_points()
    steps = [step_record(step) for step in fit.transformation.steps]
    return {
        "format": FORMAT,
        "format_version": 2 if fit.is_vertical or any(step["step"] == "operation" for step in steps) else 1,
        "name": fit.name,
        "model": fit.model,
        "title": fit.title,
        "reference": _system_record(fit.reference),
        "local": _system_record(fit.local),
        "local_crs": fit.local_crs and _system_record(fit.local_crs),
        "fits_heights": fit.fits_heights,
        **({"height_units": fit.height_units} if fit.is_vertical else {}),
        "steps": steps,
        "check_points": {"reference": corners.tolist(), "local": moved.tolist()},
        "statistics": asdict(fit.statistics),
        "parameters": [asdict(group) for group in fit.parameters],
        "notes": [asdict(note) for note in fit.notes],
        "tables": [asdict(table) for table in fit.tables],
        "area": fit.area.ring.tolist(),
        "set_apart": [ring.tolist() for ring in fit.area.apart],
        "next_place": None if fit.next_place is None else fit.next_place.tolist(),
        "points": {
            "reference_has_heights": points.reference_has_heights,
            "local_has_heights": points.local_has_heights,
            "id": points.ids,
            "status": [_STATUS_NAMES[status] for status in points.status.tolist()],
            "reference": points.reference.tolist(),
            "local": points.local.tolist(),
            "sigma": None if points.sigma is None else points.sigma.tolist(),
            "residual": with_gaps(fit.residuals.round(8)),
            **{
                key: with_gaps(getattr(fit.tests, key) if key == "p_value" else getattr(fit.tests, key).round(8))
                for key in _TEST_COLUMNS
            },
        },
    }


def _system_record(system: System) -> Json:
    return {**asdict(system), "kind": system.kind.value}


def _read(root: Record) -> Fit:
    root["format"].text([FORMAT])
    if root["format_version"].number() not in range(1, FORMAT_VERSION + 1):
        raise root["format_version"].wrong()
    points = _points(root["points"], _system(root["reference"]), _system(root["local"]))
    columns, count = root["points"], len(points)
    stated, zones = root["statistics"], root.get("set_apart")
    statistics: dict[str, Any] = {
        field.name: (stated[field.name] if field.default is MISSING else stated.get(field.name)).optional_number()
        for field in fields(Statistics)
    }
    apart = () if zones.is_null else tuple(_area(ring, points.reference_system).ring for ring in zones.rows(100))
    statistics.update(used=int(points.used.sum()), degrees_of_freedom=root["statistics"]["degrees_of_freedom"].number())
    fit = Fit(
        name=root["name"].text(),
        model=root["model"].text(),
        title=root["title"].text(),
        transformation=Transformation(tuple(read_step(record) for record in root["steps"].rows(100))),
        parameters=tuple(_parameter_set(record) for record in root["parameters"].rows()),
        area=replace(_area(root["area"], points.reference_system), apart=apart),
        points=points,
        residuals=columns["residual"].array(count, 3, gaps=True),
        tests=PointTests(**{key: columns[key].array(count, *shape, gaps=True) for key, shape in _TEST_COLUMNS.items()}),
        statistics=Statistics(**statistics),
        notes=tuple(
            Note(row["code"].text(), row["text"].text(), row["warning"].flag()) for row in root["notes"].rows()
        ),
        tables=tuple(_table(record) for record in root["tables"].rows()),
        local_crs=None if root["local_crs"].is_null else _system(root["local_crs"]),
        fits_heights=root["fits_heights"].flag(),
        next_place=None if root.get("next_place").is_null else root["next_place"].array(3),
    )
    if fit.is_vertical:
        fit = replace(fit, height_units=read_numbers(root["height_units"], 2))
        if not all(1e-6 < unit < 1e6 for unit in fit.height_units):
            raise root["height_units"].wrong()
    corners = root["check_points"]
    difference = fit.local.distances(fit.to_local(corners["reference"].array(4, 3)), corners["local"].array(4, 3)).max()
    if not difference <= (_EQUAL_AREA_DRIFT if _EQUAL_AREA.search(fit.transformation.pipeline()) else EXACT):
        check_projections(fit)
        text = tr("its steps miss its own check points by {difference}")
        raise DatumFitError(text.format(difference=length(difference)))
    fit = reassessed(fit) if None in (fit.statistics.expected_rms, fit.statistics.expected_95) else fit
    return fit if root.get("heights").is_null else with_heights(fit, _read(root["heights"]))


def _system(record: Record) -> System:
    kind = Kind(record["kind"].text([kind.value for kind in Kind]))
    unit, north_first = record["unit"].number(), record["north_first"].flag()
    if kind is Kind.GRID:
        if not 1e-6 <= unit <= 1e6:
            raise record["unit"].wrong()
        return replace(System.grid(unit, north_first=north_first), name=record["name"].text())
    system = System.from_crs(read_wkt(record["wkt"]), north_first=north_first)
    if system.kind is not kind or abs(system.unit / (unit or 1e-99) - 1) > 1e-12:
        raise record.wrong()
    return replace(system, name=record["name"].text(), code=record["code"].text())


def _parameter_set(record: Record) -> ParameterSet:
    parameters = tuple(
        Parameter(
            row["key"].text(),
            row["label"].text(),
            row["unit"].text(UNITS),
            row["value"].number(),
            row["sigma"].optional_number(),
            row["held"].flag(),
        )
        for row in record["parameters"].rows()
    )
    return ParameterSet(record["key"].text(), record["title"].text(), record["convention"].text(), parameters)


def _table(record: Record) -> Table:
    rows = tuple(row.texts() for row in record["rows"].rows(MOST_POINTS))
    return Table(record["key"].text(), record["title"].text(), record["headings"].texts(), rows)


def _area(record: Record, system: System) -> Area:
    area = Area(system, record.array(-1, 3))
    sound = 3 <= len(area.ring) <= 100_000 and np.abs(area.ring).max() < 1e11
    if not sound or not np.isfinite(area.sketch.draw(area.ring)).all() or len(area.outline) < 3:
        raise record.wrong()
    return area


def _points(record: Record, reference: System, local: System) -> CommonPoints:
    ids, names = record["id"].texts(), record["status"].texts()
    if len(names) != len(ids) or not set(names) <= set(_STATUS_NAMES):
        raise record["status"].wrong()
    sigma = None if record["sigma"].is_null else record["sigma"].array(len(ids), 3)
    points = CommonPoints.from_arrays(
        record["reference"].array(len(ids), 3),
        record["local"].array(len(ids), 3),
        reference,
        local,
        ids=ids,
        sigma_horizontal=None if sigma is None else sigma[:, :2],
        sigma_up=None if sigma is None else sigma[:, 2],
        status=[_STATUS_NAMES.index(name) for name in names],
    )
    return replace(
        points,
        reference_has_heights=record["reference_has_heights"].flag(),
        local_has_heights=record["local_has_heights"].flag(),
    )
