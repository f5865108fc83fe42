"""datumfit:fitbest"""

from __future__ import annotations

from ...geodesy.basics.text import Note, tr
from ...geodesy.fits.selection import fit_best
from ...geodesy.pairing.points import CommonPoints
from ...geodesy.results.result import Fit
from ..faces.fit_algorithm import FitAlgorithm
from ..framework.algorithm import About
from ..framework.run import Run


class FitBest(FitAlgorithm):
    ID = "fitbest"

    def about(self) -> About:
        text = tr(
            "Start here. Pick the same points in your local grid and in the national system, and the field that names "
            "them in each.\n"
            "Every model that applies is tried and judged by how well it predicts points that it has not seen. You "
            "get the simplest that is not significantly worse than the best, with blunders marked and the accuracy in "
            "plain words."
        )
        return About(
            tr("Find the best fit"), tr("start,automatic,recommend,helmert,local grid,transformation,crs"), text
        )

    def local_crs(self, run: Run) -> str:
        return "any"

    def fewest_points(self, run: Run) -> int:
        return 2

    def fitted(self, run: Run, points: CommonPoints, name: str, exclude: bool) -> Fit:
        result = fit_best(points, name=name, exclude_outliers=exclude, progress=run.progress.part(0.25, 0.7))
        run.log(Note("ranking", " | ".join(row)) for row in (result.tables[0].headings, *result.tables[0].rows))
        return result
