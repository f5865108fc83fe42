"""datumfit:transformraster"""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsProcessingParameterRasterDestination

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ..faces.fit_face import declare_fit, fit_to_apply
from ..faces.moving_face import HEIGHT_UNITS, declare_direction, declare_height_units
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import Form
from ..framework.run import Run
from ..moving.layers import Move
from ..moving.rasters import heights_kept, move_terrain, warp

_RESAMPLINGS = ("near", "bilinear", "cubic")


class TransformRaster(Algorithm):
    ID, GROUP = "transformraster", "use"

    def about(self) -> About:
        text = tr(
            "Moves a raster, such as a scanned plan, with a saved transformation, through GDAL. It must be "
            "georeferenced in the system that it starts from; a world file will do. A scan that is not moves with a "
            "fit from the Georeferencer's points. The cells keep their values, unless you say that they are heights."
        )
        return About(tr("Transform raster"), tr("warp,scanned plan,orthophoto,image,gdal"), text)

    def declare(self, form: Form) -> None:
        form.raster("INPUT", tr("Raster"), tr("The layer to move. It is not changed."))
        declare_fit(form)
        declare_direction(form)
        text = tr("Tick this for a terrain model, to change its heights with a fit that has them.")
        form.added.flag("HEIGHTS", tr("The cells are heights"), text)
        declare_height_units(form)
        options = [tr("Nearest neighbour"), tr("Bilinear"), tr("Cubic")]
        text = tr("Nearest neighbour keeps the colours of a plan exactly.")
        form.advanced.choice("RESAMPLING", tr("Resampling"), text, options)
        form.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Transformed")), tr("A GeoTIFF file."))

    def work(self, run: Run) -> Results:
        fit, to_local = fit_to_apply(run), run.choice("DIRECTION", (False, True))
        target = run.algorithm.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
        if Path(target).suffix.lower() not in (".tif", ".tiff"):
            raise DatumFitError(tr("Save the raster as GeoTIFF, with the ending .tif."))
        if "INPUT" not in run.inputs:
            raise DatumFitError(tr("A raster needs a file that GDAL reads, and a transformation with a reference CRS."))
        layer = run.algorithm.parameterAsRasterLayer(run.parameters, "INPUT", run.context)
        resampling = run.choice("RESAMPLING", _RESAMPLINGS)
        move = Move(fit, to_local, height_unit=run.choice("HEIGHT_UNITS", (None, *HEIGHT_UNITS)))
        claim = partial(run.outputs.claim, target)
        if run.flag("HEIGHTS"):
            run.log(move_terrain(layer.source(), move, claim(), run.progress, resampling, layer.crs()))
        else:
            run.log([*warp(layer.source(), move, claim, run.progress, resampling, layer.crs()), *heights_kept(move)])
        return {"OUTPUT": target}
