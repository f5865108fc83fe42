"""The normal equations of a baseline network.

The fits' engine holds a dense design matrix for a few parameters. A network has thousands, and each
baseline touches six, so its normal matrix is gathered block by block and inverted once. Changing
one baseline's weight then updates that inverse.
"""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import UndeterminedError
from ..basics.text import tr


class Normals:
    """residuals = design·unknowns[columns] − misclosures, with a (3, c) block of ``design`` for each baseline.

    A column of -1 is a held parameter. ``sets`` are the correlated baselines with their whole covariance.
    """

    def __init__(
        self,
        design: Array,
        columns: Array,
        misclosures: Array,
        covariances: Array,
        sets: list[tuple[Array, Array]],
        active: Array,
    ) -> None:
        self.size = int(columns.max()) + 1
        self.design, self.columns = design * (columns >= 0)[:, None], np.maximum(columns, 0)
        self.misclosures, self._covariances, self._sets = misclosures, covariances, sets
        self.factors = np.where(active, 1.0, np.inf)  # of the standard errors; infinite where left out
        self._set_of = {index: number for number, (members, _) in enumerate(sets) for index in members.tolist()}
        alone = np.setdiff1d(np.arange(len(design)), list(self._set_of))
        pairs = [
            np.column_stack([alone, alone]),
            *(np.stack(np.meshgrid(members, members, indexing="ij"), axis=-1).reshape(-1, 2) for members, _ in sets),
        ]
        self._starts = np.cumsum([len(part) for part in pairs])
        self._first, self._second = np.vstack(pairs).T  # the weight matrix is kept as its blocks that are not zero
        single = np.linalg.inv(covariances[alone]) * active[alone, None, None]
        self._weights = np.concatenate([single, *(self._set_weights(number) for number in range(len(sets)))])
        size = max(self.size, 1)
        places = self.columns[self._first][:, :, None] * size + self.columns[self._second][:, None]
        normal = np.bincount(places.ravel(), self._products(slice(None), self._weights).ravel(), size**2).reshape(
            size, size
        )
        self.cofactor = _inverse(normal) if self.size else normal

    @property
    def covariances(self) -> Array:
        """As they are weighted now; a baseline that is left out keeps its first one."""
        return self._covariances * np.where(np.isfinite(self.factors), self.factors, 1)[:, None, None] ** 2

    def weighted(self, vectors: Array) -> Array:
        """P times (m, 3, …)."""
        result = np.zeros_like(vectors)
        np.add.at(result, self._first, np.einsum("pij,pj...->pi...", self._weights, vectors[self._second]))
        return result

    def gathered(self, vectors: Array) -> Array:
        """Aᵀ times (m, 3)."""
        return np.bincount(
            self.columns.ravel(), np.einsum("mic,mi->mc", self.design, vectors).ravel(), len(self.cofactor)
        )

    def solve(self) -> tuple[Array, Array]:
        """The unknowns and the residuals."""
        unknowns = self.cofactor @ self.gathered(self.weighted(self.misclosures))
        return unknowns, np.einsum("mic,mc->mi", self.design, unknowns[self.columns]) - self.misclosures

    def adjusted_cofactors(self) -> tuple[Array, Array]:
        """For each baseline: the cofactors (3, 3) of its adjusted vector, and its block of the redundancy matrix."""
        first, second = self._first, self._second
        between = self.cofactor[self.columns[first][:, :, None], self.columns[second][:, None]]
        blocks = self.design[first] @ between @ self.design[second].transpose(0, 2, 1)
        own, redundancy = np.empty((len(self.design), 3, 3)), np.tile(np.eye(3), (len(self.design), 1, 1))
        own[first[first == second]] = blocks[first == second]
        np.add.at(redundancy, first, -blocks @ self._weights.transpose(0, 2, 1))
        return own, redundancy

    def reweight(self, index: int, factor: float) -> None:
        """Multiply one baseline's standard errors by ``factor``; infinity leaves it out."""
        self.factors[index] *= factor
        if index in self._set_of:
            number = self._set_of[index]
            pairs, new = np.arange(self._starts[number], self._starts[number + 1]), self._set_weights(number)
        else:
            pairs = np.flatnonzero(self._first == index)
            new = self._weights[pairs] / factor**2
        ends = np.stack([self._first[pairs], self._second[pairs]])
        touched, places = np.unique(self.columns[ends], return_inverse=True)
        rows, columns = places.reshape(2, len(pairs), -1)
        change = np.zeros((len(touched), len(touched)))
        np.add.at(change, (rows[:, :, None], columns[:, None]), self._products(pairs, new - self._weights[pairs]))
        self._weights[pairs] = new
        side = self.cofactor[:, touched]  # Woodbury's identity
        self.cofactor -= side @ np.linalg.solve(np.eye(len(touched)) + change @ side[touched], change @ side.T)

    def _products(self, pairs: Array | slice, weights: Array) -> Array:
        return self.design[self._first[pairs]].transpose(0, 2, 1) @ weights @ self.design[self._second[pairs]]

    def _set_weights(self, number: int) -> Array:
        members, covariance = self._sets[number]
        factors = np.repeat(self.factors[members], 3)
        kept = np.ix_(*[np.isfinite(factors)] * 2)
        weights = np.zeros_like(covariance)
        weights[kept] = np.linalg.inv(covariance[kept]) / np.outer(factors, factors)[kept]
        return weights.reshape(len(members), 3, -1, 3).transpose(0, 2, 1, 3).reshape(-1, 3, 3)


def _inverse(normal: Array) -> Array:
    sizes = np.diag(normal).copy()
    try:
        inverse = np.linalg.inv(normal)
        inflation = np.diag(inverse) * sizes
        if np.all((inflation > 0.99) & (inflation < 1e11)):
            return inverse
    except np.linalg.LinAlgError:
        pass
    text = tr(
        "The control cannot determine the network. Solving for scale and rotation takes two or more control "
        "stations, well apart."
    )
    raise UndeterminedError(text)
