from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from datumfit.geodesy import CommonPoints, Helmert3D, Plane, Projection, Status, fit, verdict
from datumfit.geodesy.adjustment.distributions import chi2_tail, detectable_shift, f_critical, f_tail
from datumfit.geodesy.adjustment.point_tests import FALSE_ALARM
from datumfit.geodesy.fits.fitting import screened
from support import MM, close, codes, finland, note, plane_network, rhode_island, rotstad, rt90_grid, swepos


@pytest.mark.parametrize("degrees", [0.7, 1, 2, 3, 17.5, 400, 2e6])
def test_the_distributions_agree_with_scipy(degrees):
    tails = np.array([0.999, 0.6, 0.05, 1e-4, 1e-12])
    np.testing.assert_allclose(chi2_tail(stats.chi2.isf(tails, degrees), degrees), tails, rtol=1e-6)
    for numerator in (1, 2, 3, 50):
        values = np.array([0.01, 0.5, 1, 4, 30])
        np.testing.assert_allclose(
            f_tail(values, numerator, degrees), stats.f.sf(values, numerator, degrees), rtol=1e-6, atol=1e-250
        )
        assert f_critical(0.001, numerator, degrees) == pytest.approx(stats.f.isf(0.001, numerator, degrees), rel=1e-6)


def test_the_detectable_shift_agrees_with_baarda_and_scipy():
    assert detectable_shift(0.001, 1, np.inf) == pytest.approx(17.075, abs=0.001)
    for degrees in (4, 30, 1000):
        assert stats.ncf.sf(
            stats.f.isf(1e-3, 2, degrees), 2, degrees, detectable_shift(1e-3, 2, degrees)
        ) == pytest.approx(0.8, abs=1e-5)


@pytest.mark.parametrize(
    ("points", "model"),
    [
        (rotstad, Plane()),
        (rotstad, Plane("affine")),
        (rotstad, Projection()),
        (rt90_grid, Projection("alone")),
        (swepos, Helmert3D()),
        (swepos, Helmert3D("free")),
        (swepos, Helmert3D("zero")),
    ],
)
def test_leave_one_out_errors_equal_real_refits(points, model):
    points = points()
    points = replace(points, sigma=np.random.default_rng(0).uniform(0.02, 0.1, (len(points), 3)))
    whole = fit(points, model)
    # A projection fit rounds its meridian anew each time, which moves a corner of Sweden by half a millimetre.
    tolerance = MM if isinstance(model, Projection) else 0.1 * MM
    for index in range(0, len(points), 4):
        without = fit(replace(points, status=(np.arange(len(points)) == index) * Status.CHECK), model)
        close(whole.tests.left_out[index, :2], without.residuals[index, :2], tolerance)
        close(without.statistics.check_rms, np.hypot(*without.residuals[index, :2]), 1e-12)


@pytest.mark.parametrize("sigma", [None, 0.01])
def test_p_values_are_uniform_and_standardised_residuals_have_unit_variance(sigma):
    reference, local = plane_network(np.random.default_rng(1), 3000)
    tests = fit(CommonPoints.from_arrays(reference, local, sigma_horizontal=sigma), Plane()).tests
    assert stats.kstest(tests.p_value, "uniform").pvalue > 0.01
    close(tests.standardised[:, :2].std(), 1, 0.03)


@pytest.mark.parametrize("sigma", [None, 0.01])
def test_a_blunder_of_the_detectable_size_is_found_four_times_in_five(sigma):
    rng = np.random.default_rng(2)
    reference, exact = plane_network(rng, 15, 0)

    def tested(blunder):
        local = exact + rng.normal(0, 0.01, exact.shape)
        local[0, 0] += blunder
        return fit(CommonPoints.from_arrays(reference, local, sigma_horizontal=sigma), Plane()).tests

    size = np.sqrt(np.mean([tested(0).detectable[0] ** 2 for _ in range(30)]))
    assert 0.7 < np.mean([tested(size).p_value[0] < FALSE_ALARM / 15 for _ in range(150)]) < 0.9


def test_the_global_test_tells_a_hopeful_sigma_which_still_condemns_no_good_point():
    honest = fit(rotstad(sigma_horizontal=0.012), Projection(), exclude_outliers=True)
    squares = honest.statistics.sigma0**2 * 73
    assert honest.statistics.global_test == pytest.approx(2 * stats.chi2.cdf(squares, 73))
    hopeful = fit(rotstad(sigma_horizontal=0.002), Projection(), exclude_outliers=True)
    assert "global_test" not in codes(honest) and "global test fails" in note(hopeful, "global_test")
    assert hopeful.points.named(~hopeful.points.used) == ["R117"]


@pytest.mark.parametrize("model", [Projection(), Plane()], ids=repr)
def test_r117_is_the_only_point_excluded_from_rotstad(model):
    result = fit(rotstad(), model, exclude_outliers=True)
    assert result.points.named(result.points.status == Status.OUTLIER) == ["R117"]
    assert "R117" in str(verdict(result))


