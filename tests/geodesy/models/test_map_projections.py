"""Grids of other projections than the Transverse Mercator, planted by PROJ."""

import json
from pathlib import Path

import numpy as np
import pyproj
import pytest

from datumfit.geodesy import (
    CommonPoints,
    DatumFitError,
    MapProjection,
    Status,
    fit,
    fit_best,
    load,
    local_crs_wkt,
    save,
)
from support import (
    GRIDS,
    MM,
    close,
    codes,
    corrected,
    planted_grid,
    reprojected,
    rotstad,
    scattered,
    through,
    turned,
    values,
)

# Before 9.1.1, PROJ's Cassini-Soldner has a wrong sign in a small term, and no exact inverse.
ROUGH_CASSINI = tuple(map(int, pyproj.proj_version_str.split("."))) < (9, 1, 1)
FAR_GRIDS = [method for method in GRIDS if method != "cassini" or not ROUGH_CASSINI]


@pytest.mark.parametrize("method", FAR_GRIDS)
@pytest.mark.parametrize(("kind", "degrees"), [("alone", 0), ("helmert", 23)])
def test_a_planted_projection_is_recovered(method, kind, degrees, tmp_path):
    reference, local = planted_grid(method, degrees)
    save(
        fit(CommonPoints.from_arrays(reference[:40], local[:40], "EPSG:3006"), MapProjection(method, kind)),
        tmp_path / "a",
    )
    result = load(tmp_path / "a")
    close(result.to_local(reference), local, 0.1 * MM)
    wkt = local_crs_wkt(result)
    close(reprojected(reference, "EPSG:3006", wkt), local, 0.1 * MM)
    assert (
        wkt.startswith("PROJCRS") == (kind == "alone")
        and json.loads((tmp_path / "a").read_text())["format_version"] == 2
    )


def test_the_planted_origin_comes_back_and_a_held_one_stays():
    points = CommonPoints.from_arrays(*planted_grid("stereographic"), "EPSG:3006")
    close(values(fit(points, MapProjection("stereographic", "alone")), "projection", 3), [56.6, 12.1, 0.9999], 1e-6)
    held = fit(points, MapProjection("stereographic", "helmert", 12.1, 0.9999)).parameter_set("projection")
    assert [(one.value, one.held) for one in held.parameters[1:3]] == [pytest.approx((12.1, True)), (0.9999, True)]


@pytest.mark.parametrize("method", FAR_GRIDS)
def test_a_small_area_holds_what_it_cannot_tell_and_still_fits(method):
    reference, local = planted_grid(method, 5, size=1000)
    noisy = local[:40] + np.random.default_rng(1).normal(0, 0.01, (40, 2))
    result = fit(CommonPoints.from_arrays(reference[:40], noisy, "EPSG:3006"), MapProjection(method))
    close(result.to_local(reference), local, 8 * MM)
    assert ("origin_held" in codes(result)) == (method != "cassini")  # whose stretch shows in any area


@pytest.mark.parametrize("method", FAR_GRIDS)
def test_the_best_fit_finds_the_projection_and_the_blunder(method):
    reference, local = planted_grid(method)
    noisy = local[:40] + np.random.default_rng(1).normal(0, 0.003, (40, 2))
    noisy[7] += 0.08  # less than what a Transverse Mercator leaves
    result = fit_best(CommonPoints.from_arrays(reference[:40], noisy, "EPSG:3006"))
    assert result.model == f"{method}_alone" and np.flatnonzero(result.points.status == Status.FLAGGED).tolist() == [7]
    close(corrected(result).fit.to_local(reference), local, 5 * MM)


@pytest.mark.parametrize("count", [20, 70, 100])
def test_exact_points_settle_although_the_angles_are_rounded(count):
    reference, local = planted_grid("lambert")
    result = fit(CommonPoints.from_arrays(reference[:count], local[:count], "EPSG:3006"), MapProjection("lambert"))
    close(result.to_local(reference), local, 0.1 * MM)


def test_the_best_fit_chooses_among_these_projections_alone():
    points = CommonPoints.from_arrays(*planted_grid("lambert"), "EPSG:3006")
    assert fit_best(points, [MapProjection("stereographic"), MapProjection("lambert")]).model == "lambert_helmert"


def test_the_best_fit_keeps_the_transverse_mercator_and_the_first_format(tmp_path):
    result = fit_best(rotstad())
    save(result, tmp_path / "a")
    assert result.model == "projection_helmert" and json.loads((tmp_path / "a").read_text())["format_version"] == 1


@pytest.mark.parametrize(("kind", "degrees"), [("alone", 0), ("helmert", 23)])
def test_a_cassini_near_its_meridian_is_recovered_by_every_proj(kind, degrees):
    geographic = scattered(np.random.default_rng(0), 100, 30_000)
    text = f"+proj=cass +lat_0=55.5 +lon_0={geographic[:, 0].mean() + 0.2:.2f} +ellps=GRS80 +x_0=40000"
    reference, local = reprojected(geographic, "EPSG:4619", "EPSG:3006"), turned(through(text, geographic), degrees)
    result = fit(CommonPoints.from_arrays(reference[:40], local[:40], "EPSG:3006"), MapProjection("cassini", kind))
    close(result.to_local(reference), local, 0.1 * MM)
    close(result.to_reference(local), reference, 0.1 * MM)


@pytest.mark.skipif(not ROUGH_CASSINI, reason="this PROJ has an exact Cassini-Soldner")
def test_a_rough_cassini_is_refused_for_its_cause_and_the_best_fit_goes_on_without_it():
    reference, local = planted_grid("cassini")
    noisy = local[:40] + np.random.default_rng(1).normal(0, 0.003, (40, 2))
    points = CommonPoints.from_arrays(reference[:40], noisy, "EPSG:3006")
    with pytest.raises(DatumFitError, match=r"installed PROJ.*later PROJ"):
        fit(points, MapProjection("cassini"))
    result = fit_best(points)
    (warning,) = [note for note in result.notes if note.code == "inexact_proj"]
    assert warning.warning and "Cassini" in warning.text and "cassini" not in result.model
    missed = np.hypot(*(result.to_reference(local[40:]) - reference[40:])[:, :2].T)
    assert 0.5 < np.sqrt(np.mean(missed**2)) / result.statistics.expected_rms < 1.5


def test_a_file_with_a_far_cassini_opens_or_blames_the_rough_proj():
    path, (reference, local) = Path(__file__).parents[2] / "data/far_cassini.json", planted_grid("cassini")
    if ROUGH_CASSINI:
        with pytest.raises(DatumFitError, match=r"cassini\.json: The installed PROJ"):
            load(path)
    else:
        close(load(path).to_local(reference), local, 0.1 * MM)
