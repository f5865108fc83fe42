"""Which column of a coordinate list is which, by its heading or by what it holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..basics.errors import DatumFitError
from ..basics.text import quoted, tr
from .numbers import has_decimals, is_coordinate, is_missing, is_number, is_whole, roughly
from .shapes import HIGHEST, handedness
from .words import AXES, Heading, meaning, sign_of_o

Cells = Sequence[Sequence[str]]
_LETTERS = (("R", "H"), ("I", "P"), ("L", "B"))  # east and north, where both stand together
_BEST_IDS = ("name", "point", "number", "row")


@dataclass(frozen=True)
class Place:
    """The columns of one system."""

    first: int  # east, or x, or whichever stands first
    second: int
    height: int | None = None
    oriented: bool = False  # whether `first` is known to be east
    side: str = ""  # "local" or "reference", where a heading says so

    @property
    def numeric(self) -> list[int]:
        return [self.first, self.second, *([] if self.height is None else [self.height])]


@dataclass(frozen=True)
class Columns:
    identity: int | None
    place: Place
    other: Place | None = None  # where the list holds two systems

    @property
    def numeric(self) -> list[int]:
        return self.place.numeric + (self.other.numeric if self.other else [])


def from_headings(headings: Sequence[str], rows: Cells = ()) -> Columns | None:
    """``rows`` decide between several columns that may be the id."""
    meanings, letters = [meaning(heading) for heading in headings], [heading.strip().upper() for heading in headings]
    for pair in _LETTERS:
        if set(pair) <= set(letters) and "north" not in (one.role for one in meanings):
            for letter, role in zip(pair, AXES):
                meanings[letters.index(letter)] = Heading(role)
    if "O" in letters and sign_of_o(headings) < 0:
        meanings[letters.index("O")] = Heading("east", contrary=True)
    return _from_meanings(meanings, rows)


def from_user(text: str, headings: Sequence[str]) -> Columns:
    """``text`` gives each column's part in order, as in "id, north, east", or as in "east=lon_27, north=lat_27"."""
    parts = [part.strip() for part in re.split("[,;]", text)]
    meanings = [meaning(part) for part in parts]
    if "=" in text:
        names = [heading.casefold() for heading in headings]
        meanings = [one if one.role == "id" else Heading() for one in map(meaning, headings)]
        for role, _, name in (part.partition("=") for part in parts):
            if name.strip().casefold() not in names:
                raise DatumFitError(
                    tr("The list has no column {name}. Its headings are: {headings}.").format(
                        name=quoted(name.strip()), headings=", ".join(headings)
                    )
                )
            meanings = [Heading() if old.role == meaning(role).role == "id" else old for old in meanings]
            meanings[names.index(name.strip().casefold())] = meaning(role)
    columns = _from_meanings(meanings)
    if columns is None:
        raise DatumFitError(tr("The columns must include east and north. Write them as in: id, north, east, height."))
    return columns


def from_contents(rows: Cells) -> Columns | None:
    """The first two neighbouring columns of numbers, less those of point numbers and codes."""
    table = [_column(rows, index) for index in range(max(map(len, rows)))] + [[]] * 6
    numeric = [sum(map(is_coordinate, cells)) > len(rows) / 2 for cells in table]
    first = next((index for index in range(len(table) - 1) if numeric[index] and numeric[index + 1]), None)
    if first is None:
        return None
    while numeric[first + 2] and _numbers_points(table, first, numeric[first + 3]):
        first += 1
    other = next((at for at in (first + 2, first + 3, first - 2) if _is_twin(rows, first, at, numeric)), None)
    places = [
        Place(at, at + 1, at + 2 if at + 2 not in (first, other) and _holds_heights(table[at + 2], table[at]) else None)
        for at in sorted({first, first if other is None else other})
    ]
    lead = list(range(places[0].first))
    named = [at for at in lead or [places[-1].numeric[-1] + 1] if _names_points(table[at], len(rows))]
    identity = named[0] if named and (not lead or _counts(table[0])) else 0 if lead else None
    return Columns(identity, places[0], places[1] if len(places) > 1 else None)


def _column(rows: Cells, index: int) -> list[str]:
    return [row[index] for row in rows if index < len(row) and row[index]]


