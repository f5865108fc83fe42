"""Choosing a model on evidence: the simplest that is not significantly worse than the best."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..adjustment.distributions import f_tail
from ..adjustment.point_tests import Misses
from ..basics.arrays import Array, horizontal, rms
from ..basics.errors import DatumFitError, InexactProjError, UndeterminedError
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, tr
from ..basics.units import EXACT
from ..coordinates.definitions import is_fitted
from ..coordinates.systems import Kind, System
from ..lists.shapes import is_geocentric
from ..models.base import Model, Solution
from ..models.datum import Datum
from ..models.helmert3d import Helmert3D
from ..models.map_projection import METHODS, MapProjection
from ..models.plane import Plane
from ..models.projection import Projection
from ..models.projection3d import Projection3D
from ..pairing.points import CommonPoints
from ..results.accuracy import Misfit, can_be_judged
from ..results.places import crowded_in
from ..results.result import Fit, Table
from .fitting import concluded, marked, prepared, screened, solved, unjudged
from .known_grid import known_grid
from .layer_checks import tagged_as_degrees
from .remarks import pattern_advice

_LEVEL = 0.025  # one-sided
_FEW, _LEVEL_FOR_FEW = 8, 0.001  # points, among which some model fits well by chance, so the plane Helmert is favoured
_LEVEL_FOR_VILLAGES = 0.01  # in a few places, a warp can look like any model
_SHIFTS = ("tx", "ty", "tz")
_AS_GOOD = 1.05  # expected errors within this factor are the same
_CLEARLY = 0.7  # of the best usual model's leave-one-out error
_HOPELESS = 3.0  # times the best leave-one-out error; no layout of the points makes up for that
_AGAINST = ("insignificant", "rotated_grid", "not_conformal")  # remarks that would advise another model


@dataclass(frozen=True, eq=False)
class _Trial:
    model: Model
    points: CommonPoints
    blunders: Array
    solution: Solution  # without the blunders

    @cached_property
    def errors(self) -> Array:
        """Horizontal leave-one-out errors. A point that cannot be left out counts as infinitely wrong."""
        adjustment = self.solution.adjustment
        misses = Misses.of(adjustment.residuals / adjustment.sigmas, adjustment.leverage, adjustment.used)
        errors = horizontal(misses.miss * adjustment.sigmas)[adjustment.used]
        return np.where(np.isfinite(errors), errors, np.inf)

    @cached_property
    def expected(self) -> float:
        """The r.m.s. error at a new place in the area."""
        fit = unjudged(marked(self.points, self.blunders, excluded=True), self.model, self.solution)
        if not can_be_judged(fit):
            return np.inf
        return Misfit.of(fit, fit.transformation).forecast(fit.transformation, fit.area.lattice()).rms

    @cached_property
    def places(self) -> int:
        """The independent witnesses of a model. The points of one village are one, since they share its warp."""
        return crowded_in(self.points, self.solution.adjustment.used) or len(self.errors)

    @property
    def unknowns(self) -> int:
        return int(self.solution.adjustment.free.sum())

    @property
    def rms(self) -> float:
        return rms(self.errors)


def applicable_models(points: CommonPoints) -> list[Model]:
    """The models that these layers allow, simplest first."""
    reference, local = points.reference_system, points.local_system
    # A CRS from an earlier fit has seen these points, so a model built on it would win every leave-one-out test.
    if not local.holds(points.local) or tagged_as_degrees(points)[1] or is_fitted(local.wkt):
        local = System.grid()
    solid = [is_geocentric(rows) for rows in (points.reference, points.local)]
    if all(solid) and not reference.kind is local.kind is Kind.GEOCENTRIC:
        return [Helmert3D(free=_SHIFTS, cartesian=True), Helmert3D(cartesian=True)]
    if solid[1] and local.kind is not Kind.GEOCENTRIC:
        raise DatumFitError(
            tr("The local points seem to be geocentric X, Y and Z. Assign their layer a geocentric CRS.")
        )
    plane = local.kind in (Kind.GRID, Kind.PROJECTED)
    models: list[Model] = [Plane("shift"), Plane("rigid"), Plane("helmert")] if plane else []
    if plane and reference.known:
        models += [Projection("alone"), Projection("helmert")]
    if plane:
        models += [Plane("affine"), *([Projection3D()] if reference.known else [])]
    if reference.known and local.known and (reference.wkt != local.wkt or not plane):
        has_heights = points.reference_has_heights and points.local_has_heights
        if has_heights and Kind.GEOCENTRIC in (reference.kind, local.kind) and not plane:
            return [Helmert3D(free=_SHIFTS), Helmert3D()]  # the others keep the height, which X, Y and Z are made of
        models += [
            Helmert3D(free=_SHIFTS),
            Datum(4),
            Helmert3D(),
            Helmert3D("free_zero") if has_heights else Datum(6),
        ]
    return models


def fit_best(
    points: CommonPoints,
    models: Sequence[Model] | None = None,
    *,
    name: str = "",
    exclude_outliers: bool = False,
    progress: Progress = SILENT,
) -> Fit:
    """Try ``models`` (simplest first; by default all that apply) and fit the one that the evidence supports."""
    automatic, models = models is None, applicable_models(points) if models is None else models
    trials, failures = _screened_trials(points, models, progress.part(0, 0.7))
    # A poor model sees no blunders, so the best one names them, and all are compared without those.
    blunders = min(trials, key=lambda trial: np.median(trial.errors)).blunders
    others = _other_projections(trials, blunders) if automatic and Projection() in models else []
    if _clearly_better(others, trials):
        blunders = screened(others[0].points, min(others, key=lambda trial: trial.rms).model)[1]
    trials, compared = trials + others, []
    for trial in trials:
        progress(0.8)
        try:
            same = np.array_equal(trial.blunders, blunders)
            compared.append(trial if same else _trial(trial.model, trial.points, blunders))
        except DatumFitError as error:
            failures[trial.model] = str(error)
    passed_over: list[Note] = []
    while True:
        eligible = _eligible(compared)
        best = min(eligible, key=lambda trial: trial.rms)
        chosen = next(trial for trial in eligible if not _worse(trial, best))
        solution = solved(chosen.model, chosen.points, chosen.points.used & ~(blunders & exclude_outliers))
        try:
            result = concluded(points, marked(chosen.points, blunders, exclude_outliers), chosen.model, solution, name)
            break
        except InexactProjError as error:
            if len(compared) == 1:
                raise
            compared.remove(chosen)
            failures[chosen.model] = str(error)
            text = tr("The model '{model}' suits the points better, but cannot be used. {reason}")
            note = Note("inexact_proj", text.format(model=chosen.model.title, reason=error), warning=True)
            passed_over = passed_over or [note]
    progress(0.9)
    notes = [_reason(chosen, best), *passed_over]
    notes += known_grid(compared[0].points, chosen.points.used & ~blunders, chosen.rms)
    unproven = chosen.places < len(chosen.errors) and chosen.rms > _HOPELESS * best.rms
    advice = tr(
        "The model '{model}' follows it, but so would a warp between so few places. Add a point in another place."
    )
    advice = advice.format(model=best.model.title) if unproven else pattern_advice(best=True)
    notes += [
        replace(note, text=note.text.replace(pattern_advice(best=False), advice))
        for note in result.notes
        if note.code not in _AGAINST
    ]
    ranking = _ranking(compared, eligible, chosen, best, failures)
    return replace(result, notes=tuple(notes), tables=(ranking, *result.tables))


def _eligible(trials: list[_Trial]) -> list[_Trial]:
    """Few points cannot show that a grid has no scale or rotation, and to assume so costs more than it saves.

    A unit that was measured is a scale already.
    """
    others = [trial for trial in trials if isinstance(trial.model, MapProjection)]
    trials = [trial for trial in trials if trial not in others]
    if not trials or _clearly_better(others, trials):
        return sorted(others, key=lambda trial: trial.unknowns)
    models = [trial.model for trial in trials]
    measured = any(note.code in ("measured_unit", "odd_scale") for note in trials[0].points.notes)
    return trials[models.index(Plane()) :] if Plane() in models and (measured or trials[0].places < _FEW) else trials


def _other_projections(trials: list[_Trial], blunders: Array) -> list[_Trial]:
    """Each with a plane Helmert; and alone too where that is promising, since it then makes a plainer CRS."""
    usual, grid, others = min(trials, key=lambda trial: trial.rms), trials[0].points, []
    for method in METHODS if usual.places >= _FEW and _smoothest(usual) < _CLEARLY * usual.rms - EXACT else ():
        with suppress(DatumFitError):
            others.append(_trial(MapProjection(method), grid, blunders))
    best = min((trial.rms for trial in others), default=0) if _clearly_better(others, trials) else -1
    alone = []
    for trial in (trial for trial in others if _CLEARLY * trial.rms - EXACT < best):
        with suppress(DatumFitError):
            alone.append(_trial(MapProjection(trial.model.key.rpartition("_")[0], "alone"), grid, blunders))
    return alone + others


def _smoothest(trial: _Trial) -> float:
    """What a cubic leaves of the residuals. No projection leaves less, so mostly none need be tried."""
    used = trial.solution.adjustment.used
    plan, residuals = trial.points.plan[used], trial.solution.adjustment.residuals[used, :2]
    east, north = ((plan - plan.mean(axis=0)) / np.ptp(plan, axis=0).max()).T
    terms = np.column_stack([east**first * north**second for first in range(4) for second in range(4 - first)])
    return rms(horizontal(residuals - terms @ np.linalg.lstsq(terms, residuals, rcond=None)[0]))


def _clearly_better(others: list[_Trial], trials: list[_Trial]) -> bool:
    """Of several projections one fits a warp best by chance, so more is asked of them than of other models."""
    if not others:
        return False
    best, usual = (min(group, key=lambda trial: trial.rms) for group in (others, trials))
    degrees = 2 * best.places - best.unknowns
    chance = f_tail((usual.rms / max(best.rms, EXACT)) ** 2, degrees, degrees)
    return bool(chance < _LEVEL_FOR_FEW and best.rms < _CLEARLY * usual.rms - EXACT)


def _screened_trials(
    points: CommonPoints, models: Sequence[Model], progress: Progress
) -> tuple[list[_Trial], dict[Model, str]]:
    """Each model without its own blunders, and why the others failed."""
    trials, failures = [], {}
    for index, model in enumerate(models):
        try:
            ready = prepared(points, model)
            _, blunders = screened(ready, model, progress.part(index / len(models), (index + 1) / len(models)))
            trials.append(_trial(model, ready, blunders))
        except DatumFitError as error:
            # A mistake in the layers stops the first model. A later one may only distrust the local CRS.
            if not trials and not isinstance(error, UndeterminedError):
                raise
            failures[model] = str(error)
    if not trials:
        raise DatumFitError(next(iter(failures.values()), tr("No model suits these layers. Check their CRSs.")))
    return trials, failures


def _trial(model: Model, points: CommonPoints, blunders: Array) -> _Trial:
    return _Trial(model, points, blunders, solved(model, points, points.used & ~blunders))


def _worse(trial: _Trial, best: _Trial) -> bool:
    """Both at the common points, significantly, and at a new place, where points in pairs or villages prove less."""
    count = best.places
    if trial.rms <= best.rms + EXACT or not np.isfinite(trial.rms):
        return trial.rms > best.rms + EXACT and not (count < _FEW and trial.model == Plane())
    # A paired t test of the squared errors, and an F test of their sums, which is stronger for few points.
    gains, degrees = trial.errors**2 - best.errors**2, max(2 * count - best.unknowns, 1)
    paired = f_tail(count * gains.mean() ** 2 / max(gains.var(ddof=1), 1e-300), 1, count - 1) / 2
    sums = f_tail((trial.rms / max(best.rms, EXACT)) ** 2, degrees, degrees)
    chance = float(sums) if count < len(best.errors) else min(float(paired), float(sums))  # villages make no pairs
    if not chance < (_LEVEL_FOR_VILLAGES if count < len(best.errors) else _LEVEL_FOR_FEW if count < _FEW else _LEVEL):
        return False
    return trial.rms > _HOPELESS * best.rms or trial.expected > _AS_GOOD * best.expected


def _reason(chosen: _Trial, best: _Trial) -> Note:
    if chosen.places < _FEW and (chosen.model == Plane() or not np.isfinite(best.rms)):
        text = tr("Chosen model: {model}. So few points cannot show that another would do better.")
    elif chosen is best:
        text = tr("Chosen model: {model}. It predicts best, and every simpler model is significantly worse.")
    else:
        text = tr("Chosen model: {model}, the simplest that is not significantly worse than the best ({best}).")
    return Note("chosen", text.format(model=chosen.model.title, best=best.model.title))


def _ranking(
    trials: list[_Trial], eligible: list[_Trial], chosen: _Trial, best: _Trial, failures: dict[Model, str]
) -> Table:
    def outcome(trial: _Trial) -> str:
        if trial is chosen:
            return tr("chosen")
        if isinstance(chosen.model, MapProjection) != isinstance(trial.model, MapProjection):
            return tr("significantly worse") if isinstance(chosen.model, MapProjection) else tr("not clearly better")
        if trial not in eligible and trial.places >= _FEW:
            return tr("needs a known unit")
        if trial not in eligible or not np.isfinite(trial.rms):
            return tr("too few points to check it")
        if trial.places < len(trial.errors) and chosen.rms > _HOPELESS * trial.rms:
            return tr("too few places to check it")
        return tr("significantly worse") if _worse(trial, best) else tr("as good, but less simple")

    rows = [
        (trial.model.title, str(trial.unknowns), f"{trial.rms:.4f}" if np.isfinite(trial.rms) else "", outcome(trial))
        for trial in sorted(trials, key=lambda trial: trial.rms)
    ]
    return Table(
        "ranking",
        tr("The models that were tried, compared without the blunders"),
        (tr("Model"), tr("Parameters"), tr("Leave-one-out r.m.s. (m)"), tr("Outcome")),
        (*rows, *((model.title, "", "", reason) for model, reason in failures.items())),
    )
