"""The vertices of many geometries as one array, so that numpy can move them all at once."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence

import numpy as np

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr

_NUMBER = struct.Struct("=I").unpack_from  # QGIS writes WKB in the machine's byte order
_POINT, _LINES, _SURFACES = 1, (2, 8), (3, 17)
_ARC, _MULTIPLE = 8, (4, 5, 6)
_MOST_ADDED = 2_000_000  # vertices in one geometry; more means a length given by mistake
_OLD_Z = 0x80000000


class Vertices:
    """``owners`` (n,) says which geometry each row of ``points`` (n, 3) belongs to. M values are left alone."""

    def __init__(self, geometries: Sequence[bytes]) -> None:
        lengths = np.fromiter(map(len, geometries), int, len(geometries))
        self._ends = np.cumsum(lengths)
        self._buffer = bytearray(b"".join(geometries))
        offsets, counts, sizes, has_z = _all_runs(
            self._buffer, (self._ends - lengths)[lengths > 0], self._ends[lengths > 0]
        ).T
        places = np.repeat(offsets, counts) + _numbered(counts) * np.repeat(sizes, counts)
        # A number can start at any byte, so this view has one for each.
        self._numbers: Array = np.ndarray(max(len(self._buffer) - 7, 0), float, self._buffer or None, strides=(1,))
        present = ~(np.isnan(self._numbers[places]) & np.isnan(self._numbers[places + 8]))  # NaN marks an empty point
        self._places, self.has_z = places[present], np.repeat(has_z, counts)[present] > 0
        self.owners = np.searchsorted(self._ends, self._places, side="right")
        self.points = np.zeros((len(self._places), 3))
        self.points[:, 0], self.points[:, 1] = self._numbers[self._places], self._numbers[self._places + 8]
        heights = self._numbers[self._places[self.has_z] + 16]
        self.has_z[self.has_z] = known = ~np.isnan(heights)
        self.points[self.has_z, 2] = heights[known]

    @property
    def segments(self) -> Array:
        """The rows of ``points`` that are joined to the next one. Only a header would lie between them otherwise."""
        return np.flatnonzero(np.isin(np.diff(self._places), (16, 24, 32)))

    def moved(self, points: Array, with_z: bool) -> list[bytes]:
        """The geometries with their vertices at ``points``."""
        self._numbers[self._places], self._numbers[self._places + 8] = points[:, 0], points[:, 1]
        if with_z:
            self._numbers[self._places[self.has_z] + 16] = points[self.has_z, 2]
        whole, ends = bytes(self._buffer), self._ends.tolist()
        return [whole[start:end] for start, end in zip([0, *ends], ends)]


def densified(geometry: bytes, cell: float) -> bytes:
    """With a vertex wherever a straight segment crosses a line of a square grid. Arcs are left as they are.

    The grid is the same for all features, and each segment is cut from its lower end, so two
    features that share a boundary get the same new vertices, to the last bit.
    """
    pieces, done = [], 0
    for offset, count, size, _, straight in _runs(geometry, 0, len(geometry)):
        if straight and count > 1:
            vertices = _cut(np.frombuffer(geometry, float, count * size // 8, offset).reshape(count, -1), cell)
            pieces += [geometry[done : offset - 4], struct.pack("=I", len(vertices)), vertices.tobytes()]
            done = offset + count * size
    return b"".join([*pieces, geometry[done:]])


def _cut(vertices: Array, cell: float) -> Array:
    starts, ends = vertices[:-1], vertices[1:]
    flipped = (ends[:, 0] < starts[:, 0]) | ((ends[:, 0] == starts[:, 0]) & (ends[:, 1] < starts[:, 1]))
    low, high = np.where(flipped[:, None], ends, starts), np.where(flipped[:, None], starts, ends)
    first, last = np.floor(np.minimum(low, high)[:, :2] / cell) + 1, np.ceil(np.maximum(low, high)[:, :2] / cell) - 1
    counts = np.nan_to_num(np.maximum(last - first + 1, 0)).ravel()
    if counts.sum() > _MOST_ADDED:
        text = tr("A feature would get more than {limit} new vertices. Allow longer segments.")
        raise DatumFitError(text.format(limit=_MOST_ADDED))
    if not counts.any():
        return vertices
    segment, axis = np.divmod(np.repeat(np.arange(len(counts)), counts.astype(int)), 2)
    line = (first[segment, axis] + _numbered(counts.astype(int))) * cell
    share = (line - low[segment, axis]) / (high - low)[segment, axis]
    added = low[segment] + share[:, None] * (high - low)[segment]
    # One vertex is enough where a segment passes through a crossing of the grid, or starts on a line.
    share = np.round(share, 9)
    _, single = np.unique(segment + 1j * share, return_index=True)
    single = single[(share[single] > 0) & (share[single] < 1)]
    along = segment[single] + np.where(flipped[segment[single]], 1 - share[single], share[single])
    return np.vstack([vertices, added[single]])[
        np.argsort(np.concatenate([np.arange(len(vertices)), along]), kind="stable")
    ]


def _numbered(counts: Array) -> Array:
    """0, 1, 2 … within each group of the given size."""
    return np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)


def _all_runs(buffer: bytearray, starts: Array, ends: Array) -> Array:
    """The first four values of ``_runs``. Geometries of one run, as most are, are read all at once."""
    words: Array = np.ndarray(max(len(buffer) - 3, 0), np.uint32, buffer or None, strides=(1,))

    def word(places: Array) -> Array:
        return words[np.minimum(places, len(words) - 1)].astype(np.int64)

    heads = starts + 9 * np.isin(word(starts + 1) % 1000, _MULTIPLE) * (word(starts + 1) < _OLD_Z)
    family, kind = np.divmod(word(heads + 1), 1000)
    sizes, is_point = np.array([16, 24, 24, 32])[np.minimum(family, 3)], kind == _POINT
    offsets = heads + np.select([is_point, kind == _LINES[0]], [5, 9], 13)
    counts = np.where(is_point, 1, word(offsets - 4))
    single = (family <= 3) & (kind >= _POINT) & (kind <= _SURFACES[0]) & (offsets + counts * sizes == ends)
    others = [
        run[:4]
        for start, end in zip(starts[~single].tolist(), ends[~single].tolist())
        for run in _runs(buffer, start, end)
    ]
    return np.vstack(
        [np.column_stack([offsets, counts, sizes, family % 2])[single], np.array(others, dtype=np.int64).reshape(-1, 4)]
    )


def _runs(buffer: bytes | bytearray, place: int, end: int) -> Iterator[tuple[int, int, int, bool, bool]]:
    """Each run of vertices: its offset, its length, the bytes in a vertex, whether it has Z and whether it is straight.

    A collection's members follow its header as geometries of their own, so no nesting need be tracked.
    """
    while place < end:
        code = _NUMBER(buffer, place + 1)[0]
        family, kind = (1, code - _OLD_Z) if code >= _OLD_Z else divmod(code, 1000)
        size, has_z = (16, 24, 24, 32)[family], family in (1, 3)
        if kind == _POINT:
            yield place + 5, 1, size, has_z, False
            place += 5 + size
            continue
        rings = 1 if kind in _LINES else _NUMBER(buffer, place + 5)[0] if kind in _SURFACES else 0
        place += 5 if kind in _LINES else 9
        for _ in range(rings):
            count = _NUMBER(buffer, place)[0]
            yield place + 4, count, size, has_z, kind != _ARC
            place += 4 + count * size
