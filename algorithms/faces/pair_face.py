"""The inputs that every fit shares, from the dialog to common points."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.pairing.by_id import Id
from ..framework.form import LINES, TABLES, Form
from ..framework.run import Input, Run
from ..inputs.pairs import Paired, PairOptions, read_keys, read_pairs
from ..inputs.point_layers import PointSource, Reader
from ..inputs.point_options import UNITS, Sigma, marker_reader, unit_labels


def declare_layers(form: Form) -> None:
    no_ids = tr("Leave both id fields empty to match the points by their positions alone.")
    form.source("LOCAL", tr("Local points"), tr("The points in the old or municipal system."), optional=True)
    form.field("LOCAL_ID", tr("Local id field"), f"{tr('The name or number of each local point.')} {no_ids}", "LOCAL")
    text = tr("The same points in the trusted system, such as SWEREF 99 or ETRS89. This layer must have its true CRS.")
    form.source("REFERENCE", tr("Reference points"), text, optional=True)
    form.field(
        "REFERENCE_ID",
        tr("Reference id field"),
        f"{tr('The name or number of each reference point.')} {no_ids}",
        "REFERENCE",
    )
    text = tr(
        "In place of the two point layers: lines from a place in the drawing to the same place on the map. Their CRS "
        "is the reference CRS."
    )
    form.source("LINKS", tr("Or links"), text, LINES, optional=True)
    text = tr(
        "Leave it empty for the features' numbers. What is said of the local layer's fields holds for the links'."
    )
    form.advanced.field("LINKS_ID", tr("Links' id field"), text, "LINKS")
    text = tr("Where the links start, for models that need it. Leave it empty if the drawing has none, or the links'.")
    form.advanced.crs("LINKS_CRS", tr("CRS of the drawing"), text)


def declare_local_axes(form: Form, default: int | None = 0) -> None:
    form.choice(
        "LOCAL_UNITS",
        tr("Unit of the local coordinates"),
        tr("For models that ignore the local layer's CRS. Errors are always in metres on the ground."),
        unit_labels(),
        default,
    )
    text = tr("Tick this if the layer has north in x and east in y, as Nordic and German lists do.")
    form.flag("SWAP_LOCAL", tr("The local layer has north first"), text)


def declare_options(form: Form, horizontal: bool = True) -> None:
    sigma = tr("The a priori standard deviation of one coordinate. Leave it empty if you do not know it.")
    per_point = tr(
        "A field of the local layer with a value in metres for each point. Empty cells take the value above."
    )
    marks = tr("A field of the local layer, or an expression on it, that is true for these points.")
    if horizontal:
        form.number("SIGMA_HORIZONTAL", tr("Standard deviation, horizontal (m)"), sigma, minimum=0)
        form.field("SIGMA_HORIZONTAL_FIELD", tr("Field with horizontal standard deviations"), per_point, "LOCAL")
        sigma = f"{sigma} {tr('Only 3D fits use it.')}"
    form.number("SIGMA_UP", tr("Standard deviation, up (m)"), sigma, minimum=0)
    form.field("SIGMA_UP_FIELD", tr("Field with standard deviations up"), per_point, "LOCAL")
    form.text(
        "EXCLUDE_IDS",
        tr("Ids to leave out"),
        tr("Local ids, separated by commas or semicolons. One that holds either may stand in quotation marks."),
    )
    form.expression("EXCLUDE", tr("Points to leave out"), marks, "LOCAL")
    form.expression(
        "CHECK", tr("Independent check points"), f"{marks} {tr('They stay out of the fit and test it.')}", "LOCAL"
    )
    if horizontal:
        declare_local_axes(form)
    form.added.flag("IGNORE_ZEROS", tr("Ignore leading zeros in ids"), tr("Match 0101 with 101, and P007 with P7."))
    text = tr("A table that pairs ids which differ between the layers.")
    form.source("KEY_TABLE", tr("Key table"), text, TABLES, optional=True)
    form.field("KEY_LOCAL", tr("Key table: local id"), tr("The table's field with the local ids."), "KEY_TABLE")
    form.field(
        "KEY_REFERENCE", tr("Key table: reference id"), tr("The table's field with the reference ids."), "KEY_TABLE"
    )


def given_pairs(run: Run, needed: int, local_crs: str, group_field: int | None = None) -> Paired:
    local, reference = _sources(run, local_crs)
    up = _sigma(run, "SIGMA_UP", local.source)
    options = PairOptions(
        local_crs,
        run.choice("LOCAL_UNITS", UNITS),
        run.flag("SWAP_LOCAL"),
        run.text("EXCLUDE_IDS"),
        _marker(run, "EXCLUDE", local.source),
        _marker(run, "CHECK", local.source),
        (up if local_crs == "heights" else _sigma(run, "SIGMA_HORIZONTAL", local.source), up),
        _keys(run) if run.given("KEY_TABLE") else None,
        group_field,
        run.flag("IGNORE_ZEROS"),
        run.given("LINKS") or _is_one_layer(run),
    )
    return read_pairs(local, reference, options, needed, run.progress.part(0, 0.25))


def local_input(run: Run) -> str:
    """The parameter that holds the local points."""
    if run.given("LINKS") == (run.given("LOCAL") or run.given("REFERENCE")) or run.given("LOCAL") != run.given(
        "REFERENCE"
    ):
        raise DatumFitError(tr("Give either both point layers (LOCAL and REFERENCE) or links (LINKS), and not both."))
    return "LINKS" if run.given("LINKS") else "LOCAL"


def _sources(run: Run, local_crs: str) -> tuple[PointSource, PointSource]:
    if local_input(run) == "LINKS":
        links, crs = given_points(run, "LINKS", tr("link")), run.crs("LINKS_CRS")
        first, last = (
            replace(links, height_field=run.field(f"{side}_HEIGHT", links.source)) for side in ("LOCAL", "REFERENCE")
        )
        return replace(first, end=0, crs=crs if crs.isValid() or local_crs != "needed" else None), replace(last, end=-1)
    local, reference = given_points(run, "LOCAL", tr("local")), given_points(run, "REFERENCE", tr("reference"))
    if _is_one_layer(run) and local.height_field == reference.height_field:
        text = tr("The local and the reference points are the same layer. Choose one layer for each system.")
        raise DatumFitError(text)
    return local, replace(reference, id_field=local.id_field) if _is_one_layer(run) else reference


def _is_one_layer(run: Run) -> bool:
    first, second = (run.inputs.get(name) for name in ("LOCAL", "REFERENCE"))
    return bool(
        first and second and replace(first, style="", metadata=None) == replace(second, style="", metadata=None)
    )


def given_points(run: Run, name: str, role: str) -> PointSource:
    """Source ``name``, with the id field that goes with it."""
    source, origin = run.source(name), run.inputs.get(name, Input(""))
    return PointSource(
        source,
        run.field(f"{name}_ID", source),
        role,
        origin.selected_only,
        origin.subset,
        height_field=run.field(f"{name}_HEIGHT", source),
    )


def _marker(run: Run, name: str, source: Any) -> Reader | None:
    if not run.text(name).strip():
        return None
    context = run.algorithm.createExpressionContext(run.parameters, run.context, source)
    return marker_reader(source, run.text(name).strip(), context, name)


def _sigma(run: Run, name: str, source: Any) -> Sigma:
    return Sigma(run.optional_number(name) or None, run.field(f"{name}_FIELD", source))  # a spin box gives 0 for none


def _keys(run: Run) -> list[tuple[Id, Id]]:
    table = run.source("KEY_TABLE")
    first, second = run.field("KEY_LOCAL", table), run.field("KEY_REFERENCE", table)
    if first is None or second is None:
        raise DatumFitError(tr("Choose the key table's two id fields (KEY_LOCAL and KEY_REFERENCE)."))
    return read_keys(table, first, second)
