"""What the coordinates of a layer mean: a known CRS, or a bare grid."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ..basics.arrays import Array, horizontal
from ..basics.errors import DatumFitError
from ..basics.text import quoted, tr
from ..basics.units import DEGREE
from . import proj
from .definitions import corrections_in
from .ellipsoid import Ellipsoid, local_axes, wrapped
from .proj import Json
from .steps import Affine, Conversion, Geocentric
from .transformation import Transformation


class Kind(Enum):
    GEOGRAPHIC = "geographic"
    PROJECTED = "projected"
    GEOCENTRIC = "geocentric"
    GRID = "grid"  # plane or Cartesian coordinates with no known tie to the earth


_KINDS = {"ProjectedCRS": Kind.PROJECTED, "DerivedProjectedCRS": Kind.PROJECTED, "GeographicCRS": Kind.GEOGRAPHIC}


@dataclass(frozen=True)
class System:
    """Make one with ``from_crs`` or ``grid``."""

    name: str
    kind: Kind
    unit: float  # metres, or degrees where geographic, in one unit of the coordinates
    wkt: str = ""
    code: str = ""  # such as EPSG:3006, where the CRS has one
    north_first: bool = False  # the layer has north in x and east in y, against the habit of GIS

    @classmethod
    def grid(cls, unit: float = 1.0, *, north_first: bool = False) -> System:
        """Raw coordinates whose unit is ``unit`` metres."""
        return cls("", Kind.GRID, unit, north_first=north_first)

    @classmethod
    def from_crs(cls, crs: str, *, north_first: bool = False) -> System:
        """A CRS given as WKT or as an id.

        >>> System.from_crs("EPSG:3006").name
        'SWEREF99 TM'
        """
        return replace(_parsed(crs), north_first=north_first)

    @property
    def known(self) -> bool:
        return self.kind is not Kind.GRID

    @property
    def label(self) -> str:
        if not self.known:
            return self.name or tr("local grid")
        return f"{self.name} ({self.code})" if self.code else self.name

    @cached_property
    def definition(self) -> Json:
        """The whole CRS as PROJJSON. Do not change it."""
        return proj.describe(self.wkt)[0]

    @property
    def horizontal(self) -> Json:
        """The CRS without its vertical part and its tie to WGS 84."""
        return _horizontal(self.definition)

    @cached_property
    def geographic(self) -> Json:
        """Latitude and longitude in degrees on this system's datum."""
        base = self.horizontal
        while "base_crs" in base:
            base = base["base_crs"]
        axes = [
            {"name": "Geodetic latitude", "abbreviation": "Lat", "direction": "north", "unit": "degree"},
            {"name": "Geodetic longitude", "abbreviation": "Lon", "direction": "east", "unit": "degree"},
        ]
        keys = ["name", "datum", "datum_ensemble"]
        if [axis["unit"] for axis in base["coordinate_system"]["axis"]] == ["degree", "degree"]:
            keys.append("id")
        kept = {key: base[key] for key in keys if key in base}
        return {"type": "GeographicCRS", **kept, "coordinate_system": {"subtype": "ellipsoidal", "axis": axes}}

    @cached_property
    def ellipsoid(self) -> Ellipsoid:
        shape = self._datum["ellipsoid"]
        if "radius" in shape:
            return Ellipsoid(_measure(shape["radius"]), 0.0)
        axis = _measure(shape["semi_major_axis"])
        if "inverse_flattening" in shape:
            return Ellipsoid(axis, float(shape["inverse_flattening"]))
        squeeze = axis - _measure(shape["semi_minor_axis"])
        return Ellipsoid(axis, axis / squeeze if squeeze else 0.0)

    @property
    def prime_meridian(self) -> float:
        """Degrees east of Greenwich."""
        return _measure(self._datum.get("prime_meridian", {}).get("longitude", 0.0))

    @property
    def height_unit(self) -> float | None:
        """Metres in one unit of height, or None where the CRS does not say."""
        parts = self.definition.get("components", [self.definition]) if self.known else []
        axes = [axis for part in parts for axis in part.get("source_crs", part)["coordinate_system"]["axis"]]
        return next((_size(axis["unit"]) for axis in axes if axis["direction"] == "up"), None)

    @property
    def heights_above_sea(self) -> bool:
        return self.known and self.definition["type"] == "CompoundCRS"

    @property
    def bounds(self) -> tuple[float, ...] | None:
        """West, south, east and north of the CRS's area of use, in degrees."""
        usages = (usage for crs in (self.definition, self.horizontal) for usage in crs.get("usages", [crs]))
        box = next((usage["bbox"] for usage in usages if "bbox" in usage), None)
        sides = ("west_longitude", "south_latitude", "east_longitude", "north_latitude")
        return tuple(float(box[side]) for side in sides) if box else None

    @property
    def officially_north_first(self) -> bool:
        """Whether the CRS's definition has north first. Layers in QGIS have east first all the same."""
        if not self.known:
            return False
        first, second = self.horizontal["coordinate_system"]["axis"][:2]
        polar = first["direction"] == second["direction"] and first["name"].lower().startswith("northing")
        return polar or (first["direction"], second["direction"]) == ("north", "east")

    def same_datum(self, other: System) -> bool:
        names = [system._datum["name"].removesuffix(" ensemble") for system in (self, other)]
        return names[0] == names[1] and self.ellipsoid == other.ellipsoid

    def to_metres(self) -> Transformation:
        """From plane coordinates as the layer has them to east and north in metres."""
        return Transformation.of(self._to_east_first, Affine(east_east=self.unit, north_north=self.unit))

    @cached_property
    def to_geographic(self) -> Transformation:
        """From the layer's coordinates to degrees from Greenwich and metres of height."""
        if corrections_in(self.wkt):
            text = tr(
                "{crs} is a corrected grid, which only its own fit can move. Reproject the layer to another CRS first."
            )
            raise DatumFitError(text.format(crs=quoted(self.name)))
        meridian = Affine(east=self.prime_meridian)
        if self.kind is Kind.GEOCENTRIC:
            metres = Affine(east_east=self.unit, north_north=self.unit, height_scale=self.unit)
            return Transformation.of(self._to_east_first, metres, Geocentric(self.ellipsoid).inverse(), meridian)
        heights = Affine(height_scale=self.height_unit or 1.0)
        if self.kind is Kind.GEOGRAPHIC and "base_crs" not in self.horizontal:
            degrees = Affine(east_east=self.unit, north_north=self.unit)
            return Transformation.of(self._to_east_first, heights, degrees, meridian)
        flat = {**self.horizontal, "coordinate_system": _two_axes(self.horizontal["coordinate_system"])}
        if len(self.horizontal["coordinate_system"]["axis"]) == 3:
            flat["base_crs"] = self.geographic
        conversion = Conversion(wkt_of(flat), wkt_of(self.geographic))
        return Transformation.of(self._to_east_first, heights, conversion, meridian)

    def holds(self, points: Array) -> bool:
        """Whether most of these coordinates are places on the earth in this CRS."""
        return self.known and bool(on_earth(self.to_geographic.apply(points)).mean() > 0.5)

    def degrees_outside(self, points: Array) -> float:
        """How far the points typically lie outside the CRS's area of use."""
        west, south, east, north = self.bounds or (-180, -90, 180, 90)
        geographic = self.to_geographic.apply(points)
        longitude, latitude = geographic[:, :2].T
        with np.errstate(invalid="ignore"):
            width = (east - west) % 360 or 360
            across = np.abs(wrapped(longitude - west - width / 2)) - width / 2
            away = np.maximum(across * np.cos(np.radians(latitude)), np.maximum(south - latitude, latitude - north))
        return float(np.median(np.where(on_earth(geographic), away, 360)))

    def distances(self, first: Array, second: Array) -> Array:
        """Metres between points (n, 3) that lie close together; infinite where one is not finite."""
        with np.errstate(all="ignore"):
            if self.kind is Kind.GEOGRAPHIC:
                ends = [self.ellipsoid.to_geocentric(self.to_geographic.apply(points)) for points in (first, second)]
                result = np.linalg.norm(ends[0] - ends[1], axis=1)
            else:
                result = np.hypot(horizontal(first - second) * self.unit, first[:, 2] - second[:, 2])
        return np.where(np.isfinite(result), result, np.inf)

    def ground_offsets(self, starts: Array, ends: Array) -> Array:
        """East and north (n, 2) in metres on the ellipsoid, whatever the map's scale, between near points (n, 3)."""
        with np.errstate(all="ignore"):
            if not self.known:
                return self.to_metres().apply(ends[:, :2]) - self.to_metres().apply(starts[:, :2])
            first, second = (self.to_geographic.apply(points) * [1, 1, 0] for points in (starts, ends))
            apart = self.ellipsoid.to_geocentric(second) - self.ellipsoid.to_geocentric(first)
            return np.einsum("nij,nj->ni", local_axes(first)[:, :2], apart)

    @property
    def _datum(self) -> Json:
        return dict(self.geographic.get("datum") or self.geographic["datum_ensemble"])

    @property
    def _to_east_first(self) -> Affine:
        return Affine(0, 0, 0, 1, 1, 0) if self.north_first else Affine()


