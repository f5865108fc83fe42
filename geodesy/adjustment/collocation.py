"""Robust least-squares collocation of residual vectors, tuned by leave-one-out errors.

The signal has a power-law generalised covariance, ±rᵅ, over a linear trend (Matheron 1973). It has
no range to estimate: α = 1 is a rough field, 2 the thin plate spline and 3 a cubic spline. White
noise comes on top, and a point that its neighbours contradict gets more of it.

Large sets are cut into overlapping patches whose results are blended, so time grows linearly.
Leave-one-out errors come in closed form (Dubrule 1983).
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.neighbours import Neighbours
from ..basics.arrays import Array, horizontal, thinned
from ..basics.progress import SILENT, Progress

BLUNDER = 8.0  # the surprise beyond which a point is wrong, and not merely poor
_POWERS = (0.5, 1.0, 1.5, 2.0, 2.5, 3.0)  # halves, which square roots give
_NOISES = 10.0 ** np.arange(-5, 5.1, 0.25)  # from interpolating to no signal at all
_PATIENCES = (8.0, 4.0, 2.5)  # from doubting only blunders to doubting the poorest few in a hundred
_BLUNT = 0.05  # spacings; rounds the cusp that a rough field has at each point, so that a mesh can follow it
_ONE_PATCH, _CORE, _PATCH = 450, 110, 300  # points; a patch costs their cube, and needs a rim round its core
_TUNING_PATCHES = 8  # about 900 points, which is plenty for three settings
_FAR_OFF = 4.0  # times the median error; noise alone gets there once in 65,000
_MOST_EXTRA = 1e8  # a variance that silences a point, and still leaves the matrix eight digits
_REWEIGHTINGS = 5  # at most; they end when no variance changes by a tenth
_FLOOR = 5e-5  # m; errors below this tell nothing


@dataclass(frozen=True)
class Settings:
    power: float  # α
    noise: float  # variance, against the signal's over one spacing
    patience: float  # a point is distrusted once it is missed by this many times what is usual around it


class Collocation:
    """``values`` (n, 2) at ``plane`` (n, 2), both in metres. The points marked ``real`` are never distrusted."""

    def __init__(self, plane: Array, values: Array, real: Array | bool = False, progress: Progress = SILENT) -> None:
        distances = Neighbours(plane).others(thinned(len(plane), 2000), 4)[1][:, -1]
        self.spacing = max(float(np.median(distances)), float(np.ptp(plane, axis=0).max()) / len(plane))
        scaled = plane / self.spacing
        patches = [_Patch(scaled, values, np.broadcast_to(real, len(plane)), *tile) for tile in _tiles(scaled)]
        sample = [patches[index] for index in thinned(len(patches), _TUNING_PATCHES)]
        self.settings = _tuned(sample, progress.part(0, 0.4))
        self.left_out = np.empty_like(values)  # predicted from the others, minus given
        self.surprise = np.empty(len(values))  # that error against what is usual around the point
        self._solved = []
        for index, patch in enumerate(patches):
            progress(0.4 + 0.6 * index / len(patches))
            solved, own = patch.solve(self.settings), patch.members[patch.own]
            self.left_out[own], self.surprise[own] = solved.errors[patch.own], solved.surprise[patch.own]
            self._solved.append(solved)

    def __call__(self, plane: Array) -> Array:
        return self._blended(plane, errors=False)

    def expected_error(self, plane: Array) -> Array:
        """The r.m.s. miss of a new point, on the scale of the leave-one-out errors around it."""
        return np.sqrt(self._blended(plane, errors=True)[:, 0])

    def _blended(self, plane: Array, errors: bool) -> Array:
        scaled = plane / self.spacing
        order = np.argsort(scaled[:, 0])
        east = scaled[order, 0]
        total, weights = np.zeros((len(plane), 2)), np.zeros((len(plane), 1))
        for solved in self._solved:
            patch = solved.patch
            start, end = np.searchsorted(east, [patch.low[0] - patch.overlap, patch.high[0] + patch.overlap])
            near = order[start:end]
            share = 1 - _gaps(scaled[near], patch.low, patch.high) / patch.overlap
            near, share = near[share > 0], share[share > 0, None]
            weight = share**2 * (3 - 2 * share)
            if len(near):
                total[near] += weight * (solved.variance if errors else solved.predict)(scaled[near])
                weights[near] += weight
        return total / weights


class _Patch:
    """The points of one tile, and those nearest to it."""

    def __init__(self, plane: Array, values: Array, real: Array, core: Array, low: Array, high: Array) -> None:
        gaps = _gaps(plane, low, high)
        gaps[core] = -1
        count = max(len(core), min(_PATCH, len(plane)))
        self.members = np.argpartition(gaps, count - 1)[:count]
        self.low, self.high, self.own = low, high, gaps[self.members] < 0
        self.overlap = max(float(gaps[self.members].max()) / 2, 1e-6)
        self.centre = plane[self.members].mean(axis=0)
        self.plane, self.values = plane[self.members] - self.centre, values[self.members]
        _, spread, directions = np.linalg.svd(self.plane, full_matrices=False)
        spanned = spread > 1e-3 * spread[0]  # points along a road say nothing of the slope across it
        self._slopes = directions[spanned].T / spread[spanned]
        self.near = np.argsort(_squares(self.plane, self.plane), axis=1)[:, :21].astype(np.int16)
        apart = horizontal(self.values - np.median(self.values[self.near[:, :7]], axis=1))
        usual = max(float(np.median(apart[apart > 0])) if apart.any() else 0, _FLOOR)
        self._real = real[self.members]
        self.gross = np.where((apart > 10 * usual) & ~self._real, _MOST_EXTRA, 0)  # the added variances to start from

    def sweep(self, power: float, extra: Array) -> Array:
        """The sum of the own points' leave-one-out errors for each of ``_NOISES``, from one decomposition."""
        trend = self._trend(self.plane)
        free = np.linalg.qr(trend, mode="complete")[0][:, trend.shape[1] :]
        signal = _covariance(self.plane, self.plane, power) + np.diag(extra)
        sizes, modes = np.linalg.eigh(free.T @ signal @ free)
        modes = free @ modes
        gains, own = 1 / (np.maximum(sizes, 0)[:, None] + _NOISES), modes[self.own]
        east, north = (own @ (gains * part[:, None]) for part in (modes.T @ self.values).T)
        return np.sum(np.hypot(east, north) / np.maximum(own**2 @ gains, 1e-300), axis=0)

    def held_out(self, settings: Settings) -> float:
        """The sum of the own points' errors, when a share of them at a time has no say at all."""
        folds = 3 if self.own.mean() < 0.5 else 8
        fold = np.where(self.own, np.cumsum(self.own) % folds, -1)
        return sum(
            float(horizontal(self.solve(settings, fold == one).errors[fold == one]).sum()) for one in range(folds)
        )

    def solve(self, settings: Settings, muted: Array | bool = False) -> _Solved:
        """Give more noise to the points that their neighbours contradict, until that settles."""
        extra, heard = np.where(muted, _MOST_EXTRA, self.gross), ~np.asarray(muted)
        system, vouched = self.system(settings), self._real & heard
        for _ in range(_REWEIGHTINGS):
            coefficients, errors, variances = self._left_out(system, extra, settings.noise)
            sizes = np.maximum(horizontal(errors), _FLOOR) / np.sqrt(variances)
            vouched |= borne_out(errors, (sizes > _FAR_OFF * np.median(sizes)) & heard, self.near[:, 1:7])
            usual = np.maximum(np.median(sizes[self.near], axis=1), np.median(sizes))
            surprise = np.where(vouched | (horizontal(errors) < 20 * _FLOOR), 0, sizes / usual)
            wanted = np.minimum(variances * np.maximum((surprise / settings.patience) ** 2 - 1, 0), _MOST_EXTRA)
            used, extra = extra, np.where(muted, _MOST_EXTRA, wanted)
            if np.allclose(extra + variances, used + variances, rtol=0.1, atol=0):
                break
        unit_variance = float(np.mean(sizes[surprise < BLUNDER] ** 2))
        return _Solved(self, settings, used, coefficients, errors, surprise, unit_variance)

    def _left_out(self, system: Array, extra: Array, noise: float) -> tuple[Array, Array, Array]:
        """The coefficients, and each point's leave-one-out error with its variance (Dubrule 1983)."""
        count = len(self.plane)
        inverse = np.linalg.inv(system + np.diag(np.pad(extra, (0, len(system) - count))))
        coefficients, variances = inverse[:, :count] @ self.values, 1 / np.maximum(np.diag(inverse)[:count], 1e-300)
        return coefficients, -coefficients[:count] * variances[:, None], np.maximum(variances - extra, noise)

    def system(self, settings: Settings) -> Array:
        top = self.design(self.plane, settings.power)
        count, size = top.shape
        system = np.zeros((size, size))
        system[:count], system[count:, :count] = top, top[:, count:].T
        system[np.arange(count), np.arange(count)] += settings.noise
        return system

    def design(self, plane: Array, power: float) -> Array:
        return np.hstack([_covariance(plane, self.plane, power), self._trend(plane)])

    def _trend(self, plane: Array) -> Array:
        return np.column_stack([np.ones(len(plane)), plane @ self._slopes])


