"""Weighted least squares for every model.

Observations come in blocks, one for each point, with a standard deviation for each component.
Memory and time grow linearly with the number of points.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import UndeterminedError
from ..basics.text import tr

_RANK_LIMIT = 1e-10  # smallest singular value of the scaled design matrix, as a share of the largest
_CONVERGED = 2e-8  # m; a step that moves no point further ends the iteration
_CREEPING = 1e-5  # m; where a model rounds its parameters, steps this small may go on for ever
_MOST_ITERATIONS = 60  # a sound fit needs a handful
_NO_CONSTRAINT = 1000  # heights this many times less precise than positions are not observations


class Equations(Protocol):
    """Observation equations for n points with k components (east, north, perhaps up) and u parameters.

    Write them about the points' centre: the engine scales the columns but cannot centre them.
    """

    @property
    def names(self) -> Sequence[str]:
        """The parameters, in the user's words."""

    def residuals(self, values: Array) -> Array:
        """Predicted minus given, (n, k), in metres."""

    def jacobian(self, values: Array) -> Array:
        """The derivatives of the residuals, (n, k, u)."""


@dataclass(frozen=True, eq=False)
class Adjustment:
    """A solution and its statistics. Points that were not used have residuals too."""

    names: tuple[str, ...]
    values: Array  # (u,)
    free: Array  # (u,), False where held
    used: Array  # (n,)
    sigmas: Array  # (n, k), a priori
    residuals: Array  # (n, k)
    root: Array  # (u, free), whose square is the cofactor matrix
    basis: Array  # (n, k, free): the weighted design matrix, orthonormal over the used points
    reach: Array  # (u,), the most that a point moves for one unit of each parameter
    made_up_heights: bool = False  # the third component steers the solution, but was never measured

    @property
    def cofactor(self) -> Array:
        return self.root @ self.root.T

    @cached_property
    def leverage(self) -> Array:
        """Each point's block of the hat matrix, (n, k, k)."""
        return self.basis @ self.basis.transpose(0, 2, 1)

    @cached_property
    def redundancy(self) -> Array:
        """Redundancy numbers (n, k); zero for a point that was not used."""
        return np.clip(1 - np.einsum("nku,nku->nk", self.basis, self.basis), 0, 1) * self.used[:, None]

    @cached_property
    def observed(self) -> int:
        """How many components count. Heights that are made up or without constraint do not (Reit 2010, §7.8)."""
        if self.made_up_heights or np.all(self.sigmas[:, -1] >= _NO_CONSTRAINT * self.sigmas[:, 0]):
            return 2
        return int(self.sigmas.shape[1])

    @cached_property
    def degrees_of_freedom(self) -> float:
        """The sum of the observed components' redundancy numbers; whole unless heights are left out."""
        return round(float(self.redundancy[:, : self.observed].sum()), 4)

    @cached_property
    def weighted_squares(self) -> float:
        """vᵀPv."""
        return float(np.sum((self.residuals / self.sigmas)[self.used, : self.observed] ** 2))

    @property
    def sigma0(self) -> float | None:
        """The standard error of unit weight, or None where there is no redundancy."""
        if self.degrees_of_freedom < 0.5:
            return None
        return float(np.sqrt(self.weighted_squares / self.degrees_of_freedom))

    @property
    def covariance(self) -> Array | None:
        return None if self.sigma0 is None else self.sigma0**2 * self.cofactor

    @property
    def correlations(self) -> Array:
        """Between the free parameters."""
        return correlations_of(self.root[self.free])

    def rows(self, chosen: Array | slice) -> Adjustment:
        """The same solution, seen from some of the points."""
        return replace(
            self,
            used=self.used[chosen],
            sigmas=self.sigmas[chosen],
            residuals=self.residuals[chosen],
            basis=self.basis[chosen],
        )

    def next_step(self) -> Array:
        """The change of the parameters that one more iteration would make."""
        weighted = self.residuals / self.sigmas * self.used[:, None]
        return -self.root @ (weighted.ravel() @ self.basis.reshape(weighted.size, self.basis.shape[2]))

    def propagate(self, function: Callable[[Array], Array], turning: Sequence[bool] = ()) -> Array:
        """The root of the cofactor matrix of ``function(values)``.

        ``turning`` marks the results that are angles, which may jump by a whole turn.
        """
        slopes = np.zeros((len(function(self.values)), len(self.values)))
        for index in np.flatnonzero(self.free):
            step = np.zeros(len(self.values))
            step[index] = 0.01 / self.reach[index]
            change = function(self.values + step) - function(self.values - step)
            if len(turning):
                change = change - np.multiply(turning, 2 * np.pi * np.round(change / (2 * np.pi)))
            slopes[:, index] = change / (2 * step[index])
        return slopes @ self.root


