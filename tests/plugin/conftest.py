import subprocess
import sys

import pytest

import desktop
from support import ROOT


@pytest.fixture
def folder(tmp_path):
    """With the plugin's zip in it."""
    if not desktop.AVAILABLE:
        pytest.skip("needs Xvfb or a display")
    subprocess.run([sys.executable, ROOT / "scripts/package", tmp_path], check=True, capture_output=True)
    return tmp_path
