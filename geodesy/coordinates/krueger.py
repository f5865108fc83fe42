"""Gauss-Krüger's series (Reit 2010, §8.2), to the sixth order with the coefficients of Karney (2011).

Grid coordinates are complex, north + i·east, in metres at unit scale from the equator and the
central meridian. Angles are in radians.
"""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Array
from .ellipsoid import Ellipsoid

# Row j holds the factors of n, n², … n⁶ in the coefficient of sin 2jζ.
_FORWARD = np.array(
    [
        [1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800],
        [0, 13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360],
        [0, 0, 61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440],
        [0, 0, 0, 49561 / 161280, -179 / 168, 6601661 / 7257600],
        [0, 0, 0, 0, 34729 / 80640, -3418889 / 1995840],
        [0, 0, 0, 0, 0, 212378941 / 319334400],
    ]
)
_BACKWARD = np.array(
    [
        [1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800],
        [0, 1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720],
        [0, 0, 17 / 480, -37 / 840, -209 / 4480, 5569 / 90720],
        [0, 0, 0, 4397 / 161280, -11 / 504, -830251 / 7257600],
        [0, 0, 0, 0, 4583 / 161280, -108847 / 3991680],
        [0, 0, 0, 0, 0, 20648693 / 638668800],
    ]
)
_WIDEST = 1.5  # η′ at 65° from the central meridian; beyond it the series lose the millimetre


def project(ellipsoid: Ellipsoid, from_meridian: Array, latitude: Array) -> Array:
    """Grid coordinates (eqs. 8-4, 8-5); not finite where the series do not hold."""
    radius, powers = _constants(ellipsoid)
    sphere = _on_sphere(ellipsoid, from_meridian, latitude)
    first, _, sine, _ = _clenshaw(_FORWARD @ powers, sphere)
    return radius * (sphere + first * sine)


def derivative(ellipsoid: Ellipsoid, from_meridian: Array, latitude: Array) -> Array:
    """The change of ``project`` for each radian of longitude (eqs. 8-12 to 8-21)."""
    radius, powers = _constants(ellipsoid)
    sphere = _on_sphere(ellipsoid, from_meridian, latitude)
    first, second, _, cosine = _clenshaw(_FORWARD @ powers * np.arange(2, 14, 2), sphere)
    return radius * (1 + first * cosine - second) * 1j * np.cos(sphere)


def unproject(ellipsoid: Ellipsoid, grid: Array) -> tuple[Array, Array]:
    """Longitude from the central meridian, and latitude; not finite outside the projection."""
    radius, powers = _constants(ellipsoid)
    plane = grid / radius
    plane = np.where((np.abs(plane.imag) < _WIDEST) & (np.abs(plane.real) < np.pi), plane, np.nan)
    first, _, sine, _ = _clenshaw(_BACKWARD @ powers, plane)
    sphere = plane - first * sine
    sinh, cosine = np.sinh(sphere.imag), np.cos(sphere.real)
    conformal = np.sin(sphere.real) / np.hypot(sinh, cosine)
    flat = 1 - ellipsoid.eccentricity_squared
    tangent = conformal / flat
    for _ in range(2):  # Newton's method, Karney's eqs. 19 to 21
        reached = _conformal_tangent(ellipsoid, tangent)
        slope = flat * np.sqrt((1 + reached**2) * (1 + tangent**2)) / (1 + flat * tangent**2)
        tangent = tangent + (conformal - reached) / slope
    return np.arctan2(sinh, cosine), np.arctan(tangent)


def _constants(ellipsoid: Ellipsoid) -> tuple[float, Array]:
    n = ellipsoid.flattening / (2 - ellipsoid.flattening)
    return ellipsoid.semimajor_axis / (1 + n) * (1 + n**2 / 4 + n**4 / 64 + n**6 / 256), n ** np.arange(1, 7)


def _conformal_tangent(ellipsoid: Ellipsoid, tangent: Array) -> Array:
    eccentricity = np.sqrt(ellipsoid.eccentricity_squared)
    secant = np.sqrt(1 + tangent**2)
    sigma = np.sinh(eccentricity * np.arctanh(eccentricity * tangent / secant))
    return tangent * np.sqrt(1 + sigma**2) - sigma * secant


def _on_sphere(ellipsoid: Ellipsoid, from_meridian: Array, latitude: Array) -> Array:
    """ξ′ + iη′ (eqs. 8-2, 8-3)."""
    conformal, cosine = _conformal_tangent(ellipsoid, np.tan(latitude)), np.cos(from_meridian)
    eta = np.arcsinh(np.sin(from_meridian) / np.hypot(conformal, cosine))
    inside = (np.abs(eta) < _WIDEST) & (np.abs(latitude) <= np.pi / 2)
    return np.where(inside, np.arctan2(conformal, cosine) + 1j * eta, np.nan)


def _clenshaw(coefficients: Array, angle: Array) -> tuple[Array, Array, Array, Array]:
    """The last two terms of Clenshaw's recurrence for a series in twice ``angle``, and the sine and cosine of that."""
    sin, cos, growth = np.sin(2 * angle.real), np.cos(2 * angle.real), np.exp(2 * angle.imag)
    sinh, cosh = (growth - 1 / growth) / 2, (growth + 1 / growth) / 2  # faster than numpy's complex functions
    sine, cosine = sin * cosh + 1j * (cos * sinh), cos * cosh - 1j * (sin * sinh)
    factor = 2 * cosine
    first, second = coefficients[-1], 0
    for coefficient in coefficients[-2::-1]:
        first, second = factor * first + (coefficient - second), first
    return first, np.asarray(second), sine, cosine
