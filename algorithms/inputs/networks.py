"""Baselines and control stations from layers."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsWkbTypes

from ...geodesy.basics.arrays import Array, as_points
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import SILENT, Progress
from ...geodesy.basics.text import Note, listed, tr
from ...geodesy.coordinates.systems import Kind, on_earth
from ...geodesy.gnss.baselines import WGS84, Network, check_size
from ...geodesy.gnss.tables import from_rows
from ...geodesy.lists.shapes import is_geocentric
from ...geodesy.pairing.by_id import Id, id_text, match_ids
from ..framework.crs import geographic_crs, stated, system_of, to_geographic
from .features import as_id, as_name, as_number, features
from .point_layers import PointSource, read_points


def read_network(source: Any, progress: Progress = SILENT) -> Network:
    check_size(0, source.featureCount())
    rows = (
        (tr("Feature {id}").format(id=feature.id()), [as_name(value) for value in feature.attributes()])
        for feature in features(source, progress)
    )
    return from_rows(source.fields().names(), rows)


@dataclass(frozen=True, eq=False)
class Control:
    ids: list[Id]
    positions: Array  # geocentric
    crs: QgsCoordinateReferenceSystem  # the layer's, unless that is geocentric or missing
    has_heights: bool
    notes: list[Note]

    def _named_as(self, stations: list[str]) -> dict[str, Array]:
        """By the network's spelling of each name, where it has the station."""
        partners = dict(match_ids(self.ids, stations))
        return {
            stations[partners[row]] if row in partners else id_text(name): self.positions[row]
            for row, name in enumerate(self.ids)
        }

    def among(self, stations: list[str]) -> dict[str, Array]:
        """Those that are in the network, of which there must be one."""
        found = {name: place for name, place in self._named_as(stations).items() if name in stations}
        if self.ids and not found:
            text = tr("None of the known stations ({names}) is in the network ({stations}). Check the names.")
            raise DatumFitError(
                text.format(names=listed([id_text(name) for name in self.ids], 4), stations=listed(stations, 4))
            )
        return found

    def unobserved(self, stations: list[str]) -> list[Note]:
        """A warning where one of them may be a station of the network, spelt otherwise."""
        names = [name for name in self._named_as(stations) if name not in stations]
        doubtful = bool(set(map(_skeleton, names)) & set(map(_skeleton, stations)))
        text = tr("These control stations have no baseline, and were not used: {names}. Check their spelling.")
        return [Note("unobserved", text.format(names=listed(names)), doubtful)] if names else []


def _skeleton(name: str) -> str:
    return re.sub(r"[\W_]|(?<!\d)0+", "", name).casefold()


def read_control(given: PointSource, context: QgsCoordinateTransformContext) -> Control:
    source, crs = given.source, stated(given.source.sourceCrs())
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        return _from_table(source, given.id_field)
    layer = read_points(given)
    points = np.nan_to_num(as_points(layer.coordinates))
    has_heights = bool(layer.coordinates.shape[1] == 3 and np.isfinite(layer.coordinates).all())
    if is_geocentric(points):
        return Control(layer.ids, points, geographic_crs(), True, layer.notes)
    if not crs.isValid() or system_of(crs).kind is Kind.GEOCENTRIC:
        raise DatumFitError(
            tr("The control layer has no CRS, or a geocentric one that its points do not fit. Assign it its true CRS.")
        )
    geographic = to_geographic(crs, context, points)
    if not on_earth(geographic).all():
        raise DatumFitError(tr("The control points are not on the earth in their CRS. Assign the layer its true CRS."))
    return Control(layer.ids, WGS84.to_geocentric(geographic), crs, has_heights, layer.notes)


def _from_table(source: Any, column: Any) -> Control:
    axes = [source.fields().lookupField(axis) for axis in "xyz"]
    rows = [feature for feature in features(source, SILENT) if as_id(feature.attribute(column)) is not None]
    points = (
        np.array([[as_number(row.attribute(axis)) for axis in axes] for row in rows])
        if min(axes) >= 0
        else np.empty((0, 3))
    )
    if not len(points) or not all(6.34e6 < np.linalg.norm(point) < 6.39e6 for point in points):
        text = tr("A control table needs the columns x, y and z, with geocentric coordinates in every row.")
        raise DatumFitError(text)
    return Control([as_id(row.attribute(column)) or 0 for row in rows], points, geographic_crs(), True, [])
