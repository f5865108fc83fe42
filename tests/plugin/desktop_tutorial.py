"""Run inside QGIS Desktop by test_desktop.py: the tutorial, and then what becomes of its project."""

import os
import sys
from pathlib import Path

from qgis import processing, utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QThreadPool
from qgis.PyQt.QtWidgets import QPushButton

from desktop import in_dialog, install_zip, menu, start, wait

NAMES = ("plain", "corrected")


def run(algorithm, **parameters):
    return in_dialog(lambda: processing.execAlgorithmDialog(algorithm), parameters)


def layer(name):
    return QgsProject.instance().mapLayersByName(name)[0]


def outlive_workers():
    manager, canvas = QgsApplication.taskManager(), utils.iface.mapCanvas()
    wait(lambda: not canvas.isDrawing() and not manager.countActiveTasks())
    for pool in (QThreadPool.globalInstance(), *([manager.threadPool()] if hasattr(manager, "threadPool") else [])):
        assert pool.waitForDone(60_000)  # which ends its threads


def places(crs):
    """Each local layer through Reproject layer, to a CRS that nothing has used yet."""
    found = {}
    for name in NAMES:
        results = run("native:reprojectlayer", INPUT=layer(name).id(), TARGET_CRS=crs)
        moved = QgsProject.instance().mapLayer(results["OUTPUT"])
        found[name] = [list(feature.geometry().asPoint()) for feature in moved.getFeatures()]
        QgsProject.instance().removeMapLayer(moved)
    return found


def drawn(folder, stage):
    """For each local layer shown alone, at how many of the national points the map has something."""
    canvas, root, counts = utils.iface.mapCanvas(), QgsProject.instance().layerTreeRoot(), {}
    national = [QgsPointXY(feature.geometry().asPoint()) for feature in layer("national").getFeatures()]
    for name in NAMES:
        for node in root.findLayers():
            node.setItemVisibilityChecked(node.layer() == layer(name))
        canvas.setExtent(layer("national").extent().buffered(2000))
        canvas.redrawAllLayers()
        wait()
        wait(lambda: not canvas.isDrawing())
        picture, pixels = canvas.grab().toImage(), map(canvas.getCoordinateTransform().transform, national)
        counts[name] = sum(picture.pixelColor(round(at.x()), round(at.y())) != canvas.canvasColor() for at in pixels)
    utils.iface.mainWindow().grab().save(str(folder / f"{stage}.png"))
    return counts


def notices():
    """What the message bar says of ours or of transforms, once the watcher has looked."""
    for _ in range(5):
        wait()
    texts = (f"{item.title()}: {item.text()}" for item in utils.iface.messageBar().items())
    return [text for text in texts if "DatumFit" in text or "ransform" in text]


def follow_tutorial(folder, seen):
    install_zip(folder)
    examples, project = Path(sys.modules["datumfit"].__file__).with_name("examples"), QgsProject.instance()
    for name, source, crs in (
        ("national", "rotstad_sweref99tm", "EPSG:3006"),
        *((name, "rotstad_local", None) for name in NAMES),
    ):
        path = str(folder / "town" / f"{name}.gpkg")
        run("datumfit:importpoints", INPUT=str(examples / f"{source}.csv"), CRS=crs, OUTPUT=path)
        project.removeMapLayers([one.id() for one in project.mapLayers().values() if path in one.source()])
        project.addMapLayer(QgsVectorLayer(path, name))
    project.setCrs(layer("national").crs())
    pair = {"LOCAL": layer("plain").id(), "LOCAL_ID": "id", "REFERENCE": layer("national").id(), "REFERENCE_ID": "id"}
    first = in_dialog(menu()[0].trigger, {**pair, "NAME": "Rotstad", "REGISTER": True})
    layer("plain").setCrs(QgsCoordinateReferenceSystem(first["CRS"]))
    arrows = project.mapLayer(first["VECTORS"])
    blunder, action = next(arrows.getFeatures("id = 'R117'")), arrows.actions().actions()[0].id()
    plain = in_dialog(lambda: arrows.actions().doActionFeature(action, blunder), {})
    files = {"TRANSFORMATION": str(folder / "corrected.json")}
    corrected = run("datumfit:correctresiduals", FIT="Rotstad", METHOD=1, NAME="Rotstad 2", REGISTER=True, **files)
    layer("corrected").setCrs(QgsCoordinateReferenceSystem(corrected["CRS"]))
    project.removeMapLayers([one.id() for one in project.mapLayers().values() if one.providerType() == "memory"])
    seen["pipelines"] = {"plain": plain["TO_REFERENCE"], "corrected": corrected["TO_REFERENCE"]}
    seen["rms"] = [first["RMS"], plain["RMS"]]


def receive_a_file_alone(folder, seen):
    """A GeoPackage with a corrected CRS comes without its project; then the transformation file follows."""
    QgsProject.instance().addMapLayer(QgsVectorLayer(str(folder / "alone.gpkg"), "<b>Parcels"))
    seen["missing"] = notices()
    utils.iface.mainWindow().grab().save(str(folder / "missing.png"))
    (item,) = (item for item in utils.iface.messageBar().items() if item.title() == "DatumFit")
    (button,) = (one for one in item.findChildren(QPushButton) if "Register" in one.text())
    in_dialog(button.click, {"TRANSFORMATION": str(folder / "corrected.json")})
    seen["cured"] = [text for text in notices() if "missing" in text]


def use(folder, seen):
    stage, project = os.environ["STAGE"], QgsProject.instance()
    utils.iface.mainWindow().resize(1200, 700)
    if stage == "install":
        install_zip(folder)
    elif stage == "alone":
        install_zip(folder)
        receive_a_file_alone(folder, seen)
    else:
        if stage == "tutorial":
            follow_tutorial(folder, seen)
        else:
            wait(lambda: project.mapLayers())
            seen["notices"] = notices()
        outlive_workers()
        seen.update(drawn=drawn(folder, stage), places=places(os.environ["THIRD"]))
        outlive_workers()
        assert project.write(project.fileName() or str(folder / "town" / "town.qgz"))
        if stage == "tutorial":
            processing.run("native:savefeatures", {"INPUT": layer("corrected"), "OUTPUT": str(folder / "alone.gpkg")})


start(use)
