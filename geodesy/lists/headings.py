"""Finding the row of headings, and making it agree with the columns where spaces separate both."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from ..basics.errors import line_error
from ..basics.text import tr
from .columns import from_contents, from_headings
from .lines import Row, cell_of, spaces_unclear
from .numbers import has_decimals, is_coordinate, is_number
from .spaced import JOINT
from .words import AXES, continues, role_of

SAMPLE = 500  # rows that decide the layout; more would only slow a long list


def has_two_numbers(row: Row) -> bool:
    return sum(map(is_coordinate, row.cells)) >= 2


def find_header(rows: Sequence[Row], spaced: bool) -> Row | None:
    """The last row before the points that names coordinates, or else one of as many words as they have values."""
    start, found = rows[:SAMPLE], None
    points = [row for row in start if not row.comment and has_two_numbers(row)]
    for row in (phrased(row) if spaced else row for row in start if not any(map(is_coordinate, row.cells))):
        first = next((point for point in points if point.line > row.line), row)
        earlier = [point for point in points if point.line < row.line]
        if any(len(point.cells) == len(first.cells) or sum(map(has_decimals, point.cells)) > 1 for point in earlier):
            break
        if from_headings(row.cells) and (not row.comment or len(row.cells) == len(first.cells)):
            found = row
    plain = [row for row in start if not row.comment and points and row.line < points[0].line]
    if not found and plain and len(plain[-1].cells) == len(points[0].cells):
        return None if re.search(r"\d\d\d", "".join(plain[-1].cells)) else plain[-1]
    return found


def reconciled(header: Row | None, body: list[Row]) -> tuple[list[str], list[Row]]:
    """The headings and the rows of a list that spaces separate, where a heading or an id may hold spaces too."""
    body = _odd_names_joined(body)
    sample = [row for row in body[:SAMPLE] if has_two_numbers(row)]
    _check_thousands(body)
    guessed = from_contents([row.cells for row in sample]) if sample else None
    for row in body if guessed else ():  # a whole number for a coordinate, and then what looks like the rest of it
        if guessed and any(_like_thousands([row], at + 1) for at in guessed.place.numeric[:2]):
            raise spaces_unclear(row.line)
    if not guessed or not header or not from_headings(header.cells):
        return header.cells if header else [], _names_joined(body, sample, guessed.place.first if guessed else 0)
    start, width = guessed.place.first, max(row.width for row in sample)
    wide, named = _joined(header, lambda *_: True), _joined(header, _is_name)
    ways = (*[wide] * (len(wide.cells) == width), named, header, _joined(named, _qualifies))
    for cells in (way.cells for way in ways):
        numeric = [at for at, cell in enumerate(cells) if role_of(cell) in (*AXES, "height")]
        if not numeric or not from_headings(cells):
            continue
        lead = numeric[0]
        if numeric[-1] - lead >= len(numeric) and len(cells) - lead != width - start:
            continue  # the words between the coordinates' may or may not be columns
        if lead == start or (len(cells) == width and _bears_out(header, cells, sample, numeric, start)):
            return cells, body
        decimal = sum(_is_decimal(sample, at) for at in range(start, start + len(numeric) + 1))
        if lead > start == 1 and len(cells) > width and 2 <= decimal <= len(numeric):
            name = next((cell for cell in cells[:lead] if role_of(cell) == "id"), " ".join(cells[:lead]))
            return [name, *cells[lead:]], body
        for places in (_within_names(sample, start, evidence) for evidence in (1, 2) if lead < start):
            if len(places) == start - lead:
                return cells, [_merged(row, places) for row in body]
        if not lead and start == 1:
            return ["", *cells], body
    cause = tr(
        "the headings do not match the columns below them. Is there a space inside a heading, an id or a number? Save "
        "the list with semicolons, or name the columns."
    )
    raise line_error(header.line, cause)


def _bears_out(header: Row, cells: Sequence[str], sample: Sequence[Row], numeric: Sequence[int], start: int) -> bool:
    """Whether headings that are as many as the columns are to be believed against what the columns hold."""
    if not any(has_decimals(cell) for row in sample for cell in row.cells):
        return True
    apart = not header.tight & ((2 << numeric[0]) - 1) or all(map(role_of, cells[: numeric[0]]))
    return numeric[0] > start and apart and all(_is_decimal(sample, at) for at in numeric)


def _is_decimal(sample: Sequence[Row], column: int) -> bool:
    return 2 * sum(has_decimals(cell_of(row, column)) for row in sample) > len(sample)


def phrased(row: Row) -> Row:
    """With the words of one heading in one cell."""
    return _joined(row, continues)


def _is_name(heading: str, word: str) -> bool:
    """As in "Fix mark" and "Feature code"."""
    return not role_of(heading) and role_of(word) in ("id", "code")


def _qualifies(heading: str, word: str) -> bool:
    """As in "Northing SWEREF"."""
    return role_of(heading) in (*AXES, "height") and not role_of(word) and " " not in heading


def _joined(row: Row, belongs: Callable[[str, str], bool]) -> Row:
    cells, tight = row.cells[:1], 0
    for at, word in enumerate(row.cells[1:], 1):
        if (row.tight >> at & 1 or word.startswith(("(", "["))) and belongs(cells[-1], word):
            cells[-1] += f" {word}"
        else:
            tight |= (row.tight >> at & 1) << len(cells)
            cells.append(word)
    return row._replace(cells=cells, tight=tight, width=len(cells))


def _check_thousands(body: Sequence[Row]) -> None:
    """Where some numbers have spaces in them, one space cannot also separate two columns that would make a number."""
    if any(JOINT in cell and is_number(cell) for row in body[:SAMPLE] for cell in row.cells):
        for row in body:
            if any(_like_thousands([row], at) for at in range(1, len(row.cells))):
                raise spaces_unclear(row.line)


def _odd_names_joined(body: list[Row]) -> list[Row]:
    """In ragged text with wide gaps, a word and the number one space after it, as in "Church 7", are one cell."""
    sample = body[:SAMPLE]
    wide = [at for at in range(1, 4) if 2 * sum(row.tight >> at & 1 for row in sample) < len(sample)]

    def places(row: Row) -> list[int]:
        found = (at for at in wide if row.tight >> at & 1 and not row.placed and has_two_numbers(row))
        return [at for at in found if row.cells[at - 1].isalpha() and row.cells[at].isalnum()]

    return [_merged(row, found) if (found := places(row)) else row for row in body] if wide else body


def _names_joined(body: list[Row], sample: Sequence[Row], start: int) -> list[Row]:
    """Without headings. Ids such as "PP 101" become one cell."""
    if start and _like_thousands(sample, start) and any(not row.tight >> start + 1 & 1 for row in sample):
        raise spaces_unclear(sample[0].line)
    places = _within_names(sample, start, 0)
    return [_merged(row, places) for row in body] if places else body


def _within_names(sample: Sequence[Row], start: int, evidence: int) -> list[int]:
    """The columns before ``start`` that continue the one before.

    ``evidence`` is 0 without headings, 1 where those say that some do, and 2 where the spacing alone must do.
    """
    places, padded = list[int](), all(not row.tight >> start & 1 for row in sample)
    for at in range(1, start):
        rows = [row for row in sample if cell_of(row, at) and row.cells[at - 1] and not has_decimals(row.cells[at])]
        if not rows or not all(row.tight >> at & 1 for row in rows):
            continue
        firsts = [row.cells[at - 1] for row in rows]
        repeated, lettered = len(set(firsts)) < len(firsts), not re.search(r"\d", "".join(firsts))
        if at == start - 1 and not repeated and _like_thousands(sample, start):
            continue
        by_itself = lettered and (repeated or padded or len(rows) < len(sample)) and at - 1 in (0, *places)
        if (by_itself, repeated or lettered, repeated or lettered or padded)[evidence]:
            places.append(at)
    return places


def _like_thousands(sample: Sequence[Row], column: int) -> bool:
    return all(
        row.tight >> column & 1 and re.fullmatch(r"-?\d{1,3} \d{3}[.,]\d+", " ".join(row.cells[column - 1 :][:2]))
        for row in sample
    )


def _merged(row: Row, places: Sequence[int]) -> Row:
    cells, width, tight = list(row.cells), row.width, row.tight
    for at in (at for at in reversed(places) if at < len(cells) and not has_decimals(cells[at])):
        cells[at - 1 : at + 1], width = [" ".join(cells[at - 1 : at + 1]).strip()], width - 1
        tight = tight & (1 << at) - 1 | tight >> at + 1 << at
    return row._replace(cells=cells, width=width, tight=tight)
