"""The class that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsSettings
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from ..algorithms.faces.refit import without
from ..geodesy.basics.text import set_translator, tr
from ..geodesy.coordinates import proj
from .dialogs import close_dialogs, show_dialog
from .notices import Notices
from .provider import Provider
from .translation import use_language
from .watcher import Watcher


class DatumFitPlugin:
    def __init__(self) -> None:
        self.provider: Provider | None = None
        self.watcher: Watcher | None = None
        self.dock: Any = None
        self.actions: list[Any] = []

    def initProcessing(self) -> None:
        """All that ``qgis_process`` calls."""
        if self.provider is None:
            chosen = QgsSettings().value("locale/userLocale") if utils.iface else ""  # only this follows --lang
            use_language(chosen or QgsApplication.locale())
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.add_models()
            self.provider.algorithmsLoaded.emit()
            self.watcher = Watcher(QgsProject.instance(), Notices(lambda name: show_dialog(name, {})).show)

    def initGui(self) -> None:
        from . import workbench  # noqa: F401  (QGIS unloads only the packages that it has seen imported by name)
        from .model_copies import CopyModel
        from .workbench.dock import Workbench

        self.initProcessing()
        iface, self._copying, self.dock = utils.iface, CopyModel(), Workbench()
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        show = iface.pluginMenu().addAction(Provider.logo(), f"DatumFit: {tr('Workbench')}")
        show.setObjectName("datumfit_show_workbench")
        show.triggered.connect(lambda: self.dock.setUserVisible(True))
        iface.addToolBarIcon(show)
        best = iface.pluginMenu().addAction(Provider.logo(), f"DatumFit: {tr('Find the best fit')}…")
        best.triggered.connect(lambda: show_dialog("datumfit:fitbest", {}))
        self.actions = [show, best]
        self.dock.follow_project()

    def unload(self) -> None:
        if self.dock is not None:
            close_dialogs()
            self.dock.stop()
            utils.iface.removeDockWidget(self.dock)
            sip.delete(self.dock)
            sip.delete(self.dock.session)
            self._copying.withdraw()
            self.dock = None
        while self.actions:
            utils.iface.removeToolBarIcon(self.actions[-1])
            utils.iface.pluginMenu().removeAction(self.actions[-1])
            sip.delete(self.actions.pop())
        if self.watcher is not None:
            self.watcher.stop()
            sip.delete(self.watcher)
            self.watcher = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider.id())
            self.provider = None
        set_translator(None)
        proj.shut_down()

    def refit(self, layer_id: str, feature_id: int) -> None:
        """Called by the action of a layer of residuals. Saved projects name it, so it must stay."""
        show_dialog(*without(QgsProject.instance().mapLayer(layer_id), feature_id))
