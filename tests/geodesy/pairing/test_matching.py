import numpy as np
import pytest

from datumfit.geodesy import DatumFitError
from datumfit.geodesy.pairing.by_id import match_ids
from datumfit.geodesy.pairing.by_shape import match_shapes
from support import rotstad, turned


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (101, "101"),
        (101.0, "101"),
        (101, 101.0),
        (101, "101.0"),
        (7, "007"),
        (101.1, "101.10"),
        (" r1\xa0", "R1"),
        ("Å", "a\u030a"),
    ],
)
def test_ids_match_across_case_spaces_and_field_types(first, second):
    assert match_ids([first], [second]) == match_ids([second], [first]) == [(0, 0)]


def test_text_ids_that_differ_stay_distinct():
    assert match_ids(["101.1", "101.10", "7"], ["101.10", "101.1", "007"]) == [(0, 1), (1, 0)]
    assert match_ids([101.1], ["101.10", "101.100"]) == []


def test_a_key_table_comes_before_equal_ids():
    assert match_ids(["1", "2", "3", "4"], ["2", "B", "3", "1"], [(1, "2"), (2, "b"), (2, "B"), (9, "Z")]) == [
        (0, 0),
        (1, 1),
        (2, 2),
    ]
    with pytest.raises(DatumFitError, match=r"Duplicate ids \(key table\)"):
        match_ids(["1"], ["A", "B"], [("1", "A"), ("1", "B")])


def test_only_a_duplicate_that_would_be_paired_is_refused():
    assert match_ids(["x", "x", "A"], ["a"]) == [(2, 0)]
    with pytest.raises(DatumFitError, match=r"Duplicate ids \(reference\)"):
        match_ids(["A"], ["a", "A "])


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("count", "shared"), [(200, 100), (200, 200), (12, 6), (5, 5)])
def test_shapes_match_at_any_shift_rotation_and_scale_with_half_the_points_unpaired(count, shared, seed):
    rng = np.random.default_rng(seed)
    points, order = rng.uniform(0, 10_000, (2 * count - shared, 2)), rng.permutation(count)
    other = turned(
        points[count - shared :] + rng.normal(0, 0.03, (count, 2)), rng.uniform(0, 360), rng.uniform(0.2, 5), (4e5, 6e6)
    )
    expected = sorted((count - shared + int(order[place]), place) for place in range(count) if order[place] < shared)
    assert match_shapes(points[:count], other[order]) == expected


def test_rotstad_matches_in_spite_of_its_curvature_and_its_blunder():
    points = rotstad()
    assert match_shapes(points.local[:, :2], points.plan) == [(index, index) for index in range(40)]


GRID = np.mgrid[:6, :5].reshape(2, -1).T * 100.0
RANDOM = np.random.default_rng(0).uniform(0, 1000, (2, 40, 2))


@pytest.mark.parametrize(
    ("local", "reference", "message"),
    [
        (GRID, turned(GRID, 30) + RANDOM[0, :30] * 1e-5, "ambiguous"),
        (GRID[[0, 1, 5, 6]], GRID[[0, 1, 5, 6]], "ambiguous"),
        (RANDOM[0], RANDOM[1], "could not be matched"),
        (RANDOM[0], RANDOM[0][:, ::-1], "mirror images"),
        (RANDOM[0] * 0, RANDOM[0], "could not be matched"),
        (RANDOM[0, :3], RANDOM[0], "takes 4 to 5000 points"),
    ],
)
def test_a_doubtful_match_is_refused(local, reference, message):
    with pytest.raises(DatumFitError, match=message):
        match_shapes(local, reference)
