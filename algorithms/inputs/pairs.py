"""From two point layers to common points."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...geodesy.basics.arrays import Array, as_points
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import SILENT, Progress
from ...geodesy.basics.text import Note, listed, quoted, tr
from ...geodesy.coordinates.area import Sketch
from ...geodesy.coordinates.definitions import corrections_in
from ...geodesy.coordinates.systems import Kind, System
from ...geodesy.heights.benchmarks import has_height
from ...geodesy.lists.shapes import is_geocentric
from ...geodesy.pairing.by_id import Id, Pairs, alike_but_for_zeros, check_matches, id_text, match_ids
from ...geodesy.pairing.by_shape import match_shapes
from ...geodesy.pairing.points import CommonPoints, Status, Unit
from ...geodesy.results.result import Table
from ..framework.crs import system_of
from .features import as_id, features
from .point_layers import PointLayer, PointSource, Reader, read_points
from .point_options import Sigma, listed_ids


@dataclass(frozen=True, eq=False)
class Paired:
    points: CommonPoints
    tables: list[Table]  # of the points without a partner
    groups: list[str]  # for each point, where a field was given for that


@dataclass(frozen=True)
class PairOptions:
    # Or "needed"; "cartesian" ignores both CRSs; "any" lets geocentric lists have none; "heights" is for benchmarks.
    local_crs: str = "optional"
    local_unit: Unit = 1.0
    north_first: bool = False
    excluded_ids: str = ""
    is_excluded: Reader | None = None
    is_check: Reader | None = None
    sigmas: tuple[Sigma, Sigma] = (Sigma(), Sigma())  # horizontal and up
    keys: list[tuple[Id, Id]] | None = None  # local and reference ids that belong together
    group_field: int | None = None  # a local id may recur once in each group
    ignore_zeros: bool = False  # 0101 is 101, and P01 is P1
    same_rows: bool = False  # both come from one layer, row by row


def read_pairs(
    first: PointSource, second: PointSource, options: PairOptions, needed: int, progress: Progress = SILENT
) -> Paired:
    """The common points of two layers, or of the two ends of links. ``needed`` is the fewest pairs that will do."""
    readers = [options.is_excluded, options.is_check, *(sigma.reader for sigma in options.sigmas)]
    local = read_points(first, progress.part(0, 0.4), [reader for reader in readers if reader], options.group_field)
    reference = read_points(second, progress.part(0.4, 0.8))
    systems = _systems(reference, local, options)
    if not options.same_rows:
        pairs, notes = _match(options, local, reference, systems, needed, progress.part(0.8, 1))
    else:
        pairs, notes, reference = _linked(local, reference), [], replace(reference, notes=[])
    if options.local_crs == "cartesian":
        notes += [*_in_degrees(local, tr("local")), *_in_degrees(reference, tr("reference"))]
    in_local, in_reference = np.array(pairs, dtype=int).reshape(-1, 2).T
    unmatched, tables = _unmatched(local, in_local, reference, in_reference)
    if options.local_crs == "heights":
        levelled = _levelled(local, in_local, notes) & _levelled(reference, in_reference, notes)
        in_local, in_reference = in_local[levelled], in_reference[levelled]

    columns = iter(np.array(local.extras, dtype=float).reshape(len(local.ids), -1)[in_local].T if any(readers) else ())
    excluded, checks, horizontal, up = (next(columns) if reader else None for reader in readers)
    ids = [id_text(local.ids[index]) for index in in_local.tolist()]
    status, named = np.full(len(ids), Status.USED), listed_ids(options.excluded_ids, ids)
    for marks, value in ((checks, Status.CHECK), (excluded, Status.EXCLUDED), (named, Status.EXCLUDED)):
        if marks is not None:
            status[marks > 0] = value
    points = CommonPoints.from_arrays(
        _with_heights(reference, in_reference, notes),
        _with_heights(local, in_local, notes),
        *systems,
        ids=ids,
        sigma_horizontal=options.sigmas[0].filled(horizontal),
        sigma_up=options.sigmas[1].filled(up),
        status=status,
        local_unit=options.local_unit,
        notes=[*local.notes, *reference.notes, *notes, *unmatched],
    )
    return Paired(points, tables, [local.groups[index] for index in in_local.tolist()] if local.groups else [])


def read_keys(table: Any, first: int, second: int) -> list[tuple[Id, Id]]:
    rows = ((as_id(feature.attribute(first)), as_id(feature.attribute(second))) for feature in features(table))
    return [(local, reference) for local, reference in rows if local is not None and reference is not None]


def layer_system(layer: PointLayer, role: str, north_first: bool = False) -> System:
    crs = layer.crs
    if not crs.isValid():
        text = tr(
            "The {role} layer has no CRS. Assign it its true CRS (right-click the layer, Layer CRS) and run again."
        )
        raise DatumFitError(text.format(role=role))
    system = system_of(crs, north_first)
    if system.kind is Kind.GEOCENTRIC and (layer.coordinates.shape[1] < 3 or np.isnan(layer.coordinates).any()):
        text = tr("The {role} layer has a geocentric CRS but lacks Z. Load it again with X, Y and Z.")
        raise DatumFitError(text.format(role=role))
    return system


def _systems(reference: PointLayer, local: PointLayer, options: PairOptions) -> tuple[System, System]:
    local_crs, north_first = options.local_crs, options.north_first
    grid = System.grid(1.0 if options.local_unit == "unknown" else options.local_unit, north_first=north_first)
    if local_crs == "cartesian":
        return System.grid(), grid
    if local_crs == "any" and not reference.crs.isValid() and _is_solid(reference):
        return System.grid(), grid
    first = layer_system(reference, tr("reference"))
    if local_crs == "needed":
        return first, layer_system(local, tr("local"), north_first)
    try:
        second = layer_system(local, tr("local"), north_first)
    except DatumFitError:
        return first, grid
    return first, grid if corrections_in(second.wkt) else second


def _is_solid(layer: PointLayer) -> bool:
    return is_geocentric(np.nan_to_num(as_points(layer.coordinates)))


def _in_degrees(layer: PointLayer, role: str) -> list[Note]:
    if not layer.crs.isGeographic() or np.any(np.abs(layer.coordinates[:, :2]) > [360, 90]):
        return []
    text = tr(
        "The {role} layer's CRS is in degrees, but its numbers are read as metres. If they are degrees, the result is "
        "meaningless: untick 'Plain Cartesian X, Y and Z' (CARTESIAN)."
    )
    return [Note("cartesian_degrees", text.format(role=role), warning=True)]


def _match(
    options: PairOptions,
    local: PointLayer,
    reference: PointLayer,
    systems: tuple[System, System],
    needed: int,
    progress: Progress,
) -> tuple[Pairs, list[Note]]:
    if local.has_ids != reference.has_ids or (options.keys is not None and not local.has_ids):
        text = tr("Choose an id field for both layers. To match the points by position, choose none and no key table.")
        raise DatumFitError(text)
    if local.has_ids:
        return _by_id(options, local, reference, needed)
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


def _by_id(options: PairOptions, local: PointLayer, reference: PointLayer, needed: int) -> tuple[Pairs, list[Note]]:
    keys = options.keys or []
    pairs = match_ids(local.ids, reference.ids, keys, local.groups)
    alike, notes = alike_but_for_zeros(local.ids, reference.ids, pairs), []
    if alike:
        text = tr("Some ids ({count}) differ only by leading zeros, such as {local} and {reference}.")
        text = text.format(count=len(alike), local=quoted(id_text(alike[0][0])), reference=quoted(id_text(alike[0][1])))
        offer = tr("If they are the same points, tick 'Ignore leading zeros in ids' (IGNORE_ZEROS).")
        said = tr("They were matched.") if options.ignore_zeros else offer
        notes.append(Note("leading_zeros", f"{text} {said}", warning=not options.ignore_zeros))
    if alike and options.ignore_zeros:
        pairs = match_ids(local.ids, reference.ids, [*keys, *alike], local.groups)
    try:
        check_matches(local.ids, reference.ids, len(pairs), needed)
    except DatumFitError as error:
        raise DatumFitError(" ".join([str(error), *(note.text for note in notes)])) from None
    return pairs, notes


def _linked(starts: PointLayer, ends: PointLayer) -> Pairs:
    if starts.ids != ends.ids:
        raise DatumFitError(tr("A link has an end with no coordinates. Draw it again."))
    if not starts.groups:
        match_ids(starts.ids, ends.ids)  # refuses duplicates
    return [(at, at) for at in range(len(starts.ids))]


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


def _levelled(layer: PointLayer, rows: Array, notes: list[Note]) -> Array:
    known = has_height(as_points(layer.coordinates)[rows, 2])
    if not known.any():
        raise DatumFitError(tr("Both layers need heights. Give them Z, or choose the fields that hold the heights."))
    if not known.all():
        names = listed([id_text(layer.ids[row]) for row in rows[~known]])
        notes.append(
            Note(
                "skipped", tr("These benchmarks lack a height, or have 0, and were not used: {ids}.").format(ids=names)
            )
        )
    return known


def _with_heights(layer: PointLayer, rows: Array, notes: list[Note]) -> Array:
    coordinates = layer.coordinates[rows]
    lacking = np.isnan(coordinates).any(axis=1)
    if not lacking.any():
        return coordinates
    text = tr("These points have no Z, so their whole layer is read without heights: {ids}.")
    notes.append(Note("partly_z", text.format(ids=listed([id_text(layer.ids[row]) for row in rows[lacking]]))))
    return coordinates[:, :2]
