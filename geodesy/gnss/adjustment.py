"""Adjusting a network of baselines in three dimensions (Jivall 1991, §6 and §7.3)."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ..adjustment.parameters import Parameter
from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, listed, tr
from ..basics.units import MILLIGON, PPM
from ..coordinates.ellipsoid import local_axes
from ..models.base import check_choice
from .baselines import WGS84, Network
from .blame import blame
from .normals import Normals
from .weights import Factors, Weights

DATUMS = ("free", "fixed", "horizontal")
TREATMENTS = ("none", "down_weight", "reject")
_HOPEFUL = 1.5  # weights that are off by less are right, as nearly as a small network can tell
_MOST_TRIED = 10  # baselines; more blunders than that are found in large networks only, where they spread little
_HARMLESS_HEIGHT = 0.2  # m (§6.3)


@dataclass(frozen=True)
class Options:
    datum: str = "free"
    weights: Weights = field(default_factory=Weights)
    height_station: str = ""  # for "horizontal"; by default the first of the control
    scale_and_rotation: bool = False
    treatment: str = "none"  # "reject" also down-weights, between the two limits
    warning_limit: float = 2.0
    rejection_limit: float = 3.0
    spare_heights: bool = False  # leave a baseline alone whose only fault is a height error below 0.2 m
    rescale_trivial: bool = True

    def __post_init__(self) -> None:
        check_choice(self.datum, DATUMS)
        check_choice(self.treatment, TREATMENTS)
        if not 1 <= self.warning_limit <= self.rejection_limit:
            raise DatumFitError(tr("The warning limit must be at least 1, and no higher than the rejection limit."))


@dataclass(frozen=True, eq=False)
class Adjusted:
    """Components are east, north and up. Standard errors are a posteriori, and rescaled by eq. 17."""

    network: Network
    options: Options
    positions: Array  # (s, 3) geocentric
    held: Array  # (s, 3)
    covariances: Array  # (s, 3, 3) of the stations
    residuals: Array  # (m, 3) adjusted minus observed
    standardised: Array  # (m, 3) by the a priori standard errors of the residuals; NaN where nothing checks them
    redundancy: Array  # (m, 3)
    relative: Array  # (m, 3) standard errors of the adjusted vectors
    factors: Array  # (m,) of the standard errors: 1 untouched, infinite left out
    weighted_squares: float
    degrees_of_freedom: int
    trivial_factor: float
    parameters: tuple[Parameter, ...]
    notes: tuple[Note, ...]
    rescaled: Factors = (1.0, 1.0)  # what all standard errors were multiplied by, before any baseline was treated

    @property
    def sigma0(self) -> float | None:
        return float(np.sqrt(self.weighted_squares / self.degrees_of_freedom)) if self.degrees_of_freedom else None

    @property
    def errors(self) -> Array:
        return np.sqrt(np.maximum(np.diagonal(self.covariances, axis1=1, axis2=2), 0))

    @property
    def worst(self) -> Array:
        """Each baseline's largest standardised residual."""
        return np.fmax.reduce(np.abs(self.standardised), axis=1)

    def relative_errors(self) -> Array:
        """Each station's r.m.s. standard errors against the stations that it has baselines to."""
        used = np.isfinite(self.factors)
        ends, squares = self.network.ends[used].ravel(), np.zeros_like(self.positions)
        np.add.at(squares, ends, np.repeat(self.relative[used] ** 2, 2, axis=0))
        return np.sqrt(squares / np.maximum(np.bincount(ends, minlength=len(squares)), 1)[:, None])

    def ellipses(self) -> tuple[Array, Array, Array]:
        """The standard error ellipses: both semi-axes in metres, and the major one's azimuth in radians."""
        east, mixed, north = self.covariances[:, 0, 0], self.covariances[:, 0, 1], self.covariances[:, 1, 1]
        middle, half = (east + north) / 2, np.hypot((north - east) / 2, mixed)
        return (
            np.sqrt(np.maximum(middle + half, 0)),
            np.sqrt(np.maximum(middle - half, 0)),
            np.arctan2(2 * mixed, north - east) / 2 % np.pi,
        )


