import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

import gis
from support import MM, close, reprojected, through

SHAPES = [
    "Point (5000 6000)",
    "PointZM (5000 6000 12.5 3)",
    "MultiPointM ((5000 6000 1),(7000 6000 2))",
    "MultiPointZ ((5000 6000 1))",
    "LineString25D (5000 6000 1, 9000 9000 2)",
    "MultiLineStringM ((5000 6000 1, 9000 9000 2))",
    "MultiPolygon (((5000 5000, 6000 5000, 6000 6000, 5000 5000)),((7000 5000, 8000 5000, 8000 6000, 7000 5000)))",
    "LineStringZ (5000 6000 1, 9000 9000 2)",
    "MultiLineStringZM ((5000 6000 1 2, 9000 9000 3 4),(6000 6000 5 6, 7000 9000 7 8))",
    "Polygon ((5000 5000, 9000 5000, 9000 9000, 5000 5000),(8000 6000, 8500 6000, 8500 7000, 8000 6000))",
    "MultiPolygonZ (((5000 5000 1, 9000 9000 2, 9000 5000 3, 5000 9000 4, 5000 5000 1)))",  # crosses itself
    "CompoundCurveZ (CircularStringZ (5000 5000 1, 6000 6000 1, 7000 5000 1),(7000 5000 1, 8000 5000 2))",
    "CurvePolygon (CircularString (5000 5000, 7000 5000, 5000 5000))",
]


@pytest.fixture
def rotstad(tmp_path):
    return gis.run("fitprojection", **gis.rotstad(), NAME="Rotstad", TRANSFORMATION=str(tmp_path / "t.json"))


def move(source, fit, **options):
    return gis.run(
        "transformlayer", INPUT=source, TRANSFORMATION=fit["TRANSFORMATION"], **{"OUTPUT": "memory:", **options}
    )


def heights_and_measures(layer):
    geometries = [feature.geometry() for feature in layer.getFeatures()]
    return [(point.z(), point.m()) for geometry in geometries for point in geometry.vertices()]


@pytest.mark.parametrize("shape", SHAPES)
def test_any_geometry_moves_both_ways_with_its_attributes_z_and_m(shape, rotstad):
    source = gis.layer(
        shape.split()[0], [(shape, "=å", 7), (None, "none", None), (shape, "b", 8)], fields="id:string n:int"
    )
    there = move(source, rotstad)
    moved = there.layer("OUTPUT")
    assert (there["COUNT"], there["OUTSIDE"], moved.crs().authid(), moved.wkbType()) == (
        3,
        0,
        "EPSG:3006",
        source.wkbType(),
    )
    assert [feature.attributes() for feature in moved.getFeatures()] == [
        feature.attributes() for feature in source.getFeatures()
    ]
    close(gis.vertices(moved), through(rotstad["TO_REFERENCE"], gis.vertices(source)), 0.01 * MM)
    close(heights_and_measures(moved), heights_and_measures(source), 0)
    assert "1 features have no geometry" in there.log
    back = move(moved, rotstad, DIRECTION=1)
    close(gis.vertices(back.layer("OUTPUT")), gis.vertices(source), 0.01 * MM)
    close(gis.reproject(back.layer("OUTPUT"), "EPSG:3006"), gis.vertices(moved), 0.1 * MM)


def test_a_collection_moves(rotstad, tmp_path):
    source = gis.layer("GeometryCollection", [("GeometryCollection (Point (5 6),LineString (5 6, 900 900))", "a")])
    moved = move(source, rotstad, OUTPUT=str(tmp_path / "out.gpkg"))["OUTPUT"]
    close(gis.vertices(moved), through(rotstad["TO_REFERENCE"], gis.vertices(source)), 0.01 * MM)


def test_features_outside_the_area_are_moved_and_counted(rotstad):
    shapes = ["LineString (5000 6000, 9000 9000)", "LineString (5000 6000, 90000 9000)", "LineString EMPTY"]
    outcome = move(gis.layer("LineString", [(shape, "a") for shape in shapes]), rotstad)
    assert (outcome.layer("OUTPUT").featureCount(), outcome["OUTSIDE"]) == (3, 1)
    assert "1 of the 3 features reach outside" in outcome.warnings[-1]


