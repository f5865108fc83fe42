"""A projection fit with a 3D Helmert, for software that has no plane one (Reit 2010, §10)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.parameters import Parameter
from ..basics.arrays import Array, horizontal
from ..basics.text import Note, length, tr
from ..coordinates.steps import HorizontalShift, Similarity, TransverseMercator
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints
from .base import Model, Solution
from .helmert3d import Helmert3D, Topocentric, similarity_sets
from .projection import Projection

_NOTICEABLE = 0.010  # m


@dataclass(frozen=True)
class Projection3D(Model):
    """The projection of the plane variant gives the local points fictitious latitudes and longitudes.

    A 3D Helmert with zero heights is then fitted to those. Arguments are as for ``Projection``.
    """

    central_meridian: float | None = None
    scale: float | None = None

    @property
    def key(self) -> str:
        return "projection_helmert_3d"

    @property
    def title(self) -> str:
        return tr("Transverse Mercator + 3D Helmert")

    @property
    def fewest_points(self) -> int:
        return 3

    @property
    def _plane(self) -> Projection:
        return Projection("helmert", self.central_meridian, self.scale)

    def prepare(self, points: CommonPoints) -> CommonPoints:
        return self._plane.prepare(points)

    def solve(self, points: CommonPoints, used: Array) -> Solution:
        plane, system = self._plane.solve(points, used), points.reference_system
        ellipsoid, to_metres = system.ellipsoid, points.local_system.to_metres()
        reference, local = points.reference_geographic * [1, 1, 0], to_metres.apply(points.local) * [1, 1, 0]
        described = plane.parameters[0]
        projection = TransverseMercator(
            ellipsoid, round(described["central_meridian"].value, 12), described["scale"].value
        )
        # The false origin keeps the centre in place, so that both variants have the same scale around it.
        easting, northing, _ = np.round((local - projection.forward(reference))[used].mean(axis=0)).tolist()
        projection = replace(projection, false_easting=easting, false_northing=northing)
        frames = Topocentric(reference, ellipsoid, projection.backward(local), ellipsoid, used)
        sigmas = points.sigmas(2)[:, [0, 1, 0]]
        equations, spatial = Helmert3D().adjust(frames.source, frames.target, frames.to_residual, sigmas, used)

        def geocentric(values: Array) -> Similarity:
            return frames.geocentric(equations.similarity(values))

        steps = Transformation.of(HorizontalShift(ellipsoid, geocentric(spatial.values), ellipsoid), projection)
        origin: list[Parameter] = [
            replace(old, value=new) for old, new in zip(described.parameters[2:], (easting, northing))
        ]
        sets = similarity_sets(geocentric, replace(spatial, made_up_heights=True), points.sigma is not None)
        # Both variants estimate the same five things, so the plane one's redundancy holds for these residuals.
        return Solution(
            replace(plane.adjustment, residuals=(steps.apply(reference) - local)[:, :2]),
            Transformation.of(system.to_geographic, steps, to_metres.inverse()),
            (*sets, replace(described, parameters=(*described.parameters[:2], *origin))),
            plane.notes,
        )

    def review(self, points: CommonPoints, solution: Solution) -> list[Note]:
        used = solution.adjustment.used
        apart = horizontal(solution.adjustment.residuals - self._plane.solve(points, used).adjustment.residuals)[
            used
        ].max()
        text = tr("At the common points this differs from the plane variant by up to {difference}.").format(
            difference=length(apart)
        )
        if apart > _NOTICEABLE:
            advice = tr("A 3D Helmert follows so large a rotation less well. Use '{better}' if your software can.")
            text = f"{text} {advice.format(better=self._plane.title)}"
        return [Note("plane_variant", text, warning=bool(apart > _NOTICEABLE))]
