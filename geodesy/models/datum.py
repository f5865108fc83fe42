"""A horizontal datum from horizontal positions alone (Vaníček et al. 2002)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..adjustment import engine
from ..adjustment.parameters import Layout, ParameterSet, estimated
from ..basics.arrays import Array
from ..basics.errors import DatumFitError, UndeterminedError
from ..basics.text import Note, tr
from ..basics.units import DEGREE
from ..coordinates import rotation
from ..coordinates.ellipsoid import local_axes
from ..coordinates.steps import HorizontalShift, Similarity
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints
from .base import Model, Solution, check_choice, check_spread
from .distortion import KINDS, Distortion, layout_of, terms_of
from .heights import datum_distance
from .helmert3d import similarity_sets


@dataclass(frozen=True)
class Datum(Model):
    """Three translations and a misalignment, with no scale. Both sets are compared on the local ellipsoid.

    With 4 ``parameters`` the misalignment is about the normal at ``origin`` (longitude and latitude;
    by default the points' centre), and with 6 about any axis. ``distortion`` is "none", "scale",
    "linear" or "quadratic".
    """

    parameters: int = 4
    origin: tuple[float, float] | None = None
    distortion: str = "none"

    def __post_init__(self) -> None:
        check_choice(str(self.parameters), ("4", "6"))
        check_choice(self.distortion, KINDS)
        if self.origin and not (abs(self.origin[0]) <= 360 and abs(self.origin[1]) <= 90):
            text = tr("The datum's origin must be a longitude and a latitude in degrees, or name its CRS.")
            raise DatumFitError(text)

    @property
    def key(self) -> str:
        return f"datum_{self.parameters}"

    @property
    def title(self) -> str:
        return tr("Horizontal datum, {count} parameters").format(count=self.parameters)

    @property
    def fewest_points(self) -> int:
        return (self.parameters + len(terms_of(self.distortion)) + 1) // 2

    def prepare(self, points: CommonPoints) -> CommonPoints:
        return points

    def solve(self, points: CommonPoints, used: Array) -> Solution:
        first, second = points.reference_system, points.local_system
        local = points.local_geographic * [1, 1, 0]
        source = first.ellipsoid.to_geocentric(points.reference_geographic * [1, 1, 0])
        target = second.ellipsoid.to_geocentric(local)
        for coordinates in (source, target):
            check_spread(coordinates[used], 1, self.title)
        origin = np.array(self.origin) if self.origin else second.ellipsoid.centre(local[used])[:2]
        axes = local_axes(origin)[2:] if self.parameters == 4 else np.eye(3)
        equations = _Equations(source, target, local_axes(local)[:, :2], axes)

        distortion, asked = Distortion(second.ellipsoid, local, used), terms_of(self.distortion)
        terms = distortion.separable(asked, equations.jacobian(np.zeros(self.parameters)), used)
        notes = _refusal([term.label for term in asked if term not in terms], bool(terms))
        equations.add(distortion.columns(terms), [term.label for term in terms])
        adjustment = engine.adjust(equations, np.zeros(len(equations.names)), points.sigmas(2), used)

        known, own = points.sigma is not None, slice(self.parameters, None)
        sets = [self._described(adjustment, origin, known), *similarity_sets(equations.similarity, adjustment, known)]
        if terms:
            found = estimated(layout_of(terms), lambda values: values[own], adjustment, known)
            sets.append(
                ParameterSet("distortion", tr("Distortion of the local network"), distortion.convention(), found)
            )
        transformation = Transformation.of(
            first.to_geographic,
            HorizontalShift(first.ellipsoid, equations.similarity(adjustment.values), second.ellipsoid),
            distortion.steps(terms, adjustment.values[own]),
            second.to_geographic.inverse(),
        )
        return Solution(
            adjustment, transformation, tuple(sets), notes, dict.fromkeys(range(3, len(equations.names)), 0.0)
        )

    def review(self, points: CommonPoints, solution: Solution) -> list[Note]:
        notes = datum_distance(points)
        if self.parameters == 4 and not self.origin:
            text = tr(
                "No origin was given for the datum, so the rotation is about the normal at the centre of the points."
            )
            notes.append(Note("origin", text))
        return notes

    def _described(self, adjustment: engine.Adjustment, origin: Array, sigma_known: bool) -> ParameterSet:
        def reported(values: Array) -> Array:
            if self.parameters == 4:
                return np.array([*values[:4], *origin * DEGREE])
            x, y, z = values[3:6]
            return np.array([*values[:6], np.linalg.norm(values[3:6]), np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])

        axis = [
            ("omega", tr("Misalignment, ω"), "″"),
            ("longitude", tr("Longitude of the point whose normal is the axis"), "°"),
            ("latitude", tr("Latitude of that point"), "°"),
        ]
        return ParameterSet(
            "datum",
            tr("The local datum"),
            tr(
                "r(local) = r(reference) + ω × r(reference) − t, with the rotation applied in full (Vaníček et al. "
                "2002, eq. 7). t is the centre of the local ellipsoid in the reference system; the geocentric "
                "parameters below have the opposite signs."
            ),
            estimated(
                [*_layout(self.parameters)[: 3 if self.parameters == 4 else 6], *axis],
                reported,
                adjustment,
                sigma_known,
            ),
        )


class _Equations:
    """The east and north of R(ω)·source − t − target at each local point: eq. 22 without its heights."""

    def __init__(self, source: Array, target: Array, to_residual: Array, axes: Array) -> None:
        self.source, self.target, self.to_residual, self.axes = source, target, to_residual, axes
        self.count = 3 + len(axes)
        self.names = [label for _, label, _ in _layout(self.count)]
        self.distortion = np.zeros((len(source), 2, 0))

    def add(self, columns: Array, names: Sequence[str]) -> None:
        self.distortion, self.names = columns, [*self.names, *names]

    def similarity(self, values: Array) -> Similarity:
        return Similarity.from_matrix(-values[:3], self._turn(values), 0.0)

    def residuals(self, values: Array) -> Array:
        apart = self.source @ self._turn(values).T - values[:3] - self.target
        return (self.to_residual @ apart[:, :, None])[:, :, 0] + self.distortion @ values[self.count :]

    def jacobian(self, values: Array) -> Array:
        turned = self.source @ self._turn(values).T
        turning = np.stack([np.cross(axis, turned) for axis in self.axes], axis=2)
        return np.concatenate([-self.to_residual, self.to_residual @ turning, self.distortion], axis=2)

    def _turn(self, values: Array) -> Array:
        return rotation.about_vector(values[3 : self.count] @ self.axes)


def _layout(count: int) -> Layout:
    shifts = [(f"t{axis}", tr("Translation {axis}").format(axis=f"t{axis}"), "m") for axis in "xyz"]
    if count == 4:
        return [*shifts, ("omega", tr("Misalignment, ω"), "″")]
    return [*shifts, *((f"omega_{axis}", tr("Rotation {axis}").format(axis=f"ω{axis}"), "″") for axis in "xyz")]


def _refusal(labels: Sequence[str], others_remain: bool) -> tuple[Note, ...]:
    if not labels:
        return ()
    text = tr(
        "In an area of this size these terms of the distortion are inseparable from the datum's own parameters, and "
        "are refused: {terms}. The datum's parameters take them up."
    ).format(terms=", ".join(labels))
    if not others_remain:
        raise UndeterminedError(f"{text} {tr('Fit without distortion, or with points over a larger area.')}")
    return (Note("inseparable", text, warning=True),)
