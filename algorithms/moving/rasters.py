"""Moving a raster with a fit, through GDAL."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates import pipelines
from ...geodesy.exports.commands import in_authority_order
from ...geodesy.results.result import Fit
from ..framework.compat import wkt2
from ..framework.crs import crs_of, stated
from ..registry.registering import local_crs


def warp(layer: Any, fit: Fit, to_local: bool, target: Path, resampling: str, progress: Progress) -> list[Note]:
    """Write the raster ``layer`` to the GeoTIFF ``target``. ``resampling`` is one of GDAL's names."""
    from osgeo import gdal  # slow to import, and seldom needed

    systems = [wkt2(crs_of(fit.reference)), wkt2(local_crs(fit))][:: 1 if to_local else -1]
    start = fit.reference if to_local else fit.local
    if start.known and stated(layer.crs()).isValid() and layer.crs() != crs_of(start):
        text = tr(
            "The raster is in {layer}, but in this direction the transformation starts from {source}. Check both."
        )
        raise DatumFitError(text.format(layer=layer.crs().description(), source=start.label))
    with tempfile.TemporaryDirectory(prefix="datumfit-") as folder:
        tinshift = Path(folder, "tinshift.json")
        for tin in fit.transformation.tins:
            tinshift.write_bytes(tin.file_content)
        steps = pipelines.split(in_authority_order(fit, tinshift))
        try:
            source = gdal.Open(layer.source())
            if source is None or source.GetGeoTransform(can_return_null=True) is None:
                text = tr("The raster is not georeferenced. Place it in its own system first, with the Georeferencer.")
                raise DatumFitError(text)
            first = source.GetRasterBand(1)
            done = gdal.Warp(
                str(target),
                source,
                format="GTiff",
                srcSRS=systems[0],
                dstSRS=systems[1],
                coordinateOperation=pipelines.joined(steps if to_local else pipelines.inverted(steps)),
                resampleAlg=resampling,
                errorThreshold=0.01,  # of a cell
                dstAlpha=first.GetNoDataValue() is None,  # so that the corners that a rotation leaves are clear
                creationOptions=["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"],
                callback=lambda share, *_: int(not progress.cancelled(share)),
            )
        except RuntimeError:  # where another plugin has turned GDAL's exceptions on
            done = None
        failed, done = done is None, None  # dropping it closes the file
    progress(1)
    if failed:
        raise DatumFitError(tr("GDAL could not move the raster: {reason}").format(reason=gdal.GetLastErrorMsg()))
    return _outside(fit, to_local, layer.extent())


def _outside(fit: Fit, to_local: bool, box: Any) -> list[Note]:
    corners = np.array([[x, y, 0] for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())])
    if fit.area.contains(corners if to_local else fit.to_reference(corners)).all():
        return []
    text = tr("The raster reaches outside the area of validity, where the accuracy is unknown.")
    return [Note("outside", text, True)]
