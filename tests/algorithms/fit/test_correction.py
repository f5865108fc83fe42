import json
import shutil
import subprocess

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException
from scipy.interpolate import LinearNDInterpolator, RBFInterpolator

import gis
from datumfit.algorithms.framework.delaunay import triangulate
from datumfit.algorithms.registry.kept import correction_folder
from datumfit.geodesy import CommonPoints, DatumFitError, Helmert3D, Plane, Status, correct_residuals, fit, load, save
from datumfit.geodesy.adjustment.collocation import Collocation
from datumfit.geodesy.correction.meshing import tin_left_out, unfolded
from support import MM, close, codes, finland, note, plane_network, rhode_island, swepos, through

CORNER = np.array([400_000, 6_200_000])


def warp(reference):
    plane = reference - CORNER
    return plane + 0.2 * np.sin(plane[:, ::-1] / 1500 + [0, 1])


def network(count=150, noise=0.01, seed=0):
    rng = np.random.default_rng(seed)
    reference = rng.uniform(0, 10_000, (count, 2)) + CORNER
    return CommonPoints.from_arrays(reference, warp(reference) + rng.normal(0, noise, (count, 2)), "EPSG:3006")


def corrected(points, method="automatic", **options):
    return correct_residuals(fit(points, Plane(), exclude_outliers=True), triangulate, method, **options)


def misses(first, second):
    return np.hypot(*(first[:, :2] - second[..., :2]).T)


PROBES = np.random.default_rng(9).uniform(1500, 8500, (2000, 2)) + CORNER


@pytest.mark.parametrize("method", ["tin", "smooth"])
def test_the_quoted_and_the_mapped_error_are_those_of_new_points(method):
    result, fresh = corrected(network(), method), network(2000, seed=1)
    inside = result.fit.area.contains(fresh.reference)
    true = np.sqrt(np.mean(misses(result.fit.to_local(fresh.reference), fresh.local)[inside] ** 2))
    assert result.fit.statistics.left_out_rms == pytest.approx(true, rel=0.3)
    assert np.sqrt(np.mean(result.expected_errors(fresh.reference[inside]) ** 2)) == pytest.approx(true, rel=0.3)


def test_the_expected_error_is_largest_where_points_are_missing():
    points = network(250)
    hole = np.array([[*CORNER + 5000, 0]])
    result = corrected(points.subset(misses(points.reference, hole) > 2000))
    worst = PROBES[np.argmax(result.expected_errors(PROBES))]
    assert misses(worst[None], hole)[0] < 1000


def test_a_tin_honours_each_point_and_is_scipys_inside():
    points = network()
    result = corrected(points, "tin").fit
    close(result.to_local(points.reference), points.local, 0.02 * MM)
    expected = LinearNDInterpolator(points.reference[:, :2], points.local[:, :2])(PROBES)
    assert np.quantile(misses(result.to_local(PROBES), expected), 0.98) < 0.02 * MM
    assert result.statistics.rms < 0.02 * MM < 0.01 < result.statistics.left_out_rms


def test_a_tins_leave_one_out_errors_equal_real_retriangulations():
    rng = np.random.default_rng(2)
    plane = np.vstack([rng.uniform(0, 1000, (40, 2)), [[-500, -500], [1500, -500], [1500, 1500], [-500, 1500]]])
    values = rng.normal(0, 0.05, plane.shape)
    errors = tin_left_out(unfolded(plane, values, triangulate, np.zeros(44))[0], 40)
    assert np.isfinite(errors[:, 0]).sum() > 25
    for index in np.flatnonzero(np.isfinite(errors[:, 0])):
        others = np.arange(44) != index
        close(
            errors[index],
            LinearNDInterpolator(plane[others], values[others])(plane[index])[0] - values[index],
            0.02 * MM,
        )


def test_the_smooth_model_filters_noise_and_its_patches_leave_no_seams():
    points = network(1200, 0.03)
    plane = points.reference[:, :2]
    model = Collocation(plane, points.local[:, :2] - plane)
    assert np.sqrt(np.mean(misses(PROBES + model(PROBES), warp(PROBES)) ** 2)) < 0.4 * 0.03 * np.sqrt(2)
    line = np.linspace(CORNER + 100, CORNER + np.array([9900, 7000]), 20_000)
    assert np.abs(np.diff(model(line), 2, axis=0)).max() < 0.002 * MM


@pytest.mark.parametrize("tolerance", [0.005, 0.0005])
def test_the_mesh_is_within_its_tolerance_of_the_model(tolerance):
    result = corrected(network(), "smooth", tolerance=tolerance)
    bare = result.base.to_local(PROBES)
    assert misses(result.fit.to_local(PROBES), bare + result._model(bare)).max() <= tolerance


def test_noise_alone_gets_no_correction():
    for seed in range(8):
        result = corrected(CommonPoints.from_arrays(*plane_network(np.random.default_rng(seed), 60)))
        assert result.fit.transformation == result.base.transformation and "A correction does not help" in note(
            result.fit, "no_correction"
        )


