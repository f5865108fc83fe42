"""What is said of a correction."""

from __future__ import annotations

from ..basics.arrays import Array, rms
from ..basics.text import Note, length, listed, tr
from ..basics.units import EXACT
from ..fits.remarks import blunder_list
from ..pairing.points import Status
from ..results.result import Fit, Table
from .meshing import MOST_VERTICES, Rings
from .refining import Refined


def _titles() -> dict[str, str]:
    return {"none": tr("No correction"), "tin": tr("Linear TIN"), "smooth": tr("Smooth model (collocation)")}


def comparison(expected: dict[str, float], sizes: dict[str, Array], chosen: str) -> Table:
    """``sizes`` are the leave-one-out errors."""
    rows = tuple(
        (title, f"{expected[key]:.4f}", f"{rms(sizes[key]):.4f}", tr("chosen") * (key == chosen))
        for key, title in _titles().items()
    )
    headings = (tr("Method"), tr("At a new place (m)"), tr("Leave-one-out r.m.s. (m)"), "")
    return Table("methods", tr("The error of each method, without the blunders"), headings, rows)


def summary(chosen: str, expected: dict[str, float]) -> Note:
    text = tr("Correction: {method}. Without it, expect about {before}.")
    if chosen == "tin":
        detail = tr("It passes through each point, so the residuals are zero and say nothing of the accuracy.")
    else:
        detail = tr("It follows what neighbouring points agree on, and filters out the rest as noise.")
    words = text.format(method=_titles()[chosen], before=length(expected["none"]))
    return Note("correction", f"{words} {detail}", warning=expected[chosen] > 1.1 * expected["none"] + EXACT)


def limits(rings: Rings) -> Note:
    text = tr(
        "Outside the area the correction fades to zero over {margin}. The bare fit holds from there to {reach} from "
        "the centre, and beyond that nothing is transformed."
    )
    return Note("limits", text.format(margin=length(rings.margin), reach=length(rings.reach)))


def mesh_note(mesh: Refined, aim: float, matters: bool, folding_near: list[str]) -> Note:
    text = tr("The tinshift file has {count} vertices, and is within {reached} of the model.")
    sentences = [text.format(count=len(mesh.tin.source), reached=length(mesh.reached))]
    if mesh.reached > aim and folding_near:
        text = tr("Near {ids} the model would fold the map, so the file does not follow it there. Check those points.")
        sentences.append(text.format(ids=listed(folding_near, 5)))
    if mesh.reached > aim and len(mesh.tin.source) >= MOST_VERTICES:
        sentences.append(tr("The tolerance of {aim} would need a larger file than PROJ reads.").format(aim=length(aim)))
    return Note("mesh", " ".join(sentences), warning=mesh.reached > aim and matters)


def point_notes(base: Fit, result: Fit) -> list[Note]:
    before, after, notes = base.points.status, result.points.status, []
    cases = (
        (
            "restored",
            (before >= Status.FLAGGED) & (after == Status.USED),
            tr("Outliers of the bare fit that agree with their neighbours, and so are real distortion: {points}."),
        ),
        (
            "excluded",
            (after == Status.OUTLIER) & (result.groups == 0),
            tr("Their neighbours contradict these points, so the correction does not follow them: {points}."),
        ),
        (
            "flagged",
            after == Status.FLAGGED,
            tr("The TIN honours these suspected blunders, and bends the map around them: {points}. Check them."),
        ),
    )
    for code, chosen, text in cases:
        if chosen.any():
            notes.append(
                Note(
                    code,
                    text.format(points=blunder_list(base if code == "restored" else result, chosen)),
                    code == "flagged",
                )
            )
    return notes


def no_help(notes: tuple[Note, ...]) -> Note:
    """``notes`` are the bare fit's."""
    if any(note.code == "pattern" for note in notes):
        text = tr(
            "The residuals have a pattern, but the points are too few to follow it between them, so no correction was "
            "added. The error there may be larger than the figure. Add common points in the gaps."
        )
        return Note("no_correction", text, warning=True)
    text = tr("A correction does not help: the points show too little that neighbours agree on. None was added.")
    return Note("no_correction", text)


def after_trial(notes: tuple[Note, ...]) -> list[Note]:
    """The bare fit's notes, less the advice to try a correction."""
    return [note for note in notes if note.code not in ("pattern", "no_correction")]


def folding(ids: list[str]) -> list[Note]:
    text = tr(
        "These points disagree with a very near neighbour and would fold the triangles, so the TIN leaves "
        "them out: {ids}."
    )
    return [Note("folding", text.format(ids=listed(ids)), warning=True)] if ids else []
