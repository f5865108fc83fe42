"""All that the user has chosen on the workbench. It is kept in the project."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, fields, replace
from typing import Any, NamedTuple, cast

from qgis.core import QgsExpression

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.records import Record
from ...geodesy.models.base import Model
from ...geodesy.models.datum import Datum
from ...geodesy.models.helmert3d import Helmert3D
from ...geodesy.models.map_projection import METHODS, MapProjection
from ...geodesy.models.plane import Plane
from ...geodesy.models.projection import Projection
from ...geodesy.pairing.points import Status
from ...geodesy.results.result import Fit
from ..inputs.point_options import UNITS, id_list


class Choice(NamedTuple):
    """A model, and how the toolbox is asked for it."""

    model: Model | None
    algorithm: str
    parameters: dict[str, int]
    local_crs: str = "optional"


CHOICES = {
    "": Choice(None, "fitbest", {}, "any"),
    **{
        choice.model.key: choice
        for choice in (
            *(
                Choice(Plane(kind), "fitplane", {"MODEL": at})
                for at, kind in enumerate(("helmert", "rigid", "shift", "affine"))
            ),
            *(Choice(Projection(kind), "fitprojection", {"MODEL": at}) for at, kind in enumerate(("helmert", "alone"))),
            *(
                Choice(MapProjection(method, kind), "fitprojection", {"MODEL": at, "PROJECTION": number})
                for number, method in enumerate(METHODS, 1)
                for at, kind in enumerate(("helmert", "alone"))
            ),
            Choice(Helmert3D(), "fithelmert3d", {}, "needed"),
            Choice(Datum(4), "fitdatum", {}, "needed"),
        )
        if choice.model
    },
}


@dataclass(frozen=True)
class Recipe:
    """Layers go by their ids in the project."""

    local: str = ""
    local_id: str = ""
    reference: str = ""
    reference_id: str = ""
    by_links: bool = False
    links: str = ""
    drawing: str = ""  # where the links start
    ignore_zeros: bool = False
    north_first: bool = False
    unit: int = 0  # among UNITS
    model: str = ""  # among CHOICES
    correct: bool = False
    heights: bool = False
    left_out: tuple[str, ...] = ()
    heights_out: tuple[str, ...] = ()  # points whose positions still count
    checks: tuple[str, ...] = ()
    name: str = ""
    exaggeration: float = 0.0  # 0 until there is a fit to choose it by
    assigned: tuple[str, ...] = ()
    local_crs: str = ""  # as WKT, what the local layer had before it was given a fitted one

    @classmethod
    def from_text(cls, text: str) -> Recipe:
        """An empty one for a text that is damaged. What a later release has added is passed over."""
        try:
            record, values = Record.parse(text.encode("utf-8", "replace")), dict[str, Any]()
            for field in (field for field in fields(cls) if not record.get(field.name).is_null):
                one, kind = record[field.name], cast(Any, type(field.default))
                readers: dict[type, Any] = {str: one.text, bool: one.flag, tuple: one.texts}
                values[field.name] = kind(readers.get(kind, one.number)())
        except DatumFitError:
            return cls()
        recipe = cls(**values)
        return recipe if recipe.model in CHOICES and 0 <= recipe.unit < len(UNITS) else cls()

    @property
    def text(self) -> str:
        return json.dumps(asdict(self))

    @property
    def inputs(self) -> tuple[str, ...]:
        return (self.links,) if self.by_links else (self.local, self.reference)

    @property
    def reading(self) -> tuple[object, ...]:
        """All that decides the common points."""
        ids = self.local_id, self.reference_id, self.ignore_zeros
        return self.inputs, ids, self.north_first, self.unit, CHOICES[self.model].local_crs

    @property
    def fitting(self) -> tuple[object, ...]:
        """All that decides the fit."""
        return self.reading, self.model, self.correct, self.heights, self.left_out, self.heights_out, self.checks

    def status(self, name: str) -> Status:
        return Status.EXCLUDED if name in self.left_out else Status.CHECK if name in self.checks else Status.USED

    def with_status(self, names: list[str], status: Status) -> Recipe:
        left_out, checks = (
            tuple(sorted({*old, *names} if status is wanted else set(old) - set(names)))
            for old, wanted in ((self.left_out, Status.EXCLUDED), (self.checks, Status.CHECK))
        )
        return replace(self, left_out=left_out, checks=checks)

    def parameters(self, present: set[str], links_id: str) -> dict[str, Any]:
        """What every fit in the toolbox takes. ``present`` are the ids of the common points."""
        field = links_id if self.by_links else self.local_id
        checks = ", ".join(QgsExpression.quotedString(name) for name in self.checks if name in present)
        column = f"trim(to_string({QgsExpression.quotedColumnRef(field)}))" if field else "to_string($id)"
        layers = {
            "LOCAL": self.local,
            "LOCAL_ID": self.local_id,
            "REFERENCE": self.reference,
            "REFERENCE_ID": self.reference_id,
        }
        return {
            **({**dict.fromkeys(layers), "LINKS": self.links, "LINKS_ID": links_id} if self.by_links else layers),
            "EXCLUDE_IDS": id_list(name for name in self.left_out if name in present),
            "CHECK": f"{column} IN ({checks})" if checks else "",
            "IGNORE_ZEROS": self.ignore_zeros,
            "NAME": self.name,
        }


class Outcome(NamedTuple):
    """What follows from a recipe."""

    fit: Fit
    bare: Fit  # before the correction and the heights
    preview: str = ""  # the CRS that puts a drawing in its place, as WKT
