"""Coordinate lists, and the Georeferencer's .points files."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array, as_points
from ..errors import DatumFitError
from ..files import PathLike
from ..points import check_count
from ..progress import SILENT, Progress
from ..systems import Kind, System, on_earth
from ..text import Note, listed, quoted, tr
from .axis_order import guess_north_first, is_geocentric
from .columns import Columns, from_contents, from_headings, from_user, role_of
from .lines import SPACES, Row, find_separator, line_error, read_lines, split_rows
from .numbers import Numbers, hemisphere, is_coordinate, is_number, is_whole

_SAMPLE = 500
_MOST_COLUMNS = 200
_TOTAL = re.compile(r"(total|totalt|sum|summa|summe|mean|average|medel|mittel):?", re.IGNORECASE)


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
    table = _Table(rows, separator, columns)
    points = table.read(table.columns.numeric, progress.part(0.4, 1))
    notes += table.notes()
    if table.is_georeferencer:
        wkt = next((text[5:].strip() for _, text in lines[:5] if text.startswith("#CRS:")), "")
        return _georeferenced(table, points, system or (System.from_crs(wkt) if wkt else None), notes)
    if points.shape[1] == 3 and np.isnan(points[:, 2]).all():
        points = points[:, :2]
    points = _placed(table, points, system, north_first, notes)
    return PointList(table.ids(), points, system, notes, table.attributes())


class _Table:
    """The rows of data, told from titles, headings and comments."""

    def __init__(self, rows: list[Row], separator: str, given: str) -> None:
        self._separator, self._skipped = separator, list[int]()
        header = _header(rows, separator)
        self.headings = header.cells if header else []
        after = [row for row in rows if not header or row.line > header.line]
        self._commented = [row.line for row in after if row.comment and _has_two_numbers(row)]
        body = [row for row in after if not row.comment and row.cells != self.headings]
        if separator == SPACES:
            body = _angles_joined(body)
        sample = [row.cells for row in body[:_SAMPLE] if _has_two_numbers(row)]
        named = from_user(given, self.headings) if given.strip() else from_headings(self.headings)
        columns = named or (from_contents(sample) if sample else None)
        if columns is None or not body:
            raise DatumFitError(
                tr(
                    "No points were found. Each line needs two coordinates and may have an id, separated by commas, "
                    "semicolons, tabs or spaces. Check line {line}."
                ).format(line=body[0].line if body else rows[-1].line if rows else 1)
            )
        self.columns: Columns = columns
        self._named = named is not None
        self._usual = Counter(map(len, sample or [body[0].cells])).most_common(1)[0][0]
        self._usual_tail = any(
            len(cells) > max(columns.numeric) + 1 and is_number(cells[max(columns.numeric) + 1])
            for cells in sample
            if len(cells) == self._usual
        )
        if (
            not named
            and separator == ","
            and self._usual > 4
            and all(is_whole(cell) for cells in sample for cell in cells[1:5])
        ):
            cause = tr(
                "commas may separate both columns and decimals here. Save the list with semicolons, or name the "
                "columns."
            )
            raise line_error(body[0].line, cause)
        sound = [index for index, row in enumerate(body) if self._is_point(row)] or [0, len(body)]
        self.rows = [row for index, row in enumerate(body) if self._keep(row, sound[0] <= index <= sound[-1])]
        if not self.rows:
            raise line_error(body[0].line, tr("no line has coordinates. Check that this is the right file."))
        self._numbers = Numbers(_cell(row, column) for row in self.rows[:50_000] for column in columns.numeric)

    @property
    def is_georeferencer(self) -> bool:
        return self.headings[:2] == ["mapX", "mapY"] and len(self.headings) >= 4

    def read(self, columns: Sequence[int], progress: Progress = SILENT) -> Array:
        """The first two ``columns`` are coordinates, and a third is a height, which may be missing."""
        values = []
        for index, row in enumerate(self.rows):
            if not index % 10_000:
                progress(index / len(self.rows))
            first, second, *height = (_cell(row, column) for column in columns)
            try:
                if not (first and second):
                    raise ValueError(tr("a coordinate is missing. Complete the line, or remove it."))
                heights = [self._numbers.number(cell) if cell else math.nan for cell in height]
                values.append((self._numbers.coordinate(first), self._numbers.coordinate(second), *heights))
            except ValueError as error:
                raise line_error(row.line, str(error)) from None
        return np.array(values)

    def ids(self) -> list[str]:
        column = self.columns.identity
        return [str(number) if column is None else _cell(row, column) for number, row in enumerate(self.rows, 1)]

    def attributes(self) -> dict[str, list[str]]:
        """The other columns. In a list separated by spaces, all words after the last column are one text."""
        taken = {*self.columns.numeric, self.columns.identity}
        width = min(max(len(row.cells) for row in self.rows), _MOST_COLUMNS)
        if self._separator == SPACES:
            width = min(width, max(len(self.headings), max(self.columns.numeric) + 2))
        result: dict[str, list[str]] = {}
        for column in (column for column in range(width) if column not in taken):
            name = self.headings[column] if column < len(self.headings) else ""
            if not name or name.casefold() in ("id", "fid", "geom", *map(str.casefold, result)):
                name = f"{name or 'column'}_{column + 1}"
            result[name] = [
                " ".join(row.cells[column : None if column == width - 1 else column + 1]) for row in self.rows
            ]
        return result

    def label(self, column: int) -> str:
        return (
            quoted(self.headings[column])
            if column < len(self.headings)
            else tr("column {number}").format(number=column + 1)
        )

    def notes(self) -> list[Note]:
        columns, notes = self.columns, self._numbers.notes
        text = tr("Read {count} points. Id: {id}. Coordinates: {first} and {second}. Height: {height}.").format(
            count=len(self.rows),
            id=tr("none") if columns.identity is None else self.label(columns.identity),
            first=self.label(columns.first),
            second=self.label(columns.second),
            height=tr("none") if columns.height is None else self.label(columns.height),
        )
        roles = [role_of(heading) for heading in self.headings]
        doubtful = not self._named or roles.count("east") > 1 or roles.count("x") > 1
        notes.append(
            Note("columns", f"{text} {tr('If that is wrong, name the columns.')}" if doubtful else text, doubtful)
        )
        for lines, words in (
            (self._skipped, tr("These lines hold no coordinates and were skipped: {lines}.")),
            (
                self._commented,
                tr("These lines look like points but are marked as comments, and were skipped: {lines}."),
            ),
        ):
            if lines:
                notes.append(
                    Note("skipped", words.format(lines=listed([str(line) for line in lines]).replace('"', "")), True)
                )
        return notes

    def _is_point(self, row: Row) -> bool:
        return is_coordinate(_cell(row, self.columns.first)) and is_coordinate(_cell(row, self.columns.second))

    def _keep(self, row: Row, among_points: bool) -> bool:
        """False for a title, a footer or a point with no coordinates at all. A faulty point is kept, to be refused."""
        pair = _cell(row, self.columns.first), _cell(row, self.columns.second)
        like_a_point = len(row.cells) == self._usual or any(map(is_coordinate, pair))
        if _TOTAL.fullmatch(row.cells[0]):
            self._skipped.append(row.line)
            return False
        if (
            not any(pair)
            and not any(map(is_number, row.cells[1:]))
            and not _has_two_numbers(Row(0, re.split(r"[;\s]+|,\s", " ".join(row.cells))))
        ):
            self._skipped.append(row.line)
            return False
        if not among_points and (not like_a_point or self._is_title(row, pair)):
            self._skipped.append(row.line)
            return False
        extra = row.cells[max(self.columns.numeric) + 1 :]
        if self._separator == SPACES or not self.headings:
            shifted = len(row.cells) > self._usual and extra and is_number(extra[0]) and not self._usual_tail
        else:
            shifted = len(row.cells) > len(self.headings)
        if shifted:
            cause = tr(
                "it has {found} values, where {usual} are expected. Is there a separator inside an id or a number? Put "
                "such a value in quotation marks."
            )
            raise line_error(row.line, cause.format(found=len(row.cells), usual=len(self.headings) or self._usual))
        return True

    def _is_title(self, row: Row, pair: tuple[str, str]) -> bool:
        """Words, perhaps with a year or a count, and nothing like a mistyped coordinate."""
        words = any(re.search(r"[^\W\d]{3}", cell) for cell in pair) or not re.search(r"\d", "".join(row.cells))
        return words and not any(re.search(r"\d[.,]\d|\d{5}", cell) for cell in pair)


def _header(rows: Sequence[Row], separator: str) -> Row | None:
    """The first row that names coordinates, or else a row of words, as many as the data has, right before it."""
    for row in rows[:_SAMPLE]:
        if separator == SPACES:  # a unit is not a column of its own
            row = row._replace(cells=[cell for cell in row.cells if not cell.startswith(("(", "["))])
        if not any(map(is_coordinate, row.cells)) and from_headings(row.cells):
            earlier = [other for other in rows[:_SAMPLE] if other.line < row.line and not other.comment]
            first = next((other for other in rows if other.line > row.line and _has_two_numbers(other)), row)
            if any(_has_two_numbers(other) and len(other.cells) == len(first.cells) for other in earlier):
                break  # points stand before it, so it is no heading for all
            if not row.comment or len(row.cells) == len(first.cells):
                return row
    plain = [row for row in rows[:_SAMPLE] if not row.comment]
    for row, following in zip(plain, plain[1:]):
        if _has_two_numbers(row):
            break
        if (
            _has_two_numbers(following)
            and len(row.cells) == len(following.cells)
            and not re.search(r"\d\d\d", "".join(row.cells))
        ):
            return row
    return None


def _has_two_numbers(row: Row) -> bool:
    return sum(map(is_coordinate, row.cells)) >= 2


def _cell(row: Row, column: int) -> str:
    return row.cells[column] if column < len(row.cells) else ""


_SPACED_ANGLE = r"(?:[NSEW] )?[NSEW+-]?\d{1,3} \d\d? \d\d?(?:[.,]\d+)?(?: ?[NSEW])?"
_SPACED_ANGLES = re.compile(rf"(?:(\S+) )?({_SPACED_ANGLE}) ({_SPACED_ANGLE})(?: (.*))?")


def _angles_joined(rows: list[Row]) -> list[Row]:
    """Where most rows have two angles as six words, each angle as one cell."""
    if 2 * sum(bool(_SPACED_ANGLES.fullmatch(" ".join(row.cells))) for row in rows[:_SAMPLE]) <= len(rows[:_SAMPLE]):
        return rows
    result = []
    for row in rows:
        found = _SPACED_ANGLES.fullmatch(" ".join(row.cells))
        if not found and _has_two_numbers(row):
            raise line_error(
                row.line, tr("it lacks the degrees, minutes and seconds that the other lines have. Correct it.")
            )
        result.append(
            row._replace(cells=[*filter(None, found.groups()[:3]), *(found[4] or "").split()]) if found else row
        )
    return result


def _placed(table: _Table, points: Array, system: System | None, north_first: bool | None, notes: list[Note]) -> Array:
    """``points`` with east first, checked against the CRS."""
    if is_geocentric(points) or (system and system.kind is Kind.GEOCENTRIC):
        if not is_geocentric(points) or np.isnan(points).any():
            raise DatumFitError(
                tr("Geocentric points need X, Y and Z that lie on the earth. Check the CRS and the columns.")
            )
        notes.append(Note("geocentric", tr("The coordinates were read as geocentric X, Y and Z.")))
        if system and system.kind is not Kind.GEOCENTRIC:
            notes.append(
                Note("converted", tr("They were converted to {crs}, on its own datum.").format(crs=system.label))
            )
            return system.to_geographic.inverse().apply(system.ellipsoid.to_geographic(points))
        return points
    first = [_cell(row, table.columns.first) for row in table.rows]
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


def _georeferenced(table: _Table, points: Array, system: System | None, notes: list[Note]) -> PointList:
    source, ids = table.read([2, 3]), table.ids()
    column = table.headings.index("enable") if "enable" in table.headings else _MOST_COLUMNS
    enabled = np.array([_cell(row, column) != "0" for row in table.rows])
    if not enabled.all():
        off = [name for name, is_on in zip(ids, enabled) if not is_on]
        notes.append(
            Note("disabled", tr("Points disabled in the Georeferencer were left out: {ids}.").format(ids=listed(off)))
        )
    ids = [name for name, is_on in zip(ids, enabled) if is_on]
    return PointList(ids, points[enabled, :2], system, notes, source_points=source[enabled])
