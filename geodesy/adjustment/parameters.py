"""Parameters as they are reported: named, in a stated unit, with their standard errors."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..basics import units
from ..basics.arrays import Array
from .engine import Adjustment


class Unit(NamedTuple):
    size: float  # in metres, radians or plain ratio
    decimals: int  # enough for a tenth of a millimetre anywhere on the earth
    angle: bool = False


UNITS = {
    "m": Unit(1.0, 5),
    "": Unit(1.0, 12),
    "ppm": Unit(units.PPM, 6),
    "°": Unit(units.DEGREE, 10, True),
    "″": Unit(units.ARC_SECOND, 6, True),
    "gon": Unit(units.GON, 10, True),
    "mgon": Unit(units.MILLIGON, 7, True),
}


@dataclass(frozen=True)
class Parameter:
    key: str
    label: str
    unit: str  # a key of UNITS
    value: float
    sigma: float | None = None  # None where held or unknown
    held: bool = False


@dataclass(frozen=True)
class ParameterSet:
    """The parameters of one formula in one direction. ``convention`` spells the formula out."""

    key: str
    title: str
    convention: str
    parameters: tuple[Parameter, ...]

    def __getitem__(self, key: str) -> Parameter:
        return {parameter.key: parameter for parameter in self.parameters}[key]


Layout = Sequence[tuple[str, str, str]]  # the key, label and unit of each parameter


def stated(layout: Layout, values: Sequence[float] | Array) -> tuple[Parameter, ...]:
    """Parameters that were not estimated, from metres, radians and ratios."""
    return tuple(
        Parameter(key, label, unit, float(value) / UNITS[unit].size, held=True)
        for (key, label, unit), value in zip(layout, values)
    )


def estimated(
    layout: Layout, function: Callable[[Array], Array], adjustment: Adjustment, sigma_known: bool
) -> tuple[Parameter, ...]:
    """``function`` of the adjusted values, with standard errors by the law of propagation.

    They are a posteriori. With no redundancy they are a priori, or else unknown.
    """
    root = adjustment.propagate(function, [UNITS[unit].angle for _, _, unit in layout])
    sigma0 = adjustment.sigma0 if adjustment.sigma0 is not None else 1.0 if sigma_known else None
    result = []
    for (key, label, unit), value, spread in zip(layout, function(adjustment.values), np.linalg.norm(root, axis=1)):
        size, held = UNITS[unit].size, bool(spread == 0)
        sigma = None if held or sigma0 is None else float(sigma0 * spread / size)
        result.append(Parameter(key, label, unit, float(value / size) + 0.0, sigma, held))
    return tuple(result)
