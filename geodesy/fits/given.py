"""A transformation from parameters on paper, and the reading of them that check points agree with (Reit 2010, §6.3)."""

from __future__ import annotations

import cmath
import itertools
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..adjustment.parameters import ParameterSet, stated
from ..adjustment.point_tests import PointTests, with_up
from ..basics.arrays import Array, horizontal
from ..basics.errors import DatumFitError
from ..basics.text import Note, length, tr
from ..coordinates import rotation
from ..coordinates.area import Area
from ..coordinates.ellipsoid import local_axes
from ..coordinates.steps import Affine, Geocentric, Similarity, SpatialAffine, Step, TransverseMercator
from ..coordinates.systems import Kind, System
from ..coordinates.transformation import Transformation
from ..models.helmert3d import similarity_convention, similarity_layout
from ..models.plane import plane_convention, plane_layout, plane_values, projection_set
from ..pairing.points import CommonPoints, Status
from ..results.against_proj import check_pipelines
from ..results.result import Fit, Table
from .fitting import summarised

CONVENTIONS = ("coordinate_frame", "position_vector", "coordinate_frame_linearised", "position_vector_linearised")


@dataclass(frozen=True)
class Paper:
    """Any of the three parts, applied in this order from the reference system. Metres, radians and ratios."""

    seven: tuple[float, ...] | None = None  # ΔX, ΔY, ΔZ, ΩX, ΩY, ΩZ and δ
    projection: tuple[float, ...] | None = None  # central meridian in degrees, scale, false easting and northing
    plane: tuple[float, ...] | None = None  # shift east and north, rotation and scale


@dataclass(frozen=True)
class Reading:
    """How the Helmert parameters are meant. None leaves it to the check points."""

    convention: str | None = None  # one of CONVENTIONS, for the seven parameters
    clockwise: bool | None = None  # whether a positive plane rotation turns the points clockwise, as Reit's does
    to_local: bool | None = None  # whether they lead towards the local system

    def label(self) -> str:
        words = [convention_labels()[CONVENTIONS.index(self.convention)]] if self.convention else []
        if self.clockwise is not None:
            words.append(tr("clockwise") if self.clockwise else tr("anticlockwise"))
        if self.to_local is not None:
            words.append(tr("from reference to local") if self.to_local else tr("from local to reference"))
        return "; ".join(words) or tr("as given")


def convention_labels() -> list[str]:
    return [
        tr("Coordinate frame, full matrix (Reit, Jivall)"),
        tr("Position vector, full matrix"),
        tr("Coordinate frame, linearised (EPSG 9607)"),
        tr("Position vector, linearised (EPSG 9606, +towgs84)"),
    ]


def from_parameters(
    paper: Paper,
    reading: Reading,
    points: CommonPoints,
    *,
    covered: Array | None = None,
    tolerance: float = 0.005,
    name: str = "",
) -> Fit:
    """``points`` give the two systems and the check points, of which there may be none.

    ``covered`` (n, 3) spans the area of validity in the reference system; by default the check points do.
    """
    datum = points.local_system
    points = replace(points, local_system=_local_system(paper, points), status=np.full(len(points), Status.CHECK))
    chains = {one: _chain(paper, one, points, datum) for one in _readings(paper, Reading())}
    allowed = _readings(paper, reading)
    chosen, note, tables = _checked(chains, allowed, points, tolerance) if len(points) else _unchecked(chains, allowed)
    if covered is None and not len(points):
        raise DatumFitError(tr("Give the area of validity, or check points that surround it."))

    transformation = chains[chosen]
    residuals = _residuals(transformation, points)
    result = Fit(
        name=name,
        model="given",
        title=tr("Given parameters"),
        transformation=transformation,
        parameters=_sets(paper, chosen, points, datum),
        area=Area.around(points.reference_system, points.reference if covered is None else covered),
        points=points,
        residuals=residuals,
        tests=PointTests.untested(residuals),
        statistics=summarised(points, residuals, residuals),
        notes=(note, *points.notes),
        tables=tables,
        local_crs=datum if datum.known and not paper.projection else None,
        fits_heights=points.local_system.known,
    )
    check_pipelines(result)
    return result


