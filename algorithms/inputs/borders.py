"""Municipalities from a polygon layer: the ties along their borders, and which points lie in each."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsCsException, QgsGeometry, QgsPointXY

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import SILENT
from ...geodesy.basics.text import listed, quoted, tr
from ...geodesy.coordinates.area import Sketch
from ...geodesy.fits.block import Border
from ...geodesy.pairing.points import CommonPoints
from ..framework.crs import crs_of
from ..storing.wkb import Vertices
from .features import as_name, features

_TOUCHING = 2.0  # m; digitised borders seldom meet exactly
_MOST_TIES = 20_000  # on one border; more means a spacing given by mistake


Named = list[tuple[tuple[str, ...], QgsGeometry]]


def named_shapes(source: Any, columns: Sequence[Any], sketch: Sketch, context: QgsCoordinateTransformContext) -> Named:
    """The geometries of ``source``, in the sketch's metres, each with the names in its ``columns``."""
    transform = QgsCoordinateTransform(source.sourceCrs(), crs_of(sketch.system), context)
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


def merged(polygons: Named) -> dict[str, QgsGeometry]:
    parts = defaultdict(list)
    for (name,), geometry in polygons:
        parts[name].append(geometry.makeValid().buffer(0, 1))
    return {name: QgsGeometry.unaryUnion(shapes) for name, shapes in parts.items()}


def given_ties(ties: Named, sketch: Sketch) -> list[Border]:
    places: dict[tuple[str, ...], list[tuple[float, float]]] = defaultdict(list)
    for names, geometry in ties:
        places[tuple(sorted(names))] += [(point.x(), point.y()) for point in geometry.vertices()]
    return [Border(first, second, sketch.place(np.array(rows))) for (first, second), rows in places.items()]


def containing(polygons: dict[str, QgsGeometry], plane: Array) -> list[str]:
    """The name of the polygon that holds each point, or is nearest to it."""
    points = (QgsGeometry.fromPointXY(QgsPointXY(*row)) for row in plane.tolist())
    return [min(polygons, key=lambda name: polygons[name].distance(point)) for point in points]


def grouped(points: CommonPoints, municipalities: list[str]) -> dict[str, CommonPoints]:
    names = np.array(municipalities)
    if "" in municipalities:
        text = tr("These points belong to no municipality: {ids}. Fill in the names.")
        raise DatumFitError(text.format(ids=listed(points.named(names == ""))))
    return {name: replace(points.subset(names == name), notes=()) for name in dict.fromkeys(municipalities)}


def of_groups(polygons: dict[str, QgsGeometry], names: Collection[str]) -> dict[str, QgsGeometry]:
    """The polygons of the municipalities that have points."""
    missing = [name for name in names if name not in polygons]
    if missing:
        text = tr("No polygon is named {missing}; the polygons are {names}. Use the same names in both layers.")
        raise DatumFitError(text.format(missing=listed(missing), names=listed(list(polygons))))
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
