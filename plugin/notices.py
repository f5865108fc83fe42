"""Showing what is amiss in a project: in the message log, and in QGIS Desktop's message bar."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

from qgis import utils
from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt import sip

from ..algorithms.desktop.announcing import put_up
from ..algorithms.registry.inspection import Finding


class Notices:
    """Each is shown once, and is taken down when it no longer holds."""

    def __init__(self, open_dialog: Callable[[str], object]) -> None:
        self._open_dialog = open_dialog
        self._shown: dict[str, Any] = {}  # the item in the message bar, by its text

    def show(self, findings: list[Finding]) -> None:
        for text in self._shown.keys() - {finding.text for finding in findings}:
            self._take_down(self._shown.pop(text))
        for finding in sorted(findings, key=lambda finding: finding.grave):  # the last lies on top
            if finding.text not in self._shown:
                self._shown[finding.text] = self._put_up(finding)

    def _put_up(self, finding: Finding) -> Any:
        level = Qgis.MessageLevel.Critical if finding.grave else Qgis.MessageLevel.Warning
        if not utils.iface:
            QgsMessageLog.logMessage(finding.text, "DatumFit", level)
            if QgsApplication.platform() == "qgis_process":  # it shows no log
                print(f"DatumFit: {finding.text}", file=sys.stderr)
            return None
        action = (lambda: self._accept(finding.remedy)) if finding.offer else None
        return put_up(finding.text, level, 0, finding.offer, action)

    def _accept(self, remedy: Callable[[], object] | str) -> None:
        self._open_dialog(remedy) if isinstance(remedy, str) else remedy()

    def _take_down(self, item: Any) -> None:
        if item is not None and not sip.isdeleted(item) and not sip.isdeleted(utils.iface.messageBar()):
            utils.iface.messageBar().popWidget(item)
