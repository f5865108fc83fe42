import numpy as np
import pytest
from qgis.core import QgsProcessingException

import gis
from datumfit.geodesy import load
from support import MM, close, local_grid, reprojected, through, turned

CORNER = np.array([380_000, 6_200_000])
SQUARES = {"Väst": (0, 0), "Öst": (10_000, 0), "Norr": (0, 10_000)}


def municipalities():
    """Three versions of one grid."""
    rng = np.random.default_rng(0)
    reference = np.vstack([CORNER + offset + rng.uniform(0, 10_000, (12, 2)) for offset in SQUARES.values()])
    local = local_grid(reprojected(reference, "EPSG:3006", "EPSG:4619"), 13.1) + rng.normal(0, 0.01, (36, 2))
    for index in range(3):
        part = slice(12 * index, 12 * index + 12)
        local[part] = turned(
            local[part] - 30_000, rng.normal(0, 2e-4), 1 + rng.normal(0, 3e-6), rng.normal(30_000, 0.05, 2)
        )
    return reference, local


def inputs(**options):
    reference, local = municipalities()
    names = [name for name in SQUARES for _ in range(12)]
    rings = [
        (CORNER + offset + np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]) * 10_000).tolist()
        for offset in SQUARES.values()
    ]
    shapes = [f"Polygon (({', '.join(f'{x} {y}' for x, y in ring)}))" for ring in rings]
    return {
        **gis.pair(
            gis.points(reference, "EPSG:3006"), gis.points(local, fields="id:string town:string", columns=[names])
        ),
        "GROUP": "town",
        "POLYGONS": gis.layer("Polygon", zip(shapes, SQUARES), "EPSG:3006"),
        "POLYGON_NAME": "id",
        **options,
    }


@pytest.mark.parametrize("model", range(3))
def test_gaps_shrink_as_the_weight_rises_at_the_cost_of_the_residuals(model):
    outcomes = [gis.run("fitblock", **inputs(MODEL=model, WEIGHT=weight)) for weight in (0, 0.1, 1, 10, 1000)]
    gaps, residuals = ([outcome[key] for outcome in outcomes] for key in ("GAP_AFTER", "RMS"))
    assert gaps == sorted(gaps, reverse=True) and residuals == sorted(residuals)
    assert gaps[0] == outcomes[-1]["GAP_BEFORE"] > 0.03 and gaps[-1] < gaps[0] / 10


@pytest.mark.parametrize("weight", [0, 1e-9])
@pytest.mark.parametrize(("model", "separate", "options"), [(0, "fitplane", {}), (1, "fitprojection", {"MODEL": 1})])
def test_at_weight_zero_the_separate_fits_return(model, separate, options, weight, tmp_path):
    gis.run("fitblock", **inputs(MODEL=model, WEIGHT=weight, TRANSFORMATIONS=str(tmp_path)))
    reference, local = (rows[12:24] for rows in municipalities())
    alone = gis.run(separate, **gis.pair(gis.points(reference, "EPSG:3006"), gis.points(local)), **options)
    close(load(next(tmp_path.glob("2_*.json"))).to_local(reference), through(alone["TO_LOCAL"], reference), 0.1 * MM)


def test_each_municipality_gets_a_file_and_a_crs_and_the_gaps_are_those_of_qgis(tmp_path):
    layers = dict.fromkeys(("GAPS", "RESIDUALS", "VECTORS", "AREA"), "memory:")
    files = {"TRANSFORMATIONS": str(tmp_path / "block"), "REPORT": str(tmp_path / "r.html")}
    outcome = gis.run("fitblock", **inputs(GROUP=None, NAME="Skåne", REGISTER=True, SPACING=2500, **layers, **files))
    assert gis.user_crs_names() == [f"Skåne {name}" for name in SQUARES]
    assert len(list((tmp_path / "block").glob("*.json"))) == outcome.layer("AREA").featureCount() == 3
    assert [row["group"] for row in outcome.rows("RESIDUALS").values()] == [name for name in SQUARES for _ in range(12)]
    ties = list(outcome.layer("GAPS").getFeatures())
    assert [(tie["first"], tie["second"]) for tie in ties] == [("Väst", "Öst")] * 4 + [("Väst", "Norr")] * 4
    west, east, _ = (gis.reproject(outcome.layer("GAPS"), crs)[:4] for crs in outcome["CRS"].split(","))
    close(np.hypot(*(west - east).T), [tie["gap_after"] for tie in ties[:4]], 0.1 * MM)
    assert "Largest before" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_own_ties_and_a_mark_shared_by_two_neighbours():
    reference, local = municipalities()
    rows = [*range(24), 0]
    local_layer = gis.points(
        local[rows], None, [f"P{row}" for row in rows], "id:string town:string", [["A"] * 12 + ["B"] * 13]
    )
    ties = gis.points(
        CORNER + np.array([[10_000, 0], [10_000, 9000]]), "EPSG:3006", ["A", "B"], "id:string b:string", [["B", "A"]]
    )
    options = {
        "GROUP": "town",
        "TIES": ties,
        "TIE_FIRST": "id",
        "TIE_SECOND": "b",
        "WEIGHT": 1e6,
        "RESIDUALS": "memory:",
    }
    outcome = gis.run("fitblock", **gis.pair(gis.points(reference, "EPSG:3006"), local_layer), **options)
    assert outcome["GAP_AFTER"] < 0.1 * MM and outcome.layer("RESIDUALS").featureCount() == 25


def test_bad_blocks_are_refused():
    _, local = municipalities()
    local[:12] += 5000
    far = gis.points(local)
    for options, message in (
        ({"POLYGONS": None}, "Give the municipalities"),
        ({"GROUP": "id"}, 'No polygon is named "P0"'),
        ({"LOCAL": far, "GROUP": None}, "not versions of one system"),
        ({"EXCLUDE": "town = 'Öst'"}, '"Öst": Too few points'),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            gis.run("fitblock", **inputs(**options))
