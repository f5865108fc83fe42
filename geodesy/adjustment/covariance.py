"""How alike the misfit is at two places, weighed by the evidence of the points.

The misfit is a trend, a signal and white noise. Places and misfits are complex numbers, so the
trend a + b·z is a plane Helmert. Each setting is weighed by its restricted likelihood (Patterson and
Thompson 1971). Unlike leave-one-out errors, that is not fooled by points in pairs or villages.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..basics.arrays import Array
from ..basics.progress import SILENT, Progress

FLOOR = 5e-5  # m; errors below this tell nothing
_POWERS = (1.75, 1.5, 1.0, -1.0)  # below 2, so that no setting swings wider than the trend does across a gap
_NOISES = np.append(10.0 ** np.arange(-7, 1.6, 0.25), 1e4)  # from interpolating to, last, no signal at all
_NO_SIGNAL = 0.3  # the share of networks that are taken beforehand to have none
_SHARPEST = 0.1  # spacings; rounds the cusp of a rough field at each point, so that a mesh can follow it
_STEP = 2.5  # between two smoothnesses; finer steps predict no better
_FEWEST_FOR_DETAIL = 200  # points; fewer cannot tell two scales apart
# The bumps may take over the noise, or also the finest of the signal: its b times, the noise times, and spacings.
_DETAILS = ((1, 1, 0.25), (1, 1.5, 0.5), (1, 3, 1), (1.6, 3, 0.5), (1.6, 8, 1), (1.6, 25, 2))
_LEEWAY = 0.4  # powers of ten by which a part's noise is expected to differ from the whole network's
_DRAWS = 12  # settings that stand for all; one with less weight than about a twelfth is left out


@dataclass(frozen=True)
class Kernel:
    """The generalised covariance ±(r² + b²)^(α/2) (Matheron 1973), with half the variance of a difference 1 at r = 1.

    It is smooth within the distance b. Beyond, it grows as r^α, or levels off where α is negative.
    """

    power: float  # α
    smooth: float  # b
    detail: tuple[float, float] | None = None  # the variance and the b of finer bumps on top, with α = −1

    def between(self, first: Array, second: Array) -> Array:
        """(m, n), for complex places."""
        squares = np.subtract.outer(first.real, second.real)
        squares *= squares
        squares += np.square(np.subtract.outer(first.imag, second.imag))
        fine = self.detail[0] * self.detail[1] / np.sqrt(squares + self.detail[1] ** 2) if self.detail else None
        squares += self.smooth**2
        result = self._raised(squares)
        result /= self.smooth**self.power - (1 + self.smooth**2) ** (self.power / 2)
        return result if fine is None else np.add(result, fine, out=result)

    def _raised(self, squares: Array) -> Array:
        """By square roots, which are several times faster than powers."""
        result = np.sqrt(squares, out=squares)
        if self.power <= 1:
            return result if self.power == 1 else np.reciprocal(result, out=result)
        root = np.sqrt(result)
        result *= root
        if self.power == 1.75:
            result *= np.sqrt(root, out=root)
        return result


@dataclass(frozen=True)
class Setting:
    kernel: Kernel
    noise: float  # its variance, against the kernel's
    weight: float

    @property
    def has_signal(self) -> bool:
        return bool(self.noise < _NOISES[-1])


@dataclass(frozen=True, eq=False)
class Sample:
    """Misfits in metres at places in units of the points' typical distance, both complex."""

    places: Array
    values: Array
    affine: bool = False  # whether the trend may stretch and shear too
    components: int = 2  # 1 for heights, whose values are real

    def trend(self, places: Array) -> Array:
        """(m, p): one term fewer than there are points, at most."""
        centred = places - self.places.mean()
        columns = [np.ones(len(places)), centred, centred.conj()]
        if self.components == 1 and not self.affine:  # along a line, only the slope in its direction is known
            columns[1] = (centred * np.exp(-0.5j * np.angle(np.sum((self.places - self.places.mean()) ** 2)))).real
        return np.column_stack(columns[: min(2 + self.affine, len(self.places) - 1)]).astype(complex)

    def part(self, chosen: Array) -> Sample:
        return Sample(self.places[chosen], self.values[chosen], self.affine, self.components)


