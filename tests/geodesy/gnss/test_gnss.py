import itertools
import random
from dataclasses import replace

import numpy as np
import pytest

from datumfit.geodesy import DatumFitError
from datumfit.geodesy.coordinates.ellipsoid import local_axes
from datumfit.geodesy.gnss.adjustment import Options, adjust_network
from datumfit.geodesy.gnss.baselines import WGS84, Baseline, Network
from datumfit.geodesy.gnss.checks import Grade, check_baselines
from datumfit.geodesy.gnss.judging import judged
from datumfit.geodesy.gnss.reading import read_baselines
from datumfit.geodesy.gnss.weights import Weights
from support import MM, campaign, close, note, public, table

OWN = Weights("own")


def ghilani():
    return read_baselines([public("ghilani_baselines.csv")]), dict(zip(*table(public("ghilani_control.csv"))))


def test_ghilanis_network_fixed_and_free():
    network, control = ghilani()
    fixed, free = (adjust_network(network, control, Options(datum, OWN)) for datum in ("fixed", "free"))
    close(
        [fixed.weighted_squares, fixed.degrees_of_freedom, free.weighted_squares, free.degrees_of_freedom],
        [13.5145, 27, 11.2088, 24],
        0.0001,
    )
    station = network.number("C")
    close(fixed.positions[station], [12046.5808, -4649394.0826, 4353160.0644], 0.05 * MM)
    axes = local_axes(WGS84.to_geographic(fixed.positions[station]))
    close(np.sqrt(np.diag(axes.T @ fixed.covariances[station] @ axes)), np.array([6.08, 6.12, 5.97]) * MM, 0.005 * MM)
    close(fixed.redundancy.sum(), 27, 1e-8)


def test_arizona_with_its_correlated_sessions():
    network = read_baselines([public("arizona.gfile")])
    assert (len(network.stations), len(network.baselines), (~network.active).sum()) == (14, 51, 1)
    result = adjust_network(network, {}, Options(weights=Weights("own", None, 23.618, 5.243)))
    close([result.degrees_of_freedom, result.sigma0, np.nansum(result.redundancy)], [111, 1.00, 111], 0.005)


def test_the_trimble_file_has_its_stations_positions_and_figures():
    network = read_baselines([public("trimble_vectors.asc")])
    first = network.baselines[0]
    assert (len(network.stations), len(network.baselines), first.start, first.end) == (11, 31, "324900360", "MIMI")
    assert first.quality == {"rms": 0.026, "fixed": 1, "duration": 384} and first.covariance[1, 2] == -1.8154094869e-004
    close(network.positions, [network.known[name] for name in network.stations], 0.2)
    assert check_baselines(network).criteria[2]["ratio"] is Grade.NOT_CHECKED


