"""datumfit:studyparameters"""

from __future__ import annotations

from dataclasses import replace

from ...geodesy.basics.text import tr
from ...geodesy.fits.study import study_parameters
from ...geodesy.results.arrows import Arrows
from ..faces import pair_face, result_face
from ..faces.fit_algorithm import FitAlgorithm, default_name, excludes_outliers
from ..framework.algorithm import About, Results
from ..framework.run import Run
from ..maps.result_layers import Part
from ..reports.fit_report import add_steps


class StudyParameters(FitAlgorithm):
    ID = "studyparameters"

    def about(self) -> About:
        text = tr(
            "Frees the parameters of a 3D Helmert one step at a time, and last drops the height constraint (Reit "
            "2010, §7). The report has a residual map for each step, and says whether dropping the constraint helps.\n"
            "The layers hold all eight steps; filter them by the field 'step'. The other outputs are those of the "
            "advised fit."
        )
        return About(
            tr("Study the 3D parameters"), tr("step by step,seven parameters,height constraint,tilt,analysis"), text
        )

    def work(self, run: Run) -> Results:
        paired = pair_face.given_pairs(run, 4, "needed")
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
            run, advised, steps, lambda page: add_steps(page, steps, result_face.angle_unit(run))
        )
