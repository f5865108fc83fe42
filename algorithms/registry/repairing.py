"""Mending the entries and layers that the first release left with a faulty CRS."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, quoted, tr
from ...geodesy.coordinates.definitions import is_fitted
from ...geodesy.coordinates.systems import System
from ...geodesy.exports.crs_repair import Repaired, is_faulty, repaired
from ..desktop.threads import on_main_thread
from ..framework.crs import crs_from_wkt, system_of
from ..framework.transaction import Transaction
from . import user_crs
from .copies import Copy, copies_in
from .following import follow, to_current


def faulty(project: QgsProject | None) -> list[Copy]:
    """Our entries that need mending, and then the project's CRSs that are not among them."""
    entries = [Copy(f"USER:{entry.id}", entry.name, entry.wkt) for entry in user_crs.ours()]
    ids = {entry.authid for entry in entries}
    in_use = [copy for copy in (copies_in(project) if project else ()) if copy.authid not in ids or not copy.wkt]
    return [copy for copy in (*entries, *in_use) if is_faulty(copy.wkt) or _lost(copy)]


def repair(
    project: QgsProject | None, reference: System | None, transaction: Transaction
) -> tuple[list[Note], list[Note]]:
    """A note for each CRS that was mended, and a warning for each that could not be. No file of a layer is changed."""
    likely = [*filter(None, [reference]), *_systems_in(project)]
    entries = {entry.id: entry for entry in user_crs.ours()}
    mended, left, new = [], [], dict[Copy, str]()
    for copy in faulty(project):
        if _lost(copy):
            text = tr("Layers that were saved without the definition of {name} have it again.")
            mended.append(Note("restored", text.format(name=quoted(copy.name))))
            continue
        try:
            result = _repaired(copy, likely)
        except DatumFitError as error:
            left.append(Note("not_repaired", str(error), warning=True))
            continue
        if copy.user_id in entries:
            user_crs.update(entries[copy.user_id], result.wkt, transaction)
        else:
            new[copy] = result.wkt
        text = tr("{name} is repaired. It now reaches other CRSs as {reference} does.")
        mended.append(Note("repaired", text.format(name=quoted(copy.name), reference=result.reference.label)))

    def change(copy: Copy) -> QgsCoordinateReferenceSystem | None:
        if _lost(copy):
            return user_crs.crs_of_entry(copy.user_id)
        return crs_from_wkt(new[copy]) if copy in new else to_current(copy)

    if project:
        transaction.on_success(lambda: on_main_thread(lambda: follow(project, change), wait=True))
    return mended, left


def _repaired(copy: Copy, likely: Sequence[System]) -> Repaired:
    return repaired(copy.wkt, user_crs.wkt_name(user_crs.fit_name(copy.name)), likely)


def _lost(copy: Copy) -> bool:
    """Whether it was saved after it had died with its thread, so that only its id and its name are left."""
    return not copy.wkt and any((entry.id, entry.name) == (copy.user_id, copy.name) for entry in user_crs.ours())


def _systems_in(project: QgsProject | None) -> list[System]:
    """The project's ordinary CRSs, the projected ones first."""
    found = []
    for copy in copies_in(project) if project else ():
        with suppress(DatumFitError):
            if copy.wkt and not is_fitted(copy.wkt):
                found.append((copy.crs.isGeographic(), system_of(copy.crs)))
    return [system for _, system in sorted(found, key=lambda pair: pair[0])]
