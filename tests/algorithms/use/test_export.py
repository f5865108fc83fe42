"""Exports, run by the real cct, ogr2ogr and QGIS."""

import re
import shutil
import sqlite3
import subprocess

import numpy as np
import pyproj
import pytest

import gis
from datumfit.geodesy import export_all, load
from support import MM, close, local_grid, reprojected, scattered, through


def projected_swepos():
    fit = gis.swepos()
    layers = (("REFERENCE", "EPSG:4619", "EPSG:3006"), ("LOCAL", "EPSG:4124", "EPSG:3021"))
    return gis.pair(*(gis.points(reprojected(gis.vertices(fit[key]), old, new), new) for key, old, new in layers))


def long_island():
    geographic = scattered(np.random.default_rng(0), 20, 20_000, -73.3, 40.8)
    reference = reprojected(geographic, "EPSG:4269", "EPSG:2263")
    return gis.pair(gis.points(reference, "EPSG:2263"), gis.points(local_grid(geographic, -73, 140) / 0.3048))


CASES = {
    "rotated": ("fitprojection", gis.rotstad, {}),
    "alone": ("fitprojection", gis.rotstad, {"MODEL": 1}),
    "3d variant": ("fitprojection", gis.rotstad, {"MODEL": 2}),
    "plane": ("fitplane", gis.rotstad, {}),
    "feet on Lambert": ("fitplane", long_island, {"LOCAL_UNITS": 1}),
    "datum": ("fithelmert3d", gis.swepos, {}),
    "north first grids": ("fitdatum", projected_swepos, {"MODEL": 1}),
}


@pytest.fixture
def exported(tmp_path):
    def export(case, name="Rot stad"):
        algorithm, layers, options = CASES[case]
        gis.run(algorithm, **layers(), **options, NAME=name, OUTLIERS=1, TRANSFORMATION=str(tmp_path / "t.json"))
        outcome = gis.run("export", TRANSFORMATION=str(tmp_path / "t.json"), OUTPUT=str(tmp_path / "out"))
        fit = load(tmp_path / "t.json")
        return fit, {one.key: one for one in export_all(fit)}, tmp_path / "out", outcome

    return export


def apart(system, first, second):
    flat = [np.column_stack([points[:, :2], np.zeros(len(points))]) for points in (first, second)]
    return system.distances(*flat).max()


