"""datumfit:fitprojection"""

from __future__ import annotations

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.models.base import Model
from ...geodesy.models.map_projection import METHODS, MapProjection, method_names
from ...geodesy.models.projection import Projection
from ...geodesy.models.projection3d import Projection3D
from ..faces.fit_algorithm import FitAlgorithm
from ..framework.algorithm import About
from ..framework.form import Form
from ..framework.run import Run

_KINDS = ("helmert", "alone")


class FitProjection(FitAlgorithm):
    ID = "fitprojection"

    def about(self) -> About:
        text = tr(
            "Finds the map projection that takes the reference system straight to the local grid (Reit 2010, §8 to "
            "§11). It suits a municipality or a whole country.\n"
            "The local layer's CRS is ignored."
        )
        tags = tr("transverse mercator,gauss,krüger,lambert,cassini,soldner,stereographic,municipal,local grid,crs")
        return About(tr("Projection fit"), tags, text)

    def declare_model(self, form: Form) -> None:
        text = tr("Most local grids are Transverse Mercator. 'Find the best fit' tries them all.")
        form.added.choice("PROJECTION", tr("Projection"), text, list(method_names().values()))
        help_text = tr(
            "A projection alone works in all software and formats, but only the oblique Mercator can follow a rotated "
            "grid. The 3D Helmert is for software that has no plane one."
        )
        form.choice("MODEL", tr("Model"), help_text, [tr("With a plane Helmert"), tr("Alone"), Projection3D().title])
        held = tr("Held at this value. Leave it empty to estimate it.")
        form.advanced.number(
            "CENTRAL_MERIDIAN", tr("Central meridian (degrees east of Greenwich)"), held, minimum=-360, decimals=9
        )
        form.advanced.number("SCALE", tr("Scale on the central meridian"), held, minimum=0, decimals=11)

    def model(self, run: Run) -> Model:
        meridian, scale = run.optional_number("CENTRAL_MERIDIAN"), run.optional_number("SCALE") or None
        if method := run.choice("PROJECTION", ("", *METHODS)):
            if not (kind := run.choice("MODEL", (*_KINDS, ""))):
                raise DatumFitError(tr("Only the Transverse Mercator goes with a 3D Helmert. Choose a plane Helmert."))
            return MapProjection(method, kind, meridian, scale)
        return run.choice(
            "MODEL", [*(Projection(kind, meridian, scale) for kind in _KINDS), Projection3D(meridian, scale)]
        )
