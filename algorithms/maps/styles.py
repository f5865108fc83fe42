"""How the layers of a fit look. Each style is made from the layer's own fields, so it can be applied at any time."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from qgis.core import QgsProperty, QgsSingleSymbolRenderer, QgsVectorLayer

from ...geodesy.basics.text import length, tr
from ...geodesy.pairing.points import Status
from . import palette
from .symbols import Rule, apply_rules, arrow, fill, kinds, label, marker, rule, stroke, values

USED = "\"status\" = 'used'"
_HOLLOW = "255,255,255,0"
_MOST_LABELS = 150  # more hide the map until it is zoomed in


def residuals(layer: QgsVectorLayer) -> None:
    _apply(layer, _residual_rules)
    label_points(layer, '"d_2d"')


def label_points(layer: QgsVectorLayer, error: str) -> None:
    """With their ids, and those that are not simply used with the expression ``error`` too."""
    size = f"if(abs({error}) < 1, round({error} * 1000) || ' mm', round({error}, 2) || ' m')"
    ordinary = '"id"' if len(kinds(layer, "id")) <= _MOST_LABELS else 'if(@map_scale < 25000, "id", NULL)'
    label(layer, f"if({USED}, {ordinary}, \"id\" || ': ' || {size})")


def arrows(layer: QgsVectorLayer) -> None:
    _apply(layer, _arrow_rules)
    factors = kinds(layer, "factor")
    if len(factors) == 1:  # the legend may be folded away
        layer.setName(f"{layer.name()} × {palette.times(factors.pop())}")


def _apply(layer: QgsVectorLayer, make: Callable[[QgsVectorLayer, str], list[Rule]]) -> None:
    """A study's steps each get rules of their own, and only the last is switched on."""
    if layer.fields().lookupField("step") < 0:
        apply_rules(layer, make(layer, "true"))
        return
    steps = []
    for step in sorted(kinds(layer, "step")):
        condition = f'"step" = {int(step)}'
        steps.append(rule(None, condition, values(layer, "model", condition)[0], make(layer, condition)))
        steps[-1].setActive(step == max(kinds(layer, "step")))
    apply_rules(layer, steps)


def _residual_rules(layer: QgsVectorLayer, among: str) -> list[Rule]:
    dots = [
        rule(marker("circle", colour, 1.6 + 0.5 * rank), condition, text)
        for rank, (condition, text, colour) in enumerate(_classes(layer, among))
    ]
    apart = rule(
        marker("circle", "213,94,0,50", 8, outline_style="no"), '"network" > 0', tr("Perhaps a network of its own")
    )
    groups = [apart] if layer.fields().lookupField("network") >= 0 and any(kinds(layer, "network")) else []
    return [
        *groups,
        *_heights(layer, among),
        rule(None, USED, tr("Horizontal residual"), dots),
        *status_marks(layer),
    ]


def _arrow_rules(layer: QgsVectorLayer, among: str) -> list[Rule]:
    rules = [
        rule(arrow(colour, 0.3 + 0.2 * rank), f"{USED} AND {condition}", text)
        for rank, (condition, text, colour) in enumerate(_classes(layer, among))
    ]
    return [rule(None, "", exaggeration_title(layer, among), [*rules, *status_arrows(layer)])]


def exaggeration_title(layer: QgsVectorLayer, among: str = "true") -> str:
    factor = float(next(iter(values(layer, "factor", among)), 1))
    title = tr("Arrows exaggerated {factor} times").format(factor=palette.times(factor))
    return (
        tr("{title}; the longest are cut short").format(title=title)
        if any(values(layer, "shortened", among))
        else title
    )


def gaps(layer: QgsVectorLayer) -> None:
    """A ring for the gap before, and a dot for the gap after, to the same scale."""
    largest = max([0.001, *values(layer, "gap_before"), *values(layer, "gap_after")])
    rules = []
    for column, symbol, text in (
        ("gap_before", marker("circle", _HOLLOW, 4), tr("Gap between the separate fits")),
        ("gap_after", marker("circle", palette.SIZES[1], 2), tr("Gap in the block")),
    ):
        symbol.setDataDefinedSize(QgsProperty.fromExpression(f'0.5 + 7 * "{column}" / {largest!r}'))
        rules.append(rule(symbol, "", text))
    apply_rules(layer, [rule(None, "", tr("The largest is {size}").format(size=length(largest)), rules)])


