"""A fit as a CRS, on whichever PROJ pyproj has."""

import json

import numpy as np
import pyproj
import pytest

from datumfit.geodesy import CommonPoints, DatumFitError, Plane, Projection, System, fit, load, local_crs_wkt
from datumfit.geodesy.basics.units import FOOT
from datumfit.geodesy.coordinates.definitions import corrections_in, signature
from datumfit.geodesy.exports.crs_repair import is_faulty, is_misread, repaired
from support import DATA, MM, by_first_operation, close, local_grid, rotstad, scattered, turned

RELEASED = DATA / "released"
SITES = {  # a reference CRS, a place in it, and third CRSs
    "EPSG:5514": ((18.3, 49.85), ("EPSG:25834", "EPSG:4326")),
    "EPSG:31251": ((10.57, 47.14), ("EPSG:3857", "EPSG:25832")),
    "EPSG:23032": ((9, 56), ("EPSG:4326",)),
    "EPSG:7405": ((-2, 53), ("EPSG:4326",)),
    "EPSG:2263": ((-73.5, 40.8), ("EPSG:4326",)),
}


def planted(crs, place, model, degrees=12):
    system = System.from_crs(crs)
    geographic = scattered(np.random.default_rng(0), 6, 3000, *place)
    reference = system.to_geographic.inverse().apply(geographic)
    return fit(CommonPoints.from_arrays(reference, local_grid(geographic, place[0] + 0.3, degrees), system), model)


def assert_reaches_as_its_reference(wkt, result, thirds):
    reference = result.points.reference[:, :2]
    for third in thirds:
        limit = 1e-9 if pyproj.CRS(third).is_geographic else 0.1 * MM
        expected = by_first_operation(reference, result.reference.code, third)
        close(by_first_operation(result.to_local(reference), wkt, third), expected, limit)


@pytest.mark.parametrize(("model", "degrees"), [(Plane(), 12), (Projection(), 12), (Projection("alone"), 0)])
@pytest.mark.parametrize("crs", SITES)
def test_a_fitted_crs_reaches_a_third_as_its_reference_does(crs, model, degrees):
    result = planted(crs, SITES[crs][0], model, degrees)
    wkt = local_crs_wkt(result)
    assert_reaches_as_its_reference(wkt, result, SITES[crs][1])
    assert not is_faulty(wkt) and not is_misread(wkt)


@pytest.mark.parametrize("model", [Plane(), Projection()])
@pytest.mark.parametrize(
    ("crs", "place"), [("EPSG:3035", (10, 48)), ("EPSG:3035", (15, 38)), ("EPSG:29371", (11.9, -18))]
)
def test_a_reference_that_proj_does_not_close_on_still_gives_a_crs(crs, place, model):
    result = planted(crs, place, model)
    reference = result.points.reference[:, :2]
    close(by_first_operation(reference, crs, local_crs_wkt(result)), result.to_local(reference), 0.5 * MM)


def test_grids_that_differ_in_a_sign_alone_are_not_equal_to_proj():
    reference = np.array([[0, 0], [1000, 0], [0, 1000]]) + np.array([400_000, 6_200_000])
    grids = [
        CommonPoints.from_arrays(
            reference, turned(reference, degrees, 1 / FOOT, (7, 9)), "EPSG:3006", System.grid(FOOT)
        )
        for degrees in (3, -3)
    ]
    first, second = (local_crs_wkt(fit(points, Plane())) for points in grids)
    assert not pyproj.CRS(first).equals(second) and signature(first) != signature(second)


@pytest.mark.parametrize("model", [Plane(), Projection(), Projection("alone")], ids=repr)
def test_a_signature_follows_the_numbers_and_not_the_name(model):
    result = fit(rotstad(), model)
    hostile = 'x",PARAMETER["A0",1] +file=datumfit_0123456789abcdef.json'
    plain, other = local_crs_wkt(result, "A"), local_crs_wkt(result, hostile)
    assert signature(plain) == signature(other) == signature(pyproj.CRS(plain).to_wkt()) and not corrections_in(other)
    assert signature(plain) != signature(local_crs_wkt(fit(rotstad(status=[2] + [0] * 39), model)))


@pytest.mark.parametrize("path", sorted(RELEASED.glob("v*.json")), ids=lambda path: path.stem)
def test_a_released_file_opens_whole(path):
    stored, result = json.loads(path.read_text(encoding="utf-8")), load(path)
    for part, record in [
        (result.horizontal, stored),
        *[(result.heights, stored.get("heights"))] * bool(result.heights),
    ]:
        corners = record["check_points"]
        missed = part.local.distances(part.to_local(corners["reference"]), np.array(corners["local"])).max()
        assert missed < (2 * MM if path.stem == "v1_laea" else 0.01 * MM)  # PROJ 9.8 has mended its inverse of that one
    assert list(result.points.ids) == stored["points"]["id"] and result.statistics.rms == stored["statistics"]["rms"]
    assert result.local.known or local_crs_wkt(result)


def test_a_stored_fit_does_not_depend_on_the_registry(tmp_path):
    text = (RELEASED / "v1_finland.json").read_text(encoding="utf-8")
    (tmp_path / "f.json").write_text(text.replace('EPSG\\",3067]', 'EPSG\\",2393]'), encoding="utf-8")
    result, plain = load(tmp_path / "f.json"), load(RELEASED / "v1_finland.json")
    assert "2393" in result.reference.wkt and result.transformation == plain.transformation
    assert local_crs_wkt(result).startswith("PROJCRS")


@pytest.mark.parametrize(
    ("name", "likely", "found", "third"),
    [
        ("krovak", ["EPSG:4156"], "EPSG:5514", "EPSG:25834"),
        ("feet", [], "EPSG:2263", "EPSG:2263"),
        ("landeck", ["EPSG:3006", "EPSG:31251"], "EPSG:31251", "EPSG:3857"),
        ("projection", [], "EPSG:4619", "EPSG:3857"),
    ],
)
def test_a_crs_of_the_first_release_is_mended_from_its_text(name, likely, found, third):
    old, result = (RELEASED / f"v1_{name}.wkt").read_text(encoding="utf-8").strip(), load(RELEASED / f"v1_{name}.json")
    for text in (old, pyproj.CRS(old).to_wkt()):  # as it was written, and as this PROJ saves it again
        new = repaired(text, "Mended", [System.from_crs(code) for code in likely])
        assert is_faulty(text) and not is_faulty(new.wkt) and is_misread(text) == (name == "feet")
        assert new.reference.code == found and signature(new.wkt) == signature(local_crs_wkt(result))
        assert_reaches_as_its_reference(new.wkt, result, [third])


def test_a_reference_that_matters_is_asked_for_and_not_guessed():
    with pytest.raises(DatumFitError, match="does not record which CRS"):
        repaired((RELEASED / "v1_landeck.wkt").read_text(encoding="utf-8"), "Landeck")
