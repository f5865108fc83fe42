"""The workbench's state and work, with no widgets."""

import random
from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from settling import opened, settled

import gis
from datumfit import geodesy
from datumfit.algorithms.registry.renaming import rename
from datumfit.algorithms.workflow import guessing, starting, using
from datumfit.algorithms.workflow.recipe import CHOICES, Recipe
from datumfit.geodesy import DatumFitError, Status
from datumfit.geodesy.results.verdict import gist
from support import DATA, MM, benchmarks, close, height_difference, plane_network


def rotstad(session):
    return opened(session, gis.example("rotstad_local"), gis.example("rotstad_sweref99tm", "EPSG:3006"))


def in_toolbox(session, step, path):
    algorithm, parameters = using.toolbox_call(step, session.recipe, session.outcome, session.project)
    return geodesy.load(gis.run(algorithm, **parameters, TRANSFORMATION=str(path))["TRANSFORMATION"])


def test_a_closed_panel_does_nothing(session):
    session.project.addMapLayers([gis.example("rotstad_local"), gis.example("rotstad_sweref99tm", "EPSG:3006")])
    assert settled(session) is None and len(session.project.mapLayers()) == 2


@pytest.mark.parametrize("local_crs", [None, "EPSG:4326", "EPSG:3006"])
@pytest.mark.parametrize("seed", range(2))
def test_the_layers_and_their_ids_are_guessed_among_others(local_crs, seed):
    rng, project = np.random.default_rng(seed), QgsProject.instance()
    reference, local = plane_network(rng, 12, 0.01)
    names, order, numbers = np.array([f"PP{at}" for at in range(12)]), rng.permutation(12), list(range(12))
    old = gis.points(local, local_crs, numbers, "nr:integer punkt:string", [names.tolist()])
    new = gis.points(reference[order], "EPSG:3006", numbers, "nr:integer name:string", [names[order].tolist()])
    wells = gis.points(rng.uniform(0, 9000, (12, 2)) + reference[0, :2], "EPSG:3006", numbers, "nr:integer")
    project.addMapLayers([[old, new, wells][at] for at in rng.permutation(3)])
    recipe = guessing.guessed_pair(project)
    assert (recipe.inputs, recipe.local_id, recipe.reference_id) == ((old.id(), new.id()), "punkt", "name")
    assert recipe.assigned == (old.id(),)


def test_after_a_flurry_of_changes_only_the_last_counts_and_undo_leads_all_the_way_back(session):
    first, rng, shown = rotstad(session), random.Random(0), []
    layers, before = set(session.project.mapLayers()), session.recipe
    session.changed.connect(lambda: session.fit and shown.append((session.recipe, session.fit)))
    for _ in range(25):
        session.mark([rng.choice(first.points.ids)], rng.choice([Status.EXCLUDED, Status.CHECK, Status.USED]))
        session.change(model=rng.choice(["", "plane_helmert", "projection_helmert"]))
        QTimer.singleShot(rng.choice([0, 5, 150]), (loop := QEventLoop()).quit)
        loop.exec()
    assert settled(session) and set(session.project.mapLayers()) == layers
    for recipe, fit in shown:
        chosen = [status if status < Status.FLAGGED else Status.USED for status in fit.points.status]
        assert chosen == list(map(recipe.status, fit.points.ids)) and recipe.model in ("", fit.model)
    while session.recipe != before:
        session.undo()
    assert settled(session).transformation == first.transformation


@pytest.mark.parametrize("model", CHOICES)
def test_the_toolbox_gives_the_same_fit(session, model, tmp_path):
    opened(session, gis.example("swepos_rt90_grid", "EPSG:3021"), gis.example("swepos_sweref99", "EPSG:4619"))
    ids = session.fit.points.ids
    session.change(model=model, left_out=(ids[0], "gone"), checks=(ids[1],))
    fit, other = settled(session), in_toolbox(session, "fit", tmp_path / "t.json")
    assert (other.transformation, other.statistics) == (fit.transformation, fit.statistics)


