"""Moving the features of a vector layer with a fit."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray

from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, length, tr
from ...geodesy.basics.units import DEGREE, EARTH_RADIUS
from ...geodesy.coordinates.systems import Kind, System
from ...geodesy.coordinates.transformation import Transformation
from ...geodesy.results.result import Fit
from ...geodesy.results.verdict import north_first_warning
from ..framework.compat import fields, is_null
from ..framework.crs import crs_called, crs_of, stated, system_of
from ..inputs.features import all_features
from ..registry.kept import correction_folder
from ..registry.registering import local_crs
from ..storing.gdal_calls import failures, not_whole
from ..storing.wkb import Vertices, densified
from .heights import HeightFields, check_reach, in_unit
from .placement import Placement

BATCH = 1000  # larger batches fall out of the processor's cache
_VISIBLE_GAP = 0.001  # m
_PROBED = 100  # the longest segments of a batch


@dataclass(frozen=True)
class Move:
    fit: Fit
    to_local: bool = False
    heights: bool | None = None  # whether to transform Z; None decides by the fit
    longest: float | None = None  # m; longer straight segments are cut first
    angle_fields: tuple[str, ...] = ()
    height_fields: tuple[str, ...] = ()
    height_unit: float | None = None  # m, of the data's heights before and after; None for those of the fit

    def placement(self, fields: Sequence[str], styles: Iterable[str]) -> Placement:
        return Placement.of(fields, styles, self.angle_fields, self.height_fields)

    @cached_property
    def transformation(self) -> Transformation:
        whole = in_unit(self.fit, self.height_unit)
        return whole if self.to_local else whole.inverse()

    @cached_property
    def horizontal(self) -> Transformation:
        flat = Transformation() if self.fit.is_vertical else self.fit.horizontal.transformation
        return flat if self.to_local else flat.inverse()

    @cached_property
    def target_crs(self) -> QgsCoordinateReferenceSystem:
        try:
            return local_crs(self.fit) if self.to_local else crs_of(self.fit.reference)
        except DatumFitError:  # the move itself does not depend on it
            return crs_called()


def geometry_of(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
        if geometry.isNull():
            raise DatumFitError(
                tr("A geometry is damaged, or is a TIN or a surface that QGIS cannot read. Move that layer out first.")
            )
    return geometry


def as_features(rows: Sequence[Sequence[Any]], names: Sequence[str]) -> list[QgsFeature]:
    """From a database's rows of an id, a geometry as WKB, and the cells of the fields ``names``."""
    columns, features = fields((one, str) for one in names), []
    for key, wkb, *cells in rows:
        features.append(QgsFeature(columns, key))
        features[-1].setGeometry(geometry_of(wkb))
        features[-1].setAttributes(cells)
    return features


