"""GDAL reports a failure by a message, by an exception, or both, as other plugins have set it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr


def gdal() -> Any:
    from osgeo import gdal  # slow to import, and most runs do without

    return gdal


@contextmanager
def failures() -> Iterator[list[str]]:
    """Gathers the messages of what fails inside."""
    found: list[str] = []
    gdal().PushErrorHandler(lambda level, _, text: found.append(text) if level >= gdal().CE_Failure else None)
    try:
        yield found
    except RuntimeError as error:
        found.append(str(error))
    finally:
        gdal().PopErrorHandler()


@contextmanager
def writing_to(place: object) -> Iterator[None]:
    with failures() as found:
        yield
    if found:
        raise not_written(place, found[0])


def not_written(place: object, reason: object) -> DatumFitError:
    text = tr("Cannot write {path}: {reason}. Check that there is room on the disk, or choose another place or format.")
    return DatumFitError(text.format(path=place, reason=str(reason).strip().splitlines()[0].rstrip(". ")))


def not_read(place: object) -> DatumFitError:
    return DatumFitError(tr("{path} cannot be read. Repair it, or move it out of the folder.").format(path=place))


def not_whole(reason: str) -> DatumFitError:
    text = tr("The layer cannot be copied whole: {reason}. Its file may be damaged, or the disk full.")
    return DatumFitError(text.format(reason=reason.strip().splitlines()[0].rstrip(". ")))


def opened(path: str | Path, *, raster: bool = False, update: bool = False, options: Sequence[str] = ()) -> Any:
    """The dataset, or None."""
    flags = (gdal().OF_RASTER if raster else gdal().OF_VECTOR) | gdal().OF_UPDATE * update
    with failures():
        return gdal().OpenEx(str(path), flags, open_options=list(options))
    return None


def layers_of(dataset: Any) -> list[Any]:
    return [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]


@contextmanager
def configured(**options: str) -> Iterator[None]:
    """GDAL's settings, for this thread alone."""
    before = {key: gdal().GetThreadLocalConfigOption(key) for key in options}
    for key, value in options.items():
        gdal().SetThreadLocalConfigOption(key, value)
    try:
        yield
    finally:
        for key, value in before.items():
            gdal().SetThreadLocalConfigOption(key, value)


def is_blank(band: Any, values: Array) -> Array:
    """Which of a band's ``values`` stand for none. Single precision may have rounded its no-data value."""
    blank = band.GetNoDataValue()
    return ~np.isfinite(values) | np.isclose(values, np.nan if blank is None else blank, rtol=1e-7, atol=0)
