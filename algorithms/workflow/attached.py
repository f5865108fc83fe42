"""Layers that the workbench makes. Each is a GeoPackage inside the project, and so is saved with it."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProject, QgsVectorFileWriter, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt import sip

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import slug
from ...geodesy.basics.progress import SILENT
from ...geodesy.basics.text import quoted, tr
from ..framework.tables import Columns, MapTable
from ..inputs.features import as_name
from ..maps import palette, styles
from ..maps.symbols import stroke
from ..storing.gdal_calls import not_written
from ..storing.reading_back import check_count


def add_layer(project: QgsProject, name: str, table: MapTable) -> QgsVectorLayer:
    path, options = project.createAttachedFile(f"{slug(name)}.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", slug(name)
    writer = QgsVectorFileWriter.create(path, table.fields, table.kind, table.crs, project.transformContext(), options)
    features = [feature for batch in table.batches(SILENT) for feature in batch]
    problem = writer.errorMessage() if writer.hasError() or not writer.addFeatures(features) else ""
    sip.delete(writer)
    loading = QgsVectorLayer.LayerOptions(project.transformContext())
    loading.skipCrsValidation = True
    layer = QgsVectorLayer(path, name, "ogr", loading)
    if problem or not layer.isValid():
        raise not_written(path, problem or "?")
    check_count(path, layer.featureCount(), len(features))
    layer.setCrs(table.crs)
    if table.style:
        table.style(layer)
    return project.addMapLayer(layer)


def add_points(project: QgsProject, name: str, points: Array, crs: Any, columns: Columns) -> QgsVectorLayer:
    style = styles.reference_points if crs.isValid() else styles.local_points
    return add_layer(project, name, MapTable.of_points(points, crs, columns, style))


def new_links(project: QgsProject, name: str) -> QgsVectorLayer:
    def style(layer: QgsVectorLayer) -> None:
        layer.renderer().setSymbol(stroke(palette.FAINT, 0.2, "dot"))

    table = MapTable(QgsWkbTypes.Type.LineString, iter(()), project.crs(), {"id": (str, [])}, style)
    return add_layer(project, f"{name}: {tr('Links')}", table)


def links_field(layer: QgsVectorLayer | None) -> str:
    return "id" if layer is not None and layer.fields().lookupField("id") >= 0 else ""


def add_link(layer: QgsVectorLayer, start: QgsPointXY, end: QgsPointXY, taken: tuple[str, ...]) -> int:
    """Gives its feature's id. Its name is a number above those of the others, and those ``taken``."""
    feature, field = QgsFeature(layer.fields()), links_field(layer)
    feature.setGeometry(QgsGeometry.fromPolylineXY([start, end]))
    if field:
        names = (*taken, *(as_name(one[field]) for one in layer.getFeatures()))
        feature[field] = str(max((int(name) for name in names if name.isdecimal()), default=0) + 1)
    done, added = layer.dataProvider().addFeatures([feature])
    if not done:
        raise DatumFitError(
            tr("The link cannot be added to {layer}. Choose a layer that can be edited.").format(
                layer=quoted(layer.name())
            )
        )
    _changed(layer)
    return int(added[0].id())


def remove_link(layer: QgsVectorLayer, number: int) -> None:
    if not sip.isdeleted(layer):
        layer.dataProvider().deleteFeatures([number])
        _changed(layer)


def change_points(layer: QgsVectorLayer, change: Callable[[QgsGeometry], object]) -> None:
    shapes = {one.id(): one.geometry() for one in layer.getFeatures() if one.hasGeometry()}
    for shape in shapes.values():
        change(shape)
    if layer.isEditable() or not layer.dataProvider().changeGeometryValues(shapes):
        text = tr("The points of {layer} cannot be put right while it is being edited. Stop editing it.")
        raise DatumFitError(text.format(layer=quoted(layer.name())))
    layer.reload()
    _changed(layer)


def flush(project: QgsProject) -> None:
    """Before the project is saved, since SQLite keeps the latest changes in a second file, which is not attached."""
    for path in (one for one in project.attachedFiles() if Path(f"{one}-wal").exists()):
        with suppress(sqlite3.Error), closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA wal_checkpoint(FULL)")


def _changed(layer: QgsVectorLayer) -> None:
    layer.updateExtents()
    layer.dataChanged.emit()
    layer.triggerRepaint()
