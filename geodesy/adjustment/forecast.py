"""The errors to expect at a set of places, from what is known of the misfit there."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..basics.arrays import Array, to_complex

_TRIALS = 20_000  # simulated errors, which give their 95 % point to about a hundredth
_MOST_DEGREES = 6  # real networks have longer tails than a normal distribution, however many points say otherwise
_FEWEST_FOR_TAIL = 60  # errors, of which three lie beyond the 95 % point


@dataclass(frozen=True, eq=False)
class Forecast:
    """A row for each setting and a column for each place. Variances are of east and north together."""

    weights: Array
    means: Array  # m, complex
    variances: Array  # m²
    degrees: float  # of freedom of the variances, each for both east and north
    gains: Array  # how much one more point at each place would help
    tail: Array  # the points' own errors against their r.m.s.
    components: int = 2  # 1 for heights

    def after(self, followed: Array, scale: float = 1.0, widening: float = 1.0) -> Forecast:
        """Of what is left when ``followed`` (m, 2) is taken off the misfit, in lengths ``scale`` times as large."""
        means, variances = scale * (self.means - to_complex(followed)), scale**2 * widening * self.variances
        return replace(self, means=means, variances=variances)

    @property
    def errors(self) -> Array:
        """The r.m.s. error at each place."""
        return np.sqrt(self.weights @ self._squares)

    @property
    def rms(self) -> float:
        """Over all places. The settings' geometric mean is as often too high as too low."""
        return float(np.exp(self.weights @ np.log(self._squares.mean(axis=1)) / 2))

    @property
    def limit(self) -> float:
        """What 95 % of the errors are within; by the points' own tail too, where there are enough of them."""
        rng, degrees = np.random.default_rng(0), min(self.degrees, _MOST_DEGREES)
        rows = np.searchsorted(np.cumsum(self.weights), (np.arange(_TRIALS) + 0.5) / _TRIALS)
        at = (np.minimum(rows, len(self.weights) - 1), np.arange(_TRIALS) % self.means.shape[1])
        # A Student distribution in the plane, with the spread that a normal one has at the same degrees of freedom.
        spread = (1 - 1 / degrees) / (1 - 1 / self.degrees) if self.degrees > degrees else 1.0
        sizes = [np.sqrt(spread * degrees * (rng.random(_TRIALS) ** (-1 / degrees) - 1))]
        if self.components == 1:
            degrees = min(self.degrees, 2 * _MOST_DEGREES)
            spread = (1 - 2 / degrees) / (1 - 2 / self.degrees) if self.degrees > degrees else 1.0
            sizes = [np.sqrt(spread) * np.abs(rng.standard_t(degrees, _TRIALS))]
        if len(self.tail) >= _FEWEST_FOR_TAIL:
            sizes.append(rng.choice(self.tail, _TRIALS))
        ways = np.exp(2j * np.pi * rng.random(_TRIALS))
        spreads = np.sqrt(self.variances[at]) * (ways if self.components == 2 else np.sign(ways.real))
        return max(float(np.quantile(np.abs(self.means[at] + spreads * size), 0.95)) for size in sizes)

    @property
    def _squares(self) -> Array:
        return np.abs(self.means) ** 2 + self.variances
