"""A whole town is migrated, and compared with its source."""

import sqlite3
import subprocess
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
import town
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRasterLayer, QgsRectangle, QgsVectorLayer
from town import sql

import gis
from datumfit.algorithms.moving.arrival import ArrivedError, check_not_arrived, record
from datumfit.algorithms.moving.layers import Move
from datumfit.geodesy.coordinates.steps import Affine
from datumfit.geodesy.coordinates.transformation import Transformation
from support import DATA, MM, close


@pytest.fixture
def migrated(turn, tmp_path):
    folder = town.build(tmp_path / "town")
    before, new = town.contents(folder), tmp_path / "new.gpkg"
    options = {"ANGLE_FIELDS": "flow", "LOAD": True, "REPORT": str(tmp_path / "r.html")}
    outcome = gis.run("migrate", FOLDER=str(folder), TRANSFORMATION=turn, OUTPUT=str(new), **options)
    assert town.contents(folder) == before and not list(tmp_path.glob(".*"))
    return folder, new, outcome


def table(path, name):
    return QgsVectorLayer(f"{path}|layername={name}")


def test_the_database_is_the_same_in_its_new_place(migrated):
    folder, new, outcome = migrated
    old = folder / "cadastre.gpkg"
    own = "SELECT sql FROM sqlite_master WHERE tbl_name IN ('parcels', 'owners', 'owned')"
    assert set(sql(old, own)) == set(sql(new, own)) and sql(new, "PRAGMA foreign_key_check") == []
    for query in ("SELECT * FROM owners", "SELECT parcel_id, use FROM parcels",
                  "SELECT * FROM gpkg_data_column_constraints",
                  "SELECT seq FROM sqlite_sequence WHERE name = 'parcels'"):  # fmt: skip
        assert sql(new, query) == sql(old, query)
    assert sql(new, "PRAGMA foreign_key_list(owners_2)")[0][2] == "parcels_2"
    for name in ("parcels", "parcels_2"):
        layer = table(new, name)
        close(gis.vertices(layer), town.truth(gis.vertices(table(old, "parcels"))), 0.01 * MM)
        assert (layer.crs().authid(), layer.attributeAlias(1)) == ("EPSG:3006", "Land use")
        assert layer.metadata().abstract() == "The cadastre" and '"Turn"' in layer.metadata().history()[0]
        x, y = town.truth([125, 450])
        assert [row.id() for row in layer.getFeatures(QgsRectangle(x - 1, y - 1, x + 1, y + 1))] == [7, 12]
    assert [(row["name"], row["geom"]) for row in table(new, "_(old) roads").getFeatures()] == [
        ("Ängsgatan", 1),
        ("Kajen", 2),
    ]
    tables = {name for (name,) in sql(new, "SELECT table_name FROM gpkg_contents")}
    assert "wells" in tables and not any("geometry_columns" in name or "spatial" in name.lower() for name in tables)

    for name in ("lost.tab", "minutes.docx", "Windows-1252", '"by_parcel"'):
        assert any(name in warning for warning in outcome.warnings), name
    assert (outcome["LAYERS"], outcome["SKIPPED"]) == (12, 2) and "before you delete the old copy" in outcome.log
    assert len(outcome.context.layersToLoadOnCompletion()) == 12


def test_directions_and_label_positions_follow(migrated):
    first, second = table(migrated[1], "signs").getFeatures()
    close([first["heading"], first["against"], first["flow"], second["heading"]], [20, 340, 75, 120], 1e-5)
    close([first["lx"], first["ly"]], town.truth([320, 310]), 0.01 * MM)
    assert not second["lx"] and not second["against"]


def test_the_town_looks_the_same(migrated, tmp_path):
    folder, new, _ = migrated
    for before, after in (
        (table(folder / "cadastre.gpkg", "parcels"), table(new, "parcels")),
        (QgsVectorLayer(str(folder / "signs.shp")), table(new, "signs")),
        (QgsRasterLayer(str(folder / "plan.tif")), QgsRasterLayer(str(tmp_path / "new_rasters" / "plan.tif"))),
    ):
        town.assert_alike(town.picture([before], False), town.picture([after], True))
    same = town.fit_file(tmp_path / "same.json", reference=town.COMMON + 1e-6, name="Same")
    unmoved = gis.run(
        "transformlayer", INPUT=str(folder / "base.dxf"), TRANSFORMATION=same, OUTPUT=str(tmp_path / "b.gpkg")
    )
    for kind, colour in (("lines", (255, 0, 0)), ("texts", (0, 255, 0)), ("polygons", (255, 0, 255))):
        after = town.picture([table(new, f"base_{kind}")], True)
        assert (np.abs(after - colour).max(axis=2) < 100).sum() > 50, kind
        town.assert_alike(town.picture([table(unmoved["OUTPUT"], f"base_{kind}")], False), after)


