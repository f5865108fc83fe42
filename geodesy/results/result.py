"""The result of a fit: all that the transformation file holds."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..adjustment.parameters import ParameterSet
from ..adjustment.point_tests import PointTests
from ..basics.arrays import Array
from ..basics.text import Note
from ..coordinates.area import Area
from ..coordinates.systems import System
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints, Status


@dataclass(frozen=True)
class Statistics:
    """Lengths are in metres, over the points that were used. None means not known."""

    used: int
    degrees_of_freedom: float
    rms: float | None  # horizontal
    rms_east: float | None
    rms_north: float | None
    rms_up: float | None
    sigma0: float | None  # in metres where no a priori standard deviation was given
    global_test: float | None  # the p-value of σ₀ = 1
    left_out_rms: float | None  # horizontal error at a point that the fit has not seen
    left_out_95: float | None  # 95 % of those errors are smaller
    check_rms: float | None  # horizontal, at the independent check points
    expected_rms: float | None = None  # horizontal, on the ground, at a new place in the area: what the verdict quotes
    expected_95: float | None = None


@dataclass(frozen=True)
class Table:
    """Further findings, as text for the report."""

    key: str
    title: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, eq=False)
class Fit:
    """A transformation from the reference system to the local one, with the evidence for it."""

    name: str
    model: str  # such as plane_helmert
    title: str
    transformation: Transformation
    parameters: tuple[ParameterSet, ...]
    area: Area
    points: CommonPoints
    residuals: Array  # (n, 3) m, transformed minus given: east, north and up, which is NaN in a horizontal fit
    tests: PointTests
    statistics: Statistics
    notes: tuple[Note, ...]
    tables: tuple[Table, ...] = ()
    local_crs: System | None = None  # the CRS that the local layer had, even where the model ignored it
    fits_heights: bool = False  # whether transformed heights mean anything
    next_place: Array | None = None  # (3,) in the reference system: where one more common point would help most
    heights: Fit | None = None  # a fit of heights alone, with which `transformation` begins
    height_units: tuple[float, ...] = (
        1.0,
        1.0,
    )  # of such a fit: metres in a unit of the reference and the local heights

    @property
    def is_vertical(self) -> bool:
        """Whether it moves heights only. Its statistics are then those of the heights."""
        return self.model.startswith("heights_")

    @property
    def vertical(self) -> Fit | None:
        """The part that moves heights, if they were fitted to benchmarks."""
        return self if self.is_vertical else self.heights

    @cached_property
    def horizontal(self) -> Fit:
        """Without the ``heights`` that were added to it."""
        if self.heights is None:
            return self
        steps = Transformation.of(self.heights.transformation.inverse(), self.transformation)
        return replace(self, transformation=steps, fits_heights=False, heights=None)

    def height_differences(self, places: Array) -> Array:
        """Of a fit of heights alone: local minus reference, in metres."""
        return self.to_local(places * [1, 1, 0])[:, 2] * self.height_units[1]

    @property
    def reference(self) -> System:
        return self.points.reference_system

    @property
    def local(self) -> System:
        return self.points.local_system

    @property
    def cartesian(self) -> bool:
        """Whether both layers are plain X, Y and Z."""
        return self.model.startswith("helmert_cartesian")

    @property
    def errors_to_show(self) -> Array:
        """The residuals; but a correction bends to its points, so there the leave-one-out errors."""
        return self.tests.left_out if self.transformation.tins or self.model == "heights_surface" else self.residuals

    @property
    def groups(self) -> Array:
        """For each point, the number from 1 of the group that it is set apart with, or 0."""
        return self.area.zones(self.points.reference) * (self.points.status >= Status.FLAGGED)

    def moves_as(self, other: Fit) -> bool:
        """Whether both give the same numbers, in the same systems."""
        systems = ((one.reference.wkt, one.local.wkt) for one in (self, other))
        return self.transformation == other.transformation and len(set(systems)) == 1

    def to_local(self, points: ArrayLike) -> Array:
        return self.transformation.apply(points)

    def to_reference(self, points: ArrayLike) -> Array:
        return self.transformation.inverse().apply(points)

    def parameter_set(self, key: str) -> ParameterSet:
        return {group.key: group for group in self.parameters}[key]

    def check_points(self) -> tuple[Array, Array]:
        """The corners SW, SE, NW and NE in both systems, to go with the parameters (Reit 2010, §6.3)."""
        corners = self.area.corners()
        moved = self.to_local(corners)
        if np.isfinite(moved).all():
            return corners, moved
        ring = self.area.ring  # the box reaches beyond what a projection can hold; the area itself does not
        corners = ring[[int(np.argmax(ring[:, :2] @ way)) for way in ([-1, -1], [1, -1], [-1, 1], [1, 1])]]
        return corners, self.to_local(corners)