def field(layer: QgsVectorLayer) -> None:
    largest = tr("Correction, up to {size}").format(size=length(max([0.0, *values(layer, "d_2d")])))
    apply_rules(layer, [rule(None, "", exaggeration_title(layer), [rule(arrow(palette.DOWN, 0.25), "", largest)])])


def expected_error(layer: QgsVectorLayer) -> None:
    """Darker where more points would help most."""
    errors = values(layer, "error") or [0.0]
    limits = sorted({float(f"{limit:.2g}") for limit in np.quantile(errors, (0.3, 0.6, 0.8, 0.93))})
    rules = []
    for low, high, colour in zip([-1.0, *limits], [*limits, 1e300], palette.ERRORS):
        text = f"≤ {length(high)}" if high < 1e300 else f"> {length(low)}"
        symbol = fill(colour, colour, 0)
        rules.append(rule(symbol, f'"error" > {low!r} AND "error" <= {high!r}', text))
    apply_rules(layer, [rule(None, "", tr("Expected error; measure more points where it is dark"), rules)])
    layer.setOpacity(0.7)


def reference_points(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", palette.FAINT, 1.4)))


def local_points(layer: QgsVectorLayer) -> None:
    """A ring, which comes to lie round its reference point."""
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", _HOLLOW, 3.6, palette.ERRORS[-1], outline_width="0.25")))


def streets(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(stroke("#b9b9b9", 0.6)))


def parcels(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(fill("253,227,167,110", palette.ERRORS[2])))


def area(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(fill("90,169,214,25", palette.FAINT, 0.4, "dash")))


def _classes(layer: QgsVectorLayer, among: str) -> list[tuple[str, str, str]]:
    classes = palette.size_classes(np.array(values(layer, "d_2d", f"{among} AND {USED}"), dtype=float))
    return [
        (f'"d_2d" > {low!r} AND "d_2d" <= {high!r}', text, colour)
        for (low, high, text), colour in zip(classes, palette.SIZES)
    ]


def status_marks(layer: QgsVectorLayer) -> list[Rule]:
    symbols = {
        Status.FLAGGED: marker("diamond", palette.BLUNDER, 4),
        Status.OUTLIER: marker("cross2", palette.BLUNDER, 3.4, palette.BLUNDER),
        Status.EXCLUDED: marker("cross2", palette.FAINT, 3, palette.FAINT),
        Status.CHECK: marker("square", _HOLLOW, 2.6, palette.CHECK),
    }
    return _by_status(layer, symbols)


def status_arrows(layer: QgsVectorLayer) -> list[Rule]:
    symbols = {
        Status.FLAGGED: arrow(palette.BLUNDER, 0.8),
        Status.OUTLIER: arrow(palette.BLUNDER, 0.5, "dash"),
        Status.EXCLUDED: arrow(palette.FAINT, 0.4, "dash"),
        Status.CHECK: arrow(palette.CHECK, 0.5, "dot"),
    }
    return _by_status(layer, symbols)


def _by_status(layer: QgsVectorLayer, symbols: dict[Status, object]) -> list[Rule]:
    present = kinds(layer, "status")
    return [
        rule(symbol, f"\"status\" = '{status.name.lower()}'", status.label())
        for status, symbol in symbols.items()
        if status.name.lower() in present
    ]


def _heights(layer: QgsVectorLayer, among: str) -> list[Rule]:
    """Triangles that point up or down and grow with the residual, where the fit tested heights."""
    ups = np.abs(np.array(values(layer, "d_up", f'{among} AND {USED} AND "w_up" IS NOT NULL'), dtype=float))
    if not len(ups):
        return []
    largest = max(float(ups.max()), 0.001)
    rules = []
    for colour, angle, condition, text in (
        (palette.UP, "0", ">= 0", tr("up")),
        (palette.DOWN, "180", "< 0", tr("down")),
    ):
        symbol = marker("equilateral_triangle", colour, 4, angle=angle)
        symbol.setDataDefinedSize(QgsProperty.fromExpression(f'3 + 6 * min(abs("d_up") / {largest!r}, 1)'))
        rules.append(rule(symbol, f'"d_up" {condition}', text))
    return [rule(None, "", tr("Height residual, up to {size}").format(size=length(largest)), rules)]
