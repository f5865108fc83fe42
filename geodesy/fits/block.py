"""Neighbouring municipalities in one adjustment, tied along their borders (Reit 2010, §11).

Their grids are accents of one system. A tie is a place on a border, with no measurement: it asks
that both neighbours' transformations give it the same local coordinates.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment import engine
from ..basics.arrays import Array, as_points, horizontal
from ..basics.errors import DatumFitError
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, length, listed, quoted, tr
from ..models.base import GridModel, Setup
from ..pairing.points import CommonPoints, Status
from ..results.result import Fit
from .fitting import concluded, marked, prepared, screened

_LARGEST_DESIGN = 40_000_000  # numbers in the design matrix
_WIDEST_GAP = 50.0  # m; grids further apart than this are not accents of one system


@dataclass(frozen=True, eq=False)
class Border:
    first: str
    second: str
    places: Array  # (n, 2 or 3), in the reference system


@dataclass(frozen=True, eq=False)
class Block:
    fits: dict[str, Fit]
    separate: dict[str, Fit]  # each municipality by itself
    borders: tuple[Border, ...]

    def gaps(self, border: Border, *, before: bool = False) -> Array:
        """The distance in metres between the two neighbours' coordinates at each tie."""
        fits = self.separate if before else self.fits
        first, second = (fits[name].to_local(as_points(border.places)) for name in (border.first, border.second))
        return horizontal(first - second) * fits[border.first].local.unit

    def all_gaps(self, *, before: bool = False) -> Array:
        return np.concatenate([self.gaps(border, before=before) for border in self.borders])


def fit_block(
    groups: Mapping[str, CommonPoints],
    borders: Sequence[Border],
    model: GridModel,
    *,
    weight: float = 1.0,
    name: str = "",
    exclude_outliers: bool = False,
    progress: Progress = SILENT,
) -> Block:
    """A transformation for each of ``groups``. A tie counts as ``weight`` common points; zero unties them."""
    _check(groups, borders, weight)
    members: dict[str, _Member] = {}
    for index, (key, points) in enumerate(groups.items()):
        progress(0.6 * index / len(groups))
        ties = [as_points(border.places) for border in borders if key in (border.first, border.second)]
        for first in list(members.values())[:1]:  # ties compare coordinates, so all must have one unit
            points = replace(points, local_unit=first.points.local_system.unit, unit_unknown=False)
        try:
            members[key] = _Member(points, ties, model, f"{name} {key}".strip(), exclude_outliers)
        except DatumFitError as error:
            raise type(error)(f"{quoted(key)}: {error}") from None
    separate = {key: member.result(member.setup.adjustment) for key, member in members.items()}
    untied = Block(separate, separate, tuple(borders))
    for border in borders:
        if (gap := untied.gaps(border).max()) > _WIDEST_GAP:
            text = tr(
                "The grids of {first} and {second} differ by {gap} at their border, so they are not versions of "
                "one system and cannot be tied. Fit them separately, or look for blunders."
            )
            raise DatumFitError(text.format(first=quoted(border.first), second=quoted(border.second), gap=length(gap)))
    if not weight:
        return untied
    progress(0.7)
    equations = _Equations(members, borders)
    joint = equations.adjust(weight)
    text = tr("Fitted together with its neighbours, with ties of weight {weight:g} along the borders.")
    note = Note("block", text.format(weight=weight))
    fits = {key: member.result(equations.share(joint, key), note) for key, member in members.items()}
    return Block(fits, separate, tuple(borders))


def _check(groups: Mapping[str, CommonPoints], borders: Sequence[Border], weight: float) -> None:
    if not 0 <= weight <= 1e8:
        raise DatumFitError(tr("The weight of the ties must be between 0 and 100 million."))
    strangers = sorted({name for border in borders for name in (border.first, border.second)} - set(groups))
    if strangers:
        text = tr("The borders name {strangers}, but the points belong to {groups}. Use the same names in both.")
        raise DatumFitError(text.format(strangers=listed(strangers), groups=listed(list(groups))))
    if len(groups) < 2 or not borders or any(border.first == border.second for border in borders):
        text = tr(
            "A block needs two or more municipalities that share a border. Check their names, and that the "
            "polygons touch."
        )
        raise DatumFitError(text)
    rows = sum(map(len, groups.values())) + sum(len(border.places) for border in borders)
    if 2 * rows * 5 * len(groups) > _LARGEST_DESIGN:
        text = tr(
            "{rows} points and ties in {count} municipalities are too many for one block. Space the ties wider, "
            "or split the block."
        )
        raise DatumFitError(text.format(rows=rows, count=len(groups)))


