"""datumfit:correctresiduals"""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.files import write_bytes
from ...geodesy.basics.progress import SILENT
from ...geodesy.basics.text import Note, length, tr
from ...geodesy.coordinates.area import inside_hull
from ...geodesy.correction.correcting import METHODS, Corrected, correct_residuals
from ...geodesy.exports.ntv2 import ntv2_grid
from ...geodesy.results.arrows import Arrows, suitable_exaggeration
from ...geodesy.results.result import Fit
from ..faces import result_face
from ..faces.fit_face import declare_fit, given_fit
from ..framework.algorithm import Algorithm, Results
from ..framework.crs import crs_of
from ..framework.form import LINES, POLYGONS, Form
from ..framework.rows import Columns, as_rows, polygon, schema
from ..framework.run import Run
from ..maps import styles
from ..maps.result_layers import arrow_lines
from .delaunay import triangulate


class CorrectResiduals(Algorithm):
    ID = "correctresiduals"

    def displayName(self) -> str:
        return tr("Correct the residuals")

    def tags(self) -> list[str]:
        return tr("distortion,rubber sheet,tin,tinshift,ntv2,collocation,spline,grid").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "An old network is warped, so no formula fits it everywhere. This adds a correction for what a fit "
            "leaves, and gives a new transformation file that registers like any other.\n"
            "The accuracy comes from leaving points out, never from the residuals. Where a correction would not help, "
            "it says so and changes nothing."
        )

    def declare(self, form: Form) -> None:
        declare_fit(form, "INPUT")
        form.choice(
            "METHOD",
            tr("Method"),
            tr(
                "A TIN passes through each point exactly, as cadastral work may demand. A smooth model filters noise "
                "and resists blunders."
            ),
            [tr("Automatic"), tr("Linear TIN"), tr("Smooth model (collocation)")],
        )
        result_face.declare_naming(form)
        form.advanced.number(
            "TOLERANCE",
            tr("Tolerance of the files (m)"),
            tr("Against the model. Leave it empty for a twentieth of the model's error."),
            minimum=0,
        )
        form.advanced.number(
            "MARGIN",
            tr("Width of the fading margin (m)"),
            tr("Leave it empty for a quarter of the area's size."),
            minimum=0,
            decimals=1,
        )
        result_face.declare_outputs(form)
        form.sink(
            "FIELD",
            tr("Correction field"),
            tr("Arrows that show how the correction moves local data on the map."),
            LINES,
        )
        form.sink("EXPECTED_ERROR", tr("Expected error"), tr("Cells that show where more points would help."), POLYGONS)
        form.destination(
            "TINSHIFT", tr("PROJ tinshift file"), tr("The pipelines refer to it."), tr("JSON files (*.json)"), False
        )
        form.destination(
            "NTV2",
            tr("NTv2 grid"),
            tr("The whole transformation, where both systems have datums."),
            "NTv2 (*.gsb)",
            False,
        )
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
        if run.outputs.wanted("FIELD"):
            _write_field(run, corrected)
        if run.outputs.wanted("EXPECTED_ERROR"):
            _write_errors(run, corrected)
        run.outputs.file("NTV2", lambda path: _write_grid(run, corrected.fit, path))
        results = {**result_face.write_results(run, corrected.fit), "METHOD_KEY": corrected.method}
        error = corrected.fit.statistics.left_out_rms
        if corrected.method != "none" and error is not None:  # a model that goes on from here must not see zeros
            results.update(RMS=error, SIGMA0=error / math.sqrt(2))
        return results


def _lattice(fit: Fit, count: int) -> tuple[Array, float]:
    """The centres of about ``count`` square cells over the area, in its sketch, and their side."""
    outline, side = fit.area.outline, math.sqrt(fit.area.square_metres / count)
    axes = [np.arange(low + side / 2, high, side) for low, high in zip(outline.min(axis=0), outline.max(axis=0))]
    centres = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
    return centres[inside_hull(outline, centres)], side


def _write_field(run: Run, corrected: Corrected) -> None:
    fit = corrected.fit
    centres, _ = _lattice(fit, 500)
    places = fit.area.sketch.place(centres)
    moves = corrected.corrections(places)
    arrows = Arrows.along(centres, moves, suitable_exaggeration(fit.area.extent, horizontal(moves)), fit.area.extent)
    columns: Columns = {
        "d_north": (float, moves[:, 1]),
        "d_east": (float, moves[:, 0]),
        "d_2d": (float, horizontal(moves)),
        "factor": (float, np.full(len(moves), arrows.exaggeration)),
        "shortened": (bool, arrows.shortened),
    }
    rows = as_rows(arrow_lines(fit, arrows, places), columns, SILENT)
    run.outputs.table("FIELD", schema(columns), QgsWkbTypes.Type.LineString, crs_of(fit.reference), rows, styles.field)


def _write_errors(run: Run, corrected: Corrected) -> None:
    fit, sketch = corrected.fit, corrected.fit.area.sketch
    centres, side = _lattice(fit, 6000)
    square = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]]) * side / 2
    rings = sketch.place((centres[:, None] + square).reshape(-1, 2)).reshape(-1, 5, 3)
    columns: Columns = {"error": (float, corrected.expected_errors(sketch.place(centres)))}
    rows = as_rows((polygon(ring) for ring in rings), columns, SILENT)
    run.outputs.table(
        "EXPECTED_ERROR", schema(columns), QgsWkbTypes.Type.Polygon, crs_of(fit.reference), rows, styles.expected_error
    )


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
