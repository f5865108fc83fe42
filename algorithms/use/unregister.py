"""datumfit:unregister"""

from __future__ import annotations

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, quoted, tr
from ..faces.fit_face import declare_fit, given_fit
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import Form
from ..framework.run import Run
from ..registry.registering import unregister


class Unregister(Algorithm):
    ID, GROUP = "unregister", "use"

    def about(self) -> About:
        text = tr(
            "Removes a CRS or a coordinate operation that DatumFit registered, and nothing else. An operation of yours "
            "that it had displaced comes back. Layers and files keep the definition, and stay in their place."
        )
        return About(tr("Unregister transformation"), tr("remove,delete,custom crs,coordinate operation"), text)

    def declare(self, form: Form) -> None:
        form.text("NAME", tr("Name"), tr("The name it was registered under. Leave it empty for the name in the file."))
        declare_fit(form)
        form.number_output("REMOVED", tr("Number of entries removed"))

    def work(self, run: Run) -> Results:
        if not any(map(run.given, ("NAME", "FIT", "TRANSFORMATION"))):
            raise DatumFitError(tr("Give the name to unregister, or the transformation file."))
        name = run.text("NAME").strip() or run.text("FIT").strip() or given_fit(run).name
        removed = unregister(name, run.context)
        run.log([Note("removed", tr("Removed for {name}: {what}.").format(name=quoted(name), what=", ".join(removed)))])
        return {"REMOVED": len(removed)}
