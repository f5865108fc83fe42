import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsProject,
)

import gis
from datumfit.algorithms.framework.crs import through_qgis
from datumfit.geodesy import load
from support import MM, close, local_grid, reprojected, scattered, through

Crs = QgsCoordinateReferenceSystem
SWEREF, RT90 = "EPSG:4619", "EPSG:4124"
MINE = "+proj=pipeline +step +proj=affine +xoff=0.001"


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    return gis.Profile(tmp_path_factory.mktemp("restart") / "Åsa Öberg" / "mina profiler")


@pytest.mark.parametrize(
    ("name", "options", "crs", "datum", "place", "degrees"),
    [
        ("fitprojection", {}, "EPSG:3006", "EPSG:4619", (13, 56), 2.6),
        ("fitprojection", {"MODEL": 1}, "EPSG:31468", "EPSG:4314", (12, 49), 0),
        ("fitplane", {}, "EPSG:3007", "EPSG:4619", (12, 57), 137),
        ("fitplane", {"MODEL": 3, "LOCAL_UNITS": 2}, "EPSG:2263", "EPSG:4269", (-73.5, 40.8), -90),
        ("fitprojection", {}, "EPSG:28355", "EPSG:4283", (147, -35), 180),
    ],
)
def test_a_crs_registered_in_one_process_is_used_by_the_next(
    profile, tmp_path, name, options, crs, datum, place, degrees
):
    geographic = scattered(np.random.default_rng(0), 12, 5000, *place)
    reference = reprojected(geographic, datum, crs)
    local = local_grid(geographic, place[0] + 0.4, degrees) * (3937 / 1200 if "LOCAL_UNITS" in options else 1)
    inputs = gis.pair(
        gis.saved(gis.points(reference, crs), tmp_path / "r.gpkg"), gis.saved(gis.points(local), tmp_path / "l.gpkg")
    )
    result = profile.run(
        f"datumfit:{name}",
        **inputs,
        **options,
        NAME=f"Gamla nätet {crs}",
        REGISTER="true",
        ASSIGNED=tmp_path / "a.gpkg",
    )
    assert result["CRS"].startswith("USER:")
    profile.run(
        "native:reprojectlayer", INPUT=inputs["REFERENCE"], TARGET_CRS=result["CRS"], OUTPUT=tmp_path / "there.gpkg"
    )
    close(gis.vertices(tmp_path / "there.gpkg"), through(result["TO_LOCAL"], reference), 0.1 * MM)
    # This process has another profile, which knows the CRS from the GeoPackage alone.
    back = through(result["TO_REFERENCE"], local)
    close(gis.reproject(str(tmp_path / "a.gpkg"), crs), back, 0.1 * MM)
    close(gis.reproject(str(tmp_path / "a.gpkg"), datum), reprojected(back, crs, datum), 1e-9)


def test_a_default_operation_is_used_by_the_next_process(profile, tmp_path):
    inputs = {
        key: gis.saved(value, tmp_path / f"{key}.gpkg") if key in ("LOCAL", "REFERENCE") else value
        for key, value in gis.swepos().items()
    }
    result = profile.run("datumfit:fithelmert3d", **inputs, HEIGHTS=2, REGISTER="true", SAVE_DEFAULT="true")
    project = tmp_path / "new.qgs"
    code = (
        "from qgis.core import *; app = QgsApplication([], False); app.setOrganizationName('QGIS');"
        "app.setApplicationName('QGIS3'); app.initQgis(); project = QgsProject.instance(); project.clear();"
        f"project.write({str(project)!r}); app.exitQgis()"
    )
    profile.python(code)
    assert QgsProject.instance().read(str(project))
    close(
        gis.reproject(inputs["REFERENCE"], RT90), through(result["TO_LOCAL"], gis.vertices(inputs["REFERENCE"])), 1e-9
    )


def test_a_registered_grid_works_against_any_other_crs_in_both_directions():
    inputs = gis.rotstad()
    outcome = gis.run("fitprojection", **inputs, REGISTER=True, ASSIGNED="memory:")
    truth = through(outcome["TO_REFERENCE"], gis.vertices(inputs["LOCAL"]))
    assert outcome.layer("ASSIGNED").crs().authid() == outcome["CRS"]
    assert "assign" in outcome.lines[-1] and any("shapefile" in text for text in outcome.warnings)
    for other in ("EPSG:3857", "EPSG:3008", "EPSG:25833", "EPSG:3021"):
        expected = gis.reproject(gis.points(truth, "EPSG:3006"), other)
        close(gis.reproject(outcome.layer("ASSIGNED"), other), expected, 0.1 * MM)
        there = gis.points(expected, other)
        close(
            gis.reproject(there, outcome["CRS"]),
            through(outcome["TO_LOCAL"], gis.reproject(there, "EPSG:3006")),
            0.1 * MM,
        )


def test_the_same_name_updates_our_entry_and_the_users_own_are_left_alone():
    registry, own = (
        QgsApplication.coordinateReferenceSystemRegistry(),
        Crs.fromProj("+proj=tmerc +lon_0=11.1 +ellps=GRS80"),
    )
    QgsApplication.createDatabase()
    number = registry.addUserCrs(own, "Rotstad")
    before = registry.userCrsList()[0].wkt
    inputs = gis.rotstad()
    first = gis.run("fitplane", **inputs, NAME="Rotstad", REGISTER=True)
    gis.reproject(inputs["REFERENCE"], first["CRS"])
    second = gis.run("fitprojection", **inputs, NAME="Rotstad", REGISTER=True)
    assert first["CRS"] == second["CRS"] != f"USER:{number}"
    assert gis.user_crs_names() == ["Rotstad", "Rotstad (DatumFit)"]
    close(
        gis.reproject(inputs["REFERENCE"], second["CRS"]),
        through(second["TO_LOCAL"], gis.vertices(inputs["REFERENCE"])),
        0.1 * MM,
    )
    assert gis.run("unregister", NAME="Rotstad")["REMOVED"] == 1
    with pytest.raises(QgsProcessingException, match="registered nothing called"):
        gis.run("unregister", NAME="Rotstad")
    assert [entry.wkt for entry in registry.userCrsList()] == [before]


