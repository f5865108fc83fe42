"""Nearest neighbours in the plane, exactly, with numpy alone."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Array

_LEAF = 48  # points; enough for numpy's work to outweigh Python's


def cells(plane: Array, size: int) -> list[Array]:
    """The points' indices in compact groups of at most ``size``: the leaves of a k-d tree."""
    waiting, done = [np.arange(len(plane))], []
    while waiting:
        members = waiting.pop()
        if len(members) <= size:
            done.append(members)
            continue
        points = plane[members]
        half = len(members) // 2
        order = np.argpartition(points[:, int(np.argmax(np.ptp(points, axis=0)))], half)
        waiting += [members[order[half:]], members[order[:half]]]
    return done


class Neighbours:
    """An index of points (n, 2)."""

    def __init__(self, plane: Array) -> None:
        self.plane = plane
        self._leaves = cells(plane, _LEAF if len(plane) < 100_000 else 4 * _LEAF)
        self._sizes = np.array([len(leaf) for leaf in self._leaves])
        ordered, starts = plane[np.concatenate(self._leaves)], np.cumsum(self._sizes) - self._sizes
        self._low, self._high = np.minimum.reduceat(ordered, starts), np.maximum.reduceat(ordered, starts)

    def nearest(self, queries: Array, count: int) -> tuple[Array, Array]:
        """The indices and distances (m, count) of the points nearest to each query, nearest first."""
        count = min(count, len(self.plane))
        indices, distances = np.empty((len(queries), count), dtype=int), np.empty((len(queries), count))
        size = int(np.clip(2 * _LEAF * len(queries) // len(self.plane), 1, 2 * _LEAF))
        for group in cells(queries, size) if len(queries) else []:
            asked = queries[group]
            gaps = np.maximum(np.maximum(self._low - asked.max(axis=0), asked.min(axis=0) - self._high), 0)
            gap = np.hypot(gaps[:, 0], gaps[:, 1])
            order = np.argsort(gap)
            enough = int(np.searchsorted(np.cumsum(self._sizes[order]), count)) + 1
            first = max(enough, int(np.sum(gap == 0)))
            found = self._among(order[:first], asked, count)
            needed = int(np.sum(gap < found[1].max()))
            indices[group], distances[group] = self._among(order[:needed], asked, count) if needed > first else found
        return indices, distances

    def others(self, members: Array, count: int) -> tuple[Array, Array]:
        """As ``nearest``, for points of the index itself, each left out of its own answer."""
        indices, distances = self.nearest(self.plane[members], count + 1)
        order = np.argsort(indices == members[:, None], axis=1, kind="stable")[:, :-1]
        return np.take_along_axis(indices, order, 1), np.take_along_axis(distances, order, 1)

    def _among(self, leaves: Array, asked: Array, count: int) -> tuple[Array, Array]:
        members = np.concatenate([self._leaves[leaf] for leaf in leaves])
        east, north = self.plane[members].T
        squares = (asked[:, :1] - east) ** 2 + (asked[:, 1:] - north) ** 2
        best = np.argpartition(squares, count - 1, axis=1)[:, :count]
        squares = np.take_along_axis(squares, best, 1)
        order = np.argsort(squares, axis=1)
        return members[np.take_along_axis(best, order, 1)], np.sqrt(np.take_along_axis(squares, order, 1))


def spread_out(plane: Array, count: int) -> Array:
    """The indices of at most ``count`` points, each the farthest from those before it."""
    chosen, gaps = [], np.sum((plane - plane.mean(axis=0)) ** 2, axis=1)
    for _ in range(min(count, len(plane))):
        chosen.append(int(np.argmax(gaps)))
        squares = np.sum((plane - plane[chosen[-1]]) ** 2, axis=1)
        gaps = np.minimum(gaps, squares) if len(chosen) > 1 else squares
    return np.unique(chosen)
