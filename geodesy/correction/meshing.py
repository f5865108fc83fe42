"""Triangulations that carry a correction.

Around the points lie three rings. The correction holds in full out to the first, fades linearly to
zero at the second, and is zero from there to the third, a far square.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array, horizontal
from ..coordinates.area import MARGIN, convex_hull, densified, widened
from ..coordinates.tin import Tin, areas, barycentric, from_lowest

Triangulate = Callable[[Array], Array]  # Delaunay: distinct points (n, 2) to rows of three indices
Moves = Callable[[Array], Array]
MOST_VERTICES = 100_000  # older PROJ reads no tinshift file above 10 MB
DECIMALS = 5  # of a metre: a tenth of what counts as exact, in a short file


@dataclass(frozen=True, eq=False)
class Rings:
    full: Array
    zero: Array
    frame: Array
    margin: float  # m, over which the correction fades
    reach: float  # m, from the centre to the frame

    @classmethod
    def around(cls, plane: Array, spacing: float, margin: float | None = None) -> Rings:
        hull = convex_hull(plane)
        extent = float(horizontal(np.ptp(hull, axis=0)))
        near = max(1.05 * MARGIN * extent, min(spacing, 0.25 * extent), 1.1)  # beyond the area of validity
        margin = margin or 0.25 * extent
        full, zero = widened(hull, near), widened(hull, near + margin)
        reach = float(np.ceil(max(min(10 * extent, 2_000_000), 50_000, extent + 3 * margin) / 1000) * 1000)
        frame = np.round(hull.mean(axis=0)) + reach * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
        # Sides this short are sure to be edges of the triangulation.
        rings = [
            densified(ring, max(side, extent / 2000)) for ring, side in ((full, min(near, margin)), (zero, margin))
        ]
        return cls(np.round(rings[0], 3), np.round(rings[1], 3), frame, margin, reach)

    def with_points(self, plane: Array, values: Array, field: Moves) -> tuple[Array, Array]:
        """Vertices and their corrections: ``plane`` first, then the rings."""
        outer = np.vstack([self.zero, self.frame])
        return np.vstack([plane, self.full, outer]), np.vstack([values, field(self.full), np.zeros_like(outer)])


def default_tolerance(error: float) -> float:
    """A tenth of a model's error, which adds at most half a per cent to it; at least a millimetre."""
    return max(float(f"{error / 10:.1g}"), 0.001)


def unfolded(vertices: Array, values: Array, triangulate: Triangulate, blame: Array) -> tuple[Tin, Array]:
    """The TIN, and the vertices that it kept. Of a triangle that would fold, the corner most to ``blame`` goes."""
    source, target = np.round(vertices, DECIMALS), np.round(vertices + values, DECIMALS)
    order = np.argsort(blame, kind="stable")
    cells = np.round(source[order] - source[0], 3)
    kept = np.sort(order[np.unique(cells[:, 0] + 1j * cells[:, 1], return_index=True)[1]])
    while True:
        triangles = _triangles(source[kept], triangulate)
        folded = triangles[folds(source[kept][triangles], target[kept][triangles])]
        if not len(folded):
            return Tin(source[kept], target[kept], from_lowest(triangles)), kept
        kept = np.delete(kept, folded[np.arange(len(folded)), np.argmax(blame[kept][folded], axis=1)])


def folds(source: Array, target: Array) -> Array:
    """Which triangles (m, 3, 2) turn over, or change their area tenfold."""
    before, after = areas(source), areas(target)
    return (after < 0.1 * before) | (after > 10 * before) | (before <= 0)


def tin_left_out(tin: Tin, count: int) -> Array:
    """The leave-one-out errors of the first ``count`` vertices; NaN where the later ones would have a say.

    Without a point, its neighbours are triangulated anew. Of their triangles that hold it, the
    Delaunay one is that whose corners are nearest by their weighted squared distances.
    """
    edges = np.vstack([tin.triangles[:, pair] for pair in ([0, 1], [1, 2], [2, 0])])
    edges = edges[np.argsort(edges[:, 0], kind="stable")]
    degrees = np.bincount(edges[:, 0], minlength=count)[:count]
    values, errors = tin.target - tin.source, np.full((count, 2), np.nan)
    for degree in np.unique(degrees[(degrees >= 3) & (degrees <= 20)]).tolist():
        chosen, triples = np.flatnonzero(degrees == degree), np.array(list(itertools.combinations(range(degree), 3)))
        corners = edges[(np.cumsum(degrees) - degrees)[chosen, None] + np.arange(degree), 1][:, triples]
        offsets = tin.source[corners] - tin.source[chosen, None, None]
        with np.errstate(all="ignore"):
            weights = barycentric(offsets, np.zeros(2))
            costs = np.where(
                (weights >= -1e-9).all(axis=2), np.sum(weights * np.sum(offsets**2, axis=3), axis=2), np.inf
            )
        best = (np.arange(len(chosen)), np.argmin(np.nan_to_num(costs, nan=np.inf, posinf=np.inf), axis=1))
        found = np.einsum("ni,nik->nk", weights[best], values[corners[best]]) - values[chosen]
        errors[chosen] = np.where((corners[best] < count).all(axis=1, keepdims=True), found, np.nan)
    return errors


def _triangles(vertices: Array, triangulate: Triangulate) -> Array:
    """Anticlockwise."""
    triangles = np.asarray(triangulate(vertices - np.median(vertices, axis=0)), dtype=np.int64)
    return np.where(areas(vertices[triangles])[:, None] < 0, triangles[:, ::-1], triangles)
