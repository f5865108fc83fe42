"""Common points: the input of every fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Literal, Union

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import Array, as_points
from ..basics.errors import DatumFitError
from ..basics.text import Note, listed, tr
from ..coordinates.area import Sketch
from ..coordinates.systems import System, on_earth

Unit = Union[float, Literal["unknown"]]  # m
MOST_POINTS = 2_000_000  # their transformation file stays below the 1 GB that is read
_LARGEST_COORDINATE = 1e10  # more than any northing, even in millimetres


class Status(IntEnum):
    """The part that a point plays. The user gives one of the first three; the tests find the rest."""

    USED = 0
    CHECK = 1  # kept out of the fit, as an independent check
    EXCLUDED = 2  # by the user
    FLAGGED = 3  # a suspected blunder that is still in the fit
    OUTLIER = 4  # a blunder that was taken out

    def label(self) -> str:
        return {
            Status.USED: tr("used"),
            Status.CHECK: tr("check point"),
            Status.EXCLUDED: tr("excluded by the user"),
            Status.FLAGGED: tr("suspected blunder, still used"),
            Status.OUTLIER: tr("excluded as a blunder"),
        }[self]


@dataclass(frozen=True, eq=False)
class CommonPoints:
    """Points known in both systems, in the layers' own coordinates. Make them with ``from_arrays``."""

    ids: tuple[str, ...]
    reference: Array  # (n, 3)
    local: Array  # (n, 3)
    reference_system: System
    local_system: System
    status: Array  # (n,) of Status
    sigma: Array | None  # (n, 3), a priori, in metres east, north and up; None where unknown
    reference_has_heights: bool
    local_has_heights: bool
    notes: tuple[Note, ...] = ()
    local_unit: float | None = None  # m, for models that ignore the local CRS; None takes that CRS's unit
    unit_unknown: bool = False  # the user has said so, and any scale is then welcome

    @classmethod
    def from_arrays(
        cls,
        reference: ArrayLike,
        local: ArrayLike,
        reference_system: System | str | None = None,
        local_system: System | str | None = None,
        *,
        ids: Sequence[object] | None = None,
        sigma_horizontal: ArrayLike | None = None,
        sigma_up: ArrayLike | None = None,
        status: ArrayLike = Status.USED,
        local_unit: Unit | None = None,
        notes: Sequence[Note] = (),
    ) -> CommonPoints:
        """Rows of east or longitude, north or latitude, and optionally height.

        A system is a ``System``, a CRS as WKT or id, or None for a bare grid in metres. A standard
        deviation is in metres for one coordinate: one number, or one for each point.
        ``sigma_horizontal`` may also have a column for east and one for north.
        """
        reference_points, local_points = as_points(reference), as_points(local)
        count = len(reference_points)
        check_count(count)
        names = tuple(map(str, range(1, count + 1) if ids is None else ids))
        if not count == len(local_points) == len(names):
            text = tr("There are {reference} reference points, {local} local points and {ids} ids; they must agree.")
            raise DatumFitError(text.format(reference=count, local=len(local_points), ids=len(names)))
        usable = (np.abs(reference_points) < _LARGEST_COORDINATE) & (np.abs(local_points) < _LARGEST_COORDINATE)
        if not usable.all():
            text = tr("These points have coordinates that are missing or absurd: {ids}. Correct or remove them.")
            raise DatumFitError(text.format(ids=listed(_chosen(names, ~usable.all(axis=1)))))
        return cls(
            names,
            reference_points,
            local_points,
            _system(reference_system),
            _system(local_system),
            np.broadcast_to(np.asarray(status, dtype=np.int8), count).copy(),
            _sigmas(names, sigma_horizontal, sigma_up),
            np.shape(reference)[-1] == 3,
            np.shape(local)[-1] == 3,
            tuple(notes),
            None if local_unit == "unknown" else local_unit,
            local_unit == "unknown",
        )

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def used(self) -> Array:
        return (self.status == Status.USED) | (self.status == Status.FLAGGED)

    def named(self, chosen: Array) -> list[str]:
        """The ids where the mask ``chosen`` is true."""
        return _chosen(self.ids, chosen)

    def sigmas(self, components: int) -> Array:
        """(n, components); 1 m where unknown, so that σ₀ is then in metres."""
        return np.ones((len(self), components)) if self.sigma is None else self.sigma[:, :components]

    def subset(self, chosen: Array) -> CommonPoints:
        """The points where the mask ``chosen`` is true."""
        return self.reordered(np.flatnonzero(chosen))

    def reordered(self, chosen: Array) -> CommonPoints:
        """The points with the indices ``chosen``."""
        return replace(
            self,
            ids=tuple(self.ids[index] for index in chosen.tolist()),
            reference=self.reference[chosen],
            local=self.local[chosen],
            status=self.status[chosen],
            sigma=None if self.sigma is None else self.sigma[chosen],
        )

    def noted(self, *notes: Note) -> CommonPoints:
        return replace(self, notes=(*self.notes, *notes))

    @cached_property
    def order(self) -> Array:
        """The indices by position. Work that goes by them gives the same result however the rows were ordered."""
        return np.lexsort((*self.local.T, *self.reference.T))

    @cached_property
    def by_position(self) -> CommonPoints:
        return self.reordered(self.order)

    @cached_property
    def reference_geographic(self) -> Array:
        return self._geographic(self.reference, self.reference_system, tr("reference"))

    @cached_property
    def local_geographic(self) -> Array:
        return self._geographic(self.local, self.local_system, tr("local"))

    @cached_property
    def plan(self) -> Array:
        """Where the points lie, (n, 2) in metres, for neighbours and drawings."""
        return Sketch.around(self.reference_system, self.reference).draw(self.reference)

    def _geographic(self, points: Array, system: System, role: str) -> Array:
        if not system.known:
            text = tr("The {role} layer has no CRS, and this model needs one. Assign the layer its CRS.")
            raise DatumFitError(text.format(role=role))
        result = system.to_geographic.apply(points)
        lost = ~on_earth(result)
        if lost.any():
            raise DatumFitError(
                tr(
                    "In the {role} layer's CRS, {crs}, these points are not on the earth: {ids} (the first is at "
                    "{x:.3f}, {y:.3f}). Are metres tagged as degrees, or east and north swapped? Assign the layer "
                    "its true CRS."
                ).format(
                    role=role,
                    crs=system.label,
                    ids=listed(self.named(lost), 3),
                    x=points[lost][0, 0],
                    y=points[lost][0, 1],
                )
            )
        return result


