"""The zip, the demo and the manual, as a new user meets them."""

import doctest
import importlib
import re
import runpy
import shutil
import subprocess
import sys
import zipfile

import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsProject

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


def test_the_tutorials_commands_run(tmp_path):
    (commands,) = re.findall(r"```sh\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(encoding="utf-8"), re.DOTALL)
    (tmp_path / "examples").symlink_to(EXAMPLES)
    commands = commands.replace("qgis_process", shutil.which("qgis_process.bin") or "qgis_process")
    profile = gis.Profile(tmp_path / "profile", with_plugin=False)
    (profile.plugins / "datumfit").symlink_to(ROOT)
    subprocess.run(["sh", "-ec", commands], cwd=tmp_path, env=profile.environment, check=True)
    close(gis.vertices(tmp_path / "moved.gpkg")[:16], gis.vertices(tmp_path / "national.gpkg")[:16], 0.04)
    assert "about 16 mm" in (tmp_path / "rotstad.html").read_text(encoding="utf-8")
    assert (tmp_path / "for_the_contractor/Rotstad.prj").exists()


def test_the_algorithm_reference_is_current_and_the_manuals_links_lead_somewhere():
    assert runpy.run_path(str(ROOT / "scripts/reference.py"))["page"]() == (ROOT / "docs/algorithms.md").read_text(
        encoding="utf-8"
    )
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for link in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / link).exists(), link


def test_every_algorithm_and_parameter_has_help_and_a_fit_shows_only_the_essentials():
    registry, advanced = QgsApplication.processingRegistry(), QgsProcessingParameterDefinition.Flag.FlagAdvanced
    for algorithm in registry.providerById("datumfit").algorithms():
        assert algorithm.shortHelpString() and algorithm.tags() and algorithm.group()
        assert algorithm.groupId() == "models" or all(one.help() for one in algorithm.parameterDefinitions())
    inputs = [
        one for one in registry.algorithmById("datumfit:fitplane").parameterDefinitions() if not one.isDestination()
    ]
    shown = [one.name() for one in inputs if not one.flags() & advanced]
    assert shown == ["LOCAL", "LOCAL_ID", "REFERENCE", "REFERENCE_ID", "LINKS", "MODEL", "NAME", "REGISTER"]


@pytest.mark.parametrize(
    ("locale", "word", "error"), [("sv_SE", "passpunkt", "För få"), ("de_DE", "Restklaffung", "Zu wenige")]
)
def test_qgis_language_reaches_reports_and_errors(locale, word, error, tmp_path):
    profile, inputs = gis.Profile(tmp_path / "profile"), gis.rotstad()
    with open(tmp_path / "profile/profiles/default/QGIS/QGIS3.ini", "a") as settings:
        settings.write(f"\n[locale]\noverrideFlag=true\nuserLocale={locale}\n")
    inputs = gis.pair(*(gis.saved(inputs[key], tmp_path / f"{key}.gpkg") for key in ("REFERENCE", "LOCAL")))
    profile.run("datumfit:fitbest", **inputs, REPORT=tmp_path / "r.html")
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert word in report and " the " not in report
    with pytest.raises(AssertionError, match=error):
        profile.run("datumfit:fitplane", **inputs, EXCLUDE="true")
