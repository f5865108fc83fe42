"""Array types and the small conversions that every module needs."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from .errors import DatumFitError
from .text import tr

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    Array = np.ndarray  # numpy 1.20, which QGIS 3 for macOS ships, takes no type arguments


def as_points(points: ArrayLike) -> Array:
    """A new (n, 3) array of east, north and height; missing heights are zero."""
    given = np.atleast_2d(np.asarray(points, dtype=float))
    if given.ndim != 2 or given.shape[1] not in (2, 3):
        text = tr("Points need two or three coordinates each, but the array has the shape {shape}.")
        raise DatumFitError(text.format(shape=given.shape))
    result = np.zeros((len(given), 3))
    result[:, : given.shape[1]] = given
    return result


def to_complex(points: Array) -> Array:
    """North + i·east, so that a positive angle turns clockwise, as in Reit (2010, eq. 9-2)."""
    result = np.empty(points.shape[:-1], dtype=complex)
    result.real, result.imag = points[..., 1], points[..., 0]
    return result


def from_complex(values: Array) -> Array:
    """East and north along a new last axis."""
    return np.stack([values.imag, values.real], axis=-1)


def horizontal(vectors: Array) -> Array:
    """The length of each vector's east and north part."""
    return np.hypot(vectors[..., 0], vectors[..., 1])


def centre_of(points: Array, chosen: Array) -> Array:
    """The mean of the ``chosen`` rows, without the rounding that a plain sum of large coordinates gathers."""
    first = points[np.argmax(chosen)]
    return first + chosen.astype(float) @ (points - first) / chosen.sum()


def cross(first: Array, second: Array) -> Array:
    """Twice the signed area between vectors in the plane; positive where ``second`` lies to the left."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def rms(values: Array) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


def thinned(count: int, most: int) -> Array:
    """At most ``most`` indices below ``count``, in order, and the same on every run."""
    if count <= most:
        return np.arange(count)
    return np.sort(np.random.default_rng(count).choice(count, most, replace=False))


def best_factor(source: Array, target: Array) -> complex:
    """The rotation and scale, as one complex factor, that best turn complex ``source`` into ``target``."""
    source, target = source - source.mean(), target - target.mean()
    spread = np.vdot(source, source).real
    return complex(np.vdot(source, target) / spread) if spread else 1 + 0j
