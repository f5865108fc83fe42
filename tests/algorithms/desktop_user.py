"""Run inside QGIS Desktop by test_desktop.py: a new user's way from the zip to a local layer in its place.

It writes what it saw to seen.json, and a picture of each dialog, in the folder DATUMFIT_TEST.
"""

import json
import os
import sys
import threading
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QApplication

FOLDER = Path(os.environ["DATUMFIT_TEST"])
seen = {"errors": []}


def wait(condition=lambda: True):
    for _ in range(600):
        loop = QEventLoop()
        QTimer.singleShot(100, loop.quit)
        loop.exec()
        if condition():
            return
    raise TimeoutError


def press_run(name, parameters):
    """In the dialog that is about to open."""

    def press():
        dialog = next(one for one in QApplication.topLevelWidgets() if one.isVisible() and hasattr(one, "runAlgorithm"))
        dialog.setParameters(parameters)
        dialog.runAlgorithm()
        wait(dialog.results)
        seen[name] = {key: dialog.results()[key] for key in ("RMS", "CRS", "VECTORS")}
        dialog.close()

    QTimer.singleShot(500, press)


def menu():
    return [action for action in utils.iface.pluginMenu().actions() if "DatumFit" in action.text()]


def use():
    import pyplugin_installer
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.tools.dataobjects import createContext
    from qgis import processing

    pyplugin_installer.instance().installFromZipFile(str(next(FOLDER.glob("*.zip"))))
    project, registry = QgsProject.instance(), QgsApplication.processingRegistry()
    examples = Path(sys.modules["datumfit"].__file__).with_name("examples")
    layers = []
    for name, crs in (("rotstad_sweref99tm", "EPSG:3006"), ("rotstad_local", None)):
        inputs = {"INPUT": str(examples / f"{name}.csv"), "CRS": crs, "OUTPUT": f"memory:{name}"}
        layers.append(project.addMapLayer(processing.run("datumfit:importpoints", inputs)["OUTPUT"]))
    national, local = layers
    for algorithm in registry.providerById("datumfit").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.grab().save(str(FOLDER / f"{algorithm.name()}.png"))
        dialog.deleteLater()

    pair = {"LOCAL": local.id(), "LOCAL_ID": "id", "REFERENCE": national.id(), "REFERENCE_ID": "id"}
    press_run("first", {**pair, "NAME": "Rotstad"})
    (entry,) = menu()
    entry.trigger()
    arrows = project.mapLayer(seen["first"]["VECTORS"])
    seen["arrows"] = arrows.name()
    press_run("second", {"REGISTER": True})
    arrows.actions().doActionFeature(arrows.actions().actions()[0].id(), next(arrows.getFeatures("id = 'R117'")))
    local.setCrs(QgsCoordinateReferenceSystem(seen["second"]["CRS"]))
    placed = processing.run(
        "native:reprojectlayer", {"INPUT": local, "TARGET_CRS": national.crs(), "OUTPUT": "memory:"}
    )["OUTPUT"]
    seen["gaps"] = sorted(
        a.geometry().distance(b.geometry()) for a, b in zip(placed.getFeatures(), national.getFeatures())
    )

    batch = BatchAlgorithmDialog(registry.createAlgorithmById("datumfit:fitplane"), parent=utils.iface.mainWindow())
    panel = batch.mainWidget()
    panel.addRow()
    context = createContext()
    for row, wrappers in enumerate(panel.wrappers):
        for wrapper in filter(None, wrappers):
            value = {**pair, "MODEL": row}.get(wrapper.parameterDefinition().name())
            if value is not None:
                wrapper.setParameterValue(value, context)
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["TRANSFORMATION"]).setValue(
            str(FOLDER / f"batch_{row}.json")
        )
    batch.runAlgorithm()
    wait((FOLDER / "batch_1.json").exists)

    utils.unloadPlugin("datumfit")
    wait()
    left = [
        *menu(),
        *(name for name in sys.modules if name.startswith("datumfit")),
        *(one for one in threading.enumerate() if "datumfit" in one.name),
    ]
    seen["left"] = [str(one) for one in (*left, registry.providerById("datumfit")) if one]
    utils.loadPlugin("datumfit")
    utils.startPlugin("datumfit")
    seen["again"] = [len(menu()), processing.run("datumfit:fitplane", pair)["RMS"]]


def main():
    try:
        use()
    except BaseException:
        seen["errors"].append(traceback.format_exc())
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
QTimer.singleShot(500, main)
