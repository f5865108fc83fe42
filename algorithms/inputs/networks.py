"""Baselines and control stations from layers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...geodesy.basics.arrays import Array, as_points
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import SILENT
from ...geodesy.basics.text import Note, listed, tr
from ...geodesy.coordinates.systems import Kind, on_earth
from ...geodesy.gnss.baselines import WGS84, Network, check_size
from ...geodesy.gnss.tables import from_rows
from ...geodesy.lists.axis_order import is_geocentric
from ...geodesy.pairing.by_id import Id, id_text, match_ids
from ..framework.crs import stated, system_of, through_qgis
from ..framework.form import TABLES, Form
from ..framework.run import Run, features
from .point_layers import as_id, as_name, as_number, read_points


def geographic_crs() -> QgsCoordinateReferenceSystem:
    """What baselines are taken to be in. Any modern frame is close enough for their directions."""
    return QgsCoordinateReferenceSystem("EPSG:4326")


def declare_baselines(form: Form, name: str = "BASELINES", optional: bool = False) -> None:
    text = tr("A layer or table with the columns from, to, dx, dy and dz, and perhaps cxx to czz and session.")
    form.source(name, tr("Baselines"), text, TABLES, optional)


def declare_control(form: Form, label: str, help_text: str) -> None:
    form.source(
        "CONTROL", label, f"{help_text} {tr('Points in any CRS, or a table with geocentric x, y and z.')}", TABLES, True
    )
    form.field("CONTROL_ID", tr("Field with the station's name"), tr("The names that the baselines use."), "CONTROL")


def read_network(run: Run, name: str = "BASELINES") -> Network:
    source = run.source(name)
    check_size(0, source.featureCount())
    rows = (
        (tr("Feature {id}").format(id=feature.id()), [as_name(value) for value in feature.attributes()])
        for feature in features(source, run.progress.part(0, 0.1))
    )
    return from_rows(source.fields().names(), rows)


@dataclass(frozen=True, eq=False)
class Control:
    ids: list[Id]
    positions: Array  # geocentric
    crs: QgsCoordinateReferenceSystem  # the layer's, unless that is geocentric or missing
    has_heights: bool
    notes: list[Note]

    def named_as(self, stations: list[str]) -> dict[str, Array]:
        """By the network's spelling of each name, where it has the station."""
        partners = dict(match_ids(self.ids, stations))
        return {
            stations[partners[row]] if row in partners else id_text(name): self.positions[row]
            for row, name in enumerate(self.ids)
        }

    def among(self, stations: list[str]) -> dict[str, Array]:
        """Those that are in the network, of which there must be one."""
        found = {name: place for name, place in self.named_as(stations).items() if name in stations}
        if self.ids and not found:
            text = tr("None of the known stations ({names}) is in the network ({stations}). Check the names.")
            raise DatumFitError(
                text.format(names=listed([id_text(name) for name in self.ids], 4), stations=listed(stations, 4))
            )
        return found


def read_control(run: Run) -> Control:
    if not run.given("CONTROL"):
        return Control([], np.empty((0, 3)), geographic_crs(), True, [])
    source = run.source("CONTROL")
    column, crs = run.field("CONTROL_ID", source), stated(source.sourceCrs())
    if column is None:
        raise DatumFitError(tr("Choose the field with the control stations' names (CONTROL_ID)."))
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        return _from_table(source, column)
    layer = read_points(run, "CONTROL", "CONTROL_ID", tr("control"), SILENT)
    points, has_heights = (
        np.nan_to_num(as_points(layer.coordinates)),
        bool(layer.coordinates.shape[1] == 3 and np.isfinite(layer.coordinates).all()),
    )
    if is_geocentric(points):
        return Control(layer.ids, points, geographic_crs(), True, layer.notes)
    if not crs.isValid() or system_of(crs).kind is Kind.GEOCENTRIC:
        raise DatumFitError(
            tr("The control layer has no CRS, or a geocentric one that its points do not fit. Assign it its true CRS.")
        )
    geographic = to_geographic(run, crs, points)
    if not on_earth(geographic).all():
        raise DatumFitError(tr("The control points are not on the earth in their CRS. Assign the layer its true CRS."))
    return Control(layer.ids, WGS84.to_geocentric(geographic), crs, has_heights, layer.notes)


def from_geographic(run: Run, crs: QgsCoordinateReferenceSystem, geographic: Array) -> Array:
    """By the project's own datum shift. Heights pass unchanged, as Jivall's do (§3.1)."""
    moved = through_qgis(geographic_crs(), crs, run.context.transformContext(), geographic * [1, 1, 0])
    return np.column_stack([moved[:, :2], geographic[:, 2]])


def to_geographic(run: Run, crs: QgsCoordinateReferenceSystem, points: Array) -> Array:
    """The true inverse of ``from_geographic``, so that control comes back as it was given (§7.3)."""

    def nearly(plane: Array) -> Array:
        return through_qgis(crs, geographic_crs(), run.context.transformContext(), plane * [1, 1, 0])

    with np.errstate(invalid="ignore"):
        first = nearly(points)
        return np.column_stack([(2 * first - nearly(from_geographic(run, crs, first)))[:, :2], points[:, 2]])


def _from_table(source: Any, column: int) -> Control:
    axes = [source.fields().lookupField(axis) for axis in "xyz"]
    rows = [feature for feature in features(source, SILENT) if as_id(feature.attribute(column)) is not None]
    points = (
        np.array([[as_number(row.attribute(axis)) for axis in axes] for row in rows])
        if min(axes) >= 0
        else np.empty((0, 3))
    )
    if not len(points) or not all(6.34e6 < np.linalg.norm(point) < 6.39e6 for point in points):
        raise DatumFitError(
            tr("A control table needs the columns x, y and z, with geocentric coordinates in every row.")
        )
    return Control([as_id(row.attribute(column)) or 0 for row in rows], points, geographic_crs(), True, [])