@pytest.mark.parametrize("case", CASES)
def test_the_commands_run_and_reproduce_the_fit(case, exported):
    fit, _, folder, _ = exported(case, "Rot $(stad); 'x' \"y\"")
    reference = fit.points.reference * [1, 1, 0]
    local = fit.to_local(reference)
    gis.saved(gis.points(reference), folder / "reference.gpkg"), gis.saved(gis.points(local), folder / "local.gpkg")
    done = subprocess.run(["sh", "-e", "Rot_stad_x_y_commands.txt"], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    printed = np.array([line.split()[:3] for line in done.stdout.splitlines()], dtype=float)
    corners = np.loadtxt(folder / "Rot_stad_x_y_check_points.csv", delimiter=",", skiprows=1, usecols=range(1, 7))
    assert fit.local.distances(printed[:4], corners[:, 3:]).max() < 0.1 * MM
    assert fit.reference.distances(printed[4:], corners[:, :3]).max() < 0.1 * MM
    assert apart(fit.local, gis.vertices(folder / "reference_in_local.gpkg"), local) < 0.1 * MM
    assert apart(fit.reference, gis.vertices(folder / "local_in_reference.gpkg"), reference) < 0.1 * MM
    assert load(folder / "Rot_stad_x_y_datumfit.json").transformation == fit.transformation


@pytest.mark.parametrize("case", ["rotated", "alone", "plane", "feet on Lambert"])
def test_a_shapefile_with_the_prj_lands_right_in_a_new_profile(case, exported, tmp_path):
    fit, exports, folder, _ = exported(case)
    gis.saved(gis.points(fit.points.local[:, :2]), tmp_path / "local.shp")
    shutil.copy(folder / "Rot_stad.prj", tmp_path / "local.prj")
    profile = gis.Profile(tmp_path / "new", with_plugin=False)
    profile.run(
        "native:reprojectlayer", INPUT=tmp_path / "local.shp", TARGET_CRS=fit.reference.code, OUTPUT=tmp_path / "r.gpkg"
    )
    missed = apart(fit.reference, gis.vertices(tmp_path / "r.gpkg"), fit.to_reference(fit.points.local))
    assert missed <= exports["prj"].difference + 0.01 * MM < 3 * MM
    assert ("Transverse_Mercator" if case == "alone" else "Rectified_Skew") in exports["prj"].text


@pytest.mark.parametrize("case", CASES)
def test_the_sql_inserts_a_crs_that_is_as_good_as_stated(case, exported):
    fit, exports, folder, _ = exported(case, "O'Brien'); DROP TABLE spatial_ref_sys; --")
    with sqlite3.connect(":memory:") as database:
        database.execute("CREATE TABLE spatial_ref_sys (srid, auth_name, auth_srid, srtext, proj4text)")
        database.executescript(next(folder.glob("*.sql")).read_text(encoding="utf-8"))
        ((wkt, string),) = database.execute("SELECT srtext, proj4text FROM spatial_ref_sys")
    moved = reprojected(fit.points.reference, fit.reference.code, wkt or string)
    assert len(wkt or string) <= 2048
    assert (
        apart(fit.local, moved, fit.to_local(fit.points.reference)) <= exports["sql"].difference + 0.01 * MM < 10 * MM
    )


def test_every_set_of_seven_parameters_is_as_good_as_stated(exported):
    fit, exports, folder, _ = exported("datum")
    sets = re.findall(
        r"; from (\w+) to .*\n# (\w+):.*\n(\+proj.*)", (folder / "Rot_stad_seven_parameters.txt").read_text()
    )
    assert [(way, "+exact" in step) for way, _, step in sets] == [
        (w, e) for w in ("reference", "local") for e in (1, 1, 0, 0)
    ]
    ends = {
        "reference": through("+proj=cart +ellps=GRS80", fit.points.reference),
        "local": through("+proj=cart +ellps=bessel", fit.to_local(fit.points.reference)),
    }
    for way, label, step in sets:
        assert label == "Exact"
        close(through(step, ends[way]), ends["local" if way == "reference" else "reference"], 0.1 * MM)
    assert exports["towgs84"].status == "approximate" and exports["prj"].status == exports["tf"].status == "withheld"
    operation = pyproj.Transformer.from_pipeline((folder / "Rot_stad.wkt").read_text())
    moved = np.column_stack(operation.transform(*fit.points.reference[:, [1, 0, 2]].T))[:, [1, 0, 2]]
    assert fit.local.distances(moved, fit.to_local(fit.points.reference)).max() < 0.1 * MM


def test_towgs84_is_withheld_at_a_rotation_of_degrees_and_no_stale_file_stays(exported):
    _, _, folder, _ = exported("datum")
    assert (folder / "Rot_stad_towgs84.proj").exists()
    _, exports, folder, outcome = exported("3d variant")
    assert exports["towgs84"].difference > 10 and not (folder / "Rot_stad_towgs84.proj").exists()
    assert re.search(r"\+towgs84: Withheld\. It would be off by up to \d+.*linearised", outcome.log)
    assert "Withheld" in (folder / "Rot_stad_readme.html").read_text(encoding="utf-8")


def test_the_tf_file_follows_appendix_2_and_its_numbers_give_the_fit(exported):
    fit, _, folder, _ = exported("rotated")
    text = (folder / "Rot_stad.tf").read_text(encoding="utf-8")
    assert "untested in GTRANS" in text and "/* SW " in text
    keywords = [line.split()[0] for line in text.splitlines() if line[0] not in " /"]
    assert " ".join(keywords) == "FSYSTEM LATLONG TSYSTEM AREA ELLIPSOID PROJ G SYSTEM FORMEL 6-PAR GRUNDMEDELFEL STOP"
    numbers = [
        float(word) for line in text.splitlines() if line[0] == " " for word in line.split() if word[-1].isdigit()
    ]
    degrees, minutes, seconds, northing, easting, scale, dx, a, b, dy, c, d = numbers
    meridian = degrees + minutes / 60 + seconds / 3600
    projection = f"+proj=tmerc +lon_0={meridian} +k={scale} +x_0={easting} +y_0={northing} +ellps=GRS80"
    y, x = through(projection, fit.points.reference_geographic[:, :2]).T
    close(
        np.column_stack([dy + c * x + d * y, dx + a * x + b * y]), fit.to_local(fit.points.reference)[:, :2], 0.1 * MM
    )
