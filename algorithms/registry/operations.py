"""Our coordinate operations in a project and among the user's defaults.

QGIS keeps one nameless operation for each pair of CRSs. A ledger beside it records which are ours,
under what name, and what the user had there before, which returns when ours is removed.
"""

from __future__ import annotations

import json
from abc import ABC, abstractmethod
from dataclasses import asdict, dataclass, replace
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsProject, QgsSettings

from ..framework.compat import wkt2
from ..framework.crs import crs_called


@dataclass(frozen=True)
class Operation:
    source: str  # an id such as EPSG:4619, or "WKT:" and the definition
    target: str
    pipeline: str
    allow_fallback: bool = False

    @classmethod
    def between(
        cls, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, pipeline: str
    ) -> Operation:
        first, second = (crs.authid() or f"WKT:{wkt2(crs)}" for crs in (source, target))
        return cls(first, second, pipeline)

    @property
    def pair(self) -> tuple[QgsCoordinateReferenceSystem, QgsCoordinateReferenceSystem]:
        return crs_called(self.source), crs_called(self.target)

    def add_to(self, context: QgsCoordinateTransformContext) -> None:
        context.addCoordinateOperation(*self.pair, self.pipeline, self.allow_fallback)

    def is_in(self, context: QgsCoordinateTransformContext) -> bool:
        return bool(context.calculateCoordinateOperation(*self.pair) == self.pipeline)

    def clear_from(self, context: QgsCoordinateTransformContext) -> list[Operation]:
        """Remove, and give, what ``context`` has for this pair in either direction."""
        removed = []
        for way in (self, replace(self, source=self.target, target=self.source)):
            if context.hasTransform(*way.pair) and not context.mustReverseCoordinateOperation(*way.pair):
                pipeline = context.calculateCoordinateOperation(*way.pair)
                removed.append(
                    replace(way, pipeline=pipeline, allow_fallback=context.allowFallbackTransform(*way.pair))
                )
                # Copies of a context share their data. Adding gives this one its own, which removing fails to do.
                removed[-1].add_to(context)
                context.removeCoordinateOperation(*way.pair)
        return removed


Ledger = dict[str, list[Operation]]  # by name: our operation, then those that it displaced


class Place(ABC):
    """Somewhere that QGIS keeps operations."""

    def add(self, name: str, operation: Operation) -> bool:
        """Gives whether an operation of the user's was displaced."""
        context, ledger = self.context(), self.ledger()
        pair = {operation.source, operation.target}
        for other in [key for key, (ours, *_) in ledger.items() if key == name or {ours.source, ours.target} == pair]:
            _withdraw(context, ledger.pop(other))
        displaced = [old for old in operation.clear_from(context) if old.pipeline != operation.pipeline]
        operation.add_to(context)
        self._save(context, {**ledger, name: [operation, *displaced]})
        return bool(displaced)

    def remove(self, name: str) -> bool:
        context, ledger = self.context(), self.ledger()
        if name not in ledger:
            return False
        _withdraw(context, ledger.pop(name))
        self._save(context, ledger)
        return True

    def ledger(self) -> Ledger:
        try:
            return {name: [Operation(**row) for row in rows] for name, rows in json.loads(self._text() or "{}").items()}
        except (ValueError, TypeError, AttributeError):
            return {}  # edited by hand; then nothing there is known to be ours

    def _save(self, context: QgsCoordinateTransformContext, ledger: Ledger) -> None:
        self.write(context, json.dumps({name: [asdict(row) for row in rows] for name, rows in ledger.items()}))

    @abstractmethod
    def context(self) -> QgsCoordinateTransformContext: ...

    @abstractmethod
    def write(self, context: QgsCoordinateTransformContext, ledger: str) -> None: ...

    @abstractmethod
    def _text(self) -> str: ...


class InProject(Place):
    """Change it on the main thread only."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project

    def context(self) -> QgsCoordinateTransformContext:
        return self._project.transformContext()

    def write(self, context: QgsCoordinateTransformContext, ledger: str) -> None:
        self._project.setTransformContext(context)
        self._project.writeEntry("datumfit", "operations", ledger)

    def _text(self) -> str:
        return str(self._project.readEntry("datumfit", "operations")[0])


class InDefaults(Place):
    """What new projects start with."""

    _KEY = "datumfit/operations"

    class Snapshot(NamedTuple):
        context: QgsCoordinateTransformContext
        ledger: str

    def context(self) -> QgsCoordinateTransformContext:
        context = QgsCoordinateTransformContext()
        context.readSettings()  # writing replaces all of them, so the user's must be read first
        return context

    def write(self, context: QgsCoordinateTransformContext, ledger: str) -> None:
        context.writeSettings()
        settings = QgsSettings()
        settings.setValue(self._KEY, ledger)
        settings.sync()

    def snapshot(self) -> InDefaults.Snapshot:
        """What ``write`` takes to bring the present state back."""
        return self.Snapshot(self.context(), self._text())

    def _text(self) -> str:
        return str(QgsSettings().value(self._KEY, ""))


def _withdraw(context: QgsCoordinateTransformContext, entry: list[Operation]) -> None:
    ours, *displaced = entry
    if ours.is_in(context):  # otherwise the user has chosen another since, which stays
        ours.clear_from(context)
        for operation in displaced:
            operation.add_to(context)
