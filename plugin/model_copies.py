"""The toolbox's menu entry that copies a shipped model to the user's own, for editing."""

from __future__ import annotations

import itertools
from pathlib import Path

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog
from processing.modeler.ModelerUtils import ModelerUtils
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from ..algorithms.desktop.announcing import announce
from ..algorithms.shipped_models import ShippedModel
from ..geodesy.basics.text import tr


class CopyModel(ContextAction):
    def __init__(self) -> None:
        super().__init__()
        self.name = f"{tr('Edit a copy')}…"
        ProviderContextMenuActions.registerProviderContextMenuActions([self])

    def withdraw(self) -> None:
        ProviderContextMenuActions.deregisterProviderContextMenuActions([self])

    def isEnabled(self) -> bool:
        return isinstance(self.itemData, QgsProcessingModelAlgorithm) and self.itemData.id().startswith("datumfit:")

    def execute(self) -> None:
        shipped, model = ShippedModel(self.itemData.name()), QgsProcessingModelAlgorithm()
        model.loadVariant(shipped.toVariant())
        paths = (
            (at, Path(ModelerUtils.modelsFolders()[0], f"{shipped.name()}_{at}.model3")) for at in itertools.count(1)
        )
        number, path = next(one for one in paths if not one[1].exists())
        model.setName(f"{shipped.displayName()} {number}")
        model.setSourceFilePath(str(path))
        if not model.toFile(str(path)):
            text = tr(
                "Cannot write {path} in your QGIS profile. Check that it is writable, and that the disk is not full."
            )
            announce([text.format(path=path)], "failed")
            return
        QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
        ModelerDialog.create(model).show()
