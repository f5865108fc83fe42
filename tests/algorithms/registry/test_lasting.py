"""A CRS outlives the worker thread that made it, and follows a refit."""

import sqlite3
import threading

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsBookmark,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsLayoutItemMap,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

import gis
from datumfit.algorithms.registry.following import follow
from support import MM, close, local_grid, reprojected, scattered, through

Crs, Source = QgsCoordinateReferenceSystem, QgsProcessingModelChildParameterSource


@pytest.fixture
def files(tmp_path):
    """Rotstad as files, so that a worker is the first to meet their CRSs."""
    inputs = gis.rotstad()
    paths = [gis.saved(inputs[key], tmp_path / f"{key}.gpkg") for key in ("REFERENCE", "LOCAL")]
    Crs.invalidateCache()
    return gis.pair(*paths)


def assert_placed(layer, in_sweref, third="EPSG:3008"):
    assert layer.crs().toWkt(Crs.WktVariant.WKT_PREFERRED)
    close(gis.reproject(layer, third), reprojected(in_sweref, "EPSG:3006", third), 0.1 * MM)


def model_of(*steps):
    """Each step is an id and its parameters, where a tuple is an earlier step's number and output."""
    model = QgsProcessingModelAlgorithm("test")
    for number, (name, parameters) in enumerate(steps):
        child = QgsProcessingModelChildAlgorithm(name)
        child.setChildId(f"step{number}")
        for key, value in parameters.items():
            earlier = isinstance(value, tuple)
            source = Source.fromChildOutput(f"step{value[0]}", value[1]) if earlier else Source.fromStaticValue(value)
            child.addParameterSources(key, [source])
        if number == len(steps) - 1:
            output = QgsProcessingModelOutput("OUT")
            output.setChildId(child.childId())
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"OUT": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model, model.destinationParameterDefinitions()[0].name()


@pytest.mark.parametrize("output", ["memory:", "assigned.gpkg"])
def test_a_registered_crs_outlives_its_worker(files, output, tmp_path):
    target = output if output == "memory:" else str(tmp_path / output)
    outcome = gis.in_background("fitprojection", **files, REGISTER=True, ASSIGNED=target, RESIDUALS="memory:")
    local, assigned = QgsVectorLayer(files["LOCAL"]), outcome.layer("ASSIGNED")
    local.setCrs(Crs(outcome["CRS"]))
    gis.retire_workers()
    for layer in (local, assigned):
        assert_placed(layer, through(outcome["TO_REFERENCE"], gis.vertices(local)))
    assert_placed(outcome.layer("RESIDUALS"), gis.vertices(files["REFERENCE"]))


def test_an_epsg_crs_outlives_a_thread_that_is_no_task(files, tmp_path):
    fitted, seen = gis.run("fitplane", **files, TRANSFORMATION=str(tmp_path / "t.json")), []
    inputs = {"INPUT": files["LOCAL"], "TRANSFORMATION": fitted["TRANSFORMATION"], "OUTPUT": "memory:"}
    Crs.invalidateCache()
    thread = threading.Thread(target=lambda: seen.append(gis.run("transformlayer", **inputs).layer("OUTPUT").crs()))
    thread.start()
    thread.join()
    gis.retire_workers()
    expected = gis.vertices(files["REFERENCE"])
    for crs in (seen[0], "EPSG:3006"):
        assert_placed(gis.points(expected, crs), expected)


def test_the_crs_of_a_models_last_step_outlives_the_model(files):
    model, name = model_of(
        ("datumfit:fitplane", {**files, "REGISTER": True}),
        ("native:reprojectlayer", {"INPUT": files["REFERENCE"], "TARGET_CRS": (0, "CRS")}),
    )
    outcome = gis.in_background(model, **{name: "memory:"})
    layer = outcome.layer(name)
    gis.retire_workers()
    assert layer.crs().authid().startswith("USER:")
    assert_placed(layer, gis.vertices(files["REFERENCE"]))


