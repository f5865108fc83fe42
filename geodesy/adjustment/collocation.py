"""Robust least-squares collocation of misfit vectors, for any number of points.

A point that its neighbours contradict gets more noise. Large sets are cut into overlapping patches
whose results are blended, so time grows linearly. Nothing depends on the order of the points.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..basics.arrays import Array, from_complex, horizontal, thinned, to_complex
from ..basics.progress import SILENT, Progress
from .covariance import FLOOR, Sample, Setting, localised, weighed
from .forecast import Forecast
from .kriging import SILENCED, Blend, Solved
from .neighbours import Neighbours, spread_out
from .patchiness import Patchiness

BLUNDER = 8.0  # the surprise beyond which a point is wrong, and not merely poor
ONE_PATCH = 160  # points; a patch costs their cube
_CORE, _RIM, _ANCHORS = 70, 130, 16  # a patch's own points, those with its neighbours, and far ones that steady it
_TUNING_PATCHES = 4  # at most, and no more than hold each point once; 550 points are plenty for three settings
_PATIENCE = 4.0  # the surprise beyond which a point is distrusted; Finland does worse below, and Rhode Island above
_FAR_OFF = 4.0  # times the median error; noise alone gets there once in 65,000
_REWEIGHTINGS = 4  # at most; they end when no variance changes by a tenth
_FEWEST_TO_DOUBT = 8  # points; among fewer, none can be outvoted


class Collocation:
    """``values`` (n, 2) at ``plane`` (n, 2), both in metres.

    The ``doubted`` points have no say. With ``real``, the points are first judged by their neighbours
    instead, and only those that it marks are beyond doubt. Heights are one of two ``components``, the north one.
    """

    def __init__(
        self,
        plane: Array,
        values: Array,
        *,
        doubted: Array | bool = False,
        real: Array | None = None,
        affine: bool = False,
        components: int = 2,
        progress: Progress = SILENT,
    ) -> None:
        order = np.lexsort((*values.T, *plane.T))
        plane, doubted = plane[order], np.broadcast_to(doubted, len(order))[order]
        self._centre = plane[~doubted].mean(axis=0)
        self._size = max(float(np.sqrt(2 * np.mean(horizontal(plane[~doubted] - self._centre) ** 2))), 1e-3)
        scaled = self._scaled(plane)
        distances = Neighbours(scaled).others(thinned(len(plane), 2000), 4)[1][:, -1]
        spacing = min(max(float(np.median(distances)), 2 / len(plane)), 1.0)
        self.spacing = spacing * self._size  # m

        anchors = np.flatnonzero(~doubted)[spread_out(scaled[~doubted], _ANCHORS)]
        whole = Sample(to_complex(scaled), to_complex(values[order]), affine, components)
        patches = [_Patch.around(whole, doubted, anchors, *tile) for tile in _tiles(scaled)]
        if real is not None and len(plane) >= _FEWEST_TO_DOUBT:
            patches = _judged(patches, real[order], spacing, progress.part(0, 0.4))
        self.settings = _tuned(patches, spacing, progress.part(0.4, 0.9))

        self.left_out = np.empty_like(values)  # predicted from the others, minus given
        self.surprise = np.empty(len(values))  # that error against what is usual around the point
        self._patches, self._blends = patches, []
        self._local = [
            self.settings if len(patches) == 1 else [localised(self.settings[0], one.trusted)] for one in patches
        ]
        for patch, settings in zip(patches, self._local):
            progress(0.9)
            solutions, own = patch.solutions(settings), order[patch.members[patch.own]]
            errors = np.sum([one.setting.weight * one.left_out[0] for one in solutions], axis=0)
            self.left_out[own], self.surprise[own] = from_complex(errors[patch.own]), patch.surprise[patch.own]
            self._blends.append(Blend(solutions))

    def __call__(self, plane: Array) -> Array:
        scaled = self._scaled(plane)
        order = np.argsort(scaled[:, 0])
        east = scaled[order, 0]
        total, weights = np.zeros(len(plane), dtype=complex), np.zeros(len(plane))
        for patch, blend in zip(self._patches, self._blends):
            start, end = np.searchsorted(east, [patch.low[0] - patch.overlap, patch.high[0] + patch.overlap])
            near = order[start:end]
            share = 1 - _gaps(scaled[near], patch.low, patch.high) / patch.overlap
            near, share = near[share > 0], share[share > 0]
            weight = share**2 * (3 - 2 * share)
            total[near] += weight * blend(to_complex(scaled[near]))
            weights[near] += weight
        return from_complex(total / weights)

    @property
    def signal(self) -> float:
        """How likely it is that there is more than noise."""
        return sum(setting.weight for setting in self.settings if setting.has_signal)

    def forecast(self, plane: Array) -> Forecast:
        scaled, shape = self._scaled(plane), (len(self.settings), len(plane))
        means, variances, gains = np.zeros(shape, dtype=complex), np.zeros(shape), np.zeros(len(plane))
        degrees, tails = 0, list[Array]()
        for patch, settings in zip(self._patches, self._local):
            here = np.flatnonzero(((scaled >= patch.low) & (scaled < patch.high)).all(axis=1))
            if not len(here):
                continue
            places, solutions = to_complex(scaled[here]), patch.solutions(settings)
            poor = Patchiness.of(solutions[0])
            for row, one in enumerate(solutions):
                means[row, here], variances[row, here] = one.predicted(places), poor.widened(one.variances(places))
            some = thinned(len(here), 400)
            gains[here[some]] = sum(one.setting.weight * one.gains(places[some]) for one in solutions[:3])
            degrees, tails = max(degrees, solutions[0].degrees), [*tails, poor.tail]
        weights = np.array([setting.weight for setting in self.settings])
        return Forecast(
            weights, means, variances, degrees, gains, np.concatenate(tails), self._patches[0].sample.components
        )

    def _scaled(self, plane: Array) -> Array:
        return (plane - self._centre) / self._size


@dataclass(frozen=True, eq=False)
class _Patch:
    """The points of one tile, those nearest to it, and the anchors."""

    sample: Sample
    members: Array
    own: Array  # which of them lie in the tile
    low: Array
    high: Array
    overlap: float
    distrust: Array  # each one's added variance, in square metres; infinite where it has no say
    surprise: Array

    @classmethod
    def around(cls, whole: Sample, doubted: Array, anchors: Array, core: Array, low: Array, high: Array) -> _Patch:
        gaps = _gaps(from_complex(whole.places), low, high)
        gaps[core] = -1
        count = max(len(core), min(_RIM, len(gaps)))
        near = np.argpartition(gaps, count - 1)[:count]
        members, overlap = np.union1d(near, anchors), max(float(gaps[near].max()) / 2, 1e-6)
        distrust = np.where(doubted[members], np.inf, 0)
        return cls(
            whole.part(members), members, gaps[members] < 0, low, high, overlap, distrust, np.zeros(len(members))
        )

    @property
    def neighbours(self) -> Array:
        """For each point, itself and the 20 nearest."""
        return np.argsort(np.abs(np.subtract.outer(self.sample.places, self.sample.places)), kind="stable")[:, :21]

    @property
    def trusted(self) -> Sample:
        return self.sample.part(self.distrust == 0)

    @property
    def roughness(self) -> float:
        values = self.sample.values[self.own & (self.distrust == 0)]
        return float(np.var(values)) if len(values) else 0.0

    def solutions(self, settings: list[Setting]) -> list[Solved]:
        if not np.any((self.distrust > 0) & np.isfinite(self.distrust)):
            return [Solved(self.sample, setting, np.minimum(self.distrust, SILENCED)) for setting in settings]
        plain = (Solved(self.sample, setting, np.where(self.distrust > 0, SILENCED, 0)) for setting in settings)
        return [replace(one, extra=np.minimum(self.distrust / one.variance, SILENCED)) for one in plain]

    def without_gross(self, real: Array) -> _Patch:
        """Silence the points that are far from their neighbours' median, before any model is tuned on them."""
        values = from_complex(self.sample.values)
        apart = horizontal(values - np.median(values[self.neighbours[:, :7]], axis=1))
        usual = max(float(np.median(apart[apart > 0])) if apart.any() else 0, FLOOR)
        gross = ((apart > 10 * usual) | np.isinf(self.distrust)) & ~real[self.members]
        return replace(self, distrust=np.where(gross, np.inf, 0))

    def reweighted(self, setting: Setting, real: Array) -> _Patch:
        """Give more noise to the points that their neighbours contradict, until that settles."""
        extra, near, vouched = np.minimum(self.distrust, SILENCED), self.neighbours, real[self.members]
        for _ in range(_REWEIGHTINGS):
            solved = Solved(self.sample, setting, extra)
            errors, cofactors = solved.left_out
            sizes = np.maximum(np.abs(errors), FLOOR) / np.sqrt(cofactors)
            vouched = vouched | borne_out(from_complex(errors), sizes > _FAR_OFF * np.median(sizes), near[:, 1:7])
            usual = np.maximum(np.median(sizes[near], axis=1), np.median(sizes))
            surprise = np.where(vouched | (np.abs(errors) < 20 * FLOOR), 0, sizes / usual)
            wanted = np.where(surprise > BLUNDER, SILENCED, cofactors * np.maximum((surprise / _PATIENCE) ** 2 - 1, 0))
            if np.allclose(wanted + cofactors, extra + cofactors, rtol=0.1, atol=0):
                break
            extra = wanted
        return replace(self, distrust=np.where(surprise > BLUNDER, np.inf, wanted * solved.variance), surprise=surprise)


