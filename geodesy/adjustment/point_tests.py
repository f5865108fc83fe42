"""Tests and leave-one-out errors for each point, in closed form (Baarda 1968; Pope 1976).

With v a point's weighted residual and H its block of the hat matrix, a fit without the point would
miss it by (I − H)⁻¹v, with the cofactor matrix (I − H)⁻¹. A point outside the fit is missed by v,
with I + H. That miss is both the leave-one-out error and the estimate of a blunder.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics.arrays import Array
from ..basics.units import EXACT
from .distributions import chi2_tail, detectable_shift, f_critical, f_tail
from .engine import Adjustment

FALSE_ALARM = 0.01  # the chance that any point of a faultless set is called a blunder
GLOBAL_LEVEL = 0.05  # of the two-sided test of σ₀
_UNCONTROLLED = 1e-6  # redundancy below which a point cannot be left out


@dataclass(frozen=True, eq=False)
class Misses:
    """How far the other points' fit misses each point, in a priori standard deviations."""

    miss: Array  # (n, k); NaN where the point cannot be left out
    cofactor: Array  # (n, k, k)

    @classmethod
    def of(cls, weighted: Array, leverage: Array, used: Array) -> Misses:
        unit = np.eye(weighted.shape[1])
        rest = unit - leverage[used]
        lost = np.trace(leverage[used], axis1=1, axis2=2) > 0.9  # only these can be near singular
        lost[lost] = np.linalg.eigvalsh(rest[lost])[:, 0] < _UNCONTROLLED
        rest[lost] = unit
        cofactor, miss = unit + leverage, weighted.copy()
        cofactor[used] = _inverses(rest)
        miss[used] = np.where(lost[:, None], np.nan, np.einsum("nij,nj->ni", cofactor[used], weighted[used]))
        return cls(miss, cofactor)

    @cached_property
    def squares(self) -> Array:
        """How much each point adds to vᵀPv: one column for its position, and one for its height if it has one."""
        east, north = self.miss[:, 0], self.miss[:, 1]
        a, b, c = self.cofactor[:, 0, 0], self.cofactor[:, 0, 1], self.cofactor[:, 1, 1]
        position = (c * east**2 - 2 * b * east * north + a * north**2) / (a * c - b * b)
        return np.column_stack([position, self.miss[:, 2:] ** 2 / self.cofactor[:, 2:, 2:].reshape(len(a), -1)])


@dataclass(frozen=True)
class Variance:
    """What the points in a fit say about the variance of positions (2 components) or heights (1)."""

    components: int
    squares: float  # vᵀPv
    degrees: float
    floor: float  # the smallest variance of unit weight worth believing
    known: bool

    @property
    def sigma0(self) -> float:
        return math.sqrt(max(self.squares / self.degrees, self.floor)) if self.degrees >= 0.5 else math.nan

    def agrees(self, squares: Array | float, degrees: float) -> Array:
        """Whether a known σ may be trusted: vᵀPv is not significantly too large for it."""
        limit = degrees * f_critical(GLOBAL_LEVEL / 2, degrees, math.inf) if degrees >= 0.5 else math.inf
        return np.asarray(squares) <= limit

    def test(self, squares: Array, inside: bool) -> tuple[Array, Array]:
        """Test values and their p-values, for points ``inside`` the fit or outside it.

        The variance comes from the other points. A known σ is used instead as long as those agree
        with it, so that a σ given too hopefully does not condemn good points.
        """
        degrees = self.degrees - self.components * inside
        others = np.maximum(self.squares - squares * inside, 0)
        value = tail = np.full(len(squares), np.nan)
        if degrees >= 0.5:
            value = squares / self.components / np.maximum(others / degrees, self.floor)
            tail = f_tail(value, self.components, degrees)
        if not self.known:
            return value, tail
        known = chi2_tail(squares, self.components)
        trusted = ~(tail > known) | self.agrees(others, round(degrees))
        return np.where(trusted, squares / self.components, value), np.where(trusted, known, tail)