@pytest.mark.parametrize("name", ["arizona.gfile", "trimble_vectors.asc", "ghilani_baselines.csv"])
def test_truncated_and_fuzzed_files_are_refused_or_read(name, tmp_path):
    content, rng, path = public(name).read_bytes(), random.Random(0), tmp_path / name
    path.write_bytes(content[: len(content) * 2 // 3 + 3])
    with pytest.raises(DatumFitError, match=r"Line \d+"):
        read_baselines([path])
    refused = 0
    for _ in range(200):
        place = rng.randrange(len(content))
        path.write_bytes(
            content[:place]
            + bytes(rng.choices(b"09-.e:,? \nBCD=\xff", k=rng.randrange(4)))
            + content[place + rng.randrange(30) :]
        )
        try:
            assert np.isfinite(read_baselines([path]).vectors).all()
        except DatumFitError:
            refused += 1
    assert refused > 40


def test_the_statistics_are_those_of_the_dense_formulas():
    network, truth = campaign(np.random.default_rng(0))
    result = adjust_network(network, {}, Options(rescale_trivial=False))
    incidence = np.eye(9)[network.ends[:, 1]] - np.eye(9)[network.ends[:, 0]]
    design, turn = np.kron(incidence, np.eye(3)), np.zeros((len(incidence), 3, len(incidence), 3))
    turn[range(len(incidence)), :, range(len(incidence))] = network.axes
    turn = turn.reshape(len(design), -1)
    sigmas = (np.array([5, 5, 8]) + np.array([0.7, 0.7, 1.2]) * network.lengths[:, None] / 1000).ravel() / 1000
    weighted = turn @ design / sigmas[:, None]
    cofactor = np.linalg.pinv(weighted.T @ weighted, 1e-10)
    residuals = turn @ ((result.positions[network.ends] * [[-1], [1]]).sum(axis=1) - network.vectors).ravel()
    redundancy = 1 - np.diag(weighted @ cofactor @ weighted.T)
    close(weighted.T @ (residuals / sigmas), 0, 1e-3)
    close(result.redundancy.ravel(), redundancy, 1e-8)
    close(result.standardised.ravel(), residuals / sigmas / np.sqrt(redundancy), 1e-5)
    close(
        np.trace(result.covariances, axis1=1, axis2=2),
        result.sigma0**2 * np.diag(cofactor).reshape(9, 3).sum(axis=1),
        1e-11,
    )
    close(
        result.positions - result.positions.mean(axis=0),
        [truth[name] for name in network.stations] - np.mean(list(truth.values()), axis=0),
        0.015,
    )
    close(adjust_network(network, {}).errors, result.errors * np.sqrt(6 / 3), 1e-12)  # eq. 17: four receivers


def test_control_held_horizontally_ignores_its_heights_and_gives_scale_and_rotation():
    network, truth = campaign(np.random.default_rng(1), noise=0)
    centre = np.mean(list(truth.values()), axis=0)
    up = local_axes(WGS84.to_geographic(centre))[2]
    moved = {
        name: place + 3e-6 * (place - centre) + np.cross(place - centre, up) * 0.3e-3 * np.pi / 200
        for name, place in truth.items()
    }
    control = {
        name: WGS84.to_geocentric(WGS84.to_geographic(moved[name]) + np.array([0, 0, wrong]))
        for name, wrong in (("S0", 0), ("S2", 4), ("S8", -3))
    }
    result = adjust_network(network, control, Options("horizontal", scale_and_rotation=True))
    close([one.value for one in result.parameters], [3, 0.3], 0.001)
    close(result.positions, [moved[name] for name in network.stations], 0.05 * MM)


def test_an_antenna_height_error_is_found_by_loops_then_the_adjustment_and_blamed_on_its_station():
    network, _ = campaign(np.random.default_rng(2), antenna=("S4", "2", 0.1))
    checked = check_baselines(network)
    failing = [one for one in (*checked.loops, *checked.repeated) if one.grade is Grade.REJECTION]
    assert any(one in checked.loops for one in failing) and Grade.WARNING not in checked.session_grades
    assert all(network.number("S4") in one.stations and abs(one.misclosure[2]) > 0.07 for one in failing)
    result = adjust_network(network, {}, Options(treatment="reject"))
    assert 'station "S4" in session "2"' in note(result, "blame_station") and " up" in note(result, "blame_station")
    rejected = [one for one, factor in zip(network.baselines, result.factors) if np.isinf(factor)]
    assert len(rejected) == 3 and all(one.session == "2" and "S4" in (one.start, one.end) for one in rejected)
    assert np.isfinite(adjust_network(network, {}, Options(treatment="reject", spare_heights=True)).factors).all()
    assert not adjust_network(campaign(np.random.default_rng(2))[0], {}).notes


def test_a_noisy_session_is_named_and_fails_its_own_check():
    network, rng = campaign(np.random.default_rng(3))[0], np.random.default_rng(4)
    network = Network(
        [replace(one, vector=one.vector + rng.normal(0, 0.05, 3) * (one.session == "1")) for one in network.baselines],
        network.known,
    )
    assert 'session "1"' in note(adjust_network(network, {}), "blame_session")
    assert [grade is Grade.WARNING for grade in check_baselines(network).session_grades] == [
        one.session == "1" for one in network.baselines
    ]


def test_down_weighting_follows_eqs_14_to_16_and_equals_a_fresh_adjustment():
    network, _ = campaign(np.random.default_rng(5), noise=0)
    baselines = [replace(one, covariance=np.eye(3) * 1e-4) for one in network.baselines]
    baselines[7] = replace(baselines[7], vector=baselines[7].vector + 0.032 * network.axes[7, 0])
    result = adjust_network(Network(baselines, network.known), {}, Options(weights=OWN, treatment="reject"))
    close(result.factors, np.where(np.arange(len(baselines)) == 7, 3.2, 1), 1e-4)  # v/r is the error itself
    baselines[7] = replace(baselines[7], covariance=np.eye(3) * 0.032**2)
    close(
        result.standardised,
        adjust_network(Network(baselines, network.known), {}, Options(weights=OWN)).standardised,
        1e-4,
    )


def test_rejecting_from_a_correlated_session_equals_leaving_out():
    network, weights = read_baselines([public("arizona.gfile")]), Weights("own", None, 23.618, 5.243)
    treated = adjust_network(
        network, {}, Options(weights=weights, treatment="reject", warning_limit=2.4, rejection_limit=2.4)
    )
    marked = Network(
        [replace(one, rejected=bool(np.isinf(factor))) for one, factor in zip(network.baselines, treated.factors)]
    )
    assert (~marked.active).sum() > 1
    close(treated.residuals, adjust_network(marked, {}, Options(weights=weights)).residuals, 0.001 * MM)


HOME = WGS84.to_geocentric(np.array([16.0, 62.0, 0.0]))
EDGES = {  # for a warning and for rejection, in mm: Table 3 at 5 km, and Table 4 for a square of 4 × 5 km
    "repeated": [(20, 30), (16, 24), (37, 55.5), (24, 33), (44.5, 58)],
    "loop": [(32, 46), (26, 38), (57, 85), (37, 51), (68, 90)],
}


@pytest.mark.parametrize("kind", EDGES)
@pytest.mark.parametrize("component", range(5))
def test_tables_3_and_4_at_their_edges(kind, component):
    def grade(error):
        east, north, up = local_axes(WGS84.to_geographic(HOME))
        sides = (
            [5000 * east, -5000 * east]
            if kind == "repeated"
            else [5000 * east, 5000 * north, -5000 * east, -5000 * north]
        )
        sides[0] = sides[0] + error / 1000 * np.array([north, east, up]).T @ ways[component]
        names = "ABCD"[: len(sides)]
        checked = check_baselines(
            Network([Baseline(a, b, side, "") for a, b, side in zip(names, names[1:] + "A", sides)], {"A": HOME})
        )
        (closure,) = checked.repeated + checked.loops
        return closure

    ways = np.array([[1, 0, 0], [0, 1, 0], [0, 0, 1], [0.8, 0.6, 0], [0.4, 0.33, 0.855]])
    ways /= np.linalg.norm(ways, axis=1, keepdims=True)
    close(1000 * grade(0).limits, EDGES[kind], 1e-6)
    for rank, limit in enumerate(EDGES[kind][component], 1):
        assert grade(limit + 0.05).grade > rank
        assert component == 4 or grade(limit - 0.05).grade == rank  # in 3D another component's limit may come first


@pytest.mark.parametrize(
    ("km", "key", "passing", "failing"),
    [
        (9, "ratio", 3.01, 3),
        (11, "ratio", 2.01, 2),
        (9, "rms", 0.0149, 0.015),
        (11, "ambiguity", 0.24, 0.25),
        (9, "float_fix", 0.049, 0.05),
        (50, "fixed", 1, 0),
    ],
)
def test_the_criteria_at_their_edges(km, key, passing, failing):
    baselines = [
        Baseline("A", "B", np.array([0, km * 1000.0, 0]), "", quality={key: value}) for value in (passing, failing)
    ]
    first, second = check_baselines(Network(baselines, {"A": HOME})).criteria
    assert (first.pop(key), second[key], set(first.values())) == (Grade.PASS, Grade.REJECTION, {Grade.NOT_CHECKED})


def test_the_loops_are_independent_complete_and_short():
    network, _ = campaign(np.random.default_rng(0))
    loops, pairs = check_baselines(network).loops, list(itertools.combinations(range(9), 2))
    rows = [[any({*pair} == {*network.ends[index]} for index in loop.baselines) for pair in pairs] for loop in loops]
    assert (
        np.linalg.matrix_rank(np.array(rows, dtype=float))
        == len(loops)
        == len({frozenset(ends) for ends in network.ends.tolist()}) - 8
    )
    assert max(len(loop.baselines) for loop in loops) <= 6


@pytest.mark.parametrize(
    ("rows", "control", "message"),
    [
        ("A,B,1,2,3\nC,D,1,2,3", {}, r'2 separate parts: \("A", "B"\); \("C", "D"\)'),
        ("A,B,1,2,3\nB,b,1,2,3", {}, 'Line 3: the baseline leads from station "B" to itself'),
        ("A,B,1,2,3,1,2,0,1,0,1", {}, "Line 2: the covariance of A → B is not positive definite"),
        ("A,B,1,2,3", {"Z": HOME}, 'not in the network: "Z"'),
        ("A,B,1,2", {}, "Line 2: .* not a usable number"),
        ("\n".join(f"{n},{n + 1},1,2,3" for n in range(5001)), {}, "the limit is 5000 stations"),
    ],
    ids=range(6),
)
def test_bad_networks_are_refused(rows, control, message, tmp_path):
    (tmp_path / "b.csv").write_text("from,to,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz\n" + rows)
    with pytest.raises(DatumFitError, match=message):
        adjust_network(read_baselines([tmp_path / "b.csv"]), control)


def test_hopeful_weights_are_rescaled_before_anything_is_rejected():
    network = read_baselines([public("arizona.gfile")])
    result = adjust_network(network, {}, Options(weights=OWN, treatment="reject"))
    words, notes = judged(result, [])
    assert np.isinf(result.factors).mean() < 0.1 and not words.sound and "weights are right" not in str(words)
    assert result.rescaled == pytest.approx((23.618, 5.243), rel=0.5) and "rescaled" in {one.code for one in notes}


def test_a_blunder_among_hopeful_weights_is_still_rejected():
    network, _ = campaign(np.random.default_rng(5))
    baselines = [replace(one, covariance=np.eye(3) * 1e-8) for one in network.baselines]
    baselines[7] = replace(baselines[7], vector=baselines[7].vector + 0.3)
    result = adjust_network(Network(baselines, network.known), {}, Options(weights=OWN, treatment="reject"))
    assert np.isinf(result.factors[7]) and np.isinf(result.factors).sum() <= 2


def test_a_network_that_loses_much_is_not_called_sound():
    network, _ = campaign(np.random.default_rng(2), antenna=("S4", "2", 0.3))
    words = judged(adjust_network(network, {}, Options(treatment="reject")), [])[0]
    assert not words.sound and "% of the baselines were rejected" in str(words)


@pytest.mark.parametrize(("error", "spared"), [(0.18, True), (0.22, False)])
def test_heights_are_spared_by_their_error_and_not_their_residual(error, spared):
    network, _ = campaign(np.random.default_rng(5), noise=0)
    baselines = list(network.baselines)
    baselines[7] = replace(baselines[7], vector=baselines[7].vector + error * network.axes[7, 2])
    result = adjust_network(Network(baselines, network.known), {}, Options(treatment="reject", spare_heights=True))
    assert np.isfinite(result.factors).all() == spared
