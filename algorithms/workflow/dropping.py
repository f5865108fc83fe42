"""Coordinate lists that are dropped on the panel, and their axis order where they do not state it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProject
from qgis.PyQt import sip

from ...geodesy.basics.arrays import Array, as_points
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, quoted, tr
from ...geodesy.coordinates.definitions import is_fitted
from ...geodesy.coordinates.systems import System
from ...geodesy.formats.placing import PointList
from ...geodesy.formats.reading import read_point_list
from ...geodesy.lists.crs_checks import is_inside, lies_in
from ...geodesy.lists.shapes import handedness
from ..framework.compat import wkt2
from ..framework.crs import crs_of, stated, system_of
from ..framework.tables import Columns
from ..inputs.spreadsheets import open_sheets
from .attached import add_points, swap_axes
from .guessing import recipe_for
from .recipe import Recipe

# Properties of a list's layer: the coordinate that was taken to be first, and whether the user has said so.
_FIRST, _STATED = "datumfit/first", "datumfit/first_stated"
ORDERS = ("east", "north")


def from_lists(paths: Sequence[str], project: QgsProject, recipe: Recipe) -> tuple[Recipe | None, list[Note]]:
    """Two lists, or one with both systems. Any other single list takes the place of the layer that it is most like.

    The list with the larger numbers gets the project's CRS if it lies in that one's area, and the notes say so.
    """
    if len(paths) > 2:
        raise DatumFitError(tr("Drop one or two lists: the local points and the reference points."))
    lists = sorted(((path, read_list(path)) for path in paths), key=lambda one: _size(one[1]))
    (path, last), notes = lists[-1], []
    part = _part_of(last, recipe, project) if len(lists) == 1 and last.source_points is None else ""
    crs = stated(project.mapLayer(getattr(recipe, part)).crs() if part else project.crs())
    system = system_of(crs) if crs.isValid() and not is_fitted(wkt2(crs)) else None
    if system and not last.system and is_inside(last.points, system):
        lists[-1] = path, read_list(path, system)
        text = tr(
            "The list names no CRS, so that of the project was taken: {crs}. Change it in the panel if it is wrong."
        )
        notes += [Note("crs", text.format(crs=system.label), warning=True).about(Path(path).name)] * (not part)
    layers = []
    for path, found in lists:
        layers += _layers(project, path, found, alone=len(lists) == 1)
        notes += [note.about(Path(path).name) for note in found.notes if note.warning and note.code != "axis_order"]
    if part:
        return _exchanged(recipe, part, layers[0], project), notes
    return recipe_for(*layers) if len(layers) == 2 else None, notes


def read_list(path: str, system: System | None = None, north_first: bool | None = None) -> PointList:
    try:
        return read_point_list(path, system, north_first=north_first, open_sheets=open_sheets)
    except DatumFitError as error:
        raise DatumFitError(f"{Path(path).name}: {error}") from None


def order_of(layer: Any) -> str:
    """Among ``ORDERS``, or empty for a layer whose order is in no doubt."""
    return "" if layer is None else str(layer.customProperty(_FIRST) or "")


def is_doubtful(layer: Any) -> bool:
    """Whether neither the user nor the CRS's area has decided its order."""
    return bool(order_of(layer)) and not _is_stated(layer) and len(set(_fits_crs(layer))) == 1


def state_order(layer: Any, order: str) -> None:
    _turn(layer, order)
    layer.setCustomProperty(_STATED, "yes")
    layer.dataChanged.emit()


def restorer(layer: Any) -> Callable[[], None]:
    """What brings back the CRS and the order that it has now."""
    crs, order, said = layer.crs(), order_of(layer), layer.customProperty(_STATED)

    def restore() -> None:
        if not sip.isdeleted(layer):
            _turn(layer, order)
            layer.setCustomProperty(_STATED, said or "")
            layer.setCrs(crs)
            layer.dataChanged.emit()

    return restore


