"""Making QGIS reproject with a fit, and proving that it does."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
)

from ...geodesy.arrays import thinned
from ...geodesy.crs import clean_name, local_crs_wkt
from ...geodesy.errors import DatumFitError
from ...geodesy.files import write_bytes
from ...geodesy.result import Fit
from ...geodesy.systems import Kind
from ...geodesy.text import Note, length, listed, quoted, tr
from . import user_crs
from .crs import crs_of, format_warning, through_qgis
from .form import GEOMETRIES, Form
from .main_thread import on_main_thread
from .operations import InDefaults, InProject, Operation
from .run import Run, features
from .writing import losses

TOLERANCE = 0.0005  # m


@dataclass(frozen=True)
class Registered:
    crs: QgsCoordinateReferenceSystem  # the one to give local layers
    notes: tuple[Note, ...]  # the last is the next step


def declare_options(form: Form) -> None:
    form.flag(
        "SAVE_DEFAULT",
        tr("Make a coordinate operation the default for new projects"),
        tr("A fit between two known CRSs is otherwise registered in the open project only."),
    )
    form.flag(
        "AS_OPERATION",
        tr("Register between the layers' own CRSs"),
        tr(
            "For a plane or projection fit whose local layer already has its true CRS: register a coordinate operation "
            "for that pair, not a new CRS."
        ),
    )


def declare_assigned(form: Form, name: str) -> None:
    form.sink(
        name,
        tr("Local layer with the new CRS"),
        tr("A copy of the local layer with the same coordinates and the fitted CRS assigned."),
        GEOMETRIES,
        by_default=False,
    )


def register(run: Run, fit: Fit, name: str) -> Registered:
    """Undone if the run fails later."""
    name = clean_name(name)
    kept = _install_corrections(run, fit)
    if fit.local.known or (run.flag("AS_OPERATION") and fit.reference.known):
        done = _register_operation(run, fit, name)
        return Registered(done.crs, (*kept, *done.notes))
    crs, undo, updated = user_crs.store(name, local_crs_wkt(fit, name))
    run.on_failure(undo)
    difference = verify(fit, crs, run.context.transformContext())
    values = {"name": quoted(crs.description()), "id": crs.authid(), "difference": length(difference)}
    text = tr("Registered as the CRS {name} ({id}). QGIS reproduces the fit within {difference}.")
    notes = [Note("registered", text.format(**values)), *kept]
    if updated:
        text = tr(
            "It replaces the earlier CRS of that name. Files saved with the earlier one keep its definition until you "
            "assign this one."
        )
        notes.append(Note("updated", text))
    if format_warning(".shp", crs):
        text = tr("A GeoPackage keeps this CRS. A shapefile, GeoJSON or CSV file drops it without a word.")
        notes.append(Note("format_drops_crs", text, warning=True))
    text = tr(
        "Next: assign {name} ({id}) to your local layers (right-click a layer, Layer CRS, Set Layer CRS, User "
        "Defined). Do not reproject them to it. QGIS then draws them in the right place."
    )
    return Registered(crs, (*notes, Note("next", text.format(**values))))


def unregister(run: Run, name: str) -> list[str]:
    """Remove all that we registered under ``name``, and say what that was."""
    name, project, removed = clean_name(name), run.context.project(), []
    if user_crs.remove(name):
        removed.append(tr("the user CRS"))
    if InDefaults().remove(name):
        removed.append(tr("the default coordinate operation"))
    in_project = InProject(project).ledger() if project else {}
    if name in in_project:
        on_main_thread(lambda: InProject(project).remove(name))
        removed.append(tr("the project's coordinate operation"))
    if not removed:
        known = sorted({*user_crs.names(), *InDefaults().ledger(), *in_project})
        raise DatumFitError(
            tr(
                "DatumFit has registered nothing called {name}, and leaves other CRSs alone. It has registered: "
                "{names}."
            ).format(name=quoted(name), names=listed(known, 30) or tr("nothing"))
        )
    return removed


def local_crs(fit: Fit) -> QgsCoordinateReferenceSystem:
    """The CRS of the fit's local coordinates, registered or not; invalid where there can be none."""
    if fit.local.known:
        return crs_of(fit.local)
    return user_crs.matching(local_crs_wkt(fit)) if fit.reference.known else QgsCoordinateReferenceSystem()


def write_assigned(run: Run, source_name: str, output_name: str, crs: QgsCoordinateReferenceSystem) -> None:
    source = run.source(source_name)
    run.log(losses(run.outputs.suffix(output_name), crs))
    batches = ([feature] for feature in features(source, run.progress.part(0.98, 1)))
    run.outputs.layer(output_name, source.fields(), source.wkbType(), crs, batches)


