"""datumfit:fitheights"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import write_bytes
from ...geodesy.basics.text import Note, tr
from ...geodesy.exports.base import judgement
from ...geodesy.exports.height_grids import gtx_grid, vertical_tinshift
from ...geodesy.heights.benchmarks import height_units, in_system
from ...geodesy.heights.fitting import MODELS, fit_heights, model_titles
from ...geodesy.results.combining import with_heights
from ...geodesy.results.result import Fit
from ..faces import pair_face, result_face
from ..faces.fit_algorithm import declare_outliers, excludes_outliers
from ..faces.fit_face import declare_fit, given_fit
from ..faces.moving_face import HEIGHT_UNITS, height_unit_labels
from ..framework.algorithm import About, Algorithm, Results
from ..framework.delaunay import triangulate
from ..framework.form import LINES, Form
from ..framework.run import Run
from ..inputs.geoids import read_geoid
from ..maps.height_layers import contour_table


class FitHeights(Algorithm):
    ID = "fitheights"

    def about(self) -> About:
        text = tr(
            "Fits the difference between two height systems, from benchmarks known in both, or from GNSS heights and "
            "levelled ones. One layer with both heights may be given twice. Positions come from the reference layer.\n"
            "Give a horizontal transformation too, and the result moves east, north and height. Without one, "
            "positions stay as they are. A registered CRS moves positions only; use 'Transform layer' for heights."
        )
        return About(tr("Fit heights"), tr("vertical,height system,levelling,benchmark,geoid,datum,z,elevation"), text)

    def declare(self, form: Form) -> None:
        pair_face.declare_layers(form)
        text = tr("Leave it empty for the layer's Z.")
        form.field("LOCAL_HEIGHT", tr("Field with the local height"), text, "LOCAL")
        form.field("REFERENCE_HEIGHT", tr("Field with the reference height"), text, "REFERENCE")
        text = tr("Automatic takes the simplest that the benchmarks support.")
        form.choice("MODEL", tr("Model"), text, list(model_titles().values()))
        declare_fit(form, "INPUT", tr("Horizontal fit to add the heights to"))
        result_face.declare_naming(form)
        more = form.advanced
        text = tr("Where one of the heights is above the ellipsoid. It is taken off first, and kept in the result.")
        more.raster("GEOID", tr("Geoid grid"), text, optional=True)
        text, units = tr("Errors are always in metres."), [tr("As the CRS says, or metres"), *height_unit_labels()]
        more.choice("LOCAL_HEIGHT_UNITS", tr("Unit of the local heights"), text, units)
        more.choice("REFERENCE_HEIGHT_UNITS", tr("Unit of the reference heights"), text, units)
        declare_outliers(more)
        pair_face.declare_options(more, horizontal=False)
        result_face.declare_outputs(form)
        form.sink("CONTOURS", tr("Height difference"), tr("Contours of the reference minus the local height."), LINES)
        text = tr("What to add to a local height. The log gives its error.")
        form.destination("GTX", tr("GTX grid of heights"), text, "GTX (*.gtx)", False)
        text = tr("From the reference heights to the local ones, in metres, in the reference CRS.")
        form.destination("HEIGHT_TINSHIFT", tr("Vertical tinshift"), text, tr("JSON files (*.json)"), False)

    def work(self, run: Run) -> Results:
        positions = given_fit(run, "INPUT") if run.given("INPUT") or run.given("FIT") else None
        paired = pair_face.given_pairs(run, 1, "heights")
        points, layer = paired.points, run.source(pair_face.local_input(run)).sourceName()
        stated = (run.choice(f"{side}_HEIGHT_UNITS", (None, *HEIGHT_UNITS)) for side in ("REFERENCE", "LOCAL"))
        units = height_units(points, *stated)
        points = in_system(points, positions) if positions else points
        name = result_face.chosen_name(run, positions.name if positions else tr("{name}, heights").format(name=layer))
        heights = fit_heights(
            points,
            triangulate,
            run.choice("MODEL", MODELS),
            units=units,
            geoid=read_geoid(_geoid(run), points.reference_geographic) if run.given("GEOID") else None,
            name=name,
            exclude_outliers=excludes_outliers(run),
            progress=run.progress.part(0.25, 0.7),
        )
        heights = replace(heights, tables=(*heights.tables, *paired.tables))
        run.outputs.table("CONTOURS", lambda: contour_table(heights))
        _write_grids(run, heights)
        whole = replace(with_heights(positions, heights), name=name) if positions else heights
        return result_face.write_results(run, whole, shown=heights)


def _geoid(run: Run) -> str:
    if "GEOID" not in run.inputs:
        raise DatumFitError(tr("The geoid grid cannot be opened. Give a GTX or GeoTIFF file."))
    return run.inputs["GEOID"].path


def _write_grids(run: Run, fit: Fit) -> None:
    for name, make in (("GTX", gtx_grid), ("HEIGHT_TINSHIFT", vertical_tinshift)):
        if run.outputs.wanted(name):
            made = make(fit)
            run.outputs.file(name, partial(write_bytes, content=made.content))
            title = run.algorithm.parameterDefinition(name).description()
            run.log([Note("height_grid", f"{title}: {judgement(made.difference)}")])
