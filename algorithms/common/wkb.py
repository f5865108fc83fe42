"""The vertices of many geometries as one array, so that numpy can move them all at once."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ...geodesy.arrays import Array

_NUMBER = struct.Struct("=I").unpack_from  # QGIS writes WKB in the machine's byte order
_POINT, _LINES, _SURFACES = 1, (2, 8), (3, 17)
_OLD_Z = 0x80000000


class Vertices:
    """``owners`` (n,) says which geometry each row of ``points`` (n, 3) belongs to. M values are left alone."""

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self._ends = np.cumsum([len(geometry) for geometry in geometries])
        self._buffer = bytearray(b"".join(geometries))
        self._runs: list[tuple[int, int, int, bool]] = []  # offset, vertices, bytes in each, has Z
        place = 0
        while place < len(self._buffer):
            place = self._scan(place)
        offsets, counts, sizes, has_z = np.array(self._runs, dtype=np.int64).reshape(-1, 4).T
        within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        places = np.repeat(offsets, counts) + within * np.repeat(sizes, counts)
        # A number can start at any byte, so this view has one for each.
        self._numbers: Array = np.ndarray(max(len(self._buffer) - 7, 0), float, self._buffer or None, strides=(1,))
        present = ~(np.isnan(self._numbers[places]) & np.isnan(self._numbers[places + 8]))  # NaN marks an empty point
        self._places, self._has_z = places[present], np.repeat(has_z, counts)[present] > 0
        self.owners = np.searchsorted(self._ends, self._places, side="right")
        self.points = np.zeros((len(self._places), 3))
        self.points[:, 0], self.points[:, 1] = self._numbers[self._places], self._numbers[self._places + 8]
        heights = self._numbers[self._places[self._has_z] + 16]
        self._has_z[self._has_z] = known = ~np.isnan(heights)
        self.points[self._has_z, 2] = heights[known]

    def moved(self, points: Array, with_z: bool) -> list[bytes]:
        """The geometries with their vertices at ``points``."""
        self._numbers[self._places], self._numbers[self._places + 8] = points[:, 0], points[:, 1]
        if with_z:
            self._numbers[self._places[self._has_z] + 16] = points[self._has_z, 2]
        whole, ends = bytes(self._buffer), self._ends.tolist()
        return [whole[start:end] for start, end in zip([0, *ends], ends)]

    def _scan(self, place: int) -> int:
        """Note the runs of vertices after the header at ``place``. A collection's members follow as geometries."""
        code = _NUMBER(self._buffer, place + 1)[0]
        family, kind = (1, code - _OLD_Z) if code >= _OLD_Z else divmod(code, 1000)
        size, has_z = (16, 24, 24, 32)[family], family in (1, 3)
        if kind == _POINT:
            self._runs.append((place + 5, 1, size, has_z))
            return place + 5 + size
        rings = 1 if kind in _LINES else _NUMBER(self._buffer, place + 5)[0] if kind in _SURFACES else 0
        place += 5 if kind in _LINES else 9
        for _ in range(rings):
            count = _NUMBER(self._buffer, place)[0]
            self._runs.append((place + 4, count, size, has_z))
            place += 4 + count * size
        return place
