"""How the layers of a network look."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsVectorLayer

from ...geodesy.basics.text import tr
from ...geodesy.gnss.checks import Grade
from ..framework.tables import Style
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


def lines_by(column: str, looks: Callable[[], dict[str, Look]]) -> Style:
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
