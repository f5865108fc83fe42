"""From a fit to the same fit with a correction of its residuals."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.distributions import f_tail
from ..adjustment.neighbours import Neighbours
from ..adjustment.point_tests import PointTests, with_up
from ..basics.arrays import Array, horizontal, rms
from ..basics.errors import DatumFitError, UndeterminedError
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, length, listed, tr
from ..basics.units import EXACT
from ..coordinates.area import Area, Sketch
from ..coordinates.steps import TransverseMercator
from ..coordinates.systems import Kind
from ..coordinates.tin import Tin
from ..coordinates.transformation import Transformation
from ..fits.fitting import summarised
from ..fits.remarks import blunder_list
from ..models.base import check_choice, check_spread
from ..pairing.points import Status
from ..results.against_proj import check_pipelines
from ..results.result import Fit, Table
from .collocation import BLUNDER, Collocation, borne_out
from .meshing import Rings, Triangulate, default_tolerance, refined, tin_left_out, unfolded

METHODS = ("automatic", "tin", "smooth")
FEWEST_POINTS, MOST_POINTS = 8, 90_000
_OUTDATED = ("pattern", "flagged", "excluded", "global_test", "uncontrolled", "few_points", "rotated_grid", "chosen")


@dataclass(frozen=True, eq=False)
class Corrected:
    fit: Fit
    method: str  # "tin", "smooth", or "none" where no correction is better
    base: Fit
    _model: Collocation
    _to_plane: Transformation  # from the reference system, by the bare fit
    _level: float  # the chosen method's error against the smooth model's

    def corrections(self, reference: Array) -> Array:
        """How the correction moves each point (n, 3) on the reference map: east and north, in metres of its sketch."""
        sketch: Sketch = self.fit.area.sketch
        return sketch.draw(self.fit.to_reference(self.base.to_local(reference))) - sketch.draw(reference)

    def expected_errors(self, reference: Array) -> Array:
        """The r.m.s. horizontal error to expect at each point (n, 3), in metres."""
        return self._level * self._model.expected_error(self._to_plane.apply(reference)[:, :2])


def correct_residuals(
    base: Fit,
    triangulate: Triangulate,
    method: str = "automatic",
    *,
    tolerance: float | None = None,
    margin: float | None = None,
    name: str = "",
    progress: Progress = SILENT,
) -> Corrected:
    """``base`` followed by a triangulated correction. ``triangulate`` gives the Delaunay triangles of points (n, 2).

    A smooth model is meshed to within ``tolerance`` metres, by default a twentieth of its error. The
    correction fades to zero over ``margin`` metres outside the area.
    """
    check_choice(method, METHODS)
    points = base.points
    taking_part = points.used | (points.status == Status.OUTLIER)  # an outlier of the fit may be real distortion
    _check(base, int(taking_part.sum()))
    working = _working_plane(base)
    to_plane = Transformation.of(base.transformation, working)
    everywhere, given = to_plane.apply(points.reference)[:, :2], working.apply(points.local)[:, :2]
    plane, values = everywhere[taking_part], (given - everywhere)[taking_part]
    check_spread(plane, 2, tr("Correction of the residuals"))

    suspect = points.status[taking_part] != Status.USED
    model = Collocation(plane, values, _real_distortion(plane, values, suspect), progress.part(0, 0.5))
    # A point that the fit doubted needs less evidence against it.
    blunders = model.surprise > np.where(suspect, BLUNDER / 2, BLUNDER)
    rings = Rings.around(plane[~blunders | (method == "tin")], model.spacing, margin)
    # Asked for by name, a TIN honours every point that was in the fit.
    dropped = blunders & (points.status[taking_part] == Status.OUTLIER) if method == "tin" else blunders
    tin, honoured, tin_errors = _tin(model, plane, values, ~dropped, rings, triangulate)
    bare = np.where(np.isfinite(base.tests.left_out), base.tests.left_out, base.residuals)[taking_part, :2]
    errors = {"none": bare, "tin": tin_errors, "smooth": model.left_out}
    sizes = {key: horizontal(found)[~blunders] for key, found in errors.items()}
    chosen = _best(sizes) if method == "automatic" else method
    level = rms(sizes[chosen]) / max(rms(sizes["smooth"]), 1e-12)
    table = _comparison(sizes, chosen)
    if chosen == "none":
        text = tr(
            "A correction does not help: left-out points are missed by {bare} with the bare fit, and by "
            "{corrected} at best with a correction. The transformation is unchanged."
        ).format(bare=length(rms(sizes["none"])), corrected=length(min(rms(sizes["tin"]), rms(sizes["smooth"]))))
        unchanged = replace(
            base, name=name or base.name, notes=(Note("no_correction", text), *base.notes), tables=(table, *base.tables)
        )
        return Corrected(unchanged, chosen, base, model, to_plane, level)

    notes = [_summary(chosen, model, sizes), _limits(rings)]
    status = np.where(blunders, Status.OUTLIER, Status.USED)
    if chosen == "smooth":
        aim = tolerance or default_tolerance(rms(sizes[chosen]))
        tin, reached = refined(model, plane, rings, aim, triangulate, progress.part(0.55, 0.95))
        notes.append(_mesh_note(tin, reached, aim, asked=bool(tolerance) or reached > rms(sizes[chosen]) / 3))
    else:
        status = np.where(honoured, np.where(blunders, Status.FLAGGED, Status.USED), Status.OUTLIER)
        folding = [points.ids[index] for index in np.flatnonzero(taking_part)[~honoured & ~dropped]]
        if folding:
            text = tr(
                "These points disagree with a very near neighbour and would fold the triangles, so the TIN leaves "
                "them out: {ids}."
            )
            notes.append(Note("folding", text.format(ids=listed(folding)), warning=True))

    transformation = Transformation.of(base.transformation, working, tin, working.inverse())
    residuals = np.column_stack([tin.forward(with_up(everywhere))[:, :2] - given, base.residuals[:, 2]])
    residuals[:, :2] = np.where(np.isfinite(residuals[:, :2]), residuals[:, :2], base.residuals[:, :2])
    left_out = np.column_stack([residuals[:, :2], base.tests.left_out[:, 2]])
    left_out[taking_part, :2] = errors[chosen]
    all_status = points.status.copy()
    all_status[taking_part] = status
    judged, blank = replace(points, status=all_status), np.full((len(points), 3), np.nan)
    result = replace(
        base,
        name=name or base.name,
        model=f"{base.model}+{chosen}",
        title=tr("{model}, with a correction").format(model=base.title),
        transformation=transformation,
        area=Area.around(points.reference_system, points.reference[judged.used]),
        points=judged,
        residuals=residuals,
        tests=PointTests(left_out, blank, blank, blank[:, 0], blank[:, 0], blank[:, 0]),
        statistics=summarised(judged, residuals, left_out),
        tables=(table, *(other for other in base.tables if other.key != "ranking")),
    )
    check_pipelines(result)
    kept = [note for note in base.notes if note.code not in _OUTDATED]
    result = replace(result, notes=(*notes, *_point_notes(base, result), *kept))
    return Corrected(result, chosen, base, model, to_plane, level)


def _check(base: Fit, count: int) -> None:
    if base.transformation.tins:
        raise DatumFitError(tr("This transformation is corrected already. Give the file of the bare fit."))
    if not FEWEST_POINTS <= count <= MOST_POINTS:
        raise UndeterminedError(
            tr(
                "A correction takes {fewest} to {most} common points, and this fit has {count}. Fit again with such a "
                "number."
            ).format(fewest=FEWEST_POINTS, most=MOST_POINTS, count=count)
        )


def _working_plane(base: Fit) -> Transformation:
    """From the local layer's coordinates to the metres in which the correction works."""
    local = base.local
    if local.kind in (Kind.GRID, Kind.PROJECTED):
        return local.to_metres()
    centre = local.ellipsoid.centre(base.points.local_geographic[base.points.used])
    return Transformation.of(local.to_geographic, TransverseMercator(local.ellipsoid, round(float(centre[0]), 2)))


