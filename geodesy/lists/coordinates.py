"""Coordinate lists, and the Georeferencer's .points files."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..basics.arrays import Array, as_points
from ..basics.errors import DatumFitError
from ..basics.files import PathLike
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, listed, tr
from ..coordinates.systems import Kind, System, on_earth
from ..pairing.points import check_count
from .axis_order import guess_north_first, is_geocentric
from .lines import find_separator, line_error, read_lines, split_rows
from .numbers import hemisphere, is_number
from .table import MOST_COLUMNS, PointTable, cell_of


@dataclass(frozen=True, eq=False)
class PointList:
    ids: list[str]
    points: Array  # (n, 2 or 3), east first; NaN for a missing height
    system: System | None
    notes: list[Note]
    attributes: dict[str, list[str]] = field(default_factory=dict)
    source_points: Array | None = None  # a Georeferencer file's other half


def read_point_list(
    path: PathLike,
    system: System | None = None,
    *,
    north_first: bool | None = None,
    columns: str = "",
    encoding: str = "",
    progress: Progress = SILENT,
) -> PointList:
    """Read a list, or refuse it with the line and the cause. The notes say what was assumed."""
    lines, notes = read_lines(path, encoding)
    check_count(len(lines) - 100)
    separator = find_separator(lines)
    rows = []
    for index, row in enumerate(split_rows(lines, separator)):
        if not index % 10_000:
            progress(0.4 * index / len(lines))
        rows.append(row)
    table = PointTable(rows, separator, columns)
    points = table.read(table.columns.numeric, progress.part(0.4, 1))
    notes += table.notes()
    if table.is_georeferencer:
        wkt = next((text[5:].strip() for _, text in lines[:5] if text.startswith("#CRS:")), "")
        return _georeferenced(table, points, system or (System.from_crs(wkt) if wkt else None), notes)
    if points.shape[1] == 3 and np.isnan(points[:, 2]).all():
        points = points[:, :2]
    points = _placed(table, points, system, north_first, notes)
    return PointList(table.ids(), points, system, notes, table.attributes())


def _placed(
    table: PointTable, points: Array, system: System | None, north_first: bool | None, notes: list[Note]
) -> Array:
    """``points`` with east first, checked against the CRS."""
    if is_geocentric(points) or (system and system.kind is Kind.GEOCENTRIC):
        if not is_geocentric(points) or np.isnan(points).any():
            text = tr("Geocentric points need X, Y and Z that lie on the earth. Check the CRS and the columns.")
            raise DatumFitError(text)
        notes.append(Note("geocentric", tr("The coordinates were read as geocentric X, Y and Z.")))
        if system and system.kind is not Kind.GEOCENTRIC:
            text = tr("They were converted to {crs}, on its own datum.")
            notes.append(Note("converted", text.format(crs=system.label)))
            return system.to_geographic.inverse().apply(system.ellipsoid.to_geographic(points))
        return points
    first = [cell_of(row, table.columns.first) for row in table.rows]
    if system and system.kind is not Kind.GEOGRAPHIC and not is_number(first[0]):
        cause = tr("the coordinates are angles, but {crs} is not geographic. Choose the geographic CRS.")
        raise line_error(table.rows[0].line, cause.format(crs=system.label))
    letters = {hemisphere(cell): row.line for cell, row in zip(first, table.rows)}
    if "north" in letters and "east" in letters:
        line = max(letters["north"], letters["east"])
        raise line_error(line, tr("latitude and longitude are not in the same order on all lines. Make them so."))
    if letters.keys() - {""}:
        north_first = "north" in letters
    elif table.columns.oriented:
        north_first = False
    elif north_first is None:
        north_first, note = guess_north_first(points, system, table.label(table.columns.first))
        notes.append(note)
    if north_first:
        points[:, :2] = points[:, 1::-1].copy()
    lost = (
        np.flatnonzero(~on_earth(system.to_geographic.apply(as_points(points[:, :2])))) if system else np.empty(0, int)
    )
    if system and len(lost):
        cause = tr("this point is not on the earth in {crs}. Check the CRS, the axis order and the numbers.")
        raise line_error(table.rows[lost[0]].line, cause.format(crs=system.label))
    return points


def _georeferenced(table: PointTable, points: Array, system: System | None, notes: list[Note]) -> PointList:
    source, ids = table.read([2, 3]), table.ids()
    column = table.headings.index("enable") if "enable" in table.headings else MOST_COLUMNS
    enabled = np.array([cell_of(row, column) != "0" for row in table.rows])
    if not enabled.all():
        off = [name for name, is_on in zip(ids, enabled) if not is_on]
        text = tr("Points disabled in the Georeferencer were left out: {ids}.")
        notes.append(Note("disabled", text.format(ids=listed(off))))
    ids = [name for name, is_on in zip(ids, enabled) if is_on]
    return PointList(ids, points[enabled, :2], system, notes, source_points=source[enabled])
