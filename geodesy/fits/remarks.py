"""What an expert would remark on after reading a fit."""

from __future__ import annotations

import numpy as np

from ..adjustment.distributions import f_tail
from ..adjustment.neighbours import Neighbours
from ..adjustment.pattern import likeness
from ..adjustment.point_tests import GLOBAL_LEVEL
from ..basics.arrays import Array, horizontal, rms, thinned
from ..basics.text import Note, length, listed, quoted, tr
from ..coordinates.area import Sketch
from ..coordinates.systems import Kind
from ..models.base import Solution
from ..pairing.points import Status
from ..results.result import Fit

STRONG_CORRELATION = 0.95  # one parameter then explains nine tenths of the other's variance
_SAME_HEIGHT = 0.02  # m
_WEAK_CONTROL = 0.1  # a redundancy number below which an error hides in the parameters


def remarks_on(fit: Fit, solution: Solution, without: float | None) -> list[Note]:
    """``without`` is the error to expect if the flagged points are left out."""
    return [
        *blunder_remarks(fit, without),
        *_exchanged(fit),
        *_control(fit),
        *_repeated(fit),
        *precision_remarks(fit),
        *_pattern(fit),
        *_heights(fit),
        *_correlated(solution),
        *_insignificant(solution),
    ]


def blunder_list(fit: Fit, chosen: Array) -> str:
    """The worst of the chosen points, each with the size of its error."""
    sizes = np.sqrt(np.nansum(fit.tests.left_out[:, : 3 if fit.fits_heights else 2] ** 2, axis=1))
    worst = sorted(np.flatnonzero(chosen), key=lambda index: -sizes[index])
    shown = ", ".join(f"{quoted(fit.points.ids[index])} ({length(sizes[index])})" for index in worst[:8])
    return shown if len(worst) <= 8 else tr("{names} and {count} more").format(names=shown, count=len(worst) - 8)


def blunder_remarks(fit: Fit, without: float | None) -> list[Note]:
    notes = []
    flagged, excluded = fit.points.status == Status.FLAGGED, (fit.points.status == Status.OUTLIER) & (fit.groups == 0)
    if flagged.any():
        if fit.groups[flagged].all():  # the group's own remark names them, and gives the remedy
            text = tr("Those points are still in the fit. Without them, expect about {error} in the rest of the area.")
            return [Note("flagged", text.format(error=length(without)), warning=True)] if without else []
        gains = without and without < (fit.statistics.expected_rms or np.inf)
        sentences = [
            tr("Suspected blunders are still in the fit, and pull it towards them: {points}."),
            *([tr("Without them, expect about {error}.")] if gains else []),
            tr("Check these points, or leave them out."),
        ]
        text = " ".join(sentences).format(
            points=blunder_list(fit, flagged & (fit.groups == 0)), error=length(without or 0)
        )
        notes.append(Note("flagged", text, warning=True))
    if excluded.any():
        text = tr("Excluded as blunders: {points}. Check their coordinates and ids in both layers.")
        notes.append(Note("excluded", text.format(points=blunder_list(fit, excluded))))
    return notes


def _exchanged(fit: Fit) -> list[Note]:
    """Two blunders, each of which lies where the other should."""
    points = fit.points
    suspect = (points.status == Status.FLAGGED) | (points.status == Status.OUTLIER)
    suspects, sound = np.flatnonzero(suspect), points.status == Status.USED
    if len(suspects) < 2:
        return []
    given = Sketch.around(points.local_system, points.local[sound]).draw(points.local)
    # Flagged points have pulled the fit askew, so the sound ones are asked afresh where each belongs.
    design = np.column_stack([points.plan - points.plan[sound].mean(axis=0), np.ones(len(points))])
    expected = design[suspects] @ np.linalg.lstsq(design[sound], given[sound], rcond=None)[0]
    partner, gap = (column[:, 0] for column in Neighbours(given[suspects]).nearest(expected, 1))
    close = gap < 0.05 * horizontal(expected - given[suspects])
    text = tr(
        "The ids {first} and {second} seem to be exchanged: each lies where the other should. Swap them in one layer."
    )
    return [
        Note(
            "exchanged",
            text.format(first=quoted(points.ids[suspects[a]]), second=quoted(points.ids[suspects[b]])),
            True,
        )
        for a, b in enumerate(partner)
        if a < b and partner[b] == a and close[a] and close[b]
    ][:20]


def _control(fit: Fit) -> list[Note]:
    if fit.statistics.sigma0 is None:
        text = tr(
            "The fit has no redundancy: it passes through every point, right or wrong, so its accuracy is unknown. "
            "Add more common points."
        )
        return [Note("no_redundancy", text, warning=True)]
    notes, used = [], fit.points.used
    weak = used & ~(
        (np.nan_to_num(fit.tests.redundancy[:, :2]).min(axis=1) >= _WEAK_CONTROL)
        & np.isfinite(fit.tests.left_out[:, 0])
    )
    if weak.any():
        text = tr(
            "Nothing controls these points: {ids}. An error in one of them would move the result and hardly show in "
            "the residuals. Add common points near them."
        )
        notes.append(Note("uncontrolled", text.format(ids=listed(fit.points.named(weak))), warning=True))
    if fit.statistics.degrees_of_freedom < 6 or fit.statistics.used < 5:
        text = tr(
            "With only {count} points the accuracy is a rough estimate, and a blunder can go unseen. Ten or more, "
            "spread over the area, are advised (Reit 2010, §3)."
        )
        notes.append(Note("few_points", text.format(count=fit.statistics.used), warning=True))
    narrow, wide = np.linalg.eigvalsh(np.cov(fit.points.plan[used].T))
    if narrow < 0.02**2 * wide:
        text = tr(
            "The points are nearly collinear. The fit is checked along their line only, and swapped east and north "
            "could go unseen. Add points away from the line before using it there."
        )
        notes.append(Note("narrow", text, warning=True))
    return notes


