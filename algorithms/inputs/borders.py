"""Municipalities from a polygon layer: the ties along their borders, and which points lie in each."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Collection

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import SILENT
from ...geodesy.basics.text import listed, quoted, tr
from ...geodesy.coordinates.area import Sketch
from ...geodesy.fits.block import Border
from ..framework.crs import crs_of, stated
from ..framework.run import Run, features
from ..framework.wkb import Vertices
from .point_layers import as_name

_TOUCHING = 2.0  # m; digitised borders seldom meet exactly
_MOST_TIES = 20_000


def named_shapes(
    run: Run, name: str, field_names: tuple[str, ...], sketch: Sketch
) -> list[tuple[tuple[str, ...], QgsGeometry]]:
    """The geometries of source ``name``, in the sketch's metres, each with the names in its fields."""
    source = run.source(name)
    columns = [run.field(field, source) for field in field_names]
    if None in columns or not stated(source.sourceCrs()).isValid():
        raise DatumFitError(
            tr("The layer {layer} needs a CRS, and the fields that name its municipalities ({fields}).").format(
                layer=quoted(source.sourceName()), fields=", ".join(field_names)
            )
        )
    transform = QgsCoordinateTransform(source.sourceCrs(), crs_of(sketch.system), run.context.transformContext())
    shapes = []
    for feature in features(source, SILENT):
        geometry = feature.geometry()
        if geometry.isEmpty():
            continue
        geometry.convertToStraightSegment()
        try:
            geometry.transform(transform)
        except QgsCsException:
            text = tr("The layer {layer} cannot be brought into the reference CRS. Check its own CRS.")
            raise DatumFitError(text.format(layer=quoted(source.sourceName()))) from None
        vertices = Vertices([geometry.asWkb().data()])
        geometry.fromWkb(vertices.moved(sketch.draw(vertices.points), with_z=False)[0])
        shapes.append((tuple(as_name(feature.attribute(column)) for column in columns), geometry))
    return shapes


def read_polygons(run: Run, sketch: Sketch) -> dict[str, QgsGeometry]:
    parts = defaultdict(list)
    for (name,), geometry in named_shapes(run, "POLYGONS", ("POLYGON_NAME",), sketch):
        parts[name].append(geometry.makeValid().buffer(0, 1))
    return {name: QgsGeometry.unaryUnion(shapes) for name, shapes in parts.items()}


def read_ties(run: Run, sketch: Sketch) -> list[Border]:
    places: dict[tuple[str, ...], list[tuple[float, float]]] = defaultdict(list)
    for names, geometry in named_shapes(run, "TIES", ("TIE_FIRST", "TIE_SECOND"), sketch):
        places[tuple(sorted(names))] += [(point.x(), point.y()) for point in geometry.vertices()]
    return [Border(first, second, sketch.place(np.array(rows))) for (first, second), rows in places.items()]


def containing(polygons: dict[str, QgsGeometry], plane: Array) -> list[str]:
    """The name of the polygon that holds each point, or is nearest to it."""
    points = (QgsGeometry.fromPointXY(QgsPointXY(*row)) for row in plane.tolist())
    return [min(polygons, key=lambda name: polygons[name].distance(point)) for point in points]


def of_groups(polygons: dict[str, QgsGeometry], names: Collection[str]) -> dict[str, QgsGeometry]:
    """The polygons of the municipalities that have points."""
    missing = [name for name in names if name not in polygons]
    if missing:
        raise DatumFitError(
            tr("No polygon is named {missing}; the polygons are {names}. Use the same names in both layers.").format(
                missing=listed(missing), names=listed(list(polygons))
            )
        )
    return {name: polygons[name] for name in names}


def ties_between(polygons: dict[str, QgsGeometry], spacing: float, sketch: Sketch) -> list[Border]:
    """Evenly spaced along each shared border."""
    borders = []
    for (first, one), (second, other) in itertools.combinations(polygons.items(), 2):
        if (
            one.isEmpty()
            or other.isEmpty()
            or not one.boundingBox().buffered(_TOUCHING).intersects(other.boundingBox())
        ):
            continue
        shared = QgsGeometry(one.constGet().boundary()).intersection(other.buffer(_TOUCHING, 2))
        lines = [part for part in shared.asGeometryCollection() if part.length() > 5 * _TOUCHING]
        total = sum(part.length() for part in lines)
        if total / spacing > _MOST_TIES:
            raise DatumFitError(tr("The ties are too close together. Give a wider spacing."))
        if lines:
            border, count = QgsGeometry.collectGeometry(lines), max(round(total / spacing), 2)
            ties = (border.interpolate((index + 0.5) * total / count).asPoint() for index in range(count))
            borders.append(Border(first, second, sketch.place(np.array([(tie.x(), tie.y()) for tie in ties]))))
    return borders
