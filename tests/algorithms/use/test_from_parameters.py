import numpy as np
import pytest
from qgis.core import QgsProcessingException

import gis
from datumfit.geodesy import load, local_crs_wkt
from support import EXAMPLES, GRIDS, MM, close, reprojected, table, through

APPENDIX_2 = {
    "CENTRAL_MERIDIAN": "13 31 42.456",
    "SCALE": 0.99997204,
    "FALSE_EASTING": 61645.02,
    "FALSE_NORTHING": -6203871.249,
    "SHIFT_NORTH": -646.51137,
    "SHIFT_EAST": 604.23929,
    "ROTATION": -2.904077551862,
    "PLANE_SCALE": 0.9999999989110433,
}
CORNERS = [[12 + minutes / 60, latitude] for latitude in (55.9, 56 + 14 / 60) for minutes in (34, 57)]
PRINTED = [[2369.249, -6769.862], [26333.935, -5943.070], [1193.302, 30326.446], [24952.114, 31145.096]]
JIVALL_3 = {"TX": -424.3, "TY": 80.5, "TZ": -613.1, "RX": -4.3965, "RY": 1.9866, "RZ": -5.1846}
WGS84 = table(EXAMPLES / "swepos_sweref99.csv")[1]


def corners():
    return gis.pair(gis.points(CORNERS, "EPSG:4619"), gis.points(PRINTED))


def test_appendix_2_can_be_registered_and_applied(tmp_path):
    path = str(tmp_path / "t.json")
    files = {"TRANSFORMATION": path, "REPORT": str(tmp_path / "r.html"), "RESIDUALS": "memory:", "VECTORS": "memory:"}
    outcome = gis.run(
        "fromparameters", **APPENDIX_2, REFERENCE_CRS="EPSG:4619", SENSE=1, DIRECTION=1, NAME="Rotstad", **files
    )
    assert "Nothing has checked" in outcome.warnings[0]
    crs = gis.run("register", TRANSFORMATION=path)["CRS"]
    close(gis.reproject(gis.points(CORNERS, "EPSG:4619"), crs), PRINTED, MM)
    moved = gis.run("transformlayer", INPUT=gis.points(PRINTED), TRANSFORMATION=path, OUTPUT="memory:")
    close(gis.vertices(moved.layer("OUTPUT")), CORNERS, 2e-8)
    gis.run("export", TRANSFORMATION=path, OUTPUT=str(tmp_path))
    assert "13 31 42.456000000 DEG" in (tmp_path / "Rotstad.tf").read_text(encoding="utf-8")


def test_check_points_tell_the_sense_and_the_direction(tmp_path):
    assert "read as: clockwise; from reference to local" in gis.run("fromparameters", **APPENDIX_2, **corners()).log
    inverse = {
        "SHIFT_NORTH": 673.39293,
        "SHIFT_EAST": -574.12894,
        "ROTATION": -2.613669796676,
        "ROTATION_UNIT": 1,
        "PLANE_SCALE": 1.000000001089,
    }
    outcome = gis.run("fromparameters", **{**APPENDIX_2, **inverse}, **corners(), REPORT=str(tmp_path / "r.html"))
    assert "read as: anticlockwise; from local to reference" in outcome.log


@pytest.mark.parametrize(
    ("options", "checked", "message"),
    [
        ({"SENSE": 2}, True, "Read as stated.*agree within 0.. mm when read as: clockwise; from reference"),
        ({"FALSE_EASTING": 61654.02}, True, "No reading of the parameters agrees"),
        ({"REFERENCE_CRS": "EPSG:4619"}, False, "must be stated"),
        ({"CENTRAL_MERIDIAN": None}, True, "lacks its central meridian"),
        ({"CENTRAL_MERIDIAN": "13 71 0"}, True, "below 60"),
        ({}, False, "Choose the reference CRS"),
    ],
)
def test_doubtful_parameters_are_refused(options, checked, message):
    with pytest.raises(QgsProcessingException, match=message):
        gis.run("fromparameters", **{**APPENDIX_2, **options}, **(corners() if checked else {}))


def jivall_1(geocentric, linear=False):
    """Her formula (1) with the matrix (2), or (5), and the parameters (3), written out."""
    x, y, z = np.radians(np.array([JIVALL_3[key] for key in ("RX", "RY", "RZ")]) / 3600)
    (sx, sy, sz), (cx, cy, cz) = np.sin([x, y, z]), np.cos([x, y, z])
    matrix = [
        [cy * cz, cx * sz + sx * sy * cz, -cx * sy * cz + sx * sz],
        [-cy * sz, cx * cz - sx * sy * sz, sx * cz + cx * sy * sz],
        [sy, -sx * cy, cx * cy],
    ]
    return [-424.3, 80.5, -613.1] + geocentric @ np.transpose(
        [[1, z, -y], [-z, 1, x], [y, -x, 1]] if linear else matrix
    )


