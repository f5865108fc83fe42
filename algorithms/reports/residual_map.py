"""The residual map of a report."""

from __future__ import annotations

import numpy as np

from ...geodesy.basics.arrays import Array, horizontal, thinned
from ...geodesy.basics.text import length, tr
from ...geodesy.pairing.points import Status
from ...geodesy.results.arrows import Arrows, round_number
from ...geodesy.results.result import Fit
from ..maps import palette
from .drawing import Drawing
from .page import Page

MOST_ARROWS = 1200  # more cannot be told apart on a page
MOST_LABELS = 80  # more would cover each other
SPECIAL = {  # colour, mark, dashed
    Status.FLAGGED: (palette.BLUNDER, "dot", False),
    Status.OUTLIER: (palette.BLUNDER, "cross", True),
    Status.EXCLUDED: (palette.FAINT, "cross", True),
    Status.CHECK: (palette.CHECK, "dot", True),
}


def add_residual_map(page: Page, fit: Fit, arrows: Arrows) -> None:
    status, sizes, outline = fit.points.status, horizontal(fit.errors_to_show), fit.area.outline
    near = horizontal(arrows.starts - outline.mean(axis=0)) < 2 * fit.area.extent
    near |= fit.groups > 0
    ordinary, special = np.flatnonzero(status == Status.USED), np.flatnonzero((status != Status.USED) & near)
    ordinary = ordinary[thinned(len(ordinary), MOST_ARROWS)]
    special = special[np.argsort(-sizes[special])[: MOST_ARROWS // 4]]
    shown = np.concatenate([special, ordinary])
    page.drawing(_drawing(fit, arrows, ordinary, special).svg(tr("Residual map")))
    remarks = [tr("Each arrow shows transformed minus given. North is up.")]
    if fit.transformation.tins:
        remarks.append(tr("With a correction, that is the error when the point is left out."))
    if arrows.shortened[shown].any():
        remarks.append(tr("The longest arrows are cut short."))
    if len(shown) < len(status):
        remarks.append(tr("{shown} of the {count} points are drawn.").format(shown=len(shown), count=len(status)))
    page.text(" ".join(remarks), quiet=True)


def _drawing(fit: Fit, arrows: Arrows, ordinary: Array, special: Array) -> Drawing:
    status, sizes, outline = fit.points.status, horizontal(fit.errors_to_show), fit.area.outline
    shown = np.concatenate([special, ordinary])
    zones, groups = [fit.area.sketch.draw(ring) for ring in fit.area.apart], fit.groups
    drawing = Drawing(np.vstack([outline, *zones, arrows.starts[shown], arrows.tips[shown]]))
    drawing.outline(outline, palette.FAINT, "#f6f9fc", dashed=True)
    for zone in zones:
        drawing.outline(zone, palette.BLUNDER, "#fdf3ea", dashed=True)
    drawing.key(tr("Horizontal residual"))
    classes = palette.size_classes(sizes[status == Status.USED])
    for rank, (_, _, text) in enumerate(classes):
        drawing.key(text, "arrow", palette.SIZES[rank], 1 + 0.5 * rank)
    for value in sorted(set(status[special].tolist())):
        drawing.key(Status(value).label(), SPECIAL[Status(value)][1], SPECIAL[Status(value)][0], 4)
    if fit.fits_heights:
        add_height_marks(drawing, arrows.starts[ordinary], fit.residuals[ordinary, 2])
    for index in ordinary:
        rank = sum(bool(sizes[index] > high) for _, high, _ in classes)
        drawing.line(arrows.starts[index], arrows.tips[index], palette.SIZES[rank], 1 + 0.5 * rank, head=True)
        drawing.mark(arrows.starts[index], "dot", palette.INK, 2 if len(ordinary) < 200 else 1)
    for index in special:
        colour, shape, dashed = SPECIAL[Status(status[index])]
        drawing.line(arrows.starts[index], arrows.tips[index], colour, 2, dashed, head=True)
        drawing.mark(arrows.starts[index], shape, colour, 4)
        if not groups[index]:
            drawing.label(arrows.starts[index], f"{fit.points.ids[index][:18]}: {length(sizes[index])}")
    for number, zone in enumerate(zones, 1):
        drawing.label(zone[np.argmax(zone[:, 1])], tr("Group {number}").format(number=number))
    for index in ordinary if len(ordinary) <= MOST_LABELS else ():
        drawing.label(arrows.starts[index], fit.points.ids[index])
    drawing.key(tr("Area of validity"), "line", palette.FAINT, dashed=True)
    if zones:
        drawing.key(tr("Perhaps a network of its own"), "line", palette.BLUNDER, dashed=True)
    if fit.next_place is not None:
        drawing.mark(fit.area.sketch.draw(fit.next_place[None])[0], "ring", palette.CHECK, 7)
        drawing.key(tr("Best place for one more point"), "ring", palette.CHECK, 6)
    drawing.key("")
    drawing.key(tr("Arrows exaggerated {factor} times").format(factor=palette.times(arrows.exaggeration)))
    sample = round_number(80 / drawing.scale / arrows.exaggeration)
    drawing.key(length(sample), "arrow", pixels=sample * arrows.exaggeration * drawing.scale)
    return drawing


def add_height_marks(drawing: Drawing, places: Array, ups: Array) -> None:
    largest = max(float(np.abs(ups).max()), 0.001)
    for place, up in zip(places, ups.tolist()):
        drawing.mark(
            place, "up" if up >= 0 else "down", palette.UP if up >= 0 else palette.DOWN, 4 + 8 * abs(up) / largest
        )
    drawing.key(tr("Height residual, up to {size}").format(size=length(largest)))
    drawing.key(tr("up"), "up", palette.UP, 7)
    drawing.key(tr("down"), "down", palette.DOWN, 7)
