import json
import random

import numpy as np
import pytest

from datumfit.geodesy import DatumFitError, Helmert3D, Plane, Projection, fit, load, save, verdict
from datumfit.geodesy.results import storage
from support import MM, close, rotstad, swepos

CASES = [(rotstad, Projection()), (rotstad, Plane("affine")), (swepos, Helmert3D()), (swepos, Helmert3D("zero"))]


@pytest.fixture
def path(tmp_path):
    save(fit(rotstad(), Projection(), name='Rot"stad {å}'), tmp_path / "fit.json")
    return tmp_path / "fit.json"


@pytest.mark.parametrize(("points", "model"), CASES)
def test_a_file_is_complete_in_itself(points, model, tmp_path):
    result = fit(points(sigma_horizontal=0.05), model, name="<b>å")
    save(result, tmp_path / "a.json")
    again = load(tmp_path / "a.json")
    for field in ("name", "transformation", "parameters", "statistics", "notes", "tables", "reference", "local"):
        assert getattr(again, field) == getattr(result, field)
    close(again.residuals, result.residuals, 0.0001 * MM)
    save(again, tmp_path / "b.json")
    assert (tmp_path / "a.json").read_bytes() == (tmp_path / "b.json").read_bytes()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: text[: len(text) // 2], "not valid JSON at line"),
        (lambda text: "", "not valid JSON"),
        (lambda text: '{"type": "FeatureCollection"}', "'format_version' is missing"),
        (lambda text: text.replace('"format_version": 1', '"format_version": 99'), "newer DatumFit.*Update"),
        (lambda text: text.replace('"false_easting": 6', '"false_easting": 7'), "miss its own check points"),
        (lambda text: text.replace('"false_easting": ', '"false_easting": NaN, "x": '), r"steps\[1\].false_easting"),
        (lambda text: "[" * 1_000_000, "nested more than 32"),
    ],
)
def test_a_damaged_or_newer_file_is_refused_with_the_cause(path, change, message):
    path.write_text(change(path.read_text(encoding="utf-8")), encoding="utf-8")
    with pytest.raises(DatumFitError, match=message):
        load(path)


def test_a_missing_or_huge_file_is_refused_unread(tmp_path):
    with pytest.raises(DatumFitError, match="Cannot read"):
        load(tmp_path / "none.json")
    with open(tmp_path / "huge.json", "wb") as file:
        file.truncate(storage.LARGEST_FILE + 1)
    with pytest.raises(DatumFitError, match="the limit is 1000 MB"):
        load(tmp_path / "huge.json")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_notepad_still_opens(path, encoding):
    path.write_text(path.read_text(encoding="utf-8"), encoding=encoding)
    assert load(path).name == 'Rot"stad {å}'


def mutate(node, rng):
    key = rng.choice(list(node) if isinstance(node, dict) else range(len(node)))
    if isinstance(node[key], (dict, list)) and node[key] and rng.random() < 0.75:
        mutate(node[key], rng)
    elif rng.random() < 0.2:
        del node[key]
    else:
        node[key] = rng.choice(
            [None, True, 0, -1, 1e308, 10**400, 1e-320, "", "x]", "\ud800", [], {}, [[]], [1, "a"], 0.5]
        )


@pytest.mark.parametrize(("points", "model"), CASES)
def test_a_fuzzed_file_is_refused_or_transforms_as_before(points, model, tmp_path):
    result, path, rng = fit(points(), model), tmp_path / "fit.json", random.Random(1)
    save(result, path)
    original, refused = path.read_bytes(), 0
    for trial in range(300):
        if trial % 4:
            document = json.loads(original)
            mutate(document, rng)
            path.write_text(json.dumps(document))
        else:
            place = rng.randrange(len(original))
            path.write_bytes(original[:place] + bytes([rng.randrange(256)]) + original[place + rng.randrange(3) :])
        try:
            again = load(path)
        except DatumFitError:
            refused += 1
            continue
        reference = result.points.reference * np.array([1, 1, 0])
        assert result.local.distances(again.to_local(reference), result.to_local(reference)).max() < 0.2 * MM
        assert verdict(again).headline
    assert 100 < refused < 300