def verify(fit: Fit, local: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> float:
    """Send the common points and the area's outline through QGIS, both ways. Gives the largest difference."""
    used = fit.points.reference[fit.points.used]
    points = np.vstack([used[thinned(len(used), 2000)], fit.area.ring[thinned(len(fit.area.ring), 200)]])
    moved, reference = fit.to_local(points), crs_of(fit.reference)
    there, back = through_qgis(reference, local, context, points), through_qgis(local, reference, context, moved)
    if not fit.local.known:  # a plane CRS promises nothing about heights
        there[:, 2] = moved[:, 2]
        back[:, 2] = back[:, 2] if fit.reference.kind is Kind.GEOCENTRIC else points[:, 2]
    difference = float(max(fit.local.distances(there, moved).max(), fit.reference.distances(back, points).max()))
    if not difference <= TOLERANCE:
        raise DatumFitError(
            tr(
                "The registration was undone: QGIS moved the common points up to {difference} away from the fit, and "
                "the limit is {limit}. Look for a coordinate operation that overrides it (Project Properties, "
                "Transformations), or use 'Transform layer', which needs no registration."
            ).format(difference=length(difference), limit=length(TOLERANCE))
        )
    return difference


def correction_folder() -> Path:
    """Where QGIS's PROJ looks for the user's own files."""
    return Path(QgsApplication.qgisSettingsDirPath(), "proj")


def _install_corrections(run: Run, fit: Fit) -> list[Note]:
    notes = []
    for tin in fit.transformation.tins:
        path = correction_folder() / tin.file_name
        if not path.is_file() or path.read_bytes() != tin.file_content:
            write_bytes(run.outputs.claim(path), tin.file_content)
        text = tr(
            "The correction is the file {file} in this profile's proj folder. Layers and projects need it, so on "
            "another computer the transformation must be registered too: send the folder from 'Export for other "
            "software'."
        )
        notes.append(Note("correction_file", text.format(file=tin.file_name)))
    return notes


def _register_operation(run: Run, fit: Fit, name: str) -> Registered:
    system = fit.local if fit.local.known else fit.local_crs
    source, target = crs_of(fit.reference), crs_of(system) if system else None
    if system is None or target is None or source == target or system.north_first:
        raise DatumFitError(
            tr(
                "A coordinate operation needs two different CRSs that are the layers' true ones, with east first. Use "
                "a plane or projection fit to get a CRS for the local grid, or apply this fit with 'Transform layer'."
            )
        )
    operation = Operation.between(source, target, fit.transformation.pipeline())
    context = run.context.transformContext()
    operation.clear_from(context)
    operation.add_to(context)
    values = {
        "reference": fit.reference.label,
        "local": system.label,
        "difference": length(verify(fit, target, context)),
    }
    text = tr(
        "Registered as the coordinate operation between {reference} and {local}. QGIS reproduces the fit within "
        "{difference}."
    )
    notes = [Note("registered", text.format(**values))]
    if run.flag("SAVE_DEFAULT"):
        notes += _save_default(run, name, operation)
    project, before = run.context.project(), run.context.transformContext()
    if project:
        ours = [entry[0].pipeline for entry in InProject(project).ledger().values()]
        if any(old.pipeline not in ours for old in operation.clear_from(project.transformContext())):
            notes.append(_displaced())
        run.on_success(lambda: on_main_thread(lambda: InProject(project).add(name, operation)))
    if not run.flag("SAVE_DEFAULT") and (not project or QgsApplication.platform() != "desktop"):
        text = tr("Outside QGIS Desktop the operation lasts for this run only. Set SAVE_DEFAULT to keep it.")
        notes.append(Note("not_kept", text, warning=True))
    run.context.setTransformContext(context)  # for the later steps of a model
    run.on_failure(lambda: run.context.setTransformContext(before))
    text = tr(
        "Next: save the project. QGIS uses the fit between exactly these two CRSs, so give the project one of them; "
        "for any other CRS it uses its own operations."
    )
    return Registered(target, (*notes, Note("next", text)))


def _save_default(run: Run, name: str, operation: Operation) -> list[Note]:
    defaults = InDefaults()
    before = defaults.snapshot()
    run.on_failure(lambda: defaults.write(*before))
    displaced = defaults.add(name, operation)
    if not operation.is_in(defaults.context()):
        raise DatumFitError(
            tr(
                "QGIS keeps default operations only between CRSs that have an id. Save the layers' CRSs under "
                "Settings, Custom Projections, or register in the project alone."
            )
        )
    return [Note("default", tr("New projects will use it too.")), *([_displaced()] if displaced else [])]


def _displaced() -> Note:
    text = tr(
        "It takes the place of the operation that you had chosen for this pair. Unregistering brings that one back."
    )
    return Note("displaced", text, warning=True)
