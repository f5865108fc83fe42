"""A small map in SVG, with a scale bar and a legend beside it."""

from __future__ import annotations

from html import escape

import numpy as np

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.text import length
from ...geodesy.results.arrows import round_number
from ..maps.palette import INK

_SIDE, _BORDER, _LEGEND = 520, 30, 240  # px


class Drawing:
    def __init__(self, places: Array) -> None:
        """``places`` (n, 2), in metres, is all that must fit."""
        self._low, self._size = places.min(axis=0), np.ptp(places, axis=0)
        self.scale = _SIDE / max(float(self._size.max()), 1e-6)  # px for each metre
        self._width, self._height = (self._size * self.scale + 2 * _BORDER).tolist()
        self._parts: list[str] = []
        self._labels: list[str] = []
        self._taken: list[tuple[float, float, float]] = []
        self._row = 0

    def outline(self, ring: Array, colour: str, fill: str = "none", dashed: bool = False) -> None:
        corners = " ".join("{:.1f},{:.1f}".format(*self._pixel(place)) for place in ring)
        self._parts.append(f'<polygon points="{corners}" fill="{fill}" {_pen(colour, 1, dashed)}/>')

    def path(self, places: Array, colour: str) -> None:
        corners = " ".join("{:.1f},{:.1f}".format(*self._pixel(place)) for place in places)
        self._parts.append(f'<polyline points="{corners}" fill="none" {_pen(colour, 1)}/>')

    def line(
        self, start: Array, end: Array, colour: str, width: float, dashed: bool = False, head: bool = False
    ) -> None:
        self._parts.append(_line(self._pixel(start), self._pixel(end), colour, width, dashed, head))

    def mark(self, place: Array, shape: str, colour: str, size: float) -> None:
        """``shape`` is "dot", "cross", "up" or "down"."""
        self._parts.append(_mark(self._pixel(place), shape, colour, size))

    def label(self, place: Array, text: str) -> None:
        """Left out where it would cover an earlier one."""
        x, y = self._pixel(place)
        text = text[:28]
        width = 6.5 * len(text)
        left = x + 6 if x + 6 + width < self._width else x - 6 - width
        if not any(abs(y - top) < 11 and left < end and start < left + width for start, end, top in self._taken):
            self._taken.append((left, left + width, y))
            halo = 'stroke="#fff" stroke-width="2.5" paint-order="stroke"'
            self._labels.append(f'<text x="{left:.1f}" y="{y - 4:.1f}" {halo}>{escape(text)}</text>')

    def key(
        self, text: str, shape: str = "", colour: str = INK, size: float = 1, dashed: bool = False, pixels: float = 28
    ) -> None:
        """A row of the legend. ``shape`` is also "arrow", "line", or empty for a title."""
        self._row += 1
        x, y = self._width + 8, 8 + 19 * self._row
        if shape in ("arrow", "line"):
            self._parts.append(_line((x, y), (x + pixels, y), colour, size, dashed, shape == "arrow"))
        elif shape:
            self._parts.append(_mark((x + 14, y), shape, colour, size))
        place = f'x="{x + pixels + 8:.0f}"' if shape else f'x="{x:.0f}" font-weight="600"'
        self._parts.append(f'<text {place} y="{y + 4}">{escape(text)}</text>')

    def svg(self, title: str) -> str:
        ground = round_number(100 / self.scale)
        self.key("")
        self.key(length(ground), "line", size=3, pixels=ground * self.scale)
        width = max(self._width + _LEGEND, _SIDE + _LEGEND + 2 * _BORDER)
        height = max(self._height, 24 + 19 * self._row)
        start = f'<svg viewBox="0 0 {width:.0f} {height:.0f}" role="img"><title>{escape(title)}</title>'
        return "\n".join([start, *self._parts, *self._labels, "</svg>"])

    def _pixel(self, place: Array) -> tuple[float, float]:
        east, north = ((place - self._low) * self.scale + _BORDER).tolist()
        return east, self._height - north


def _pen(colour: str, width: float, dashed: bool = False) -> str:
    return f'stroke="{colour}" stroke-width="{width:.1f}"' + (' stroke-dasharray="5 3"' if dashed else "")


def _line(
    start: tuple[float, float], end: tuple[float, float], colour: str, width: float, dashed: bool, head: bool
) -> str:
    first, last = complex(*start), complex(*end)
    shaft = f'<path d="M{_at(first)}L{_at(last)}" {_pen(colour, width, dashed)}/>'
    if not head or abs(last - first) < 3:
        return shaft
    back = (first - last) / abs(first - last) * min(4 + 2 * width, abs(first - last))
    barbs = f"M{_at(last + back * (1 + 0.45j))}L{_at(last)}L{_at(last + back * (1 - 0.45j))}"
    return f'{shaft}<path d="{barbs}" fill="none" {_pen(colour, width)}/>'


def _mark(place: tuple[float, float], shape: str, colour: str, size: float) -> str:
    centre = complex(*place)
    if shape == "dot":
        return f'<circle cx="{place[0]:.1f}" cy="{place[1]:.1f}" r="{size:.1f}" fill="{colour}"/>'
    if shape == "ring":
        return f'<circle cx="{place[0]:.1f}" cy="{place[1]:.1f}" r="{size}" fill="none" {_pen(colour, 2.5)}/>'
    if shape == "cross":
        strokes = "".join(f"M{_at(centre - size * way)}L{_at(centre + size * way)}" for way in (1 + 1j, 1 - 1j))
        return f'<path d="{strokes}" {_pen(colour, 2)}/>'
    size = size if shape == "up" else -size
    corners = "L".join(_at(centre + size * way) for way in (-1j, 0.87 + 0.5j, -0.87 + 0.5j))
    return f'<path d="M{corners}z" fill="{colour}" {_pen(INK, 0.5)}/>'


def _at(place: complex) -> str:
    return f"{place.real:.1f} {place.imag:.1f}"
