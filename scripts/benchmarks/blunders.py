"""How often the blunder search cries wolf, and how often it finds a fifth of the points wrong."""

from __future__ import annotations

import numpy as np

from datumfit import geodesy
from datumfit.geodesy.basics.arrays import Array
from datumfit.geodesy.fits.fitting import screened

RUNS = 500


def found(rng: np.random.Generator, count: int, sigma: float | None, sizes: Array) -> Array:
    """In a plane Helmert on 10 km with 10 mm of noise, whose first points are wrong by ``sizes``."""
    reference = rng.uniform(0, 10_000, (count, 2))
    local, ways = reference + rng.normal(0, 0.01, (count, 2)), rng.uniform(0, 2 * np.pi, len(sizes))
    local[: len(sizes)] += sizes[:, None] * np.column_stack([np.cos(ways), np.sin(ways)])
    return screened(geodesy.CommonPoints.from_arrays(reference, local, sigma_horizontal=sigma), geodesy.Plane())[1]


def report() -> None:
    print(
        "| Points | σ given | Clean: a point dropped | All found, each 10σ | All found, 10σ to 5 km |\n"
        + "|---" * 5
        + "|"
    )
    for count in (6, 10, 20, 100):
        for sigma in (None, 0.01):
            rng, wrong = np.random.default_rng(count), count // 5
            shares = [
                np.mean([found(rng, count, sigma, np.empty(0)).any() for _ in range(RUNS)]),
                np.mean([found(rng, count, sigma, np.full(wrong, 0.1))[:wrong].all() for _ in range(RUNS)]),
                np.mean(
                    [found(rng, count, sigma, 10 ** rng.uniform(-1, 3.7, wrong))[:wrong].all() for _ in range(RUNS)]
                ),
            ]
            cells = " | ".join(f"{100 * share:.1f} %" for share in shares)
            print(f"| {count} | {'yes' if sigma else 'no'} | {cells} |", flush=True)
    print()
