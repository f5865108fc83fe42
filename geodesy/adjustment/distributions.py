"""The χ² and F distributions, since a minimal QGIS has no SciPy.

Infinite denominator degrees of freedom turn F into χ²/m, the case of a known variance.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import Array

_PRECISION = 1e-14  # near the last digit of a float
_TINY = 1e-300  # stands in for zero in Lentz's continued fractions
_MOST_TERMS = 100_000  # they need about the root of the degrees of freedom
_log_gamma = np.vectorize(math.lgamma, otypes=[float])


def chi2_tail(value: ArrayLike, degrees: float) -> Array:
    """P(χ² > value)."""
    half = degrees / 2
    x = np.clip(np.asarray(value, dtype=float) / 2, _TINY, 1e200)
    front = np.exp(half * np.log(x) - x - math.lgamma(half))
    low, result = x < half + 1, np.empty(np.shape(x))
    x, front = np.asarray(x), np.asarray(front)
    small, large = x[low], x[~low]
    term = total = np.full(len(small), 1 / half)
    for index in range(1, _MOST_TERMS):  # the series of the lower incomplete gamma function
        term = term * small / (half + index)
        total = total + term
        if np.all(term <= _PRECISION * total):
            break
    result[low] = 1 - front[low] * total
    result[~low] = front[~low] / _fraction(large + 1 - half, lambda i: (i * (half - i), large + 2 * i + 1 - half))
    return result


def f_tail(value: ArrayLike, numerator: float, denominator: float) -> Array:
    """P(F > value). Student's two-sided tail is ``f_tail(t**2, 1, degrees)``."""
    scaled = numerator * np.clip(np.asarray(value, dtype=float), 0, 1e200)
    if math.isinf(denominator):
        return chi2_tail(scaled, numerator)
    return _beta(denominator / 2, numerator / 2, denominator / (denominator + scaled))


@lru_cache(maxsize=4096)
def f_critical(tail: float, numerator: float, denominator: float) -> float:
    """The value that F exceeds with probability ``tail``."""
    return _root(lambda values: f_tail(values, numerator, denominator) - tail, 1e-12, 1e40)


def detectable_shift(tail: float, numerator: float, denominator: float, power: float = 0.8) -> float:
    """The non-centrality λ at which a test of level ``tail`` rejects with probability ``power`` (Baarda 1968).

    Infinite where so little is known of the variance that λ would exceed 20,000.
    """
    critical = numerator * f_critical(tail, numerator, denominator)
    largest = 4 * critical + 50
    if largest > 80_000:
        return math.inf
    terms = np.arange(int(largest / 2 + 8 * math.sqrt(largest)))
    if math.isinf(denominator):
        steps = _gamma_steps(numerator, critical, terms)
        tails = tail + np.concatenate([[0], np.cumsum(steps)[:-1]])
    else:
        tails = _beta(denominator / 2, numerator / 2 + terms, denominator / (denominator + critical))
    factorials = _log_gamma(terms + 1)

    def shortfall(shifts: Array) -> Array:  # the non-central tail is a Poisson mixture of central ones
        means = shifts[:, None] / 2
        return power - np.exp(terms * np.log(means) - means - factorials) @ tails

    return _root(shortfall, 1e-3, largest)


def _gamma_steps(degrees: float, value: float, terms: Array) -> Array:
    """How much the χ² tail at ``value`` grows with each two further degrees of freedom."""
    half = degrees / 2 + terms
    return np.exp(half * math.log(value / 2) - value / 2 - _log_gamma(half + 1))


def _root(falling: Callable[[Array], Array], low: float, high: float) -> float:
    """Where a falling function crosses zero, by narrowing a logarithmic grid."""
    while high > low * (1 + 1e-10):
        grid = np.geomspace(low, high, 129)
        index = min(max(int(np.sum(falling(grid) > 0)), 1), 128)
        low, high = float(grid[index - 1]), float(grid[index])
    return low


def _beta(a: ArrayLike, b: ArrayLike, x: ArrayLike) -> Array:
    """The regularised incomplete beta function, by its continued fraction (Abramowitz and Stegun, 26.5.8)."""
    a, b, x = (np.asarray(value, dtype=float) for value in (a, b, x))
    with np.errstate(divide="ignore"):
        front = np.exp(_log_gamma(a + b) - _log_gamma(a) - _log_gamma(b) + a * np.log(x) + b * np.log1p(-x))
    flip = x > (a + 1) / (a + b + 2)
    p, q, y = np.where(flip, b, a), np.where(flip, a, b), np.where(flip, 1 - x, x)

    def term(index: int) -> tuple[Array, float]:
        m = index // 2
        top = -(p + m) * (p + q + m) if index % 2 else m * (q - m)
        return top * y / ((p + index - 1) * (p + index)), 1.0

    value = front / p / _fraction(np.ones_like(y), term)
    return np.where(flip, 1 - value, value)


def _fraction(first: Array, term: Callable[[int], tuple[Array | float, Array | float]]) -> Array:
    """b₀ + a₁/(b₁ + a₂/(b₂ + …)) by Lentz's method, where ``term(i)`` gives aᵢ and bᵢ."""
    value, upper, lower = first, first, np.zeros_like(first)
    settled = np.zeros(np.shape(first), dtype=bool)
    for index in range(1, _MOST_TERMS):
        top, base = term(index)
        upper, lower = base + top / (upper + _TINY), 1 / (base + top * lower + _TINY)
        change = np.where(settled, 1, upper * lower)
        value = value * change
        settled = ~(np.abs(change - 1) > _PRECISION)
        if settled.all():
            break
    return value
