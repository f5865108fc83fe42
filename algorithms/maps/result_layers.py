"""The layers that show a fit: residual points, arrows and the area of validity."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.progress import Progress
from ...geodesy.coordinates.systems import Kind
from ...geodesy.pairing.points import Status
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Fit
from ..framework.crs import crs_of
from ..framework.outputs import Outputs
from ..framework.rows import Columns, as_rows, component_columns, line, point_shapes, polygon, schema
from . import styles
from .refit import with_action


@dataclass(frozen=True, eq=False)
class Part:
    """One fit in the layers. Where they hold several, ``labels`` are the fields that tell them apart."""

    fit: Fit
    arrows: Arrows
    labels: Mapping[str, str | int] = field(default_factory=dict)

    def labelled(self, columns: Columns, count: int) -> Columns:
        return {**columns, **{key: (type(value), [value] * count) for key, value in self.labels.items()}}


def write_layers(outputs: Outputs, parts: Sequence[Part], progress: Progress, recipe: str = "") -> None:
    """With a ``recipe``, the points and arrows get the action that leaves one out and fits again."""
    first, types = parts[0].fit, QgsWkbTypes.Type
    crs, solid = crs_of(first.reference), first.reference.kind is Kind.GEOCENTRIC
    size = 3 if first.points.reference_has_heights else 2
    with_geoid = any(_corrects_geoid(part.fit) for part in parts)

    def area(part: Part) -> tuple[Iterator[QgsGeometry], Columns]:
        fit = part.fit
        shape = polygon(np.vstack([fit.area.ring, fit.area.ring[:1]]), solid)
        values = {"name": fit.name, "model": fit.model, "area_km2": fit.area.square_metres / 1e6}
        return iter([shape]), {key: (type(value), [value]) for key, value in values.items()}

    def arrows(part: Part) -> tuple[Iterator[QgsGeometry], Columns]:
        return arrow_lines(part.fit, part.arrows, part.fit.points.reference), part.labelled(
            arrow_columns(part.fit, part.arrows), len(part.fit.points)
        )

    def residuals(part: Part) -> tuple[Iterator[QgsGeometry], Columns]:
        fit, columns = part.fit, residual_columns(part.fit)
        if with_geoid:
            columns["geoid_corr"] = (float, fit.residuals[:, 2] * (1 if _corrects_geoid(fit) else np.nan))
        return point_shapes(fit.points.reference[:, :size]), part.labelled(columns, len(fit.points))

    areas = list({part.fit.area.ring.tobytes(): part for part in parts}.values())
    layers = (
        ("AREA", area, areas, types.PolygonZ if solid else types.Polygon, styles.area),
        ("VECTORS", arrows, parts, types.LineStringZ if solid else types.LineString, styles.arrows),
        ("RESIDUALS", residuals, parts, types.PointZ if size == 3 else types.Point, styles.residuals),
    )
    for index, (name, make, chosen, kind, style) in enumerate(layers):
        if outputs.wanted(name):
            tables, share = [make(part) for part in chosen], progress.part(index / 3, (index + 1) / 3)
            rows = itertools.chain.from_iterable(as_rows(shapes, columns, share) for shapes, columns in tables)
            outputs.table(
                name, schema(tables[0][1]), kind, crs, rows, style if name == "AREA" else with_action(style, recipe)
            )


def _corrects_geoid(fit: Fit) -> bool:
    return any(note.code == "geoid" for note in fit.notes)


def residual_columns(fit: Fit) -> Columns:
    tests = fit.tests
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
    }


def arrow_columns(fit: Fit, arrows: Arrows) -> Columns:
    factor = np.full(len(arrows.starts), float(arrows.exaggeration))
    return {**_basic_columns(fit, fit.errors_to_show), "factor": (float, factor), "shortened": (bool, arrows.shortened)}


def arrow_lines(fit: Fit, arrows: Arrows, starts: Array) -> Iterator[QgsGeometry]:
    solid = fit.reference.kind is Kind.GEOCENTRIC
    tips = starts + fit.area.sketch.place(arrows.tips) - fit.area.sketch.place(arrows.starts)
    return (QgsGeometry(line(ends, solid)) for ends in np.stack([starts, tips], axis=1))


def _basic_columns(fit: Fit, vectors: Array) -> Columns:
    names = [status.name.lower() for status in Status]
    return {
        "id": (str, fit.points.ids),
        **component_columns("d", vectors),
        "d_2d": (float, horizontal(vectors)),
        "used": (bool, fit.points.used),
        "status": (str, [names[status] for status in fit.points.status.tolist()]),
    }
