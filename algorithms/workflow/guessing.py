"""What a project's layers show: which two hold the common points, and by which fields."""

from __future__ import annotations

import itertools
from contextlib import suppress

import numpy as np
from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.coordinates.definitions import is_fitted
from ...geodesy.exports.crs import clean_name
from ...geodesy.lists.crs_checks import is_inside
from ...geodesy.lists.shapes import handedness
from ...geodesy.lists.words import meaning
from ...geodesy.pairing.by_id import id_key
from ..framework.compat import wkt2
from ..framework.crs import stated, system_of
from ..inputs.features import as_id
from .recipe import Recipe
from .shown import is_shown
from .using import free_name

_MOST_LAYERS, _MOST_FEATURES = 12, 3000  # that are looked at
Column = dict[str, tuple[float, float]]  # the place of each id that occurs once


def users_layers(project: QgsProject) -> list[QgsMapLayer]:
    """In the order of the legend."""
    layers = (node.layer() for node in project.layerTreeRoot().findLayers())
    return [
        one
        for one in dict.fromkeys(layers)
        if one is not None and one.isValid() and one.isSpatial() and not is_shown(one)
    ]


def guessed_pair(project: QgsProject) -> Recipe | None:
    layers = [one for one in users_layers(project) if _is_candidate(one)][:_MOST_LAYERS]
    columns = {one.id(): _columns(one) for one in layers}
    pairs = [(_best_fields(columns[a.id()], columns[b.id()])[0], a, b) for a, b in itertools.combinations(layers, 2)]
    if not pairs or (len(pairs) > 1 and not max(score for score, _, _ in pairs)[0]):
        return None
    _, first, second = max(pairs, key=lambda pair: pair[0])
    return recipe_for(*ordered(first, second, project))


def ordered(first: QgsVectorLayer, second: QgsVectorLayer, project: QgsProject) -> list[QgsVectorLayer]:
    """The local layer, and the reference one."""
    return sorted((first, second), key=lambda layer: _trust(layer, project))


def recipe_for(local: QgsVectorLayer, reference: QgsVectorLayer) -> Recipe:
    """Only ``local`` is to get the CRS. Nothing shows that another layer with like numbers is in the same grid."""
    _, local_id, reference_id = _best_fields(_columns(local), _columns(reference))
    name = free_name(clean_name(local.name()))
    return Recipe(local.id(), local_id, reference.id(), reference_id, name=name, assigned=(local.id(),))


def _is_candidate(layer: QgsMapLayer) -> bool:
    is_points = isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    return is_points and not {"d_up", "status"} <= set(layer.fields().names())  # an earlier fit's residuals


def _columns(layer: QgsVectorLayer) -> dict[str, Column]:
    rows = [one for one in itertools.islice(layer.getFeatures(), _MOST_FEATURES) if not one.geometry().isEmpty()]
    places = [(point.x(), point.y()) for point in (row.geometry().vertexAt(0) for row in rows)]
    found = {}
    for name in layer.fields().names():
        keys = [id_key(as_id(row[name]) or "") for row in rows]
        column = {key: place for key, place in zip(keys, places) if key}
        if 2 * len(column) > len(rows) and meaning(name).role in ("", "id"):
            found[name] = column
    return found


def _best_fields(first: dict[str, Column], second: dict[str, Column]) -> tuple[tuple[int, ...], str, str]:
    """Row numbers pair any two layers, so they count only where the pairs have the same shape."""
    best: tuple[tuple[int, ...], str, str] = ((0,), "", "")
    for (name, own), (other, theirs) in itertools.product(first.items(), second.items()):
        shared, kinds = sorted(own.keys() & theirs.keys()), {meaning(name).kind, meaning(other).kind}
        places = (np.array([column[key] for key in shared]) for column in (own, theirs))
        alike = len(shared) > 2 and handedness(*places) is not None
        if len(shared) > 1 and (alike or "row" not in kinds):
            best = max(best, ((1 + alike, "row" not in kinds, len(shared), "" not in kinds), name, other))
    return best


def _trust(layer: QgsVectorLayer, project: QgsProject) -> tuple[bool, bool, bool, float]:
    """The reference layer has a true CRS, a modern one, or the project's; or else the larger numbers."""
    crs, middle = stated(layer.crs()), layer.extent().center()
    size = abs(middle.x()) + abs(middle.y())
    with suppress(DatumFitError):
        if (
            crs.isValid()
            and not is_fitted(wkt2(crs))
            and is_inside(np.array([[middle.x(), middle.y()]]), system := system_of(crs))
        ):
            return True, system.ellipsoid.semimajor_axis == 6378137, crs == project.crs(), size
    return False, False, False, np.inf if size < 270 and layer.extent().width() < 5 else size
