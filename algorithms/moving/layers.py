"""Moving the features of a vector layer with a fit."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, tr
from ...geodesy.basics.units import DEGREE, EARTH_RADIUS
from ...geodesy.coordinates.systems import Kind, System
from ...geodesy.coordinates.transformation import Transformation
from ...geodesy.results.result import Fit
from ..framework.crs import crs_called, crs_of, stated, system_of
from ..framework.wkb import Vertices, densified
from ..inputs.features import all_features
from ..registry.kept import correction_folder
from ..registry.registering import local_crs

_BATCH = 1000  # larger batches fall out of the processor's cache


@dataclass(frozen=True)
class Move:
    fit: Fit
    to_local: bool = False
    heights: bool | None = None  # whether to transform Z; None decides by the fit
    longest: float | None = None  # m; longer straight segments are cut first


class Mover:
    """One layer's move."""

    def __init__(self, move: Move, layer_crs: QgsCoordinateReferenceSystem) -> None:
        fit, to_local, heights, longest, layer_crs = (
            move.fit,
            move.to_local,
            move.heights,
            move.longest,
            stated(layer_crs),
        )
        self._fit, self._to_local = fit, to_local
        self._transformation = fit.transformation if to_local else fit.transformation.inverse()
        self._source = fit.reference if to_local else fit.local
        self._solid = fit.cartesian or Kind.GEOCENTRIC in (fit.reference.kind, fit.local.kind)
        self._with_z = self._solid or (fit.fits_heights if heights is None else heights)
        self._notes: list[Note] = []
        self._first = self._approach(layer_crs)
        self._some_z = self._some_flat = False
        try:
            self.target_crs = local_crs(fit) if to_local else crs_of(fit.reference)
        except DatumFitError:  # the move itself does not depend on it
            self.target_crs = crs_called()
            self._notes.append(Note("no_crs", tr("No CRS can describe this grid, so the result has none."), True))
        if (
            to_local
            and not fit.local.known
            and not all((correction_folder() / tin.file_name).exists() for tin in fit.transformation.tins)
        ):
            text = tr("QGIS can place the result on other maps only once this transformation is registered.")
            self._notes.append(Note("not_registered", text, True))
        self._cell = longest and longest / math.sqrt(2) / _metres_in_unit(self._source, layer_crs)
        self.count = self.outside = self.empty = 0

    def geometry_type(self, given: Any) -> Any:
        """Plain Cartesian and geocentric coordinates cannot do without Z."""
        return QgsWkbTypes.addZ(given) if self._solid else given

    def batches(self, source: Any, progress: Progress) -> Iterator[list[QgsFeature]]:
        total, stream = max(source.featureCount(), 1), iter(all_features(source))
        while batch := list(itertools.islice(stream, _BATCH)):
            progress(self.count / total)
            self._move(batch)
            yield batch
        progress(1)

    def notes(self) -> list[Note]:
        notes = list(self._notes)
        if self.empty:
            notes.append(
                Note(
                    "empty",
                    tr("{count} features have no geometry, and were copied as they are.").format(count=self.empty),
                )
            )
        if self._some_z and self._with_z and self._fit.fits_heights and not self._solid:
            text = tr(
                "Z was transformed as a height above the ellipsoid. If it is a height above the sea, set Z values to "
                "'Keep'."
            )
            notes.append(Note("z_transformed", text, warning=True))
        if self._some_flat:
            notes.append(Note("no_z", tr("Some geometries have no Z, which was taken as zero."), warning=True))
        if self.outside:
            text = tr(
                "{outside} of the {count} features reach outside the area of validity, where the accuracy is unknown. "
                "If that is most of them, check the direction and the layer."
            )
            notes.append(Note("outside", text.format(outside=self.outside, count=self.count), warning=True))
        return notes

    def _approach(self, layer_crs: QgsCoordinateReferenceSystem) -> Transformation:
        """From the layer's CRS to the one that the fit starts from."""
        if not self._source.known or not layer_crs.isValid() or layer_crs == crs_of(self._source):
            return Transformation()
        system = system_of(layer_crs)
        # The registry may have renamed the datum since the fit was stored.
        if not any(map(system.same_datum, (self._source, system_of(crs_of(self._source))))):
            text = tr(
                "The layer is in {layer}, but in this direction the transformation starts from {source}. Check the "
                "direction. If the layer's CRS is wrong, assign the right one; otherwise reproject the layer first."
            )
            raise DatumFitError(text.format(layer=system.label, source=self._source.label))
        text = tr("The layer was first converted from {layer} to {source}, which has the same datum.")
        self._notes.append(Note("converted", text.format(layer=system.label, source=self._source.label)))
        return Transformation.of(system.to_geographic, self._source.to_geographic.inverse())

    def _move(self, batch: list[QgsFeature]) -> None:
        self.count += len(batch)
        # Python's wrappers cost more than the arithmetic, so only one geometry at a time has one.
        geometries = map(self._solid_geometry if self._solid else QgsFeature.geometry, batch)
        shapes = list(map(QByteArray.data, map(QgsGeometry.asWkb, geometries)))
        vertices = Vertices([densified(shape, self._cell) for shape in shapes] if self._cell else shapes)
        self.empty += len(batch) - _count(vertices.owners)
        if not len(vertices.points):
            return
        self._some_z |= bool(vertices.points[:, 2].any())
        start = self._first.apply(vertices.points)
        moved = self._transformation.apply(start)
        self._refuse_lost(batch, vertices, moved)
        self.outside += _count(vertices.owners[~self._fit.area.contains(start if self._to_local else moved)])
        geometry = QgsGeometry()
        parse, place = geometry.fromWkb, QgsFeature.setGeometry
        for feature, shape in zip(batch, vertices.moved(moved, self._with_z)):
            if shape:
                parse(shape)
                place(feature, geometry)

    def _solid_geometry(self, feature: QgsFeature) -> QgsGeometry:
        geometry = feature.geometry()
        self._some_flat |= not geometry.isNull() and geometry.get().addZValue(0)
        return geometry

    def _refuse_lost(self, batch: list[QgsFeature], vertices: Vertices, moved: Array) -> None:
        lost = np.flatnonzero(~np.isfinite(moved).all(axis=1))
        if len(lost):
            x, y, _ = vertices.points[lost[0]].tolist()
            text = tr(
                "Feature {feature} cannot be transformed: its vertex at {x:.12g}, {y:.12g} lies beyond the reach "
                "of the transformation. Nothing was written. Check the direction and the layer, or correct that "
                "feature."
            )
            raise DatumFitError(text.format(feature=batch[vertices.owners[lost[0]]].id(), x=x, y=y))


def _metres_in_unit(source: System, layer_crs: QgsCoordinateReferenceSystem) -> float:
    system = system_of(layer_crs) if source.known and layer_crs.isValid() else source
    return system.unit * (DEGREE * EARTH_RADIUS * 1.005 if system.kind is Kind.GEOGRAPHIC else 1)


def _count(owners: Array) -> int:
    return int(np.count_nonzero(np.bincount(owners)))
