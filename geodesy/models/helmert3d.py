"""The 3D Helmert, fitted between topocentric systems (Reit 2010, §4 to §7; Islam 2014)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment import engine
from ..adjustment.engine import Adjustment
from ..adjustment.parameters import Layout, ParameterSet, estimated, stated
from ..basics.arrays import Array, horizontal
from ..basics.text import Note, tr
from ..basics.units import DEGREE, EARTH_RADIUS
from ..coordinates import rotation
from ..coordinates.ellipsoid import Ellipsoid, local_axes
from ..coordinates.steps import Affine, Geocentric, HorizontalShift, Similarity
from ..coordinates.systems import System
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints
from .base import Model, Solution, check_choice, check_spread
from .heights import datum_distance, geoid_note, height_notes, with_unknown_heights

PARAMETERS = ("tx", "ty", "tz", "rx", "ry", "rz", "scale")
HEIGHTS = ("given", "free", "zero", "free_zero")
_UNCONSTRAINED = 999 / 0.05  # σ up over σ horizontal, as in §7.8


@dataclass(frozen=True)
class Helmert3D(Model):
    """The seven-parameter transformation, at any rotation.

    ``heights`` is "given"; "free", with no height constraint (§7.8); "zero" in both systems (§10);
    or "free_zero", with no constraint and the reference heights zeroed (§7.12). ``free`` names the
    topocentric parameters to estimate, with x north, y east and z up; the others are zero.
    ``cartesian`` takes both layers as plain X, Y and Z, whatever their CRS.
    """

    heights: str = "given"
    free: tuple[str, ...] = PARAMETERS
    cartesian: bool = False

    def __post_init__(self) -> None:
        check_choice(self.heights, HEIGHTS)
        for name in self.free:
            check_choice(name, PARAMETERS)

    @property
    def key(self) -> str:
        return "helmert_cartesian" if self.cartesian else "helmert_3d"

    @property
    def title(self) -> str:
        if self._unconstrained:
            return tr("3D Helmert, {count} parameters, no height constraint").format(count=int(self._free.sum()))
        return tr("3D Helmert, {count} parameters").format(count=int(self._free.sum()))

    @property
    def fewest_points(self) -> int:
        return max(1 + self._span, -(-int(self._free.sum()) // (2 if self._unconstrained else 3)))

    @property
    def _unconstrained(self) -> bool:
        return self.heights.startswith("free")

    @property
    def _scale_lost(self) -> bool:
        """Without heights, a change of scale looks the same as a shift along the normal (§7.9)."""
        return self._unconstrained and not self.cartesian and {"tz", "scale"} <= set(self.free)

    @property
    def _free(self) -> Array:
        return np.array([name in self.free and not (name == "scale" and self._scale_lost) for name in PARAMETERS])

    @property
    def _span(self) -> int:
        """The dimensions that the points must span."""
        return 2 if self._free[3:5].all() else int(self._free[3:].any())

    def prepare(self, points: CommonPoints) -> CommonPoints:
        if self.cartesian:
            local = points.local_system
            grid = System.grid(points.local_unit or (1.0 if local.known else local.unit), north_first=local.north_first)
            points = replace(points, reference_system=System.grid(), local_system=grid)
        elif self.heights != "zero":
            points = with_unknown_heights(points)
        notes = []
        if not (points.reference_has_heights and points.local_has_heights):
            text = tr(
                "A layer has no Z, so the heights are taken as zero in both systems. The result is for horizontal "
                "positions."
            )
            notes.append(
                Note("zero_heights", tr("A layer has no Z, so its Z is taken as zero.") if self.cartesian else text)
            )
        if self._scale_lost:
            text = tr(
                "Without a height constraint the scale cannot be told from the shift along the vertical, so the scale "
                "correction is held at zero (Reit 2010, §7.8)."
            )
            notes.append(Note("scale_held", text))
        return points.noted(*notes)

    def solve(self, points: CommonPoints, used: Array) -> Solution:
        layers = (points.reference_has_heights, points.local_has_heights)
        has_heights = any(layers) if self.cartesian else all(layers)
        flat_reference = not has_heights or self.heights in ("zero", "free_zero")
        flat_local = not has_heights or self.heights == "zero"
        sigmas = points.sigmas(3)
        if self._unconstrained:
            sigmas = np.column_stack([sigmas[:, :2], sigmas[:, :2].max(axis=1) * _UNCONSTRAINED])
        if self.cartesian:
            return self._solve_cartesian(points, used, sigmas, flat_reference, flat_local)
        reference, local = points.reference_geographic, points.local_geographic
        if flat_reference:
            # Lowering both by the reference height keeps the height residuals' meaning.
            reference, local = reference * [1, 1, 0], local - [0, 0, 1] * (local if flat_local else reference)
        frames = Topocentric(reference, points.reference_system.ellipsoid, local, points.local_system.ellipsoid, used)
        equations, adjustment = self.adjust(frames.source, frames.target, frames.to_residual, sigmas, used)
        if not self.free:
            adjustment = frames.concentric(equations, adjustment)
        adjustment = replace(adjustment, made_up_heights=flat_reference)

        def geocentric(values: Array) -> Similarity:
            return frames.geocentric(equations.similarity(values))

        known = points.sigma is not None
        topocentric = estimated(topocentric_layout(), equations.reported, adjustment, known)
        sets = (
            ParameterSet(
                "topocentric",
                tr("Topocentric, towards the local system"),
                tr(
                    "Between two left-handed systems (x north, y east, z up), one on each ellipsoid at the topocentre "
                    "(Reit 2010, eq. 5-7). Use them to judge the fit, and the geocentric ones to transform."
                ),
                (*topocentric, *stated(_topocentre_layout(), frames.centre[:2] * DEGREE)),
            ),
            *similarity_sets(geocentric, adjustment, known),
        )
        transformation = datum_chain(
            points.reference_system, geocentric(adjustment.values), points.local_system, flat_reference
        )
        notes = _locked(adjustment, geocentric)
        return Solution(adjustment, transformation, sets, notes, equations.testable, adjustment.observed == 3)

    def review(self, points: CommonPoints, solution: Solution) -> list[Note]:
        if self.cartesian:
            return []
        if solution.fits_heights:
            return [*datum_distance(points), *height_notes(points, solution)]
        has_heights = points.reference_has_heights and points.local_has_heights
        return [*datum_distance(points), *([geoid_note(solution)] if self._unconstrained and has_heights else [])]

    def adjust(
        self, source: Array, target: Array, to_residual: Array, sigmas: Array, used: Array
    ) -> tuple[SimilarityEquations, Adjustment]:
        """Fit Cartesian ``source`` to ``target``, from a start in closed form."""
        for coordinates in (source, target):
            check_spread(coordinates[used], self._span, self.title)
        free = self._free
        turn, scale = rotation.best_rotation(source[used], target[used])
        # With all three angles free, they are counted from the start, where no two axes can lock.
        equations = SimilarityEquations(source, target, to_residual, turn if free[3:6].all() else np.eye(3))
        x, y, z = rotation.angles_of(turn)
        angles = [(0, 0, 0)] if free[3:6].all() else [(0, 0, 0), (x, y, z), (x + np.pi, np.pi - y, z + np.pi)]
        starts = [np.array([0, 0, 0, *triple, scale - 1]) * free for triple in angles]
        for start in starts:
            start[:3] = -(equations.similarity(start).forward(source[used]) - target[used]).mean(axis=0) * free[:3]
        best = min(starts, key=lambda start: float(np.sum((equations.residuals(start) / sigmas)[used] ** 2)))
        return equations, engine.adjust(equations, best, sigmas, used, free)

    def _solve_cartesian(
        self, points: CommonPoints, used: Array, sigmas: Array, flat_reference: bool, flat_local: bool
    ) -> Solution:
        to_metres = Transformation.of(points.local_system.to_metres(), Affine(height_scale=points.local_system.unit))
        source = _flattened(points.reference, flat_reference)
        target = _flattened(to_metres.apply(points.local), flat_local)
        # A held translation is zero at the origin, so the origin moves only where all three are free.
        centre = source[used].mean(axis=0) * self._free[:3].all()
        equations, adjustment = self.adjust(source - centre, target - centre, np.eye(3), sigmas, used)
        adjustment = replace(adjustment, made_up_heights=flat_reference)

        def whole(values: Array) -> Similarity:
            centred = equations.similarity(values)
            return replace(centred, translation=tuple((centred.forward(-centre[None])[0] + centre).tolist()))

        transformation = Transformation.of(whole(adjustment.values), to_metres.inverse())
        sets = similarity_sets(whole, adjustment, points.sigma is not None, cartesian=True)
        note = Note("cartesian", tr("The layers are read as plain X, Y and Z. East, north and up mean X, Y and Z."))
        notes = (note, *_locked(adjustment, whole))
        return Solution(adjustment, transformation, sets, notes, equations.testable, not flat_reference)


class Topocentric:
    """Both point sets in topocentric systems with the same latitude and longitude (§5.2)."""

    def __init__(self, reference: Array, first: Ellipsoid, local: Array, second: Ellipsoid, used: Array) -> None:
        self.centre = first.centre(reference[used])
        self.axes = local_axes(self.centre)[[1, 0, 2]].T  # M₀, with columns north, east and up
        self.origins = first.to_geocentric(self.centre), second.to_geocentric(self.centre)
        self.source = (first.to_geocentric(reference) - self.origins[0]) @ self.axes
        self.target = (second.to_geocentric(local) - self.origins[1]) @ self.axes
        self.to_residual = local_axes(local) @ self.axes  # to each point's own east, north and up (eq. 5-10)

    def concentric(self, equations: SimilarityEquations, held: Adjustment) -> Adjustment:
        """With no parameters at all, the ellipsoids share their centre and not their topocentre (§7.1)."""
        values = np.array([*(self.origins[0] - self.origins[1]) @ self.axes, 0, 0, 0, 0])
        result = engine.assess(equations, values, held.sigmas, held.used, held.free)
        # Up is then a difference of ellipsoidal heights, and the ellipsoid falls away from its tangent plane.
        sag = horizontal(result.residuals)[:, None] ** 2 / (2 * EARTH_RADIUS) * [0, 0, 1]
        return replace(result, residuals=result.residuals + sag)

    def geocentric(self, topocentric: Similarity) -> Similarity:
        """Eqs. 6-4 and 6-5."""
        turn = self.axes @ topocentric.matrix @ self.axes.T if any(topocentric.angles) else np.eye(3)
        moved = (1 + topocentric.scale_correction) * turn @ self.origins[0]
        translation = self.origins[1] + self.axes @ topocentric.translation - moved
        return Similarity.from_matrix(translation, turn, topocentric.scale_correction)


class SimilarityEquations:
    """target = translation + (1 + δ)·R(angles)·``turned``·source."""

    def __init__(self, source: Array, target: Array, to_residual: Array, turned: Array) -> None:
        self.source, self.target, self.to_residual, self.turned = source @ turned.T, target, to_residual, turned

    @property
    def names(self) -> list[str]:
        return [label for _, label, _ in topocentric_layout()]

    @property
    def testable(self) -> dict[int, float]:
        """The values at which a rotation or the scale correction would vanish, where the rotation is small."""
        undone = rotation.angles_of(self.turned.T)
        return {6: 0.0, **({3 + axis: float(undone[axis]) for axis in range(3)} if np.abs(undone).max() < 0.01 else {})}

    def similarity(self, values: Array) -> Similarity:
        if np.array_equal(self.turned, np.eye(3)):
            angles = values[3:6] - 2 * np.pi * np.round(values[3:6] / (2 * np.pi))
            return Similarity(tuple(values[:3].tolist()), tuple(angles.tolist()), float(values[6]))
        return Similarity.from_matrix(values[:3], rotation.matrix(values[3:6]) @ self.turned, values[6])

    def reported(self, values: Array) -> Array:
        return self.similarity(values).values

    def residuals(self, values: Array) -> Array:
        moved = values[:3] + (1 + values[6]) * self.source @ rotation.matrix(values[3:6]).T
        return (self.to_residual @ (moved - self.target)[:, :, None])[:, :, 0]

    def jacobian(self, values: Array) -> Array:
        result = engine.blank_jacobian(len(self.source), 3, 7)
        for axis, slope in enumerate(rotation.derivatives(values[3:6])):
            result[:, :, 3 + axis] = (1 + values[6]) * self.source @ slope.T
        result[:, :, 6] = self.source @ rotation.matrix(values[3:6]).T
        return self.to_residual @ result


def datum_chain(reference: System, similarity: Similarity, local: System, flat: bool) -> Transformation:
    """From one layer's coordinates to the other's, through a geocentric ``similarity``."""
    first, second = reference.ellipsoid, local.ellipsoid
    if flat:
        shift = Transformation.of(HorizontalShift(first, similarity, second))
    else:
        shift = Transformation.of(Geocentric(first), similarity, Geocentric(second).inverse())
    return Transformation.of(reference.to_geographic, shift, local.to_geographic.inverse())


def similarity_layout() -> Layout:
    labels = ("ΔX", "ΔY", "ΔZ", "ΩX", "ΩY", "ΩZ")
    words = [tr("Translation {axis}")] * 3 + [tr("Rotation {axis}")] * 3
    rows = zip(PARAMETERS, words, labels, "mmm″″″")
    return [
        *((key, word.format(axis=label), unit) for key, word, label, unit in rows),
        ("scale", tr("Scale correction, δ"), "ppm"),
    ]


def topocentric_layout() -> Layout:
    labels = (
        tr("Translation x (north)"),
        tr("Translation y (east)"),
        tr("Translation z (up)"),
        tr("Rotation about x (north)"),
        tr("Rotation about y (east)"),
        tr("Rotation about z (up)"),
        tr("Scale correction, δ"),
    )
    return [(key, label, unit) for (key, _, unit), label in zip(similarity_layout(), labels)]


def similarity_convention() -> str:
    return tr(
        "X′ = ΔX + (1 + δ)·Rz·Ry·Rx·X, coordinate frame convention, with the full rotation matrix, not the "
        "linearised one (Reit 2010, eqs. 4-1 and 4-2). Each direction has its own values; changing signs is not enough."
    )


def similarity_sets(
    step: Callable[[Array], Similarity], adjustment: Adjustment, sigma_known: bool, cartesian: bool = False
) -> tuple[ParameterSet, ParameterSet]:
    """The seven parameters in both directions."""
    layout, convention = similarity_layout(), similarity_convention()
    there = estimated(layout, lambda values: step(values).values, adjustment, sigma_known)
    back = estimated(layout, lambda values: step(values).solved().values, adjustment, sigma_known)
    if cartesian:
        titles = tr("Cartesian, towards the local system"), tr("Cartesian, towards the reference system")
    else:
        titles = tr("Geocentric, towards the local system"), tr("Geocentric, towards the reference system")
    return (
        ParameterSet("to_local", titles[0], convention, there),
        ParameterSet("to_reference", titles[1], convention, back),
    )


def _topocentre_layout() -> Layout:
    return [("longitude", tr("Longitude of the topocentre"), "°"), ("latitude", tr("Latitude of the topocentre"), "°")]


def _flattened(points: Array, flat: bool) -> Array:
    return points * [1, 1, 0] if flat else points


def _locked(adjustment: Adjustment, step: Callable[[Array], Similarity]) -> tuple[Note, ...]:
    found = step(adjustment.values)
    if min(np.cos(found.angles[1]), np.cos(found.solved().angles[1])) > 0.02:
        return ()
    text = tr(
        "The rotation about Y is near ±90°, where the rotations about X and Z act alike. The transformation is sound, "
        "but those two angles and their standard errors mean little by themselves."
    )
    return (Note("gimbal_lock", text),)
