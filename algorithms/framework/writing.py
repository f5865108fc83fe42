"""Handing features to QGIS's writers."""

from __future__ import annotations

from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsLayerMetadata,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from .crs import format_warning

_ROUNDING = (".tab", ".gxt", ".txt")
_WHOLE = (".gpkg", ".fgb")
_TABLES = (".csv", ".xlsx", ".ods")


@dataclass(frozen=True)
class Content:
    fields: QgsFields
    kind: Any  # of geometry
    crs: QgsCoordinateReferenceSystem
    batches: Iterable[list[QgsFeature]]
    metadata: QgsLayerMetadata | None = None

    def gathered(self) -> Content:
        """In memory, and all multipart if one feature is, since a database takes one kind only."""
        batches = list(self.batches)
        features = [feature for batch in batches for feature in batch if feature.hasGeometry()]
        if not any(feature.geometry().isMultipart() for feature in features):
            return replace(self, batches=batches)
        for feature in features:
            geometry = feature.geometry()
            geometry.convertToMultiType()
            feature.setGeometry(geometry)
        return replace(self, kind=QgsWkbTypes.multiType(self.kind), batches=batches)

    def suited(self, suffix: str) -> tuple[Content, list[Note]]:
        """As a file with this ending can take it, and a warning for each thing that is lost there."""
        notes, curved = losses(suffix, self.crs), QgsWkbTypes.isCurvedType(self.kind)
        if suffix not in (*_WHOLE, *_TABLES) and (curved or (QgsWkbTypes.hasM(self.kind) and suffix != ".shp")):
            text = tr(
                "A {suffix} file gets arcs as short lines, and may lose M values. Save as GeoPackage to keep them."
            )
            notes.append(Note("format_loses_shapes", text.format(suffix=suffix), warning=True))
            if curved:
                return replace(
                    self, kind=QgsWkbTypes.linearType(self.kind), batches=map(_straightened, self.batches)
                ), notes
        return self, notes


def _straightened(batch: list[QgsFeature]) -> list[QgsFeature]:
    for feature in batch:
        geometry = feature.geometry()
        geometry.convertToStraightSegment()
        feature.setGeometry(geometry)
    return batch


def layer_file(destination: str) -> Path:
    """The file that QGIS writes for ``destination``. It adds an ending to one that is not the format's own."""
    if "|" in destination:  # QGIS would take it for part of the file's name
        text = tr(
            "The output {path} names a layer inside a file. Give a file name alone, or choose 'Save to GeoPackage' "
            "to add a table to an existing GeoPackage."
        )
        raise DatumFitError(text.format(path=destination))
    driver, about = QgsVectorFileWriter.driverForExtension(Path(destination).suffix[1:]), QgsVectorFileWriter.MetaData()
    if not driver:
        return Path(f"{destination}.gpkg")
    endings = about.ext.split() if QgsVectorFileWriter.driverMetadata(driver, about) else []
    own = not endings or destination.lower().endswith(tuple(f".{ending}" for ending in endings))
    return Path(destination if own else f"{destination}.{endings[0]}")


def losses(suffix: str, crs: QgsCoordinateReferenceSystem) -> list[Note]:
    """A warning for each thing that a layer in ``crs`` loses in a file with this ending."""
    return [*format_warning(suffix, crs), *_coordinate_warning(suffix)]


def _coordinate_warning(suffix: str) -> list[Note]:
    """A warning if QGIS does not write the coordinates whole to a file with this ending."""
    if suffix in _ROUNDING:
        text = tr("A {suffix} file rounds coordinates, typically to a centimetre. Save as GeoPackage to keep them.")
    elif suffix in _TABLES:
        text = tr("A {suffix} file gets the attributes alone, with no geometry. Save as GeoPackage to keep it.")
    else:
        return []
    return [Note("format_loses_coordinates", text.format(suffix=suffix), warning=True)]


def overlaps(new_file: Path) -> bool:
    """Whether a second thread may write it. Layers, connections and PROJ objects belong to the one that made them."""
    return new_file.suffix.lower() in (".gpkg", ".shp")


def add_all(sink: QgsFeatureSink, batches: Iterable[list[QgsFeature]], overlap: bool) -> int | None:
    """The number of features, or None if ``sink`` refused one. It is no longer in use when this returns or raises.

    QGIS lets go of Python's lock while it writes, so with ``overlap`` a batch is written while the next is made.
    """
    fast, count = QgsFeatureSink.Flag.FastInsert, 0
    with ThreadPoolExecutor(1) as writer:
        pending: Future[bool] | None = None
        for batch in batches:
            count += len(batch)
            if (pending and not pending.result()) or not (overlap or sink.addFeatures(batch, fast)):
                return None
            pending = writer.submit(sink.addFeatures, batch, fast) if overlap else None
        return count if not pending or pending.result() else None
