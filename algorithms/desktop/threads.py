"""Between worker threads and the main thread, the only one that may change the project."""

from __future__ import annotations

import threading
from collections.abc import Callable

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

_PATIENCE = 5.0  # s; far more than a free main thread needs, and little if that is itself waiting for us
_waiting: set[_Errand] = set()


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self.work, self.done = work, threading.Event()

    @pyqtSlot()
    def do(self) -> None:
        _waiting.discard(self)
        try:
            self.work()
        finally:
            self.done.set()


def on_main_thread(work: Callable[[], object], wait: bool = False) -> None:
    """Do ``work`` now if this is the main thread, and else as soon as that is free.

    With ``wait``, the next step of a model sees the result. The wait is bounded, so it never deadlocks.
    """
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        work()
        return
    errand = _Errand(work)
    errand.moveToThread(main)
    errand.sent.connect(errand.do, Qt.ConnectionType.QueuedConnection)
    _waiting.add(errand)
    errand.sent.emit()
    if wait:
        errand.done.wait(_PATIENCE)


def release_crss() -> None:
    """Let every CRS that exists now outlive the thread that made it.

    When a thread ends, QGIS empties each CRS in its caches that was first made there, and so every
    copy of it in layers and projects. It leaves alone those that are no longer in the caches.
    """
    QgsCoordinateReferenceSystem.invalidateCache()
