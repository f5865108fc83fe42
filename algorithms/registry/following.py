"""Making a project's copies of a CRS follow when its entry changes or goes.

A layer saves its own copy of the definition, while QGIS finds transforms by the id. A stale copy
therefore comes back when the project is opened, and meanwhile may lend its transform to other layers.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Iterable
from typing import Optional

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsDatumTransform, QgsProject

from ...geodesy.coordinates import pipelines
from ...geodesy.coordinates.definitions import is_fitted, signature
from ..framework.crs import at_epoch, crs_from_wkt, forget_transforms, system_of
from . import user_crs
from .copies import Chosen, Copy, Holder, chosen_in, holders

Change = Callable[[Copy], Optional[QgsCoordinateReferenceSystem]]  # gives None for a CRS that stays


def to_current(copy: Copy) -> QgsCoordinateReferenceSystem | None:
    """A fitted CRS as its entry now has it. If that is gone, it keeps its definition and loses the id."""
    if not is_fitted(copy.wkt):
        return None
    if any((entry.id, entry.name) == (copy.user_id, copy.name) for entry in user_crs.ours()):
        return user_crs.crs_of_entry(copy.user_id)
    crs = crs_from_wkt(copy.wkt)
    return crs if crs.authid() or copy.authid else None


def replacing(old: str, new: QgsCoordinateReferenceSystem) -> Change:
    """The change that gives ``new`` for the CRS with the id ``old``."""
    return lambda copy: new if copy.authid == old else None


def follow(project: QgsProject, change: Change = to_current) -> None:
    """Apply ``change`` throughout the project. Call it on the main thread."""
    forget_transforms()
    change = functools.cache(change)
    context = rewired(project.transformContext(), change)
    if reassign(holders(project), change) | (context != project.transformContext()):
        project.setTransformContext(context)
        project.setDirty(True)
        forget_transforms()  # those that were made while only some copies had changed


def reassign(held: Iterable[Holder], change: Change) -> bool:
    """Whether any CRS changed."""
    changed = False
    for holder in list(held):
        copy = Copy.of(holder.crs)
        new = change(copy)
        if new is not None and Copy.of(new) != copy:
            if math.isfinite(holder.crs.coordinateEpoch()):
                new = at_epoch(new, holder.crs.coordinateEpoch())
            holder.assign(new)
            changed = True
    return changed


def rewired(context: QgsCoordinateTransformContext, change: Change) -> QgsCoordinateTransformContext:
    """``context`` with the same datum shifts chosen for the changed CRSs.

    An operation holds the old fit's numbers, so a way from the new CRS to the old is joined to it,
    and PROJ's steps that undo each other drop out. One for a fit that has changed its datum is dropped.
    """
    chosen = chosen_in(context)
    if all(change(end) is None for one in chosen for end in (one.source, one.target)):
        return context
    result = QgsCoordinateTransformContext()
    for one in chosen:
        source, target = (end.crs if change(end) is None else change(end) for end in (one.source, one.target))
        pipeline = _rerouted(one, source, target)
        if pipeline:
            result.addCoordinateOperation(source, target, pipeline, one.allow_fallback)
    return result


def conversion_steps(source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> list[str] | None:
    """PROJ's steps between two CRSs on one datum; None where the datums differ."""
    found = QgsDatumTransform.operations(source, target) if system_of(source).same_datum(system_of(target)) else []
    return pipelines.split(found[0].proj) if found and found[0].proj else None


def _rerouted(chosen: Chosen, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> str:
    before, after = (
        conversion_steps(new, old.crs)
        if is_fitted(old.wkt) and signature(old.wkt) != signature(Copy.of(new).wkt)
        else []
        for old, new in ((chosen.source, source), (chosen.target, target))
    )
    if before is None or after is None:
        return ""
    if not before and not after:
        return chosen.pipeline
    return pipelines.joined([*before, *pipelines.split(chosen.pipeline), *pipelines.inverted(after)])
