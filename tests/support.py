"""Reference data, and networks with a planted truth that PROJ computes."""

import csv
import itertools
import warnings
from pathlib import Path

import numpy as np
import pyproj
import pytest
from scipy.spatial import Delaunay

from datumfit.geodesy import CommonPoints, correct_residuals, fit_heights
from datumfit.geodesy.gnss.baselines import Baseline, Network

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES, DATA = ROOT / "examples", ROOT / "tests" / "data"
MM = 0.001


def public(name):
    path = ROOT.parent / "shared" / "data" / "public" / name
    if not path.exists():
        pytest.skip(f"{name} is other people's data and is not in the repository")
    return path


def table(path):
    with open(path, encoding="utf-8", newline="") as file:
        rows = list(csv.reader(file))[1:]
    return [row[0] for row in rows], np.array([row[1:] for row in rows], dtype=float)


def example(reference, local, *systems, **options):
    ids, first = table(EXAMPLES / f"{reference}.csv")
    return CommonPoints.from_arrays(first, table(EXAMPLES / f"{local}.csv")[1], *systems, ids=ids, **options)


def swepos(**options):
    return example("swepos_sweref99", "swepos_rr92", "EPSG:4619", "EPSG:4124", **options)


def rt90_grid():
    return example("swepos_sweref99", "swepos_rt90_grid", "EPSG:4619")


def rotstad(**options):
    return example("rotstad_sweref99tm", "rotstad_local", "EPSG:3006", **options)


def finland():
    ids, rows = table(public("finland.csv"))
    return CommonPoints.from_arrays(rows[:, 2:], rows[:, :2], "EPSG:3067", "EPSG:2393", ids=ids)


def rhode_island():
    ids, rows = table(public("rhode_island.csv"))
    return CommonPoints.from_arrays(rows[:, 2:], rows[:, :2], "EPSG:4269", "EPSG:4267", ids=ids)


def close(actual, expected, tolerance):
    np.testing.assert_allclose(actual, expected, rtol=0, atol=tolerance)


def values(fit, key, count=None):
    return np.array([parameter.value for parameter in fit.parameter_set(key).parameters[:count]])


def codes(fit):
    return {note.code for note in fit.notes}


def note(fit, code):
    return next(note.text for note in fit.notes if note.code == code)


def through(pipeline, points):
    return np.column_stack(pyproj.Transformer.from_pipeline(pipeline).transform(*_columns(points)))


def reprojected(points, source, target):
    transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
    return np.column_stack(transformer.transform(*_columns(points)))


