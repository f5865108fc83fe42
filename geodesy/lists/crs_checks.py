"""Setting a list's coordinates against its CRS: the axis order, a zone prefix, and why they may lie outside it."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Array, as_points, thinned
from ..basics.text import Note, tr
from ..basics.units import FOOT
from ..coordinates.systems import Kind, System
from .listing import Coordinates

_NEAR, _FAR, _FAR_FOR_UTM = 1.0, 2.0, 5.0  # degrees outside the area of use; whole countries use one UTM zone
_MILLION = 1e6  # m; a zone prefix counts these


def lies_in(points: Array, system: System) -> bool:
    return _outside(points, system) < _NEAR


def is_inside(points: Array, system: System) -> bool:
    """In either order."""
    return lies_in(points, system) or lies_in(points[:, 1::-1], system)


def guess_north_first(given: Coordinates, system: System | None) -> tuple[bool, Note]:
    """By the CRS's area of use if that decides it, and else by habit."""
    plane = given.values[:, :2]
    if system:
        plain, swapped = (_outside(_in_own_zone(one, system), system) for one in (plane, plane[:, ::-1]))
        if min(plain, swapped) < _NEAR < max(plain, swapped) or 3 * min(plain, swapped) < 3 * _FAR_FOR_UTM < max(
            plain, swapped
        ):
            text = tr("{column} was assumed to be {axis}, since only then do the points lie in the area of {crs}.")
            text = text.format(column=given.label, axis=axis_name(swapped < plain), crs=system.label)
            return swapped < plain, Note("axis_order", text[0].upper() + text[1:])
    first, second = np.median(plane, axis=0)
    national = bool(4e6 < first < 1e7 and 0 < second < 2.6e6)  # as in grids of the northern hemisphere
    reverse = bool(4e6 < second < 1e7 and 0 < first < 2.6e6)
    north_first = national or (bool(given.habit) and not reverse)
    if given.habit and north_first:
        return True, Note("axis_order", tr("North was taken to be first, as is usual in this format."))
    return north_first, assumed(given, north_first)


def assumed(given: Coordinates, north_first: bool) -> Note:
    text = tr(
        "The list does not say which coordinate is east, so {column} was assumed to be {axis}. Nordic, German and many "
        "American lists put north first. If the guess is wrong, set the axis order."
    )
    return Note("axis_order", text.format(column=given.label, axis=axis_name(north_first)), True)


def axis_name(north: bool) -> str:
    return tr("north") if north else tr("east")


def without_prefix(points: Array, system: System) -> tuple[Array, list[Note]]:
    """Take off the number of the CRS's own zone, where the eastings begin with it and the CRS's do not."""
    numbers, own = _zone(system)
    prefix = int(np.median(points[:, 0]) // _MILLION)
    if own or not prefix or prefix not in numbers:
        return points, []
    result = points.copy()
    result[points[:, 0] // _MILLION == prefix, 0] -= prefix * _MILLION
    text = tr("The eastings begin with the zone number {zone}, which {crs} does not use. It was taken off.")
    return result, [Note("zone_prefix", text.format(zone=prefix, crs=system.label))]


def misplaced(points: Array, system: System) -> str:
    """Why the points do not seem to be in ``system``; nothing where they do."""
    plane, (numbers, own), outside = points[:, :2], _zone(system), _outside(points, system)
    far = _FAR_FOR_UTM if _is_utm(system) else _FAR
    others = sorted(set((plane[:, 0] // _MILLION).astype(int).tolist()) - {own})
    zoned = bool(numbers and others and others[0] >= 0) and (own in numbers or (not own and outside > _NEAR))
    if outside > _NEAR and _outside(plane[:, ::-1], system) < _NEAR:
        cause = tr("They would fit with east and north exchanged. Check the axis order and the headings.")
    elif outside > _NEAR and system.kind is Kind.PROJECTED and np.abs(plane).max() <= 180:
        cause = tr("They look like degrees. Choose the geographic CRS.")
    elif zoned and _outside(_in_own_zone(plane, system), system) < _NEAR:
        cause = tr("Eastings that begin with {zone} belong to zone {zone}. Choose the CRS of that zone.")
        cause = cause.format(zone=others[-1]) if others[-1] else tr("The eastings lack the zone number. Add it.")
    elif outside > _NEAR and is_inside(-plane, system):
        cause = tr("They would fit with the opposite signs. Choose the CRS that counts west and south, or change them.")
        cause += f" {tr('East and north must then be exchanged too.')}" * (_outside(-plane, system) > _NEAR)
    elif outside > far and any(_outside(plane * factor, system) < _NEAR for factor in (FOOT, 1 / FOOT, 0.001)):
        cause = tr("They would fit in another unit. Choose the CRS that has the list's unit.")
    elif outside > far:
        cause = tr("Check the CRS; for a local grid, leave it empty.")
    else:
        return ""
    return f"{tr('Points of the list lie outside the area of {crs}.').format(crs=system.label)} {cause}"


def _outside(points: Array, system: System) -> float:
    return system.degrees_outside(as_points(points[thinned(len(points), 100), :2]))


def _in_own_zone(plane: Array, system: System) -> Array:
    numbers, own = _zone(system)
    return np.column_stack([plane[:, 0] % _MILLION + own * _MILLION, plane[:, 1]]) if numbers else plane


def _is_utm(system: System) -> bool:
    return any(one["value"] == 0.9996 for one in system.horizontal.get("conversion", {}).get("parameters", ()))


def _zone(system: System) -> tuple[set[int], int]:
    """The numbers that a UTM or Gauss-Krüger zone may have, and the prefix of its eastings."""
    conversion = system.horizontal.get("conversion", {})
    values = {one["name"]: one["value"] for one in conversion.get("parameters", ())}
    if conversion.get("method", {}).get("name") != "Transverse Mercator" or system.unit != 1:
        return set(), 0
    meridian, (own, rest) = (
        values.get("Longitude of natural origin", 0),
        divmod(values.get("False easting", 0), _MILLION),
    )
    numbers = (
        [(meridian + 183) / 6] if _is_utm(system) else [meridian / 3, (meridian + 3) / 6, meridian, (meridian - 18) / 3]
    )
    return {int(number) for number in numbers if number > 0 and not number % 1 and rest == _MILLION / 2}, int(own)
