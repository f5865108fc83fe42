"""What users have stored, and written models against, keeps working."""

import json

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

import gis
from datumfit import geodesy
from support import DATA, MM, close

RELEASED = DATA / "released"
# The same choices in the same places, in words that suit every projection.
RELABELLED = {
    ("fitprojection", "Transverse Mercator + plane Helmert"): "With a plane Helmert",
    ("fitprojection", "Transverse Mercator alone"): "Alone",
}


def interface():
    def described(parameter):
        options = parameter.options() if parameter.type() == "enum" else []
        return {"type": parameter.type(), "options": options}

    return {
        algorithm.name(): {
            "parameters": {
                one.name(): described(one) for one in algorithm.parameterDefinitions() if one.name() != "VERBOSE_LOG"
            },
            "outputs": sorted(one.name() for one in algorithm.outputDefinitions()),
        }
        for algorithm in QgsApplication.processingRegistry().providerById("datumfit").algorithms()
    }


@pytest.mark.parametrize("path", sorted(RELEASED.glob("interface*.json")), ids=lambda path: path.stem)
def test_the_released_interface_is_still_there(path):
    released, current = json.loads(path.read_text(encoding="utf-8")), interface()
    assert set(released["python"]) <= set(geodesy.__all__)
    for name, old in released["algorithms"].items():
        assert set(old["outputs"]) <= set(current[name]["outputs"]), name
        for key, parameter in old["parameters"].items():
            now = current[name]["parameters"][key]
            parameter["options"] = [RELABELLED.get((name, one), one) for one in parameter["options"]]
            assert (now["type"], now["options"][: len(parameter["options"])]) == (
                parameter["type"],
                parameter["options"],
            ), key


@pytest.mark.parametrize("path", sorted(RELEASED.glob("interface*.json")), ids=lambda path: path.stem)
def test_a_parameter_that_a_released_model_lacks_is_optional(path):
    released = json.loads(path.read_text(encoding="utf-8"))["algorithms"]
    for name, old in released.items():
        for one in QgsApplication.processingRegistry().algorithmById(f"datumfit:{name}").parameterDefinitions():
            assert one.name() in old["parameters"] or one.checkValueIsAcceptable(None), (name, one.name())


@pytest.mark.parametrize("path", sorted(RELEASED.glob("v*.json")), ids=lambda path: path.stem)
def test_a_released_file_registers(path):
    assert gis.run("register", TRANSFORMATION=str(path))["CRS"]


@pytest.mark.parametrize("path", sorted(RELEASED.glob("v2_*.wkt")), ids=lambda path: path.stem)
def test_a_released_crs_of_another_projection_still_works(path):
    stored = json.loads(path.with_suffix(".json").read_text(encoding="utf-8"))["check_points"]
    crs = QgsCoordinateReferenceSystem.fromWkt(path.read_text(encoding="utf-8"))
    close(gis.reproject(gis.points(stored["reference"], "EPSG:3006"), crs), np.array(stored["local"])[:, :2], 0.1 * MM)


def test_a_released_crs_still_works_and_is_still_known_as_ours():
    fit = geodesy.load(RELEASED / "v1_projection.json")
    crs = QgsCoordinateReferenceSystem.fromWkt((RELEASED / "v1_projection.wkt").read_text(encoding="utf-8"))
    QgsApplication.createDatabase()
    number = QgsApplication.coordinateReferenceSystemRegistry().addUserCrs(crs, "Rotstad")
    close(
        gis.reproject(gis.points(fit.points.reference, "EPSG:3006"), f"USER:{number}"),
        fit.to_local(fit.points.reference)[:, :2],
        0.1 * MM,
    )
    assert gis.run("unregister", NAME="Rotstad")["REMOVED"] == 1
