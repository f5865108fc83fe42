"""A transformation from parameters on paper, and the reading of them that check points agree with (Reit 2010, §6.3)."""

from __future__ import annotations

import cmath
import itertools
from collections.abc import Mapping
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
from ..coordinates.operations import Operation
from ..coordinates.steps import Affine, Geocentric, Similarity, SpatialAffine, Step, TransverseMercator
from ..coordinates.systems import Kind, System
from ..coordinates.transformation import Transformation
from ..models.helmert3d import similarity_convention, similarity_layout
from ..models.map_projection import convention_of, in_base_units, parameter_layout
from ..models.plane import plane_convention, plane_layout, plane_values, projection_set
from ..pairing.points import CommonPoints, Status
from ..results.against_proj import check_pipelines
from ..results.result import Fit, Table
from .fitting import summarised
from .pasted import is_crs, pasted_crs, pasted_operation

CONVENTIONS = ("coordinate_frame", "position_vector", "coordinate_frame_linearised", "position_vector_linearised")


@dataclass(frozen=True)
class Paper:
    """Seven parameters, a projection and a plane step, or some, in this order from the reference system.

    Lengths are in metres, rotations in radians, and the angles of a projection in degrees.
    """

    seven: tuple[float, ...] | None = None  # ΔX, ΔY, ΔZ, ΩX, ΩY, ΩZ and δ
    projection: tuple[float, ...] | None = None  # central meridian in degrees, scale, false easting and northing
    plane: tuple[float, ...] | None = None  # shift east and north, rotation and scale
    origin: tuple[float, ...] = (0.0, 0.0)  # east and north, about which `plane` turns and scales
    affine: tuple[float, ...] | None = None  # in place of `plane`: E₀, N₀, a₁, a₂, b₁ and b₂
    method: tuple[str, Mapping[str, float]] | None = None  # in place of `projection`: PROJ's name and parameters
    text: str = ""  # a PROJ string: a CRS, in place of the projection and perhaps the seven; or a whole operation

    @property
    def projects(self) -> bool:
        return bool(self.projection or self.method or (self.text and is_crs(self.text)))

    @property
    def is_plane(self) -> bool:
        return bool(self.plane or self.affine)

    @property
    def is_operation(self) -> bool:
        return bool(self.text and not is_crs(self.text))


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
    if paper.text and not paper.is_operation:
        crs = pasted_crs(paper.text, points.reference_system)
        points = points.noted(*crs.notes)
        points = points if paper.is_plane else replace(points, local_unit=crs.unit, unit_unknown=False)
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
        local_crs=datum if datum.known and not paper.projects else None,
        fits_heights=points.local_system.known and not paper.is_operation,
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
    rivals = ([paper.projection, paper.method, paper.text], [paper.plane, paper.affine], [paper.seven, paper.text])
    if any(sum(map(bool, parts)) > 1 for parts in rivals) or (paper.is_operation and paper.is_plane):
        raise DatumFitError(tr("Some of the parameters say the same thing in two forms. Clear one of them."))
    if not (paper.seven or paper.projects or paper.is_plane or paper.text):
        raise DatumFitError(tr("Give the parameters of a projection, a plane Helmert or a 3D Helmert."))
    if paper.seven and not paper.projects and not local.known:
        raise DatumFitError(tr("Seven parameters need the local CRS, or a projection after them. Give one."))
    flat = local if paper.seven else points.reference_system
    if paper.is_plane and not paper.projects and flat.kind is not Kind.PROJECTED:
        raise DatumFitError(tr("A plane Helmert needs a projected CRS or a projection before it. Give one."))
    if points.unit_unknown:
        raise DatumFitError(tr("Given parameters need the unit of the local coordinates. Choose it."))
    if paper.projects or paper.is_plane or not local.known:
        return System.grid(points.local_unit or 1.0, north_first=local.north_first)
    return local


def _readings(paper: Paper, stated_reading: Reading) -> list[Reading]:
    def options(applies: object, choice: object, choices: tuple[object, ...]) -> tuple[Any, ...]:
        return (None,) if not applies else choices if choice is None else (choice,)

    return [
        Reading(*choices)
        for choices in itertools.product(
            options(paper.seven, stated_reading.convention, CONVENTIONS),
            options(paper.plane and paper.plane[2], stated_reading.clockwise, (True, False)),
            options(paper.seven or paper.is_plane or paper.is_operation, stated_reading.to_local, (True, False)),
        )
    ]


def _chain(paper: Paper, reading: Reading, points: CommonPoints, datum: System) -> Transformation:
    reference, local = points.reference_system, points.local_system
    if paper.is_operation:
        ends = (reference, local) if reading.to_local else (local, reference)
        whole = pasted_operation(paper.text, *ends)
        return Transformation.of(whole if reading.to_local else whole.inverse())
    ellipsoid = datum.ellipsoid if datum.known and paper.seven else reference.ellipsoid
    parts: list[Step | Transformation] = [reference.to_geographic]
    if paper.seven:
        step = _spatial(paper.seven, reading)
        parts += [
            Geocentric(reference.ellipsoid),
            step if reading.to_local else step.inverse(),
            Geocentric(ellipsoid).inverse(),
        ]
    if paper.text:
        crs = pasted_crs(paper.text, reference)
        if crs.seven:
            back = _spatial(crs.seven, Reading(CONVENTIONS[3])).inverse()
            parts += [Geocentric(ellipsoid), back, Geocentric(crs.ellipsoid).inverse()]
        parts.append(crs.projection)
    elif paper.method:
        parts.append(Operation.projection(paper.method[0], ellipsoid, **paper.method[1]))
    elif paper.projection:
        parts.append(TransverseMercator(ellipsoid, *paper.projection))
    elif paper.is_plane:
        flat = replace(datum if paper.seven else reference, north_first=False)
        parts += [flat.to_geographic.inverse(), flat.to_metres()]
    else:
        return Transformation.of(*parts, datum.to_geographic.inverse())
    if paper.is_plane:
        parts.append(_plane(paper, reading))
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


def _plane(paper: Paper, reading: Reading) -> Affine:
    """Towards the local system."""
    east, north, angle, scale = paper.plane or (0, 0, 0, 1)
    factor, origin = cmath.rect(scale, angle if reading.clockwise else -angle), complex(*paper.origin[::-1])
    step = (
        Affine(*paper.affine)
        if paper.affine
        else Affine.similarity(complex(north, east) + origin * (1 - factor), factor)
    )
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
    if paper.method:
        layout, ellipsoid = (
            parameter_layout([*paper.method[1]]),
            (datum if datum.known and paper.seven else points.reference_system).ellipsoid,
        )
        parameters = stated(layout, in_base_units(dict(paper.method[1])))
        sets.append(ParameterSet("projection", f"+proj={paper.method[0]}", convention_of(ellipsoid), parameters))
    if paper.text:
        sets.append(ParameterSet("text", tr("PROJ string"), paper.text, ()))
    if paper.is_plane:
        step, affine = _plane(paper, reading), bool(paper.affine)
        for key, title, one in (
            ("to_local", tr("In the plane, towards the local system"), step),
            ("to_reference", tr("In the plane, towards the reference system"), step.solved()),
        ):
            sets.append(
                ParameterSet(
                    key, title, plane_convention(affine), stated(plane_layout(affine), plane_values(one, affine))
                )
            )
    return tuple(sets)
