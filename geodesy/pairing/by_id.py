"""Pairing the points of two lists by their ids, or by a key table (Reit 2010, §11)."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import Union

from ..basics.errors import DatumFitError
from ..basics.text import listed, tr

Id = Union[str, int, float]
Pairs = list[tuple[int, int]]  # positions in the local list and in the reference list


def id_text(value: Id) -> str:
    """An id as it is shown.

    >>> id_text(101.0), id_text(" R1 "), id_text("101.10")
    ('101', 'R1', '101.10')
    """
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).strip().strip("\ufeff\u200b")


def id_key(value: Id) -> str:
    """What two ids must share to be the same: case and surrounding spaces do not count."""
    text = id_text(value)
    return (text if text.isascii() else unicodedata.normalize("NFC", text)).casefold()


def match_ids(
    local: Sequence[Id], reference: Sequence[Id], keys: Sequence[tuple[Id, Id]] = (), groups: Sequence[str] = ()
) -> Pairs:
    """The pairs, in the order of ``local``. ``keys`` pair ids that differ; other ids must be equal.

    With ``groups``, one for each local point, each group is matched by itself.
    """
    if groups:
        members: dict[str, list[int]] = {}
        for place, group in enumerate(groups):
            members.setdefault(group, []).append(place)
        return sorted(
            (places[first], second)
            for places in members.values()
            for first, second in match_ids([local[place] for place in places], reference, keys)
        )
    sides = _Side(local, tr("local")), _Side(reference, tr("reference"))
    pairs: dict[int, int] = {}
    keys = list({(id_key(first), id_key(second)): (first, second) for first, second in keys}.values())
    in_local, in_reference = (
        dict(_Side([row[column] for row in keys], tr("key table")).pairs(side)) for column, side in enumerate(sides)
    )
    for row in in_local.keys() & in_reference.keys():
        pairs[in_local[row]] = in_reference[row]
    spoken_for = set(in_local.values()), set(in_reference.values())
    for first, second in sides[0].pairs(sides[1]):
        if first not in spoken_for[0] and second not in spoken_for[1]:
            pairs[first] = second
    return sorted(pairs.items())


def alike_but_for_zeros(local: Sequence[Id], reference: Sequence[Id], pairs: Pairs) -> list[tuple[Id, Id]]:
    """Of the ids outside ``pairs``, those that have one partner each if leading zeros do not count.

    >>> alike_but_for_zeros(["P007", "10.05", "01", "001"], ["p7", "10.5", "1"], [])
    [('P007', 'p7')]
    """
    sides: list[dict[str, dict[str, Id]]] = [{}, {}]
    for column, (ids, found) in enumerate(zip((local, reference), sides)):
        paired = {pair[column] for pair in pairs}
        for value in (value for place, value in enumerate(ids) if place not in paired):
            found.setdefault(re.sub(r"(?<![\d.,])0+(?=\d)", "", id_key(value)), {})[id_key(value)] = value
    candidates = ((*ones.values(), *sides[1].get(key, {}).values()) for key, ones in sides[0].items() if len(ones) == 1)
    return [(ids[0], ids[1]) for ids in candidates if len(ids) == 2 and id_key(ids[0]) != id_key(ids[1])]


def check_matches(local: Sequence[Id], reference: Sequence[Id], found: int, needed: int) -> None:
    """Blame the ids where the layers are large enough for a fit, and the pairs are not."""
    if found >= min(needed, len(local), len(reference)):
        return
    if found:
        text = tr(
            "Only {found} of the {count} local ids are also in the reference layer (local: {local}; reference: "
            "{reference}), which is too few. Check the id fields, or give a key table."
        )
    else:
        text = tr(
            "No matching ids: none of the {count} local ids is in the reference layer (local: {local}; reference: "
            "{reference}). Check the id fields, give a key table, or leave both id fields empty to match by position."
        )
    first, second = (listed([id_text(value) for value in ids[:3]]) for ids in (local, reference))
    raise DatumFitError(text.format(found=found, count=len(local), local=first, reference=second))


class _Side:
    def __init__(self, ids: Sequence[Id], role: str) -> None:
        self.ids, self.role = ids, role
        self.keys = [id_key(value) for value in ids]
        self.places = {key: place for place, key in enumerate(self.keys)}

    def pairs(self, other: _Side) -> Pairs:
        shared = self.places.keys() & other.places.keys()
        pairs = [(self.places[key], other.places[key]) for key in shared]
        # A number field has lost any zeros: it also matches "0101" or "101.10", if only one text has that value.
        mine, theirs = self._numbers(shared), other._numbers(shared)
        for number in mine.keys() & theirs.keys():
            first, second = mine[number], theirs[number]
            both_text = isinstance(self.ids[first[0]], str) and isinstance(other.ids[second[0]], str)
            if not both_text and len({self.keys[i] for i in first}) == len({other.keys[i] for i in second}) == 1:
                pairs.append((first[0], second[0]))
        for column, side in enumerate((self, other)):
            side._refuse_repeats([pair[column] for pair in pairs])
        return pairs

    def _numbers(self, taken: set[str]) -> dict[float, list[int]]:
        numbers: dict[float, list[int]] = {}
        for place, key in enumerate(self.keys):
            if key not in taken and len(key) < 16 and key.isascii() and key.replace(".", "", 1).isdigit():
                numbers.setdefault(float(key), []).append(place)
        return numbers

    def _refuse_repeats(self, paired: Sequence[int]) -> None:
        if len(self.places) == len(self.keys):
            return
        counts = Counter(self.keys)
        repeated = [id_text(self.ids[place]) for place in sorted(paired) if counts[self.keys[place]] > 1]
        if repeated:
            text = tr(
                "Duplicate ids ({role}): {ids}. Each occurs more than once, when case and surrounding spaces are "
                "ignored. Give every point an id of its own, or filter out the copies."
            )
            raise DatumFitError(text.format(role=self.role, ids=listed(repeated)))
