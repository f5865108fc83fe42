"""The points of a file as they stand in it, whatever its format."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..basics.arrays import Array
from ..basics.text import Note, tr


@dataclass(frozen=True, eq=False)
class Coordinates:
    values: Array  # (n, 3); NaN for a missing height
    north_first: bool | None  # None where the file does not say
    label: str = ""  # the first one's column, for messages
    habit: bool | None = None  # whether the format mostly has north first
    side: str = ""  # "local" or "reference", where the file says so
    angles: bool = False  # written with minutes or a hemisphere
    guessed: bool = False  # nothing but the numbers says that they are coordinates
    turned: bool = False  # the second one stands before the first in the file
    unit: str = ""  # such as "mm" or "ft", where the file states one
    height_unit: str = ""


@dataclass(frozen=True, eq=False)
class Listing:
    ids: list[str]
    lines: list[int]
    systems: list[Coordinates]  # one or two
    notes: list[Note] = field(default_factory=list)
    attributes: dict[str, list[str]] = field(default_factory=dict)
    crs: str = ""


class Record(NamedTuple):
    line: int
    name: str
    values: tuple[float, float, float]
    code: str = ""


def of_records(
    records: Sequence[Record], north_first: bool | None, notes: Sequence[Note] = (), unit: str = ""
) -> Listing:
    """For the survey formats, which have north first where they do not say."""
    values = np.array([record.values for record in records], dtype=float).reshape(-1, 3)
    codes = [record.code for record in records]
    return Listing(
        [record.name or str(number) for number, record in enumerate(records, 1)],
        [record.line for record in records],
        [Coordinates(values, north_first, tr("the first coordinate"), habit=True, unit=unit, height_unit=unit)],
        list(notes),
        {"code": codes} if any(codes) else {},
    )
