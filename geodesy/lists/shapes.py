"""What the numbers of a list show by themselves, whatever their columns are called."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Array, horizontal, rms, thinned, to_complex

HIGHEST = 9000.0  # m; no ground is higher
_ALIKE = 0.02  # of the points' spread; two systems differ by far less, and unrelated columns by far more
_FEWEST_FOR_AFFINE = 5  # points; degrees and metres differ by one, since a degree of longitude is the shorter
_FAR = 20  # times as far from the middle as the other points reach


def is_geocentric(points: Array) -> bool:
    if points.shape[1] < 3:
        return False
    radii = np.linalg.norm(points, axis=1)
    return bool(np.mean((radii > 6.34e6) & (radii < 6.39e6)) > 0.8 and np.abs(points[:, 2]).max() > 10_000)


def handedness(first: Array, second: Array) -> int | None:
    """1 where two sets of points (n, 2) have the same shape, -1 where one is mirrored, and 0 where either may be."""
    some = thinned(len(first), 500)
    if len(some) < 3:
        return None
    one, other = (points[some, :2] - points[some, :2].mean(axis=0) for points in (first, second))
    if not one.any() or not other.any():
        return None
    limit, (here, there) = _ALIKE * rms(horizontal(other)), map(to_complex, (one, other))
    misses = (there - way * np.vdot(way, there) / np.vdot(way, way) for way in (here, here.conj()))
    plain, mirrored = (bool(np.median(np.abs(miss)) < limit) for miss in misses)
    if plain or mirrored:
        return plain - mirrored
    matrix = np.linalg.lstsq(one, other, rcond=None)[0]
    sizes = np.linalg.svd(matrix, compute_uv=False)
    if len(one) < _FEWEST_FOR_AFFINE or sizes[0] > 10 * sizes[1] or rms(horizontal(one @ matrix - other)) > limit:
        return None
    return int(np.sign(np.linalg.det(matrix)))


def is_series(values: Array) -> bool:
    """Whether a column is constant, or counts."""
    steps = np.diff(values)
    return len(values) > 2 and (not steps.any() or bool((steps == 1).all() and not values[0] % 1))


def strays(points: Array) -> Array:
    """The indices of the few points that lie far from all others."""
    distances = horizontal(points[:, :2] - np.median(points[:, :2], axis=0))
    usual = float(np.sort(distances)[max(len(points) - 1 - max(len(points) // 5, 1), 0)])
    return np.flatnonzero((distances > _FAR * usual) & (len(points) > 3) & (usual > 0))
