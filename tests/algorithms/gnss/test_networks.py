import random
import re
import shutil
import subprocess
import tracemalloc

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsSettings

import gis
from datumfit.geodesy import DatumFitError
from datumfit.geodesy.gnss.reading import read_baselines
from support import MM, campaign, close, public, reprojected, table, through

BASE = [-3978241.958, 3382840.234, 3649900.853]
VECTOR = [2022.771, -468.629, 2610.292]
needs_rtklib = pytest.mark.skipif(not shutil.which("rnx2rtkp"), reason="RTKLIB is not installed")


def vectors(outcome):
    return [[row[key] for key in ("dx", "dy", "dz")] for row in outcome.layer("OUTPUT").getFeatures()]


@pytest.mark.parametrize("as_points", [False, True])
def test_ghilani_from_plain_tables(as_points, tmp_path):
    ids, places = table(public("ghilani_control.csv"))
    control = gis.points(places, "EPSG:4978", ids) if as_points else str(public("ghilani_control.csv"))
    outputs = {**dict.fromkeys(("STATIONS", "ELLIPSES", "SKETCH"), "memory:"), "REPORT": str(tmp_path / "r.html")}
    outcome = gis.run(
        "adjustnetwork",
        BASELINES=str(public("ghilani_baselines.csv")),
        CONTROL=control,
        CONTROL_ID="id",
        DATUM=1,
        WEIGHTS=1,
        **outputs,
    )
    close(outcome["SIGMA0"] ** 2 * 27, 13.5145, 0.0001)
    close([outcome.rows("STATIONS")["C"][axis] for axis in "xyz"], [12046.5808, -4649394.0826, 4353160.0644], 0.05 * MM)
    assert set(outcome.rows("ELLIPSES")) == set("CDEF") and outcome.layer("SKETCH").featureCount() == 13


def test_arizonas_correlations_survive_import_check_and_a_geopackage(tmp_path):
    imported = gis.run("importbaselines", INPUT=str(public("arizona.gfile")), OUTPUT=str(tmp_path / "b.gpkg"))
    assert "placed by the tilt" in imported.warnings[0]
    checked = gis.run(
        "checkbaselines", BASELINES=imported["OUTPUT"], OUTPUT=str(tmp_path / "c.gpkg"), REPORT=str(tmp_path / "r.html")
    )
    outcome = gis.run(
        "adjustnetwork", BASELINES=checked["OUTPUT"], WEIGHTS=1, HORIZONTAL_FACTOR=23.618, VERTICAL_FACTOR=5.243
    )
    close([outcome["SIGMA0"], outcome["DEGREES_OF_FREEDOM"]], [1, 111], 0.005)


def measured(**options):
    network, truth = campaign(np.random.default_rng(2), **options)
    rows = [(None, one.start, one.end, *one.vector.tolist(), one.session) for one in network.baselines]
    national = reprojected(
        through("+proj=pipeline +step +inv +proj=cart +ellps=WGS84", list(truth.values())), "EPSG:4326", "EPSG:3021"
    )
    control = gis.points(national[[0, 2, 6, 8]], "EPSG:3021", ["S0", "S2", "S6", "S8"])
    baselines = gis.layer("None", rows, fields="from:string to:string dx:double dy:double dz:double session:int")
    return {"BASELINES": baselines, "CONTROL": control, "CONTROL_ID": "id"}, national


def test_the_checks_colour_their_layers_and_the_limits_can_be_changed():
    inputs, _ = measured(antenna=("S4", "2", 0.1))
    outcome = gis.run("checkbaselines", **inputs, **dict.fromkeys(("OUTPUT", "LOOPS", "REPEATED"), "memory:"))
    assert outcome["REJECTIONS"] > 1 and '"S4"' in outcome.warnings[0]
    assert {row["grade"] for row in outcome.layer("LOOPS").getFeatures()} == {"pass", "rejection"}
    assert {row["g_ratio"] for row in outcome.layer("OUTPUT").getFeatures()} == {"not_checked"}
    assert gis.run("checkbaselines", **inputs, LOOP_LIMITS=[200] * 20, REPEATED_LIMITS=[200] * 20)["REJECTIONS"] == 0
    with pytest.raises(QgsProcessingException, match="takes 5 rows of 4 numbers"):
        gis.run("checkbaselines", **inputs, LOOP_LIMITS=[1, 2])


def test_national_control_comes_back_exactly_and_the_stations_feed_a_fit():
    inputs, national = measured()
    outcome = gis.run("adjustnetwork", **inputs, DATUM=2, STATIONS="memory:")
    found = np.array(
        [
            (point.geometry().asPoint().x(), point.geometry().asPoint().y())
            for _, point in sorted(outcome.rows("STATIONS").items())
        ]
    )
    close(found[[0, 2, 6, 8]], national[[0, 2, 6, 8], :2], 0.01 * MM)
    close(found, national[:, :2], 0.012)
    assert (
        gis.run(
            "fitbest",
            **gis.pair(outcome.layer("STATIONS"), gis.points(national[:, :2] - 1e6, None, [f"S{n}" for n in range(9)])),
        )["RMS"]
        < 0.01
    )


