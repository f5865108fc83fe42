"""The one way from common points and a model to a result."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.blunders import find_blunders
from ..adjustment.engine import Adjustment
from ..adjustment.point_tests import PointTests, global_test, with_up
from ..basics.arrays import Array, horizontal, rms
from ..basics.errors import UndeterminedError
from ..basics.progress import SILENT, Progress
from ..basics.text import tr
from ..coordinates.area import Area
from ..coordinates.transformation import Transformation
from ..models.base import Model, Solution
from ..pairing.points import CommonPoints, Status
from ..results.accuracy import Misfit, assessed, can_be_judged
from ..results.against_proj import check_pipelines
from ..results.result import Fit, Statistics, Table
from .groups import with_groups
from .layer_checks import check_layers, with_true_unit
from .remarks import remarks_on


def fit(
    points: CommonPoints, model: Model, *, name: str = "", exclude_outliers: bool = False, progress: Progress = SILENT
) -> Fit:
    """Fit ``model`` from reference to local, test every point, and check the result through PROJ.

    Blunders are only flagged, unless ``exclude_outliers``.

    >>> from ..models.plane import Plane
    >>> points = CommonPoints.from_arrays([[0, 0], [100, 0], [0, 100]], [[5, 5], [105, 5], [5, 105]])
    >>> fit(points, Plane()).to_local([[50, 50]]).round(4).tolist()
    [[55.0, 55.0]]
    """
    ready = prepared(points, model)
    progress(0.1)
    solution, blunders = screened(ready, model, progress.part(0.1, 0.7))
    if exclude_outliers and blunders.any():
        solution = solved(model, ready, ready.used & ~blunders)
    progress(0.8)
    return concluded(points, marked(ready, blunders, exclude_outliers), model, solution, name)


def prepared(points: CommonPoints, model: Model) -> CommonPoints:
    """The points as the model reads them, checked for the usual mistakes."""
    count = int(points.used.sum())
    if count < model.fewest_points:
        text = tr(
            "Too few points: the model {model} needs at least {needed} common points, and there are {count}. Add "
            "points, or choose a model with fewer parameters."
        )
        raise UndeterminedError(text.format(model=model.title, needed=model.fewest_points, count=count))
    ready = with_true_unit(model.prepare(points), model)
    return ready.noted(*check_layers(ready, model))


def screened(points: CommonPoints, model: Model, progress: Progress = SILENT) -> tuple[Solution, Array]:
    """The solution from all usable points, and which of them are blunders."""
    solution, ordered = solved(model, points, points.used), points.by_position
    progress(0.2)
    blunders = find_blunders(
        lambda used: model.solve(ordered, used).adjustment,
        solution.adjustment.rows(points.order),
        ordered.plan,
        points.sigma is not None,
        progress.part(0.2, 1),
    )
    return solution, blunders[np.argsort(points.order)]


def solved(model: Model, points: CommonPoints, used: Array) -> Solution:
    """The same to the last digit, however the rows are ordered."""
    solution = model.solve(points.by_position, used[points.order])
    return replace(solution, adjustment=solution.adjustment.rows(np.argsort(points.order)))


def marked(points: CommonPoints, blunders: Array, excluded: bool) -> CommonPoints:
    return replace(points, status=np.where(blunders, Status.OUTLIER if excluded else Status.FLAGGED, points.status))


def concluded(
    given: CommonPoints, points: CommonPoints, model: Model, solution: Solution, name: str, covered: Array | None = None
) -> Fit:
    """The result of ``solution``, judged. ``given`` are the points before the model prepared them.

    ``covered`` (n, 3) spans the area of validity; by default the used points do.
    """
    result = replace(unjudged(points, model, solution), name=name)
    area = result.area if covered is None else Area.around(result.reference, covered)
    result = replace(result, area=area, local_crs=given.local_system if given.local_system.known else None)
    check_pipelines(result)
    formula = _without_flagged(points, model, solution)
    result, without = with_groups(result, formula), None
    if can_be_judged(result):
        misfit, places = Misfit.of(result, formula), result.area.lattice()
        result = assessed(result, places, misfit.forecast(result.transformation, places))
        if formula is not solution.transformation:
            smaller = Area.around(result.reference, points.reference[points.status == Status.USED])
            without = misfit.forecast(formula, replace(smaller, apart=result.area.apart).lattice()).rms
    remarks = remarks_on(result, solution, without)
    said = (*remarks, *result.notes, *points.notes, *solution.notes, *model.review(points, solution))
    return replace(result, notes=said)


def _without_flagged(points: CommonPoints, model: Model, solution: Solution) -> Transformation:
    if not (points.status == Status.FLAGGED).any():
        return solution.transformation
    try:
        return solved(model, points, points.status == Status.USED).transformation
    except UndeterminedError:  # they were flagged by another model
        return solution.transformation


def unjudged(points: CommonPoints, model: Model, solution: Solution) -> Fit:
    adjustment = solution.adjustment
    tests = PointTests.of(adjustment, points.sigma is not None)
    residuals = with_up(adjustment.residuals)
    return Fit(
        name="",
        model=model.key,
        title=model.title,
        transformation=solution.transformation,
        parameters=solution.parameters,
        area=Area.around(points.reference_system, points.reference[points.used]),
        points=points,
        residuals=residuals,
        tests=tests,
        statistics=summarised(
            points,
            residuals,
            tests.left_out,
            adjustment.degrees_of_freedom,
            adjustment.sigma0,
            None if points.sigma is None or adjustment.sigma0 is None else global_test(adjustment),
        ),
        notes=(),
        tables=_correlations(adjustment),
        fits_heights=solution.fits_heights,
    )


def summarised(
    points: CommonPoints,
    residuals: Array,
    left_out: Array,
    degrees_of_freedom: float = 0.0,
    sigma0: float | None = None,
    global_p: float | None = None,
) -> Statistics:
    used, errors = residuals[points.used], horizontal(left_out[points.used])
    errors = errors[np.isfinite(errors)]
    if 2 * len(errors) <= len(used):  # most of the points cannot be left out
        errors = errors[:0]
    return Statistics(
        used=len(used),
        degrees_of_freedom=degrees_of_freedom,
        rms=_rms(horizontal(used)),
        rms_east=_rms(used[:, 0]),
        rms_north=_rms(used[:, 1]),
        rms_up=_rms(used[:, 2]),
        sigma0=sigma0,
        global_test=global_p,
        left_out_rms=_rms(errors),
        left_out_95=float(np.sort(errors)[int(np.ceil(0.95 * len(errors))) - 1]) if len(errors) else None,
        check_rms=_rms(horizontal(residuals[points.status == Status.CHECK])),
    )


def _rms(values: Array) -> float | None:
    return rms(values) if len(values) and np.isfinite(values).all() else None


def _correlations(adjustment: Adjustment) -> tuple[Table, ...]:
    names = [name for name, free in zip(adjustment.names, adjustment.free) if free]
    rows = tuple(
        (
            f"{index + 1}. {name}",
            *(f"{round(value, 2) + 0.0:.2f}" for value in row[: index + 1]),
            *[""] * (len(names) - index - 1),
        )
        for index, (name, row) in enumerate(zip(names, adjustment.correlations))
    )
    headings = ("", *(str(index + 1) for index in range(len(names))))
    title = tr("Correlations between the estimated parameters")
    return (Table("correlations", title, headings, rows),) if len(names) > 2 else ()
