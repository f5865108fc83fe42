"""Reading one point layer: ids, coordinates, and what had to be skipped."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPoint, QgsProcessingFeatureSource, QgsWkbTypes

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, listed, quoted, tr
from ...geodesy.pairing.by_id import Id, id_text
from ...geodesy.pairing.points import check_count
from ..framework.compat import is_null
from ..framework.run import Run, features


@dataclass(frozen=True, eq=False)
class PointLayer:
    source: QgsProcessingFeatureSource
    ids: list[Id]  # the features' own numbers where no field was chosen
    has_ids: bool
    coordinates: Array  # (n, 3), or (n, 2) without Z
    extras: list[tuple[Any, ...]]  # for each point, what the readers gave
    groups: list[str]  # for each point, where a field was given for that
    notes: list[Note]


def read_points(
    run: Run,
    name: str,
    id_name: str,
    role: str,
    progress: Progress,
    readers: Sequence[Callable[[QgsFeature], Any]] = (),
    group_field: int | None = None,
) -> PointLayer:
    """The points of source parameter ``name``. ``role`` is the layer's part in the user's words."""
    source = run.source(name)
    check_count(source.featureCount())
    column = run.field(id_name, source)
    ids: list[Id] = []
    rows, extras, groups, no_id, no_place = [], [], [], [], []
    for feature in features(source, progress):
        identity = feature.id() if column is None else as_id(feature.attribute(column))
        if identity is None:
            no_id.append(str(feature.id()))
            continue
        geometry = feature.geometry()
        point = _point(geometry, identity, role)
        if point is None or not math.isfinite(point.x() + point.y()):
            no_place.append(id_text(identity))
            continue
        ids.append(identity)
        rows.append((point.x(), point.y(), point.z()))
        if group_field is not None:
            groups.append(as_name(feature.attribute(group_field)))
        if readers:
            extras.append(tuple(reader(feature) for reader in readers))
    notes = _partial(run, name, role)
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
    return PointLayer(source, ids, column is not None, coordinates, extras, groups, notes)


def as_id(value: Any) -> Id | None:
    """None for an id that is empty."""
    if isinstance(value, (str, int, float)):
        return value if value == value and id_text(value) else None
    return None if is_null(value) else str(value)


def as_name(value: Any) -> str:
    identity = as_id(value)
    return "" if identity is None else id_text(identity)


def as_number(value: Any) -> float:
    """NaN for an empty cell, and minus infinity, which no check accepts, for text that is no number."""
    if is_null(value) or not str(value).strip():
        return math.nan
    text = str(value).strip().replace(",", ".")
    return float(text) if re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", text) else -math.inf


def _point(geometry: QgsGeometry, identity: Id, role: str) -> QgsPoint | None:
    shape = geometry.constGet()
    if isinstance(shape, QgsPoint):
        return shape
    if geometry.isEmpty():
        return None
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry or shape.numGeometries() != 1:
        raise DatumFitError(
            tr(
                "Feature {id} of the {role} layer is not a single point. Use a point layer, and split multipoints with "
                "'Multipart to singleparts'."
            ).format(id=quoted(id_text(identity)), role=role)
        )
    return shape.geometryN(0)


def _partial(run: Run, name: str, role: str) -> list[Note]:
    source, notes = run.inputs.get(name), []
    if source and source.selected_only:
        notes.append(
            Note("selection", tr("Only the selected features of the {role} layer are used.").format(role=role))
        )
    if source and source.subset:
        text = tr("The {role} layer has a filter, and only the features that pass it are used: {filter}")
        notes.append(Note("filter", text.format(role=role, filter=source.subset)))
    return notes