def adjust(equations: Equations, start: Array, sigmas: Array, used: Array, free: Array | None = None) -> Adjustment:
    """Iterate from ``start``, by Gauss-Newton with halved steps. Parameters not ``free`` keep their start value."""
    values = np.array(start, dtype=float)
    weights = used[:, None] / sigmas
    for _ in range(_MOST_ITERATIONS):
        current = assess(equations, values, sigmas, used, free)
        step = current.next_step()
        if np.all(np.abs(step) * current.reach < _CONVERGED):
            return current
        cost = np.sum((current.residuals * weights) ** 2)
        for _ in range(20):
            with np.errstate(all="ignore"):
                reached = np.sum((equations.residuals(values + step) * weights) ** 2)
            if reached < cost:
                break
            step = step / 2
        else:
            return current  # the minimum, as nearly as rounding lets it be seen
        values = values + step
    if np.all(np.abs(current.next_step()) * current.reach < _CREEPING):
        return current
    text = tr("The fit does not settle. Look for wrongly paired points, or choose a model that suits the data better.")
    raise UndeterminedError(text)


def assess(equations: Equations, values: Array, sigmas: Array, used: Array, free: Array | None = None) -> Adjustment:
    """The statistics at ``values``, with no iteration."""
    free = np.ones(len(values), dtype=bool) if free is None else np.asarray(free, dtype=bool)
    jacobian, residuals = equations.jacobian(values), equations.residuals(values)
    if not (np.isfinite(jacobian).all() and np.isfinite(residuals).all()):
        text = tr("The points are spread too widely for this model. Check their coordinates, or use a 3D Helmert.")
        raise UndeterminedError(text)
    columns = np.ascontiguousarray(jacobian.transpose(2, 0, 1))  # no copy, if it came from `blank_jacobian`
    inside = slice(None) if used.all() else used
    reach = np.array([max(column.max(), -column.min()) for column in columns[:, inside]])
    design = columns[slice(None) if free.all() else free] / sigmas
    root = np.zeros((len(values), len(design)))
    if len(design):
        names = [name for name, is_free in zip(equations.names, free) if is_free]
        root[free] = inverse_root(design[:, inside].reshape(len(design), -1).T, names)
    basis = (design.reshape(len(design), residuals.size).T @ root[free]).reshape(*residuals.shape, len(design))
    return Adjustment(tuple(equations.names), values, free, used, sigmas, residuals, root, basis, reach)


def blank_jacobian(points: int, components: int, parameters: int) -> Array:
    """Ones where the first parameters shift the components, else zeros; laid out as the engine likes it."""
    result = np.zeros((parameters, points, components)).transpose(1, 2, 0)
    for index in range(components):
        result[:, index, index] = 1
    return result


def inverse_root(design: Array, names: Sequence[str]) -> Array:
    """W with W·Wᵀ = (AᵀA)⁻¹, by a QR and a singular value decomposition of the scaled columns."""
    count = design.shape[1]
    triangle = np.zeros((count, count))
    triangle[: len(design)] = np.linalg.qr(design, mode="r")
    lengths = np.linalg.norm(triangle, axis=0)
    lengths[lengths == 0] = 1
    triangle /= lengths
    _, singular, directions = np.linalg.svd(triangle)
    lost = singular <= _RANK_LIMIT * singular[0]
    if lost.any():
        involved = np.abs(directions[lost]).max(axis=0) > 0.05
        raise UndeterminedError(
            tr(
                "These points cannot determine: {parameters}. Add points spread over the whole area, "
                "or choose a model with fewer parameters."
            ).format(parameters=", ".join(name for name, hit in zip(names, involved) if hit))
        )
    return directions.T / singular / lengths[:, None]


def correlations_of(root: Array) -> Array:
    lengths = np.linalg.norm(root, axis=1, keepdims=True)
    directions = root / np.where(lengths > 0, lengths, 1)
    return np.clip(directions @ directions.T, -1, 1)
