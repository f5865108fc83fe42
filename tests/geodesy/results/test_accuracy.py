"""The verdict quotes the error at a new place in the area."""

import json
import runpy
from dataclasses import replace

import numpy as np
import pytest

from datumfit.geodesy import CommonPoints, Helmert3D, Plane, Projection, Status, fit, fit_best, load, save, verdict
from datumfit.geodesy.basics.text import Note
from support import (
    DATA,
    MM,
    ROOT,
    case,
    close,
    codes,
    corrected,
    note,
    plane_network,
    public,
    reprojected,
    rms,
    rotstad,
    scattered,
    table,
    true_errors,
    turned,
    villages,
)

LAYOUTS = runpy.run_path(str(ROOT / "scripts/benchmarks/layouts.py"))


@pytest.mark.parametrize("layout", LAYOUTS["LAYOUTS"])
def test_the_figures_are_true_however_the_points_lie(layout):
    ratios, shares, gains = [], [], []
    for seed, kind in enumerate(LAYOUTS["WARPS"] * 3, 100):
        seen, unseen = LAYOUTS["planted"](seed, layout, kind, 30)
        bare = fit(seen, Plane(), exclude_outliers=True)
        results = (bare, corrected(bare).fit)
        errors = [true_errors(result, unseen) for result in results]
        ratios.append([rms(found) / one.statistics.expected_rms for found, one in zip(errors, results)])
        shares.append([np.mean(found <= one.statistics.expected_95) for found, one in zip(errors, results)])
        gains.append(rms(true_errors(replace(results[1], area=bare.area), unseen)) / rms(errors[0]))
    close(np.median(ratios, axis=0), 1, 0.3)
    assert np.mean(shares, axis=0).min() >= 0.88 and np.median(gains) <= 1 and max(gains) < 2


def test_for_noise_alone_the_figures_are_the_textbooks():
    results = [
        fit(CommonPoints.from_arrays(*plane_network(np.random.default_rng(seed), 50)), Plane()) for seed in range(12)
    ]
    expected = 0.01 * np.sqrt(2 * (1 + 2 / 50))
    assert np.mean([one.statistics.expected_rms for one in results]) == pytest.approx(expected, rel=0.05)
    assert np.mean([one.statistics.expected_95 for one in results]) == pytest.approx(1.73 * expected, rel=0.08)


def test_a_network_that_is_poor_in_places_is_not_quoted_by_its_good_ones():
    ratios = []
    for seed in range(30):
        rng = np.random.default_rng(seed)
        reference, local = plane_network(rng, 30, noise=0)
        local += rng.normal(0, 0.01, (30, 2)) * rng.lognormal(0, 1, (30, 1))
        result = fit(CommonPoints.from_arrays(reference, local), Plane(), exclude_outliers=True)
        ratios.append(0.01 * np.sqrt(2) * np.e / result.statistics.expected_rms)  # the planted r.m.s.
    close(np.median(ratios), 1, 0.3)


@pytest.mark.parametrize(("shear", "model"), [(0, "plane_helmert"), (1e-4, "plane_affine")])
def test_a_model_that_passes_through_four_villages_needs_strong_evidence(shear, model):
    rng = np.random.default_rng(0)
    centres = np.array([[1000, 1000], [9000, 1000], [9000, 9000], [1000, 9000]])
    reference = np.repeat(centres, 8, axis=0) + rng.normal(0, 120, (32, 2))
    warp = 0.06 * np.sin(np.pi * (reference[:, ::-1] - 5000) / 8000)  # at the corners it looks like a shear
    local = reference + warp + shear * reference[:, ::-1] + rng.normal(0, 0.008, (32, 2))
    result = fit_best(CommonPoints.from_arrays(reference, local))
    assert result.model == model and not any("No model follows" in one.text for one in result.notes)


@pytest.mark.parametrize("count", [1, 3])
def test_many_excluded_points_may_be_right_and_so_need_a_look(count):
    reference, local = plane_network(np.random.default_rng(0), 20)
    local[:count] += [[0.4, 0], [0, -0.5], [-0.3, 0.3]][:count]
    result = corrected(fit(CommonPoints.from_arrays(reference, local), Plane())).fit
    assert verdict(result).sound == ("survey level" in str(verdict(result))) == (count == 1)


def test_marks_with_a_witness_are_not_taken_for_a_dense_network():
    bare = fit_best(case("witness", "EPSG:3006"))
    assert bare.statistics.expected_rms == pytest.approx(0.075, rel=0.3)
    for method in ("automatic", "tin", "smooth"):
        result = corrected(bare, method).fit
        assert result.statistics.expected_rms > 0.04 and "survey level" not in str(verdict(result))