def test_a_correction_and_heights_are_those_of_the_toolbox(session, tmp_path):
    rng = np.random.default_rng(0)
    reference, local = plane_network(rng, 40, 0.002)
    reference = np.column_stack([reference[:, :2], rng.uniform(10, 60, 40)])
    local = np.column_stack(
        [local[:, :2] + 0.2 * np.sin(local[:, :2] / 2000), reference[:, 2] - height_difference(reference)]
    )
    opened(session, gis.points(local), gis.points(reference, "EPSG:3006"))
    session.change(model="plane_helmert", correct=True, heights=True)
    fit = settled(session)
    assert fit.horizontal.transformation.tins
    close(fit.to_reference(local)[:, 2], reference[:, 2], 0.2 * MM)
    for step, own in (("correction", fit.horizontal), ("heights", fit)):
        close(in_toolbox(session, step, tmp_path / "t.json").to_reference(local), own.to_reference(local), 0.01 * MM)


def test_edits_and_lost_layers_are_followed_and_leave_no_old_arrows(session):
    first, local = rotstad(session), session.project.mapLayer(session.recipe.local)
    blunder, place = next(local.getFeatures("id = 'R117'")), first.to_local(first.points.reference)[16]
    local.startEditing()
    local.changeGeometry(blunder.id(), QgsGeometry.fromPointXY(QgsPointXY(*place[:2])))
    assert session.fit is None and settled(session).statistics.rms < 0.02 < first.statistics.rms
    local.rollBack()
    assert settled(session).transformation == first.transformation
    session.project.mapLayer(session.recipe.reference).setCrs(QgsCoordinateReferenceSystem())
    assert settled(session) is None and "CRS" in session.problem
    assert session.shown.layer("arrows").featureCount() == 0
    session.project.removeMapLayer(local)
    assert settled(session) is None and not session.shown.exists()


def test_residuals_that_the_user_has_saved_or_duplicated_are_left_alone(session, tmp_path):
    rotstad(session)
    residuals, copy = session.shown.layer("residuals"), session.project.addMapLayer(session.shown.layer("area").clone())
    residuals.setDataSource(gis.saved(residuals, tmp_path / "kept.gpkg"), "Kept", "ogr")
    session.mark(["R117"], Status.EXCLUDED)
    assert settled(session) and session.shown.layer("residuals") is not residuals
    session.project.mapLayer(session.recipe.reference).setCrs(QgsCoordinateReferenceSystem())
    assert settled(session) is None and copy.featureCount() == 1
    assert [one["status"] for one in residuals.getFeatures("id = 'R117'")] == ["flagged"]


def test_ids_with_leading_zeros_are_offered(session):
    reference, local = plane_network(np.random.default_rng(0), 6, 0.01)
    opened(session, gis.points(local), gis.points(reference, "EPSG:3006", [f"P0{at}" for at in range(6)]))
    session.change(local_id="id", reference_id="id")
    assert settled(session) is None and session.offers_zeros
    session.change(ignore_zeros=True)
    assert settled(session).statistics.used == 6


@pytest.mark.parametrize("text", ["", "[]", "{", '{"unit": 99}', '{"left_out": 3}', '{"model": "later"}', '{"new": 1}'])
def test_a_damaged_or_later_recipe_is_an_empty_one(text):
    assert Recipe.from_text(text) == Recipe()


def test_a_recipe_keeps_the_users_text():
    recipe = Recipe(name='<b>"Å"\n', left_out=("a;b", "'"), exaggeration=500.0, unit=3, correct=True)
    assert Recipe.from_text(recipe.text) == recipe


@pytest.mark.parametrize("path", sorted((DATA / "released").glob("v*.json")), ids=lambda path: path.stem)
def test_a_released_fit_reopens_as_it_was_kept(session, path):
    fit = geodesy.load(path)
    session.wake(True)
    if not fit.statistics.used or fit.is_vertical:
        with pytest.raises(DatumFitError, match="toolbox"):
            starting.from_fit(fit, session.project)
        return
    session.begin(starting.from_fit(fit, session.project), fit)
    assert settled(session).transformation == fit.transformation
    assert session.shown.layer("arrows").featureCount() == len(fit.points)


@pytest.mark.parametrize("operation", [False, True])
def test_renaming_keeps_the_fit_in_use_and_refuses_a_taken_name(session, operation):
    pair = gis.swepos() if operation else gis.rotstad()
    opened(session, pair["LOCAL"], pair["REFERENCE"])
    session.change(model="datum_4" if operation else "")
    fit = settled(session)
    using.register_and_assign(replace(fit, name="Old"), session.recipe, session.project)
    gis.run("register", TRANSFORMATION=str(DATA / "released/v1_finland.json"), NAME="Other")
    local, reference = map(session.project.mapLayer, session.recipe.inputs)
    with pytest.raises(DatumFitError, match="taken"):
        rename("Old", "Other", gis.new_context())
    rename("Old", "New", gis.new_context())
    assert sorted(one.name for one in using.kept_fits()) == ["New", "Other"]
    expected = fit.to_reference(fit.points.local * [1, 1, 0])[:, :2]
    close(gis.reproject(local, reference.crs()), expected, 1e-8 if operation else 0.1 * MM)


