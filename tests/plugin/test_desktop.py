import shutil

import desktop
from datumfit.geodesy import load
from support import EXAMPLES, MM, close, reprojected, table, through


def test_from_the_zip_to_a_local_layer_in_its_place_in_qgis_desktop(folder):
    seen = desktop.play("desktop_user.py", folder, folder)
    assert seen["left"] == []
    assert seen["rms"][0] > 0.05 > 0.02 > seen["rms"][1]
    assert seen["arrows"].startswith("Rotstad: Residual arrows × ")
    assert seen["gaps"][-2] < 0.04 and seen["gaps"][-1] > 0.5
    assert [load(folder / f"batch_{row}.json").model for row in (0, 1)] == ["plane_helmert", "plane_rigid"]
    assert seen["again"][0] == 2 and seen["again"][1] > 0.1


def test_the_tutorials_result_lasts_through_a_restart_and_reaches_a_colleague(folder):
    def play(user, stage, *arguments, third=""):
        return desktop.play("desktop_tutorial.py", folder / user, folder, *arguments, STAGE=stage, THIRD=third)

    def assert_in_place(seen, third):
        assert seen["drawn"] == {"plain": 40, "corrected": 40} and not seen.get("notices")
        for name, pipeline in first["pipelines"].items():
            expected = through(pipeline, table(EXAMPLES / "rotstad_local.csv")[1])
            close(seen["places"][name], reprojected(expected, "EPSG:3006", third), 0.5 * MM)

    first = play("Åsa Öberg", "tutorial", third="EPSG:3008")
    assert first["rms"][0] > 0.05 > 0.02 > first["rms"][1]
    assert_in_place(first, "EPSG:3008")
    assert_in_place(play("Åsa Öberg", "restart", "--project", folder / "town/town.qgz", third="EPSG:3007"), "EPSG:3007")

    received = shutil.move(folder / "town", folder / "received")
    play("colleague", "install")
    assert_in_place(play("colleague", "colleague", "--project", received / "town.qgz", third="EPSG:3009"), "EPSG:3009")

    seen = play("stranger", "alone")
    assert sum("&lt;b&gt;Parcels" in text and "is missing" in text for text in seen["missing"]) == 1
    assert seen["cured"] == []
