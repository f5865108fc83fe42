"""What is said of a correction."""

from __future__ import annotations

from ..basics.arrays import Array, rms
from ..basics.text import Note, length, listed, tr
from ..basics.units import EXACT
from ..coordinates.tin import Tin
from ..fits.remarks import blunder_list
from ..pairing.points import Status
from ..results.result import Fit, Table
from .collocation import Collocation
from .meshing import Rings


def _titles() -> dict[str, str]:
    return {"none": tr("No correction"), "tin": tr("Linear TIN"), "smooth": tr("Smooth model (collocation)")}


def comparison(sizes: dict[str, Array], chosen: str) -> Table:
    rows = tuple(
        (title, f"{sizes[key].mean():.4f}", f"{rms(sizes[key]):.4f}", tr("chosen") * (key == chosen))
        for key, title in _titles().items()
    )
    headings = (tr("Method"), tr("Mean (m)"), tr("R.m.s. (m)"), "")
    return Table("methods", tr("Leave-one-out errors of each method, without the blunders"), headings, rows)


def summary(chosen: str, model: Collocation, sizes: dict[str, Array]) -> Note:
    text = tr(
        "Correction: {method}. Left-out points are missed by {after}, against {before} with the bare fit."
    ).format(method=_titles()[chosen], after=length(rms(sizes[chosen])), before=length(rms(sizes["none"])))
    if chosen == "tin":
        detail = tr("It passes through each point, so the residuals are zero and say nothing of the accuracy.")
    else:
        detail = tr(
            "Cross-validation chose the covariance r^{power:g}, and noise of {noise:.2g} times its value at {spacing}."
        )
        detail = detail.format(power=model.settings.power, noise=model.settings.noise, spacing=length(model.spacing))
    return Note("correction", f"{text} {detail}", warning=rms(sizes[chosen]) > 1.1 * rms(sizes["none"]) + EXACT)


def limits(rings: Rings) -> Note:
    text = tr(
        "Outside the area the correction fades to zero over {margin}. The bare fit holds from there to {reach} from "
        "the centre, and beyond that nothing is transformed."
    )
    return Note("limits", text.format(margin=length(rings.margin), reach=length(rings.reach)))


def mesh_note(tin: Tin, reached: float, aim: float, asked: bool) -> Note:
    text = tr("The tinshift file has {count} vertices, and is within {reached} of the model.").format(
        count=len(tin.source), reached=length(reached)
    )
    if reached > aim:
        text = (
            f"{text} {tr('The tolerance of {aim} would need a larger file than PROJ reads.').format(aim=length(aim))}"
        )
    return Note("mesh", text, warning=reached > aim and asked)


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
            after == Status.OUTLIER,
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


def no_help(sizes: dict[str, Array]) -> Note:
    text = tr(
        "A correction does not help: left-out points are missed by {bare} with the bare fit, and by "
        "{corrected} at best with a correction. The transformation is unchanged."
    )
    best = min(rms(sizes["tin"]), rms(sizes["smooth"]))
    return Note("no_correction", text.format(bare=length(rms(sizes["none"])), corrected=length(best)))


def folding(ids: list[str]) -> list[Note]:
    text = tr(
        "These points disagree with a very near neighbour and would fold the triangles, so the TIN leaves "
        "them out: {ids}."
    )
    return [Note("folding", text.format(ids=listed(ids)), warning=True)] if ids else []
