"""The heights of a fit between two datums, and how far apart the datums are."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.arrays import horizontal, rms
from ..basics.text import Note, length, listed, tr
from ..coordinates.systems import Kind
from ..pairing.points import CommonPoints
from .base import Solution

_TERRAIN = 0.5  # m r.m.s.; heights that are rougher than this are no difference between two ellipsoids
_FEWEST_HEIGHTS = 3  # which span a plane


def with_unknown_heights(points: CommonPoints) -> CommonPoints:
    """Lists have 0 for a height that is not known. It is made to follow the other layer's, and so has no say."""
    systems = (points.reference_system, points.local_system)
    zero = [
        (rows[:, 2] == 0) & (system.kind is not Kind.GEOCENTRIC)
        for rows, system in zip((points.reference, points.local), systems)
    ]
    lacking, known = zero[0] | zero[1], points.used & ~zero[0] & ~zero[1]
    if not (points.reference_has_heights and points.local_has_heights and lacking.any()):
        return points
    reference, local = points.reference_geographic[:, 2], points.local_geographic[:, 2]
    east, north = ((points.plan - points.plan.mean(axis=0)) / max(float(np.ptp(points.plan, axis=0).max()), 1)).T
    design = np.column_stack([np.ones(len(east)), east, north, east**2, east * north, north**2])
    if known.sum() < max(_FEWEST_HEIGHTS, points.used.sum() / 2):
        # Points that really lie on one ellipsoid are smoothly above the other.
        terms, rise = design[:, : 6 if len(east) > 8 else 3], local - reference
        if rise.any() and rms(rise - terms @ np.linalg.lstsq(terms, rise, rcond=None)[0]) < _TERRAIN:
            return points
        note = Note("unknown_heights", tr("Most heights are 0, which is taken to mean that they are not known."))
        most = [bool(2 * marks.sum() >= lacking.sum()) for marks in zero]
        return replace(points, reference_has_heights=not most[0], local_has_heights=not most[1]).noted(note)
    terms = design[:, : 6 if known.sum() > 12 else 3]
    rise = terms @ np.linalg.lstsq(terms[known], (local - reference)[known], rcond=1e-3)[0]
    reference = np.where(zero[0], np.where(zero[1], np.median(reference[known]), local - rise), reference)
    filled = [points.reference.copy(), points.local.copy()]
    for rows, marks, heights, system in zip(filled, zero, (reference, reference + rise), systems):
        rows[marks, 2] = heights[marks] / (system.height_unit or 1.0)
    text = tr("These points have the height 0, which is taken to mean unknown, so only their positions count: {ids}.")
    note = Note("unknown_heights", text.format(ids=listed(points.named(lacking))))
    return replace(points, reference=filled[0], local=filled[1]).noted(note)


def datum_distance(points: CommonPoints) -> list[Note]:
    apart = _apart(points)
    if apart < 5000:
        return []
    text = tr(
        "By their CRSs the two layers lie {distance} apart, and real datums differ by far less. The local layer's CRS "
        "is probably not its true one. For a grid with no known CRS, use a projection fit."
    )
    return [Note("far_apart", text.format(distance=length(apart)), warning=True)]


def geoid_note(solution: Solution) -> Note:
    """For a fit with no height constraint."""
    ups = solution.adjustment.residuals[solution.adjustment.used, 2]
    text = tr(
        "The height residuals, {low:.3f} to {high:.3f} m, are not errors of this fit. Added to the local system's "
        "geoid heights, they correct its geoid model so that its scale error vanishes (Reit 2010, §7.9). The layer of "
        "residuals has them as 'geoid_corr'."
    )
    return Note("geoid", text.format(low=ups.min(), high=ups.max()))


def height_notes(points: CommonPoints, solution: Solution) -> list[Note]:
    """For a fit that took the heights as given."""
    notes = []
    sign = _sign_of_sea_heights(points, solution)
    if sign:
        text = tr(
            "{sign} Heights above the sea may have been given as ellipsoidal ones, which bends the horizontal fit. Set "
            "the heights to 'No height constraint' or 'Zero in both systems', or add the geoid heights first."
        )
        notes.append(Note("sea_heights", text.format(sign=sign), warning=True))
    systems = (points.reference_system, points.local_system)
    for system in systems:
        if system.kind is Kind.PROJECTED and system.unit != 1 and system.height_unit is None:
            text = tr(
                "{crs} is not in metres and names no unit for heights, so Z is read as metres. If Z is in feet, "
                "convert it or set the heights to zero in both systems."
            )
            notes.append(Note("height_unit", text.format(crs=system.label), warning=True))
    return notes


def _sign_of_sea_heights(points: CommonPoints, solution: Solution) -> str:
    for system in (points.reference_system, points.local_system):
        if system.heights_above_sea:
            return tr("The heights of {crs} are not ellipsoidal.").format(crs=system.label)
    used, apart = points.used, _apart(points)
    rise = (points.local_geographic - points.reference_geographic)[used, 2]
    if apart > 10 and np.abs(rise).max() < 0.05 and points.local_geographic[used, 2].any():
        return tr("Both layers have the same heights, although their ellipsoids lie differently.")
    if apart < 3 and abs(np.median(rise)) > 5:
        return tr("The positions agree, but the heights differ by {rise}.").format(rise=length(abs(np.median(rise))))
    adjustment = solution.adjustment
    weighted = (adjustment.residuals / adjustment.sigmas)[used]
    up = rms(adjustment.residuals[used, 2])
    if used.sum() > 5 and up > 0.05 and rms(weighted[:, 2]) > 3 * rms(horizontal(weighted)):
        return tr("The heights fit much worse than the positions, with an r.m.s. of {up}.").format(up=length(up))
    return ""


def _apart(points: CommonPoints) -> float:
    """The typical distance between a point's two positions, when both are put on one ellipsoid."""
    ellipsoid = points.reference_system.ellipsoid
    first, second = (
        ellipsoid.to_geocentric(geographic[points.used] * [1, 1, 0])
        for geographic in (points.reference_geographic, points.local_geographic)
    )
    return float(np.median(np.linalg.norm(first - second, axis=1)))
