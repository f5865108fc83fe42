"""Handing work to the main thread, the only one that may change the project."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

_waiting: set[_Errand] = set()


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self.work = work

    @pyqtSlot()
    def do(self) -> None:
        _waiting.discard(self)
        self.work()


def on_main_thread(work: Callable[[], object]) -> None:
    """Do ``work`` now if this is the main thread, and else as soon as that is free. Never waits, so never deadlocks."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        work()
        return
    errand = _Errand(work)
    errand.moveToThread(main)
    errand.sent.connect(errand.do, Qt.ConnectionType.QueuedConnection)
    _waiting.add(errand)
    errand.sent.emit()
