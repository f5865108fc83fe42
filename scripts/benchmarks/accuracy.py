"""The correction beside its peers: every fifth point is left out, and those inside the hull of the rest are scored."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy.interpolate import LinearNDInterpolator

from datumfit import geodesy
from datumfit.algorithms.framework.delaunay import triangulate
from datumfit.geodesy.basics.arrays import Array, horizontal
from datumfit.geodesy.coordinates.area import Sketch


def by_gdal(source: Array, target: Array, places: Array, *options: str) -> Array:
    gdal.UseExceptions()
    dataset = gdal.GetDriverByName("MEM").Create("", 1, 1)
    dataset.SetGCPs([gdal.GCP(x, y, 0, u, v) for u, v, x, y in np.hstack([source, target]).tolist()], "")
    return np.array(gdal.Transformer(dataset, None, list(options)).TransformPoints(0, places.tolist())[0])[:, :2]


def warped(count: int, seed: int = 0) -> geodesy.CommonPoints:
    """A planted network, 50 km across, with waves of 25 and 4 km and 20 mm of noise."""
    rng = np.random.default_rng(seed)
    plane = rng.uniform(0, 50_000, (count, 2))
    local = plane + 0.3 * np.sin(plane[:, ::-1] / 4000) + 0.05 * np.sin(plane / 700) + rng.normal(0, 0.02, (count, 2))
    return geodesy.CommonPoints.from_arrays(plane + np.array([400_000, 6_200_000]), local, "EPSG:3006")


def real_networks(folder: Path) -> Iterator[tuple[str, geodesy.CommonPoints]]:
    for name, file, systems in (
        ("Finland", "finland.csv", ("EPSG:3067", "EPSG:2393")),
        ("Rhode Island", "rhode_island.csv", ("EPSG:4269", "EPSG:4267")),
    ):
        if (folder / file).exists():
            rows = np.loadtxt(folder / file, delimiter=",", skiprows=1, usecols=range(1, 5))
            yield name, geodesy.CommonPoints.from_arrays(rows[:, 2:], rows[:, :2], *systems)
        else:
            print(f"({name} is skipped: {file} is not in {folder})")


def model_for(points: geodesy.CommonPoints) -> geodesy.Plane | geodesy.Helmert3D:
    return geodesy.Plane() if points.reference_system.kind.value == "projected" else geodesy.Helmert3D()


def mean_errors(points: geodesy.CommonPoints, first: int) -> list[float]:
    """Automatic, a linear TIN, GDAL's thin plate spline and GDAL's cubic, from local to reference."""
    out = np.arange(len(points)) % 5 == first
    sketch = Sketch.around(points.reference_system, points.reference)  # the peers get metres, not degrees
    local, reference = (
        Sketch.around(points.local_system, points.local).draw(points.local),
        sketch.draw(points.reference),
    )
    base = geodesy.fit(points.subset(~out), model_for(points), exclude_outliers=True)
    distinct = np.flatnonzero(~out)[np.unique(local[~out], axis=0, return_index=True)[1]]  # GDAL refuses duplicates
    predictions = [
        sketch.draw(geodesy.correct_residuals(base, triangulate).fit.to_reference(points.local[out])),
        LinearNDInterpolator(local[distinct], reference[distinct])(local[out]),
        by_gdal(local[distinct], reference[distinct], local[out], "METHOD=GCP_TPS"),
        by_gdal(local[distinct], reference[distinct], local[out], "METHOD=GCP_POLYNOMIAL", "MAX_GCP_ORDER=3"),
    ]
    inside = np.isfinite(predictions[1]).all(axis=1)
    return [float(horizontal(found - reference[out])[inside].mean()) for found in predictions]


def report(folder: Path) -> None:
    rows = []
    for name, points in (*real_networks(folder), ("Planted waves", warped(600))):
        folds = [mean_errors(points, first) for first in range(5)]
        for label, (ours, *peers) in ((name, folds[0]), (f"{name}, all five folds", np.mean(folds, axis=0))):
            cells = " | ".join(f"{error:.3f}" for error in (ours, *peers))
            rows.append(f"| {label} | {cells} | {100 * (ours / min(peers) - 1):+.0f} % |")
    print("| Network | Automatic | Linear TIN | GDAL spline | GDAL cubic | Against the best |\n" + "|---" * 6 + "|")
    print("\n".join(rows), end="\n\n", flush=True)
