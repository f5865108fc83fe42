"""The network sketch of a report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.basics.arrays import Array, thinned
from ...geodesy.basics.text import tr
from ...geodesy.gnss.baselines import Network
from ..maps import palette
from ..maps.network_styles import Look
from .drawing import Drawing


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
