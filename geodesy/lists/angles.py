"""Angles whose degrees, minutes and seconds stand in columns of their own."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..basics.errors import line_error
from ..basics.text import tr
from .headings import SAMPLE, has_two_numbers
from .lines import Row
from .words import AXES, role_of

_DEGREES, _LAST, _LETTER = r"\d{1,3}°?", r"\d\d?(?:[.,]\d+)?", "[NSEWOÖØV]"
_FORMS = [
    re.compile(rf"({angle})\t({angle})(?=\t|$)")
    for parts in (rf"{_DEGREES}\t\d\d?['′]?\t{_LAST}[\"″]?", rf"{_DEGREES}\t[0-5]?\d[.,]\d+['′]?")
    for angle in (rf"{parts}\t?{_LETTER}", rf"{_LETTER}\t?{parts}", rf"[+-]?{parts}")
]


def angles_joined(headings: list[str], body: list[Row]) -> tuple[list[str], list[Row]]:
    """Where most rows have two such angles, each as one cell."""
    sample = [row for row in body[:SAMPLE] if has_two_numbers(row)]
    for form in _FORMS:
        starts = [
            at for at in range(7) if 2 * sum(bool(_match(form, row, at)) for row in sample[:20]) > len(sample[:20])
        ]
        if not starts:
            continue
        start = _likeliest(form, sample, starts)
        found = next(one for one in (_match(form, row, start) for row in sample) if one)
        size = found[1].count("\t") + 1
        axes = [at for at, heading in enumerate(headings) if role_of(heading) in AXES]
        lead = axes[0] if axes else start
        named = lead + 1 in axes and role_of(headings[lead]) != role_of(headings[lead + 1])
        if named and len(headings) >= sample[0].width:
            break
        if not named and headings:
            second = headings[lead + size : lead + size + 1]
            headings = [*headings[: lead + 1], *second, *headings[lead + 2 * size :]]
        return headings, [_joined(form, row, start) for row in body]
    return headings, body


def _match(form: re.Pattern[str], row: Row, start: int) -> re.Match[str] | None:
    return form.match("\t".join(row.cells[start:]))


def _likeliest(form: re.Pattern[str], sample: Sequence[Row], starts: Sequence[int]) -> int:
    """With whole seconds, a point's number may pass for degrees. Degrees vary least."""

    def variety(start: int) -> int:
        found = [one for one in (_match(form, row, start) for row in sample) if one]
        return sum(len({one[group].split("\t")[0] for one in found}) for group in (1, 2))

    best, *others = sorted(starts, key=variety)
    if others and variety(others[0]) == variety(best):
        cause = tr("it is unclear which columns are the degrees. Write each angle as one value, such as 59:20:10.5.")
        raise line_error(sample[0].line, cause)
    return best


def _joined(form: re.Pattern[str], row: Row, start: int) -> Row:
    found = _match(form, row, start)
    if not found and has_two_numbers(row):
        raise line_error(
            row.line, tr("it lacks the degrees, minutes and seconds that the other lines have. Correct it.")
        )
    if not found:
        return row
    taken = found[0].count("\t") + 1
    cells = [*row.cells[:start], *(angle.replace("\t", " ") for angle in found.groups()), *row.cells[start + taken :]]
    return row._replace(cells=cells, width=row.width - taken + 2)
