"""datumfit:correctresiduals"""

from __future__ import annotations

import math
from pathlib import Path

from ...geodesy.basics.files import write_bytes
from ...geodesy.basics.text import Note, length, tr
from ...geodesy.correction.correcting import METHODS, correct_residuals
from ...geodesy.exports.ntv2 import ntv2_grid
from ...geodesy.results.result import Fit
from ..faces import result_face
from ..faces.fit_face import declare_fit, given_fit
from ..framework.algorithm import About, Algorithm, Results
from ..framework.delaunay import triangulate
from ..framework.form import LINES, POLYGONS, Form
from ..framework.run import Run
from ..maps.correction_layers import error_table, field_table


class CorrectResiduals(Algorithm):
    ID = "correctresiduals"

    def about(self) -> About:
        text = tr(
            "An old network is warped, so no formula fits it everywhere. This adds a correction for what a fit "
            "leaves, and gives a new transformation file that registers like any other.\n"
            "The accuracy is that of a new place in the area, never that of the residuals. Where a correction would "
            "not help, it says so and changes nothing."
        )
        return About(
            tr("Correct the residuals"), tr("distortion,rubber sheet,tin,tinshift,ntv2,collocation,spline,grid"), text
        )

    def declare(self, form: Form) -> None:
        declare_fit(form, "INPUT")
        text = tr(
            "A TIN passes through each point exactly, as cadastral work may demand. A smooth model filters noise "
            "and resists blunders."
        )
        form.choice("METHOD", tr("Method"), text, [tr("Automatic"), tr("Linear TIN"), tr("Smooth model (collocation)")])
        result_face.declare_naming(form)
        text = tr("Against the model. Leave it empty for a tenth of the model's error.")
        form.advanced.number("TOLERANCE", tr("Tolerance of the files (m)"), text, minimum=0)
        text = tr("Leave it empty for a quarter of the area's size.")
        form.advanced.number("MARGIN", tr("Width of the fading margin (m)"), text, minimum=0, decimals=1)
        result_face.declare_outputs(form)
        text = tr("Arrows that show how the correction moves local data on the map.")
        form.sink("FIELD", tr("Correction field"), text, LINES)
        form.sink("EXPECTED_ERROR", tr("Expected error"), tr("Cells that show where more points would help."), POLYGONS)
        form.destination(
            "TINSHIFT", tr("PROJ tinshift file"), tr("The pipelines refer to it."), tr("JSON files (*.json)"), False
        )
        text = tr("The whole transformation, where both systems have datums.")
        form.destination("NTV2", tr("NTv2 grid"), text, "NTv2 (*.gsb)", False)
        form.text_output("METHOD_KEY", tr("The method that was used"))

    def work(self, run: Run) -> Results:
        base = given_fit(run, "INPUT")
        corrected = correct_residuals(
            base,
            triangulate,
            run.choice("METHOD", METHODS),
            tolerance=run.optional_number("TOLERANCE"),
            margin=run.optional_number("MARGIN"),
            name=result_face.chosen_name(run, base.name),
            progress=run.progress.part(0.02, 0.7),
        )
        run.outputs.table("FIELD", lambda: field_table(corrected))
        run.outputs.table("EXPECTED_ERROR", lambda: error_table(corrected))
        run.outputs.file("NTV2", lambda path: _write_grid(run, corrected.fit, path))
        results = {**result_face.write_results(run, corrected.fit), "METHOD_KEY": corrected.method}
        error = corrected.fit.statistics.expected_rms
        if corrected.method != "none" and error is not None:  # a model that goes on from here must not see zeros
            results.update(RMS=error, SIGMA0=error / math.sqrt(2))
        return results


def _write_grid(run: Run, fit: Fit, path: Path) -> None:
    tolerance = run.optional_number("TOLERANCE")
    grid = ntv2_grid(fit, tolerance, run.progress.part(0.7, 0.75))
    write_bytes(path, grid.content)
    text = tr(
        "The NTv2 grid leads from the local datum to the reference datum. It has cells of {spacing:g}″, and is within "
        "{difference} of the fit."
    )
    missed = tolerance is not None and 0 < tolerance < grid.difference
    run.log([Note("ntv2", text.format(spacing=grid.spacing, difference=length(grid.difference)), missed)])
