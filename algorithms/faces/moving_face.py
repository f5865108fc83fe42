"""The options of the algorithms that move data."""

from __future__ import annotations

from ...geodesy.basics.text import tr
from ...geodesy.results.result import Fit
from ..framework.form import Form
from ..framework.run import Run
from ..moving.layers import Move


def declare_direction(form: Form) -> None:
    text = tr("A layer in a local grid is read by its raw coordinates, whatever its CRS.")
    form.choice("DIRECTION", tr("Direction"), text, [tr("From local to reference"), tr("From reference to local")])


def declare_moving(form: Form) -> None:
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


def given_move(run: Run, fit: Fit) -> Move:
    heights = run.choice("Z_VALUES", (None, False, True))
    return Move(fit, run.choice("DIRECTION", (False, True)), heights, run.optional_number("DENSIFY"))
