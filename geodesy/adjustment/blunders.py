"""Finding blunders, so that they cannot mask each other and distortion is not taken for them.

1. Least trimmed squares (Rousseeuw 1984) finds a core of points that agree.
2. The core grows: every point that passes its test against the core joins it.
3. Points inside that fail are taken out, one at a time, the worst first.
4. In a distorted network, a point that fails is kept if its accepted neighbours are off in the same way.

The search runs on the linearised model, which is then solved anew on the accepted points until
they no longer change.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..basics.arrays import Array, thinned
from ..basics.errors import UndeterminedError
from ..basics.progress import SILENT, Progress
from .engine import Adjustment
from .neighbours import Neighbours
from .pattern import likeness, local_trend
from .point_tests import FALSE_ALARM, Misses, Yardstick

_CORE = 0.65  # the share of the points that the robust fit must agree with
_TRIALS = 200  # with 35 % blunders, one in six starts from four points is clean
_TRIAL_POINTS = 400  # a sample that is enough to rank the trials
_ROUNDS = 6  # of solving anew; it ends as soon as the accepted points stay the same
_STRICTER = 6  # for two or more blunders, since the points that judge them were chosen for agreeing
_NEIGHBOURS = 8  # a plane through them has five to spare
_ROUGH = 2.5  # distortion has longer tails than noise, so a blunder must stand out this much more from it


def find_blunders(
    solve: Callable[[Array], Adjustment],
    first: Adjustment,
    plan: Array,
    sigma_known: bool,
    progress: Progress = SILENT,
) -> Array:
    """Which of the points used in ``first`` are blunders. ``solve`` fits the points of a mask."""
    candidates, current = first.used, first
    for index in range(_ROUNDS):
        search = _Search(current, candidates, plan[candidates], sigma_known)
        accepted = candidates.copy()
        accepted[candidates] = search.run(progress.part(1 - 0.5**index, 1 - 0.5 ** (index + 1)))
        if np.array_equal(accepted, current.used):
            break
        try:
            current = solve(accepted)
        except UndeterminedError:
            break  # the suspects are needed to determine the model, so nothing can vouch against them
    return candidates & ~current.used


class _Search:
    def __init__(self, adjustment: Adjustment, candidates: Array, plan: Array, sigma_known: bool) -> None:
        self.plan, self.sigmas = plan, adjustment.sigmas[candidates]
        self.weighted = adjustment.residuals[candidates] / self.sigmas
        self.basis = adjustment.basis[candidates]
        self.count, _, self.unknowns = self.basis.shape
        self.observed = adjustment.observed
        self.adjustment, self.sigma_known = adjustment, sigma_known
        self.level = FALSE_ALARM / self.count
        self.smallest = max(-(-self.unknowns // self.observed), 1)

    def run(self, progress: Progress) -> Array:
        size = max(int(np.ceil(_CORE * self.count)), self.smallest + 1)
        inside = self._core(size) if size < self.count else np.ones(self.count, dtype=bool)
        excused = np.zeros(self.count, dtype=bool)
        while not inside.all():
            progress(0.3)
            joining, is_distortion = self._joining(inside)
            if not len(joining):
                break
            inside[joining], excused[joining] = True, is_distortion
        while inside.sum() > size:
            progress(0.7)
            misses, yardstick = self._misses(inside)
            squares = np.where((inside & ~excused)[:, None], np.nan_to_num(misses.squares), 0)
            largest = np.argmax(squares, axis=0)
            tails = np.nan_to_num(yardstick.test(squares[largest], inside=True)[1], nan=1)
            if tails.min() >= self.level:
                break
            worst = largest[[np.argmin(tails)]]
            if self._distorted(worst, inside, misses)[0]:
                excused[worst] = True
            else:
                inside[worst] = False
        return inside

    def _joining(self, inside: Array) -> tuple[Array, bool]:
        """The points that may join, and whether they do so as distortion."""
        misses, yardstick = self._misses(inside)
        outside = np.flatnonzero(~inside)
        tails = yardstick.test(misses.squares[outside], inside=False)[1]
        passing = ~(tails < self.level)
        if passing.any():
            # In a small set each newcomer changes the variance, so they come one at a time.
            return (outside[passing] if self.count > 50 else outside[[np.argmax(np.nan_to_num(tails, nan=1))]]), False
        if len(outside) > 1 and tails.max() > self.level / _STRICTER:
            return outside[[np.argmax(tails)]], False
        return outside[self._distorted(outside, inside, misses)], True

    def _distorted(self, suspects: Array, inside: Array, misses: Misses) -> Array:
        """Which suspects differ from their neighbours no more than points do in this distorted network."""
        others = inside.copy()
        others[suspects] = False
        metres = np.nan_to_num(misses.miss[others]) * self.sigmas[others]
        plan = self.plan[others]
        if not any(likeness(plan, metres[:, part]) for part in ([0, 1], [2])[: self.observed - 1]):
            return np.zeros(len(suspects), dtype=bool)
        index, sample = Neighbours(plan), thinned(len(plan), 500)
        usual = metres[sample] - local_trend(plan, metres, plan[sample], index.others(sample, _NEIGHBOURS)[0])
        usual = usual / self.sigmas[others][sample]
        limit = 5 * np.median(np.abs(usual), axis=0)
        usual = _ROUGH * np.clip(usual, -limit, limit)
        rough = Yardstick.of(usual, np.zeros(usual.shape + usual.shape[1:]), sample >= 0, self.adjustment, False)
        expected = local_trend(plan, metres, self.plan[suspects], index.nearest(self.plan[suspects], _NEIGHBOURS)[0])
        local = Misses(misses.miss[suspects] - expected / self.sigmas[suspects], misses.cofactor[suspects])
        return rough.test(local.squares, inside=False)[1] >= self.level

    def _misses(self, inside: Array) -> tuple[Misses, Yardstick]:
        residuals, inverse = self._solve(inside)
        leverage = self.basis @ inverse @ self.basis.transpose(0, 2, 1)
        yardstick = Yardstick.of(residuals, leverage, inside, self.adjustment, self.sigma_known)
        return Misses.of(residuals, leverage, inside), yardstick

    def _solve(self, inside: Array) -> tuple[Array, Array]:
        """Residuals and cofactors. Normal equations are safe here, as the columns are orthonormal."""
        rows = self.basis[inside].reshape(self.weighted[inside].size, self.unknowns)
        inverse = np.linalg.inv(rows.T @ rows + 1e-13 * np.eye(self.unknowns))
        return self.weighted - self.basis @ (inverse @ (rows.T @ self.weighted[inside].ravel())), inverse

    def _core(self, size: int) -> Array:
        """The ``size`` points that agree best: the best of many small trials, each refined twice."""
        sample = thinned(self.count, _TRIAL_POINTS)
        basis, weighted = self.basis[sample], self.weighted[sample]
        squares = np.einsum("nku,nkv->nuv", basis, basis).reshape(len(sample), -1)
        products, rows = np.einsum("nku,nk->nu", basis, weighted), basis.reshape(weighted.size, self.unknowns)
        keep = size * len(sample) // self.count
        chance = np.random.default_rng(0).random((_TRIALS, len(sample)))
        members = _smallest(chance, min(self.smallest + (self.observed == 3), keep))
        for _ in range(3):
            normal = (members @ squares).reshape(_TRIALS, self.unknowns, self.unknowns) + 1e-13 * np.eye(self.unknowns)
            steps = np.linalg.solve(normal, (members @ products)[:, :, None])[:, :, 0]
            residuals = weighted - (steps @ rows.T).reshape(_TRIALS, *weighted.shape)
            sizes = np.sum(residuals[:, :, : self.observed] ** 2, axis=2)
            members = _smallest(sizes, keep)
        best = steps[np.argmin(np.sum(sizes * members, axis=1))]
        residuals = self.weighted - self.basis @ best
        return _smallest(np.sum(residuals[None, :, : self.observed] ** 2, axis=2), size)[0] > 0


def _smallest(rows: Array, count: int) -> Array:
    """1 at the ``count`` smallest values of each row, and 0 elsewhere."""
    marks = np.zeros(rows.shape)
    np.put_along_axis(marks, np.argpartition(rows, count - 1, axis=1)[:, :count], 1, axis=1)
    return marks