def orient(recipe: Recipe, project: QgsProject) -> list[Note]:
    """Put the reference list in its CRS's area, and keep the local one from being its mirror image."""
    local, reference = map(project.mapLayer, recipe.inputs)
    if order_of(reference) and not _is_stated(reference) and _fits_crs(reference) == (False, True):
        _turn(reference, _other(reference))
    if order_of(local) and not recipe.north_first:
        own, theirs = _places(local, recipe.local_id), _places(reference, recipe.reference_id)
        shared = [key for key in own if key and key in theirs]
        hand = handedness(*(np.array([one[key] for key in shared]) for one in (own, theirs)))
        _turn(local, _other(local) if hand == -1 else order_of(local) if hand else order_of(reference))
    text = tr(
        "The list {name} does not say which coordinate is east, and a wrong guess puts everything far from its place. "
        "Choose its order, below its CRS."
    )
    return [Note("axis_order", text.format(name=quoted(reference.name())), warning=True)] * is_doubtful(reference)


def _layers(project: QgsProject, path: str, found: PointList, alone: bool) -> list[Any]:
    name, ids = Path(path).stem, {"id": (str, found.ids)}
    columns: Columns = {**ids, **{key: (str, cells) for key, cells in found.attributes.items()}}
    parts = [(name, "points", found.system or System.grid(), columns)]
    if alone and found.source_points is not None:
        parts.insert(0, (tr("{name}, local").format(name=name), "source_points", System.grid(), dict(ids)))
    try:
        readings = [read_list(path, found.system, order == "north") for order in ORDERS]
    except DatumFitError:  # only one order is possible
        readings = []
    layers = []
    for title, key, system, cells in parts:
        layers.append(add_points(project, title, getattr(found, key), crs_of(system), cells))
        same = [np.array_equal(getattr(one, key)[:, :2], getattr(found, key)[:, :2]) for one in readings]
        if sum(same) == 1:
            layers[-1].setCustomProperty(_FIRST, ORDERS[same.index(True)])
    return layers


def _part_of(found: PointList, recipe: Recipe, project: QgsProject) -> str:
    """Of "local" and "reference", the one whose layer lies nearest to the list, in either order."""
    layers = {part: project.mapLayer(getattr(recipe, part)) for part in ("local", "reference")}
    if recipe.by_links or None in layers.values():
        return ""
    middle = np.sort(found.points[:, :2].min(axis=0) + found.points[:, :2].max(axis=0)) / 2
    return min(layers, key=lambda part: np.abs(np.sort(list(layers[part].extent().center())) - middle).sum())


def _exchanged(recipe: Recipe, part: str, layer: Any, project: QgsProject) -> Recipe:
    old = project.mapLayer(getattr(recipe, part))
    if old.name() == layer.name():
        old.setName(tr("{name}, earlier").format(name=old.name()))
    if order_of(layer) and _is_stated(old):
        state_order(layer, order_of(old))
    field = "id" if getattr(recipe, f"{part}_id") else ""
    changes: dict[str, Any] = {part: layer.id(), f"{part}_id": field}
    return replace(recipe, **changes, assigned=(*recipe.assigned, *[layer.id()] * (part == "local")))


def _size(found: PointList) -> float:
    """A list with a CRS, or in degrees, is rather the reference one."""
    largest = float(np.abs(found.points[:, :2]).max())
    return np.inf if found.system or (largest <= 180 and np.ptp(found.points[:, :2], axis=0).max() < 5) else largest


def _places(layer: Any, field: str) -> dict[str, list[float]]:
    known = layer.fields().lookupField(field) >= 0
    rows = (one for one in layer.getFeatures() if not one.geometry().isEmpty())
    return {str(one[field]) if known else "": [(at := one.geometry().vertexAt(0)).x(), at.y()] for one in rows}


def _fits_crs(layer: Any) -> tuple[bool, ...]:
    """As it is, and with its axes exchanged."""
    middle: Array = as_points([list(layer.extent().center())])
    crs = stated(layer.crs())
    return tuple(crs.isValid() and lies_in(one, system_of(crs)) for one in (middle, middle[:, [1, 0, 2]]))


def _is_stated(layer: Any) -> bool:
    return bool(layer.customProperty(_STATED))


def _other(layer: Any) -> str:
    return ORDERS[1 - ORDERS.index(order_of(layer))]


def _turn(layer: Any, order: str) -> None:
    if order not in ("", order_of(layer)):
        swap_axes(layer)
        layer.setCustomProperty(_FIRST, order)
