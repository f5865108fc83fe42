"""From what any file holds to points with east first, and a last check of them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

import numpy as np

from ..basics.arrays import Array, as_points
from ..basics.errors import DatumFitError, line_error
from ..basics.text import Note, listed, quoted, tr
from ..basics.units import FOOT, US_SURVEY_FOOT
from ..coordinates.systems import Kind, System, on_earth
from ..lists.crs_checks import assumed, axis_name, guess_north_first, is_inside, misplaced, without_prefix
from ..lists.listing import Coordinates, Listing
from ..lists.shapes import HIGHEST, handedness, is_geocentric, is_series, strays

_UNITS = {"m": 1.0, "mm": 0.001, "cm": 0.01, "km": 1000.0, "international ft": FOOT, "US survey ft": US_SURVEY_FOOT}


@dataclass(frozen=True, eq=False)
class PointList:
    ids: list[str]
    points: Array  # (n, 2 or 3), east first; NaN for a missing height
    system: System | None
    notes: list[Note]
    attributes: dict[str, list[str]] = field(default_factory=dict)
    source_points: Array | None = None  # the local ones, where the list holds both systems


def placed(listing: Listing, system: System | None, north_first: bool | None) -> PointList:
    """``system`` and ``north_first`` are what the user says."""
    notes, stated = list(listing.notes), _stated(listing.crs)
    if system and stated and system.code and stated.code and system.code != stated.code:
        text = tr("The file names {stated} as its CRS, but {crs} was chosen and is used.")
        notes.append(Note("other_crs", text.format(stated=stated.label, crs=system.label), warning=True))
    system = system or stated
    main, *rest = _reference_first(listing.systems, system, notes)
    main, rest = _in_unit(main, system, notes), [_in_unit(one, None, notes) for one in rest]
    points = _in_system(listing, main, system, north_first, notes)
    north_leads = np.array_equal(points[:, 1], main.values[:, int(main.turned)])
    local = _local(rest[0], points, north_leads, north_first, notes) if rest else None
    for given, values in zip((main, *rest), (points, local)):
        notes += _oddities(listing, given, points if values is None else values)
    if len(listing.ids) > 1 and len(set(listing.ids)) == 1:
        text = tr("Every point has the id {id}, so that column is rather a code. Name the columns.")
        notes.append(Note("same_ids", text.format(id=quoted(listing.ids[0])), warning=True))
    return PointList(
        listing.ids, _trimmed(points), system, notes, listing.attributes, None if local is None else _trimmed(local)
    )


def _stated(crs: str) -> System | None:
    try:
        return System.from_crs(crs) if crs else None
    except DatumFitError:  # such as the code 0, for a local grid
        return None


def _trimmed(points: Array) -> Array:
    return points[:, :2] if np.isnan(points[:, 2]).all() else points


def _reference_first(systems: list[Coordinates], system: System | None, notes: list[Note]) -> list[Coordinates]:
    if len(systems) == 1:
        return systems
    sizes = [float(np.abs(one.values[:, :2]).max()) for one in systems]
    named = set(re.findall(r"[a-z]{2,}\d+", re.sub(r"[ _](?=\d)", "", system.name.casefold() if system else "")))
    clues = (
        [any(word in re.sub(r"[ _]", "", one.label.casefold()) for word in named) for one in systems],
        [(one.side == "reference") - (one.side == "local") for one in systems],
        [bool(system and is_inside(one.values, system)) for one in systems],
        [min(sizes) > 180 and size > 10 * min(sizes) for size in sizes],
    )
    clue = next((clue for clue in clues if clue[0] != clue[1]), None)
    # A link table, which has no headings, leads from the local system to the reference one.
    ordered = systems[::-1] if (clue[1] > clue[0] if clue else systems[0].guessed) else systems
    text = tr("The list holds two systems. The reference one begins at {reference}, and the local one at {local}.")
    text = text.format(reference=ordered[0].label, local=ordered[1].label)
    notes.append(Note("two_systems", text if clue else f"{text} {tr('If that is wrong, name the columns.')}", not clue))
    return ordered


def _in_unit(given: Coordinates, system: System | None, notes: list[Note]) -> Coordinates:
    """In the CRS's units. A local grid keeps its numbers, which are those of its drawings."""
    unit, size, factors = given.unit, _UNITS.get(given.unit, FOOT), np.ones(3)
    if unit and system and system.kind is not Kind.GEOGRAPHIC:
        if unit not in _UNITS and not np.isclose(system.unit, FOOT, rtol=1e-5):
            text = tr("The file is in feet, without saying which, and {crs} is not. Choose the CRS in feet.")
            raise DatumFitError(text.format(crs=system.label))
        factors[:2] = size / system.unit if unit in _UNITS else 1
    elif unit not in ("", "m") and not system:
        text = tr(
            "The file's unit is {unit}, and its numbers were kept. Set the unit of the local coordinates in the fit."
        )
        notes.append(Note("unit", text.format(unit=unit), warning=True))
    if given.height_unit and (system or given.height_unit != unit):
        factors[2] = _UNITS.get(given.height_unit, FOOT) / ((system and system.height_unit) or 1.0)
    changed = np.abs(factors - 1) > 1e-12
    if system and changed[0]:
        text = tr("The file's unit is {unit}. The coordinates were converted to that of {crs}.")
        notes.append(Note("unit", text.format(unit=unit, crs=system.label)))
    if changed[2] and np.isfinite(given.values[:, 2]).any():
        text = tr("The heights are in {unit}, and were converted to metres, or to the CRS's unit of height.")
        notes.append(Note("height_unit", text.format(unit=given.height_unit)))
    return replace(given, values=given.values * np.where(changed, factors, 1))