def test_blunders_and_near_duplicates_do_not_bend_the_automatic_model():
    clean = network()
    rows = [*range(150), *range(20, 30)]
    reference, local = clean.reference[rows], clean.local[rows]
    reference[153:, 0] += 0.02
    local[150:, :2] += np.random.default_rng(3).normal(0, 0.03, (10, 2))
    local[:6, 0] += [0.4, -0.6, 1, 30, 900, -4000]
    dirty = CommonPoints.from_arrays(reference, local, "EPSG:3006")
    results = [corrected(points).fit for points in (clean, dirty)]
    assert (results[1].points.status[:6] == Status.OUTLIER).all()
    before, after = (misses(result.to_local(PROBES), warp(PROBES)).mean() for result in results)
    assert after < 1.25 * before
    assert "folding" in codes(corrected(dirty, "tin").fit)


def test_outliers_of_the_fit_that_agree_with_each_other_are_real_distortion():
    def bump(reference):
        return 0.6 * np.exp(-((misses(reference, CORNER + 3000) / 700) ** 2))[:, None]

    reference, local = plane_network(np.random.default_rng(4), 400)
    result = corrected(CommonPoints.from_arrays(reference, local + bump(reference)))
    assert (
        (~result.base.points.used).sum() >= 3
        and result.fit.points.used.all()
        and "real distortion" in note(result.fit, "restored")
    )
    assert misses(result.fit.to_local(reference), local + bump(reference)).max() < 0.1


@pytest.mark.parametrize("method", ["tin", "smooth"])
def test_the_correction_fades_without_a_jump_and_the_bare_fit_holds_beyond(method):
    result = corrected(network(), method, margin=2000)
    for bearing in np.linspace(0, 6, 7):
        distances = np.concatenate([np.arange(0, 14_000, 2.0), np.linspace(14_000, 100_000, 50)])
        ray = CORNER + 5000 + distances[:, None] * [np.sin(bearing), np.cos(bearing)]
        moved = result.fit.to_local(ray)
        shifts = moved - result.base.to_local(ray)
        assert np.abs(np.diff(shifts, axis=0)).max() < 2 * MM
        close(shifts[distances > 11_000], 0, 1e-9)
        close(result.fit.to_reference(moved), ray, 0.001 * MM)
    assert not np.isfinite(result.fit.to_local([CORNER + 400_000])).any() and "from the centre" in note(
        result.fit, "limits"
    )


@pytest.mark.parametrize(
    ("points", "model", "limit"), [(finland, Plane(), 0.061), (rhode_island, Helmert3D(), 0.9 * 0.238)]
)
def test_automatic_beats_the_peers_on_real_networks(points, model, limit):
    points = points()
    out = np.arange(len(points)) % 5 == 0
    result = correct_residuals(fit(points.subset(~out), model), triangulate).fit
    inside = np.isfinite(LinearNDInterpolator(points.plan[~out], points.plan[~out, 0])(points.plan[out]))
    assert (
        points.reference_system.distances(result.to_reference(points.local[out]), points.reference[out])[inside].mean()
        < limit
    )


@pytest.mark.parametrize("noise", [0.001, 0.05])
def test_automatic_beats_a_thin_plate_spline_on_planted_networks(noise):
    points = network(200, noise, seed=5)
    spline = RBFInterpolator(points.reference[:, :2] - CORNER, points.local[:, :2])(PROBES - CORNER)
    assert (
        misses(corrected(points).fit.to_local(PROBES), warp(PROBES)).mean() < 0.9 * misses(spline, warp(PROBES)).mean()
    )


@pytest.fixture
def base_file(tmp_path):
    save(fit(network(), Plane(), name="Skev"), tmp_path / "base.json")
    return str(tmp_path / "base.json")


def test_every_output_agrees_with_proj_in_a_folder_with_spaces(base_file, tmp_path):
    folder = tmp_path / "mina filer"
    layers = dict.fromkeys(("RESIDUALS", "VECTORS", "AREA", "FIELD", "EXPECTED_ERROR"), "memory:")
    files = {"TRANSFORMATION": str(folder / "t.json"), "REPORT": str(folder / "r.html")}
    outcome = gis.run("correctresiduals", INPUT=base_file, METHOD=1, **layers, **files)
    result = load(outcome["TRANSFORMATION"])
    close(through(outcome["TO_LOCAL"], PROBES), result.to_local(PROBES), 0.01 * MM)
    close(through(outcome["TO_REFERENCE"], through(outcome["TO_LOCAL"], PROBES)), PROBES, 0.01 * MM)
    assert (
        outcome["RMS"]
        == outcome["ACCURACY"]
        > 0.01
        > 100 * max(row["d_2d"] for row in outcome.rows("RESIDUALS").values())
    )
    arrow = max(outcome.layer("FIELD").getFeatures(), key=lambda row: row["d_2d"])
    start = gis.vertices(gis.layer("LineString", [(arrow.geometry(), "")]))[:1]
    close(
        result.to_reference(load(base_file).to_local(start)) - start, [[arrow["d_east"], arrow["d_north"]]], 0.01 * MM
    )
    assert outcome.layer("EXPECTED_ERROR").featureCount() > 5000
    with pytest.raises(QgsProcessingException, match="corrected already"):
        gis.run("correctresiduals", INPUT=outcome["TRANSFORMATION"])
    document = json.loads((folder / "t.json").read_text(encoding="utf-8"))
    document["steps"][-1]["target"][5][0] += 0.01
    (folder / "t.json").write_text(json.dumps(document))
    with pytest.raises(DatumFitError, match="damaged"):
        load(folder / "t.json")


