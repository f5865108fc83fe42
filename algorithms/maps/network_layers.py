"""The layers of a network: baselines, their checks, and the adjusted stations."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.basics.units import GON
from ...geodesy.coordinates.area import Sketch
from ...geodesy.coordinates.ellipsoid import wrapped
from ...geodesy.coordinates.systems import System
from ...geodesy.gnss.adjustment import Adjusted
from ...geodesy.gnss.baselines import COVARIANCES, QUALITY, WGS84, Network
from ...geodesy.gnss.checks import Checked, Closure, Grade
from ...geodesy.gnss.judging import statuses
from ...geodesy.gnss.tables import POSITION, REQUIRED, cross_text
from ...geodesy.results.arrows import suitable_exaggeration
from ..framework.crs import from_geographic, geographic_crs
from ..framework.tables import Columns, MapTable, component_columns
from .network_styles import baseline_style, ellipse_style, grade_looks, lines_by, station_style, status_looks


def drawn(positions: Array) -> Array:
    """Longitudes, latitudes and heights that stay together across the date line."""
    geographic = WGS84.to_geographic(positions)
    geographic[:, 0] = wrapped(geographic[:, 0], float(geographic[0, 0]))
    return geographic


def name_columns(network: Network) -> Columns:
    return {
        "nr": (int, range(1, len(network.baselines) + 1)),
        "from": (str, [one.start for one in network.baselines]),
        "to": (str, [one.end for one in network.baselines]),
        "session": (str, [one.session for one in network.baselines]),
        "length": (float, network.lengths),
    }


def baseline_columns(network: Network, rejected: Sequence[bool] | Array) -> Columns:
    """All that ``read_network`` needs to get the same network back."""
    baselines, nothing = network.baselines, np.full((3, 3), np.nan)
    upper = np.array([(nothing if one.covariance is None else one.covariance)[np.triu_indices(3)] for one in baselines])
    starts = network.positions[network.ends[:, 0]] * (np.nan if network.notes else 1)
    return {
        **name_columns(network),
        **{
            key: (float, column)
            for key, column in zip((*REQUIRED[2:], *COVARIANCES), np.hstack([network.vectors, upper]).T)
        },
        "rejected": (bool, rejected),
        **{key: (float, [float(one.quality.get(key, np.nan)) for one in baselines]) for key in QUALITY},
        **{key: (float, column) for key, column in zip(POSITION, starts.T)},
        "cross_cov": (str, [cross_text(one) for one in baselines]),
    }


def plan_of(positions: Array) -> tuple[Sketch, Array]:
    geographic = WGS84.to_geographic(positions)
    sketch = Sketch.around(System.from_crs("EPSG:4326"), geographic)
    return sketch, sketch.draw(geographic)


def ellipse_rings(adjusted: Adjusted, plan: Array, factor: float | None) -> tuple[Array, float]:
    """Closed rings (s, 37, 2) in the sketch, and their exaggeration."""
    major, minor, azimuth = adjusted.ellipses()
    factor = factor or suitable_exaggeration(0.4 * float(np.ptp(plan, axis=0).max()), major)
    turn = np.radians(np.arange(37) % 36 * 10)
    ring = (major[:, None] * np.cos(turn) + 1j * minor[:, None] * np.sin(turn)) * np.exp(1j * azimuth[:, None]) * factor
    return plan[:, None] + np.stack([ring.imag, ring.real], axis=2), factor


def baseline_table(network: Network) -> MapTable:
    ends = drawn(network.positions)[network.ends]
    return MapTable.of_lines(ends, geographic_crs(), baseline_columns(network, ~network.active), baseline_style)


def checked_table(checked: Checked) -> MapTable:
    network, failed = checked.network, [Grade.REJECTION in grades.values() for grades in checked.criteria]
    grades = {
        "grade": checked.grades,
        **{f"g_{key}"[:10]: [found[key] for found in checked.criteria] for key in QUALITY},
        "g_session": checked.session_grades,
        "g_repeated": checked.worst_of(checked.repeated),
        "g_loops": checked.worst_of(checked.loops),
    }
    columns = baseline_columns(network, ~network.active | failed)
    columns.update({key: (str, [grade.key for grade in column]) for key, column in grades.items()})
    ends = drawn(network.positions)[network.ends]
    return MapTable.of_lines(ends, geographic_crs(), columns, lines_by("grade", grade_looks))


def closure_table(network: Network, closures: Sequence[Closure]) -> MapTable:
    places, sizes = drawn(network.positions), np.reshape([closure.misclosure for closure in closures], (-1, 5))
    columns: Columns = {
        "stations": (str, [route(network, closure) for closure in closures]),
        "baselines": (str, [" ".join(str(index + 1) for index in closure.baselines) for closure in closures]),
        "length": (float, [closure.length for closure in closures]),
        **{f"d_{key}": (float, column) for key, column in zip(("north", "east", "up", "2d", "3d"), sizes.T)},
        "grade": (str, [closure.grade.key for closure in closures]),
    }
    paths = (places[[*one.stations, one.stations[0]]] for one in closures)
    return MapTable.of_lines(paths, geographic_crs(), columns, lines_by("grade", grade_looks))


def route(network: Network, closure: Closure) -> str:
    return " – ".join(network.stations[station] for station in closure.stations)


def station_table(adjusted: Adjusted, crs: Any, context: QgsCoordinateTransformContext) -> MapTable:
    places = from_geographic(crs, context, WGS84.to_geographic(adjusted.positions))
    if not np.isfinite(places).all():
        text = tr("The stations lie outside the CRS for the output. Choose another, and check the control.")
        raise DatumFitError(text)
    columns: Columns = {
        "id": (str, adjusted.network.stations),
        **{axis: (float, column) for axis, column in zip("xyz", adjusted.positions.T)},
        **component_columns("s", adjusted.errors),
        **component_columns("rel", adjusted.relative_errors()),
        **_ellipse_columns(adjusted),
        "fixed": (bool, adjusted.held[:, 0]),
    }
    return MapTable.of_points(places, crs, columns, station_style)


def ellipse_table(adjusted: Adjusted, exaggeration: float | None) -> MapTable:
    (sketch, plan), shown = plan_of(adjusted.positions), adjusted.ellipses()[1] > 0
    rings, factor = ellipse_rings(adjusted, plan, exaggeration)
    every = {**_ellipse_columns(adjusted), "factor": (float, [factor] * len(plan))}
    columns = {key: (kind, np.array(cells)[shown]) for key, (kind, cells) in every.items()}
    return MapTable.of_rings(map(sketch.place, rings[shown]), geographic_crs(), columns, ellipse_style)


def adjusted_table(adjusted: Adjusted) -> MapTable:
    columns: Columns = {
        **name_columns(adjusted.network),
        "status": (str, statuses(adjusted)),
        "factor": (float, np.where(np.isfinite(adjusted.factors), adjusted.factors, np.nan)),
        **component_columns("d", adjusted.residuals),
        **component_columns("w", adjusted.standardised),
        **component_columns("r", adjusted.redundancy),
        **component_columns("rel", adjusted.relative),
    }
    ends = drawn(adjusted.positions)[adjusted.network.ends]
    return MapTable.of_lines(ends, geographic_crs(), columns, lines_by("status", status_looks))


def _ellipse_columns(adjusted: Adjusted) -> Columns:
    major, minor, azimuth = adjusted.ellipses()
    sizes = {"major": major, "minor": minor, "azimuth": azimuth / GON}
    return {"id": (str, adjusted.network.stations), **{key: (float, column) for key, column in sizes.items()}}
