"""Work in the background, of which only the latest request counts."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from qgis.core import QgsMessageLog
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...geodesy.basics.errors import CancelledError, DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import tr


class Worker(QObject):
    """``finished`` gives the result, or the text of an error."""

    finished = pyqtSignal(object)
    _ended = pyqtSignal(int, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread, self._latest = ThreadPoolExecutor(1, "datumfit-workbench"), 0
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(self, work: Callable[[Progress], object]) -> None:
        self.cancel()
        self._thread.submit(self._run, self._latest, work)

    def cancel(self) -> None:
        self._latest += 1

    def stop(self) -> None:
        """Waits until the work has seen that it is cancelled."""
        self.cancel()
        self._thread.shutdown()

    def _run(self, number: int, work: Callable[[Progress], object]) -> None:
        progress = Progress(lambda _: number != self._latest)
        try:
            progress(0)
            result = work(progress)
        except CancelledError:
            return
        except DatumFitError as error:
            result = str(error)
        except Exception:  # the panel would otherwise wait for ever
            QgsMessageLog.logMessage(traceback.format_exc(), "DatumFit")
            result = tr("DatumFit has met a fault of its own. The message log has the details.")
        self._ended.emit(number, result)

    def _deliver(self, number: int, result: object) -> None:
        if number == self._latest:
            self.finished.emit(result)
