"""Rotations in space: R = Rz·Ry·Rx, coordinate frame, never linearised (Reit 2010, eq. 4-2)."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Array

# dR/dΩ = G·R for a rotation about one axis.
_GENERATORS = np.array(
    [
        [[0, 0, 0], [0, 0, 1], [0, -1, 0]],
        [[0, 0, -1], [0, 0, 0], [1, 0, 0]],
        [[0, 1, 0], [-1, 0, 0], [0, 0, 0]],
    ],
    dtype=float,
)


def _about(axis: int, angle: float) -> Array:
    generator = _GENERATORS[axis]
    return np.eye(3) + np.sin(angle) * generator + 2 * np.sin(angle / 2) ** 2 * generator @ generator


def matrix(angles: Array) -> Array:
    """R from Ω_X, Ω_Y and Ω_Z in radians."""
    return _about(2, angles[2]) @ _about(1, angles[1]) @ _about(0, angles[0])


def about_vector(vector: Array) -> Array:
    """The matrix that turns a position anticlockwise about ``vector``, by its length (Rodrigues' formula)."""
    angle, across = np.linalg.norm(vector), -np.tensordot(vector, _GENERATORS, 1)
    return np.eye(3) + np.sinc(angle / np.pi) * across + np.sinc(angle / (2 * np.pi)) ** 2 / 2 * across @ across


def derivatives(angles: Array) -> list[Array]:
    """∂R/∂Ω_X, ∂R/∂Ω_Y and ∂R/∂Ω_Z (§5.3)."""
    x, y, z = (_about(axis, angles[axis]) for axis in range(3))
    return [z @ y @ _GENERATORS[0] @ x, z @ _GENERATORS[1] @ y @ x, _GENERATORS[2] @ z @ y @ x]


def angles_of(rotation: Array) -> Array:
    """The angles whose ``matrix`` is ``rotation`` (§6.1).

    At Ω_Y = ±90° only the sum or difference of the other two matters. Ω_Z is therefore taken
    from what remains after Ω_X, so that the three rebuild the matrix there too.
    """
    x = np.arctan2(-rotation[2, 1], rotation[2, 2])
    rest = rotation @ _about(0, x).T
    return np.array([x, np.arctan2(rest[2, 0], rest[2, 2]), np.arctan2(rest[0, 1], rest[1, 1])])


def best_rotation(source: Array, target: Array) -> tuple[Array, float]:
    """The rotation and scale that best turn ``source`` into ``target``, in closed form (Umeyama 1991)."""
    source, target = source - source.mean(axis=0), target - target.mean(axis=0)
    left, values, right = np.linalg.svd(target.T @ source)
    signs = np.array([1, 1, np.sign(np.linalg.det(left @ right))])
    spread = float(np.sum(source**2))
    return (left * signs) @ right, float(values @ signs) / spread if spread else 1.0
