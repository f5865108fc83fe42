"""The layers that show a correction: how it moves the map, and the error to expect."""

from __future__ import annotations

import numpy as np

from ...geodesy.basics.arrays import horizontal
from ...geodesy.correction.correcting import Corrected
from ...geodesy.results.arrows import Arrows, suitable_exaggeration
from ..framework.crs import crs_of
from ..framework.tables import Columns, MapTable
from . import styles
from .result_layers import arrow_ends


def field_table(corrected: Corrected) -> MapTable:
    fit = corrected.fit
    centres, _ = fit.area.cells(500)
    places = fit.area.sketch.place(centres)
    moves = corrected.corrections(places)
    arrows = Arrows.along(centres, moves, suitable_exaggeration(fit.area.extent, horizontal(moves)), fit.area.extent)
    columns: Columns = {
        "d_north": (float, moves[:, 1]),
        "d_east": (float, moves[:, 0]),
        "d_2d": (float, horizontal(moves)),
        "factor": (float, np.full(len(moves), arrows.exaggeration)),
        "shortened": (bool, arrows.shortened),
    }
    return MapTable.of_lines(arrow_ends(fit, arrows, places), crs_of(fit.reference), columns, styles.field)


def error_table(corrected: Corrected) -> MapTable:
    fit, sketch = corrected.fit, corrected.fit.area.sketch
    centres, side = fit.area.cells(6000)
    square = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]]) * side / 2
    rings = sketch.place((centres[:, None] + square).reshape(-1, 2)).reshape(-1, 5, 3)
    columns: Columns = {"error": (float, corrected.expected_errors(sketch.place(centres)))}
    return MapTable.of_rings(rings, crs_of(fit.reference), columns, styles.expected_error)
