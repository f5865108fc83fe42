"""The error to expect at a new place in the area, in metres on the ground.

Leave-one-out errors tell it only where the points lie evenly. So the misfit is modelled by
collocation, and its size and its uncertainty are averaged over the whole area.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.collocation import ONE_PATCH, Collocation
from ..adjustment.distributions import f_tail
from ..adjustment.forecast import Forecast
from ..adjustment.neighbours import Neighbours, spread_out
from ..basics.arrays import Array, horizontal, rms, thinned
from ..basics.text import Note, length, quoted, tr
from ..coordinates.area import Sketch
from ..coordinates.systems import Kind
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints, Status
from .places import crowded_in, place_words
from .result import Fit

# The codes of what ``assessed`` says.
NOTES = ("weakest", "few_places", "many_excluded", "check_points", "height_slip", "needs_heights")
_MOST_CANDIDATES = 5000  # points, among which those for the model are chosen
_CHECK_LEVEL = 0.05  # one-sided: the chance that faultless check points overrule the figure
_NORMAL_95 = math.sqrt(-math.log(0.05))  # the 95 % point of a circular normal error, against its r.m.s.
_EVEN = 1.25  # a largest error within this factor of the r.m.s. makes no place worth naming


@dataclass(frozen=True, eq=False)
class Misfit:
    """What a formula leaves on the ground, modelled on the sound points."""

    formula: Transformation
    points: CommonPoints
    sketch: Sketch
    field: Collocation
    widening: float  # for the unknowns that the formula has beyond the trend's

    @classmethod
    def of(cls, fit: Fit, formula: Transformation) -> Misfit:
        points = fit.points.subset(_sample(fit.points))
        errors = ground_errors(points, formula)
        points, errors = points.subset(np.isfinite(errors[:, 0])), errors[np.isfinite(errors[:, 0])]
        sketch, sound = Sketch.around(fit.reference, fit.area.ring, true_shape=True), points.status == Status.USED
        affine = fit.model.startswith("plane_affine") or any(one.key == "distortion" for one in fit.parameters)
        field = Collocation(sketch.draw(points.reference), errors, doubted=~sound, affine=affine)
        spare = fit.statistics.degrees_of_freedom - 2 * int((fit.points.status == Status.FLAGGED).sum())
        widening = (2 * int((fit.points.status == Status.USED).sum()) - 4 - 2 * affine) / spare if spare > 0 else 1.0
        return cls(formula, points, sketch, field, min(max(widening, 1.0), 2.0))

    def forecast(self, transformation: Transformation, places: Array) -> Forecast:
        """The errors of ``transformation``, which may be another than the formula, at ``places``."""
        moved = transformation.inverse().apply(self.formula.apply(places))
        exact = self.formula.inverse().apply(self.formula.apply(places))
        followed = np.nan_to_num(_offsets(self.points, moved, exact))
        return self.field.forecast(self.sketch.draw(places)).after(followed, widening=self.widening)


def can_be_judged(fit: Fit) -> bool:
    return fit.statistics.left_out_rms is not None and int((fit.points.status == Status.USED).sum()) > 1


def assessed(fit: Fit, places: Array, forecast: Forecast) -> Fit:
    """``fit`` with the figures that its verdict quotes. ``forecast`` is for ``places``, which fill its area."""
    slip, of_heights = (0.0, []) if fit.is_vertical else _heights(fit, forecast.rms)
    error, limit = math.hypot(forecast.rms, slip), math.hypot(forecast.limit, _NORMAL_95 * slip)
    error, limit, of_checks = _checked(fit, error, limit, forecast.degrees)
    helpful, said = places[int(np.argmax(forecast.gains))], [note for note in fit.notes if note.code not in NOTES]
    if crowded := _few_places(fit):  # what the points cannot show matters more than what they do
        drawn = fit.area.sketch.draw
        gaps = Neighbours(drawn(fit.points.reference[fit.points.used])).nearest(drawn(places), 1)[1]
        helpful = places[int(np.argmax(gaps))]
    return replace(
        fit,
        statistics=replace(fit.statistics, expected_rms=error, expected_95=limit),
        notes=(
            *said,
            *of_checks,
            *of_heights,
            *many_excluded(fit.points, fit.groups),
            *crowded,
            _weakest(fit, places, forecast, helpful),
        ),
        next_place=helpful,
    )


def reassessed(fit: Fit) -> Fit:
    """A fit from a file that has no expected errors, with those; its notes stay as they were written."""
    if fit.is_vertical or not can_be_judged(fit):
        return fit
    places = fit.area.lattice()
    judged = assessed(fit, places, Misfit.of(fit, fit.transformation.without_tins).forecast(fit.transformation, places))
    added = (note for note in judged.notes if note.code in NOTES and note.warning)
    return replace(judged, notes=(*fit.notes, *added))


def ground_errors(points: CommonPoints, transformation: Transformation) -> Array:
    """East and north (n, 2) from each reference position to where its local one is sent. Heights play no part."""
    local = np.column_stack([points.local[:, :2], transformation.apply(points.reference)[:, 2]])
    if points.local_system.kind is Kind.GEOCENTRIC:
        local = points.local
    return _offsets(points, points.reference, transformation.inverse().apply(local))


def height_slip(fit: Fit, at_zero: bool) -> float:
    """The r.m.s. shift on the way to the reference system that comes from the local heights, as given or all zero."""
    points = fit.points.subset(_sample(fit.points) & fit.points.used)
    if fit.local.kind is Kind.GEOCENTRIC or fit.cartesian:
        return 0.0
    meant = np.column_stack([points.local[:, :2], fit.to_local(points.reference)[:, 2]])
    applied = points.local * [1, 1, not at_zero]
    return rms(horizontal(np.nan_to_num(_offsets(points, fit.to_reference(meant), fit.to_reference(applied)))))


def _offsets(points: CommonPoints, starts: Array, ends: Array) -> Array:
    return points.reference_system.ground_offsets(starts, ends)


def _sample(points: CommonPoints) -> Array:
    """The points that the model is made from. Of many, those that cover the area most evenly."""
    chosen = (points.status == Status.USED) | (points.status >= Status.FLAGGED)
    if chosen.sum() <= ONE_PATCH:
        return chosen
    order = points.order[chosen[points.order]]
    order = order[thinned(len(order), _MOST_CANDIDATES)]
    # Every other one is taken at random, since an even spread alone would hide how alike near points are.
    even = spread_out(points.plan[order], ONE_PATCH // 2)
    return np.isin(np.arange(len(points)), order[np.union1d(even, thinned(len(order), ONE_PATCH // 2))])


def _heights(fit: Fit, error: float) -> tuple[float, list[Note]]:
    """What the heights add to the error, and a warning where that matters. Most layers have none."""
    given, flat = height_slip(fit, at_zero=False), height_slip(fit, at_zero=True)
    if fit.fits_heights:
        text = tr(
            "The figure holds for points with ellipsoidal heights. A layer without heights is off by about {error}; "
            "for such layers, fit with the heights zero in both systems."
        )
        note = Note("needs_heights", text.format(error=length(math.hypot(error, flat))), warning=flat > error)
        return given, [note] if flat > error / 2 else []
    text = tr(
        "Without a height constraint the tilts have followed the noise (Reit 2010, §7.12), so that a position depends "
        "on its height. That puts it {slip} off on the way to the reference system. With the heights set to 'No height "
        "constraint, reference heights zero', expect about {error}."
    )
    slip = max(given, flat)
    return slip, [Note("height_slip", text.format(slip=length(slip), error=length(error)), True)] * (slip > error / 2)


def _checked(fit: Fit, error: float, limit: float, degrees: float) -> tuple[float, float, list[Note]]:
    """Check points that miss by significantly more than expected give the figures instead."""
    checks = fit.points.subset(fit.points.status == Status.CHECK)
    if not len(checks):
        return error, limit, []
    ups, parts = np.abs(fit.residuals[fit.points.status == Status.CHECK, 2]), 1 if fit.is_vertical else 2
    misses = ups if fit.is_vertical else horizontal(ground_errors(checks, fit.transformation))
    checks, misses = checks.subset(np.isfinite(misses)), misses[np.isfinite(misses)]
    if not len(checks) or f_tail((rms(misses) / error) ** 2, parts * len(checks), parts * degrees) >= _CHECK_LEVEL:
        return error, limit, []
    text = tr(
        "The check points miss by {found}, where the common points lead one to expect {error}, so the figure is that "
        "of the check points. Most off: {ids}. Look for an error in them, or add common points near them."
    )
    most = np.argsort(-misses)[: min(int(np.sum(misses > misses.max() / 3)), 3)]
    worst = ", ".join(f"{quoted(checks.ids[index])} ({length(misses[index])})" for index in most)
    note = Note("check_points", text.format(found=length(rms(misses)), error=length(error), ids=worst), True)
    return (
        rms(misses),
        max(limit, (1.96 if fit.is_vertical else _NORMAL_95) * rms(misses), float(np.quantile(misses, 0.95))),
        [note],
    )


def many_excluded(points: CommonPoints, groups: Array | int = 0) -> list[Note]:
    """One or two wrong points are usual. More may as well be right, and show where the network is poor."""
    count = int(np.sum((points.status == Status.OUTLIER) & (groups == 0)))
    text = tr(
        "So many points ({count}) are left out that they may be right, and the old network as far off where they lie. "
        "The figure holds only if they are wrong. Measure them again."
    )
    return [Note("many_excluded", text.format(count=count), warning=True)] * (count >= max(3, len(points) / 20))


def _few_places(fit: Fit) -> list[Note]:
    """A model passes through a few villages, so the warp between them can be several times the figure."""
    places = crowded_in(fit.points, fit.points.status == Status.USED)
    if not places:
        return []
    text = tr(
        "The common points lie in only {count} places. Between them nothing checks the old network, and the error "
        "can be several times the figure. Add a point there before you move boundaries."
    )
    return [Note("few_places", text.format(count=places), warning=True)]


def _weakest(fit: Fit, places: Array, forecast: Forecast, helpful: Array) -> Note:
    errors = forecast.errors
    advice = tr("One more common point would help most {place}.").format(place=place_words(fit, helpful))
    if errors.max() < _EVEN * rms(errors):
        return Note("weakest", f"{tr('The error is about the same all over the area.')} {advice}")
    text = tr("The area is weakest {place}; expect about {error} there.")
    place = place_words(fit, places[int(np.argmax(errors))])
    if np.array_equal(places[int(np.argmax(errors))], helpful):
        advice = tr("That is where one more common point would help most.")
    return Note("weakest", f"{text.format(place=place, error=length(errors.max()))} {advice}")
