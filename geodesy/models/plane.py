"""Plane fits: shift, rigid, Helmert and affine, at any rotation."""

from __future__ import annotations

import cmath
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..adjustment import engine
from ..adjustment.parameters import Layout, ParameterSet, estimated, stated
from ..basics.arrays import Array, best_factor, centre_of, from_complex, to_complex
from ..basics.errors import DatumFitError
from ..basics.text import Note, tr
from ..basics.units import DEGREE
from ..coordinates.area import ground_axes
from ..coordinates.steps import Affine, TransverseMercator
from ..coordinates.systems import Kind
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints
from .base import GridModel, Setup, Solution, check_choice, check_spread

_UNKNOWNS = {"shift": 2, "rigid": 3, "helmert": 4, "affine": 6}


@dataclass(frozen=True)
class Plane(GridModel):
    """``kind`` is "helmert", "rigid", "shift" or "affine". The local layer's CRS is ignored."""

    kind: str = "helmert"

    def __post_init__(self) -> None:
        check_choice(self.kind, tuple(_UNKNOWNS))

    @property
    def key(self) -> str:
        return f"plane_{self.kind}"

    @property
    def title(self) -> str:
        return {
            "helmert": tr("Plane Helmert (shift, rotation, scale)"),
            "rigid": tr("Rigid (shift, rotation)"),
            "shift": tr("Shift only"),
            "affine": tr("Affine (two scales and a shear)"),
        }[self.kind]

    @property
    def fewest_points(self) -> int:
        return (_UNKNOWNS[self.kind] + 1) // 2

    def set_up(self, points: CommonPoints, used: Array) -> Setup:
        to_plane, projection = reference_plane(points, used)
        to_metres = points.local_system.to_metres()
        source, target = to_plane.apply(points.reference)[:, :2], to_metres.apply(points.local[:, :2])
        if not np.isfinite(source).all():
            text = tr("The points are spread too widely for this model. Check their coordinates, or use a 3D Helmert.")
            raise DatumFitError(text)
        for plane in (source, target):
            check_spread(plane[used], self.fewest_points - 1, self.title)
        equations = (_Affine if self.kind == "affine" else _Helmert)(source, target, used)
        start = equations.start()
        free = np.arange(len(start)) < _UNKNOWNS[self.kind]
        adjustment = engine.adjust(equations, np.where(free, start, equations.neutral), points.sigmas(2), used, free)

        def describe(adjustment: engine.Adjustment) -> Solution:
            sets = plane_sets(equations.step, adjustment, points.sigma is not None, affine=self.kind == "affine")
            transformation = Transformation.of(to_plane, equations.step(adjustment.values), to_metres.inverse())
            if not projection:
                return Solution(adjustment, transformation, sets, (), equations.testable)
            text = tr(
                "The reference layer is not an east-north grid, so it was first projected: Transverse Mercator, "
                "central meridian {meridian}°, scale 1. The plane parameters start from that grid."
            )
            note = Note("projected_first", text.format(meridian=projection.central_meridian))
            return Solution(
                adjustment, transformation, (projection_set(projection), *sets), (note,), equations.testable
            )

        return Setup(equations, adjustment, describe)

    def review(self, points: CommonPoints, solution: Solution) -> list[Note]:
        system = points.reference_system
        if system.kind is not Kind.PROJECTED or self.kind == "affine":
            return []
        longest, shortest = np.linalg.svd(ground_axes(system, points.reference), compute_uv=False)
        if longest / shortest - 1 < 1e-5:
            return []
        text = tr(
            "The reference CRS, {crs}, does not keep shapes: here it stretches one direction by {ppm:.0f} ppm. Unless "
            "the local grid does the same, use a projection fit."
        )
        return [Note("not_conformal", text.format(crs=system.label, ppm=(longest / shortest - 1) * 1e6), warning=True)]

    @property
    def mirrors(self) -> bool:
        return self.kind == "affine"


def reference_plane(points: CommonPoints, used: Array) -> tuple[Transformation, TransverseMercator | None]:
    """The way from the reference layer to a plane in metres, and the projection if one had to be made."""
    system = points.reference_system
    if system.kind is Kind.GRID:
        return system.to_metres(), None
    # A few national grids, such as Krovak's, have mirrored axes.
    if system.kind is Kind.PROJECTED and not np.linalg.det(ground_axes(system, points.reference)) < 0:
        return system.to_metres(), None
    centre = system.ellipsoid.centre(points.reference_geographic[used])
    projection = TransverseMercator(system.ellipsoid, round(float(centre[0]), 2))
    return Transformation.of(system.to_geographic, projection), projection


def projection_layout() -> Layout:
    return [
        ("central_meridian", tr("Central meridian, east of Greenwich"), "°"),
        ("scale", tr("Scale on the central meridian"), ""),
        ("false_easting", tr("False easting"), "m"),
        ("false_northing", tr("False northing"), "m"),
    ]


def projection_values(step: TransverseMercator) -> Array:
    return np.array([step.central_meridian * DEGREE, step.scale, step.false_easting, step.false_northing])


