"""Fitting a finished fit again without its suspects. Its file does not name the model's options, so they are found."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..basics.errors import DatumFitError
from ..basics.units import EXACT
from ..models.base import Model
from ..models.datum import Datum
from ..models.distortion import KINDS
from ..models.helmert3d import HEIGHTS, PARAMETERS, Helmert3D
from ..models.map_projection import METHODS, MapProjection
from ..models.plane import Plane
from ..models.projection import Projection
from ..models.projection3d import Projection3D
from ..pairing.points import Status
from ..results.result import Fit
from .fitting import concluded, marked, solved

_OF_THE_POINTS = ("unmatched", "skipped", "selection", "filter", "matched_by_position", "partly_z", "outside_crs",
                  "unit", "odd_scale", "mirrored", "zero_heights", "unknown_heights", "known_grid")  # fmt: skip


def without_suspects(fit: Fit) -> Fit:
    """``fit`` itself where it has none, or cannot be made again by itself, as a member of a block cannot."""
    suspects = fit.points.status == Status.FLAGGED
    for model in _candidates(fit) if suspects.any() else ():
        with suppress(DatumFitError):
            again, samples = solved(model, fit.points, fit.points.used).transformation, fit.area.samples()
            if fit.local.distances(again.apply(samples), fit.to_local(samples)).max() <= 10 * EXACT:
                kept = tuple(note for note in fit.notes if note.code in _OF_THE_POINTS)
                points = marked(replace(fit.points, notes=kept), suspects, excluded=True)
                result = concluded(points, points, model, solved(model, points, points.used), fit.name)
                tables = (table for table in fit.tables if table.key in ("ranking", "unmatched"))
                return replace(result, local_crs=fit.local_crs, tables=(*tables, *result.tables))
    return fit


def _candidates(fit: Fit) -> Iterator[Model]:
    family, _, kind = fit.model.partition("_")
    values = {one.key: one for group in reversed(fit.parameters) for one in group.parameters}
    if family == "plane":
        yield Plane(kind)
    elif family == "projection":
        grid = {one.key: one for group in fit.parameters if group.key == "projection" for one in group.parameters}
        held = [grid[key].value if key in grid and grid[key].held else None for key in ("central_meridian", "scale")]
        for meridian, scale in dict.fromkeys([(None, None), (held[0], None), (None, held[1]), (held[0], held[1])]):
            yield Projection(kind, meridian, scale) if kind in ("alone", "helmert") else Projection3D(meridian, scale)
    elif fit.model.rpartition("_")[0] in METHODS:
        method, _, kind = fit.model.rpartition("_")
        own = {one.key: one.value for one in fit.parameter_set("projection").parameters if one.held}
        meridians = (None, own.get("central_meridian") if method != "oblique_mercator" else None)
        for meridian, scale in dict.fromkeys(itertools.product(meridians, (None, own.get("scale")))):
            yield MapProjection(method, kind, meridian, scale)
    elif family == "helmert":
        estimated = tuple(key for key in PARAMETERS if key in values and not values[key].held)
        for free in dict.fromkeys([PARAMETERS, estimated]):
            yield from (Helmert3D(heights, free, fit.cartesian) for heights in HEIGHTS)
    elif family == "datum":
        origin = tuple(values[key].value for key in ("longitude", "latitude") if key in values)
        for place, count, distortion in np.ndindex(2 if len(origin) == 2 else 1, 2, len(KINDS)):
            yield Datum((4, 6)[count], (origin[0], origin[1]) if place else None, KINDS[distortion])
