"""Projection fits: a Transverse Mercator, alone or with a plane Helmert (Reit 2010, §8, §9 and §11)."""

from __future__ import annotations

import cmath
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..adjustment import engine
from ..adjustment.distributions import f_tail
from ..adjustment.engine import Adjustment
from ..adjustment.parameters import estimated
from ..basics.arrays import Array, best_factor, from_complex, horizontal, rms, to_complex
from ..basics.errors import UndeterminedError
from ..basics.text import Note, length, tr
from ..basics.units import DEGREE, GON
from ..coordinates import krueger
from ..coordinates.ellipsoid import Ellipsoid, wrapped
from ..coordinates.steps import Affine, TransverseMercator
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints
from .base import GridModel, Setup, Solution, check_choice, check_spread
from .plane import plane_sets, projection_layout, projection_set, projection_values

EAST, NORTH, SCALE, ROTATION, MERIDIAN = range(5)
VAGUE = 0.5 * DEGREE  # a central meridian less certain than this must be shown to differ from the centre
FARTHEST = 35 * DEGREE  # from the centre; no real grid has its meridian further away


@dataclass(frozen=True)
class Projection(GridModel):
    """``kind`` is "helmert" (with a plane Helmert) or "alone". The local layer's CRS is ignored.

    ``central_meridian`` (degrees east of Greenwich) and ``scale`` are held where they are given.
    """

    kind: str = "helmert"
    central_meridian: float | None = None
    scale: float | None = None

    def __post_init__(self) -> None:
        check_choice(self.kind, ("helmert", "alone"))

    @property
    def key(self) -> str:
        return f"projection_{self.kind}"

    @property
    def title(self) -> str:
        return tr("Transverse Mercator alone") if self.kind == "alone" else tr("Transverse Mercator + plane Helmert")

    @property
    def fewest_points(self) -> int:
        return 2 if self.kind == "alone" else 3

    def set_up(self, points: CommonPoints, used: Array) -> Setup:
        geographic, target = points.reference_geographic, points.local_system.to_metres().apply(points.local[:, :2])
        for plane in (points.plan, target):
            check_spread(plane[used], 1, self.title)
        equations = ProjectionEquations(points.reference_system.ellipsoid, geographic, target, used)
        adjustment, notes = self._adjust(equations, points.sigmas(2), used, points.sigma is not None)
        return Setup(equations, _refitted(equations, adjustment), partial(self._describe, points, equations, notes))

    def _describe(
        self, points: CommonPoints, equations: ProjectionEquations, notes: tuple[Note, ...], adjustment: Adjustment
    ) -> Solution:
        to_metres, known = points.local_system.to_metres(), points.sigma is not None
        adjustment = replace(adjustment, values=_rounded(adjustment.values, adjustment.free))
        projection = equations.projection(adjustment.values)
        described = projection_set(projection)
        if self.kind == "alone":
            parameters = estimated(
                projection_layout(), lambda values: projection_values(equations.projection(values)), adjustment, known
            )
            steps, sets = Transformation.of(projection), [replace(described, parameters=parameters)]
        else:
            # The false origin cannot be told from the Helmert's shift (§9). Whole metres are held for it.
            easting, northing = float(round(projection.false_easting)), float(round(projection.false_northing))
            projection = replace(projection, false_easting=easting, false_northing=northing)
            parameters = estimated(
                projection_layout(),
                lambda values: np.array([values[MERIDIAN], values[SCALE], easting, northing]),
                adjustment,
                known,
            )
            steps = Transformation.of(projection, equations.helmert(adjustment.values, projection))
            sets = [
                replace(described, parameters=parameters),
                *plane_sets(lambda values: equations.helmert(values, projection), adjustment, known),
            ]
        transformation = Transformation.of(points.reference_system.to_geographic, steps, to_metres.inverse())
        return Solution(adjustment, transformation, tuple(sets), notes, {ROTATION: 0.0})

    def review(self, points: CommonPoints, solution: Solution) -> list[Note]:
        """What a Transverse Mercator alone loses on a rotated grid (§8.4)."""
        alone = solution.adjustment
        if self.kind != "alone" or alone.used.sum() < 4:
            return []
        better = replace(self, kind="helmert")
        both = better.solve(points, alone.used).adjustment
        gain, loss = alone.weighted_squares - both.weighted_squares, horizontal(alone.residuals - both.residuals)
        ratio = gain * both.degrees_of_freedom / max(both.weighted_squares, 1e-30)
        if loss[alone.used].max() < 0.001 or f_tail(ratio, 1, both.degrees_of_freedom) > 0.01:
            return []
        text = tr(
            "The local grid is rotated by {rotation:.4f} gon, which a Transverse Mercator alone cannot follow. That "
            "costs up to {loss} at the common points: the r.m.s. is {alone}, against {both} with the model "
            "'{better}'. Use that model."
        ).format(
            rotation=both.values[ROTATION] / GON,
            loss=length(loss[alone.used].max()),
            alone=length(rms(horizontal(alone.residuals[alone.used]))),
            both=length(rms(horizontal(both.residuals[both.used]))),
            better=better.title,
        )
        return [Note("rotated_grid", text, warning=True)]

    def _adjust(
        self, equations: ProjectionEquations, sigmas: Array, used: Array, sigma_known: bool
    ) -> tuple[Adjustment, tuple[Note, ...]]:
        """Fit with the meridian held, then free it if the points can tell where it lies."""
        given = self.central_meridian
        start = equations.start((round(equations.centre[0], 2) if given is None else given) * DEGREE)
        free = np.array([True, True, self.scale is None, self.kind != "alone", False])
        start[SCALE] = start[SCALE] if self.scale is None else self.scale
        start[ROTATION] *= free[ROTATION]
        held = engine.adjust(equations, start, sigmas, used, free)
        if given is not None:
            return held, ()
        released = np.array([*free[:MERIDIAN], True])
        reason = tr("The area is too small to tell the central meridian, so it is held at the centre, {meridian:.2f}°.")
        try:
            trial = engine.assess(equations, held.values, sigmas, used, released)
            if is_told(trial, MERIDIAN, sigma_known, VAGUE):
                reason = tr(
                    "No central meridian near the area fits the points, so it is held at the centre, {meridian:.2f}°."
                )
                if abs(trial.next_step()[MERIDIAN]) < FARTHEST:
                    result = engine.adjust(equations, held.values, sigmas, used, released)
                    if abs(result.values[MERIDIAN] - held.values[MERIDIAN]) < FARTHEST and result.values[SCALE] > 0:
                        return result, ()
        except UndeterminedError:
            pass  # the held solution stands, and the note says why
        if held.values[SCALE] <= 0:
            text = tr(
                "The local grid is rotated by more than a right angle, which a Transverse Mercator alone cannot "
                "follow. Use the model '{better}'."
            )
            raise UndeterminedError(text.format(better=Projection().title))
        return held, (Note("meridian_held", reason.format(meridian=held.values[MERIDIAN] / DEGREE)),)


