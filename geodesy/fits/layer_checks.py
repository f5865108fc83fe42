"""Mistakes in the layers that a fit would hide or garble, each named with its remedy.

Each check tries the remedy and sees whether the points then agree much better. Medians keep
blunders from deciding.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.arrays import Array, thinned, to_complex
from ..basics.errors import DatumFitError
from ..basics.text import Note, tr
from ..basics.units import FOOT, INCH
from ..coordinates import rotation
from ..coordinates.area import Sketch
from ..coordinates.systems import Kind, System
from ..models.base import Model
from ..pairing.points import CommonPoints

_SAMPLE = 60  # points, which give 1,770 pairs
_MAP_SCALE = 0.05  # more than any grid for surveying departs from the ground
_SAME_UNIT = 0.01  # the sketch's sphere, a map's scale and noise stay within this


def check_layers(points: CommonPoints, model: Model) -> list[Note]:
    """Raise for a mistake that makes the fit meaningless; return warnings for what only may be one."""
    reference, local = _sample(points)
    notes = []
    if points.reference_system.known:
        notes += _check_place(points.reference_system, reference, tr("reference"))
        points.reference_geographic  # noqa: B018  (raises for points that are not on the earth)
    if points.local_system.known:
        notes += _check_place(points.local_system, local, tr("local"))
        points.local_geographic  # noqa: B018
    if len(reference) < 2:
        return notes
    for wrong, role in zip(tagged_as_degrees(points), (tr("reference"), tr("local"))):
        if wrong:
            text = tr(
                "The {role} layer's CRS is in degrees, but its numbers match the other layer's lengths as metres. "
                "Assign it its true CRS. For a local grid that has none, use a plane or projection fit."
            )
            raise DatumFitError(text.format(role=role))
    notes += _check_scale(points, _scale(points, model))
    with np.errstate(all="ignore"):
        in_space = model.key == "helmert_cartesian"
        mirrored = (
            _mirrored_in_space(reference, _solid(points, local)) if in_space else _mirrored(points, reference, local)
        )
    if mirrored:
        text = tr(
            "One layer is a mirror image of the other: east and north are swapped. Nordic and German lists put north "
            "first. If the local layer has north in x, tick 'The local layer has north first' (SWAP_LOCAL); if that is "
            "ticked already, untick it. If it is the reference layer, swap its coordinates."
        )
        if not model.mirrors:
            raise DatumFitError(text)
        notes.append(Note("mirrored", text, warning=True))
    return notes


def with_true_unit(points: CommonPoints, model: Model) -> CommonPoints:
    """A local grid in the unit that its lengths show, so that residuals and tests are in metres on the ground.

    Feet for metres and degrees for metres are left to ``check_layers``, since either layer may be at fault.
    """
    system, scale = points.local_system, _scale(points, model)
    if system.known or not 1e-6 < system.unit / (scale or np.nan) < 1e6 or any(tagged_as_degrees(points)):
        return points
    if _in_degrees(points.local, system, scale) or _in_degrees(points.reference, points.reference_system, 1 / scale):
        return points
    measured, unknown = system.unit / scale / _sketch_scale(points, model), points.unit_unknown
    if not unknown and (abs(scale - 1) <= _MAP_SCALE or _feet(scale) or _feet(1 / scale) or _shares_map_scale(points)):
        return points
    names = {1.0: tr("metres"), FOOT: tr("feet"), 0.001: tr("millimetres"), 0.01: tr("centimetres")}
    names.update({1000.0: tr("kilometres"), INCH: tr("inches")})
    unit = next((size for size in names if abs(measured / size - 1) < _SAME_UNIT), float(f"{measured:.6g}"))
    if unit in names:
        note = Note(
            "unit",
            tr("By their lengths the local coordinates are in {unit}, and are read so.").format(unit=names[unit]),
            warning=points.local_unit not in (None, 1.0),  # the user has said otherwise
        )
    else:
        text = tr("By the lengths, one local unit is {unit:g} m on the ground, and it is read so.").format(unit=unit)
        doubt = tr(
            "For a drawing to scale, set the unit to 'Unknown'. For anything else, check how the ids are paired."
        )
        note = Note("measured_unit", text) if unknown else Note("odd_scale", f"{text} {doubt}", warning=True)
    return replace(points, local_system=replace(system, unit=unit), local_unit=unit).noted(note)


def tagged_as_degrees(points: CommonPoints) -> list[bool]:
    """For the reference and the local layer: whether it holds lengths so small that they pass for its degrees."""
    layers = list(zip((points.reference_system, points.local_system), _sample(points)))
    found = []
    for (system, rows), (other, other_rows) in (layers, layers[::-1]):
        # Small numbers in the other layer may be degrees that are read as metres, which looks the same.
        trusted = other.holds(other_rows) if other.kind is Kind.GEOGRAPHIC else np.any(np.abs(other_rows[:, :2]) > 360)
        with np.errstate(all="ignore"):
            suspect = system.kind is Kind.GEOGRAPHIC and trusted and len(rows) > 1
            lengths = _drawn(other, other_rows) if suspect else rows
            as_metres = suspect and 0.2 < _median_scale(lengths, rows[:, :2]) < 5
            # Across the 180° meridian or round a pole, degrees differ by hundreds on a small site too.
            found.append(bool(as_metres and not 0.2 < _median_scale(lengths, _drawn(system, rows)) < 5))
    return found


def _sample(points: CommonPoints) -> tuple[Array, Array]:
    sample = points.order[points.used[points.order]][thinned(int(points.used.sum()), _SAMPLE)]
    return points.reference[sample], points.local[sample]


def _scale(points: CommonPoints, model: Model) -> float:
    """A length in the local layer over the same length on the ground; NaN where there is none."""
    reference, local = _sample(points)
    with np.errstate(all="ignore"):
        if model.key == "helmert_cartesian":
            return _median_scale(reference, _solid(points, local))
        return _median_scale(_drawn(points.reference_system, reference), _drawn(points.local_system, local))


def _sketch_scale(points: CommonPoints, model: Model) -> float:
    """A length in the reference's sketch, which takes the earth for a sphere, over that on its map or its ellipsoid."""
    system, places = points.reference_system, _sample(points)[0]
    if model.key == "helmert_cartesian" or not system.known:
        return 1.0
    if system.kind is Kind.PROJECTED:
        on_map = _median_scale(system.to_metres().apply(places[:, :2]), _drawn(system, places))
        if abs(on_map - 1) <= _SAME_UNIT:
            return on_map
    return _median_scale(
        system.ellipsoid.to_geocentric(system.to_geographic.apply(places) * [1, 1, 0]), _drawn(system, places)
    )


