"""The layers of a network, and how they look."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer, QgsWkbTypes

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.progress import SILENT
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates.ellipsoid import wrapped
from ...geodesy.gnss.baselines import COVARIANCES, QUALITY, WGS84, Network
from ...geodesy.gnss.checks import Grade
from ...geodesy.gnss.tables import POSITION, REQUIRED, cross_text
from ..framework.rows import Columns, as_rows, line, schema
from ..framework.run import Run
from ..inputs.networks import geographic_crs
from . import palette
from .symbols import apply_rules, fill, kinds, label, marker, rule, stroke

Look = tuple[str, str, float, bool]  # label, colour, width, dashed


def grade_looks() -> dict[str, Look]:
    looks = (
        (palette.FAINT, 0.3, False),
        (palette.SIZES[1], 0.4, False),
        (palette.WARNING, 0.9, False),
        (palette.BLUNDER, 1.1, True),
    )
    return {grade.key: (grade.label(), *look) for grade, look in zip(Grade, looks)}


def status_looks() -> dict[str, Look]:
    return {
        "used": (tr("used"), palette.SIZES[1], 0.4, False),
        "suspect": (tr("large residual, still used"), palette.BLUNDER, 0.9, False),
        "down_weighted": (tr("down-weighted"), palette.WARNING, 0.9, False),
        "rejected": (tr("rejected"), palette.BLUNDER, 0.7, True),
    }


def lines_by(column: str, looks: Callable[[], dict[str, Look]]) -> Callable[[QgsVectorLayer], None]:
    def style(layer: QgsVectorLayer) -> None:
        rules = []
        for rank, (key, (text, colour, width, dashed)) in enumerate(looks().items()):
            symbol = stroke(colour, width, "dash" if dashed else "solid")
            symbol.symbolLayer(0).setRenderingPass(rank)  # the worst on top
            rules.append(rule(symbol, f"\"{column}\" = '{key}'", text))
        apply_rules(layer, rules)

    return style


def baseline_style(layer: QgsVectorLayer) -> None:
    used, rejected = stroke(palette.SIZES[1], 0.4), stroke(palette.BLUNDER, 0.7, "dash")
    apply_rules(layer, [rule(used, 'NOT "rejected"', tr("used")), rule(rejected, '"rejected"', tr("rejected"))])


def station_style(layer: QgsVectorLayer) -> None:
    fixed, free = marker("equilateral_triangle", palette.INK, 3.6), marker("circle", "white", 2)
    apply_rules(layer, [rule(fixed, '"fixed"', tr("held fixed")), rule(free, 'NOT "fixed"', tr("adjusted"))])
    label(layer, '"id"')


def ellipse_title(factor: float) -> str:
    return tr("Standard error ellipses, exaggerated {factor} times").format(factor=palette.times(factor))


def ellipse_style(layer: QgsVectorLayer) -> None:
    factor = ellipse_title(next(iter(kinds(layer, "factor")), 1))
    apply_rules(layer, [rule(fill("123,79,163,50", palette.DOWN), "", factor)])


def drawn(positions: Array) -> Array:
    """Longitudes, latitudes and heights that stay together across the date line."""
    geographic = WGS84.to_geographic(positions)
    geographic[:, 0] = wrapped(geographic[:, 0], float(geographic[0, 0]))
    return geographic


def write_lines(
    run: Run, name: str, paths: Iterator[Array], columns: Columns, style: Callable[[QgsVectorLayer], None]
) -> None:
    rows = as_rows((QgsGeometry(line(path)) for path in paths), columns, SILENT)
    run.outputs.table(name, schema(columns), QgsWkbTypes.Type.LineString, geographic_crs(), rows, style)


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


def write_baselines(run: Run, network: Network) -> None:
    write_lines(
        run,
        "OUTPUT",
        iter(drawn(network.positions)[network.ends]),
        baseline_columns(network, ~network.active),
        baseline_style,
    )
    text = tr("{baselines} baselines between {stations} stations. Next: 'Check baselines'.")
    run.log(
        [*network.notes, Note("next", text.format(baselines=len(network.baselines), stations=len(network.stations)))]
    )
