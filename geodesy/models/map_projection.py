"""Projection fits beyond the Transverse Mercator. PROJ does the projections, so the derivatives are numerical."""

from __future__ import annotations

import cmath
import math
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..adjustment import engine
from ..adjustment.engine import Adjustment
from ..adjustment.parameters import UNITS, Layout, ParameterSet, estimated
from ..basics.arrays import Array, best_factor, from_complex, to_complex
from ..basics.errors import DatumFitError, UndeterminedError
from ..basics.text import Note, tr
from ..basics.units import DEGREE
from ..coordinates.ellipsoid import Ellipsoid, wrapped
from ..coordinates.operations import Operation
from ..coordinates.steps import Affine
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints
from .base import GridModel, Setup, Solution, check_choice, check_spread
from .plane import plane_sets
from .projection import EAST, FARTHEST, NORTH, ROTATION, SCALE, VAGUE, is_told

# PROJ's name for each method.
METHODS = {"lambert": "lcc", "cassini": "cass", "stereographic": "sterea", "oblique_mercator": "omerc"}
# The origin's longitude and latitude from the centre's; or the central line's distance from it, and its azimuth.
FIRST, SECOND = 4, 5
_DECIMALS = 7  # of a degree; PROJ would round an angle that is nearer than that to a round one
_NUDGE, _NUDGE_OF_AZIMUTH = 0.01 * DEGREE, 0.5 * DEGREE  # for derivatives, which must rise above PROJ's rounding
_AZIMUTHS = np.radians([-75, -45, -15, 15, 45, 75])  # to start from
_VAGUE_AZIMUTH = 20 * DEGREE


def method_names() -> dict[str, str]:
    return {
        "transverse_mercator": tr("Transverse Mercator"),
        "lambert": tr("Lambert conformal conic"),
        "cassini": tr("Cassini-Soldner"),
        "stereographic": tr("Oblique stereographic"),
        "oblique_mercator": tr("Oblique Mercator"),
    }


def parameter_layout(keys: list[str]) -> Layout:
    """For PROJ's names of a projection's parameters."""
    rows = {
        "lat_0": ("latitude_of_origin", tr("Latitude of origin"), "°"),
        "lat_1": ("standard_parallel", tr("Standard parallel"), "°"),
        "lat_2": ("second_parallel", tr("Second standard parallel"), "°"),
        "lon_0": ("central_meridian", tr("Central meridian, east of Greenwich"), "°"),
        "lonc": ("central_meridian", tr("Longitude of the centre, east of Greenwich"), "°"),
        "alpha": ("azimuth", tr("Azimuth of the central line"), "°"),
        "gamma": ("grid_angle", tr("Angle from the rectified to the skew grid"), "°"),
        "k_0": ("scale", tr("Scale at the origin"), ""),
        "x_0": ("false_easting", tr("False easting"), "m"),
        "y_0": ("false_northing", tr("False northing"), "m"),
    }
    return [rows[key] for key in keys]


def in_base_units(values: dict[str, float]) -> Array:
    return np.array([*values.values()]) * [UNITS[unit].size for _, _, unit in parameter_layout([*values])]


def convention_of(ellipsoid: Ellipsoid) -> str:
    text = tr("As PROJ computes it, on the ellipsoid a = {axis} m, 1/f = {flattening}, in both directions.")
    return text.format(axis=ellipsoid.semimajor_axis, flattening=ellipsoid.inverse_flattening)


