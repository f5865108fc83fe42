"""Telling the user in QGIS Desktop's message bar."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import Qgis
from qgis.PyQt.QtCore import QUrl

from ...geodesy.basics.text import tr
from .threads import on_main_thread

_LEVELS = Qgis.MessageLevel
_STATES = {"plain": _LEVELS.Info, "sound": _LEVELS.Success, "look": _LEVELS.Warning, "failed": _LEVELS.Critical}
_TALLER = "QTextEdit { min-height: 4.2em; max-height: 4.2em; }"  # QGIS shows a line and a half; ours need three
_SECONDS = 30


def announce(words: Sequence[str], state: str, report: str = "") -> None:
    """In the colour of ``state``, with a button for the ``report`` file if there is one."""
    if words and utils.iface:
        action = (lambda: open_file(Path(report))) if report else None
        on_main_thread(lambda: put_up(" ".join(words), _STATES[state], _SECONDS, tr("Report"), action))


def put_up(text: str, level: Any, seconds: int, offer: str, action: Any) -> Any:
    from qgis.PyQt.QtWidgets import QPushButton, QTextEdit

    item = utils.iface.messageBar().createMessage("DatumFit", escape(text, quote=False))
    if action:
        button = QPushButton(offer, item)
        button.clicked.connect(lambda: action())
        item.layout().addWidget(button)
    utils.iface.messageBar().pushWidget(item, level, seconds)
    for box in item.findChildren(QTextEdit):
        box.setStyleSheet(box.styleSheet() + _TALLER)
    return item


def open_file(path: Path) -> None:
    from qgis.PyQt.QtGui import QDesktopServices

    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