_Decision = tuple[Reading, Note, tuple[Table, ...]]


def _checked(
    chains: dict[Reading, Transformation], allowed: list[Reading], points: CommonPoints, tolerance: float
) -> _Decision:
    misses = {one: _largest_miss(chain, points) for one, chain in chains.items()}
    ranked, chosen = sorted(misses, key=misses.__getitem__), min(allowed, key=misses.__getitem__)
    if not misses[chosen] <= tolerance:
        raise _disagreement(chosen, ranked[0], misses, tolerance)
    text = tr("The {count} check points agree with the parameters within {miss}, read as: {reading}.")
    note = Note("agrees", text.format(count=len(points), miss=length(misses[chosen]), reading=chosen.label()))
    rows = tuple((one.label(), f"{misses[one]:.4f}", tr("chosen") * (one == chosen)) for one in ranked)
    headings = (tr("Reading"), tr("Largest miss (m)"), "")
    return chosen, note, (Table("readings", tr("How each reading fits the check points"), headings, rows),)


def _unchecked(chains: dict[Reading, Transformation], allowed: list[Reading]) -> _Decision:
    if len({chains[one] for one in allowed}) > 1:
        text = tr(
            "Without check points, the convention, the sense of rotation and the direction must be stated, as far "
            "as they apply."
        )
        raise DatumFitError(text)
    text = tr(
        "Nothing has checked these parameters. Ask their author for check points: a wrong convention or direction "
        "gives no error, only wrong positions."
    )
    return allowed[0], Note("unchecked", text, warning=True), ()


def linearised(values: Array) -> SpatialAffine:
    """The small-angle form of seven parameters in the coordinate frame convention (Reit 2010, eq. 6-12)."""
    turn = np.eye(3) + np.tensordot(values[3:6], rotation.derivatives(np.zeros(3)), 1)
    return SpatialAffine(tuple(values[:3].tolist()), tuple(((1 + values[6]) * turn).ravel().tolist()))


def _local_system(paper: Paper, points: CommonPoints) -> System:
    local = points.local_system
    if not (paper.seven or paper.projection or paper.plane):
        raise DatumFitError(tr("Give the parameters of a projection, a plane Helmert or a 3D Helmert."))
    if paper.seven and not paper.projection and not local.known:
        raise DatumFitError(tr("Seven parameters need the local CRS, or a projection after them. Give one."))
    flat = local if paper.seven else points.reference_system
    if paper.plane and not paper.projection and flat.kind is not Kind.PROJECTED:
        raise DatumFitError(tr("A plane Helmert needs a projected CRS or a projection before it. Give one."))
    if points.unit_unknown:
        raise DatumFitError(tr("Given parameters need the unit of the local coordinates. Choose it."))
    if paper.projection or paper.plane:
        return System.grid(points.local_unit or 1.0, north_first=local.north_first)
    return local


def _readings(paper: Paper, stated_reading: Reading) -> list[Reading]:
    def options(applies: object, choice: object, choices: tuple[object, ...]) -> tuple[Any, ...]:
        return (None,) if not applies else choices if choice is None else (choice,)

    return [
        Reading(*choices)
        for choices in itertools.product(
            options(paper.seven, stated_reading.convention, CONVENTIONS),
            options(paper.plane, stated_reading.clockwise, (True, False)),
            options(paper.seven or paper.plane, stated_reading.to_local, (True, False)),
        )
    ]


def _chain(paper: Paper, reading: Reading, points: CommonPoints, datum: System) -> Transformation:
    reference = points.reference_system
    ellipsoid = datum.ellipsoid if datum.known and paper.seven else reference.ellipsoid
    parts: list[Step | Transformation] = [reference.to_geographic]
    if paper.seven:
        step = _spatial(paper.seven, reading)
        parts += [
            Geocentric(reference.ellipsoid),
            step if reading.to_local else step.inverse(),
            Geocentric(ellipsoid).inverse(),
        ]
    if paper.projection:
        parts.append(TransverseMercator(ellipsoid, *paper.projection))
    elif paper.plane:
        flat = replace(datum if paper.seven else reference, north_first=False)
        parts += [flat.to_geographic.inverse(), flat.to_metres()]
    else:
        return Transformation.of(*parts, datum.to_geographic.inverse())
    if paper.plane:
        parts.append(_plane(paper.plane, reading))
    return Transformation.of(*parts, points.local_system.to_metres().inverse())


