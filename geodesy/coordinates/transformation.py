"""A transformation: an immutable chain of steps, from which every export is derived."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import Array, as_points
from ..basics.files import PathLike
from . import pipelines
from .steps import Affine, Inverse, Step
from .tin import Tin
from .vertical import Raising


@dataclass(frozen=True)
class Transformation:
    """
    >>> shift = Transformation.of(Affine(east=10, north=20))
    >>> shift.inverse().apply([[11, 22]]).tolist()
    [[1.0, 2.0]]
    """

    steps: tuple[Step, ...] = ()

    @classmethod
    def of(cls, *parts: Step | Transformation) -> Transformation:
        """The parts in order, less those that do nothing or undo each other."""
        steps: list[Step] = []
        for part in parts:
            for step in part.steps if isinstance(part, Transformation) else (part,):
                if steps and steps[-1] == step.inverse():
                    steps.pop()
                elif Affine() not in (step, step.inverse()):
                    steps.append(step)
        return cls(tuple(steps))

    def apply(self, points: ArrayLike) -> Array:
        """Rows of east, north and optionally height, transformed. A point that fails is not finite."""
        result = as_points(points)
        with np.errstate(all="ignore"):
            for step in self.steps:
                result = step.forward(result)
        return result[:, : np.shape(points)[-1]]

    def inverse(self) -> Transformation:
        return Transformation(tuple(step.inverse() for step in reversed(self.steps)))

    @property
    def tins(self) -> list[Tin]:
        """The corrections of positions, which PROJ reads from files."""
        plain = (step.step if isinstance(step, Inverse) else step for step in self.steps)
        return [step for step in plain if isinstance(step, Tin)]

    @property
    def height_files(self) -> list[Raising]:
        plain = (step.step if isinstance(step, Inverse) else step for step in self.steps)
        return [step for step in plain if isinstance(step, Raising)]

    @property
    def files(self) -> list[Tin | Raising]:
        return [*self.tins, *self.height_files]

    @property
    def without_tins(self) -> Transformation:
        """The bare formula under a correction."""
        return Transformation.of(*(step for step in self.steps if not Transformation((step,)).tins))

    def pipeline(self, tinshift: PathLike | None = None, others: Mapping[str, PathLike] | None = None) -> str:
        """The same transformation as a PROJ pipeline, which also runs backwards.

        A correction's file is at the path ``tinshift``, or else among PROJ's data under its own name.
        ``others`` are the paths of further ``files``, by name.
        """
        text = pipelines.joined(text for step in self.steps for text in step.proj_steps())
        for name, path in {**{tin.file_name: tinshift for tin in self.tins if tinshift}, **(others or {})}.items():
            text = text.replace(name, pipelines.quoted_path(path))
        return text
