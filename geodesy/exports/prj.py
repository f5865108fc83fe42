"""A .prj that shapefiles and ArcGIS keep: a plain projected CRS in ESRI's WKT.

ESRI's WKT has no plane step, but an oblique Mercator has a rotation, a scale and a shift of its own.
Its central line is placed where the grid's scale is least.
"""

from __future__ import annotations

import cmath
import json
import math

import numpy as np

from ..basics.arrays import Array, best_factor, to_complex
from ..basics.errors import DatumFitError
from ..basics.files import slug
from ..basics.text import tr
from ..basics.units import EARTH_RADIUS
from ..coordinates import pipelines, proj
from ..coordinates.proj import Json
from ..results.against_proj import crs_difference
from ..results.result import Fit
from .base import Export, if_useful
from .crs import conversion, local_crs_wkt, projected

_STEPS = np.array([100.0, 0.01])  # of the numerical derivatives: metres across the line, and degrees of azimuth


def prj_export(fit: Fit) -> Export:
    title = tr(".prj for shapefiles and ArcGIS")
    if fit.local.known or not fit.reference.known:
        return Export("prj", title, remark=tr("A .prj describes a grid, and cannot hold a shift between two CRSs."))
    try:
        exact = local_crs_wkt(fit, slug(fit.name))
        plain = exact.startswith("PROJCRS")
        text = proj.esri_wkt(exact if plain else json.dumps(_ObliqueMercator(fit).best()))
        difference = crs_difference(fit, text)
    except DatumFitError as error:
        return Export("prj", title, remark=str(error))
    remark = "" if plain else tr("It is the best-fitting oblique Mercator. It has not been tried in ArcGIS.")
    why = tr("No plain projection can follow a mirrored, sheared or corrected grid.")
    return if_useful(fit, Export("prj", title, ".prj", text, difference, remark), why)


class _ObliqueMercator:
    """For each central line the rest is a plane Helmert, so only the line's offset and azimuth are searched for."""

    def __init__(self, fit: Fit) -> None:
        self.fit, samples = fit, fit.area.samples()
        self.geographic = fit.reference.to_geographic.apply(samples)
        self.target = to_complex(fit.to_local(samples)) * fit.local.unit
        self.centre = fit.reference.ellipsoid.centre(self.geographic)

    def best(self) -> Json:
        line = min((self._improved(np.array([0.0, azimuth])) for azimuth in (0.01, 45, 89.9, -45)), key=self._cost)
        longitude, latitude, azimuth = self._placed(line)
        source = self._projected(line)
        factor = best_factor(source, self.target)
        shift = complex(np.mean(self.target - factor * source))
        parameters = [
            ("Latitude of projection centre", 8811, latitude, "degree"),
            ("Longitude of projection centre", 8812, longitude - self.fit.reference.prime_meridian, "degree"),
            ("Azimuth of initial line", 8813, azimuth, "degree"),
            ("Angle from Rectified to Skew Grid", 8814, math.degrees(cmath.phase(factor)), "degree"),
            ("Scale factor on initial line", 8815, abs(factor), "unity"),
            ("Easting at projection centre", 8816, shift.imag, "metre"),
            ("Northing at projection centre", 8817, shift.real, "metre"),
        ]
        method = conversion(("Hotine Oblique Mercator (variant B)", 9815), parameters)
        return projected(self.fit.reference, method, self.fit.local.unit, slug(self.fit.name))

    def _improved(self, line: Array) -> Array:
        for _ in range(12):
            misfit = self._misfit(line)
            slopes = np.column_stack([self._misfit(line + step) - misfit for step in np.diag(_STEPS)])
            step = -np.linalg.lstsq(slopes, misfit, rcond=1e-6)[0] * _STEPS
            step = step / max(1, abs(step[0]) / 500_000, abs(step[1]) / 20)
            trials = [line + step * share for share in (1, 0.25)] + [line + step * [1, 0]]
            better = min(trials, key=self._cost)
            if not self._cost(better) < 0.999 * misfit @ misfit:
                break
            line = better
        return line

    def _cost(self, line: Array) -> float:
        return float(np.sum(self._misfit(line) ** 2))

    def _misfit(self, line: Array) -> Array:
        source = self._projected(line)
        source = source - source.mean()
        misfit = best_factor(source, self.target) * source - (self.target - self.target.mean())
        return np.concatenate([misfit.real, misfit.imag])

    def _projected(self, line: Array) -> Array:
        longitude, latitude, azimuth = self._placed(line)
        step = pipelines.step("omerc", lonc=longitude, lat_0=latitude, alpha=azimuth, gamma=0)
        pipeline = pipelines.joined([pipelines.TO_RADIANS, f"{step} {self.fit.reference.ellipsoid.proj()}"])
        return to_complex(np.nan_to_num(proj.run(pipeline, self.geographic), posinf=0))

    def _placed(self, line: Array) -> tuple[float, float, float]:
        """The projection's centre and azimuth, rounded so that PROJ will not round them."""
        across, azimuth = np.degrees(line[0] / EARTH_RADIUS), math.radians(line[1])
        latitude = float(np.clip(self.centre[1] - across * math.sin(azimuth), -89, 89))
        longitude = self.centre[0] + across * math.cos(azimuth) / math.cos(math.radians(latitude))
        within = round(float(line[1] + 90) % 180 - 90, 7)
        return (
            round(float(longitude + 180) % 360 - 180, 7),
            round(latitude, 7),
            float(np.clip(within or 1e-4, -89.999, 89.999)),
        )
