"""Waiting for the workbench's work."""

from qgis.PyQt.QtCore import QEventLoop, QTimer


def settled(session):
    """The fit, once the layers have been looked at and the work has ended."""
    for turn in range(3000):
        loop = QEventLoop()
        QTimer.singleShot(20, loop.quit)
        loop.exec()
        if turn > 6 and not session.busy:
            return session.fit
    raise TimeoutError


def opened(session, *layers):
    session.project.addMapLayers(layers)
    session.wake(True)
    return settled(session)
