"""The quoted error beside the true one at unseen points, however the common points lie."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import layouts
import numpy as np
from accuracy import model_for, real_networks

from datumfit import geodesy
from datumfit.algorithms.framework.delaunay import triangulate
from datumfit.geodesy.adjustment.neighbours import Neighbours
from datumfit.geodesy.basics.arrays import Array, horizontal, rms
from datumfit.geodesy.results.accuracy import ground_errors

RUNS, COUNTS = 24, (16, 30, 60)
Case = Callable[..., tuple[geodesy.CommonPoints, geodesy.CommonPoints]]


def scores(seen: geodesy.CommonPoints, unseen: geodesy.CommonPoints) -> list[float] | None:
    """For the bare and the corrected fit: true over quoted error, the share within 95 %, and the true error.

    Real marks crowd in towns, and the figure is for the whole area. So each counts for the ground nearest to it.
    """
    bare = geodesy.fit(seen, model_for(seen), exclude_outliers=True)
    unseen = unseen.subset(bare.area.contains(unseen.reference))
    if len(unseen) < 8:
        return None
    sketch, row = bare.area.sketch, []
    nearest = Neighbours(sketch.draw(unseen.reference)).nearest(bare.area.cells(2000)[0], 1)[0][:, 0]
    for fit in (bare, geodesy.correct_residuals(bare, triangulate).fit):
        errors, quoted = horizontal(ground_errors(unseen, fit.transformation))[nearest], fit.statistics
        row += [rms(errors) / quoted.expected_rms, float(np.mean(errors <= quoted.expected_95)), rms(errors)]
    return row


def sources(folder: Path) -> Iterator[tuple[str, list[Case]]]:
    yield "Planted warps", [partial(layouts.planted, kind=kind) for kind in layouts.WARPS]
    for name, network in real_networks(folder):
        sound = geodesy.correct_residuals(geodesy.fit(network, model_for(network)), triangulate).fit.points.used
        yield name, [partial(layouts.chosen, network=network.subset(sound))]


def cells(rows: Array) -> str:
    gains = rows[:, 5] / rows[:, 2]
    quoted = [f"{np.median(rows[:, at]):.2f} | {100 * rows[:, at + 1].mean():.0f} %" for at in (0, 3)]
    return " | ".join([*quoted, f"{np.median(gains):.2f}", f"{gains.max():.2f}"])


def report(folder: Path) -> None:
    print("| Points | Layout | Bare: true / quoted | Within 95 % | Corrected: true / quoted | Within 95 % | ", end="")
    print("Corrected / bare | At worst |\n" + "|---" * 8 + "|")
    for name, cases in sources(folder):
        for layout in layouts.LAYOUTS:
            runs = (case(seed, layout, count=COUNTS[seed % 3]) for case in cases for seed in range(RUNS))
            rows = np.array([row for row in (scores(*run) for run in runs) if row])
            print(f"| {name} | {layout} | {cells(rows)} |", flush=True)
    print()