@dataclass(frozen=True)
class MapProjection(GridModel):
    """``method`` is "lambert", "cassini", "stereographic" or "oblique_mercator". The rest is as for ``Projection``."""

    method: str
    kind: str = "helmert"
    central_meridian: float | None = None
    scale: float | None = None

    def __post_init__(self) -> None:
        check_choice(self.method, tuple(METHODS))
        check_choice(self.kind, ("helmert", "alone"))
        if self.method == "oblique_mercator" and self.central_meridian is not None:
            raise DatumFitError(tr("An oblique Mercator has no central meridian to hold. Leave it empty."))
        if self.method == "cassini" and self.kind == "alone" and self.scale not in (None, 1):
            raise DatumFitError(tr("Cassini-Soldner has no scale of its own. Leave it empty, or add a plane Helmert."))

    @property
    def key(self) -> str:
        return f"{self.method}_{self.kind}"

    @property
    def title(self) -> str:
        text = tr("{projection} alone") if self.kind == "alone" else tr("{projection} + plane Helmert")
        return text.format(projection=method_names()[self.method])

    @property
    def fewest_points(self) -> int:
        return 2 if self.kind == "alone" else 3

    def set_up(self, points: CommonPoints, used: Array) -> Setup:
        target = points.local_system.to_metres().apply(points.local[:, :2])
        for plane in (points.plan, target):
            check_spread(plane[used], 1, self.title)
        equations = _Equations(self, points.reference_system.ellipsoid, points.reference_geographic, target, used)
        adjustment, notes = self._adjust(equations, points.sigmas(2), used, points.sigma is not None)
        return Setup(equations, adjustment, partial(self._describe, points, equations, notes))

    def _adjust(
        self, equations: _Equations, sigmas: Array, used: Array, sigma_known: bool
    ) -> tuple[Adjustment, tuple[Note, ...]]:
        """Fit with the origin at the centre, then free as much of it as the points can tell."""
        alone, oblique = self.kind == "alone", self.method == "oblique_mercator"
        scale = 1.0 if self.method == "cassini" and alone else self.scale
        free = np.array([True, True, scale is None, oblique or not alone, False, False])
        # A Lambert's meridian only turns the grid, and a Cassini's latitude only shifts it.
        wanted = [FIRST] * (self.central_meridian is None and (alone or self.method != "lambert"))
        wanted += [SECOND] * (self.method != "cassini")
        first = (
            0
            if self.central_meridian is None
            else ((self.central_meridian - equations.origin[0] + 180) % 360 - 180) * DEGREE
        )
        starts = [equations.start(float(first), second, scale, free) for second in (_AZIMUTHS if oblique else [0.0])]
        if self.method == "cassini" and wanted and not alone:  # its stretch has no slope at the meridian
            starts += [equations.start(side * DEGREE, 0.0, scale, free) for side in (-1, 1)]
        start = (
            min(starts, key=lambda values: _promise(equations, values, sigmas, used, free)) if starts[1:] else starts[0]
        )
        equations.varied = []
        result = engine.adjust(equations, start, sigmas, used, free)
        for index in wanted:
            with suppress(UndeterminedError):  # the solution so far stands, and the note says why
                result = _released(equations, result, index, sigma_known, oblique and index == SECOND)
        if result.values[SCALE] <= 0:
            text = tr("The local grid is rotated too much for the model '{model}'. Add a plane Helmert.")
            raise UndeterminedError(text.format(model=self.title))
        held = ", ".join(equations.names[index] for index in wanted if not result.free[index])
        text = tr("The points cannot tell these, which are held at values that suit the area: {parameters}.")
        return result, (Note("origin_held", text.format(parameters=held)),) if held else ()

    def _describe(
        self, points: CommonPoints, equations: _Equations, notes: tuple[Note, ...], adjustment: Adjustment
    ) -> Solution:
        values, known = equations.parameters(adjustment.values), points.sigma is not None
        steps = Transformation.of(Operation.projection(METHODS[self.method], equations.ellipsoid, **values))
        parameters = estimated(
            parameter_layout([*values]), lambda one: in_base_units(equations.parameters(one)), adjustment, known
        )
        sets = [ParameterSet("projection", method_names()[self.method], convention_of(equations.ellipsoid), parameters)]
        if self.kind != "alone":
            steps = Transformation.of(steps, equations.helmert(adjustment.values))
            sets += plane_sets(equations.helmert, adjustment, known)
        ends = points.reference_system.to_geographic, points.local_system.to_metres().inverse()
        return Solution(adjustment, Transformation.of(ends[0], steps, ends[1]), tuple(sets), notes)


def _promise(equations: _Equations, values: Array, sigmas: Array, used: Array, free: Array) -> float:
    """The weighted squares that one step of the iteration would leave, with a handicap for starting off-centre."""
    equations.varied = [FIRST] * (equations.model.method != "cassini" or bool(values[FIRST]))
    free = free | np.isin(np.arange(len(free)), equations.varied)
    try:
        trial = engine.assess(equations, values, sigmas, used, free)
    except UndeterminedError:
        return math.inf
    weighted = (trial.residuals / sigmas)[used].ravel()
    left = weighted @ weighted - np.sum((weighted @ trial.basis[used].reshape(len(weighted), -1)) ** 2)
    return float(left) * (1.3 if values[FIRST] else 1.0)


def _released(equations: _Equations, held: Adjustment, index: int, sigma_known: bool, is_azimuth: bool) -> Adjustment:
    """With one more parameter free, if the points tell it and it stays near."""
    free = held.free | (np.arange(len(held.free)) == index)
    equations.varied = [at for at in (FIRST, SECOND) if free[at]]
    trial = engine.assess(equations, held.values, held.sigmas, held.used, free)
    if not is_told(trial, index, sigma_known, _VAGUE_AZIMUTH if is_azimuth else VAGUE):
        return held
    if abs(trial.next_step()[index]) > FARTHEST and not is_azimuth:
        return held
    result = engine.adjust(equations, held.values, held.sigmas, held.used, free)
    near = np.abs(result.values - held.values)[FIRST : SECOND + (not is_azimuth)] < FARTHEST
    return result if near.all() and result.values[SCALE] > 0 else held