def adjust_network(
    network: Network, control: Mapping[str, Array], options: Options | None = None, progress: Progress = SILENT
) -> Adjusted:
    """``control`` holds geocentric positions by name. A free network is only placed by it."""
    options = options or Options()
    _check_control(network, control)
    network = Network(network.baselines, control or network.known)
    network.check_connected(network.active)
    fixed = np.array([network.number(name) for name in control], dtype=int)
    given = np.reshape(list(control.values()), (-1, 3))
    start, held = _datum(network, fixed, given, options)
    frames = local_axes(WGS84.to_geographic(start))
    columns = np.where(held, -1, np.cumsum(~held).reshape(held.shape) - 1)
    build = partial(_normals, network, start, frames, columns, options)
    normals, rescaled = build(), (1.0, 1.0)
    if options.treatment != "none" and max(_too_hopeful(normals, network)) > 1:
        rescaled = _without_the_worst(normals, network, options.rejection_limit)
        normals = build(rescaled)
    progress(0.5)

    standardised = _analysed(normals, network)[1]
    notes = [*network.notes, *blame(network, normals, standardised, options.warning_limit)]
    if options.treatment != "none":
        _treat(normals, network, options, progress.part(0.5, 1))
    unknowns, geocentric = normals.solve()
    residuals, standardised, adjusted, redundancy = _analysed(normals, network)
    used = np.isfinite(normals.factors)
    squares, degrees = float(np.sum(geocentric * normals.weighted(geocentric))), int(3 * used.sum() - normals.size)
    trivial = _trivial_factor(network, used) if options.rescale_trivial else 1.0
    variance = (squares / degrees if degrees else 1.0) * trivial**2

    positions = start + np.einsum("sij,si->sj", frames, np.where(held, 0, unknowns[columns]))
    covariances = normals.cofactor[columns[:, :, None], columns[:, None]] * (~held[:, :, None] & ~held[:, None])
    if options.datum == "free":
        covariances = _about_centre(normals.cofactor, frames, held, covariances)
        positions += (given - positions[fixed]).mean(axis=0) if len(fixed) else 0
        held = np.zeros_like(held)
    parameters = (
        _scale_and_rotation(unknowns, variance * np.diag(normals.cofactor)) if options.scale_and_rotation else ()
    )
    relative = np.sqrt(variance * np.maximum(adjusted, 0))
    return Adjusted(
        network, options, positions, held, variance * covariances, residuals, standardised, redundancy, relative,
        normals.factors, squares, degrees, trivial, parameters, tuple(notes), rescaled,
    )  # fmt: skip


def _scale_and_rotation(unknowns: Array, variances: Array) -> tuple[Parameter, ...]:
    scale = ("scale", tr("Scale of the baselines against the control"), "ppm")
    rows = zip((scale, ("rotation", tr("Their rotation, clockwise"), "mgon")), unknowns[-2:], np.sqrt(variances[-2:]))
    return tuple(Parameter(*row, float(value), float(sigma)) for row, value, sigma in rows)


def _check_control(network: Network, control: Mapping[str, Array]) -> None:
    strangers = [name for name in control if network.number(name) is None]
    if strangers:
        text = tr(
            "These control stations are not in the network: {names}. Check their names against {stations}, or "
            "filter them out."
        )
        raise DatumFitError(text.format(names=listed(strangers), stations=listed(network.stations, 4)))


def _datum(network: Network, fixed: Array, given: Array, options: Options) -> tuple[Array, Array]:
    """The positions to start from, and which of their east, north and up are held."""
    start, held = network.positions.copy(), np.zeros((len(network.stations), 3), dtype=bool)
    if options.datum == "free":
        if options.scale_and_rotation:
            text = tr(
                "A free network has nothing to find a scale and a rotation against. Hold the control fixed, or do"
                " not solve for them."
            )
            raise DatumFitError(text)
        held[0] = True
        return start, held
    if not len(fixed):
        raise DatumFitError(tr("No control stations are given to hold fixed. Give them, or adjust the network free."))
    start[fixed], held[fixed] = given, [True, True, options.datum == "fixed"]
    height = network.number(options.height_station) if options.height_station else fixed[0]
    if height not in fixed.tolist():
        raise DatumFitError(tr("The station to hold in height must be one of the control stations. Check its name."))
    held[height] = True
    return start, held


def _normals(
    network: Network, start: Array, frames: Array, columns: Array, options: Options, more: Factors = (1.0, 1.0)
) -> Normals:
    first, second = network.ends.T
    design = [-frames[first].transpose(0, 2, 1), frames[second].transpose(0, 2, 1)]
    places = [columns[first], columns[second]]
    if options.scale_and_rotation:
        up = local_axes(WGS84.to_geographic(start.mean(axis=0)))[2]
        design.append(-np.stack([network.vectors * PPM, np.cross(network.vectors, up) * MILLIGON], axis=2))
        places.append(np.tile(columns.max() + np.array([1, 2]), (len(first), 1)))
    misclosures = network.vectors - (start[second] - start[first])
    return Normals(
        np.concatenate(design, axis=2),
        np.hstack(places),
        misclosures,
        *options.weights.groups(network, more),
        network.active,
    )


