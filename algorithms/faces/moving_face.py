"""The options of the algorithms that move data."""

from __future__ import annotations

import re
from collections.abc import Iterable

from qgis.core import QgsProcessingParameterField

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import listed, tr
from ...geodesy.basics.units import FOOT, US_SURVEY_FOOT
from ...geodesy.results.result import Fit
from ..framework.form import Form
from ..framework.run import Run
from ..inputs.point_options import unit_labels
from ..moving.layers import Move

HEIGHT_UNITS = (1.0, FOOT, US_SURVEY_FOOT)


def declare_direction(form: Form) -> None:
    text = tr("A layer in a local grid is read by its raw coordinates, whatever its CRS.")
    form.choice("DIRECTION", tr("Direction"), text, [tr("From local to reference"), tr("From reference to local")])


def declare_moving(form: Form, layer: str = "") -> None:
    """``layer`` is the parameter whose fields are offered. Without one, their names are typed."""
    declare_direction(form)
    text = tr(
        "Automatic transforms Z with a fit of heights, and with a 3D Helmert that was fitted to the heights. With the "
        "latter, choose 'Keep' for heights above the sea."
    )
    form.advanced.choice("Z_VALUES", tr("Z values"), text, [tr("Automatic"), tr("Keep"), tr("Transform")])
    text = tr(
        "A correction bends straight lines. Longer segments get new vertices, the same in all features that share them."
    )
    form.advanced.number("DENSIFY", tr("Longest segment (m)"), text, minimum=0, decimals=2)
    text = tr(
        "In degrees clockwise, separated by semicolons. They are turned with the map. Fields that the layer's style "
        "uses for rotation and label position are found without this."
    )
    _declare_fields(form.advanced, "ANGLE_FIELDS", tr("Fields with directions"), text, layer)
    text = tr("Such as invert levels and contour values, separated by semicolons. The fit must have heights.")
    _declare_fields(form.advanced, "HEIGHT_FIELDS", tr("Fields with heights"), text, layer)
    declare_height_units(form)


def declare_height_units(form: Form) -> None:
    text = tr("Of the data, before and after the move. By default they go from the fit's one unit to its other.")
    form.advanced.added.choice(
        "HEIGHT_UNITS", tr("Unit of the heights"), text, [tr("As in the fit"), *height_unit_labels()]
    )


def height_unit_labels() -> list[str]:
    return unit_labels()[: len(HEIGHT_UNITS)]


def given_move(run: Run, fit: Fit) -> Move:
    heights, named = run.choice("Z_VALUES", (None, False, True)), _names(run, "HEIGHT_FIELDS")
    if named and not fit.vertical:
        raise DatumFitError(tr("This fit has no heights to apply (HEIGHT_FIELDS). Add them with 'Fit heights'."))
    to_local, unit = run.choice("DIRECTION", (False, True)), run.choice("HEIGHT_UNITS", (None, *HEIGHT_UNITS))
    return Move(fit, to_local, heights, run.optional_number("DENSIFY"), _names(run, "ANGLE_FIELDS"), named, unit)


def check_fields(move: Move, moved: Iterable[str]) -> None:
    found = {name.lower() for name in moved}
    for parameter, names in (("ANGLE_FIELDS", move.angle_fields), ("HEIGHT_FIELDS", move.height_fields)):
        if missing := [name for name in names if name.lower() not in found]:
            text = tr("No layer that was moved has the field {names} ({parameter}). Check the spelling.")
            raise DatumFitError(text.format(names=listed(missing), parameter=parameter))


def _declare_fields(form: Form, name: str, label: str, help_text: str, layer: str) -> None:
    if layer:
        form.add(QgsProcessingParameterField(name, label, None, layer, allowMultiple=True, optional=True), help_text)
    else:
        form.text(name, label, help_text)


def _names(run: Run, parameter: str) -> tuple[str, ...]:
    given = run.parameters.get(parameter)
    names = given if isinstance(given, list) else re.split("[;,]", run.text(parameter))
    return tuple(name.strip() for name in names if name.strip())
