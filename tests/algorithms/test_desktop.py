import json
import os
import shutil
import subprocess
import sys

import pytest

from datumfit.geodesy import load
from support import ROOT

OFFLINE = (
    "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
)
# QGIS Desktop 3.22 crashes on Qt's offscreen platform, which has no clipboard.
VIRTUAL_DISPLAY = ["xvfb-run", "--auto-servernum"] if shutil.which("xvfb-run") else []


@pytest.mark.skipif(not VIRTUAL_DISPLAY and not os.environ.get("DISPLAY"), reason="needs Xvfb or a display")
def test_from_the_zip_to_a_local_layer_in_its_place_in_qgis_desktop(tmp_path):
    subprocess.run([sys.executable, ROOT / "scripts/package", tmp_path], check=True, capture_output=True)
    settings = tmp_path / "profiles/default/QGIS/QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(OFFLINE)
    user = ROOT / "tests/algorithms/desktop_user.py"
    command = [*VIRTUAL_DISPLAY, "qgis", "--nologo", "--noversioncheck", "--profiles-path", tmp_path, "--code", user]
    ours = {"DATUMFIT_TEST": str(tmp_path), "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path), "QT_QPA_PLATFORM": "xcb"}
    ran = subprocess.run(command, env={**os.environ, **ours}, capture_output=True, text=True, timeout=240, check=False)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert seen["errors"] == [] and seen["left"] == []
    assert seen["first"]["RMS"] > 0.05 > 0.02 > seen["second"]["RMS"]
    assert seen["arrows"].startswith("Residual arrows × ")
    assert seen["gaps"][-2] < 0.04 and seen["gaps"][-1] > 0.5
    assert [load(tmp_path / f"batch_{row}.json").model for row in (0, 1)] == ["plane_helmert", "plane_rigid"]
    assert seen["again"][0] == 1 and seen["again"][1] > 0.1
