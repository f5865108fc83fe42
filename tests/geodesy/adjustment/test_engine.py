import numpy as np
import pytest

from datumfit.geodesy import UndeterminedError
from datumfit.geodesy.adjustment import engine
from support import close


class Linear:
    def __init__(self, design, observed):
        self.design, self.observed, self.names = design, observed, [f"p{i}" for i in range(design.shape[2])]

    def residuals(self, values):
        return self.design @ values - self.observed

    def jacobian(self, values):
        return self.design


@pytest.mark.parametrize("seed", range(5))
def test_the_engine_agrees_with_the_textbook_formulas(seed):
    rng = np.random.default_rng(seed)
    design, observed = rng.normal(size=(12, 3, 5)) * [1, 1e3, 1e-3, 1, 1], rng.normal(size=(12, 3))
    sigmas, used, free = rng.uniform(0.5, 3, (12, 3)), np.arange(12) > 1, np.array([True, True, True, False, True])
    result = engine.adjust(Linear(design, observed), np.array([0, 0, 0, 7.0, 0]), sigmas, used, free)

    a, y = design[used].reshape(-1, 5)[:, free], (observed - 7 * design[:, :, 3])[used].ravel()
    weight = np.diag(sigmas[used].ravel() ** -2.0)
    cofactor = np.linalg.inv(a.T @ weight @ a)
    solution = cofactor @ a.T @ weight @ y
    v = a @ solution - y
    np.testing.assert_allclose(result.values[free], solution, rtol=1e-8)
    assert result.values[3] == 7
    assert result.degrees_of_freedom == 26
    np.testing.assert_allclose(result.covariance[np.ix_(free, free)], v @ weight @ v / 26 * cofactor, rtol=1e-7)
    close(result.redundancy[used].ravel(), 1 - np.diag(a @ cofactor @ a.T @ weight), 1e-10)
    close(result.correlations, cofactor / np.sqrt(np.outer(np.diag(cofactor), np.diag(cofactor))), 1e-9)


def test_a_rank_defect_is_refused_and_its_parameters_are_named():
    design = np.random.default_rng(0).normal(size=(10, 2, 3))
    design[:, :, 2] = 1e6 * design[:, :, 0]
    with pytest.raises(UndeterminedError, match=r"cannot determine: p0, p2\."):
        engine.adjust(Linear(design, np.ones((10, 2))), np.zeros(3), np.ones((10, 2)), np.ones(10, dtype=bool))
