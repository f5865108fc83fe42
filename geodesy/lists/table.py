"""The rows of a coordinate list, told from its titles, headings and comments."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, listed, quoted, tr
from .columns import Columns, from_contents, from_headings, from_user, role_of
from .lines import SPACES, Row, line_error
from .numbers import Numbers, is_coordinate, is_number, is_whole

_SAMPLE = 500  # rows that decide the layout; more would only slow a long list
MOST_COLUMNS = 200  # more than any coordinate list has
_TOTAL = re.compile(r"(total|totalt|sum|summa|summe|mean|average|medel|mittel):?", re.IGNORECASE)


class PointTable:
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
        self._numbers = Numbers(cell_of(row, column) for row in self.rows[:50_000] for column in columns.numeric)

    @property
    def is_georeferencer(self) -> bool:
        return self.headings[:2] == ["mapX", "mapY"] and len(self.headings) >= 4

    def read(self, columns: Sequence[int], progress: Progress = SILENT) -> Array:
        """The first two ``columns`` are coordinates, and a third is a height, which may be missing."""
        values = []
        for index, row in enumerate(self.rows):
            if not index % 10_000:
                progress(index / len(self.rows))
            first, second, *height = (cell_of(row, column) for column in columns)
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
        return [str(number) if column is None else cell_of(row, column) for number, row in enumerate(self.rows, 1)]

    def attributes(self) -> dict[str, list[str]]:
        """The other columns. In a list separated by spaces, all words after the last column are one text."""
        taken = {*self.columns.numeric, self.columns.identity}
        width = min(max(len(row.cells) for row in self.rows), MOST_COLUMNS)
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
        return is_coordinate(cell_of(row, self.columns.first)) and is_coordinate(cell_of(row, self.columns.second))

    def _keep(self, row: Row, among_points: bool) -> bool:
        """False for a title, a footer or a point with no coordinates at all. A faulty point is kept, to be refused."""
        pair = cell_of(row, self.columns.first), cell_of(row, self.columns.second)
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


def cell_of(row: Row, column: int) -> str:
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
            text = tr("it lacks the degrees, minutes and seconds that the other lines have. Correct it.")
            raise line_error(row.line, text)
        result.append(
            row._replace(cells=[*filter(None, found.groups()[:3]), *(found[4] or "").split()]) if found else row
        )
    return result
