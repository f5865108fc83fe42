"""Heights through the algorithms: fitted, applied, kept and exported."""

import subprocess

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsVectorLayer

import gis
from datumfit import geodesy
from support import MM, benchmarks, close, height_difference, plane_network, reprojected, through, turned

FOOT = 0.3048
PLACES = np.array([[403_000, 6_204_000, 20.0], [406_000, 6_207_000, 55.5]])
LOCAL = np.column_stack(
    [turned(PLACES - [400_000, 6_200_000, 0], 7, 1.00002, (1000, 2000)), PLACES[:, 2] - height_difference(PLACES)]
)


def marks(kind="plane"):
    reference, old = benchmarks(kind, noise=0)
    columns = (reference[:, 2].tolist(), old.tolist())
    layer = gis.points(reference[:, :2], "EPSG:3006", fields="id:string new:double old:double", columns=columns)
    return {**gis.pair(layer, layer), "LOCAL_HEIGHT": "old", "REFERENCE_HEIGHT": "new"}


def solid(layer):
    return np.array([(one.x(), one.y(), one.z()) for row in layer.getFeatures() for one in row.geometry().vertices()])


@pytest.fixture
def whole(tmp_path):
    reference, local = plane_network(np.random.default_rng(0), 12, 0)
    flat, path = str(tmp_path / "flat.json"), str(tmp_path / "whole.json")
    gis.run(
        "fitplane", **gis.pair(gis.points(reference, "EPSG:3006"), gis.points(local)), NAME="Town", TRANSFORMATION=flat
    )
    gis.run("fitheights", **marks(), INPUT=flat, TRANSFORMATION=path)
    return path


@pytest.mark.parametrize(("model", "kind"), [(1, "constant"), (2, "plane"), (3, "surface")])
def test_each_model_gives_its_layers_report_and_files_that_proj_reproduces(model, kind, tmp_path):
    files = {
        key: str(tmp_path / name)
        for key, name in (
            ("TRANSFORMATION", "t.json"),
            ("REPORT", "r.html"),
            ("GTX", "h.gtx"),
            ("HEIGHT_TINSHIFT", "h.json"),
        )
    }
    layers = dict.fromkeys(("RESIDUALS", "VECTORS", "AREA", "CONTOURS"), "memory:")
    outcome = gis.run("fitheights", **marks(kind), MODEL=model, **files, **layers)
    fit, old = geodesy.load(files["TRANSFORMATION"]), PLACES - np.outer(height_difference(PLACES, kind), [0, 0, 1])
    close(fit.to_reference(old), PLACES, 2 * MM if model == 3 else 0.1 * MM)
    close(through(outcome["TO_REFERENCE"], old), fit.to_reference(old), 0.1 * MM)
    close(through(f"+proj=tinshift +file={files['HEIGHT_TINSHIFT']}", PLACES), fit.to_local(PLACES), 0.1 * MM)
    degrees = reprojected(old, "EPSG:3006", "EPSG:4619")
    close(
        through(f"+proj=vgridshift +grids={files['GTX']} +multiplier=1", degrees)[:, 2],
        fit.to_reference(old)[:, 2],
        0.3 * MM,
    )
    assert outcome["MODEL_KEY"] == f"heights_{kind}" and outcome["SOUND"] and len(outcome.rows("VECTORS")) == 40
    assert outcome.layer("CONTOURS").featureCount() >= (5 if model > 1 else 0)
    for row in outcome.layer("CONTOURS").getFeatures():
        line = np.array([(one.x(), one.y()) for one in row.geometry().vertices()])
        assert np.median(height_difference(line, kind)) == pytest.approx(row["difference"], abs=4 * MM)


