"""Reading one point layer: ids, coordinates, and what had to be skipped."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPoint, QgsWkbTypes

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import SILENT, Progress
from ...geodesy.basics.text import Note, listed, quoted, tr
from ...geodesy.lists.numbers import is_missing
from ...geodesy.pairing.by_id import Id, id_text
from ...geodesy.pairing.points import check_count
from ..framework.crs import stated
from .features import as_id, as_name, as_number, features

Reader = Callable[[QgsFeature], Any]


@dataclass(frozen=True)
class PointSource:
    source: Any  # a layer, or Processing's view of one
    id_field: int | None
    role: str  # the layer's part, in the user's words
    selected_only: bool = False
    subset: str = ""
    end: int | None = None  # of links: 0 for where they start, and -1 for where they end
    crs: Any = None  # in place of the layer's
    height_field: int | None = None  # in place of Z


@dataclass(frozen=True, eq=False)
class PointLayer:
    crs: Any
    ids: list[Id]  # the features' own numbers where no field was chosen
    has_ids: bool
    coordinates: Array  # (n, 3), or (n, 2) without Z
    extras: list[tuple[Any, ...]]  # for each point, what the readers gave
    groups: list[str]  # for each point, where a field was given for that
    notes: list[Note]


def read_points(
    given: PointSource, progress: Progress = SILENT, readers: Sequence[Reader] = (), group_field: int | None = None
) -> PointLayer:
    source, column, role = given.source, given.id_field, given.role
    check_count(source.featureCount())
    ids: list[Id] = []
    rows, extras, groups, no_id, no_place = [], [], [], [], []
    for feature in features(source, progress):
        identity = feature.id() if column is None else as_id(feature.attribute(column))
        if identity is None:
            no_id.append(str(feature.id()))
            continue
        geometry = feature.geometry()
        point = _point(geometry, identity, role) if given.end is None else _end(geometry, identity, given.end)
        if point is None or not math.isfinite(point.x() + point.y()):
            no_place.append(id_text(identity))
            continue
        ids.append(identity)
        height = (
            point.z() if given.height_field is None else _height(feature.attribute(given.height_field), identity, role)
        )
        rows.append((point.x(), point.y(), height))
        if group_field is not None:
            groups.append(as_name(feature.attribute(group_field)))
        if readers:
            extras.append(tuple(reader(feature) for reader in readers))
    notes = _partial(given)
    for skipped, text in (
        (no_id, tr("Skipped in the {role} layer because their id is empty: features {ids}.")),
        (no_place, tr("Skipped in the {role} layer because their geometry is empty: {ids}.")),
    ):
        if skipped:
            notes.append(Note("skipped", text.format(role=role, ids=listed(skipped)), warning=True))
    if not ids:
        text = tr(
            "The {role} layer has no usable points. Check its selection, its filter, its id field and its geometry."
        )
        raise DatumFitError(" ".join([text.format(role=role), *(note.text for note in notes)]))
    coordinates = np.array(rows)
    if np.isnan(coordinates[:, 2]).all():
        coordinates = coordinates[:, :2]
    crs = stated(source.sourceCrs() if given.crs is None else given.crs)
    return PointLayer(crs, ids, column is not None, coordinates, extras, groups, notes)


def _point(geometry: QgsGeometry, identity: Id, role: str) -> QgsPoint | None:
    shape = geometry.constGet()
    if isinstance(shape, QgsPoint):
        return shape
    if geometry.isEmpty():
        return None
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry or shape.numGeometries() != 1:
        text = tr(
            "Feature {id} of the {role} layer is not a single point. Use a point layer, and split multipoints with "
            "'Multipart to singleparts'."
        )
        raise DatumFitError(text.format(id=quoted(id_text(identity)), role=role))
    return shape.geometryN(0)


def _height(cell: Any, identity: Id, role: str) -> float:
    height = math.nan if is_missing(as_name(cell)) else as_number(cell)
    if math.isinf(height):
        text = tr("The height of {id} in the {role} layer, {value}, is no number. Correct it, or empty it.")
        raise DatumFitError(text.format(id=quoted(id_text(identity)), role=role, value=quoted(str(cell))))
    return height


def _end(geometry: QgsGeometry, identity: Id, end: int) -> QgsPoint | None:
    vertices = list(geometry.vertices())
    is_line = geometry.type() == QgsWkbTypes.GeometryType.LineGeometry
    if vertices and not (is_line and all(vertex in (vertices[0], vertices[-1]) for vertex in vertices)):
        text = tr(
            "Feature {id} is no link. A link is one straight line, from a place in the drawing to the same place on "
            "the map. Remove its other vertices."
        )
        raise DatumFitError(text.format(id=quoted(id_text(identity))))
    return vertices[end] if vertices else None


def _partial(given: PointSource) -> list[Note]:
    notes = []
    if given.selected_only:
        text = tr("Only the selected features of the {role} layer are used.")
        notes.append(Note("selection", text.format(role=given.role)))
    if given.subset:
        text = tr("The {role} layer has a filter, and only the features that pass it are used: {filter}")
        notes.append(Note("filter", text.format(role=given.role, filter=given.subset)))
    return notes