def on_earth(geographic: Array) -> Array:
    return np.isfinite(geographic).all(axis=1) & (np.abs(geographic[:, 0]) <= 360) & (np.abs(geographic[:, 1]) <= 90)


def wkt_of(definition: Json) -> str:
    return proj.describe(json.dumps(definition))[1]


@lru_cache(maxsize=64)
def _parsed(crs: str) -> System:
    definition, wkt = proj.describe(crs)
    plain = _horizontal(definition)
    kind = _KINDS.get(plain["type"].replace("DerivedGeographic", "Geographic"))
    if plain["type"] == "GeodeticCRS" and plain["coordinate_system"]["subtype"] == "Cartesian":
        kind = Kind.GEOCENTRIC
    if kind is None:
        text = tr(
            "The CRS {name} is not tied to the earth. Assign the layer a geographic, projected or geocentric CRS."
        )
        raise DatumFitError(text.format(name=quoted(plain.get("name", ""))))
    code = definition.get("id", {})
    return System(
        name=definition.get("name") or plain["name"],
        kind=kind,
        unit=_size(plain["coordinate_system"]["axis"][0]["unit"]),
        wkt=wkt,
        code=f"{code['authority']}:{code['code']}" if code else "",
    )


def _horizontal(definition: Json) -> Json:
    while definition["type"] in ("BoundCRS", "CompoundCRS"):
        definition = definition["source_crs"] if "source_crs" in definition else definition["components"][0]
    return definition


def _two_axes(coordinate_system: Json) -> Json:
    return {"subtype": coordinate_system["subtype"], "axis": coordinate_system["axis"][:2]}


def _size(unit: Any) -> float:
    """A PROJJSON unit in metres or degrees."""
    if isinstance(unit, str):
        return 1.0
    size = float(unit["conversion_factor"]) / (DEGREE if unit["type"] == "AngularUnit" else 1.0)
    return 1.0 if math.isclose(size, 1.0, rel_tol=1e-12) else size


def _measure(value: Any) -> float:
    return float(value["value"]) * _size(value["unit"]) if isinstance(value, dict) else float(value)
