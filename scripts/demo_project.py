"""Gathers the demo's layers in a QGIS project, styled as they arrive in QGIS Desktop."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsMarkerSymbol,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from datumfit.algorithms.maps import styles


def write_project(folder: Path) -> None:
    project = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3006"))
    for name in ("Rotstad", "SWEPOS"):
        group = project.layerTreeRoot().addGroup(name)
        group.setItemVisibilityChecked(name == "Rotstad")
        for part, title, style in (
            ("residuals", "Residuals", styles.residuals),
            ("arrows", "Residual arrows", styles.arrows),
            ("area", "Area of validity", styles.area),
        ):
            layer = QgsVectorLayer(str(folder / f"{name.lower()}_{part}.gpkg"), title)
            style(layer)
            group.addLayer(project.addMapLayer(layer, False))
    local = QgsVectorLayer(str(folder / "rotstad_assigned.gpkg"), "Local points, placed by their new CRS")
    local.renderer().setSymbol(QgsMarkerSymbol.createSimple({"color": "255,255,255,0", "size": "4"}))
    project.layerTreeRoot().findGroup("Rotstad").insertLayer(0, project.addMapLayer(local, False))
    area = project.mapLayersByName("Area of validity")
    extent = next(layer.extent() for layer in area if layer.crs() == project.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent.buffered(3000), project.crs()))
    if not project.write(str(folder / "demo.qgz")):
        raise SystemExit(project.error())
    project.clear()


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    write_project(Path(sys.argv[1]))
    application.exitQgis()
