"""Leica's GSI-8 and GSI-16."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ..basics.errors import line_error
from ..basics.text import quoted, tr
from ..lists.lines import Line, skipped_note
from ..lists.listing import Listing, Record, of_records

_START = re.compile(r"\*?\d\d[\d.]{4}[+-].{8}")
_UNITS = {"0": ("m", 1e3), "1": ("ft", 1e3), "6": ("m", 1e4), "7": ("ft", 1e4), "8": ("m", 1e5)}
_POINTS = (("81", "82", "83"), ("84", "85", "86"))  # east, north and height: of a target, and of a station


def is_gsi(lines: Sequence[Line]) -> bool:
    return 2 * sum(bool(_START.match(text)) for _, text in lines) > len(lines)


def read_gsi(lines: Sequence[Line]) -> Listing:
    records, units, skipped = [], dict[str, int](), []
    for line in lines:
        words = _words(line)
        indices = next((one for one in _POINTS if one[0] in words or one[1] in words), None)
        if indices is None:
            skipped.append(line.number)
            continue
        east, north, height = (_value(line, words.get(index), units) for index in indices)
        if math.isnan(east + north):
            raise line_error(line.number, tr("a coordinate is missing. Complete the line, or remove it."))
        records.append(Record(line.number, _text(words.get("11")), (east, north, height), _text(words.get("71"))))
    if len(units) > 1:
        raise line_error(max(units.values()), tr("metres and feet are mixed. Export the job again in one unit."))
    return of_records(records, False, skipped_note(skipped, False), next(iter(units), ""))


def _words(line: Line) -> dict[str, str]:
    """By index. Each has its information (4 characters), its sign and its data."""
    text, size = line.text.strip().removeprefix("*"), 24 if line.text.lstrip().startswith("*") else 16
    words = [text[at : at + size] for at in range(0, len(text), size)]
    for word in words:
        if not re.fullmatch(rf"\d\d[\d.]{{4}}[+-].{{{size - 8}}} ?", word):
            cause = tr("{value} is no whole GSI word. The file is cut or damaged; export it again.")
            raise line_error(line.number, cause.format(value=quoted(word)))
    return {word[:2]: word[2 : size - 1] for word in words}


def _text(word: str | None) -> str:
    return word[5:].strip().lstrip("0") or "0" if word else ""


def _value(line: Line, word: str | None, units: dict[str, int]) -> float:
    if word is None or re.fullmatch("[0 ]*-+", word[5:]):
        return math.nan
    if word[3] not in _UNITS or not re.fullmatch(r" *\d+", word[5:], re.ASCII):
        raise line_error(line.number, tr("{value} is not a usable number. Correct it.").format(value=quoted(word)))
    unit, parts = _UNITS[word[3]]
    units.setdefault(unit, line.number)
    return int(word[4] + word[5:].strip()) / parts
