"""Trimble's data exchange file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timezone

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError, line_error
from ..basics.text import quoted, tr
from ..basics.units import FOOT, US_SURVEY_FOOT
from ..lists.lines import Line
from ..lists.numbers import Numbers
from .baselines import WGS84, Baseline, Network, covariance_of

_UNITS = {"meters": 1.0, "metres": 1.0, "internationalfeet": FOOT, "ussurveyfeet": US_SURVEY_FOOT}
Span = tuple[datetime, datetime]


def is_trimble(lines: Sequence[Line]) -> bool:
    return any(text.strip() == "[General]" for _, text in lines[:20])


def read_trimble(lines: Sequence[Line]) -> Network:
    entries = [
        (number, text.partition("=")[0].strip(), text.partition("=")[2].strip())
        for number, text in lines
        if "=" in text
    ]
    general = {key: value for _, key, value in entries}
    separator, missing = general.get("Separator") or ":", general.get("MissingValue", "?")
    length_unit, height_unit = (_unit(general.get(key, "meters")) for key in ("DistanceUnits", "ElevationHeightUnits"))
    if general.get("GPSVectors", "MarkToMark") != "MarkToMark":
        raise DatumFitError(tr("The vectors are not from mark to mark. Export them so from Trimble's program."))
    records = [
        (number, key, ["" if cell == missing else cell.strip() for cell in value.split(separator)])
        for number, key, value in entries
    ]
    usual = next((len(cells) for _, key, cells in records if key == "Vector"), 0)
    baselines, spans, known = [], [], dict[str, Array]()
    numbers = Numbers([])
    for number, key, cells in records:
        try:
            if key == "Vector":
                if len(cells) < max(usual, 13):
                    raise ValueError(tr("the vector has too few values. The file is truncated or damaged."))
                spans.append(_span(cells))
                baselines.append(
                    _vector(cells + [""] * 14, tr("Line {line}").format(line=number), length_unit, spans[-1])
                )
            elif (
                key == "Station"
                and len(cells) > 5
                and all(cells[2:6])
                and general.get("AngularUnits", "degrees") == "degrees"
            ):
                place = [
                    numbers.coordinate(cells[4]),
                    numbers.coordinate(cells[3]),
                    numbers.number(cells[5]) * height_unit,
                ]
                known[cells[2]] = WGS84.to_geocentric(np.array(place))
        except DatumFitError:
            raise
        except ValueError as error:
            raise line_error(number, str(error)) from None
    if not any(
        text.startswith("[")
        for number, text in lines
        if number > max((n for n, key, _ in records if key == "Vector"), default=0)
    ):
        raise line_error(lines[-1].number, tr("the file ends among its vectors. It is truncated."))
    return Network([replace(one, session=name) for one, name in zip(baselines, sessions_of(spans))], known)


def sessions_of(spans: Sequence[Span | None]) -> list[str]:
    """Baselines that were all being observed at one moment form a session."""
    names, count, closes = [""] * len(spans), 0, None
    for (start, end), index in sorted((span, index) for index, span in enumerate(spans) if span):
        if closes is None or start >= closes:
            count, closes = count + 1, end
        names[index], closes = str(count), min(closes, end)
    return names


def _vector(cells: list[str], place: str, unit: float, span: Span | None) -> Baseline:
    number = Numbers([]).number
    quality = {key: number(cells[at]) * size for key, at, size in (("ratio", 16, 1), ("rms", 17, unit)) if cells[at]}
    if cells[26].casefold() in ("fixed", "float"):
        quality["fixed"] = float(cells[26].casefold() == "fixed")
    if span:
        quality["duration"] = (span[1] - span[0]).total_seconds() / 60
    covariance = covariance_of([number(cell) for cell in cells[7:13]]) * unit**2 if any(cells[7:13]) else None
    vector = np.array([number(cell) for cell in cells[4:7]]) * unit
    return Baseline(cells[2], cells[3], vector, place, covariance, rejected=cells[23] == "D", quality=quality)


def _span(cells: list[str]) -> Span | None:
    try:
        start, end = (
            datetime.strptime(" ".join(cells[at : at + 2]).split(".")[0], "%d %m %Y %H %M %S") for at in (19, 21)
        )
    except ValueError:
        return None
    return start.replace(tzinfo=timezone.utc), end.replace(tzinfo=timezone.utc)


def _unit(name: str) -> float:
    key = "".join(filter(str.isalpha, name.casefold()))
    if key not in _UNITS:
        raise DatumFitError(tr("The unit {unit} is not known. Export the file in metres.").format(unit=quoted(name)))
    return _UNITS[key]
