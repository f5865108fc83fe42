"""Colours for maps and reports. They differ in lightness too, for greyscale and colour-blind readers."""

from __future__ import annotations

import numpy as np

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.text import length

SIZES = ("#5aa9d6", "#1f66ad", "#0a1a4a")  # small, middling and large residuals
ERRORS = ("#fffbe6", "#fde3a7", "#f9b65e", "#e07b25", "#9c4a0c")
BLUNDER = "#d55e00"
WARNING = "#e6b400"
CHECK = "#009e73"
UP, DOWN = "#f0c75e", "#7b4fa3"
INK, FAINT = "#222222", "#8a8a8a"


def size_classes(sizes: Array) -> list[tuple[float, float, str]]:
    """The lower and upper limit in metres and the label of three classes, parted near the r.m.s. and twice that."""
    typical = max(float(np.sqrt(np.mean(np.square(sizes)))) if len(sizes) else 0.0, 0.001)
    low = float(f"{0.8 * typical:.1g}")
    return [
        (-1.0, low, f"≤ {length(low)}"),
        (low, 2 * low, f"{length(low)} – {length(2 * low)}"),
        (2 * low, 1e300, f"> {length(2 * low)}"),
    ]


def times(factor: float) -> str:
    """An exaggeration with its thousands set apart."""
    return f"{factor:,.10g}".replace(",", "\N{NO-BREAK SPACE}")
