"""Choosing, fitting and judging a model of the difference between two height systems."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..adjustment.collocation import BLUNDER
from ..adjustment.distributions import f_tail
from ..adjustment.engine import Adjustment
from ..adjustment.forecast import Forecast
from ..adjustment.point_tests import PointTests, global_test
from ..basics.arrays import Array, rms
from ..basics.errors import UndeterminedError
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, length, tr
from ..basics.units import EXACT
from ..coordinates.area import Area, Sketch
from ..coordinates.transformation import Transformation
from ..coordinates.vertical import HeightGrid
from ..correction.correcting import FEWEST_POINTS, LIKELY, MOST_POINTS, WORTH
from ..correction.field import Field
from ..correction.meshing import Triangulate
from ..fits.remarks import blunder_remarks, precision_remarks
from ..models.base import check_choice
from ..pairing.points import CommonPoints, Status
from ..results.accuracy import assessed
from ..results.against_proj import check_pipelines
from ..results.result import Fit, Statistics, Table
from .benchmarks import Benchmarks, Units
from .formulas import Formula, alone
from .surface import meshed

MODELS = ("automatic", "constant", "plane", "surface")
_FEWEST = {"automatic": 1, "constant": 1, "plane": 3, "surface": FEWEST_POINTS}
_FEWEST_TO_TILT = 5  # points, for a slope to be tested, and for collocation to judge the result
_LEVEL = 0.05  # of the test for a slope
_THINNEST = 0.02  # width over length of benchmarks that show a slope across them
_FINEST = 0.0005  # m; the tolerance of a surface's triangles is a tenth of its error, but no less


def model_titles() -> dict[str, str]:
    return {
        "automatic": tr("Automatic"),
        "constant": tr("Constant height difference"),
        "plane": tr("Inclined plane"),
        "surface": tr("Smooth surface (collocation)"),
    }


def fit_heights(
    points: CommonPoints,
    triangulate: Triangulate,
    model: str = "automatic",
    *,
    units: Units = (1.0, 1.0),
    geoid: HeightGrid | None = None,
    name: str = "",
    exclude_outliers: bool = False,
    progress: Progress = SILENT,
) -> Fit:
    """From the reference heights to the local ones, at the reference positions. Positions stay as they are.

    ``units`` are the metres in a unit of each. ``triangulate`` is as for ``correct_residuals``.
    """
    check_choice(model, MODELS)
    if not _FEWEST[model] <= points.used.sum() <= MOST_POINTS:
        text = tr("The model {model} takes {fewest} to {most} benchmarks, and there are {count}. Choose another.")
        values = {"model": model_titles()[model], "fewest": _FEWEST[model], "most": MOST_POINTS}
        raise UndeterminedError(text.format(count=points.used.sum(), **values))
    study = _Study(Benchmarks.of(points, units, geoid), progress.part(0, 0.5))
    if model == "plane" and not study.is_wide:
        raise UndeterminedError(tr("The benchmarks lie along one line, which shows no slope across it. Add more."))
    chosen = study.choice if model == "automatic" else model
    if chosen == "surface":
        result = _surface(study, triangulate, progress.part(0.5, 0.95))
    else:
        result = _formula(study, chosen == "plane", exclude_outliers)
    check_pipelines(result)
    back = np.argsort(points.order)
    tests = PointTests(*(column[back] for column in vars(result.tests).values()))
    notes, tables = study.comparison(chosen, model == "automatic")
    result = replace(result, points=result.points.reordered(back), residuals=result.residuals[back], tests=tests)
    said = (*blunder_remarks(result, None), *precision_remarks(result), *notes, *result.notes, *result.points.notes)
    return replace(result, name=name, notes=said, tables=tables)


@dataclass(frozen=True, eq=False)
class _Study:
    """What the benchmarks show, whichever model is taken."""

    marks: Benchmarks
    progress: Progress

    @cached_property
    def formula(self) -> Formula:
        return Formula(self.marks.points, self.marks.differences)

    @cached_property
    def is_wide(self) -> bool:
        plan = self.marks.points.plan[self.marks.points.used]
        narrow, wide = np.linalg.eigvalsh(np.cov(plan.T)) if len(plan) > 2 else (0, 0)
        return bool(narrow > _THINNEST**2 * wide)

    @cached_property
    def _suspects(self) -> Array:
        return self.formula.blunders(self.is_wide and self.marks.points.used.sum() >= _FEWEST_TO_TILT)

    @cached_property
    def field(self) -> Field | None:
        used = self.marks.points.used
        if np.sum(used & ~self._suspects) < _FEWEST_TO_TILT or not np.ptp(self.marks.points.plan[used], axis=0).any():
            return None
        values = np.column_stack([np.zeros(used.sum()), self.marks.differences[used]])
        plane, suspects = self._drawn(self.marks.points.reference[used]), self._suspects[used]
        return Field(
            plane, values, suspects, np.zeros(len(plane), dtype=int), self.progress, affine=self.is_wide, components=1
        )

    @cached_property
    def blunders(self) -> Array:
        """Where there is a warp, the neighbours judge a benchmark, and else the formula does."""
        used, found = self.marks.points.used, self._suspects.copy()
        if self.field and self.field.signal >= LIKELY and used.sum() >= FEWEST_POINTS:
            found[used] = self.field.surprise > np.where(found[used], BLUNDER / 2, BLUNDER)
        return found

    @property
    def sound(self) -> Array:
        return self.marks.points.used & ~self.blunders

    def surface(self, places: Array) -> Array:
        return self.field(self._drawn(places))[:, 1] if self.field else np.zeros(len(places))

    def forecast(self, places: Array, fitted: Array) -> Forecast | None:
        """For a model that has the ``fitted`` differences at the ``places``."""
        followed = np.column_stack([np.zeros(len(places)), fitted])
        return self.field.forecast(self._drawn(places)).after(followed) if self.field else None

    @cached_property
    def expected(self) -> dict[str, float]:
        """The r.m.s. error of each model that can be judged."""
        if self.field is None:
            return {}
        places = Area.around(self.marks.points.reference_system, self.marks.points.reference[self.sound]).lattice()
        fitted = {
            key: self.formula.steps(self.formula.solved(self.sound, key == "plane")).apply(places * [1, 1, 0])[:, 2]
            for key in ("constant", "plane")[: 1 + self.is_wide]
        }
        if self.marks.points.used.sum() >= FEWEST_POINTS:
            fitted["surface"] = self.surface(places)
        forecast = self.field.forecast(self._drawn(places))
        return {key: forecast.after(np.column_stack([0 * one, one])).rms for key, one in fitted.items()}

    @cached_property
    def choice(self) -> str:
        simple = "plane" if "plane" in self.expected and self._tilts() else "constant"
        warped = self.field and (self.field.signal >= LIKELY or not self.is_wide)
        helps = self.expected.get("surface", np.inf) < WORTH * self.expected.get(simple, 0) - EXACT
        return "surface" if warped and helps else simple

    def comparison(self, chosen: str, automatic: bool) -> tuple[list[Note], tuple[Table, ...]]:
        titles, notes = model_titles(), []
        if automatic:
            text = tr("Chosen model: {model}, the simplest that the benchmarks support.")
            notes.append(Note("chosen", text.format(model=titles[chosen])))
        elif self.expected.get(self.choice, np.inf) < WORTH * self.expected.get(chosen, 0) - EXACT:
            text = tr("The model '{model}' would do better: expect about {error} with it.")
            notes.append(
                Note("pattern", text.format(model=titles[self.choice], error=length(self.expected[self.choice])), True)
            )
        if self.sound.sum() < FEWEST_POINTS:
            text = tr("With so few benchmarks the accuracy is a rough estimate, and a blunder can go unseen.")
            notes.append(Note("few_points", text, warning=True))
        rows = tuple(
            (titles[key], f"{error:.4f}", tr("chosen") * (key == chosen)) for key, error in self.expected.items()
        )
        title, headings = (
            tr("The models that were tried, compared without the blunders"),
            (tr("Model"), tr("Expected error (m)"), ""),
        )
        return notes, (Table("ranking", title, headings, rows),) if rows else ()

    def _tilts(self) -> bool:
        flat, tilted = (alone(self.formula.solved(self.sound, inclined)) for inclined in (False, True))
        variance = max(tilted.weighted_squares / tilted.degrees_of_freedom, (EXACT / tilted.sigmas.mean()) ** 2)
        gain = (flat.weighted_squares - tilted.weighted_squares) / 2
        return bool(f_tail(max(gain, 0) / variance, 2, tilted.degrees_of_freedom) < _LEVEL)

    def _drawn(self, places: Array) -> Array:
        return self._sketch.draw(places)

    @cached_property
    def _sketch(self) -> Sketch:
        return Sketch.around(self.marks.points.reference_system, self.marks.points.reference)


def _formula(study: _Study, inclined: bool, exclude: bool) -> Fit:
    points = _marked(study, Status.OUTLIER if exclude else Status.FLAGGED)
    adjustment = study.formula.solved(points.used, inclined)
    tests, blank = PointTests.of(adjustment, points.sigma is not None), np.array([np.nan, np.nan, 1])
    tests = replace(
        PointTests.untested(tests.left_out * blank),
        standardised=tests.standardised * blank,
        redundancy=tests.redundancy * blank,
    )
    result = _unjudged(study, points, "plane" if inclined else "constant", study.formula.steps(adjustment), tests)
    own = alone(adjustment)
    passed = None if points.sigma is None or own.sigma0 is None else global_test(own)
    statistics = replace(
        result.statistics, degrees_of_freedom=own.degrees_of_freedom, sigma0=own.sigma0, global_test=passed
    )
    result = replace(result, parameters=(study.formula.parameters(adjustment),), statistics=statistics)
    return _judged(study, result, study.formula.steps(adjustment), own)


def _surface(study: _Study, triangulate: Triangulate, progress: Progress) -> Fit:
    points, field = _marked(study, Status.OUTLIER), study.field
    if field is None:
        raise UndeterminedError(
            tr("Too few of the benchmarks agree, or lie apart, for a surface. Choose another model.")
        )
    tolerance = max(float(f"{study.expected['surface'] / 10:.1g}"), _FINEST)
    places = points.reference[points.used]
    tin, reached = meshed(
        points.reference_system, places, study.surface, field.spacing, tolerance, triangulate, progress
    )
    left_out = np.full((len(points), 3), np.nan)
    left_out[:, 2] = tin.offsets(points.reference) - study.marks.differences
    left_out[study.marks.points.used, 2] = field.left_out[:, 1]
    result = _unjudged(study, points, "surface", Transformation.of(tin), PointTests.untested(left_out))
    text = tr(
        "The surface is stored as {count} triangles, within {difference} of the model. Outside the area it fades to "
        "a plane."
    )
    note = Note("mesh", text.format(count=len(tin.triangles), difference=length(reached)), reached > 3 * tolerance)
    return _judged(study, replace(result, notes=(note,)), Transformation.of(tin), None)


def _marked(study: _Study, status: Status) -> CommonPoints:
    return replace(study.marks.points, status=np.where(study.blunders, status, study.marks.points.status))


def _unjudged(study: _Study, points: CommonPoints, model: str, fitted: Transformation, tests: PointTests) -> Fit:
    residuals = np.zeros((len(points), 3))
    residuals[:, 2] = fitted.apply(points.reference * [1, 1, 0])[:, 2] - study.marks.differences
    errors, checks = np.abs(tests.left_out[points.used, 2]), residuals[points.status == Status.CHECK, 2]
    errors, checks, size = errors[np.isfinite(errors)], checks[np.isfinite(checks)], rms(residuals[points.used, 2])
    checked = rms(checks) if len(checks) else None
    typical, limit = (rms(errors), float(np.quantile(errors, 0.95))) if len(errors) else (None, None)
    return Fit(
        name="",
        model=f"heights_{model}",
        title=model_titles()[model],
        transformation=study.marks.chain(fitted),
        parameters=(),
        area=Area.around(points.reference_system, points.reference[points.used]),
        points=points,
        residuals=residuals,
        tests=tests,
        statistics=Statistics(int(points.used.sum()), 0.0, size, None, None, size, None, None, typical, limit, checked),
        notes=(),
        fits_heights=True,
        height_units=study.marks.units,
    )


def _judged(study: _Study, fit: Fit, fitted: Transformation, adjustment: Adjustment | None) -> Fit:
    """Too few benchmarks show no warp, and then the adjustment's own variance must do."""
    places = fit.area.lattice()
    forecast = study.forecast(places, fitted.apply(places * [1, 1, 0])[:, 2])
    if forecast is None and adjustment and adjustment.sigma0 is not None:
        variance = (adjustment.sigma0 * float(adjustment.sigmas.mean())) ** 2
        variance *= 1 + (fit.statistics.used - adjustment.degrees_of_freedom) / fit.statistics.used
        flat = np.ones((1, len(places)))
        forecast = Forecast(
            np.ones(1),
            0j * flat,
            max(variance, EXACT**2) * flat,
            adjustment.degrees_of_freedom,
            flat[0],
            flat[0, :0],
            1,
        )
    return fit if forecast is None else assessed(fit, places, forecast)
