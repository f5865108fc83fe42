"""A smooth surface of height differences as triangles in the reference system's own coordinates."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..basics.arrays import Array, as_points
from ..basics.errors import DatumFitError
from ..basics.progress import Progress
from ..basics.text import tr
from ..basics.units import DEGREE, EARTH_RADIUS
from ..coordinates.systems import Kind, System
from ..coordinates.vertical import HeightTin
from ..correction.meshing import Rings, Triangulate
from ..correction.refining import refined


def meshed(
    system: System,
    places: Array,
    surface: Callable[[Array], Array],
    spacing: float,
    tolerance: float,
    triangulate: Triangulate,
    progress: Progress,
) -> tuple[HeightTin, float]:
    """And how far it is from ``surface``. Outside the benchmarks' ``places`` (n, 3) it fades to their plane."""
    scale = np.full(2, system.unit)
    if system.kind is Kind.GEOGRAPHIC:
        if np.ptp(places[:, 0]) * system.unit > 180:
            raise DatumFitError(tr("A surface in degrees cannot cross the date line. Reproject the benchmarks first."))
        scale *= DEGREE * EARTH_RADIUS * np.array([math.cos(places[:, 1].mean() * system.unit * DEGREE), 1])
    plane, centre = places[:, :2] * scale, places[:, :2].mean(axis=0) * scale

    def terms(at: Array) -> Array:
        return np.column_stack([np.ones(len(at)), (at - centre) / np.ptp(plane, axis=0).max()])

    # Along a line of benchmarks nothing is known of the slope across it.
    trend = np.linalg.lstsq(terms(plane), surface(places), rcond=0.01)[0]

    def rest(at: Array) -> Array:
        return np.column_stack([np.zeros(len(at)), surface(as_points(at / scale)) - terms(at) @ trend])

    mesh = refined(rest, plane, Rings.around(plane, spacing), tolerance, triangulate, progress)
    values = (mesh.tin.target - mesh.tin.source)[:, 1] + terms(mesh.tin.source) @ trend
    return HeightTin(mesh.tin.source / scale, values.round(6), mesh.tin.triangles), mesh.reached