@dataclass(frozen=True)
class Yardstick:
    """Positions and heights are tested apart, since one is often far better than the other."""

    variances: tuple[Variance, ...]

    @classmethod
    def of(cls, weighted: Array, leverage: Array, used: Array, like: Adjustment, sigma_known: bool) -> Yardstick:
        squares = np.sum(weighted[used] ** 2, axis=0)
        degrees = np.sum(1 - np.diagonal(leverage, axis1=1, axis2=2)[used], axis=0)
        return cls(
            tuple(
                Variance(
                    len(part),
                    float(squares[part].sum()),
                    round(float(degrees[part].sum()), 4),
                    (EXACT / float(like.sigmas[:, part[0]].mean())) ** 2,
                    sigma_known,
                )
                for part in ([0, 1], [2])[: like.observed - 1]
            )
        )

    def share(self, variance: Variance) -> float:
        """The part of the false alarms that one of the tests may raise."""
        return variance.components / sum(other.components for other in self.variances)

    def test(self, squares: Array, inside: bool) -> tuple[Array, Array]:
        """For each point, the value and p-value of the test that it does worst in."""
        value = tail = np.full(len(squares), np.nan)
        for column, variance in enumerate(self.variances):
            own_value, own_tail = variance.test(squares[:, column], inside)
            own_tail = np.minimum(own_tail / self.share(variance), 1)
            worse = (own_tail < tail) | np.isnan(tail)
            value, tail = np.where(worse, own_value, value), np.where(worse, own_tail, tail)
        return value, tail


@dataclass(frozen=True, eq=False)
class PointTests:
    """One row for each point, with columns east, north and up. NaN means not known or not applicable."""

    left_out: Array  # (n, 3) m: the residual in a fit without the point
    standardised: Array  # (n, 3)
    redundancy: Array  # (n, 3)
    test: Array  # (n,) F-distributed for a faultless point
    p_value: Array  # (n,) for this point alone; a blunder is below FALSE_ALARM / n
    detectable: Array  # (n,) m: the horizontal blunder that is found four times in five

    @classmethod
    def untested(cls, left_out: Array) -> PointTests:
        blank = np.full(left_out.shape, np.nan)
        return cls(left_out, blank, blank, blank[:, 0], blank[:, 0], blank[:, 0])

    @classmethod
    def of(cls, adjustment: Adjustment, sigma_known: bool) -> PointTests:
        used, observed, sigmas = adjustment.used, adjustment.observed, adjustment.sigmas
        weighted = adjustment.residuals / sigmas
        misses = Misses.of(weighted, adjustment.leverage, used)
        yardstick = Yardstick.of(weighted, adjustment.leverage, used, adjustment, sigma_known)
        test, tail = np.empty(len(used)), np.empty(len(used))
        for inside in (True, False):
            test[used == inside], tail[used == inside] = yardstick.test(misses.squares[used == inside], inside)

        sigma0 = [1.0 if sigma_known else part.sigma0 for part in yardstick.variances for _ in range(part.components)]
        own = np.diagonal(adjustment.leverage, axis1=1, axis2=2)
        share = np.where(used[:, None], 1 - own, 1 + own)
        standardised = (weighted / np.sqrt(np.where(share > _UNCONTROLLED, share, np.nan)))[:, :observed] / sigma0

        position = yardstick.variances[0]
        trusted = sigma_known and position.agrees(position.squares, position.degrees)
        degrees = math.inf if trusted else position.degrees - 2
        level = FALSE_ALARM * yardstick.share(position) / used.sum()
        shift = detectable_shift(level, 2, degrees) if degrees >= 0.5 else math.inf
        plane = misses.cofactor[:, :2, :2] * sigmas[:, :2, None] * sigmas[:, None, :2]
        weakest = (plane[:, 0, 0] + plane[:, 1, 1]) / 2 + np.hypot(
            (plane[:, 0, 0] - plane[:, 1, 1]) / 2, plane[:, 0, 1]
        )
        detectable = (1.0 if trusted else position.sigma0) * np.sqrt(shift * weakest)
        detectable[~np.isfinite(detectable + misses.miss[:, 0])] = np.nan
        return cls(
            with_up(misses.miss * sigmas),
            with_up(standardised),
            with_up(np.where(used[:, None], adjustment.redundancy, np.nan)),
            test,
            tail,
            detectable,
        )


def global_test(adjustment: Adjustment) -> float:
    """The two-sided p-value of σ₀ = 1."""
    tail = float(chi2_tail(adjustment.weighted_squares, adjustment.degrees_of_freedom))
    return 2 * min(tail, 1 - tail)


def with_up(columns: Array) -> Array:
    """(n, 3), with NaN for a missing up."""
    return columns if columns.shape[1] == 3 else np.column_stack([columns, np.full(len(columns), np.nan)])


def _inverses(blocks: Array) -> Array:
    """Of symmetric 2 × 2 or 3 × 3 blocks, by their cofactors: many times faster than a call of LAPACK for each."""
    if blocks.shape[1] == 2:
        adjugates = blocks[:, ::-1, ::-1] * [[1, -1], [-1, 1]]
    else:
        adjugates = np.cross(blocks[:, [1, 2, 0]], blocks[:, [2, 0, 1]])
    return adjugates / np.sum(adjugates[:, 0] * blocks[:, 0], axis=1)[:, None, None]
