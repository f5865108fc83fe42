"""Common points as municipalities have them, in planted warps and in real networks, with points that stay unseen."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from datumfit.geodesy import CommonPoints
from datumfit.geodesy.basics.arrays import Array, horizontal

Random = np.random.Generator
SIZE, NOISE, CORNER = 10_000, 0.01, np.array([400_000, 6_200_000])  # m


def even(rng: Random, count: int) -> Array:
    return rng.random((count, 2))


def villages(rng: Random, count: int) -> Array:
    return rng.uniform(0.1, 0.9, (5, 2))[np.arange(count) % 5] + rng.normal(0, 0.025, (count, 2))


def pairs(rng: Random, count: int) -> Array:
    return np.repeat(even(rng, count // 2), 2, axis=0) + rng.normal(0, 0.0005, (count // 2 * 2, 2))


def road(rng: Random, count: int) -> Array:
    along = rng.random(count)
    return np.column_stack([along, 0.2 + 0.6 * np.sin(np.pi * along)]) + rng.normal(0, 0.004, (count, 2))


def letter_l(rng: Random, count: int) -> Array:
    arm = even(rng, count) * [1, 0.15]
    return np.where(rng.random((count, 1)) < 0.5, arm, arm[:, ::-1])


def islands(rng: Random, count: int) -> Array:
    return even(rng, count) * 0.25 + (np.arange(count) % 2)[:, None] * [0.75, 0.6]


LAYOUTS = {"Even": even, "Villages": villages, "Pairs": pairs, "Bent road": road, "L": letter_l, "Two islands": islands}


def warp(rng: Random, kind: str) -> Callable[[Array], Array]:
    """A sum of plane waves over the unit square, of about 0.1 m r.m.s."""
    lengths = {"none": [], "waves": rng.uniform(0.6, 1.5, 3), "hills": 1 / rng.rayleigh(1.2, 60)}.get(kind)
    sizes = np.geomspace(0.02, 3, 150) ** 0.6 if lengths is None else np.ones(len(lengths))
    lengths = np.geomspace(0.02, 3, 150) if lengths is None else np.array(lengths)
    bearings, phases = rng.uniform(0, 2 * np.pi, (2, len(lengths)))
    waves = 2 * np.pi * np.array([np.cos(bearings), np.sin(bearings)]) / lengths
    moves = rng.normal(0, 0.1, (len(lengths), 2)) * (sizes / max(np.linalg.norm(sizes), 1e-9))[:, None]
    return lambda square: np.cos(square @ waves + phases) @ moves


WARPS = ("none", "waves", "hills", "rough")


def planted(seed: int, layout: str, kind: str, count: int) -> tuple[CommonPoints, CommonPoints]:
    """The common points, and 1,000 others all over the square."""
    rng = np.random.default_rng(seed)
    square, field = np.vstack([LAYOUTS[layout](rng, count), even(rng, 1000)]), warp(rng, kind)
    local = SIZE * square + field(square) + rng.normal(0, NOISE, square.shape)
    points, seen = CommonPoints.from_arrays(SIZE * square + CORNER, local, "EPSG:3006"), np.arange(len(square))
    return points.subset(seen < len(square) - 1000), points.subset(seen >= len(square) - 1000)


def chosen(seed: int, layout: str, network: CommonPoints, count: int) -> tuple[CommonPoints, CommonPoints]:
    """The marks of a real network that are nearest to the layout, and all the others."""
    rng = np.random.default_rng(seed)
    low, high = np.quantile(network.plan, (0.03, 0.97), axis=0)
    square = LAYOUTS[layout](rng, count)[:, :: rng.choice([-1, 1])]
    seen = np.zeros(len(network), dtype=bool)
    for place in low + (high - low) * np.where(rng.random(2) < 0.5, square, 1 - square):
        seen[np.argmin(np.where(seen, np.inf, horizontal(network.plan - place)))] = True
    return network.subset(seen), network.subset(~seen)


def as_heights(points: CommonPoints) -> CommonPoints:
    """Planted points as benchmarks, whose heights differ as their eastings do."""
    plane, level = points.reference[:, :2], np.full(len(points), 50.0)
    old = level + points.local[:, 0] - plane[:, 0] + CORNER[0]
    return CommonPoints.from_arrays(np.column_stack([plane, level]), np.column_stack([plane, old]), "EPSG:3006")
