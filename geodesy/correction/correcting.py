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
from ..basics.text import Note, tr
from ..basics.units import EXACT
from ..coordinates.area import Area, Sketch
from ..coordinates.steps import TransverseMercator
from ..coordinates.systems import Kind
from ..coordinates.tin import Tin
from ..coordinates.transformation import Transformation
from ..fits.fitting import summarised
from ..models.base import check_choice, check_spread
from ..pairing.points import Status
from ..results.against_proj import check_pipelines
from ..results.result import Fit
from . import wording
from .collocation import BLUNDER, Collocation, borne_out
from .meshing import Rings, Triangulate, default_tolerance, refined, tin_left_out, unfolded

METHODS = ("automatic", "tin", "smooth")
FEWEST_POINTS, MOST_POINTS = 8, 90_000  # fewer cannot tell distortion from noise; more overfill a tinshift file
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
    misfit = _Misfit.of(base)
    plane, values, suspect = misfit.plane, misfit.values, base.points.status[misfit.part] != Status.USED
    model = Collocation(plane, values, _real_distortion(plane, values, suspect), progress.part(0, 0.5))
    blunders = model.surprise > np.where(suspect, BLUNDER / 2, BLUNDER)  # the fit's doubt is evidence too
    rings = Rings.around(plane[~blunders | (method == "tin")], model.spacing, margin)
    # Asked for by name, a TIN honours every point that was in the fit.
    dropped = blunders & (base.points.status[misfit.part] == Status.OUTLIER) if method == "tin" else blunders
    tin, honoured, tin_errors = _tin(model, plane, values, ~dropped, rings, triangulate)

    bare = np.where(np.isfinite(base.tests.left_out), base.tests.left_out, base.residuals)[misfit.part, :2]
    errors = {"none": bare, "tin": tin_errors, "smooth": model.left_out}
    sizes = {key: horizontal(found)[~blunders] for key, found in errors.items()}
    chosen, named = _best(sizes) if method == "automatic" else method, replace(base, name=name or base.name)
    error, table = rms(sizes[chosen]), wording.comparison(sizes, chosen)
    notes = [wording.summary(chosen, model, sizes), wording.limits(rings)]
    if chosen == "none":
        result = replace(named, notes=(wording.no_help(sizes), *base.notes))
    elif chosen == "smooth":
        aim = tolerance or default_tolerance(error)
        tin, reached = refined(model, plane, rings, aim, triangulate, progress.part(0.55, 0.95))
        notes.append(wording.mesh_note(tin, reached, aim, asked=bool(tolerance) or reached > error / 3))
        status = np.where(blunders, Status.OUTLIER, Status.USED)
        result = _with_correction(named, misfit, chosen, tin, errors[chosen], status, notes)
    else:
        notes += wording.folding(base.points.subset(misfit.part).named(~honoured & ~dropped))
        status = np.where(honoured, np.where(blunders, Status.FLAGGED, Status.USED), Status.OUTLIER)
        result = _with_correction(named, misfit, chosen, tin, errors[chosen], status, notes)
    level, to_plane = error / max(rms(sizes["smooth"]), 1e-12), Transformation.of(base.transformation, misfit.working)
    return Corrected(replace(result, tables=(table, *result.tables)), chosen, base, model, to_plane, level)


@dataclass(frozen=True, eq=False)
class _Misfit:
    """What the bare fit leaves, in the metres in which the correction works."""

    working: Transformation  # from the local layer's coordinates
    moved: Array  # (n, 2) all points, by the bare fit
    given: Array
    part: Array  # which points take part

    @classmethod
    def of(cls, base: Fit) -> _Misfit:
        points = base.points
        part = points.used | (points.status == Status.OUTLIER)  # an outlier of the fit may be real distortion
        _check(base, int(part.sum()))
        working = _working_plane(base)
        moved = Transformation.of(base.transformation, working).apply(points.reference)[:, :2]
        check_spread(moved[part], 2, tr("Correction of the residuals"))
        return cls(working, moved, working.apply(points.local)[:, :2], part)

    @property
    def plane(self) -> Array:
        return self.moved[self.part]

    @property
    def values(self) -> Array:
        return (self.given - self.moved)[self.part]


def _with_correction(
    base: Fit, misfit: _Misfit, method: str, tin: Tin, errors: Array, status: Array, notes: list[Note]
) -> Fit:
    """``errors`` and ``status`` are those of the points that take part."""
    residuals = np.column_stack([tin.forward(with_up(misfit.moved))[:, :2] - misfit.given, base.residuals[:, 2]])
    residuals[:, :2] = np.where(np.isfinite(residuals[:, :2]), residuals[:, :2], base.residuals[:, :2])
    left_out = np.column_stack([residuals[:, :2], base.tests.left_out[:, 2]])
    points = replace(base.points, status=base.points.status.copy())
    left_out[misfit.part, :2], points.status[misfit.part] = errors, status
    result = replace(
        base,
        model=f"{base.model}+{method}",
        title=tr("{model}, with a correction").format(model=base.title),
        transformation=Transformation.of(base.transformation, misfit.working, tin, misfit.working.inverse()),
        area=Area.around(points.reference_system, points.reference[points.used]),
        points=points,
        residuals=residuals,
        tests=PointTests.untested(left_out),
        statistics=summarised(points, residuals, left_out),
        tables=tuple(table for table in base.tables if table.key != "ranking"),
    )
    check_pipelines(result)
    kept = [note for note in base.notes if note.code not in _OUTDATED]
    return replace(result, notes=(*notes, *wording.point_notes(base, result), *kept))


def _check(base: Fit, count: int) -> None:
    if base.transformation.tins:
        raise DatumFitError(tr("This transformation is corrected already. Give the file of the bare fit."))
    if not FEWEST_POINTS <= count <= MOST_POINTS:
        text = tr(
            "A correction takes {fewest} to {most} common points, and this fit has {count}. Fit again with such a "
            "number."
        )
        raise UndeterminedError(text.format(fewest=FEWEST_POINTS, most=MOST_POINTS, count=count))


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
