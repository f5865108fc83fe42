"""What a user must be told about the fitted CRSs in a project, and what would mend it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import length, listed, quoted, tr
from ...geodesy.coordinates import pipelines
from ...geodesy.coordinates.definitions import corrections_in, is_fitted, signature
from ...geodesy.exports.crs_repair import is_misread
from ...geodesy.results.result import Fit
from ..framework.crs import crs_of
from ..framework.transaction import Transaction
from . import checking, kept, repairing, user_crs
from .carried import carried_by
from .copies import Copy, chosen_in, copies_in
from .following import conversion_steps, follow
from .operations import Operation


@dataclass(frozen=True)
class Finding:
    text: str
    grave: bool = False  # layers are missing, or far from their place
    offer: str = ""  # the words on a button
    remedy: Callable[[], object] | str = ""  # what the button does, or the algorithm whose dialog it opens


def findings(project: QgsProject, explained: bool = False) -> list[Finding]:
    """Call it on the main thread. A correction file that is missing is put back first, if its fit is kept.

    With ``explained``, the user has been told why what the project carries could not be put in place.
    """
    fitted = {copy: labels for copy, labels in copies_in(project).items() if is_fitted(copy.wkt)}
    found = [*_missing_corrections(project, fitted, explained), *_first_release(project)]
    for copy, labels in fitted.items():
        found += [*_other_fit(project, copy, labels), *_unapplied_operations(project, copy)]
    return found


def _fit_behind(definition: str, name: str = "") -> Fit | None:
    path = kept.behind(definition, name)
    with suppress(DatumFitError):
        return kept.opened(path) if path else None
    return None


def _missing_corrections(project: QgsProject, fitted: dict[Copy, list[str]], explained: bool) -> Iterator[Finding]:
    operations = ((chosen.pipeline, [chosen.target.name]) for chosen in chosen_in(project.transformContext()))
    reported = {file for one in carried_by(project) for file in corrections_in(one.definition)} if explained else set()
    for definition, labels in (*((copy.wkt, labels) for copy, labels in fitted.items()), *operations):
        files = corrections_in(definition)
        fit = _fit_behind(definition) if files else None
        with suppress(DatumFitError):  # then it is reported as missing
            for tin in fit.transformation.tins if fit else ():
                kept.install(tin, Transaction())
        for file in (file for file in files if not (kept.correction_folder() / file).is_file()):
            text = tr(
                "QGIS cannot place {layers}: the correction {file} is missing. Ask whoever made the fit for its "
                "transformation file, and give that to 'Register transformation'. Reproject nothing until then."
            )
            if file not in reported:
                reported.add(file)
                words = text.format(layers=listed(labels, 3), file=file)
                yield Finding(words, True, tr("Register transformation"), "datumfit:register")


def _first_release(project: QgsProject) -> Iterator[Finding]:
    faulty = repairing.faulty(project)
    if faulty:
        grave = any(is_misread(copy.wkt) or not copy.wkt for copy in faulty)
        if grave:
            text = tr("A CRS from an earlier DatumFit can put layers far from their place: {names}. Repair it first.")
        else:
            text = tr("A CRS from an earlier DatumFit gives no areas, and can be metres off on another datum: {names}.")
        names = listed(list(dict.fromkeys(copy.name for copy in faulty)), 3)
        yield Finding(text.format(names=names), grave, tr("Repair fitted CRSs"), "datumfit:repair")


def _other_fit(project: QgsProject, copy: Copy, labels: list[str]) -> Iterator[Finding]:
    fit = None if copy.authid else _fit_behind(copy.wkt, copy.name)
    names = {user_crs.wkt_name(name) for name in (user_crs.fit_name(copy.name), fit.name if fit else copy.name)}
    for entry in () if copy.authid else user_crs.ours():
        if user_crs.wkt_name(user_crs.fit_name(entry.name)) in names and signature(entry.wkt) != signature(copy.wkt):
            text = tr(
                "This project was saved with another fit called {name} than the one that you have registered, and "
                "keeps it for {layers}."
            )
            words = text.format(name=quoted(user_crs.fit_name(entry.name)), layers=listed(labels, 3))
            words += _how_far(fit, _fit_behind(entry.wkt, entry.name))
            yield Finding(words, False, tr("Use the registered fit"), partial(_adopt, project, copy, entry.id))


def _how_far(old: Fit | None, new: Fit | None) -> str:
    if not old or not new or old.reference.code != new.reference.code or old.local.unit != new.local.unit:
        return ""
    places = old.area.samples()
    moved = old.reference.distances(new.to_reference(old.to_local(places)), places).max()
    return " " + tr("The two differ by up to {distance}.").format(distance=length(moved))


def _adopt(project: QgsProject, old: Copy, number: int) -> None:
    crs = user_crs.crs_of_entry(number)
    if crs.isValid():
        follow(project, lambda copy: crs if copy == old else None)


def _unapplied_operations(project: QgsProject, copy: Copy) -> Iterator[Finding]:
    context = project.transformContext()
    fit = _fit_behind(copy.wkt, copy.name) if context.coordinateOperations() else None
    if fit and fit.reference.known:
        for detour in checking.detours(fit, copy.crs, checking.partners(fit, context), context):
            remedy = partial(_extend, project, copy.crs, crs_of(fit.reference), detour.third)
            yield Finding(detour.note(copy.name, fit).text, False, tr("Apply it to this CRS too"), remedy)


def _extend(
    project: QgsProject,
    local: QgsCoordinateReferenceSystem,
    reference: QgsCoordinateReferenceSystem,
    third: QgsCoordinateReferenceSystem,
) -> None:
    """Let the operation from ``reference`` to ``third`` serve ``local`` too."""
    context, approach = project.transformContext(), conversion_steps(local, reference)
    steps = pipelines.split(context.calculateCoordinateOperation(reference, third))
    if approach is None or not context.hasTransform(reference, third):
        return
    onward = pipelines.inverted(steps) if context.mustReverseCoordinateOperation(reference, third) else steps
    operation = Operation.between(local, third, pipelines.joined([*approach, *onward]))
    operation.clear_from(context)
    operation.add_to(context)
    project.setTransformContext(context)
    project.setDirty(True)