class Mover:
    """One layer's move."""

    def __init__(self, move: Move, layer_crs: QgsCoordinateReferenceSystem, placement: Placement) -> None:
        fit, to_local, heights, longest = move.fit, move.to_local, move.heights, move.longest
        self._fit, self._to_local, self.placement, layer_crs = fit, to_local, placement, stated(layer_crs)
        self._transformation, self._whole = move.horizontal, move.transformation
        self._asked = heights
        self._source = fit.reference if to_local else fit.local
        self.adds_z = fit.cartesian or Kind.GEOCENTRIC in (fit.reference.kind, fit.local.kind)
        self._with_z = self.adds_z or (fit.fits_heights if heights is None else heights)
        self._notes = north_first_warning(fit)
        self._first = self._approach(layer_crs)
        unit = move.height_unit or (fit.vertical.height_units[to_local] if fit.vertical else 1.0)
        self._fields, self._zeros = HeightFields(placement.heights, self._whole, unit), 0
        self._some_z = self._some_flat = False
        self._target, self._bend, self._kinds = fit.local if to_local else fit.reference, 0.0, set[bytes]()
        self._degrees = (
            self._source.known and layer_crs.isGeographic()
            if layer_crs.isValid()
            else self._source.kind is Kind.GEOGRAPHIC,
            self._target.kind is Kind.GEOGRAPHIC,
        )
        if to_local and fit.reference.known and not move.target_crs.isValid():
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
        return QgsWkbTypes.addZ(given) if self.adds_z else given

    def batches(self, source: Any, progress: Progress) -> Iterator[list[QgsFeature]]:
        total, stream = max(source.featureCount(), 1), iter(all_features(source))
        while True:
            with failures() as failed:  # QGIS takes a file that breaks off for one that ends
                batch = list(itertools.islice(stream, BATCH))
            if failed:
                raise not_whole(failed[0])
            if not batch:
                break
            progress(self.count / total)
            self.move(batch)
            yield batch
        progress(1)

    def notes(self) -> list[Note]:
        notes = [*self._notes, *self.placement.notes(), *self._fields.notes(), *self._height_notes()]
        if self._bend > _VISIBLE_GAP:
            text = tr(
                "The correction bends straight lines by up to {bend}, but only their vertices were moved. Where a line "
                "or a corner meets another between its vertices, a gap opens. Set 'Longest segment' (DENSIFY) to "
                "shrink it."
            )
            notes.append(Note("junctions", text.format(bend=length(self._bend)), warning=True))
        if len({_dimension(code) for code in self._kinds if code}) > 1:
            text = tr(
                "The layer mixes points, lines and polygons, and QGIS draws one kind in a layer. Add each kind "
                "as a layer of its own."
            )
            notes.append(Note("mixed", text, warning=True))
        if self.empty:
            notes.append(
                Note(
                    "empty",
                    tr("{count} features have no geometry, and were copied as they are.").format(count=self.empty),
                )
            )
        if self._some_flat:
            notes.append(Note("no_z", tr("Some geometries have no Z, which was taken as zero."), warning=True))
        if self.outside:
            text = tr(
                "{outside} of the {count} features reach outside the area of validity, where the accuracy is unknown. "
                "If that is most of them, check the direction and the layer."
            )
            notes.append(Note("outside", text.format(outside=self.outside, count=self.count), warning=True))
        return notes

    def _height_notes(self) -> list[Note]:
        fit, changed = self._fit, self._some_z and self._with_z
        if fit.vertical and changed and self._zeros:
            text = tr("Z was transformed. Some vertices ({count}) had exactly 0, which may have meant unknown.")
            return [Note("z_transformed", text.format(count=self._zeros), warning=True)]
        if fit.vertical and changed:
            return [Note("z_transformed", tr("Z was transformed to the other height system."))]
        if fit.vertical and (self._some_z or (fit.is_vertical and not self.placement.heights)):
            text = tr("Z was not changed. Heights in attributes change only if they are named (HEIGHT_FIELDS).")
            return [Note("z_kept", text, warning=True)]
        if changed and fit.fits_heights and not self.adds_z:
            text = tr(
                "Z was transformed as a height above the ellipsoid. If it is a height above the sea, set Z values to "
                "'Keep'."
            )
            return [Note("z_transformed", text, warning=True)]
        if self._asked and not fit.fits_heights and not self.adds_z:
            text = tr(
                "This fit was not made to heights, so Z is not brought to another height system. Use 'Fit heights'."
            )
            return [Note("z_kept", text, warning=True)]
        return []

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
        unexpected = self._fit.is_vertical  # it is known for leaving the coordinates alone
        self._notes.append(Note("converted", text.format(layer=system.label, source=self._source.label), unexpected))
        return Transformation.of(system.to_geographic, self._source.to_geographic.inverse())

    def move(self, batch: list[QgsFeature]) -> None:
        self.count += len(batch)
        # Python's wrappers cost more than the arithmetic, so only one geometry at a time has one.
        geometries = map(self._solid_geometry if self.adds_z else QgsFeature.geometry, batch)
        shapes = list(map(QByteArray.data, map(QgsGeometry.asWkb, geometries)))
        vertices = Vertices([densified(shape, self._cell) for shape in shapes] if self._cell else shapes)
        self._kinds.update(shape[1:5] for shape in shapes)
        self.empty += len(batch) - _count(vertices.owners)
        if not len(vertices.points):
            self._fields.apply(batch, vertices.owners, vertices.points)
            return
        self._some_z |= bool((vertices.has_z if self._fit.vertical else vertices.points[:, 2]).any())
        start = self._first.apply(vertices.points)
        if vertical := self._fit.vertical:
            start[:, 2] = vertices.points[:, 2]  # a CRS's unit of height has no say
            check_reach(self._fit, start)
        moved = self._transformation.apply(start)
        inside = self._fit.area.contains(start if self._to_local else moved)
        if vertical and (self.placement.heights or (self._with_z and vertices.has_z.any())):
            moved[:, 2] = self._whole.apply(start)[:, 2]
            inside &= vertical.area.contains(start if self._to_local else moved)
            self._zeros += int(np.sum(vertices.has_z & (start[:, 2] == 0)))
        self._refuse_lost(batch, vertices, moved)
        self.outside += _count(vertices.owners[~inside])
        if self.placement.heights:
            self._fields.apply(batch, vertices.owners, start)
        if self._fit.transformation.tins and not self._cell:
            self._measure_bend(vertices.segments, start, moved)
        if self.placement.drawn:
            places = np.full((len(batch), 3), np.nan)
            places[vertices.owners[::-1]] = vertices.points[::-1]
            self.placement.apply(
                batch, places, Transformation.of(self._first, self._transformation).apply, self._degrees
            )
        geometry = QgsGeometry()
        parse, place = geometry.fromWkb, QgsFeature.setGeometry
        for feature, shape in zip(batch, vertices.moved(moved, self._with_z)):
            if shape:
                parse(shape)
                place(feature, geometry)

    def cells(self, feature: QgsFeature) -> list[Any]:
        """Those of a feature from ``as_features``, for the database."""
        return [None if is_null(cell) else cell for cell in feature.attributes()]

    def _measure_bend(self, segments: Array, start: Array, moved: Array) -> None:
        longest = segments[np.argsort(-horizontal(start[segments + 1] - start[segments]))[:_PROBED]]
        middles, straight = (
            self._transformation.apply((start[longest] + start[longest + 1]) / 2),
            (moved[longest] + moved[longest + 1]) / 2,
        )
        if len(longest):
            self._bend = max(
                self._bend, float(np.nanmax(self._target.distances(middles * [1, 1, 0], straight * [1, 1, 0])))
            )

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


def _dimension(code: bytes) -> int:
    """0, 1 or 2 for points, lines or polygons, from the type in a WKB."""
    kind = (int.from_bytes(code, "little") & 0xFFFF) % 1000
    return 0 if kind in (1, 4) else 1 if kind in (2, 5, 8, 9, 11) else 2


def _metres_in_unit(source: System, layer_crs: QgsCoordinateReferenceSystem) -> float:
    system = system_of(layer_crs) if source.known and layer_crs.isValid() else source
    return system.unit * (DEGREE * EARTH_RADIUS * 1.005 if system.kind is Kind.GEOGRAPHIC else 1)


def _count(owners: Array) -> int:
    return int(np.count_nonzero(np.bincount(owners)))
