"""The smooth model of a correction: collocation, on top of a plateau for each group that lies by itself.

One village that is off says nothing of the land round it. Collocation alone would spread its offset
over that land, and take the whole network to be as rough.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.collocation import Collocation, borne_out
from ..adjustment.forecast import Forecast
from ..adjustment.neighbours import Neighbours
from ..basics.arrays import Array, horizontal, to_complex
from ..basics.progress import SILENT, Progress
from ..coordinates.area import convex_hull, inside_hull, widened

_APART = 2.0  # a group lies by itself where the gap round it is this many times those within it
_LEVEL = 0.3  # of the offset; points that differ more from it lie on a hill, which collocation follows better
_GENTLE = 20  # a slope is at least this many times as wide as the offset, so that it cannot fold the map


@dataclass(frozen=True, eq=False)
class _Plateau:
    hull: Array
    width: float  # m, over which it falls to nothing: halfway to the nearest other point
    offset: Array  # (2,) m

    def shares(self, plane: Array) -> Array:
        result, reach = np.zeros(len(plane)), (self.hull.min(axis=0) - self.width, self.hull.max(axis=0) + self.width)
        near = ((plane > reach[0]) & (plane < reach[1])).all(axis=1)
        starts, places = to_complex(self.hull), to_complex(plane[near])[:, None]
        sides = np.roll(starts, -1) - starts
        away = np.abs(places - starts - sides * np.clip(((places - starts) / sides).real, 0, 1)).min(axis=1)
        share = np.where(inside_hull(self.hull, plane[near]), 1, np.maximum(1 - away / self.width, 0))
        result[near] = share**2 * (3 - 2 * share)
        return result


class Field:
    """``values`` (n, 2) at ``plane``. ``suspect`` are the fit's suspects, and ``groups`` their numbers, or 0.

    ``affine`` and ``components`` are as for ``Collocation``.
    """

    def __init__(
        self,
        plane: Array,
        values: Array,
        suspect: Array,
        groups: Array,
        progress: Progress = SILENT,
        *,
        affine: bool = False,
        components: int = 2,
    ) -> None:
        apart = _against_neighbours(plane, values, suspect)
        real = (
            borne_out(apart, suspect, Neighbours(plane).others(np.arange(len(plane)), 6)[0])
            if suspect.any()
            else suspect
        )
        self._plateaus = []
        for members in (groups == number for number in np.unique(groups[groups > 0])):
            gap = float(Neighbours(plane[~members]).nearest(plane[members], 1)[1].min())
            within = np.median(Neighbours(plane[members]).others(np.arange(members.sum()), 1)[1])
            offset = np.median(apart[members], axis=0)
            level = horizontal(apart[members] - offset).max() < _LEVEL * horizontal(offset)
            if level and gap > max(_APART * within, 2 * _GENTLE * horizontal(offset)):
                self._plateaus.append(_Plateau(widened(convex_hull(plane[members]), 0.01), gap / 2, offset))
                real = real | members
        rest = values - self._of_plateaus(plane)
        self._rest = Collocation(
            plane, rest, doubted=suspect & ~real, real=real, affine=affine, components=components, progress=progress
        )
        self.spacing, self.left_out, self.surprise = self._rest.spacing, self._rest.left_out, self._rest.surprise
        self.signal = 1.0 if self._plateaus else self._rest.signal  # how likely it is that there is more than noise

    def __call__(self, plane: Array) -> Array:
        return self._rest(plane) + self._of_plateaus(plane)

    def forecast(self, plane: Array) -> Forecast:
        """On a slope, a place may belong to either side."""
        forecast = self._rest.forecast(plane).after(-self._of_plateaus(plane))
        shares = [(plateau.shares(plane), plateau.offset) for plateau in self._plateaus]
        doubt = sum(share * (1 - share) * (offset @ offset) for share, offset in shares)
        return replace(forecast, variances=forecast.variances + doubt)

    def _of_plateaus(self, plane: Array) -> Array:
        return sum((one.shares(plane)[:, None] * one.offset for one in self._plateaus), np.zeros(plane.shape))


def _against_neighbours(plane: Array, values: Array, suspect: Array) -> Array:
    """How each suspect differs from the sound points around it."""
    apart = np.zeros_like(values)
    around = Neighbours(plane[~suspect]).nearest(plane[suspect], 8)[0]
    apart[suspect] = values[suspect] - np.median(values[~suspect][around], axis=1)
    return apart
