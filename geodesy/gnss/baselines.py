"""Baselines, and the network that they form."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import Note, listed, quoted, tr
from ..coordinates.ellipsoid import Ellipsoid, local_axes
from ..pairing.by_id import id_key

WGS84 = Ellipsoid(6378137.0, 298.257223563)
MOST_STATIONS, MOST_BASELINES = 5000, 100_000  # the full cofactor matrix then takes 1.8 GB
QUALITY = ("fixed", "ratio", "rms", "ambiguity", "float_fix", "duration")  # 1 or 0, -, m, cycles, m, minutes
COVARIANCES = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")


@dataclass(frozen=True, eq=False)
class Baseline:
    start: str
    end: str
    vector: Array  # geocentric, m
    place: str  # where it came from, for messages: a file and line, or a feature
    covariance: Array | None = None  # (3, 3) m²
    session: str = ""
    rejected: bool = False
    quality: Mapping[str, float] = field(default_factory=dict)
    cross: Mapping[int, Array] = field(default_factory=dict)  # covariances (3, 3) with other baselines, by their index

    def __post_init__(self) -> None:
        if not self.start or not self.end:
            raise self.error(tr("a station's name is missing. Fill it in."))
        if id_key(self.start) == id_key(self.end):
            text = tr("the baseline leads from station {name} to itself. Correct the names.")
            raise self.error(text.format(name=quoted(self.start)))
        if not 0 < self.length < 1.3e7:
            raise self.error(tr("the vector is missing, zero or longer than the earth is wide. Correct it."))
        if self.covariance is not None and not is_positive_definite(self.covariance):
            text = tr("the covariance of {name} is not positive definite. Check its values, and that they are in m².")
            raise self.error(text.format(name=self.name))

    @cached_property
    def length(self) -> float:
        return math.hypot(*self.vector.tolist())

    @property
    def name(self) -> str:
        return f"{self.start} → {self.end}" + (f" ({self.session})" if self.session else "")

    def error(self, cause: str) -> DatumFitError:
        return DatumFitError(f"{self.place}: {cause}")


class Network:
    """Baselines with their stations numbered. ``known`` holds geocentric positions of any stations, by name."""

    def __init__(
        self, baselines: Sequence[Baseline], known: Mapping[str, Array] | None = None, remarks: Sequence[Note] = ()
    ) -> None:
        if not baselines:
            raise DatumFitError(tr("There are no baselines. Check the input, and whether all are marked as rejected."))
        self.baselines, self.known = list(baselines), dict(known or {})
        self.remarks = list(remarks)  # on how they were read
        self._numbers: dict[str, int] = {}
        self.stations: list[str] = []
        self.ends = np.array([[self._number(one.start), self._number(one.end)] for one in baselines])
        check_size(len(self.stations), len(baselines))
        self.vectors = np.array([one.vector for one in baselines])
        self.lengths = np.linalg.norm(self.vectors, axis=1)
        self.active = np.array([not one.rejected for one in baselines])

    def number(self, name: str) -> int | None:
        return self._numbers.get(id_key(name))

    def subset(self, chosen: Iterable[int]) -> Network:
        """Without the correlations between baselines."""
        known = dict(zip(self.stations, self.positions))
        return Network([replace(self.baselines[index], cross={}) for index in chosen], known)

    def parts(self, active: Array) -> list[list[int]]:
        """The stations that the ``active`` baselines join, largest part first."""
        return sorted(self._walk(active, ())[1], key=len, reverse=True)

    def check_connected(self, active: Array) -> None:
        parts = self.parts(active)
        if len(parts) > 1:
            shown = "; ".join(f"({listed([self.stations[one] for one in part], 6)})" for part in parts[:8])
            text = tr(
                "The network is in {count} separate parts: {parts}. Add baselines that join them, look for "
                "misspelt names and rejected baselines, or adjust each part by itself."
            )
            raise DatumFitError(text.format(count=len(parts), parts=shown))

    @cached_property
    def _anchors(self) -> list[tuple[int, Array]]:
        numbered = ((self.number(name), position) for name, position in self.known.items())
        return [(number, position) for number, position in numbered if number is not None]

    @cached_property
    def positions(self) -> Array:
        """Approximate, carried along the baselines from one known station in each part."""
        offsets, parts = self._walk(np.ones(len(self.baselines), dtype=bool), [number for number, _ in self._anchors])
        anchors = dict(reversed(self._anchors))
        for part in parts:
            if part[0] not in anchors and len(parts) > 1:
                self.check_connected(np.ones(len(self.baselines), dtype=bool))
            offsets[part] += anchors[part[0]] if part[0] in anchors else self._guessed_place() - offsets.mean(axis=0)
        return offsets

    @cached_property
    def axes(self) -> Array:
        """East, north and up (m, 3, 3) at the middle of each baseline."""
        return local_axes(WGS84.to_geographic(self.positions[self.ends].mean(axis=1)))

    @property
    def notes(self) -> list[Note]:
        text = tr(
            "No station has a known position, so the network was placed by the tilt of its baselines, in the northern "
            "hemisphere. Its shape is right, but its coordinates may be off by any amount. Give a known station."
        )
        return self.remarks + ([] if self._anchors else [Note("placed_by_guess", text, warning=True)])

    def _guessed_place(self) -> Array:
        """Baselines are nearly level, so the direction that they lack is up."""
        up = np.linalg.eigh(self.vectors.T @ self.vectors)[1][:, 0]
        x, y, z = up if up[2] >= 0 else -up
        return WGS84.to_geocentric(np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y)), 0]))

    def _number(self, name: str) -> int:
        if id_key(name) not in self._numbers:
            self._numbers[id_key(name)] = len(self.stations)
            self.stations.append(name)
        return self._numbers[id_key(name)]

    def _walk(self, active: Array, first: Sequence[int]) -> tuple[Array, list[list[int]]]:
        """Each station's offset from the first of its part, and the parts. Rejected baselines are the last resort."""
        links: list[list[tuple[int, int, int]]] = [[] for _ in self.stations]
        for index in np.flatnonzero(active).tolist():
            start, end = self.ends[index].tolist()
            links[start].append((end, index, 1))
            links[end].append((start, index, -1))
        offsets, seen, parts = np.zeros((len(links), 3)), set(), []
        for root in (*first, *range(len(links))):
            part, waiting = [], deque([(root, np.zeros(3))])
            while waiting:
                station, offset = waiting.popleft()
                if station not in seen:
                    seen.add(station)
                    part.append(station)
                    offsets[station] = offset
                    for other, index, sign in links[station]:
                        if other not in seen:
                            (waiting.appendleft if self.active[index] else waiting.append)(
                                (other, offset + sign * self.vectors[index])
                            )
            parts += [part] if part else []
        return offsets, parts


def check_size(stations: int, baselines: int) -> None:
    if stations > MOST_STATIONS or baselines > MOST_BASELINES:
        text = tr("The network is too large: the limit is {stations} stations and {baselines} baselines. Split it.")
        raise DatumFitError(text.format(stations=MOST_STATIONS, baselines=MOST_BASELINES))


def covariance_of(upper: Sequence[float]) -> Array:
    """From xx, xy, xz, yy, yz and zz."""
    return np.array(upper, dtype=float)[[0, 1, 2, 1, 3, 4, 2, 4, 5]].reshape(3, 3)


def is_positive_definite(matrix: Array) -> bool:
    if not np.all(np.abs(matrix) < 1e12):
        return False
    sizes = np.linalg.eigvalsh(matrix)
    return bool(sizes[0] > max(1e-13 * sizes[-1], 1e-20))
