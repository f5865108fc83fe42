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
from ..basics.units import FOOT
from ..coordinates import rotation
from ..coordinates.area import Sketch
from ..coordinates.systems import Kind, System
from ..models.base import Model
from ..pairing.points import CommonPoints

_SAMPLE = 60  # points, which give 1,770 pairs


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
    with np.errstate(all="ignore"):
        if model.key == "helmert_cartesian":
            local = np.column_stack([_drawn(points.local_system, local), local[:, 2] * points.local_system.unit])
            source, target, mirrored = reference, local, _mirrored_in_space(reference, local)
        else:
            source, target = _drawn(points.reference_system, reference), _drawn(points.local_system, local)
            mirrored = _mirrored(points, reference, local)
        notes += _check_scale(points, _median_scale(source, target))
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


def tagged_as_degrees(points: CommonPoints) -> list[bool]:
    """For the reference and the local layer: whether it holds lengths so small that they pass for its degrees."""
    layers = list(zip((points.reference_system, points.local_system), _sample(points)))
    found = []
    for (system, rows), (other, other_rows) in (layers, layers[::-1]):
        # Small numbers in the other layer may be degrees that are read as metres, which looks the same.
        trusted = other.holds(other_rows) if other.kind is Kind.GEOGRAPHIC else np.any(np.abs(other_rows[:, :2]) > 360)
        with np.errstate(all="ignore"):
            suspect = system.kind is Kind.GEOGRAPHIC and trusted and len(rows) > 1
            found.append(bool(suspect and 0.2 < _median_scale(_drawn(other, other_rows), rows[:, :2]) < 5))
    return found


def _sample(points: CommonPoints) -> tuple[Array, Array]:
    sample = np.flatnonzero(points.used)[thinned(int(points.used.sum()), _SAMPLE)]
    return points.reference[sample], points.local[sample]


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
        plane = system.kind in (Kind.GRID, Kind.PROJECTED)
        if plane and 2e-6 < ratio < 6e-5 and np.abs(layer[:, :2]).max() <= 360:
            text = tr(
                "The {role} layer seems to be in degrees, but is read as metres. Assign it its geographic CRS. A "
                "plane or projection fit needs a local layer in metres or feet; for one in degrees use a 3D "
                "Helmert."
            )
            raise DatumFitError(text.format(role=role))
    if abs(scale * FOOT - 1) < 0.005:
        text = tr(
            "Lengths in the local layer are {scale:.4f} times those in the reference layer, so it is in feet, not "
            "metres. Set the local unit (LOCAL_UNITS) to feet; for a 3D Helmert, assign the layer a CRS in feet."
        )
        raise DatumFitError(text.format(scale=scale))
    if abs(scale / FOOT - 1) < 0.005:
        text = tr(
            "Lengths in the local layer are {scale:.4f} times those in the reference layer: metres are taken for "
            "feet, or feet for metres. Check the local unit (LOCAL_UNITS) and the unit of the reference CRS."
        )
        raise DatumFitError(text.format(scale=scale))
    if abs(scale - 1) > 0.05:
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
    ratios = np.linalg.norm(_lines(target), axis=1) / np.linalg.norm(_lines(source), axis=1)
    return float(np.median(ratios[np.isfinite(ratios)])) if np.isfinite(ratios).any() else np.nan


def _lines(points: Array) -> Array:
    first, second = np.triu_indices(len(points), 1)
    return points[first] - points[second]


def _drawn(system: System, points: Array) -> Array:
    return Sketch.around(system, points, true_shape=True).draw(points)


def _swapped(system: System) -> System:
    return replace(system, north_first=not system.north_first)
