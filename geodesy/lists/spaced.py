"""Cells from text that spaces separate. Where it is aligned they go by position, so a blank one shifts nothing."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence

import numpy as np

from .numbers import ANGLE_WITH_SIGNS, has_decimals, is_coordinate, is_total

Span = tuple[int, int]
_WORD = re.compile(r'"((?:[^"]|"")*)"(?!\S)|([^ ]+)')
# A number with spaces in it begins after a wide gap or another number. Below 100 million, as all coordinates are.
_GROUPS = r"[+-]?(?:[1-9]\d{0,2}|[1-9]\d? \d{3}) \d{3}"
_AFTER_NUMBER = "|".join(rf"(?<=\d[.,]\d{{{digits}}} )" for digits in range(2, 6))
_GROUPED = re.compile(
    rf"(?:(?:^ ?|(?<=  )){_GROUPS}(?:[.,]\d+)?(?=  | ?$)|(?:(?<=  )|{_AFTER_NUMBER}){_GROUPS}[.,]\d+(?!\S))", re.ASCII
)
JOINT = "\N{THIN SPACE}"  # stands for a space that has been found to be inside a number
_UNGROUPED = re.compile(r"\d{4}[.,]\d")


class Spacing:
    """How the ``sample`` of a file's lines is laid out."""

    def __init__(self, sample: Sequence[str] = ()) -> None:
        sample = [text.expandtabs() for text in sample]
        self._thousands = _has_thousands(sample)
        self.unclear = self._thousands is None
        rows = [self._words(text) for text in sample]
        rows = [row for row in rows if row and not is_total(row[0][1])]
        exact = [row for row in rows if sum(has_decimals(word) for _, word in row) >= 2]
        numeric = [row for row in rows if sum(is_coordinate(word) for _, word in row) >= 2]
        self._fields = _fields(exact if 2 * len(exact) > len(numeric) else numeric)
        self._starts = [start for start, _ in self._fields]

    def cells(self, text: str) -> tuple[list[str], int, bool]:
        """The cells; as bits, those that follow after one space only; and whether they went by position."""
        words = self._words(text.expandtabs())
        places = [bisect_right(self._starts, end - 1) - 1 for (_, end), _ in words]
        placed = bool(self._fields) and all(
            at >= 0 and start < self._fields[at][1] and (not at or start >= self._fields[at - 1][1])
            for at, ((start, _), _) in zip(places, words)
        )
        placed = placed and sum(is_coordinate(word) for _, word in words) >= 2
        cells, tight, last = [""] * len(self._fields if placed else words), 0, -2
        for at, ((start, end), word) in zip(places if placed else range(len(words)), words):
            tight |= (start == last + 1 and not cells[at]) << at
            cells[at], last = f"{cells[at]} {word}".strip(), end
        return cells, tight, placed

    def _words(self, text: str) -> list[tuple[Span, str]]:
        for pattern in (*[ANGLE_WITH_SIGNS] * (not text.isascii()), *[_GROUPED] * bool(self._thousands)):
            text = pattern.sub(lambda found: re.sub(r"(?<=\S) ", JOINT, found[0]), text)
        return [(found.span(), (found[2] or found[1].replace('""', '"')).strip()) for found in _WORD.finditer(text)]


def _has_thousands(sample: Sequence[str]) -> bool | None:
    """Whether "5 630.495" is one number, and not a code and a coordinate. None where the file does not tell."""
    lines = [text for text in sample if re.search(r"\d[.,]\d|\d \d{3}\b", text)]
    found = [_GROUPED.findall(text) for text in lines]
    if any(_UNGROUPED.search(text) for text, numbers in zip(lines, found) if numbers):
        return False
    if any(len(numbers) > 1 or number.strip().count(" ") > 1 for numbers in found for number in numbers):
        return True
    # Where some rows are longer by such a number, either a coordinate reaches a thousand or some codes are blank.
    leads = Counter(
        (bool(numbers), len(re.split(r"\S*\d[.,]\d", text)[0].split())) for text, numbers in zip(lines, found)
    )
    usual = {grouped: count for (grouped, count), _ in reversed(leads.most_common())}
    longer = len(usual) == 2 and usual[True] == usual[False] + 1
    return None if longer and not any(map(_UNGROUPED.search, lines)) else False


def _fields(rows: Sequence[Sequence[tuple[Span, str]]]) -> list[Span]:
    """The runs of character columns that any row fills; none unless they show that the text is aligned."""
    if len(rows) < 2 or len({after[0][0] - before[0][1] for row in rows for before, after in zip(row, row[1:])}) < 2:
        return []
    filled = np.zeros(max(row[-1][0][1] for row in rows) + 2, dtype=np.int8)
    for (start, end), _ in (word for row in rows for word in row):
        filled[start + 1 : end + 1] = 1
    fields = [(start, end) for start, end in np.flatnonzero(np.diff(filled)).reshape(-1, 2).tolist()]
    starts, members = [start for start, _ in fields], [dict[int, list[tuple[Span, str]]]() for _ in fields]
    for index, row in enumerate(rows):
        for word in row:
            members[bisect_right(starts, word[0][0]) - 1].setdefault(index, []).append(word)
    numeric = [cells for cells in (list(one.values()) for one in members) if _holds_numbers(cells)]
    return fields if len(numeric) >= 2 and all(map(_is_flush, numeric)) else []


def _holds_numbers(cells: Sequence[Sequence[tuple[Span, str]]]) -> bool:
    numbers = sum(
        all(is_coordinate(word) for _, word in cell) or any(has_decimals(word) for _, word in cell) for cell in cells
    )
    return 2 * numbers > len(cells)


def _is_flush(cells: Sequence[Sequence[tuple[Span, str]]]) -> bool:
    """One number in each cell, and all in line to the left, to the right or at the decimal mark."""
    if any(len(cell) > 1 and any(is_coordinate(word) for _, word in cell) for cell in cells):
        return False
    numbers = [cell[0] for cell in cells if is_coordinate(cell[0][1])]
    edges = [(start, end, start + len(re.split("[.,]", word)[0])) for (start, end), word in numbers]
    return any(len(set(edge)) == 1 for edge in zip(*edges))
