"""The working loop: from a bad arrow to the same fit without that point.

A result layer keeps the recipe that made it, as JSON. Its action names only the layer and the
feature's number, so no text of the user's becomes code.
"""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsAction,
    QgsProcessingFeatureSourceDefinition,
    QgsReferencedPointXY,
    QgsVectorLayer,
)

from ...geodesy.basics.text import tr
from ..framework.run import Run
from ..framework.tables import MapTable
from ..inputs.point_options import id_list

_PROPERTY = "datumfit/recipe"
_PLUGIN = __name__.split(".")[0]
_COMMAND = f"import qgis.utils\nqgis.utils.plugins['{_PLUGIN}'].refit('[% @layer_id %]', [% $id %])"


def _recipe(run: Run) -> str:
    """The algorithm and its inputs."""
    values: dict[str, Any] = {}
    for definition in run.algorithm.parameterDefinitions():
        name, value = definition.name(), run.parameters.get(definition.name())
        if name in run.inputs:
            values[name] = {"layer": run.inputs[name].address, "selected": run.inputs[name].selected_only}
        elif isinstance(value, QgsReferencedPointXY):
            values[name] = f"{value.x()},{value.y()} [{value.crs().authid()}]"
        elif run.given(name) and not definition.isDestination():
            values[name] = value if isinstance(value, (str, int, float, list)) else run.text(name)
    return json.dumps({"algorithm": run.algorithm.id(), "parameters": values}, default=str)


def with_refit(table: MapTable, run: Run) -> MapTable:
    """``table`` with the action, unless the algorithm cannot leave points out."""
    style = table.style
    if not style or not run.algorithm.parameterDefinition("EXCLUDE_IDS"):
        return table
    recipe = _recipe(run)

    def apply(layer: QgsVectorLayer) -> None:
        style(layer)
        layer.setCustomProperty(_PROPERTY, recipe)
        action = QgsAction(QgsAction.ActionType.GenericPython, tr("Leave this point out and fit again"), _COMMAND)
        action.setActionScopes({"Canvas", "Feature"})
        layer.actions().addAction(action)
        layer.actions().setDefaultAction("Canvas", action.id())

    return replace(table, style=apply)


def without(layer: QgsVectorLayer, feature_id: int) -> tuple[str, dict[str, Any]]:
    """The algorithm and the parameters that fit again without this feature's point and any selected ones."""
    recipe = json.loads(layer.customProperty(_PROPERTY))
    parameters = {name: _restored(value) for name, value in recipe["parameters"].items()}
    names = [str(layer.getFeature(number)["id"]) for number in sorted({feature_id, *layer.selectedFeatureIds()})]
    parameters["EXCLUDE_IDS"] = "; ".join(filter(None, [parameters.get("EXCLUDE_IDS"), id_list(dict.fromkeys(names))]))
    return recipe["algorithm"], parameters


def _restored(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    return QgsProcessingFeatureSourceDefinition(value["layer"], True) if value["selected"] else value["layer"]