def projection_set(step: TransverseMercator) -> ParameterSet:
    return ParameterSet(
        "projection",
        tr("Transverse Mercator"),
        tr(
            "Gauss-Krüger, latitude of origin 0°, on the ellipsoid a = {axis} m, 1/f = {flattening}. The same "
            "parameters serve both directions."
        ).format(axis=step.ellipsoid.semimajor_axis, flattening=step.ellipsoid.inverse_flattening),
        stated(projection_layout(), projection_values(step)),
    )


def plane_layout(affine: bool) -> Layout:
    shifts = [("east", tr("Shift east, E₀"), "m"), ("north", tr("Shift north, N₀"), "m")]
    if affine:
        keys = ("east_east", "east_north", "north_east", "north_north")
        return [*shifts, *((key, label, "") for key, label in zip(keys, ("a₁", "a₂", "b₁", "b₂")))]
    return [*shifts, ("rotation", tr("Rotation, α"), "gon"), ("scale", tr("Scale correction, δ"), "ppm")]


def plane_convention(affine: bool) -> str:
    if affine:
        return tr("E′ = E₀ + a₁·E + a₂·N and N′ = N₀ + b₁·E + b₂·N, in metres.")
    return tr(
        "N′ = N₀ + (1 + δ)(N cos α − E sin α) and E′ = E₀ + (1 + δ)(N sin α + E cos α), in metres. A positive α "
        "turns the points clockwise (Reit 2010, eq. 9-1)."
    )


def plane_values(step: Affine, affine: bool) -> Array:
    if affine:
        return np.array([step.east, step.north, *step.matrix.flat])
    scale, angle = cmath.polar(complex(step.east_east, step.east_north))
    return np.array([step.east, step.north, angle, round(scale - 1, 14)])


def plane_sets(
    step: Callable[[Array], Affine], adjustment: engine.Adjustment, sigma_known: bool, affine: bool = False
) -> tuple[ParameterSet, ParameterSet]:
    """The parameters of a plane step in both directions."""
    layout, convention = plane_layout(affine), plane_convention(affine)
    there = estimated(layout, lambda values: plane_values(step(values), affine), adjustment, sigma_known)
    back = estimated(layout, lambda values: plane_values(step(values).solved(), affine), adjustment, sigma_known)
    return (
        ParameterSet("to_local", tr("In the plane, towards the local system"), convention, there),
        ParameterSet("to_reference", tr("In the plane, towards the reference system"), convention, back),
    )


class _Centred:
    def __init__(self, source: Array, target: Array, used: Array) -> None:
        self.used = used
        self.source_centre, self.target_centre = centre_of(source, used), centre_of(target, used)
        self.source, self.target = source - self.source_centre, target - self.target_centre

    def matrix(self, values: Array) -> Array:
        raise NotImplementedError

    def residuals(self, values: Array) -> Array:
        return values[:2] + self.source @ self.matrix(values).T - self.target

    def step(self, values: Array) -> Affine:
        matrix = self.matrix(values)
        return Affine.from_matrix(self.target_centre + values[:2] - matrix @ self.source_centre, matrix)


class _Helmert(_Centred):
    """East, north, rotation, scale."""

    neutral = (0.0, 0.0, 0.0, 1.0)

    @property
    def names(self) -> list[str]:
        return [tr("shift east"), tr("shift north"), tr("rotation"), tr("scale")]

    @property
    def testable(self) -> dict[int, float]:
        return {2: 0.0, 3: 1.0}

    def start(self) -> Array:
        scale, angle = cmath.polar(best_factor(to_complex(self.source[self.used]), to_complex(self.target[self.used])))
        return np.array([0.0, 0.0, angle, scale])

    def matrix(self, values: Array) -> Array:
        cosine, sine = values[3] * np.cos(values[2]), values[3] * np.sin(values[2])
        return np.array([[cosine, sine], [-sine, cosine]])

    def jacobian(self, values: Array) -> Array:
        turned = cmath.rect(1, values[2]) * to_complex(self.source)
        result = engine.blank_jacobian(len(turned), 2, 4)
        result[:, :, 2], result[:, :, 3] = from_complex(1j * values[3] * turned), from_complex(turned)
        return result


class _Affine(_Centred):
    """East, north, then the matrix as a similarity (cosine, sine) plus what departs from one (stretch, shear)."""

    neutral = (0.0, 0.0, 1.0, 0.0, 0.0, 0.0)
    _PARTS = np.array([[[1, 0], [0, 1]], [[0, 1], [-1, 0]], [[1, 0], [0, -1]], [[0, 1], [1, 0]]], dtype=float)

    @property
    def names(self) -> list[str]:
        return [
            tr("shift east"),
            tr("shift north"),
            tr("scale"),
            tr("rotation"),
            tr("difference of scales"),
            tr("shear"),
        ]

    @property
    def testable(self) -> dict[int, float]:
        return {4: 0.0, 5: 0.0}

    def start(self) -> Array:
        return np.array(self.neutral)

    def matrix(self, values: Array) -> Array:
        return np.tensordot(values[2:], self._PARTS, 1)

    def jacobian(self, values: Array) -> Array:
        result = engine.blank_jacobian(len(self.source), 2, 6)
        result[:, :, 2:] = np.einsum("uij,nj->niu", self._PARTS, self.source)
        return result
