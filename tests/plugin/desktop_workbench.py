"""Run inside QGIS Desktop by test_workbench.py. STAGE names the function that plays the user."""

import os
import sys
import threading
from pathlib import Path

from hands import Hands, column, layer, messages, open_dialog, photo, verdict, widget
from qgis import processing, utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProject,
    QgsProviderRegistry,
    QgsProviderSublayerDetails,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QGroupBox, QPushButton, QScrollArea

from desktop import install_zip, start, wait

NATIONAL = "EPSG:3006"


def example(name):
    return Path(sys.modules["datumfit"].__file__).with_name("examples") / f"rotstad_{name}.csv"


def on_the_map(one):
    """Each vertex of a layer, where QGIS draws it."""
    way = QgsCoordinateTransform(one.crs(), QgsCoordinateReferenceSystem(NATIONAL), QgsProject.instance())
    return [list(way.transform(at.x(), at.y())) for row in one.getFeatures() for at in row.geometry().vertices()]


def legend():
    return sorted(one.id() for one in QgsProject.instance().mapLayers().values())


def rows():
    return [column(0), column(2), *(column(at, Qt.ItemDataRole.CheckStateRole) for at in (0, 1))]


def arrow_middle(name):
    line = next(layer("Residual arrows").getFeatures(f"id = '{name}'")).geometry()
    return list(line.interpolate(line.length() / 2).asPoint())


def rotstad(hands, folder, seen):
    project = QgsProject.instance()
    for name, source, crs in (("national", "sweref99tm", NATIONAL), ("Rotstad", "local", None)):
        path = str(folder / f"{name}.gpkg")
        processing.run("datumfit:importpoints", {"INPUT": str(example(source)), "CRS": crs, "OUTPUT": path})
        project.addMapLayer(QgsVectorLayer(path, name))
    seen["first"] = hands.open_workbench()
    photo(folder / "first.png")
    layers, scale = legend(), widget("exaggeration").value()
    seen["worst"] = column(0)[0]
    hands.click("suspects")
    seen["second"] = verdict()
    hands.click("register")
    seen.update(clicks=hands.clicks, placed=on_the_map(layer("Rotstad")), said=messages())
    photo(folder / "registered.png")

    seen["states"] = []
    for step in (
        lambda: hands.tick("R117"),
        lambda: hands.on_map(arrow_middle("R117")),
        hands.undo,
        lambda: hands.tick("R117"),
    ):
        before = hands.clicks
        step()
        seen["states"].append([hands.clicks - before, verdict()[0]])
    assert legend() == layers and widget("exaggeration").value() == scale

    hands.tick("R105", 1)
    verdict()
    table = widget("pairs")
    table.scrollToTop()
    hands.click(table.viewport(), table.visualRect(table.model().index(1, 2)).center())
    assert [one["id"] for one in layer("Residuals").selectedFeatures()] == [column(0)[1]]
    layer("Residuals").selectByExpression("id IN ('R101', 'R140')")
    assert table.chosen() == {"R101", "R140"}
    hands.choose("model", "Plane Helmert")
    seen.update(saved=verdict(), rows=rows(), button=widget("register").text())

    hands.click("toolbox")
    dialog = open_dialog()
    dialog.runAlgorithm()
    wait(dialog.results)
    seen["toolbox"] = [
        dialog.results()["TO_REFERENCE"],
        widget("workbench").session.fit.transformation.inverse().pipeline(),
    ]
    seen["buttons"] = [one.text() for one in utils.iface.messageBar().currentItem().findChildren(QPushButton)]
    dialog.close()
    project.removeMapLayers([one for one in legend() if one not in layers])
    hands.click("report")
    hands.click("help")
    seen["pages"] = [Path(path).read_text(encoding="utf-8") for path in hands.browsed]
    assert project.write(str(folder / "town.qgz"))


