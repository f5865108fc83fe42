"""Which column of a coordinate list is which, by its heading or by what it holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..basics.errors import DatumFitError
from ..basics.text import quoted, tr
from .numbers import is_coordinate, is_number, is_whole

_WORDS = {
    "east": "e east easting ost öst öster östlig østing øst o ö rechts rechtswert rw r ostwert lon long lng longitude "
    "longitud länge laenge λ mapx",
    "north": "n north northing nord norr nordlig hoch hochwert hw nordwert lat latitude latitud breite φ mapy",
    "x": "x",
    "y": "y",
    "height": "z h height elevation elev alt altitude höjd hojd höhe hoehe up ellh",
    "id": "id name namn point punkt pt pnt pkt nr no number nummer punktnr punktnummer punktid pointid station pid p",
}
_ROLES = {word: role for role, words in _WORDS.items() for word in words.split()}
_FILLERS = {
    "coord",
    "coordinate",
    "koord",
    "koordinat",
    "koordinate",
    "m",
    "ft",
    "deg",
    "dd",
    "dms",
    "point",
    "pos",
    "ell",
}
_NOT_COORDINATES = {"sigma", "sd", "std", "stdev", "σ", "err", "error", "rms", "delta", "d", "s", "res", "residual"}


@dataclass(frozen=True)
class Columns:
    first: int  # east, or x, or whichever stands first
    second: int
    identity: int | None
    height: int | None
    oriented: bool  # whether `first` is known to be east

    @property
    def numeric(self) -> list[int]:
        return [self.first, self.second, *([] if self.height is None else [self.height])]


def role_of(heading: str) -> str:
    words = re.findall(r"[^\W\d_]+", re.sub(r"[(\[].*", "", heading).casefold())
    if _NOT_COORDINATES.intersection(words):
        return ""
    words = [word for word in words if word not in _FILLERS] or words[:1]
    roles = [_ROLES[word] for word in words if word in _ROLES and (len(words) == 1 or len(word) > 1 or word in "xyz")]
    return roles[0] if roles else ""


def from_headings(headings: Sequence[str]) -> Columns | None:
    roles = [role_of(heading) for heading in headings]
    if "north" not in roles and "R" in headings and "H" in headings:  # German Rechts and Hoch
        roles[list(headings).index("H")] = "north"
    return _from_roles(roles)


def from_user(text: str, headings: Sequence[str]) -> Columns:
    """``text`` gives each column's part in order, as in "id, north, east", or as in "east=lon_27, north=lat_27"."""
    parts = [part.strip() for part in re.split("[,;]", text)]
    roles = [role_of(part) for part in parts]
    if "=" in text:
        names = [heading.casefold() for heading in headings]
        roles = ["id" if role_of(heading) == "id" else "" for heading in headings]
        for role, _, name in (part.partition("=") for part in parts):
            if name.strip().casefold() not in names:
                raise DatumFitError(
                    tr("The list has no column {name}. Its headings are: {headings}.").format(
                        name=quoted(name.strip()), headings=", ".join(headings)
                    )
                )
            roles = ["" if old == role_of(role) else old for old in roles]
            roles[names.index(name.strip().casefold())] = role_of(role)
    columns = _from_roles(roles)
    if columns is None:
        raise DatumFitError(tr("The columns must include east and north. Write them as in: id, north, east, height."))
    return columns


def from_contents(rows: Sequence[Sequence[str]]) -> Columns | None:
    """The first two neighbouring columns of numbers, less a leading one of point numbers."""
    table = [[row[index] for row in rows if index < len(row) and row[index]] for index in range(max(map(len, rows)))]
    numeric = [sum(map(is_coordinate, cells)) > len(rows) / 2 for cells in table] + [False] * 3
    first = next((index for index in range(len(table)) if numeric[index] and numeric[index + 1]), None)
    if first is None:
        return None
    while numeric[first + 2] and _numbers_points(table[first], table[first + 1], first == 0, numeric[first + 3]):
        first += 1
    after = table[first + 2] if first + 2 < len(table) else []
    height = first + 2 if sum(map(is_number, after)) > len(after) / 2 else None
    return Columns(first, first + 1, 0 if first else None, height, False)


def _numbers_points(cells: Sequence[str], following: Sequence[str], leading: bool, four_numbers: bool) -> bool:
    """Whether a column of numbers names points, and is no coordinate."""
    whole = all(map(is_whole, cells))
    if whole and not all(map(is_whole, following)):
        return True
    if not leading:
        return False
    if whole:
        numbers = [float(cell) for cell in cells]
        return four_numbers or (numbers == sorted(set(numbers)) and numbers[-1] < 10 * len(numbers) + 10_000)
    return _decimals(cells) < _decimals(following) - (not four_numbers)


def _decimals(cells: Sequence[str]) -> int:
    return max(len(re.split("[.,]", cell)[-1]) if not is_whole(cell) else 0 for cell in cells)


def _from_roles(roles: Sequence[str]) -> Columns | None:
    def place(role: str) -> int | None:
        return roles.index(role) if role in roles else None

    for pair in (("east", "north"), ("x", "y")):
        first, second = map(place, pair)
        if first is not None and second is not None:
            identity = place("id") if "id" in roles or roles[0] else 0
            return Columns(first, second, identity, place("height"), pair[0] == "east")
    return None
