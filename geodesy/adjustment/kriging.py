"""Least-squares collocation on one set of points: the misfit at a new place, and how well that is known."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics.arrays import Array
from .covariance import FLOOR, Kernel, Sample, Setting

SILENCED = 1e30  # an extra variance that leaves a point no say, however far off it is
_CHUNK = 40_000  # covariances at a time, which stay in the processor's cache


@dataclass(frozen=True, eq=False)
class Solved:
    """For one setting. ``extra`` is variance that single points have beside the noise, against the kernel's."""

    sample: Sample
    setting: Setting
    extra: Array

    @cached_property
    def coefficients(self) -> Array:
        """Of the covariances with each point, and then of the trend's terms."""
        return self._inverse[:, : len(self.sample.places)] @ self.sample.values

    @cached_property
    def left_out(self) -> tuple[Array, Array]:
        """Each point predicted from the others, minus given, and the cofactor of that (Dubrule 1983)."""
        count = len(self.sample.places)
        cofactors = 1 / np.maximum(np.diag(self._inverse)[:count].real, 1e-300)
        errors, silent = -self.coefficients[:count] * cofactors, self.extra >= SILENCED
        cofactors = np.maximum(cofactors - self.extra, self.setting.noise)
        if silent.any():
            errors[silent] = self.predicted(self.sample.places[silent]) - self.sample.values[silent]
            cofactors[silent] = self.variances(self.sample.places[silent]) / self.variance
        return errors, cofactors

    @cached_property
    def degrees(self) -> int:
        """Of freedom, each for both east and north."""
        terms = len(self.coefficients) - len(self.sample.places)
        return max(int(np.sum(self.extra < SILENCED)) - terms, 1)

    @cached_property
    def variance(self) -> float:
        """Square metres, east and north together, for a cofactor of 1."""
        heard = np.flatnonzero(self.extra < SILENCED)
        squares = np.vdot(self.sample.values[heard], self.coefficients[heard]).real
        return max(float(squares) / self.degrees, FLOOR**2 / (1 + self.setting.noise))

    def predicted(self, places: Array) -> Array:
        return self._design(places) @ self.coefficients

    def variances(self, places: Array) -> Array:
        """Of the error at each of ``places``, with the noise of a point there."""
        design, noise = self._design(places), self.setting.noise
        explained = np.sum((design @ self._inverse) * design.conj(), axis=1).real
        itself = self.setting.kernel.between(places[:1], places[:1])[0, 0]
        return self.variance * (np.maximum(itself - explained, 0) + noise)

    def gains(self, places: Array) -> Array:
        """How much a new point at each of ``places`` would lower the sum of all their variances."""
        design = self._design(places)
        shared = self.setting.kernel.between(places, places) - design @ self._inverse @ design.conj().T
        return self.variance**2 * np.sum(np.abs(shared) ** 2, axis=0) / self.variances(places)

    @cached_property
    def _inverse(self) -> Array:
        """Of the covariances bordered by the trend. Only its complex terms need complex arithmetic."""
        places, trend = self.sample.places, self.sample.trend(self.sample.places)
        count = len(places)
        system = np.ones((count + 1, count + 1))
        system[:count, :count], system[count, count] = self.setting.kernel.between(places, places), 0
        system[np.arange(count), np.arange(count)] += self.setting.noise + self.extra
        plain, slopes = np.linalg.inv(system), np.pad(trend[:, 1:], ((0, 1), (0, 0)))
        through = plain @ slopes.real + 1j * (plain @ slopes.imag)
        corner = np.linalg.pinv(slopes.conj().T @ through, 1e-9, hermitian=True)
        side = through @ corner
        return np.block([[plain - side @ through.conj().T, side], [side.conj().T, -corner]])

    def _design(self, places: Array) -> Array:
        return np.hstack([self.setting.kernel.between(places, self.sample.places), self.sample.trend(places)])


class Blend:
    """The weighted mean of several solutions on the same points. It keeps only what a prediction needs."""

    def __init__(self, solutions: Sequence[Solved]) -> None:
        self._sample, count = solutions[0].sample, len(solutions[0].sample.places)
        self._trend = sum(one.setting.weight * one.coefficients[count:] for one in solutions)
        self._by_kernel: dict[Kernel, Array] = {}
        for one in solutions:
            share = one.setting.weight * one.coefficients[:count, None].view(float)
            self._by_kernel[one.setting.kernel] = self._by_kernel.get(one.setting.kernel, 0) + share

    def __call__(self, places: Array) -> Array:
        result, own = self._sample.trend(places) @ self._trend, self._sample.places
        for start in range(0, len(places), step := _CHUNK // len(own) + 1):
            for kernel, coefficients in self._by_kernel.items():
                part = kernel.between(places[start : start + step], own) @ coefficients
                result[start : start + step] += part.view(complex)[:, 0]
        return result
