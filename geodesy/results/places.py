"""A place in words, by its coordinates and the nearest common point."""

from __future__ import annotations

import math

import numpy as np

from ..basics.arrays import Array, horizontal
from ..basics.text import length, quoted, tr
from ..coordinates.systems import Kind
from .result import Fit


def place_words(fit: Fit, place: Array) -> str:
    """Such as 'at 401200, 6203400 (1.2 km north-east of "R101")', for a place (3,) in the reference system."""
    points, sketch = fit.points, fit.area.sketch
    offsets = sketch.draw(place[None]) - sketch.draw(points.reference[points.used])
    nearest = int(np.argmin(horizontal(offsets)))
    east, north = offsets[nearest].tolist()
    ways = tr("north,north-east,east,south-east,south,south-west,west,north-west").split(",")
    decimals = 4 if fit.reference.kind is Kind.GEOGRAPHIC else 0 if fit.area.extent > 100 else 2
    return tr("at {coordinates} ({distance} {way} of {id})").format(
        coordinates=", ".join(
            f"{value:.{decimals}f}" for value in place[: 2 + (fit.reference.kind is Kind.GEOCENTRIC)]
        ),
        distance=length(math.hypot(east, north)),
        way=ways[round(math.atan2(east, north) / (math.pi / 4)) % 8],
        id=quoted(points.ids[np.flatnonzero(points.used)[nearest]]),
    )
