"""Looking after fitted CRSs while QGIS runs: when a project is opened, changed or saved, and when a task ends."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsTask
from qgis.PyQt.QtCore import QFileSystemWatcher, QObject, QTimer

from ..algorithms.desktop.threads import release_crss
from ..algorithms.registry import carried
from ..algorithms.registry.following import follow
from ..algorithms.registry.inspection import Finding, findings

_PAUSE = 300  # ms; adding many layers at once is then looked at only once


class Watcher(QObject):
    """``show`` gets all that is amiss, each time that may have changed. The signals end when this is deleted."""

    def __init__(self, project: QgsProject, show: Callable[[list[Finding]], object]) -> None:
        super().__init__()
        self._project, self._show = project, show
        self._brought: list[Finding] | None = None  # the problems in what the project carries; None until it is read
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.look)
        self._database = QFileSystemWatcher([QgsApplication.qgisUserDatabaseFilePath()], self)
        registry = QgsApplication.coordinateReferenceSystemRegistry()
        self._links: list[tuple[Any, Callable[..., None]]] = [
            (project.cleared, self._cleared),
            (project.layerLoaded, self._unpack),  # the first comes before any layer is read
            (project.readProject, self._opened),
            (project.writeProject, self._saving),
            (project.layersAdded, self._added),
            (project.crsChanged, self._look_soon),
            (project.transformContextChanged, self._look_soon),
            (registry.crsDefinitionsChanged, self._look_soon),
            (registry.userCrsRemoved, self._follow),
            (self._database.fileChanged, self._follow),
            (QgsApplication.taskManager().statusChanged, self._task_changed),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._added(list(project.mapLayers().values()))
        if project.fileName():
            self._opened()

    def stop(self) -> None:
        self._timer.stop()
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._show([])

    def look(self) -> None:
        self._timer.stop()
        self._show([*(self._brought or ()), *findings(self._project, explained=bool(self._brought))])

    def _look_soon(self, *_: Any) -> None:
        self._timer.start(_PAUSE)

    def _cleared(self) -> None:
        self._brought = None
        self._show([])

    def _unpack(self, *_: Any) -> None:
        if self._brought is None:
            self._brought = [Finding(note.text, grave=True) for note in carried.unpack(self._project)]

    def _opened(self, *_: Any) -> None:
        self._unpack()
        self.look()

    def _saving(self, *_: Any) -> None:
        carried.pack(self._project)

    def _added(self, layers: list[Any]) -> None:
        for layer in layers:
            layer.crsChanged.connect(self._look_soon)
        self._look_soon()

    def _follow(self, *_: Any) -> None:
        """After QGIS's own dialog, which may at once give a freed id to another CRS; or after another QGIS."""
        follow(self._project)
        self._look_soon()

    def _task_changed(self, _: int, status: int) -> None:
        """A model may have steps of other providers after ours."""
        if status in (QgsTask.TaskStatus.Complete, QgsTask.TaskStatus.Terminated):
            release_crss()