def test_a_feature_that_cannot_be_moved_stops_the_run_and_leaves_no_file(rotstad, tmp_path):
    source = gis.points([[5000, 6000]] * 5000 + [[5e9, 6000]])
    with pytest.raises(QgsProcessingException, match="Feature 5001 cannot be transformed"):
        move(source, rotstad, OUTPUT=str(tmp_path / "out.gpkg"))
    assert [path.name for path in tmp_path.iterdir()] == ["t.json"]


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp", "out.geojson"])
def test_many_batches_reach_the_file_whole_and_in_order(name, rotstad, tmp_path):
    places = np.random.default_rng(0).uniform(5000, 9000, (4321, 2))
    moved = move(gis.points(places), rotstad, OUTPUT=str(tmp_path / name))["OUTPUT"]
    close(gis.vertices(moved), through(rotstad["TO_REFERENCE"], places), 0.01 * MM)


@pytest.mark.parametrize("repeated", [1, 1500, 2999])
def test_a_feature_that_the_file_refuses_stops_the_run(repeated, rotstad, tmp_path):
    rows = [("Point (5000 6000)", 1 if index == repeated else index + 1) for index in range(3000)]
    with pytest.raises(QgsProcessingException, match="Cannot write all features"):
        move(gis.layer("Point", rows, fields="fid:int"), rotstad, OUTPUT=str(tmp_path / "out.gpkg"))
    assert [path.name for path in tmp_path.iterdir()] == ["t.json"]


@pytest.mark.parametrize("name", ["plan", "plan.v2", "plan.json", "plan.dbf", "plan.txt", "plan.GPKG", "plan.mif"])
def test_only_the_file_that_is_written_is_replaced_whatever_its_ending(name, rotstad, tmp_path):
    folder = tmp_path / "out"
    folder.mkdir()
    (folder / name).write_text("the user's own")
    with pytest.raises(QgsProcessingException, match="cannot be transformed"):
        move(gis.points([[5000, 6000]] * 1000 + [[5e9, 6000]]), rotstad, OUTPUT=str(folder / name))
    assert {path.name: path.read_text() for path in folder.iterdir()} == {name: "the user's own"}
    move(gis.points([[5000, 6000]]), rotstad, OUTPUT=str(folder / name))
    assert name.lower() in [path.name.lower() for path in folder.iterdir()]


def test_a_layer_name_in_the_output_is_refused_and_its_geopackage_kept(rotstad, tmp_path):
    town = gis.saved(gis.points([[1, 2]] * 3), tmp_path / "town.gpkg")
    with pytest.raises(QgsProcessingException, match="Save to GeoPackage"):
        move(gis.points([[5000, 6000]]), rotstad, OUTPUT=f"{town}|layername=moved")
    assert QgsVectorLayer(town).featureCount() == 3


def test_appending_keeps_what_the_layer_had(rotstad, tmp_path):
    town = gis.saved(gis.points([[1, 2]] * 3, "EPSG:3006"), tmp_path / "town.gpkg")
    output, mapping = QgsProcessingOutputLayerDefinition(town), QgsRemappingSinkDefinition()
    output.setRemappingDefinition(mapping)
    move(gis.points([[5000, 6000]]), rotstad, OUTPUT=output)
    close(
        gis.vertices(town),
        [[1, 2]] * 3 + through(rotstad["TO_REFERENCE"], np.array([[5000, 6000.0]]))[:, :2].tolist(),
        0.01 * MM,
    )