def rt90(linear=False):
    return through(
        "+proj=pipeline +step +inv +proj=cart +ellps=bessel",
        jivall_1(through("+proj=cart +ellps=WGS84", WGS84), linear),
    )


def test_jivalls_formulas_1_3_and_4(tmp_path):
    options = {
        "REFERENCE_CRS": "EPSG:4326",
        "LOCAL_CRS": "EPSG:4124",
        "EXTENT": "11,24,55,69 [EPSG:4326]",
        "CONVENTION": 1,
        "DIRECTION": 1,
    }
    outcome = gis.run("fromparameters", **JIVALL_3, **options, REGISTER=True, TRANSFORMATION=str(tmp_path / "t.json"))
    fit = load(outcome["TRANSFORMATION"])
    assert fit.local.distances(fit.to_local(WGS84), rt90()).max() < 0.01 * MM
    assert fit.reference.distances(through(outcome["TO_REFERENCE"], rt90()), WGS84).max() < 0.01 * MM


@pytest.mark.parametrize(
    ("linear", "signs", "expected"),
    [
        (False, 1, "Coordinate frame, full matrix"),
        (True, 1, "Coordinate frame, linearised"),
        (True, -1, "Position vector, linearised"),
    ],
)
def test_check_points_tell_the_convention_and_the_direction_of_seven_parameters(linear, signs, expected, tmp_path):
    seven = {key: value * (signs if key[0] == "R" else 1) for key, value in JIVALL_3.items()}
    layers = gis.points(WGS84, "EPSG:4326"), gis.points(rt90(linear), "EPSG:4124")
    for pair, way in ((layers, "from reference to local"), (layers[::-1], "from local to reference")):
        outcome = gis.run("fromparameters", **seven, **gis.pair(*pair), TRANSFORMATION=str(tmp_path / "t.json"))
        assert f"within 0.0 mm, read as: {expected}" in outcome.log and way in outcome.log
        assert (
            "seven parameters: Exact"
            in gis.run("export", TRANSFORMATION=outcome["TRANSFORMATION"], OUTPUT=str(tmp_path)).log
        )


def applied(tmp_path, places, crs, **given):
    path = gis.run("fromparameters", REFERENCE_CRS=crs, TRANSFORMATION=str(tmp_path / "t.json"), **given)[
        "TRANSFORMATION"
    ]
    return load(path).to_local(places)


ORIGIN = {"FALSE_EASTING": 20000, "FALSE_NORTHING": 70000}


@pytest.mark.parametrize(
    ("text", "given"),
    [
        ("+proj=tmerc +lat_0=55.5 +lon_0=13.5", {"CENTRAL_MERIDIAN": "13 30", "LATITUDE_OF_ORIGIN": "55 30 0"}),
        (
            GRIDS["lambert"],
            {
                "PROJECTION": 1,
                "CENTRAL_MERIDIAN": "13.8",
                "LATITUDE_OF_ORIGIN": "55",
                "STANDARD_PARALLEL": "56.4",
                "SECOND_PARALLEL": "57.2",
            },
        ),
        (GRIDS["cassini"], {"PROJECTION": 2, "CENTRAL_MERIDIAN": "14.2", "LATITUDE_OF_ORIGIN": "55.5"}),
        (
            GRIDS["stereographic"],
            {"PROJECTION": 3, "CENTRAL_MERIDIAN": "12.1", "LATITUDE_OF_ORIGIN": "56.6", "SCALE": 0.9999},
        ),
        (
            GRIDS["oblique_mercator"],
            {
                "PROJECTION": 4,
                "CENTRAL_MERIDIAN": "12.3",
                "LATITUDE_OF_ORIGIN": "56.6",
                "SCALE": 0.99995,
                "AZIMUTH": "38",
                "GRID_ANGLE": "20",
            },
        ),
    ],
)
def test_a_projection_typed_or_pasted_is_projs_and_a_plain_crs(text, given, tmp_path):
    text += " +x_0=20000 +y_0=70000 +ellps=GRS80"
    for form in ({**given, **ORIGIN}, {"PROJ_STRING": f"{text} +units=m +no_defs"}):
        close(applied(tmp_path, CORNERS, "EPSG:4619", **form), through(text, CORNERS), 0.1 * MM)
        assert local_crs_wkt(load(tmp_path / "t.json")).startswith("PROJCRS")