def _solid(points: CommonPoints, local: Array) -> Array:
    return np.column_stack([_drawn(points.local_system, local), local[:, 2] * points.local_system.unit])


def _shares_map_scale(points: CommonPoints) -> bool:
    """Whether the grid is as far from the ground as the reference map is, as one made on Web Mercator would be."""
    systems = (points.reference_system, points.local_system)
    planes = [system.to_metres().apply(rows[:, :2]) for system, rows in zip(systems, _sample(points))]
    with np.errstate(all="ignore"):
        return systems[0].kind is Kind.PROJECTED and abs(_median_scale(*planes) - 1) <= _MAP_SCALE


def _in_degrees(layer: Array, system: System, scale: float) -> bool:
    plane = system.kind in (Kind.GRID, Kind.PROJECTED)
    return bool(plane and 2e-6 < scale < 6e-5 and np.abs(layer[:, :2]).max() <= 360)


def _feet(scale: float) -> bool:
    return abs(scale * FOOT - 1) < _SAME_UNIT


def _check_place(system: System, points: Array, role: str) -> list[Note]:
    away = system.degrees_outside(points)
    if away < 2:
        return []
    if _swapped(system).degrees_outside(points) < 0.5:
        text = tr(
            "East and north seem to be swapped in the {role} layer: its points lie outside the area of {crs}, but "
            "inside it when swapped. Load the layer again with east or longitude as x."
        )
        raise DatumFitError(text.format(role=role, crs=system.label))
    text = tr(
        "The {role} points lie far outside the area where {crs} is used. Check that this is the layer's true CRS."
    )
    return [Note("outside_crs", text.format(role=role, crs=system.label), warning=True)] if away > 5 else []


