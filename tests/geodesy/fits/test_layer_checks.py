from dataclasses import replace

import numpy as np
import pytest

from datumfit.geodesy import CommonPoints, DatumFitError, Helmert3D, Plane, Projection, Status, System, fit, fit_best
from datumfit.geodesy.fits.layer_checks import tagged_as_degrees
from support import codes, note, reprojected, rotstad, swepos, through

SWAP = [1, 0, 2]


@pytest.mark.parametrize(
    "attempt", [lambda points: fit(points, Plane()), lambda points: fit(points, Projection()), fit_best]
)
@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda p: replace(p, local=p.local[:, SWAP]), "east and north are swapped.*SWAP_LOCAL"),
        (lambda p: replace(p, local=p.local * [-1, 1, 1]), "mirror image"),
        (lambda p: replace(p, reference=p.reference[:, SWAP]), "swapped in the reference layer"),
        (lambda p: replace(p, local=p.local / 0.3048), "it is in feet.*LOCAL_UNITS"),
        (lambda p: replace(p, local_unit=0.3048), "metres are taken for feet"),
        (
            lambda p: replace(p, local=reprojected(p.reference, "EPSG:3006", "EPSG:4619")),
            "local layer seems to be in degrees",
        ),
        (
            lambda p: replace(p, reference=reprojected(p.reference, "EPSG:3006", "EPSG:4619")),
            "reference layer seems to be in degrees",
        ),
        (lambda p: replace(p, reference_system=System.from_crs("EPSG:4326")), "metres tagged as degrees"),
    ],
)
def test_a_mistake_in_the_layers_is_named_with_its_remedy(attempt, change, message):
    with pytest.raises(DatumFitError, match=message):
        attempt(change(rotstad()))


def test_an_affine_fit_follows_a_mirrored_grid_and_warns():
    points = rotstad()
    assert "swapped" in note(fit(replace(points, local=points.local[:, SWAP]), Plane("affine")), "mirrored")


def test_swapped_latitude_and_longitude_are_named_in_a_world_crs():
    points = replace(swepos(), local_system=System.from_crs("EPSG:4326"))
    with pytest.raises(DatumFitError, match="swapped"):
        fit(replace(points, local=points.local[:, SWAP]), Helmert3D())


def test_mirrored_cartesian_axes_are_named():
    points = np.random.default_rng(0).uniform(0, 100, (8, 3))
    with pytest.raises(DatumFitError, match="mirror image"):
        fit(CommonPoints.from_arrays(points, points[:, SWAP]), Helmert3D(cartesian=True))


def test_metres_tagged_as_degrees_in_the_local_layer_stop_only_the_models_that_use_its_crs():
    points = replace(rotstad(), local_system=System.from_crs("EPSG:4326"))
    assert fit_best(points).model == "projection_helmert"
    with pytest.raises(DatumFitError, match="metres tagged as degrees"):
        fit(points, Helmert3D())


@pytest.mark.parametrize("crs", ["EPSG:3006", "EPSG:4619"])
def test_a_site_so_small_that_its_metres_pass_for_degrees(crs):
    site = np.random.default_rng(0).uniform(0, 80, (8, 3)) * [1, 1, 0]
    national = reprojected(site + np.array([400_000, 6_200_000, 0]), "EPSG:3006", crs)
    points = CommonPoints.from_arrays(national, site, crs, "EPSG:4326")
    assert np.abs(fit_best(points).to_local(national) - site).max() < 1e-3
    with pytest.raises(DatumFitError, match="local layer's CRS is in degrees"):
        fit(points, Helmert3D())
    with pytest.raises(DatumFitError, match="reference layer's CRS is in degrees"):
        fit(CommonPoints.from_arrays(site, site + 5000, "EPSG:4326"), Plane())


@pytest.mark.parametrize("exclude", [False, True])
@pytest.mark.parametrize(("points", "model"), [(rotstad, Projection()), (swepos, Helmert3D())])
def test_two_exchanged_ids_are_named(points, model, exclude):
    points = points()
    points.local[[3, 9]] = points.local[[9, 3]]
    text = note(fit(points, model, exclude_outliers=exclude), "exchanged")
    assert f'"{points.ids[3]}" and "{points.ids[9]}"' in text


def test_a_mark_listed_twice_is_named():
    points = rotstad()
    points.reference[1], points.local[1] = points.reference[0], points.local[0]
    assert '"R101", "R102"' in note(fit(points, Projection()), "coincident")


def test_heights_above_the_sea_are_suspected():
    points, geoid = swepos(), np.column_stack([np.zeros((20, 2)), 30 + 2 * np.sin(np.arange(20))])
    assert "sea_heights" not in codes(fit(points, Helmert3D()))
    for changed in (
        replace(points, reference=points.reference - geoid),
        replace(points, local=np.column_stack([points.local[:, :2], points.reference[:, 2]])),
        replace(points, reference_system=System.from_crs("EPSG:4619+5613")),
    ):
        assert "No height constraint" in note(fit(changed, Helmert3D()), "sea_heights")
        assert "sea_heights" not in codes(fit(changed, Helmert3D("free")))


def test_a_local_crs_that_is_far_from_true_is_suspected():
    assert "far_apart" in codes(fit(replace(rotstad(), local_system=System.from_crs("EPSG:3008")), Helmert3D()))


@pytest.mark.parametrize("size", [200, 1000])
@pytest.mark.parametrize("place", [(180, -16.8), (0, 90), (0, -90)])
def test_a_small_site_on_the_180th_meridian_or_at_a_pole_is_no_mistake(place, size):
    projection = f"+inv +proj=stere +lon_0={place[0]} +lat_0={place[1]} +ellps=WGS84"
    for seed in range(20):
        site = np.random.default_rng(seed).uniform(-size / 2, size / 2, (8, 2))
        points = CommonPoints.from_arrays(through(f"+proj=pipeline +step {projection}", site), site + 5000, "EPSG:4326")
        assert tagged_as_degrees(points) == [False, False]
    assert fit(points, Plane()).statistics.rms < 0.001


@pytest.mark.parametrize("layer", ["local", "reference"])
@pytest.mark.parametrize("count", [1, 4, 20])
def test_a_height_of_zero_for_unknown_neither_condemns_a_point_nor_steers(layer, count):
    points, plain = swepos(), fit(swepos(), Helmert3D("zero" if count == 20 else "given"))
    getattr(points, layer)[:count, 2] = 0
    result, places = fit(points, Helmert3D()), swepos().reference
    assert (result.points.status == Status.USED).all() and "unknown_heights" in codes(result)
    assert result.local.distances(*(one.to_local(places) * [1, 1, 0] for one in (result, plain))).max() < 0.02
