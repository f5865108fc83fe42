"""Starting QGIS Desktop on a script that plays the user, and what such scripts share.

A script writes what it saw to seen.json in the folder DATUMFIT_TEST.
"""

import json
import os
import shutil
import subprocess
import sys
import traceback
from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QApplication, QLabel, QMessageBox, QTextEdit

HERE = Path(__file__).parent
OFFLINE = (
    "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
    "[fonts]\ndownloadMissingFonts=false\n"
)
# QGIS Desktop 3.22 crashes on Qt's offscreen platform, which has no clipboard.
VIRTUAL_DISPLAY = (
    ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24"] if shutil.which("xvfb-run") else []
)
OFFSCREEN = Qgis.QGIS_VERSION_INT >= 34000 and not VIRTUAL_DISPLAY
AVAILABLE = bool(VIRTUAL_DISPLAY or OFFSCREEN or os.environ.get("DISPLAY"))


def play(script, profiles, folder, *arguments, **variables):
    """Start QGIS on ``script``, with the profile under ``profiles``. Gives what the script saw."""
    settings = profiles / "profiles/default/QGIS/QGIS3.ini"
    if not settings.exists():
        settings.parent.mkdir(parents=True)
        settings.write_text(OFFLINE)
    (folder / "seen.json").unlink(missing_ok=True)
    command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", profiles, "--code", HERE / script, *arguments]
    ours = {
        "DATUMFIT_TEST": str(folder),
        "QGIS_CUSTOM_CONFIG_PATH": str(profiles),
        "QT_QPA_PLATFORM": "offscreen" if OFFSCREEN else "xcb",
        "PYTHONPATH": str(HERE),
        "LC_ALL": "C.UTF-8",  # the tests read English
        **variables,
    }
    ran = subprocess.run(
        [*VIRTUAL_DISPLAY, *command], env={**os.environ, **ours}, capture_output=True, text=True, timeout=300
    )
    assert ran.returncode == 0, ran.stdout + ran.stderr
    seen = json.loads((folder / "seen.json").read_text())
    assert seen["errors"] == [], "\n".join(seen["errors"])
    return seen


def start(use):
    """In the script: once QGIS is up, call ``use`` with the folder and a dict for what it sees."""
    folder, seen = Path(os.environ["DATUMFIT_TEST"]), {"errors": []}

    def main():
        try:
            use(folder, seen)
        except BaseException:
            seen["errors"].append(traceback.format_exc())
        end()

    def end():
        (folder / "seen.json").write_text(json.dumps(seen))
        os._exit(0)

    def watch():
        """Nobody would answer a message box."""
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox) or (box and box.inherits("QgsMessageViewer")):
            texts = [one.text() for one in box.findChildren(QLabel)]
            seen["errors"] += [*texts, *(one.toPlainText() for one in box.findChildren(QTextEdit))]
            end()
        QTimer.singleShot(1000, watch)

    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    QTimer.singleShot(500, main)
    watch()


def wait(condition=lambda: True):
    for _ in range(600):
        loop = QEventLoop()
        QTimer.singleShot(100, loop.quit)
        loop.exec()
        if condition():
            return
    raise TimeoutError


def in_dialog(opening, parameters):
    """Call ``opening``, and in the dialog that it opens set ``parameters`` and press Run. Gives the results."""
    results, done = {}, []

    def press():
        shown = [one for one in QApplication.topLevelWidgets() if one.isVisible() and hasattr(one, "runAlgorithm")]
        if not shown:
            QTimer.singleShot(100, press)
            return
        try:
            shown[0].setParameters(parameters)
            shown[0].runAlgorithm()
            wait(shown[0].results)
            results.update(shown[0].results())
        finally:
            shown[0].close()
            done.append(True)

    QTimer.singleShot(100, press)
    opening()  # which may or may not wait for the dialog
    wait(lambda: done)
    return results


def install_zip(folder):
    import pyplugin_installer

    pyplugin_installer.instance().installFromZipFile(str(next(folder.glob("*.zip"))))


def menu():
    """The dialog of the best fit, and the workbench."""
    from qgis import utils

    return [action for action in utils.iface.pluginMenu().actions() if "DatumFit" in action.text()][::-1]
