"""Steps that PROJ computes from their text: map projections, and pipelines that the user was handed."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import quoted, tr
from . import pipelines, proj
from .ellipsoid import Ellipsoid
from .steps import Step

_WORD = re.compile(r"\+[A-Za-z]\w*(=[\w.,+'\"-]+)?", re.ASCII)
_NEEDS_FILE = re.compile(r"\+(\w*grids|file|model|init)=")


def steady(step: str) -> str:
    """As PROJ reads it in a CRS. At an azimuth of exactly 90°, rounding puts its oblique Mercator decimetres out."""
    words = step.split()
    angles = [word for word in words if re.match(r"\+(alpha|gamma|no_uoff|no_off)\b", word)]
    if "+proj=omerc" not in words or not angles or not all(re.fullmatch(r"\+\w+=90\.?0*", one) for one in angles):
        return step
    return (
        " ".join(word for word in words if word not in angles).replace("=omerc", "=somerc").replace("+lonc=", "+lon_0=")
    )


@dataclass(frozen=True)
class Operation(Step):
    """``texts`` are the steps of a pipeline that is complete in itself."""

    texts: tuple[str, ...]

    def __post_init__(self) -> None:
        for word in " ".join(self.texts).split():
            if _NEEDS_FILE.match(word):
                text = tr("{word} needs a file, which a transformation cannot carry. Fit to common points instead.")
                raise DatumFitError(text.format(word=quoted(word)))
            if not _WORD.fullmatch(word) or word in ("+step", "+proj=pipeline"):
                raise DatumFitError(tr("{word} is no part of a PROJ string. Correct it.").format(word=quoted(word)))

    @classmethod
    def projection(cls, method: str, ellipsoid: Ellipsoid, **values: float) -> Operation:
        """From degrees to metres, by PROJ's names for the method and its parameters."""
        return cls((pipelines.TO_RADIANS, f"{steady(pipelines.step(method, **values))} {ellipsoid.proj()}"))

    @property
    def is_projection(self) -> bool:
        return len(self.texts) == 2 and self.texts[0] == pipelines.TO_RADIANS

    def forward(self, points: Array) -> Array:
        return proj.run(pipelines.joined(self.texts), points)

    def backward(self, points: Array) -> Array:
        return proj.run(pipelines.joined(pipelines.inverted(self.texts)), points)

    def proj_steps(self) -> list[str]:
        return list(self.texts)
