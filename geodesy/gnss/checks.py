"""Checks of each solution, each session, repeated baselines and loops (Jivall 1991, §4.8 and §5)."""

from __future__ import annotations

import itertools
import math
from collections import Counter, deque
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..basics.arrays import Array
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, quoted, tr
from .adjustment import adjust_network
from .baselines import QUALITY, Baseline, Network

Rows = tuple[tuple[float, ...], ...]
# Rows: ambiguities in cycles, ratio, r.m.s. in mm, float against fix in mm. Columns: up to 10 km, and up to 30 km.
TABLE_1: Rows = ((0.20, 0.25), (3, 2), (15, 19), (50, 70))
TABLE_2: Rows = ((0.25, 0.30), (3, 2), (11, 13), (50, 70))
# Rows: north, east, up, horizontal, 3D. Columns: a in mm and b in mm/km for a warning, then for rejection.
TABLE_3: Rows = ((10, 2, 15, 3), (6, 2, 9, 3), (20, 3.4, 30, 5.1), (11, 2.6, 15, 3.6), (23, 4.3, 30, 5.6))
TABLE_4: Rows = ((8, 1.6, 11, 2.4), (5, 1.6, 7, 2.4), (15, 2.7, 22, 4.1), (8, 2.1, 11, 2.9), (17, 3.4, 22, 4.6))


class Grade(IntEnum):
    NOT_CHECKED = 0
    PASS = 1
    WARNING = 2
    REJECTION = 3

    @property
    def key(self) -> str:
        return self.name.lower()

    def label(self) -> str:
        return (tr("not checked"), tr("pass"), tr("warning"), tr("rejection"))[self]


@dataclass(frozen=True)
class Limits:
    criteria: Rows = TABLE_1
    repeated: Rows = TABLE_3
    loops: Rows = TABLE_4
    duration: float = 60.0  # minutes
    session: float = 0.005  # m; Jivall says "a few mm"


@dataclass(frozen=True, eq=False)
class Closure:
    """A repeated baseline or a loop."""

    baselines: tuple[int, ...]
    stations: tuple[int, ...]
    length: float  # m: of the baseline, or around the loop
    misclosure: Array  # m: north, east, up, horizontal and 3D
    limits: Array  # (5, 2) m: for a warning and for rejection

    @property
    def grade(self) -> Grade:
        return Grade(1 + int((np.abs(self.misclosure)[:, None] > self.limits + 1e-9).sum(axis=1).max()))


@dataclass(frozen=True, eq=False)
class Checked:
    network: Network
    criteria: list[dict[str, Grade]]  # for each baseline
    session_residuals: Array  # (m,) the largest component in its session's own adjustment; NaN where there is no check
    session_grades: list[Grade]
    repeated: list[Closure]
    loops: list[Closure]

    def worst_of(self, closures: Sequence[Closure]) -> list[Grade]:
        grades = [Grade.NOT_CHECKED] * len(self.criteria)
        for closure in closures:
            grade = closure.grade
            for index in closure.baselines:
                grades[index] = max(grades[index], grade)
        return grades

    @property
    def grades(self) -> list[Grade]:
        """Each baseline's worst. A loop marks all of its baselines, since it cannot tell which is wrong."""
        own = [max(grades.values()) for grades in self.criteria]
        return [
            max(row) for row in zip(own, self.session_grades, self.worst_of(self.repeated), self.worst_of(self.loops))
        ]

    def notes(self) -> list[Note]:
        failing = [closure for closure in (*self.repeated, *self.loops) if closure.grade is Grade.REJECTION]
        counts = Counter(station for closure in failing for station in closure.stations)
        common = [quoted(self.network.stations[station]) for station, count in counts.items() if count == len(failing)]
        if len(failing) < 2 or not common:
            return self.network.notes
        text = tr(
            "All {count} rejected loops and repeats pass through {stations}. Check the antenna heights and the "
            "centring there."
        )
        return [*self.network.notes, Note("shared", text.format(count=len(failing), stations=", ".join(common)), True)]


def check_baselines(network: Network, limits: Limits | None = None, progress: Progress = SILENT) -> Checked:
    """Baselines that are marked as rejected, or that fail the criteria, take no part in the later checks."""
    limits = limits or Limits()
    criteria = [_criteria(one, limits) for one in network.baselines]
    sound = np.flatnonzero(network.active & [Grade.REJECTION not in grades.values() for grades in criteria])
    residuals = _sessions(network, sound.tolist(), progress.part(0, 0.5))
    grades = [
        Grade.NOT_CHECKED if math.isnan(size) else Grade.WARNING if size > limits.session else Grade.PASS
        for size in residuals
    ]
    return Checked(network, criteria, residuals, grades, *_closures(network, sound, limits, progress.part(0.5, 1)))


