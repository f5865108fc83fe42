"""Numbers and angles as people write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from ..basics.errors import line_error
from ..basics.text import Note, quoted, tr

_PLAIN = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ .,'’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)  # 1,234 is a thousand, or little more than one
_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_SECONDS = rf"(?<![\d.,]){_PART}\s?(?:[\"″”]|''|′′|’’)?"
_MINUTES = rf"{_PART}(?:\s?['′’m:]\s?|\s)?(?:{_SECONDS})?"
_ANGLE = re.compile(rf"([NSEWOÖØV+-])?\s?{_PART}(?:(?:\s?[°º˚d:]\s?|\s)(?:{_MINUTES})?)?\s?([NSEWOÖØV])?", re.ASCII)
ANGLE_WITH_SIGNS = re.compile(
    r"\d\s?[°º˚](?:\s?[\d.,]+\s?['′’](?:\s?[\d.,]+\s?(?:[\"″”]|''))?)?(?: [NSEWOÖØV](?= |$))?"
)
_MISSING = re.compile(
    r"|-9{3,}([.,](0*|9*))?|9{4,}([.,](0*|9*))?|-99[.,]99+|[-–—*?]+|<?null>?|nan|#?n/?a|none|saknas|mangler|fehlt|brak",
    re.IGNORECASE,
)
_TOTAL = re.compile(r"(total|totalt|totaal|sum|summa|summe|suma|mean|average|medel|mittel|moyenne):?", re.IGNORECASE)
_TIDY = str.maketrans({"\N{MINUS SIGN}": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\u2009": " "})


def is_number(cell: str) -> bool:
    cell = _tidy(cell)
    return bool(_PLAIN.fullmatch(cell) or _GROUPED.fullmatch(cell))


def is_coordinate(cell: str) -> bool:
    """A number, or an angle that cannot be a name such as N101."""
    return is_number(cell) or (bool(re.search(r"\d[^\dA-Z]", cell)) and bool(_ANGLE.fullmatch(_tidy(cell))))


def is_whole(cell: str) -> bool:
    return cell.lstrip("+-").isdecimal()


def has_decimals(cell: str) -> bool:
    return ("." in cell or "," in cell) and is_coordinate(cell)


def is_missing(cell: str) -> bool:
    """Whether a height is one of the signs for none, such as -999 or NULL."""
    return bool(_MISSING.fullmatch(_tidy(cell)))


def is_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell))


def roughly(cell: str) -> float:
    """Enough to compare columns by. NaN for what is no number."""
    try:
        return Numbers([cell], 1).coordinate(cell)
    except ValueError:
        return math.nan


def number_in(line: int, cell: str) -> float:
    """For a format that has no thousands separator."""
    try:
        return _PLAIN_NUMBERS.number(cell.strip().replace(",", "."))
    except ValueError as error:
        raise line_error(line, str(error)) from None


def height_in(line: int, cell: str) -> float:
    return math.nan if is_missing(cell.strip()) else number_in(line, cell)


def hemisphere(cell: str) -> str:
    """ "north" or "east" where a letter tells which coordinate an angle is."""
    found = None if is_number(cell) else _ANGLE.fullmatch(_tidy(cell))
    letter = (found[5] or found[1] or "").strip("+-") if found else ""
    return "" if not letter else "north" if letter in "NS" else "east"


class Numbers:
    """Reads the numbers of one file, which together show its decimal mark. ``sign_of_o`` is 1 where O is east."""

    def __init__(self, cells: Iterable[str], sign_of_o: int = 0) -> None:
        letters: set[str] = set()
        self._decimal: set[str] = set()
        self._grouping: set[str] = set()
        self._guessed = ""
        for cell in map(_tidy, cells):
            if _EITHER.fullmatch(cell):
                continue
            if _PLAIN.fullmatch(cell):
                self._decimal.update(mark for mark in ".," if mark in cell)
            elif grouped := _GROUPED.fullmatch(cell):
                self._grouping.add(grouped[1])
                self._decimal.update(grouped[2] or "")
            elif angle := _ANGLE.fullmatch(cell):
                letters.add(angle[1] or angle[5])
        self._sign_of_o = bool(letters & {"W", "V"}) - ("E" in letters) or sign_of_o

    @property
    def notes(self) -> list[Note]:
        text = tr(
            "The comma in numbers such as {example} was assumed to be a decimal comma, not a thousands separator."
        )
        return [Note("decimal_comma", text.format(example=quoted(self._guessed)), True)] if self._guessed else []

    def number(self, cell: str) -> float:
        """Raises ValueError with the cause."""
        text = _tidy(cell)
        if either := _EITHER.fullmatch(text):
            if either[1] in self._grouping and either[1] not in self._decimal:
                return float(text.replace(either[1], ""))
            if either[1] not in self._decimal and self._decimal:
                cause = tr("{value} may have a decimal mark or a thousands separator. Write all numbers the same way.")
                raise ValueError(cause.format(value=quoted(cell)))
            if either[1] == "," and not self._decimal:
                self._guessed = cell
        elif grouped := _GROUPED.fullmatch(text):
            text = text.replace(grouped[1], "")
        if not _PLAIN.fullmatch(text) or not abs(value := float(text.replace(",", "."))) < 1e10:
            raise ValueError(tr("{value} is not a usable number. Correct it.").format(value=quoted(cell)))
        return value

    def coordinate(self, cell: str) -> float:
        """A number, or degrees from degrees, minutes and seconds."""
        found = None if is_number(cell) else _ANGLE.fullmatch(_tidy(cell))
        if not found:
            return self.number(cell)
        parts = [float(part.replace(",", ".")) for part in found.groups()[1:4] if part]
        if any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]) or (found[1] and found[5]):
            cause = tr("{value} is not an angle: it takes one sign, and minutes and seconds below 60. Correct it.")
            raise ValueError(cause.format(value=quoted(cell)))
        letter = found[1] or found[5] or "+"
        sign = self._sign_of_o if letter == "O" else -1 if letter in "-SWV" else 1
        if not sign:
            cause = tr("the O in {value} means east in German and west in French and Spanish. Write E or W.")
            raise ValueError(cause.format(value=quoted(cell)))
        return sign * math.fsum(part / 60**place for place, part in enumerate(parts))


def _tidy(cell: str) -> str:
    return cell if cell.isascii() else cell.translate(_TIDY)


_PLAIN_NUMBERS = Numbers([])
