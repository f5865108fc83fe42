"""The verdict on an adjusted network."""

from __future__ import annotations

import numpy as np

from ..adjustment.distributions import chi2_tail
from ..basics.arrays import horizontal
from ..basics.text import Note, length, listed, tr
from ..results.verdict import Verdict
from .adjustment import Adjusted

_MUCH = 0.1  # of the baselines; with right weights, about one in a hundred is above the rejection limit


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
    doubts = _of_weights(adjusted, found)
    notes += doubts
    errors = adjusted.relative[used]
    headline = tr("Neighbouring stations are determined to about {horizontal} horizontally and {up} in height.").format(
        horizontal=length(float(np.median(horizontal(errors)))), up=length(float(np.median(errors[:, 2])))
    )
    if doubts:
        of_sigma0 = tr("After that, σ₀ is {sigma0:.2f}, with {degrees} degrees of freedom.")
    else:
        of_sigma0 = tr("σ₀ is {sigma0:.2f}, with {degrees} degrees of freedom; near 1, the weights are right.")
    sentences = (
        *(note.text for note in doubts),
        of_sigma0.format(sigma0=sigma0, degrees=adjusted.degrees_of_freedom),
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


def _of_weights(adjusted: Adjusted, found: list[str]) -> list[Note]:
    notes, count = [], int(adjusted.network.active.sum())
    if max(adjusted.rescaled) > 1:
        text = tr(
            "The weights were too hopeful, or the control does not agree with the baselines. Before any baseline was "
            "judged, the standard errors were multiplied by {horizontal:.1f} horizontally and {up:.1f} in height."
        )
        notes.append(Note("rescaled", text.format(horizontal=adjusted.rescaled[0], up=adjusted.rescaled[1]), True))
    rejected = found.count("rejected") - (len(found) - count)
    if rejected > max(_MUCH * count, 1):
        text = tr(
            "{share:.0f} % of the baselines were rejected, so the rest look better than the network is. Look for a "
            "common cause, such as the weights, the control or one station."
        )
        notes.append(Note("much_rejected", text.format(share=100 * rejected / count), warning=True))
    return notes