class ProjectionEquations:
    """local = centre + scale·e^(i·rotation)·(TM(point) − TM(centre)): eq. 9-1 about the points' centre."""

    def __init__(self, ellipsoid: Ellipsoid, geographic: Array, target: Array, used: Array) -> None:
        self.ellipsoid, self.used = ellipsoid, used
        self.centre: list[float] = ellipsoid.centre(geographic[used] * [1, 1, 0])[:2].tolist()
        self.longitude, self.latitude = np.radians(np.vstack([self.centre, geographic[:, :2]])).T
        self.target_centre = complex(to_complex(target[used].mean(axis=0)))
        self.target = to_complex(target) - self.target_centre
        self._projected: tuple[float, Array] = (np.nan, np.empty(0))

    @property
    def names(self) -> list[str]:
        return [tr("shift east"), tr("shift north"), tr("scale"), tr("rotation"), tr("central meridian")]

    def start(self, meridian: float) -> Array:
        scale, angle = cmath.polar(best_factor(self._grid(meridian)[self.used], self.target[self.used]))
        return np.array([0.0, 0.0, scale, angle, meridian])

    def residuals(self, values: Array) -> Array:
        factor = cmath.rect(values[SCALE], values[ROTATION])
        return from_complex(complex(values[NORTH], values[EAST]) + factor * self._grid(values[MERIDIAN]) - self.target)

    def jacobian(self, values: Array) -> Array:
        turn = cmath.rect(1, values[ROTATION])
        turned = turn * self._grid(values[MERIDIAN])
        slope = krueger.derivative(self.ellipsoid, self.longitude - values[MERIDIAN], self.latitude)
        result = engine.blank_jacobian(len(turned), 2, 5)
        result[:, :, SCALE] = from_complex(turned)
        result[:, :, ROTATION] = from_complex(1j * values[SCALE] * turned)
        result[:, :, MERIDIAN] = from_complex(values[SCALE] * turn * (slope[0] - slope[1:]))
        return result

    def projection(self, values: Array) -> TransverseMercator:
        """The projection whose origin is that of the local grid."""
        origin = self._local_centre(values) / cmath.rect(1, values[ROTATION]) - self._projected_centre(values)
        meridian = round(float(values[MERIDIAN]) / DEGREE, 12)
        return TransverseMercator(self.ellipsoid, meridian, float(values[SCALE]), origin.imag, origin.real)

    def helmert(self, values: Array, projection: TransverseMercator) -> Affine:
        """What remains after a projection with the false origin of ``projection``."""
        turn = cmath.rect(1, values[ROTATION])
        centre = self._projected_centre(values) + complex(projection.false_northing, projection.false_easting)
        return Affine.similarity(self._local_centre(values) - turn * centre, turn)

    def _local_centre(self, values: Array) -> complex:
        return self.target_centre + complex(values[NORTH], values[EAST])

    def _projected_centre(self, values: Array) -> complex:
        grid = krueger.project(self.ellipsoid, self.longitude[:1] - values[MERIDIAN], self.latitude[:1])
        return complex(values[SCALE] * grid[0])

    def _grid(self, meridian: float) -> Array:
        if self._projected[0] != meridian:
            with np.errstate(invalid="ignore"):
                grid = krueger.project(self.ellipsoid, self.longitude - meridian, self.latitude)
            self._projected = (meridian, grid[1:] - grid[0])
        return self._projected[1]


