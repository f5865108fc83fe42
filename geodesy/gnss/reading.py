"""Baseline files of any supported kind, told apart by their contents."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.files import PathLike
from ..basics.text import tr
from ..lists.lines import Line, find_separator, line_error, read_lines, split_rows
from .baselines import Baseline, Network
from .gfile import is_gfile, read_gfile
from .rtklib import Solved, is_pos, read_pos
from .tables import column_key, from_rows
from .trimble import is_trimble, read_trimble, sessions_of


def read_baselines(paths: Sequence[PathLike]) -> Network:
    """One network from CSV tables, Trimble data exchange files, NGS G-files and RTKLIB solutions."""
    baselines: list[Baseline] = []
    known: dict[str, Array] = {}
    solutions = []
    for path in paths:
        lines, name = read_lines(path)[0], Path(path).name
        try:
            if is_pos(lines):
                solutions.append(read_pos(lines))
                continue
            network = (read_trimble if is_trimble(lines) else read_gfile if is_gfile(lines) else _read_table)(lines)
        except DatumFitError as error:
            raise DatumFitError(f"{name}: {error}") from None
        first, prefix = len(baselines), f"{name} " if len(paths) > 1 else ""
        for one in network.baselines:
            cross = {first + other: block for other, block in one.cross.items()}
            baselines.append(replace(one, session=one.session and prefix + one.session, cross=cross))
        known = {**network.known, **known}
    if solutions:
        solved = network_of(solutions)
        baselines, known = baselines + solved.baselines, {**solved.known, **known}
    return Network(baselines, known)


def network_of(solutions: Sequence[Solved]) -> Network:
    sessions = sessions_of([one.span for one in solutions])
    baselines = [replace(one.baseline, session=session) for one, session in zip(solutions, sessions)]
    known: dict[str, Array] = {}
    for one in solutions:
        known.setdefault(one.baseline.start, one.base)
    return Network(baselines, known)


def _read_table(lines: Sequence[Line]) -> Network:
    rows = [row for row in split_rows(lines, find_separator(lines)) if not row.comment]
    header = next((row for row in rows[:100] if {"from", "to"} <= set(map(column_key, row.cells))), None)
    if header is None:
        text = tr(
            "This is no Trimble, NGS or RTKLIB file, and has no line with the headings from, to, dx, dy and dz. "
            "Add one."
        )
        raise DatumFitError(text)
    body = [row for row in rows if row.line > header.line]
    for row in body:
        if len(row.cells) > len(header.cells):
            text = tr("it has more values than there are headings. Is there a separator inside a value?")
            raise line_error(row.line, text)
    return from_rows(header.cells, ((tr("Line {line}").format(line=row.line), row.cells) for row in body))
