"""Fits between two height systems."""

import runpy

import numpy as np
import pyproj
import pytest
from scipy.interpolate import LinearNDInterpolator, RBFInterpolator

from datumfit import geodesy
from datumfit.geodesy import CommonPoints, DatumFitError, Status, verdict
from datumfit.geodesy.coordinates.vertical import HeightGrid
from support import (
    MM,
    ROOT,
    benchmarks,
    close,
    codes,
    corrected,
    height_difference,
    heights_fit,
    note,
    plane_network,
    public,
    reprojected,
    rms,
    swepos,
    table,
    through,
    values,
)

LAYOUTS = runpy.run_path(str(ROOT / "scripts/benchmarks/layouts.py"))


@pytest.mark.parametrize("kind", ["constant", "plane", "surface"])
def test_automatic_finds_the_planted_model_and_the_sunken_benchmark(kind):
    reference, old = benchmarks(kind)
    reference[5, 2] -= 0.04
    result = heights_fit(reference, old, exclude_outliers=True)
    assert result.model == f"heights_{kind}" and np.flatnonzero(~result.points.used).tolist() == [5]
    assert result.residuals[5, 2] == pytest.approx(-0.04, abs=0.005) and '"6"' in str(verdict(result))
    unseen = benchmarks(kind, 200, 0, 1)[0]
    unseen = unseen[result.area.contains(unseen)]
    moved = result.to_local(unseen)
    close(moved[:, :2], unseen[:, :2], 1e-6)
    assert rms(unseen[:, 2] - moved[:, 2] - height_difference(unseen, kind)) < result.statistics.expected_rms < 4 * MM
    close(result.to_reference(moved), unseen, 1e-6)


def test_a_plane_is_epsgs_vertical_offset_and_slope():
    geographic = np.random.default_rng(0).uniform([7, 46, 400], [9.5, 47.5, 2000], (30, 3))
    # EPSG's Guidance Note 7-2, for LN02 to EVRF2000.
    (latitude, longitude), (lon, lat) = np.radians([46 + 55 / 60, 8 + 11 / 60]), np.radians(geographic[:, :2]).T
    rest = 1 - 0.00669438002290 * np.sin(latitude) ** 2
    along, across = 6378137 * (1 - 0.00669438002290) / rest**1.5, 6378137 / np.sqrt(rest)
    slopes = np.radians(np.array([-0.21, -0.032]) / 3600)
    difference = -0.245 + slopes[0] * along * (lat - latitude) + slopes[1] * across * (lon - longitude) * np.cos(lat)
    result = heights_fit(geographic, geographic[:, 2] - difference, "plane", crs="EPSG:4258")
    close(result.residuals[:, 2], 0, 0.1 * MM)
    offset, north, east, latitude, longitude = values(result, "heights")
    close([north, east], [-0.21, -0.032], 0.001)
    if pyproj.proj_version_str >= "9.1":
        text = (
            f"+proj=vertoffset +lat_0={latitude} +lon_0={longitude} +dh={offset} +slope_lat={north} +slope_lon={east}"
        )
        close(through(f"{text} +ellps=GRS80", result.points.local), result.to_reference(result.points.local), 1e-7)


@pytest.mark.parametrize("layout", LAYOUTS["LAYOUTS"])
def test_the_quoted_error_is_true_however_the_benchmarks_lie(layout):
    ratios, shares = [], []
    for seed, kind in enumerate(LAYOUTS["WARPS"] * 3, 100):
        seen, unseen = map(LAYOUTS["as_heights"], LAYOUTS["planted"](seed, layout, kind, 30))
        result = heights_fit(seen.reference, seen.local[:, 2], exclude_outliers=True)
        errors = np.abs(result.to_local(unseen.reference) - unseen.local)[result.area.contains(unseen.reference), 2]
        ratios.append(rms(errors) / result.statistics.expected_rms)
        shares.append(np.mean(errors <= result.statistics.expected_95))
    assert 0.7 <= np.median(ratios) <= 1.3 and np.mean(shares) >= 0.88


def test_on_finland_it_beats_a_tin_and_a_spline():
    rows = table(public("finland_heights.csv"))[1]
    out, differences = np.arange(len(rows)) % 5 == 0, rows[:, 2] - rows[:, 3]
    result = heights_fit(rows[~out][:, [0, 1, 3]], rows[~out, 2], crs="EPSG:2393")
    peers = [one(rows[~out, :2], differences[~out])(rows[out, :2]) for one in (LinearNDInterpolator, RBFInterpolator)]
    ours, *others = (
        np.abs(found - differences[out])[np.isfinite(peers[0])].mean()
        for found in (result.height_differences(rows[out][:, [0, 1, 3]]), *peers)
    )
    assert ours < min(others)