def by_first_operation(points, source, target):
    """As QGIS reprojects: by the best operation that is available, wherever the points lie."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # of grids that are not installed
        transformer = pyproj.transformer.TransformerGroup(source, target, always_xy=True).transformers[0]
    return np.column_stack(transformer.transform(*_columns(points)))


def _columns(points):
    return np.array(points, dtype=float).T.tolist()  # numpy warns when pyproj gets an array of one number


def scattered(rng, count, size=20_000, longitude=13.0, latitude=56.0):
    """Longitudes and latitudes in a square ``size`` metres across."""
    half = size / 2 / 111_200 * np.array([1 / np.cos(np.radians(latitude)), 1])
    return rng.uniform(-half, half, (count, 2)) + np.array([longitude, latitude])


def turned(points, degrees, scale=1.0, shift=(0, 0)):
    """Clockwise about the origin."""
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return scale * points[:, :2] @ np.array([[cosine, -sine], [sine, cosine]]) + shift


def local_grid(geographic, meridian=13.5, degrees=0.0, scale=0.99997, datum="EPSG:4619"):
    """A Transverse Mercator grid, rotated, with its origin near the points."""
    shape = pyproj.CRS(datum).ellipsoid
    projection = f"+proj=tmerc +lon_0={meridian} +k={scale} +a={shape.semi_major_metre} +b={shape.semi_minor_metre}"
    grid = through(projection, geographic[:, :2])
    return turned(grid - np.round(grid.mean(axis=0), -3), degrees, shift=(30_000, 50_000))


def plane_network(rng, count, noise=0.01, size=10_000):
    """Reference points in SWEREF 99 TM, and local ones through a plane Helmert."""
    reference = rng.uniform(0, size, (count, 2)) + np.array([400_000, 6_200_000])
    local = turned(reference - [400_000, 6_200_000], 7, 1.00002, (1000, 2000))
    return reference, local + rng.normal(0, noise, (count, 2))


def campaign(rng, noise=0.003, antenna=("", "", 0.0)):
    """Nine stations 4 km apart, and their true positions. Four receivers measure each square, with all baselines.

    ``antenna`` is a station, a session and the error in its antenna height there.
    """
    geographic = np.array([[13 + 0.065 * column, 56 + 0.036 * row, 50] for row in range(3) for column in range(3)])
    geographic += rng.uniform(-1, 1, (9, 3)) * [0.005, 0.003, 20]
    truth = dict(zip((f"S{index}" for index in range(9)), through("+proj=cart +ellps=WGS84", geographic)))
    baselines = []
    for session, first in enumerate((0, 1, 3, 4), 1):
        seen = {}
        for name in (f"S{first + step}" for step in (0, 1, 3, 4)):
            raised = antenna[2] * (antenna[:2] == (name, str(session))) / np.linalg.norm(truth[name])
            seen[name] = truth[name] * (1 + raised) + rng.normal(0, noise, 3)
        for start, end in itertools.combinations(seen, 2):
            baselines.append(
                Baseline(start, end, seen[end] - seen[start] + rng.normal(0, noise / 4, 3), "", session=str(session))
            )
    return Network(baselines, {"S0": truth["S0"]}), truth


def case(name, *systems):
    ids, reference = table(DATA / f"{name}_reference.csv")
    return CommonPoints.from_arrays(reference, table(DATA / f"{name}_local.csv")[1], *systems, ids=ids)


def corrected(result, *method, **options):
    return correct_residuals(result, lambda plane: Delaunay(plane).simplices, *method, **options)


def true_errors(result, unseen):
    """At the unseen points inside the area, from local to reference, for a reference in metres."""
    inside = result.area.contains(unseen.reference)
    return np.hypot(*(result.to_reference(unseen.local) - unseen.reference)[inside, :2].T)


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))


def villages(rng, offset=(0.3, 0)):
    """Five villages of eight points, of which the one in the middle is off by ``offset``."""
    centres = np.array([[1000, 1000], [9000, 1500], [8500, 9000], [1500, 8000], [5000, 5000]])
    reference = np.repeat(centres, 8, axis=0) + rng.normal(0, 200, (40, 2))
    local = reference + rng.normal(0, 0.01, (40, 2)) + np.outer(np.arange(40) >= 32, offset)
    return CommonPoints.from_arrays(reference + np.array([400_000, 6_200_000]), local, "EPSG:3006")


GRIDS = {
    "lambert": "+proj=lcc +lat_1=56.4 +lat_2=57.2 +lat_0=55 +lon_0=13.8",
    "cassini": "+proj=cass +lat_0=55.5 +lon_0=14.2",
    "stereographic": "+proj=sterea +lat_0=56.6 +lon_0=12.1 +k=0.9999",
    "oblique_mercator": "+proj=omerc +lat_0=56.6 +lonc=12.3 +alpha=38 +gamma=20 +k=0.99995",
}


def planted_grid(method, degrees=0, size=50_000):
    """100 points in SWEREF 99 TM, and in a grid whose origin is 50 to 100 km away."""
    geographic = scattered(np.random.default_rng(0), 100, size)
    local = through(f"{GRIDS[method]} +ellps=GRS80 +x_0=20000 +y_0=70000", geographic)
    return reprojected(geographic, "EPSG:4619", "EPSG:3006"), turned(local, degrees)


def height_difference(places, kind="plane"):
    """Reference minus local height, for places near 405000, 6205000 in SWEREF 99 TM."""
    east, north = ((np.asarray(places)[:, :2] - [405_000, 6_205_000]) / 1000).T
    return (
        0.3
        + (kind != "constant") * (0.004 * east - 0.002 * north)
        + (kind == "surface") * 0.03 * np.sin(east / 2) * np.cos(north / 3)
    )


def benchmarks(kind="plane", count=40, noise=0.001, seed=0):
    """Reference rows of east, north and height, and the local heights."""
    rng = np.random.default_rng(seed)
    reference = rng.uniform([400_000, 6_200_000, 10], [410_000, 6_210_000, 90], (count, 3))
    return reference, reference[:, 2] - height_difference(reference, kind) + rng.normal(0, noise, count)


def heights_fit(reference, old, *model, crs="EPSG:3006", status=0, **options):
    points = CommonPoints.from_arrays(reference, np.column_stack([reference[:, :2], old]), crs, status=status)
    return fit_heights(points, lambda plane: Delaunay(plane).simplices, *model, **options)
