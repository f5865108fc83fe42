"""The Processing models in the folder ``models``, as algorithms of this provider.

They are ordinary model files that the modeler opens. Their labels are those of the algorithms that
they are made of, and so are translated by the same catalogue.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm

from ..geodesy.basics.text import tr
from .desktop.manual import manual_url
from .desktop.threads import release_crss

MODELS = ("fitcorrecttransform", "connectgnss")
FOLDER = Path(__file__).parents[1] / "models"


class ShippedModel(QgsProcessingModelAlgorithm):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.fromFile(str(FOLDER / f"{name}.model3"))
        self.loadVariant(_translated(self.toVariant()))

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return {"fitcorrecttransform": tr("Fit, correct and transform"), "connectgnss": tr("Connect a GNSS network")}[
            self._name
        ]

    def shortHelpString(self) -> str:
        if self._name == "connectgnss":
            return tr(
                "Adjusts the baselines free, shifts and projects the stations to the control's CRS, and connects them "
                "to the control points by a plane Helmert (Jivall 1991, §7.2). The control needs a projected CRS, and "
                "should have heights."
            )
        return tr(
            "Finds the best fit, corrects its residuals if that helps, and moves a local layer to the reference "
            "system. Read the report before you use the result."
        )

    def tags(self) -> list[str]:
        return tr("model,workflow").split(",")

    def group(self) -> str:
        return tr("Models")

    def groupId(self) -> str:
        return "models"

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> Any:
        try:
            results = super().processAlgorithm(parameters, context, feedback)
            self._name_layers(results, context)
            return results
        finally:
            release_crss()

    def helpUrl(self) -> str:
        return manual_url("algorithms", self._name)

    def _name_layers(self, results: dict[str, Any], context: Any) -> None:
        """QGIS would call each by its key in the model, such as OUTPUT."""
        for output in self.destinationParameterDefinitions():
            layer = results.get(output.name())
            if isinstance(layer, str) and context.willLoadLayerOnCompletion(layer):
                details = context.layerToLoadOnCompletionDetails(layer)
                details.name = output.description() if details.name in output.name() else details.name

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._name)


def _translated(node: Any) -> Any:
    if not isinstance(node, dict):
        return node
    worded = ("description", "help", "component_description")
    return {
        key: tr(value) if key in worded and value and isinstance(value, str) else _translated(value)
        for key, value in node.items()
    }