def test_the_connection_model_gives_the_stations_in_the_national_system(tmp_path):
    inputs, national = measured()
    outcome = gis.run(
        "connectgnss",
        **inputs,
        **{"connect:STATIONS": str(tmp_path / "s.gpkg"), "connect:REPORT": str(tmp_path / "r.html")},
    )
    stations = gis.QgsVectorLayer(str(tmp_path / "s.gpkg"))
    close(
        [[row["east"], row["north"]] for row in sorted(stations.getFeatures(), key=lambda row: row["id"])],
        national[:, :2],
        0.012,
    )
    assert outcome and stations.crs().authid() == "EPSG:3021"
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "Rotation (mgon)" in report and "0 – 0.4" in report and "larger than normal" not in report


def rinex(**options):
    files = [str(public(name)) for name in ("07590920.05o", "30400920.05o")]
    start = gis.points(
        reprojected(through("+proj=pipeline +step +inv +proj=cart +ellps=WGS84", [BASE]), "EPSG:4326", "EPSG:6677"),
        "EPSG:6677",
        [3040],
        "id:int",
    )
    return {
        "OBSERVATIONS": files,
        "NAVIGATION": [str(public("07590920.05n"))],
        "CONTROL": start,
        "CONTROL_ID": "id",
        "OUTPUT": "memory:",
        **options,
    }


@needs_rtklib
def test_the_rinex_pair_gives_its_vector_from_a_national_starting_point(tmp_path):
    outcome = gis.run("computebaselines", **rinex())
    close(vectors(outcome), [VECTOR], 5 * MM)
    checked = gis.run("checkbaselines", BASELINES=outcome.layer("OUTPUT"), OUTPUT="memory:").rows("OUTPUT", "from")[
        "3040"
    ]
    assert [checked[key] for key in ("to", "g_fixed", "g_ratio", "g_duration", "g_rms")] == [
        "0759",
        "pass",
        "pass",
        "pass",
        "not_checked",
    ]
    raised = tmp_path / "- 0759; x.05o"
    raised.write_text(
        public("07590920.05o")
        .read_text()
        .replace("        0.0000        0.0000  ", "        1.5000        0.0000  ", 1)
    )
    lower = gis.run("computebaselines", **rinex(OBSERVATIONS=[str(raised), str(public("30400920.05o"))]))
    close(np.subtract(vectors(outcome), vectors(lower)), [1.5 * np.array(BASE) / np.linalg.norm(BASE)], 0.01)


@needs_rtklib
@pytest.mark.parametrize("options", [["-e"], [], ["-a", "-t"], ["-g", "-s", ","]])
def test_every_kind_of_pos_file_gives_the_same_baseline_and_fuzzing_it_is_safe(options, tmp_path):
    files, path = [public(name) for name in ("07590920.05o", "30400920.05o", "07590920.05n")], tmp_path / "a.pos"
    subprocess.run(
        ["rnx2rtkp", "-p", "3", "-f", "1", *options, "-r", *map(str, BASE), "-o", path, *(f.name for f in files)],
        cwd=files[0].parent,  # the header names the files, and the fuzzing must not depend on where they lie
        check=True,
        capture_output=True,
    )
    outcome = gis.run("importbaselines", FILES=[str(path)], OUTPUT="memory:")
    row = outcome.rows("OUTPUT", "from")["3040"]
    close(vectors(outcome), [VECTOR], MM)
    close(np.sqrt([row["cxx"], row["cyy"], row["czz"], row["cyz"]]), [0.0018, 0.0023, 0.0025, 0.0021], 0.2 * MM)
    lines, rng = path.read_bytes().splitlines(keepends=True), random.Random(0)
    content = b"".join(lines[:11] + lines[-2:])
    path.write_bytes(content[:-30])
    with pytest.raises(DatumFitError, match="Line 13"):
        read_baselines([path])
    path.write_bytes(b"".join([*lines[:11], b"1316 521790865979 " + lines[-2].split(None, 2)[2], lines[-1]]))
    close(read_baselines([path]).vectors, [VECTOR], MM)  # an earlier epoch's time is damaged, not the solution
    for _ in range(400):
        place = rng.randrange(len(content))
        path.write_bytes(
            content[:place]
            + bytes(rng.choices(b"09-.e:,% \n/", k=rng.randrange(4)))
            + content[place + rng.randrange(20) :]
        )
        try:
            assert np.isfinite(read_baselines([path]).vectors).all()
        except DatumFitError:
            continue


def solved(folder, *options, base=None):
    folder.mkdir(exist_ok=True)
    rover, navigation = (shutil.copy(public(name), folder) for name in ("07590920.05o", "07590920.05n"))
    arguments = [*options, "-f", "1", "-r", *map(str, BASE), "-o", folder / "a.pos"]
    subprocess.run(
        ["rnx2rtkp", *arguments, rover, base or public("30400920.05o"), navigation], check=True, capture_output=True
    )
    return folder / "a.pos"


