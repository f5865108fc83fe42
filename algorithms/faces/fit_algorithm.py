"""The common face of the fits: read the pairs, fit, write the results."""

from __future__ import annotations

from dataclasses import replace

from ...geodesy.basics.text import tr
from ...geodesy.fits.fitting import fit
from ...geodesy.models.base import Model
from ...geodesy.pairing.points import CommonPoints
from ...geodesy.results.result import Fit
from ..framework.algorithm import Algorithm, Results
from ..framework.form import Form
from ..framework.run import Run
from . import pair_face, registration_face, result_face


class FitAlgorithm(Algorithm):
    def declare_model(self, form: Form) -> None:
        """The algorithm's own parameters."""

    def model(self, run: Run) -> Model:
        raise NotImplementedError

    def local_crs(self, run: Run) -> str:
        """What becomes of the local layer's CRS; see ``PairOptions``."""
        return "optional"

    def fewest_points(self, run: Run) -> int:
        return self.model(run).fewest_points

    def fitted(self, run: Run, points: CommonPoints, name: str, exclude: bool) -> Fit:
        return fit(points, self.model(run), name=name, exclude_outliers=exclude, progress=run.progress.part(0.25, 0.7))

    def declare(self, form: Form) -> None:
        pair_face.declare_layers(form)
        self.declare_model(form)
        result_face.declare_naming(form)
        declare_outliers(form.advanced)
        pair_face.declare_options(form.advanced)
        result_face.declare_outputs(form)
        registration_face.declare_assigned(form, "ASSIGNED")

    def work(self, run: Run) -> Results:
        paired = pair_face.given_pairs(run, self.fewest_points(run), self.local_crs(run))
        result = self.fitted(run, paired.points, default_name(run), excludes_outliers(run))
        return result_face.write_results(run, replace(result, tables=(*result.tables, *paired.tables)))


def default_name(run: Run) -> str:
    return result_face.chosen_name(run, run.source(pair_face.local_input(run)).sourceName())


def excludes_outliers(run: Run) -> bool:
    return run.choice("OUTLIERS", (False, True))


def declare_outliers(form: Form) -> None:
    text = tr(
        "Blunders are always looked for. Excluded ones stay in the layers and the report, marked and with the reason."
    )
    form.choice("OUTLIERS", tr("Outliers"), text, [tr("Flag them"), tr("Exclude them")])
