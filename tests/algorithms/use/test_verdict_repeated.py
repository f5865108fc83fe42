"""The verdict goes wherever the fit goes."""

import html

import numpy as np
import pytest

import gis
from datumfit.geodesy import load
from support import DATA, MM, close, plane_network, table, through, villages


def test_a_fit_gives_the_figures_of_its_verdict(tmp_path):
    for outliers, sound in ((0, False), (1, True)):
        outcome = gis.run("fitbest", **gis.rotstad(), OUTLIERS=outliers, TRANSFORMATION=str(tmp_path / "t.json"))
        found = load(tmp_path / "t.json").statistics
        assert (outcome["ACCURACY"], outcome["ACCURACY_95"]) == (found.expected_rms, found.expected_95)
        assert outcome["SOUND"] is sound and f"about {1000 * found.expected_rms:.0f} mm" in outcome["VERDICT"]


@pytest.mark.parametrize("name", ["register", "transformlayer", "migrate", "export"])
def test_a_flagged_blunder_is_not_forgotten(name, tmp_path):
    fitted = gis.run("fitbest", **gis.rotstad(), TRANSFORMATION=str(tmp_path / "t.json"))
    local, report = gis.saved(gis.example("rotstad_local"), tmp_path / "local.gpkg"), tmp_path / "r.html"
    options = {
        "INPUT": local,
        "OUTPUT": str(tmp_path / ("out" if name == "export" else "out.gpkg")),
        "REPORT": str(report),
    }
    outcome = gis.run(name, TRANSFORMATION=fitted["TRANSFORMATION"], **options)
    assert fitted["VERDICT"] in outcome.warnings and "R117" in fitted["VERDICT"]
    assert name in ("register", "transformlayer") or "R117" in html.unescape(report.read_text(encoding="utf-8"))


def test_a_group_is_drawn_and_its_features_are_counted_as_outside(tmp_path):
    points = villages(np.random.default_rng(0))
    inputs = gis.pair(gis.points(points.reference[:, :2], "EPSG:3006"), gis.points(points.local[:, :2]))
    layers = {"AREA": "memory:", "RESIDUALS": "memory:", "TRANSFORMATION": str(tmp_path / "t.json")}
    outcome = gis.run("fitbest", **inputs, OUTLIERS=1, **layers, REPORT=str(tmp_path / "r.html"))
    (area,) = outcome.layer("AREA").getFeatures()
    rows = list(outcome.layer("RESIDUALS").getFeatures())
    assert [row["network"] for row in rows] == [int(not area.geometry().contains(row.geometry())) for row in rows]
    assert sum(row["network"] for row in rows) == 8 and "Group 1" in (tmp_path / "r.html").read_text(encoding="utf-8")
    moved = gis.run("transformlayer", INPUT=inputs["LOCAL"], TRANSFORMATION=layers["TRANSFORMATION"], OUTPUT="memory:")
    assert moved["OUTSIDE"] == 8


@pytest.mark.parametrize(("choice", "unit"), [(3, 0.001), (4, 0.01), (5, 1000), (6, 0.0254), (7, 25.4), (0, 0.001)])
def test_a_drawing_in_any_unit_registers_and_is_judged_on_the_ground(choice, unit):
    reference, local = plane_network(np.random.default_rng(0), 20)
    inputs = gis.pair(gis.points(reference, "EPSG:3006"), gis.points(local / unit))
    outcome = gis.run("fitplane", **inputs, LOCAL_UNITS=choice, REGISTER=True, ASSIGNED="memory:")
    assert outcome["ACCURACY"] == pytest.approx(0.015, rel=0.25) and outcome["SOUND"]
    close(
        gis.reproject(outcome.layer("ASSIGNED"), "EPSG:3006"), through(outcome["TO_REFERENCE"], local / unit), 0.1 * MM
    )


def test_the_best_fit_takes_two_points_and_geocentric_lists():
    reference, local = plane_network(np.random.default_rng(0), 2)
    outcome = gis.run("fitbest", **gis.pair(gis.points(reference, "EPSG:3006"), gis.points(local)))
    assert outcome["MODEL_KEY"] == "plane_helmert" and outcome["ACCURACY"] is None and not outcome["SOUND"]
    rows = table(DATA / "islam_case_a.csv")[1]
    assert gis.run("fitbest", **gis.pair(gis.points(rows[:, :3]), gis.points(rows[:, 3:])))["RMS"] < 0.2
