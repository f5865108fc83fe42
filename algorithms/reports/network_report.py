"""The report on an adjusted network."""

from __future__ import annotations

import numpy as np

from ...geodesy.adjustment.parameters import ParameterSet
from ...geodesy.basics.text import Note, tr
from ...geodesy.gnss.adjustment import Adjusted
from ...geodesy.gnss.judging import statuses
from ...geodesy.results.verdict import Verdict
from ..maps import palette
from ..maps.network_layers import ellipse_rings, plan_of
from ..maps.network_styles import ellipse_title, status_looks
from .network_sketch import network_drawing
from .page import Page, number
from .sections import add_parameters


def network_report(adjusted: Adjusted, subtitle: str, result: Verdict, notes: list[Note], factor: float | None) -> Page:
    network, found, page = adjusted.network, statuses(adjusted), Page(tr("Network adjustment"), subtitle)
    page.verdict(result)
    page.notes(tr("Warnings"), [note for note in notes if note.warning])
    page.heading(tr("Network sketch"))
    plan = plan_of(adjusted.positions)[1]
    rings, factor = ellipse_rings(adjusted, plan, factor)
    drawing = network_drawing(network, plan, found, status_looks(), rings.reshape(-1, 2))
    for ring in rings if len(rings) <= 500 else ():
        drawing.outline(ring, palette.DOWN)
    for place in plan[adjusted.held[:, 0]]:
        drawing.mark(place, "up", palette.INK, 7)
    drawing.key(tr("held fixed"), "up", size=7)
    page.drawing(drawing.svg(tr("Network sketch")))
    page.text(ellipse_title(factor), quiet=True)
    page.notes(tr("Notes"), [note for note in notes if not note.warning])
    if adjusted.parameters:
        convention = tr("What the baselines were changed by, to agree with the control.")
        add_parameters(page, ParameterSet("network", tr("Scale and rotation"), convention, adjusted.parameters))
    _add_stations(page, adjusted)
    _add_baselines(page, adjusted, found)
    return page


def _add_stations(page: Page, adjusted: Adjusted) -> None:
    network, compass, order = adjusted.network, (tr("North"), tr("East"), tr("Up")), [1, 0, 2]
    page.heading(tr("Stations"))
    text = tr(
        "Geocentric coordinates in metres; standard errors in millimetres, scaled by σ₀, and by {factor:.2f} for "
        "trivial baselines. Absolute ones (σ) are against the control, or in a free network against its centre; "
        "relative ones (Δ) against the neighbouring stations."
    )
    page.text(text.format(factor=adjusted.trivial_factor), quiet=True)
    errors = 1000 * np.hstack([adjusted.errors[:, order], adjusted.relative_errors()[:, order]])
    rows = [
        (name, *map(number, place), *(number(size, 1) for size in sizes))
        for name, place, sizes in zip(network.stations, adjusted.positions, errors)
    ]
    page.table((tr("Station"), "X", "Y", "Z", *(f"{sign} {axis}" for sign in "σΔ" for axis in compass)), rows)


def _add_baselines(page: Page, adjusted: Adjusted, found: list[str]) -> None:
    network, compass, order = adjusted.network, (tr("North"), tr("East"), tr("Up")), [1, 0, 2]
    page.heading(tr("Baselines"))
    text = tr(
        "Residuals (v) in millimetres, adjusted minus observed; standardised residuals (w); redundancy numbers "
        "(r). The worst come first."
    )
    page.text(text, quiet=True)
    worst, looks = np.argsort(-np.nan_to_num(adjusted.worst)).tolist(), status_looks()
    figures = np.hstack(
        [1000 * adjusted.residuals[:, order], adjusted.standardised[:, order], adjusted.redundancy[:, order]]
    )
    rows = [
        (
            network.baselines[index].name,
            *(number(value, 1 + column // 6) for column, value in enumerate(figures[index])),
            looks[found[index]][0] * (found[index] != "used"),
        )
        for index in worst
    ]
    page.table(
        (tr("Baseline"), *(f"{sign} {axis}" for sign in "vwr" for axis in compass), ""),
        rows,
        [found[index] != "used" for index in worst],
    )
