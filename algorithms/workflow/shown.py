"""The one group of layers that shows the workbench's fit. Its layers stay, and their contents change."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer, QgsMemoryProviderUtils, QgsProject, QgsVectorLayer

from ...geodesy.basics.progress import SILENT
from ...geodesy.basics.text import tr
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Fit
from ..framework.crs import crs_from_wkt
from ..framework.tables import MapTable
from ..maps.height_layers import arrows_of, residuals_of
from ..maps.result_layers import Part, area_table

_ROLE, _OWNER = "datumfit/workbench", "datumfit/workbench_layer"
_PREVIEW = "preview "  # and the id of the layer that it shows


def is_shown(layer: QgsMapLayer) -> bool:
    return bool(_role(layer))


def _role(layer: QgsMapLayer) -> str:
    """A duplicate, or a layer that has been made permanent, is the user's own, and is never touched."""
    role = str(layer.customProperty(_ROLE) or "")
    is_ours = layer.customProperty(_OWNER) == layer.id() and (layer.providerType() == "memory" or _PREVIEW in role)
    return role * is_ours


class Shown:
    def __init__(self, project: QgsProject) -> None:
        self._project = project

    def layer(self, role: str) -> Any:
        return next((one for one in self._project.mapLayers().values() if _role(one) == role), None)

    def previews(self) -> list[Any]:
        layers = self._project.mapLayers().values()
        return [one for one in layers if _role(one).startswith(_PREVIEW)]

    def show(self, fit: Fit, arrows: Arrows) -> None:
        parts = [Part(fit, arrows)]
        self._put("residuals", tr("Residuals"), residuals_of(parts))
        self._put("arrows", tr("Residual arrows"), arrows_of(parts))
        self._put("area", tr("Area of validity"), area_table(parts))

    def preview(self, drawings: list[QgsMapLayer], wkt: str) -> None:
        """Copies of the ``drawings`` in the place that the CRS gives them. The layers themselves are not touched."""
        wanted = {f"{_PREVIEW}{one.id()}": one for one in drawings} if wkt else {}
        self._project.removeMapLayers([one.id() for one in self.previews() if _role(one) not in wanted])
        for role, drawing in wanted.items():
            layer = self.layer(role)
            copy = drawing.clone() if layer is None else layer
            copy.setCrs(crs_from_wkt(wkt))
            copy.setName(tr("{name}, preview").format(name=drawing.name()))
            if layer is None:
                copy.setReadOnly() if isinstance(copy, QgsVectorLayer) else copy.setOpacity(0.6)
                self._add(copy, role)
            copy.triggerRepaint()

    def name(self, text: str) -> None:
        if group := self._group(create=False):
            group.setName(f"DatumFit: {text}" if text else "DatumFit")

    def exists(self) -> bool:
        return any(map(is_shown, self._project.mapLayers().values()))

    def remove(self) -> None:
        self._project.removeMapLayers([key for key, one in self._project.mapLayers().items() if is_shown(one)])
        if (group := self._group(create=False)) and not group.children():
            group.parent().removeChildNode(group)

    def empty(self) -> None:
        """So that nothing of an earlier fit stays in view."""
        self.preview([], "")
        for layer in (one for one in self._project.mapLayers().values() if is_shown(one)):
            layer.dataProvider().truncate()
            layer.triggerRepaint()

    def _put(self, role: str, title: str, table: MapTable) -> None:
        layer = self.layer(role)
        if layer is not None and (layer.fields().names(), layer.wkbType()) != (table.fields.names(), table.kind):
            self._project.removeMapLayer(layer.id())
            layer = None
        if is_new := layer is None:
            layer = QgsMemoryProviderUtils.createMemoryLayer(title, table.fields, table.kind, table.crs)
            layer.setReadOnly()
        layer.dataProvider().truncate()
        for batch in table.batches(SILENT):
            layer.dataProvider().addFeatures(batch)
        layer.setCrs(table.crs)
        layer.updateExtents()
        layer.setName(title)
        if table.style:
            table.style(layer)
        if is_new:
            self._add(layer, role)
        layer.triggerRepaint()

    def _add(self, layer: QgsMapLayer, role: str) -> None:
        layer.setCustomProperty(_ROLE, role)
        layer.setCustomProperty(_OWNER, layer.id())
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # it is filled again from the recipe
        self._group(create=True).addLayer(self._project.addMapLayer(layer, False)).setExpanded(role != "area")

    def _group(self, create: bool) -> Any:
        root = self._project.layerTreeRoot()
        group = next((one for one in root.findGroups(True) if one.customProperty(_ROLE)), None)
        if group is None and create:
            group = root.insertGroup(0, "DatumFit")
            group.setCustomProperty(_ROLE, True)
        return group
