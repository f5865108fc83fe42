"""datumfit:register"""

from __future__ import annotations

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.results.verdict import reminders
from ..faces import registration_face
from ..faces.fit_face import declare_fit, given_fit
from ..faces.result_face import chosen_name
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import GEOMETRIES, Form
from ..framework.run import Run


class Register(Algorithm):
    ID, GROUP = "register", "use"

    def about(self) -> About:
        text = tr(
            "Makes QGIS reproject with a saved transformation. A local grid becomes a user CRS; a fit between two "
            "known CRSs becomes the coordinate operation for that pair.\n"
            "The common points are then sent through QGIS, and the registration is undone if they miss the fit by "
            "more than 0.5 mm. The same name again updates the entry, and the open project follows. The whole "
            "fit is kept in your profile and in each project that uses it."
        )
        return About(tr("Register transformation"), tr("custom crs,user crs,coordinate operation,install"), text)

    def declare(self, form: Form) -> None:
        declare_fit(form)
        form.text("NAME", tr("Name"), tr("Leave it empty for the name in the file."))
        form.source(
            "INPUT", tr("Local layer"), tr("A layer to copy with the new CRS assigned."), GEOMETRIES, optional=True
        )
        registration_face.declare_options(form.advanced)
        registration_face.declare_assigned(form, "OUTPUT")
        form.text_output("CRS", tr("The registered CRS"))

    def work(self, run: Run) -> Results:
        fit = given_fit(run)
        registered = registration_face.register(run, fit, chosen_name(run, fit.name))
        if run.outputs.wanted("OUTPUT"):
            if not run.given("INPUT"):
                raise DatumFitError(tr("Choose the local layer to copy, or skip that output."))
            registration_face.write_assigned(run, "INPUT", "OUTPUT", registered.crs)
        run.log([*registered.notes[:-1], *reminders(fit), registered.notes[-1]])
        return {"CRS": registered.crs.authid()}
