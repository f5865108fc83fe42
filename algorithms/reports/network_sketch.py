"""The network sketch of a report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.basics.arrays import Array, thinned
from ...geodesy.basics.text import tr
from ...geodesy.coordinates.area import Sketch
from ...geodesy.coordinates.systems import System
from ...geodesy.gnss.baselines import WGS84, Network
from ..maps import palette
from ..maps.network_layers import Look
from .drawing import Drawing


def plan_of(positions: Array) -> tuple[Sketch, Array]:
    geographic = WGS84.to_geographic(positions)
    sketch = Sketch.around(System.from_crs("EPSG:4326"), geographic)
    return sketch, sketch.draw(geographic)


def network_drawing(
    network: Network, plan: Array, keys: Sequence[str], looks: dict[str, Look], extent: Array | None = None
) -> Drawing:
    """Each baseline looks as its key says, with the worst on top."""
    drawing = Drawing(plan if extent is None else extent)
    for key, (text, colour, width, dashed) in looks.items():
        chosen = np.flatnonzero(np.array(keys) == key)
        for start, end in plan[network.ends[chosen[thinned(len(chosen), 3000)]]]:
            drawing.line(start, end, colour, 2.5 * width, dashed)
        if len(chosen):
            drawing.key(text, "line", colour, 2.5 * width, dashed)
    for place, name in zip(plan, network.stations):
        drawing.mark(place, "dot", palette.INK, 2.5)
        if len(plan) <= 150:
            drawing.label(place, name)
    drawing.key(tr("Station"), "dot", size=2.5)
    return drawing
