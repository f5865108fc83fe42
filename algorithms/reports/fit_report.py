"""The report on a fit, to file with a municipality."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from ...geodesy.basics.text import Note, length, tr
from ...geodesy.results.against_proj import pipeline_difference
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Fit
from ...geodesy.results.verdict import IN_VERDICT, verdict
from ..maps.result_layers import Part
from .height_report import add_height_map, add_height_residuals
from .page import Page, number
from .residual_map import add_residual_map
from .sections import add_accuracy, add_parameters, add_residuals, add_validity

_LEADING = (
    "chosen",
    "known_grid",
    "height_test",
    "agrees",
    "correction",
    "no_correction",
    "unit",
    "geoid_grid",
    "weakest",
)


def fit_report(
    fit: Fit,
    arrows: Arrows,
    angle_unit: str,
    registration: Sequence[Note] = (),
    extend: Callable[[Page], None] | None = None,
) -> Page:
    page = Page(fit.name, subtitle(fit))
    if fit.heights:
        page.verdict(replace(verdict(fit), sentences=()))
        page.notes(tr("Registration"), registration)
        page.heading(tr("Heights: {model}").format(model=fit.heights.title), 1)
        add_fit(page, fit.heights, arrows, angle_unit)
        page.heading(tr("Positions: {model}").format(model=fit.title), 1)
        add_fit(page, fit.horizontal, Arrows.of(fit.horizontal), angle_unit, (), extend)
    else:
        add_fit(page, fit, arrows, angle_unit, registration, extend)
    _add_pipelines(page, fit)
    return page


def subtitle(fit: Fit) -> str:
    if fit.is_vertical:
        return f"{fit.title} · {fit.reference.label}"
    return f"{fit.title} · {fit.reference.label} ↔ {fit.local.label}"


def add_fit(
    page: Page,
    fit: Fit,
    arrows: Arrows,
    angle_unit: str,
    registration: Sequence[Note] = (),
    extend: Callable[[Page], None] | None = None,
) -> None:
    result = verdict(fit)
    page.verdict(result)
    for note in fit.notes:
        if note.code in _LEADING:
            page.text(note.text)
    page.notes(tr("Warnings"), [note for note in fit.notes if note.warning and note.text not in result.sentences])
    if extend:
        extend(page)
    if fit.statistics.used:
        page.heading(tr("Residual map"))
        add_height_map(page, fit) if fit.is_vertical else add_residual_map(page, fit, arrows)
    page.notes(tr("Notes"), [note for note in fit.notes if not note.warning and note.code not in IN_VERDICT + _LEADING])
    page.notes(tr("Registration"), registration)
    for table in fit.tables:
        if table.key not in ("correlations", "unmatched"):
            page.section(table)
    if fit.statistics.used:
        add_accuracy(page, fit)
    _add_details(page, fit, angle_unit)


def _add_details(page: Page, fit: Fit, angle_unit: str) -> None:
    if fit.parameters:
        page.heading(tr("Parameters"))
    if fit.parameters and not fit.is_vertical:
        text = tr(
            "σ is the standard error. A shift refers to an origin that may lie far away, so its σ can be much larger "
            "than the error inside the area."
        )
        page.text(text, quiet=True)
    for group in fit.parameters:
        add_parameters(page, group, angle_unit)
    if len(fit.points):
        add_height_residuals(page, fit) if fit.is_vertical else add_residuals(page, fit)
    for table in fit.tables:
        if table.key in ("correlations", "unmatched"):
            page.section(table)
    add_validity(page, fit)


def _add_pipelines(page: Page, fit: Fit) -> None:
    page.heading(tr("PROJ pipelines"))
    text = tr(
        "East or longitude first, in each layer's own units. PROJ reproduces the fit within {difference} over the area."
    )
    page.text(text.format(difference=length(pipeline_difference(fit))))
    for title, transformation in (
        (tr("To the local system"), fit.transformation),
        (tr("To the reference system"), fit.transformation.inverse()),
    ):
        page.heading(title, 3)
        page.code(transformation.pipeline())


def add_steps(page: Page, steps: list[Part], angle_unit: str) -> None:
    """The steps of a study."""
    page.heading(tr("The steps, with their r.m.s. residuals in metres"))
    rows = []
    for step, part in enumerate(steps, 1):
        found = part.fit.statistics
        sizes = (found.rms_north, found.rms_east, found.rms_up, found.rms, found.left_out_rms)
        rows.append((f"{step}. {part.fit.title}", *map(number, sizes)))
    page.table(("", tr("North"), tr("East"), tr("Up"), "2D", tr("Leave-one-out")), rows)
    for (title, *_), part in zip(rows, steps):
        page.heading(title)
        add_residual_map(page, part.fit, part.arrows)
        for group in part.fit.parameters[:2]:
            add_parameters(page, group, angle_unit)
        add_residuals(page, part.fit, brief=True)
    page.heading(tr("The advised fit in full"), 1)
