"""Baseline files of any supported kind, told apart by their contents."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..basics.arrays import Array
from ..basics.errors import DatumFitError, line_error
from ..basics.files import PathLike, read_bytes
from ..basics.text import Note, tr
from ..lists.headings import phrased
from ..lists.lines import LARGEST_FILE, SPACES, Line, find_separator, lines_of, split_rows
from .baselines import Baseline, Network, check_size
from .gfile import is_gfile, read_gfile
from .rtklib import Solved, is_pos, read_pos
from .tables import column_key, from_rows
from .trimble import is_trimble, read_trimble, sessions_of

_MOST_LINES = 10  # for a baseline, as in a G-file with its correlations


def read_baselines(paths: Sequence[PathLike], encoding: str = "") -> Network:
    """One network from CSV tables, Trimble data exchange files, NGS G-files and RTKLIB solutions."""
    baselines: list[Baseline] = []
    known: dict[str, Array] = {}
    solutions, remarks = [], list[Note]()
    for path in paths:
        content, name = read_bytes(path, LARGEST_FILE), Path(path).name
        if not re.search(rb"(?m)^%.*\bQ\b.*\bns\b", content[:20_000]):  # a solution has a line for each epoch
            check_size(0, content.count(b"\n") // _MOST_LINES)
        lines, notes = lines_of(content, path, encoding)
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
        remarks += [note.about(name) for note in (*notes, *network.remarks)]
    if solutions:
        solved = network_of(solutions)
        baselines, known = baselines + solved.baselines, {**solved.known, **known}
    return Network(baselines, known, remarks)


def network_of(solutions: Sequence[Solved]) -> Network:
    sessions = sessions_of([one.span for one in solutions])
    baselines = [replace(one.baseline, session=session) for one, session in zip(solutions, sessions)]
    known: dict[str, Array] = {}
    for one in solutions:
        known.setdefault(one.baseline.start, one.base)
    return Network(baselines, known)


def _read_table(lines: Sequence[Line]) -> Network:
    check_size(0, len(lines) // 2)
    separator = find_separator(lines)
    rows = [row for row in split_rows(lines, separator) if not row.comment]
    header = next((row for row in rows[:100] if {"from", "to"} <= set(map(column_key, row.cells))), None)
    if header is None:
        text = tr(
            "This is no Trimble, NGS or RTKLIB file, and has no line with the headings from, to, dx, dy and dz. "
            "Add one."
        )
        raise DatumFitError(text)
    headings = phrased(header).cells if separator == SPACES else header.cells
    body = [row for row in rows if row.line > header.line]
    for row in body:
        if len(row.cells) > len(headings):
            text = tr("it has more values than there are headings. Is there a separator inside a value?")
            raise line_error(row.line, text)
    return from_rows(headings, ((tr("Line {line}").format(line=row.line), row.cells) for row in body))
