"""KOF, the Norwegian exchange format for survey data."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ..basics.errors import line_error
from ..basics.text import tr
from ..lists.lines import Line
from ..lists.listing import Listing, Record, of_records
from ..lists.numbers import has_decimals, height_in, is_missing, is_number, number_in

# The columns, counted from 1, in which the name, the code and the height end. Real files drift by a few.
_NAME, _CODE, _FIRST, _SECOND, _HEIGHT, _DRIFT = 14, 23, 36, 48, 57, 3
_POINT = re.compile(r"[ \t]*05[ \t]")
_ORDER = re.compile(r"[ \t]*01[ \t].*\$([12])")


def is_kof(lines: Sequence[Line]) -> bool:
    records = [text for _, text in lines if re.match(r"[ \t-]*\d\d([ \t]|$)", text)]
    points = sum(bool(_POINT.match(text)) for text in records)
    return 2 * len(records) > len(lines) and points + any(map(_ORDER.match, records)) > max(1, len(records) / 10)


def read_kof(lines: Sequence[Line]) -> Listing:
    """North is first, unless the first digit after $ in an 01 record is 2."""
    records, east_first, stated = [], False, False
    for line in lines:
        if order := _ORDER.match(line.text):
            east_first, stated = order[1] == "2", True
        elif _POINT.match(line.text):
            record = _point(line)
            first, second, height = record.values
            records.append(record._replace(values=(second, first, height)) if east_first else record)
    return of_records(records, True if stated else None)


def _point(line: Line) -> Record:
    text = " " + line.text.lstrip().expandtabs()
    words = list(re.finditer(r"\S+", text))[1:]
    pairs = [at for at in range(len(words) - 1) if is_number(words[at][0]) and is_number(words[at + 1][0])]
    placed = [at for at in pairs if _in_place(words, at)]
    free = [at for at in pairs if at and has_decimals(words[at][0]) and has_decimals(words[at + 1][0])]
    if not placed and not free:
        raise line_error(line.number, tr("a coordinate is missing. Complete the line, or remove it."))
    at = (placed or free)[0]
    third = words[at + 2] if at + 2 < len(words) else None
    is_height = third and (third.start() < _HEIGHT if placed else has_decimals(third[0]) or is_missing(third[0]))
    named = [word for word in words[:at] if word.start() < _NAME] if placed else words[:1]
    first, second = (number_in(line.number, word[0]) for word in words[at : at + 2])
    return Record(
        line.number,
        " ".join(word[0] for word in named),
        (first, second, height_in(line.number, third[0]) if third and is_height else math.nan),
        " ".join(word[0] for word in words[len(named) : at]),
    )


def _in_place(words: Sequence[re.Match[str]], at: int) -> bool:
    earlier = words[at - 1] if at > 1 else None
    if earlier and has_decimals(earlier[0]) and (earlier.end() > _CODE + 1 or len(earlier[0]) > _CODE - _NAME - 1):
        return False
    return abs(words[at].end() - _FIRST) <= _DRIFT and abs(words[at + 1].end() - _SECOND) <= _DRIFT