def _check_scale(points: CommonPoints, scale: float) -> list[Note]:
    """``scale`` is a length in the local layer over the same length in the reference layer."""
    if not np.isfinite(scale) or scale == 0:
        return []  # coincident points, which the model names
    for layer, system, ratio, role in (
        (points.local, points.local_system, scale, tr("local")),
        (points.reference, points.reference_system, 1 / scale, tr("reference")),
    ):
        if _in_degrees(layer, system, ratio):
            text = tr(
                "The {role} layer seems to be in degrees, but is read as metres. Assign it its geographic CRS. A "
                "plane or projection fit needs a local layer in metres or feet; for one in degrees use a 3D "
                "Helmert."
            )
            raise DatumFitError(text.format(role=role))
    if _feet(scale):
        text = tr(
            "Lengths in the local layer are {scale:.4f} times those in the reference layer, so it is in feet, not "
            "metres. Set the local unit (LOCAL_UNITS) to feet; for a 3D Helmert, assign the layer a CRS in feet."
        )
        raise DatumFitError(text.format(scale=scale))
    if _feet(1 / scale):
        text = tr(
            "Lengths in the local layer are {scale:.4f} times those in the reference layer: metres are taken for "
            "feet, or feet for metres. Check the local unit (LOCAL_UNITS) and the unit of the reference CRS."
        )
        raise DatumFitError(text.format(scale=scale))
    if abs(scale - 1) > _MAP_SCALE:
        text = tr(
            "Lengths in the local layer are {scale:.4g} times those in the reference layer. Unless its unit really is "
            "that different, ids are paired wrongly. Residuals are measured in the local layer, and are off by that "
            "factor."
        )
        return [Note("odd_scale", text.format(scale=scale), warning=True)]
    return []


def _mirrored(points: CommonPoints, reference: Array, local: Array) -> bool:
    if len(reference) < 3:
        return False
    first, second = points.reference_system, points.local_system
    source, target = _drawn(first, reference), _drawn(second, local)
    misfit = _misfit(source, target)
    trials = [_misfit(source, target[:, ::-1])]
    if first.kind is Kind.GEOGRAPHIC:  # swapped degrees are stretched as well as mirrored
        trials.append(_misfit(_drawn(_swapped(first), reference), target))
    if second.kind is Kind.GEOGRAPHIC:
        trials.append(_misfit(source, _drawn(_swapped(second), local)))
    return misfit > 0.02 and any(trial < misfit / 20 for trial in trials)


def _mirrored_in_space(source: Array, target: Array) -> bool:
    def misfit(candidate: Array) -> float:
        turn, scale = rotation.best_rotation(source, candidate)
        return float(np.sum(np.var(scale * source @ turn.T - candidate, axis=0)) / np.sum(np.var(candidate, axis=0)))

    return len(source) > 3 and misfit(target) > max(1e-8, 400 * misfit(target[:, [1, 0, 2]]))


def _misfit(source: Array, target: Array) -> float:
    """How much the lines between points disagree on rotation and scale, as a share of their length."""
    factors = to_complex(_lines(target)) / to_complex(_lines(source))
    factors = factors[np.isfinite(factors)]
    if not len(factors):
        return np.nan
    middle = complex(np.median(factors.real), np.median(factors.imag))
    return float(np.median(np.abs(factors - middle)) / np.median(np.abs(factors)))


def _median_scale(source: Array, target: Array) -> float:
    with np.errstate(all="ignore"):
        ratios = np.linalg.norm(_lines(target), axis=1) / np.linalg.norm(_lines(source), axis=1)
    return float(np.median(ratios[np.isfinite(ratios)])) if np.isfinite(ratios).any() else np.nan


def _lines(points: Array) -> Array:
    first, second = np.triu_indices(len(points), 1)
    return points[first] - points[second]


def _drawn(system: System, points: Array) -> Array:
    return Sketch.around(system, points, true_shape=True).draw(points)


def _swapped(system: System) -> System:
    return replace(system, north_first=not system.north_first)
