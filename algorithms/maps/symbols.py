"""The pieces that the layer styles are made of."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..framework.compat import is_null
from .palette import INK

Rule = Any  # QgsRuleBasedRenderer.Rule


def marker(shape: str, colour: str, size: float, outline: str = INK, **more: str) -> QgsMarkerSymbol:
    width = "0.6" if outline != INK else "0.15"
    style = {"name": shape, "color": colour, "size": str(size), "outline_color": outline, "outline_width": width}
    return QgsMarkerSymbol.createSimple({**style, **more})


def stroke(colour: str, width: float, style: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "line_style": style, "capstyle": "flat"})


def fill(colour: str, outline: str, width: float = 0.25, style: str = "solid") -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline, "outline_width": str(width), "outline_style": style}
    )


def arrow(colour: str, width: float, style: str = "solid") -> QgsLineSymbol:
    symbol = stroke(colour, width, style)
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "placements": "LastVertex"})
    head.setSubSymbol(marker("filled_arrowhead", colour, 2.2 + 2 * width, outline_style="no"))
    symbol.appendSymbolLayer(head)
    return symbol


def rule(symbol: Any, condition: str, label: str, children: Iterable[Rule] = ()) -> Rule:
    result = QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label)
    for child in children:
        result.appendChild(child)
    return result


def apply_rules(layer: QgsVectorLayer, rules: Iterable[Rule]) -> None:
    layer.setRenderer(QgsRuleBasedRenderer(rule(None, "", "", rules)))


def label(layer: QgsVectorLayer, expression: str, along: bool = False) -> None:
    text = QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 1.6
    if along:
        settings.placement, settings.dist = (
            type(settings.placement)(2),
            0,
        )  # on a line; each version names it differently
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def values(layer: QgsVectorLayer, field: str, condition: str = "true") -> list[Any]:
    """A sample of what a field holds, without its empty cells."""
    request = QgsFeatureRequest().setFilterExpression(condition).setLimit(20_000)
    return [feature[field] for feature in layer.getFeatures(request) if not is_null(feature[field])]


def kinds(layer: QgsVectorLayer, field: str) -> set[Any]:
    return {value for value in layer.uniqueValues(layer.fields().lookupField(field)) if not is_null(value)}
