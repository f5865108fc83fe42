"""Steps that add to the height what depends on the place. PROJ reads each from a file."""

from __future__ import annotations

import hashlib
import json
import struct
from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import tr
from . import pipelines
from .steps import Step
from .tin import Mesh, areas

_NO_DATA = -88.8888  # in a GTX file


class Raising(Step):
    """The height is not finite where nothing is known of it."""

    @abstractmethod
    def offsets(self, points: Array) -> Array: ...

    @property
    @abstractmethod
    def file_content(self) -> bytes: ...

    @property
    @abstractmethod
    def file_name(self) -> str: ...

    def forward(self, points: Array) -> Array:
        return np.column_stack([points[:, :2], points[:, 2] + self.offsets(points)])

    def backward(self, points: Array) -> Array:
        return np.column_stack([points[:, :2], points[:, 2] - self.offsets(points)])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Raising) and self.file_name == other.file_name

    def __hash__(self) -> int:
        return hash(self.file_name)


@dataclass(frozen=True, eq=False)
class HeightTin(Raising):
    """``values`` (n,) at ``vertices`` (n, 2), linear in each anticlockwise triangle."""

    vertices: Array
    values: Array
    triangles: Array

    def __post_init__(self) -> None:
        if not len(self.triangles) or areas(self.vertices[self.triangles]).min() <= 0:
            raise DatumFitError(tr("The correction has folded triangles, and so no inverse."))

    def offsets(self, points: Array) -> Array:
        return self._mesh.interpolate(self.values[:, None], points[:, :2])[:, 0]

    @cached_property
    def file_content(self) -> bytes:
        document = {
            "file_type": "triangulation_file",
            "format_version": "1.0",
            "description": "Made by DatumFit. It leads from the reference heights to the local ones, in metres.",
            "transformed_components": ["vertical"],
            "vertices_columns": ["source_x", "source_y", "offset_z"],
            "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
            "vertices": np.column_stack([self.vertices, self.values]).tolist(),
            "triangles": self.triangles.tolist(),
        }
        return json.dumps(document, separators=(",", ":")).encode()

    @cached_property
    def file_name(self) -> str:
        return _name(self.vertices, self.values, self.triangles) + ".json"

    def proj_steps(self) -> list[str]:
        return [f"+proj=tinshift +file={self.file_name}"]

    @cached_property
    def _mesh(self) -> Mesh:
        return Mesh(self.vertices, self.triangles)


@dataclass(frozen=True, eq=False)
class HeightGrid(Raising):
    """``values`` in rows from the south, bilinear between nodes in degrees. NaN where there is none."""

    corner: tuple[float, ...]  # the longitude and latitude of the south-west node
    spacing: tuple[float, ...]
    values: Array

    def __post_init__(self) -> None:
        if self.values.ndim != 2 or min(self.values.shape) < 2 or not min(self.spacing) > 1e-9:
            raise DatumFitError(tr("The grid has too few cells here. Use one that covers the area."))

    def offsets(self, points: Array) -> Array:
        at, last = np.column_stack([(points[:, 0] - self.corner[0]) % 360, points[:, 1] - self.corner[1]]), self._last
        at = at / self.spacing
        inside = np.asarray(((at >= 0) & (at <= last)).all(axis=1))
        at = np.where(inside[:, None], at, 0)
        cell = np.minimum(at.astype(int), last - 1)
        (column, row), (east, north) = cell.T, (at - cell).T
        lower, upper = (
            self.values[one, column] * (1 - east) + self.values[one, column + 1] * east for one in (row, row + 1)
        )
        return np.where(inside, lower * (1 - north) + upper * north, np.nan)

    @cached_property
    def file_content(self) -> bytes:
        """As GTX."""
        header = struct.pack(">4d2i", *self.corner[::-1], *self.spacing[::-1], *self.values.shape)
        return header + np.nan_to_num(self.values, nan=_NO_DATA).astype(">f4").tobytes()

    @cached_property
    def file_name(self) -> str:
        return _name(np.array([self.corner, self.spacing]), np.nan_to_num(self.values, nan=_NO_DATA)) + ".gtx"

    def proj_steps(self) -> list[str]:
        return [pipelines.TO_RADIANS, f"+proj=vgridshift +grids={self.file_name} +multiplier=1", pipelines.TO_DEGREES]

    @property
    def _last(self) -> Array:
        return np.array(self.values.shape[::-1]) - 1


def _name(*parts: Array) -> str:
    content = b"".join(np.ascontiguousarray(part, "<f8").tobytes() for part in parts)
    return f"datumfit_heights_{hashlib.sha256(content).hexdigest()[:16]}"