def test_the_weakest_place_and_the_next_point_are_in_the_gap():
    seen, unseen = LAYOUTS["planted"](1, "Two islands", "hills", 40)
    result = corrected(fit(seen, Plane()), "smooth").fit
    assert np.hypot(*(seen.reference - result.next_place)[:, :2].T).min() > 1500 and "weakest at" in note(
        result, "weakest"
    )
    extra = int(np.argmin(np.hypot(*(unseen.reference - result.next_place)[:, :2].T)))
    more = CommonPoints.from_arrays(
        np.vstack([seen.reference, unseen.reference[extra]]), np.vstack([seen.local, unseen.local[extra]]), "EPSG:3006"
    )
    assert corrected(fit(more, Plane()), "smooth").fit.statistics.expected_rms < 0.85 * result.statistics.expected_rms


@pytest.mark.parametrize("miss", [0, 0.3])
def test_check_points_govern_the_verdict(miss):
    reference, local = plane_network(np.random.default_rng(0), 35)
    local[:5, 0] += miss
    result = fit(CommonPoints.from_arrays(reference, local, status=[Status.CHECK] * 5 + [Status.USED] * 30), Plane())
    for one in (result, corrected(result, "tin").fit):
        assert ("survey level" in str(verdict(one))) == ("check_points" not in codes(one)) == (not miss)
        assert one.statistics.expected_rms == pytest.approx(miss or 0.016, rel=0.25)
    assert verdict(result).sound == (not miss)


@pytest.mark.parametrize("exclude", [False, True])
def test_a_village_that_is_off_is_named_and_left_out_of_the_promise(exclude, tmp_path):
    points = villages(np.random.default_rng(0))
    save(fit(points, Plane(), exclude_outliers=exclude), tmp_path / "t.json")
    result = load(tmp_path / "t.json")
    assert result.groups.tolist() == [0] * 32 + [1] * 8
    assert result.area.contains(points.reference).tolist() == [True] * 32 + [False] * 8
    words = str(verdict(result))
    assert not verdict(result).sound and "network of their own" in words and "0.30 m" in words
    assert "Correct the residuals" in words and "survey level" not in words and "Excluded as blunders" not in words


def test_a_correction_follows_the_village_and_leaves_the_rest_alone():
    points = villages(np.random.default_rng(0))
    done = corrected(fit(points, Plane()))
    close(done.fit.to_local(points.reference), points.local, 0.04)
    outside = done.base.area.lattice()
    close(done.fit.to_local(outside), done.base.to_local(outside), 0.01)
    assert done.fit.area.contains(points.reference).all() and 0.016 < done.fit.statistics.expected_rms < 0.06


def test_scattered_blunders_are_no_group():
    for seed in range(10):
        rng = np.random.default_rng(seed)
        reference, local = plane_network(rng, 40)
        local[:6] += rng.normal(0, 1, (6, 2))
        assert not fit(CommonPoints.from_arrays(reference, local), Plane()).area.apart


def test_american_samoas_outer_islands_are_networks_of_their_own():
    ids, rows = table(public("american_samoa.csv"))
    points = CommonPoints.from_arrays(rows[:, 2:], rows[:, :2], "EPSG:4152", "EPSG:4169", ids=ids)
    bare = fit_best(points, exclude_outliers=True)
    for result in (bare, corrected(bare).fit):
        far = rows[:, 0] > -170
        assert (
            sorted(np.bincount(result.groups[far]))[-2:] == [13, 21]
            and not result.area.contains(points.reference[far]).any()
        )
        assert not verdict(result).sound and result.statistics.expected_rms < 0.15
        assert "Fit each part by itself." in str(verdict(result))  # they are too far off for a correction


@pytest.mark.parametrize("stated", [None, "unknown"])
@pytest.mark.parametrize("unit", [0.001, 0.01, 0.0254, 1000, 25.4, 0.37])
def test_errors_are_in_ground_metres_whatever_the_unit(unit, stated):
    reference, local = plane_network(np.random.default_rng(0), 20)
    plain = fit_best(CommonPoints.from_arrays(reference, local, "EPSG:3006"))
    result = fit_best(CommonPoints.from_arrays(reference, local / unit, "EPSG:3006", local_unit=stated))
    assert result.statistics.expected_rms == pytest.approx(plain.statistics.expected_rms, rel=0.05)
    assert result.statistics.rms == pytest.approx(plain.statistics.rms, rel=0.05)
    assert result.local.unit == pytest.approx(unit, rel=0.0001 * (unit in (25.4, 0.37)))
    assert ("odd_scale" in codes(result)) == (unit in (25.4, 0.37) and not stated)
    close(result.to_reference(local / unit), reference, 0.05)


