"""What the poor parts of a network add to its error.

An old network is often good in most places and poor in a few. Those few make most of the r.m.s. error, and a
few dozen points seldom show them in full. So two accounts of the points' errors are weighed: one variance
everywhere, or a variance that is log-normal from place to place. Both allow for blunders.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array
from .covariance import FLOOR
from .kriging import SILENCED, Solved

# Standard deviations of the variance's logarithm, and the share of networks that are taken beforehand to have each.
# The range is what makes the figure true on subsets of Rhode Island's marks.
_SPREADS, _SHARES = np.array([0, 2, 2.33, 2.67, 3]), np.array([0.8, 0.05, 0.05, 0.05, 0.05])
_BLUNDER_RATES = ((0.02, 0.7), (0.2, 0.3))  # of the points, and the share of networks that have it
_BLUNDER_RANGE = 6.0  # of the logarithm of their squares: sizes within a factor of 20
_LEVELS = np.linspace(-1.5, 2.5, 41)  # the logarithm of the typical variance, against the median square
_STEPS = np.linspace(-7, 14, 211)  # the logarithm of a square against that variance; smaller ones tell no more
_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(40)
_AGAINST_LOCAL = _STEPS[:, None] - _SPREADS[:, None, None] * _NODES
_DENSITIES = {  # by the number of components
    1: np.exp((_AGAINST_LOCAL - np.exp(_AGAINST_LOCAL)) / 2) @ _WEIGHTS / _WEIGHTS.sum() / np.sqrt(2 * np.pi),
    2: np.exp(_AGAINST_LOCAL - np.exp(_AGAINST_LOCAL)) @ _WEIGHTS / _WEIGHTS.sum(),
}


@dataclass(frozen=True, eq=False)
class Patchiness:
    factor: float  # for the points that were given less say in the model; the next one may be as poor
    added: float  # m², for the poor parts
    tail: Array  # the sound points' errors against their r.m.s.
    _usual: float  # m², the variance of a point's error when it is left out

    @classmethod
    def of(cls, solved: Solved) -> Patchiness:
        (errors, cofactors), heard = solved.left_out, solved.extra < SILENCED
        squares = np.maximum(np.abs(errors), FLOOR / 100) ** 2 / cofactors
        seen, modelled = (
            float(np.mean(part[heard])) for part in (squares, squares * cofactors / (cofactors + solved.extra))
        )
        usual, factor = float(np.mean(cofactors[heard])) * solved.variance, max(seen / modelled, 1.0)
        chance, mean = _if_patchy(np.log(squares), heard, solved.sample.components)
        added = usual * factor * (max(mean / seen, 1.0) ** chance - 1)
        return cls(factor, added, np.sqrt(squares[heard] / seen), usual)

    def widened(self, variances: Array) -> Array:
        """A poor part is small, so it adds no more in a wide gap than between two points."""
        return self.factor * variances + self.added * np.minimum(variances / self._usual, 1)


def _if_patchy(logarithms: Array, heard: Array, components: int) -> tuple[float, float]:
    """The chance that the variance differs from place to place, and the mean square if it does."""
    levels = np.median(logarithms[heard]) + _LEVELS
    densities = np.array([np.interp(logarithms[:, None] - levels, _STEPS, row) for row in _DENSITIES[components]])
    scores = np.array(
        [
            np.log((1 - rate) * densities + rate / _BLUNDER_RANGE * ~heard[:, None] + 1e-300).sum(axis=1)
            + np.log(share * _SHARES[:, None])
            for rate, share in _BLUNDER_RATES
        ]
    )
    whole, patchy = np.logaddexp.reduce(scores, axis=None), np.logaddexp.reduce(scores[:, 1:], axis=None)
    means = levels + _SPREADS[1:, None] ** 2 / 2
    return float(np.exp(patchy - whole)), float(np.exp(np.sum(np.exp(scores[:, 1:] - patchy) * means)))