def restart(hands, folder, seen):
    wait(lambda: widget("workbench").isVisible() and widget("pairs").model().rowCount())
    seen.update(saved=verdict(), rows=rows(), layers=len(legend()))
    seen.update(arrows=layer("Residual arrows").featureCount(), dirty=QgsProject.instance().isDirty())
    photo(folder / "restart.png")

    hands.tab(widget("pages").tabBar(), 1)
    kept = widget("kept")
    seen["kept"] = [kept.topLevelItem(0).text(at) for at in range(3)]
    photo(folder / "kept.png")
    hands.click("rename")
    hands.type(kept.indexWidget(kept.currentIndex()), "Old town")
    wait(lambda: kept.topLevelItem(0).text(0) == "Old town")
    wait()
    seen.update(renamed=layer("Rotstad").crs().description(), placed=on_the_map(layer("Rotstad")))
    hands.click("export_kept")
    dialog = open_dialog()
    seen["export"] = dialog.createProcessingParameters()["FIT"]
    dialog.close()
    hands.click("reopen")
    seen["reopened"] = verdict()
    hands.tick("R117")
    seen["taken_back"] = verdict()[0]
    hands.tab(widget("pages").tabBar(), 1)
    hands.click("remove")
    seen["left"] = kept.topLevelItemCount()


def drawing(hands, folder, seen):
    project, canvas = QgsProject.instance(), utils.iface.mapCanvas()
    houses = project.addMapLayer(QgsVectorLayer(str(folder / "houses.gpkg"), "houses"))
    project.setCrs(houses.crs())
    loading = QgsProviderSublayerDetails.LayerOptions(project.transformContext())
    for at, part in enumerate(QgsProviderRegistry.instance().querySublayers(str(folder / "site.dxf"))):
        project.addMapLayer(part.toLayer(loading)).setName(f"site {at}")
    canvas.setExtent(houses.extent().buffered(30))
    hands.open_workbench()
    hands.tab(widget("way"), 1)
    hands.choose("drawing", "site 0")
    hands.click("link")
    corners, own = on_the_map(houses), on_the_map(layer("site 0"))
    for at in (0, 7):
        hands.on_map(own[3])
        QTest.keyClick(canvas, Qt.Key.Key_Escape)
        hands.on_map(own[at], (4, -3))
        hands.on_map(corners[at], (-3, 4))
    seen.update(two=verdict(), preview=on_the_map(layer("site 0, preview")))
    hands.on_map(seen["preview"][11], (3, 3))
    hands.on_map(corners[11], (-3, -3))
    seen["three"] = verdict()
    photo(folder / "drawing.png")
    hands.on_map(seen["preview"][2])
    hands.on_map(corners[12])
    seen["wrong"] = verdict()
    hands.click("undo")
    assert verdict() == seen["three"]
    hands.click("register")
    utils.iface.messageBar().clearWidgets()
    seen.update(placed=on_the_map(layer("site 0")), names=[one.name() for one in project.mapLayers().values()])
    hands.on_map(corners[5], (4, 3))
    hands.on_map(corners[5], (-3, -3))
    assert verdict()[1] != seen["three"][1]
    seen["links"] = processing.run("datumfit:fitplane", {"LINKS": layer("site 0: Links")})["RMS"]
    hands.click("undo")
    verdict()
    widget("move").menu().actions()[0].trigger()
    seen["input"] = project.mapLayer(open_dialog().createProcessingParameters()["INPUT"]).name()
    widget("workbench").close()
    assert canvas.mapTool() is None
    hands.open_workbench()
    assert project.write(str(folder / "site.qgz"))


def drawing_again(hands, folder, seen):
    wait(lambda: widget("pairs").model().rowCount())
    seen.update(three=verdict(), links=layer("site 0: Links").featureCount(), placed=on_the_map(layer("site 0")))


