"""The outputs of a block fit."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...geodesy.basics.arrays import horizontal, rms
from ...geodesy.basics.text import Note, length, quoted, tr
from ...geodesy.exports.base import slug
from ...geodesy.fits.block import Block
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Table
from ...geodesy.results.storage import save
from ...geodesy.results.verdict import verdict
from ..faces import registration_face
from ..faces.result_face import angle_unit
from ..framework.algorithm import Results
from ..framework.crs import crs_of
from ..framework.rows import Columns, as_rows, point_shapes, point_type, schema
from ..framework.run import Run
from ..maps import styles
from ..maps.refit import recipe_of
from ..maps.result_layers import Part, write_layers
from ..reports.fit_report import add_fit, fit_report
from ..reports.page import Page, number


def write_block(run: Run, block: Block, name: str, remarks: Sequence[Note], tables: Sequence[Table]) -> Results:
    fits = block.fits
    registered = {
        key: registration_face.register(run, fit, fit.name) for key, fit in fits.items() if run.flag("REGISTER")
    }
    factor = run.optional_number("EXAGGERATION") or max(Arrows.of(fit).exaggeration for fit in fits.values())
    parts = [Part(fit, Arrows.of(fit, factor), {"group": key}) for key, fit in fits.items()]
    write_layers(run.outputs, parts, run.progress.part(0.75, 0.85), recipe_of(run))
    before, after = (
        np.concatenate([block.gaps(border, before=when) for border in block.borders]) for when in (True, False)
    )
    places = np.vstack([border.places for border in block.borders])[:, :2]
    columns: Columns = {
        "first": (str, [border.first for border in block.borders for _ in border.places]),
        "second": (str, [border.second for border in block.borders for _ in border.places]),
        "gap_before": (float, before),
        "gap_after": (float, after),
    }
    rows = as_rows(point_shapes(places), columns, run.progress.part(0.85, 0.9))
    run.outputs.table("GAPS", schema(columns), point_type(places), crs_of(parts[0].fit.reference), rows, styles.gaps)
    folder = run.outputs.folder("TRANSFORMATIONS")
    for index, part in enumerate(parts if folder else (), 1):
        stem = Path(folder or "", f"{index}_{slug(part.fit.name)}")
        save(part.fit, run.outputs.claim(f"{stem}.json"))
        fit_report(part.fit, part.arrows, angle_unit(run)).write(run.outputs.claim(f"{stem}.html"))

    headline = tr("The gaps at the borders go from {before} to {after} (r.m.s.).").format(
        before=length(rms(before)), after=length(rms(after))
    )
    sentences = [f"{quoted(key)}: {verdict(fit).headline}" for key, fit in fits.items()]
    page = Page(name, parts[0].fit.title)
    page.verdict(all(verdict(fit).sound for fit in fits.values()), headline, sentences)
    _add_comparison(page, block)
    page.notes(tr("Notes"), remarks)
    for table in tables:
        page.section(table)
    for part, key in zip(parts, fits):
        page.heading(part.fit.name, 1)
        add_fit(page, part.fit, part.arrows, angle_unit(run), registered[key].notes if registered else ())
    run.outputs.file("REPORT", page.write)

    warnings = [
        Note(note.code, f"{quoted(key)}: {note.text}", True)
        for key, fit in fits.items()
        for note in fit.notes
        if note.warning
    ]
    steps = [note for done in registered.values() for note in done.notes if note.code == "next"]
    words = " ".join([headline, *sentences])
    following = steps or [
        Note("next", tr("Next: read the report, then register each municipality's transformation file."))
    ]
    run.log([*remarks, *warnings, Note("verdict", words), *following])
    return {
        "RMS": rms(np.concatenate([horizontal(fit.residuals[fit.points.used]) for fit in fits.values()])),
        "GAP_BEFORE": rms(before),
        "GAP_AFTER": rms(after),
        "CRS": ",".join(done.crs.authid() for done in registered.values()),
        "VERDICT": words,
    }


def _add_comparison(page: Page, block: Block) -> None:
    page.heading(tr("Gaps at the borders, in metres"))
    rows = []
    for border in block.borders:
        before, after = block.gaps(border, before=True), block.gaps(border)
        sizes = (rms(before), rms(after), before.max(), after.max())
        rows.append((f"{border.first} – {border.second}", str(len(after)), *map(number, sizes)))
    page.table(
        (tr("Border"), tr("Ties"), tr("R.m.s. before"), tr("R.m.s. after"), tr("Largest before"), tr("Largest after")),
        rows,
    )
    page.heading(tr("What the ties cost, as r.m.s. residuals in metres"))
    costs = [
        (key, str(fit.statistics.used), number(block.separate[key].statistics.rms), number(fit.statistics.rms))
        for key, fit in block.fits.items()
    ]
    page.table((tr("Municipality"), tr("Common points used"), tr("By itself"), tr("In the block")), costs)