def test_the_shipped_models_output_outlives_it(files):
    model = QgsApplication.processingRegistry().algorithmById("datumfit:fitcorrecttransform")
    outputs = {"transform:OUTPUT": "memory:", "correct:TRANSFORMATION": "TEMPORARY_OUTPUT"}
    layer = gis.in_background(model, **files, INPUT=files["LOCAL"], **outputs).layer("transform:OUTPUT")
    gis.retire_workers()
    assert_placed(layer, gis.vertices(layer))


@pytest.mark.parametrize("runner", [gis.run, gis.in_background])
def test_the_open_project_follows_a_refit(runner, tmp_path):
    project, inputs = QgsProject.instance(), {**gis.rotstad(), "NAME": "Gamla nätet", "REGISTER": True}
    first = Crs(runner("fitplane", **inputs)["CRS"])
    local = gis.in_project(inputs["LOCAL"], tmp_path / "local.gpkg", first)
    project.setCrs(first, True)
    layout, bookmark = QgsPrintLayout(project), QgsBookmark()
    item = QgsLayoutItemMap(layout)
    item.setCrs(first)
    item.grid().setCrs(first)
    layout.addLayoutItem(item)
    project.layoutManager().addLayout(layout)
    bookmark.setExtent(QgsReferencedRectangle(QgsRectangle(0, 0, 9, 9), first))
    project.bookmarkManager().addBookmark(bookmark)
    gis.reproject(local, "EPSG:3008")

    second = runner("fitprojection", **inputs, OUTLIERS=1)
    gis.retire_workers()
    expected, held = through(second["TO_REFERENCE"], gis.vertices(local)), project.bookmarkManager().bookmarks()[0]
    assert_placed(local, expected)
    assert project.crs() == item.crs() == item.grid().crs() == held.extent().crs() == Crs(second["CRS"]) != first
    local = gis.reopened(tmp_path / "p.qgz")["local"]
    assert_placed(local, expected)
    assert project.crs().authid() == local.crs().authid() == second["CRS"]


def test_a_later_step_of_a_model_sees_the_refit(tmp_path):
    inputs = {**gis.rotstad(), "NAME": "Rotstad", "REGISTER": True}
    local = gis.in_project(inputs["LOCAL"], tmp_path / "local.gpkg", gis.run("fitplane", **inputs)["CRS"])
    inputs.update(LOCAL=local.id(), REFERENCE=gis.saved(inputs["REFERENCE"], tmp_path / "r.gpkg"))
    model, name = model_of(
        ("datumfit:fitprojection", {**inputs, "OUTLIERS": 1, "RESIDUALS": "memory:"}),
        ("native:reprojectlayer", {"INPUT": local.id(), "TARGET_CRS": (0, "RESIDUALS")}),
    )
    outcome = gis.in_background(model, **{name: "memory:"})
    close(gis.vertices(outcome.layer(name))[:16], gis.vertices(inputs["REFERENCE"])[:16], 0.04)


def test_a_failed_refit_changes_nothing(tmp_path):
    inputs = {**gis.rotstad(), "NAME": "Rotstad", "REGISTER": True}
    first = gis.run("fitplane", **inputs)
    local = gis.in_project(inputs["LOCAL"], tmp_path / "local.gpkg", first["CRS"])
    with pytest.raises(QgsProcessingException, match="is a folder"):
        gis.run("fitprojection", **inputs, REPORT=str(tmp_path))
    expected = through(first["TO_REFERENCE"], gis.vertices(local))
    for layer in (local, gis.points(gis.vertices(local), first["CRS"])):
        assert_placed(layer, expected)
    moved = gis.run("transformlayer", INPUT=local, FIT="Rotstad", OUTPUT="memory:")
    close(gis.vertices(moved.layer("OUTPUT")), expected, 0.01 * MM)