def _holds_heights(cells: Sequence[str], coordinates: Sequence[str]) -> bool:
    """Whole numbers after coordinates with decimals are codes."""
    numbers = [cell for cell in cells if is_number(cell) and not is_missing(cell)]
    codes = all(map(is_whole, numbers)) and any(map(roughly, numbers)) and not all(map(is_whole, coordinates))
    return len(numbers) + sum(map(is_missing, cells)) > len(cells) / 2 and not codes


def _is_twin(rows: Cells, first: int, other: int, numeric: Sequence[bool]) -> bool:
    """Whether two more columns hold the same points in another system."""
    if other < 0 or not (numeric[other] and numeric[other + 1]):
        return False
    chosen = (first, first + 1, other, other + 1)
    values = np.array([[roughly(row[at]) for at in chosen] for row in rows if len(row) > max(chosen)]).reshape(-1, 4)
    values = values[np.isfinite(values).all(axis=1)]
    if len(values) == 2:  # any two pairs have the same shape, but a height is never so large
        return other == first + 2 and not numeric[other + 2] and bool(np.abs(values[:, 2:]).min() > HIGHEST)
    return len(values) > 2 + (other < first) and handedness(values[:, :2], values[:, 2:]) is not None


def _numbers_points(table: Cells, at: int, four_numbers: bool) -> bool:
    """Whether a column of numbers names or codes points, and is no coordinate."""
    cells, following, third = table[at : at + 3]
    whole, decimal = all(map(is_whole, cells)), [any(map(has_decimals, column)) for column in table[at + 1 : at + 4]]
    if whole and (decimal[0] or decimal[1:] == [True, True]):
        return True
    if at:
        return _decimals(cells) < min(_decimals(following), _decimals(third)) - 1 and _is_code(cells, following, third)
    if whole:
        numbers = [float(cell) for cell in cells]
        return four_numbers or (numbers == sorted(set(numbers)) and numbers[-1] < 10 * len(numbers) + 10_000)
    fixed = len(cells) > 2 and len({_decimals([cell]) for cell in (*following, *third)}) == 1
    return _decimals(cells) < _decimals(following) - (not four_numbers and not fixed)


def _is_code(cells: Sequence[str], *coordinates: Sequence[str]) -> bool:
    return all(abs(roughly(cell)) < min(abs(roughly(column[0])) for column in coordinates) for cell in cells)


def _decimals(cells: Sequence[str]) -> int:
    return max(len(re.split("[.,]", cell)[-1]) if not is_whole(cell) else 0 for cell in cells)


def _counts(cells: Sequence[str]) -> bool:
    """Whether they are row numbers."""
    return any(list(cells) == [str(number + start) for number in range(len(cells))] for start in (0, 1))


def _names_points(cells: Sequence[str], count: int) -> bool:
    """Whether they are like P1, P2 and P3, which no codes are."""
    return len(set(cells)) == count > 1 and all(re.search(r"\d", cell) and not is_coordinate(cell) for cell in cells)


def _from_meanings(meanings: Sequence[Heading], rows: Cells = ()) -> Columns | None:
    def having(role: str) -> list[int]:
        """The vague ones come last, unless each has a partner and so belongs to a system of its own."""
        found = [at for at, one in enumerate(meanings) if one.role == role]
        paired = role in AXES and len(found) == sum(one.role == AXES[AXES.index(role) ^ 1] for one in meanings)
        return found if paired else sorted(found, key=lambda at: meanings[at].vague)

    places = [
        Place(first, second, None, pair[0] == "east", meanings[first].side or meanings[second].side)
        for pair in (AXES[:2], AXES[2:])
        for first, second in zip(*map(having, pair))
    ][:2]
    if not places:
        return None
    for at in reversed(having("height")):  # each goes with the coordinates of its side, or else those before it
        ranks = [
            (bool(one.side) and one.side == meanings[at].side, one.first < at, -abs(at - one.first)) for one in places
        ]
        owner = ranks.index(max(ranks))
        places[owner] = replace(places[owner], height=at)

    def rank(at: int) -> tuple[bool, bool, int]:
        """A column that tells the points apart, and does more than count them."""
        cells = _column(rows, at)
        counting = meanings[at].kind == "row" or (meanings[at].kind == "number" and _counts(cells))
        return len(set(cells)) < len(rows), counting, _BEST_IDS.index(meanings[at].kind) if counting else 0

    ids = having("id") + [0] * (not meanings[0].role and not having("id"))
    identity = min(ids, key=rank) if len(ids) > 1 else next(iter(ids), None)
    return Columns(identity, places[0], places[1] if len(places) > 1 else None)
