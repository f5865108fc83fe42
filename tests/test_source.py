"""Rules that the source as a whole keeps."""

import ast
import configparser
import graphlib
import re
import runpy
import string
import sys

import pytest

from support import ROOT

LAYERS = ("geodesy", "algorithms", "plugin")
# From the bottom up. Folders in one text stand side by side, and import nothing from each other.
ORDER = {
    "geodesy": (
        "basics",
        "coordinates adjustment",
        "pairing",
        "models lists",
        "results formats",
        "fits gnss",
        "correction",
        "heights",
        "exports",
    ),
    "algorithms": (
        "storing desktop",
        "framework",
        "maps inputs",
        "registry",
        "moving",
        "reports",
        "faces workflow",
        "points fit gnss use",
    ),
}
KNOW_PARAMETERS = ("framework", "faces", "points", "fit", "gnss", "use")
SCRIPT = runpy.run_path(str(ROOT / "scripts" / "translations"))


def imports():
    """For each module, the names that it imports, with relative ones resolved."""
    found = {}
    for path in (path for layer in LAYERS for path in (ROOT / layer).rglob("*.py")):
        parts, names = path.relative_to(ROOT).with_suffix("").parts, set()
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                names |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                base = ".".join([*(parts[: -node.level] if node.level else ()), *filter(None, [node.module])])
                names |= {base, *(f"{base}.{alias.name}" for alias in node.names)}
        found[".".join(parts)] = names
    return found


def test_imports_run_one_way_and_need_only_what_qgis_brings():
    modules = imports()
    for module, names in modules.items():
        rank = LAYERS.index(module.split(".")[0])
        allowed = {
            *LAYERS[: rank + 1],
            *sys.stdlib_module_names,
            "numpy",
            *(("qgis", "osgeo", "processing") if rank else ()),
        }
        assert {name.split(".")[0] for name in names} <= allowed | (
            {"pyproj"} if module == "geodesy.coordinates.proj" else set()
        ), module
    assert len(
        list(
            graphlib.TopologicalSorter(
                {module: names & modules.keys() for module, names in modules.items()}
            ).static_order()
        )
    ) == len(modules)


def folders():
    return {(layer, path.parent.name): path for layer in ORDER for path in (ROOT / layer).glob("*/__init__.py")}


def test_each_folder_imports_only_from_those_below_it():
    ranks = {
        (layer, name): (LAYERS.index(layer), rank)
        for layer, rows in ORDER.items()
        for rank, row in enumerate(rows)
        for name in row.split()
    }
    assert set(ranks) == set(folders())
    for module, names in imports().items():
        own = tuple(module.split(".")[:2])
        used = {tuple(name.split(".")[:2]) for name in names} & ranks.keys() - {own}
        assert own not in ranks or all(ranks[other] < ranks[own] for other in used), module


def test_each_folder_states_its_job_in_a_line_is_small_and_is_in_the_manual():
    manual = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    for (_, name), path in folders().items():
        assert len(ast.get_docstring(ast.parse(path.read_bytes())).splitlines()) == 1, path
        assert len(list(path.parent.glob("[a-z]*.py"))) <= 13 and f" {name}/" in manual, path


def test_reading_drawing_reporting_registering_and_moving_take_plain_values():
    for module, names in imports().items():
        if module.startswith("algorithms.") and module.split(".")[1] not in KNOW_PARAMETERS:
            assert not names & {f"algorithms.framework.{name}" for name in ("run", "form", "outputs")}, module


def test_one_module_makes_crs_objects():
    making = re.compile(r"QgsCoordinateReferenceSystem(\(|\.from)")
    files = (path for layer in LAYERS for path in (ROOT / layer).rglob("*.py"))
    assert [path.name for path in files if making.search(path.read_text(encoding="utf-8"))] == ["crs.py"]


def test_the_metadata_meets_the_plugin_repositorys_rules():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    general = metadata["general"]
    assert all(
        general[key] for key in ("name", "description", "about", "author", "email", "repository", "tracker", "homepage")
    )
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99") and (
        ROOT / general["icon"]
    ).exists()
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text(encoding="utf-8")


def placeholders(text):
    return {part[1:] for part in string.Formatter().parse(text) if part[1] is not None}


@pytest.mark.parametrize("language", SCRIPT["LANGUAGES"])
def test_every_text_is_translated_with_its_placeholders_and_compiled(language):
    from datumfit.geodesy.basics.text import tr
    from datumfit.plugin.translation import use_language

    catalogue = SCRIPT["catalogue"](language)
    assert set(catalogue) == set(SCRIPT["sources"]()) and [text for text in catalogue if not catalogue[text]] == []
    assert [text for text in catalogue if placeholders(text) != placeholders(catalogue[text])] == []
    assert "Machine-translated" in (ROOT / "i18n" / f"datumfit_{language}.ts").read_text(encoding="utf-8")
    use_language(language)
    try:
        assert {text: tr(text) for text in catalogue} == catalogue
    finally:
        use_language("en")
