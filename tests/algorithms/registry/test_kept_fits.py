"""A registered fit is kept whole, is known by its name, and travels with a project."""

import base64
import json
import shutil
import sqlite3
import zlib
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtTest import QTest

import gis
from datumfit.algorithms.registry import kept
from datumfit.algorithms.registry.carried import carried_by, unpack
from datumfit.algorithms.registry.inspection import findings
from datumfit.geodesy import load, local_crs_wkt
from datumfit.plugin.watcher import Watcher
from support import EXAMPLES, MM, close, through


def register(name="Rotstad", algorithm="fitprojection", **options):
    return gis.run(algorithm, **gis.rotstad(), NAME=name, REGISTER=True, OUTLIERS=1, **options)


def moved(**options):
    outcome = gis.run("transformlayer", INPUT=gis.example("rotstad_local"), OUTPUT="memory:", **options)
    return gis.vertices(outcome.layer("OUTPUT")), " ".join(outcome.warnings)


def placed_by(outcome):
    return through(outcome["TO_REFERENCE"], gis.vertices(gis.example("rotstad_local")))


def told():
    return " ".join(finding.text for finding in findings(QgsProject.instance()))


@pytest.fixture
def sent(tmp_path):
    """A project with a corrected CRS, and where its layer belongs. The profile is then a colleague's."""
    register()
    outcome = gis.run(
        "correctresiduals", FIT="Rotstad", METHOD=1, REGISTER=True, TRANSFORMATION=str(tmp_path / "t.json")
    )
    gis.in_project(gis.example("rotstad_local"), tmp_path / "local.gpkg", outcome["CRS"])
    assert QgsProject.instance().write(str(tmp_path / "p.qgz"))
    gis.empty_profile()
    return tmp_path / "p.qgz", placed_by(outcome)


@pytest.mark.parametrize("name", ["Rotstad", '../../Ро"т <b>&', "CON"])
def test_a_fit_is_kept_whole_and_taken_by_its_name(name, tmp_path):
    outcome = register(name, TRANSFORMATION=str(tmp_path / "t.json"))
    (path,) = kept.folder().iterdir()
    assert path.read_bytes() == (tmp_path / "t.json").read_bytes()
    close(moved(FIT=name)[0], placed_by(outcome), 0.01 * MM)
    gis.run("export", FIT=name, OUTPUT=str(tmp_path / "out"))
    assert load(next((tmp_path / "out").glob("*_datumfit.json"))).name == name
    assert gis.run("unregister", FIT=name)["REMOVED"] == 1
    with pytest.raises(QgsProcessingException, match="No fit called"):
        moved(FIT=name)


def test_every_algorithm_that_reads_a_file_offers_the_names():
    register("B")
    gis.run("fithelmert3d", **gis.swepos(), NAME="a", REGISTER=True)
    readers = [
        algorithm.create()
        for algorithm in QgsApplication.processingRegistry().providerById("datumfit").algorithms()
        if any(one.type() == "file" and "json" in one.fileFilter() for one in algorithm.parameterDefinitions())
    ]
    assert len(readers) == 9
    for algorithm in readers:
        assert algorithm.parameterDefinition("FIT").metadata()["widget_wrapper"]["value_hints"] == ["a", "B"]


def test_a_file_and_a_name_exclude_each_other(tmp_path):
    path = register(TRANSFORMATION=str(tmp_path / "t.json"))["TRANSFORMATION"]
    for options in ({}, {"FIT": "Rotstad", "TRANSFORMATION": path}):
        with pytest.raises(QgsProcessingException, match="Give either"):
            moved(**options)


def test_a_file_that_a_refit_has_left_behind_is_named(tmp_path):
    path = register(algorithm="fitplane", TRANSFORMATION=str(tmp_path / "t.json"))["TRANSFORMATION"]
    assert "not the fit that is registered" not in moved(TRANSFORMATION=path)[1]
    second = register()
    assert "not the fit that is registered" in moved(TRANSFORMATION=path)[1]
    close(moved(FIT="Rotstad")[0], placed_by(second), 0.01 * MM)


def test_a_damaged_list_is_named_and_stops_nothing_else(tmp_path):
    path = register(TRANSFORMATION=str(tmp_path / "t.json"))["TRANSFORMATION"]
    kept.folder().with_name("registered.json").write_text("{")
    with pytest.raises(QgsProcessingException, match=r"is damaged.*Delete it"):
        moved(FIT="Rotstad")
    assert len(moved(TRANSFORMATION=path)[0]) == 40


