"""The formulas under the models, against PROJ and SciPy."""

import numpy as np
import pytest
from scipy.spatial import ConvexHull, Delaunay, cKDTree

from datumfit.geodesy import System
from datumfit.geodesy.adjustment.neighbours import Neighbours
from datumfit.geodesy.coordinates.area import Area, convex_hull, inside_hull
from datumfit.geodesy.coordinates.ellipsoid import GRS80
from datumfit.geodesy.coordinates.steps import Geocentric, TransverseMercator
from support import close, scattered, through


def test_the_projection_and_geocentric_coordinates_agree_with_proj():
    points = np.random.default_rng(0).uniform([-20, -85, -100], [50, 85, 9000], (500, 3))
    for step, text in (
        (TransverseMercator(GRS80, 15, 0.9996, 500_000, -100), "tmerc +lon_0=15 +k=0.9996 +x_0=500000 +y_0=-100"),
        (Geocentric(GRS80), "cart"),
    ):
        expected = through(f"+proj={text} +ellps=GRS80", points)
        close(step.forward(points), expected, 1e-7)
        close(step.backward(expected)[:, :2], points[:, :2], 1e-11)
        close(step.backward(expected)[:, 2], points[:, 2], 1e-7)


@pytest.mark.parametrize("count", [3, 50, 5000])
def test_hulls_agree_with_qhull(count):
    rng = np.random.default_rng(count)
    points, probes = rng.normal(size=(count, 2)), rng.normal(size=(500, 2)) * 2
    hull = convex_hull(points)
    assert {*map(tuple, hull)} == {*map(tuple, points[ConvexHull(points).vertices])}
    assert (inside_hull(hull, probes) == (Delaunay(hull).find_simplex(probes) >= 0)).all()


@pytest.mark.parametrize("count", [1, 2, 30])
def test_the_area_holds_its_points_and_its_corners_surround_it(count):
    points = np.column_stack([scattered(np.random.default_rng(1), count), np.zeros(count)])
    area = Area.around(System.from_crs("EPSG:4619"), points)
    assert area.contains(points).all()
    assert not area.contains(np.vstack([points + np.array([1, 0, 0]), area.corners()])).any()
    assert (area.corners()[0] <= area.ring).all() and (area.ring <= area.corners()[3]).all()


@pytest.mark.parametrize(("count", "asked", "nearest"), [(5, 9, 5), (2000, 3, 8), (2000, 3000, 60)])
def test_neighbours_agree_with_scipy_on_clustered_points(count, asked, nearest):
    rng = np.random.default_rng(2)
    points, queries = rng.standard_cauchy((count, 2)), rng.standard_cauchy((asked, 2))
    close(Neighbours(points).nearest(queries, nearest)[1], cKDTree(points).query(queries, nearest)[0], 1e-9)