def _repeated(fit: Fit) -> list[Note]:
    used = np.flatnonzero(fit.points.used)
    plan = np.round(fit.points.plan[used], 3)
    _, which, counts = np.unique(plan[:, 0] + 1j * plan[:, 1], return_inverse=True, return_counts=True)
    repeated = used[counts[which] > 1]
    if not len(repeated) or fit.cartesian:
        return []
    text = tr(
        "These points are coincident with another in the reference layer: {ids}. A mark listed twice counts double and "
        "makes the accuracy look better than it is. Keep one of each."
    )
    return [Note("coincident", text.format(ids=listed([fit.points.ids[index] for index in repeated])), warning=True)]


def precision_remarks(fit: Fit) -> list[Note]:
    p_value, sigma0 = fit.statistics.global_test, fit.statistics.sigma0
    if p_value is None or sigma0 is None or p_value >= GLOBAL_LEVEL:
        return []
    if sigma0 > 1:
        text = tr(
            "The global test fails: the residuals are {factor:.1f} times what the given standard deviations lead one "
            "to expect. There are blunders, the model does not suit, or the points are less precise than stated."
        )
    else:
        text = tr(
            "The residuals are only {factor:.2f} times what the given standard deviations lead one to expect. Give "
            "smaller ones, or none, so that smaller blunders can be found."
        )
    return [Note("global_test", text.format(factor=sigma0), warning=sigma0 > 1)]


def _pattern(fit: Fit) -> list[Note]:
    sound = fit.points.status == Status.USED
    if (fit.points.status == Status.FLAGGED).any() or rms(horizontal(fit.residuals[sound])) < 0.0005:
        return []  # a blunder in the fit leaves a pattern of its own
    chosen = np.flatnonzero(sound)[thinned(int(sound.sum()), 20_000)]
    correlation = likeness(fit.points.plan[chosen], fit.residuals[chosen, :2])
    if not correlation:
        return []
    text = tr(
        "The residuals show a systematic pattern: neighbours are off in the same direction (correlation "
        "{correlation:.2f})."
    )
    return [Note("pattern", f"{text.format(correlation=correlation)} {pattern_advice(False)}", warning=True)]


def pattern_advice(best: bool) -> str:
    """``best`` is whether the model is the best of all that were tried."""
    if best:
        return tr("No model follows it, so the old network is distorted. Try 'Correct the residuals'.")
    return tr(
        "The model is too simple or the old network is distorted. Try 'Find the best fit', and then 'Correct "
        "the residuals'."
    )


def _heights(fit: Fit) -> list[Note]:
    """Where both layers have heights, and the fit does not lead from one to the other."""
    points = fit.points.subset(fit.points.used & (fit.points.reference[:, 2] != 0) & (fit.points.local[:, 2] != 0))
    if fit.fits_heights or not len(points) or Kind.GEOCENTRIC in (fit.reference.kind, fit.local.kind):
        return []
    differences = points.local[:, 2] - points.reference[:, 2]
    middle = float(np.median(differences))
    scatter = float(np.median(np.abs(differences - middle)))
    text = tr(
        "Z differs by about {difference} between the layers, and this fit leaves heights as they are. To change them, "
        "go on with 'Fit heights'."
    )
    matters = abs(middle) > max(_SAME_HEIGHT, 4 * scatter / np.sqrt(len(points)))
    return [Note("heights_differ", text.format(difference=length(abs(middle))), warning=True)] * bool(matters)


def _correlated(solution: Solution) -> list[Note]:
    adjustment = solution.adjustment
    names = [name for name, free in zip(adjustment.names, adjustment.free) if free]
    matrix = adjustment.correlations
    pairs = [
        f"{names[row]} / {names[column]} ({matrix[row, column]:+.3f})"
        for row, column in zip(*np.nonzero(np.triu(np.abs(matrix) > STRONG_CORRELATION, 1)))
    ]
    text = tr(
        "Strongly correlated parameters: {pairs}. They stand in for each other, which does no harm inside the area. "
        "Use them only as a set, and do not round or interpret one alone."
    )
    return [Note("correlated", text.format(pairs="; ".join(pairs)))] if pairs else []


def _insignificant(solution: Solution) -> list[Note]:
    adjustment = solution.adjustment
    covariance = adjustment.covariance
    if covariance is None:
        return []
    names = [
        adjustment.names[index]
        for index, neutral in solution.neutral.items()
        if covariance[index, index] > 0
        and f_tail(
            (adjustment.values[index] - neutral) ** 2 / covariance[index, index], 1, adjustment.degrees_of_freedom
        )
        > 0.05
    ]
    text = tr("Not significant at the 5 % level: {parameters}. A simpler model may serve as well.")
    return [Note("insignificant", text.format(parameters=", ".join(names)))] if names else []
