"""What a move does to heights: to Z, to attributes that hold heights, and to the cells of a terrain model."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, length, listed, quoted, tr
from ...geodesy.coordinates.steps import Affine
from ...geodesy.coordinates.transformation import Transformation
from ...geodesy.lists.numbers import is_missing
from ...geodesy.results.result import Fit
from ..framework.compat import is_null
from ..inputs.features import as_number
from ..storing.gdal_calls import gdal, is_blank
from .placement import write_cells

_EVEN = 0.005  # m; a feature over which the difference varies by less has one right value
_REACH = 100_000  # m from the benchmarks' middle, and twice their extent more
_CELLS = 200_000  # of a raster at a time


def in_unit(fit: Fit, unit: float | None) -> Transformation:
    """The whole fit, for data whose heights are in ``unit`` on both sides."""
    if unit is None or fit.vertical is None:
        return fit.transformation
    new, old = fit.vertical.height_units
    return Transformation.of(Affine(height_scale=unit / new), fit.transformation, Affine(height_scale=old / unit))


def check_reach(fit: Fit, places: Array) -> None:
    """A fit of heights alone would take a local grid's numbers for places far away."""
    if fit.is_vertical:
        with np.errstate(all="ignore"):
            farthest = float(np.nanmax(horizontal(fit.area.sketch.draw(places) - fit.area.outline.mean(axis=0))))
        if farthest > _REACH + 2 * fit.area.extent:
            text = tr(
                "The layer reaches {distance} km from the benchmarks, and this fit moves heights only. If the layer is "
                "in a local grid, give 'Fit heights' the horizontal fit too. Otherwise clip the layer."
            )
            raise DatumFitError(text.format(distance=round(farthest / 1000)))


class HeightFields:
    """Each gets the mean change over its feature's vertices."""

    def __init__(self, fields: Sequence[str], transformation: Transformation, unit: float) -> None:
        self._fields, self._transformation, self._unit = fields, transformation, unit
        self._spread, self._left = 0.0, 0

    def apply(self, batch: list[QgsFeature], owners: Array, start: Array) -> None:
        counts = np.bincount(owners, minlength=len(batch))
        shifts, factor = np.full(len(batch), np.nan), 1.0
        if len(start):
            each = self._transformation.apply(start * [1, 1, 0])[:, 2]
            factor = float(self._transformation.apply(start[:1] * [1, 1, 0] + [0, 0, 1000])[0, 2] - each[0]) / 1000
            shifts = np.bincount(owners, each, len(batch)) / np.where(counts, counts, np.nan)
            self._spread = max(self._spread, float(np.abs(each - shifts[owners]).max()) * self._unit)
        for field in self._fields:
            cells = [feature[field] for feature in batch]
            if any(isinstance(cell, int) for cell in cells):
                text = tr(
                    "The field {field} holds whole numbers, which cannot take the change. Copy it to a decimal field."
                )
                raise DatumFitError(text.format(field=quoted(field)))
            known = [not is_null(cell) and not is_missing(str(cell).strip()) for cell in cells]
            values = np.where(known, [as_number(cell) for cell in cells], np.nan) * factor + shifts
            self._left += int(np.sum(np.array(known) & ~np.isfinite(values)))
            write_cells(batch, field, values.round(5))

    def notes(self) -> list[Note]:
        notes = [
            Note(
                "height_fields",
                tr("The heights in these fields were changed: {fields}.").format(fields=listed(self._fields)),
            )
        ]
        if self._spread > _EVEN:
            text = tr(
                "Along some features the change of height departs by up to {spread} from its mean, which their fields "
                "got. Split long features to make that less."
            )
            notes.append(Note("uneven_heights", text.format(spread=length(self._spread)), warning=True))
        if self._left:
            text = tr("Some heights ({count}) were left as they are, since they are no numbers or have no geometry.")
            notes.append(Note("heights_left", text.format(count=self._left), warning=True))
        return notes if self._fields else []


def unplaced(wanted: Sequence[str], columns: Sequence[str]) -> list[Note]:
    """For a table with no geometry, where nothing says how much its heights change."""
    found = [name for name in columns if name.lower() in map(str.lower, wanted)]
    text = tr("The table has no geometry, so these heights are still the old ones: {fields}.")
    return [Note("not_kept", text.format(fields=listed(found)), warning=True)] if found else []


def raise_cells(raster: Any, back: Transformation, there: Transformation, progress: Progress) -> None:
    """Change a moved terrain model's heights. ``back`` leads to where each cell came from, and ``there`` on again."""
    band, (west, across, skew, north, turn, down) = raster.GetRasterBand(1), raster.GetGeoTransform()
    width = raster.RasterXSize
    for top in range(0, raster.RasterYSize, step := max(_CELLS // width, 1)):
        progress(top / raster.RasterYSize)
        window = (0, top, width, min(step, raster.RasterYSize - top))
        values = np.frombuffer(band.ReadRaster(*window, buf_type=gdal().GDT_Float64), float).copy()
        known = np.flatnonzero(~is_blank(band, values))
        if len(known):
            rows, columns = known // width + top + 0.5, known % width + 0.5
            places = back.apply(
                np.column_stack([west + across * columns + skew * rows, north + turn * columns + down * rows])
            )
            values[known] = there.apply(np.column_stack([places, values[known]]))[:, 2]
        if not np.isfinite(values[known]).all():
            raise DatumFitError(tr("The raster reaches beyond the fit of heights. Clip it to the area first."))
        band.WriteRaster(*window, values.tobytes(), buf_type=gdal().GDT_Float64)
