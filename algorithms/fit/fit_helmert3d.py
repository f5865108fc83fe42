"""datumfit:fithelmert3d"""

from __future__ import annotations

from ...geodesy.basics.text import tr
from ...geodesy.models.helmert3d import HEIGHTS, PARAMETERS, Helmert3D, topocentric_layout
from ..faces.fit_algorithm import FitAlgorithm
from ..framework.algorithm import About
from ..framework.form import Form
from ..framework.run import Run


class FitHelmert3D(FitAlgorithm):
    ID = "fithelmert3d"

    def about(self) -> About:
        text = tr(
            "Fits the seven-parameter transformation between two datums, at any rotation (Reit 2010, §4 to §7).\n"
            "Both layers need their true CRS, and Z is the height above the ellipsoid. Layers without Z get zero "
            "heights. Plain X, Y and Z with no CRS can be fitted too."
        )
        return About(
            tr("3D Helmert fit"), tr("seven parameters,bursa-wolf,datum shift,similarity,geocentric,towgs84"), text
        )

    def declare_model(self, form: Form) -> None:
        form.choice(
            "HEIGHTS",
            tr("Heights"),
            tr(
                "Take them as given only if both layers have good ellipsoidal heights. For a country with poor "
                "heights, drop the constraint; for a municipality, set them to zero."
            ),
            [
                tr("As given"),
                tr("No height constraint"),
                tr("Zero in both systems"),
                tr("No height constraint, reference heights zero"),
            ],
        )
        form.advanced.choices(
            "FREE",
            tr("Parameters to estimate"),
            tr("The others are held at zero. For plain Cartesian layers x, y and z are the layers' own axes."),
            [label for _, label, _ in topocentric_layout()],
        )
        text = tr("Ignore both CRSs, as for a laser scan or a site model.")
        form.advanced.flag("CARTESIAN", tr("Plain Cartesian X, Y and Z"), text)

    def local_crs(self, run: Run) -> str:
        return "cartesian" if run.flag("CARTESIAN") else "needed"

    def model(self, run: Run) -> Helmert3D:
        return Helmert3D(run.choice("HEIGHTS", HEIGHTS), run.choices("FREE", PARAMETERS), run.flag("CARTESIAN"))
