"""The places where the common points lie: how many they are, and one of them in words."""

from __future__ import annotations

import math

import numpy as np

from ..basics.arrays import Array, horizontal
from ..basics.text import length, quoted, tr
from ..coordinates.systems import Kind
from ..pairing.points import CommonPoints
from .result import Fit

_FEWEST_PLACES = 7  # each an eighth of the points' extent across; fewer hardly show a warp


def crowded_in(points: CommonPoints, chosen: Array) -> int:
    """The number of places, where the ``chosen`` points crowd in a few; otherwise 0."""
    left = points.by_position.plan[chosen[points.order]]
    count, reach, places = len(left), float(horizontal(np.ptp(left, axis=0))) / 8, 0
    while len(left) and places < _FEWEST_PLACES:
        left, places = left[horizontal(left - left[0]) > reach], places + 1
    return places if places < _FEWEST_PLACES and count >= 2 * places else 0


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