def test_the_result_is_not_moved_again_but_comes_back(migrated, turn, tmp_path):
    folder, new, _ = migrated
    again = gis.run("migrate", INPUT=str(new), TRANSFORMATION=turn, OUTPUT=str(tmp_path / "again.gpkg"))
    assert again["SKIPPED"] == 9 and again.log.count("would be moved twice") == 9
    back = gis.run("migrate", INPUT=str(new), TRANSFORMATION=turn, DIRECTION=1, OUTPUT="TEMPORARY_OUTPUT")
    close(gis.vertices(table(back["OUTPUT"], "signs")), gis.vertices(folder / "signs.shp"), 0.01 * MM)
    assert next(table(back["OUTPUT"], "signs").getFeatures())["heading"] == pytest.approx(350)
    assert "deleted when QGIS closes" in back.log and table(back["OUTPUT"], "signs").crs().description() == "Turn"


def test_a_drawing_stays_a_drawing(turn, tmp_path):
    source = town.drawing(tmp_path / "base.dxf")
    outcome = gis.run("transformlayer", INPUT=source, TRANSFORMATION=turn, OUTPUT=str(tmp_path / "new.dxf"))
    files = [gdal.OpenEx(path) for path in (source, outcome["OUTPUT"])]
    before, after = ({row["Layer"]: row for row in file.GetLayer(0)} for file in files)
    assert outcome["COUNT"] == 4 and set(after) == set(before) and after["Names"]["Text"] == "Strandvägen"
    for level in ("Kerb", "Wells", "Names"):
        old, new = (np.array(rows[level].geometry().GetPoints()) for rows in (before, after))
        close(new[:, :2], town.truth(old[:, :2]), 0.01 * MM)
        assert new[:, 2:].sum() == old[:, 2:].sum()
        assert after[level].GetStyleString() == before[level].GetStyleString().replace("a:20", "a:350")
    assert after["Houses"].geometry().Area() == pytest.approx(20_000) and "#ff00ff" in after["Houses"].GetStyleString()


def test_a_layers_own_style_tells_transform_layer_what_to_turn(turn):
    options = {"TRANSFORMATION": turn, "OUTPUT": "memory:"}
    first = gis.run("transformlayer", INPUT=town.style_signs(town.signs()), ANGLE_FIELDS=["flow"], **options).rows(
        "OUTPUT", "words"
    )["Torget"]
    close(
        [first["heading"], first["against"], first["flow"], first["lx"]], [20, 340, 75, town.truth([320, 310])[0]], 1e-5
    )
    with pytest.raises(QgsProcessingException, match=r'"flod".*spelling'):
        gis.run("transformlayer", INPUT=town.signs(), ANGLE_FIELDS=["flod"], **options)


@pytest.mark.parametrize("name", ["memory:", "out.gpkg", "out.shp"])
def test_a_layer_is_not_moved_twice_between_like_numbers(name, tmp_path):
    old = town.COMMON * 20 + [500_000, 6_100_000]
    fit = town.fit_file(tmp_path / "f.json", old, old - [81, 206], ("EPSG:25832", "EPSG:23032"))
    output = name if name == "memory:" else str(tmp_path / name)
    once = gis.run("transformlayer", INPUT=gis.points(old, "EPSG:23032"), TRANSFORMATION=fit, OUTPUT=output)
    with pytest.raises(QgsProcessingException, match="moved already"):
        gis.run("transformlayer", INPUT=once.layer("OUTPUT"), TRANSFORMATION=fit, OUTPUT="memory:")
    back = gis.run("transformlayer", INPUT=once.layer("OUTPUT"), TRANSFORMATION=fit, DIRECTION=1, OUTPUT="memory:")
    again = gis.run("transformlayer", INPUT=back.layer("OUTPUT"), TRANSFORMATION=fit, OUTPUT="memory:")
    close(gis.vertices(again.layer("OUTPUT")), old - [81, 206], 0.01 * MM)


