"""Small widgets that the panel's pages share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from ...algorithms.desktop.announcing import announce
from ...geodesy.basics.errors import DatumFitError


def button(name: str, text: str, action: Callable[[], object], tip: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setObjectName(f"datumfit_{name}")
    made.setToolTip(tip)
    made.clicked.connect(guarded(action))
    return made


def guarded(action: Callable[[], object]) -> Callable[..., None]:
    """As a slot, whose errors go to the message bar."""

    def slot(*_: Any) -> None:
        try:
            action()
        except DatumFitError as error:
            announce([str(error)], "failed")

    return slot


def words(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def narrow(box: Any, name: str) -> Any:
    """A combo box that no long entry makes wide."""
    box.setObjectName(f"datumfit_{name}")
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(4)
    box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return box


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def column(*parts: QWidget | QHBoxLayout, grows: QWidget | None = None, holder: QWidget | None = None) -> QWidget:
    holder = QWidget() if holder is None else holder
    layout = QVBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for part in parts:
        layout.addWidget(part, int(part is grows)) if isinstance(part, QWidget) else layout.addLayout(part)
    return holder


@contextmanager
def silently(*widgets: QWidget) -> Iterator[None]:
    """For showing the session's state, which is no change by the user."""
    before = [widget.blockSignals(True) for widget in widgets]
    try:
        yield
    finally:
        for widget, blocked in zip(widgets, before):
            widget.blockSignals(blocked)