def _real_distortion(plane: Array, values: Array, suspect: Array) -> Array:
    """The fit's suspects that bear each other out, against the sound points around them."""
    if not suspect.any():
        return suspect
    around = Neighbours(plane[~suspect]).nearest(plane[suspect], 8)[0]
    apart = np.zeros_like(values)
    apart[suspect] = values[suspect] - np.median(values[~suspect][around], axis=1)
    return borne_out(apart, suspect, Neighbours(plane).others(np.arange(len(plane)), 6)[0])


def _tin(
    model: Collocation, plane: Array, values: Array, wanted: Array, rings: Rings, triangulate: Triangulate
) -> tuple[Tin, Array, Array]:
    """The TIN through the ``wanted`` points, which points it honours, and its leave-one-out errors."""
    members = np.flatnonzero(wanted)
    vertices, corrections = rings.with_points(plane[members], values[members], model)
    blame = np.concatenate([horizontal(model.left_out[members]), np.full(len(vertices) - len(members), -1)])
    tin, kept = unfolded(vertices, corrections, triangulate, blame)
    members = members[kept[kept < len(members)]]
    errors = tin.forward(with_up(plane))[:, :2] - plane - values
    honoured = wanted & (horizontal(errors) < EXACT)
    errors[members] = tin_left_out(tin, len(members))
    # At the edge the TIN leans on the first ring, whose values are the smooth model's.
    return tin, honoured, np.where(np.isfinite(errors), errors, model.left_out)