def borne_out(errors: Array, far: Array, near: Array) -> Array:
    """The ``far`` points of which two neighbours are far off too, in the same direction: local distortion."""
    lengths = np.maximum(horizontal(errors), FLOOR)
    along = np.einsum("nki,ni->nk", errors[near], errors / lengths[:, None])
    alike = (along > 0.85 * lengths[near]) & (along > 0.2 * lengths[:, None]) & (along < 20 * lengths[:, None])
    return far & (np.sum(alike & far[near], axis=1) >= 2)


def _judged(patches: list[_Patch], real: Array, spacing: float, progress: Progress) -> list[_Patch]:
    """With a rough setting, which is enough to tell who disagrees."""
    patches = [patch.without_gross(real) for patch in patches]
    rough = _tuned(patches, spacing, progress, quick=True)[0]
    return [patch.reweighted(rough, real) for patch in patches]


def _tuned(patches: list[_Patch], spacing: float, progress: Progress, quick: bool = False) -> list[Setting]:
    """On patches from the calmest to the roughest."""
    ranked = sorted(patches, key=lambda patch: patch.roughness)
    count = min(max(sum(int(patch.own.sum()) for patch in patches) // _RIM, 2), _TUNING_PATCHES)
    samples = [ranked[at].trusted for at in np.unique(np.linspace(0, len(ranked) - 1, count).astype(int))]
    return weighed(samples, spacing, progress, quick)


def _tiles(plane: Array) -> list[tuple[Array, Array, Array]]:
    """Rectangles that cover the whole plane, each with its points and its lower and upper corner."""
    waiting, done = [(np.arange(len(plane)), np.full(2, -np.inf), np.full(2, np.inf))], []
    while waiting:
        members, low, high = waiting.pop()
        if len(members) <= _CORE or len(plane) <= ONE_PATCH:
            done.append((members, low, high))
            continue
        axis = int(np.argmax(np.ptp(plane[members], axis=0)))
        ordered, count = members[np.argsort(plane[members, axis], kind="stable")], -(-len(members) // _CORE)
        half = len(members) * (count // 2) // count  # so that the tiles are as few and as full as can be
        cut, is_axis = plane[ordered[half - 1 : half + 1], axis].mean(), np.arange(2) == axis
        waiting += [
            (ordered[:half], low, np.where(is_axis, cut, high)),
            (ordered[half:], np.where(is_axis, cut, low), high),
        ]
    return done


def _gaps(plane: Array, low: Array, high: Array) -> Array:
    return horizontal(np.maximum(np.maximum(low - plane, plane - high), 0))
