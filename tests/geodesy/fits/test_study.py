import csv
from dataclasses import replace

import numpy as np
import pytest

from datumfit.geodesy import CommonPoints, Helmert3D, Projection, Projection3D, fit, study_parameters
from support import DATA, MM, close, local_grid, note, scattered, swepos, table, through, values


def test_the_study_reproduces_reit_tables_1_to_8():
    study = study_parameters(swepos())
    with open(DATA / "reit_tables_1_to_6.csv", newline="") as file:
        rows = list(csv.reader(file))[1:]
    assert len(rows) == 116
    for number, name, *printed in rows:
        step = study.steps[int(number) - 1]
        close(step.residuals[step.points.ids.index(name), [1, 0, 2]], np.array(printed, float), 1.5 * MM)
    printed = table(DATA / "reit_residuals.csv")[1]
    close(study.steps[6].residuals[:, [1, 0, 2]], printed[:, :3], 1.5 * MM)
    close(study.steps[7].residuals[:, [1, 0]], printed[:, 3:5], 1.5 * MM)
    close(values(study.steps[0], "to_local"), np.zeros(7), 1e-8)
    assert study.helps and "no height constraint" in study.advised.title


def test_dropping_the_constraint_seldom_seems_to_help_where_the_heights_are_good():
    points, rng = swepos(), np.random.default_rng(0)
    exact = fit(points, Helmert3D()).to_local(points.reference)
    noise = np.array([0.02 / 55_000, 0.02 / 111_000, 0.02])
    assert (
        sum(study_parameters(replace(points, local=exact + rng.normal(0, noise, (20, 3)))).helps for _ in range(20))
        <= 3
    )


def test_zeroed_reference_heights_make_positions_independent_of_height():
    points = swepos()
    result = fit(points, Helmert3D("free_zero"))
    close(result.to_local(points.reference * [1, 1, 0])[:, :2], result.to_local(points.reference)[:, :2], 0)
    close(result.statistics.rms, 0.0508, MM)
    close(result.residuals[:, 2], fit(points, Helmert3D("free")).residuals[:, 2], 0.15)


def test_the_height_residuals_correct_the_geoid_model():
    points = swepos()
    free = fit(points, Helmert3D("free"))
    assert "geoid" in note(free, "geoid")
    corrected = fit(replace(points, local=points.local + free.residuals * [0, 0, 1]), Helmert3D())
    close([corrected.parameter_set("to_local")["scale"].value, corrected.statistics.rms], [0, 0.0508], 0.002)


def variants(gon):
    geographic = scattered(np.random.default_rng(1), 40, 30_000)
    points = CommonPoints.from_arrays(geographic, local_grid(geographic, 13.52846, gon * 0.9), "EPSG:4619")
    plane, spatial = fit(points, Projection()), fit(points, Projection3D())
    moved = through(spatial.transformation.pipeline(), geographic)
    close(moved - points.local[:, :2], spatial.residuals[:, :2], 0.1 * MM)
    close(through(spatial.transformation.inverse().pipeline(), moved), geographic, 1e-9)
    close(values(spatial, "projection", 2), values(plane, "projection", 2), 1e-12)
    return spatial, np.hypot(*(moved - plane.to_local(geographic)).T).max()


def test_the_3d_variant_stays_within_10_mm_of_the_plane_one_on_30_km_at_2_9_gon():
    spatial, apart = variants(2.9)
    assert apart < 10 * MM and not any(one.warning for one in spatial.notes if one.code == "plane_variant")


@pytest.mark.parametrize("gon", [30, 150])
def test_a_large_rotation_is_reported_with_its_cost(gon):
    spatial, apart = variants(gon)
    assert apart > 10 * MM and "less well" in note(spatial, "plane_variant")
    assert f"{apart * 1000:.0f} mm" in note(spatial, "plane_variant") or f"{apart:.2f} m" in note(
        spatial, "plane_variant"
    )
