"""The area of validity (Reit 2010, §6.3), and the plane in which it is drawn."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics.arrays import Array, as_points, cross, horizontal
from ..basics.units import EARTH_RADIUS
from .ellipsoid import local_axes, wrapped
from .systems import Kind, System

MARGIN = 0.05  # of the points' extent
_SMALLEST_MARGIN = 1.0  # m


@dataclass(frozen=True, eq=False)
class Sketch:
    """A plane in metres for hulls, neighbours and drawings, never for a fit.

    Plane systems are their own sketch. The others get a stereographic projection, which holds
    anywhere, across the date line and for a whole hemisphere.
    """

    system: System
    centre: Array  # longitude, latitude and height; or the layer's own coordinates where `plane`
    plane: bool

    @classmethod
    def around(cls, system: System, points: Array, *, true_shape: bool = False) -> Sketch:
        """With ``true_shape``, a projected system is drawn as it lies on the ground."""
        if system.kind is Kind.GRID or (system.kind is Kind.PROJECTED and not true_shape):
            return cls(system, points.mean(axis=0), True)
        return cls(system, system.ellipsoid.centre(system.to_geographic.apply(points)), False)

    def draw(self, points: Array) -> Array:
        """East and north (n, 2) of points (n, 3) in the layer's coordinates."""
        if self.plane:
            return self.system.to_metres().apply(points[:, :2])
        directions = local_axes(self.system.to_geographic.apply(points))[:, 2] @ local_axes(self.centre).T
        return 2 * EARTH_RADIUS * directions[:, :2] / np.maximum(1 + directions[:, 2:], 1e-12)

    def place(self, plane: Array) -> Array:
        """The inverse of ``draw``."""
        if self.plane:
            return self.system.to_metres().inverse().apply(as_points(plane) + self.centre * [0, 0, 1])
        ratio = plane / (2 * EARTH_RADIUS)
        x, y, z = (np.column_stack([2 * ratio, 1 - np.sum(ratio**2, axis=1)]) @ local_axes(self.centre)).T
        longitude = wrapped(np.degrees(np.arctan2(y, x)), float(self.centre[0]))
        geographic = np.column_stack([longitude, np.degrees(np.arctan2(z, np.hypot(x, y))), np.zeros(len(x))])
        return self.system.to_geographic.inverse().apply(geographic)


@dataclass(frozen=True, eq=False)
class Area:
    """A convex area. ``ring`` (m, 3) is its open outline in the coordinates of ``system``."""

    system: System
    ring: Array
    apart: tuple[Array, ...] = ()  # convex rings like it, round ground that does not belong to it

    @classmethod
    def around(cls, system: System, points: Array) -> Area:
        """The points' convex hull, widened by ``MARGIN``."""
        sketch = Sketch.around(system, points)
        hull = convex_hull(sketch.draw(points))
        margin = max(MARGIN * float(horizontal(np.ptp(hull, axis=0))), _SMALLEST_MARGIN)
        outline = widened(hull, margin)
        if system.kind is Kind.GEOGRAPHIC:  # a straight edge is curved in degrees
            outline = densified(outline, 2 * margin)
        return cls(system, sketch.place(outline))

    @cached_property
    def sketch(self) -> Sketch:
        return Sketch.around(self.system, self.ring)

    @cached_property
    def outline(self) -> Array:
        """The ring in the sketch, anticlockwise."""
        return convex_hull(self.sketch.draw(self.ring))

    @property
    def extent(self) -> float:
        """The longer side of the area's bounding box, in metres."""
        return float(np.ptp(self.outline, axis=0).max())

    @property
    def square_metres(self) -> float:
        centred = self.outline - self.outline.mean(axis=0)
        return float(np.sum(cross(centred, np.roll(centred, -1, axis=0))) / 2)

    def contains(self, points: Array) -> Array:
        with np.errstate(all="ignore"):
            plane = self.sketch.draw(points)
            return inside_hull(self.outline, plane) & (self._zones(plane) == 0)

    def zones(self, points: Array) -> Array:
        """For each point, the number from 1 of the ground set apart that it lies in, or 0. Of two, the nearer."""
        return self._zones(self.sketch.draw(points))

    def cells(self, count: int) -> tuple[Array, float]:
        """The centres of about ``count`` square cells that fill the area, in its sketch, and their side."""
        outline, side = self.outline, math.sqrt(self.square_metres / count)
        axes = [np.arange(low + side / 2, high, side) for low, high in zip(outline.min(axis=0), outline.max(axis=0))]
        centres = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        centres = centres[inside_hull(outline, centres)]
        free = self._zones(centres) == 0
        return centres[free | ~free.any()], side

    def lattice(self) -> Array:
        """Places (m, 3) that fill the area evenly, and closely enough for a mean over it."""
        return self.sketch.place(self.cells(400)[0])

    def _zones(self, plane: Array) -> Array:
        found, nearest = np.zeros(len(plane), dtype=int), np.full(len(plane), np.inf)
        for number, ring in enumerate(self.apart, 1):
            hull = convex_hull(self.sketch.draw(ring))
            away = horizontal(plane - (hull.min(axis=0) + hull.max(axis=0)) / 2)
            nearer = inside_hull(hull, plane) & (away < nearest)
            found[nearer], nearest[nearer] = number, away[nearer]
        return found

    def corners(self) -> Array:
        """Round coordinates south-west, south-east, north-west and north-east of the area."""
        geocentric = self.system.kind is Kind.GEOCENTRIC
        ring = self.system.to_geographic.apply(self.ring) if geocentric else self.ring
        if geocentric:
            ring[:, 0] = wrapped(ring[:, 0], float(self.sketch.centre[0]))
        angular = geocentric or self.system.kind is Kind.GEOGRAPHIC
        parts = 1000.0 if angular else 1.0
        west, south = np.floor(ring[:, :2].min(axis=0) * parts) / parts
        east, north = np.ceil(ring[:, :2].max(axis=0) * parts) / parts
        if angular:
            south, north = max(south, -89.999), min(north, 89.999)
        height = np.round(ring[:, 2].mean()) if self.system.kind is Kind.GRID else 0.0
        corners = np.array([[x, y, height] for y in (south, north) for x in (west, east)])
        return np.round(self.system.to_geographic.inverse().apply(corners), 3) if geocentric else corners

    def samples(self, across: int = 15) -> Array:
        """Points on the outline and on a grid inside it, for comparing two forms of a transformation."""
        low, high = self.outline.min(axis=0), self.outline.max(axis=0)
        grid = np.stack(np.meshgrid(*np.linspace(low, high, across).T), axis=-1).reshape(-1, 2)
        return np.vstack([self.ring, self.sketch.place(grid[inside_hull(self.outline, grid)])])