class _Member:
    """One municipality. Its ties follow its points as unused rows, whose residuals are their local coordinates."""

    def __init__(self, given: CommonPoints, ties: list[Array], model: GridModel, name: str, exclude: bool) -> None:
        self.given, self.model, self.name = given, model, name
        ready = prepared(given, model)
        self.points = points = marked(ready, screened(ready, model)[1], exclude)
        reference = np.vstack([points.reference, *ties])
        added = len(reference) - len(points)
        self.covered = np.vstack([points.reference[points.used], *ties])
        extended = replace(
            points,
            ids=(*points.ids, *[tr("tie")] * added),
            reference=reference,
            local=np.vstack([points.local, np.zeros((added, 3))]),
            status=np.concatenate([points.status, np.full(added, Status.EXCLUDED)]),
            sigma=None if points.sigma is None else np.vstack([points.sigma, np.ones((added, 3))]),
        )
        self.setup: Setup = model.set_up(extended, extended.used)

    def result(self, adjustment: engine.Adjustment, *notes: Note) -> Fit:
        solution = self.setup.describe(adjustment.rows(slice(len(self.points))))
        return concluded(self.given, self.points.noted(*notes), self.model, solution, self.name, self.covered)


class _Equations:
    """All members' points, and then the ties."""

    def __init__(self, members: dict[str, _Member], borders: Sequence[Border]) -> None:
        self.members = members
        self.names = [f"{key}: {name}" for key, member in members.items() for name in member.setup.equations.names]
        size, start = len(self.names) // len(members), 0
        self.columns = {key: slice(index * size, (index + 1) * size) for index, key in enumerate(members)}
        self.rows, self.signs = {}, {}  # where each of a member's rows goes, and with which sign
        for key, member in members.items():
            self.rows[key], self.signs[key] = np.arange(len(member.points)) + start, np.ones(len(member.points))
            start += len(member.points)
        for border in borders:
            count = len(border.places)
            for key, sign in ((border.first, 1), (border.second, -1)):
                self.rows[key] = np.concatenate([self.rows[key], np.arange(count) + start])
                self.signs[key] = np.concatenate([self.signs[key], np.full(count, sign)])
            start += count
        self.count = start

    def residuals(self, values: Array) -> Array:
        result = np.zeros((self.count, 2))
        for key, member in self.members.items():
            result[self.rows[key]] += self.signs[key][:, None] * member.setup.equations.residuals(
                values[self.columns[key]]
            )
        return result

    def jacobian(self, values: Array) -> Array:
        result = np.zeros((self.count, 2, len(values)))
        for key, member in self.members.items():
            slopes = member.setup.equations.jacobian(values[self.columns[key]])
            result[self.rows[key], :, self.columns[key]] = self.signs[key][:, None, None] * slopes
        return result

    def adjust(self, weight: float) -> engine.Adjustment:
        members = self.members.values()
        sigmas = np.vstack([member.points.sigmas(2) for member in members])
        ties = self.count - len(sigmas)
        return engine.adjust(
            self,
            np.concatenate([member.setup.adjustment.values for member in members]),
            np.vstack([sigmas, np.full((ties, 2), np.median(sigmas) / np.sqrt(weight))]),
            np.concatenate([*(member.points.used for member in members), np.ones(ties, dtype=bool)]),
            np.concatenate([member.setup.adjustment.free for member in members]),
        )

    def share(self, joint: engine.Adjustment, key: str) -> engine.Adjustment:
        """One member's rows and parameters, with the precision that the whole block gives them."""
        own, columns = self.members[key].setup.adjustment, self.columns[key]
        part = joint.rows(self.rows[key])
        return replace(
            part,
            names=own.names,
            values=joint.values[columns],
            free=own.free,
            root=joint.root[columns],
            reach=own.reach,
        )
