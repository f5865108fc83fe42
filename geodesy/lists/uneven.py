"""Rows with more or fewer values than the rest, whose values may stand in the wrong columns."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ..basics.errors import line_error
from ..basics.text import tr
from .columns import Columns
from .lines import Row, cell_of
from .numbers import has_decimals, is_coordinate, is_missing, is_number, is_whole, roughly


@dataclass(frozen=True)
class _Habit:
    """What a column of numbers holds in the usual rows."""

    decimal: bool
    low: float
    high: float

    @classmethod
    def of(cls, cells: Sequence[str]) -> _Habit | None:
        numbers = [cell for cell in cells if not is_missing(cell) and math.isfinite(roughly(cell))]
        if not numbers or 2 * len(numbers) < sum(not is_missing(cell) for cell in cells):
            return None
        low, high = min(map(roughly, numbers)), max(map(roughly, numbers))
        reach = max(2 * (high - low), 0.02 * abs(high), 300 * (len(numbers) < 8))  # few rows hardly show a range
        return cls(2 * sum(map(has_decimals, numbers)) > len(numbers), low - reach, high + reach)

    def admits(self, cell: str) -> bool:
        return self.low <= roughly(cell) <= self.high and self.decimal == has_decimals(cell)


class UsualRow:
    """The form that most rows of ``sample`` have. ``headings`` is their number."""

    def __init__(self, sample: Sequence[Row], columns: Columns, spaced: bool, headings: int) -> None:
        counts = Counter(row.width for row in sample)
        self.width = max(counts, key=lambda width: (counts[width], width))
        self._columns, self._spaced, self._headings = columns, spaced, 0 if spaced else headings
        at = columns.place.height or 0
        followed = [row.cells[at] for row in sample if len(row.cells) > at + 1 and not is_missing(row.cells[at])]
        # Whether a whole number that ends a row, where the height should be, may be the next column's.
        self._codes_follow = bool(at and spaced) and (
            not any(map(is_whole, followed)) if followed else headings > at + 1
        )
        usual = [row for row in sample if row.width == self.width]
        self._habits = {
            at: habit
            for at in range(max(columns.numeric) + 2)
            if (habit := _Habit.of([cell_of(row, at) for row in usual]))
        }

    def check(self, row: Row) -> None:
        """Refuse ``row`` unless its values can only be where they stand."""
        if self._is_doubtful(row):
            cause = tr(
                "it has {found} values, where {usual} are expected. Is one missing, or is there a separator inside an "
                "id or a number? Give every row the same columns, and put such a value in quotation marks."
            )
            usual = self._headings if 0 < self._headings < len(row.cells) else self.width
            if len(row.cells) == usual:
                cause = tr(
                    "its values do not stand in the same columns as those of the other lines. Save the list with "
                    "semicolons."
                )
            raise line_error(row.line, cause.format(found=len(row.cells), usual=usual))

    def _is_doubtful(self, row: Row) -> bool:
        if self._codes_follow and self._has_code_for_height(row):
            return True
        if row.placed or 0 < self._headings < len(row.cells):
            return not row.placed
        first, numeric = min(self._columns.numeric), sorted(self._columns.numeric)
        if len(row.cells) <= self.width <= row.width or row.width == self._headings:
            return self._spaced and self._is_displaced(row, first)
        present = [at for at in numeric if is_coordinate(cell_of(row, at))]
        present = present[:2] + [at for at in present[2:] if not is_missing(row.cells[at])]
        if len(present) < 2:
            return False  # it is refused for the coordinate that it lacks
        if any(at in self._habits and self._habits[at].decimal and is_whole(row.cells[at]) for at in present):
            return True
        if self._is_displaced(row, first):
            return True
        if row.width < self.width:
            return is_number(cell := row.cells[present[-1]]) and self._admits(present[-1] + 1, cell)
        last = max((at for at in present if at in self._habits), default=present[-1])
        return self._admits(last, cell_of(row, last + 1)) and not self._admits(last + 1, cell_of(row, last + 1))

    def _has_code_for_height(self, row: Row) -> bool:
        cell = row.cells[-1] if len(row.cells) - 1 == self._columns.place.height else ""
        whole = is_whole(cell) and not is_missing(cell) and roughly(cell) != 0
        return whole and has_decimals(cell_of(row, self._columns.place.first))

    def _is_displaced(self, row: Row, first: int) -> bool:
        """Whether the first coordinate is rather in the column after or before its own."""
        if first not in self._habits or not self._habits[first].decimal:
            return False
        if is_whole(cell_of(row, first)):
            return self._admits(first, cell_of(row, first + 1))
        before = self._habits.get(first - 1)
        return first > 1 and not (before and before.decimal) and self._admits(first, cell_of(row, first - 1))

    def _admits(self, column: int, cell: str) -> bool:
        return column in self._habits and self._habits[column].admits(cell)
