"""What a dropped list leaves open until its CRS and its partner are known: its axis order, and a zone prefix."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsProject
from qgis.PyQt import sip

from ...geodesy.basics.arrays import Array, as_points
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import quoted, tr
from ...geodesy.coordinates.systems import System
from ...geodesy.lists.crs_checks import lies_in, without_prefix
from ...geodesy.lists.shapes import handedness
from ..framework.crs import system_of
from .attached import change_points
from .recipe import Recipe

ORDERS = ("east", "north")
# Properties of a list's layer: what has been taken off its eastings; and where the list does not state its order, the
# coordinate that was taken to be first, and whether that is "stated" by the user or in "doubt".
_PREFIX, _FIRST, _GROUND = "datumfit/prefix", "datumfit/first", "datumfit/first_ground"


def mark(layer: Any, order: str) -> None:
    """As a list's. ``order`` is empty where the list states its own."""
    layer.setCustomProperty(_PREFIX, "0")
    layer.setCustomProperty(_FIRST, order)


def is_list(layer: Any) -> bool:
    return bool(_property(layer, _PREFIX))


def is_doubtful(layer: Any) -> bool:
    return _property(layer, _GROUND) == "doubt"


def stated_order(layer: Any) -> str:
    """By the user, or else empty."""
    return _property(layer, _FIRST) * (_property(layer, _GROUND) == "stated")


def state_order(layer: Any, order: str) -> None:
    if order and _property(layer, _FIRST):
        _turn(layer, order != _property(layer, _FIRST))
        layer.setCustomProperty(_GROUND, "stated")
        layer.dataChanged.emit()


def restorer(layer: Any) -> Callable[[], None]:
    """What brings back the CRS and the order that any layer has now."""
    crs, order, ground = layer.crs(), _property(layer, _FIRST), _property(layer, _GROUND)

    def restore() -> None:
        if not sip.isdeleted(layer):
            state_order(layer, order)
            layer.setCustomProperty(_GROUND, ground)
            layer.setCrs(crs)

    return restore


def fitting_orders(points: Array, system: System) -> list[bool]:
    """Whether they lie in the CRS's area as they are, and with their axes exchanged."""
    return [lies_in(without_prefix(as_points(one), system)[0], system) for one in (points[:, :2], points[:, 1::-1])]


def orient(recipe: Recipe, project: QgsProject) -> None:
    """Put the reference list in its CRS's area, and keep the local one from being its mirror image, or else ask."""
    local, reference = map(project.mapLayer, recipe.inputs)
    if is_list(reference):
        system = system_of(reference.crs())
        plain, turned = fitting_orders(_as_listed(reference), system)
        _decide(reference, turned - plain, doubtful=plain and turned)
        listed = _as_listed(reference)
        _take_off(reference, round(listed[0, 0] - without_prefix(listed, system)[0][0, 0]))
    if is_list(local) and not recipe.north_first:
        hand = hand_between(places(local, recipe.local_id), places(reference, recipe.reference_id))
        _decide(local, -(hand or 0), doubtful=not hand)


def places(layer: Any, field: str) -> dict[str, list[float]]:
    rows = (one for one in layer.getFeatures() if not one.geometry().isEmpty() and one.fieldNameIndex(field) >= 0)
    return {str(one[field]): [(at := one.geometry().vertexAt(0)).x(), at.y()] for one in rows}


def hand_between(first: dict[str, list[float]], second: dict[str, list[float]]) -> int | None:
    shared = [key for key in first if key in second]
    return handedness(*(np.array([one[key] for key in shared]) for one in (first, second)))


def _decide(layer: Any, evidence: int, doubtful: bool) -> None:
    """``evidence`` is positive for exchanging its axes."""
    if _property(layer, _FIRST) and not stated_order(layer):
        _turn(layer, evidence > 0)
        layer.setCustomProperty(_GROUND, "doubt" * doubtful)
        if doubtful:
            text = tr(
                "The list {name} does not say which coordinate is east, and a wrong guess puts everything far from its "
                "place. Choose its order below."
            )
            raise DatumFitError(text.format(name=quoted(layer.name())))


def _as_listed(layer: Any) -> Array:
    """Its middle, with its prefix."""
    middle = layer.extent().center()
    return np.array([[middle.x() + int(_property(layer, _PREFIX)), middle.y(), 0]])


def _take_off(layer: Any, prefix: int) -> None:
    if shift := int(_property(layer, _PREFIX)) - prefix:
        change_points(layer, lambda shape: shape.translate(shift, 0))
        layer.setCustomProperty(_PREFIX, str(prefix))


def _turn(layer: Any, wanted: bool) -> None:
    if wanted:
        _take_off(layer, 0)
        change_points(layer, lambda shape: shape.get().swapXy())
        layer.setCustomProperty(_FIRST, ORDERS[1 - ORDERS.index(_property(layer, _FIRST))])


def _property(layer: Any, key: str) -> str:
    return "" if layer is None else str(layer.customProperty(key) or "")
