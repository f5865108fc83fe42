"""Pairing two point sets by their shapes alone, at unknown shift, rotation and scale.

Small triangles of neighbours with the same shape suggest a similarity. Each suggestion is judged by
how unlikely its agreement would be by chance (Desolneux, Moisan and Morel 2000), so no tolerance
has to be given. The best grow over the whole set, and one must win clearly.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..adjustment.neighbours import Neighbours
from ..basics.arrays import Array, best_factor, from_complex, thinned, to_complex
from ..basics.errors import DatumFitError
from ..basics.progress import SILENT, Progress
from ..basics.text import tr
from .by_id import Pairs

MOST_POINTS = 5_000  # time and memory grow faster than their number
_FEWEST = 4  # any two pairs agree, and one more often does by chance
_SUGGESTIONS = 6000  # pairs of like triangles that are tried, the most alike first
_GROWN = 40  # of those, the most that are grown to a whole match, which is the slow step
_CONVINCING = math.log(1e-3)  # the expected number of matches this good in unrelated sets
_NOISE = 1e-7  # of the points' spacing; agreement closer than this counts no more


@dataclass(frozen=True, eq=False)
class _Match:
    partners: Array  # for each point of the first set, its place in the second, or -1
    chance: float  # logarithm

    @property
    def count(self) -> int:
        return int(np.sum(self.partners >= 0))


def match_shapes(local: Array, reference: Array, progress: Progress = SILENT) -> Pairs:
    """The pairs among plane points (n, 2) and (m, 2). Refuses a match that is ambiguous or may be chance."""
    if not _FEWEST <= min(len(local), len(reference)) <= max(len(local), len(reference)) <= MOST_POINTS:
        text = tr(
            "Matching by position takes {fewest} to {most} points in each layer, and these have {local} and "
            "{reference}. Choose the id fields instead."
        )
        raise DatumFitError(text.format(fewest=_FEWEST, most=MOST_POINTS, local=len(local), reference=len(reference)))
    first, second = _Set(local), _Set(reference)
    matches = _matches(first, second, progress.part(0, 0.5))
    mirrored = _matches(_Set(local[:, ::-1]), second, progress.part(0.5, 1))
    if not matches and not mirrored:
        text = tr(
            "The two layers could not be matched by position: no shift, rotation and scale makes enough of their "
            "points agree. Choose the id fields, or give a key table."
        )
        raise DatumFitError(text)
    best, *rivals = sorted(matches + mirrored, key=lambda match: match.chance)
    for rival in rivals:
        if (
            rival.chance < 0.75 * best.chance
            and np.sum((rival.partners == best.partners) & (best.partners >= 0)) < best.count / 2
        ):
            text = tr(
                "Matching by position is ambiguous: the points form a regular or symmetric pattern, in which "
                "{first} points agree one way and {second} another. Choose the id fields."
            )
            raise DatumFitError(text.format(first=best.count, second=rival.count))
    if best in mirrored:
        text = tr(
            "The layers match only as mirror images: east and north are swapped. Change the setting 'The local "
            "layer has north first' (SWAP_LOCAL)."
        )
        raise DatumFitError(text)
    return [(place, partner) for place, partner in enumerate(best.partners.tolist()) if partner >= 0]


class _Set:
    def __init__(self, plane: Array) -> None:
        plane = plane - np.median(plane, axis=0)
        self.points, self.index = to_complex(plane), Neighbours(plane)
        self.near, distances = self.index.others(np.arange(len(plane)), 40)
        rank = min(4, len(plane) - 1)
        # The radius within which one point is expected by chance, around each point.
        self.room = np.maximum(distances[:, rank - 1] / math.sqrt(rank), 1e-12)

    def triangles(self, corners: Array, neighbours: int) -> tuple[Array, Array]:
        """Corners (t, 3), each with two of its neighbours, and the shapes: the shorter side over the longer."""
        short, long = np.triu_indices(min(neighbours, self.near.shape[1]), 1)
        near = self.near[corners]
        triples = np.stack(np.broadcast_arrays(corners[:, None], near[:, long], near[:, short]), axis=-1).reshape(-1, 3)
        corner, far, close = self.points[triples].T
        with np.errstate(all="ignore"):
            shapes = (close - corner) / (far - corner)
        sound = np.abs(shapes) > 0.02
        return triples[sound], shapes[sound]


def _matches(first: _Set, second: _Set, progress: Progress) -> list[_Match]:
    """The convincing matches that differ from each other."""
    mine, my_shapes = first.triangles(thinned(len(first.points), 400), 8)
    theirs, their_shapes = second.triangles(np.arange(len(second.points)), 12)
    if not len(mine) or not len(theirs):
        return []
    partners, gaps = Neighbours(from_complex(their_shapes)).nearest(from_complex(my_shapes), 4)
    progress(0.3)
    rows, columns = np.unravel_index(np.argsort(gaps, axis=None, kind="stable")[:_SUGGESTIONS], gaps.shape)
    mine, theirs = mine[rows], theirs[partners[rows, columns]]
    factors = np.divide(*(side.points[t[:, 1]] - side.points[t[:, 0]] for side, t in ((second, theirs), (first, mine))))
    chances = np.concatenate(
        [
            _local_chances(first, second, mine[part], theirs[part], factors[part])
            for part in np.array_split(np.arange(len(mine)), 1 + len(mine) // 1000)
        ]
    )
    progress(0.5)
    matches: list[_Match] = []
    grown = 0
    for seed in np.argsort(chances, kind="stable")[: 50 * _GROWN]:
        if any(np.array_equal(match.partners[mine[seed, :2]], theirs[seed, :2]) for match in matches):
            continue
        grown += 1
        progress(0.5 + 0.5 * grown / _GROWN)
        if grown > _GROWN or (matches and chances[seed] > chances.min() / 4 and grown > 8):
            break
        match = _grown(first, second, mine[seed], theirs[seed])
        if match.chance < _CONVINCING:
            matches.append(match)
    return matches


def _local_chances(first: _Set, second: _Set, mine: Array, theirs: Array, factors: Array) -> Array:
    """How well each suggestion predicts the other points around its triangle."""
    around = first.near[mine[:, 0], :20]
    moved = factors[:, None] * (first.points[around] - first.points[mine[:, :1]]) + second.points[theirs[:, :1]]
    gaps = np.abs(moved[:, :, None] - second.points[second.near[theirs[:, 0]]][:, None]).min(axis=2)
    gaps[around == mine[:, 1:2]] = np.inf  # that point defines the suggestion
    room = np.minimum(second.room[theirs[:, :1]], np.abs(factors[:, None]) * first.room[mine[:, :1]])
    return _chances(np.sort(gaps / room, axis=1)).min(axis=1)


def _grown(first: _Set, second: _Set, mine: Array, theirs: Array) -> _Match:
    """Fit to the pairs, pair all points anew, and repeat."""
    match = _Match(np.full(len(first.points), -1), math.inf)
    trials = math.log(len(first.points) ** 2 * len(second.points) ** 2)
    for _ in range(12):
        source, target = first.points[mine], second.points[theirs]
        factor = best_factor(source, target)
        moved = target.mean() + factor * (first.points - source.mean())
        nearest, gaps = second.index.nearest(from_complex(moved), 2)
        relative = gaps[:, 0] / np.maximum(np.minimum(second.room[nearest[:, 0]], abs(factor) * first.room), 1e-12)
        order = np.argsort(relative, kind="stable")
        order = order[np.sort(np.unique(nearest[order, 0], return_index=True)[1])]  # one partner each
        if len(order) < _FEWEST:
            break
        chances = _chances(relative[order][2:])  # any two pairs can be made to agree
        best = int(np.argmin(chances))
        if not chances[best] + trials < match.chance - 0.5:
            break
        mine = order[: best + 3]
        theirs = nearest[mine, 0]
        # The least likely agreement leaves out the tail of the noise, so the final tolerance is wider.
        worst, room = float(gaps[mine, 0].max()), second.room[nearest[:, 0]]
        within = gaps[:, 0] <= np.clip(np.maximum(3 * worst, 0.002 * room), 0, np.maximum(worst, 0.2 * room))
        # A point with two candidates, or a candidate wanted by two points, is left unpaired.
        wanted = np.bincount(nearest[within, 0], minlength=len(second.points))
        clear = within & (gaps[:, 1] > np.maximum(worst, 2 * gaps[:, 0])) & (wanted[nearest[:, 0]] == 1)
        match = _Match(np.where(clear, nearest[:, 0], -1), float(chances[best] + trials))
    return match


def _chances(gaps: Array) -> Array:
    """For sorted gaps, in units of the room around a point: the log of the chance that j are as small as the jth."""
    count = gaps.shape[-1]
    hits = np.arange(1, count + 1)
    choices = np.cumsum(np.log((count - hits + 1) / hits))
    return choices + 2 * hits * np.log(np.clip(gaps, _NOISE, 1))
