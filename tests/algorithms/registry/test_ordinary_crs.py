"""A fitted CRS behaves in QGIS like any other, and one from the first release can be made to."""

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsDistanceArea,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
)

import gis
from datumfit.algorithms.registry import checking
from datumfit.algorithms.registry.inspection import findings
from datumfit.geodesy import System, load
from support import DATA, MM, close, local_grid, reprojected, scattered, through

Crs, RELEASED = QgsCoordinateReferenceSystem, DATA / "released"
OSTRAVA, LANDECK = ("EPSG:5514", (18.3, 49.85)), ("EPSG:31251", (10.57, 47.14))


def site(crs, place, degrees=12):
    geographic = scattered(np.random.default_rng(0), 6, 3000, *place)
    reference = System.from_crs(crs).to_geographic.inverse().apply(geographic)
    return gis.pair(gis.points(reference, crs), gis.points(local_grid(geographic, place[0] + 0.3, degrees, datum=crs)))


def assert_measures(layer, in_reference, reference):
    """Against Karney's geodesics in pyproj, with the layer's CRS as the project's."""
    project, measurer, datum = QgsProject.instance(), QgsDistanceArea(), pyproj.CRS(reference).geodetic_crs
    assert project.crs() == layer.crs() and measurer.setEllipsoid(project.ellipsoid())
    measurer.setSourceCrs(layer.crs(), project.transformContext())
    ring = ", ".join(f"{x} {y}" for x, y in gis.vertices(layer)[[0, 1, 2, 0]])
    area, length = datum.get_geod().polygon_area_perimeter(*reprojected(in_reference[:3], reference, datum).T)
    assert measurer.measurePerimeter(QgsGeometry.fromWkt(f"Polygon(({ring}))")) == pytest.approx(length, abs=MM)
    assert measurer.measureArea(QgsGeometry.fromWkt(f"Polygon(({ring}))")) == pytest.approx(abs(area), rel=0.01)


@pytest.mark.parametrize("name", ["fitplane", "fitprojection"])
@pytest.mark.parametrize(("place", "third"), [(OSTRAVA, "EPSG:25834"), (LANDECK, "EPSG:3857")])
def test_it_reaches_a_third_crs_as_its_reference_does_also_from_a_geopackage(place, third, name, tmp_path):
    inputs = site(*place)
    outcome = gis.run(name, **inputs, REGISTER=True, ASSIGNED=str(tmp_path / "a.gpkg"))
    expected = gis.reproject(
        gis.points(through(outcome["TO_REFERENCE"], gis.vertices(inputs["LOCAL"])), place[0]), third
    )
    close(gis.reproject(gis.points(gis.vertices(inputs["LOCAL"]), outcome["CRS"]), third), expected, 0.1 * MM)
    assert not [text for text in outcome.warnings if "another way" in text]
    gis.empty_profile()
    close(gis.reproject(str(tmp_path / "a.gpkg"), third), expected, 0.1 * MM)


def test_a_plain_projection_keeps_its_area_in_a_project_and_warns_of_files(tmp_path):
    inputs = site(*OSTRAVA, degrees=0)
    outcome = gis.run("fitprojection", **inputs, MODEL=1, REGISTER=True)
    assert any("without its area of use" in text for text in outcome.warnings)
    gis.in_project(inputs["LOCAL"], tmp_path / "local.gpkg", outcome["CRS"])
    assert QgsProject.instance().write(str(tmp_path / "p.qgz"))
    gis.empty_profile()
    local = gis.opened(tmp_path / "p.qgz")["local"]
    close(gis.reproject(local, "EPSG:25834"), gis.reproject(inputs["REFERENCE"], "EPSG:25834"), 0.5 * MM)


def test_the_check_sees_a_crs_that_takes_another_way():
    fit, crs = load(RELEASED / "v1_krovak.json"), Crs.fromWkt((RELEASED / "v1_krovak.wkt").read_text())
    found = checking.detours(fit, crs, [Crs("EPSG:25834"), *checking.common_crss(fit)], QgsCoordinateTransformContext())
    assert found[0].difference > 1 and "PROJ takes another way" in found[0].note("Old", fit).text


@pytest.mark.parametrize("reverse", [False, True])
def test_an_operation_chosen_for_the_reference_is_named_and_can_be_extended(reverse, tmp_path):
    inputs, third, project = site(*OSTRAVA), Crs("EPSG:25834"), QgsProject.instance()
    ends, context = (inputs["REFERENCE"].crs(), third)[:: -1 if reverse else 1], QgsCoordinateTransformContext()
    context.addCoordinateOperation(
        *ends, next(op.proj for op in QgsDatumTransform.operations(*ends) if "(3)" in op.name)
    )
    project.setTransformContext(context)
    outcome = gis.run("fitprojection", **inputs, REGISTER=True)
    assert sum("does not apply" in text and "EPSG:25834" in text for text in outcome.warnings) == 1
    local = gis.in_project(inputs["LOCAL"], tmp_path / "local.gpkg", outcome["CRS"])
    (finding,) = findings(project)
    finding.remedy()
    close(gis.reproject(local, third), gis.reproject(inputs["REFERENCE"], third), 0.5 * MM)
    assert not findings(project)


