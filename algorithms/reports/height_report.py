"""The part of a report that tells of heights."""

from __future__ import annotations

import numpy as np

from ...geodesy.basics.arrays import thinned
from ...geodesy.basics.text import length, tr
from ...geodesy.pairing.points import Status
from ...geodesy.results.result import Fit
from ..maps import palette
from ..maps.height_layers import contours
from .drawing import Drawing
from .page import MOST_ROWS, Page, number
from .residual_map import MOST_ARROWS, MOST_LABELS, SPECIAL, add_height_marks


def add_height_map(page: Page, fit: Fit) -> None:
    status, errors, places = fit.points.status, fit.errors_to_show[:, 2], fit.area.sketch.draw(fit.points.reference)
    ordinary, special = (
        np.flatnonzero(status == Status.USED),
        np.flatnonzero((status != Status.USED) & np.isfinite(errors)),
    )
    ordinary, special = ordinary[thinned(len(ordinary), MOST_ARROWS)], special[: MOST_ARROWS // 4]
    drawing, lines = Drawing(np.vstack([fit.area.outline, places[special]])), contours(fit)
    drawing.outline(fit.area.outline, palette.FAINT, "#f6f9fc", dashed=True)
    for _, path in lines:
        drawing.path(path, palette.SIZES[0])
    add_height_marks(drawing, places[ordinary], errors[ordinary])
    for index in special:
        colour, shape, _ = SPECIAL[Status(status[index])]
        drawing.mark(places[index], shape, colour, 4)
        drawing.label(places[index], f"{fit.points.ids[index][:18]}: {length(errors[index])}")
    for level, path in lines:
        drawing.label(path[len(path) // 2], f"{level:+g} m")
    for index in ordinary if len(ordinary) <= MOST_LABELS else ():
        drawing.label(places[index], fit.points.ids[index])
    for value in sorted(set(status[special].tolist())):
        drawing.key(Status(value).label(), SPECIAL[Status(value)][1], SPECIAL[Status(value)][0], 4)
    if lines:
        drawing.key(tr("Reference minus local height"), "line", palette.SIZES[0])
    drawing.key(tr("Area of validity"), "line", palette.FAINT, dashed=True)
    if fit.next_place is not None:
        drawing.mark(fit.area.sketch.draw(fit.next_place[None])[0], "ring", palette.CHECK, 7)
        drawing.key(tr("Best place for one more point"), "ring", palette.CHECK, 6)
    page.drawing(drawing.svg(tr("Residual map")))


def add_height_residuals(page: Page, fit: Fit) -> None:
    points, (new, old) = fit.points, fit.height_units
    page.heading(tr("Residuals"))
    text = tr(
        "In metres. A residual is the local height that the fit gives minus the listed one. It is negative for a "
        "benchmark that has sunk since that was set. 'Leave-one-out' is the same when the benchmark has no say."
    )
    page.text(text, quiet=True)
    chosen = np.arange(len(points))
    if len(points) > MOST_ROWS:
        chosen = np.lexsort((-np.abs(fit.errors_to_show[:, 2]), points.status == Status.USED))
    columns = (points.reference[:, 2] * new - points.local[:, 2] * old, fit.residuals[:, 2], fit.tests.left_out[:, 2])
    rows = [
        (
            points.ids[at],
            *(number(one[at]) for one in columns),
            Status(points.status[at]).label() * bool(points.status[at]),
        )
        for at in chosen
    ]
    headings = (tr("Id"), tr("Reference minus local height"), tr("Residual"), tr("Leave-one-out"), tr("Remark"))
    page.table(headings, rows, (points.status[chosen] >= Status.EXCLUDED).tolist())
