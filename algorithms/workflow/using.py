"""What is done with the workbench's fit, and with the kept ones."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, timezone
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsProject

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import slug
from ...geodesy.basics.text import Note, listed, tr
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Fit
from ...geodesy.results.storage import save
from ..framework.transaction import Transaction
from ..registry import kept, registering
from ..reports.fit_report import fit_report
from .fitting import Outcome, links_field
from .recipe import CHOICES, Recipe

Call = tuple[str, dict[str, Any]]  # an algorithm, and its parameters


class Kept(NamedTuple):
    name: str
    fit: Fit | None  # None where its file is lost or damaged
    date: str


def context_of(project: QgsProject) -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(project)
    context.setTransformContext(project.transformContext())
    return context


def register_and_assign(fit: Fit, recipe: Recipe, project: QgsProject) -> list[Note]:
    """Gives what to tell the user."""
    layers = [
        one
        for one in map(project.mapLayer, recipe.assigned)
        if one is not None and one.id() not in (recipe.reference, recipe.links)
    ]
    with Transaction() as transaction:
        done = registering.register(fit, fit.name, context_of(project), transaction)
    for layer in layers:
        layer.setCrs(done.crs)
        layer.triggerRepaint()
    project.setDirty(True)
    text = tr("It is assigned to {layers}. Save the project.").format(layers=listed([one.name() for one in layers], 4))
    return [
        *(note for note in done.notes if note.code == "registered"),
        Note("assigned", text) if layers else done.notes[-1],
        *(note for note in done.notes if note.warning),
    ]


def is_registered(fit: Fit) -> bool | None:
    """Whether this very fit stands behind its name; None where nothing does."""
    try:
        path = kept.registered().get(fit.name)
        return kept.opened(path).transformation == fit.transformation if path else None
    except DatumFitError:
        return False


def free_name(name: str) -> str:
    """So that a new fit does not replace a kept one unasked."""
    try:
        taken = kept.registered()
    except DatumFitError:
        return name
    return next(one for one in (name, *(f"{name} {at}" for at in range(2, len(taken) + 3))) if one not in taken)


def kept_fits() -> list[Kept]:
    found = []
    for name, path in kept.registered().items():
        try:
            written = datetime.fromtimestamp(path.stat().st_mtime, timezone.utc).astimezone()
            found.append(Kept(name, replace(kept.opened(path), name=name), written.date().isoformat()))
        except (DatumFitError, OSError):
            found.append(Kept(name, None, ""))
    return found


def report_file(fit: Fit, arrows: Arrows) -> Path:
    path = Path(QgsProcessingUtils.generateTempFilename(f"{slug(fit.name)}.html"))
    fit_report(fit, Arrows.of(fit.heights) if fit.heights else arrows, "").write(path)
    return path


def given_as(fit: Fit, parameter: str = "TRANSFORMATION") -> dict[str, str]:
    """By its name if it is registered, and else as a temporary file."""
    if is_registered(fit):
        return {"FIT": fit.name}
    path = QgsProcessingUtils.generateTempFilename(f"{slug(fit.name)}.json")
    save(fit, path)
    return {parameter: path}


def toolbox_call(step: str, recipe: Recipe, outcome: Outcome, project: QgsProject) -> Call:
    """The dialog that makes one ``step`` of the same fit: "fit", "correction" or "heights"."""
    shared = recipe.parameters(set(outcome.bare.points.ids), links_field(project.mapLayer(recipe.links)))
    if step == "correction":
        return "datumfit:correctresiduals", given_as(replace(outcome.bare, name=recipe.name), "INPUT")
    if step == "heights":
        return "datumfit:fitheights", {**shared, **given_as(replace(outcome.fit.horizontal, name=recipe.name), "INPUT")}
    choice, axes = CHOICES[recipe.model], {"SWAP_LOCAL": recipe.north_first, "LOCAL_UNITS": recipe.unit}
    return f"datumfit:{choice.algorithm}", {**shared, **choice.parameters, **axes}
