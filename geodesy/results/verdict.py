"""The result in plain words, for someone who is no geodesist."""

from __future__ import annotations

from dataclasses import dataclass

from ..basics.text import length, tr
from ..pairing.points import Status
from .result import Fit


@dataclass(frozen=True)
class Verdict:
    sound: bool  # nothing was found that needs a look
    headline: str
    sentences: tuple[str, ...]

    def __str__(self) -> str:
        return " ".join((self.headline, *self.sentences))


def verdict(fit: Fit) -> Verdict:
    statistics = fit.statistics
    error, warnings = statistics.left_out_rms, sum(note.warning for note in fit.notes)
    if not statistics.used:
        why = tr("The parameters were given, not fitted here. Their author must state how well they describe the grid.")
        return Verdict(not warnings, tr("The accuracy is unknown."), (why,))
    if error is None or statistics.left_out_95 is None:
        why = tr("There are too few common points to check the transformation. Do not rely on it before adding more.")
        return Verdict(False, tr("The accuracy is unknown."), (why,))
    sentences = [
        tr(
            "That is the typical (r.m.s.) horizontal error when each of the {count} common points is left out and "
            "predicted from the others; 95 % of those errors are within {limit}. It holds inside the area of validity "
            "only."
        ).format(count=statistics.used, limit=length(statistics.left_out_95))
    ]
    if statistics.check_rms is not None:
        text = tr("At the independent check points the r.m.s. error is {error}.")
        sentences.append(text.format(error=length(statistics.check_rms)))
    if not (fit.points.status == Status.FLAGGED).any():
        sentences.append(_use(error))
    sentences += [note.text for note in fit.notes if note.code in ("flagged", "excluded")]
    if warnings:
        sentences.append(tr("Read the warnings ({count}) before you use the result.").format(count=warnings))
    headline = tr("Expect transformed points to be off by about {error}.").format(error=length(error))
    return Verdict(not warnings and error <= 0.3, headline, tuple(sentences))


def _use(error: float) -> str:
    if error <= 0.03:
        return tr(
            "Such errors are at survey level. For property boundaries, compare them with the tolerance that "
            "applies to you."
        )
    if error <= 0.3:
        return tr(
            "The result suits base maps and utilities, but is coarser than most tolerances for property boundaries."
        )
    return tr("The result suits overview maps only. Do not move property boundaries with it.")
