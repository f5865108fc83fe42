"""From a fit to the same fit with a correction of its residuals."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.collocation import BLUNDER
from ..adjustment.forecast import Forecast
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
from ..fits.groups import largest_bend, with_groups
from ..fits.refitting import without_suspects
from ..models.base import check_choice, check_spread
from ..pairing.points import Status
from ..results.accuracy import assessed
from ..results.against_proj import check_pipelines
from ..results.combining import with_heights
from ..results.result import Fit
from . import wording
from .field import Field
from .meshing import Rings, Triangulate, default_tolerance, tin_left_out, unfolded
from .refining import refined

METHODS = ("automatic", "tin", "smooth")
FEWEST_POINTS, MOST_POINTS = 8, 90_000  # fewer cannot tell distortion from noise; more overfill a tinshift file
_OUTDATED = ("pattern", "flagged", "excluded", "global_test", "uncontrolled", "few_points", "rotated_grid", "chosen",
             "group", "no_correction")  # fmt: skip
WORTH = 0.9  # of the bare fit's expected error; a smaller gain is not worth a correction file
LIKELY = 0.9  # how sure it must be that there is more than noise


@dataclass(frozen=True, eq=False)
class Corrected:
    fit: Fit
    method: str  # "tin", "smooth", or "none" where no correction is better
    base: Fit
    _model: Field
    _misfit: _Misfit

    def corrections(self, reference: Array) -> Array:
        """How the correction moves each point (n, 3) on the reference map: east and north, in metres of its sketch."""
        sketch: Sketch = self.fit.area.sketch
        return sketch.draw(self.fit.horizontal.to_reference(self.base.to_local(reference))) - sketch.draw(reference)

    def expected_errors(self, reference: Array) -> Array:
        """The r.m.s. horizontal error to expect at each point (n, 3), in metres."""
        plane = self._misfit.plane_of(reference)
        followed = self._misfit.working.apply(self.fit.horizontal.to_local(reference))[:, :2] - plane
        return self._model.forecast(plane).after(followed, self._misfit.ground_scale).errors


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

    A smooth model is meshed to within ``tolerance`` metres, by default a tenth of its error. The
    correction fades to zero over ``margin`` metres outside the area.
    """
    check_choice(method, METHODS)
    if base.is_vertical:
        raise DatumFitError(tr("This transformation moves heights only. Give one that moves positions."))
    heights, base = base.heights, base.horizontal
    in_fit, base = base.points.used, replace(without_suspects(base), name=name or base.name)
    misfit = _Misfit.of(base)
    plane, values, suspect = misfit.plane, misfit.values, base.points.status[misfit.part] != Status.USED
    model = Field(plane, values, suspect, base.groups[misfit.part], progress.part(0, 0.5))
    blunders = model.surprise > np.where(suspect, BLUNDER / 2, BLUNDER)  # the fit's doubt is evidence too
    # Asked for by name, a TIN honours every point that was in the fit.
    dropped = blunders & ~in_fit[misfit.part] if method == "tin" else blunders
    rings = Rings.around(plane[~dropped], model.spacing, margin)
    tin, honoured, tin_errors = _tin(model, plane, values, ~dropped, rings, triangulate)

    trial = _Trial.of(misfit, model, tin, _judged(misfit, np.where(dropped, Status.OUTLIER, Status.USED)))
    bare = np.where(np.isfinite(base.tests.left_out), base.tests.left_out, base.residuals)[misfit.part, :2]
    errors = {"none": bare, "tin": tin_errors, "smooth": model.left_out}
    expected = {key: forecast.rms for key, forecast in trial.forecasts.items()}
    sizes = {key: horizontal(found)[~blunders] for key, found in errors.items()}
    chosen = method if method != "automatic" else "smooth" if trial.helps(sizes) else "none"
    table = wording.comparison(expected, sizes, chosen)
    notes, error = [wording.summary(chosen, expected), wording.limits(rings)], expected[chosen]
    if chosen == "none":
        result = replace(base, notes=(wording.no_help(base.notes), *wording.after_trial(base.notes)))
    elif chosen == "smooth":
        aim = tolerance or default_tolerance(min(error, rms(sizes["smooth"])))
        mesh = refined(model, plane, rings, aim, triangulate, progress.part(0.55, 0.95))
        notes.append(
            wording.mesh_note(mesh, aim, bool(tolerance) or mesh.reached > error / 3, misfit.near(mesh.folding))
        )
        result = _with_correction(trial, chosen, mesh.tin, errors[chosen], notes)
    else:
        notes += wording.folding([base.points.ids[index] for index in np.sort(misfit.part[~honoured & ~dropped])])
        status = np.where(honoured, np.where(blunders, Status.FLAGGED, Status.USED), Status.OUTLIER)
        result = _with_correction(replace(trial, fit=_judged(misfit, status)), chosen, tin, errors[chosen], notes)
    return Corrected(
        with_heights(replace(result, tables=(table, *result.tables)), heights), chosen, base, model, misfit
    )


