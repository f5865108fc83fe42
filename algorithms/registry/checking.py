"""Proving that QGIS reprojects as the fit does: to the reference CRS, and on to others."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...geodesy.basics.arrays import Array, thinned
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, length, quoted, tr
from ...geodesy.basics.units import CRS_LIMIT
from ...geodesy.coordinates.definitions import is_fitted
from ...geodesy.coordinates.systems import Kind
from ...geodesy.results.result import Fit
from ..framework.compat import wkt2
from ..framework.crs import crs_called, crs_of, system_of, through_qgis
from .copies import chosen_in


@dataclass(frozen=True)
class Detour:
    """A third CRS that the fitted CRS reaches otherwise than its reference does."""

    third: QgsCoordinateReferenceSystem
    difference: float  # m
    chosen: bool  # the user has chosen the operation between the reference and the third

    def note(self, name: str, fit: Fit) -> Note:
        if self.chosen:
            text = tr(
                "The operation that you chose between {reference} and {third} does not apply to {name}, so there its "
                "layers lie {difference} from those in {reference}. Choose the same datum shift for {name} too "
                "(Project Properties, Transformations), or work in {reference}."
            )
        else:
            text = tr(
                "In {third}, layers in {name} lie {difference} from those in {reference}, since PROJ takes another "
                "way for them. Work in {reference}, and reproject to it first."
            )
        values = {"reference": fit.reference.label, "third": system_of(self.third).label}
        return Note("third_crs", text.format(name=quoted(name), difference=length(self.difference), **values), True)


def verify(fit: Fit, local: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> float:
    """Send the common points and the area's outline through QGIS, both ways. Gives the largest difference."""
    points, reference = _samples(fit, 2000), crs_of(fit.reference)
    moved = fit.to_local(points)
    returned = fit.to_reference(moved)
    there, back = through_qgis(reference, local, context, points), through_qgis(local, reference, context, moved)
    if not fit.local.known:  # a plane CRS promises nothing about heights
        there[:, 2] = moved[:, 2]
        back[:, 2] = back[:, 2] if fit.reference.kind is Kind.GEOCENTRIC else returned[:, 2]
    difference = float(max(fit.local.distances(there, moved).max(), fit.reference.distances(back, returned).max()))
    if not difference <= CRS_LIMIT:
        text = tr(
            "The registration was undone: QGIS moved the common points up to {difference} away from the fit, and "
            "the limit is {limit}. Look for a coordinate operation that overrides it (Project Properties, "
            "Transformations)."
        )
        raise DatumFitError(text.format(difference=length(difference), limit=length(CRS_LIMIT)))
    return difference


def common_crss(fit: Fit) -> list[QgsCoordinateReferenceSystem]:
    """Those that anyone meets: WGS 84, web maps, and the site's UTM zone."""
    longitude, latitude, _ = fit.reference.ellipsoid.centre(fit.reference.to_geographic.apply(fit.area.ring))
    zone = (32601 if latitude >= 0 else 32701) + int((longitude + 180) % 360 // 6)
    return [crs_called(f"EPSG:{code}") for code in (4326, 3857, zone)]


def partners(fit: Fit, context: QgsCoordinateTransformContext) -> list[QgsCoordinateReferenceSystem]:
    """The CRSs to which the user has chosen an operation from the fit's reference."""
    ends = (end.crs for chosen in chosen_in(context) for end in (chosen.source, chosen.target))
    return [crs for crs in ends if context.hasTransform(crs_of(fit.reference), crs)]


def detours(
    fit: Fit,
    local: QgsCoordinateReferenceSystem,
    thirds: Iterable[QgsCoordinateReferenceSystem],
    context: QgsCoordinateTransformContext,
) -> list[Detour]:
    points, reference, found = _samples(fit, 20), crs_of(fit.reference), []
    moved = fit.to_local(points)
    for wkt, third in {wkt2(crs): crs for crs in thirds if crs.isValid() and crs != reference}.items():
        try:
            system = None if is_fitted(wkt) else system_of(third)
        except DatumFitError:  # it is not tied to the earth
            system = None
        if system is None:
            continue
        expected, actual = through_qgis(reference, third, context, points), through_qgis(local, third, context, moved)
        reached = np.isfinite(expected).all(axis=1)
        flat = [1, 1, system.kind is Kind.GEOCENTRIC]
        with np.errstate(invalid="ignore"):
            difference = float(system.distances(actual[reached] * flat, expected[reached] * flat).max(initial=0))
        if difference > CRS_LIMIT:
            found.append(Detour(third, difference, context.hasTransform(reference, third)))
    return found


def _samples(fit: Fit, most: int) -> Array:
    used, ring = fit.points.reference[fit.points.used], fit.area.ring
    return np.vstack([used[thinned(len(used), most)], ring[thinned(len(ring), most // 5)]])