def test_cancelling_leaves_no_file(rotstad, tmp_path):
    log = gis.Log()
    log.progressChanged.connect(lambda done: done > 30 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        move(gis.points([[5000, 6000]] * 10_000), rotstad, log=log, OUTPUT=str(tmp_path / "out.shp"))
    assert [path.name for path in tmp_path.iterdir()] == ["t.json"]


def test_a_layer_on_the_same_datum_is_converted_and_one_on_another_is_refused(rotstad):
    reference = np.array([[360_000, 6_210_000.0], [361_000, 6_215_000]])
    outcome = move(gis.points(reprojected(reference, "EPSG:3006", "EPSG:3008"), "EPSG:3008"), rotstad, DIRECTION=1)
    close(gis.vertices(outcome.layer("OUTPUT")), through(rotstad["TO_LOCAL"], reference), 0.01 * MM)
    with pytest.raises(QgsProcessingException, match="Check the direction"):
        move(gis.points(reference, "EPSG:3021"), rotstad, DIRECTION=1)


@pytest.mark.parametrize("ending", ["gpkg", "shp", "fgb", "geojson", "gml", "tab", "gxt", "csv", "xlsx", "ods"])
def test_a_format_keeps_the_coordinates_or_is_warned_about(ending, rotstad, tmp_path):
    source = gis.example("rotstad_local")
    outcome = move(source, rotstad, OUTPUT=str(tmp_path / f"moved.{ending}"))
    written, true = QgsVectorLayer(outcome["OUTPUT"]), gis.vertices(move(source, rotstad).layer("OUTPUT"))
    kept = written.isSpatial() and np.abs(np.sort(gis.vertices(written), 0) - np.sort(true, 0)).max() < 0.1 * MM
    assert kept != ("Save as GeoPackage to keep" in outcome.log)


def test_a_format_that_takes_no_fields_is_refused_with_a_remedy(rotstad, tmp_path):
    with pytest.raises(QgsProcessingException, match="such as GeoPackage"):
        move(gis.example("rotstad_local"), rotstad, OUTPUT=str(tmp_path / "moved.dxf"))
    assert not list(tmp_path.glob("moved*"))


def test_the_result_gets_the_registered_crs(rotstad):
    registered = gis.run("register", TRANSFORMATION=rotstad["TRANSFORMATION"], NAME="Another name")["CRS"]
    outcome = move(gis.example("rotstad_sweref99tm", "EPSG:3006"), rotstad, DIRECTION=1)
    assert outcome.layer("OUTPUT").crs().authid() == registered


@pytest.mark.parametrize(
    ("heights", "option", "follows"), [(0, 0, "LOCAL"), (0, 1, "REFERENCE"), (1, 0, "REFERENCE"), (2, 0, "REFERENCE")]
)
def test_z_is_transformed_only_by_a_fit_to_the_heights(heights, option, follows, tmp_path):
    inputs = gis.swepos()
    fit = gis.run("fithelmert3d", **inputs, HEIGHTS=heights, TRANSFORMATION=str(tmp_path / "t.json"))
    outcome = move(inputs["REFERENCE"], fit, DIRECTION=1, Z_VALUES=option)
    close(
        heights_and_measures(outcome.layer("OUTPUT")),
        heights_and_measures(inputs[follows]),
        0.3 if follows == "LOCAL" else 0,
    )


def test_a_cartesian_fit_gives_flat_geometries_a_z(tmp_path):
    source = np.random.default_rng(0).uniform(0, 100, (6, 3))
    inputs = gis.pair(gis.points(source), gis.points(source + np.array([1, 2, 3])))
    fit = gis.run("fithelmert3d", **inputs, CARTESIAN=True, TRANSFORMATION=str(tmp_path / "t.json"))
    outcome = move(gis.points([[50, 50]]), fit, DIRECTION=1)
    assert QgsWkbTypes.hasZ(outcome.layer("OUTPUT").wkbType()) and "no Z" in outcome.log
    close(heights_and_measures(outcome.layer("OUTPUT"))[0][0], 3, 1e-9)


def test_a_damaged_file_is_refused(tmp_path):
    (tmp_path / "t.json").write_text("{")
    with pytest.raises(QgsProcessingException, match="is damaged"):
        move(gis.points([[1, 2]]), {"TRANSFORMATION": str(tmp_path / "t.json")})