@dataclass(frozen=True, eq=False)
class _Misfit:
    """What the bare fit leaves, in the metres in which the correction works."""

    base: Fit
    working: Transformation  # from the local layer's coordinates
    moved: Array  # (n, 2) all points, by the bare fit
    given: Array
    part: Array  # the indices of the points that take part, by position

    @classmethod
    def of(cls, base: Fit) -> _Misfit:
        points = base.points
        foreign = (base.groups > 0) & (horizontal(base.residuals) > largest_bend(base.residuals[points.used]))
        part = (points.used | (points.status == Status.OUTLIER)) & ~foreign  # an outlier may be real distortion
        _check(base, int(part.sum()))
        working = _working_plane(base)
        moved = Transformation.of(base.transformation, working).apply(points.reference)[:, :2]
        check_spread(moved[part], 2, tr("Correction of the residuals"))
        return cls(base, working, moved, working.apply(points.local)[:, :2], points.order[part[points.order]])

    @property
    def plane(self) -> Array:
        return self.moved[self.part]

    @property
    def values(self) -> Array:
        return (self.given - self.moved)[self.part]

    @property
    def ground_scale(self) -> float:
        """Metres on the ground in one of the plane."""
        places = self.base.points.reference[self.part]
        return _radius(Sketch.around(self.base.reference, places, true_shape=True).draw(places)) / _radius(self.plane)

    def plane_of(self, reference: Array) -> Array:
        return Transformation.of(self.base.transformation, self.working).apply(reference)[:, :2]

    def near(self, places: Array) -> list[str]:
        """The ids of the points that are nearest to places in the plane."""
        nearest = np.unique(self.part[Neighbours(self.plane).nearest(places, 1)[0]])
        return [self.base.points.ids[index] for index in nearest]


@dataclass(frozen=True, eq=False)
class _Trial:
    """What to expect of each method over the area."""

    misfit: _Misfit
    fit: Fit  # the bare one, with the points and the area that the correction has
    places: Array
    forecasts: dict[str, Forecast]
    signal: float

    @classmethod
    def of(cls, misfit: _Misfit, model: Field, tin: Tin, fit: Fit) -> _Trial:
        places = fit.area.lattice()
        plane = misfit.plane_of(places)
        followed = {"none": 0 * plane, "tin": tin.forward(with_up(plane))[:, :2] - plane, "smooth": model(plane)}
        forecast, scale = model.forecast(plane), misfit.ground_scale
        forecasts = {key: forecast.after(moves, scale) for key, moves in followed.items()}
        return cls(misfit, fit, places, forecasts, model.signal)

    def helps(self, sizes: dict[str, Array]) -> bool:
        """Over the area; or, without harm there, where the points are. ``sizes`` are their leave-one-out errors."""
        bare, smooth = self.forecasts["none"].rms, self.forecasts["smooth"].rms
        gain = min(smooth / bare, sizes["smooth"].mean() / max(sizes["none"].mean(), EXACT))
        return self.signal >= LIKELY and smooth < bare - EXACT and gain < WORTH


def _judged(misfit: _Misfit, status: Array) -> Fit:
    """The bare fit with ``status`` for the points that take part, and with the area and the groups that follow."""
    base = misfit.base
    points = replace(base.points, status=base.points.status.copy())
    points.status[misfit.part] = status
    area = Area.around(points.reference_system, points.by_position.reference[points.by_position.used])
    notes = tuple(note for note in base.notes if note.code not in _OUTDATED)
    return with_groups(replace(base, points=points, area=area, notes=notes), base.transformation, corrected=True)


def _with_correction(trial: _Trial, method: str, tin: Tin, errors: Array, notes: list[Note]) -> Fit:
    """``errors`` are the leave-one-out errors of the points that take part."""
    misfit, base = trial.misfit, trial.fit
    residuals = np.column_stack([tin.forward(with_up(misfit.moved))[:, :2] - misfit.given, base.residuals[:, 2]])
    residuals[:, :2] = np.where(np.isfinite(residuals[:, :2]), residuals[:, :2], base.residuals[:, :2])
    left_out = np.column_stack([residuals[:, :2], base.tests.left_out[:, 2]])
    left_out[misfit.part, :2] = errors
    result = replace(
        base,
        model=f"{base.model}+{method}",
        title=tr("{model}, with a correction").format(model=base.title),
        transformation=Transformation.of(base.transformation, misfit.working, tin, misfit.working.inverse()),
        residuals=residuals,
        tests=PointTests.untested(left_out),
        statistics=summarised(base.points, residuals, left_out),
        tables=tuple(table for table in base.tables if table.key != "ranking"),
    )
    check_pipelines(result)
    result = assessed(result, trial.places, trial.forecasts[method])
    return replace(result, notes=(*notes, *wording.point_notes(misfit.base, result), *result.notes))


def _radius(plane: Array) -> float:
    return rms(horizontal(plane - plane.mean(axis=0)))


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


def _tin(
    model: Field, plane: Array, values: Array, wanted: Array, rings: Rings, triangulate: Triangulate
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