@pytest.mark.parametrize("crs", ["EPSG:3006", "EPSG:25833"])  # on a datum, and on an ensemble
@pytest.mark.parametrize(("name", "model"), [("fitplane", 0), ("fitprojection", 1), ("fitprojection", 2)])
def test_it_measures_as_the_projects_crs_here_and_at_a_colleagues(name, model, crs, tmp_path):
    inputs = site(crs, (13, 56), degrees=0)
    outcome = gis.run(name, **inputs, MODEL=model, REGISTER=True)
    local = gis.in_project(inputs["LOCAL"], tmp_path / "local.gpkg", outcome["CRS"])
    expected = through(outcome["TO_REFERENCE"], gis.vertices(local))
    QgsProject.instance().setCrs(local.crs(), True)
    assert_measures(local, expected, crs)
    assert QgsProject.instance().write(str(tmp_path / "p.qgz"))
    gis.empty_profile()
    local = gis.opened(tmp_path / "p.qgz")["local"]
    QgsProject.instance().setCrs(local.crs(), True)
    assert_measures(local, expected, crs)


@pytest.mark.parametrize("name", ["fitplane", "fitprojection"])
@pytest.mark.parametrize("place", [("EPSG:3035", (10, 48)), ("EPSG:3035", (-8, 38)), ("EPSG:29371", (11.9, -18))])
def test_a_reference_that_proj_does_not_close_on_registers(place, name):
    inputs = site(*place)
    outcome = gis.run(name, **inputs, REGISTER=True)
    expected = through(outcome["TO_LOCAL"], gis.vertices(inputs["REFERENCE"]))
    close(gis.reproject(inputs["REFERENCE"], outcome["CRS"]), expected, 0.5 * MM)


def from_first_release(name, tmp_path, registered=True):
    """The fit, and a layer and a project that have its CRS."""
    fit, crs = load(RELEASED / f"v1_{name}.json"), Crs.fromWkt((RELEASED / f"v1_{name}.wkt").read_text())
    if registered:
        QgsApplication.createDatabase()
        crs = Crs(f"USER:{QgsApplication.coordinateReferenceSystemRegistry().addUserCrs(crs, name.title())}")
    local = gis.in_project(gis.points(fit.to_local(fit.points.reference)[:, :2]), tmp_path / "local.gpkg", crs)
    QgsProject.instance().setCrs(crs, True)
    return fit, local


@pytest.mark.parametrize("registered", [True, False])
@pytest.mark.parametrize(
    ("name", "third"), [("krovak", "EPSG:25834"), ("feet", "EPSG:32618"), ("finland", "EPSG:3857")]
)
def test_the_first_releases_entries_and_layers_are_found_and_repaired(name, third, registered, tmp_path):
    fit, local = from_first_release(name, tmp_path, registered)
    (finding,), before = findings(QgsProject.instance()), local.crs().authid()
    assert finding.remedy == "datumfit:repair" and finding.grave == (name == "feet")
    assert gis.in_background("repair") == {"REPAIRED": 1, "LEFT": 0}
    gis.retire_workers()
    local, reference = gis.reopened(tmp_path / "p.qgz")["local"], fit.points.reference[:, :2]
    close(gis.reproject(local, third), gis.reproject(gis.points(reference, fit.reference.code), third), 0.1 * MM)
    assert_measures(local, reference, fit.reference.code)
    assert local.crs().authid() == before and not findings(QgsProject.instance())
    assert gis.run("repair")["REPAIRED"] == 0


def test_a_repair_asks_for_the_reference_that_it_cannot_find(tmp_path):
    fit, local = from_first_release("landeck", tmp_path)
    outcome = gis.run("repair")
    assert outcome["LEFT"] == 1 and "does not record" in outcome.warnings[0]
    assert gis.run("repair", REFERENCE_CRS="EPSG:31251")["REPAIRED"] == 1
    expected = gis.reproject(gis.points(fit.points.reference[:, :2], "EPSG:31251"), "EPSG:3857")
    close(gis.reproject(local, "EPSG:3857"), expected, 0.1 * MM)


def test_a_layer_that_was_saved_with_a_dead_crs_gets_it_back(tmp_path):
    fit, _ = from_first_release("projection", tmp_path)
    assert QgsProject.instance().write(str(tmp_path / "p.qgs"))
    parts = (tmp_path / "p.qgs").read_text(encoding="utf-8").split("<wkt>DERIVEDPROJCRS")
    dead = "<wkt>".join([parts[0], *(part[part.index("</wkt>") :] for part in parts[1:])])
    (tmp_path / "p.qgs").write_text(dead, encoding="utf-8")
    local = gis.opened(tmp_path / "p.qgs")["local"]
    assert not local.crs().isValid() and findings(QgsProject.instance())[0].grave
    gis.run("repair")
    close(gis.reproject(local, "EPSG:3006"), fit.points.reference[:, :2], 0.1 * MM)


@pytest.mark.parametrize("version", ["3.22", "3.40"])
def test_what_either_version_wrote_opens_in_this_one(version, tmp_path):
    folder = gis.unpacked(DATA / "versions" / f"qgis_{version}.zip", tmp_path)
    layers, truth = gis.opened(folder / "project.qgs"), QgsVectorLayer(f"{folder}/all.gpkg|layername=truth")
    assert len(layers) == 6 and not findings(QgsProject.instance())
    for name, layer in layers.items():
        rows = [row for row in truth.getFeatures() if row["layer"] == name]
        expected, bare = [[row["east"], row["north"]] for row in rows], f"{folder}/all.gpkg|layername={name}"
        for source in (layer, bare):
            close(gis.reproject(source, rows[0]["crs"]), expected, 0.5 * MM)
