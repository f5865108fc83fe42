"""Planted parameters come back, and PROJ reproduces every model."""

import numpy as np
import pytest

from datumfit.geodesy import CommonPoints, DatumFitError, Helmert3D, Plane, Projection, System, fit, local_crs_wkt
from datumfit.geodesy.basics.units import FOOT
from support import (
    MM,
    by_first_operation,
    close,
    codes,
    local_grid,
    note,
    plane_network,
    reprojected,
    rotstad,
    scattered,
    swepos,
    through,
    turned,
    values,
)

GRID_MODELS = [*(Plane(kind) for kind in ("helmert", "rigid", "shift", "affine")), Projection(), Projection("alone")]
DATUM_MODELS = [Helmert3D(heights) for heights in ("given", "free", "zero", "free_zero")]


def helmert(translation, seconds, ppm):
    pairs = zip(("x", "y", "z", "rx", "ry", "rz", "s"), (*translation, *seconds, ppm))
    return "+proj=helmert +convention=coordinate_frame +exact " + " ".join(f"+{k}={float(v)!r}" for k, v in pairs)


@pytest.mark.parametrize("degrees", [0, 0.00001, 33, 90, 179.9, 180, -135])
@pytest.mark.parametrize(("kind", "scale"), [("helmert", 1.0003), ("rigid", 1), ("affine", 0.999)])
def test_plane_fits_recover_any_rotation(kind, scale, degrees):
    reference, _ = plane_network(np.random.default_rng(1), 9)
    local = turned(reference, degrees, scale, (123, -456))
    result = fit(CommonPoints.from_arrays(reference, local, "EPSG:3006"), Plane(kind))
    close(result.to_local(reference), local, 0.001 * MM)
    close(result.to_reference(local), reference, 0.001 * MM)
    if kind != "affine":
        east, north, gon, ppm = values(result, "to_local")
        close([east, north, (gon * 0.9 - degrees + 180) % 360, ppm], [123, -456, 180, (scale - 1) * 1e6], 1e-4)


def test_an_affine_fit_recovers_a_shear():
    reference, _ = plane_network(np.random.default_rng(1), 9)
    result = fit(CommonPoints.from_arrays(reference, reference @ [[1.001, 0.002], [-0.003, 0.998]]), Plane("affine"))
    close(values(result, "to_local")[2:], [1.001, -0.003, 0.002, 0.998], 1e-11)


def test_a_geographic_reference_is_projected_before_a_plane_fit():
    geographic = scattered(np.random.default_rng(2), 12, 2000)
    result = fit(CommonPoints.from_arrays(geographic, local_grid(geographic, 13, 25), "EPSG:4619"), Plane())
    assert result.statistics.rms < 0.1 * MM
    assert "projected_first" in codes(result)


def test_a_reference_that_distorts_shapes_is_warned_of():
    geographic = scattered(np.random.default_rng(2), 12, 2000)
    reference = reprojected(geographic, "EPSG:4326", "EPSG:3857")
    assert "not_conformal" in codes(
        fit(CommonPoints.from_arrays(reference, local_grid(geographic), "EPSG:3857"), Plane())
    )


def test_weights_pull_the_fit_towards_the_precise_points():
    points = CommonPoints.from_arrays([[0, 0], [100, 0]], [[0, 0], [100, 1]], sigma_horizontal=[0.01, 0.03])
    close(values(fit(points, Plane("shift")), "to_local", 2), [0, 0.1], 1e-9)


def test_reported_standard_errors_match_the_scatter_of_repeated_fits():
    rng = np.random.default_rng(3)
    reference, local = plane_network(rng, 15, 0)
    fits = [
        fit(CommonPoints.from_arrays(reference, local + rng.normal(0, 0.02, local.shape)), Plane()) for _ in range(100)
    ]
    for key in ("to_local", "to_reference"):
        reported = np.mean([[one.sigma for one in result.parameter_set(key).parameters] for result in fits], axis=0)
        np.testing.assert_allclose(np.std([values(result, key) for result in fits], axis=0), reported, rtol=0.2)


