"""The map tool that draws links: one click in the drawing, and one on the map."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsCsException, QgsPointLocator, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsSnapIndicator, QgsVertexMarker
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...algorithms.framework.crs import stated
from ...algorithms.workflow import guessing
from ...algorithms.workflow.session import Session
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from .parts import guarded
from .snapping import Snapper, Vertex


class LinkTool(QgsMapTool):
    """Until the drawing has a preview in its place, the view goes to and fro between the two."""

    prompted = pyqtSignal(str)  # which click is due

    def __init__(self, canvas: QgsMapCanvas, session: Session) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._session, self._indicator, self._snapper = session, QgsSnapIndicator(canvas), Snapper(canvas)
        self._start: QgsPointXY | None = None  # in the drawing's own coordinates
        self._marker: Any = None
        self._map_view: QgsRectangle | None = None
        self._drawing = ""
        session.changed.connect(self._follow)

    def begin(self) -> None:
        canvas = self.canvas()
        if canvas.mapTool() is self:
            canvas.unsetMapTool(self)
            return
        if not stated(self._session.project.crs()).isValid():
            self.button().setChecked(False)
            raise DatumFitError(
                tr("The project has no CRS. Give it that of the map, which the drawing is to be placed in.")
            )
        self._drawing = self._session.recipe.drawing
        canvas.setMapTool(self)
        canvas.setFocus()
        self._start_over()

    def show_drawing(self) -> None:
        extent = self._extent(self._session.drawings())
        if not extent.isEmpty():
            if not self.canvas().extent().intersects(extent):
                self._map_view = self.canvas().extent()
            self._show(extent.scaled(1.1))

    def show_map(self) -> None:
        self._show(self._map_view or self._extent(self._session.shown.previews() or self._map_layers()))

    def canvasMoveEvent(self, event: Any) -> None:
        vertex = self._snapped(event.mapPoint())
        self._indicator.setMatch(vertex.match() if vertex else QgsPointLocator.Match())

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            self._start_over()
        else:
            guarded(lambda: (self._first if self._start is None else self._second)(event.mapPoint()))()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._start_over()

    def deactivate(self) -> None:
        self._forget()
        self._snapper.forget()
        self.prompted.emit("")
        super().deactivate()

    def _follow(self) -> None:
        if not self._session.drawings() or self._session.recipe.drawing != self._drawing:
            self.canvas().unsetMapTool(self)

    def _first(self, place: QgsPointXY) -> None:
        """A click on the preview counts as one on the drawing."""
        vertex, hit = self._snapped(place), [one for one in self._ours() if self._holds(self._like(one), place)]
        if not vertex and not hit:
            self._start_over()
            raise DatumFitError(tr("A link starts in the drawing, and that click was outside it."))
        self._start = vertex.own if vertex else self.toLayerCoordinates(hit[0], place)
        self._marker = QgsVertexMarker(self.canvas())
        self._marker.setCenter(vertex.on_map if vertex else place)
        self.prompted.emit(tr("Now click the same corner on the map."))
        if not self._in_view(self._session.shown.previews() or self._map_layers()):
            self.show_map()

    def _second(self, place: QgsPointXY) -> None:
        vertex, start, layers = self._snapped(place), self._start, self._map_layers()
        if layers and not self._holds(layers, place) and self._holds(self._session.drawings(), place):
            self.show_map()
            raise DatumFitError(tr("A link ends on the map, and that click was in the drawing."))
        self._map_view = self.canvas().extent()
        links = self._session.links()
        self._session.link(start, self.toLayerCoordinates(links, vertex.on_map if vertex else place))
        self._start_over(stay=links.featureCount() > 1)

    def _start_over(self, stay: bool = False) -> None:
        self._forget()
        self.prompted.emit(tr("Click a corner in the drawing."))
        if not stay and not any(map(self._in_view, (self._session.shown.previews(), self._session.drawings()))):
            self.show_map() if self._session.shown.previews() else self.show_drawing()

    def _snapped(self, place: QgsPointXY) -> Vertex | None:
        return self._snapper.nearest(place, self._ours() if self._start is None else self._map_layers())

    def _ours(self) -> list[Any]:
        return [*self._session.shown.previews(), *self._session.drawings()]

    def _like(self, layer: Any) -> list[Any]:
        """All previews, or all layers of the drawing."""
        return self._session.drawings() if layer in self._session.drawings() else self._session.shown.previews()

    def _map_layers(self) -> list[Any]:
        session = self._session
        layers = (one for one in guessing.users_layers(session.project) if one.id() != session.recipe.links)
        return [one for one in layers if one not in session.drawings() and stated(one.crs()).isValid()]

    def _in_view(self, layers: list[Any]) -> bool:
        """And as more than a speck."""
        view, extent = self.canvas().extent(), self._extent(layers)
        return bool(view.intersects(extent) and view.width() < 20 * max(extent.width(), extent.height()))

    def _holds(self, layers: list[Any], place: QgsPointXY) -> bool:
        return bool(self._extent(layers).scaled(1.2).contains(place))

    def _extent(self, layers: list[Any]) -> QgsRectangle:
        whole = QgsRectangle()
        whole.setMinimal()
        for layer in layers:
            with suppress(QgsCsException):
                whole.combineExtentWith(self.canvas().mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        return whole

    def _show(self, extent: QgsRectangle) -> None:
        if not extent.isEmpty():
            self.canvas().setExtent(extent)
            self.canvas().refresh()

    def _forget(self) -> None:
        self._indicator.setMatch(QgsPointLocator.Match())
        if self._marker is not None:
            self.canvas().scene().removeItem(self._marker)
        self._start = self._marker = None
