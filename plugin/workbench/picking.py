"""The map tool that pans as usual, and leaves a point out or takes it back when its arrow is clicked."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import Qt

from ...algorithms.workflow.session import Session
from ...geodesy.pairing.points import Status

_REACH = 8  # px


class PickTool(QgsMapToolPan):
    def __init__(self, canvas: QgsMapCanvas, session: Session) -> None:
        super().__init__(canvas)
        self._session = session

    def canvasReleaseEvent(self, event: Any) -> None:
        is_click = event.button() == Qt.MouseButton.LeftButton and not self.isDragging()
        name = self._hit(event) if is_click and event.modifiers() == Qt.KeyboardModifier.NoModifier else None
        if name is None:
            super().canvasReleaseEvent(event)
            return
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self._session.mark([name], Status.USED if name in self._session.recipe.left_out else Status.EXCLUDED)

    def _hit(self, event: Any) -> str | None:
        arrows, reach = self._session.shown.layer("arrows"), _REACH * self.canvas().mapUnitsPerPixel()
        if arrows is None or arrows not in self.canvas().layers():
            return None
        box = self.toLayerCoordinates(arrows, QgsRectangle(event.mapPoint(), event.mapPoint()).buffered(reach))
        place = QgsGeometry.fromPointXY(box.center())
        found = [(one.geometry().distance(place), str(one["id"])) for one in arrows.getFeatures(box)]
        return min(found)[1] if found and min(found)[0] <= box.height() / 2 else None