@pytest.mark.parametrize(
    ("longitude", "latitude", "degrees"),
    [(13, 56, 2.6), (13, 56, -170), (147, -35, 95), (179.95, -17, 10), (30, 0.1, 1)],
)
def test_a_rotated_mercator_grid_comes_back_anywhere(longitude, latitude, degrees):
    geographic = scattered(np.random.default_rng(4), 25, 40_000, longitude, latitude)
    local = local_grid(geographic, longitude - 0.7, degrees)
    geographic[:, 0] = (geographic[:, 0] + 180) % 360 - 180
    result = fit(CommonPoints.from_arrays(geographic, local, "EPSG:4326"), Projection())
    assert result.statistics.rms < 0.01 * MM
    close(values(result, "projection", 2), [longitude - 0.7, 0.99997], 1e-5)
    close(result.parameter_set("to_local")["rotation"].value * 0.9, degrees, 1e-5)
    assert result.area.contains(result.points.reference).all()
    assert result.area.extent < 50_000


def test_the_meridian_and_scale_are_rounded_and_still_count_as_estimated():
    result = fit(rotstad(), Projection(), exclude_outliers=True)
    meridian, scale = result.parameter_set("projection").parameters[:2]
    close([meridian.value, scale.value], [round(meridian.value, 7), round(scale.value, 11)], 1e-14)
    assert abs(meridian.value - 13.52846) < 3 * meridian.sigma
    assert result.statistics.degrees_of_freedom == 2 * 39 - 5


def test_a_given_meridian_and_scale_are_held():
    result = fit(rotstad(), Projection("helmert", 13.52846, 0.99997204), exclude_outliers=True)
    assert [one.held for one in result.parameter_set("projection").parameters] == [True] * 4
    close(result.parameter_set("to_local")["rotation"].value, -2.9040776, 5e-5)


def test_a_small_area_holds_the_meridian_at_its_centre_and_says_so():
    rng = np.random.default_rng(5)
    geographic = scattered(rng, 12, 800)
    local = local_grid(geographic, 13.5, 3) + rng.normal(0, 0.01, (12, 2))
    result = fit(CommonPoints.from_arrays(geographic, local, "EPSG:4619"), Projection())
    assert "too small" in note(result, "meridian_held")
    assert result.parameter_set("projection")["central_meridian"].value == pytest.approx(13)
    assert result.statistics.rms < 0.02


def test_a_mercator_alone_on_a_rotated_grid_states_the_cost_and_the_better_model():
    text = note(fit(rotstad(), Projection("alone")), "rotated_grid")
    assert "rotated by -2.8" in text and "0.40 m" in text and "Transverse Mercator + plane Helmert" in text


@pytest.mark.parametrize("degrees", [40, 85, 170])
def test_a_mercator_alone_never_hides_a_large_rotation(degrees):
    geographic = scattered(np.random.default_rng(5), 12)
    points = CommonPoints.from_arrays(geographic, local_grid(geographic, 13, degrees), "EPSG:4619")
    try:
        text = note(fit(points, Projection("alone")), "rotated_grid")
    except DatumFitError as error:
        text = str(error)
    assert "Transverse Mercator + plane Helmert" in text


ROTATIONS = [
    (10, 90, 20),
    (-40, -90, 170),
    (5, 89.9999, 5),
    (180, 0, 0),
    *np.random.default_rng(6).uniform(-180, 180, (6, 3)),
]


@pytest.mark.parametrize("degrees", ROTATIONS)
def test_a_cartesian_fit_recovers_any_rotation_and_its_strict_inverse(degrees):
    source = np.random.default_rng(7).uniform(-100, 100, (8, 3)) + np.array([5000, 7000, 300])
    target = through(helmert((10, -20, 30), np.array(degrees) * 3600, 150), source)
    result = fit(CommonPoints.from_arrays(source, target), Helmert3D(cartesian=True))
    for key, start, end in (("to_local", source, target), ("to_reference", target, source)):
        found = values(result, key)
        close(through(helmert(found[:3], found[3:6], found[6]), start), end, 0.01 * MM)


