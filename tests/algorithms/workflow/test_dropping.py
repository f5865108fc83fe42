"""Lists that are dropped on the workbench land in their place, or say that they may not."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem
from settling import settled

import gis
from datumfit.algorithms.workflow import axes, dropping
from datumfit.geodesy import verdict
from support import MM, close, turned

LOCAL = np.random.default_rng(0).uniform([1000, 5000], [3000, 6000], (12, 2))
PLACES = {"EPSG:3011": (150_000, 6_580_000), "EPSG:31468": (4_470_000, 5_330_000), "EPSG:2180": (637_000, 486_000)}


def written(path, *systems, north_first=False):
    rows = np.hstack([one[:, ::-1] if north_first else one for one in systems])
    lines = (";".join([f"P{at}", *(f"{value:.5f}" for value in row)]) for at, row in enumerate(rows))
    path.write_text("\n".join(["Nr;X;Y" + ";X;Y" * (len(systems) - 1), *lines]))
    return str(path)


def drop(session, *paths):
    session.wake(True)
    recipe, notes = dropping.from_lists(paths, session.project, session.recipe)
    if recipe:
        session.begin(recipe)
    settled(session)
    return notes


@pytest.mark.parametrize("crs", PLACES)
@pytest.mark.parametrize("north_first", [False, True])
@pytest.mark.parametrize("way", ["with the project's CRS", "with a CRS chosen later", "one by one", "in one file"])
def test_a_list_that_does_not_say_its_order_is_put_right_or_asked_about(session, crs, north_first, way, tmp_path):
    truth, system = turned(LOCAL, 4, 1, PLACES[crs]), QgsCoordinateReferenceSystem(crs)
    lists = [written(tmp_path / f"{at}.csv", one, north_first=north_first) for at, one in enumerate((LOCAL, truth))]
    if way == "in one file":
        lists = [written(tmp_path / "both.csv", LOCAL, truth, north_first=north_first)]
    if "later" not in way:
        session.project.setCrs(system)
    notes = drop(session, lists[0]) + drop(session, lists[1]) if way == "one by one" else drop(session, *lists)
    assert any(system.description() in note.text for note in notes) == ("later" not in way)
    session.alter("reference", lambda layer: layer.setCrs(system))
    assert bool(settled(session)) == (crs != "EPSG:2180")  # Poland holds these numbers either way round
    if crs == "EPSG:2180":
        assert "Choose its order" in session.problem
        session.alter("reference", lambda layer: axes.state_order(layer, axes.ORDERS[north_first]))
    assert verdict(settled(session)).sound
    close(session.fit.to_reference(LOCAL), truth, 0.1 * MM)
    close(gis.vertices(session.project.mapLayer(session.recipe.local)), LOCAL, 0.1 * MM)
    session.undo()
    assert bool(settled(session)) == (crs != "EPSG:2180" and "later" not in way)


@pytest.mark.parametrize("faulty", [0, 1])
def test_a_corrected_list_takes_the_place_of_the_old_one(session, faulty, tmp_path):
    session.project.setCrs(QgsCoordinateReferenceSystem("EPSG:3011"))
    systems = [LOCAL, turned(LOCAL, 4, 1, PLACES["EPSG:3011"])]
    blunder = 0.5 * (np.arange(12) == 5)[:, None]
    drop(session, *(written(tmp_path / f"{at}.csv", one + blunder * (at == faulty)) for at, one in enumerate(systems)))
    assert session.suspects()[0] == ["P5"]
    session.rename("Town")
    drop(session, written(tmp_path / f"{faulty}.csv", systems[faulty]))
    assert session.fit.statistics.rms < 0.1 * MM and session.fit.name == "Town"


def test_a_corrected_list_of_both_systems_keeps_the_work_and_the_crs(session, tmp_path):
    session.project.setCrs(QgsCoordinateReferenceSystem("EPSG:3010"))
    truth = turned(LOCAL, 4, 1, PLACES["EPSG:3011"])
    drop(session, written(tmp_path / "both.csv", LOCAL, truth + 0.3))
    session.alter("reference", lambda layer: layer.setCrs(QgsCoordinateReferenceSystem("EPSG:3011")))
    session.change(left_out=("P3",), name="Both")
    session.register(settled(session))
    assert drop(session, written(tmp_path / "both.csv", LOCAL, truth)) == []
    assert (session.fit.name, session.fit.statistics.used, session.fit.reference.code) == ("Both", 11, "EPSG:3011")
    assert any("move by up to 0.42 m" in note.text and not note.warning for note in session.register(session.fit))


@pytest.mark.parametrize("turn", [1, -1])
def test_another_sites_lists_start_new_work_even_with_the_same_ids(session, turn, tmp_path):
    session.project.setCrs(QgsCoordinateReferenceSystem("EPSG:3011"))
    drop(
        session,
        written(tmp_path / "a.csv", LOCAL),
        written(tmp_path / "b.csv", turned(LOCAL, 4, 1, PLACES["EPSG:3011"])),
    )
    session.register(session.fit)
    south = np.random.default_rng(1).permutation(LOCAL)
    lists = [written(tmp_path / "c.csv", south), written(tmp_path / "d.csv", turned(south, 9, 1, (151_000, 6_570_000)))]
    first, before = lists[::turn], session.recipe
    assert "its partner" in drop(session, first[0])[-1].text and session.recipe == before
    drop(session, first[1])
    assert (session.fit.name, session.recipe.assigned) == ("c", (session.recipe.local,))
    session.rename("a")
    assert any("move by up to" in note.text and note.warning for note in session.register(session.fit))


@pytest.mark.parametrize("count", [2, 10])
def test_points_along_a_line_cannot_show_the_local_order(session, count, tmp_path):
    session.project.setCrs(QgsCoordinateReferenceSystem("EPSG:3011"))
    road = np.geomspace(1, 2, count)[:, None] * [700, 3000]
    truth = turned(np.vstack([road, LOCAL]), 4, 1, PLACES["EPSG:3011"])
    drop(session, written(tmp_path / "a.csv", road, north_first=True), written(tmp_path / "b.csv", truth[:count]))
    assert session.fit is None and '"a" does not say' in session.problem
    session.alter("local", lambda layer: axes.state_order(layer, "north"))
    close(settled(session).to_reference(LOCAL), truth[count:], 0.1 * MM)


@pytest.mark.parametrize("north_first", [False, True])
def test_a_zone_prefix_follows_the_crs(session, north_first, tmp_path):
    truth = turned(LOCAL, 4, 1, (32_500_000, 5_700_000))
    drop(session, written(tmp_path / "a.csv", LOCAL), written(tmp_path / "b.csv", truth, north_first=north_first))
    for crs, prefix in (("EPSG:25832", 32e6), ("EPSG:4647", 0), ("EPSG:25832", 32e6)):
        session.alter("reference", lambda layer, crs=crs: layer.setCrs(QgsCoordinateReferenceSystem(crs)))
        close(settled(session).to_reference(LOCAL), truth - [prefix, 0], 0.1 * MM)


def test_a_fit_with_north_first_says_so_wherever_it_is_used():
    reference = gis.points(turned(LOCAL, 4, 1, PLACES["EPSG:3011"]), "EPSG:3011")
    pair = gis.pair(reference, gis.points(LOCAL[:, ::-1]))
    fitted = gis.run("fitplane", **pair, SWAP_LOCAL=True, NAME="Town", REGISTER=True)
    moved = gis.run("transformlayer", INPUT=pair["LOCAL"], FIT="Town", OUTPUT="memory:")
    assert all(any("north in x" in text for text in one.warnings) for one in (fitted, moved))
