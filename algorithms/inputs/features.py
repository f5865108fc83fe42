"""Reading a layer's features, and what their cells hold."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource

from ...geodesy.basics.progress import SILENT, Progress
from ...geodesy.pairing.by_id import Id, id_text
from ..framework.compat import is_null


def features(source: Any, progress: Progress = SILENT) -> Iterator[QgsFeature]:
    """Every feature, valid or not, since Processing would otherwise skip some or stop."""
    total = max(source.featureCount(), 1)
    for index, feature in enumerate(all_features(source)):
        if not index % 4096:
            progress(index / total)
        yield feature


def all_features(source: Any) -> Any:
    if isinstance(source, QgsProcessingFeatureSource):
        return source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    return source.getFeatures()


def as_id(value: Any) -> Id | None:
    """None for an id that is empty."""
    if isinstance(value, (str, int, float)):
        return value if value == value and id_text(value) else None
    return None if is_null(value) else str(value)


def as_name(value: Any) -> str:
    identity = as_id(value)
    return "" if identity is None else id_text(identity)


def as_number(value: Any) -> float:
    """NaN for an empty cell, and minus infinity, which no check accepts, for text that is no number."""
    if is_null(value) or not str(value).strip():
        return math.nan
    text = str(value).strip().replace(",", ".")
    return float(text) if re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", text) else -math.inf
