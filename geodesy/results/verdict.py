"""The result in plain words, for someone who is no geodesist."""

from __future__ import annotations

from dataclasses import dataclass

from ..basics.text import Note, length, tr
from .result import Fit


@dataclass(frozen=True)
class Verdict:
    sound: bool  # nothing was found that needs a look
    headline: str
    sentences: tuple[str, ...]

    def __str__(self) -> str:
        return " ".join((self.headline, *self.sentences))


# The notes that it tells, in this order.
IN_VERDICT = ("check_points", "height_slip", "group", "flagged", "excluded", "many_excluded", "few_places")
_UNSURE = ("flagged", "group", "many_excluded", "few_places", "few_points", "no_correction")  # no use is advised
_MOST_TOLD = 4  # of those; the rest stand among the warnings
_OVERVIEW = 0.3  # m; worse than this suits no base map
_SURVEY = 0.03  # m; about what network RTK gives


def verdict(fit: Fit) -> Verdict:
    statistics = fit.statistics
    error, warnings = statistics.expected_rms, sum(note.warning for note in fit.notes)
    if not statistics.used:
        why = tr("The parameters were given, not fitted here. Their author must state how well they describe the grid.")
        return Verdict(not warnings, tr("The accuracy is unknown."), (why,))
    if error is None or statistics.expected_95 is None:
        why = tr("There are too few common points to check the transformation. Do not rely on it before adding more.")
        return Verdict(False, tr("The accuracy is unknown."), (why,))
    text = tr(
        "That is the typical (r.m.s.) horizontal error at a new place in the area, judged from the {count} common "
        "points and how they lie; 95 % of places are within {limit}. It holds inside the area of validity only."
    )
    if any(note.code == "check_points" for note in fit.notes):
        text = tr("That is the r.m.s. horizontal error at the check points; 95 % of places may be within {limit}.")
    sentences = [text.format(count=statistics.used, limit=length(statistics.expected_95))]
    story = [note for code in IN_VERDICT for note in fit.notes if note.code == code]
    if statistics.check_rms is not None and not any(note.code == "check_points" for note in story):
        text = tr("At the independent check points the r.m.s. error is {error}.")
        sentences.append(text.format(error=length(statistics.check_rms)))
    worst = max(error, statistics.check_rms or 0)
    if worst > _OVERVIEW or not any(note.code in _UNSURE and note.warning for note in fit.notes):
        sentences.append(_use(worst))
    sentences += [note.text for note in story[:_MOST_TOLD]]
    if any(note.warning and note.text not in sentences for note in fit.notes):
        sentences.append(tr("Read the warnings ({count}) before you use the result.").format(count=warnings))
    headline = tr("Expect transformed points to be off by about {error}.").format(error=length(error))
    return Verdict(not warnings and error <= _OVERVIEW, headline, tuple(sentences))


def reminders(fit: Fit) -> list[Note]:
    """What every later use of a fit repeats: its warnings, and its verdict."""
    result = verdict(fit)
    told = [note for note in fit.notes if note.warning and note.text not in result.sentences]
    return [*told, Note("verdict", str(result), warning=not result.sound)]


def _use(error: float) -> str:
    if error <= _SURVEY:
        return tr(
            "Such errors are at survey level. For property boundaries, compare them with the tolerance that "
            "applies to you."
        )
    if error <= _OVERVIEW:
        return tr(
            "The result suits base maps and utilities, but is coarser than most tolerances for property boundaries."
        )
    return tr("The result suits overview maps only. Do not move property boundaries with it.")
