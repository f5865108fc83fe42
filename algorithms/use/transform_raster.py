"""datumfit:transformraster"""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterRasterDestination, QgsProcessingParameterRasterLayer

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates import pipelines
from ...geodesy.exports.commands import in_authority_order
from ...geodesy.results.result import Fit
from ..faces.fit_face import declare_fit, fit_to_apply
from ..framework.algorithm import Algorithm, Results
from ..framework.compat import wkt2
from ..framework.crs import crs_of, stated
from ..framework.form import Form
from ..framework.run import Run
from ..moving.layers import declare_direction
from ..registry.registering import local_crs

_RESAMPLINGS = ("near", "bilinear", "cubic")


class TransformRaster(Algorithm):
    ID, GROUP = "transformraster", "use"

    def displayName(self) -> str:
        return tr("Transform raster")

    def tags(self) -> list[str]:
        return tr("warp,scanned plan,orthophoto,image,gdal").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Moves a raster, such as a scanned plan, with a saved transformation, through GDAL. It must be "
            "georeferenced in the system that it starts from; a world file will do. Heights in the cells are not "
            "transformed."
        )

    def declare(self, form: Form) -> None:
        form.add(QgsProcessingParameterRasterLayer("INPUT", tr("Raster")), tr("The layer to move. It is not changed."))
        declare_fit(form)
        declare_direction(form)
        options = [tr("Nearest neighbour"), tr("Bilinear"), tr("Cubic")]
        form.advanced.choice(
            "RESAMPLING", tr("Resampling"), tr("Nearest neighbour keeps the colours of a plan exactly."), options
        )
        form.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Transformed")), tr("A GeoTIFF file."))

    def work(self, run: Run) -> Results:
        fit, to_local = fit_to_apply(run), run.choice("DIRECTION", (False, True))
        target = run.algorithm.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
        if Path(target).suffix.lower() not in (".tif", ".tiff"):
            raise DatumFitError(tr("Save the raster as GeoTIFF, with the ending .tif."))
        if not fit.reference.known or "INPUT" not in run.inputs:
            raise DatumFitError(tr("A raster needs a file that GDAL reads, and a transformation with a reference CRS."))
        _warp(run, fit, to_local, run.outputs.claim(target))
        return {"OUTPUT": target}


def _warp(run: Run, fit: Fit, to_local: bool, target: Path) -> None:
    from osgeo import gdal  # slow to import, and seldom needed

    layer = run.algorithm.parameterAsRasterLayer(run.parameters, "INPUT", run.context)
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
                raise DatumFitError(
                    tr("The raster is not georeferenced. Place it in its own system first, with the Georeferencer.")
                )
            _log_outside(run, fit, to_local, layer.extent())
            first = source.GetRasterBand(1)
            done = gdal.Warp(
                str(target),
                source,
                format="GTiff",
                srcSRS=systems[0],
                dstSRS=systems[1],
                coordinateOperation=pipelines.joined(steps if to_local else pipelines.inverted(steps)),
                resampleAlg=run.choice("RESAMPLING", _RESAMPLINGS),
                errorThreshold=0.01,  # of a cell
                dstAlpha=first.GetNoDataValue() is None,  # so that the corners that a rotation leaves are clear
                creationOptions=["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"],
                callback=lambda share, *_: int(not run.advance(share)),
            )
        except RuntimeError:  # where another plugin has turned GDAL's exceptions on
            done = None
        failed, done = done is None, None  # dropping it closes the file
    run.progress(1)
    if failed:
        raise DatumFitError(tr("GDAL could not move the raster: {reason}").format(reason=gdal.GetLastErrorMsg()))


def _log_outside(run: Run, fit: Fit, to_local: bool, box: Any) -> None:
    corners = np.array([[x, y, 0] for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())])
    if not fit.area.contains(corners if to_local else fit.to_reference(corners)).all():
        run.log(
            [
                Note(
                    "outside",
                    tr("The raster reaches outside the area of validity, where the accuracy is unknown."),
                    True,
                )
            ]
        )