def test_a_colleague_registers_the_bundle_and_it_survives_a_restart(base_file, tmp_path):
    gis.run("correctresiduals", INPUT=base_file, TRANSFORMATION=str(tmp_path / "t.json"))
    gis.run("export", TRANSFORMATION=str(tmp_path / "t.json"), OUTPUT=str(tmp_path / "out"))
    result, bundle = load(tmp_path / "t.json"), shutil.move(tmp_path / "out", tmp_path / "received")
    profile = gis.Profile(tmp_path / "Åsa Öberg")
    crs = profile.run("datumfit:register", TRANSFORMATION=bundle / "Skev_datumfit.json")["CRS"]
    source = gis.saved(gis.points(PROBES, "EPSG:3006"), bundle / "reference.gpkg")
    profile.run("native:reprojectlayer", INPUT=source, TARGET_CRS=crs, OUTPUT=bundle / "local.gpkg")
    close(gis.vertices(bundle / "local.gpkg"), result.to_local(PROBES), 0.1 * MM)
    profile.run(
        "native:reprojectlayer", INPUT=bundle / "local.gpkg", TARGET_CRS="EPSG:3006", OUTPUT=tmp_path / "back.gpkg"
    )
    close(gis.vertices(tmp_path / "back.gpkg"), PROBES, 0.1 * MM)
    subprocess.run(["sh", "-e", "Skev_commands.txt"], cwd=bundle, check=True, capture_output=True)
    close(gis.vertices(bundle / "local_in_reference.gpkg"), PROBES, 0.1 * MM)


def test_a_failed_registration_leaves_no_correction_file(base_file, tmp_path):
    before = set(correction_folder().glob("*"))
    with pytest.raises(QgsProcessingException, match="is a folder"):
        gis.run("correctresiduals", INPUT=base_file, REGISTER=True, MARGIN=777, REPORT=str(tmp_path))
    assert set(correction_folder().glob("*")) == before and not gis.user_crs_names()


def test_two_datums_get_an_operation_and_an_ntv2_grid(base_file, tmp_path):
    points = swepos()
    save(fit(points, Helmert3D("zero")), tmp_path / "datum.json")
    options = {"METHOD": 2, "TOLERANCE": 0.002, "REGISTER": True, "NTV2": str(tmp_path / "g.gsb")}
    outcome = gis.run("correctresiduals", INPUT=str(tmp_path / "datum.json"), **options)
    local = np.vstack([points.local, (points.local[1:] + points.local[:-1]) / 2]) * [1, 1, 0]
    expected = through(outcome["TO_REFERENCE"], local)
    assert (
        points.reference_system.distances(through(f"+proj=hgridshift +grids={outcome['NTV2']}", local), expected).max()
        < 2 * MM
    )
    close(gis.reproject(gis.points(local, "EPSG:4124"), "EPSG:4619"), expected[:, :2], 1e-9)
    with pytest.raises(QgsProcessingException, match="needs a datum on both sides"):
        gis.run("correctresiduals", INPUT=base_file, NTV2=str(tmp_path / "none.gsb"))


def test_densified_parcels_follow_the_correction_and_keep_their_shared_boundary(base_file, tmp_path):
    path = gis.run("correctresiduals", INPUT=base_file, TRANSFORMATION=str(tmp_path / "t.json"))["TRANSFORMATION"]
    shapes = [
        "PolygonZ ((1000 1000 0, 4321.1 1234.5 0, 5678.9 8765.4 10, 1000 9000 0, 1000 1000 0))",
        "PolygonZ ((4321.1 1234.5 0, 9000 1000 0, 9000 9000 0, 5678.9 8765.4 10, 4321.1 1234.5 0))",
    ]
    outcome = gis.run(
        "transformlayer",
        INPUT=gis.layer("PolygonZ", zip(shapes, "ab")),
        TRANSFORMATION=path,
        DENSIFY=50,
        OUTPUT="memory:",
    )
    left, right = (row.geometry() for row in outcome.rows("OUTPUT").values())
    assert (
        left.isGeosValid()
        and left.intersection(right).area() == 0
        and left.combine(right).constGet().numInteriorRings() == 0
    )
    ring = np.array([(point.x(), point.y(), point.z()) for point in left.vertices()])
    assert misses(ring[1:], ring[:-1]).max() <= 50.01 and len(np.unique(ring[:, 2])) > 100
    middle = load(path).to_reference([[5000, 4999.95]])[0]
    assert left.intersection(right).distance(QgsGeometry.fromWkt(f"Point ({middle[0]} {middle[1]})")) < 0.5 * MM


def test_too_few_points_are_refused():
    with pytest.raises(DatumFitError, match="takes 8 to"):
        corrected(network(6))