def _criteria(baseline: Baseline, limits: Limits) -> dict[str, Grade]:
    figures, passes = baseline.quality, {}
    if "fixed" in figures:
        passes["fixed"] = bool(figures["fixed"])
    if baseline.length <= 30_000:  # her limits end there
        ambiguity, ratio, rms, float_fix = (row[baseline.length > 10_000] for row in limits.criteria)
        for key, limit in (
            ("ambiguity", ambiguity),
            ("ratio", ratio),
            ("rms", rms / 1000),
            ("float_fix", float_fix / 1000),
        ):
            if key in figures:
                passes[key] = figures[key] > limit if key == "ratio" else figures[key] < limit
    grades = {
        key: Grade.NOT_CHECKED if key not in passes else Grade.PASS if passes[key] else Grade.REJECTION
        for key in QUALITY
    }
    if "duration" in figures:
        grades["duration"] = Grade.PASS if figures["duration"] >= limits.duration else Grade.WARNING
    return grades


def _sessions(network: Network, sound: list[int], progress: Progress) -> Array:
    members: dict[str, list[int]] = {}
    for index in sound:
        members.setdefault(network.baselines[index].session, []).append(index)
    members.pop("", None)
    residuals = np.full(len(network.baselines), np.nan)
    for done, indices in enumerate(members.values()):
        progress(done / len(members))
        session = network.subset(indices)
        for part in session.parts(session.active):
            chosen = np.array(indices)[np.isin(session.ends[:, 0], part)]
            if len(chosen) >= len(part):
                adjusted = adjust_network(network.subset(chosen.tolist()), {})
                residuals[chosen] = np.where(
                    np.isfinite(adjusted.worst), np.abs(adjusted.residuals).max(axis=1), np.nan
                )
    return residuals


def _closures(
    network: Network, sound: Array, limits: Limits, progress: Progress
) -> tuple[list[Closure], list[Closure]]:
    """Baselines join the network shortest first. One that closes a loop does so by the fewest earlier ones.

    Each loop thus has a baseline that no earlier loop has, which makes them independent.
    """
    between: dict[frozenset[int], list[int]] = {}
    for index in sound[np.argsort(network.lengths[sound], kind="stable")].tolist():
        between.setdefault(frozenset(network.ends[index].tolist()), []).append(index)
    repeated = [
        _closure(network, pair, tuple(network.ends[pair[0]].tolist()), limits.repeated)
        for indices in between.values()
        for pair in itertools.combinations(sorted(indices), 2)
        if len(indices) < 8 or pair[0] == min(indices)
    ]
    links: list[dict[int, int]] = [{} for _ in network.stations]
    loops = []
    for done, indices in enumerate(between.values()):
        progress(done / len(between))
        index = min(indices)
        start, end = network.ends[index].tolist()
        if path := _path(links, end, start):
            sides = (index, *(links[first][second] for first, second in zip(path, path[1:])))
            loops.append(_closure(network, sides, (start, *path[:-1]), limits.loops))
        links[start][end] = links[end][start] = index
    return repeated, loops


def _path(links: list[dict[int, int]], start: int, end: int) -> list[int]:
    before, waiting = {start: start}, deque([start] if links[end] else [])
    while waiting and end not in before:
        station = waiting.popleft()
        for other in links[station]:
            if other not in before:
                before[other] = station
                waiting.append(other)
    path = [end] if end in before else []
    while path and path[-1] != start:
        path.append(before[path[-1]])
    return path[::-1]


def _closure(network: Network, sides: tuple[int, ...], stations: tuple[int, ...], table: Rows) -> Closure:
    """Side i leaves from station i. Two sides are a repeated baseline (eq. 12), and more a loop (eq. 13)."""
    signs = np.where(network.ends[list(sides), 0] == stations, 1, -1)
    east, north, up = network.axes[sides[0]] @ (signs @ network.vectors[list(sides)])
    count, total = len(sides), float(network.lengths[list(sides)].sum())
    constant, per_km = np.array(table)[:, ::2], np.array(table)[:, 1::2]
    if count == 2:
        total /= 2
        limits = constant + per_km * total / 1000
    else:
        limits = (constant * count + per_km * total / 1000) / math.sqrt(count)
    misclosure = np.array([north, east, up, math.hypot(north, east), math.hypot(north, east, up)])
    return Closure(sides, stations, total, misclosure, limits / 1000)
