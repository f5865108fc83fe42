"""The common face of the fits."""

import html
import re

import numpy as np
import pytest
from qgis.core import (
    NULL,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

import gis
from datumfit.geodesy import load
from support import DATA, MM, close, plane_network, table, through, turned

LAYERS = dict.fromkeys(("RESIDUALS", "VECTORS", "AREA"), "memory:")
FITS = [
    *(("fitplane", gis.rotstad, {"MODEL": model}) for model in range(4)),
    *(("fitprojection", gis.rotstad, {"MODEL": model}) for model in range(3)),
    *(("fitdatum", gis.swepos, {"MODEL": model, "DISTORTION": 3 * model}) for model in range(2)),
    *(("fithelmert3d", gis.swepos, {"HEIGHTS": heights}) for heights in range(4)),
    ("fitbest", gis.rotstad, {}),
    ("fitbest", gis.swepos, {}),
]


def report_text(path):
    return html.unescape(re.sub("<[^>]+>", " ", path.read_text(encoding="utf-8")))


@pytest.mark.parametrize(("name", "layers", "options"), FITS)
def test_every_fit_gives_every_output_and_they_agree(name, layers, options, tmp_path):
    inputs = layers()
    files = {"TRANSFORMATION": str(tmp_path / "fit.json"), "REPORT": str(tmp_path / "report.html")}
    outcome = gis.run(name, **inputs, **options, **LAYERS, **files)
    fit, rows = load(outcome["TRANSFORMATION"]), outcome.rows("RESIDUALS")
    assert outcome.layer("RESIDUALS").crs() == outcome.layer("VECTORS").crs() == inputs["REFERENCE"].crs()
    assert list(rows) == list(outcome.rows("VECTORS")) == list(fit.points.ids)
    close(np.sqrt(np.mean([row["d_north"] ** 2 + row["d_east"] ** 2 for row in rows.values()])), outcome["RMS"], 1e-9)
    area = next(outcome.layer("AREA").getFeatures()).geometry()
    assert area.isGeosValid() and all(area.contains(row.geometry()) for row in rows.values())
    local = through(outcome["TO_LOCAL"], fit.points.reference)
    assert fit.local.distances(local, fit.to_local(fit.points.reference)).max() < 0.1 * MM
    assert fit.reference.distances(through(outcome["TO_REFERENCE"], local), fit.points.reference).max() < 0.1 * MM
    assert outcome["CRS"] == "" and not gis.user_crs_names()
    assert outcome.lines[-2] == outcome["VERDICT"] and outcome.lines[-1].startswith("Next:")


def test_only_the_layers_and_ids_are_needed():
    assert gis.run("fitplane", **gis.rotstad())["SIGMA0"] > 0


def test_reit_table_8_through_the_algorithm():
    outcome = gis.run(
        "fithelmert3d", **gis.swepos(), FREE=[0, 1, 2, 3, 4, 5], SIGMA_HORIZONTAL=0.05, SIGMA_UP=999, **LAYERS
    )
    found = [(row["d_north"], row["d_east"]) for row in outcome.rows("RESIDUALS").values()]
    close(found, table(DATA / "reit_residuals.csv")[1][:, 3:5], 1.5 * MM)


def test_the_study_has_one_layer_for_all_steps_and_a_map_for_each(tmp_path):
    outcome = gis.run("studyparameters", **gis.swepos(), **LAYERS, REPORT=str(tmp_path / "r.html"))
    layer, printed = outcome.layer("RESIDUALS"), table(DATA / "reit_residuals.csv")[1]
    assert layer.featureCount() == 160 and outcome.layer("AREA").featureCount() == 1
    close([row["d_north"] for row in layer.getFeatures("step = 7")], printed[:, 0], 1.5 * MM)
    close([row["geoid_corr"] for row in layer.getFeatures("step = 8")], printed[:, 5], 15 * MM)
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count("<svg") == 9 and "helps significantly" in outcome.log
    assert "3D Helmert, 4 parameters" in styled("studyparameters", gis.swepos())["VECTORS"]


@pytest.mark.parametrize("origin", ["18.06,59.34", "674000,6582000 [EPSG:3006]"])
def test_a_datums_origin_is_in_degrees_unless_it_names_its_crs(origin, tmp_path):
    fit = load(
        gis.run("fitdatum", **gis.swepos(), ORIGIN=origin, TRANSFORMATION=str(tmp_path / "t.json"))["TRANSFORMATION"]
    )
    close([fit.parameter_set("datum")[key].value for key in ("longitude", "latitude")], [18.06, 59.34], 0.01)


def test_cartesian_layers_need_no_crs(tmp_path):
    rows = table(DATA / "islam_case_b.csv")[1]
    inputs = gis.pair(gis.points(rows[:, :3]), gis.points(rows[:, 3:]))
    outcome = gis.run("fithelmert3d", **inputs, CARTESIAN=True, REPORT=str(tmp_path / "r.html"), **LAYERS)
    close(outcome["SIGMA0"], 3.7064, 0.00005)
    with pytest.raises(QgsProcessingException, match="nothing to tie it to"):
        gis.run("fithelmert3d", **inputs, CARTESIAN=True, REGISTER=True)
    assert "read as metres" not in outcome.log
    assert gis.run("fithelmert3d", **gis.swepos(), CARTESIAN=True).log.count("read as metres") == 2


def test_an_arrow_points_the_way_of_the_residual_on_the_map_however_the_grid_is_turned():
    reference, _ = plane_network(np.random.default_rng(0), 12)
    true = reference.copy()
    true[0] -= [0.04, 0.03]
    inputs = gis.pair(gis.points(reference, "EPSG:3006"), gis.points(turned(true, 90)))
    outcome = gis.run("fitplane", **inputs, OUTLIERS=1, EXAGGERATION=1000, **LAYERS)
    arrow = outcome.rows("VECTORS")["P0"]
    start, tip = np.array([(point.x(), point.y()) for point in arrow.geometry().vertices()])
    close([start, tip - start], [reference[0], [40, 30]], MM)
    close([arrow["d_east"], arrow["d_north"], arrow["factor"]], [0.03, -0.04, 1000], 1e-6)
    assert arrow["d_up"] == NULL and not arrow["used"]


def styled(name, inputs, **options):
    targets = {key: QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance()) for key in LAYERS}
    outcome, legends = gis.run(name, **inputs, **options, **targets), {}
    for key in LAYERS:
        layer = outcome.layer(key)
        outcome.context.layerToLoadOnCompletionDetails(outcome[key]).postProcessor().postProcessLayer(
            layer, outcome.context, None
        )
        legends[key] = [item.label() for item in layer.renderer().legendSymbolItems()]
    assert outcome.layer("RESIDUALS").labelsEnabled()
    return legends


