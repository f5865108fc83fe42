"""Splitting a triangulation until it follows a smooth model.

Each edge is tested at its middle, and halved there if it misses. Only what is new is tested again.
A triangle whose parts would fold is left as it is, and holds nothing else up.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array, horizontal, thinned
from ..basics.progress import SILENT, Progress
from ..coordinates.area import convex_hull, inside_hull
from ..coordinates.tin import Mesh, Tin, areas, from_lowest
from .meshing import DECIMALS, MOST_VERTICES, Moves, Rings, Triangulate, folds, unfolded

_AIM = 0.7  # of the tolerance, at the middles; inside a triangle a curved surface departs by a third more
_AT_CENTRE = 1.2  # times the aim
_THIN = 0.25  # a triangle's height against its longest edge
_MOST_SEEDS = 30_000  # common points as vertices, where a rough field has its cusps
_MOST_TURNS = 40  # each halves the edges that miss, so this is never what ends it
_SHORTEST = 0.01  # m; an edge that is not halved, since vertices are rounded
_TRIALS = 4000  # random places at which the finished mesh is measured


@dataclass(frozen=True, eq=False)
class Refined:
    tin: Tin
    reached: float  # m: the largest difference from the model that was measured
    folding: Array  # (k, 2) places where the model folds, and the mesh does not follow it


def refined(
    field: Moves, plane: Array, rings: Rings, tolerance: float, triangulate: Triangulate, progress: Progress = SILENT
) -> Refined:
    """A TIN within ``tolerance`` of ``field``, as far as ``MOST_VERTICES`` allows. ``plane`` are the common points."""
    seeds = np.unique(np.round(plane[thinned(len(plane), _MOST_SEEDS)], 3), axis=0)
    vertices, values = rings.with_points(seeds, field(seeds), field)
    odd = horizontal(values - np.median(values[: len(seeds)], axis=0))
    start, kept = unfolded(vertices, values, triangulate, np.where(np.arange(len(odd)) < len(seeds), odd, -1))
    mesh = _Growing(start, inside_hull(convex_hull(rings.full), start.source[start.triangles].mean(axis=1)))
    for turn in range(_MOST_TURNS):
        progress(1 - 0.7**turn)
        if not mesh.split(field, _AIM * tolerance):
            break
    tin = Tin(mesh.source, mesh.target, from_lowest(mesh.triangles))
    dropped, trials = np.delete(vertices, kept, axis=0), mesh.scattered()
    trials = np.vstack([trials, dropped])
    misses = horizontal(field(trials) - Mesh(tin.source, tin.triangles).interpolate(tin.target - tin.source, trials))
    folding = np.vstack([*mesh.folding, dropped[misses[_TRIALS:] > tolerance]])
    return Refined(tin, max(float(misses.max()), mesh.left), folding)


class _Growing:
    def __init__(self, tin: Tin, inside: Array) -> None:
        self.source, self.target, self.triangles, self.inside = tin.source, tin.target, tin.triangles, inside
        self.fresh, self.tested = inside.copy(), 0  # new triangles; and how many vertices had their edges tested
        self.left, self.folding = 0.0, list[Array]()  # the largest miss that stays, and where folding is the cause

    def split(self, field: Moves, aim: float) -> bool:
        """Halve the edges that miss by more than ``aim``. Gives whether any was."""
        count, ends = (
            len(self.source),
            np.sort(np.stack([self.triangles, self.triangles[:, [1, 2, 0]]], axis=2), axis=2),
        )
        keys, fresh = ends[:, :, 0] * count + ends[:, :, 1], np.flatnonzero(self.fresh)
        new = np.unique(keys[fresh][ends[fresh, :, 1] >= self.tested])
        source, target, misses = self._middles(field, new)
        forced = np.setdiff1d(self._forced(field, aim, keys[fresh], new[misses > aim]), new[misses > aim])
        chosen, order = misses > aim, np.argsort(np.concatenate([new[misses > aim], forced]))
        source, target, misses = (
            np.concatenate([tested[chosen], added])[order]
            for tested, added in zip((source, target, misses), self._middles(field, forced))
        )
        new = np.concatenate([new[chosen], forced])[order]
        lengths = horizontal(self.source[new // count] - self.source[new % count])
        wanted = np.flatnonzero(lengths > _SHORTEST)
        # The longest first, so that one wild corner cannot use up the vertices.
        wanted = np.sort(wanted[np.argsort(-lengths[wanted], kind="stable")[: max(MOST_VERTICES - count, 0)]])
        while len(wanted):
            at = np.minimum(np.searchsorted(new[wanted], keys), len(wanted) - 1)
            middles = np.where(new[wanted][at] == keys, count + at, -1)
            sources, targets = np.vstack([self.source, source[wanted]]), np.vstack([self.target, target[wanted]])
            parts, parents = _parts(self.triangles, middles, sources)
            folded = middles[parents[folds(sources[parts], targets[parts])]]
            if not len(folded):
                break
            refused = np.unique(folded[folded >= 0]) - count
            self.folding.append(source[wanted[refused]])
            wanted = np.delete(wanted, refused)
        self.left = max(self.left, float(np.delete(misses, wanted).max(initial=0)))
        if len(wanted):
            whole = (middles < 0).all(axis=1)
            self.source, self.target, self.tested = sources, targets, count
            self.triangles = np.vstack([self.triangles[whole], parts])
            self.fresh = np.concatenate([np.zeros(whole.sum(), dtype=bool), self.inside[parents]])
            self.inside = np.concatenate([self.inside[whole], self.inside[parents]])
        return bool(len(wanted))

    def _middles(self, field: Moves, edges: Array) -> tuple[Array, Array, Array]:
        """The middle of each edge, where the model sends it, and how far the edge is from that."""
        first, second = np.divmod(edges, len(self.source))
        source = np.round((self.source[first] + self.source[second]) / 2, DECIMALS)
        target = np.round(source + field(source), DECIMALS)
        return source, target, horizontal(target - (self.target[first] + self.target[second]) / 2)

    def _forced(self, field: Moves, aim: float, keys: Array, missing: Array) -> Array:
        """The longest edge of each new triangle that misses at its centre, or that would be cut into slivers.

        An edge can hit the model at its middle by chance, and miss it on both sides.
        """
        triangles, cut = self.triangles[self.fresh], np.isin(keys, missing).any(axis=1)
        corners = self.source[triangles]
        lengths, centres = horizontal(corners - corners[:, [1, 2, 0]]), corners[~cut].mean(axis=1)
        bad = cut & (areas(corners) < _THIN * lengths.max(axis=1) ** 2)
        bad[~cut] = horizontal(centres + field(centres) - self.target[triangles[~cut]].mean(axis=1)) > aim * _AT_CENTRE
        return keys[bad, np.argmax(lengths[bad], axis=1)]

    def scattered(self) -> Array:
        rng, corners = np.random.default_rng(0), self.source[self.triangles[self.inside]]
        return np.einsum(
            "ni,nik->nk", rng.dirichlet((2, 2, 2), _TRIALS), corners[rng.integers(len(corners), size=_TRIALS)]
        )


def _parts(triangles: Array, middles: Array, vertices: Array) -> tuple[Array, Array]:
    """The parts of the triangles that have a new vertex on an edge, and the triangle that each comes from.

    ``middles`` (m, 3) has that vertex for the edge from each corner to the next, or -1. The longest such
    edge is cut through to the far corner first, and then each half is cut likewise.
    """
    parents = np.flatnonzero((middles >= 0).any(axis=1))
    triangles, middles, done, origins = triangles[parents], middles[parents], [], []
    while len(parents):
        lengths = horizontal(vertices[triangles] - vertices[triangles[:, [1, 2, 0]]])
        turned = (np.argmax(np.where(middles >= 0, lengths, -1), axis=1)[:, None] + np.arange(3)) % 3
        (a, b, c), (ab, bc, ca) = (np.take_along_axis(rows, turned, axis=1).T for rows in (triangles, middles))
        none = np.full(len(a), -1)
        triangles = np.vstack([np.column_stack([a, ab, c]), np.column_stack([ab, b, c])])
        middles = np.vstack([np.column_stack([none, none, ca]), np.column_stack([none, bc, none])])
        parents, more = np.tile(parents, 2), (middles >= 0).any(axis=1)
        done.append(triangles[~more])
        origins.append(parents[~more])
        triangles, middles, parents = triangles[more], middles[more], parents[more]
    return np.vstack(done), np.concatenate(origins)
