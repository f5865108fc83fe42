"""Layers as users really have them."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject

import gis
from datumfit.geodesy.pairing import points as limits
from support import EXAMPLES, MM, close, plane_network, table, through

REFERENCE, LOCAL = plane_network(np.random.default_rng(0), 12)


def fitted(local, reference=None, **options):
    inputs = gis.pair(reference or gis.points(REFERENCE, "EPSG:3006"), local)
    return gis.run("fitplane", **{**inputs, "RESIDUALS": "memory:", **options})


def test_ids_match_across_field_types():
    reference = gis.points(REFERENCE, "EPSG:3006", [float(number) for number in range(12)], "id:double")
    assert list(fitted(gis.points(LOCAL, ids=[f" {n}" for n in range(12)]), reference).rows("RESIDUALS")) == [
        str(n) for n in range(12)
    ]


def test_a_key_table_pairs_differing_ids():
    keys = gis.layer(
        "None", [(None, 100 + n, f"p{n}") for n in range(12)] + [(None, None, "x")], fields="old:int new:string"
    )
    local = gis.points(LOCAL, ids=[str(100 + n) for n in range(12)])
    assert (
        fitted(local, KEY_TABLE=keys, KEY_LOCAL="old", KEY_REFERENCE="new")["RMS"] == fitted(gis.points(LOCAL))["RMS"]
    )


def test_without_id_fields_the_points_are_matched_by_position():
    outcome = fitted(gis.points(LOCAL[:1:-1]), LOCAL_ID=None, REFERENCE_ID=None)
    assert outcome.layer("RESIDUALS").featureCount() == 10 and outcome["RMS"] < 0.02
    assert "by their positions alone" in outcome.log


def test_multipoints_and_empty_geometries_and_ids_are_handled_and_reported():
    rows = [(f"MultiPoint (({x} {y}))", f"P{n}") for n, (x, y) in enumerate(LOCAL.tolist())]
    rows[:4] = [(None, "P0"), ("MultiPoint EMPTY", "P1"), (rows[2][0], None), (rows[3][0], "  ")]
    outcome = fitted(gis.layer("MultiPoint", rows))
    assert outcome.layer("RESIDUALS").featureCount() == 8
    assert 'geometry is empty: "P0", "P1"' in outcome.log and 'id is empty: features "3", "4"' in outcome.log
    with pytest.raises(QgsProcessingException, match=r'"P9" of the local layer is not a single point'):
        fitted(gis.layer("MultiPoint", [("MultiPoint ((0 0),(1 1))", "P9")]))


def test_a_selection_and_a_filter_are_honoured_and_reported():
    local, reference = QgsProject.instance().addMapLayer(gis.points(LOCAL)), gis.points(REFERENCE, "EPSG:3006")
    local.selectByIds(list(range(1, 9)))
    reference.setSubsetString("id <> 'P0'")
    outcome = fitted(QgsProcessingFeatureSourceDefinition(local.id(), True), reference)
    assert sorted(outcome.rows("RESIDUALS")) == [f"P{n}" for n in range(1, 8)]
    assert "selected features of the local" in outcome.log and "id <> 'P0'" in outcome.log


def test_points_are_excluded_or_kept_for_checking_by_field_expression_or_id():
    local = gis.points(LOCAL, fields="id:string control:string", columns=[["ja", "yes", "no", "0", *[None] * 8]])
    outcome = fitted(local, CHECK="control", EXCLUDE="\"id\" = 'P5'", EXCLUDE_IDS="p6; P7")
    others = {
        name: (row["status"], bool(row["used"])) for name, row in outcome.rows("RESIDUALS").items() if row["reason"]
    }
    assert others == {
        **dict.fromkeys(("P0", "P1"), ("check", False)),
        **dict.fromkeys(("P5", "P6", "P7"), ("excluded", False)),
    }
    assert "independent check points" in outcome["VERDICT"]
    for options, message in (
        ({"EXCLUDE": "id = P5"}, "single quotes"),
        ({"CHECK": "(("}, "fails"),
        ({"EXCLUDE_IDS": "Q"}, "spelling"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            fitted(local, **options)


def test_fields_give_standard_deviations_for_each_point():
    local = gis.points(LOCAL, fields="id:string s:string", columns=[["0,00001", *[None] * 11]])
    assert fitted(local, SIGMA_HORIZONTAL=0.01, SIGMA_HORIZONTAL_FIELD="s").rows("RESIDUALS")["P0"]["d_2d"] < 0.001 * MM
    with pytest.raises(QgsProcessingException, match='lack a usable standard deviation: "P1"'):
        fitted(local, SIGMA_HORIZONTAL_FIELD="s")


def test_the_switches_mend_a_swapped_grid_in_feet_whatever_its_crs():
    raw = LOCAL[:, ::-1] / 0.3048
    outcome = fitted(gis.points(raw, "EPSG:4326"), SWAP_LOCAL=True, LOCAL_UNITS=1, REGISTER=True, ASSIGNED="memory:")
    close(outcome["RMS"], fitted(gis.points(LOCAL))["RMS"], 1e-9)
    close(gis.reproject(outcome.layer("ASSIGNED"), "EPSG:3006"), through(outcome["TO_REFERENCE"], raw), 0.1 * MM)


def test_one_layer_in_both_roles_is_refused():
    layer = gis.points(REFERENCE, "EPSG:3006")
    with pytest.raises(QgsProcessingException, match="the same layer"):
        fitted(layer, layer)


def test_too_many_points_are_refused(monkeypatch):
    assert limits.MOST_POINTS >= 1_000_000
    monkeypatch.setattr(limits, "MOST_POINTS", 10)
    with pytest.raises(QgsProcessingException, match="12 points are more than the limit of 10"):
        fitted(gis.points(LOCAL))


def test_an_imported_list_is_a_layer_with_its_crs_and_heights():
    outcome = gis.run("importpoints", INPUT=str(EXAMPLES / "swepos_rr92.csv"), CRS="EPSG:4124", OUTPUT="memory:")
    ids, rows = table(EXAMPLES / "swepos_rr92.csv")
    found = outcome.rows("OUTPUT")
    assert list(found) == ids and outcome.layer("OUTPUT").crs().authid() == "EPSG:4124"
    assert found["ARJE"].geometry().constGet().z() == rows[0, 2]
    close(gis.vertices(outcome.layer("OUTPUT")), rows[:, :2], 0)


@pytest.mark.parametrize("output", ["memory:", "TEMPORARY_OUTPUT", "site.gpkg", "site.shp", "site.geojson"])
def test_a_site_grid_whose_numbers_could_be_degrees_stays_a_grid(output, tmp_path):
    site = np.array([[2, 3], [60, 5], [58, 70], [4, 66], [30, 40]], float)
    (tmp_path / "site.csv").write_text("id,east,north\n" + "".join(f"{n},{x},{y}\n" for n, (x, y) in enumerate(site)))
    imported = gis.run(
        "importpoints", INPUT=str(tmp_path / "site.csv"), OUTPUT=str(tmp_path / output) if "." in output else output
    )
    assert imported.layer("OUTPUT").crs().authid() == ("EPSG:4326" if output == "site.geojson" else "")
    national = gis.layer(
        "Point", [(f"Point({x + 400_000} {y + 6_200_000})", str(n)) for n, (x, y) in enumerate(site)], "EPSG:3006"
    )
    outcome = gis.run("fitbest", LOCAL=imported.layer("OUTPUT"), LOCAL_ID="id", REFERENCE=national, REFERENCE_ID="id")
    assert outcome["MODEL_KEY"] == "plane_helmert" and outcome["RMS"] < 1e-6


def test_a_geopackage_without_a_crs_has_none(tmp_path):
    """QGIS 3.22 reads it as degrees on WGS 84's ellipsoid, which would be a wrong datum for these points."""
    bare = gis.run("importpoints", INPUT=str(EXAMPLES / "swepos_rr92.csv"), OUTPUT=str(tmp_path / "bare.gpkg"))[
        "OUTPUT"
    ]
    with pytest.raises(QgsProcessingException, match="local layer has no CRS"):
        gis.run("fithelmert3d", **{**gis.swepos(), "LOCAL": bare})
    with pytest.raises(QgsProcessingException, match="reference layer has no CRS"):
        gis.run("fitplane", **{**gis.rotstad(), "REFERENCE": bare})
    file = gis.run("fithelmert3d", **gis.swepos(), TRANSFORMATION=str(tmp_path / "fit.json"))["TRANSFORMATION"]
    moved = gis.run("transformlayer", INPUT=bare, TRANSFORMATION=file, OUTPUT="memory:")
    close(gis.vertices(moved.layer("OUTPUT")), gis.vertices(gis.swepos()["REFERENCE"]), 1e-5)


def test_a_georeferencer_file_feeds_a_fit(tmp_path):
    rows = [
        f"{x},{y},{u},{v},{int(n > 0)},0,0,0" for n, (x, y, u, v) in enumerate(np.hstack([REFERENCE, LOCAL]).tolist())
    ]
    (tmp_path / "map.points").write_text("\n".join(["mapX,mapY,sourceX,sourceY,enable,dX,dY,residual", *rows]))
    both = gis.run(
        "importpoints", INPUT=str(tmp_path / "map.points"), CRS="EPSG:3006", OUTPUT="memory:", OUTPUT_LOCAL="memory:"
    )
    assert both["COUNT"] == 11 and "disabled" in both.log
    assert fitted(both.layer("OUTPUT_LOCAL"), both.layer("OUTPUT"))["RMS"] < 0.02
