"""Processing's own dialog, with the parameters of each section in a box that folds."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QVBoxLayout


def sectioned_dialog(algorithm: QgsProcessingAlgorithm, parent: Any) -> Any:
    from processing.gui.AlgorithmDialog import AlgorithmDialog  # a plugin of QGIS's, which only the Desktop has loaded

    dialog, boxes = AlgorithmDialog(algorithm.create(), False, parent), dict[str, Any]()
    for name, wrapper in dialog.mainWidget().wrappers.items():
        title = algorithm.parameterDefinition(name).metadata().get("section")
        widgets = [one for one in (wrapper.wrappedLabel(), wrapper.wrappedWidget()) if one is not None] if title else []
        if title and title not in boxes:
            boxes[title], layout = QgsCollapsibleGroupBoxBasic(title), widgets[0].parentWidget().layout()
            boxes[title].setLayout(QVBoxLayout())
            layout.insertWidget(layout.indexOf(widgets[0]), boxes[title])
        for widget in widgets:
            boxes[title].layout().addWidget(widget)
            if hasattr(wrapper, "widgetValueHasChanged"):  # so that values from the history do not stay hidden
                wrapper.widgetValueHasChanged.connect(_opener(boxes[title], wrapper))
    for box in boxes.values():
        box.setCollapsed(True)
    return dialog


def _opener(box: Any, wrapper: Any) -> Any:
    return lambda *_: box.setCollapsed(False) if wrapper.parameterValue() else None
