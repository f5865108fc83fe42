"""Snapping to the vertices of some layers, whatever the project's settings."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, NamedTuple

from qgis.core import QgsCsException, QgsPointLocator, QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas

_REACH = 12  # px


class Vertex(NamedTuple):
    on_map: QgsPointXY
    own: QgsPointXY  # in its layer's coordinates

    def match(self) -> Any:
        return QgsPointLocator.Match(QgsPointLocator.Type.Vertex, None, 0, 0, self.on_map)


class Snapper:
    """It looks in each layer's own coordinates. QGIS's indexes keep the CRS that a layer had when they were made."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas, self._indexes = canvas, dict[str, tuple[QgsRectangle, Any]]()

    def nearest(self, place: QgsPointXY, layers: list[Any]) -> Vertex | None:
        reach, found = _REACH * self._canvas.mapUnitsPerPixel(), []
        for layer in (one for one in layers if isinstance(one, QgsVectorLayer) and one in self._canvas.layers()):
            with suppress(QgsCsException):
                settings = self._canvas.mapSettings()
                own, width = settings.mapToLayerCoordinates(layer, place), self._box(layer, place, reach).width()
                if (match := self._index(layer).nearestVertex(own, width)).isValid():
                    found.append(Vertex(settings.layerToMapCoordinates(layer, match.point()), match.point()))
        near = (one for one in found if one.on_map.distance(place) <= reach)
        return min(near, key=lambda one: one.on_map.distance(place), default=None)

    def forget(self) -> None:
        self._indexes.clear()

    def _box(self, layer: Any, place: QgsPointXY, reach: float) -> QgsRectangle:
        return self._canvas.mapSettings().mapToLayerCoordinates(layer, QgsRectangle(place, place).buffered(reach))

    def _index(self, layer: Any) -> Any:
        """Of what is in view."""
        view = self._canvas.mapSettings().mapToLayerCoordinates(layer, self._canvas.mapSettings().visibleExtent())
        if layer.id() not in self._indexes or not self._indexes[layer.id()][0].contains(view):
            index, wider = QgsPointLocator(layer), view.scaled(1.5)
            index.setExtent(wider)
            self._indexes[layer.id()] = wider, index
        return self._indexes[layer.id()][1]
