"""datumfit:fitblock"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...geodesy.basics.arrays import horizontal, rms
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import slug
from ...geodesy.basics.text import Note, quoted, tr
from ...geodesy.coordinates.area import Sketch
from ...geodesy.fits.block import Block, Border, fit_block
from ...geodesy.models.base import GridModel
from ...geodesy.models.plane import Plane
from ...geodesy.models.projection import Projection
from ...geodesy.pairing.points import CommonPoints
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.storage import save
from ..faces import pair_face, result_face
from ..faces.fit_algorithm import declare_outliers, default_name, excludes_outliers
from ..faces.registration_face import register
from ..framework.algorithm import About, Algorithm, Results
from ..framework.crs import stated
from ..framework.form import POLYGONS, Form
from ..framework.run import Run
from ..inputs import borders
from ..inputs.pairs import Paired
from ..maps.result_layers import Part, gap_table
from ..reports.block_report import block_report, block_verdict
from ..reports.fit_report import fit_report

_MODELS: tuple[GridModel, ...] = (Plane(), Projection("alone"), Projection())


class FitBlock(Algorithm):
    ID = "fitblock"

    def about(self) -> About:
        text = tr(
            "Neighbours that once shared a grid each have their own version of it, and separate fits disagree at the "
            "borders. This fits them all at once, tied by weighted points along the borders (Reit 2010, §11).\n"
            "Put all local points in one layer, and give the municipalities as polygons. You get a transformation for "
            "each, and the gaps before and after."
        )
        return About(tr("Block fit of neighbouring municipalities"), tr("multiple fit,border,region,ties,gaps"), text)

    def declare(self, form: Form) -> None:
        pair_face.declare_layers(form)
        names = tr("The municipalities must have the same names in every layer.")
        form.field(
            "GROUP", tr("Local field with the municipality"), tr("Leave it empty to go by the polygons."), "LOCAL"
        )
        text = tr("Ties are made along the borders that they share.")
        form.source("POLYGONS", tr("Municipalities"), text, POLYGONS, True)
        form.field("POLYGON_NAME", tr("Field with the municipality's name"), names, "POLYGONS")
        form.choice(
            "MODEL", tr("Model"), tr("Each municipality gets its own parameters."), [model.title for model in _MODELS]
        )
        text = tr("As a number of common points. Zero gives the separate fits; more closes the gaps.")
        form.number("WEIGHT", tr("Weight of a tie"), text, 1.0, 0)
        result_face.declare_naming(form)
        more = form.advanced
        text = tr("Leave it empty for that between the common points.")
        more.number("SPACING", tr("Distance between ties (m)"), text, None, 0, 1)
        text = tr("Points on the borders, to use in place of those made from polygons.")
        more.source("TIES", tr("Your own ties"), text, optional=True)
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
        result_face.declare_verdict(form)

    def work(self, run: Run) -> Results:
        if not run.given("POLYGONS") and not (run.given("TIES") and run.given("GROUP")):
            text = tr(
                "Give the municipalities as polygons, or give both your own ties and the local field with the "
                "municipality."
            )
            raise DatumFitError(text)
        paired = pair_face.given_pairs(run, 4, "optional", run.field("GROUP", run.source(pair_face.local_input(run))))
        groups, ties = _groups_and_ties(run, paired)
        block = fit_block(
            groups,
            ties,
            run.choice("MODEL", _MODELS),
            weight=run.number("WEIGHT"),
            name=default_name(run),
            exclude_outliers=excludes_outliers(run),
            progress=run.progress.part(0.25, 0.7),
        )
        registered = [register(run, fit, fit.name) for fit in block.fits.values() if run.flag("REGISTER")]
        _write(run, block, paired, [done.notes for done in registered] or [()] * len(groups))
        _log(run, block, paired, [done.notes[-1] for done in registered])
        return {
            "RMS": rms(np.concatenate([horizontal(fit.residuals[fit.points.used]) for fit in block.fits.values()])),
            "GAP_BEFORE": rms(block.all_gaps(before=True)),
            "GAP_AFTER": rms(block.all_gaps()),
            "CRS": ",".join(done.crs.authid() for done in registered),
            **result_face.verdict_results(block_verdict(block), *block.fits.values()),
        }


def _groups_and_ties(run: Run, paired: Paired) -> tuple[dict[str, CommonPoints], list[Border]]:
    points = paired.points
    sketch = Sketch.around(points.reference_system, points.reference)
    polygons = borders.merged(_shapes(run, "POLYGONS", ("POLYGON_NAME",), sketch)) if run.given("POLYGONS") else {}
    groups = borders.grouped(points, paired.groups or borders.containing(polygons, points.plan))
    if run.given("TIES"):
        return groups, borders.given_ties(_shapes(run, "TIES", ("TIE_FIRST", "TIE_SECOND"), sketch), sketch)
    spacing = run.optional_number("SPACING") or float(np.ptp(points.plan, axis=0).max() / np.sqrt(len(points)))
    return groups, borders.ties_between(borders.of_groups(polygons, groups), spacing, sketch)


def _shapes(run: Run, name: str, fields: tuple[str, ...], sketch: Sketch) -> borders.Named:
    source = run.source(name)
    columns = [run.field(field, source) for field in fields]
    if None in columns or not stated(source.sourceCrs()).isValid():
        text = tr("The layer {layer} needs a CRS, and the fields that name its municipalities ({fields}).")
        raise DatumFitError(text.format(layer=quoted(source.sourceName()), fields=", ".join(fields)))
    return borders.named_shapes(source, columns, sketch, run.context.transformContext())


def _write(run: Run, block: Block, paired: Paired, told: Sequence[Sequence[Note]]) -> None:
    factor = run.optional_number("EXAGGERATION") or max(Arrows.of(fit).exaggeration for fit in block.fits.values())
    parts = [Part(fit, Arrows.of(fit, factor), {"group": key}) for key, fit in block.fits.items()]
    result_face.write_layers(run, parts)
    run.outputs.table("GAPS", lambda: gap_table(block), run.progress.part(0.85, 0.9))
    folder, unit = run.outputs.folder("TRANSFORMATIONS"), result_face.angle_unit(run)
    for index, part in enumerate(parts if folder else (), 1):
        stem = Path(folder or "", f"{index}_{slug(part.fit.name)}")
        save(part.fit, run.outputs.claim(f"{stem}.json"))
        fit_report(part.fit, part.arrows, unit).write(run.outputs.claim(f"{stem}.html"))
    run.outputs.file(
        "REPORT", lambda path: block_report(default_name(run), block, paired, parts, unit, told).write(path)
    )


def _log(run: Run, block: Block, paired: Paired, steps: list[Note]) -> None:
    warnings = [note.about(key) for key, fit in block.fits.items() for note in fit.notes if note.warning]
    unregistered = Note("next", tr("Next: read the report, then register each municipality's transformation file."))
    run.log([*paired.points.notes, *warnings, Note("verdict", str(block_verdict(block))), *(steps or [unregistered])])
