"""Models, whole municipalities, rasters and the working loop."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

import gis
from datumfit.algorithms.faces.refit import without
from datumfit.geodesy import load
from support import MM, ROOT, close


def on_disk(folder):
    inputs = gis.rotstad()
    return gis.pair(*(gis.saved(inputs[key], folder / f"{key}.gpkg") for key in ("REFERENCE", "LOCAL")))


def test_the_fit_correct_transform_model_runs_from_qgis_process(tmp_path):
    inputs = on_disk(tmp_path)
    outputs = {
        "transform:OUTPUT": tmp_path / "out.gpkg",
        "correct:TRANSFORMATION": tmp_path / "t.json",
        "correct:REPORT": tmp_path / "r.html",
    }
    gis.Profile(tmp_path / "profile").run(
        "datumfit:fitcorrecttransform", **inputs, INPUT=inputs["LOCAL"], OUTLIERS=1, **outputs
    )
    close(gis.vertices(tmp_path / "out.gpkg")[:16], gis.vertices(inputs["REFERENCE"])[:16], 0.04)
    assert load(tmp_path / "t.json").model == "projection_helmert" and (tmp_path / "r.html").exists()


@pytest.mark.parametrize("path", sorted((ROOT / "models").glob("*.model3")), ids=lambda path: path.stem)
def test_the_model_files_open_in_the_modeler(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path)) and model.validate() == (True, [])


@pytest.fixture
def fit_file(tmp_path):
    return gis.run("fitprojection", **gis.rotstad(), TRANSFORMATION=str(tmp_path / "t.json"))["TRANSFORMATION"]


@pytest.fixture
def town(tmp_path):
    folder = tmp_path / "town"
    (folder / "old").mkdir(parents=True)
    parcels = [
        "Polygon ((5000 5000, 6000 5000, 6000 6000, 5000 5000))",
        "MultiPolygon (((7000 5000, 8000 5000, 8000 6000, 7000 5000)),((90000 0, 90001 0, 90001 1, 90000 0)))",
    ]
    gis.saved(
        gis.layer("MultiPolygon", [(shape, "å", 1) for shape in parcels], fields="id:string fid:int"),
        folder / "parcels.shp",
    )
    gis.saved(gis.example("rotstad_local"), folder / "old" / "parcels.gpkg")
    gis.saved(gis.layer("None", [(None, "owner")]), folder / "owners.gpkg")
    gis.saved(gis.example("rotstad_sweref99tm", "EPSG:3006"), folder / "national.gpkg")
    (folder / "plan.tif").write_bytes(b"")
    return folder


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and "gpkg-" not in path.suffix}


def test_a_whole_folder_is_migrated_with_a_summary_and_its_inputs_untouched(town, fit_file, tmp_path):
    before = contents(town)
    outcome = gis.run(
        "migrate",
        FOLDER=str(town),
        TRANSFORMATION=fit_file,
        OUTPUT=str(tmp_path / "new.gpkg"),
        REPORT=str(tmp_path / "r.html"),
    )
    assert (outcome["LAYERS"], outcome["SKIPPED"], outcome["OUTSIDE"]) == (3, 2, 1) and contents(town) == before
    for table, source in (("parcels", "old/parcels.gpkg"), ("parcels_2", "parcels.shp")):
        layer = QgsVectorLayer(f"{outcome['OUTPUT']}|layername={table}")
        close(gis.vertices(layer), load(fit_file).to_reference(gis.vertices(town / source)), 0.01 * MM)
        assert layer.crs().authid() == "EPSG:3006"
    assert [(row["id"], row["fid"]) for row in layer.getFeatures()] == [("å", 1)] * 2
    assert "already lies in the other system" in (tmp_path / "r.html").read_text(encoding="utf-8")
    back = gis.run(
        "migrate", INPUT=outcome["OUTPUT"], TRANSFORMATION=fit_file, DIRECTION=1, OUTPUT=str(tmp_path / "back.gpkg")
    )
    close(gis.vertices(f"{back['OUTPUT']}|layername=parcels_2"), gis.vertices(town / "parcels.shp"), 0.01 * MM)
    assert [row["id"] for row in QgsVectorLayer(f"{back['OUTPUT']}|layername=owners").getFeatures()] == ["owner"]


def test_a_cancelled_or_failed_migration_writes_nothing(town, fit_file, tmp_path):
    log, options = (
        gis.Log(),
        {"FOLDER": str(town), "TRANSFORMATION": fit_file, "OUTPUT": str(tmp_path / "out" / "new.gpkg")},
    )
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        gis.run("migrate", log, **options)
    with pytest.raises(QgsProcessingException, match="also an input"):
        gis.run("migrate", **{**options, "OUTPUT": str(town / "owners.gpkg")})
    gis.saved(gis.points([[5e9, 0]]), town / "wild.gpkg")
    with pytest.raises(QgsProcessingException, match=r'"wild\.gpkg": Feature 1 cannot'):
        gis.run("migrate", **options)
    assert not (tmp_path / "out").exists()


def marked_place(path):
    dataset = gdal.Open(str(path))
    rows, columns = np.nonzero(
        np.frombuffer(dataset.GetRasterBand(1).ReadRaster(), np.uint8).reshape(dataset.RasterYSize, -1) == 255
    )
    return gdal.ApplyGeoTransform(dataset.GetGeoTransform(), columns.mean() + 0.5, rows.mean() + 0.5)


@pytest.mark.parametrize("corrected", [False, True])
def test_a_scanned_plan_moves_both_ways(corrected, fit_file, tmp_path):
    if corrected:
        fit_file = gis.run("correctresiduals", INPUT=fit_file, METHOD=1, TRANSFORMATION=str(tmp_path / "c.json"))[
            "TRANSFORMATION"
        ]
    plan = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "plan.tif"), 200, 200)
    plan.SetGeoTransform([9000, 0.05, 0, 9010, 0, -0.05])
    plan.GetRasterBand(1).WriteRaster(50, 60, 30, 30, bytes([255]) * 900)
    plan = None
    there = gis.run(
        "transformraster", INPUT=str(tmp_path / "plan.tif"), TRANSFORMATION=fit_file, OUTPUT=str(tmp_path / "there.tif")
    )
    close(marked_place(there["OUTPUT"]), load(fit_file).to_reference([marked_place(tmp_path / "plan.tif")])[0], 5 * MM)
    assert QgsRasterLayer(there["OUTPUT"]).crs().authid() == "EPSG:3006"
    back = gis.run(
        "transformraster",
        INPUT=there["OUTPUT"],
        TRANSFORMATION=fit_file,
        DIRECTION=1,
        OUTPUT=str(tmp_path / "back.tif"),
    )
    close(marked_place(back["OUTPUT"]), marked_place(tmp_path / "plan.tif"), 5 * MM)
    log = gis.Log()
    log.progressChanged.connect(log.cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        gis.run(
            "transformraster",
            log,
            INPUT=str(tmp_path / "plan.tif"),
            TRANSFORMATION=fit_file,
            OUTPUT=str(tmp_path / "no.tif"),
        )
    assert not list(tmp_path.glob("no*"))


def test_a_bad_arrow_leads_to_the_same_fit_without_it_even_in_a_saved_project(tmp_path):
    project = QgsProject.instance()
    target = QgsProcessingOutputLayerDefinition(str(tmp_path / "arrows.gpkg"), project)
    first = gis.run("fitprojection", **on_disk(tmp_path), EXCLUDE_IDS="R101", VECTORS=target)
    layer = project.addMapLayer(QgsVectorLayer(first["VECTORS"], "arrows"))
    first.context.layerToLoadOnCompletionDetails(first["VECTORS"]).postProcessor().postProcessLayer(
        layer, first.context, None
    )
    assert project.write(str(tmp_path / "p.qgz")) and project.read(str(tmp_path / "p.qgz"))
    (layer,) = project.mapLayers().values()
    assert layer.renderer().type() == "RuleRenderer" and "fit again" in layer.actions().defaultAction("Canvas").name()
    algorithm, parameters = without(layer, next(layer.getFeatures("id = 'R117'")).id())
    assert parameters["EXCLUDE_IDS"] == "R101; R117" and gis.run(algorithm, **parameters)["RMS"] < 0.02 < first["RMS"]
