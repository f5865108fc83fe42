"""Success means that it is on the disk. Writers do not always tell when it is not."""

from __future__ import annotations

from pathlib import Path

from ...geodesy.basics.text import tr
from .gdal_calls import failures, layers_of, not_written, opened
from .geopackages import GeoPackage
from .shapefiles import cut_part

_WRITE_ONLY = (".sql", ".pdf")


def check_count(place: object, found: int, count: int) -> None:
    """Some formats cut a feature of many parts into many features, so there may be more."""
    if found < count:
        text = tr("only {found} of the {count} features could be read back")
        raise not_written(place, text.format(found=max(found, 0), count=count))


def check_file(path: Path, count: int) -> None:
    if path.suffix.lower() == ".gpkg":
        with GeoPackage(path) as package:
            check_count(path, sum(map(package.count, package.layers())) if package.layers() else -1, count)
    elif path.suffix.lower() == ".shp":  # its headers tell, far sooner than its features
        dataset = opened(path) if not cut_part(path) else None
        check_count(path, dataset.GetLayer(0).GetFeatureCount() if dataset else -1, count)
    elif count and path.suffix.lower() not in _WRITE_ONLY:
        dataset, found = opened(path), 0
        with failures() as failed:
            found = sum(1 for layer in layers_of(dataset) for _ in layer) if dataset else 0
        if failed:
            raise not_written(path, failed[0])
        check_count(path, found, count)
