"""Freeing the parameters of a 3D Helmert one step at a time (Reit 2010, §7)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.distributions import f_tail
from ..basics.errors import DatumFitError
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, length, tr
from ..models.helmert3d import Helmert3D
from ..pairing.points import CommonPoints
from ..results.result import Fit
from .fitting import concluded, marked, prepared, screened

_ORDER = ("tz", "tx", "ty", "rz", "ry", "rx", "scale")
_COUNTS = (0, 1, 3, 4, 5, 6, 7)
_LEVEL = 0.05  # of the F test, as is customary


@dataclass(frozen=True, eq=False)
class Study:
    steps: tuple[Fit, ...]  # in the order of Reit's Tables 1 to 8
    helps: bool  # whether dropping the height constraint significantly lowers the horizontal residuals
    conclusion: Note

    @property
    def advised(self) -> Fit:
        chosen = self.steps[-1 if self.helps else -2]
        return replace(chosen, notes=(self.conclusion, *chosen.notes))


def study_parameters(
    points: CommonPoints, *, name: str = "", exclude_outliers: bool = False, progress: Progress = SILENT
) -> Study:
    """Fits with 0, 1, 3, 4, 5, 6 and 7 parameters, and one with no height constraint, all on the same points."""
    models = [*(Helmert3D(free=_ORDER[:count]) for count in _COUNTS), Helmert3D("free")]
    blunders = screened(prepared(points, models[-2]), models[-2], progress.part(0, 0.3))[1]
    steps = []
    for index, model in enumerate(models):
        progress(0.3 + 0.7 * index / len(models))
        ready = marked(prepared(points, model), blunders, exclude_outliers)
        steps.append(concluded(points, ready, model, model.solve(ready, ready.used), name))
    return Study(tuple(steps), *_height_test(steps[-2], steps[-1]))


def _height_test(tied: Fit, free: Fit) -> tuple[bool, Note]:
    """An F test of the horizontal residuals alone, which allows for the redundancy that the heights gave (§7.8)."""
    used, sigmas = tied.points.used, tied.points.sigmas(2)
    squares = [float(np.sum((fit.residuals[:, :2] / sigmas)[used] ** 2)) for fit in (tied, free)]
    degrees = [float(fit.tests.redundancy[used, :2].sum()) for fit in (tied, free)]
    if degrees[1] < 1:
        raise DatumFitError(tr("Too few points: the study needs at least four common points. Add points."))
    spent = max(degrees[0] - degrees[1], 1.0)
    tail = float(f_tail((squares[0] - squares[1]) / spent / max(squares[1] / degrees[1], 1e-30), spent, degrees[1]))
    before, after = (fit.statistics.rms or 0.0 for fit in (tied, free))
    helps = tail < _LEVEL and before - after > 0.0001
    if helps:
        text = tr(
            "Dropping the height constraint helps significantly: the horizontal r.m.s. falls from {before} to {after} "
            "(p = {tail:.2g}). Use the fit without height constraint (Reit 2010, §7.12)."
        )
    else:
        text = tr(
            "Dropping the height constraint does not help significantly: the horizontal r.m.s. goes from {before} to "
            "{after} (p = {tail:.2g}). Keep the constraint, or the tilts will follow the noise (Reit 2010, §7.12)."
        )
    return helps, Note("height_test", text.format(before=length(before), after=length(after), tail=tail))
