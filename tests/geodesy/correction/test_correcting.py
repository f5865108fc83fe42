import numpy as np
import pytest
from scipy.spatial import Delaunay

from datumfit.geodesy import CommonPoints, Datum, Helmert3D, Plane, Projection, Projection3D, Status, fit, load, save
from datumfit.geodesy.basics.arrays import horizontal
from datumfit.geodesy.coordinates.area import convex_hull, inside_hull
from datumfit.geodesy.correction.meshing import Rings
from datumfit.geodesy.correction.refining import refined
from datumfit.geodesy.correction.wording import mesh_note
from support import MM, close, codes, corrected, finland, plane_network, rhode_island, rotstad, swepos


def warped(count):
    reference, local = plane_network(np.random.default_rng(0), count)
    local += 0.2 * np.sin(reference[:, ::-1] / 1500)
    local[3] += 2
    return CommonPoints.from_arrays(reference, local, "EPSG:3006")


@pytest.mark.parametrize(
    ("points", "model"), [(lambda: warped(40), Plane()), (lambda: warped(500), Plane()), (rhode_island, Helmert3D())]
)
def test_the_order_of_the_rows_does_not_matter(points, model):
    points = points()
    shuffled = points.reordered(np.random.default_rng(1).permutation(len(points)))
    first, second = (corrected(fit(one, model)).fit for one in (points, shuffled))
    places = first.area.samples(40)
    assert first.local.distances(first.to_local(places), second.to_local(places)).max() < 0.001 * MM
    assert first.statistics.expected_rms == pytest.approx(second.statistics.expected_rms, rel=1e-6)


@pytest.mark.parametrize(
    ("points", "model"),
    [
        *((rotstad, model) for model in (Plane("affine"), Projection(), Projection("helmert", 13.5), Projection3D())),
        *((swepos, Helmert3D(heights)) for heights in ("given", "free", "zero", "free_zero")),
        (swepos, Helmert3D(free=("tx", "ty", "tz", "rz"))),
        (swepos, Datum(4, (18.0, 59.0))),
        (swepos, Datum(6, None, "quadratic")),
    ],
)
def test_a_correction_refits_its_base_without_the_blunders(points, model, tmp_path):
    points = points()
    points.local[5, 0] += 30 if points.local_system.known is False else 0.001
    save(fit(points, model), tmp_path / "t.json")
    clean, result = fit(points, model, exclude_outliers=True), corrected(load(tmp_path / "t.json"))
    places = clean.area.samples()
    assert clean.points.status[5] == Status.OUTLIER and "flagged" not in codes(result.fit)
    assert clean.local.distances(result.base.to_local(places), clean.to_local(places)).max() < 0.1 * MM


def test_a_few_far_points_do_not_stall_the_mesh():
    points = finland()
    far = np.argsort(horizontal(points.plan - points.plan[100]))[:5]
    points.local[far, 0] += 40_000
    done = corrected(fit(points, Plane(), exclude_outliers=True), tolerance=0.005)
    places = done.fit.area.lattice()
    bare = done.base.to_local(places)[:, :2]
    close(done.fit.to_local(places)[:, :2], bare + done._model(bare), 0.005)
    assert done.fit.groups[far].all() and "larger file" not in " ".join(note.text for note in done.fit.notes)


def test_where_a_model_folds_the_rest_is_meshed_and_the_cause_is_named():
    def field(plane):
        fold = 900 * np.exp(-((horizontal(plane - 2000) / 300) ** 2))
        return 0.2 * np.sin(plane[:, ::-1] / 1500) + fold[:, None]

    plane, probes = np.random.default_rng(0).uniform(0, 10_000, (2, 300, 2))
    mesh = refined(field, plane, Rings.around(plane, 500), 0.002, lambda points: Delaunay(points).simplices)
    probes = probes[(horizontal(probes - 2000) > 2000) & inside_hull(convex_hull(plane), probes)]
    close(mesh.tin.forward(np.pad(probes, ((0, 0), (0, 1))))[:, :2], probes + field(probes), 0.002)
    assert len(mesh.folding) and horizontal(mesh.folding - 2000).max() < 2000
    assert '"P7" the model would fold' in mesh_note(mesh, 0.002, True, ["P7"]).text
