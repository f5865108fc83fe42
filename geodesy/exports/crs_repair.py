"""Mending a CRS that the first release made, from its text alone.

Such a CRS has no area of use, so PROJ may take another datum shift for it than for its reference.
Its ellipsoid has no id, so QGIS cannot measure in it. On a reference in feet, PROJ 9.6 misreads it.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..basics.errors import DatumFitError
from ..basics.text import quoted, tr
from ..coordinates import proj
from ..coordinates.definitions import MARK, is_fitted
from ..coordinates.systems import System, wkt_of
from .crs import METHOD_PREFIX, PLACEHOLDER, base_of, geographic_base, named, pipeline_method, tied, usage_of

_ELLIPSOID_ID = re.compile(r'ELLIPSOID\["[^"]*",[^\[\]]*LENGTHUNIT\[[^\[\]]*\],ID\[')


@dataclass(frozen=True)
class Repaired:
    wkt: str
    reference: System  # whose area of use it was given


def is_faulty(wkt: str) -> bool:
    """Whether this is a CRS of the first release that can be mended."""
    if not is_fitted(wkt) or "BBOX[" in wkt or _ELLIPSOID_ID.search(wkt):
        return False
    try:
        return "id" in _ellipsoid(geographic_base(System.from_crs(wkt)))
    except DatumFitError:  # edited beyond recognition
        return False


def is_misread(wkt: str) -> bool:
    """Whether this CRS lands in the wrong place, by many kilometres, on some versions of PROJ."""
    base, derived, _ = wkt.partition("DERIVINGCONVERSION[")
    units = re.findall(r'PARAMETER\[[^\[\]]*LENGTHUNIT\["[^"]*",([\d.]+)', base)
    return bool(derived) and is_faulty(wkt) and METHOD_PREFIX not in wkt and any(float(unit) != 1 for unit in units)


def repaired(wkt: str, name: str, likely: Sequence[System] = ()) -> Repaired:
    """The same fit as today's release defines it. ``likely`` are CRSs that it may have been fitted to, best first."""
    old = System.from_crs(wkt)
    reference, crs = _reference(old, name, likely), old.horizontal
    new = {**crs, "name": PLACEHOLDER, **usage_of(reference)}
    if crs["type"] == "ProjectedCRS":
        new["base_crs"] = geographic_base(old)
    else:
        new["base_crs"] = base_of(old, crs["base_crs"]["conversion"])
        method = crs["conversion"]["method"]["name"]
        if method.startswith(METHOD_PREFIX):
            new["conversion"] = pipeline_method(method.removeprefix(METHOD_PREFIX))
    return Repaired(named(wkt_of(tied(new, old)), name), reference)


def _reference(old: System, name: str, likely: Sequence[System]) -> System:
    """A plane fit still holds its reference's projection. A projection fit holds only the datum."""
    on_datum = [system for system in likely if system.known and system.bounds and system.same_datum(old)]
    base = old.horizontal["base_crs"]
    if base.get("conversion", {}).get("name", MARK) != MARK:
        listed = [System.from_crs(code) for code in proj.similar_crss(wkt_of(_in_its_own_unit(base)))]
        listed.sort(key=lambda system: not system.officially_north_first)  # an east-first twin is the later, rarer one
        for system in (*on_datum, *listed):
            projection = system.horizontal.get("conversion", {}).get("name", "")
            if _folded(projection) == _folded(base["conversion"]["name"]) and system.same_datum(old):
                return system
    if on_datum:
        return on_datum[0]
    if proj.count_shifts(wkt_of(old.geographic)) > 1:
        text = tr(
            "{name} does not record which CRS it was fitted to, and on {datum} that decides the datum shift. Run "
            "this again with that reference CRS, or register its transformation file again."
        )
        raise DatumFitError(text.format(name=quoted(name), datum=old.geographic["name"]))
    geographic = wkt_of(old.geographic)
    return System.from_crs(next(iter(proj.similar_crss(geographic)), geographic))


def _in_its_own_unit(base: proj.Json) -> proj.Json:
    """With the unit of its false easting on its axes, as the registry has it."""
    units = (parameter.get("unit") for parameter in base["conversion"].get("parameters", ()))
    unit = next((unit for unit in units if isinstance(unit, dict) and unit["type"] == "LinearUnit"), "metre")
    axes = [{**axis, "unit": unit} for axis in base["coordinate_system"]["axis"]]
    return {**base, "coordinate_system": {"subtype": "Cartesian", "axis": axes}}


def _ellipsoid(geographic: proj.Json) -> proj.Json:
    return dict((geographic.get("datum") or geographic["datum_ensemble"])["ellipsoid"])


def _folded(name: str) -> str:
    return name.lower().replace("feet", "foot")  # the registry changed its spelling