def _best(sizes: dict[str, Array]) -> str:
    """Each must be significantly better than the plainer choice before it.

    A paired test sees a small gain everywhere, and an F test a large gain in one corner.
    """
    best = "none"
    for other in ("smooth", "tin"):
        gains, count = sizes[best] - sizes[other], len(sizes[best])
        paired = f_tail(count * gains.mean() ** 2 / max(gains.var(ddof=1), 1e-300), 1, count - 1) / 2
        squares = f_tail((rms(sizes[best]) / max(rms(sizes[other]), EXACT)) ** 2, count, count)
        if (gains.mean() > EXACT and paired < 0.05) or squares < 0.01:
            best = other
    return best


def _titles() -> dict[str, str]:
    return {"none": tr("No correction"), "tin": tr("Linear TIN"), "smooth": tr("Smooth model (collocation)")}


def _comparison(sizes: dict[str, Array], chosen: str) -> Table:
    rows = tuple(
        (title, f"{sizes[key].mean():.4f}", f"{rms(sizes[key]):.4f}", tr("chosen") * (key == chosen))
        for key, title in _titles().items()
    )
    headings = (tr("Method"), tr("Mean (m)"), tr("R.m.s. (m)"), "")
    return Table("methods", tr("Leave-one-out errors of each method, without the blunders"), headings, rows)


def _summary(chosen: str, model: Collocation, sizes: dict[str, Array]) -> Note:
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


def _limits(rings: Rings) -> Note:
    text = tr(
        "Outside the area the correction fades to zero over {margin}. The bare fit holds from there to {reach} from "
        "the centre, and beyond that nothing is transformed."
    )
    return Note("limits", text.format(margin=length(rings.margin), reach=length(rings.reach)))


def _mesh_note(tin: Tin, reached: float, aim: float, asked: bool) -> Note:
    text = tr("The tinshift file has {count} vertices, and is within {reached} of the model.").format(
        count=len(tin.source), reached=length(reached)
    )
    if reached > aim:
        text = (
            f"{text} {tr('The tolerance of {aim} would need a larger file than PROJ reads.').format(aim=length(aim))}"
        )
    return Note("mesh", text, warning=reached > aim and asked)


def _point_notes(base: Fit, result: Fit) -> list[Note]:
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
