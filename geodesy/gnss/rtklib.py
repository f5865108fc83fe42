"""RTKLIB's .pos files, and the headers of the RINEX files that they are made from."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from pathlib import PureWindowsPath

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError, line_error
from ..basics.files import PathLike
from ..basics.text import tr
from ..coordinates.ellipsoid import local_axes
from ..lists.lines import Line
from ..lists.numbers import Numbers
from .baselines import WGS84, Baseline, covariance_of
from .trimble import Span

_GPS_EPOCH = datetime(1980, 1, 6, tzinfo=timezone.utc)
_TIME = re.compile(r"\d{4}/\d\d/\d\d \d\d:\d\d:\d\d")
_ABOVE_GEOID = re.compile(r"%\s*\(lat/lon/height=\w+/geodetic")
_FEWEST_EPOCHS, _MOST_EPOCHS = 5, 400  # that show whether the rover was held still, and that are looked at
_WANDERING = 0.9  # a static solution's step is its standard deviation over √epochs, times 0.2 to 0.6 in trials
_STILL = 0.0005  # m; a step that the file's rounding may make


@dataclass(frozen=True, eq=False)
class Solved:
    baseline: Baseline
    base: Array  # geocentric
    span: Span | None


def is_pos(lines: Sequence[Line]) -> bool:
    return any(text.startswith("%") and re.search(r"\bQ\b.*\bns\b.*\bsd", text) for _, text in lines[:60])


def read_pos(lines: Sequence[Line], names: tuple[str, str] | None = None) -> Solved:
    """The last epoch of a static solution. With the base's and the rover's ``names``, it is known to be static."""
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
        raise _not_static(heading)
    if not epochs:
        text = tr("no solution follows. Check that the observations overlap, and the navigation file.")
        raise line_error(heading.number, text)
    base, last = _base(*references[0]), epochs[-1]
    values = _values(last)
    count = 7 if "latitude(d'" in heading.text else 3
    if len(values) < count + 10 or len(values) != len(_values(epochs[0])):
        raise line_error(last.number, tr("the solution has too few values. The file is truncated or damaged."))
    if values[count] not in (1, 2):
        text = tr("the solution is from code only, or no baseline. Process it from carrier phase, in static mode.")
        raise line_error(last.number, text)
    if not names and not any(key == "pos mode" for _, key, _ in header) and _wanders(epochs, heading, base, count):
        raise _not_static(heading)
    roots = np.array(values[count + 2 : count + 8])
    covariance = covariance_of((roots * np.abs(roots))[[0, 3, 5, 1, 4, 2]].tolist())
    vector, axes = _vector(heading, values[:count], base, any(_ABOVE_GEOID.match(line.text) for line, _, _ in header))
    quality = {"fixed": float(values[count] == 1), "ratio": values[count + 9]}
    times = sorted(filter(None, (_epoch(line)[0] for line in epochs)))
    stated = (_TIME.match(value) for _, key, value in header if key in ("obs start", "obs end"))
    rovers = sorted(filter(None, (_time(found[0]) for found in stated if found)))
    if len(times) > 1:  # one solution alone does not show the overlap
        quality["duration"] = _minutes(times, rovers)
    times = times if len(times) > 1 else rovers or times
    first, second = names or (_station(files[1]), _station(files[0]))
    # The file rounds to 0.1 mm, which can spoil a strongly correlated matrix; that much is added.
    covariance = axes.T @ covariance @ axes + 1e-4 * np.abs(roots[:3]).max() * np.eye(3) * (not _sound(covariance))
    baseline = Baseline(first, second, vector, tr("Line {line}").format(line=last.number), covariance, quality=quality)
    return Solved(baseline, base, (times[0], times[-1]) if times else None)


def _not_static(heading: Line) -> DatumFitError:
    return line_error(heading.number, tr("the solution is not static. Process it in static mode."))


def _wanders(epochs: Sequence[Line], heading: Line, base: Array, count: int) -> bool:
    """rnx2rtkp does not write its mode. A static solution settles and gets surer; a kinematic one does neither."""
    if len(epochs) < _FEWEST_EPOCHS:
        return False
    rows = [_values(line) for line in epochs[len(epochs) // 2 :][-_MOST_EPOCHS:]]
    rows = [row for row in rows if len(row) == len(rows[-1])]
    places = np.array([_vector(heading, row[:count], base, False)[0] for row in rows])
    sigmas = np.linalg.norm([row[count + 2 : count + 5] for row in rows], axis=1)
    step = np.median(np.linalg.norm(np.diff(places, axis=0), axis=1)) if len(rows) > 1 else 0.0
    limit = max(_STILL, _WANDERING * np.median(sigmas) / np.sqrt(len(epochs)))
    return bool(step > limit and np.median(np.diff(sigmas) / np.maximum(sigmas[1:], 1e-6)) > -0.2 / len(epochs))


def _minutes(times: Sequence[datetime], rovers: Sequence[datetime]) -> float:
    """The time that both receivers observed, from the epochs and the rover's first and last time.

    RTKLIB leaves out epochs of poor geometry, so a gap of up to ten counts. The last counts for one interval.
    """
    every = sorted({*times, *rovers})
    steps = np.array([(later - earlier).total_seconds() for earlier, later in zip(every, every[1:])])
    interval = float(np.median([(later - earlier).total_seconds() for earlier, later in zip(times, times[1:])]))
    return (float(steps[steps <= 10 * interval].sum()) + min(interval, 60)) / 60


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


def _epoch(line: Line) -> tuple[datetime | None, str]:
    """Its time, as a date or as a GPS week and seconds, and the rest of the line."""
    if found := re.match(rf"\s*({_TIME.pattern})(\.\d*)?[\s,;]+(.*)", line.text):
        time = _time(found[1])
        return time and time + timedelta(seconds=float(f"0{found[2] or ''}")), found[3]
    found = re.match(r"\s*(\d{1,4})[\s,;]+(\d{1,6}(?:\.\d*)?)[\s,;]+(.*)", line.text, re.ASCII)
    return (_GPS_EPOCH + timedelta(weeks=int(found[1]), seconds=float(found[2])), found[3]) if found else (None, "")


def _values(line: Line) -> list[float]:
    rest = _epoch(line)[1]
    return _numbers(line, rest) if rest else []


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
