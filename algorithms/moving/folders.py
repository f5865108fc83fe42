"""Moving every vector layer of a GeoPackage or a folder into one new GeoPackage."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsMapLayerType,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, quoted, tr
from ...geodesy.results.result import Fit
from ..framework.crs import crs_of
from ..framework.writing import add_all, overlaps
from .layers import Move, Mover

_VECTORS = (".gpkg", ".shp", ".tab", ".mif", ".geojson", ".gml", ".sqlite", ".fgb", ".dxf", ".dgn", ".gdb")
_OTHERS = (".tif", ".tiff", ".jpg", ".jpeg", ".png", ".jp2", ".ecw", ".asc", ".csv", ".xlsx", ".dwg", ".kml", ".zip")


class Outcome(NamedTuple):
    source: str
    table: str = ""  # empty where the layer was left out
    features: int = 0
    outside: int = 0
    notes: tuple[Note, ...] = ()


def data_files(root: Path) -> list[Path]:
    found = sorted(root.rglob("*")) if root.is_dir() else [root]
    return [path for path in found if path.suffix.lower() in _VECTORS + _OTHERS or path == root]


def move_all(root: Path, files: list[Path], move: Move, target: Path, progress: Progress) -> list[Outcome]:
    layers = [one for path in files for one in _layers(path, path.relative_to(root if root.is_dir() else root.parent))]
    outcomes: list[Outcome] = []
    for index, (label, name, address) in enumerate(layers):
        taken = {outcome.table.casefold() for outcome in outcomes}
        names = (name, *(f"{name}_{number}" for number in range(2, len(layers) + 2)))
        table = next(text for text in names if text.casefold() not in taken)
        share = progress.part(index / len(layers), (index + 1) / len(layers))
        try:
            outcomes.append(_move(move, label, address, target, table, share))
        except DatumFitError as error:
            raise DatumFitError(f"{quoted(label)}: {error}") from None
    if not any(outcome.table for outcome in outcomes):
        text = tr("No vector layer to move was found in {path}. Check the path and the direction.")
        raise DatumFitError(text.format(path=root))
    return outcomes


def _layers(path: Path, shown: Path) -> Iterator[tuple[str, str, str]]:
    """The label, name and address of each layer of a file. What cannot be moved has no address."""
    if path.suffix.lower() in _OTHERS:
        yield str(shown), "", ""
        return
    found = QgsProviderRegistry.instance().querySublayers(str(path))
    if not found:
        raise DatumFitError(tr("{path} cannot be read. Repair it, or move it out of the folder.").format(path=path))
    for layer in found:
        is_vector = layer.type() == QgsMapLayerType.VectorLayer
        if layer.providerKey() == ("ogr" if is_vector else "gdal"):
            yield f"{shown}: {layer.name()}" if len(found) > 1 else str(shown), layer.name(), layer.uri() * is_vector


def _move(move: Move, label: str, address: str, target: Path, table: str, progress: Progress) -> Outcome:
    if not address:
        text = tr("Left out. Use 'Transform raster' or 'Transform layer' for it.")
        return Outcome(label, notes=(Note("skipped", text, True),))
    layer = QgsVectorLayer(address, table, "ogr")
    if not layer.isValid():
        raise DatumFitError(tr("{path} cannot be read. Repair it, or move it out of the folder.").format(path=address))
    if layer.isSpatial() and _has_arrived(move.fit, layer, move.to_local):
        text = tr("Left out, since it already lies in the other system.")
        return Outcome(label, notes=(Note("skipped", text, True),))
    mover = Mover(move, layer.crs())
    options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
    options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
    options.actionOnExistingFile = actions.CreateOrOverwriteLayer if target.exists() else actions.CreateOrOverwriteFile
    if layer.fields().lookupField("fid") not in (-1, *layer.primaryKeyAttributes()):
        options.layerOptions = [
            "FID=datumfit_fid"
        ]  # the layer's own 'fid' is an ordinary field, and need not be unique
    kind = mover.geometry_type(layer.wkbType()) if layer.isSpatial() else layer.wkbType()
    writer = QgsVectorFileWriter.create(
        str(target), layer.fields(), kind, mover.target_crs, QgsCoordinateTransformContext(), options
    )
    try:
        if writer.hasError() or not add_all(writer, mover.batches(layer, progress), overlaps(target)):
            text = tr("Cannot write {path}: {reason}. Choose another place.")
            raise DatumFitError(text.format(path=target, reason=writer.errorMessage()))
    finally:
        sip.delete(writer)
    return Outcome(label, table, mover.count, mover.outside, tuple(mover.notes()) if layer.isSpatial() else ())


def _has_arrived(fit: Fit, layer: QgsVectorLayer, to_local: bool) -> bool:
    """Whether the layer's centre is in the area when read in the target's coordinates, and only then.

    Where the two systems' numbers are too alike to tell by, the layer's CRS must say so.
    """
    centre = np.array([[layer.extent().center().x(), layer.extent().center().y(), 0]])
    as_reference, as_local = (
        bool(replace(fit.area, apart=()).contains(point)[0]) for point in (centre, fit.to_reference(centre))
    )
    if as_reference != as_local:
        return as_local == to_local
    target = fit.local if to_local else fit.reference
    return fit.local.known and fit.local != fit.reference and layer.crs() == crs_of(target)
