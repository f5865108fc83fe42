"""Moving the tables of a GeoPackage where they are, so that all else in it stays as it is."""

from __future__ import annotations

import itertools
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFields,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, tr
from ..framework.crs import crs_called, crs_from_wkt
from ..storing.gdal_calls import not_written
from ..storing.geopackages import GeoPackage, blob_of, bounds, name, names, wkb_of
from ..storing.merging import adopted
from .arrival import SAMPLE, ArrivedError, check_not_arrived, recorded
from .heights import unplaced
from .layers import BATCH, Move, Mover, as_features, geometry_of


class Outcome(NamedTuple):
    source: str
    table: str = ""  # empty where the layer was left out
    features: int = 0
    outside: int = 0
    notes: tuple[Note, ...] = ()
    fields: tuple[str, ...] = ()  # those that were moved too
    is_raster: bool = False


def left_out(source: str, reason: str) -> Outcome:
    return Outcome(source, notes=(Note("skipped", tr("Left out. {reason}").format(reason=reason), warning=True),))


def write_template(path: Path, crs: QgsCoordinateReferenceSystem) -> None:
    """An empty layer, from which ``crs`` is copied as QGIS writes it."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", "template"
    writer = QgsVectorFileWriter.create(
        str(path), QgsFields(), QgsWkbTypes.Type.Point, crs, QgsCoordinateTransformContext(), options
    )
    problem = writer.errorMessage() if writer.hasError() else ""
    sip.delete(writer)
    if problem:
        raise not_written(path, problem)


def move_table(package: GeoPackage, table: str, move: Move, template: GeoPackage, progress: Progress) -> Outcome:
    """A table that has been moved before is dropped."""
    column, system = package.geometry(table)
    if not column:
        return Outcome(
            table, table, package.count(table), notes=tuple(unplaced(move.height_fields, package.columns(table)))
        )
    metadata, crs = package.metadata(table), _crs(package, system)
    sample = package.rows(f"SELECT {name(column)} FROM {name(table)} LIMIT {SAMPLE}")  # nosec B608
    try:
        notes = check_not_arrived(move, crs, metadata.history(), (geometry_of(wkb_of(blob)) for (blob,) in sample))
    except ArrivedError as error:
        package.drop(table)
        return left_out(table, str(error))
    mover = Mover(move, crs, move.placement(package.columns(table), package.styles(table)))
    system = adopted(package, template, template.geometry("template")[1])
    # The triggers call functions that only GDAL has, and a user's own would take the move for an edit.
    triggers = [(one, text) for one, owner, text in package.objects("trigger") if owner.lower() == table.lower()]
    for trigger, _ in triggers:
        package.rows(f"DROP TRIGGER {name(trigger)}")
    extent = _move_rows(package, table, mover, system, progress)
    for _, definition in triggers:
        package.rows(definition)
    set_system(package, table, system, extent)
    if mover.adds_z:
        package.update("gpkg_geometry_columns", {"table_name": table}, z=1)
    package.set_metadata(table, recorded(metadata, move))
    return Outcome(table, table, mover.count, mover.outside, (*notes, *mover.notes()), tuple(mover.placement.fields))


def set_system(package: GeoPackage, table: str, system: int, extent: list[float] | None = None) -> None:
    box = dict(itertools.zip_longest(("min_x", "max_x", "min_y", "max_y"), extent or ()))
    package.update("gpkg_contents", {"table_name": table}, srs_id=system, **box)
    package.update("gpkg_geometry_columns", {"table_name": table}, srs_id=system)


def _move_rows(package: GeoPackage, table: str, mover: Mover, system: int, progress: Progress) -> list[float] | None:
    """Gives the new extent."""
    column, fields = package.geometry(table)[0], mover.placement.fields
    tree, total, last, extents = f"rtree_{table}_{column}", max(package.count(table), 1), -np.inf, []
    reading = f"SELECT _rowid_, {names([column, *fields])} FROM {name(table)} WHERE _rowid_ > ? ORDER BY 1"  # nosec B608
    setting = ", ".join(f"{name(one)} = ?" for one in (column, *fields))
    package.delete(tree)
    while rows := package.rows(f"{reading} LIMIT {BATCH}", last):
        progress(mover.count / total)
        batch, last = as_features([(key, wkb_of(blob), *cells) for key, blob, *cells in rows], fields), rows[-1][0]
        mover.move(batch)
        shapes = [feature.geometry() for feature in batch]
        package.sql.executemany(
            f"UPDATE {name(table)} SET {setting} WHERE _rowid_ = ?",  # nosec B608
            (
                (blob_of(shape, system) if row[1] else None, *mover.cells(feature), row[0])
                for row, feature, shape in zip(rows, batch, shapes)
            ),
        )
        boxes = [(row[0], *bounds(shape)) for row, shape in zip(rows, shapes) if not shape.isEmpty()]
        if tree.lower() in package.known:
            package.insert(tree, ("id", "minx", "maxx", "miny", "maxy"), boxes)
        extents += [np.min(boxes, axis=0), np.max(boxes, axis=0)] if boxes else []
    if not extents:
        return None
    low, high = np.min(extents, axis=0).tolist(), np.max(extents, axis=0).tolist()
    return [low[1], high[2], low[3], high[4]]


def _crs(package: GeoPackage, number: int) -> QgsCoordinateReferenceSystem:
    row = package.system(number)
    if not row:
        return crs_called()
    if row["organization"].upper() == "EPSG":
        return crs_called(f"EPSG:{row['organization_coordsys_id']}")
    return crs_from_wkt(row.get("definition_12_063", "").replace("undefined", "") or row["definition"])
