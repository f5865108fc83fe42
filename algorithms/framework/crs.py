"""The one place that makes QGIS's CRS objects, and turns them into DatumFit's systems."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPoint,
)

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates.systems import System
from .compat import wkt2

_KEEP_ANY_CRS = ("", ".gpkg", ".fgb")
_KEEP_NO_CRS = (".csv", ".xlsx", ".ods", ".dxf", ".dgn", ".geojson", ".json", ".geojsonl", ".gml", ".kml", ".gpx")
_PLACEHOLDERS = ("undefined geographic srs", "undefined cartesian srs", "undefined srs")


def crs_called(name: str = "") -> QgsCoordinateReferenceSystem:
    """By an id such as EPSG:3006, or "WKT:" and a definition. Invalid without one."""
    return QgsCoordinateReferenceSystem(name)


def crs_from_wkt(wkt: str) -> QgsCoordinateReferenceSystem:
    """QGIS gives a user CRS in its place, if it has an equal one."""
    return QgsCoordinateReferenceSystem.fromWkt(wkt)


def at_epoch(crs: QgsCoordinateReferenceSystem, epoch: float) -> QgsCoordinateReferenceSystem:
    dated = QgsCoordinateReferenceSystem(crs)
    dated.setCoordinateEpoch(epoch)
    return dated


def stated(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A layer's CRS, but invalid for what a GeoPackage holds in place of none. QGIS takes that for a real CRS."""
    return QgsCoordinateReferenceSystem() if crs.description().lower() in _PLACEHOLDERS else crs


def system_of(crs: QgsCoordinateReferenceSystem, north_first: bool = False) -> System:
    system = System.from_crs(wkt2(crs), north_first=north_first)
    return replace(system, name=crs.description()) if crs.authid().startswith("USER:") else system


def crs_of(system: System) -> QgsCoordinateReferenceSystem:
    """Invalid for a bare grid."""
    if not system.known:
        return QgsCoordinateReferenceSystem()
    listed = QgsCoordinateReferenceSystem.fromOgcWmsCrs(system.code) if system.code else None
    return listed if listed and listed.isValid() else QgsCoordinateReferenceSystem.fromWkt(system.wkt)


def format_warning(suffix: str, crs: QgsCoordinateReferenceSystem) -> list[Note]:
    """A warning if a file with this ending will not remember ``crs``."""
    if suffix in _KEEP_ANY_CRS or not crs.isValid():
        return []
    listed = bool(crs.authid()) and not crs.authid().startswith("USER:")
    if listed or (suffix not in _KEEP_NO_CRS and wkt2(crs).startswith("PROJCRS")):
        return []
    text = tr(
        "A {suffix} file cannot store this CRS and drops it without a word. Save as GeoPackage, or assign the CRS "
        "each time the file is opened."
    )
    return [Note("format_drops_crs", text.format(suffix=suffix), warning=True)]


def forget_transforms() -> None:
    """Empty QGIS's caches, which go by id, after a user CRS or a correction file has changed."""
    QgsCoordinateReferenceSystem.invalidateCache()
    QgsCoordinateTransform.invalidateCache()


def through_qgis(
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    points: Array,
) -> Array:
    transform = QgsCoordinateTransform(source, target, context)
    transform.disableFallbackOperationHandler(True)
    result = np.full(points.shape, np.inf)
    for index, row in enumerate(points.tolist() if transform.isValid() else ()):
        point = QgsPoint(*row)
        try:
            point.transform(transform, transformZ=True)
        except QgsCsException:
            break
        result[index] = point.x(), point.y(), point.z()
    return result


def geographic_crs() -> QgsCoordinateReferenceSystem:
    """What baselines are taken to be in. Any modern frame is close enough for their directions."""
    return QgsCoordinateReferenceSystem("EPSG:4326")


def from_geographic(
    crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext, geographic: Array
) -> Array:
    """By the project's own datum shift. Heights pass unchanged, as in Jivall (1991, §3.1)."""
    moved = through_qgis(geographic_crs(), crs, context, geographic * [1, 1, 0])
    return np.column_stack([moved[:, :2], geographic[:, 2]])


def to_geographic(crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext, points: Array) -> Array:
    """The true inverse of ``from_geographic``, so that control comes back as it was given (§7.3)."""

    def nearly(plane: Array) -> Array:
        return through_qgis(crs, geographic_crs(), context, plane * [1, 1, 0])

    with np.errstate(invalid="ignore"):
        first = nearly(points)
        return np.column_stack([(2 * first - nearly(from_geographic(crs, context, first)))[:, :2], points[:, 2]])