@pytest.mark.parametrize(("option", "unit"), [(0, 1), (2, FOOT)])
def test_z_and_fields_move_there_and_back_in_metres_or_feet(whole, option, unit):
    scale, fields = [1, 1, 1 / unit], "id:string invert:double text:string"
    layer = gis.points(LOCAL * scale, fields=fields, columns=([float(LOCAL[0, 2] - 2) / unit, -999.0], [None, "55"]))
    options = {"TRANSFORMATION": whole, "HEIGHT_FIELDS": "invert;text", "HEIGHT_UNITS": option, "OUTPUT": "memory:"}
    there = gis.run("transformlayer", INPUT=layer, **options)
    close(solid(there.layer("OUTPUT")), PLACES * scale, 0.4 * MM)
    first, second = there.rows("OUTPUT").values()
    close([first["invert"], second["invert"], float(second["text"])], [18 / unit, -999, 55 + 0.3 / unit], 0.4 * MM)
    back = gis.run("transformlayer", INPUT=there.layer("OUTPUT"), DIRECTION=1, **options)
    close(solid(back.layer("OUTPUT")), LOCAL * scale, 1e-6)
    kept = gis.run("transformlayer", INPUT=layer, TRANSFORMATION=whole, Z_VALUES=1, OUTPUT="memory:")
    close(solid(kept.layer("OUTPUT"))[:, 2], (LOCAL * scale)[:, 2], 0)
    assert any("Z was not changed" in one for one in kept.warnings)


def test_heights_alone_leave_positions_and_are_not_applied_twice(tmp_path):
    gis.run("fitheights", **marks(), NAME="Levels", REGISTER=True)
    layer = gis.points(np.column_stack([PLACES[:, :2], LOCAL[:, 2]]), "EPSG:3006")
    moved = gis.run("transformlayer", INPUT=layer, FIT="Levels", OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    close(gis.vertices(moved), PLACES[:, :2], 0)
    close(solid(QgsVectorLayer(moved)), PLACES, 0.1 * MM)
    with pytest.raises(QgsProcessingException, match="moved already"):
        gis.run("transformlayer", INPUT=moved, FIT="Levels", OUTPUT="memory:")
    assert gis.user_crs_names() == [] and gis.run("unregister", NAME="Levels")["REMOVED"] == 1


def test_a_migration_moves_z_and_fields_and_names_what_it_cannot(whole, tmp_path):
    (folder := tmp_path / "old").mkdir()
    gis.saved(
        gis.points(LOCAL, fields="id:string invert:double", columns=[LOCAL[:, 2].tolist()]), folder / "wells.gpkg"
    )
    gis.saved(gis.layer("None", [(None, 5.5)], fields="invert:double"), folder / "list.gpkg")
    outcome = gis.run(
        "migrate", FOLDER=str(folder), TRANSFORMATION=whole, HEIGHT_FIELDS="invert", OUTPUT=str(tmp_path / "n.gpkg")
    )
    wells = QgsVectorLayer(f"{outcome['OUTPUT']}|layername=wells")
    close(
        np.column_stack([solid(wells), [row["invert"] for row in wells.getFeatures()]]),
        PLACES[:, [0, 1, 2, 2]],
        0.1 * MM,
    )
    assert any("still the old ones" in one for one in outcome.warnings)


def raster(path, placing, values, crs=None, kind=gdal.GDT_Float32):
    made = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, kind)
    made.SetGeoTransform(placing)
    made.GetRasterBand(1).WriteRaster(
        0, 0, *values.shape[::-1], values.astype(float).tobytes(), buf_type=gdal.GDT_Float64
    )
    made.GetRasterBand(1).SetNoDataValue(-9999)
    if crs:
        system = osr.SpatialReference()
        system.ImportFromEPSG(crs)
        made.SetSpatialRef(system)
    return str(path)


