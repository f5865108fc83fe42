"""The options of the algorithms that move data."""

from __future__ import annotations

import re
from collections.abc import Iterable

from qgis.core import QgsProcessingParameterField

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import listed, tr
from ...geodesy.results.result import Fit
from ..framework.form import Form
from ..framework.run import Run
from ..moving.layers import Move


def declare_direction(form: Form) -> None:
    text = tr("A layer in a local grid is read by its raw coordinates, whatever its CRS.")
    form.choice("DIRECTION", tr("Direction"), text, [tr("From local to reference"), tr("From reference to local")])


def declare_moving(form: Form, layer: str = "") -> None:
    """``layer`` is the parameter whose fields are offered. Without one, their names are typed."""
    declare_direction(form)
    text = tr(
        "Automatic transforms Z only with a 3D Helmert that was fitted to the heights. For heights above the sea, "
        "choose 'Keep'."
    )
    form.advanced.choice("Z_VALUES", tr("Z values"), text, [tr("Automatic"), tr("Keep"), tr("Transform")])
    text = tr(
        "A correction bends straight lines. Longer segments get new vertices, the same in all features that share them."
    )
    form.advanced.number("DENSIFY", tr("Longest segment (m)"), text, minimum=0, decimals=2)
    label = tr("Fields with directions")
    text = tr(
        "In degrees clockwise, separated by semicolons. They are turned with the map. Fields that the layer's style "
        "uses for rotation and label position are found without this."
    )
    if layer:
        form.advanced.add(
            QgsProcessingParameterField("ANGLE_FIELDS", label, None, layer, allowMultiple=True, optional=True), text
        )
    else:
        form.advanced.text("ANGLE_FIELDS", label, text)


def given_move(run: Run, fit: Fit) -> Move:
    heights = run.choice("Z_VALUES", (None, False, True))
    given = run.parameters.get("ANGLE_FIELDS")
    names = given if isinstance(given, list) else re.split("[;,]", run.text("ANGLE_FIELDS"))
    angles = tuple(name.strip() for name in names if name.strip())
    return Move(fit, run.choice("DIRECTION", (False, True)), heights, run.optional_number("DENSIFY"), angles)


def check_angle_fields(move: Move, moved: Iterable[str]) -> None:
    found = {name.lower() for name in moved}
    if missing := [name for name in move.angle_fields if name.lower() not in found]:
        text = tr("No layer that was moved has the field {names} (ANGLE_FIELDS). Check the spelling.")
        raise DatumFitError(text.format(names=listed(missing)))
