"""The whole transformation as an NTv2 grid, from the local datum to the reference datum."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..basics.arrays import Array, horizontal, thinned
from ..basics.errors import DatumFitError
from ..basics.progress import SILENT, Progress
from ..basics.text import tr
from ..coordinates import pipelines, proj
from ..coordinates.ellipsoid import wrapped
from ..coordinates.systems import System
from ..coordinates.transformation import Transformation
from ..correction.meshing import default_tolerance
from ..results.result import Fit

_MOST_NODES = 1_500_000  # a file of 24 MB
_LARGEST_SHIFT = 0.05  # degrees; more than any two datums differ by


@dataclass(frozen=True)
class Grid:
    content: bytes
    difference: float  # m: the largest from the fit, over the area
    spacing: float  # arc seconds of latitude


def ntv2_grid(fit: Fit, tolerance: float | None = None, progress: Progress = SILENT) -> Grid:
    """A grid that is halved until PROJ runs it within ``tolerance`` of the fit, or it gets too large."""
    fit = fit.horizontal
    local = fit.local if fit.local.known else fit.local_crs
    if not local or not fit.reference.known:
        raise _no_datum()
    tolerance = tolerance or default_tolerance(fit.statistics.left_out_rms or 0.0)
    shift = Transformation.of(local.to_geographic.inverse(), fit.transformation.inverse(), fit.reference.to_geographic)
    samples = np.vstack(
        [fit.area.samples(150), fit.points.reference[fit.points.used][thinned(fit.statistics.used, 20_000)]]
    )
    places = local.to_geographic.apply(fit.to_local(samples)) * [1, 1, 0]
    truth = shift.apply(places)
    if not np.all(horizontal(wrapped(truth - places)) < _LARGEST_SHIFT):
        raise _no_datum()
    if np.ptp(places[:, 0]) > 180:
        raise DatumFitError(tr("An NTv2 grid cannot cross the date line. Use the tinshift file."))
    low, high = places[:, :2].min(axis=0) * 3600, places[:, :2].max(axis=0) * 3600
    aspect = np.array([max(round(1 / np.cos(np.radians(places[:, 1].mean()))), 1), 1])
    spacing = float(2.0 ** np.floor(np.log2(np.max((high - low) / aspect) / 16)))
    for turn in range(12):
        progress(turn / 8)
        steps = spacing * aspect
        first, last = np.floor(low / steps) - 1, np.ceil(high / steps) + 1
        content = _content(shift, first * steps, last * steps, steps, (local, fit.reference))
        moved = _run(content, places)
        ends = [fit.reference.ellipsoid.to_geocentric(points * [1, 1, 0]) for points in (moved, truth)]
        difference = float(np.linalg.norm(ends[0] - ends[1], axis=1).max())
        if difference <= tolerance or 4 * np.prod(last - first + 1) > _MOST_NODES:
            break
        spacing /= 2
    return Grid(content, difference, spacing)


def _no_datum() -> DatumFitError:
    text = tr(
        "An NTv2 grid needs a datum on both sides, and the local layer had no true CRS. Skip that output, and use "
        "the tinshift file."
    )
    return DatumFitError(text)


def _content(shift: Transformation, low: Array, high: Array, steps: Array, systems: tuple[System, System]) -> bytes:
    """Rows run from south to north and from east to west, in arc seconds with longitude positive west."""
    columns, rows = np.round((high - low) / steps).astype(int) + 1
    east, north = np.meshgrid(high[0] - steps[0] * np.arange(columns), low[1] + steps[1] * np.arange(rows))
    nodes = np.column_stack([east.ravel(), north.ravel()]) / 3600
    moves = (
        np.vstack([wrapped(shift.apply(part) - part) for part in np.array_split(nodes, 1 + len(nodes) // 100_000)])
        * 3600
    )
    if not np.isfinite(moves).all():
        raise DatumFitError(tr("The transformation does not reach over a whole rectangle, as an NTv2 grid must."))
    axes = [
        (shape.semimajor_axis, shape.semimajor_axis * (1 - shape.flattening))
        for shape in (one.ellipsoid for one in systems)
    ]
    records: dict[str, int | float | str] = {
        "NUM_OREC": 11,
        "NUM_SREC": 11,
        "NUM_FILE": 1,
        "GS_TYPE": "SECONDS",
        "VERSION": "NTv2.0",
        "SYSTEM_F": systems[0].geographic["name"],
        "SYSTEM_T": systems[1].geographic["name"],
        "MAJOR_F": axes[0][0],
        "MINOR_F": axes[0][1],
        "MAJOR_T": axes[1][0],
        "MINOR_T": axes[1][1],
        "SUB_NAME": "DATUMFIT",
        "PARENT": "NONE",
        "CREATED": "",
        "UPDATED": "",
        "S_LAT": float(low[1]),
        "N_LAT": float(high[1]),
        "E_LONG": float(-high[0]),
        "W_LONG": float(-low[0]),
        "LAT_INC": float(steps[1]),
        "LONG_INC": float(steps[0]),
        "GS_COUNT": len(nodes),
    }
    table = np.column_stack([moves[:, 1], -moves[:, 0], np.full((len(nodes), 2), -1)])  # -1: accuracy not given
    return b"".join(
        [*(_record(key, value) for key, value in records.items()), table.astype("<f4").tobytes(), _record("END", 0)]
    )


def _record(key: str, value: int | float | str) -> bytes:
    if isinstance(value, str):
        return key.ljust(8).encode() + value.encode("ascii", "replace")[:8].ljust(8)
    return key.ljust(8).encode() + struct.pack("<i4x" if isinstance(value, int) else "<d", value)


def _run(content: bytes, places: Array) -> Array:
    with pipelines.temporary_folder() as folder:
        path = Path(folder, "grid.gsb")
        path.write_bytes(content)
        step = f"+proj=hgridshift +grids={pipelines.quoted_path(path)}"
        return proj.run(pipelines.joined([pipelines.TO_RADIANS, step, pipelines.TO_DEGREES]), places, keep=False)
