"""The zip, the demo and the manual, as a new user meets them."""

import doctest
import importlib
import subprocess
import sys
import zipfile

import pytest
from qgis.core import QgsProject

import gis
from support import EXAMPLES, ROOT, close


def test_the_zip_installs_and_runs(tmp_path):
    path = subprocess.run(
        [sys.executable, ROOT / "scripts/package", tmp_path], capture_output=True, text=True, check=True
    ).stdout.strip()
    profile = gis.Profile(tmp_path / "profile", with_plugin=False)
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        archive.extractall(profile.plugins)
    assert {"datumfit/LICENSE", "datumfit/metadata.txt"} <= set(names)
    assert not [name for name in names if not name.startswith("datumfit/") or "/." in name or "__pycache__" in name]
    profile.call("plugins", "enable", "datumfit")
    assert (
        profile.run("datumfit:importpoints", INPUT=EXAMPLES / "rotstad_local.csv", OUTPUT=tmp_path / "p.gpkg")["COUNT"]
        == 40
    )


def test_the_demo_leaves_a_report_and_a_styled_project(tmp_path):
    said = subprocess.run(
        [ROOT / "scripts/demo", tmp_path / "my demo"], capture_output=True, text=True, check=True
    ).stdout
    assert "R117" in said and "R117" in (tmp_path / "my demo/rotstad_report.html").read_text(encoding="utf-8")
    project = QgsProject.instance()
    assert project.read(str(tmp_path / "my demo/demo.qgz"))
    local, residuals, arrows, _ = (node.layer() for node in project.layerTreeRoot().findGroup("Rotstad").findLayers())
    assert arrows.renderer().legendSymbolItems()[0].label().startswith("Arrows exaggerated")
    close(gis.reproject(local, "EPSG:3006")[:16], gis.vertices(residuals)[:16], 0.04)


@pytest.mark.parametrize(
    "page", sorted(path.name for path in (ROOT / "docs").glob("*.md") if ">>>" in path.read_text(encoding="utf-8"))
)
def test_the_manuals_python_runs(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = doctest.testfile(str(ROOT / "docs" / page), module_relative=False, encoding="utf-8")
    assert outcome.attempted and not outcome.failed


def test_the_examples_in_docstrings_run():
    modules = [
        ".".join(("datumfit", *path.relative_to(ROOT).with_suffix("").parts))
        for path in (ROOT / "geodesy").rglob("[a-z]*.py")
    ]
    outcomes = [doctest.testmod(importlib.import_module(name)) for name in modules]
    assert sum(outcome.attempted for outcome in outcomes) > 5 and not any(outcome.failed for outcome in outcomes)
