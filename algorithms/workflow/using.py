"""What is done with the workbench's fit, and with the kept ones."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, timezone
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsProject

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import slug
from ...geodesy.basics.text import Note, listed, tr
from ...geodesy.coordinates.definitions import is_fitted
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Fit
from ...geodesy.results.storage import save
from ..framework.compat import wkt2
from ..framework.crs import stated
from ..framework.transaction import Transaction
from ..registry import kept, registering
from ..reports.fit_report import fit_report
from .attached import links_field
from .recipe import CHOICES, Outcome, Recipe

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
    changed, lost = [one for one in layers if one.crs() != done.crs], [true_crs(one) for one in layers]
    for layer in changed:
        layer.setCrs(done.crs)
        layer.triggerRepaint()
    project.setDirty(True)
    notes = [note for note in done.notes if note.code in ("registered", "moves")]
    text = tr("It is assigned to {layers}. Save the project.").format(layers=listed([one.name() for one in changed], 4))
    notes.append(Note("assigned", text) if changed else done.notes[-1])
    if names := sorted({crs.description() for crs in lost if crs is not None and crs != done.crs}):
        notes.append(Note("replaced", tr("It takes the place of {crs}.").format(crs=listed(names))))
    return [*notes, *(note for note in done.notes if note.warning and note not in notes)]


def true_crs(holder: Any) -> Any:
    """Of a layer or a project; None where it has none, or a fitted one."""
    crs = None if holder is None else stated(holder.crs())
    return crs if crs is not None and crs.isValid() and not is_fitted(wkt2(crs)) else None


def is_registered(fit: Fit) -> bool | None:
    """Whether this very fit stands behind its name; None where nothing does."""
    try:
        path = kept.registered().get(fit.name)
        return _is_same(kept.opened(path), fit) if path else None
    except DatumFitError:
        return False


def _is_same(first: Fit, second: Fit) -> bool:
    return first.moves_as(second) and np.array_equal(first.points.status, second.points.status)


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
    if step == "heights":
        recipe = replace(recipe, left_out=(*recipe.left_out, *recipe.heights_out))
    shared = recipe.parameters(set(outcome.bare.points.ids), links_field(project.mapLayer(recipe.links)))
    if step == "correction":
        return "datumfit:correctresiduals", given_as(replace(outcome.bare, name=recipe.name), "INPUT")
    if step == "heights":
        return "datumfit:fitheights", {**shared, **given_as(replace(outcome.fit.horizontal, name=recipe.name), "INPUT")}
    choice, axes = CHOICES[recipe.model], {"SWAP_LOCAL": recipe.north_first, "LOCAL_UNITS": recipe.unit}
    return f"datumfit:{choice.algorithm}", {**shared, **choice.parameters, **axes}
