"""Lists as people have them: each is read right, or refused or questioned with its cause."""

import re
import runpy
from collections import Counter

import numpy as np
import pytest

from datumfit.geodesy import DatumFitError, System
from datumfit.geodesy.formats.reading import read_point_list
from support import DATA, ROOT, close, codes, note, turned

FIRST, THIRD = [348736.031, 6198709.07, 12.345], [2687.146, 28888.641, 7.881]
POINTS = np.array(
    [[348736.031, 6198709.07], [371267.339, 6199092.96], [350565.33, 6233178.278], [362029.962, 6223973.6]]
)


def case(name, crs=None):
    return read_point_list(DATA / "lists" / f"{name}.txt", crs and System.from_crs(f"EPSG:{crs}"))


def warnings(found):
    return {one.code for one in found.notes if one.warning}


def written(rows, headings="id;E;N"):
    return "\n".join([headings, *(";".join([f"P{at}", *(f"{one:.3f}" for one in row)]) for at, row in enumerate(rows))])


def test_thousands_of_combinations_are_read_right_or_refused_and_none_is_misread(tmp_path):
    outcome = runpy.run_path(str(ROOT / "scripts/benchmarks/lists.py"))["outcome"]
    counts = Counter(outcome(seed, tmp_path / "list.txt") for seed in range(3000))
    assert counts["misread"] == 0 and counts["right"] > 0.9 * 3000, counts


@pytest.mark.parametrize(
    ("name", "crs", "row", "identity", "point"),
    [
        ("two_word_heading", 3006, 0, "101", FIRST),
        ("id_with_space", 3006, 0, "PP 101", FIRST),
        ("thousands_with_space", 3006, 0, "101", FIRST),
        ("norwegian_headings", 3006, 0, "101", FIRST),
        ("row_number_first", 3006, 0, "101", FIRST),
        ("blank_code", None, 2, "103", THIRD),
        ("axis_named_in_heading", None, 2, "103", THIRD),
        ("blank_height", None, 2, "103", [*THIRD[:2], np.nan]),
        ("height_minus_999", 3006, 2, "103", [350565.33, 6233178.278, np.nan]),
        ("height_null", 3006, 2, "103", [350565.33, 6233178.278, np.nan]),
        ("west_in_french", 4326, 0, "101", [-4.48625, 48.38625]),
        ("angles_in_three_columns", 4326, 0, "101", [18 + 250.5 / 3600, 59.33625]),
        ("zone_prefix", 25832, 0, "101", [503167.36, 5705630.495, 12.345]),
    ],
)
def test_an_ordinary_list_is_read_right_with_no_warning(name, crs, row, identity, point):
    found = case(name, crs)
    close(found.points[row], point, 1e-8)
    assert found.ids[row] == identity and not warnings(found)
    assert ("no_height" in codes(found)) == bool(np.isnan(point).any())
    assert ("zone_prefix" in codes(found)) == (name == "zone_prefix")


def test_a_code_does_not_stand_in_for_a_blank_height(read):
    assert case("blank_height").attributes["Kod"][2] == "210"
    with pytest.raises(DatumFitError, match="Line 3: it has 4 values, where 5"):
        read("Nr N E H Kod\n1 5630.495 3167.36 12.3 210\n2 741.085 25626.216 210\n3 28888.6 2687.146 7.881 11\n")
    with pytest.raises(DatumFitError, match="Line 3: it has 3 values, where 4"):
        read("Nr;N;E;H\n1;5630.495;3167.36;12.3\n2;25626.216;45.1\n3;28888.6;2687.146;7.881\n")
    assert np.isnan(read("1 5630.495 3167.36 12.3\n2 741.085 25626.216\n3 28888.6 2687.146 7.881\n").points[1, 2])


@pytest.mark.parametrize(("heading", "sign"), [("Nom", -1), ("Punto", -1), ("Punkt", 1), ("Puntnummer", 1), ("id", 0)])
def test_o_is_west_or_east_by_the_language(read, heading, sign):
    text = f"{heading};Latitude;Longitude\n1;48°30'N;4°30'O\n"
    if sign:
        close(read(text).points, [[4.5 * sign, 48.5]], 0)
    else:
        with pytest.raises(DatumFitError, match="east in German and west in French"):
            read(text)
        close(read(text + "2;48°30'N;0°30'E\n").points[:, 0], [-4.5, 0.5], 0)


@pytest.mark.parametrize("headings", ["id;Lat;Lon (W)", "id;Lat DMS;Lon DMS", "Nom;N;O"])
def test_a_heading_that_says_that_the_numbers_are_not_plain_is_refused(read, headings):
    with pytest.raises(DatumFitError, match="does not hold plain coordinates"):
        read(f"{headings}\n1;48.2310;4.2910\n")


def test_degrees_and_decimal_minutes_in_two_columns(read):
    close(read("A;59;20.25;N;18;4.5;E;25.5\n").points, [[18.075, 59.3375, 25.5]], 1e-12)


def test_polish_headings_tell_their_code_page(read):
    found = read("Nazwa;Północ;Wschód;Wysokość\nŁ1;2.5;1.5;3.5\n", saved_as="cp1250")
    assert (found.ids, found.points.tolist()) == (["Ł1"], [[1.5, 2.5, 3.5]])


