"""Triangulations that carry a correction: through the points themselves, or refined until they follow a model.

Around the points lie three rings. The correction holds in full out to the first, fades linearly to
zero at the second, and is zero from there to the third, a far square.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array, horizontal, thinned
from ..basics.progress import SILENT, Progress
from ..coordinates.area import MARGIN, convex_hull, densified, inside_hull, widened
from ..coordinates.tin import Mesh, Tin, areas, barycentric

Triangulate = Callable[[Array], Array]  # Delaunay: distinct points (n, 2) to rows of three indices
Field = Callable[[Array], Array]
MOST_VERTICES = 100_000  # older PROJ reads no tinshift file above 10 MB
_DECIMALS = 5  # of a metre: a tenth of what counts as exact, in a short file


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

    def with_points(self, plane: Array, values: Array, field: Field) -> tuple[Array, Array]:
        """Vertices and their corrections: ``plane`` first, then the rings."""
        outer = np.vstack([self.zero, self.frame])
        return np.vstack([plane, self.full, outer]), np.vstack([values, field(self.full), np.zeros_like(outer)])


def default_tolerance(error: float) -> float:
    """A twentieth of a model's error, which adds a thousandth to it; at least a millimetre."""
    return max(float(f"{error / 20:.1g}"), 0.001)


def unfolded(vertices: Array, values: Array, triangulate: Triangulate, blame: Array) -> tuple[Tin, Array]:
    """The TIN, and the vertices that it kept. Of a triangle that would fold, the corner most to ``blame`` goes."""
    source, target = np.round(vertices, _DECIMALS), np.round(vertices + values, _DECIMALS)
    order = np.argsort(blame, kind="stable")
    cells = np.round(source[order] - source[0], 3)
    kept = np.sort(order[np.unique(cells[:, 0] + 1j * cells[:, 1], return_index=True)[1]])
    while True:
        triangles = _triangles(source[kept], triangulate)
        before, after = areas(source[kept][triangles]), areas(target[kept][triangles])
        folded = triangles[(after < 0.1 * before) | (after > 10 * before) | (before <= 0)]
        if not len(folded):
            return Tin(source[kept], target[kept], triangles), kept
        kept = np.delete(kept, folded[np.arange(len(folded)), np.argmax(blame[kept][folded], axis=1)])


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


def refined(
    field: Field, plane: Array, rings: Rings, tolerance: float, triangulate: Triangulate, progress: Progress = SILENT
) -> tuple[Tin, float]:
    """A TIN within ``tolerance`` of ``field``, as far as ``MOST_VERTICES`` allows, and the largest difference measured.

    It is tested where it is most likely wrong: at the data points ``plane``, the middles of its
    edges and the centres of its triangles.
    """
    known = _Remembered(field)
    seeds = _distinct(np.round(plane[thinned(len(plane), 3000)], 3))
    vertices, values = rings.with_points(seeds, known(seeds), known)
    fixed = np.arange(len(vertices)) >= len(seeds)
    full, aim = convex_hull(rings.full), 0.75 * tolerance
    for turn in range(40):
        progress(1 - 0.75**turn)
        tin, kept = unfolded(vertices, values, triangulate, np.where(fixed, -1, np.arange(len(vertices))))
        vertices, values, fixed = vertices[kept], values[kept], fixed[kept]
        corners = vertices[tin.triangles]
        inside = tin.triangles[inside_hull(full, corners.mean(axis=1))]
        shares = np.array([[0.5, 0.5, 0], [0, 0.5, 0.5], [0.5, 0, 0.5], [1 / 3, 1 / 3, 1 / 3]])
        probes = np.round(shares @ vertices[inside], 3)
        misses = horizontal(known(probes.reshape(-1, 2)).reshape(probes.shape) - shares @ values[inside])
        worst = (np.arange(len(inside)), np.argmax(misses, axis=1))
        mesh = Mesh(tin.source, tin.triangles)
        probes = np.vstack([probes[worst], np.round(plane, 3)])
        misses = np.concatenate(
            [misses[worst], horizontal(known(probes[len(inside) :]) - mesh.interpolate(values, plane))]
        )
        if misses.max() <= aim:
            trials = np.round(_scattered(vertices[inside]), 3)
            probes = np.vstack([probes, trials])
            misses = np.concatenate([misses, horizontal(known(trials) - mesh.interpolate(values, trials))])
            if misses.max() <= tolerance:
                break
        room = MOST_VERTICES - len(vertices)
        if room <= 0:
            break
        # The worst first, so that a limited number of vertices is spent well.
        wanted = np.argsort(-misses)[: min(int(np.sum(misses > max(aim, misses.max() / 30))), max(room // 2, 2000))]
        added = _distinct(probes[wanted])
        vertices, values = np.vstack([vertices, added]), np.vstack([values, known(added)])
        fixed = np.concatenate([fixed, np.zeros(len(added), dtype=bool)])
    return tin, float(misses.max())


class _Remembered:
    """A field that is evaluated only once at each place."""

    def __init__(self, field: Field) -> None:
        self._field, self._places, self._values = field, np.empty(0, dtype=complex), np.empty((0, 2))

    def __call__(self, plane: Array) -> Array:
        places, back = np.unique(plane[:, 0] + 1j * plane[:, 1], return_inverse=True)
        found = np.searchsorted(self._places, places)
        new = np.append(self._places, np.inf)[found] != places
        if new.any():
            values = self._field(np.column_stack([places.real, places.imag])[new])
            self._places = np.insert(self._places, found[new], places[new])
            self._values = np.insert(self._values, found[new], values, axis=0)
        return self._values[np.searchsorted(self._places, places)][back]


def _triangles(vertices: Array, triangulate: Triangulate) -> Array:
    """Anticlockwise."""
    triangles = np.asarray(triangulate(vertices - np.median(vertices, axis=0)), dtype=np.int64)
    return np.where(areas(vertices[triangles])[:, None] < 0, triangles[:, ::-1], triangles)


def _scattered(corners: Array) -> Array:
    """Random points in triangles (m, 3, 2), a few in each."""
    rng = np.random.default_rng(0)
    chosen = np.arange(max(len(corners), 30_000)) % len(corners)
    return np.einsum("ni,nik->nk", rng.dirichlet((2, 2, 2), len(chosen)), corners[chosen])


def _distinct(plane: Array) -> Array:
    return plane[np.unique(plane[:, 0] + 1j * plane[:, 1], return_index=True)[1]]