def ground_axes(system: System, points: Array) -> Array:
    """East and north on the ground (rows) for a metre along each axis of a projected system (columns)."""
    probes = points.mean(axis=0) + np.array([[0, 0, 0], [1, 0, 0], [0, 1, 0]]) / system.unit
    geographic = system.to_geographic.apply(probes) * [1, 1, 0]
    geocentric = system.ellipsoid.to_geocentric(geographic)
    return local_axes(geographic[0])[:2] @ (geocentric[1:] - geocentric[0]).T


def convex_hull(plane: Array) -> Array:
    """The corners of the hull, anticlockwise, by Andrew's (1979) monotone chain."""
    if len(plane) > 1000:  # drop what lies inside the hull of the extremes in sixteen directions
        centred = plane - plane[0]
        extremes = convex_hull(plane[[int(np.argmax(centred @ way)) for way in _circle(16)]])
        if len(extremes) > 2:
            plane = np.vstack([extremes, plane[~inside_hull(extremes, plane)]])
    ordered = np.unique(plane, axis=0).tolist()
    if len(ordered) < 3:
        return np.array(ordered)
    return np.array(_half_hull(ordered)[:-1] + _half_hull(ordered[::-1])[:-1])


def inside_hull(hull: Array, plane: Array) -> Array:
    """Whether each point lies in the anticlockwise convex polygon ``hull``."""
    centre = hull.mean(axis=0)
    hull, plane = hull - centre, plane - centre
    bearings = np.arctan2(hull[:, 1], hull[:, 0])
    order = np.argsort(bearings)
    after = np.searchsorted(bearings[order], np.arctan2(plane[:, 1], plane[:, 0]))
    start, end = hull[order[after - 1]], hull[order[after % len(hull)]]
    return cross(end - start, plane - start) >= 0


def widened(hull: Array, margin: float) -> Array:
    return convex_hull((hull[:, None] + margin * _circle(16)).reshape(-1, 2))


def densified(ring: Array, spacing: float) -> Array:
    """An open ring with points added so that no side is longer than ``spacing``."""
    sides = zip(ring, np.roll(ring, -1, axis=0))
    return np.vstack([np.linspace(a, b, int(horizontal(b - a) // spacing) + 1, endpoint=False) for a, b in sides])


def _circle(count: int) -> Array:
    angles = np.arange(count) * 2 * np.pi / count
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _half_hull(ordered: list[list[float]]) -> list[list[float]]:
    chain: list[list[float]] = []
    for x, y in ordered:
        while len(chain) > 1:
            (x0, y0), (x1, y1) = chain[-2:]
            if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                break
            chain.pop()
        chain.append([x, y])
    return chain
