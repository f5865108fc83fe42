"""datumfit:studyparameters"""

from __future__ import annotations

from dataclasses import replace

from ...geodesy.basics.text import tr
from ...geodesy.fits.study import study_parameters
from ...geodesy.results.arrows import Arrows
from ..faces import result_face
from ..faces.fit_algorithm import FitAlgorithm, default_name, excludes_outliers
from ..framework.algorithm import Results
from ..framework.run import Run
from ..inputs import pairs
from ..maps.result_layers import Part
from ..reports.page import Page, number
from ..reports.residual_map import add_residual_map
from ..reports.sections import add_parameters, add_residuals


class StudyParameters(FitAlgorithm):
    ID = "studyparameters"

    def displayName(self) -> str:
        return tr("Study the 3D parameters")

    def tags(self) -> list[str]:
        return tr("step by step,seven parameters,height constraint,tilt,analysis").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Frees the parameters of a 3D Helmert one step at a time, and last drops the height constraint (Reit "
            "2010, §7). The report has a residual map for each step, and says whether dropping the constraint helps.\n"
            "The layers hold all eight steps; filter them by the field 'step'. The other outputs are those of the "
            "advised fit."
        )

    def work(self, run: Run) -> Results:
        paired = pairs.read_pairs(run, run.progress.part(0, 0.25), 4, "needed")
        study = study_parameters(
            paired.points,
            name=default_name(run),
            exclude_outliers=excludes_outliers(run),
            progress=run.progress.part(0.25, 0.7),
        )
        steps = [
            Part(fit, Arrows.of(fit, run.optional_number("EXAGGERATION")), {"step": step, "model": fit.title})
            for step, fit in enumerate(study.steps, 1)
        ]
        advised = replace(study.advised, tables=(*study.advised.tables, *paired.tables))
        return result_face.write_results(
            run, advised, steps, lambda page: _add_steps(page, steps, result_face.angle_unit(run))
        )


def _add_steps(page: Page, steps: list[Part], angle_unit: str) -> None:
    page.heading(tr("The steps, with their r.m.s. residuals in metres"))
    rows = []
    for step, part in enumerate(steps, 1):
        found = part.fit.statistics
        sizes = (found.rms_north, found.rms_east, found.rms_up, found.rms, found.left_out_rms)
        rows.append((f"{step}. {part.fit.title}", *map(number, sizes)))
    page.table(("", tr("North"), tr("East"), tr("Up"), "2D", tr("Leave-one-out")), rows)
    for (title, *_), part in zip(rows, steps):
        page.heading(title)
        add_residual_map(page, part.fit, part.arrows)
        for group in part.fit.parameters[:2]:
            add_parameters(page, group, angle_unit)
        add_residuals(page, part.fit, brief=True)
    page.heading(tr("The advised fit in full"), 1)
