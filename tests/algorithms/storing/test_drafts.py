"""Whatever goes wrong in writing, the inputs and the old outputs stay byte for byte the same."""

import os
import resource
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
import town
from qgis.core import QgsProcessingException, QgsVectorLayer

import gis

OUTPUTS = ["out.gpkg", "out.shp", "out.geojson", "table", "migrate", "out.tif"]


@pytest.fixture
def job(request, turn, tmp_path):
    """A run that replaces a small output by a large one."""
    name, places = request.param, np.random.default_rng(0).uniform(0, 1000, (3, 14_000, 2))
    algorithm = {"migrate": "migrate", "out.tif": "transformraster"}.get(name, "transformlayer")
    output = str(tmp_path / (name if "." in name else "out.gpkg"))
    output = f"ogr:dbname='{output}' table=\"wells\" (geom)" if name == "table" else output
    if name == "out.tif":
        small, large = town.plan(tmp_path / "a.tif"), town.raster(tmp_path / "b.tif", places.reshape(300, -1))
    else:
        small, large = (gis.saved(gis.points(places[0, :count]), tmp_path / f"{count}.shp") for count in (3, 14_000))
    gis.run(algorithm, INPUT=small, TRANSFORMATION=turn, OUTPUT=output)
    return lambda log=None: gis.run(algorithm, log, INPUT=large, TRANSFORMATION=turn, OUTPUT=output)


@contextmanager
def no_room(size=300_000):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.parametrize("job", OUTPUTS, indirect=True)
def test_a_full_disk_is_an_error_and_costs_nothing(job, tmp_path):
    before = town.contents(tmp_path)
    with pytest.raises(QgsProcessingException, match=r"Cannot write|disk full|could not move") as error, no_room():
        job()
    assert town.contents(tmp_path) == before and ".datumfit-" not in str(error.value)


@pytest.mark.parametrize("job", OUTPUTS, indirect=True)
def test_the_old_output_stands_until_the_end_so_a_killed_run_costs_nothing(job, tmp_path):
    before, log, seen = town.contents(tmp_path), gis.Log(), []
    log.progressChanged.connect(lambda _: seen.append(all(path.read_bytes() == before[path] for path in before)))
    job(log)
    assert seen and all(seen) and town.contents(tmp_path) != before and not list(tmp_path.glob(".*"))


@pytest.mark.parametrize(("call", "turn_number"), [("fsync", 1), ("rename", 2), ("replace", 1), ("replace", 5)])
@pytest.mark.parametrize("job", ["out.shp"], indirect=True)
def test_a_failure_while_files_are_put_in_place_puts_the_old_ones_back(job, call, turn_number, tmp_path, monkeypatch):
    owner = os if call == "fsync" else Path
    before, real, calls = town.contents(tmp_path), getattr(owner, call), []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == turn_number:
            raise OSError(5, "Input/output error")
        return real(*arguments)

    monkeypatch.setattr(owner, call, failing)
    with pytest.raises(QgsProcessingException, match="Input/output error"):
        job()
    assert town.contents(tmp_path) == before


def test_a_table_is_replaced_and_its_neighbours_are_kept(turn, tmp_path):
    town.cadastre(path := tmp_path / "town.gpkg")
    output, before = f"ogr:dbname='{path}' table=\"moved\" (geom)", town.sql(path, "SELECT * FROM parcels")
    for source in (town.signs(), f"{path}|layername=parcels"):
        outcome = gis.run("transformlayer", INPUT=source, TRANSFORMATION=turn, OUTPUT=output)
    layer = QgsVectorLayer(outcome["OUTPUT"])
    assert np.allclose(gis.vertices(layer), town.truth(gis.vertices(source))) and layer.crs().authid() == "EPSG:3006"
    assert town.sql(path, "SELECT * FROM parcels") == before and layer.metadata().abstract() == "The cadastre"


def test_a_geopackage_that_cannot_grow_stays_as_it_was(turn, tmp_path):
    town.cadastre(path := tmp_path / "town.gpkg")
    town.sql(path, "PRAGMA journal_mode = DELETE")  # or the rows would find room in a side file
    town.sql(path, "CREATE TABLE scans AS SELECT zeroblob(900000) AS page")
    output, whole = f"ogr:dbname='{path}' table=\"owners\" (geom)", town.contents(tmp_path)
    large = gis.points(np.random.default_rng(0).uniform(0, 1000, (2000, 2)))
    with (
        pytest.raises(QgsProcessingException, match="Cannot write"),
        no_room(path.stat().st_size),
    ):  # the draft fits, and the sum does not
        gis.run("transformlayer", INPUT=large, TRANSFORMATION=turn, OUTPUT=output)
    assert town.contents(tmp_path) == whole


def test_an_input_is_known_under_another_name(turn, tmp_path):
    source = gis.saved(town.signs(), tmp_path / "roads.gpkg")
    os.link(source, tmp_path / "Roads.gpkg")  # as a disk that ignores case has it
    with pytest.raises(QgsProcessingException, match="also an input"):
        gis.run("transformlayer", INPUT=source, TRANSFORMATION=turn, OUTPUT=str(tmp_path / "Roads.gpkg"))


def test_every_output_warns_of_a_lossy_format(tmp_path):
    outcome = gis.run("fitplane", **gis.rotstad(), RESIDUALS=str(tmp_path / "r.csv"), AREA=str(tmp_path / "a.tab"))
    assert "with no geometry" in outcome.log and "rounds coordinates" in outcome.log