def test_layers_arrive_styled_with_the_exaggeration_in_the_legend():
    legends = styled("fitprojection", gis.rotstad(), OUTLIERS=1, EXAGGERATION=50_000)
    assert legends["VECTORS"][0].startswith("Arrows exaggerated 50\N{NO-BREAK SPACE}000 times")
    assert "≤ 10 mm" in legends["VECTORS"] and "excluded as a blunder" in legends["RESIDUALS"]
    assert "up" not in legends["RESIDUALS"]
    assert {"up", "down"} <= set(styled("fithelmert3d", gis.swepos())["RESIDUALS"])


def test_the_report_has_its_parts_in_order_and_its_corners_are_right(tmp_path):
    outcome = gis.run("fitprojection", **gis.rotstad(), OUTLIERS=1, REPORT=str(tmp_path / "report.html"), ANGLE_UNIT=2)
    text, source = report_text(tmp_path / "report.html"), (tmp_path / "report.html").read_text(encoding="utf-8")
    parts = ["off by about 16 mm", "Residual map", "towards the local", "towards the reference", "R140", "South-west"]
    places = [
        text.index(part, text.index("Residuals  " if part == "R140" else "Expect"))
        if part != "R140"
        else text.rindex(part)
        for part in parts
    ]
    assert places == sorted(places)
    assert re.search(r"-2915\.9\d+ +13 +mgon", text)
    assert "<svg" in source and not re.search("https?:|<script|src=|href=", source)
    corners = np.array(
        [row.split() for row in re.findall(r"(?:South|North)-(?:west|east)([-\d. ]+)", text)], dtype=float
    )
    close(through(outcome["TO_LOCAL"], corners[:, :2]), corners[:, 2:], 0.1 * MM)
    assert len(corners) == 4