def check_count(count: int) -> None:
    if count > MOST_POINTS:
        text = tr("{count} points are more than the limit of {limit}. Select a sample that covers the area.")
        raise DatumFitError(text.format(count=count, limit=MOST_POINTS))


def _chosen(ids: Sequence[str], chosen: ArrayLike) -> list[str]:
    return [ids[index] for index in np.flatnonzero(chosen).tolist()]


def _system(system: System | str | None) -> System:
    return System.from_crs(system) if isinstance(system, str) else system or System.grid()


def _sigmas(ids: Sequence[str], horizontal: ArrayLike | None, up: ArrayLike | None) -> Array | None:
    if horizontal is None:
        if up is None:
            return None
        text = tr("A standard deviation for heights needs one for horizontal positions to weigh it against. Give both.")
        raise DatumFitError(text)
    sigma, given = np.empty((len(ids), 3)), np.asarray(horizontal, dtype=float)
    sigma[:, :2] = given[:, None] if given.ndim == 1 else given
    sigma[:, 2] = sigma[:, :2].mean(axis=1) if up is None else up
    wrong = ~((sigma >= 1e-7) & (sigma <= 1e7)).all(axis=1)
    if wrong.any():
        text = tr("These points lack a usable standard deviation: {ids}. Give each a positive value in metres.")
        raise DatumFitError(text.format(ids=listed(_chosen(ids, wrong))))
    return sigma