def weighed(
    samples: Sequence[Sample], spacing: float, progress: Progress = SILENT, quick: bool = False
) -> list[Setting]:
    """The settings that the samples support, the likeliest first. Each sample may have a variance of its own.

    Several samples leave no doubt, so then the likeliest alone is sought.
    """
    count = max(int(np.ceil(np.log(1 / (_SHARPEST * spacing)) / np.log(_STEP))), 1)
    widths = np.geomspace(_SHARPEST * spacing, 1, count + 1).tolist()[:: 1 + quick]
    found: dict[Kernel, Array] = {}

    def score(kernel: Kernel) -> float:
        if kernel not in found:
            progress(min(len(found) / (len(_POWERS) * len(widths) + len(_DETAILS)), 1))
            found[kernel] = np.sum([_likelihoods(sample, kernel) for sample in samples], axis=0)
        return float(found[kernel][:-1].max())

    at = 0
    for power in (1.5,) if quick else _POWERS:
        row = [Kernel(power, width) for width in widths]
        at = _climbed(row, at, score) if found and len(samples) > 1 else row.index(max(row, key=score))
    if not quick and sum(len(sample.places) for sample in samples) >= _FEWEST_FOR_DETAIL:
        best = max(found, key=score)
        noise = float(_NOISES[np.argmax(found[best][:-1])])
        for wider, share, width in _DETAILS:
            score(Kernel(best.power, best.smooth * wider, (noise * share, spacing * width)))
    settings = _drawn(list(found), np.array(list(found.values())))
    return settings if len(samples) == 1 else [replace(settings[0], weight=1.0)]


def _climbed(row: list[Kernel], at: int, score: Callable[[Kernel], float]) -> int:
    """The index of the peak that is reached from ``at``."""
    for step in (1, -1):
        while 0 <= at + step < len(row) and score(row[at + step]) > score(row[at]):
            at += step
    return at


def _drawn(kernels: list[Kernel], scores: Array) -> list[Setting]:
    """``scores`` has a row for each kernel and a column for each noise."""
    weights = np.exp(scores - scores.max())
    weights[:, -1] *= (len(_NOISES) - 1) * _NO_SIGNAL / (1 - _NO_SIGNAL)
    weights[0, -1], weights[1:, -1] = weights[:, -1].sum(), 0
    drawn = np.searchsorted(np.cumsum(weights) / weights.sum(), (np.arange(_DRAWS) + 0.5) / _DRAWS)
    cells, counts = np.unique(drawn, return_counts=True)
    return [
        Setting(kernels[cells[at] // len(_NOISES)], float(_NOISES[cells[at] % len(_NOISES)]), counts[at] / _DRAWS)
        for at in np.argsort(-weights.ravel()[cells], kind="stable")
    ]


def localised(setting: Setting, sample: Sample) -> Setting:
    """With the noise that suits one part of a network, which is seldom equally rough all over."""
    scores = _likelihoods(sample, setting.kernel) - (np.log10(_NOISES / setting.noise) / _LEEWAY) ** 2 / 2
    return replace(setting, noise=float(_NOISES[np.argmax(scores)]))


def _centred(matrix: Array) -> Array:
    """A generalised covariance as a true one. What it loses is a constant, which the trend has."""
    means = matrix.mean(axis=0)
    return matrix - means - means[:, None] + means.mean()


def _likelihoods(sample: Sample, kernel: Kernel) -> Array:
    """The logarithm for each of ``_NOISES``, from one decomposition, with the variance integrated out."""
    sizes, modes = np.linalg.eigh(_centred(kernel.between(sample.places, sample.places)))
    trend = np.linalg.qr(sample.trend(sample.places))[0]
    columns = np.column_stack([trend, sample.values - trend @ (trend.conj().T @ sample.values)])
    columns = (modes.T @ columns.view(float)).view(complex)
    variances, degrees = np.maximum(sizes, 0) + _NOISES[:, None], len(sizes) - trend.shape[1]
    products = (columns.conj()[:, :, None] * columns[:, None]).reshape(len(sizes), -1)
    normal = ((1 / variances) @ products).reshape(len(_NOISES), *columns.shape[1:] * 2)
    whole, of_trend = np.linalg.slogdet(normal)[1], np.linalg.slogdet(normal[:, :-1, :-1])[1]
    squares = np.exp(whole - of_trend) + degrees * FLOOR**2 / (1 + _NOISES)
    return (-np.log(variances).sum(axis=1) - of_trend - degrees * np.log(squares)) * sample.components / 2
