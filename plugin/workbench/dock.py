"""The workbench's dock."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.core import QgsProject
from qgis.gui import QgsDockWidget, QgsMapToolPan
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QTabWidget

from ...algorithms.desktop.announcing import announce, open_file
from ...algorithms.desktop.manual import manual_page
from ...algorithms.workflow import dropping, starting
from ...algorithms.workflow.session import Session
from ...geodesy.basics.text import tr
from .banner import Banner
from .kept_page import KeptPage
from .linking import LinkTool
from .parts import button, column, guarded
from .picking import PickTool
from .sources import Sources
from .uses import Uses
from .work import Work

_OPEN = ("datumfit", "workbench_open")


class Workbench(QgsDockWidget):
    def __init__(self) -> None:
        super().__init__("DatumFit", utils.iface.mainWindow())
        self.setObjectName("datumfit_workbench")
        self.setAcceptDrops(True)
        self._canvas, self.session = utils.iface.mapCanvas(), Session(QgsProject.instance())
        self._pick, self._link = PickTool(self._canvas, self.session), LinkTool(self._canvas, self.session)
        self._sources, self._work = Sources(self.session, self._link), Work(self.session, self._pick)
        banner, uses, kept, tabs = Banner(self.session), Uses(self.session), KeptPage(self.session), QTabWidget()
        self._parts, self._area = (banner, self._sources, self._work, uses), QScrollArea()
        self._area.setWidget(column(self._sources, self._work, grows=self._work))
        self._area.setWidgetResizable(True)
        self._area.setFrameShape(QFrame.Shape.NoFrame)
        self._area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        page = column(banner, self._area, uses, grows=self._area)  # the verdict and the buttons never scroll away
        page.layout().setContentsMargins(4, 4, 4, 4)
        tabs.setObjectName("datumfit_pages")
        tabs.addTab(page, tr("Fit"))
        tabs.addTab(kept, tr("Kept fits"))
        tabs.setCornerWidget(button("help", tr("Help"), lambda: open_file(manual_page("workbench"))))
        kept.reopened.connect(lambda: tabs.setCurrentIndex(0))
        self.setWidget(tabs)
        self.session.changed.connect(self._present)
        self.session.began.connect(self._began)
        self.session.project.readProject.connect(self.follow_project)
        self.session.project.writeProject.connect(self._remember)
        self.openedStateChanged.connect(self._opened)

    def follow_project(self, *_: Any) -> None:
        """Open, if the project was saved with the panel open."""
        if self.session.project.readBoolEntry(*_OPEN)[0]:
            self.setUserVisible(True)
        self.session.wake(self.isVisible() or self.session.awake)

    def stop(self) -> None:
        self.openedStateChanged.disconnect(self._opened)
        self.session.project.readProject.disconnect(self.follow_project)
        self.session.project.writeProject.disconnect(self._remember)
        self.session.changed.disconnect()
        self.session.stop()
        self._work.table.let_go()
        for tool in (self._pick, self._link):
            self._canvas.unsetMapTool(tool)
            sip.delete(tool)

    def sizeHint(self) -> Any:
        return super().sizeHint().expandedTo(QSize(54 * self.fontMetrics().averageCharWidth(), 0))

    def event(self, event: Any) -> bool:
        """Undo is the panel's while it has the focus, and not that of the layer that is being edited."""
        if event.type() == event.Type.ShortcutOverride and event.matches(QKeySequence.StandardKey.Undo):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        self.session.undo() if event.matches(QKeySequence.StandardKey.Undo) else super().keyPressEvent(event)

    def dragEnterEvent(self, event: Any) -> None:
        if event.mimeData().hasUrls() and all(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: Any) -> None:
        event.acceptProposedAction()
        guarded(lambda: self._take([url.toLocalFile() for url in event.mimeData().urls()]))()

    def _opened(self, is_open: bool) -> None:
        """With the panel closed, a click on the map must not change the fit."""
        for tool in () if is_open else (self._pick, self._link):
            self._canvas.unsetMapTool(tool)
        self.session.wake(is_open)

    def _take(self, paths: list[str]) -> None:
        recipe, notes = dropping.from_lists(paths, self.session.project, self.session.recipe)
        announce([note.text for note in notes], "look")
        if recipe:
            self.session.begin(recipe)

    def _present(self) -> None:
        if self.session.awake:
            for part in self._parts:
                part.present()
            bar = self._area.verticalScrollBar().sizeHint().width()
            self._area.setMinimumWidth(self._area.widget().minimumSizeHint().width() + bar)

    def _began(self) -> None:
        """Show the new fit. Whoever places a drawing keeps the view and the tool."""
        area, tool = self.session.shown.layer("area"), self._canvas.mapTool()
        self._sources.fold(self._area.height() < self._sources.open_height() + self._work.sizeHint().height())
        if not self.session.recipe.by_links:
            if tool is None or isinstance(tool, QgsMapToolPan):
                self._canvas.setMapTool(self._pick)
            starting.adopt_crs(self.session.project, area.crs())
            self._canvas.setExtent(
                self._canvas.mapSettings().layerExtentToOutputExtent(area, area.extent()).scaled(1.15)
            )
            self._canvas.refresh()

    def _remember(self, *_: Any) -> None:
        project = self.session.project
        if any(self.session.recipe.inputs):
            project.writeEntryBool(*_OPEN, self.session.awake)