def starts(hands, folder, seen):
    project = QgsProject.instance()
    seen["empty"] = hands.open_workbench()
    photo(folder / "empty.png")
    hands.drop(folder / "notes.csv")
    seen["refusal"] = messages()
    hands.drop(example("sweref99tm"), example("local"))
    seen["no_crs"] = verdict()
    photo(folder / "no_crs.png")
    widget("reference_crs").setCrs(QgsCoordinateReferenceSystem(NATIONAL))
    seen["dropped"] = verdict()
    project.clear()
    seen["cleared"] = verdict()
    hands.click("example")
    seen["example"] = verdict()
    hands.tick("R117")
    verdict()
    hands.click("register")
    seen["parcels"] = layer("Rotstad's parcels, local").crs().description()
    photo(folder / "example.png")

    hands.click("correct")
    hands.drop(folder / "many_old.csv", folder / "many_new.csv")
    hands.click("correct")
    QApplication.processEvents()
    seen["was_fitting"] = widget("workbench").session.busy
    utils.unloadPlugin("datumfit")
    for _ in range(10):
        wait()
    threads = (one.name for one in threading.enumerate() if "datumfit" in one.name)
    seen["left"] = [*threads, *(name for name in sys.modules if name.startswith("datumfit"))]
    assert widget("workbench") is None
    utils.loadPlugin("datumfit")
    utils.startPlugin("datumfit")
    wait()
    seen["again"] = hands.open_workbench()


def dialogs(hands, folder, seen):
    from processing.gui.ProviderActions import ProviderContextMenuActions

    registry, project = QgsApplication.processingRegistry(), QgsProject.instance()
    seen["too_wide"], seen["help"] = [], {}
    for algorithm in registry.providerById("datumfit").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.show()
        for box in dialog.findChildren(QGroupBox):
            box.setProperty("collapsed", False)
        wait()
        area, url = dialog.mainWidget().findChild(QScrollArea), QUrl(algorithm.helpUrl())
        seen["too_wide"] += [algorithm.name()] * area.horizontalScrollBar().isVisible()
        seen["help"][algorithm.name()] = f'id="{url.fragment()}"' in Path(url.toLocalFile()).read_text(encoding="utf-8")
        dialog.close()

    hands.open_workbench()
    hands.click("example")
    verdict()
    recipe = widget("workbench").session.recipe
    pair = {"LOCAL": recipe.local, "LOCAL_ID": "id", "REFERENCE": recipe.reference, "REFERENCE_ID": "id"}
    seen["levels"] = []
    for left_out in ("", "R117"):
        results = processing.run("datumfit:fitbest", {**pair, "EXCLUDE_IDS": left_out, "REPORT": "TEMPORARY_OUTPUT"})
        item = utils.iface.messageBar().currentItem()
        seen["levels"].append(int(item.level()))
        wait()
        hands.click(item.findChild(QPushButton))
        assert hands.browsed.pop() == results["REPORT"]
    hands.click("suspects")
    verdict()
    hands.click("toolbox")
    dialog = open_dialog()
    seen["refit"] = dialog.messageBar().currentItem().text()
    dialog.close()

    model, before = registry.algorithmById("datumfit:fitcorrecttransform"), set(project.mapLayers())
    dialog = processing.createAlgorithmDialog(model.id(), {**pair, "INPUT": recipe.local})
    dialog.show()
    dialog.runAlgorithm()
    wait(dialog.results)
    seen["outputs"] = [one.name().partition(" × ")[0] for key, one in project.mapLayers().items() if key not in before]
    seen["described"] = [one.description() for one in model.destinationParameterDefinitions()]
    (copy,) = (one for one in ProviderContextMenuActions.actions if type(one).__name__ == "CopyModel")
    copy.setData(model, None)
    assert copy.isEnabled()
    copy.execute()
    wait()
    (own,) = registry.providerById("model").algorithms()
    seen["copy"] = [len(own.childAlgorithms()), len(model.childAlgorithms())]
    seen["modeler"] = any(
        one.isVisible() and one.inherits("QgsModelDesignerDialog") for one in QApplication.topLevelWidgets()
    )


def use(folder, seen):
    if "datumfit" not in utils.plugins:
        install_zip(folder)
        utils.iface.messageBar().clearWidgets()
    hands = Hands()
    try:
        globals()[os.environ["STAGE"]](hands, folder, seen)
    finally:
        utils.iface.mainWindow().grab().save(str(folder / "last.png"))
    seen["modal"] = hands.modal


start(use)
