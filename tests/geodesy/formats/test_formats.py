"""The survey formats, on other programs' files and on our own."""

import random

import numpy as np
import pytest

from datumfit.geodesy import DatumFitError, System
from datumfit.geodesy.formats.reading import read_point_list
from support import DATA, close, note, public

GSI8 = (
    "110001+000000A1 81..06+12345678 82..06-00020005 83..06+000----- 71....+0000BOLT \n"
    "110002+000000A2 21.322+12345678 22.322+09876543 \n"
    "110003+00000007 84..00+00001500 85..00+00002500 86..00+00003500 \n"
)
XML = """<?xml version="1.0"?>{}<x:LandXML xmlns:x="urn:any"><x:Units><x:Imperial linearUnit="{}"/></x:Units>
<x:CgPoints><x:CgPoint name="A&amp;1" code="bolt">200000.5 1000000.5 100</x:CgPoint><x:CgPoint pntRef="A"/></x:CgPoints>
</x:LandXML>"""
KOF = " 01 EXP          31012022   2      22 0000 $22100000000\n" + "".join(
    f" 05 {name:10} {code:8} {east:12.3f} {6589107.923:11.3f} {height:>8} {more}\n"
    for name, code, east, height, more in (
        ("PP 1", "12.5", 594137.802, "4.098", ""),
        ("2.1", "", 594138, "", "31 bolt"),
    )
)


@pytest.mark.parametrize(
    ("name", "crs", "count", "first", "point"),
    [
        ("ngi_UTM32_EN.kof", None, 1, "07-187", [594137.802, 6589107.923, 0]),
        ("ngi_UTM32_NE.kof", None, 1, "07-187", [594137.802, 6589107.923, 0]),
        ("ngi_kof-with-tabs.kof", None, 4, "14", [598993.753, 7023003.489, 4.098]),
        ("ngi_test.kof", "EPSG:5110", 7, "SMPLOC1", [112892.81, 1217083.64, 1]),
        ("leica_gsi16_coords.gsi", None, 48, "9001", [698460.332, 173419.641, -0.092]),
        ("landxml_cgpoints.xml", None, 2, "STAZLIB3", [465.244, 519.659, -0.588]),
    ],
)
def test_other_programs_files(name, crs, count, first, point):
    found = read_point_list(public(f"formats/{name}"), crs and System.from_crs(crs))
    assert (len(found.ids), found.ids[0], found.points[0].tolist()) == (count, first, point)
    assert [one.code for one in found.notes if one.warning] == ["far_points"] * (name == "ngi_test.kof")


@pytest.mark.parametrize(("name", "east"), [("some_codes.kof", 0), ("sbg.geo", 0), ("sbg.pxy", 1_300_000)])
def test_a_format_is_known_by_its_contents(read, name, east):
    found = read((DATA / "lists" / name).read_bytes())
    close(
        found.points[[0, 2]] - [east, 0, 0],
        [[247391.005, 6165575.707, 341.937], [246386.88, 6166577.224, 338.939]],
        1e-9,
    )
    assert len(found.ids) == 5 and not any(one.warning for one in found.notes)


def test_kof_goes_by_position_where_it_can(read):
    found = read(KOF + "-05 gone 1.5 2.5\n05 P3 1000 594139.5 6589107.923 1.5\n")
    assert found.ids == ["PP 1", "2.1", "P3"] and found.attributes == {"code": ["12.5", "", "1000"]}
    close(found.points, np.column_stack([[594137.802, 594138, 594139.5], [6589107.923] * 3, [4.098, np.nan, 1.5]]), 0)


def test_gsi_has_units_stations_and_observations(read):
    found = read(GSI8)
    assert found.ids == ["A1", "7"] and found.attributes == {"code": ["BOLT", ""]} and "2" in note(found, "skipped")
    close(found.points, [[1234.5678, -2.0005, np.nan], [1.5, 2.5, 3.5]], 0)
    feet = GSI8.splitlines()[2].replace("..00", "..01")
    assert "unit is ft" in note(read(feet), "unit")
    with pytest.raises(DatumFitError, match="without saying which"):
        read(feet, "EPSG:3006")
    with pytest.raises(DatumFitError, match="not only the observations"):
        read(GSI8.splitlines()[1])


def test_landxml_is_converted_to_the_unit_of_the_crs(read):
    found = read(XML.format("", "USSurveyFoot"), "EPSG:32118", saved_as="utf-8")
    assert found.ids == ["A&1"]
    close(found.points, np.array([[1000000.5, 200000.5, 100]]) * 1200 / 3937, 1e-9)
    close(read(XML.format("", "USSurveyFoot"), "EPSG:2263").points[0, :2], [1000000.5, 200000.5], 1e-8)


def test_xml_entities_are_never_expanded(read, tmp_path):
    (tmp_path / "secret").write_text("1 2 3")
    for entity in ('"1 2 3"', f'SYSTEM "{(tmp_path / "secret").as_uri()}"'):
        with pytest.raises(DatumFitError, match="entities are not expanded"):
            read(XML.format(f"<!DOCTYPE x [<!ENTITY e {entity}>]>", "foot").replace("200000.5 1000000.5 100", "&e;"))


def test_the_vertices_of_sbg_lines_are_no_points(read):
    line = 'LineList\nbegin\nLine "1"\nbegin\nPointList\nbegin\nPoint "9",1.5,2.5,3.5\nend\nend\nend\n'
    found = read((DATA / "lists/sbg.geo").read_text().replace("LineList \n", line))
    assert len(found.ids) == 5 and "(1)" in note(found, "vertices")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.rw5", "SP,PN1,N 5000.0,E 4000.0,EL100.0", "RW5 file.* export .* CSV"),
        ("a.txt", "JB,NMjob,DT01-01-2020\nSP,PN1,N 5000.0,E 4000.0", "RW5"),
        ("a.xml", '<?xml version="1.0"?><JOBFile>', "JobXML"),
        ("a.dxf", "0\nSECTION\n", "Add it to QGIS as a layer"),
    ],
)
def test_what_is_not_read_is_refused_by_name(read, name, text, message):
    with pytest.raises(DatumFitError, match=message):
        read(text, name=name)


@pytest.mark.parametrize("name", ["some_codes.kof", "sbg.geo", "sbg.pxy", "own.kof", "own.gsi", "own.xml"])
def test_a_fuzzed_file_is_refused_or_changes_little(read, name):
    own = {"own.kof": KOF, "own.gsi": GSI8, "own.xml": XML.format("", "meter")}
    content = own[name].encode() if name in own else (DATA / "lists" / name).read_bytes()
    rng, whole, outcomes = random.Random(0), read(content, name=name), set()
    truth = {tuple(sorted(row)) for row in whole.points[:, :2].tolist()}
    for _ in range(600):
        place, junk = rng.randrange(len(content)), bytes(rng.choices(b'09-+.,"<>&*$e \t\n\0\xff', k=rng.randrange(3)))
        try:
            found = read(content[:place] + junk + content[place + rng.choice([0, 1, 3, 10_000]) :], name=name)
        except DatumFitError:
            outcomes.add("refused")
            continue
        outcomes.add("read")
        assert np.isfinite(found.points[:, :2]).all()
        assert len({tuple(sorted(row)) for row in found.points[:, :2].tolist()} - truth) <= 1
    assert outcomes == {"refused", "read"}
