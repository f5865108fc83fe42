"""The outputs that every fit shares."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils

from ...geodesy.basics.files import write_bytes
from ...geodesy.basics.text import Note, tr
from ...geodesy.exports.crs import clean_name
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Fit
from ...geodesy.results.storage import save
from ...geodesy.results.verdict import Verdict, all_notes, in_brief, verdict
from ..framework.algorithm import Results
from ..framework.form import LINES, POLYGONS, Form, json_filter
from ..framework.run import Run
from ..framework.tables import MapTable
from ..maps.height_layers import arrows_of, residuals_of
from ..maps.result_layers import Part, area_table
from ..registry.registering import local_crs
from ..reports.fit_report import fit_report
from ..reports.page import Page
from . import registration_face
from .refit import with_refit

_ANGLE_UNITS = ("", "gon", "mgon", "°", "″")


def declare_naming(form: Form) -> None:
    form.text("NAME", tr("Name"), tr("The name of the result, and of the CRS if it is registered."))
    text = tr(
        "Make QGIS reproject with the result: as a new CRS for a local grid, or as the operation between two "
        "known CRSs."
    )
    form.flag("REGISTER", tr("Register in QGIS"), text)


def declare_display(form: Form) -> None:
    form.number(
        "EXAGGERATION",
        tr("Exaggeration of the arrows"),
        tr("Leave it empty for one that suits the map."),
        minimum=0,
        decimals=1,
    )
    form.choice(
        "ANGLE_UNIT",
        tr("Unit of rotations in the report"),
        tr("By default gon in the plane and arc seconds in 3D."),
        [tr("Automatic"), "gon", "mgon", tr("Degrees"), tr("Arc seconds")],
    )


def declare_layers(form: Form) -> None:
    form.sink("RESIDUALS", tr("Residuals"), tr("The common points in the reference CRS, with residuals and tests."))
    form.sink("VECTORS", tr("Residual arrows"), tr("The residuals as exaggerated arrows."), LINES)
    form.sink("AREA", tr("Area of validity"), tr("The area that the common points cover."), POLYGONS)
    form.report()


def declare_file(form: Form) -> None:
    text = tr("All of the result, for the other algorithms. Keep it.")
    form.destination("TRANSFORMATION", tr("Transformation file"), text, json_filter())


def declare_outputs(form: Form) -> None:
    registration_face.declare_options(form.advanced)
    declare_display(form.advanced)
    declare_file(form)
    declare_layers(form)
    form.text_output("TO_REFERENCE", tr("PROJ pipeline to the reference system"))
    form.text_output("TO_LOCAL", tr("PROJ pipeline to the local system"))
    form.number_output("RMS", tr("R.m.s. of the residuals (m)"))
    form.number_output("SIGMA0", tr("Standard error of unit weight"))
    form.text_output("CRS", tr("The registered CRS"))
    form.text_output("MODEL_KEY", tr("The model that was fitted"))
    declare_verdict(form)


def declare_verdict(form: Form) -> None:
    form.number_output("ACCURACY", tr("R.m.s. error to expect at a new place in the area (m)"))
    form.number_output("ACCURACY_95", tr("Error that 95 % of places are within (m)"))
    form.flag_output("SOUND", tr("Whether nothing needs a look"))
    form.text_output("VERDICT", tr("Verdict"))


def verdict_results(result: Verdict, *fits: Fit) -> Results:
    """Of several fits, the worst figures."""

    def worst(figures: list[float | None]) -> float | None:
        return None if None in figures else max(figure or 0.0 for figure in figures)

    return {
        "ACCURACY": worst([fit.statistics.expected_rms for fit in fits]),
        "ACCURACY_95": worst([fit.statistics.expected_95 for fit in fits]),
        "SOUND": result.sound,
        "VERDICT": str(result),
    }


def chosen_name(run: Run, fallback: str) -> str:
    return clean_name(run.text("NAME")) or clean_name(fallback) or tr("Local grid")


def angle_unit(run: Run) -> str:
    return run.choice("ANGLE_UNIT", _ANGLE_UNITS)


def write_results(
    run: Run,
    fit: Fit,
    steps: Sequence[Part] = (),
    extend: Callable[[Page], None] | None = None,
    shown: Fit | None = None,
) -> Results:
    """Register if asked, write the outputs, and end the log with the verdict and the next step.

    ``steps`` stand in the layers in place of the fit itself, and ``extend`` adds to the report after its verdict.
    ``shown`` is the part that was fitted now, which the layers and the figures are of; by default the positions.
    """
    registered = registration_face.register(run, fit, fit.name) if run.flag("REGISTER") else None
    shown = shown or fit.horizontal
    arrows = Arrows.of(shown, run.optional_number("EXAGGERATION"))
    write_layers(run, steps or [Part(shown, arrows)])
    run.outputs.file("TRANSFORMATION", lambda path: save(fit, path))
    files = _write_files(run, fit)
    run.progress(0.95)
    notes = registered.notes if registered else (Note("next", _next_step(fit)),)
    told = notes if registered else ()
    run.outputs.file("REPORT", lambda path: fit_report(fit, arrows, angle_unit(run), told, extend).write(path))
    if run.outputs.wanted("ASSIGNED"):
        _write_assigned(run, fit, registered.crs if registered else local_crs(fit))
    for output in (one for one in run.algorithm.destinationParameterDefinitions() if one.type() == "sink"):
        run.outputs.title(output.name(), f"{fit.name}: {output.description()}")
    run.progress(1)
    words = str(verdict(fit))
    run.log(
        [*(note for note in shown.notes if note.code != "excluded"), *notes[:-1], Note("verdict", words), notes[-1]]
    )
    run.log.last_words["verdict"] = in_brief(fit)
    return {
        "TO_REFERENCE": fit.transformation.inverse().pipeline(others=files),
        "TO_LOCAL": fit.transformation.pipeline(others=files),
        "RMS": shown.statistics.rms,
        "SIGMA0": shown.statistics.sigma0,
        "CRS": registered.crs.authid() if registered else "",
        "MODEL_KEY": shown.model,
        **verdict_results(verdict(fit), shown),
    }


def write_layers(run: Run, parts: Sequence[Part]) -> None:
    """The points and the arrows get the action that leaves one out and fits again."""
    run.outputs.table("AREA", lambda: area_table(parts))
    run.outputs.table("VECTORS", lambda: with_refit(arrows_of(parts), run), run.progress.part(0.75, 0.8))
    run.outputs.table("RESIDUALS", lambda: with_refit(residuals_of(parts), run), run.progress.part(0.8, 0.85))


def _write_assigned(run: Run, fit: Fit, crs: QgsCoordinateReferenceSystem) -> None:
    if run.given("LINKS"):  # a link has one end in each system
        starts = fit.points.local[:, : 2 + fit.points.local_has_heights]
        run.outputs.table("ASSIGNED", lambda: MapTable.of_points(starts, crs, {"id": (str, fit.points.ids)}))
    else:
        registration_face.write_assigned(run, "LOCAL", "ASSIGNED", crs)


def _write_files(run: Run, fit: Fit) -> dict[str, Path]:
    """The pipelines need them, so they are written even unasked: beside the transformation file, if that is."""
    paths, written = {}, run.outputs.written
    beside = Path(written.get("TRANSFORMATION") or QgsProcessingUtils.generateTempFilename("fit.json"))
    for step in fit.transformation.files:
        is_output = step in fit.transformation.tins and run.algorithm.parameterDefinition("TINSHIFT")
        if is_output and run.outputs.wanted("TINSHIFT"):
            run.outputs.file("TINSHIFT", partial(write_bytes, content=step.file_content))
            path = Path(written["TINSHIFT"])
        else:
            write_bytes(run.outputs.claim(path := beside.with_name(step.file_name)), step.file_content)
        if is_output:
            written.setdefault("TINSHIFT", str(path))
        paths[step.file_name] = path.resolve()
    return paths


def _next_step(fit: Fit) -> str:
    if any(note.code == "flagged" for note in all_notes(fit)):
        return tr("Next: read the report. To leave the suspects out, run again with outliers set to 'Exclude them'.")
    if fit.vertical or not fit.reference.known:
        return tr("Next: read the report, then give the transformation file to 'Transform layer'.")
    return tr(
        "Next: read the report and look at the arrows. If they are good, run again with 'Register in QGIS' ticked, or "
        "give the transformation file to 'Register transformation' or 'Transform layer'."
    )
