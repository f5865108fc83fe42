"""A constant and an inclined plane between two height systems, on the engine that every fit uses."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment import engine
from ..adjustment.blunders import find_blunders
from ..adjustment.engine import Adjustment
from ..adjustment.parameters import ParameterSet, estimated
from ..basics.arrays import Array
from ..basics.text import tr
from ..coordinates import pipelines
from ..coordinates.operations import Operation
from ..coordinates.steps import Affine, SpatialAffine
from ..coordinates.systems import System
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints

OFFSET, EAST_SLOPE, NORTH_SLOPE = 2, 3, 4


def to_degrees(system: System) -> Transformation:
    """To longitude and latitude, with the height as it is."""
    return Transformation.of(Affine(height_scale=system.height_unit or 1.0).inverse(), system.to_geographic)


@dataclass(frozen=True, eq=False)
class Formula:
    """EPSG's Vertical Offset and Slope (method 1046), for ``differences`` (n,) in metres at the ``points``.

    Its equations have rows for east and north too, which are always met, since the tests expect them.
    """

    points: CommonPoints
    differences: Array

    @property
    def names(self) -> list[str]:
        return [tr("shift east"), tr("shift north"), tr("height offset"), tr("slope east"), tr("slope north")]

    def residuals(self, values: Array) -> Array:
        up = values[OFFSET] + self._plane @ values[EAST_SLOPE:] - self.differences
        return np.column_stack([np.broadcast_to(values[:OFFSET], (len(up), 2)), up])

    def jacobian(self, values: Array) -> Array:
        result = engine.blank_jacobian(len(self.differences), 3, 5)
        result[:, 2, EAST_SLOPE:] = self._plane
        return result

    def solved(self, used: Array, inclined: bool) -> Adjustment:
        return engine.adjust(self, np.zeros(5), self.points.sigmas(3), used, np.arange(5) < EAST_SLOPE + 2 * inclined)

    def blunders(self, inclined: bool) -> Array:
        first, known = self.solved(self.points.used, inclined), self.points.sigma is not None
        return find_blunders(lambda used: self.solved(used, inclined), first, self.points.plan, known)

    def steps(self, adjustment: Adjustment) -> Transformation:
        """In the reference system's coordinates. The method's east and north are those of a sinusoidal projection."""
        offset, east, north = adjustment.values[OFFSET:].tolist()
        if not adjustment.free[EAST_SLOPE]:
            return Transformation.of(SpatialAffine((0.0, 0.0, offset), (1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0)))
        (_, latitude), (across, along) = self._origin, self._radii
        shift, north = offset - north * along * math.radians(latitude), north * along / across
        tilt = SpatialAffine((0.0, 0.0, shift), (1.0, 0.0, 0.0, 0.0, 1.0, 0.0, east, north, 1.0))
        return Transformation.of(self._to_sinusoidal, tilt, self._to_sinusoidal.inverse())

    def parameters(self, adjustment: Adjustment) -> ParameterSet:
        """Towards the reference heights, as such sets are published."""
        layout, origin = [("offset", tr("Vertical offset"), "m")], np.radians(self._origin[::-1]).tolist()
        convention = tr("Reference height = local height + offset, in metres.")
        if adjustment.free[EAST_SLOPE]:
            layout += [
                ("inclination_latitude", tr("Inclination in latitude"), "″"),
                ("inclination_longitude", tr("Inclination in longitude"), "″"),
                ("latitude", tr("Latitude of the evaluation point"), "°"),
                ("longitude", tr("Longitude of the evaluation point"), "°"),
            ]
            convention = tr("EPSG's Vertical Offset and Slope (method 1046), from the local to the reference heights.")

        def published(values: Array) -> Array:
            return np.array([*-values[[OFFSET, NORTH_SLOPE, EAST_SLOPE]], *origin])[: len(layout)]

        found = estimated(layout, published, alone(adjustment), self.points.sigma is not None)
        return ParameterSet("heights", tr("Heights, towards the reference system"), convention, found)

    @cached_property
    def _origin(self) -> list[float]:
        centre = self.points.reference_system.ellipsoid.centre(self.points.reference_geographic[self.points.used])
        return [round(angle, 2) for angle in centre[:2].tolist()]

    @cached_property
    def _radii(self) -> tuple[float, float]:
        """Of curvature, across the meridian and along it."""
        shape = self.points.reference_system.ellipsoid
        squared = shape.eccentricity_squared
        rest = 1 - squared * math.sin(math.radians(self._origin[1])) ** 2
        return shape.semimajor_axis / math.sqrt(rest), shape.semimajor_axis * (1 - squared) / rest**1.5

    @cached_property
    def _to_sinusoidal(self) -> Transformation:
        step = Operation((pipelines.TO_RADIANS, pipelines.step("sinu", lon_0=self._origin[0], R=self._radii[0])))
        return Transformation.of(to_degrees(self.points.reference_system), step)

    @cached_property
    def _plane(self) -> Array:
        (east, north, _), (across, along) = self._to_sinusoidal.apply(self.points.reference).T, self._radii
        return np.column_stack([east, along * (north / across - math.radians(self._origin[1]))])


def alone(adjustment: Adjustment) -> Adjustment:
    """With the statistics of the heights' rows only."""
    columns = (adjustment.sigmas[:, 2:], adjustment.residuals[:, 2:], adjustment.root, adjustment.basis[:, 2:])
    return Adjustment(adjustment.names, adjustment.values, adjustment.free, adjustment.used, *columns, adjustment.reach)
