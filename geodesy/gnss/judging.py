"""The verdict on an adjusted network."""

from __future__ import annotations

import numpy as np

from ..adjustment.distributions import chi2_tail
from ..basics.arrays import horizontal
from ..basics.text import Note, length, listed, tr
from ..results.verdict import Verdict
from .adjustment import Adjusted


def statuses(adjusted: Adjusted) -> list[str]:
    cases = [np.isinf(adjusted.factors), adjusted.factors > 1, adjusted.worst > adjusted.options.warning_limit]
    return list(np.select(cases, ["rejected", "down_weighted", "suspect"], "used").tolist())


def judged(adjusted: Adjusted, remarks: list[Note]) -> tuple[Verdict, list[Note]]:
    """The verdict, and all notes."""
    network, found, sigma0 = adjusted.network, statuses(adjusted), adjusted.sigma0
    notes = [*adjusted.notes, *remarks]
    if sigma0 is None:
        return Verdict(
            False,
            tr("The accuracy is unknown."),
            (tr("No baseline is checked by another. Measure more, so that they form loops."),),
        ), notes
    used = np.isfinite(adjusted.factors)
    for text, chosen in (
        (
            tr("These baselines have standardised residuals above the rejection limit: {names}."),
            used & (adjusted.worst > adjusted.options.rejection_limit),
        ),
        (
            tr("Nothing checks these baselines, so an error in one goes straight into the coordinates: {names}."),
            used & np.isnan(adjusted.worst),
        ),
    ):
        if chosen.any():
            notes.append(
                Note(
                    "baselines",
                    text.format(names=listed([network.baselines[index].name for index in np.flatnonzero(chosen)])),
                    True,
                )
            )
    if chi2_tail(adjusted.weighted_squares, adjusted.degrees_of_freedom) < 0.025:
        text = tr(
            "σ₀ is significantly above 1. There are blunders, the weights are too hopeful, or the control does not "
            "agree with the baselines."
        )
        notes.append(Note("global_test", text, warning=True))
    errors = adjusted.relative[used]
    headline = tr("Neighbouring stations are determined to about {horizontal} horizontally and {up} in height.").format(
        horizontal=length(float(np.median(horizontal(errors)))), up=length(float(np.median(errors[:, 2])))
    )
    sentences = (
        tr("σ₀ is {sigma0:.2f}, with {degrees} degrees of freedom; near 1, the weights are right.").format(
            sigma0=sigma0, degrees=adjusted.degrees_of_freedom
        ),
        tr(
            "Of {count} baselines, {suspect} are above the warning limit, {down} down-weighted and {rejected} rejected."
        ).format(
            count=len(found),
            suspect=found.count("suspect"),
            down=found.count("down_weighted"),
            rejected=found.count("rejected"),
        ),
    )
    return Verdict(not any(note.warning for note in notes), headline, sentences), notes
