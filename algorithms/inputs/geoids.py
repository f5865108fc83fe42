"""The part of a geoid grid that a fit needs, through GDAL."""

from __future__ import annotations

import math

import numpy as np

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.coordinates.ellipsoid import wrapped
from ...geodesy.coordinates.vertical import HeightGrid
from ..framework.crs import crs_from_wkt
from ..storing.gdal_calls import failures, gdal, is_blank, not_read, opened

_MARGIN, _LEAST_MARGIN = 0.3, 0.1  # of the benchmarks' extent, and degrees; data may reach beyond the area
_MOST_NODES = 4_000_000


def read_geoid(address: str, places: Array) -> HeightGrid:
    """Round ``places`` (n, 2 or 3) in degrees."""
    source = opened(address, raster=True)
    if source is None or not source.RasterCount:
        raise not_read(address)
    west, across, skew, north, turn, down = source.GetGeoTransform()
    crs = crs_from_wkt(source.GetProjection())
    if skew or turn or not 0 < across <= 5 or abs(north) > 95 or (crs.isValid() and not crs.isGeographic()):
        raise DatumFitError(
            tr("The geoid grid must be in longitude and latitude. Use its maker's GTX or GeoTIFF file.")
        )
    middle = west + across * source.RasterXSize / 2
    longitudes = wrapped(places[:, 0], float(wrapped(places[0, 0], middle)))
    columns = _window((longitudes - west) / across, across)
    rows = _window((places[:, 1] - north) / down, abs(down))
    rows = rows[(rows >= 0) & (rows < source.RasterYSize)]
    whole = round(360 / across)
    if source.RasterXSize < whole:
        columns = columns[(columns >= 0) & (columns < source.RasterXSize)]
    if min(len(rows), len(columns)) < 2 or len(rows) * len(columns) > _MOST_NODES:
        raise DatumFitError(tr("The geoid grid lies elsewhere, or is too fine for so large an area. Use another."))
    band = source.GetRasterBand(1)
    with failures() as failed:
        content = band.ReadRaster(0, int(rows[0]), source.RasterXSize, len(rows), buf_type=gdal().GDT_Float32)
    if failed or not content:
        raise not_read(address)
    values = np.frombuffer(content, np.float32).reshape(len(rows), -1)[:, columns % whole].astype(float)
    values[is_blank(band, values)] = np.nan
    values = (values * (band.GetScale() or 1) + (band.GetOffset() or 0)).round(5)
    corner = float(wrapped(west + across * (columns[0] + 0.5))), float((north + down * (rows + 0.5)).min())
    return HeightGrid(corner, (across, abs(down)), values[::-1] if down < 0 else values)


def _window(cells: Array, size: float) -> Array:
    margin = max(_MARGIN * float(np.ptp(cells)), _LEAST_MARGIN / size) + 2
    return np.arange(math.floor(cells.min() - margin), math.ceil(cells.max() + margin))
