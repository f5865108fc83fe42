"""The figures that the papers print."""

import numpy as np
import pytest

from datumfit.geodesy import CommonPoints, Helmert3D, Plane, Projection, fit
from datumfit.geodesy.coordinates.ellipsoid import GRS80
from datumfit.geodesy.coordinates.steps import Affine, TransverseMercator
from datumfit.geodesy.coordinates.transformation import Transformation
from support import DATA, MM, close, finland, local_grid, public, reprojected, rotstad, rt90_grid, swepos, table, values

SHIFTS = ("tx", "ty", "tz")
REIT = {  # section: free parameters, topocentric, geocentric, and r.m.s. north, east, up and 2D
    "7.2": (
        ("tz",),
        [0, 0, -30.2854, 0, 0, 0],
        [-379.4376, -109.3308, -603.5275, 0, 0, 0],
        [83.240, 173.903, 2.619, 192.799],
    ),
    "7.3": (
        SHIFTS,
        [83.5666, 173.1981, -30.2854, 0, 0, 0],
        [-497.8058, 36.8072, -563.3581, 0, 0, 0],
        [5.332, 11.469, 6.104, 12.648],
    ),
    "7.4": (
        (*SHIFTS, "rz"),
        [83.5666, 173.1981, -30.2854, 0, 0, 6.29097],
        [-497.6535, 36.2783, -563.3581, -2.90578, -0.83723, -5.51651],
        [0.594, 0.269, 6.104, 0.652],
    ),
    "7.5": (
        (*SHIFTS, "ry", "rz"),
        [83.7599, 173.1980, -30.2854, 0, -3.01425, 6.30128],
        [-419.6035, 58.7696, -608.1838, -3.74511, 2.05782, -5.52551],
        [0.413, 0.221, 2.416, 0.469],
    ),
    "7.6": (
        (*SHIFTS, "rx", "ry", "rz"),
        [83.6625, 173.5182, -30.2854, 4.99262, -1.49521, 6.24799],
        [-416.3877, -100.2165, -585.5945, 0.90694, 1.81742, -7.87868],
        [0.384, 0.206, 0.129, 0.436],
    ),
}


def rms_row(result):
    statistics = result.statistics
    return [statistics.rms_north, statistics.rms_east, statistics.rms_up, statistics.rms]


@pytest.mark.parametrize("section", REIT)
def test_partial_fits_reproduce_reit(section):
    free, topocentric, geocentric, rms = REIT[section]
    result = fit(swepos(), Helmert3D(free=free))
    close(values(result, "topocentric", 6), topocentric, 0.001)
    close(values(result, "to_local", 3), geocentric[:3], 5 * MM)
    close(values(result, "to_local")[3:], [*geocentric[3:], 0], 0.001)
    close(rms_row(result), rms, 1.5 * MM)


def test_seven_parameter_fit_reproduces_reit_table_7():
    result = fit(swepos(), Helmert3D())
    close(result.parameter_set("to_local")["scale"].value, 1.0103205, 0.001)
    close(result.residuals[:, [1, 0, 2]], table(DATA / "reit_residuals.csv")[1][:, :3], 1.5 * MM)
    close(rms_row(result), [0.064, 0.116, 0.119, 0.132], 1.5 * MM)
    close(values(result, "topocentric")[7:], [16 + 4 / 60 + 25.549145 / 3600, 61 + 16 / 60 + 11.00305 / 3600], 1e-7)


@pytest.mark.parametrize(
    ("options", "model"),
    [
        ({"sigma_horizontal": 0.05, "sigma_up": 999}, Helmert3D(free=(*SHIFTS, "rx", "ry", "rz"))),
        ({}, Helmert3D("free")),
    ],
)
def test_fit_without_height_constraint_reproduces_reit_table_8(options, model):
    result = fit(swepos(**options), model)
    close(values(result, "topocentric", 7), [83.686, 173.407, -36.639, 3.175, -2.294, 6.268, 0], 0.005)
    close(values(result, "to_local", 3), [-414.098, -41.338, -603.063], 0.15)
    printed = table(DATA / "reit_residuals.csv")[1][:, 3:]
    close(result.residuals[:, [1, 0]], printed[:, :2], 1.5 * MM)
    close(result.residuals[:, 2], printed[:, 2], 15 * MM)
    close(result.statistics.rms, 0.0508, 0.5 * MM)
    close(result.statistics.degrees_of_freedom, 40 - 6, 0.01)


