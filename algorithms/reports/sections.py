"""The sections that reports share: accuracy, parameters, residuals and the area of validity."""

from __future__ import annotations

import numpy as np

from ...geodesy.adjustment.parameters import UNITS, Parameter, ParameterSet
from ...geodesy.adjustment.point_tests import FALSE_ALARM, GLOBAL_LEVEL
from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.text import length, tr
from ...geodesy.coordinates.systems import Kind, System
from ...geodesy.pairing.points import Status
from ...geodesy.results.result import Fit
from .page import MOST_ROWS, Page, number


def add_parameters(page: Page, group: ParameterSet, angle_unit: str = "") -> None:
    page.heading(group.title, 3)
    page.text(group.convention, quiet=True)
    rows = [_parameter_row(parameter, angle_unit) for parameter in group.parameters]
    page.table((tr("Parameter"), tr("Value"), "σ", tr("Unit"), ""), rows)


def add_residuals(page: Page, fit: Fit, brief: bool = False) -> None:
    points, tests, sizes = fit.points, fit.tests, horizontal(fit.residuals)
    if not brief:
        _explain_residuals(page, fit)
    chosen = np.arange(len(points))
    if len(points) > MOST_ROWS:
        chosen = np.lexsort((-sizes, points.status == Status.USED))[: MOST_ROWS // 5]
        text = tr(
            "Of the {count} points, the {shown} that are marked or fit worst are listed. The layer of residuals has "
            "all."
        )
        page.text(text.format(count=len(points), shown=len(chosen)))
        shares = (50, 90, 95, 99, 100)
        limits = [number(limit) for limit in np.percentile(sizes[points.used | ~points.used.any()], shares)]
        page.table(("", *(f"{share} %" for share in shares)), [(tr("Horizontal residuals are within"), *limits)])
    columns = {
        tr("North"): _column(fit.residuals[chosen, 1]),
        tr("East"): _column(fit.residuals[chosen, 0]),
        tr("Up"): _column(fit.residuals[chosen, 2]),
        "2D": _column(sizes[chosen]),
        tr("Leave-one-out"): _column(horizontal(tests.left_out[chosen])),
        "w": _column(np.fmax.reduce(np.abs(tests.standardised[chosen]), axis=1), 1),
        "r": _column(np.fmin.reduce(tests.redundancy[chosen], axis=1), 2),
        tr("p-value"): [
            "" if np.isnan(tail) else f"{tail:.3f}" if tail >= 0.001 else f"{tail:.0e}"
            for tail in tests.p_value[chosen]
        ],
        tr("Detectable"): _column(tests.detectable[chosen], 3),
        tr("Remark"): ["" if status == Status.USED else Status(status).label() for status in points.status[chosen]],
    }
    if brief:
        columns = dict(list(columns.items())[:4])
    columns = {
        tr("Id"): [points.ids[index] for index in chosen],
        **{key: cells for key, cells in columns.items() if any(cells)},
    }
    page.table(list(columns), list(zip(*columns.values())), (points.status[chosen] >= Status.EXCLUDED).tolist())


def add_validity(page: Page, fit: Fit) -> None:
    page.heading(tr("Area of validity and check points"))
    text = tr(
        "The transformation is valid in an area of {area:.10g} km², about {extent} across. Outside it the errors grow "
        "and nothing has checked them. Whoever enters the parameters in other software must get these corners, which "
        "surround the area, to the millimetre (Reit 2010, §6.3)."
    )
    page.text(text.format(area=float(f"{fit.area.square_metres / 1e6:.3g}"), extent=length(fit.area.extent)))
    page.table(*corner_table(fit))


def corner_table(fit: Fit) -> tuple[list[str], list[list[str]]]:
    headings = [tr("Corner")]
    rows = [[name] for name in (tr("South-west"), tr("South-east"), tr("North-west"), tr("North-east"))]
    for role, system, corners in zip((tr("Reference"), tr("Local")), (fit.reference, fit.local), fit.check_points()):
        axes = _axes(system, fit.cartesian, bool(np.any(corners[:, 2]) or fit.fits_heights))
        headings += [f"{role}: {axis}" for axis in axes]
        for row, corner in zip(rows, corners.tolist()):
            row += [
                number(value, 10 if system.kind is Kind.GEOGRAPHIC and axis < 2 else 4)
                for axis, value in enumerate(corner[: len(axes)])
            ]
    return headings, rows


def _explain_residuals(page: Page, fit: Fit) -> None:
    page.heading(tr("Residuals"))
    if not np.isfinite(fit.tests.p_value).any():
        text = tr(
            "In metres, transformed minus given. 'Leave-one-out' is the horizontal error when the point has no say."
        )
        page.text(text, quiet=True)
        return
    text = tr(
        "In metres, transformed minus given, along the local system's axes. 'Leave-one-out' is the "
        "horizontal error when the point is kept out of the fit, and so the size of its blunder if it has"
        " one. 'w' is its largest standardised residual, and 'r' its smallest redundancy number. A point "
        "is suspect where its p-value is below {level:.1e}, which gives a false alarm in about {share:g} "
        "% of faultless sets, unless its neighbours are off in the same way. 'Detectable' is the smallest"
        " blunder that is found four times in five."
    )
    page.text(text.format(level=FALSE_ALARM / max(fit.statistics.used, 1), share=100 * FALSE_ALARM), quiet=True)


def _axes(system: System, cartesian: bool, with_height: bool) -> list[str]:
    if cartesian or system.kind is Kind.GEOCENTRIC:
        return ["X", "Y", "Z"]
    pair = [tr("longitude"), tr("latitude")] if system.kind is Kind.GEOGRAPHIC else [tr("east"), tr("north")]
    return [*(pair[::-1] if system.north_first else pair), *([tr("height")] if with_height else [])]


def add_accuracy(page: Page, fit: Fit) -> None:
    statistics, known = fit.statistics, fit.points.sigma is not None
    rows = [
        (tr("Common points used"), str(statistics.used), ""),
        (tr("Points left out, or kept for checking"), str(len(fit.points) - statistics.used), ""),
        (tr("Degrees of freedom"), f"{statistics.degrees_of_freedom:.0f}" if statistics.sigma0 is not None else "", ""),
        (tr("Error at a new place, r.m.s."), number(statistics.expected_rms), "m"),
        (tr("Error at a new place, 95 %"), number(statistics.expected_95), "m"),
        (tr("Leave-one-out error, r.m.s."), number(statistics.left_out_rms), "m"),
        (tr("Leave-one-out error, 95 %"), number(statistics.left_out_95), "m"),
        (tr("Error at the check points, r.m.s."), number(statistics.check_rms), "m"),
        (tr("Residuals, horizontal r.m.s."), number(None if fit.is_vertical else statistics.rms), "m"),
        (tr("Residuals, r.m.s. north"), number(statistics.rms_north), "m"),
        (tr("Residuals, r.m.s. east"), number(statistics.rms_east), "m"),
        (tr("Residuals, r.m.s. up"), number(statistics.rms_up), "m"),
        (tr("Standard error of unit weight, σ₀"), number(statistics.sigma0), "" if known else "m"),
    ]
    if statistics.global_test is not None:
        outcome = tr("passed") if statistics.global_test >= GLOBAL_LEVEL else tr("failed")
        rows.append((tr("Global test of σ₀ = 1, p-value"), number(statistics.global_test), outcome))
    page.heading(tr("Accuracy"))
    page.table((), [row for row in rows if row[1]])
    if not known and statistics.sigma0 is not None:
        text = tr(
            "No a priori standard deviation was given, so there is no global test, and points are tested against "
            "each other."
        )
        page.text(text, quiet=True)


def _parameter_row(parameter: Parameter, angle_unit: str) -> tuple[str, ...]:
    is_rotation = UNITS[parameter.unit].angle and parameter.unit != "°"
    unit = angle_unit if angle_unit and is_rotation else parameter.unit
    factor, decimals = UNITS[parameter.unit].size / UNITS[unit].size, UNITS[unit].decimals
    sigma = (
        "" if parameter.sigma is None else np.format_float_positional(parameter.sigma * factor, 2, False, False, "-")
    )
    return (
        parameter.label,
        number(parameter.value * factor, decimals),
        sigma,
        unit,
        tr("held") if parameter.held else "",
    )


def _column(values: Array, decimals: int = 4) -> list[str]:
    return [number(value, decimals) for value in values.tolist()]
