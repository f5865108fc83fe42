"""The Processing provider."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.gnss.rnx2rtkp import SETTING
from ..algorithms.shipped_models import MODELS, ShippedModel
from ..geodesy.basics.text import tr

ICON = str(Path(__file__).with_name("icon.svg"))


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "datumfit"

    def name(self) -> str:
        return "DatumFit"

    @staticmethod
    def logo() -> QIcon:
        return QIcon(ICON)

    def icon(self) -> QIcon:
        return self.logo()

    def svgIconPath(self) -> str:
        return ICON

    def load(self) -> bool:
        settings = _processing_settings()
        if settings:
            settings.ProcessingConfig.settingIcons[self.name()] = self.icon()
            label = tr("Path of RTKLIB's rnx2rtkp, if it is not on PATH")
            settings.ProcessingConfig.addSetting(settings.Setting(self.name(), SETTING, label, ""))
            settings.ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        settings = _processing_settings()
        if settings:
            settings.ProcessingConfig.settings.pop(SETTING, None)
            settings.ProcessingConfig.settingIcons.pop(self.name(), None)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()):
            self.add_models()

    def add_models(self) -> None:
        """A model looks its steps up in the registry, so the provider must be there first."""
        for name in MODELS:
            self.addAlgorithm(ShippedModel(name))


def _processing_settings() -> Any:
    """The Processing plugin's options page, where that is loaded."""
    return sys.modules.get("processing.core.ProcessingConfig")