def _spatial(seven: tuple[float, ...], reading: Reading) -> Similarity | SpatialAffine:
    values, convention = np.array(seven), reading.convention or ""
    if not values[3:6].any():
        return Similarity(seven[:3], (0.0, 0.0, 0.0), seven[6])
    if convention.endswith("linearised"):
        return linearised(values * ([1, 1, 1, -1, -1, -1, 1] if convention.startswith("position") else 1))
    if convention.startswith("position"):  # the transposed matrix: other signs, and the other order of rotation
        return Similarity.from_matrix(values[:3], rotation.matrix(values[3:6]).T, seven[6])
    return Similarity(seven[:3], seven[3:6], seven[6])


def _plane(plane: tuple[float, ...], reading: Reading) -> Affine:
    """Towards the local system."""
    east, north, angle, scale = plane
    step = Affine.similarity(complex(north, east), cmath.rect(scale, angle if reading.clockwise else -angle))
    return step if reading.to_local else step.solved()


def _residuals(transformation: Transformation, points: CommonPoints) -> Array:
    system, moved = points.local_system, transformation.apply(points.reference)
    if not system.known or not len(points):
        return with_up(system.to_metres().apply(moved[:, :2]) - system.to_metres().apply(points.local[:, :2]))
    given = points.local_geographic
    with np.errstate(invalid="ignore"):
        apart = system.ellipsoid.to_geocentric(system.to_geographic.apply(moved)) - system.ellipsoid.to_geocentric(
            given
        )
        residuals = (local_axes(given) @ apart[:, :, None])[:, :, 0]
    return residuals if points.reference_has_heights and points.local_has_heights else with_up(residuals[:, :2])


def _largest_miss(transformation: Transformation, points: CommonPoints) -> float:
    residuals = _residuals(transformation, points)
    return float(
        np.nan_to_num(np.hypot(horizontal(residuals), np.nan_to_num(residuals[:, 2])), nan=np.inf, posinf=np.inf).max()
    )


def _disagreement(chosen: Reading, best: Reading, misses: dict[Reading, float], tolerance: float) -> DatumFitError:
    if misses[best] <= tolerance:
        text = tr(
            "Read as stated ({chosen}), the parameters miss the check points by {miss}. They agree within {best_miss} "
            "when read as: {best}. Choose that, or let the check points decide."
        )
    else:
        text = tr(
            "No reading of the parameters agrees with the check points: the best ({best}) misses by {best_miss}. "
            "Check the numbers and their units. If the points are measured ones, raise the tolerance."
        )
    return DatumFitError(
        text.format(
            chosen=chosen.label(), miss=length(misses[chosen]), best=best.label(), best_miss=length(misses[best])
        )
    )


def _sets(paper: Paper, reading: Reading, points: CommonPoints, datum: System) -> tuple[ParameterSet, ...]:
    sets = []
    if paper.seven:
        exact = reading.convention == CONVENTIONS[0]
        convention = f"{reading.label()}. {similarity_convention()}" if exact else f"{reading.label()}."
        sets.append(
            ParameterSet(
                "given", tr("The seven parameters, as given"), convention, stated(similarity_layout(), paper.seven)
            )
        )
    sets += [
        projection_set(step)
        for step in _chain(paper, reading, points, datum).steps
        if isinstance(step, TransverseMercator)
    ]
    if paper.plane:
        step = _plane(paper.plane, reading)
        for key, title, one in (
            ("to_local", tr("In the plane, towards the local system"), step),
            ("to_reference", tr("In the plane, towards the reference system"), step.solved()),
        ):
            sets.append(
                ParameterSet(key, title, plane_convention(False), stated(plane_layout(False), plane_values(one, False)))
            )
    return tuple(sets)