def test_errors_on_web_mercator_are_in_ground_metres():
    rng = np.random.default_rng(0)
    reference = reprojected(scattered(rng, 60, 2000, 18, 60), "EPSG:4326", "EPSG:3857")
    result = fit(
        CommonPoints.from_arrays(reference, reference + rng.normal(0, 0.02, (60, 2)), "EPSG:3857"), Plane("shift")
    )
    assert result.statistics.expected_rms == pytest.approx(0.02 * np.sqrt(2) * np.cos(np.radians(60)), rel=0.15)


def test_a_fit_is_judged_in_the_direction_and_at_the_heights_of_its_use():
    points = case("free", "EPSG:3006", "EPSG:3021")
    free, flat = fit(points, Helmert3D("free")), fit(points, Helmert3D("free_zero"))
    assert rms(true_errors(free, points)) == pytest.approx(0.295, abs=0.005)
    for result in (free, corrected(free, "tin").fit):
        assert result.statistics.expected_rms == pytest.approx(0.295, rel=0.3)
        assert "tilts have followed the noise" in str(verdict(result))
    assert flat.statistics.expected_rms == pytest.approx(0.02, abs=0.004) and "height_slip" not in codes(flat)
    assert rms(true_errors(fit_best(points), points)) < 0.03


def test_a_flagged_blunder_gives_what_you_have_and_what_you_would_have():
    flagged, clean = fit(rotstad(), Projection()), fit(rotstad(), Projection(), exclude_outliers=True)
    places = flagged.area.lattice()
    pull = rms(np.hypot(*(flagged.to_local(places) - clean.to_local(places))[:, :2].T))
    found = flagged.statistics
    assert found.expected_rms == pytest.approx(np.hypot(pull, clean.statistics.expected_rms), rel=0.1)
    assert found.expected_rms < found.expected_95 and "Without them, expect about 16 mm" in str(verdict(flagged))


def test_a_file_of_the_first_release_gets_the_honest_figure(tmp_path):
    result = corrected(fit(case("witness", "EPSG:3006"), Plane()), "tin").fit
    save(result, tmp_path / "t.json")
    document = json.loads((tmp_path / "t.json").read_text(encoding="utf-8"))
    del document["statistics"]["expected_rms"], document["statistics"]["expected_95"]
    del document["set_apart"], document["next_place"]
    (tmp_path / "t.json").write_text(json.dumps(document))
    assert load(tmp_path / "t.json").statistics.expected_rms == pytest.approx(result.statistics.expected_rms, rel=0.1)
    assert load(DATA / "released/v1_given.json").statistics.expected_rms is None


@pytest.mark.parametrize("count", [3, 4, 5, 9, 170, 3000])
def test_exact_and_degenerate_points_get_finite_figures(count):
    reference, _ = plane_network(np.random.default_rng(count), count)
    for places in (reference, reference[:, :1] * [1, 0] + [0, 6_200_000], reference[np.arange(count) % 3]):
        found = fit(CommonPoints.from_arrays(places, turned(places, 30)), Plane()).statistics
        assert 0 < found.expected_rms < found.expected_95 < 1 * MM


@pytest.mark.parametrize("layout", ["Even", "Villages", "Pairs", "Two islands"])
def test_points_in_few_places_are_not_called_sound(layout):
    bare = fit(LAYOUTS["planted"](1, layout, "none", 32)[0], Plane())
    for result in (bare, corrected(bare, "smooth").fit):
        few = layout in ("Villages", "Two islands")
        assert ("few_places" in codes(result)) == few and ("survey level" in str(verdict(result))) != few
        assert not few or np.hypot(*(bare.points.reference - result.next_place)[:, :2].T).min() > 1500


def test_a_pattern_that_no_correction_follows_is_still_a_warning():
    bare = fit(CommonPoints.from_arrays(*plane_network(np.random.default_rng(0), 30)), Plane())
    result = corrected(replace(bare, notes=(Note("pattern", "", warning=True),))).fit
    assert not verdict(result).sound and "Add common points in the gaps" in note(result, "no_correction")