def _analysed(normals: Normals, network: Network) -> tuple[Array, Array, Array, Array]:
    """Residuals, standardised residuals, the adjusted vectors' cofactors and redundancy numbers: east, north and up."""

    def local(blocks: Array) -> Array:
        return np.sum((network.axes @ blocks) * network.axes, axis=2)

    residuals = np.einsum("mij,mj->mi", network.axes, normals.solve()[1])
    adjusted, redundancy = map(local, normals.adjusted_cofactors())
    observed, used = local(normals.covariances), np.isfinite(normals.factors)[:, None]
    variances = observed + np.where(used, -adjusted, adjusted)
    # The only baseline to a station takes residuals from those that it is correlated with, but nothing checks it.
    checked = (variances > 1e-6 * observed) & ~(used & (np.abs(redundancy).sum(axis=1, keepdims=True) < 1e-6))
    standardised = residuals / np.sqrt(np.where(checked, variances, np.nan))
    return residuals, standardised, adjusted, np.where(used, redundancy, np.nan)


def _too_hopeful(normals: Normals, network: Network) -> Factors:
    """By how much, from the median standardised residual, which blunders hardly move. 1 where they are about right."""
    sizes = np.abs(_analysed(normals, network)[1][network.active])
    parts = (part[np.isfinite(part)] for part in (sizes[:, :2], sizes[:, 2]))
    horizontal, up = (float(np.median(part)) / 0.6745 if len(part) else 1.0 for part in parts)  # 0.6745 σ if right
    return (max(horizontal, 1.0), max(up, 1.0)) if max(horizontal, up) > _HOPEFUL else (1.0, 1.0)


def _without_the_worst(normals: Normals, network: Network, limit: float) -> Factors:
    """The same once the few worst baselines are out, since in a small network one blunder swells all residuals."""
    for _ in range(min(max(int(network.active.sum()) // 8, 1), _MOST_TRIED)):
        sizes = np.nan_to_num(np.abs(_analysed(normals, network)[1])).max(axis=1) * np.isfinite(normals.factors)
        if sizes.max() > limit * max(_too_hopeful(normals, network)) / _HOPEFUL**2:
            normals.reweight(int(np.argmax(sizes)), np.inf)
    return _too_hopeful(normals, network)


def _treat(normals: Normals, network: Network, options: Options, progress: Progress) -> None:
    """One baseline at a time, the one with the largest standardised residual (§6.3)."""
    for turn in range(3 * len(network.baselines)):
        progress(turn / (turn + 20))
        residuals, standardised, adjusted, _ = _analysed(normals, network)
        sizes = np.nan_to_num(np.abs(standardised)) * np.isfinite(normals.factors)[:, None]
        if options.spare_heights:  # a residual shows only the share r of an error
            with np.errstate(all="ignore"):
                errors = residuals[:, 2] * (1 + adjusted[:, 2] / (residuals[:, 2] / standardised[:, 2]) ** 2)
            sizes[np.abs(np.nan_to_num(errors)) < _HARMLESS_HEIGHT, 2] = 0
        index, axis = np.unravel_index(np.argmax(sizes), sizes.shape)
        if sizes[index, axis] <= options.warning_limit:
            return
        if options.treatment == "reject" and sizes[index, axis] > options.rejection_limit:
            normals.reweight(int(index), np.inf)
        else:  # eqs. 14 to 16: σ′ = v/r with r = (σv/σm)², for all three components alike
            of_residual = (residuals[index, axis] / standardised[index, axis]) ** 2
            normals.reweight(
                int(index), abs(residuals[index, axis]) * np.sqrt(of_residual + adjusted[index, axis]) / of_residual
            )


def _trivial_factor(network: Network, used: Array) -> float:
    """Eq. 17. A baseline is trivial where others of its session already join its two stations."""
    parents: dict[tuple[str, int], tuple[str, int]] = {}

    def root(key: tuple[str, int]) -> tuple[str, int]:
        while key in parents:
            key = parents[key]
        return key

    independent = 0
    for index in np.flatnonzero(used).tolist():
        session = network.baselines[index].session
        first, second = (root((session, station)) for station in network.ends[index].tolist())
        independent += not session or first != second
        if session and first != second:
            parents[second] = first
    return float(np.sqrt(used.sum() / independent))


def _about_centre(cofactor: Array, frames: Array, held: Array, blocks: Array) -> Array:
    """The stations' cofactors against the network's centre, instead of against the one that was held."""
    mean = frames[~held[:, 0]].reshape(-1, 3) / len(frames)  # from the unknowns to the centre's X, Y and Z
    with_centre = np.zeros_like(blocks)
    with_centre[~held[:, 0]] = (cofactor @ mean).reshape(-1, 3, 3)
    centre = mean.T @ with_centre[~held[:, 0]].reshape(-1, 3)
    mixed = with_centre @ frames.transpose(0, 2, 1)
    return blocks - mixed - mixed.transpose(0, 2, 1) + frames @ centre @ frames.transpose(0, 2, 1)
