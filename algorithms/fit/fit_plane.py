"""datumfit:fitplane"""

from __future__ import annotations

from ...geodesy.basics.text import tr
from ...geodesy.models.plane import Plane
from ..faces.fit_algorithm import FitAlgorithm
from ..framework.algorithm import About
from ..framework.form import Form
from ..framework.run import Run

_KINDS = ("helmert", "rigid", "shift", "affine")


class FitPlane(FitAlgorithm):
    ID = "fitplane"

    def about(self) -> About:
        text = tr(
            "Fits a shift, a rotation and a scale in the plane between two point layers. It suits a building site or a "
            "town. Over more than about ten kilometres a projection fit is often better.\n"
            "The local layer's CRS is ignored. A geographic reference layer is projected first."
        )
        return About(tr("Plane fit"), tr("helmert,2d,affine,similarity,rigid,shift,local grid,transformation"), text)

    def declare_model(self, form: Form) -> None:
        help_text = tr(
            "Helmert keeps shapes, and rigid keeps lengths too. Affine changes shapes; use it for scanned maps."
        )
        form.choice("MODEL", tr("Model"), help_text, [Plane(kind).title for kind in _KINDS])

    def model(self, run: Run) -> Plane:
        return Plane(run.choice("MODEL", _KINDS))
