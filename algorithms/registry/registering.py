"""Making QGIS reproject with a fit, and taking that back."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingContext

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, length, listed, quoted, tr
from ...geodesy.basics.units import EXACT
from ...geodesy.coordinates import proj
from ...geodesy.coordinates.systems import wkt_of
from ...geodesy.coordinates.transformation import Transformation
from ...geodesy.exports.crs import clean_name, local_crs_wkt
from ...geodesy.results.combining import positions_only
from ...geodesy.results.result import Fit
from ...geodesy.results.verdict import north_first_warning
from ..desktop.threads import on_main_thread
from ..framework.crs import crs_from_wkt, crs_of, forget_transforms, format_warning
from ..framework.transaction import Transaction
from . import checking, kept, user_crs
from .copies import Copy, copies_in, layer_holders
from .following import follow, reassign, replacing, rewired
from .operations import InDefaults, InProject, Operation

_REFIT = 1.0  # m; a fit that moves layers further is rather that of another grid


@dataclass(frozen=True)
class Registered:
    crs: QgsCoordinateReferenceSystem  # the one to give local layers
    notes: tuple[Note, ...]  # the last is the next step


def register(
    fit: Fit,
    name: str,
    context: QgsProcessingContext,
    transaction: Transaction,
    *,
    as_operation: bool = False,
    as_default: bool = False,
) -> Registered:
    """As a user CRS for a local grid, or as the operation between two known CRSs. Either way the fit is kept."""
    name = clean_name(name)
    forget_transforms()  # another QGIS on this profile may have changed an entry
    flat, said = fit.horizontal, [*positions_only(fit), *_against_earlier(fit, name)]
    for tin in flat.transformation.tins:
        kept.install(tin, transaction)
    if fit.is_vertical:
        definition, done = fit.transformation.pipeline(), _heights_alone(fit, name, context)
    elif fit.local.known or (as_operation and fit.reference.known):
        definition = flat.transformation.pipeline()
        done = _register_operation(flat, name, context, transaction, as_default)
    else:
        definition = local_crs_wkt(flat, user_crs.wkt_name(name))
        done = _register_crs(flat, name, definition, context, transaction)
    kept.keep(fit, name, definition, transaction)
    return Registered(done.crs, (*done.notes[:-1], *_keeping_notes(fit, name), *said, done.notes[-1]))


def unregister(name: str, context: QgsProcessingContext) -> list[str]:
    """Remove all that we registered under ``name``, and say what that was. Layers stay where they are."""
    name, project, removed = clean_name(name), context.project(), []
    with Transaction() as transaction:
        was_kept, entry = kept.forget(name, transaction), user_crs.called(name)
        if entry:
            _remove_crs(entry, context, transaction)
            removed.append(tr("the user CRS"))
    if InDefaults().remove(name):
        removed.append(tr("the default coordinate operation"))
    in_project = InProject(project).ledger() if project else {}
    if name in in_project:
        on_main_thread(lambda: InProject(project).remove(name), wait=True)
        removed.append(tr("the project's coordinate operation"))
    if not removed and not was_kept:
        known = {*(entry.name for entry in user_crs.ours()), *kept.registered(), *InDefaults().ledger(), *in_project}
        text = tr(
            "DatumFit has registered nothing called {name}, and leaves other CRSs alone. It has registered: {names}."
        )
        raise DatumFitError(text.format(name=quoted(name), names=listed(sorted(known), 30) or tr("nothing")))
    return removed or [tr("the name of the kept fit")]


def local_crs(fit: Fit) -> QgsCoordinateReferenceSystem:
    """The CRS of the fit's local coordinates, registered or not; invalid where there can be none."""
    if fit.local.known or not fit.reference.known:
        return crs_of(fit.local)
    return user_crs.matching(local_crs_wkt(fit, user_crs.wkt_name(fit.name)), fit.name)


def _heights_alone(fit: Fit, name: str, context: QgsProcessingContext) -> Registered:
    """There is nothing for QGIS to reproject with, so the fit is only kept."""
    operations = [*InDefaults().ledger(), *(InProject(context.project()).ledger() if context.project() else ())]
    if user_crs.called(name) or name in operations:
        text = tr("{name} is the name of a horizontal fit. Add the heights to that fit, or choose another name.")
        raise DatumFitError(text.format(name=quoted(name)))
    text = tr("Next: choose {name} as the registered fit in 'Transform layer'.")
    return Registered(crs_of(fit.reference), (Note("next", text.format(name=quoted(name))),))


