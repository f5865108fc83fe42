import random
import re

import numpy as np
import pytest

from datumfit.geodesy import DatumFitError
from datumfit.geodesy.formats.reading import read_point_list
from datumfit.geodesy.lists import lines
from support import DATA, EXAMPLES, close, codes, note, public, reprojected, table

IDS = ["Å1", "102", "101.10"]
POINTS = [[348736.031, 6198709.07, 12.5], [371267.339, 6199092.96, -0.25], [350565.33, 6233178.278, 103.125]]
CLEAN = "id,east,north,h\n" + "".join(f"{name},{e},{n},{h}\n" for name, (e, n, h) in zip(IDS, POINTS))
BODY = CLEAN.partition("\n")[2]
NORTH_FIRST = "".join(f"{name},{n},{e},{h}\n" for name, (e, n, h) in zip(IDS, POINTS))


def commas(text):
    return text.replace(".", ",").replace("101,10", "101.10")


FORMS = {
    "clean": CLEAN,
    "no header": BODY,
    "tabs": CLEAN.replace(",", "\t"),
    "aligned with spaces": CLEAN.replace(",", "    ").replace("h\n", "h (m)\n"),
    "semicolons and decimal commas": commas(CLEAN.replace(",", ";")),
    "spaces and decimal commas": commas(BODY.replace(",", " ")),
    "quoted decimal commas": commas(re.sub(r"[^,\n]+", r'"\g<0>"', CLEAN)),
    "thousands": commas(re.sub(r"(?<=\d)(?=(\d{3})+\.)", "\xa0", CLEAN.replace(",", ";"))).replace(
        "-", "\N{MINUS SIGN}"
    ),
    "English thousands": re.sub(r"(?<=\d)(?=(\d{3})+\.)", ",", CLEAN.replace(",", "\t")),
    "titles, comments and gaps": "Stomnät 1974, blad 2\n\n# a remark\n"
    + CLEAN.replace("\n", "\n,,,\n\n// x\n")
    + "End of list\n",
    "a title and no header": "Control points of 1974\n" + BODY.replace(",", " "),
    "a header in a comment": "# Punkt N E H\n" + NORTH_FIRST.replace(",", " "),
    "Excel's hint and old line ends": "sep=;\r" + CLEAN.replace(",", ";").replace("\n", ";\r"),
    "German headings": "Nr,Hochwert,Rechtswert,Höhe\n" + NORTH_FIRST,
    "Swedish X and Y": "Punkt,X,Y,Z\n" + NORTH_FIRST,
    "a row of units and a total": CLEAN.replace("h\n", "h\n-,m,m,m\n") + "Total,1070568.7,18630980.3,115.4\n",
    "north first": NORTH_FIRST,
    "unknown headings": "a,b,c,d\n" + BODY,
    "a repeated header": CLEAN.replace("\n102", "\nid,east,north,h\n102"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_points(read, form):
    found = read(FORMS[form])
    assert found.ids == IDS
    close(found.points, POINTS, 0)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_every_encoding_gives_the_same_ids(read, encoding):
    found = read(CLEAN.replace("\n", "\r\n"), saved_as=encoding)
    assert found.ids == IDS and ("encoding" in codes(found)) == (encoding == "cp1252")


def test_another_code_page_can_be_named(read):
    assert read(CLEAN.replace("Å", "Ł"), saved_as="cp1250", encoding="cp1250").ids[0] == "Ł1"


def test_an_unknown_axis_order_is_stated_and_can_be_set(read):
    text = "id,x,y\nA,100.5,200.5\nB,300.5,400.5\n"
    assert '"x" was assumed to be east' in note(read(text), "axis_order")
    close(read(text, north_first=True).points[0], [200.5, 100.5], 0)
    assert "axis_order" not in codes(read(CLEAN))
    german = read("1 5430000.1 4468000.2\n", "EPSG:31468")
    assert german.points.tolist() == [[4468000.2, 5430000.1]] and "assumed to be north" in note(german, "axis_order")


@pytest.mark.parametrize(
    "line",
    [
        "A;55°54'30.5\"N;0°30'00\"W",
        "A;W 0° 30′ 0″;N 55° 54′ 30,5″",
        "A 55° 54' 30.5\" N 0° 30' 0\" W",
        "A 55 54 30.5 N 0 30 0 W",
        "id lat lon\nA 55 54 30.5 -0 30 00",
        "id,lat,lon\nA,55:54:30.5,-0:30:00",
        'id,lat,lon\nA,"55°54\'30.5""",-0.5',
        "id,lat,lon\nA,55 54.508333333,0.5W",
    ],
)
def test_angles_in_degrees_minutes_and_seconds(read, line):
    found = read(line, "EPSG:4326")
    assert found.ids == ["A"]
    close(found.points, [[-0.5, 55 + 54 / 60 + 30.5 / 3600]], 1e-10)


def test_geocentric_coordinates_keep_their_order_or_are_converted(read):
    points = table(DATA / "islam_case_a.csv")[1][:, :3]
    text = "".join(f"{number} {x} {y} {z}\n" for number, (x, y, z) in enumerate(points.tolist()))
    close(read(text).points, points, 0)
    close(read(text, "EPSG:4976").points, points, 0)
    close(read(text, "EPSG:4619").points, reprojected(points, "EPSG:4976", "EPSG:4977"), 1e-6)


def test_other_columns_are_kept_and_columns_can_be_named(read):
    found = read("1 100.5 200.5 3.5 iron bolt\n2 110.5 210.5 4.5\n")
    assert found.attributes == {"column_5": ["iron bolt", ""]}
    close(read("id,a,b,c,d\nA,1.5,2.5,3.5,4.5\n", columns="east=d, north=c").points, [[4.5, 3.5]], 0)
    close(read("1.5 2.5 3.5\n", columns="north, -, east").points, [[3.5, 1.5]], 0)
    assert read("1.25,2.25,3.25\n4.25,5.25,6.25\n").ids == ["1", "2"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("371267.339", "37l267.339"), 'Line 3: "37l267.339" is not a usable number'),
        (BODY.replace("348736.031", "348736.O31"), "Line 1: .* not a usable number"),
        (CLEAN.replace("371267.339", "nan"), "Line 3: .* not a usable number"),
        (CLEAN.replace("371267.339", "1e999"), "Line 3: .* not a usable number"),
        (CLEAN.replace("371267.339", ""), "Line 3: a coordinate is missing"),
        (CLEAN + "P9,35056", "Line 5: a coordinate is missing"),
        (CLEAN.replace("371267.339", "371267,339"), "Line 3: it has 5 values, where 4"),
        (BODY.replace(",", " ").replace("102", "PP 102"), "Line 2: it has 5 values"),
        (commas(BODY), "Line 1: commas may separate both"),
        (CLEAN.replace("102", '"102'), "Line 3: a quotation mark"),
        (CLEAN.replace("102,371267.339,6199092.96,", "102;371267.339;6199092.96;"), "Line 3"),
        (CLEAN.replace(",", ";").replace("12.5", "1,250"), "Line 2: .* decimal mark or a thousands"),
        ("A;55°61'00\"N;13°00'00\"E", "Line 1: .* below 60"),
        ("Dear colleague,\nhere is the list.\n", "No points were found"),
        ("id,east,north\n", "No points were found"),
        (CLEAN.encode() + b"P\xe4,1.5,2.5", "Line 5: it is not UTF-8"),
        ("\n\n", "is empty"),
        (b"PK\x03\x04\x00\x00\x08 some archive", "not a text file"),
        ("1" * 30_000, "Line 1: it has more than 20000"),
    ],
)
def test_a_faulty_list_is_refused_with_the_line_and_the_cause(read, text, message):
    with pytest.raises(DatumFitError, match=message):
        read(text)


