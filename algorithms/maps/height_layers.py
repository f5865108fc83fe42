"""The layers that show a fit of heights: residuals as marks up and down, and contours of the difference."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsProperty, QgsSingleSymbolRenderer, QgsVectorLayer

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.text import length, tr
from ...geodesy.pairing.points import Status
from ...geodesy.results.arrows import Arrows, round_number
from ...geodesy.results.result import Fit
from ..framework.crs import crs_of
from ..framework.tables import Columns, MapTable
from ..storing.gdal_calls import gdal
from . import palette, styles
from .result_layers import Part, arrow_ends, arrow_table, residual_table
from .symbols import apply_rules, arrow, label, marker, rule, stroke, values

_CELLS = 150  # along the area, for the contours
_LEVELS = 8  # at least


def residuals_of(parts: Sequence[Part]) -> MapTable:
    """For a fit of any kind."""
    return _residual_table(parts[0].fit) if parts[0].fit.is_vertical else residual_table(parts)


def arrows_of(parts: Sequence[Part]) -> MapTable:
    return _arrow_table(parts[0].fit, parts[0].arrows) if parts[0].fit.is_vertical else arrow_table(parts)


def _residual_table(fit: Fit) -> MapTable:
    units, (local, reference) = fit.height_units, (fit.points.local[:, 2], fit.points.reference[:, 2])
    columns: Columns = {
        **_columns(fit, fit.residuals),
        "reason": (str, ["" if status == Status.USED else Status(status).label() for status in fit.points.status]),
        "difference": (float, reference * units[0] - local * units[1]),
        "loo_up": (float, fit.tests.left_out[:, 2]),
        "w_up": (float, fit.tests.standardised[:, 2]),
        "r_up": (float, fit.tests.redundancy[:, 2]),
    }
    return MapTable.of_points(fit.points.reference, crs_of(fit.reference), columns, _marks)


def _arrow_table(fit: Fit, arrows: Arrows) -> MapTable:
    factor = np.full(len(fit.points), float(arrows.exaggeration))
    columns = {**_columns(fit, fit.errors_to_show), "factor": (float, factor), "shortened": (bool, arrows.shortened)}
    return MapTable.of_lines(arrow_ends(fit, arrows, fit.points.reference), crs_of(fit.reference), columns, _arrows)


def contour_table(fit: Fit) -> MapTable:
    found = contours(fit)
    columns: Columns = {"difference": (float, [level for level, _ in found])}
    return MapTable.of_lines((fit.area.sketch.place(path) for _, path in found), crs_of(fit.reference), columns, _lines)


def contours(fit: Fit) -> list[tuple[float, Array]]:
    """Of reference minus local height: each level in metres, and its line in the area's sketch."""
    from osgeo import ogr

    low, side = fit.area.outline.min(axis=0), fit.area.extent / _CELLS
    width, height = np.ceil(np.ptp(fit.area.outline, axis=0) / side).astype(int).tolist()
    cells = np.stack(np.meshgrid(np.arange(width), np.arange(height)), axis=-1).reshape(-1, 2)
    places = fit.area.sketch.place(low + (cells + 0.5) * side)
    differences = np.where(fit.area.contains(places), -fit.height_differences(places), np.nan)
    span = float(np.ptp(differences[np.isfinite(differences)])) if np.isfinite(differences).any() else 0.0
    if span < 0.001:
        return []
    raster = gdal().GetDriverByName("MEM").Create("", width, height, 1, gdal().GDT_Float64)
    raster.SetGeoTransform((low[0], side, 0, low[1], 0, side))
    raster.GetRasterBand(1).WriteRaster(0, 0, width, height, np.nan_to_num(differences, nan=-1e9).tobytes())
    raster.GetRasterBand(1).SetNoDataValue(-1e9)  # GDAL 3.10 takes the range of the levels from the band
    store = ogr.GetDriverByName("Memory").CreateDataSource("")
    layer = store.CreateLayer("contours")
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    gdal().ContourGenerate(raster.GetRasterBand(1), round_number(span / _LEVELS), 0, [], 1, -1e9, layer, -1, 0)
    return [(round(one.GetField(0), 6), np.array(one.GetGeometryRef().GetPoints())[:, :2]) for one in layer]


def _columns(fit: Fit, vectors: Array) -> Columns:
    return {
        "id": (str, fit.points.ids),
        "d_up": (float, vectors[:, 2]),
        "used": (bool, fit.points.used),
        "status": (str, [Status(status).name.lower() for status in fit.points.status.tolist()]),
    }


def _marks(layer: QgsVectorLayer) -> None:
    size = 'coalesce("loo_up", "d_up")'
    sizes = [abs(one) for one in values(layer, "loo_up", styles.USED) or values(layer, "d_up", styles.USED)]
    largest, rules = max([0.001, *sizes]), []
    for colour, angle, condition, text in (
        (palette.UP, "0", ">= 0", tr("up")),
        (palette.DOWN, "180", "< 0", tr("down")),
    ):
        symbol = marker("equilateral_triangle", colour, 4, angle=angle)
        symbol.setDataDefinedSize(QgsProperty.fromExpression(f"2.5 + 6 * min(abs({size}) / {largest!r}, 1)"))
        rules.append(rule(symbol, f"{size} {condition}", text))
    title = tr("Height error when left out, up to {size}").format(size=length(largest))
    apply_rules(layer, [rule(None, styles.USED, title, rules), *styles.status_marks(layer)])
    styles.label_points(layer, size)


def _arrows(layer: QgsVectorLayer) -> None:
    ways = ((palette.UP, ">= 0", tr("up")), (palette.DOWN, "< 0", tr("down")))
    rules = [rule(arrow(colour, 0.5), f'{styles.USED} AND "d_up" {sign}', text) for colour, sign, text in ways]
    apply_rules(layer, [rule(None, "", styles.exaggeration_title(layer), [*rules, *styles.status_arrows(layer)])])


def _lines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(stroke(palette.SIZES[1], 0.25)))
    label(layer, "format_number(\"difference\", 3) || ' m'", along=True)
