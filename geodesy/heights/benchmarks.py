"""Benchmarks as differences of height in metres, with a geoid taken off, and checked for the usual mistakes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import Note, length, listed, tr
from ..basics.units import FOOT
from ..coordinates.area import Area
from ..coordinates.steps import Affine
from ..coordinates.systems import Kind, System
from ..coordinates.transformation import Transformation
from ..coordinates.vertical import HeightGrid
from ..lists.numbers import is_missing
from ..pairing.points import CommonPoints
from ..results.result import Fit
from .formulas import to_degrees

Units = tuple[float, float]  # metres in a unit of the reference heights, and of the local ones
_RELIEF = 0.5  # m; heights that vary less do not show their unit


@dataclass(frozen=True, eq=False)
class Benchmarks:
    points: CommonPoints  # by position. Both systems have the reference positions
    units: Units
    geoid: Transformation  # in metres, towards the local heights; empty where there is none
    differences: Array  # local minus reference, less the geoid

    @classmethod
    def of(cls, given: CommonPoints, units: Units, geoid: HeightGrid | None) -> Benchmarks:
        system = given.reference_system
        if system.kind not in (Kind.PROJECTED, Kind.GEOGRAPHIC):
            raise DatumFitError(tr("The reference benchmarks need a projected or geographic CRS. Assign them one."))
        if not (given.reference_has_heights and given.local_has_heights):
            raise DatumFitError(
                tr("Both layers need heights. Give them Z, or choose the fields that hold the heights.")
            )
        local = np.column_stack([given.reference[:, :2], given.local[:, 2]])
        points = replace(given, local=local, local_system=system).by_position
        new, old = points.reference[:, 2] * units[0], points.local[:, 2] * units[1]
        _check_units(new[points.used], old[points.used])
        if geoid is None:
            return cls(points, units, Transformation(), old - new)
        step, note = _geoid_step(points, geoid, old - new)
        return cls(
            points.noted(note), units, step, old - step.apply(np.column_stack([points.reference[:, :2], new]))[:, 2]
        )

    def chain(self, fitted: Transformation) -> Transformation:
        """From the reference layer's heights to the local layer's, round what was ``fitted`` in metres."""
        first, last = (Affine(height_scale=unit) for unit in self.units)
        return Transformation.of(first, self.geoid, fitted, last.inverse())


def has_height(heights: Array) -> Array:
    """Exactly 0, and -999 and its like, stand for none."""
    return np.array([one == one != 0 and not is_missing(f"{one:.3f}") for one in heights.tolist()], dtype=bool)


def height_units(points: CommonPoints, new: float | None = None, old: float | None = None) -> Units:
    """As stated, or as the CRSs say. Beside feet, metres are not assumed."""
    systems = points.reference_system, points.local_system
    new, old = new or systems[0].height_unit, old or systems[1].height_unit
    in_feet = [one for one in systems if one.kind is Kind.PROJECTED and one.unit != 1]
    if in_feet and not (new and old):
        text = tr(
            "{crs} is not in metres, so the heights may not be either. State the units of both layers' heights, among "
            "the advanced parameters of 'Fit heights'."
        )
        raise DatumFitError(text.format(crs=in_feet[0].label))
    return new or 1.0, old or 1.0


def in_system(points: CommonPoints, positions: Fit) -> CommonPoints:
    """With their positions in the CRS that a horizontal fit starts from."""
    own, wanted = points.reference_system, positions.reference
    if not wanted.known or not own.same_datum(wanted):
        text = tr("The benchmarks are in {heights}, and the transformation starts from {positions}. Reproject them.")
        raise DatumFitError(text.format(heights=own.label, positions=wanted.label))
    moved = Transformation.of(to_degrees(own), to_degrees(wanted).inverse()).apply(points.reference)
    return replace(points, reference=moved, reference_system=wanted)


def _check_units(new: Array, old: Array) -> None:
    spreads = (
        [float(np.median(np.abs(heights - np.median(heights)))) for heights in (new, old)] if len(new) > 2 else [0]
    )
    if min(spreads) < _RELIEF * FOOT or np.median(np.abs(old - new - np.median(old - new))) < 0.2 * min(spreads):
        return
    ratio = spreads[1] / spreads[0]
    for factor in (FOOT, 1 / FOOT, 0.01, 100, 0.001, 1000):
        rest = old / factor - new
        if abs(ratio / factor - 1) < 0.2 and np.median(np.abs(rest - np.median(rest))) < 0.1 * spreads[0]:
            text = tr(
                "The local heights vary {ratio:.4g} times as much as the reference heights, so they are in another "
                "unit. Set the units of the heights."
            )
            raise DatumFitError(text.format(ratio=ratio))


def _geoid_step(points: CommonPoints, geoid: HeightGrid, differences: Array) -> tuple[Transformation, Note]:
    """The differences show which of the two heights is above the ellipsoid."""
    system: System = points.reference_system
    way, area = to_degrees(system), Area.around(system, points.reference[points.used])
    separations = geoid.offsets(way.apply(points.reference))
    if np.isnan(separations).any() or np.isnan(geoid.offsets(way.apply(area.samples(40)))).any():
        text = tr(
            "The geoid grid does not cover the area. Use one that does, or leave out the outermost points: {ids}."
        )
        raise DatumFitError(text.format(ids=listed(points.named(np.isnan(separations))) or tr("none")))
    plain, *left = (float(np.median(np.abs(differences - sign * separations))) for sign in (0, 1, -1))
    local_is_ellipsoidal = left[0] < left[1]
    text = tr("The geoid was taken off first, with the {role} heights as those above the ellipsoid. It leaves {rest}.")
    text = text.format(role=tr("local") if local_is_ellipsoidal else tr("reference"), rest=length(min(left)))
    if min(left) > plain:
        text += " " + tr(
            "That is more than without it, so neither height seems to be ellipsoidal. Leave the geoid out."
        )
    step = Transformation.of(way, geoid if local_is_ellipsoidal else geoid.inverse(), way.inverse())
    return step, Note("geoid_grid", text, warning=min(left) > plain)
