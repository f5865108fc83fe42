"""Opening Processing's dialogs, filled in."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip

from ..geodesy.basics.text import tr

_shown: list[Any] = []  # Python's half of a dialog would be collected while it is open


def show_dialog(algorithm: str, parameters: dict[str, Any]) -> None:
    """It does not block the main window, and says which points are left out, since their field is folded away."""
    from qgis import processing  # only QGIS Desktop has the dialogs

    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    _shown[:] = [*(one for one in _shown if not sip.isdeleted(one)), dialog]
    if parameters.get("EXCLUDE_IDS"):
        left_out = escape(parameters["EXCLUDE_IDS"], False)
        dialog.messageBar().pushMessage(tr("Ids to leave out"), left_out, Qgis.MessageLevel.Info, 0)
    dialog.show()


def close_dialogs() -> None:
    while _shown:
        if not sip.isdeleted(dialog := _shown.pop()):
            dialog.close()
