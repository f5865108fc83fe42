"""Grids of other projections, as QGIS reprojects them after a restart."""

import pytest

import gis
from support import GRIDS, MM, close, planted_grid


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    return gis.Profile(tmp_path_factory.mktemp("profile"))


@pytest.mark.parametrize(("number", "method"), enumerate(GRIDS, 1))
@pytest.mark.parametrize(("model", "degrees", "suffix"), [(1, 0, "shp"), (0, 23, "gpkg")])
def test_a_file_keeps_the_crs_and_a_new_qgis_reprojects_it(profile, number, method, model, degrees, suffix, tmp_path):
    reference, local = planted_grid(method, degrees)
    layers = gis.pair(gis.points(reference, "EPSG:3006"), gis.points(local))
    outcome = gis.run(
        "fitprojection", **layers, PROJECTION=number, MODEL=model, REGISTER=True, ASSIGNED=str(tmp_path / f"a.{suffix}")
    )
    close(gis.reproject(gis.points(local, outcome["CRS"]), "EPSG:3006"), reference, 0.5 * MM)
    profile.run("native:reprojectlayer", INPUT=outcome["ASSIGNED"], TARGET_CRS="EPSG:3006", OUTPUT=tmp_path / "b.gpkg")
    close(gis.vertices(tmp_path / "b.gpkg"), reference, 0.5 * MM)
