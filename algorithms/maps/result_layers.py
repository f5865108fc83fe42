"""The layers that show a fit: residual points, arrows, the area of validity, and the gaps in a block."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.coordinates.systems import Kind
from ...geodesy.fits.block import Block
from ...geodesy.pairing.points import Status
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Fit
from ..framework.crs import crs_of
from ..framework.tables import Columns, MapTable, component_columns, line, stacked
from . import styles


@dataclass(frozen=True, eq=False)
class Part:
    """One fit in the layers. Where they hold several, ``labels`` are the fields that tell them apart."""

    fit: Fit
    arrows: Arrows
    labels: Mapping[str, str | int] = field(default_factory=dict)

    def labelled(self, columns: Columns) -> Columns:
        count = len(self.fit.points)
        return {**columns, **{key: (type(value), [value] * count) for key, value in self.labels.items()}}


def area_table(parts: Sequence[Part]) -> MapTable:
    fits = list({part.fit.area.ring.tobytes(): part.fit for part in parts}.values())
    columns: Columns = {
        "name": (str, [fit.name for fit in fits]),
        "model": (str, [fit.model for fit in fits]),
        "area_km2": (float, [fit.area.square_metres / 1e6 for fit in fits]),
    }
    rings = (np.vstack([fit.area.ring, fit.area.ring[:1]]) for fit in fits)
    table = MapTable.of_rings(rings, crs_of(fits[0].reference), columns, styles.area, _is_solid(fits[0]))
    if _is_solid(fits[0]) or not any(fit.area.apart for fit in fits):
        return table
    shapes = (_without(shape, fit.area.apart) for shape, fit in zip(table.shapes, fits))
    return replace(table, kind=QgsWkbTypes.Type.MultiPolygon, shapes=shapes)


def _without(shape: QgsGeometry, rings: Sequence[Array]) -> QgsGeometry:
    for ring in rings:
        shape = shape.difference(QgsGeometry(line(ring)).convexHull())
    shape.convertToMultiType()
    return shape


def arrow_table(parts: Sequence[Part]) -> MapTable:
    columns = stacked([part.labelled(_arrow_columns(part.fit, part.arrows)) for part in parts])
    ends = np.vstack([arrow_ends(part.fit, part.arrows, part.fit.points.reference) for part in parts])
    return MapTable.of_lines(ends, crs_of(parts[0].fit.reference), columns, styles.arrows, _is_solid(parts[0].fit))


def residual_table(parts: Sequence[Part]) -> MapTable:
    first, with_geoid = parts[0].fit, any(_corrects_geoid(part.fit) for part in parts)
    columns = stacked([part.labelled(_residual_columns(part.fit, with_geoid)) for part in parts])
    places = np.vstack([part.fit.points.reference for part in parts])[:, : 2 + first.points.reference_has_heights]
    return MapTable.of_points(places, crs_of(first.reference), columns, styles.residuals)


def gap_table(block: Block) -> MapTable:
    columns: Columns = {
        "first": (str, [border.first for border in block.borders for _ in border.places]),
        "second": (str, [border.second for border in block.borders for _ in border.places]),
        "gap_before": (float, block.all_gaps(before=True)),
        "gap_after": (float, block.all_gaps()),
    }
    places = np.vstack([border.places for border in block.borders])[:, :2]
    return MapTable.of_points(places, crs_of(next(iter(block.fits.values())).reference), columns, styles.gaps)


def arrow_ends(fit: Fit, arrows: Arrows, starts: Array) -> Array:
    """(n, 2, 3) in the reference system."""
    return np.stack([starts, starts + fit.area.sketch.place(arrows.tips) - fit.area.sketch.place(arrows.starts)], 1)


def _is_solid(fit: Fit) -> bool:
    return fit.reference.kind is Kind.GEOCENTRIC


def _corrects_geoid(fit: Fit) -> bool:
    return any(note.code == "geoid" for note in fit.notes)


def _residual_columns(fit: Fit, with_geoid: bool) -> Columns:
    tests, geoid = fit.tests, fit.residuals[:, 2] * (1 if _corrects_geoid(fit) else np.nan)
    reasons = {int(status): "" if status is Status.USED else status.label() for status in Status}
    return {
        **_basic_columns(fit, fit.residuals),
        "reason": (str, [reasons[status] for status in fit.points.status.tolist()]),
        **component_columns("loo", tests.left_out),
        "loo_2d": (float, horizontal(tests.left_out)),
        **component_columns("w", tests.standardised),
        **component_columns("r", tests.redundancy),
        "test": (float, tests.test),
        "p_value": (float, tests.p_value),
        "detectable": (float, tests.detectable),
        "network": (int, fit.groups),
        **({"geoid_corr": (float, geoid)} if with_geoid else {}),
    }


def _arrow_columns(fit: Fit, arrows: Arrows) -> Columns:
    factor = np.full(len(arrows.starts), float(arrows.exaggeration))
    return {**_basic_columns(fit, fit.errors_to_show), "factor": (float, factor), "shortened": (bool, arrows.shortened)}


def _basic_columns(fit: Fit, vectors: Array) -> Columns:
    names = [status.name.lower() for status in Status]
    return {
        "id": (str, fit.points.ids),
        **component_columns("d", vectors),
        "d_2d": (float, horizontal(vectors)),
        "used": (bool, fit.points.used),
        "status": (str, [names[status] for status in fit.points.status.tolist()]),
    }
