"""The inputs and outputs that the algorithms for GNSS networks share."""

from __future__ import annotations

import numpy as np

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from ...geodesy.gnss.baselines import Network
from ..framework.crs import geographic_crs
from ..framework.form import TABLES, Form
from ..framework.run import Run
from ..inputs.networks import Control, read_control, read_network
from ..maps.network_layers import baseline_table
from .pair_face import given_points


def declare_baselines(form: Form, name: str = "BASELINES", optional: bool = False) -> None:
    text = tr("A layer or table with the columns from, to, dx, dy and dz, and perhaps cxx to czz and session.")
    form.source(name, tr("Baselines"), text, TABLES, optional)


def declare_control(form: Form, label: str, help_text: str) -> None:
    form.source(
        "CONTROL", label, f"{help_text} {tr('Points in any CRS, or a table with geocentric x, y and z.')}", TABLES, True
    )
    form.field("CONTROL_ID", tr("Field with the station's name"), tr("The names that the baselines use."), "CONTROL")


def given_network(run: Run, name: str = "BASELINES") -> Network:
    return read_network(run.source(name), run.progress.part(0, 0.1))


def given_control(run: Run) -> Control:
    if not run.given("CONTROL"):
        return Control([], np.empty((0, 3)), geographic_crs(), True, [])
    given = given_points(run, "CONTROL", tr("control"))
    if given.id_field is None:
        raise DatumFitError(tr("Choose the field with the control stations' names (CONTROL_ID)."))
    return read_control(given, run.context.transformContext())


def write_baselines(run: Run, network: Network) -> None:
    run.outputs.table("OUTPUT", lambda: baseline_table(network))
    text = tr("{baselines} baselines between {stations} stations. Next: 'Check baselines'.")
    step = Note("next", text.format(baselines=len(network.baselines), stations=len(network.stations)))
    run.log([*network.notes, step])