@pytest.mark.parametrize("shift", [[400_000, 6_200_000], [80, 200]])
def test_a_local_layer_with_a_wrong_crs_still_moves(shift, tmp_path):
    fit = town.fit_file(tmp_path / "f.json", reference=town.COMMON + shift)
    moved = gis.run("transformlayer", INPUT=gis.points(town.COMMON, "EPSG:3006"), TRANSFORMATION=fit, OUTPUT="memory:")
    close(gis.vertices(moved.layer("OUTPUT")), town.COMMON + shift, 0.01 * MM)


def test_a_cut_shapefile_is_refused_and_undeclared_text_is_kept(turn, tmp_path):
    roads, options = town.legacy_shapefile(tmp_path / "roads.shp"), {"TRANSFORMATION": turn}
    outcome = gis.run("transformlayer", INPUT=roads, OUTPUT="memory:", **options)
    assert "Ängsgatan" in outcome.rows("OUTPUT", "name") and "Windows-1252" in outcome.warnings[-1]
    (tmp_path / "roads.dbf").write_bytes((tmp_path / "roads.dbf").read_bytes()[:-100])
    for algorithm in ("transformlayer", "migrate"):
        with pytest.raises(QgsProcessingException, match=r"roads\.dbf is cut short"):
            gis.run(algorithm, INPUT=roads, OUTPUT=str(tmp_path / "new.gpkg"), **options)


@pytest.mark.parametrize("longest", [None, 10])
def test_a_correction_that_would_open_junctions_says_so(longest, tmp_path):
    bare = gis.run("fitplane", **gis.rotstad(), TRANSFORMATION=str(tmp_path / "t.json"))["TRANSFORMATION"]
    fit = gis.run("correctresiduals", INPUT=bare, METHOD=1, TRANSFORMATION=str(tmp_path / "c.json"))["TRANSFORMATION"]
    road = gis.layer("LineString", [("LineString (5000 5000, 12000 11000)", "a")])
    outcome = gis.run("transformlayer", INPUT=road, TRANSFORMATION=fit, DENSIFY=longest, OUTPUT="memory:")
    assert ("DENSIFY" in outcome.log) == (longest is None)


def test_a_shapefile_that_declares_its_encoding_keeps_its_letters(turn, tmp_path):
    roads = town.legacy_shapefile(tmp_path / "roads.shp")
    (tmp_path / "roads.cpg").write_text("1252")
    gis.run("transformlayer", INPUT=roads, TRANSFORMATION=turn, OUTPUT="memory:")
    gis.run("migrate", INPUT=roads, TRANSFORMATION=turn, OUTPUT=str(tmp_path / "new.gpkg"))
    assert sql(tmp_path / "new.gpkg", "SELECT name FROM roads")[0] == ("Ängsgatan",)


