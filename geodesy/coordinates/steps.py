"""The steps that a transformation is a chain of. Each has a strict inverse and a PROJ form.

Steps work on (n, 3) arrays, east or longitude first, with angles in degrees.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics.arrays import Array, from_complex, to_complex
from ..basics.errors import DatumFitError
from ..basics.text import tr
from ..basics.units import ARC_SECOND, PPM
from . import krueger, pipelines, proj, rotation
from .ellipsoid import Ellipsoid, wrapped


class Step(ABC):
    @abstractmethod
    def forward(self, points: Array) -> Array: ...

    @abstractmethod
    def backward(self, points: Array) -> Array: ...

    @abstractmethod
    def proj_steps(self) -> list[str]: ...

    def inverse(self) -> Step:
        return Inverse(self)


@dataclass(frozen=True)
class Inverse(Step):
    step: Step

    def forward(self, points: Array) -> Array:
        return self.step.backward(points)

    def backward(self, points: Array) -> Array:
        return self.step.forward(points)

    def proj_steps(self) -> list[str]:
        return pipelines.inverted(self.step.proj_steps())

    def inverse(self) -> Step:
        return self.step


@dataclass(frozen=True)
class Affine(Step):
    """east′ = east + east_east·e + east_north·n, and likewise north′. Also changes units and axis order."""

    east: float = 0.0
    north: float = 0.0
    east_east: float = 1.0
    east_north: float = 0.0
    north_east: float = 0.0
    north_north: float = 1.0
    height_scale: float = 1.0

    def __post_init__(self) -> None:
        if not 1e-18 < abs(self.determinant * self.height_scale) < 1e18:
            text = tr("The transformation collapses the plane and cannot be inverted. Check the points and the scale.")
            raise DatumFitError(text)

    @classmethod
    def similarity(cls, shift: complex, factor: complex) -> Affine:
        """z′ = shift + factor·z, where z is north + i·east (Reit 2010, eq. 9-1)."""
        return cls(shift.imag, shift.real, factor.real, factor.imag, -factor.imag, factor.real)

    @classmethod
    def from_matrix(cls, offset: Array, matrix: Array, height_scale: float = 1.0) -> Affine:
        east, north = offset.tolist()
        (east_east, east_north), (north_east, north_north) = matrix.tolist()
        return cls(east, north, east_east, east_north, north_east, north_north, height_scale)

    @property
    def offset(self) -> Array:
        return np.array([self.east, self.north])

    @property
    def matrix(self) -> Array:
        return np.array([[self.east_east, self.east_north], [self.north_east, self.north_north]])

    @property
    def determinant(self) -> float:
        return self.east_east * self.north_north - self.east_north * self.north_east

    def then(self, other: Affine) -> Affine:
        return Affine.from_matrix(
            other.offset + other.matrix @ self.offset,
            other.matrix @ self.matrix,
            self.height_scale * other.height_scale,
        )

    def solved(self) -> Affine:
        """The inverse, with coefficients of its own."""
        matrix = np.linalg.inv(self.matrix)
        return Affine.from_matrix(-matrix @ self.offset, matrix, 1 / self.height_scale)

    def forward(self, points: Array) -> Array:
        return np.column_stack([points[:, :2] @ self.matrix.T + self.offset, points[:, 2] * self.height_scale])

    def backward(self, points: Array) -> Array:
        plane = (points[:, :2] - self.offset) @ np.linalg.inv(self.matrix).T
        return np.column_stack([plane, points[:, 2] / self.height_scale])

    def proj_steps(self) -> list[str]:
        values = {"s11": self.east_east, "s12": self.east_north, "s21": self.north_east, "s22": self.north_north}
        if self.height_scale != 1:
            values["s33"] = self.height_scale
        return [pipelines.step("affine", xoff=self.east, yoff=self.north, **values)]


@dataclass(frozen=True)
class TransverseMercator(Step):
    """Longitude and latitude to a grid in metres, with its origin on the equator (Reit 2010, §8.2)."""

    ellipsoid: Ellipsoid
    central_meridian: float  # degrees east of Greenwich
    scale: float = 1.0
    false_easting: float = 0.0  # m
    false_northing: float = 0.0  # m

    def __post_init__(self) -> None:
        if not (self.scale > 1e-9 and abs(self.central_meridian) <= 360):
            text = tr(
                "A Transverse Mercator needs a positive scale and a central meridian in degrees, "
                "not {scale} and {meridian}."
            )
            raise DatumFitError(text.format(scale=self.scale, meridian=self.central_meridian))

    def forward(self, points: Array) -> Array:
        grid = krueger.project(
            self.ellipsoid, np.radians(points[:, 0] - self.central_meridian), np.radians(points[:, 1])
        )
        plane = from_complex(self.scale * grid + complex(self.false_northing, self.false_easting))
        return np.column_stack([plane, points[:, 2]])

    def backward(self, points: Array) -> Array:
        grid = (to_complex(points) - complex(self.false_northing, self.false_easting)) / self.scale
        longitude, latitude = np.degrees(krueger.unproject(self.ellipsoid, grid))
        return np.column_stack([wrapped(longitude + self.central_meridian), latitude, points[:, 2]])

    def proj_steps(self) -> list[str]:
        text = pipelines.step(
            "tmerc", lon_0=self.central_meridian, k=self.scale, x_0=self.false_easting, y_0=self.false_northing
        )
        return [pipelines.TO_RADIANS, f"{text} {self.ellipsoid.proj()}"]


@dataclass(frozen=True)
class Geocentric(Step):
    """Longitude, latitude and ellipsoidal height to X, Y and Z."""

    ellipsoid: Ellipsoid

    def forward(self, points: Array) -> Array:
        return np.where(np.abs(points[:, 1:2]) <= 90, self.ellipsoid.to_geocentric(points), np.nan)

    def backward(self, points: Array) -> Array:
        return self.ellipsoid.to_geographic(points)

    def proj_steps(self) -> list[str]:
        return [pipelines.TO_RADIANS, f"+proj=cart {self.ellipsoid.proj()}"]


@dataclass(frozen=True)
class Similarity(Step):
    """The seven-parameter transformation X′ = ΔX + (1 + δ)·R·X (Reit 2010, eq. 4-1)."""

    translation: tuple[float, ...]  # ΔX, ΔY, ΔZ in m
    angles: tuple[float, ...]  # Ω_X, Ω_Y, Ω_Z in rad, coordinate frame
    scale_correction: float  # δ

    def __post_init__(self) -> None:
        if len(self.translation) != 3 or len(self.angles) != 3 or not 1e-9 < 1 + self.scale_correction < math.inf:
            raise DatumFitError(tr("A 3D Helmert needs three translations, three rotations and a positive scale."))

    @classmethod
    def from_matrix(cls, translation: Array, matrix: Array, scale_correction: float) -> Similarity:
        return cls(tuple(translation.tolist()), tuple(rotation.angles_of(matrix).tolist()), float(scale_correction))

    @property
    def matrix(self) -> Array:
        return rotation.matrix(np.array(self.angles))

    @property
    def values(self) -> Array:
        return np.array([*self.translation, *self.angles, self.scale_correction])

    def solved(self) -> Similarity:
        """The strict inverse, with parameters of its own (eqs. 6-10, 6-11)."""
        scale = 1 + self.scale_correction
        return Similarity.from_matrix(
            -self.matrix.T @ self.translation / scale, self.matrix.T, -self.scale_correction / scale
        )

    def forward(self, points: Array) -> Array:
        return (1 + self.scale_correction) * points @ self.matrix.T + self.translation

    def backward(self, points: Array) -> Array:
        return (points - self.translation) @ self.matrix / (1 + self.scale_correction)

    def proj_steps(self) -> list[str]:
        x, y, z = self.translation
        rx, ry, rz = np.array(self.angles) / ARC_SECOND
        text = pipelines.step("helmert", x=x, y=y, z=z, rx=rx, ry=ry, rz=rz, s=self.scale_correction / PPM)
        return [f"{text} +convention=coordinate_frame +exact"]


@dataclass(frozen=True)
class SpatialAffine(Step):
    """X′ = ΔX + M·X. It holds a linearised seven-parameter formula, whose matrix is no rotation."""

    translation: tuple[float, ...]  # m
    elements: tuple[float, ...]  # M, row by row

    def __post_init__(self) -> None:
        if not np.abs(self.elements).max() < 1e6 or not abs(np.linalg.det(self.matrix)) > 1e-18:
            raise DatumFitError(tr("The transformation cannot be inverted. Check its rotations and its scale."))

    @property
    def matrix(self) -> Array:
        return np.reshape(self.elements, (3, 3))

    def forward(self, points: Array) -> Array:
        return points @ self.matrix.T + self.translation

    def backward(self, points: Array) -> Array:
        return (points - self.translation) @ np.linalg.inv(self.matrix).T

    def proj_steps(self) -> list[str]:
        keys = ("xoff", "yoff", "zoff", *(f"s{row}{column}" for row in "123" for column in "123"))
        return [pipelines.step("affine", **dict(zip(keys, (*self.translation, *self.elements))))]


@dataclass(frozen=True)
class HorizontalShift(Step):
    """A 3D Helmert for positions on the source ellipsoid. Heights pass unchanged (Reit 2010, §7.12).

    A point at height zero leaves the Helmert at some height above the target ellipsoid. Going back
    from height zero would miss by that height times the tilt between the ellipsoids, often
    millimetres. So the way back first finds that height, by one round trip.
    """

    source: Ellipsoid
    similarity: Similarity
    target: Ellipsoid

    def forward(self, points: Array) -> Array:
        return np.column_stack([self._there(points * [1, 1, 0])[:, :2], points[:, 2]])

    def backward(self, points: Array) -> Array:
        heights = self._there(self._back(points * [1, 1, 0]) * [1, 1, 0])[:, 2]
        return np.column_stack([self._back(np.column_stack([points[:, :2], heights]))[:, :2], points[:, 2]])

    def proj_steps(self) -> list[str]:
        there = [
            f"+proj=cart {self.source.proj()}",
            *self.similarity.proj_steps(),
            f"+inv +proj=cart {self.target.proj()}",
        ]
        flatten = "+proj=set +v_3=0"
        find_height = ["+proj=push +v_1 +v_2", *pipelines.inverted(there), flatten, *there, "+proj=pop +v_1 +v_2"]
        return [
            pipelines.TO_RADIANS,
            "+proj=push +v_3",
            flatten,
            *there,
            *(f"{text} +omit_fwd" for text in [*find_height, flatten]),
            "+proj=pop +v_3",
            pipelines.TO_DEGREES,
        ]

    def _there(self, points: Array) -> Array:
        return self.target.to_geographic(self.similarity.forward(Geocentric(self.source).forward(points)))

    def _back(self, points: Array) -> Array:
        return self.source.to_geographic(self.similarity.backward(Geocentric(self.target).forward(points)))


@dataclass(frozen=True, eq=False)
class Conversion(Step):
    """From one CRS to another on the same datum, by PROJ: a layer's own projection."""

    source: str  # WKT2
    target: str  # WKT2

    def __eq__(self, other: object) -> bool:
        """By what it does, since each version of PROJ writes the same CRS in its own way."""
        return isinstance(other, Conversion) and self._steps == other._steps

    def __hash__(self) -> int:
        return hash(tuple(self._steps))

    @cached_property
    def _steps(self) -> list[str]:
        return pipelines.split(proj.conversion(self.source, self.target))

    def forward(self, points: Array) -> Array:
        return proj.run(pipelines.joined(self._steps), points)

    def backward(self, points: Array) -> Array:
        return proj.run(pipelines.joined(pipelines.inverted(self._steps)), points)

    def proj_steps(self) -> list[str]:
        return list(self._steps)