def test_a_subset_of_rotations_may_be_large():
    source = np.random.default_rng(7).uniform(-100, 100, (8, 3))
    target = through(helmert((10, -20, 0), (0, 140 * 3600, 0), 0), source)
    result = fit(CommonPoints.from_arrays(source, target), Helmert3D(free=("tx", "ty", "ry"), cartesian=True))
    close(values(result, "to_local"), [10, -20, 0, 0, 140 * 3600, 0, 0], 1e-6)
    assert [one.held for one in result.parameter_set("to_local").parameters] == [0, 0, 1, 1, 0, 1, 1]


@pytest.mark.parametrize(
    ("reference", "local"), [("EPSG:3006", "EPSG:3021"), ("EPSG:4976", "EPSG:4124"), ("EPSG:4977", "EPSG:3021")]
)
def test_a_datum_shift_comes_back_from_any_kind_of_layer(reference, local):
    rng = np.random.default_rng(8)
    geographic = np.column_stack([scattered(rng, 10, 400_000, 15, 60), rng.uniform(0, 900, 10)])
    planted = [-414, -41, -603, -0.85, 2.14, -7.02, 1.5]
    shift = helmert(planted[:3], planted[3:6], planted[6])
    bessel = through(
        f"+proj=pipeline +step +proj=cart +ellps=GRS80 +step {shift} +step +inv +proj=cart +ellps=bessel", geographic
    )
    points = CommonPoints.from_arrays(
        reprojected(geographic, "EPSG:4977", reference), reprojected(bessel, "EPSG:4124", local), reference, local
    )
    close(values(fit(points, Helmert3D()), "to_local"), planted, 0.0001)


def test_a_layer_without_z_gives_zero_heights_and_a_note():
    both = swepos()
    flat = fit(CommonPoints.from_arrays(both.reference, both.local[:, :2], "EPSG:4619", "EPSG:4124"), Helmert3D())
    assert "zero_heights" in codes(flat)
    close(values(flat, "to_local"), values(fit(both, Helmert3D("zero")), "to_local"), 1e-6)
    close(flat.to_local(both.reference)[:, 2], both.reference[:, 2], 0)


def assert_proj_agrees(result):
    reference = np.vstack([result.points.reference, result.area.ring])
    local = result.to_local(reference)
    assert result.local.distances(through(result.transformation.pipeline(), reference), local).max() < 0.1 * MM
    assert (
        result.reference.distances(through(result.transformation.inverse().pipeline(), local), reference).max()
        < 0.1 * MM
    )
    assert result.reference.distances(result.to_reference(local), reference).max() < 0.01 * MM


@pytest.mark.parametrize("model", DATUM_MODELS, ids=repr)
def test_proj_reproduces_datum_fits_and_their_residuals(model):
    result = fit(swepos(), model)
    assert_proj_agrees(result)
    moved = through(result.transformation.pipeline(), result.points.reference)
    missed = result.local.distances(moved * [1, 1, 0], result.points.local * [1, 1, 0])
    close(missed, np.hypot(*result.residuals[:, :2].T), 0.1 * MM)


REFERENCES = {  # a CRS, the geographic CRS on its datum, and a place
    "northing first": ("EPSG:3006", "EPSG:4619", 13, 56),
    "geographic": ("EPSG:4619", "EPSG:4619", 13, 56),
    "geocentric": ("EPSG:4976", "EPSG:4977", 13, 56),
    "feet": ("EPSG:2263", "EPSG:4269", -73.5, 40.8),
    "southern": ("EPSG:28355", "EPSG:4283", 147, -35),
    "west and south": ("EPSG:2053", "EPSG:4148", 29, -26),
    "mirrored Krovak": ("EPSG:5513", "EPSG:4156", 15, 50),
    "grads from Paris": ("EPSG:4807", "EPSG:4275", 2, 47),
    "projected from Paris": ("EPSG:27572", "EPSG:4275", 2, 47),
    "compound": ("EPSG:5845", "EPSG:4619", 13, 56),
}