@pytest.mark.parametrize(
    ("rows", "crs", "code", "cause"),
    [
        (POINTS[:, ::-1], 3006, "outside_crs", "east and north exchanged"),
        (POINTS / 1e5, 3006, "outside_crs", "look like degrees"),
        (POINTS / 100, 3006, "outside_crs", "for a local grid, leave it empty"),
        (POINTS - [0, 8e5], 31467, "outside_crs", "lack the zone number"),
        (POINTS - [-3e6, 8e5], 25832, "outside_crs", "belong to zone 3"),
        (POINTS / [1, 6] + [3e5, 0], 5514, "outside_crs", "opposite signs"),
        (np.vstack([POINTS, POINTS[0, ::-1]]), None, "far_points", '"P4" .* line 6.* exchanged'),
        (np.vstack([POINTS, POINTS[0] / [1, 10]]), 3006, "far_points", "wrong digit"),
        (POINTS * [0, 1] + [4e5, 0], 3006, "series", "the same in all rows"),
    ],
)
def test_the_last_check_names_the_likely_cause(read, rows, crs, code, cause):
    found = read(written(rows), crs and f"EPSG:{crs}")
    assert code in warnings(found) and re.search(cause, note(found, code))


def test_the_last_check_on_the_rest(read):
    assert "belong to zone 4" in note(case("wrong_zone", 31467), "outside_crs")
    assert warnings(read("id;E;N\nA;1.5;2.5\nA;3.5;9.5\n")) == {"same_ids"}
    assert not warnings(read(written(POINTS * 0.1 + [-67_000, 6_110_000]), "EPSG:25833"))  # Bergen, as Norway has it
    with pytest.raises(DatumFitError, match="only counts them"):
        read("A;1;5000\nB;2;5600\nC;3;5100\n")


@pytest.mark.parametrize(
    ("headings", "order"),
    [
        ("Punkt;X_lokal;Y_lokal;N;E", [1, 0, 3, 2]),
        ("id;E;N;x;y", [2, 3, 0, 1]),
        ("Nr;Rechts alt;Hoch alt;Rechts neu;Hoch neu", [0, 1, 2, 3]),
        ("", [0, 1, 2, 3]),
        ("", [3, 2, 1, 0]),
    ],
)
@pytest.mark.parametrize("crs", [None, "EPSG:3006"])
def test_a_list_with_both_systems_gives_both(read, headings, order, crs):
    local = turned(POINTS - POINTS[0], 3, shift=(5000, 7000)).round(3)
    found = read(written(np.hstack([local, POINTS])[:, order], headings), crs)
    close(np.hstack([found.source_points, found.points]), np.hstack([local, POINTS]), 0)


def test_both_systems_can_be_named_and_have_heights(read):
    found = read(
        "A 1.5 2.5 3.5 4.5 5.5 6.5\n", columns="id, local north, local east, local height, north, east, height"
    )
    assert (found.source_points.tolist(), found.points.tolist()) == ([[2.5, 1.5, 3.5]], [[5.5, 4.5, 6.5]])
    links = case("arcgis_links", 3006)
    close([links.source_points[0], links.points[0]], [[1391.005, 1575.707], [247391.005, 6165575.707]], 0)
    assert not warnings(links) and case("both_systems", 3006).source_points[0].tolist() == [3167.36, 5630.495]


@pytest.mark.parametrize("other", ["Prism height", "Altura antena", "Wysokość anteny", "Kwaliteit Z", "Pole height"])
def test_another_kind_of_height_is_not_the_points(read, other):
    assert read(f"Nr;N;E;{other};Cota\n1;2.5;1.5;2.0;23.456\n").points.tolist() == [[1.5, 2.5, 23.456]]
    alone = read(f"Nr;N;E;{other}\n1;2.5;1.5;2.0\n")
    assert alone.points.shape == (1, 2) or "columns" in warnings(alone)


@pytest.mark.parametrize(
    ("heading", "metres"), [("Elevation (ft)", 30.48), ("H (cm)", 1), ("H_mm", 0.1), ("H (m)", 100)]
)
def test_a_unit_in_a_heading_counts(read, heading, metres):
    found = read(f"Nr;N (m);E (m);{heading}\n1;6580821.5;674032.5;100.0\n", "EPSG:3006")
    close(found.points, [[674032.5, 6580821.5, metres]], 1e-9)


@pytest.mark.parametrize(("crs", "shift"), [("EPSG:23032", 200), ("EPSG:25832", 0)])
def test_of_two_datums_the_one_that_the_crs_names_is_the_reference(read, crs, shift):
    found = read(written(np.hstack([POINTS + 200, POINTS]), "Punkt;E ED50;N ED50;E ETRS89;N ETRS89"), crs)
    close([found.points, found.source_points], [POINTS + shift, POINTS + 200 - shift], 1e-6)


def test_a_narrow_zone_tolerates_less_and_a_page_title_is_skipped(read):
    found = read(
        "Nr N E\n1 6580822.5 674032.5\n\fKoordinatlista 2024-05-02   Sida 2\n2 6580922.5 674132.5\n", "EPSG:3011"
    )
    assert found.ids == ["1", "2"] and warnings(found) == {"outside_crs", "skipped"}