def test_by_default_a_blunder_is_flagged_sized_and_kept():
    result = fit(rotstad(), Projection())
    assert result.points.used.all() and result.points.named(result.points.status == Status.FLAGGED) == ["R117"]
    close(np.hypot(*result.tests.left_out[16, :2]), 0.52, 0.03)
    assert not verdict(result).sound


def simulated(rng, model, count, sigma, sizes=()):
    """The blunders found in a network of 10 mm noise, whose first points are wrong by ``sizes``."""
    reference, _ = plane_network(rng, count, size=20_000)
    reference = np.column_stack([reference, rng.uniform(0, 100, count)])
    local = reference + rng.normal(0, 0.01, (count, 3)) * [1, 1, 1 if sigma else 3] + [10, 5, 0]
    ways = rng.uniform(0, 2 * np.pi, len(sizes))
    local[: len(sizes), :2] += np.column_stack([np.cos(ways) * sizes, np.sin(ways) * sizes])
    points = CommonPoints.from_arrays(reference, local, "EPSG:3006", "EPSG:3006", sigma_horizontal=sigma)
    return screened(model.prepare(points), model)[1]


SIMULATED = [
    (Plane(), 20, 200),
    (Plane(), 100, 60),
    (Plane("affine"), 30, 60),
    (Projection(), 30, 60),
    (Helmert3D(), 30, 60),
]


@pytest.mark.parametrize("sigma", [None, 0.01])
@pytest.mark.parametrize(("model", "count", "runs"), [(Plane(), 8, 200), *SIMULATED], ids=repr)
def test_clean_data_loses_a_point_in_at_most_5_percent_of_runs(model, count, runs, sigma):
    rng = np.random.default_rng(3)
    assert np.mean([simulated(rng, model, count, sigma).any() for _ in range(runs)]) <= 0.05


@pytest.mark.parametrize("sigma", [None, 0.01])
@pytest.mark.parametrize(("model", "count", "runs"), SIMULATED, ids=repr)
def test_a_fifth_of_the_points_wrong_by_10_sigma_up_to_kilometres_are_all_found(model, count, runs, sigma):
    rng = np.random.default_rng(4)
    for run in range(runs // 4):
        sizes = 10 ** rng.uniform(-1, 3.7, count // 5) if run % 2 else np.full(count // 5, 0.1)
        found = simulated(rng, model, count, sigma, sizes)
        assert found[: count // 5].all() and found[count // 5 :].sum() <= 1


def test_neighbouring_points_that_share_one_blunder_are_all_found():
    reference, local = plane_network(np.random.default_rng(5), 50)
    wrong = reference[:, 0] < np.quantile(reference[:, 0], 0.2)
    local[wrong] += 0.5
    assert (fit(CommonPoints.from_arrays(reference, local), Plane(), exclude_outliers=True).points.used == ~wrong).all()


@pytest.mark.parametrize(
    ("points", "model"),
    [(swepos, Helmert3D()), (rt90_grid, Plane()), (finland, Plane()), (finland, Projection()), (finland, Helmert3D())],
)
def test_distortion_is_named_and_not_eaten(points, model):
    result = fit(points(), model, exclude_outliers=True)
    assert result.points.used.all()
    assert points is swepos or "systematic pattern" in note(result, "pattern")


def test_rhode_island_loses_its_real_blunders_and_gets_a_sober_verdict():
    result = fit(rhode_island(), Helmert3D(), exclude_outliers=True)
    assert {"LW2377", "LW2362", "LW2725"} <= set(result.points.named(~result.points.used))
    assert result.points.used.mean() > 0.95 and 0.2 < result.statistics.left_out_rms < 0.5
    assert not verdict(result).sound and "pattern" in codes(result)


def test_exact_data_has_no_blunders_and_no_warnings():
    result = fit(CommonPoints.from_arrays(*plane_network(np.random.default_rng(6), 30, 0)), Plane())
    assert verdict(result).sound and (result.points.status == Status.USED).all()


@pytest.mark.parametrize(("count", "model"), [(1, Plane("shift")), (2, Plane()), (3, Plane("affine"))])
def test_a_fit_without_redundancy_says_that_its_accuracy_is_unknown(count, model):
    result = fit(CommonPoints.from_arrays(*plane_network(np.random.default_rng(6), count)), model)
    assert result.statistics.sigma0 is None and verdict(result).headline == "The accuracy is unknown."
    assert result.parameter_set("to_local")["east"].sigma is None


def test_a_lone_far_point_is_named_as_uncontrolled():
    reference = np.vstack([plane_network(np.random.default_rng(7), 10, size=100)[0], [[410_000, 6_210_000]]])
    local = reference + np.random.default_rng(7).normal(0, 0.01, (11, 2))
    result = fit(CommonPoints.from_arrays(reference, local), Plane())
    assert '"11"' in note(result, "uncontrolled") and "rotation, scale" in note(result, "insignificant")


def test_correlated_parameters_are_named():
    assert "rotation / central meridian" in note(fit(rotstad(), Projection()), "correlated")
