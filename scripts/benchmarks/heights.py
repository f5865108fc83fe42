"""Fits of heights: beside their peers on Finland's benchmarks, and their quoted error beside the true one."""

from __future__ import annotations

from pathlib import Path

import layouts
import numpy as np
from accuracy import by_gdal
from scipy.interpolate import LinearNDInterpolator

from datumfit import geodesy
from datumfit.algorithms.framework.delaunay import triangulate
from datumfit.geodesy.basics.arrays import rms

RUNS, COUNTS = 24, (16, 30, 60)


def mean_errors(points: geodesy.CommonPoints, first: int) -> list[float]:
    """Automatic, a linear TIN and GDAL's thin plate spline, at every fifth benchmark inside the hull of the rest."""
    out, plane = np.arange(len(points)) % 5 == first, points.reference[:, :2]
    differences = points.local[:, 2] - points.reference[:, 2]
    predictions = [
        geodesy.fit_heights(points.subset(~out), triangulate).height_differences(points.reference[out]),
        LinearNDInterpolator(plane[~out], differences[~out])(plane[out]),
        by_gdal(plane[~out], np.column_stack([differences, plane[:, 1]])[~out], plane[out], "METHOD=GCP_TPS")[:, 0],
    ]
    return [float(np.abs(found - differences[out])[np.isfinite(predictions[1])].mean()) for found in predictions]


def verdict_cells(runs: list[tuple[geodesy.CommonPoints, ...]]) -> str:
    rows = []
    for seen, unseen in runs:
        fit = geodesy.fit_heights(seen, triangulate, exclude_outliers=True)
        errors = np.abs(fit.to_local(unseen.reference) - unseen.local)[fit.area.contains(unseen.reference), 2]
        if len(errors) >= 8:
            rows.append((rms(errors) / fit.statistics.expected_rms, np.mean(errors <= fit.statistics.expected_95)))
    return f"{np.median(rows, axis=0)[0]:.2f} | {100 * np.mean(rows, axis=0)[1]:.0f} %"


def report(folder: Path) -> None:
    if not (folder / "finland_heights.csv").exists():
        print(f"(Heights are skipped: finland_heights.csv is not in {folder})")
        return
    rows = np.loadtxt(folder / "finland_heights.csv", delimiter=",", skiprows=1, usecols=range(1, 5))
    finland = geodesy.CommonPoints.from_arrays(rows[:, [0, 1, 3]], rows[:, :3], "EPSG:2393")
    folds = 1000 * np.array([mean_errors(finland, first) for first in range(5)])
    print("| Mean error (mm) | Automatic | Linear TIN | GDAL spline |\n" + "|---" * 4 + "|")
    for label, errors in (("Finland", folds[0]), ("Finland, all five folds", folds.mean(axis=0))):
        print(f"| {label} | {' | '.join(f'{error:.2f}' for error in errors)} |")
    print(
        "\n| Layout | Planted: true / quoted | Within 95 % | Finland: true / quoted | Within 95 % |\n"
        + "|---" * 5
        + "|"
    )
    for layout in layouts.LAYOUTS:
        seeds = [(seed, COUNTS[seed % 3]) for seed in range(RUNS)]
        planted = [layouts.planted(seed, layout, layouts.WARPS[seed % 4], count) for seed, count in seeds]
        real = [layouts.chosen(seed, layout, finland, count) for seed, count in seeds]
        cells = (verdict_cells(runs) for runs in ([tuple(map(layouts.as_heights, run)) for run in planted], real))
        print(f"| {layout} | {' | '.join(cells)} |", flush=True)
    print()