@pytest.mark.parametrize("reverse", [False, True])
def test_a_chosen_datum_shift_follows_a_refit(reverse, tmp_path):
    geographic = scattered(np.random.default_rng(0), 8, 20_000, 18.3, 49.85)
    reference = gis.points(reprojected(geographic, "EPSG:4156", "EPSG:5514"), "EPSG:5514")
    inputs = {
        **gis.pair(reference, gis.points(local_grid(geographic, 18.9, 5, datum="EPSG:4156"))),
        "NAME": "Ostrava",
        "REGISTER": True,
    }
    crs, third, project = Crs(gis.run("fitplane", **inputs)["CRS"]), Crs("EPSG:25834"), QgsProject.instance()
    context, wanted = QgsCoordinateTransformContext(), "S-JTSK to ETRS89 (3)"
    for source in (crs, reference.crs()):
        ends = (third, source) if reverse else (source, third)
        (chosen,) = (one.proj for one in QgsDatumTransform.operations(*ends) if wanted in one.name)
        context.addCoordinateOperation(*ends, chosen, False)
    project.setTransformContext(context)
    context.writeSettings()
    gis.in_project(inputs["LOCAL"], tmp_path / "local.gpkg", crs)
    expected = gis.reproject(reference, third)

    assert not [text for text in gis.run("fitprojection", **inputs).warnings if "does not apply" in text]
    local = gis.reopened(tmp_path / "p.qgs")["local"]
    close(gis.reproject(local, third), expected, 0.2 * MM)
    ends = (third, local.crs()) if reverse else (local.crs(), third)
    offered = [one.proj for one in QgsDatumTransform.operations(*ends) if wanted in one.name]
    context.readSettings()
    assert offered == [project.transformContext().calculateCoordinateOperation(*ends)]
    assert offered == [context.calculateCoordinateOperation(*ends)]

    gis.run("unregister", NAME="Ostrava")
    close(gis.reproject(local, third), expected, 0.2 * MM)
    context.readSettings()
    assert len(context.coordinateOperations()) == 1


@pytest.mark.parametrize("by_qgis", [False, True])
def test_a_registration_never_moves_a_layer_of_another_fit(by_qgis, tmp_path):
    inputs, registry = {**gis.rotstad(), "REGISTER": True}, QgsApplication.coordinateReferenceSystemRegistry()
    first = gis.run("fitplane", **inputs, NAME="First", MODEL=2)
    local = gis.in_project(inputs["LOCAL"], tmp_path / "local.gpkg", first["CRS"])
    registry.removeUserCrs(local.crs().srsid()) if by_qgis else gis.run("unregister", NAME="First")
    own = registry.addUserCrs(Crs.fromProj("+proj=tmerc +lon_0=11.1 +ellps=GRS80"), "Mine")
    gis.reproject(gis.points([[0, 6e6]], f"USER:{own}"), "EPSG:3008")
    expected = through(first["TO_REFERENCE"], gis.vertices(local))
    assert_placed(local, expected)
    registry.removeUserCrs(own)
    second = gis.run("fitprojection", **inputs, NAME="Second")
    assert second["CRS"] != first["CRS"]
    assert_placed(gis.points(gis.vertices(local), second["CRS"]), through(second["TO_REFERENCE"], gis.vertices(local)))
    assert_placed(local, expected)
    assert_placed(gis.reopened(tmp_path / "p.qgz")["local"], expected)


def test_two_names_for_one_fit_go_their_own_ways(tmp_path):
    inputs = {**gis.rotstad(), "REGISTER": True}
    first = gis.run("fitplane", **inputs, NAME="Åby")
    gis.in_project(inputs["LOCAL"], tmp_path / "a.gpkg", first["CRS"])
    gis.in_project(inputs["LOCAL"], tmp_path / "b.gpkg", gis.run("register", FIT="Åby", NAME="Öby")["CRS"])
    layers = gis.reopened(tmp_path / "p.qgz")
    second = gis.run("fitprojection", **inputs, NAME="Öby")
    for name, outcome in (("a", first), ("b", second)):
        assert_placed(layers[name], through(outcome["TO_REFERENCE"], gis.vertices(inputs["LOCAL"])))


def test_layers_keep_their_crs_while_another_program_writes_the_list(tmp_path):
    crs = gis.run("fitplane", **gis.rotstad(), REGISTER=True)["CRS"]
    layer = gis.in_project(gis.example("rotstad_local"), tmp_path / "local.gpkg", crs)
    other = sqlite3.connect(QgsApplication.qgisUserDatabaseFilePath(), isolation_level=None, check_same_thread=False)
    other.execute("BEGIN EXCLUSIVE")
    threading.Timer(0.3, other.close).start()
    follow(QgsProject.instance())
    assert layer.crs().authid() == crs
