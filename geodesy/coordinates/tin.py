"""A triangulated correction in the plane, as a step: PROJ's tinshift."""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics.arrays import Array, cross, to_complex
from ..basics.errors import DatumFitError
from ..basics.text import tr
from .steps import Step

_ON_EDGE = -1e-11  # in barycentric coordinates
_LONG_WALK, _MOST_PAIRS = 8, 1_000_000  # after so many steps the last few points jump to the nearest triangle


class Mesh:
    """Anticlockwise triangles (m, 3) that fill a convex area, for finding the one that holds a point."""

    def __init__(self, vertices: Array, triangles: Array) -> None:
        self.vertices, self.triangles = vertices, triangles
        # The neighbour across from each corner, or -1.
        starts, ends = triangles[:, [1, 2, 0]].ravel(), triangles[:, [2, 0, 1]].ravel()
        keys, wanted = starts * len(vertices) + ends, ends * len(vertices) + starts
        order = np.argsort(keys)
        found = order[np.minimum(np.searchsorted(keys[order], wanted), len(keys) - 1)]
        self._across = np.where(keys[found] == wanted, found // 3, -1).reshape(-1, 3)
        # Walks start from a triangle in the same column and near in the other coordinate.
        centres = vertices[triangles].mean(axis=1)
        self._centres = to_complex(centres)
        shares = np.linspace(0, 1, int(np.sqrt(len(triangles)) / 2) + 2)[1:-1]
        self._columns, self._rows = np.quantile(centres[:, 0], shares), np.sort(centres[:, 1])
        keys = self._keys(centres)
        self._order = np.argsort(keys)
        self._sorted = keys[self._order]

    def locate(self, points: Array) -> tuple[Array, Array]:
        """Each point's triangle, and its weights on the corners, which are NaN outside the mesh."""
        current = self._order[np.minimum(np.searchsorted(self._sorted, self._keys(points)), len(self._order) - 1)]
        weights = np.full((len(points), 3), np.nan)
        walking, rng = np.flatnonzero(np.isfinite(points).all(axis=1)), np.random.default_rng(0)
        for step in range(10 * len(self.triangles)):
            if not len(walking):
                break
            if step == _LONG_WALK and len(walking) * len(self.triangles) < _MOST_PAIRS:
                current[walking] = np.argmin(np.abs(to_complex(points[walking])[:, None] - self._centres), axis=1)
            found = barycentric(self.vertices[self.triangles[current[walking]]], points[walking])
            there = found.min(axis=1) >= _ON_EDGE
            weights[walking[there]] = found[there]
            walking, found = walking[~there], found[~there]
            if step > 30:  # chance breaks the circles that a walk can run in
                found = found * rng.random(found.shape) ** 4
            following = self._across[current[walking], np.argmin(found, axis=1)]
            walking = walking[following >= 0]
            current[walking] = following[following >= 0]
        return current, weights

    def interpolate(self, values: Array, points: Array) -> Array:
        """``values`` (n, k) at the vertices, linearly at ``points``."""
        triangles, weights = self.locate(points)
        return np.einsum("ni,nik->nk", weights, values[self.triangles[triangles]])

    def _keys(self, points: Array) -> Array:
        return np.searchsorted(self._columns, points[:, 0]) * (len(self._rows) + 1) + np.searchsorted(
            self._rows, points[:, 1]
        )


@dataclass(frozen=True, eq=False)
class Tin(Step):
    """Moves each triangle of ``source`` (n, 2) onto that of ``target``. Not finite outside the triangles."""

    source: Array
    target: Array
    triangles: Array

    def __post_init__(self) -> None:
        if (
            not len(self.triangles)
            or min(areas(side[self.triangles]).min() for side in (self.source, self.target)) <= 0
        ):
            raise DatumFitError(tr("The correction has folded triangles, and so no inverse."))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tin) and self.file_name == other.file_name

    def __hash__(self) -> int:
        return hash(self.file_name)

    @cached_property
    def file_content(self) -> bytes:
        """The JSON that PROJ reads."""
        document = {
            "file_type": "triangulation_file",
            "format_version": "1.0",
            "description": "A correction made by DatumFit. It works in metres, as a step of its own pipeline.",
            "transformed_components": ["horizontal"],
            "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
            "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
            "vertices": np.hstack([self.source, self.target]).tolist(),
            "triangles": self.triangles.tolist(),
        }
        return json.dumps(document, separators=(",", ":")).encode()

    @cached_property
    def file_name(self) -> str:
        """Plain ASCII, as a CRS needs it. It follows from the content, so a file never changes under a CRS."""
        content = b"".join(
            np.ascontiguousarray(part, "<f8").tobytes() for part in (self.source, self.target, self.triangles)
        )
        return f"datumfit_{hashlib.sha256(content).hexdigest()[:16]}.json"

    @cached_property
    def _forward_mesh(self) -> Mesh:
        return Mesh(self.source, self.triangles)

    @cached_property
    def _backward_mesh(self) -> Mesh:
        return Mesh(self.target, self.triangles)

    def forward(self, points: Array) -> Array:
        moves = self._forward_mesh.interpolate(self.target - self.source, points[:, :2])
        return np.column_stack([points[:, :2] + moves, points[:, 2]])

    def backward(self, points: Array) -> Array:
        moves = self._backward_mesh.interpolate(self.source - self.target, points[:, :2])
        return np.column_stack([points[:, :2] + moves, points[:, 2]])

    def part(self, places: Array) -> Tin:
        """The triangles at and next to ``places`` (n, 2) in the source. PROJ can use it; it has gaps, so we cannot."""
        touched = self.triangles[
            np.isin(self.triangles, self.triangles[self._forward_mesh.locate(places)[0]]).any(axis=1)
        ]
        kept, triangles = np.unique(touched, return_inverse=True)
        return Tin(self.source[kept], self.target[kept], triangles.reshape(-1, 3))

    def proj_steps(self) -> list[str]:
        return [f"+proj=tinshift +file={self.file_name}"]


def from_lowest(triangles: Array) -> Array:
    """Each from its lowest index.

    PROJ allows no rounding on a triangle's first edge, and so loses points on an edge that is first on both sides.
    """
    return np.take_along_axis(triangles, (np.argmin(triangles, axis=1)[:, None] + np.arange(3)) % 3, axis=1)


def areas(corners: Array) -> Array:
    """Twice the signed areas of triangles (…, 3, 2)."""
    return cross(corners[..., 1, :] - corners[..., 0, :], corners[..., 2, :] - corners[..., 0, :])


def barycentric(corners: Array, points: Array) -> Array:
    """The weights (…, 3) of points (…, 2) on the corners of their triangles (…, 3, 2)."""
    first, second, third = np.moveaxis(corners - points[..., None, :], -2, 0)
    parts = np.stack([cross(second, third), cross(third, first), cross(first, second)], axis=-1)
    return parts / parts.sum(axis=-1, keepdims=True)
