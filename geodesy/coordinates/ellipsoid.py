"""Ellipsoids, and geocentric and topocentric coordinates (Reit 2010, §2.1 and §5.2)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import tr


@dataclass(frozen=True)
class Ellipsoid:
    semimajor_axis: float  # m
    inverse_flattening: float  # 0 for a sphere

    def __post_init__(self) -> None:
        if not 1e3 < self.semimajor_axis < 1e9 or not (self.inverse_flattening == 0 or self.inverse_flattening > 50):
            raise DatumFitError(
                tr("An axis of {axis} m and a flattening of 1/{flattening} do not describe the earth.").format(
                    axis=self.semimajor_axis, flattening=self.inverse_flattening
                )
            )

    @property
    def flattening(self) -> float:
        return 1 / self.inverse_flattening if self.inverse_flattening else 0.0

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    def proj(self) -> str:
        if not self.inverse_flattening:
            return f"+R={float(self.semimajor_axis)!r}"
        return f"+a={float(self.semimajor_axis)!r} +rf={float(self.inverse_flattening)!r}"

    def to_geocentric(self, geographic: Array) -> Array:
        """X, Y, Z from longitude and latitude in degrees and height in metres (eq. 2-1)."""
        longitude, latitude = np.radians(geographic[..., 0]), np.radians(geographic[..., 1])
        height = geographic[..., 2]
        normal = self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * np.sin(latitude) ** 2)
        from_axis = (normal + height) * np.cos(latitude)
        z = (normal * (1 - self.eccentricity_squared) + height) * np.sin(latitude)
        return np.stack([from_axis * np.cos(longitude), from_axis * np.sin(longitude), z], axis=-1)

    def to_geographic(self, geocentric: Array) -> Array:
        """The inverse of ``to_geocentric``, by three rounds of Bowring's (1976) formula."""
        x, y, z = geocentric[..., 0], geocentric[..., 1], geocentric[..., 2]
        axis, squared, ratio = self.semimajor_axis, self.eccentricity_squared, 1 - self.flattening
        from_axis = np.hypot(x, y)
        reduced = np.arctan2(z, ratio * from_axis)
        for _ in range(3):
            latitude = np.arctan2(
                z + squared / ratio * axis * np.sin(reduced) ** 3, from_axis - squared * axis * np.cos(reduced) ** 3
            )
            sine, cosine = np.sin(latitude), np.cos(latitude)
            reduced = np.arctan2(ratio * sine, cosine)
        height = from_axis * cosine + z * sine - axis * np.sqrt(1 - squared * sine**2)
        return np.stack([np.degrees(np.arctan2(y, x)), np.degrees(latitude), height], axis=-1)

    def centre(self, geographic: Array) -> Array:
        """The points' Cartesian barycentre, dropped to the ellipsoid: Reit's topocentre."""
        return self.to_geographic(self.to_geocentric(geographic).mean(axis=0)) * [1, 1, 0]


GRS80 = Ellipsoid(6378137.0, 298.257222101)


def local_axes(geographic: Array) -> Array:
    """The unit vectors east, north and up at each point, as the rows of a matrix (eq. 5-2)."""
    longitude, latitude = np.radians(geographic[..., 0]), np.radians(geographic[..., 1])
    sin_lon, cos_lon, sin_lat, cos_lat = np.sin(longitude), np.cos(longitude), np.sin(latitude), np.cos(latitude)
    east = np.stack([-sin_lon, cos_lon, np.zeros_like(sin_lon)], axis=-1)
    north = np.stack([-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat], axis=-1)
    up = np.stack([cos_lat * cos_lon, cos_lat * sin_lon, sin_lat], axis=-1)
    return np.stack([east, north, up], axis=-2)


def wrapped(longitude: Array, centre: float = 0.0) -> Array:
    """``longitude`` moved by whole turns to within 180° of ``centre``."""
    return longitude - 360 * np.round((longitude - centre) / 360)