def _in_system(
    listing: Listing, given: Coordinates, system: System | None, north_first: bool | None, notes: list[Note]
) -> Array:
    points = given.values
    if is_geocentric(points) or (system and system.kind is Kind.GEOCENTRIC):
        return _geocentric(points, system, notes)
    if system and system.kind is not Kind.GEOGRAPHIC and given.angles:
        cause = tr("the coordinates are angles, but {crs} is not geographic. Choose the geographic CRS.")
        raise line_error(listing.lines[0], cause.format(crs=system.label))
    north_first = north_first if given.north_first is None else given.north_first
    if north_first is None:
        north_first, note = guess_north_first(given, system)
        notes.append(note)
    points = points[:, [1, 0, 2]] if north_first else points
    if not system:
        return points
    points, said = without_prefix(points, system)
    doubt, lost = misplaced(points, system), ~on_earth(system.to_geographic.apply(as_points(points[:, :2])))
    if lost.any():
        cause = tr("this point is not on the earth in {crs}. Check the CRS, the axis order and the numbers.")
        raise line_error(listing.lines[int(np.argmax(lost))], f"{cause.format(crs=system.label)} {doubt}".strip())
    notes += [*said, *[Note("outside_crs", doubt, warning=True)] * bool(doubt)]
    return points


def _geocentric(points: Array, system: System | None, notes: list[Note]) -> Array:
    if not is_geocentric(points) or np.isnan(points).any():
        raise DatumFitError(
            tr("Geocentric points need X, Y and Z that lie on the earth. Check the CRS and the columns.")
        )
    notes.append(Note("geocentric", tr("The coordinates were read as geocentric X, Y and Z.")))
    if not system or system.kind is Kind.GEOCENTRIC:
        return points
    notes.append(Note("converted", tr("They were converted to {crs}, on its own datum.").format(crs=system.label)))
    return system.to_geographic.inverse().apply(system.ellipsoid.to_geographic(points))


def _local(
    given: Coordinates, reference: Array, north_leads: bool, north_first: bool | None, notes: list[Note]
) -> Array:
    """With east first. Where nothing says which that is, the points must not be the reference ones' mirror image.

    Failing that, they are taken to stand in the same order. ``north_leads`` tells that of the reference ones.
    """
    north_first = north_first if given.north_first is None else given.north_first
    if is_geocentric(given.values):
        return given.values
    if north_first is None and (hand := handedness(given.values, reference)):
        text = tr("In the local system {column} was taken as {axis}, since the points would otherwise be mirrored.")
        north_first = hand < 0
        notes.append(Note("axis_order", text.format(column=given.label, axis=axis_name(north_first))))
    elif north_first is None:
        north_first = north_leads != given.turned
        notes.append(assumed(given, north_first))
    return given.values[:, [1, 0, 2]] if north_first else given.values


def _oddities(listing: Listing, given: Coordinates, points: Array) -> list[Note]:
    notes = []
    if any(map(is_series, points[:, :2].T)):
        text = tr("One coordinate is the same in all rows, or only counts them. Check the file, or name the columns.")
        if given.guessed:
            raise DatumFitError(text)
        notes.append(Note("series", text, warning=True))
    if is_geocentric(points):
        return notes
    heights = points[np.isfinite(points[:, 2]), 2]
    if len(heights) and np.median(np.abs(heights)) > HIGHEST / (FOOT if "ft" in given.unit else 1):
        text = tr("The heights are about {height:.0f}. If that column is a coordinate or a code, name the columns.")
        notes.append(Note("large_heights", text.format(height=np.median(heights)), warning=True))
    if len(far := strays(points)):
        turned = points.copy()
        turned[far, :2] = points[far, 1::-1]
        text = tr("These points lie far from all others: {ids} (the first on line {line}).")
        cause = (
            tr("Look for a wrong digit, or another system.")
            if len(strays(turned))
            else tr("Their east and north seem to be exchanged.")
        )
        text = text.format(ids=listed([listing.ids[at] for at in far]), line=listing.lines[far[0]])
        notes.append(Note("far_points", f"{text} {cause}", warning=True))
    return notes
