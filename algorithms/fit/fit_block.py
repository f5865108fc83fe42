"""datumfit:fitblock"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import listed, tr
from ...geodesy.coordinates.area import Sketch
from ...geodesy.fits.block import fit_block
from ...geodesy.models.base import GridModel
from ...geodesy.models.plane import Plane
from ...geodesy.models.projection import Projection
from ..faces import pair_face, result_face
from ..faces.fit_algorithm import declare_outliers, default_name, excludes_outliers
from ..framework.algorithm import Algorithm, Results
from ..framework.form import POLYGONS, Form
from ..framework.run import Run
from ..inputs import borders, pairs
from .block_results import write_block

_MODELS: tuple[GridModel, ...] = (Plane(), Projection("alone"), Projection())


class FitBlock(Algorithm):
    ID = "fitblock"

    def displayName(self) -> str:
        return tr("Block fit of neighbouring municipalities")

    def tags(self) -> list[str]:
        return tr("multiple fit,border,region,ties,gaps").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Neighbours that once shared a grid each have their own version of it, and separate fits disagree at the "
            "borders. This fits them all at once, tied by weighted points along the borders (Reit 2010, §11).\n"
            "Put all local points in one layer, and give the municipalities as polygons. You get a transformation for "
            "each, and the gaps before and after."
        )

    def declare(self, form: Form) -> None:
        pair_face.declare_layers(form)
        names = tr("The municipalities must have the same names in every layer.")
        form.field(
            "GROUP", tr("Local field with the municipality"), tr("Leave it empty to go by the polygons."), "LOCAL"
        )
        form.source(
            "POLYGONS", tr("Municipalities"), tr("Ties are made along the borders that they share."), POLYGONS, True
        )
        form.field("POLYGON_NAME", tr("Field with the municipality's name"), names, "POLYGONS")
        form.choice(
            "MODEL", tr("Model"), tr("Each municipality gets its own parameters."), [model.title for model in _MODELS]
        )
        form.number(
            "WEIGHT",
            tr("Weight of a tie"),
            tr("As a number of common points. Zero gives the separate fits; more closes the gaps."),
            1.0,
            0,
        )
        result_face.declare_naming(form)
        more = form.advanced
        more.number(
            "SPACING",
            tr("Distance between ties (m)"),
            tr("Leave it empty for that between the common points."),
            None,
            0,
            1,
        )
        more.source(
            "TIES",
            tr("Your own ties"),
            tr("Points on the borders, to use in place of those made from polygons."),
            optional=True,
        )
        more.field("TIE_FIRST", tr("Field with one municipality of the tie"), names, "TIES")
        more.field("TIE_SECOND", tr("Field with the other municipality"), names, "TIES")
        declare_outliers(more)
        pair_face.declare_options(more)
        result_face.declare_display(more)
        form.folder(
            "TRANSFORMATIONS", tr("Transformation files"), tr("A file and a report for each municipality."), True
        )
        form.sink("GAPS", tr("Gaps at the borders"), tr("The ties, with the gap in metres before and after."))
        result_face.declare_layers(form)
        form.number_output("RMS", tr("Horizontal r.m.s. of the residuals (m)"))
        form.number_output("GAP_BEFORE", tr("R.m.s. gap between the separate fits (m)"))
        form.number_output("GAP_AFTER", tr("R.m.s. gap in the block (m)"))
        form.text_output("CRS", tr("The registered CRSs"))
        form.text_output("VERDICT", tr("Verdict"))

    def work(self, run: Run) -> Results:
        if not run.given("POLYGONS") and not (run.given("TIES") and run.given("GROUP")):
            raise DatumFitError(
                tr(
                    "Give the municipalities as polygons, or give both your own ties and the local field with the "
                    "municipality."
                )
            )
        paired = pairs.read_pairs(
            run, run.progress.part(0, 0.25), 4, "optional", run.field("GROUP", run.source("LOCAL"))
        )
        points = paired.points
        sketch = Sketch.around(points.reference_system, points.reference)
        polygons = borders.read_polygons(run, sketch) if run.given("POLYGONS") else {}
        names = np.array(paired.groups or borders.containing(polygons, points.plan))
        if "" in names:
            text = tr("These points belong to no municipality: {ids}. Fill in the names.")
            raise DatumFitError(text.format(ids=listed(points.named(names == ""))))
        groups = {name: replace(points.subset(names == name), notes=()) for name in dict.fromkeys(names.tolist())}
        if run.given("TIES"):
            ties = borders.read_ties(run, sketch)
        else:
            spacing = run.optional_number("SPACING") or float(np.ptp(points.plan, axis=0).max() / np.sqrt(len(points)))
            ties = borders.ties_between(borders.of_groups(polygons, groups), spacing, sketch)
        name, progress = default_name(run), run.progress.part(0.25, 0.7)
        block = fit_block(
            groups,
            ties,
            run.choice("MODEL", _MODELS),
            weight=run.number("WEIGHT"),
            name=name,
            exclude_outliers=excludes_outliers(run),
            progress=progress,
        )
        return write_block(run, block, name, points.notes, paired.tables)
