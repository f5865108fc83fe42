"""Moving a raster with a fit, through GDAL. Its cells keep their values."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates import pipelines
from ...geodesy.exports.commands import in_authority_order
from ..framework.compat import wkt2
from ..framework.crs import crs_from_wkt, crs_of, stated
from ..registry.registering import local_crs
from ..storing.gdal_calls import configured, failures, gdal, not_read, opened, writing_to
from .arrival import ArrivedError, check_not_arrived, record
from .heights import check_reach, raise_cells
from .layers import Move

_HISTORY = "DATUMFIT_HISTORY"
_CREATION = ["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"]
_IN_PIXELS = (0, 1, 0, 0, 0, -1)  # as QGIS and its Georeferencer lay out an image that has no place


class UnplacedError(DatumFitError):
    """The raster is not one that this move can take."""


def move_terrain(
    address: str, move: Move, target: Path, progress: Progress, resampling: str, crs: QgsCoordinateReferenceSystem
) -> list[Note]:
    """As ``warp``, for a raster whose cells are heights. They change too."""
    source, notes = _placed(address, move, crs)
    if not move.fit.vertical or source.RasterCount != 1 or source.GetRasterBand(1).GetColorTable():
        raise DatumFitError(
            tr("To change heights, give a fit that has them, and a raster with one band and no palette.")
        )
    kind = gdal().GDT_Float64 if source.GetRasterBand(1).DataType == gdal().GDT_Float64 else gdal().GDT_Float32
    with tempfile.TemporaryDirectory(dir=target.parent.parent) as folder:
        moved, plain = Path(folder, "moved.tif"), str(Path(folder, "plain.tif"))
        with writing_to(target):
            gdal().Translate(plain, source, outputType=kind, unscale=True, creationOptions=["BIGTIFF=IF_SAFER"])
        if not move.fit.is_vertical:
            notes += warp(plain, move, lambda: moved, progress.part(0, 0.4), resampling, crs)
            with writing_to(target):
                gdal().Translate(plain, str(moved), creationOptions=["BIGTIFF=IF_SAFER"])
        with writing_to(target):
            raster = opened(plain, raster=True, update=True)
            raise_cells(raster, move.horizontal.inverse(), move.transformation, progress.part(0.4, 0.95))
            raster.SetMetadataItem(_HISTORY, "\n".join([*_history(source), record(move)]))
            gdal().Translate(str(target), raster, format="GTiff", creationOptions=_CREATION)
            raster = None  # closes it, before its folder goes
    _read_back(target)
    return [*dict.fromkeys(notes), Note("z_transformed", tr("The cells were transformed to the other height system."))]


def warp(
    address: str,
    move: Move,
    claim: Callable[[], Path],
    progress: Progress,
    resampling: str = "near",
    crs: QgsCoordinateReferenceSystem | None = None,
) -> list[Note]:
    """Write a GeoTIFF where ``claim`` says. ``resampling`` is one of GDAL's names, and ``crs`` overrules the file's."""
    if move.fit.is_vertical:
        raise UnplacedError(
            tr("This fit moves heights only. For a terrain model, use 'Transform raster' with 'The cells are heights'.")
        )
    move = replace(move, heights=False)
    fit, (source, notes) = move.fit.horizontal, _placed(address, move, crs)
    if source.GetRasterBand(1).GetColorTable() and resampling != "near":
        text = tr("The raster has a palette, whose numbers cannot be mixed, so the nearest neighbour was taken.")
        resampling, notes = "near", [*notes, Note("palette", text)]
    systems, target = [wkt2(crs_of(fit.reference)), wkt2(local_crs(fit))][:: 1 if move.to_local else -1], claim()
    with pipelines.temporary_folder() as folder, configured(GDAL_ERROR_ON_LIBJPEG_WARNING="TRUE"), failures() as failed:
        tinshift = Path(folder, "tinshift.json")
        for tin in fit.transformation.tins:
            tinshift.write_bytes(tin.file_content)
        steps = pipelines.split(in_authority_order(fit, tinshift))
        done = gdal().Warp(
            str(target),
            source,
            options=["-novshift" if int(gdal().VersionInfo()) >= 3040000 else "-novshiftgrid"],
            format="GTiff",
            srcSRS=systems[0],
            dstSRS=systems[1],
            coordinateOperation=pipelines.joined(steps if move.to_local else pipelines.inverted(steps)),
            resampleAlg=resampling,
            errorThreshold=0.01,  # of a cell
            creationOptions=_CREATION,
            callback=lambda share, *_: int(not progress.cancelled(share)),
            **_corners(source),
            **_cell_size(source, move),
        )
        if done is not None:
            done.SetMetadataItem(_HISTORY, "\n".join([*_history(source), record(move)]))
            for band in range(1, source.RasterCount + 1):
                if categories := source.GetRasterBand(band).GetCategoryNames():
                    done.GetRasterBand(band).SetCategoryNames(categories)
            failed.clear()  # points beyond the correction's reach, which become empty cells
        whole, done = done is not None, None  # dropping it closes the file
    progress(1)
    if failed or not whole:
        raise DatumFitError(tr("GDAL could not move the raster: {reason}").format(reason=(*failed, "?")[0]))
    _read_back(target)
    return notes


def _read_back(target: Path) -> None:
    with writing_to(target):
        written = opened(target, raster=True) or gdal().Open(str(target))
        for band in range(written.RasterCount if written else 0):
            written.GetRasterBand(band + 1).Checksum()  # reads every cell


def _placed(address: str, move: Move, crs: QgsCoordinateReferenceSystem | None) -> tuple[Any, list[Note]]:
    """The raster where it lies before the move."""
    fit, source = move.fit.horizontal, opened(address, raster=True)
    if source is None or not source.RasterCount:
        raise UnplacedError(str(not_read(address)))
    if not fit.reference.known:
        raise UnplacedError(tr("A raster needs a file that GDAL reads, and a transformation with a reference CRS."))
    crs = stated(crs_from_wkt(source.GetProjection()) if crs is None else crs)
    placing = source.GetGeoTransform(can_return_null=True)
    places = _lattice(source, placing or _IN_PIXELS)
    try:
        notes = check_not_arrived(
            move, crs, _history(source), [QgsGeometry.fromPointXY(QgsPointXY(*row)) for row in places.tolist()]
        )
    except ArrivedError as error:
        raise UnplacedError(str(error)) from None
    start = fit.reference if move.to_local else fit.local
    if start.known and crs.isValid() and crs != crs_of(start):
        text = tr(
            "The raster is in {layer}, but in this direction the transformation starts from {source}. Check both."
        )
        raise UnplacedError(text.format(layer=crs.description(), source=start.label))
    if placing is None:
        common = fit.points.local[fit.points.used, :2]
        if start.known or not ((common >= places.min(axis=0)) & (common <= places.max(axis=0))).all():
            raise UnplacedError(
                tr(
                    "The raster is not georeferenced, and the fit's local points do not lie on it. Pick points on it "
                    "with the Georeferencer, import them, and fit to those."
                )
            )
        source = gdal().Translate(
            "", address, format="VRT", outputBounds=[0, 0, source.RasterXSize, -source.RasterYSize]
        )
        notes.append(
            Note("scan", tr("The raster is not georeferenced, so its columns and rows were taken as the local grid."))
        )
    if len(source.GetSubDatasets()) > 1:
        notes.append(Note("not_kept", tr("The file has several pages, and only the first was moved."), warning=True))
    solid = np.column_stack([places, np.zeros(len(places))])
    check_reach(fit, solid)
    if not fit.area.contains(solid if move.to_local else fit.to_reference(solid)).all():
        text = tr("The raster reaches outside the area of validity, where the accuracy is unknown.")
        notes.append(Note("outside", text, warning=True))
    return source, notes


def _history(source: Any) -> list[str]:
    return str(source.GetMetadataItem(_HISTORY) or "").splitlines()


def _lattice(source: Any, placing: Any) -> Array:
    columns, rows = (np.linspace(0, size, 9).tolist() for size in (source.RasterXSize, source.RasterYSize))
    return np.array([gdal().ApplyGeoTransform(placing, column, row) for column in columns for row in rows])


def heights_kept(move: Move) -> list[Note]:
    text = tr(
        "The raster's cells were not changed. If they are heights, move it with 'Transform raster' and tick 'The cells "
        "are heights'."
    )
    return [Note("z_kept", text, warning=True)] if move.fit.vertical else []


def _cell_size(source: Any, move: Move) -> dict[str, float]:
    """GDAL would average the sides of oblong cells, and so drop rows."""
    placing, middle = source.GetGeoTransform(), np.array([source.RasterXSize, source.RasterYSize]) / 2
    corners = [gdal().ApplyGeoTransform(placing, *(middle + step)) for step in ((0, 0), (1, 0), (0, 1))]
    moved = move.horizontal.apply(corners)
    sides = horizontal(moved[1:] - moved[0])
    return {"xRes": sides.min(), "yRes": sides.min()} if sides.max() > 1.1 * sides.min() else {}


def _unused(band: Any) -> list[int]:
    """The bytes that no cell holds. GDAL's histogram would leave a file beside the input."""
    used = np.zeros(256, dtype=bool)
    for row in range(0, band.YSize, 256):
        used[np.frombuffer(band.ReadRaster(0, row, band.XSize, min(256, band.YSize - row)) or b"", np.uint8)] = True
    return list(np.flatnonzero(~used).tolist())


def _corners(source: Any) -> dict[str, Any]:
    """How the corners that a rotation leaves are made clear: by an alpha band in a picture, or a value that is free."""
    band, kinds = source.GetRasterBand(1), gdal()
    if band.GetNoDataValue() is not None:
        return {}
    if band.GetColorTable():  # beside a palette, QGIS would draw an alpha band as green
        free = _unused(band) if band.DataType == kinds.GDT_Byte else []
        return {"dstNodata": free[-1]} if free else {"dstNodata": 65535, "outputType": kinds.GDT_UInt16}
    if band.DataType == kinds.GDT_Byte or source.RasterCount >= 3:
        return {"dstAlpha": True}
    if "Float" in kinds.GetDataTypeName(band.DataType):
        return {"dstNodata": "nan"}
    limits = np.iinfo(np.dtype(kinds.GetDataTypeName(band.DataType).lower()))
    ranges = [source.GetRasterBand(index + 1).ComputeRasterMinMax(False) for index in range(source.RasterCount)]
    free = [end for end in (int(limits.min), int(limits.max)) if end and not np.min(ranges) <= end <= np.max(ranges)]
    return {"dstNodata": free[0]} if free else {"dstNodata": "nan", "outputType": kinds.GDT_Float64}
