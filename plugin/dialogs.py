"""Opening Processing's dialogs, filled in."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip

from ..geodesy.basics.text import tr

_shown: list[Any] = []  # Python's half of a dialog would be collected while it is open


def filled_dialog(algorithm: str, parameters: dict[str, Any]) -> Any:
    """It says which points are left out, since their field is folded away."""
    from qgis import processing  # only QGIS Desktop has the dialogs

    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    if parameters.get("EXCLUDE_IDS"):
        dialog.messageBar().pushMessage(
            tr("Ids to leave out"), escape(parameters["EXCLUDE_IDS"], False), Qgis.MessageLevel.Info, 0
        )
    return dialog


def show_dialog(algorithm: str, parameters: dict[str, Any]) -> None:
    """It belongs to the main window, and does not block it."""
    _shown[:] = [*(one for one in _shown if not sip.isdeleted(one)), filled_dialog(algorithm, parameters)]
    _shown[-1].show()


def close_dialogs() -> None:
    while _shown:
        if not sip.isdeleted(dialog := _shown.pop()):
            dialog.close()
