"""Our entries among the user's CRSs. They are told from the user's own by the name of their conversion."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from ...geodesy.crs import is_fitted
from ...geodesy.errors import DatumFitError
from ...geodesy.text import tr

_AS_WKT = QgsCoordinateReferenceSystem.Format.FormatWkt


def store(name: str, wkt: str) -> tuple[QgsCoordinateReferenceSystem, Callable[[], object], bool]:
    """Add or update our CRS called ``name``. Gives the CRS, a way to undo this, and whether it was an update."""
    crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
    QgsApplication.createDatabase()  # a new profile has none, and adding would fail
    registry, old = QgsApplication.coordinateReferenceSystemRegistry(), _ours(name)
    label = old.name if old else name if all(entry.name != name for entry in _entries()) else _beside(name)
    if old:
        number = old.id if registry.updateUserCrs(old.id, crs, label, _AS_WKT) else -1
    else:
        number = registry.addUserCrs(crs, label, _AS_WKT)
    if number < 0:
        raise DatumFitError(
            tr("QGIS could not store the CRS in {path}. Check that the file is writable.").format(
                path=QgsApplication.qgisUserDatabaseFilePath()
            )
        )

    def undo() -> None:
        if old:
            registry.updateUserCrs(number, QgsCoordinateReferenceSystem.fromWkt(old.wkt), label, _AS_WKT)
        else:
            registry.removeUserCrs(number)

    return QgsCoordinateReferenceSystem(f"USER:{number}"), undo, old is not None


def remove(name: str) -> bool:
    entry = _ours(name)
    return entry is not None and bool(QgsApplication.coordinateReferenceSystemRegistry().removeUserCrs(entry.id))


def names() -> list[str]:
    return [entry.name for entry in _entries() if is_fitted(entry.wkt)]


def matching(wkt: str) -> QgsCoordinateReferenceSystem:
    """The registered CRS with this definition, under whatever name, or else the definition alone."""
    crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
    body = _body(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
    same = [entry for entry in _entries() if is_fitted(entry.wkt) and _body(entry.wkt) == body]
    return QgsCoordinateReferenceSystem(f"USER:{same[-1].id}") if same else crs


def _entries() -> list[Any]:
    return list(QgsApplication.coordinateReferenceSystemRegistry().userCrsList())


def _ours(name: str) -> Any:
    return next((entry for entry in _entries() if entry.name in (name, _beside(name)) and is_fitted(entry.wkt)), None)


def _beside(name: str) -> str:
    """Our name where the user has a CRS of their own by ``name``."""
    return f"{name} (DatumFit)"


def _body(wkt: str) -> str:
    return wkt[wkt.find(",BASE") :]