def test_a_corrected_crs_is_in_its_place_at_a_colleagues_and_at_the_next(sent, tmp_path):
    path, expected = sent
    for following in (tmp_path / "second.qgs", tmp_path / "third.qgz"):
        close(gis.reproject(gis.opened(path)["local"], "EPSG:3006"), expected, 0.1 * MM)
        close(moved(FIT="Rotstad")[0], expected, 0.01 * MM)
        assert not told() and not gis.user_crs_names() and not kept.registered()
        assert QgsProject.instance().write(str(following))
        gis.empty_profile()
        path = following


def test_qgis_process_takes_the_fit_from_the_project(sent, tmp_path):
    options = ("INPUT=local", "TARGET_CRS=EPSG:3006", f"OUTPUT={tmp_path}/a.gpkg")
    # With or without plugins, qgis_process 3.22 crashes on its way out when it has a project.
    gis.Profile(tmp_path / "other").call(
        "run", "native:reprojectlayer", f"--PROJECT_PATH={sent[0]}", "--", *options, check=False
    )
    close(gis.vertices(tmp_path / "a.gpkg"), sent[1], 0.1 * MM)


def test_a_project_never_replaces_a_different_fit_of_the_same_name(sent):
    own = register(algorithm="fitplane")
    local = gis.opened(sent[0])["local"]
    close(gis.reproject(local, "EPSG:3006"), sent[1], 0.1 * MM)
    places, warnings = moved(FIT="Rotstad")
    close(places, placed_by(own), 0.01 * MM)
    assert "Rotstad (project)" in warnings
    close(moved(FIT="Rotstad (project)")[0], sent[1], 0.01 * MM)

    own = register(algorithm="fitplane", MODEL=3)
    close(gis.reproject(local, "EPSG:3006"), sent[1], 0.1 * MM)
    (finding,) = findings(QgsProject.instance())
    assert "another fit called" in finding.text and "differ by up to 0." in finding.text
    finding.remedy()
    close(gis.reproject(local, "EPSG:3006"), placed_by(own), 0.1 * MM)
    assert not told()


def test_registering_the_projects_fit_leaves_ones_own_of_that_name(sent):
    own = register(algorithm="fitplane")
    gis.opened(sent[0])
    assert gis.run("register", FIT="Rotstad (project)")["CRS"] != own["CRS"]
    close(moved(FIT="Rotstad")[0], placed_by(own), 0.01 * MM)
    close(moved(FIT="Rotstad (project)")[0], sent[1], 0.01 * MM)


def test_an_open_project_follows_a_refit_by_another_process(tmp_path):
    QgsApplication.createDatabase()
    watcher = Watcher(QgsProject.instance(), lambda found: None)
    local = gis.in_project(gis.example("rotstad_local"), tmp_path / "l.gpkg", register(algorithm="fitplane")["CRS"])
    QgsApplication.processEvents()
    better = gis.run("fitprojection", **gis.rotstad(), NAME="Rotstad", TRANSFORMATION=str(tmp_path / "t.json"))
    gis.reproject(local, "EPSG:3006")
    with closing(sqlite3.connect(QgsApplication.qgisUserDatabaseFilePath())) as database, database:
        database.execute("UPDATE tbl_srs SET wkt = ?", (local_crs_wkt(load(tmp_path / "t.json")),))
    QTest.qWait(200)
    watcher.stop()
    close(gis.reproject(local, "EPSG:3006"), placed_by(better), 0.1 * MM)
    assert gis.run("register", TRANSFORMATION=better["TRANSFORMATION"])["CRS"] == local.crs().authid()


def test_a_failed_unregistration_keeps_the_fit():
    outcome = register()
    with closing(sqlite3.connect(QgsApplication.qgisUserDatabaseFilePath())) as database:
        database.execute("BEGIN IMMEDIATE")  # as another QGIS that is writing
        with pytest.raises(QgsProcessingException, match="could not change"):
            gis.run("unregister", NAME="Rotstad")
    close(moved(FIT="Rotstad")[0], placed_by(outcome), 0.01 * MM)


def test_a_project_carries_only_what_it_uses(tmp_path):
    register("Unused", "fitplane")
    local = gis.in_project(gis.example("rotstad_local"), tmp_path / "local.gpkg", register()["CRS"])
    gis.run("fithelmert3d", **gis.swepos(), NAME="RR", REGISTER=True)
    project = QgsProject.instance()
    assert project.write(str(tmp_path / "p.qgs")) and not project.isDirty()
    assert sorted(one.name for one in carried_by(project)) == ["RR", "Rotstad"]
    project.removeMapLayer(local)
    gis.run("unregister", NAME="RR")
    assert project.write(str(tmp_path / "p.qgs")) and not carried_by(project)


