"""Suspects that lie together and are off alike. They are no blunders, but perhaps a network of their own."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.neighbours import Neighbours
from ..basics.arrays import Array, horizontal
from ..basics.text import Note, length, listed, tr
from ..coordinates.area import convex_hull, widened
from ..coordinates.transformation import Transformation
from ..pairing.points import Status
from ..results.accuracy import ground_errors
from ..results.places import place_words
from ..results.result import Fit

_FEWEST = 3  # two blunders are alike by chance too often
_NEIGHBOURS = 6  # about the first ring round a point
_ALIKE = 0.9  # the cosine between two errors that point the same way: within 26°
_SIMILAR = 2.5  # times each other's size, at most; the offset may fade towards the group's edge
_MOST_NAMED = 20  # the largest groups; with more, the pattern is what matters


def largest_bend(errors: Array) -> float:
    """How far off a group can be and still belong to a network with these ``errors``. Beyond, it is another datum."""
    return 100 * max(float(np.median(horizontal(errors))), 0.05)


def with_groups(fit: Fit, formula: Transformation, *, corrected: bool = False) -> Fit:
    """``fit`` with each group named, and its ground set apart from the area. ``formula`` has not seen the suspects."""
    points, sketch = fit.points, fit.area.sketch
    judged = points.order[
        (points.status[points.order] == Status.USED) | (points.status[points.order] >= Status.FLAGGED)
    ]
    suspect = points.status[judged] >= Status.FLAGGED
    if suspect.sum() < _FEWEST:
        return fit
    plan = sketch.draw(points.reference[judged])
    errors = np.nan_to_num(ground_errors(points.reordered(judged), formula), posinf=0, neginf=0)
    bend, errors[~suspect] = 0 if corrected else largest_bend(errors[~suspect]), 0
    sound, zones, notes = Neighbours(plan[~suspect]), [], []
    for members in _groups(plan, errors, suspect)[:_MOST_NAMED]:
        gap = float(sound.nearest(plan[members], 1)[1].min())  # where the networks meet is unknown, so halfway is taken
        zones.append(sketch.place(widened(convex_hull(plan[members]), max(gap / 2, 1.0))))
        centre, offset = sketch.place(plan[members].mean(axis=0)[None])[0], horizontal(errors[members].mean(axis=0))
        notes.append(_note(fit, np.sort(judged[members]), float(offset), centre, correctable=bool(offset < bend)))
    return replace(fit, area=replace(fit.area, apart=tuple(zones)), notes=(*notes, *fit.notes))


def _groups(plan: Array, errors: Array, suspect: Array) -> list[Array]:
    """The indices of each, the largest first."""
    members, sizes = np.flatnonzero(suspect), horizontal(errors)
    near = Neighbours(plan).others(members, 2 * _NEIGHBOURS)[0]
    products, ratios = sizes[near] * sizes[members, None], sizes[near] / np.maximum(sizes[members, None], 1e-12)
    alike = np.einsum("nki,ni->nk", errors[near], errors[members]) > _ALIKE * products
    alike &= (ratios < _SIMILAR) & (ratios > 1 / _SIMILAR)
    alike[:, _NEIGHBOURS:] &= np.cumprod(suspect[near], axis=1, dtype=bool)[:, _NEIGHBOURS:]  # up to a sound point
    first, second = np.broadcast_to(members[:, None], near.shape)[alike], near[alike]
    labels = np.arange(len(plan))
    while not np.array_equal(labels[first], labels[second]):
        lower = np.minimum(labels[first], labels[second])
        np.minimum.at(labels, first, lower)
        np.minimum.at(labels, second, lower)
    names, counts = np.unique(labels[members], return_counts=True)
    return [np.flatnonzero(labels == names[at]) for at in np.argsort(-counts, kind="stable") if counts[at] >= _FEWEST]


def _note(fit: Fit, members: Array, offset: float, centre: Array, correctable: bool) -> Note:
    text = tr(
        "{count} neighbouring points {place} are all about {offset} off the same way: {ids}. They may be a network of "
        "their own, so the accuracy does not hold there, and that ground is left out of the area of validity."
    )
    advice = tr("Fit each part by itself.")
    if correctable:
        advice = tr(
            "Fit each part by itself, or, if the old network really is bent there, run 'Correct the residuals'."
        )
    ids = listed([fit.points.ids[index] for index in members], 5)
    sound = replace(fit, points=replace(fit.points, status=np.minimum(fit.points.status, 1).astype(np.int8)))
    text = text.format(count=len(members), place=place_words(sound, centre), offset=length(offset), ids=ids)
    return Note("group", f"{text} {advice}", warning=True)
