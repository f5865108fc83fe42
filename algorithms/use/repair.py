"""datumfit:repair"""

from __future__ import annotations

from ...geodesy.basics.text import Note, tr
from ..framework.algorithm import About, Algorithm, Results
from ..framework.crs import system_of
from ..framework.form import Form
from ..framework.run import Run
from ..registry.repairing import repair


class Repair(Algorithm):
    ID, GROUP = "repair", "use"

    def about(self) -> About:
        text = tr(
            "Mends the CRSs that an earlier DatumFit made, in your profile and in the open project. They give no "
            "lengths or areas, may take another datum shift than their reference CRS, and on a reference in feet "
            "land far away in newer QGIS.\n"
            "The fits stay the same, and no layer's file is changed. Save the project afterwards."
        )
        return About(tr("Repair fitted CRSs"), tr("custom crs,user crs,upgrade,area of use,feet"), text)

    def declare(self, form: Form) -> None:
        text = tr("The CRS that the fits were made to. Leave it empty to have it found, in the CRS or in the project.")
        form.crs("REFERENCE_CRS", tr("Reference CRS"), text)
        form.number_output("REPAIRED", tr("Number of CRSs repaired"))
        form.number_output("LEFT", tr("Number of CRSs that could not be repaired"))

    def work(self, run: Run) -> Results:
        crs = run.crs("REFERENCE_CRS")
        mended, left = repair(run.context.project(), system_of(crs) if crs.isValid() else None, run.transaction)
        text = tr("CRSs repaired: {mended}. Left as they were: {left}.")
        run.log([*mended, *left, Note("verdict", text.format(mended=len(mended), left=len(left)))])
        return {"REPAIRED": len(mended), "LEFT": len(left)}
