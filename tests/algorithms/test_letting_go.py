"""A run lets go of QGIS's objects when it ends. Python's collector would destroy them on whatever thread it runs."""

import gc
import weakref

import pytest

import gis


@pytest.fixture
def no_collector():
    gc.disable()
    yield
    gc.enable()


@pytest.mark.parametrize("output", ["memory:", "a.gpkg"])
def test_a_run_keeps_neither_its_layers_nor_its_context(output, tmp_path, no_collector):
    reference, local = gis.example("rotstad_sweref99tm", "EPSG:3006"), gis.example("rotstad_local")
    path, output = str(tmp_path / "t.json"), output if ":" in output else str(tmp_path / output)
    runs = [
        gis.run("fitbest", **gis.pair(reference, local), TRANSFORMATION=path, RESIDUALS="memory:"),
        gis.run("transformlayer", INPUT=local, TRANSFORMATION=path, OUTPUT=output),
    ]
    left = [weakref.ref(one) for one in (reference, local, runs[0].context, runs[1].context)]
    del reference, local, runs
    assert [one() for one in left] == [None] * 4
