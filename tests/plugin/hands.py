"""A user's hands in QGIS Desktop: real mouse and key events, counted."""

from qgis import utils
from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEvent, QMimeData, QObject, QPoint, QPointF, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QDragEnterEvent, QDropEvent, QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDialog, QLabel, QToolButton, QWidget

from desktop import wait

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def widget(name):
    return utils.iface.mainWindow().findChild(QWidget, f"datumfit_{name}")


def layer(name):
    (found,) = (one for one in QgsProject.instance().mapLayers().values() if one.name().partition(" × ")[0] == name)
    return found


def verdict():
    """Its state and its words, once the fit has ended and the map is drawn."""
    wait()
    wait(lambda: not widget("workbench").session.busy and not utils.iface.mapCanvas().isDrawing())
    return widget("verdict").property("state"), " ".join(one.text() for one in widget("verdict").findChildren(QLabel))


def column(number, role=Qt.ItemDataRole.DisplayRole):
    model = widget("pairs").model()
    return [model.index(row, number).data(role) for row in range(model.rowCount())]


def messages():
    return [item.text() for item in utils.iface.messageBar().items() if item.title() == "DatumFit"]


def photo(path):
    verdict()
    utils.iface.mainWindow().grab().save(str(path))


def open_dialog():
    wait()
    (dialog,) = (one for one in QApplication.topLevelWidgets() if one.isVisible() and hasattr(one, "runAlgorithm"))
    return dialog


class Hands(QObject):
    """It also notes each modal dialog that is shown, and each file that a browser is asked for."""

    def __init__(self, size=(1366, 700)):
        super().__init__()
        self.clicks, self.modal, self.browsed = 0, [], []
        QApplication.instance().focusChanged.connect(self._focused)
        QDesktopServices.setUrlHandler("file", self, "browse")
        utils.iface.mainWindow().resize(*size)
        wait()

    @pyqtSlot(QUrl)
    def browse(self, url):
        self.browsed.append(url.toLocalFile())

    def _focused(self, *_):
        if isinstance(dialog := QApplication.activeModalWidget(), QDialog):
            self.modal.append(dialog.windowTitle())

    def click(self, target, place=None):
        target = widget(target) if isinstance(target, str) else target
        assert target.isVisible() and target.isEnabled(), target.objectName()
        place = target.rect().center() if place is None else place
        assert target.visibleRegion().contains(place), f"{target.objectName()} is out of view"
        self.clicks += 1
        QTest.mouseClick(target, LEFT, PLAIN, place)

    def open_workbench(self):
        action = utils.iface.mainWindow().findChild(QAction, "datumfit_show_workbench")
        self.click(next(one for one in action.associatedWidgets() if isinstance(one, QToolButton)))
        return verdict()

    def tab(self, bar, index):
        self.click(bar, bar.tabRect(index).center())
        wait()

    def choose(self, name, text):
        box = widget(name)
        self.click(box)
        wait()
        view = box.view()
        view.scrollTo(index := box.model().index(box.findText(text, Qt.MatchFlag.MatchStartsWith), 0))
        QTest.qWait(QApplication.doubleClickInterval())  # a list ignores a click that comes as it opens
        self.click(view.viewport(), view.visualRect(index).center())

    def tick(self, name, number=0):
        """The box in column ``number`` of a pair's row."""
        table = widget("pairs")
        table.scrollTo(index := table.model().index(column(0).index(name), number))
        box = table.visualRect(index)
        self.click(table.viewport(), QPoint(box.left() + 10, box.center().y()))

    def on_map(self, place, off=(0, 0)):
        """A click at a place in the map's CRS, or ``off`` it by some pixels."""
        verdict()
        canvas = utils.iface.mapCanvas()
        pixel = canvas.getCoordinateTransform().transform(QgsPointXY(*place))
        at = QPoint(round(pixel.x()) + off[0], round(pixel.y()) + off[1])
        move = QMouseEvent(QEvent.Type.MouseMove, QPointF(at), Qt.MouseButton.NoButton, Qt.MouseButton.NoButton, PLAIN)
        QApplication.sendEvent(canvas.viewport(), move)
        self.click(canvas.viewport(), at)

    def type(self, target, text):
        QTest.keyClick(target, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QTest.keyClicks(target, text)
        QTest.keyClick(target, Qt.Key.Key_Return)

    def undo(self):
        QTest.keyClick(widget("pairs"), Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)

    def drop(self, *paths):
        data, dock = QMimeData(), widget("workbench")
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        for kind, place in ((QDragEnterEvent, QPoint(50, 50)), (QDropEvent, QPointF(50, 50))):
            QApplication.sendEvent(dock, kind(place, Qt.DropAction.CopyAction, data, LEFT, PLAIN))
