"""The inputs that every fit shares, as the dialog shows them."""

from __future__ import annotations

from ...geodesy.basics.text import tr
from ..framework.form import TABLES, Form


def declare_layers(form: Form, optional: bool = False) -> None:
    no_ids = tr("Leave both id fields empty to match the points by their positions alone.")
    form.source("LOCAL", tr("Local points"), tr("The points in the old or municipal system."), optional=optional)
    form.field("LOCAL_ID", tr("Local id field"), f"{tr('The name or number of each local point.')} {no_ids}", "LOCAL")
    form.source(
        "REFERENCE",
        tr("Reference points"),
        tr("The same points in the trusted system, such as SWEREF 99 or ETRS89. This layer must have its true CRS."),
        optional=optional,
    )
    form.field(
        "REFERENCE_ID",
        tr("Reference id field"),
        f"{tr('The name or number of each reference point.')} {no_ids}",
        "REFERENCE",
    )


def declare_local_axes(form: Form) -> None:
    form.choice(
        "LOCAL_UNITS",
        tr("Unit of the local coordinates"),
        tr("For models that ignore the local layer's CRS. Residuals are always in metres."),
        [tr("Metres"), tr("International feet"), tr("US survey feet")],
    )
    form.flag(
        "SWAP_LOCAL",
        tr("The local layer has north first"),
        tr("Tick this if the layer has north in x and east in y, as Nordic and German lists do."),
    )


def declare_options(form: Form) -> None:
    sigma = tr("The a priori standard deviation of one coordinate. Leave it empty if you do not know it.")
    per_point = tr(
        "A field of the local layer with a value in metres for each point. Empty cells take the value above."
    )
    marks = tr("A field of the local layer, or an expression on it, that is true for these points.")
    form.number("SIGMA_HORIZONTAL", tr("Standard deviation, horizontal (m)"), sigma, minimum=0)
    form.field("SIGMA_HORIZONTAL_FIELD", tr("Field with horizontal standard deviations"), per_point, "LOCAL")
    form.number("SIGMA_UP", tr("Standard deviation, up (m)"), f"{sigma} {tr('Only 3D fits use it.')}", minimum=0)
    form.field("SIGMA_UP_FIELD", tr("Field with standard deviations up"), per_point, "LOCAL")
    form.text("EXCLUDE_IDS", tr("Ids to leave out"), tr("Local ids, separated by commas or semicolons."))
    form.expression("EXCLUDE", tr("Points to leave out"), marks, "LOCAL")
    form.expression(
        "CHECK", tr("Independent check points"), f"{marks} {tr('They stay out of the fit and test it.')}", "LOCAL"
    )
    declare_local_axes(form)
    form.source(
        "KEY_TABLE",
        tr("Key table"),
        tr("A table that pairs ids which differ between the layers."),
        TABLES,
        optional=True,
    )
    form.field("KEY_LOCAL", tr("Key table: local id"), tr("The table's field with the local ids."), "KEY_TABLE")
    form.field(
        "KEY_REFERENCE", tr("Key table: reference id"), tr("The table's field with the reference ids."), "KEY_TABLE"
    )
