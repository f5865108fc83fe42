"""The whole difference between two height systems on a regular grid: as GTX, and as a vertical tinshift."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array, as_points, thinned
from ..basics.errors import DatumFitError
from ..basics.text import tr
from ..coordinates.ellipsoid import wrapped
from ..coordinates.transformation import Transformation
from ..coordinates.vertical import HeightGrid, HeightTin, Raising
from ..heights.formulas import to_degrees
from ..results.against_proj import run_with_files
from ..results.result import Fit

_FINEST = 0.0001  # m


@dataclass(frozen=True)
class Sampled:
    content: bytes
    difference: float  # m: the largest from the fit, over the area, as PROJ runs it


def gtx_grid(fit: Fit) -> Sampled:
    """What to add to the local height to get the reference one, in metres, on the reference datum."""
    way = to_degrees(fit.reference)

    def grid(axes: list[Array], values: Array) -> HeightGrid:
        return HeightGrid((axes[0][0], axes[1][0]), tuple(axis[1] - axis[0] for axis in axes), -values)

    return _refined(fit, way, grid, -1, 2_000_000)


def vertical_tinshift(fit: Fit) -> Sampled:
    """From the reference heights to the local ones, in metres, in the reference CRS."""
    files = fit.transformation.height_files
    if len(files) == 1 and isinstance(files[0], HeightTin):
        return Sampled(files[0].file_content, _difference(fit, Transformation(), files[0], 1))
    return _refined(fit, Transformation(), _tin, 1, 80_000)  # older PROJ reads no larger file


def _refined(
    fit: Fit, way: Transformation, make: Callable[[list[Array], Array], Raising], sign: int, most: int
) -> Sampled:
    """Halved until it is within a tenth of the fit's error, or too large."""
    ring, tolerance = way.apply(fit.area.ring)[:, :2], max((fit.statistics.expected_rms or 0) / 10, _FINEST)
    if way.steps:
        ring[:, 0] = wrapped(ring[:, 0], float(ring[0, 0]))
    low, high, count = ring.min(axis=0), ring.max(axis=0), 8
    while True:
        axes = list(np.linspace(low - (high - low) / 100, high + (high - low) / 100, count + 1).T)
        nodes = way.inverse().apply(as_points(np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)))
        step = make(axes, fit.height_differences(nodes).reshape(count + 1, -1))
        difference = _difference(fit, way, step, sign)
        if difference <= tolerance or (2 * count + 1) ** 2 > most:
            break
        count *= 2
    if not np.isfinite(difference):
        raise DatumFitError(tr("The geoid grid does not reach far enough round the area."))
    return Sampled(step.file_content, difference)


def _tin(axes: list[Array], values: Array) -> HeightTin:
    numbers = np.arange(values.size).reshape(values.shape)
    a, b, c, d = (part.ravel() for part in (numbers[:-1, :-1], numbers[:-1, 1:], numbers[1:, 1:], numbers[1:, :-1]))
    triangles = np.vstack([np.column_stack([a, b, c]), np.column_stack([a, c, d])])
    known = np.isfinite(values.ravel())
    vertices = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
    return HeightTin(vertices, np.nan_to_num(values.ravel()).round(6), triangles[known[triangles].all(axis=1)])


def _difference(fit: Fit, way: Transformation, step: Raising, sign: int) -> float:
    marks = fit.points.reference[fit.points.used]
    places = np.vstack([fit.area.samples(100), marks[thinned(len(marks), 10_000)]]) * [1, 1, 0]
    raised = run_with_files(Transformation.of(step).pipeline(), [step], way.apply(places))[:, 2]
    return float(np.nan_to_num(np.abs(sign * raised - fit.height_differences(places)), nan=np.inf, posinf=np.inf).max())
