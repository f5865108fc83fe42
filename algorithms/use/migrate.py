"""datumfit:migrate"""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessingParameterFile,
)

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from ..faces.fit_face import declare_fit, fit_to_apply
from ..faces.moving_face import declare_moving, given_move
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import Form
from ..framework.run import Run
from ..moving.folders import Outcome, data_files, move_all
from ..reports.summaries import migration_summary


class Migrate(Algorithm):
    ID, GROUP = "migrate", "use"

    def about(self) -> About:
        text = tr(
            "Moves every vector layer of a GeoPackage, or of a folder and its subfolders, into one new GeoPackage, "
            "with a summary. Tables without geometry are copied. Rasters, and layers that already lie in the other "
            "system, are listed and left out.\n"
            "The inputs are not changed. If one layer fails, or you cancel, nothing is written."
        )
        return About(tr("Transform all layers"), tr("migrate,municipality,geopackage,folder,batch"), text)

    def declare(self, form: Form) -> None:
        either = tr("Give either a GeoPackage or a folder.")
        form.file("INPUT", tr("GeoPackage"), either, optional=True)
        form.add(
            QgsProcessingParameterFile(
                "FOLDER", tr("Folder"), QgsProcessingParameterFile.Behavior.Folder, optional=True
            ),
            either,
        )
        declare_fit(form)
        declare_moving(form)
        form.destination(
            "OUTPUT",
            tr("New GeoPackage"),
            tr("It gets one table for each layer."),
            "GeoPackage (*.gpkg)",
            optional=False,
        )
        form.report()
        form.number_output("LAYERS", tr("Number of layers written"))
        form.number_output("SKIPPED", tr("Number of layers left out"))
        form.number_output("OUTSIDE", tr("Number of features outside the area of validity"))

    def work(self, run: Run) -> Results:
        if run.given("INPUT") == run.given("FOLDER"):
            raise DatumFitError(tr("Give either a GeoPackage or a folder."))
        fit, root = fit_to_apply(run), Path(run.file("INPUT") or run.file("FOLDER"))
        files, outcomes = data_files(root), list[Outcome]()
        run.outputs.protect(files)
        move = given_move(run, fit)
        run.outputs.file("OUTPUT", lambda path: outcomes.extend(move_all(root, files, move, path, run.progress)))
        written, outside = sum(bool(one.table) for one in outcomes), sum(one.outside for one in outcomes)
        headline = tr(
            "Layers written: {written}. Left out: {skipped}. Features outside the area of validity: {outside}."
        ).format(written=written, skipped=len(outcomes) - written, outside=outside)
        notes = [note.about(outcome.source) for outcome in outcomes for note in outcome.notes]
        run.outputs.file("REPORT", lambda path: migration_summary(fit, headline, outcomes, notes).write(path))
        run.log([*notes, Note("verdict", headline)])
        return {"LAYERS": written, "SKIPPED": len(outcomes) - written, "OUTSIDE": outside}