def test_metres_with_a_geographic_crs_are_refused(read):
    with pytest.raises(DatumFitError, match="Line 2: this point is not on the earth"):
        read(CLEAN, "EPSG:4326")


def test_a_huge_file_is_refused_unread(tmp_path):
    with open(tmp_path / "huge.csv", "wb") as file:
        file.truncate(lines.LARGEST_FILE + 1)
    with pytest.raises(DatumFitError, match="the limit is 200 MB"):
        read_point_list(tmp_path / "huge.csv")


def test_a_real_survey_without_a_header():
    found = read_point_list(public("survey_pnezd.asc"), north_first=True)
    assert len(found.ids) == len(public("survey_pnezd.asc").read_text().split("\n")) - 1
    assert (found.ids[0], found.points[0].tolist(), found.attributes["column_5"][0]) == (
        "1",
        [1455644.371, 538542.57, 681.31],
        "I",
    )


@pytest.mark.parametrize(("name", "skip", "crs"), [("old", 1, None), ("new", 2, "ETRS89-extended / LAEA Europe")])
def test_a_georeferencer_file_gives_both_halves(name, skip, crs):
    path = public(f"georeferencer_{name}.points")
    rows, found = np.loadtxt(path, delimiter=",", skiprows=skip), read_point_list(path)
    close(np.hstack([found.points, found.source_points]), rows[rows[:, 4] == 1, :4], 0)
    assert (found.system and found.system.name) == crs


def test_a_fuzzed_list_is_refused_or_keeps_its_untouched_points(read):
    rng = random.Random(0)
    rows = (EXAMPLES / "rotstad_sweref99tm.csv").read_text().splitlines()[:13]
    truth = {row.split(",")[0]: [float(cell) for cell in row.split(",")[1:]] for row in rows[1:]}
    outcomes = set()
    for _ in range(1500):
        separator, spoiled = rng.choice(",;\t "), list(rows[rng.randrange(2) :])
        index = rng.randrange(len(spoiled) - 12, len(spoiled))
        name, place = spoiled[index].split(",")[0], rng.randrange(len(spoiled[index]))
        junk = "".join(rng.choices(",;\t \"'.-eE°#\0\n٣²x9N", k=rng.randrange(3)))
        spoiled[index] = spoiled[index][:place] + junk + spoiled[index][place + rng.randrange(4) :]
        try:
            found = read("\n".join(spoiled).replace(",", separator))
        except DatumFitError:
            outcomes.add("refused")
            continue
        outcomes.add("read")
        points = dict(reversed(list(zip(found.ids, found.points[:, :2].tolist()))))
        others = {key: value for key, value in truth.items() if key != name and found.ids.count(key) < 2}
        assert {key: points.get(key) for key in others} == others
    assert outcomes == {"refused", "read"}


def test_random_bytes_never_raise_anything_else(read):
    rng, refused = random.Random(1), 0
    for _ in range(1500):
        content = bytes(rng.choices(b"0123456789.,; \t\n\n\"-xyNE:'#\xb0\xff", k=rng.randrange(1, 80)))
        try:
            assert np.isfinite(read(content).points[:, :2]).all()
        except DatumFitError:
            refused += 1
    assert refused > 500