@pytest.mark.parametrize("alone", [False, True])
def test_a_terrain_model_gets_new_heights_when_asked(whole, alone, tmp_path):
    cells, corner = np.full((40, 50), 30), (PLACES if alone else LOCAL)[0]
    cells[:5] = -9999
    source = raster(tmp_path / "dem.tif", (corner[0], 50, 0, corner[1], 0, -50), cells, alone and 3006, gdal.GDT_Int16)
    path = (
        gis.run("fitheights", **marks(), TRANSFORMATION=str(tmp_path / "h.json"))["TRANSFORMATION"] if alone else whole
    )
    result = gdal.Open(
        gis.run("transformraster", INPUT=source, TRANSFORMATION=path, HEIGHTS=True, OUTPUT=str(tmp_path / "n.tif"))[
            "OUTPUT"
        ]
    )
    found = np.frombuffer(result.ReadRaster(buf_type=gdal.GDT_Float64), float).reshape(result.RasterYSize, -1)
    rows, columns = np.nonzero(found != -9999)
    places = [gdal.ApplyGeoTransform(result.GetGeoTransform(), *cell) for cell in zip(columns + 0.5, rows + 0.5)]
    close(found[rows, columns], 30 + height_difference(places), 0.1 * MM)
    assert len(rows) == pytest.approx(35 * 50, rel=0 if alone else 0.05)
    if not alone:
        plain = gis.run("transformraster", INPUT=source, TRANSFORMATION=path, OUTPUT=str(tmp_path / "p.tif"))
        assert any("cells were not changed" in one for one in plain.warnings)


@pytest.mark.parametrize(("west", "width"), [(13, 100), (0, 36_000)])
def test_gnss_heights_with_a_geoid_grid(west, width, tmp_path):
    nodes = np.random.default_rng(0).normal(36, 0.2, (50, width))
    grid = raster(tmp_path / "geoid.tif", (west, 0.01, 0, 56.2, 0, -0.01), nodes, 4619)
    reference, old = benchmarks("constant", 10, 0)
    degrees = reprojected(reference, "EPSG:3006", "EPSG:4619")
    gnss = through(f"+proj=vgridshift +grids={grid} +multiplier=1", degrees)
    layers = gis.pair(gis.points(gnss, "EPSG:4619"), gis.points(np.column_stack([reference[:, :2], old])))
    outcome = gis.run("fitheights", **layers, GEOID=grid, TRANSFORMATION=str(tmp_path / "t.json"))
    assert outcome["MODEL_KEY"] == "heights_constant" and outcome["RMS"] < 0.1 * MM
    close(through(outcome["TO_LOCAL"], gnss)[:, 2], old, 0.1 * MM)


@pytest.mark.parametrize("blank", [0, -50.1])
def test_a_hole_in_a_geoid_grid_is_no_value(blank, tmp_path):
    nodes = np.full((50, 90), 36.0)
    nodes[:, 45:] = blank
    grid = raster(tmp_path / "geoid.tif", (13, 0.01, 0, 56.2, 0, -0.01), nodes, 4619)
    gdal.Translate(holed := str(tmp_path / "holed.tif"), grid, noData=blank)
    with pytest.raises(QgsProcessingException, match="does not cover the area"):
        gis.run("fitheights", **marks(), GEOID=holed)
    assert gis.run("fitheights", **marks(), GEOID=grid)["MODEL_KEY"]  # the same numbers, where they mean themselves


def test_a_registered_crs_moves_positions_only_and_says_so(whole, tmp_path):
    outcome = gis.run("register", TRANSFORMATION=whole)
    assert any("positions only" in one for one in outcome.warnings)
    close(gis.reproject(gis.points(LOCAL, outcome["CRS"]), "EPSG:3006"), PLACES[:, :2], 0.1 * MM)
    moved = gis.run("transformlayer", INPUT=gis.points(LOCAL), FIT="Town", OUTPUT="memory:")
    close(solid(moved.layer("OUTPUT")), PLACES, 0.1 * MM)
    with pytest.raises(QgsProcessingException, match="name of a horizontal fit"):
        gis.run("fitheights", **marks(), NAME="Town", REGISTER=True)
    again = gis.run("register", TRANSFORMATION=str(tmp_path / "flat.json"))
    assert any("moved heights too" in one for one in again.warnings)


