"""Run inside QGIS Desktop by test_desktop.py: every dialog, a refit, a batch, and unloading the plugin."""

import sys
import threading
from pathlib import Path

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis import processing, utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject

from desktop import in_dialog, install_zip, menu, start, wait


def use(folder, seen):
    install_zip(folder)
    project, registry = QgsProject.instance(), QgsApplication.processingRegistry()
    examples = Path(sys.modules["datumfit"].__file__).with_name("examples")
    layers = []
    for name, crs in (("rotstad_sweref99tm", "EPSG:3006"), ("rotstad_local", None)):
        inputs = {"INPUT": str(examples / f"{name}.csv"), "CRS": crs, "OUTPUT": f"memory:{name}"}
        layers.append(project.addMapLayer(processing.run("datumfit:importpoints", inputs)["OUTPUT"]))
    national, local = layers
    for algorithm in registry.providerById("datumfit").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.grab().save(str(folder / f"{algorithm.name()}.png"))
        dialog.deleteLater()

    pair = {"LOCAL": local.id(), "LOCAL_ID": "id", "REFERENCE": national.id(), "REFERENCE_ID": "id"}
    first = in_dialog(menu()[0].trigger, {**pair, "NAME": "Rotstad"})
    arrows = project.mapLayer(first["VECTORS"])
    blunder, action = next(arrows.getFeatures("id = 'R117'")), arrows.actions().actions()[0].id()
    second = in_dialog(lambda: arrows.actions().doActionFeature(action, blunder), {"REGISTER": True})
    seen.update(arrows=arrows.name(), rms=[first["RMS"], second["RMS"]])
    local.setCrs(QgsCoordinateReferenceSystem(second["CRS"]))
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
            str(folder / f"batch_{row}.json")
        )
    batch.runAlgorithm()
    wait((folder / "batch_1.json").exists)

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


start(use)
