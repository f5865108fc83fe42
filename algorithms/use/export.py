"""datumfit:export"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import slug, write_bytes
from ...geodesy.basics.text import Note, tr
from ...geodesy.exports import base
from ...geodesy.exports.bundle import export_all, files_of
from ...geodesy.exports.ntv2 import ntv2_grid
from ...geodesy.results.result import Fit
from ...geodesy.results.storage import save
from ..faces.fit_face import declare_fit, fit_to_apply
from ..faces.result_face import chosen_name
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import Form
from ..framework.run import Run
from ..reports.summaries import export_summary


class Export(Algorithm):
    ID, GROUP = "export", "use"

    def about(self) -> About:
        text = tr(
            "Writes a folder to send to a colleague or a contractor: WKT2, PROJ pipelines, commands for cct and "
            "ogr2ogr, SQL for PostGIS, a .prj, the seven parameters, +towgs84 and a GTRANS file, with the check "
            "points and the area of validity.\n"
            "Each form is run and compared with the fit. An approximate one is labelled so, and a useless one is "
            "withheld."
        )
        return About(
            tr("Export for other software"), tr("wkt,proj,prj,postgis,ogr2ogr,cct,towgs84,gtrans,arcgis,share"), text
        )

    def declare(self, form: Form) -> None:
        declare_fit(form)
        form.text("NAME", tr("Name"), tr("Leave it empty for the name in the file."))
        form.advanced.number(
            "SRID", tr("SRID for PostGIS"), tr("A number that is free in your database."), 990001, 1, 0
        )
        text = tr("The files are named after the transformation; others there are left alone.")
        form.folder("OUTPUT", tr("Folder"), text)
        form.report()

    def work(self, run: Run) -> Results:
        fit = fit_to_apply(run)
        fit = replace(fit, name=chosen_name(run, fit.name))
        exports, stem = export_all(fit, int(run.number("SRID"))), slug(fit.name)
        run.progress(0.5)
        folder = run.outputs.folder("OUTPUT")
        if folder:
            if fit.transformation.tins:
                exports.append(_grid(run, fit, folder / f"{stem}.gsb"))
            for name, content in files_of(fit, exports).items():
                write_bytes(run.outputs.claim(folder / name), content)
            save(fit, run.outputs.claim(folder / f"{stem}_datumfit.json"))
            export_summary(fit, exports).write(run.outputs.claim(folder / f"{stem}_readme.html"))
            for suffix in set(base.SUFFIXES) - {export.suffix for export in exports}:
                run.outputs.claim(folder / f"{stem}{suffix}")  # an earlier export's, which would pass for this one's
        run.outputs.file("REPORT", export_summary(fit, exports).write)
        run.log(Note(export.key, f"{export.title}: {export.statement()}") for export in exports)
        return {}


def _grid(run: Run, fit: Fit, path: Path) -> base.Export:
    title = tr("NTv2 grid, from local to reference")
    try:
        grid = ntv2_grid(fit, progress=run.progress.part(0.5, 0.9))
    except DatumFitError as error:
        return base.Export("ntv2", title, remark=str(error))
    write_bytes(run.outputs.claim(path), grid.content)
    return base.Export("ntv2", title, ".gsb", difference=grid.difference, remark=tr("Horizontal positions only."))
