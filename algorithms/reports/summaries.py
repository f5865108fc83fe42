"""What an export and a migration wrote."""

from __future__ import annotations

from collections.abc import Sequence

from ...geodesy.basics.files import slug
from ...geodesy.basics.text import Note, tr
from ...geodesy.exports.base import Export
from ...geodesy.results.result import Fit
from ...geodesy.results.verdict import Verdict, all_notes, verdict
from ..moving.packages import Outcome
from .fit_report import subtitle
from .page import Page
from .sections import add_validity


def export_summary(fit: Fit, exports: Sequence[Export]) -> Page:
    page, stem = Page(fit.name, subtitle(fit)), slug(fit.name)
    page.verdict(verdict(fit))
    page.notes(tr("Warnings"), [note for note in all_notes(fit) if note.warning])
    page.heading(tr("The files"))
    rows = [
        (
            tr("For QGIS with DatumFit"),
            f"{stem}_datumfit.json",
            tr("Give it to 'Register transformation' or 'Transform layer'."),
        ),
        *((export.title, export.suffix and f"{stem}{export.suffix}", export.statement()) for export in exports),
        (tr("Check points"), f"{stem}_check_points.csv", tr("East or longitude first.")),
        (tr("Area of validity"), f"{stem}_area.csv", tr("East or longitude first.")),
    ]
    page.table((tr("Form"), tr("File"), ""), rows)
    add_validity(page, fit)
    return page


def migration_summary(fit: Fit, headline: str, outcomes: list[Outcome], notes: list[Note]) -> Page:
    page, own = Page(fit.name, subtitle(fit)), verdict(fit)
    page.verdict(
        Verdict(own.sound and not any(note.warning for note in notes), headline, (own.headline, *own.sentences))
    )
    page.notes(tr("Warnings"), [note for note in (*all_notes(fit), *notes) if note.warning])
    rows = [
        (
            one.source,
            one.table,
            *(str(count) * bool(one.table and not one.is_raster) for count in (one.features, one.outside)),
        )
        for one in outcomes
    ]
    page.table(
        (tr("Layer"), tr("New table"), tr("Features"), tr("Outside the area")),
        rows,
        [not one.table for one in outcomes],
    )
    page.notes(tr("Notes"), [note for note in notes if not note.warning])
    return page