def test_a_report_on_many_points_is_summarised_and_thinned(tmp_path):
    reference, local = plane_network(np.random.default_rng(0), 20_000)
    local[12_345] += 1
    gis.run(
        "fitplane", **gis.pair(gis.points(reference, "EPSG:3006"), gis.points(local)), REPORT=str(tmp_path / "r.html")
    )
    text = report_text(tmp_path / "r.html")
    assert (tmp_path / "r.html").stat().st_size < 500_000
    assert "1201 of the 20000 points are drawn" in text and re.search(r"Remark\s+P12345 ", text)


def test_unmatched_points_are_listed(tmp_path):
    reference, local = plane_network(np.random.default_rng(0), 8)
    inputs = gis.pair(
        gis.points(reference, "EPSG:3006"), gis.points(local, ids=["stray", *(f"P{i}" for i in range(1, 8))])
    )
    outcome = gis.run("fitplane", **inputs, REPORT=str(tmp_path / "r.html"))
    assert '"stray"' in outcome.log and '"P0"' in outcome.log
    assert re.search(r"Points without a partner.*local +stray", report_text(tmp_path / "r.html"), re.DOTALL)


@pytest.mark.parametrize(
    ("ids", "crs", "options", "message"),
    [
        ("P0 P1 P2 p1", "EPSG:3006", {}, r'Duplicate ids \(local\): "p1"'),
        ("A B C D", "EPSG:3006", {}, 'No matching ids.*local: "A", "B", "C"; reference: "P0"'),
        ("P0 B C D", "EPSG:3006", {}, "Only 1 of the 4 local ids"),
        ("P0 P1 P2 P3", None, {}, "reference layer has no CRS"),
        ("P0 P1 P2 P3", "EPSG:3006", {"LOCAL_ID": "name"}, 'no field "name".*fields are: id'),
        ("P0 P1 P2 P3", "EPSG:3006", {"LOCAL_ID": None}, "id field for both layers"),
        ("P0 P1 P2 P3", "EPSG:3006", {"EXCLUDE_IDS": "P0, P1; P2"}, "Too few points"),
        ("P0 P1 P2 P3", "EPSG:3006", {"SIGMA_UP": 1}, "Give both"),
    ],
)
def test_bad_input_gets_a_clear_error_and_writes_nothing(ids, crs, options, message, tmp_path):
    reference, local = plane_network(np.random.default_rng(0), 4)
    inputs = {**gis.pair(gis.points(reference, crs), gis.points(local, ids=ids.split())), **options}
    with pytest.raises(QgsProcessingException, match=message):
        gis.run(
            "fitplane", **inputs, REGISTER=True, RESIDUALS=str(tmp_path / "r.gpkg"), REPORT=str(tmp_path / "r.html")
        )
    assert not list(tmp_path.iterdir()) and not gis.user_crs_names()


