"""Residuals as arrows on the reference system's map."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array, horizontal
from ..coordinates.area import Sketch
from ..pairing.points import Status
from .result import Fit


@dataclass(frozen=True, eq=False)
class Arrows:
    """Each starts at its reference point and points the way of the residual, transformed minus given."""

    starts: Array  # (n, 2) in the area's sketch
    tips: Array
    exaggeration: float
    shortened: Array  # (n,) where a blunder's arrow would have left the map

    @property
    def overflow(self) -> bool:
        """Whether most of them are longer than half the way across their points."""
        return bool(np.median(horizontal(self.tips - self.starts)) > np.ptp(self.starts, axis=0).max() / 2)

    @classmethod
    def of(cls, fit: Fit, exaggeration: float | None = None) -> Arrows:
        sketch = fit.area.sketch
        starts = sketch.draw(fit.points.reference)
        if fit.is_vertical:  # up the map for up
            ups = np.nan_to_num(fit.errors_to_show[:, 2])
            factor = exaggeration or suitable_exaggeration(
                fit.area.extent, np.abs(ups[fit.points.status == Status.USED])
            )
            return cls.along(starts, np.column_stack([0 * ups, ups]), factor, fit.area.extent)
        # The residuals have the local grid's north, which may be turned any way against the map's.
        vectors = fit.errors_to_show
        ways = np.nan_to_num(starts - sketch.draw(fit.to_reference(_missed(fit, vectors))), posinf=0, neginf=0)
        ways = ways / np.maximum(horizontal(ways), 1e-300)[:, None]
        sizes = horizontal(vectors)
        exaggeration = exaggeration or suitable_exaggeration(fit.area.extent, sizes[fit.points.status == Status.USED])
        return cls.along(starts, ways * sizes[:, None], exaggeration, fit.area.extent)

    @classmethod
    def along(cls, starts: Array, vectors: Array, exaggeration: float, extent: float) -> Arrows:
        lengths = horizontal(vectors) * exaggeration
        ordinary = 3 * float(np.median(lengths)) if len(lengths) else 0.0
        longest = max(0.25 * extent, ordinary)
        drawn = exaggeration * np.minimum(1, longest / np.maximum(lengths, 1e-300))
        return cls(starts, starts + vectors * drawn[:, None], exaggeration, lengths > longest)


def _missed(fit: Fit, vectors: Array) -> Array:
    """For each point, a place in the local system from which its transformed position lies ``vectors`` away."""
    if vectors is fit.residuals:
        return fit.points.local
    moved = fit.to_local(fit.points.reference)
    sketch = Sketch.around(fit.local, moved[fit.points.used])
    plane = np.nan_to_num(sketch.draw(moved))
    return moved + sketch.place(plane - vectors[:, :2]) - sketch.place(plane)


def suitable_exaggeration(extent: float, sizes: Array) -> float:
    """A round factor that makes a large ordinary residual about as long as the gap between points."""
    typical = max(float(np.quantile(sizes, 0.9)) if len(sizes) else 0.0, 0.001)
    return max(round_number(extent * min(0.12, 1 / math.sqrt(max(len(sizes), 1))) / typical), 1.0)


def round_number(value: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is not above ``value``."""
    power = 10.0 ** math.floor(math.log10(value))
    return max(step * power for step in (1, 2, 5) if step * power <= value * (1 + 1e-12))
