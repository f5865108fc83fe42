"""The report on a block fit."""

from __future__ import annotations

from collections.abc import Sequence

from ...geodesy.basics.arrays import rms
from ...geodesy.basics.text import Note, length, quoted, tr
from ...geodesy.fits.block import Block
from ...geodesy.results.verdict import Verdict, verdict
from ..inputs.pairs import Paired
from ..maps.result_layers import Part
from .fit_report import add_fit
from .page import Page, number


def block_verdict(block: Block) -> Verdict:
    headline = tr("The gaps at the borders go from {before} to {after} (r.m.s.).").format(
        before=length(rms(block.all_gaps(before=True))), after=length(rms(block.all_gaps()))
    )
    own = {key: verdict(fit) for key, fit in block.fits.items()}
    sentences = tuple(f"{quoted(key)}: {one.headline}" for key, one in own.items())
    return Verdict(all(one.sound for one in own.values()), headline, sentences)


def block_report(
    name: str, block: Block, paired: Paired, parts: Sequence[Part], angle_unit: str, told: Sequence[Sequence[Note]]
) -> Page:
    """``told`` has what each part's registration said."""
    page = Page(name, parts[0].fit.title)
    page.verdict(block_verdict(block))
    _add_comparison(page, block)
    page.notes(tr("Notes"), paired.points.notes)
    for table in paired.tables:
        page.section(table)
    for part, notes in zip(parts, told):
        page.heading(part.fit.name, 1)
        add_fit(page, part.fit, part.arrows, angle_unit, notes)
    return page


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
