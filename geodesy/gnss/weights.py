"""The covariances that baselines enter an adjustment with (Jivall 1991, §6.2)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import tr
from ..models.base import check_choice
from .baselines import Network, is_positive_definite

Factors = tuple[float, float]  # horizontal and vertical
KINDS = ("standard", "own", "cartesian")
LOCAL = ((5, 0.7), (5, 0.7), (8, 1.2))  # mm and ppm: north, east, up
CARTESIAN = ((6, 0.8), (5, 0.7), (7, 1.1))  # X, Y, Z; hers hold for Sweden


@dataclass(frozen=True)
class Weights:
    """``kind`` is "standard" or "cartesian", where ``sigmas`` can replace hers; or "own", times the factors."""

    kind: str = "standard"
    sigmas: tuple[tuple[float, ...], ...] | None = None
    horizontal_factor: float = 1.0
    vertical_factor: float = 1.0

    def __post_init__(self) -> None:
        check_choice(self.kind, KINDS)
        positive = all(min(row) >= 0 and max(row) > 0 for row in self.sigmas or ())
        if not (positive and self.horizontal_factor > 0 and self.vertical_factor > 0):
            raise DatumFitError(tr("Standard errors and their factors must be positive. Correct them."))

    def groups(self, network: Network, more: Factors = (1.0, 1.0)) -> tuple[Array, list[tuple[Array, Array]]]:
        """Each baseline's covariance (m, 3, 3), and for each correlated set its members and their whole matrix.

        All standard errors are multiplied by ``more``.
        """
        axes, own_factors = network.axes, (self.horizontal_factor, self.vertical_factor) if self.kind == "own" else 1
        stretch = (axes.transpose(0, 2, 1) * np.multiply(more, own_factors)[[0, 0, 1]]) @ axes
        if self.kind != "own":
            constant, per_km = np.transpose(self.sigmas or (LOCAL if self.kind == "standard" else CARTESIAN))
            variances = ((constant + per_km * network.lengths[:, None] / 1000) / 1000) ** 2
            frames = axes[:, [1, 0, 2]] if self.kind == "standard" else np.eye(3)[None]
            return stretch @ (frames.transpose(0, 2, 1) * variances[:, None]) @ frames @ stretch, []
        for one in network.baselines:
            if one.covariance is None:
                text = tr("{name} has no covariance. Give it one, or use the standard weights.")
                raise one.error(text.format(name=one.name))
        own = stretch @ np.array([one.covariance for one in network.baselines]) @ stretch
        return own, [(members, _joint(network, members, own, stretch)) for members in _correlated_sets(network)]


def _correlated_sets(network: Network) -> list[Array]:
    sets: dict[int, set[int]] = {}
    for index, one in enumerate(network.baselines):
        if one.cross:
            joined = {index, *one.cross}.union(*(sets.get(other, ()) for other in (index, *one.cross)))
            sets.update(dict.fromkeys(joined, joined))
    return [np.array(sorted(members)) for index, members in sorted(sets.items()) if index == min(members)]


def _joint(network: Network, members: Array, own: Array, stretch: Array) -> Array:
    places = {index: place for place, index in enumerate(members.tolist())}
    matrix: Array = np.zeros((len(members), 3, len(members), 3))
    for index, place in places.items():
        for other, block in network.baselines[index].cross.items():
            matrix[place, :, places[other]] = stretch[index] @ block @ stretch[other]
            matrix[places[other], :, place] = matrix[place, :, places[other]].T
        matrix[place, :, place] = own[index]
    matrix = matrix.reshape(3 * len(members), -1)
    if not is_positive_definite(matrix):
        text = tr("the session's covariance is not positive definite. Check its correlations.")
        raise network.baselines[members[0]].error(text)
    return matrix
