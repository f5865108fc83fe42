"""RTKLIB's .pos files, and the headers of the RINEX files that they are made from."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from pathlib import PureWindowsPath

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.files import PathLike
from ..basics.text import tr
from ..coordinates.ellipsoid import local_axes
from ..lists.lines import Line, line_error
from ..lists.numbers import Numbers
from .baselines import WGS84, Baseline, covariance_of
from .trimble import Span

_GPS_EPOCH = datetime(1980, 1, 6, tzinfo=timezone.utc)
_TIME = re.compile(r"\d{4}/\d\d/\d\d \d\d:\d\d:\d\d")


@dataclass(frozen=True, eq=False)
class Solved:
    baseline: Baseline
    base: Array  # geocentric
    span: Span | None


def is_pos(lines: Sequence[Line]) -> bool:
    return any(text.startswith("%") and re.search(r"\bQ\b.*\bns\b.*\bsd", text) for _, text in lines[:60])


def read_pos(lines: Sequence[Line], names: tuple[str, str] | None = None) -> Solved:
    """The last epoch of a static solution. ``names`` are the base's and the rover's; by default their files tell."""
    header = [
        (line, line.text[1:].partition(":")[0].strip(), line.text.partition(":")[2].strip())
        for line in lines
        if line.text.startswith("%")
    ]
    heading = next(line for line, _, _ in header if is_pos([line]))
    epochs = [line for line in lines if not line.text.startswith("%")]
    references = [(line, value) for line, key, value in header if key == "ref pos"]
    files = [PureWindowsPath(value).name for _, key, value in header if key == "inp file"]
    if not references or (len(files) < 2 and not names):
        text = tr("the header names no base station. Process a baseline, and keep the header.")
        raise line_error(heading.number, text)
    if any(key == "pos mode" and not value.casefold().startswith("static") for _, key, value in header):
        raise line_error(heading.number, tr("the solution is not static. Process it in static mode."))
    if not epochs:
        text = tr("no solution follows. Check that the observations overlap, and the navigation file.")
        raise line_error(heading.number, text)
    base, last = _base(*references[0]), epochs[-1]
    time, values = _epoch(last)
    count = 7 if "latitude(d'" in heading.text else 3
    if len(values) < count + 10 or len(values) != len(_epoch(epochs[0])[1]):
        raise line_error(last.number, tr("the solution has too few values. The file is truncated or damaged."))
    roots = np.array(values[count + 2 : count + 8])
    covariance = covariance_of((roots * np.abs(roots))[[0, 3, 5, 1, 4, 2]].tolist())
    vector, axes = _vector(heading, values[:count], base, any("geodetic" in line.text for line, _, _ in header))
    times = [
        _time(found[0]) for _, key, value in header if key in ("obs start", "obs end") and (found := _TIME.match(value))
    ]
    start, end = times if len(times) == 2 else (_epoch(epochs[0])[0], time)
    quality = {"fixed": float(values[count] == 1), "ratio": values[count + 9]}
    if start and end:
        before = _epoch(epochs[-2])[0] if len(epochs) > 1 else None
        interval = time - before if time and before else timedelta()  # the last epoch counts for one interval too
        quality["duration"] = (end - start + min(interval, timedelta(minutes=1))).total_seconds() / 60
    first, second = names or (_station(files[1]), _station(files[0]))
    # The file rounds to 0.1 mm, which can spoil a strongly correlated matrix; that much is added.
    covariance = axes.T @ covariance @ axes + 1e-4 * np.abs(roots[:3]).max() * np.eye(3) * (not _sound(covariance))
    baseline = Baseline(first, second, vector, tr("Line {line}").format(line=last.number), covariance, quality=quality)
    return Solved(baseline, base, (start, end) if start and end else None)


def _base(line: Line, text: str) -> Array:
    numbers = _numbers(line, text)
    if len(numbers) not in (3, 7):
        raise line_error(line.number, tr("the base station's position is incomplete. The file is damaged."))
    return np.array(numbers) if abs(numbers[0]) + abs(numbers[1]) > 1000 and len(numbers) == 3 else _geocentric(numbers)


def _vector(heading: Line, position: list[float], base: Array, above_geoid: bool) -> tuple[Array, Array]:
    """The geocentric vector, and the axes in which the file gives its covariance."""
    if "x-ecef" in heading.text:
        return np.array(position) - base, np.eye(3)
    if "e-baseline" in heading.text:
        axes = local_axes(WGS84.to_geographic(base))
        return np.array(position) @ axes, axes
    if above_geoid:
        raise line_error(heading.number, tr("the heights are not ellipsoidal. Write the solution as X, Y and Z."))
    rover = _geocentric(position)
    return rover - base, local_axes(WGS84.to_geographic(rover))[[1, 0, 2]]


@dataclass(frozen=True, eq=False)
class Rinex:
    path: str
    marker: str
    position: Array | None  # approximate, geocentric
    antenna: Array  # east, north and up from the mark


def read_rinex_header(path: PathLike) -> Rinex:
    try:
        with open(path, "rb") as file:
            text = file.read(100_000).decode("latin-1")
    except OSError as error:
        raise DatumFitError(
            tr("Cannot read {path}: {reason}. Check the path.").format(path=path, reason=error.strerror)
        ) from None
    records = {line[60:].strip(): line[:60] for line in text.partition("END OF HEADER")[0].splitlines()}
    try:
        if records.get("RINEX VERSION / TYPE", "")[20:21] != "O" or "END OF HEADER" not in text:
            raise ValueError
        position = np.array(records.get("APPROX POSITION XYZ", "0 0 0").split(), dtype=float).reshape(3)
        up, east, north = map(float, records.get("ANTENNA: DELTA H/E/N", "0 0 0").split())
    except ValueError:
        text = tr("{path} is not a whole RINEX observation file. Unpack it first if it is compressed.")
        raise DatumFitError(text.format(path=path)) from None
    marker = records.get("MARKER NAME", "").strip() or _station(PureWindowsPath(path).name)
    return Rinex(str(path), marker, position if position.any() else None, np.array([east, north, up]))


def _sound(covariance: Array) -> bool:
    return bool(np.linalg.eigvalsh(covariance)[0] > 0)


def _station(file_name: str) -> str:
    """The first four letters of a standard RINEX name, or else the whole stem."""
    standard = re.match(r"\w{4}(\d{3}\w(\d\d)?\.\d\d[oOdD]|\d\d[A-Z]{3}_)", file_name)
    return file_name[:4] if standard else file_name.split(".")[0]


def _numbers(line: Line, text: str) -> list[float]:
    try:
        return [Numbers([]).number(word) for word in re.split(r"[\s,;]+", text.strip())]
    except ValueError as error:
        raise line_error(line.number, str(error)) from None


def _epoch(line: Line) -> tuple[datetime | None, list[float]]:
    text = line.text.strip()
    if found := re.match(rf"({_TIME.pattern})[.\d]*[\s,;]+(.*)", text):
        return _time(found[1]), _numbers(line, found[2])
    numbers = _numbers(line, text)
    (week, seconds), values = (*numbers, 0)[:2], numbers[2:]
    return (
        _GPS_EPOCH + timedelta(weeks=week, seconds=seconds) if 0 < week < 10_000 and abs(seconds) < 1e6 else None
    ), values


def _time(text: str) -> datetime | None:
    try:
        return datetime.strptime(text, "%Y/%m/%d %H:%M:%S").replace(tzinfo=timezone.utc)
    except ValueError:
        return None


def _geocentric(values: Sequence[float]) -> Array:
    """From latitude, longitude and height, in degrees or with minutes and seconds."""
    angles = np.reshape(values[:-1], (2, -1))
    latitude, longitude = np.copysign(np.abs(angles) @ 60.0 ** -np.arange(angles.shape[1]), angles[:, 0])
    return WGS84.to_geocentric(np.array([longitude, latitude, values[-1]]))
