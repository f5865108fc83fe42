"""One fit that moves east, north and height."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.errors import DatumFitError
from ..basics.text import Note, tr
from ..basics.units import EXACT
from ..coordinates.steps import Affine
from ..coordinates.transformation import Transformation
from .result import Fit


def with_heights(positions: Fit, heights: Fit | None) -> Fit:
    """``positions`` with ``heights`` in place of any that it has. Their reference CRS must be the same."""
    if heights is None:
        return positions
    if positions.is_vertical or not heights.is_vertical:
        raise DatumFitError(tr("This transformation moves heights only. Give one that moves positions."))
    positions = positions.horizontal
    if positions.reference.to_geographic != heights.reference.to_geographic:
        text = tr("The benchmarks are in {heights}, and the transformation starts from {positions}. Reproject them.")
        raise DatumFitError(text.format(heights=heights.reference.label, positions=positions.reference.label))
    low, high = (positions.to_local(positions.area.ring * [1, 1, 0] + [0, 0, up]) for up in (0, 1000))
    if np.abs(low[:, 2]).max() > EXACT / 10 or positions.local.distances(low, high * [1, 1, 0]).max() > EXACT / 10:
        text = tr(
            "The transformation is a 3D one, which changes heights by itself. Fit the positions with a plane, "
            "projection or horizontal datum fit, and add the heights to that."
        )
        raise DatumFitError(text)
    unit = round(float(high[0, 2]) / 1000, 14)  # a CRS with heights in feet has turned them to metres
    whole = Transformation.of(heights.transformation, positions.transformation, Affine(height_scale=unit).inverse())
    notes = tuple(note for note in positions.notes if note.code != "heights_differ")
    return replace(positions, transformation=whole, notes=notes, fits_heights=True, heights=heights)


def positions_only(fit: Fit) -> list[Note]:
    """What must be said of a CRS, or of another form that cannot hold the fit's heights."""
    text = tr(
        "A CRS moves positions only, so QGIS's own reprojection leaves the heights as they are. Move data with "
        "'Transform layer' or 'Transform all layers' to change them."
    )
    return [Note("positions_only", text, warning=True)] if fit.vertical else []
