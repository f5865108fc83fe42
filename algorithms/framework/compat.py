"""The gaps between QGIS versions, bridged in one place."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import NULL, Qgis, QgsCoordinateReferenceSystem, QgsField, QgsFields
from qgis.PyQt.QtCore import QMetaType, QVariant

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        str: QMetaType.Type.QString,
        float: QMetaType.Type.Double,
        int: QMetaType.Type.Int,
        bool: QMetaType.Type.Bool,
    }
else:
    _TYPES = {
        str: QVariant.String,  # noqa: QGS402
        float: QVariant.Double,  # noqa: QGS402
        int: QVariant.Int,  # noqa: QGS402
        bool: QVariant.Bool,  # noqa: QGS402
    }


def fields(columns: Iterable[tuple[str, type]]) -> QgsFields:
    result = QgsFields()
    for name, kind in columns:
        result.append(QgsField(name, _TYPES[kind]))
    return result


def is_null(value: Any) -> bool:
    return value is None or (not isinstance(value, (str, int, float)) and value == NULL)


def wkt2(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
