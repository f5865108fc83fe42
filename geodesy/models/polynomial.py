"""A second-order polynomial displacement in the plane, as a step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import tr
from ..coordinates import pipelines
from ..coordinates.steps import Step

_REACH = 3  # radii; the step is not defined further out
_PROJ_DEGREE = 4  # enough for the inverse too


@dataclass(frozen=True)
class Polynomial(Step):
    """Moves a point by Σ c·xⁱyʲ metres, where x and y are east and north from ``origin`` in radii.

    The coefficients stand in the order 1, x, x², y, xy, y².
    """

    origin: tuple[float, ...]  # m
    radius: float  # m
    east: tuple[float, ...]
    north: tuple[float, ...]

    def __post_init__(self) -> None:
        if not 1e-3 < self.radius < 1e8 or not np.abs([self.east, self.north]).max() < 0.002 * self.radius:
            text = tr("The distortion is implausibly large. Look for wrongly paired points, or fit without it.")
            raise DatumFitError(text)

    def forward(self, points: Array) -> Array:
        return points + self._moves(points)

    def backward(self, points: Array) -> Array:
        result = points
        for _ in range(8):
            result = points - self._moves(result)
        return result

    def proj_steps(self) -> list[str]:
        """PROJ's horner takes a polynomial for each direction, and orders north's terms with y first."""
        grid = np.mgrid[-1:1:9j, -1:1:9j].reshape(2, -1).T * _REACH * 0.9
        places = np.column_stack([grid * self.radius + self.origin, np.zeros(len(grid))])
        powers = np.array([sum(pair) for pair in _exponents(_PROJ_DEGREE)])
        words = [pipelines.step("horner", range=_REACH * self.radius), f"+deg={_PROJ_DEGREE}"]
        for way, moved in (("fwd", self.forward(places)), ("inv", self.backward(places))):
            words.append(f"+{way}_origin={_listed(np.array(self.origin))}")
            for axis, name in enumerate("uv"):
                terms = monomials(grid[:, ::-1] if axis else grid, _PROJ_DEGREE)
                values = np.linalg.lstsq(terms, (moved - places)[:, axis], rcond=None)[0] / self.radius**powers
                values[:2] += self.origin[axis], 1
                words.append(f"+{way}_{name}={_listed(values)}")
        return [" ".join(words)]

    def _moves(self, points: Array) -> Array:
        plane = (points[:, :2] - self.origin) / self.radius
        plane = np.where(np.abs(plane) <= _REACH, plane, np.nan)
        return monomials(plane, 2) @ np.column_stack([self.east, self.north, np.zeros(6)])


def monomials(plane: Array, degree: int) -> Array:
    return np.column_stack([plane[:, 0] ** i * plane[:, 1] ** j for i, j in _exponents(degree)])


def _exponents(degree: int) -> list[tuple[int, int]]:
    return [(i, j) for j in range(degree + 1) for i in range(degree + 1 - j)]


def _listed(values: Array) -> str:
    return ",".join(repr(value).replace("e+", "e") for value in values.tolist())