def is_told(trial: Adjustment, index: int, sigma_known: bool, vague: float) -> bool:
    """Whether a parameter is surer than ``vague``, or at least shown to differ from its value in ``trial``."""
    spread, move = np.sqrt(trial.cofactor[index, index]), trial.next_step()[index]
    if trial.sigma0 is None:
        return bool(spread * (1.0 if sigma_known else 0.01) < vague)
    gain = (move / spread) ** 2
    # Coordinates are seldom better than 0.1 mm, whatever a handful of residuals says.
    variance = max((trial.weighted_squares - gain) / trial.degrees_of_freedom, (1e-4 / np.median(trial.sigmas)) ** 2)
    return bool(spread * np.sqrt(variance) < vague or f_tail(gain / variance, 1, trial.degrees_of_freedom) < 0.01)


def _rounded(values: Array, free: Array) -> Array:
    """With the meridian to seven decimals of a degree and the scale to eleven, where they are ``free``.

    PROJ takes a value within 1e-9 of a whole tenth for that tenth, so a scale that close is rounded all the way.
    """
    values = values.copy()
    values[MERIDIAN] = round(float(wrapped(values[MERIDIAN] / DEGREE)), 7 if free[MERIDIAN] else 12) * DEGREE
    if free[SCALE]:
        values[SCALE] = round(values[SCALE], 1 if abs(values[SCALE] - round(values[SCALE], 1)) < 1.1e-9 else 11)
    return values


def _refitted(equations: ProjectionEquations, adjustment: Adjustment) -> Adjustment:
    """Round the meridian, then the scale; hold each and fit again, so that the rest makes up for it (§11).

    The statistics still count both as estimated.
    """
    values, free = adjustment.values, adjustment.free.copy()
    for index in (MERIDIAN, SCALE):
        values, free[index] = _rounded(values, free), False
        values = engine.adjust(equations, values, adjustment.sigmas, adjustment.used, free).values
    return engine.assess(equations, values, adjustment.sigmas, adjustment.used, adjustment.free)