@pytest.mark.parametrize("name", ["a.fgb", "a.gml", "a.mif", "a.geojsonl"])
def test_any_file_that_breaks_off_is_refused(name, turn, tmp_path):
    whole = gis.saved(gis.points(np.random.default_rng(0).uniform(0, 80, (400, 2)), "EPSG:4326"), tmp_path / "a.gpkg")
    gdal.VectorTranslate(source := str(tmp_path / name), whole)
    cut = tmp_path / name.replace(".mif", ".mid")
    cut.write_bytes(cut.read_bytes()[: cut.stat().st_size * 4 // 5])
    with pytest.raises(QgsProcessingException, match="cannot be copied whole"):
        gis.run("transformlayer", INPUT=source, TRANSFORMATION=turn, OUTPUT="memory:")


def test_aligned_texts_and_mapinfos_texts_keep_their_place(turn, tmp_path):
    codes = "0 SECTION 2 ENTITIES 0 TEXT 8 T 10 100 20 100 40 2 1 Kajen 72 2 11 120 21 100 0 ENDSEC 0 EOF"
    (tmp_path / "old").mkdir()
    (tmp_path / "old/a.dxf").write_text(codes.replace(" ", "\n") + "\n")
    header = 'Version 300\nCharset "Neutral"\nColumns 1\n n Integer\nData\n\n'
    (tmp_path / "old/b.mif").write_text(f'{header}Text "Storgatan"\n 200 300 260 310\n')
    (tmp_path / "old/b.mid").write_text("1\n")
    new = gis.run("migrate", FOLDER=str(tmp_path / "old"), TRANSFORMATION=turn, OUTPUT=str(tmp_path / "n.gpkg"))[
        "OUTPUT"
    ]
    for name, words, place in (("a_texts", "Kajen", [120, 100]), ("b_texts", "Storgatan", [200, 300])):
        close(gis.vertices(table(new, name)), town.truth([place]), 0.01 * MM)
        assert sql(new, f"SELECT Text, round(text_angle) FROM {name}") == [(words, 30)]


def test_a_file_given_by_its_path_has_its_saved_style(turn, tmp_path):
    source = gis.saved(town.signs(), tmp_path / "signs.shp")
    town.style_signs(QgsVectorLayer(source)).saveNamedStyle(str(tmp_path / "signs.qml"))
    moved = gis.run("transformlayer", INPUT=source, TRANSFORMATION=turn, OUTPUT="memory:")
    assert moved.rows("OUTPUT", "words")["Torget"]["heading"] == pytest.approx(20)


def test_an_arc_reaches_a_format_without_arcs(turn, tmp_path):
    arc = gis.layer("CircularStringZM", [("CircularStringZM (0 0 1 7, 10 10 1 8, 20 0 1 9)", "a")])
    outcome = gis.run("transformlayer", INPUT=arc, TRANSFORMATION=turn, OUTPUT=str(tmp_path / "a.geojson"))
    close(gis.vertices(outcome["OUTPUT"])[[0, -1]], town.truth([[0, 0], [20, 0]]), 0.01 * MM)
    assert "arcs as short lines" in outcome.log


def test_a_relation_between_tables_is_kept(turn, tmp_path):
    town.cadastre(old := tmp_path / "old.gpkg")
    ends = "base_table_name, base_primary_column, related_table_name, related_primary_column"
    with closing(sqlite3.connect(old)) as database:
        database.executescript(
            f"""CREATE TABLE deeds (id INTEGER PRIMARY KEY); CREATE TABLE proof (base_id INTEGER, related_id INTEGER);
            CREATE TABLE gpkgext_relations (id INTEGER PRIMARY KEY, {ends}, relation_name, mapping_table_name);
            INSERT INTO gpkgext_relations VALUES (1, 'parcels', 'parcel_id', 'deeds', 'id', 'attributes', 'proof');
            INSERT INTO gpkg_extensions VALUES ('gpkgext_relations', NULL, 'gpkg_related_tables', '', 'read-write')"""
        )
    new = gis.run("migrate", INPUT=str(old), TRANSFORMATION=turn, OUTPUT=str(tmp_path / "new.gpkg"))["OUTPUT"]
    assert sql(new, "SELECT * FROM gpkgext_relations") == sql(old, "SELECT * FROM gpkgext_relations")
    assert "parcels_deeds_attributes" in gdal.OpenEx(new).GetRelationshipNames()


def test_a_shapefile_as_ogr2ogr_writes_it_keeps_its_letters(turn, tmp_path):
    source = gis.saved(town.signs(), tmp_path / "signs.gpkg")
    subprocess.run(["ogr2ogr", tmp_path / "signs.shp", source], check=True)  # Latin-1, declared in its header
    new = gis.run("migrate", INPUT=str(tmp_path / "signs.shp"), TRANSFORMATION=turn, OUTPUT=str(tmp_path / "n.gpkg"))
    assert sql(new["OUTPUT"], "SELECT words FROM signs") == [("Torget",), ("Ån",)]


def test_two_sets_of_given_parameters_are_told_apart_and_a_renamed_one_is_not():
    given = town.geodesy.load(DATA / "released/v1_given.json")
    first, renamed = (Move(replace(given, name=name)) for name in ("First", "Renamed"))
    onward = Transformation.of(given.transformation, Affine(east=5.0))
    history, crs = [record(first)], QgsCoordinateReferenceSystem()
    assert check_not_arrived(Move(replace(given, name="Second", transformation=onward)), crs, history, []) == []
    with pytest.raises(ArrivedError, match="First"):
        check_not_arrived(renamed, crs, history, [])
