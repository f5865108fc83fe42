"""The class that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip

from ..algorithms.faces.refit import without
from ..geodesy.basics.text import set_translator, tr
from ..geodesy.coordinates import proj
from .notices import Notices
from .provider import Provider
from .translation import use_language
from .watcher import Watcher


class DatumFitPlugin:
    def __init__(self) -> None:
        self.provider: Provider | None = None
        self.watcher: Watcher | None = None
        self.action: Any = None

    def initProcessing(self) -> None:
        """All that ``qgis_process`` calls."""
        if self.provider is None:
            use_language(QgsApplication.locale())
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.add_models()
            self.provider.algorithmsLoaded.emit()
            self.watcher = Watcher(QgsProject.instance(), Notices(lambda name: self._open(name, {})).show)

    def initGui(self) -> None:
        self.initProcessing()
        self.action = utils.iface.pluginMenu().addAction(Provider.logo(), f"DatumFit: {tr('Find the best fit')}…")
        self.action.triggered.connect(lambda: self._open("datumfit:fitbest", {}))

    def unload(self) -> None:
        if self.action is not None:
            utils.iface.pluginMenu().removeAction(self.action)
            self.action.deleteLater()
            self.action = None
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
        self._open(*without(QgsProject.instance().mapLayer(layer_id), feature_id))

    def _open(self, algorithm: str, parameters: dict[str, Any]) -> None:
        from qgis import processing  # only QGIS Desktop has the dialogs

        dialog = processing.createAlgorithmDialog(algorithm, parameters)
        dialog.show()
        dialog.exec()