@pytest.mark.parametrize("model", GRID_MODELS, ids=repr)
@pytest.mark.parametrize("case", REFERENCES)
def test_proj_reproduces_grid_fits_as_pipelines_and_as_a_crs(case, model):
    crs, datum, longitude, latitude = REFERENCES[case]
    rng = np.random.default_rng(9)
    geographic = np.column_stack([scattered(rng, 12, 5000, longitude, latitude), np.zeros(12)])
    reference = reprojected(geographic, datum, crs)
    local = local_grid(geographic, longitude + 0.3, 0.5, datum=datum) + rng.normal(0, 0.01, (12, 2))
    result = fit(CommonPoints.from_arrays(reference, local, crs), model)
    assert_proj_agrees(result)
    close(result.to_local(reference)[:, :2] - local, result.residuals[:, :2], 0.001 * MM)
    moved = by_first_operation(geographic, datum, local_crs_wkt(result))
    close(moved[:, :2], result.to_local(reference)[:, :2], 0.1 * MM)
    if model.key in ("plane_helmert", "projection_helmert"):
        assert result.statistics.rms < 0.03


@pytest.mark.parametrize("north_first", [False, True])
@pytest.mark.parametrize("model", [Plane(), Projection(), Projection("alone")], ids=repr)
def test_a_grid_in_feet_keeps_its_coordinates_and_has_residuals_in_metres(model, north_first):
    metres = rotstad()
    local = (metres.local[:, 1::-1] if north_first else metres.local[:, :2]) / FOOT
    system = System.grid(FOOT, north_first=north_first)
    result, plain = (
        fit(CommonPoints.from_arrays(metres.reference, local, "EPSG:3006", system), model),
        fit(metres, model),
    )
    close(result.residuals[:, :2], plain.residuals[:, :2], 0.01 * MM)
    close(
        reprojected(metres.reference, "EPSG:3006", local_crs_wkt(result)), result.to_local(metres.reference), 0.1 * MM
    )


def test_a_crs_survives_the_values_that_proj_would_round():
    reference, _ = plane_network(np.random.default_rng(1), 9)
    local = turned(reference, np.degrees(8e-10), 1 - 8e-10)
    result = fit(CommonPoints.from_arrays(reference, local, "EPSG:3006"), Plane())
    close(reprojected(reference, "EPSG:3006", local_crs_wkt(result)), local, 0.1 * MM)


def test_only_a_mercator_alone_is_a_plain_projected_crs():
    assert local_crs_wkt(fit(rotstad(), Projection("alone"))).startswith("PROJCRS")
    derived = local_crs_wkt(fit(rotstad(), Projection()))
    assert derived.startswith("DERIVEDPROJCRS") and 'ID["EPSG",9624]' in derived


LINE = np.array([[400_000 + 100.0 * i, 6_200_000 + 70.0 * i, 0] for i in range(6)])


@pytest.mark.parametrize(
    ("rows", "model", "message"),
    [
        (LINE[:1], Plane(), "needs at least 2"),
        (LINE[:2], Helmert3D(), "needs at least 3"),
        (LINE[:2], Projection(), "needs at least 3"),
        (LINE, Plane("affine"), "collinear"),
        (LINE, Helmert3D(), "collinear"),
        (LINE, Helmert3D(cartesian=True), "collinear"),
        (LINE[[0, 0, 0]], Plane(), "coincident"),
        (LINE[[0, 0, 0]], Projection(), "coincident"),
        (LINE * [1, np.nan, 1], Plane(), "missing or absurd"),
    ],
)
def test_points_that_cannot_determine_the_model_are_refused(rows, model, message):
    with pytest.raises(DatumFitError, match=message):
        fit(CommonPoints.from_arrays(rows, rows + np.array([5, 5, 0]), "EPSG:3006", "EPSG:3006"), model)


def test_a_model_that_needs_a_crs_says_so():
    with pytest.raises(DatumFitError, match="local layer has no CRS"):
        fit(rotstad(), Helmert3D())
