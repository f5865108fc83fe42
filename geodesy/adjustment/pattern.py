"""Whether neighbouring residuals point the same way, as they do in a distorted network."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Array, thinned
from .neighbours import Neighbours

_NEIGHBOURS = 4  # about the first ring round a point
_FEWEST = 8  # with fewer, half of all points are neighbours
_SAMPLE = 3000  # enough to tell a noticeable correlation from chance
_SIGNIFICANT = 2.33  # standard deviations: one false alarm in a hundred
_NOTICEABLE = 0.15  # a weaker one is significant in large sets, but not worth correcting


def likeness(plan: Array, residuals: Array) -> float:
    """Moran's (1950) correlation of each residual with its neighbours', or 0 where it may be chance."""
    if len(plan) < _FEWEST:
        return 0.0
    chosen = thinned(len(plan), _SAMPLE)
    plan, vectors = plan[chosen], residuals[chosen]
    sizes = np.linalg.norm(vectors, axis=1)
    limit = 2 * float(np.median(sizes))
    if limit == 0:
        return 0.0
    vectors = vectors / np.maximum(sizes, limit)[:, None]  # so that no blunder counts for more than its share
    vectors = vectors - vectors.mean(axis=0)
    members = np.arange(len(plan))
    near, _ = Neighbours(plan).others(members, _NEIGHBOURS)
    spread = vectors.T @ vectors / len(plan)
    if np.trace(spread) < 1e-12:
        return 0.0
    total = float(np.einsum("ni,nki->", vectors, vectors[near]))
    mutual = int(np.sum(near[near] == members[:, None, None]))
    expected = -near.size * np.trace(spread) / (len(plan) - 1)
    deviation = np.sqrt((near.size + mutual) * np.sum(spread**2) * (1 - _NEIGHBOURS / (len(plan) - 1)))
    correlation = float(total / near.size / np.trace(spread))
    return correlation if total - expected > _SIGNIFICANT * deviation and correlation > _NOTICEABLE else 0.0


def local_trend(plan: Array, values: Array, places: Array, near: Array) -> Array:
    """``values`` (n, k) at ``places`` (m, 2), each from a plane through the points that ``near`` (m, j) lists."""
    offsets = plan[near] - places[:, None]
    offsets = offsets / np.maximum(np.sqrt(np.mean(offsets**2, axis=(1, 2), keepdims=True)), 1e-9)
    design = np.concatenate([np.ones((*near.shape, 1)), offsets], axis=2)
    weighted = (design / (0.2 + np.sum(offsets**2, axis=2, keepdims=True))).transpose(0, 2, 1)
    damping = np.diag([0, 0.05, 0.05])  # neighbours in a row say nothing of the slope across it
    return np.linalg.solve(weighted @ design + damping, weighted @ values[near])[:, 0]
