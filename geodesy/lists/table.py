"""The points of a table, told from its titles, headings and comments."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ..basics.errors import DatumFitError, line_error
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, listed, quoted, tr
from .angles import angles_joined
from .columns import Columns, Place, from_contents, from_headings, from_user
from .headings import SAMPLE, find_header, has_two_numbers, reconciled
from .lines import SPACES, Row, cell_of, skipped_note
from .listing import Coordinates, Listing
from .numbers import Numbers, has_decimals, hemisphere, is_coordinate, is_missing, is_number, is_total, is_whole
from .uneven import UsualRow
from .words import Heading, meaning, role_of, sign_of_o

MOST_COLUMNS = 200  # more than any coordinate list has


class PointTable:
    """``separator`` is empty for a spreadsheet. ``given`` are the columns, where the user names them."""

    def __init__(self, rows: list[Row], separator: str, given: str) -> None:
        self._spaced, self._skipped, given = separator == SPACES, list[Row](), given.strip()
        header = find_header(rows, self._spaced)
        after = [row for row in rows if not header or row.line > header.line]
        self._commented = [row.line for row in after if row.comment and has_two_numbers(row)]
        again = "".join(header.cells).replace(" ", "") if header else None
        body = [row for row in after if not row.comment and "".join(row.cells).replace(" ", "") != again]
        self.headings, body = angles_joined(header.cells if header else [], body)
        if self._spaced and (not given or "=" in given):
            self.headings, body = reconciled(header and header._replace(cells=self.headings), body)
        sample = [row for row in body[:SAMPLE] if has_two_numbers(row) and not is_total(row.cells[0])]
        cells = [row.cells for row in sample]
        named = from_user(given, self.headings) if given else from_headings(self.headings, cells)
        columns = named or (from_contents(cells) if sample else None)
        if columns is None or not body:
            raise DatumFitError(
                tr(
                    "No points were found. Each line needs two coordinates and may have an id, separated by commas, "
                    "semicolons, tabs or spaces. Check line {line}."
                ).format(line=body[0].line if body else rows[-1].line if rows else 1)
            )
        self.columns: Columns = columns
        self._named, self._given, self._sample = named is not None, bool(given), sample
        self._usual = UsualRow(sample or body[:1], columns, self._spaced, len(self.headings) * bool(separator))
        if sample and not given:
            self._check_columns(separator)
        sound = [index for index, row in enumerate(body) if all(map(is_coordinate, self._pair(row)))] or [0, len(body)]
        self.rows = [row for index, row in enumerate(body) if self._keep(row, sound[0] <= index <= sound[-1])]
        if not self.rows:
            raise line_error(body[0].line, tr("no line has coordinates. Check that this is the right file."))
        numbers = (cell_of(row, column) for row in self.rows[:50_000] for column in columns.numeric)
        self._numbers = Numbers((cell for cell in numbers if not is_missing(cell)), sign_of_o(self.headings))

    def listing(self, progress: Progress = SILENT) -> Listing:
        places, column = [place for place in (self.columns.place, self.columns.other) if place], self.columns.identity
        systems = [self.coordinates(place, progress) for place in places]
        ids = [str(number) if column is None else cell_of(row, column) for number, row in enumerate(self.rows, 1)]
        return Listing(ids, [row.line for row in self.rows], systems, self._notes(ids), self._attributes())

    def coordinates(self, place: Place, progress: Progress = SILENT) -> Coordinates:
        values, read = [], self._numbers
        for index, row in enumerate(self.rows):
            if not index % 10_000:
                progress(index / len(self.rows))
            first, second = cell_of(row, place.first), cell_of(row, place.second)
            height = "" if place.height is None else cell_of(row, place.height)
            try:
                if not (first and second):
                    raise ValueError(tr("a coordinate is missing. Complete the line, or remove it."))
                up = math.nan if is_missing(height) else read.number(height)
                values.append((read.coordinate(first), read.coordinate(second), up))
            except ValueError as error:
                raise line_error(row.line, str(error)) from None
        letters = {hemisphere(cell_of(row, place.first)): row.line for row in self.rows}
        if "north" in letters and "east" in letters:
            line = max(letters["north"], letters["east"])
            raise line_error(line, tr("latitude and longitude are not in the same order on all lines. Make them so."))
        north_first = "north" in letters if letters.keys() - {""} else False if place.oriented else None
        angles, label = not is_number(cell_of(self.rows[0], place.first)), self._label(place.first)
        units = (self._meaning(place.first).unit, self._meaning(place.height).unit)
        turned = place.second < place.first
        return Coordinates(
            np.array(values), north_first, label, None, place.side, angles, not self._named, turned, *units
        )

    def _meaning(self, column: int | None) -> Heading:
        """Nothing where the user has named the columns."""
        known = column is not None and column < len(self.headings) and not self._given
        return meaning(self.headings[column or 0]) if known else Heading()

    def _check_columns(self, separator: str) -> None:
        """Refuse what makes all rows wrong alike."""
        place, sample = self.columns.place, [row for row in self._sample if row.width == self._usual.width]
        pair = [[cell_of(row, at) for row in sample] for at in (place.first, place.second)]
        whole, decimal = ([all(map(test, cells)) for cells in pair] for test in (is_whole, has_decimals))
        split = len(sample[0].cells) > 4 and all(is_whole(cell) for row in sample for cell in row.cells[1:5])
        if not self._named and separator == "," and split:
            cause = tr(
                "commas may separate both columns and decimals here. Save the list with semicolons, or name the "
                "columns."
            )
            raise line_error(sample[0].line, cause)
        guessed = from_contents([row.cells for row in sample]) if self._usual.width < len(self.headings) else None
        short = bool(guessed and guessed.place.first < min(self.columns.numeric)) and not self._spaced
        roles = [role_of(heading) for heading in self.headings[place.first :][:2]]
        parted = len(roles) == 2 and roles[0] == roles[1] and all(whole)  # degrees, with their minutes beside them
        elsewhere = all(whole) and sum(map(has_decimals, sample[0].cells)) > 1 and not self.columns.other
        if short or parted or ((elsewhere or (any(whole) and any(decimal))) and (self._spaced or not self._named)):
            cause = tr(
                "the coordinates do not seem to stand where they are expected. Is a column missing, or is there a "
                "separator inside a number? Save the list with semicolons and headings, or name the columns."
            )
            raise line_error(sample[0].line, cause)
        for at, cells in zip((place.first, place.second), pair):
            heading = self.headings[at] if at < len(self.headings) else ""
            west = meaning(heading).contrary or (heading.upper() == "O" and sign_of_o(self.headings) < 0)
            if all(map(is_number, cells)) and (
                re.search(r"(?i)dms|mmss", heading) or (west and not cells[0].startswith("-"))
            ):
                text = tr(
                    "The column {column} does not hold plain coordinates towards the east or north. Write angles as "
                    "59:20:10.5, and west and south with a minus sign; or name the columns, to take them as they are."
                )
                raise DatumFitError(text.format(column=quoted(heading)))

    def _attributes(self) -> dict[str, list[str]]:
        """The other columns. In a list separated by spaces, all words after the last column are one text."""
        taken = {self.columns.identity, *(() if self.columns.other else self.columns.numeric)}
        width = min(max(len(row.cells) for row in self.rows), MOST_COLUMNS)
        if self._spaced:
            width = min(width, max(len(self.headings), max(self.columns.numeric) + 2, (self.columns.identity or 0) + 2))
        result: dict[str, list[str]] = {}
        for column in (column for column in range(width) if column not in taken):
            name = self.headings[column] if column < len(self.headings) else ""
            if not name or name.casefold() in ("id", "fid", "geom", *map(str.casefold, result)):
                name = f"{name or 'column'}_{column + 1}"
            end = None if column == width - 1 else column + 1
            result[name] = [" ".join(filter(None, row.cells[column:end])) for row in self.rows]
        return result

    def _label(self, column: int | None) -> str:
        if column is None:
            return tr("none")
        if column < len(self.headings) and self.headings[column]:
            return quoted(self.headings[column])
        return tr("column {number}").format(number=column + 1)

    def _notes(self, ids: Sequence[str]) -> list[Note]:
        columns, notes = self.columns, self._numbers.notes
        places = [place for place in (columns.place, columns.other) if place]
        text = tr("Read {count} points. Id: {id}. Coordinates: {first} and {second}. Height: {height}.").format(
            count=len(self.rows),
            id=self._label(columns.identity),
            first=" / ".join(self._label(place.first) for place in places),
            second=" / ".join(self._label(place.second) for place in places),
            height=" / ".join(self._label(place.height) for place in places),
        )
        doubtful = self._is_doubtful()
        notes.append(
            Note("columns", f"{text} {tr('If that is wrong, name the columns.')}" if doubtful else text, doubtful)
        )
        heights = [place.height for place in places if place.height is not None]
        lacking = [name for name, row in zip(ids, self.rows) if any(is_missing(cell_of(row, at)) for at in heights)]
        if lacking:
            notes.append(Note("no_height", tr("These points have no height: {ids}.").format(ids=listed(lacking))))
        commented = tr("These lines look like points but are marked as comments, and were skipped: {lines}.")
        among = any(self.rows[0].line < row.line < self.rows[-1].line for row in self._skipped)
        doubtful = among or any(re.fullmatch(r"\S*\d\S*", " ".join(row.cells)) for row in self._skipped)
        notes += skipped_note([row.line for row in self._skipped], doubtful)
        return notes + skipped_note(self._commented, True, commented)

    def _is_doubtful(self) -> bool:
        """Whether other columns might as well have been taken."""
        columns, roles = self.columns, [role_of(heading) for heading in self.headings]
        if self._named:
            many = not self._given and roles.count("east") + roles.count("x") > 2
            return many or (self._meaning(columns.place.height).vague and not columns.other)
        spare = set(range(min(max(columns.numeric) + 2, self._usual.width))) - {*columns.numeric, columns.identity}
        return any(is_number(cell_of(row, at)) for row in self._sample for at in spare) or not all(
            any(has_decimals(cell_of(row, at)) for row in self._sample) for at in columns.numeric
        )

    def _pair(self, row: Row) -> tuple[str, str]:
        return cell_of(row, self.columns.place.first), cell_of(row, self.columns.place.second)

    def _keep(self, row: Row, among_points: bool) -> bool:
        """False for a title, a footer or a point with no coordinates at all. A faulty point is kept, to be refused."""
        pair = self._pair(row)
        empty = not any(pair) and not any(map(is_number, row.cells[1:]))
        like_a_point = len(row.cells) == self._usual.width or any(map(is_coordinate, pair))
        if (
            is_total(row.cells[0])
            or (empty and not has_two_numbers(Row(0, re.split(r"[;\s]+|,\s", " ".join(row.cells)))))
            or (sum(map(has_decimals, row.cells)) < 2 and not among_points and not like_a_point)
            or (sum(map(has_decimals, row.cells)) < 2 - among_points and _is_title(row, pair))
        ):
            self._skipped.append(row)
            return False
        self._usual.check(row)
        return True


def _is_title(row: Row, pair: tuple[str, str]) -> bool:
    """Words, perhaps with a year or a count, and nothing like a mistyped coordinate."""
    words = any(re.search(r"[^\W\d]{3}", cell) for cell in pair) or not re.search(r"\d", "".join(row.cells))
    words = words or len(re.findall(r"\b[^\W\d]{2,}\b", " ".join(row.cells))) > 2
    return words and not any(re.search(r"\d[.,]\d|\d{5}", cell) for cell in pair)
