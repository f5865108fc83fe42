"""The layers that show a fit: residual points, arrows and the area of validity."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsPolygon, QgsWkbTypes

from ...geodesy.arrays import Array, horizontal
from ...geodesy.arrows import Arrows
from ...geodesy.points import Status
from ...geodesy.progress import Progress
from ...geodesy.result import Fit
from ...geodesy.systems import Kind
from . import styles
from .crs import crs_of
from .outputs import Outputs, Row

Columns = dict[str, tuple[type, Any]]  # by field name: the type, and an array or list of values


def write_layers(outputs: Outputs, fit: Fit, arrows: Arrows, progress: Progress) -> None:
    crs, points, types = crs_of(fit.reference), fit.points, QgsWkbTypes.Type
    solid = fit.reference.kind is Kind.GEOCENTRIC
    if outputs.wanted("AREA"):
        ring = np.vstack([fit.area.ring, fit.area.ring[:1]])
        polygon = QgsPolygon()
        polygon.setExteriorRing(line(ring, solid))
        row = (QgsGeometry(polygon), (fit.name, fit.model, fit.area.square_metres / 1e6))
        columns = [("name", str), ("model", str), ("area_km2", float)]
        outputs.table("AREA", columns, types.PolygonZ if solid else types.Polygon, crs, [row], styles.area)
    if outputs.wanted("VECTORS"):
        lines = arrow_lines(fit, arrows)
        rows = as_rows(lines, arrow_columns(fit, arrows), progress.part(0, 0.5))
        kind = types.LineStringZ if solid else types.LineString
        outputs.table("VECTORS", schema(arrow_columns(fit, arrows)), kind, crs, rows, styles.arrows)
    if outputs.wanted("RESIDUALS"):
        table, size = residual_columns(fit), 3 if points.reference_has_heights else 2
        places = (QgsGeometry(QgsPoint(*row)) for row in points.reference[:, :size].tolist())
        rows = as_rows(places, table, progress.part(0.5, 1))
        outputs.table(
            "RESIDUALS", schema(table), types.PointZ if size == 3 else types.Point, crs, rows, styles.residuals
        )


def residual_columns(fit: Fit) -> Columns:
    tests = fit.tests
    reasons = {int(status): "" if status is Status.USED else status.label() for status in Status}
    return {
        **_basic_columns(fit),
        "reason": (str, [reasons[status] for status in fit.points.status.tolist()]),
        **_components("loo", tests.left_out),
        "loo_2d": (float, horizontal(tests.left_out)),
        **_components("w", tests.standardised),
        **_components("r", tests.redundancy),
        "test": (float, tests.test),
        "p_value": (float, tests.p_value),
        "detectable": (float, tests.detectable),
    }


def arrow_columns(fit: Fit, arrows: Arrows) -> Columns:
    factor = np.full(len(arrows.starts), float(arrows.exaggeration))
    return {**_basic_columns(fit), "factor": (float, factor), "shortened": (bool, arrows.shortened)}


def arrow_lines(fit: Fit, arrows: Arrows) -> Iterator[QgsGeometry]:
    starts, solid = fit.points.reference, fit.reference.kind is Kind.GEOCENTRIC
    tips = starts + fit.area.sketch.place(arrows.tips) - fit.area.sketch.place(arrows.starts)
    return (QgsGeometry(line(ends, solid)) for ends in np.stack([starts, tips], axis=1))


def line(vertices: Array, with_z: bool = False) -> QgsLineString:
    return QgsLineString(*vertices.T[: 3 if with_z else 2].tolist())


def schema(columns: Columns) -> list[tuple[str, type]]:
    return [(name, kind) for name, (kind, _) in columns.items()]


def as_rows(geometries: Iterator[QgsGeometry], columns: Columns, progress: Progress) -> Iterator[Row]:
    """With plain Python values, since a sink drops a feature that holds one of numpy's."""
    values = [cells for _, cells in columns.values()]
    for start in range(0, len(values[0]), 5000):
        progress(start / len(values[0]))
        part = [cells[start : start + 5000] for cells in values]
        for row in zip(*(cells.tolist() if isinstance(cells, np.ndarray) else cells for cells in part)):
            yield next(geometries), row


def _basic_columns(fit: Fit) -> Columns:
    names = [status.name.lower() for status in Status]
    return {
        "id": (str, fit.points.ids),
        **_components("d", fit.residuals),
        "d_2d": (float, horizontal(fit.residuals)),
        "used": (bool, fit.points.used),
        "status": (str, [names[status] for status in fit.points.status.tolist()]),
    }


def _components(prefix: str, values: Array) -> Columns:
    return {f"{prefix}_{axis}": (float, values[:, column]) for axis, column in (("north", 1), ("east", 0), ("up", 2))}
