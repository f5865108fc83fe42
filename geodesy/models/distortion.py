"""A network's distortion as nuisance parameters beside those of the datum (Vaníček et al. 2002)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..adjustment.parameters import Layout
from ..basics.arrays import Array, from_complex, to_complex
from ..basics.text import tr
from ..coordinates import krueger
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.steps import TransverseMercator
from ..coordinates.transformation import Transformation
from .polynomial import Polynomial, monomials

KINDS = ("none", "scale", "linear", "quadratic")
# The least share of a term's effect that the other parameters must be unable to mimic. The ellipsoid's
# flattening alone sets a scale apart from a vertical shift by up to 0.0034, which no real network could show.
_DISTINCT = 0.005


class Term(NamedTuple):
    """One pattern of displacement. Its parameter is the strain at one radius from the centre."""

    key: str
    label: str
    pattern: Callable[[Array], Array]  # of north + i·east, in radii


def terms_of(kind: str) -> list[Term]:
    """Constant terms and a rotation are the datum's own, and so are not among them."""
    terms = [
        Term("scale", tr("Scale of the network"), lambda z: z),
        Term("stretch", tr("Stretch north against east"), np.conj),
        Term("shear", tr("Shear"), lambda z: 1j * np.conj(z)),
        Term("scale_north", tr("Change of scale northwards"), lambda z: z * z),
        Term("scale_east", tr("Change of scale eastwards"), lambda z: -1j * z * z),
        Term("bow_north", tr("Bow northwards"), lambda z: z * np.conj(z)),
        Term("bow_east", tr("Bow eastwards"), lambda z: 1j * z * np.conj(z)),
        Term("trefoil_north", tr("Trefoil, north"), lambda z: np.conj(z * z)),
        Term("trefoil_east", tr("Trefoil, east"), lambda z: 1j * np.conj(z * z)),
    ]
    return terms[: dict(zip(KINDS, (0, 1, 3, 9)))[kind]]


class Distortion:
    """Displacements in a Transverse Mercator plane through the centre of the local points (Reit 2010, §7.10)."""

    def __init__(self, ellipsoid: Ellipsoid, local: Array, used: Array) -> None:
        centre = ellipsoid.centre(local[used])
        self.projection = TransverseMercator(ellipsoid, round(float(centre[0]), 2))
        self.origin = np.round(self.projection.forward(centre[None])[0, :2])
        with np.errstate(invalid="ignore"):
            offsets = to_complex(self.projection.forward(local)[:, :2] - self.origin)
            slope = krueger.derivative(
                ellipsoid, np.radians(local[:, 0] - self.projection.central_meridian), np.radians(local[:, 1])
            )
            self.radius = float(np.ceil(np.abs(offsets[used]).max()))
            self._places = offsets / self.radius
            parallel = np.hypot(*ellipsoid.to_geocentric(local)[:, :2].T)
            self._to_ground = 1j * parallel / slope

    def columns(self, terms: Sequence[Term]) -> Array:
        """The movement on the ground (n, 2, terms) for a unit of each term."""
        moves = [from_complex(self.radius * term.pattern(self._places) * self._to_ground) for term in terms]
        return np.stack(moves, axis=2) if moves else np.zeros((len(self._places), 2, 0))

    def separable(self, terms: Sequence[Term], datum: Array, used: Array) -> list[Term]:
        """The terms that these points can tell from the ``datum``'s columns (n, 2, u) and from each other."""
        kept: list[Term] = []
        for term in terms:
            design = np.concatenate([datum, self.columns([*kept, term])], axis=2)[used]
            design = design.reshape(-1, design.shape[2])
            triangle: Any = np.linalg.qr(design / np.linalg.norm(design, axis=0), mode="r")
            if len(design) >= design.shape[1] and abs(triangle[-1, -1]) > _DISTINCT:
                kept.append(term)
        return kept

    def steps(self, terms: Sequence[Term], values: Array) -> Transformation:
        if not terms:
            return Transformation()
        grid = np.mgrid[-1:1:3j, -1:1:3j].reshape(2, -1).T
        moves = self.radius * values @ np.array([term.pattern(to_complex(grid)) for term in terms])
        east, north = np.linalg.lstsq(monomials(grid, 2), from_complex(moves), rcond=None)[0].T.tolist()
        polynomial = Polynomial(tuple(self.origin.tolist()), self.radius, tuple(east), tuple(north))
        return Transformation.of(self.projection, polynomial, self.projection.inverse())

    def convention(self) -> str:
        return tr(
            "Applied after the datum's parameters and kept apart from them. Each value is the displacement "
            "{radius:.0f} m from the centre, as a share of that distance, in a Transverse Mercator plane on the "
            "meridian {meridian}° with the centre at north {north:.0f} m."
        ).format(radius=self.radius, meridian=self.projection.central_meridian, north=self.origin[1])


def layout_of(terms: Sequence[Term]) -> Layout:
    return [(term.key, term.label, "ppm") for term in terms]
