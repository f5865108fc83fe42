"""Processing's own dialog, with each section in a box that folds, and no label that makes it wider than its window."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLabel, QSizePolicy, QVBoxLayout


def tidy_dialog(algorithm: QgsProcessingAlgorithm, parent: Any) -> Any:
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
    for label in dialog.mainWidget().findChildren(QLabel):
        label.setWordWrap(True)
    for combo in dialog.mainWidget().findChildren(QComboBox):
        combo.setMinimumWidth(100)  # in place of the width of its longest entry
    for tick in dialog.mainWidget().findChildren(QCheckBox):  # its text cannot wrap, and is in its tool tip too
        tick.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    return dialog


def _opener(box: Any, wrapper: Any) -> Any:
    return lambda *_: box.setCollapsed(False) if wrapper.parameterValue() else None