def test_a_corrected_operation_travels(tmp_path):
    gis.run("fithelmert3d", **gis.swepos(), HEIGHTS=2, NAME="RR", TRANSFORMATION=str(tmp_path / "t.json"))
    outcome = gis.run("correctresiduals", INPUT=str(tmp_path / "t.json"), METHOD=1, REGISTER=True)
    assert QgsProject.instance().write(str(tmp_path / "p.qgz"))
    gis.empty_profile()
    gis.opened(tmp_path / "p.qgz")
    local = gis.points(gis.vertices(gis.example("swepos_rr92")), "EPSG:4124")
    close(gis.reproject(local, "EPSG:4619"), through(outcome["TO_REFERENCE"], gis.vertices(local)), 1e-9)
    assert not unpack(QgsProject.instance()) and not told()


def test_a_correction_whose_fit_was_never_kept_travels_alone(sent, tmp_path):
    gis.opened(sent[0])
    shutil.rmtree(kept.folder())
    QgsProject.instance().removeEntry("datumfit", "fits")
    assert QgsProject.instance().write(str(tmp_path / "bare.qgz"))
    gis.empty_profile()
    close(gis.reproject(gis.opened(tmp_path / "bare.qgz")["local"], "EPSG:3006"), sent[1], 0.1 * MM)


def test_a_missing_correction_is_named_and_registering_its_file_cures_it(sent, tmp_path):
    crs = gis.opened(sent[0])["local"].crs()
    path = gis.saved(gis.points(gis.vertices(gis.example("rotstad_local")), crs), tmp_path / "alone.gpkg")
    gis.empty_profile()
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "Parcels"))
    gis.reproject(layer, "EPSG:3006")
    (finding,) = findings(QgsProject.instance())
    assert finding.grave and '"Parcels"' in finding.text and "'Register transformation'" in finding.text
    gis.run("register", TRANSFORMATION=str(tmp_path / "t.json"))
    close(gis.reproject(layer, "EPSG:3006"), sent[1], 0.1 * MM)
    shutil.rmtree(kept.correction_folder())
    assert not told() and any(kept.correction_folder().iterdir())


def packed(content):
    return base64.b64encode(zlib.compress(content)).decode()


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        (lambda entry, text: {**entry, "content": entry["content"][:900]}, "is damaged"),
        (lambda entry, text: {**entry, "content": "å!"}, "is damaged"),
        (lambda entry, text: {**entry, "content": packed(text.replace(b'"datumfit_', b'"../../x_'))}, "is damaged"),
        (lambda entry, text: {**entry, "content": packed(text.replace(b'version": 1', b'version": 9'))}, "newer"),
        (lambda entry, text: {**entry, "definition": entry["definition"].replace("+xoff=", "+zoff=")}, "from where"),
        (lambda entry, text: {**entry, "name": "../../../outside"}, ""),
        (lambda entry, text: {"name": "../qgis.db", "definition": "", "content": packed(b"{}")}, ""),
        (lambda entry, text: [], ""),
    ],
)
def test_what_a_project_brings_is_checked_and_stays_in_our_folders(sent, change, problem, tmp_path):
    project, profile = QgsProject.instance(), Path(QgsApplication.qgisSettingsDirPath())
    gis.opened(sent[0])
    entry = change(json.loads(project.readListEntry("datumfit", "fits")[0][0]), (tmp_path / "t.json").read_bytes())
    gis.empty_profile()

    def others():
        files = (path for path in profile.parents[2].rglob("*") if path.is_file() and path.suffix != ".ini")
        return {path: path.read_bytes() for path in files if path.parent not in (kept.folder(), profile / "proj")}

    before = others()
    project.writeEntry("datumfit", "fits", [json.dumps(entry)])
    said = " ".join(note.text for note in unpack(project))
    assert problem in said and bool(said) == bool(problem) and others() == before
    assert not (problem and kept.folder().exists())


def test_a_fit_can_be_made_again_from_a_layer_that_has_its_corrected_crs(sent):
    inputs = {**gis.rotstad(), "LOCAL": gis.opened(sent[0])["local"]}
    for name in ("fitbest", "fitplane", "fitprojection"):
        assert gis.run(name, **inputs, REGISTER=True)["TO_LOCAL"] == gis.run(name, **gis.rotstad())["TO_LOCAL"]
    by_position = {key: inputs[key] for key in ("LOCAL", "REFERENCE")}
    assert gis.run("fitplane", **by_position)["RMS"] < 1
    listed = gis.run("importpoints", INPUT=str(EXAMPLES / "rotstad_local.csv"), CRS=inputs["LOCAL"], OUTPUT="memory:")
    close(gis.reproject(listed.layer("OUTPUT"), "EPSG:3006"), sent[1], 0.1 * MM)
    with pytest.raises(QgsProcessingException, match="is a corrected grid"):
        gis.run("fitprojection", **gis.pair(inputs["LOCAL"], gis.example("rotstad_local")))
