"""What a model must give. Outlier tests, accuracy and the area are the same for all."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from ..adjustment.engine import Adjustment, Equations
from ..adjustment.parameters import ParameterSet
from ..basics.arrays import Array, centre_of
from ..basics.errors import DatumFitError, UndeterminedError
from ..basics.text import Note, length, tr
from ..coordinates.systems import Kind, System
from ..coordinates.transformation import Transformation
from ..pairing.points import CommonPoints

_THINNEST = 0.001  # width over length of points that still span a plane
_SAME_PLACE = 0.001  # m


@dataclass(frozen=True, eq=False)
class Solution:
    adjustment: Adjustment
    transformation: Transformation  # from the reference layer's coordinates to the local layer's
    parameters: tuple[ParameterSet, ...]
    notes: tuple[Note, ...] = ()
    neutral: dict[int, float] = field(default_factory=dict)  # parameters that a simpler model holds, and at what
    fits_heights: bool = False  # whether transformed heights mean anything


@dataclass(frozen=True, eq=False)
class Setup:
    """A solved model with its equations, so that it can join a larger adjustment."""

    equations: Equations
    adjustment: Adjustment
    describe: Callable[[Adjustment], Solution]


class Model(ABC):
    @property
    @abstractmethod
    def key(self) -> str:
        """The name in files, such as ``plane_helmert``."""

    @property
    @abstractmethod
    def title(self) -> str: ...

    @property
    @abstractmethod
    def fewest_points(self) -> int: ...

    @property
    def mirrors(self) -> bool:
        """Whether the model can follow a mirrored grid."""
        return False

    @abstractmethod
    def prepare(self, points: CommonPoints) -> CommonPoints:
        """The points as this model reads them."""

    @abstractmethod
    def solve(self, points: CommonPoints, used: Array) -> Solution:
        """Fit the prepared ``points`` where ``used`` is true."""

    def review(self, points: CommonPoints, solution: Solution) -> list[Note]:
        """Remarks on the final solution that cost too much to make on every trial."""
        return []


class GridModel(Model):
    """A model that ends in a plane grid. It ignores the local layer's CRS, which is often missing or wrong."""

    def prepare(self, points: CommonPoints) -> CommonPoints:
        system = points.local_system
        unit = points.local_unit or (system.unit if system.kind in (Kind.PROJECTED, Kind.GRID) else 1.0)
        return replace(points, local_system=System.grid(unit, north_first=system.north_first))

    @abstractmethod
    def set_up(self, points: CommonPoints, used: Array) -> Setup: ...

    def solve(self, points: CommonPoints, used: Array) -> Solution:
        setup = self.set_up(points, used)
        return setup.describe(setup.adjustment)


def check_choice(choice: str, choices: tuple[str, ...]) -> None:
    if choice not in choices:
        text = tr("{choice!r} is not one of the choices: {choices}.")
        raise DatumFitError(text.format(choice=choice, choices=", ".join(choices)))


def check_spread(coordinates: Array, dimensions: int, title: str) -> None:
    """Refuse points (n, 2 or 3) in metres that do not span a line (1) or a plane (2)."""
    if not dimensions:
        return
    centred = coordinates - centre_of(coordinates, np.ones(len(coordinates), dtype=bool))
    spread = np.sqrt(np.maximum(np.linalg.eigvalsh(centred.T @ centred / len(centred))[::-1], 0))
    if spread[0] < _SAME_PLACE:
        text = tr(
            "The points are coincident: in one of the layers they all lie in the same place, which cannot "
            "determine the model {model}. Check the coordinates, and add points spread over the area."
        )
        raise UndeterminedError(text.format(model=title))
    if dimensions > 1 and spread[1] < _THINNEST * spread[0]:
        text = tr(
            "The points are collinear: they lie within {width} of one straight line, which cannot determine "
            "the model {model}. Add points away from the line, or choose a plane Helmert."
        )
        raise UndeterminedError(text.format(width=length(2 * spread[1]), model=title))
