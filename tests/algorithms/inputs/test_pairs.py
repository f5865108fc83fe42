"""Common points from one file or from links, and ids that nearly match."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsLineString, QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsProject

import gis
from datumfit import geodesy
from datumfit.algorithms.faces import refit
from support import DATA, MM, close, plane_network, swepos


def links(local, reference, crs="EPSG:3006"):
    rows = [(QgsLineString(*np.array(ends).T.tolist()), f"L{at}") for at, ends in enumerate(zip(local, reference))]
    return gis.layer("LineStringZ" if len(local[0]) == 3 else "LineString", rows, crs, name="links")


@pytest.mark.parametrize(
    ("algorithm", "count"), [("fitbest", 2), ("fitplane", 2), ("fitbest", 12), ("fitprojection", 12)]
)
def test_links_stand_in_for_the_two_layers(algorithm, count, tmp_path):
    reference, local = plane_network(np.random.default_rng(0), count, noise=0, size=1000)
    path = str(tmp_path / "fit.json")
    outcome = gis.run(algorithm, LINKS=links(local, reference), TRANSFORMATION=path, ASSIGNED="memory:")
    fit = geodesy.load(path)
    close(np.hstack([fit.points.local[:, :2], fit.points.reference[:, :2]]), np.hstack([local, reference]), 0)
    assert (
        outcome["RMS"] == gis.run(algorithm, **gis.pair(gis.points(reference, "EPSG:3006"), gis.points(local)))["RMS"]
    )
    close(gis.vertices(outcome.layer("ASSIGNED")), local, 0)
    assert (fit.name, fit.reference.code, fit.local_crs) == ("links", "EPSG:3006", None)


@pytest.mark.parametrize("algorithm", ["fithelmert3d", "fitdatum", "studyparameters"])
def test_links_between_two_datums_give_the_fit_of_the_layers(algorithm):
    points = swepos()
    given = {"LINKS": links(points.local, points.reference, "EPSG:4619"), "LINKS_CRS": "EPSG:4124"}
    assert gis.run(algorithm, **given)["RMS"] == pytest.approx(gis.run(algorithm, **gis.swepos())["RMS"], abs=1e-9)


def test_links_can_be_left_out_and_faulty_ones_are_refused():
    reference, local = plane_network(np.random.default_rng(0), 6, noise=0)
    local[2] += 5
    layer = links(local, reference)
    assert gis.run("fitplane", LINKS=layer, LINKS_ID="id", EXCLUDE_IDS="L2")["RMS"] < 0.1 * MM
    assert gis.run("fitplane", LINKS=layer, EXCLUDE="id = 'L2'")["RMS"] < 0.1 * MM
    for given, message in (
        ({"LINKS": gis.layer("LineString", [("LineString(0 0, 1 1, 5 0)", "a")], "EPSG:3006")}, "is no link"),
        ({"LINKS": links(local, reference, None)}, "has no CRS"),
        ({"LINKS": links(local[:1], reference[:1])}, "at least 2"),
        ({"LINKS": layer, **gis.rotstad()}, "and not both"),
        ({"LOCAL": gis.rotstad()["LOCAL"]}, "both point layers"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            gis.run("fitplane", **given)


def test_a_link_table_gives_both_layers_named_after_the_file():
    loaded = {
        name: QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
        for name in ("OUTPUT", "OUTPUT_LOCAL")
    }
    outcome = gis.run("importpoints", INPUT=str(DATA / "lists/arcgis_links.txt"), CRS="EPSG:3006", **loaded)
    names = sorted(details.name for details in outcome.context.layersToLoadOnCompletion().values())
    assert names == ["arcgis_links", "arcgis_links, local"] and not outcome.warnings
    assert gis.run("fitplane", **gis.pair(outcome.layer("OUTPUT"), outcome.layer("OUTPUT_LOCAL")))["RMS"] < 0.1 * MM


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_spreadsheet_is_read_as_a_list(suffix, tmp_path):
    path = tmp_path / f"Stomnät.{suffix}"
    (tmp_path / "a.csv").write_text("Punkt,Norr,Öst,Höjd\n0101,6198709.0701,348736.031,1.234\nB,6199092.96,371267,\n")
    (tmp_path / "a.csvt").write_text("String,Real,Real,Real")
    gdal.VectorTranslate(str(path), str(tmp_path / "a.csv"), layerName="New")
    gdal.VectorTranslate(str(path), str(tmp_path / "a.csv"), options="-update -nln Old -limit 1")
    before = path.read_bytes()
    outcome = gis.run("importpoints", INPUT=str(path), CRS="EPSG:3006", OUTPUT="memory:")
    assert (
        list(outcome.rows("OUTPUT")) == ["0101", "B"] and outcome.rows("OUTPUT")["0101"].geometry().get().z() == 1.234
    )
    close(gis.vertices(outcome.layer("OUTPUT")), [[348736.031, 6198709.0701], [371267, 6199092.96]], 0)
    assert len(outcome.warnings) == 1 and '"Old"' in outcome.warnings[0] and path.read_bytes() == before
    assert gis.run("importpoints", INPUT=str(path), SHEET="old", OUTPUT="memory:")["COUNT"] == 1
    path.write_bytes(before[: len(before) // 2])
    with pytest.raises(QgsProcessingException, match="cannot be read as a spreadsheet"):
        gis.run("importpoints", INPUT=str(path), OUTPUT="memory:")


def test_ids_that_differ_by_leading_zeros_are_offered_and_not_matched_unasked():
    reference, local = plane_network(np.random.default_rng(0), 5)
    layers = gis.pair(
        gis.points(reference, "EPSG:3006", ["1", "P2", "3", "a", "b"]),
        gis.points(local, None, ["01", "P002", "03", "a", "b"]),
    )
    offered = gis.run("fitplane", **layers, RESIDUALS="memory:")
    assert len(offered.rows("RESIDUALS")) == 2 and any("IGNORE_ZEROS" in text for text in offered.warnings)
    assert len(gis.run("fitplane", **layers, IGNORE_ZEROS=True, RESIDUALS="memory:").rows("RESIDUALS")) == 5
    with pytest.raises(QgsProcessingException, match="differ only by leading zeros"):
        gis.run("fitprojection", **layers)


@pytest.mark.parametrize(
    ("text", "left_out"),
    [("x;y", ["x;y"]), ("c, x;y; d", ["x;y", "c", "d"]), ("a;b", ["a", "b"]), ('"a;b", c', ["a;b", "c"])],
)
def test_an_id_with_a_semicolon_can_be_left_out(text, left_out):
    ids = ["x;y", "a;b", "a", "b", "c", "d", "e", "f"]
    reference, local = plane_network(np.random.default_rng(0), len(ids))
    layers = gis.pair(gis.points(reference, "EPSG:3006", ids), gis.points(local, None, ids))
    for given in (text, refit.id_list(left_out)):
        rows = gis.run("fitplane", **layers, EXCLUDE_IDS=given, RESIDUALS="memory:").rows("RESIDUALS")
        assert [name for name, row in rows.items() if row["status"] == "excluded"] == left_out
