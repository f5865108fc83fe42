import re

import numpy as np
import pytest

from datumfit.geodesy import CommonPoints, Helmert3D, Status, fit, fit_best, verdict
from support import (
    DATA,
    case,
    close,
    codes,
    finland,
    local_grid,
    note,
    plane_network,
    reprojected,
    rhode_island,
    rotstad,
    rt90_grid,
    scattered,
    swepos,
    table,
    turned,
)

PLANTED = {
    "plane_shift": lambda grid, geographic: grid - [300_000, 6_000_000],
    "plane_rigid": lambda grid, geographic: turned(grid, 12),
    "plane_helmert": lambda grid, geographic: turned(grid, 12, 1.00005),
    "plane_affine": lambda grid, geographic: turned(grid * [1, 1.0001], 12),
    "projection_alone": lambda grid, geographic: local_grid(geographic),
    "projection_helmert": lambda grid, geographic: local_grid(geographic, degrees=2.6),
}


@pytest.mark.parametrize("blunder", [0, 300])
@pytest.mark.parametrize("planted", PLANTED)
def test_the_planted_model_is_chosen_with_or_without_a_blunder(planted, blunder):
    for seed in range(3):
        rng = np.random.default_rng(seed)
        geographic = scattered(rng, 30, 30_000)
        grid = reprojected(geographic, "EPSG:4619", "EPSG:3006")
        local = PLANTED[planted](grid, geographic) + rng.normal(0, 0.01, (30, 2))
        local[5] += blunder
        result = fit_best(CommonPoints.from_arrays(grid, local, "EPSG:3006"))
        assert result.model == planted
        assert (result.points.status[5] == Status.FLAGGED) == bool(blunder)


def test_rotstad_gets_its_model_a_ranking_and_a_reason():
    result = fit_best(rotstad(), exclude_outliers=True)
    assert result.model == "projection_helmert" and result.points.named(~result.points.used) == ["R117"]
    errors = [float(row[2]) for row in result.tables[0].rows]
    assert errors == sorted(errors) and errors[0] == pytest.approx(result.statistics.left_out_rms, abs=1e-4)
    assert "significantly worse" in note(result, "chosen") and "known_grid" not in codes(result)


def test_a_grid_that_is_an_epsg_crs_is_named_and_one_close_to_it_is_told_apart():
    points = rt90_grid()
    assert "appears to be RT90 2.5 gon V" in note(fit_best(points), "known_grid")
    points.local[:, 0] += 120
    assert "close to RT90 2.5 gon V" in note(fit_best(points), "known_grid")


def test_finlands_old_grid_is_recognised():
    assert "EPSG:2393" in note(fit_best(finland()), "known_grid")


def test_geographic_layers_get_a_datum_model():
    assert "no height constraint" in fit_best(swepos()).title


def test_rhode_island_runs_through():
    result = fit_best(rhode_island(), exclude_outliers=True)
    assert 0.2 < result.statistics.left_out_rms < 0.5 and "LW2377" in str(verdict(result))


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_very_few_points_give_a_result_that_is_not_called_sound(count):
    points = rotstad()
    assert not verdict(
        fit_best(CommonPoints.from_arrays(points.reference[:count], points.local[:count], "EPSG:3006"))
    ).sound


@pytest.mark.parametrize("count", [2, 3, 4, 5])
def test_with_little_evidence_the_plane_helmert_is_taken(count):
    for seed in range(8):
        reference, local = plane_network(np.random.default_rng(seed), count)
        for grid in (local, local - turned(reference - [400_000, 6_200_000], 7, 1.00002) + reference):
            assert fit_best(CommonPoints.from_arrays(reference, grid, "EPSG:3006")).model == "plane_helmert"


def test_four_points_over_a_country_still_show_its_projection():
    assert fit_best(rt90_grid().reordered(np.array([0, 6, 12, 19]))).statistics.rms < 0.2


@pytest.mark.parametrize("points", [finland, rotstad, swepos, rt90_grid, lambda: case("witness", "EPSG:3006")])
def test_the_best_fit_advises_neither_another_model_nor_itself(points):
    said = " ".join(one.text for one in fit_best(points(), exclude_outliers=True).notes)
    assert not re.search("Find the best fit|simpler model may|Use that model|use a projection fit|too simple", said)


@pytest.mark.parametrize("systems", [(), ("EPSG:4978",), ("EPSG:4978", "EPSG:4978"), ("EPSG:4976", "EPSG:4978")])
def test_geocentric_lists_get_a_3d_helmert(systems):
    rows = table(DATA / "islam_case_a.csv")[1]
    result = fit_best(CommonPoints.from_arrays(rows[:, :3], rows[:, 3:], *systems))
    seven = fit(CommonPoints.from_arrays(rows[:, :3], rows[:, 3:]), Helmert3D(cartesian=True))
    close(result.to_local(rows[:, :3]), seven.to_local(rows[:, :3]), 0.001)