def test_a_late_failure_undoes_the_registration_and_restores_older_files(tmp_path):
    (tmp_path / "fit.json").write_text("the old fit")
    (tmp_path / "file").write_text("not a folder")
    files = {"TRANSFORMATION": "fit.json", "RESIDUALS": "r.shp", "AREA": "a.gpkg", "REPORT": "file/report.html"}
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        gis.run(
            "fitplane", **gis.rotstad(), REGISTER=True, **{key: str(tmp_path / name) for key, name in files.items()}
        )
    assert sorted(path.name for path in tmp_path.iterdir()) == ["file", "fit.json"]
    assert (tmp_path / "fit.json").read_text() == "the old fit" and not gis.user_crs_names()


@pytest.mark.parametrize("percent", [0, 30, 80, 99])
def test_cancelling_leaves_nothing(percent, tmp_path):
    log = gis.Log()
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    files = {"TRANSFORMATION": str(tmp_path / "fit.json"), "RESIDUALS": str(tmp_path / "r.gpkg")}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        gis.run("fitbest", log, **gis.rotstad(), REGISTER=True, **files)
    assert not list(tmp_path.iterdir()) and not gis.user_crs_names()


def test_an_output_never_overwrites_an_input_but_may_join_its_geopackage(tmp_path):
    inputs = gis.rotstad()
    path = inputs["LOCAL"] = gis.saved(inputs["LOCAL"], tmp_path / "local.gpkg")
    for target in (path, f"ogr:dbname='{path}' table=\"local\" (geom)"):
        with pytest.raises(QgsProcessingException, match="also an input"):
            gis.run("fitplane", **inputs, RESIDUALS=target)
    gis.run("fitplane", **inputs, RESIDUALS=f"ogr:dbname='{path}' table=\"residuals\" (geom)")
    assert [QgsVectorLayer(f"{path}|layername={name}").featureCount() for name in ("local", "residuals")] == [40, 40]


def test_names_and_ids_stay_text_everywhere(tmp_path):
    ids = ["<script>alert(1)</script>", "=1+1", 'O\'Neil "x"', "+proj=merc", "{0}", "@SUM(A1)", "-5", "a\nb"]
    name = 'A "b"], <script>{x} +proj=merc \'; DROP TABLE tbl_srs; --'
    reference, local = plane_network(np.random.default_rng(0), 8)
    inputs = gis.pair(gis.points(reference, "EPSG:3006", ids), gis.points(local, None, ids))
    files = {"REPORT": "r.html", "RESIDUALS": "r.csv", "TRANSFORMATION": "t.json", "ASSIGNED": "a.gpkg"}
    outcome = gis.run(
        "fitplane", **inputs, NAME=name, REGISTER=True, **{k: str(tmp_path / v) for k, v in files.items()}
    )
    assert "<script" not in (tmp_path / "r.html").read_text(encoding="utf-8") and ids[0] in report_text(
        tmp_path / "r.html"
    )
    assert list(outcome.rows("RESIDUALS"))[:7] == [ids[0], "'=1+1", ids[2], "'+proj=merc", "{0}", "'@SUM(A1)", "-5"]
    assert gis.user_crs_names() == [name] and list(load(outcome["TRANSFORMATION"]).points.ids) == ids
    assert "merc" not in outcome["TO_LOCAL"]
    close(gis.reproject(outcome["ASSIGNED"], "EPSG:3006"), reference, 0.05)
    # The new CRS can be the reference of a further fit.
    again = gis.run("fitplane", **gis.pair(outcome["ASSIGNED"], gis.points(turned(local, 5), None, ids)), REGISTER=True)
    assert again["RMS"] < MM and again["CRS"] != outcome["CRS"]


@pytest.mark.parametrize(("name", "layers"), [("fitprojection", gis.rotstad), ("fithelmert3d", gis.swepos)])
def test_five_background_runs_in_a_row_do_not_crash(name, layers):
    inputs = layers()
    seen = {gis.in_background(name, **inputs, **LAYERS, REGISTER=True)["RMS"] for _ in range(5)}
    assert seen == {gis.run(name, **inputs)["RMS"]}
    assert len(gis.user_crs_names()) + len(QgsProject.instance().transformContext().coordinateOperations()) == 1
