"""datumfit:unregister"""

from __future__ import annotations

from ..geodesy.errors import DatumFitError
from ..geodesy.storage import load
from ..geodesy.text import Note, quoted, tr
from .common import registration
from .common.algorithm import Algorithm, Results
from .common.form import Form
from .common.run import Run


class Unregister(Algorithm):
    ID, GROUP = "unregister", "use"

    def displayName(self) -> str:
        return tr("Unregister transformation")

    def tags(self) -> list[str]:
        return tr("remove,delete,custom crs,coordinate operation").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Removes a CRS or a coordinate operation that DatumFit registered, and nothing else. An operation of yours "
            "that it had displaced comes back. Files saved with the CRS keep its definition."
        )

    def declare(self, form: Form) -> None:
        form.text("NAME", tr("Name"), tr("The name it was registered under. Leave it empty for the name in the file."))
        form.transformation(optional=True)
        form.number_output("REMOVED", tr("Number of entries removed"))

    def work(self, run: Run) -> Results:
        if not run.given("NAME") and not run.given("TRANSFORMATION"):
            raise DatumFitError(tr("Give the name to unregister, or the transformation file."))
        name = run.text("NAME") if run.given("NAME") else load(run.file("TRANSFORMATION")).name
        removed = registration.unregister(run, name)
        run.log([Note("removed", tr("Removed for {name}: {what}.").format(name=quoted(name), what=", ".join(removed)))])
        return {"REMOVED": len(removed)}
