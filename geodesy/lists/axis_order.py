"""Which of a list's two coordinates is east."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.arrays import Array, as_points, thinned
from ..basics.text import Note, tr
from ..coordinates.systems import System


def is_geocentric(points: Array) -> bool:
    if points.shape[1] < 3:
        return False
    radii = np.linalg.norm(points, axis=1)
    return bool(np.mean((radii > 6.34e6) & (radii < 6.39e6)) > 0.8 and np.abs(points[:, 2]).max() > 10_000)


def guess_north_first(points: Array, system: System | None, label: str) -> tuple[bool, Note]:
    """By the CRS's area of use if that decides it, and else by habit. ``label`` names the first column."""
    sample = as_points(points[thinned(len(points), 100), :2])
    if system:
        plain, swapped = system.degrees_outside(sample), replace(system, north_first=True).degrees_outside(sample)
        if min(plain, swapped) < 1 < max(plain, swapped):
            text = tr("{column} was assumed to be {axis}, since only then do the points lie in the area of {crs}.")
            axis = tr("north") if swapped < plain else tr("east")
            return swapped < plain, Note("axis_order", text.format(column=label, axis=axis, crs=system.label))
    first, second = np.median(sample[:, :2], axis=0)
    north_first = bool(4e6 < first < 1e7 and 0 < second < 2.6e6)  # as in national grids of the northern hemisphere
    text = tr(
        "The list does not say which coordinate is east, so {column} was assumed to be {axis}. Nordic, German and many "
        "American lists put north first. If the guess is wrong, set the axis order."
    )
    return north_first, Note(
        "axis_order", text.format(column=label, axis=tr("north") if north_first else tr("east")), True
    )