def _against_earlier(fit: Fit, name: str) -> list[Note]:
    """What changes for the layers that have the fit which this one replaces."""
    try:
        before = kept.opened(path) if (path := kept.registered().get(name)) else None
    except DatumFitError:  # a damaged one is simply replaced
        return []
    if before is None:
        return []
    text = tr("The earlier {name} moved heights too, and this one does not. Add them again with 'Fit heights'.")
    notes = [Note("heights_lost", text.format(name=quoted(name)), True)] * bool(before.vertical and not fit.vertical)
    if (
        not (fit.local.known or before.local.known)
        and fit.reference.known
        and fit.reference.same_datum(before.reference)
    ):
        ring = before.area.ring
        way = Transformation.of(fit.reference.to_geographic, before.reference.to_geographic.inverse())
        now = way.apply(fit.to_reference(before.to_local(ring)))
        shift = float(before.reference.distances(now * [1, 1, 0], ring * [1, 1, 0]).max())
        text = tr("Layers that had the earlier {name} move by up to {shift}.")
        shown = length(shift) if math.isfinite(shift) else "∞"
        notes += [Note("moves", text.format(name=quoted(name), shift=shown), shift > _REFIT)] * (shift > EXACT)
    return notes


def _register_crs(fit: Fit, name: str, wkt: str, context: QgsProcessingContext, transaction: Transaction) -> Registered:
    project, old = context.project(), user_crs.called(name)
    in_use = list(copies_in(project)) if project else []
    # It is tried before it has an id. By that, a map that is being drawn could lend it the old fit's transform.
    trial, old_id = crs_from_wkt(wkt), f"USER:{old.id if old else ''}"
    operations = rewired(context.transformContext(), replacing(old_id, trial))
    difference = checking.verify(fit, trial, operations)
    thirds = [*checking.partners(fit, operations), *(copy.crs for copy in in_use), *checking.common_crss(fit)]
    detours = [detour.note(name, fit) for detour in checking.detours(fit, trial, thirds, operations)]

    defaults = InDefaults().snapshot()
    crs = user_crs.store(name, wkt, transaction, max((copy.user_id for copy in in_use), default=0))
    if old:
        _pass_on(old_id, crs, context, defaults, transaction)
    if project:
        transaction.on_success(lambda: on_main_thread(lambda: follow(project), wait=True))

    values = {"name": quoted(crs.description()), "id": crs.authid(), "difference": length(difference)}
    text = tr("Registered as the CRS {name} ({id}). QGIS reproduces the fit within {difference}.")
    notes = [Note("registered", text.format(**values)), *detours, *north_first_warning(fit), *_format_notes(fit, crs)]
    if old:
        text = tr(
            "It replaces the earlier CRS of that name, and the open project follows. Files and other projects keep "
            "the earlier definition until you assign this one."
        )
        notes.append(Note("updated", text))
    text = tr(
        "Next: assign {name} ({id}) to your local layers (right-click a layer, Layer CRS, Set Layer CRS, User "
        "Defined). Do not reproject them to it. QGIS then draws them in the right place."
    )
    if any(copy.authid == old_id for copy in in_use):
        text = tr("Next: save the project. Its layers in {name} have followed the new fit.")
    return Registered(crs, (*notes, Note("next", text.format(**values))))


def _pass_on(
    old_id: str,
    crs: QgsCoordinateReferenceSystem,
    context: QgsProcessingContext,
    defaults: InDefaults.Snapshot,
    transaction: Transaction,
) -> None:
    """Give ``crs`` in place of the old one to the default operations, and to the later steps of a model."""
    change, before = replacing(old_id, crs), context.transformContext()
    context.setTransformContext(rewired(before, change))
    transaction.on_failure(lambda: context.setTransformContext(before))
    transaction.on_success(lambda: reassign(layer_holders(context.temporaryLayerStore().mapLayers().values()), change))
    operations = rewired(defaults.context, change)
    if operations != defaults.context:
        transaction.on_failure(lambda: InDefaults().write(*defaults))
        InDefaults().write(operations, defaults.ledger)


