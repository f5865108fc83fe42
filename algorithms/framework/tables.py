"""The content of a result layer, as arrays, and its way to features."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.progress import Progress
from . import compat

Columns = dict[str, tuple[type, Any]]  # by field name: the type, and an array or list of values
Style = Callable[[QgsVectorLayer], None]
_BATCH = 5000  # features between two reports of progress
_FORMULA = re.compile(r"\s*(?:[=@]|[+-](?![\d.]*$))")
_TYPES = QgsWkbTypes.Type


@dataclass(frozen=True, eq=False)
class MapTable:
    kind: Any  # of geometry
    shapes: Iterator[QgsGeometry]
    crs: QgsCoordinateReferenceSystem
    columns: Columns
    style: Style | None = None

    @classmethod
    def of_points(cls, places: Array, crs: Any, columns: Columns, style: Style | None = None) -> MapTable:
        kind = _TYPES.PointZ if places.shape[1] == 3 else _TYPES.Point
        return cls(kind, (QgsGeometry(QgsPoint(*row, wkbType=kind)) for row in places.tolist()), crs, columns, style)

    @classmethod
    def of_lines(cls, paths: Iterable[Array], crs: Any, columns: Columns, style: Style, z: bool = False) -> MapTable:
        shapes = (QgsGeometry(line(path, z)) for path in paths)
        return cls(_TYPES.LineStringZ if z else _TYPES.LineString, shapes, crs, columns, style)

    @classmethod
    def of_rings(cls, rings: Iterable[Array], crs: Any, columns: Columns, style: Style, z: bool = False) -> MapTable:
        return cls(_TYPES.PolygonZ if z else _TYPES.Polygon, (_polygon(ring, z) for ring in rings), crs, columns, style)

    @property
    def fields(self) -> QgsFields:
        return compat.fields((name, kind) for name, (kind, _) in self.columns.items())

    def batches(self, progress: Progress, spreadsheet: bool = False) -> Iterator[list[QgsFeature]]:
        """With plain Python values, since a sink drops a feature that holds one of numpy's."""
        fields, values = self.fields, [cells for _, cells in self.columns.values()]
        for start in range(0, len(values[0]), _BATCH):
            progress(start / len(values[0]))
            part, batch = [cells[start : start + _BATCH] for cells in values], []
            for row in zip(*(cells.tolist() if isinstance(cells, np.ndarray) else cells for cells in part)):
                batch.append(QgsFeature(fields))
                batch[-1].setGeometry(next(self.shapes))
                known = [None if value != value else value for value in row]  # NaN
                batch[-1].setAttributes([_as_text(value) for value in known] if spreadsheet else known)
            yield batch


def stacked(parts: Sequence[Columns]) -> Columns:
    """The rows of several sets of the same columns."""
    if len(parts) == 1:
        return parts[0]
    return {
        name: (kind, np.concatenate([np.array(part[name][1], dtype=object) for part in parts]))
        for name, (kind, _) in parts[0].items()
    }


def component_columns(prefix: str, values: Array) -> Columns:
    """North, east and up, from an array with east first."""
    return {f"{prefix}_{axis}": (float, values[:, column]) for axis, column in (("north", 1), ("east", 0), ("up", 2))}


def line(vertices: Array, with_z: bool = False) -> QgsLineString:
    return QgsLineString(*vertices.T[: 3 if with_z else 2].tolist())


def _polygon(ring: Array, with_z: bool) -> QgsGeometry:
    shape = QgsPolygon()
    shape.setExteriorRing(line(ring, with_z))
    return QgsGeometry(shape)


def _as_text(value: Any) -> Any:
    """With an apostrophe before text that a spreadsheet would take for a formula."""
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value