def test_the_exported_commands_move_heights(whole, tmp_path):
    gis.run("fitheights", **marks("surface"), INPUT=whole, TRANSFORMATION=(path := str(tmp_path / "s.json")))
    gis.run("export", TRANSFORMATION=path, OUTPUT=str(out := tmp_path / "out"))
    command = next(line for line in (out / "Town_commands.txt").read_text().splitlines() if line.startswith("cct"))
    found = subprocess.run(command.split(), cwd=out, capture_output=True, text=True, check=True).stdout
    close(np.loadtxt(found.splitlines())[:, :3], geodesy.load(path).check_points()[1], 0.1 * MM)
    assert {".gtx", ".prj", ".wkt"} <= {one.suffix for one in out.iterdir()}


def test_what_cannot_be_done_is_said(whole, tmp_path):
    flat, whole_numbers = str(tmp_path / "flat.json"), gis.points(LOCAL, fields="id:string z:integer", columns=[[1, 2]])
    silent = gis.run("transformlayer", INPUT=gis.points(LOCAL), TRANSFORMATION=flat, Z_VALUES=2, OUTPUT="memory:")
    assert any("not made to heights" in one for one in silent.warnings)
    for name, options, message in (
        ("transformlayer", {"INPUT": whole_numbers, "TRANSFORMATION": whole, "HEIGHT_FIELDS": "z"}, "whole numbers"),
        ("transformlayer", {"INPUT": whole_numbers, "TRANSFORMATION": flat, "HEIGHT_FIELDS": "z"}, "no heights"),
        ("transformlayer", {"INPUT": whole_numbers, "TRANSFORMATION": whole, "HEIGHT_FIELDS": "y"}, "spelling"),
        ("fitheights", gis.rotstad(), "Both layers need heights"),
        ("fitheights", {**marks(), "LOCAL_HEIGHT": "id"}, "is no number"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            gis.run(name, **options, OUTPUT="memory:")


def test_z_and_each_field_are_changed_once_and_another_fit_warns(whole, tmp_path):
    gis.run("fitheights", **marks(), TRANSFORMATION=(alone := str(tmp_path / "h.json")))

    def moved(layer, fit=alone, output="memory:", **options):
        return gis.run("transformlayer", INPUT=layer, TRANSFORMATION=fit, OUTPUT=output, **options)

    old = np.column_stack([PLACES[:, :2], LOCAL[:, 2]])
    table = {"fields": "id:string invert:double", "columns": [LOCAL[:, 2].tolist()]}
    for rows, z in ((old, 1), (old[:, :2], 0)):
        first = moved(gis.points(rows, "EPSG:3006", **table))
        second = moved(first.layer("OUTPUT"), HEIGHT_FIELDS="invert", Z_VALUES=z)
        close([row["invert"] for row in second.rows("OUTPUT").values()], PLACES[:, 2], 0.1 * MM)
        for options in ({"HEIGHT_FIELDS": "invert", "Z_VALUES": 1}, {})[: 1 + z]:
            with pytest.raises(QgsProcessingException, match="moved already"):
                moved(second.layer("OUTPUT"), **options)
    both = moved(gis.points(LOCAL), whole)
    assert any("changed twice" in one for one in moved(both.layer("OUTPUT")).warnings)
    assert any("no history" in one for one in moved(gis.points(old), output=str(tmp_path / "a.shp")).warnings)
    with pytest.raises(QgsProcessingException, match="horizontal fit too"):
        moved(gis.points(LOCAL))
    gis.run("register", TRANSFORMATION=str(tmp_path / "flat.json"))
    assert not any("is not the fit" in one for one in moved(gis.points(LOCAL), whole).warnings)


def test_beside_feet_heights_are_not_taken_for_metres():
    rows = np.array([[1e6, 2e5, 100.0], [1.01e6, 2.1e5, 120], [1e6, 2.1e5, 90]])
    layers = gis.pair(gis.points(rows, "EPSG:2263"), gis.points(rows - [[0, 0, 1], [0, 0, 1.1], [0, 0, 0.9]]))
    with pytest.raises(QgsProcessingException, match="State the units"):
        gis.run("fitheights", **layers)
    outcome = gis.run("fitheights", **layers, LOCAL_HEIGHT_UNITS=2, REFERENCE_HEIGHT_UNITS=2)
    assert outcome["RMS"] == pytest.approx(0.1 * FOOT * (2 / 3) ** 0.5)