class _Equations:
    """local = centre + scale·e^(i·rotation)·(P(point) − P(centre)), where P has scale 1 and north up at its origin."""

    def __init__(
        self, model: MapProjection, ellipsoid: Ellipsoid, geographic: Array, target: Array, used: Array
    ) -> None:
        self.model, self.ellipsoid, self.used = model, ellipsoid, used
        centre = ellipsoid.centre(geographic[used] * [1, 1, 0])
        self.origin: list[float] = np.round(centre[:2], 2).tolist()
        self._places = np.vstack([centre, geographic]) * [1, 1, 0]
        self._target_centre = complex(to_complex(target[used].mean(axis=0)))
        self._target = to_complex(target) - self._target_centre
        self.varied: list[int] = []  # the angles that need derivatives, each of which costs two projections
        self._known: dict[tuple[float, ...], Array] = {}

    @property
    def names(self) -> list[str]:
        oblique = self.model.method == "oblique_mercator"
        shape = [tr("central line"), tr("azimuth")] if oblique else [tr("central meridian"), tr("latitude of origin")]
        return [tr("shift east"), tr("shift north"), tr("scale"), tr("rotation"), *shape]

    def start(self, first: float, second: float, scale: float | None, free: Array) -> Array:
        values = np.array([0, 0, 1, 0, first, second], dtype=float)
        size, angle = cmath.polar(best_factor(self._grid(values)[self.used], self._target[self.used]))
        values[SCALE], values[ROTATION] = size if scale is None else scale, angle * free[ROTATION]
        return values

    def residuals(self, values: Array) -> Array:
        factor = cmath.rect(values[SCALE], values[ROTATION])
        return from_complex(complex(values[NORTH], values[EAST]) + factor * self._grid(values) - self._target)

    def jacobian(self, values: Array) -> Array:
        turn, grid = cmath.rect(1, values[ROTATION]), self._grid(values)
        result = engine.blank_jacobian(len(grid), 2, 6)
        result[:, :, SCALE], result[:, :, ROTATION] = (
            from_complex(turn * grid),
            from_complex(1j * values[SCALE] * turn * grid),
        )
        for index in self.varied:
            size = _NUDGE_OF_AZIMUTH if index == SECOND and self.model.method == "oblique_mercator" else _NUDGE
            nudge = size * (np.arange(6) == index)
            slope = (self._grid(values + nudge) - self._grid(values - nudge)) / (2 * size)
            result[:, :, index] = from_complex(values[SCALE] * turn * slope)
        return result

    def parameters(self, values: Array) -> dict[str, float]:
        """PROJ's, for the projection. With a plane Helmert it has no false origin."""
        result, alone = self._shape(values), self.model.kind == "alone"
        if self.model.method != "cassini":
            result["k_0"] = float(values[SCALE])
        if alone and "gamma" in result:
            result["gamma"] = float(wrapped(result["gamma"] + values[ROTATION] / DEGREE))
        origin = self._origin(values) if alone else 0j
        return {**result, "x_0": origin.imag, "y_0": origin.real}

    def helmert(self, values: Array) -> Affine:
        scale = values[SCALE] if self.model.method == "cassini" else 1.0
        return Affine.similarity(self._origin(values), cmath.rect(scale, values[ROTATION]))

    def _origin(self, values: Array) -> complex:
        """The projection's, in the local grid."""
        centre = self._target_centre + complex(values[NORTH], values[EAST])
        return complex(centre - cmath.rect(values[SCALE], values[ROTATION]) * self._projected(values)[0])

    def _shape(self, values: Array) -> dict[str, float]:
        (longitude, latitude), (first, second) = self.origin, np.degrees(values[FIRST:]).tolist()
        if self.model.method == "oblique_mercator":
            # The line passes through a place abreast of the centre.
            longitude += first * math.cos(values[SECOND]) / math.cos(math.radians(latitude))
            latitude -= first * math.sin(values[SECOND])
            azimuth = min(max(round((second + 90) % 180 - 90, _DECIMALS) or 1e-4, -89.999), 89.999)
            angles = {"lonc": longitude, "alpha": azimuth, "gamma": azimuth}
        else:
            latitude += second
            angles = {"lon_0": longitude + first}
        latitude = min(max(latitude, -89.9), 89.9)
        if self.model.method == "lambert":
            angles["lat_1"] = latitude = math.copysign(max(abs(latitude), 0.01), latitude)  # a cone needs a slope
        return {key: round(float(wrapped(angle)), _DECIMALS) for key, angle in {"lat_0": latitude, **angles}.items()}

    def _grid(self, values: Array) -> Array:
        projected = self._projected(values)
        return projected[1:] - projected[0]

    def _projected(self, values: Array) -> Array:
        shape = self._shape(values)
        key = tuple(shape.values())
        if key not in self._known:
            step = Operation.projection(METHODS[self.model.method], self.ellipsoid, **shape)
            self._known = {**dict(list(self._known.items())[-5:]), key: to_complex(step.forward(self._places))}
        return self._known[key]
