"""The G-file of the US National Geodetic Survey: vectors, with the correlations within each session."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timezone

import numpy as np

from ..basics.errors import line_error
from ..basics.text import tr
from ..lists.lines import Line
from .baselines import Baseline, Network, is_positive_definite


def is_gfile(lines: Sequence[Line]) -> bool:
    return any(text.startswith("B") and text[1:5].isdecimal() for _, text in lines[:5]) and lines[0].text[0] in "AB"


def read_gfile(lines: Sequence[Line]) -> Network:
    starts = [index for index, line in enumerate(lines) if line.text.startswith("B")]
    baselines: list[Baseline] = []
    for session, (start, end) in enumerate(zip(starts, [*starts[1:], len(lines)]), 1):
        baselines += _session(lines[start], lines[start + 1 : end], str(session), len(baselines))
    return Network(baselines)


def _session(opening: Line, lines: Sequence[Line], name: str, first: int) -> list[Baseline]:
    for number, text in lines:
        if text[0] not in "CDIH":
            raise line_error(number, tr("this kind of record is not supported. Use B, C and D records."))
    vectors = [line for line in lines if line.text[0] == "C"]
    last = (lines or [opening])[-1].number
    if len(vectors) != _whole(opening, 25, 27) or not vectors:
        cause = tr(
            "the session has {found} vectors, not the {count} that it announces. The file is truncated or damaged."
        )
        raise line_error(last, cause.format(found=len(vectors), count=_whole(opening, 25, 27)))
    size = 3 * len(vectors)
    correlations = np.where(np.eye(size), 1, np.nan)
    for line in (line for line in lines if line.text[0] == "D"):
        for at in range(1, len(line.text.rstrip()), 15):
            row, column = _whole(line, at, at + 3) - 1, _whole(line, at + 3, at + 6) - 1
            if not (0 <= row < size and 0 <= column < size and row != column):
                raise line_error(line.number, tr("a correlation refers to no vector of its session. Correct it."))
            correlations[row, column] = correlations[column, row] = _whole(line, at + 6, at + 15) / 1e7
    if np.isnan(correlations).any():
        raise line_error(last, tr("correlations of the session are missing. The file is truncated or damaged."))
    sigmas = np.array([_whole(line, at + 11, at + 16) for line in vectors for at in (9, 25, 41)]) / 1e4
    covariance = correlations * np.outer(sigmas, sigmas)
    if not is_positive_definite(covariance):
        text = tr("the session's covariance is not positive definite. Check its correlations.")
        raise line_error(opening.number, text)
    blocks = covariance.reshape(len(vectors), 3, -1, 3).transpose(0, 2, 1, 3)
    return [
        Baseline(
            line.text[1:5].strip(),
            line.text[5:9].strip(),
            np.array([_whole(line, at, at + 11) for at in (9, 25, 41)]) / 1e4,
            tr("Line {line}").format(line=line.number),
            blocks[index, index],
            name,
            line.text[57:58] == "R",
            _duration(opening),
            {first + other: blocks[index, other] for other in range(index)},
        )
        for index, line in enumerate(vectors)
    ]


def _whole(line: Line, start: int, end: int) -> int:
    try:
        if len(line.text) >= end:
            return int(line.text[start:end])
    except ValueError:
        pass
    cause = tr("columns {start} to {end} should hold a whole number. The file is truncated or damaged.")
    raise line_error(line.number, cause.format(start=start + 1, end=end))


def _duration(opening: Line) -> dict[str, float]:
    try:
        start, end = (
            datetime.strptime(opening.text[at : at + 12].replace(" ", "0"), "%Y%m%d%H%M").replace(tzinfo=timezone.utc)
            for at in (1, 13)
        )
    except ValueError:
        return {}
    return {"duration": (end - start).total_seconds() / 60}