@dataclass(frozen=True, eq=False)
class _Solved:
    patch: _Patch
    settings: Settings
    extra: Array  # each point's added variance
    coefficients: Array
    errors: Array  # leave-one-out
    surprise: Array
    unit_variance: float

    def predict(self, plane: Array) -> Array:
        parts = np.array_split(plane - self.patch.centre, 1 + len(plane) // 256)  # each stays in the processor's cache
        return np.vstack([self.patch.design(part, self.settings.power) @ self.coefficients for part in parts])

    def variance(self, plane: Array) -> Array:
        system, noise = self.patch.system(self.settings), self.settings.noise
        system += np.diag(np.pad(self.extra, (0, len(system) - len(self.extra))))
        design = self.patch.design(plane - self.patch.centre, self.settings.power)
        itself = _covariance(np.zeros((1, 2)), np.zeros((1, 2)), self.settings.power)[0, 0] + noise
        explained = np.sum(design * np.linalg.solve(system, design.T).T, axis=1, keepdims=True)
        return self.unit_variance * np.maximum(itself - explained, noise)


def borne_out(errors: Array, far: Array, near: Array) -> Array:
    """The ``far`` points of which two neighbours are far off too, in the same direction: local distortion."""
    lengths = np.maximum(horizontal(errors), _FLOOR)
    along = np.einsum("nki,ni->nk", errors[near], errors / lengths[:, None])
    alike = (along > 0.85 * lengths[near]) & (along > 0.1 * lengths[:, None]) & (along < 20 * lengths[:, None])
    return far & (np.sum(alike & far[near], axis=1) >= 2)


def _tuned(patches: list[_Patch], progress: Progress) -> Settings:
    """The field with the least mean leave-one-out error, then the patience, then the field again.

    Leave-one-out errors would flatter a low patience, since a point helps to distrust the neighbours
    that disagree with it. So the patience is judged on points that are held out altogether.
    """
    settings = _best_field(patches, [patch.gross for patch in patches], _PATIENCES[0], progress.part(0, 0.3))
    trials = [replace(settings, patience=patience) for patience in _PATIENCES]
    costs = []
    for index, trial in enumerate(trials):
        progress(0.3 + 0.4 * index / len(trials))
        costs.append(sum(patch.held_out(trial) for patch in patches))
    settings = trials[int(np.argmin(costs))]
    extras = [patch.solve(settings).extra for patch in patches]
    return _best_field(patches, extras, settings.patience, progress.part(0.7, 1))


def _best_field(patches: list[_Patch], extras: list[Array], patience: float, progress: Progress) -> Settings:
    scores = np.zeros((len(_POWERS), len(_NOISES)))
    for index, power in enumerate(_POWERS):
        progress(index / len(_POWERS))
        scores[index] = np.sum([patch.sweep(power, extra) for patch, extra in zip(patches, extras)], axis=0)
    row, column = np.unravel_index(np.argmin(scores), scores.shape)
    return Settings(_POWERS[row], float(_NOISES[column]), patience)


def _tiles(plane: Array) -> list[tuple[Array, Array, Array]]:
    """Rectangles that cover the whole plane, each with its points and its lower and upper corner."""
    waiting, done = [(np.arange(len(plane)), np.full(2, -np.inf), np.full(2, np.inf))], []
    while waiting:
        members, low, high = waiting.pop()
        if len(members) <= _CORE or len(plane) <= _ONE_PATCH:
            done.append((members, low, high))
            continue
        axis = int(np.argmax(np.ptp(plane[members], axis=0)))
        ordered, half = members[np.argsort(plane[members, axis])], len(members) // 2
        cut, is_axis = plane[ordered[half - 1 : half + 1], axis].mean(), np.arange(2) == axis
        waiting += [
            (ordered[:half], low, np.where(is_axis, cut, high)),
            (ordered[half:], np.where(is_axis, cut, low), high),
        ]
    return done


def _gaps(plane: Array, low: Array, high: Array) -> Array:
    return horizontal(np.maximum(np.maximum(low - plane, plane - high), 0))


def _squares(first: Array, second: Array) -> Array:
    return (first[:, :1] - second[:, 0]) ** 2 + (first[:, 1:] - second[:, 1]) ** 2


def _covariance(first: Array, second: Array, power: float) -> Array:
    squares = _squares(first, second) + _BLUNT**2
    if power == 2:
        return squares * np.log(squares) / 2
    distances = np.sqrt(squares)  # square roots are several times faster than powers
    result = np.sqrt(distances) if power % 1 else distances
    if power > 1:
        result = result * (squares if power > 2 else distances)
    return result if power > 2 else -result
