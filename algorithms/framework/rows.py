"""From arrays to the rows of an output layer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsPolygon, QgsWkbTypes

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.progress import Progress
from .outputs import Row

Columns = dict[str, tuple[type, Any]]  # by field name: the type, and an array or list of values


def point_type(points: Array) -> Any:
    return QgsWkbTypes.Type.PointZ if points.shape[1] == 3 else QgsWkbTypes.Type.Point


def point_shapes(points: Array) -> Iterator[QgsGeometry]:
    kind = point_type(points)
    return (QgsGeometry(QgsPoint(*row, wkbType=kind)) for row in points.tolist())


def line(vertices: Array, with_z: bool = False) -> QgsLineString:
    return QgsLineString(*vertices.T[: 3 if with_z else 2].tolist())


def polygon(ring: Array, with_z: bool = False) -> QgsGeometry:
    shape = QgsPolygon()
    shape.setExteriorRing(line(ring, with_z))
    return QgsGeometry(shape)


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


def component_columns(prefix: str, values: Array) -> Columns:
    """North, east and up, from an array with east first."""
    return {f"{prefix}_{axis}": (float, values[:, column]) for axis, column in (("north", 1), ("east", 0), ("up", 2))}