@pytest.mark.parametrize("count", [1, 2, 3, 4, 6])
def test_few_benchmarks_give_a_result_that_needs_a_look(count):
    result = heights_fit(*benchmarks("constant", count))
    close(values(result, "heights", 1), 0.3, 3 * MM)
    assert not verdict(result).sound and (result.statistics.expected_rms is None) == (count == 1)


def test_a_levelling_line_has_no_slope_across_it():
    reference, _ = benchmarks()
    reference[:, 1] = 6_205_000 + 0.3 * (reference[:, 0] - 405_000)
    old = reference[:, 2] - height_difference(reference)
    with pytest.raises(DatumFitError, match="along one line"):
        heights_fit(reference, old, "plane")
    close(heights_fit(reference, old).to_local(reference)[:, 2], old, MM)


def test_row_order_check_points_and_a_poor_choice():
    reference, old = benchmarks("surface")
    first, second = heights_fit(reference, old), heights_fit(reference[::-1], old[::-1])
    assert first.transformation == second.transformation and np.array_equal(first.residuals, second.residuals[::-1])
    assert "would do better" in note(heights_fit(reference, old, "constant"), "pattern")
    checked = heights_fit(reference, old + 0.1 * (np.arange(40) < 4), status=[Status.CHECK] * 4 + [0] * 36)
    assert checked.statistics.expected_rms == pytest.approx(0.1, rel=0.1) and not verdict(checked).sound


def test_feet_are_refused_until_they_are_stated():
    reference, old = benchmarks(noise=0)
    with pytest.raises(DatumFitError, match=r"3\.2\d+ times as much"):
        heights_fit(reference, old / 0.3048)
    close(heights_fit(reference, old / 0.3048, units=(1, 0.3048)).to_local(reference)[:, 2], old / 0.3048, MM)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_geoid_is_taken_off_first_whichever_height_is_ellipsoidal(sign, tmp_path):
    nodes = np.random.default_rng(0).normal(36, 0.3, (30, 30)).round(4)
    geoid = HeightGrid((13.2, 55.8), (0.02, 0.01), nodes)
    (tmp_path / "g.gtx").write_bytes(geoid.file_content)
    reference, old = benchmarks("constant", 12, 0)
    degrees = reprojected(reference * [1, 1, 0], "EPSG:3006", "EPSG:4619")
    old = old + sign * through(f"+proj=vgridshift +grids={tmp_path / 'g.gtx'} +multiplier=1", degrees)[:, 2]
    geodesy.save(heights_fit(reference, old, geoid=geoid), tmp_path / "a.json")
    result = geodesy.load(tmp_path / "a.json")
    close([*result.to_local(reference)[:, 2], *values(result, "heights")], [*old, 0.3], 0.1 * MM)
    with pytest.raises(DatumFitError, match="does not cover"):
        heights_fit(reference, old, geoid=HeightGrid((13.2, 55.8), (0.01, 0.01), nodes))


def test_heights_join_a_horizontal_fit_and_survive_its_correction_and_its_file(tmp_path):
    places, local = plane_network(np.random.default_rng(0), 60, 0.002)
    positions = geodesy.fit(
        CommonPoints.from_arrays(places, local + 0.05 * np.sin(places / 2000), "EPSG:3006"), geodesy.Plane()
    )
    reference, old = benchmarks("surface", 60)
    heights = heights_fit(reference, old)
    geodesy.save(corrected(geodesy.with_heights(positions, heights)).fit, tmp_path / "a.json")
    whole, flat = geodesy.load(tmp_path / "a.json"), corrected(positions).fit
    close(
        whole.to_local(reference),
        np.column_stack([flat.to_local(reference)[:, :2], heights.to_local(reference)[:, 2]]),
        1e-6,
    )
    assert (
        geodesy.local_crs_wkt(whole) == geodesy.local_crs_wkt(flat) and "heights to be off" in verdict(whole).headline
    )
    (tmp_path / "a.json").write_text((tmp_path / "a.json").read_text().replace('"values":[-0.', '"values":[-1.'))
    with pytest.raises(DatumFitError, match="damaged"):
        geodesy.load(tmp_path / "a.json")


def test_a_3d_fit_takes_no_heights_and_a_plane_one_says_that_z_differs():
    solid = geodesy.fit(swepos(), geodesy.Helmert3D())
    heights = heights_fit(solid.points.reference, solid.points.local[:, 2], "constant", crs="EPSG:4619")
    with pytest.raises(DatumFitError, match="changes heights by itself"):
        geodesy.with_heights(solid, heights)
    for shift in (0, 31):
        reference, local = (
            np.column_stack([one, np.arange(20.0) + 5]) for one in plane_network(np.random.default_rng(0), 20)
        )
        result = geodesy.fit_best(CommonPoints.from_arrays(reference, local - [0, 0, shift], "EPSG:3006"))
        assert ("heights_differ" in codes(result)) == bool(shift) and verdict(result).sound
    assert "31 m" in note(result, "heights_differ")
