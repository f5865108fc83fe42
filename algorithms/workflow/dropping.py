"""Coordinate lists that are dropped on the panel: new work, or a corrected version of what is there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProject

from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates.systems import System
from ...geodesy.formats.placing import PointList
from ...geodesy.formats.reading import read_point_list
from ..framework.crs import crs_of, system_of
from ..framework.tables import Columns
from ..inputs.spreadsheets import open_sheets
from . import axes
from .attached import add_points
from .guessing import ordered, recipe_for, users_layers
from .recipe import Recipe
from .using import true_crs

_PARTS = ("local", "reference")
_CORRECTED = 0.01  # of a list's size; how far most points may move in a corrected version of it


def from_lists(paths: Sequence[str], project: QgsProject, recipe: Recipe) -> tuple[Recipe | None, list[Note]]:
    """The recipe is None for a single list that has no partner yet."""
    if len(paths) > 2:
        raise DatumFitError(tr("Drop one or two lists: the local points and the reference points."))
    lists = [(path, read_list(path)) for path in paths]
    own = true_crs(project)
    lists.sort(key=lambda one: _rank(one[1], own))
    sides = [(found.ids, found.points) for _, found in lists]
    if len(lists) == 1 and lists[0][1].source_points is not None:
        sides.insert(0, (lists[0][1].ids, lists[0][1].source_points))
    parts = [_part_of(*side, recipe, project) for side in sides]
    corrects = all(parts) and len(set(parts)) == len(parts)
    crs = true_crs(project.mapLayer(getattr(recipe, parts[-1]))) if corrects else own
    (path, last), notes, layers = lists[-1], [], []
    if not last.system and _lies_in(last, crs):
        lists[-1] = path, read_list(path, system_of(crs))
        text = tr(
            "The list names no CRS, so that of the project was taken: {crs}. Change it in the panel if it is wrong."
        )
        notes += [Note("crs", text.format(crs=crs.description()), True).about(Path(path).name)] * (not corrects)
    for path, found in lists:
        layers += _layers(project, path, found, alone=len(lists) == 1)
        notes += [note.about(Path(path).name) for note in found.notes if note.warning and note.code != "axis_order"]
    if corrects:
        for part, layer in zip(parts, layers):
            recipe = _exchanged(recipe, part, layer, project)
        return recipe, notes
    layers = layers if len(layers) == 2 else _with_partner(layers[0], project)
    if not layers:
        notes.append(Note("next", tr("The list was added as a layer. Drop its partner too, or pick the two layers.")))
    return recipe_for(*layers) if layers else None, notes


def read_list(path: str, system: System | None = None, north_first: bool | None = None) -> PointList:
    try:
        return read_point_list(path, system, north_first=north_first, open_sheets=open_sheets)
    except DatumFitError as error:
        raise DatumFitError(f"{Path(path).name}: {error}") from None


def _layers(project: QgsProject, path: str, found: PointList, alone: bool) -> list[Any]:
    name, ids = Path(path).stem, {"id": (str, found.ids)}
    columns: Columns = {**ids, **{key: (str, cells) for key, cells in found.attributes.items()}}
    parts = [(name, "points", found.system or System.grid(), columns)]
    if alone and found.source_points is not None:
        parts.insert(0, (tr("{name}, local").format(name=name), "source_points", System.grid(), dict(ids)))
    try:
        readings = [read_list(path, found.system, order == "north") for order in axes.ORDERS]
    except DatumFitError:  # only one order is possible
        readings = []
    layers = []
    for title, key, system, cells in parts:
        layers.append(add_points(project, title, getattr(found, key), crs_of(system), cells))
        same = [np.array_equal(getattr(one, key)[:, :2], getattr(found, key)[:, :2]) for one in readings]
        axes.mark(layers[-1], axes.ORDERS[same.index(True)] if sum(same) == 1 else "")
    return layers


def _part_of(ids: list[str], points: Array, recipe: Recipe, project: QgsProject) -> str:
    """The one whose layer has most of these ids at the same numbers, in either order and with any zone prefix."""
    for part in () if recipe.by_links else _PARTS:
        layer = project.mapLayer(getattr(recipe, part))
        old = {} if layer is None else axes.places(layer, getattr(recipe, f"{part}_id") or "id")
        shared = [at for at, name in enumerate(ids) if name in old]
        if shared and 2 * len(shared) > min(len(ids), len(old)):
            before, now = (
                np.sort(one % 1e6) for one in (np.array([old[ids[at]] for at in shared]), points[shared, :2])
            )
            if np.median(horizontal(now - before)) <= _CORRECTED * np.ptp(points[:, :2], axis=0).max():
                return part
    return ""


def _exchanged(recipe: Recipe, part: str, layer: Any, project: QgsProject) -> Recipe:
    old = project.mapLayer(getattr(recipe, part))
    if old.name() == layer.name():
        old.setName(tr("{name}, earlier").format(name=old.name()))
    axes.state_order(layer, axes.stated_order(old))
    changes: dict[str, Any] = {part: layer.id(), f"{part}_id": "id" * bool(getattr(recipe, f"{part}_id"))}
    return replace(recipe, **changes, assigned=(*recipe.assigned, *[layer.id()] * (part == "local")))


def _with_partner(layer: Any, project: QgsProject) -> list[Any]:
    """The local and the reference layer, if one other list has points of the same ids and shape."""
    own, others = axes.places(layer, "id"), (one for one in users_layers(project) if one is not layer)
    found = [one for one in filter(axes.is_list, others) if axes.hand_between(own, axes.places(one, "id")) is not None]
    return ordered(layer, found[0], project) if len(found) == 1 else []


def _lies_in(found: PointList, crs: Any) -> bool:
    return crs is not None and any(axes.fitting_orders(found.points, system_of(crs)))


def _rank(found: PointList, crs: Any) -> tuple[bool, bool, bool, float]:
    """The reference list names a CRS, lies in the project's, is in degrees, or else has the larger numbers."""
    largest = float(np.abs(found.points[:, :2]).max())
    in_degrees = largest <= 180 and np.ptp(found.points[:, :2], axis=0).max() < 5
    return bool(found.system), _lies_in(found, crs), bool(in_degrees), largest
