"""The workbench in QGIS Desktop, with real clicks and keys."""

from datetime import date

import numpy as np
from osgeo import ogr, osr
from qgis.core import Qgis

import desktop
from support import EXAMPLES, MM, close, table, turned


def play(folder, stage, *arguments):
    seen = desktop.play("desktop_workbench.py", folder, folder, *arguments, STAGE=stage)
    assert seen["modal"] == [] or stage == "dialogs"  # QGIS 3.22 runs a model behind a modal progress bar
    return seen


def test_rotstad_takes_three_clicks_and_is_back_after_a_restart(folder):
    seen = play(folder, "rotstad")
    assert seen["first"][0] == "look" and "R117" in seen["first"][1] and seen["worst"] == "R117"
    assert seen["second"][0] == "sound" and seen["clicks"] == 3
    gaps = np.sort(np.hypot(*(np.array(seen["placed"]) - table(EXAMPLES / "rotstad_sweref99tm.csv")[1]).T))
    assert gaps[-2] < 0.04 and gaps[-1] > 0.5 and 'assigned to "Rotstad"' in seen["said"][0]
    assert seen["states"] == [[1, "look"], [1, "sound"], [0, "look"], [1, "sound"]]
    assert seen["button"] == "Replace and assign" and seen["buttons"] == ["Report"]
    assert seen["toolbox"][0] == seen["toolbox"][1]
    assert "R117" in seen["pages"][0] and 'id="placing-a-drawing"' in seen["pages"][1]

    later = play(folder, "restart", "--project", folder / "town.qgz")
    assert (later["saved"], later["rows"]) == (seen["saved"], seen["rows"])
    assert (later["layers"], later["arrows"], later["dirty"]) == (5, 40, False)
    assert later["kept"][::2] == ["Rotstad", date.today().isoformat()] and later["kept"][1] in seen["second"][1]
    assert later["renamed"] == later["export"] == "Old town"
    close(later["placed"], seen["placed"], 0.1 * MM)
    assert (later["reopened"], later["taken_back"], later["left"]) == (seen["second"], "look", 0)


def outlines(path, driver, rings, code=None):
    file, system = ogr.GetDriverByName(driver).CreateDataSource(str(path)), osr.SpatialReference()
    system.ImportFromEPSG(3006)
    lines = file.CreateLayer("entities", system if code else None, ogr.wkbLineString)
    for ring in rings.reshape(-1, 5, 2).tolist():
        feature = ogr.Feature(lines.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"LINESTRING ({', '.join(f'{x} {y}' for x, y in ring)})"))
        lines.CreateFeature(feature)


def test_three_links_place_a_dxf_and_are_saved_with_the_project(folder):
    house = np.array([[0, 0], [24, 0], [24, 14], [0, 14], [0, 0]])
    drawn = np.vstack([house + corner for corner in ([100.0, 100], [170, 120], [120, 170])])
    truth = turned(drawn, 31, 1, (404_000, 6_203_000))
    outlines(folder / "site.dxf", "DXF", drawn)
    outlines(folder / "houses.gpkg", "GPKG", truth, 3006)
    seen = play(folder, "drawing")
    assert "unknown" in seen["two"][1] and "off by about" in seen["three"][1] and seen["wrong"][0] == "look"
    close(seen["preview"], truth, 0.1 * MM)
    close(seen["placed"], truth, 0.1 * MM)
    assert seen["links"] < 0.1 * MM and not any("preview" in name for name in seen["names"])
    assert seen["input"] == "site 0"
    later = play(folder, "drawing_again", "--project", folder / "site.qgz")
    assert (later["three"], later["links"]) == (seen["three"], 3)
    close(later["placed"], truth, 0.1 * MM)


def test_dropped_lists_the_example_and_unloading_during_a_fit(folder):
    rng = np.random.default_rng(0)
    old = rng.uniform(0, 20_000, (2500, 2))
    new = turned(old, 3, 1, (400_000, 6_200_000)) + 0.1 * np.sin(old / 3000) + rng.normal(0, 0.01, old.shape)
    for name, rows in (("old", old), ("new", new)):
        lines = (f"P{at},{east:.3f},{north:.3f}\n" for at, (east, north) in enumerate(rows))
        (folder / f"many_{name}.csv").write_text("id,east,north\n" + "".join(lines))
    (folder / "notes.csv").write_text("Nothing but words\n")
    seen = play(folder, "starts")
    assert seen["empty"] == seen["cleared"] and seen["empty"][0] == "waiting" and "notes.csv" in seen["refusal"][0]
    assert seen["no_crs"][0] == "failed" and "CRS" in seen["no_crs"][1]
    assert seen["dropped"] == seen["example"] and "R117" in seen["example"][1] and seen["parcels"] == "Rotstad"
    assert seen["was_fitting"] and seen["left"] == [] and "off by about" in seen["again"][1]


def test_the_dialogs_fit_their_window_in_german_and_lead_to_the_manual_the_report_and_a_copy(folder):
    seen = play(folder, "dialogs", "--lang", "de")
    assert seen["too_wide"] == [] and all(seen["help"].values()) and len(seen["help"]) > 20
    assert (
        seen["levels"] == [int(Qgis.MessageLevel.Warning), int(Qgis.MessageLevel.Success)] and seen["refit"] == "R117"
    )
    assert seen["outputs"] and all(name.endswith(tuple(seen["described"])) for name in seen["outputs"]), seen
    assert seen["copy"][0] == seen["copy"][1] > 2 and seen["modeler"]
