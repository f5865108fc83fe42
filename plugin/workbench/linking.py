"""The map tool that draws links: one click in the drawing, and one on the map."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsCsException, QgsPointLocator, QgsPointXY, QgsRectangle, QgsTolerance, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsSnapIndicator, QgsVertexMarker
from qgis.PyQt.QtCore import Qt

from ...algorithms.framework.crs import stated
from ...algorithms.workflow import attached, guessing
from ...algorithms.workflow.session import Session
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from .parts import guarded

_SNAP = 12  # px


class LinkTool(QgsMapTool):
    """Until the drawing has a preview in its place, the view goes to and fro between the two."""

    def __init__(self, canvas: QgsMapCanvas, session: Session) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._session, self._indicator = session, QgsSnapIndicator(canvas)
        self._start: QgsPointXY | None = None  # in the drawing's own coordinates
        self._marker: Any = None
        self._map_view: QgsRectangle | None = None

    def begin(self) -> None:
        session, canvas = self._session, self.canvas()
        if canvas.mapTool() is self:
            canvas.unsetMapTool(self)
            return
        if session.project.mapLayer(session.recipe.links) is None:
            if not stated(session.project.crs()).isValid():
                self.button().setChecked(False)
                raise DatumFitError(
                    tr("The project has no CRS. Give it that of the map, which the drawing is to be placed in.")
                )
            session.change(links=attached.new_links(session.project, session.project.crs()).id())
        canvas.setMapTool(self)
        canvas.setFocus()
        if not session.shown.previews():
            self.show_drawing()

    def show_drawing(self) -> None:
        extent = self._extent(self._session.drawings())
        if not extent.isEmpty():
            if not self.canvas().extent().intersects(extent):
                self._map_view = self.canvas().extent()
            self._show(extent.scaled(1.1))

    def show_map(self) -> None:
        self._show(self._map_view or self._extent(self._session.shown.previews() or self._map_layers()))

    def canvasMoveEvent(self, event: Any) -> None:
        self._indicator.setMatch(self._snapped(event.mapPoint()))

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            guarded(lambda: self._click(event.mapPoint()))()
        else:
            self._forget()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._forget()

    def deactivate(self) -> None:
        self._forget()
        super().deactivate()

    def _click(self, place: QgsPointXY) -> None:
        session, match = self._session, self._snapped(place)
        links, drawings = session.project.mapLayer(session.recipe.links), session.drawings()
        if links is None or not drawings:
            self.canvas().unsetMapTool(self)
        elif self._start is None:
            self._start = self._in_drawing(place, match, [*session.shown.previews(), *drawings])
            self._marker = QgsVertexMarker(self.canvas())
            self._marker.setCenter(match.point() if match.isValid() else place)
            if not self.canvas().extent().intersects(self._extent(session.shown.previews() or self._map_layers())):
                self.show_map()
        else:
            start, self._map_view = self._start, self.canvas().extent()
            self._forget()
            session.link(start, self.toLayerCoordinates(links, match.point() if match.isValid() else place))
            if links.featureCount() < 2:
                self.show_drawing()

    def _in_drawing(self, place: QgsPointXY, match: Any, layers: list[Any]) -> QgsPointXY:
        """A click on the preview counts as one on the drawing."""
        if match.isValid():
            return QgsPointXY(match.layer().getFeature(match.featureId()).geometry().vertexAt(match.vertexIndex()))
        nearest = min(layers, key=lambda layer: self._extent([layer]).center().distance(place))
        return self.toLayerCoordinates(nearest, place)

    def _snapped(self, place: QgsPointXY) -> Any:
        """To the drawing's vertices first, and then to those of the map's layers, whatever the project's settings."""
        ours = [*self._session.shown.previews(), *self._session.drawings()]
        tolerance = QgsTolerance.toleranceInProjectUnits(
            _SNAP, None, self.canvas().mapSettings(), QgsTolerance.UnitType.Pixels
        )
        visible, locator = self.canvas().layers(), self.canvas().snappingUtils().locatorForLayer
        layers = (one for one in (ours if self._start is None else self._map_layers()) if one in visible)
        matches = (locator(one).nearestVertex(place, tolerance) for one in layers if isinstance(one, QgsVectorLayer))
        return min(
            (one for one in matches if one.isValid()), key=lambda one: one.distance(), default=QgsPointLocator.Match()
        )

    def _map_layers(self) -> list[Any]:
        session = self._session
        layers = (one for one in guessing.users_layers(session.project) if one.id() != session.recipe.links)
        return [one for one in layers if one not in session.drawings() and stated(one.crs()).isValid()]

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