def _remove_crs(entry: Any, context: QgsProcessingContext, transaction: Transaction) -> None:
    old, defaults, project = Copy.of(user_crs.crs_of_entry(entry.id)), InDefaults().snapshot(), context.project()
    user_crs.remove(entry)
    _pass_on(old.authid, old.crs, context, defaults, transaction)
    if project:
        on_main_thread(lambda: follow(project), wait=True)


def _format_notes(fit: Fit, crs: QgsCoordinateReferenceSystem) -> list[Note]:
    if format_warning(".shp", crs):
        text = tr("A GeoPackage keeps this CRS. A shapefile, GeoJSON or CSV file drops it without a word.")
        return [Note("format_drops_crs", text, warning=True)]
    if proj.count_shifts(wkt_of(fit.reference.geographic)) > 1:
        text = tr(
            "A shapefile or a GeoPackage keeps this CRS without its area of use, by which PROJ picks the shift to "
            "another datum. Send the project with the files, or have the receiver register the fit."
        )
        return [Note("format_drops_area", text, warning=True)]
    return []


def _keeping_notes(fit: Fit, name: str) -> list[Note]:
    text = tr("The fit is kept in your profile and in each project that uses it. Other algorithms take it as {name}.")
    if fit.is_vertical:
        text = tr("The fit is kept in your profile. Other algorithms take it as {name}.")
    notes = [Note("kept", text.format(name=quoted(name)))]
    if fit.transformation.tins:
        text = tr(
            "The correction travels with a project, to anyone who has DatumFit. With a layer file alone, send the "
            "transformation file too."
        )
        notes.append(Note("correction_file", text))
    return notes


def _register_operation(
    fit: Fit, name: str, context: QgsProcessingContext, transaction: Transaction, as_default: bool
) -> Registered:
    system = fit.local if fit.local.known else fit.local_crs
    source, target = crs_of(fit.reference), crs_of(system) if system else None
    if system is None or target is None or source == target or system.north_first:
        text = tr(
            "A coordinate operation needs two different CRSs that are the layers' true ones, with east first. Use "
            "a plane or projection fit to get a CRS for the local grid."
        )
        raise DatumFitError(text)
    operation = Operation.between(source, target, fit.transformation.pipeline())
    operations, before, project = context.transformContext(), context.transformContext(), context.project()
    operation.clear_from(operations)
    operation.add_to(operations)
    difference = length(checking.verify(fit, target, operations))
    text = tr(
        "Registered as the coordinate operation between {reference} and {local}. QGIS reproduces the fit within "
        "{difference}."
    )
    notes = [Note("registered", text.format(reference=fit.reference.label, local=system.label, difference=difference))]
    if as_default:
        notes += _save_default(name, operation, transaction)
    if project:
        ours = [entry[0].pipeline for entry in InProject(project).ledger().values()]
        if any(old.pipeline not in ours for old in operation.clear_from(project.transformContext())):
            notes.append(_displaced())
        transaction.on_success(lambda: on_main_thread(partial(InProject(project).add, name, operation), wait=True))
    if not as_default and (not project or QgsApplication.platform() != "desktop"):
        text = tr("Outside QGIS Desktop the operation lasts for this run only. Set SAVE_DEFAULT to keep it.")
        notes.append(Note("not_kept", text, warning=True))
    context.setTransformContext(operations)  # for the later steps of a model
    transaction.on_failure(lambda: context.setTransformContext(before))
    text = tr(
        "Next: save the project. QGIS uses the fit between exactly these two CRSs, so give the project one of them; "
        "for any other CRS it uses its own operations."
    )
    return Registered(target, (*notes, Note("next", text)))


def _save_default(name: str, operation: Operation, transaction: Transaction) -> list[Note]:
    defaults = InDefaults()
    before = defaults.snapshot()
    transaction.on_failure(lambda: defaults.write(*before))
    displaced = defaults.add(name, operation)
    if not operation.is_in(defaults.context()):
        text = tr(
            "QGIS keeps default operations only between CRSs that have an id. Save the layers' CRSs under "
            "Settings, Custom Projections, or register in the project alone."
        )
        raise DatumFitError(text)
    return [Note("default", tr("New projects will use it too.")), *([_displaced()] if displaced else [])]


def _displaced() -> Note:
    text = tr(
        "It takes the place of the operation that you had chosen for this pair. Unregistering brings that one back."
    )
    return Note("displaced", text, warning=True)