@needs_rtklib
@pytest.mark.parametrize("end", ["00:05:00", "00:59:00"])
@pytest.mark.parametrize(("mode", "refusal"), [("1", "code only"), ("2", "not static"), ("3", "")])
@pytest.mark.parametrize("way", [[], ["-c"]])
def test_only_a_static_solution_passes_though_the_file_does_not_name_its_mode(mode, refusal, end, way, tmp_path):
    path = solved(tmp_path / "geodetic_control", "-p", mode, *way, "-te", "2005/04/02", end)
    assert "pos mode" not in path.read_text()
    if refusal:
        with pytest.raises(DatumFitError, match=refusal):
            read_baselines([path])
    else:
        close(read_baselines([path]).vectors, [VECTOR], 10 * MM)


@needs_rtklib
def test_the_duration_is_the_overlap(tmp_path):
    text = public("30400920.05o").read_text()
    (tmp_path / "short.05o").write_text(text[: re.search(r"(?m)^ 05  4  2  0 (10| 9 59)", text).start()])
    short = read_baselines([solved(tmp_path, "-p", "3", base=tmp_path / "short.05o")])
    whole = read_baselines([solved(tmp_path, "-p", "3")])
    close([one.baselines[0].quality["duration"] for one in (short, whole)], [10, 60], 0.6)


@needs_rtklib
def test_the_twentieth_navigation_file_is_used(tmp_path):
    header = public("07590920.05n").read_text().partition("END OF HEADER")[0] + "END OF HEADER\n"
    for index in range(19):
        (tmp_path / f"{index}.05n").write_text(header)
    files = [*map(str, tmp_path.iterdir()), str(public("07590920.05n"))]
    close(vectors(gis.run("computebaselines", **rinex(NAVIGATION=files))), [VECTOR], 5 * MM)


def test_a_table_may_have_units_a_total_and_any_encoding(tmp_path):
    text = "from;to;dx;dy;dz\n;;m;m;m\nÅ;Ł;100,5;200,5;-100,5\nTotal;;100,5;200,5;-100,5\n"
    (path := tmp_path / "a.csv").write_bytes(text.encode("cp1250", "replace"))
    assert any("was assumed" in one for one in gis.run("importbaselines", INPUT=str(path), OUTPUT="memory:").warnings)
    outcome = gis.run("importbaselines", INPUT=str(path), ENCODING="cp1250", OUTPUT="memory:")
    assert (
        vectors(outcome) == [[100.5, 200.5, -100.5]] and "Ł" in outcome.rows("OUTPUT", "to") and "Line 4" in outcome.log
    )
    for wrong in (text.replace(";m;m;m", ";mm;mm;mm"), text.replace("dx", "dx (ft)")):
        path.write_text(wrong)
        with pytest.raises(DatumFitError, match="Give vectors in metres"):
            read_baselines([path])


def test_far_too_many_baselines_are_refused_before_they_are_read(tmp_path):
    (tmp_path / "a.csv").write_bytes(b"from,to,dx,dy,dz\n" + b"A,B,1,2,3\n" * 3_000_000)
    tracemalloc.start()
    with pytest.raises(DatumFitError, match="too large"):
        read_baselines([tmp_path / "a.csv"])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 250e6


@pytest.mark.parametrize(("extra", "doubtful"), [("Far away", False), ("s-04", True)])
def test_control_may_hold_stations_that_were_not_observed(extra, doubtful):
    network, truth = campaign(np.random.default_rng(0))
    rows = [(None, one.start, one.end, *one.vector.tolist()) for one in network.baselines]
    baselines = gis.layer("None", rows, fields="from:string to:string dx:double dy:double dz:double")
    control = gis.points([truth["S0"], truth["S8"], truth["S4"]], "EPSG:4978", ["S0", "S8", extra])
    outcome = gis.run(
        "adjustnetwork", BASELINES=baselines, CONTROL=control, CONTROL_ID="id", DATUM=1, STATIONS="memory:"
    )
    close([outcome.rows("STATIONS")["S4"][axis] for axis in "xyz"], truth["S4"], 15 * MM)
    assert extra in outcome.log and any(extra in text for text in outcome.warnings) == doubtful


@needs_rtklib
def test_rtklib_can_be_cancelled_and_its_failure_is_explained():
    log = gis.Log()
    log.progressChanged.connect(lambda done: done >= 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        gis.run("computebaselines", log, **rinex())
    with pytest.raises(QgsProcessingException, match='no baseline to "0759"'):
        gis.run("computebaselines", **rinex(NAVIGATION=[str(public("ghilani_control.csv"))]))
    with pytest.raises(QgsProcessingException, match="not a whole RINEX observation file"):
        gis.run("computebaselines", **rinex(OBSERVATIONS=[str(public("07590920.05n"))]))


def test_a_missing_rtklib_is_explained(tmp_path):
    key = "Processing/Configuration/DATUMFIT_RNX2RTKP"
    QgsSettings().setValue(key, str(tmp_path / "nowhere"))
    try:
        with pytest.raises(QgsProcessingException, match=r"was not found\. Install RTKLIB"):
            gis.run("computebaselines", OBSERVATIONS=[__file__], NAVIGATION=[__file__], OUTPUT="memory:")
    finally:
        QgsSettings().remove(key)
