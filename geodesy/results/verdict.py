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
_LEVELLING = 0.01  # m
_SURVEY = 0.03  # m; about what network RTK gives


def verdict(fit: Fit) -> Verdict:
    if fit.heights:
        first, second = verdict(fit.horizontal), verdict(fit.heights)
        sentences = (tr("Positions:"), *first.sentences, tr("Heights:"), *second.sentences)
        return Verdict(first.sound and second.sound, f"{first.headline} {second.headline}", sentences)
    return _own_verdict(fit)


def _own_verdict(fit: Fit) -> Verdict:
    statistics = fit.statistics
    # Heights that the fit does not touch are no fault of it.
    error, warnings = statistics.expected_rms, sum(note.warning for note in fit.notes if note.code != "heights_differ")
    if not statistics.used:
        why = tr("The parameters were given, not fitted here. Their author must state how well they describe the grid.")
        return Verdict(not warnings, tr("The accuracy is unknown."), (why,))
    if error is None or statistics.expected_95 is None:
        why = tr("There are too few common points to check the transformation. Do not rely on it before adding more.")
        return Verdict(
            False,
            tr("The accuracy of the heights is unknown.") if fit.is_vertical else tr("The accuracy is unknown."),
            (why,),
        )
    text = tr(
        "That is the typical (r.m.s.) horizontal error at a new place in the area, judged from the {count} common "
        "points and how they lie; 95 % of places are within {limit}. It holds inside the area of validity only."
    )
    if fit.is_vertical:
        text = tr(
            "That is the typical (r.m.s.) error of a height at a new place in the area, judged from the {count} "
            "benchmarks and how they lie; 95 % of places are within {limit}. It holds inside the area of validity only."
        )
    if any(note.code == "check_points" for note in fit.notes):
        text = tr("That is the r.m.s. error at the check points; 95 % of places may be within {limit}.")
    sentences = [text.format(count=statistics.used, limit=length(statistics.expected_95))]
    story = [note for code in IN_VERDICT for note in fit.notes if note.code == code]
    if statistics.check_rms is not None and not any(note.code == "check_points" for note in story):
        text = tr("At the independent check points the r.m.s. error is {error}.")
        sentences.append(text.format(error=length(statistics.check_rms)))
    worst = max(error, statistics.check_rms or 0)
    if worst > _OVERVIEW or not any(note.code in _UNSURE and note.warning for note in fit.notes):
        sentences.append(_use_of_heights(worst) if fit.is_vertical else _use(worst))
    sentences += [note.text for note in story[:_MOST_TOLD]]
    if warnings > sum(note.warning and note.text in sentences for note in fit.notes):
        sentences.append(tr("Read the warnings ({count}) before you use the result.").format(count=warnings))
    headline = tr("Expect transformed points to be off by about {error}.")
    if fit.is_vertical:
        headline = tr("Expect transformed heights to be off by about {error}.")
    return Verdict(not warnings and error <= _OVERVIEW, headline.format(error=length(error)), tuple(sentences))


def reminders(fit: Fit) -> list[Note]:
    """What every later use of a fit repeats: its warnings, and its verdict."""
    result = verdict(fit)
    told = [note for note in all_notes(fit) if note.warning and note.text not in result.sentences]
    return [*told, Note("verdict", str(result), warning=not result.sound)]


def north_first_warning(fit: Fit) -> list[Note]:
    """For whoever applies it to other layers than its own common points."""
    text = tr(
        "This fit takes local layers to have north in x, as its common points had. A layer with east in x lands in "
        "the wrong place."
    )
    return [Note("north_first", text, warning=True)] * fit.local.north_first


def doubts(fit: Fit) -> list[str]:
    """Its warnings, with those that the verdict tells first."""
    found = [(note, "") for note in fit.notes] + [
        (note, f"{tr('Heights:')} ") for note in all_notes(fit)[len(fit.notes) :]
    ]
    told = verdict(fit).sentences
    found.sort(key=lambda one: one[0].text not in told)
    return [label + note.text for note, label in found if note.warning]


def gist(fit: Fit) -> str:
    """What follows the headline where there is little room: the first warning, or what the fit is good for."""
    warnings, sentences = doubts(fit), verdict(fit.horizontal).sentences
    if len(warnings) > 1:
        return f"{tr('Warnings: {count}.').format(count=len(warnings))} {warnings[0]}"
    unmatched = [note.text for note in fit.notes if note.code == "unmatched"]
    return " ".join(warnings or [*unmatched, *(sentences[1:] or sentences)])


def in_brief(fit: Fit) -> str:
    return f"{verdict(fit).headline} {gist(fit)}"


def all_notes(fit: Fit) -> list[Note]:
    return [*fit.notes, *(fit.heights.notes if fit.heights else ())]


def _use_of_heights(error: float) -> str:
    if error <= _LEVELLING:
        return tr(
            "Such errors are near those of levelling. For pipes with little fall, compare them with your tolerance."
        )
    if error <= _OVERVIEW:
        return tr("The result suits base maps and terrain models, but is coarser than levelling.")
    return tr("The result suits overview maps only. Do not set out heights with it.")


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
