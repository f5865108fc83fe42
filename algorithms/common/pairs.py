"""The inputs that every fit shares, and the common points that they give."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsExpression, QgsFeature

from ...geodesy.area import Sketch
from ...geodesy.arrays import Array, as_points
from ...geodesy.congruence import match_shapes
from ...geodesy.errors import DatumFitError
from ...geodesy.matching import Id, Pairs, check_matches, id_key, id_text, match_ids
from ...geodesy.points import CommonPoints, Status
from ...geodesy.progress import Progress
from ...geodesy.result import Table
from ...geodesy.systems import Kind, System
from ...geodesy.text import Note, listed, quoted, tr
from ...geodesy.units import FOOT, US_SURVEY_FOOT
from .compat import is_null
from .crs import system_of
from .form import TABLES, Form
from .point_layers import PointLayer, as_id, as_number, read_points
from .run import Run, features

UNITS = (1.0, FOOT, US_SURVEY_FOOT)
_NO = ("", "0", "n", "no", "f", "false", "nej", "nein")


def declare_layers(form: Form, optional: bool = False) -> None:
    no_ids = tr("Leave both id fields empty to match the points by their positions alone.")
    form.source("LOCAL", tr("Local points"), tr("The points in the old or municipal system."), optional=optional)
    form.field("LOCAL_ID", tr("Local id field"), f"{tr('The name or number of each local point.')} {no_ids}", "LOCAL")
    form.source(
        "REFERENCE",
        tr("Reference points"),
        tr("The same points in the trusted system, such as SWEREF 99. This layer must have its true CRS."),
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


@dataclass(frozen=True, eq=False)
class Paired:
    points: CommonPoints
    tables: list[Table]  # of the points without a partner
    groups: list[str]  # for each point, where a field was given for that


def read_pairs(run: Run, progress: Progress, needed: int, local_crs: str, group_field: int | None = None) -> Paired:
    """The common points. ``needed`` is the fewest pairs that will do.

    ``local_crs`` says what becomes of the local layer's CRS: "needed", "optional", or "cartesian",
    which ignores the reference layer's too. A local id may recur once in each group of ``group_field``.
    """
    readers = [_marker(run, "EXCLUDE"), _marker(run, "CHECK"), _sigma(run, "SIGMA_HORIZONTAL"), _sigma(run, "SIGMA_UP")]
    active = [reader for reader in readers if reader]
    local = read_points(run, "LOCAL", "LOCAL_ID", tr("local"), progress.part(0, 0.4), active, group_field)
    reference = read_points(run, "REFERENCE", "REFERENCE_ID", tr("reference"), progress.part(0.4, 0.8))
    systems = _systems(run, reference, local, local_crs)
    pairs, notes = _match(run, local, reference, systems, needed, progress.part(0.8, 1))
    in_local, in_reference = np.array(pairs, dtype=int).reshape(-1, 2).T

    columns = iter(np.array(local.extras, dtype=float).reshape(len(local.ids), -1)[in_local].T if active else ())
    excluded, checks, horizontal, up = (next(columns) if reader else None for reader in readers)
    ids = [id_text(local.ids[index]) for index in in_local.tolist()]
    status = np.full(len(ids), Status.USED)
    for marks, value in ((checks, Status.CHECK), (excluded, Status.EXCLUDED), (_listed_ids(run, ids), Status.EXCLUDED)):
        if marks is not None:
            status[marks > 0] = value
    unmatched, tables = _unmatched(local, in_local, reference, in_reference)
    coordinates = [_with_heights(layer, rows, notes) for layer, rows in ((reference, in_reference), (local, in_local))]
    points = CommonPoints.from_arrays(
        coordinates[0],
        coordinates[1],
        *systems,
        ids=ids,
        sigma_horizontal=_or_given(run, "SIGMA_HORIZONTAL", horizontal),
        sigma_up=_or_given(run, "SIGMA_UP", up),
        status=status,
        local_unit=run.choice("LOCAL_UNITS", UNITS),
        notes=[*local.notes, *reference.notes, *notes, *unmatched],
    )
    return Paired(points, tables, [local.groups[index] for index in in_local.tolist()] if local.groups else [])


def layer_system(layer: PointLayer, role: str, north_first: bool = False) -> System:
    if not layer.source.sourceCrs().isValid():
        raise DatumFitError(
            tr(
                "The {role} layer has no CRS. Assign it its true CRS (right-click the layer, Layer CRS) and run again."
            ).format(role=role)
        )
    system = system_of(layer.source.sourceCrs(), north_first)
    if system.kind is Kind.GEOCENTRIC and (layer.coordinates.shape[1] < 3 or np.isnan(layer.coordinates).any()):
        raise DatumFitError(
            tr("The {role} layer has a geocentric CRS but lacks Z. Load it again with X, Y and Z.").format(role=role)
        )
    return system


def _systems(run: Run, reference: PointLayer, local: PointLayer, local_crs: str) -> tuple[System, System]:
    north_first = run.flag("SWAP_LOCAL")
    grid = System.grid(run.choice("LOCAL_UNITS", UNITS), north_first=north_first)
    if local_crs == "cartesian":
        return System.grid(), grid
    first = layer_system(reference, tr("reference"))
    if local_crs == "needed":
        return first, layer_system(local, tr("local"), north_first)
    try:
        return first, layer_system(local, tr("local"), north_first)
    except DatumFitError:
        return first, grid


def _match(
    run: Run, local: PointLayer, reference: PointLayer, systems: tuple[System, System], needed: int, progress: Progress
) -> tuple[Pairs, list[Note]]:
    if local.has_ids != reference.has_ids or (run.given("KEY_TABLE") and not local.has_ids):
        raise DatumFitError(
            tr("Choose an id field for both layers. To match the points by position, choose none and no key table.")
        )
    if local.has_ids:
        pairs = match_ids(local.ids, reference.ids, _keys(run, progress), local.groups)
        check_matches(local.ids, reference.ids, len(pairs), needed)
        return pairs, []
    planes = []
    for layer, system in ((local, systems[1]), (reference, systems[0])):
        points = np.nan_to_num(as_points(layer.coordinates))
        if system.known and (layer is reference or system.kind is not Kind.PROJECTED) and system.holds(points):
            planes.append(Sketch.around(system, points, true_shape=True).draw(points))
        else:
            planes.append(points[:, 1::-1] if system.north_first else points[:, :2])
    pairs = match_shapes(planes[0], planes[1], progress)
    text = tr(
        "No id fields were chosen, so {count} points were matched by their positions alone. They are named by their "
        "feature numbers in the local layer."
    )
    return pairs, [Note("matched_by_position", text.format(count=len(pairs)))]


def _keys(run: Run, progress: Progress) -> list[tuple[Id, Id]]:
    if not run.given("KEY_TABLE"):
        return []
    table = run.source("KEY_TABLE")
    first, second = run.field("KEY_LOCAL", table), run.field("KEY_REFERENCE", table)
    if first is None or second is None:
        raise DatumFitError(tr("Choose the key table's two id fields (KEY_LOCAL and KEY_REFERENCE)."))
    rows = (
        (as_id(feature.attribute(first)), as_id(feature.attribute(second))) for feature in features(table, progress)
    )
    return [(local, reference) for local, reference in rows if local is not None and reference is not None]


def _unmatched(
    local: PointLayer, in_local: Array, reference: PointLayer, in_reference: Array
) -> tuple[list[Note], list[Table]]:
    notes, rows = [], []
    for layer, paired, role in ((local, in_local, tr("local")), (reference, in_reference, tr("reference"))):
        names = [id_text(layer.ids[index]) for index in np.setdiff1d(np.arange(len(layer.ids)), paired).tolist()]
        if names:
            text = tr("Unmatched points in the {role} layer ({count}), which were not used: {ids}.")
            notes.append(Note("unmatched", text.format(role=role, count=len(names), ids=listed(names))))
            rows += [(role, name) for name in names]
    return notes, [
        Table("unmatched", tr("Points without a partner"), (tr("Layer"), tr("Id")), tuple(rows))
    ] if rows else []


def _with_heights(layer: PointLayer, rows: Array, notes: list[Note]) -> Array:
    coordinates = layer.coordinates[rows]
    lacking = np.isnan(coordinates).any(axis=1)
    if not lacking.any():
        return coordinates
    text = tr("These points have no Z, so their whole layer is read without heights: {ids}.")
    notes.append(Note("partly_z", text.format(ids=listed([id_text(layer.ids[row]) for row in rows[lacking]]))))
    return coordinates[:, :2]


def _listed_ids(run: Run, ids: list[str]) -> Array | None:
    text = run.text("EXCLUDE_IDS")
    if not text.strip():
        return None
    keys = [id_key(name) for name in ids]
    known = set(keys)
    names = [name for part in text.split(";") for name in ([part] if id_key(part) in known else part.split(","))]
    wanted = {id_key(name): name.strip() for name in names if name.strip()}
    strangers = [name for key, name in wanted.items() if key not in known]
    if strangers:
        raise DatumFitError(
            tr(
                "The ids to leave out include {ids}, which are not among the common points. Check their spelling."
            ).format(ids=listed(strangers))
        )
    return np.array([key in wanted for key in keys])


def _marker(run: Run, name: str) -> Callable[[QgsFeature], bool] | None:
    text = run.text(name).strip()
    if not text:
        return None
    source = run.source("LOCAL")
    expression = QgsExpression(QgsExpression.quotedColumnRef(text) if source.fields().lookupField(text) >= 0 else text)
    context = run.algorithm.createExpressionContext(run.parameters, run.context, source)
    context.setFields(source.fields())

    def check() -> None:
        if expression.hasParserError() or expression.hasEvalError():
            reason = (expression.parserErrorString() or expression.evalErrorString()).strip()
            words = tr(
                "The expression {expression} ({parameter}) fails: {reason}. Correct it; text goes in single quotes."
            )
            raise DatumFitError(words.format(expression=quoted(text), parameter=name, reason=reason))

    expression.prepare(context)
    check()  # an unknown field shows only now; later it reads as empty

    def marked(feature: QgsFeature) -> bool:
        context.setFeature(feature)
        value = expression.evaluate(context)
        check()
        return not is_null(value) and (value.strip().lower() not in _NO if isinstance(value, str) else bool(value))

    return marked


def _sigma(run: Run, name: str) -> Callable[[QgsFeature], float] | None:
    column = run.field(f"{name}_FIELD", run.source("LOCAL"))
    return None if column is None else lambda feature: as_number(feature.attribute(column))


def _or_given(run: Run, name: str, column: Array | None) -> Array | float | None:
    given = run.optional_number(name) or None  # a dialog's spin box gives 0 for nothing
    return given if column is None else np.where(np.isnan(column), math.nan if given is None else given, column)