def test_mercator_alone_finds_swedens_direct_projection():
    points = rt90_grid()
    result = fit(points, Projection("alone"))
    places = np.vstack([points.reference[:, :2], [[11, 55.3], [24.2, 66], [20.5, 69.1], [19, 57]]])
    close(result.to_local(places), reprojected(places, "EPSG:4619", "EPSG:3847"), 2 * MM)
    close(result.statistics.rms, 0.0616, 0.05 * MM)


CORNERS = [[12 + minutes / 60, latitude] for latitude in (55.9, 56 + 14 / 60) for minutes in (34, 57)]
PRINTED_CORNERS = [[2369.249, -6769.862], [26333.935, -5943.070], [1193.302, 30326.446], [24952.114, 31145.096]]


def test_the_steps_give_the_corners_of_reits_appendix_2():
    projection = TransverseMercator(GRS80, 13 + 31 / 60 + 42.456 / 3600, 0.99997204, 61645.02, -6203871.249)
    helmert = Affine.similarity(-646.51137099385 + 604.23929485639j, 0.9989597174353925 - 0.04560132414182313j)
    close(Transformation.of(projection, helmert).apply(CORNERS), PRINTED_CORNERS, MM)


def test_rotstad_gives_the_corners_within_its_noise():
    result = fit(rotstad(), Projection(), exclude_outliers=True)
    close(result.to_local(reprojected(CORNERS, "EPSG:4619", "EPSG:3006")), PRINTED_CORNERS, 0.02)


@pytest.mark.parametrize(
    ("size", "gon", "printed"), [(10, 1, 0.031), (10, 10, 0.305), (50, 0.1, 0.077), (50, 1, 0.770), (100, 1, 3.080)]
)
def test_errors_of_a_mercator_alone_follow_reit_table_11(size, gon, printed):
    square = np.mgrid[-1:1:11j, -1:1:11j].reshape(2, -1).T * size * 500
    geographic = reprojected(square, "+proj=tmerc +lat_0=60 +lon_0=15 +ellps=GRS80", "+proj=longlat +ellps=GRS80")
    points = CommonPoints.from_arrays(geographic, local_grid(geographic, 15, gon * 0.9, 1), "EPSG:4619")
    residuals = fit(points, Projection("alone")).residuals
    assert np.hypot(residuals[:, 0], residuals[:, 1]).max() == pytest.approx(printed, rel=0.2)


def cartesian(reference, local):
    return fit(CommonPoints.from_arrays(reference, local), Helmert3D(cartesian=True))


def test_islam_case_a():
    rows = table(DATA / "islam_case_a.csv")[1]
    result = cartesian(rows[:, :3], rows[:, 3:])
    close(values(result, "to_local"), [-419.5684, -99.2460, -591.4559, 0.8502, 1.8141, -7.8535, 1.0237], 0.00005)
    close([one.sigma for one in result.parameter_set("to_local").parameters[:3]], [0.394, 1.437, 0.426], 0.0005)
    close(np.abs(result.residuals).mean(), 0.082, 0.0005)


def test_islam_case_b_reaches_the_true_minimum():
    rows = table(DATA / "islam_case_b.csv")[1]
    result = cartesian(rows[:, :3], rows[:, 3:])
    close(result.statistics.sigma0, 3.7064, 0.00005)
    close(np.abs(result.residuals).mean(), 2.543, 0.0005)
    close(result.parameter_set("to_local")["scale"].value, -266.77, 0.005)


def test_wangs_large_rotation():
    rows = table(public("wang_lidar.csv"))[1]
    result = cartesian(rows[:, 3:], rows[:, :3])
    close(values(result, "to_local", 3), [-22.9656, 29.3962, -2.2652], 0.00005)
    close(result.parameter_set("to_local")["scale"].value, 385.442, 0.0005)
    close(result.statistics.sigma0, 0.0301, 0.00005)


def test_a_plane_helmert_leaves_1122_mm_in_finland():
    close(fit(finland(), Plane()).statistics.rms, 1.122, MM)