def test_a_fit_in_another_crs_or_with_other_check_points_is_not_the_registered_one(session, tmp_path):
    rotstad(session)
    session.change(model="plane_helmert", left_out=("R117",))
    session.register(fit := settled(session))
    assert using.given_as(settled(session)) == {"FIT": fit.name}
    session.alter("reference", lambda layer: layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25833")))
    assert settled(session).transformation == fit.transformation and using.is_registered(session.fit) is False
    moved = gis.run(
        "transformlayer", INPUT=gis.example("rotstad_local"), **using.given_as(session.fit), OUTPUT="memory:"
    )
    assert moved.layer("OUTPUT").crs().authid() == "EPSG:25833" and "is not the fit" in moved.log
    session.undo()
    assert using.is_registered(settled(session))
    session.mark(["R117"], Status.CHECK)
    assert using.is_registered(settled(session)) is False


def test_a_true_crs_that_a_fitted_one_replaced_still_serves_a_datum_fit(session):
    opened(session, local := gis.example("swepos_rt90_grid", "EPSG:3021"), gis.example("swepos_sweref99", "EPSG:4619"))
    session.change(model="datum_4")
    before = settled(session)
    session.change(model="plane_helmert")
    assert any("place of" in note.text for note in session.register(settled(session)))
    session.undo()
    assert settled(session).moves_as(before)
    session.register(session.fit)
    assert local.crs().authid() == "EPSG:3021"
    session.change(model="plane_helmert")
    session.register(settled(session))
    session.choose(local=session.recipe.reference, reference=session.recipe.local)
    assert "fitted_reference" in [note.code for note in settled(session).notes]


def test_a_suspect_height_is_left_out_and_its_position_stays(session):
    reference, old = benchmarks(count=20)
    old[9] += 0.4
    opened(session, gis.points(np.column_stack([reference[:, :2] - 4e5, old])), gis.points(reference, "EPSG:3006"))
    session.change(heights=True)
    assert gist(settled(session)).startswith("Heights: Suspected") and session.suspects() == ([], ["P9"])
    session.leave_out_suspects()
    assert (settled(session).statistics.used, session.fit.heights.statistics.used) == (20, 19)


def test_each_drawing_and_local_layer_keeps_its_own_work(session):
    rotstad(session)
    session.project.setCrs(QgsCoordinateReferenceSystem("EPSG:3006"))
    session.mark(["R117"], Status.EXCLUDED)
    points, plans = session.recipe, [gis.layer("LineString", [("LINESTRING(0 0,9 9)", "a")], name=one) for one in "ab"]
    session.project.addMapLayers(plans)
    session.choose(by_links=True, drawing=plans[0].id())
    assert (session.recipe.left_out, session.recipe.assigned) == ((), (plans[0].id(),))
    for at in (0, 9):
        session.link(QgsPointXY(at, at), QgsPointXY(400_000 + at, 6_200_000 + at))
    first, fit = session.recipe, settled(session)
    session.choose(drawing=plans[1].id())
    assert settled(session) is None and not session.shown.exists() and session.recipe.name == "b"
    session.choose(drawing=plans[0].id())
    assert session.recipe == first and settled(session).moves_as(fit)
    session.choose(by_links=False)
    assert replace(session.recipe, drawing="") == points


def test_a_project_that_was_saved_with_the_panel_closed_shows_its_arrows(session, tmp_path):
    session.wake(True)
    session.begin(starting.example(session.project))
    settled(session)
    session.wake(False)
    gis.reopened(tmp_path / "town.qgs")
    assert settled(session) and session.shown.layer("arrows").featureCount() == 40


def test_a_released_project_opens_with_its_links_and_its_lists(session):
    gis.opened(DATA / "released/workbench_0.2.0.qgz")
    assert (opened(session).name, session.fit.statistics.used, len(session.shown.previews())) == ("plan", 3, 1)
    session.choose(by_links=False)
    fit = settled(session)
    assert (fit.name, fit.model, fit.statistics.used) == ("Town", "plane_helmert", 10)
    close(fit.to_reference([[0, 0]]), [[637_000, 486_000]], 0.1 * MM)
