"""Choosing a model on evidence: the simplest whose leave-one-out error is not significantly worse than the best."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.distributions import f_tail
from ..adjustment.engine import Adjustment
from ..adjustment.point_tests import Misses
from ..basics.arrays import Array, horizontal, rms
from ..basics.errors import DatumFitError, UndeterminedError
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, length, tr
from ..basics.units import EXACT
from ..coordinates.definitions import is_fitted
from ..coordinates.systems import Kind, System
from ..models.base import Model
from ..models.datum import Datum
from ..models.helmert3d import Helmert3D
from ..models.plane import Plane
from ..models.projection import Projection
from ..models.projection3d import Projection3D
from ..pairing.points import CommonPoints
from ..results.result import Fit, Table
from .fitting import concluded, marked, prepared, screened
from .known_grid import known_grid
from .layer_checks import tagged_as_degrees

_LEVEL = 0.025  # one-sided


@dataclass(frozen=True, eq=False)
class _Trial:
    model: Model
    points: CommonPoints
    blunders: Array
    errors: Array  # horizontal leave-one-out errors of the points in the comparison
    unknowns: int

    @property
    def rms(self) -> float:
        return rms(self.errors)


def applicable_models(points: CommonPoints) -> list[Model]:
    """The models that these layers allow, simplest first."""
    reference, local = points.reference_system, points.local_system
    # A CRS from an earlier fit has seen these points, so a model built on it would win every leave-one-out test.
    if not local.holds(points.local) or tagged_as_degrees(points)[1] or is_fitted(local.wkt):
        local = System.grid()
    plane = local.kind in (Kind.GRID, Kind.PROJECTED)
    models: list[Model] = [Plane("shift"), Plane("rigid"), Plane("helmert")] if plane else []
    if plane and reference.known:
        models += [Projection("alone"), Projection("helmert")]
    if plane:
        models += [Plane("affine"), *([Projection3D()] if reference.known else [])]
    if reference.known and local.known and reference.wkt != local.wkt:
        has_heights = points.reference_has_heights and points.local_has_heights
        models += [
            Helmert3D(free=("tx", "ty", "tz")),
            Datum(4),
            Helmert3D(),
            Helmert3D("free") if has_heights else Datum(6),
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
    models = applicable_models(points) if models is None else models
    trials, failures = _screened_trials(points, models, progress.part(0, 0.7))
    # A poor model sees no blunders, so the best one names them, and all are compared without those.
    blunders = min(trials, key=lambda trial: np.median(trial.errors)).blunders
    compared = []
    for trial in trials:
        progress(0.8)
        try:
            compared.append(_trial(trial.model, trial.points, blunders, trial.points.used & ~blunders))
        except DatumFitError as error:
            failures[trial.model] = str(error)
    best = min(compared, key=lambda trial: trial.rms)
    chosen = next(trial for trial in compared if not _worse(trial, best))

    solution = chosen.model.solve(chosen.points, chosen.points.used & ~(blunders & exclude_outliers))
    result = concluded(points, marked(chosen.points, blunders, exclude_outliers), chosen.model, solution, name)
    progress(0.9)
    notes = [_reason(chosen, best), *known_grid(compared[0].points, chosen.points.used & ~blunders, chosen.rms)]
    return replace(
        result,
        notes=(*notes, *result.notes),
        tables=(_ranking(compared, chosen, best, failures), *result.tables),
    )


def _screened_trials(
    points: CommonPoints, models: Sequence[Model], progress: Progress
) -> tuple[list[_Trial], dict[Model, str]]:
    """Each model without its own blunders, and why the others failed."""
    trials, failures = [], {}
    for index, model in enumerate(models):
        try:
            ready = prepared(points, model)
            _, blunders = screened(ready, model, progress.part(index / len(models), (index + 1) / len(models)))
            trials.append(_trial(model, ready, blunders, ready.used & ~blunders))
        except DatumFitError as error:
            # A mistake in the layers stops the first model. A later one may only distrust the local CRS.
            if not trials and not isinstance(error, UndeterminedError):
                raise
            failures[model] = str(error)
    if not trials:
        raise DatumFitError(next(iter(failures.values()), tr("No model suits these layers. Check their CRSs.")))
    return trials, failures


def _trial(model: Model, points: CommonPoints, blunders: Array, used: Array) -> _Trial:
    adjustment = model.solve(points, used).adjustment
    return _Trial(model, points, blunders, _left_out(adjustment), int(adjustment.free.sum()))


def _left_out(adjustment: Adjustment) -> Array:
    """A point that cannot be left out counts as infinitely wrong."""
    misses = Misses.of(adjustment.residuals / adjustment.sigmas, adjustment.leverage, adjustment.used)
    errors = horizontal(misses.miss * adjustment.sigmas)[adjustment.used]
    return np.where(np.isfinite(errors), errors, np.inf)


def _worse(trial: _Trial, best: _Trial) -> bool:
    """By a paired t test of the squared errors, or by an F test of their sums, which is stronger for few points."""
    if trial.rms <= best.rms + EXACT:
        return False
    if not np.isfinite(trial.rms):
        return True
    count, gains = len(best.errors), trial.errors**2 - best.errors**2
    degrees = max(2 * count - best.unknowns, 1)
    paired = f_tail(count * gains.mean() ** 2 / max(gains.var(ddof=1), 1e-300), 1, count - 1) / 2
    return bool(paired < _LEVEL or f_tail((trial.rms / max(best.rms, EXACT)) ** 2, degrees, degrees) < _LEVEL)


def _reason(chosen: _Trial, best: _Trial) -> Note:
    if not np.isfinite(best.rms):
        text = tr("Chosen model: {model}, the simplest. There are too few points to compare the models.")
    elif chosen is best:
        text = tr(
            "Chosen model: {model}. It predicts left-out points best, to {error}, and every simpler model is "
            "significantly worse."
        )
    else:
        text = tr(
            "Chosen model: {model}. It predicts left-out points to {error}, and is the simplest that is not "
            "significantly worse than the best ({best}, {best_error})."
        )
    values = {"model": chosen.model.title, "error": length(chosen.rms), "best": best.model.title}
    return Note("chosen", text.format(**values, best_error=length(best.rms)))


def _ranking(trials: Sequence[_Trial], chosen: _Trial, best: _Trial, failures: dict[Model, str]) -> Table:
    def outcome(trial: _Trial) -> str:
        if trial is chosen:
            return tr("chosen")
        if not np.isfinite(trial.rms):
            return tr("too few points to check it")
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
