"""Remarks on a fit between two datums: on its heights, and on how far apart the datums are."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import horizontal, rms
from ..basics.text import Note, length, tr
from ..coordinates.systems import Kind
from ..pairing.points import CommonPoints
from .base import Solution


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
    if all(system.kind is not Kind.GEOCENTRIC for system in systems):
        samples = points.reference[points.used][:2000]
        low, high = (solution.transformation.apply(samples + np.array([0, 0, up])) * [1, 1, 0] for up in (0, 100))
        text = tr(
            "In this fit a position depends slightly on its height: by up to {shift} for each 100 m. Points without an "
            "ellipsoidal height are off by that much more."
        )
        notes.append(Note("needs_heights", text.format(shift=length(points.local_system.distances(low, high).max()))))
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