GRID = np.array([[400_000.0, 6_200_000], [410_000, 6_205_000]])


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (
            {"SHIFT_EAST": 5, "SHIFT_NORTH": 7, "A1": 1.01, "A2": 0.02, "B1": -0.03, "B2": 0.99},
            GRID @ [[1.01, -0.03], [0.02, 0.99]] + np.array([5, 7]),
        ),
        ({"SHIFT_EAST": 5, "A": 0.8, "B": 0.6, "SENSE": 1}, GRID @ [[0.8, -0.6], [0.6, 0.8]] + np.array([5, 0])),
        ({"PLANE_SCALE": 1.0002, "ORIGIN_EAST": 4e5, "ORIGIN_NORTH": 62e5}, [GRID[0], [410_002, 6_205_001]]),
        ({"ROTATION": 100, "SENSE": 1, "ORIGIN_EAST": 4e5, "ORIGIN_NORTH": 62e5}, [GRID[0], [405_000, 6_190_000]]),
        (
            {"PROJ_STRING": "proj=pipeline step proj=affine xoff=-400000 step proj=affine s22=-1"},
            (GRID - [4e5, 0]) * [1, -1],
        ),
    ],
)
def test_plane_parameters_in_each_form(given, expected, tmp_path):
    close(applied(tmp_path, GRID, "EPSG:3006", DIRECTION=1, **given), expected, 1e-6)
    close(applied(tmp_path, expected, "EPSG:3006", DIRECTION=2, **given), GRID, 1e-6)


def test_a_pasted_crs_with_a_datum_shift_and_feet(tmp_path):
    text = "+proj=tmerc +lon_0=15.8082777777778 +x_0=1500000 +ellps=bessel +units=us-ft "
    text += "+towgs84=414.1,41.3,603.1,-0.855,2.141,-7.023,0"
    local = applied(tmp_path, CORNERS, "EPSG:4326", PROJ_STRING=text, EXTENT="12,14,55,57")
    # In the direction that +towgs84 defines. PROJ's way back is no strict inverse.
    close(load(tmp_path / "t.json").to_reference(local), reprojected(local, text, "EPSG:4326"), 1e-9)
    for wrong, message in (
        (" +nadgrids=a.gsb", "needs a file"),
        (" +datum=NAD27", "not the reference's"),
        (" ; x", "no part"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            applied(tmp_path, CORNERS, "EPSG:4619", PROJ_STRING=f"+proj=tmerc +lon_0=15{wrong}")


def test_a_pasted_projection_with_no_exact_inverse_is_refused_for_that(tmp_path):
    with pytest.raises(QgsProcessingException, match="installed PROJ computes this projection too roughly"):
        applied(
            tmp_path,
            CORNERS,
            "EPSG:4619",
            PROJ_STRING="+proj=rouss +lat_0=50 +lon_0=3 +ellps=GRS80",
            EXTENT="12,14,54,57",
        )
    assert not list(tmp_path.iterdir())


def test_beside_feet_metres_are_not_assumed(tmp_path):
    feet, given = np.array([[1e6, 2e5], [1.01e6, 2.1e5], [1e6, 2.1e5]]), {"SHIFT_EAST": -1000, "DIRECTION": 1}
    with pytest.raises(QgsProcessingException, match="not in metres"):
        applied(tmp_path, feet, "EPSG:2263", **given)
    close(applied(tmp_path, feet, "EPSG:2263", **given, LOCAL_UNITS=2, LENGTH_UNITS=2), feet - [1000, 0], 1e-6)
    checks = gis.pair(gis.points(feet, "EPSG:2263"), gis.points(feet - [1000, 0]))
    close(applied(tmp_path, feet, "EPSG:2263", **given, **checks), feet - [1000, 0], 1e-6)


def test_an_oblique_mercator_that_runs_due_east_is_read_as_its_crs(tmp_path):
    text, places = (
        "+proj=omerc +lat_0=47 +lonc=8 +alpha=90 +gamma=90 +k=0.9999 +ellps=GRS80",
        [[8.3, 47.2], [7.8, 46.9]],
    )
    typed = {"PROJECTION": 4, "LATITUDE_OF_ORIGIN": "47", "CENTRAL_MERIDIAN": "8", "AZIMUTH": "90", "SCALE": 0.9999}
    for form in ({"PROJ_STRING": text}, typed):
        found = applied(tmp_path, places, "EPSG:4258", EXTENT="7,9,46,48", **form)
        close(found, reprojected(places, "EPSG:4258", text), 0.1 * MM)
