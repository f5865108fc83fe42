"""Writes tests/data/versions/qgis_<version>.zip: a GeoPackage and a project with fitted CRSs, as this QGIS saves them.

Run it with scripts/version-sample, on each supported QGIS, after a change to the way that a CRS is written.
"""

from __future__ import annotations

import re
import sys
import tempfile
import zipfile
from pathlib import Path

import numpy as np
from qgis.core import Qgis, QgsApplication, QgsProject, QgsVectorFileWriter, QgsVectorLayer

import datumfit
import gis
from datumfit.geodesy import System
from datumfit.geodesy.basics.units import US_SURVEY_FOOT
from support import local_grid, scattered, through

CASES = {  # the reference CRS, a place, the grid's rotation, the algorithm and its options
    "on_feet": ("EPSG:2263", (-73.5, 40.8), 12, "fitplane", {}),
    "in_feet": ("EPSG:2263", (-73.5, 40.8), 12, "fitplane", {"LOCAL_UNITS": 2}),
    "krovak": ("EPSG:5514", (18.3, 49.85), 12, "fitplane", {}),
    "north_first": ("EPSG:3006", (13, 56), 12, "fitprojection", {}),
    "plain": ("EPSG:3067", (25, 61), 0, "fitprojection", {"MODEL": 1}),
    "corrected": ("EPSG:3007", (12, 57), 12, "fitplane", {}),
}


def add_table(layer: QgsVectorLayer, path: Path, name: str) -> QgsVectorLayer:
    options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
    options.layerName, options.layerOptions = name, ["SPATIAL_INDEX=NO"]
    options.actionOnExistingFile = actions.CreateOrOverwriteLayer if path.exists() else actions.CreateOrOverwriteFile
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsProject.instance().transformContext(), options)
    return QgsVectorLayer(f"{path}|layername={name}", name)


def write_sample(folder: Path) -> None:
    truth, project = [], QgsProject.instance()
    for name, (crs, place, degrees, algorithm, options) in CASES.items():
        geographic = scattered(np.random.default_rng(0), 9, 5000, *place)
        reference = System.from_crs(crs).to_geographic.inverse().apply(geographic)
        local = local_grid(geographic, place[0] + 0.3, degrees) / (US_SURVEY_FOOT if name == "in_feet" else 1)
        inputs = gis.pair(gis.points(reference, crs), gis.points(local))
        done = gis.run(algorithm, **inputs, **options, NAME=name, REGISTER=True)
        if name == "corrected":
            done = gis.run("correctresiduals", FIT=name, METHOD=1, REGISTER=True)
        project.addMapLayer(add_table(gis.points(local, done["CRS"]), folder / "all.gpkg", name))
        truth += [(None, name, crs, *row) for row in through(done["TO_REFERENCE"], local).tolist()]
    fields = "layer:string crs:string east:double north:double"
    add_table(gis.layer("None", truth, fields=fields), folder / "all.gpkg", "truth")
    project.write(str(folder / "project.qgs"))
    project.clear()


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = datumfit.classFactory(None)
    plugin.initProcessing()
    target = Path(sys.argv[1], f"qgis_{'.'.join(Qgis.version().split('.')[:2])}.zip")
    with tempfile.TemporaryDirectory() as work, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        write_sample(Path(work))
        archive.write(Path(work, "all.gpkg"), "all.gpkg")
        text = Path(work, "project.qgs").read_text(encoding="utf-8")
        archive.writestr("project.qgs", re.sub(r'(saveUser\w*=")[^"]*|(<author>)[^<]*', r"\1\2", text))
    plugin.unload()
    application.exitQgis()