@pytest.mark.parametrize("model", [0, 1, 2])
def test_the_best_fit_is_the_same_once_the_local_layer_has_a_fitted_crs(model):
    inputs = {**gis.rotstad(), "NAME": "Rotstad", "OUTLIERS": 1, "REGISTER": True}
    before = gis.run("fitbest", **inputs)
    inputs["LOCAL"].setCrs(Crs(gis.run("fitprojection", **inputs, MODEL=model)["CRS"]))
    after = gis.run("fitbest", **inputs)
    assert [after[key] for key in ("CRS", "TO_LOCAL", "VERDICT")] == [
        before[key] for key in ("CRS", "TO_LOCAL", "VERDICT")
    ]


def test_one_file_can_be_registered_under_two_names(tmp_path):
    path = gis.run("fitprojection", **gis.rotstad(), NAME="First", TRANSFORMATION=str(tmp_path / "t.json"))[
        "TRANSFORMATION"
    ]
    gis.run("register", TRANSFORMATION=path)
    outcome = gis.run(
        "register",
        TRANSFORMATION=path,
        NAME="Second",
        INPUT=gis.example("rotstad_local"),
        OUTPUT=str(tmp_path / "a.shp"),
    )
    assert gis.user_crs_names() == ["First", "Second"] and any(".shp file cannot" in text for text in outcome.warnings)
    gis.run("unregister", TRANSFORMATION=path)
    assert gis.user_crs_names() == ["Second"]


def test_a_registration_that_qgis_does_not_reproduce_is_undone():
    inputs = gis.rotstad()
    first = gis.run("fitplane", **inputs, NAME="Rotstad", REGISTER=True)
    before = QgsApplication.coordinateReferenceSystemRegistry().userCrsList()[0].wkt
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(
        Crs("EPSG:3006"), Crs(first["CRS"]), f"{first['TO_LOCAL']} +step +proj=affine +xoff=1"
    )
    QgsProject.instance().setTransformContext(context)
    with pytest.raises(QgsProcessingException, match=r"undone.*overrides.*Nothing was written.*run again"):
        gis.run("fitprojection", **inputs, NAME="Rotstad", REGISTER=True)
    assert [entry.wkt for entry in QgsApplication.coordinateReferenceSystemRegistry().userCrsList()] == [before]


def defaults():
    context = QgsCoordinateTransformContext()
    context.readSettings()
    return context.coordinateOperations()


@pytest.mark.parametrize("heights", range(4))
def test_a_datum_fit_becomes_the_projects_operation_and_is_saved_with_it(heights, tmp_path):
    outcome = gis.run(
        "fithelmert3d",
        **gis.swepos(),
        HEIGHTS=heights,
        NAME="RR",
        REGISTER=True,
        TRANSFORMATION=str(tmp_path / "t.json"),
    )
    assert outcome["CRS"] == RT90 and not defaults() and not gis.user_crs_names()
    project, fit = QgsProject.instance(), load(tmp_path / "t.json")
    assert project.write(str(tmp_path / "p.qgs")) and project.read(str(tmp_path / "p.qgs"))
    moved = through_qgis(Crs(RT90), Crs(SWEREF), project.transformContext(), fit.points.local)
    assert fit.reference.distances(moved, fit.to_reference(fit.points.local)).max() < 0.1 * MM
    gis.run("unregister", NAME="RR")
    assert not project.transformContext().coordinateOperations()


def test_the_users_operations_survive_and_a_displaced_one_comes_back():
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(Crs("EPSG:4326"), Crs("EPSG:4230"), MINE)
    context.addCoordinateOperation(Crs(RT90), Crs(SWEREF), MINE)
    context.writeSettings()
    project = QgsProject.instance()
    project.setTransformContext(context)
    for heights in (0, 2):
        outcome = gis.run("fithelmert3d", **gis.swepos(), HEIGHTS=heights, NAME="RR", REGISTER=True, SAVE_DEFAULT=True)
        expected = {("EPSG:4326", "EPSG:4230"): MINE, (SWEREF, RT90): outcome["TO_LOCAL"]}
        assert defaults() == project.transformContext().coordinateOperations() == expected
        assert any("takes the place" in text for text in outcome.warnings)
    assert gis.run("unregister", NAME="RR")["REMOVED"] == 2
    assert defaults() == project.transformContext().coordinateOperations() == context.coordinateOperations()


def test_a_plane_fit_between_true_crss_can_be_an_operation():
    inputs = gis.pair(gis.example("swepos_sweref99", SWEREF), gis.example("swepos_rt90_grid", "EPSG:3021"))
    outcome = gis.run("fitprojection", **inputs, MODEL=1, REGISTER=True, AS_OPERATION=True)
    assert outcome["CRS"] == "EPSG:3021" and not gis.user_crs_names()
    close(
        gis.reproject(inputs["REFERENCE"], "EPSG:3021"),
        through(outcome["TO_LOCAL"], gis.vertices(inputs["REFERENCE"])),
        0.1 * MM,
    )


def test_an_operation_from_a_crs_to_itself_is_refused():
    inputs = gis.pair(gis.example("swepos_sweref99", SWEREF), gis.example("swepos_rr92", SWEREF))
    with pytest.raises(QgsProcessingException, match="two different CRSs"):
        gis.run("fithelmert3d", **inputs, REGISTER=True)
