"""Whether a layer has been moved already. Its history tells, or else its numbers, or else its CRS."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from urllib.parse import quote

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsLayerMetadata

from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, quoted, tr
from ...geodesy.coordinates.definitions import signature
from ..framework.crs import crs_of, stated
from ..storing.wkb import Vertices
from .layers import Move

SAMPLE = 200  # features, whose numbers tell which system a layer is in
_MARK = re.compile(r"\[DatumFit: to (local|reference), (\w+), (\w+)\]")
_HEIGHTS_MARK = re.compile(r"\[DatumFit: heights to (local|reference), (\w+), (\w+), ([^\]]*)\]")


class ArrivedError(DatumFitError):
    """The layer already lies where it is to be moved."""


def record(move: Move) -> str:
    """The line that a move adds to a layer's history. Its marks are the same in every language."""
    fit, marks, heights = move.fit, ", ".join(_marks(move)), " ".join(_heights(move))
    source, target = (fit.local.label, fit.reference.label)[:: -1 if move.to_local else 1]
    text = tr("{date}: moved from {source} to {target} with the fit {name}.")
    if fit.is_vertical:
        text = tr("{date}: moved with the fit {name}, which changes heights only.")
    words = text.format(date=date.today().isoformat(), source=source, target=target, name=quoted(fit.name))
    words += f" [DatumFit: to {marks}]" * (not fit.is_vertical)
    return " ".join((words + f" [DatumFit: heights to {marks}, {heights}]" * bool(heights)).split())


def recorded(metadata: QgsLayerMetadata | None, move: Move) -> QgsLayerMetadata:
    """Less the CRS and the extent that it gave, which no longer hold."""
    result = QgsLayerMetadata(metadata) if metadata else QgsLayerMetadata()
    result.addHistoryItem(record(move))
    extent = result.extent()
    extent.setSpatialExtents([])
    result.setExtent(extent)
    result.setCrs(crs_of(move.fit.local if move.to_local else move.fit.reference))
    return result


def check_not_arrived(
    move: Move, crs: QgsCoordinateReferenceSystem, history: Sequence[str], sample: Iterable[QgsGeometry]
) -> list[Note]:
    """Raises ``ArrivedError``. Gives a warning where the layer may have arrived, and nothing can tell."""
    positions = [] if move.fit.is_vertical else _check_positions(move, crs, history, sample)
    return [*positions, *_check_heights(move, history)]


def _check_heights(move: Move, history: Sequence[str]) -> list[Note]:
    """Z and each field have a history of their own. Another fit may well make the same change."""
    marks = [(line, found.groups()) for line in history if (found := _HEIGHTS_MARK.search(line))]
    latest = {part: (line, mark) for line, mark in marks for part in mark[3].split()}
    own, notes = _marks(move), []
    for line, mark in (latest[part] for part in _heights(move) if part in latest and latest[part][1][0] == own[0]):
        if mark[1] == own[1] or mark[2] == own[2]:
            raise _moved_twice(line)
        text = tr("Another fit has changed these heights before, so they may now be changed twice: {line}")
        notes.append(Note("may_have_arrived", text.format(line=_unmarked(line)), warning=True))
    return notes[:1]


def _check_positions(
    move: Move, crs: QgsCoordinateReferenceSystem, history: Sequence[str], sample: Iterable[QgsGeometry]
) -> list[Note]:
    fit, own = move.fit, _marks(move)
    for line, mark in [(line, found.groups()) for line in history if (found := _MARK.search(line))][-1:]:
        if mark[1] == own[1] or mark[2] == own[2]:
            if mark[0] != own[0]:
                return []
            raise _moved_twice(line)
    ring = fit.area.ring
    if horizontal(fit.to_local(ring) - ring).min() > 2 * horizontal(np.ptp(ring, axis=0)):
        if _numbers_have_arrived(move, Vertices([shape.asWkb().data() for shape in sample]).points):
            text = tr("The layer already lies in the other system, and would be moved twice. Check the direction.")
            raise ArrivedError(text)
        return []
    # The numbers are alike in both systems. A CRS that the local common points had too says nothing.
    local = fit.local if fit.local.known or fit.local_crs is None else fit.local_crs
    source, target = (crs_of(local), crs_of(fit.reference))[:: -1 if move.to_local else 1]
    if not stated(crs).isValid() or crs != target or source == target:
        return []
    text = tr(
        "The layer's CRS is {crs}, which it is to be moved to, so it may have been moved already. If that CRS is "
        "wrong, assign the right one."
    ).format(crs=crs.description())
    if source.isValid():
        raise ArrivedError(text)
    return [Note("may_have_arrived", text, warning=True)]


def _moved_twice(line: str) -> ArrivedError:
    text = tr("The layer has been moved already, and would be moved twice. Its history says: {line}")
    return ArrivedError(text.format(line=_unmarked(line)))


def _unmarked(line: str) -> str:
    return _HEIGHTS_MARK.sub("", _MARK.sub("", line)).strip()


def _heights(move: Move) -> list[str]:
    """What the move changes of them."""
    fields = [quote(one.lower(), safe="") for one in move.height_fields]
    return ["Z"] * (move.heights is not False) + fields if move.fit.vertical else []


def _numbers_have_arrived(move: Move, points: Array) -> bool:
    area = replace(move.fit.area, apart=())
    as_reference, as_local = (area.contains(rows).any() for rows in (points, move.fit.to_reference(points)))
    return bool(as_reference != as_local and as_local == move.to_local)


def _marks(move: Move) -> tuple[str, str, str]:
    """The direction, the fit by its name, which a refit keeps, and by its numbers, which a renaming keeps."""
    fit = move.fit
    by_name = hashlib.sha256(f"{fit.name} {fit.reference.code}".encode()).hexdigest()[:8]
    return "local" if move.to_local else "reference", by_name, signature(fit.transformation.pipeline())
