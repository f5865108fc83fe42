"""datumfit:fitdatum"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterPoint, QgsReferencedPointXY

from ...geodesy.basics.text import tr
from ...geodesy.models.datum import Datum
from ...geodesy.models.distortion import KINDS
from ..faces.fit_algorithm import FitAlgorithm
from ..framework.algorithm import About
from ..framework.crs import crs_called
from ..framework.form import Form
from ..framework.run import Run

_COUNTS = (4, 6)


class FitDatum(FitAlgorithm):
    ID = "fitdatum"

    def about(self) -> About:
        text = tr(
            "Finds how an old horizontal datum lies in a geocentric one, from latitudes and longitudes alone (Vaníček "
            "et al. 2002). It suits a country or a continent with poor heights or none.\n"
            "Both layers need their true CRS. Z is not used."
        )
        return About(tr("Horizontal datum fit"), tr("datum shift,misalignment,origin,distortion,four parameters"), text)

    def declare_model(self, form: Form) -> None:
        help_text = tr(
            "A datum that was set up at one origin can only be turned about the normal there: four parameters."
        )
        form.choice("MODEL", tr("Model"), help_text, [Datum(count).title for count in _COUNTS])
        text = tr("Longitude and latitude, or a point with its CRS. Leave it empty for the centre of the points.")
        form.advanced.add(QgsProcessingParameterPoint("ORIGIN", tr("Origin of the datum"), optional=True), text)
        form.advanced.choice(
            "DISTORTION",
            tr("Distortion of the network"),
            tr("Estimated together with the datum, and reported apart. Terms that cannot be told from it are refused."),
            [tr("None"), tr("Scale"), tr("Polynomial of the first order"), tr("Polynomial of the second order")],
        )

    def local_crs(self, run: Run) -> str:
        return "needed"

    def model(self, run: Run) -> Datum:
        origin = None
        if run.given("ORIGIN"):
            given = run.parameters["ORIGIN"]
            has_crs = isinstance(given, QgsReferencedPointXY) or "[" in str(given)
            degrees = crs_called("EPSG:4326" if has_crs else "")  # an axis needs no finer datum
            point = run.algorithm.parameterAsPoint(run.parameters, "ORIGIN", run.context, degrees)
            origin = (point.x(), point.y())
        return Datum(run.choice("MODEL", _COUNTS), origin, run.choice("DISTORTION", KINDS))
