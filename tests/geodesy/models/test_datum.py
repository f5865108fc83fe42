"""Vaníček et al. (2002): their simulation, repeated with twelve points around Meades Ranch."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from datumfit.geodesy import CommonPoints, Datum, DatumFitError, fit, fit_best, load, save
from support import MM, close, codes, note, scattered, through, values

ORIGIN = (-98.54, 39.22)
PLACES = np.array([(longitude, latitude) for longitude in (-118, -105, -92, -79) for latitude in (30, 39, 48)], float)
NORMAL = through("+proj=cart +R=1", [[*ORIGIN, 0]])[0]
PLANTED = [100, -100, 100, -1]


def nad27(places, omega=-NORMAL):
    """The paper's eq. 7, with ω in arc seconds."""
    geocentric = through("+proj=cart +ellps=GRS80", np.column_stack([places, np.zeros(len(places))]))
    moved = Rotation.from_rotvec(np.radians(omega / 3600)).apply(geocentric) - PLANTED[:3]
    return through("+proj=pipeline +step +inv +proj=cart +ellps=clrk66", moved)[:, :2]


def points(local, reference=PLACES, **options):
    return CommonPoints.from_arrays(reference, local, "EPSG:4269", "EPSG:4267", **options)


def simulated(seed):
    rng = np.random.default_rng(seed)
    noise = rng.normal(0, 0.05 / 3600, (2, 12, 2))
    sigma = np.column_stack([1.55 * np.cos(np.radians(PLACES[:, 1])), np.full(12, 1.55)])
    return points(nad27(PLACES) + noise[0], PLACES + noise[1] / 10, sigma_horizontal=sigma)


def sigmas(result, count):
    return np.array([one.sigma for one in result.parameter_set("datum").parameters[:count]])


def test_exact_data_gives_the_planted_datum():
    close(values(fit(points(nad27(PLACES)), Datum(4, ORIGIN)), "datum", 4), PLANTED, 0.0001)


def test_six_parameters_give_the_axis_as_a_point():
    axis = through("+proj=cart +R=1", [[30, -20, 0]])[0]
    close(values(fit(points(nad27(PLACES, 2.5 * axis)), Datum(6)), "datum")[6:], [2.5, 30, -20], 0.001)


def test_the_planted_values_come_back_within_their_standard_errors():
    results = [fit(simulated(seed), Datum(4, ORIGIN)) for seed in range(40)]
    errors = np.array([(values(result, "datum", 4) - PLANTED) / sigmas(result, 4) for result in results])
    assert 0.55 < np.mean(np.abs(errors) < 1) < 0.8 and np.abs(errors).max() < 4


def test_ty_and_tz_correlate_and_six_parameters_are_ten_times_less_precise():
    four, six = fit(simulated(0), Datum(4, ORIGIN)), fit(simulated(0), Datum(6))
    assert float(four.tables[0].rows[2][2]) == pytest.approx(-0.9, abs=0.06)
    assert 7 < np.linalg.norm(sigmas(six, 3)) / np.linalg.norm(sigmas(four, 3)) < 25


def test_without_an_origin_the_centre_is_used_and_fitbest_finds_the_model():
    result = fit(simulated(1), Datum())
    assert "origin" in codes(result)
    close(values(result, "datum")[4:], [-98.5, 40], 1)
    assert fit_best(simulated(1)).model == "datum_4"


def distorted(places, change):
    plane = "+proj=tmerc +lon_0=-98.5 +ellps=clrk66"
    grid = through(plane, nad27(places))
    return through(f"+proj=pipeline +step +inv {plane}", grid + change(grid - grid.mean(axis=0)))


def test_a_scale_is_kept_apart_from_the_datum_with_its_correlation_shown():
    local = distorted(PLACES, lambda offsets: 5e-6 * offsets)
    result = fit(points(local), Datum(4, ORIGIN, "scale"))
    close(values(result, "distortion"), [5], 0.02)
    close(values(result, "datum", 4), PLANTED, 1)
    assert "Scale of the network" in note(result, "correlated")
    assert np.abs(values(fit(points(local), Datum(4, ORIGIN)), "datum", 3) - PLANTED[:3]).max() > 20


def test_a_polynomial_is_part_of_the_transformation_in_proj_and_in_the_file(tmp_path):
    places = scattered(np.random.default_rng(2), 40, 200_000, *ORIGIN)
    local = distorted(places, lambda offsets: 1e-5 * offsets[:, ::-1] + 1e-10 * offsets**2)
    result = fit(points(local, places), Datum(4, ORIGIN, "quadratic"))
    assert "Scale of the network" in note(result, "inseparable") and result.statistics.rms < 0.2 * MM
    close(through(result.transformation.pipeline(), places), local, 5e-9)
    close(through(result.transformation.inverse().pipeline(), local), places, 5e-9)
    save(result, tmp_path / "t.json")
    assert load(tmp_path / "t.json").transformation == result.transformation


def test_a_scale_that_cannot_be_told_from_the_translation_is_refused():
    places = scattered(np.random.default_rng(2), 20, 50_000, *ORIGIN)
    with pytest.raises(DatumFitError, match="inseparable"):
        fit(points(nad27(places), places), Datum(4, ORIGIN, "scale"))
