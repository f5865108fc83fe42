"""Our entries among the user's CRSs. They are told from the user's own by the name of their conversion."""

from __future__ import annotations

import sqlite3
import threading
import unicodedata
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.coordinates.definitions import is_fitted, signature
from ..framework.compat import wkt2
from ..framework.crs import crs_called, crs_from_wkt, forget_transforms
from ..framework.transaction import Transaction
from . import kept

_FIRST_ID = 100_000  # QGIS's first for a user CRS
_SUFFIX = " (DatumFit)"  # after our name, where the user has a CRS of their own by it
_turn = threading.RLock()


@contextmanager
def steady() -> Iterator[None]:
    """Wait until no thread and no other QGIS is writing the list, and keep them from it.

    QGIS does not wait for a locked database, and answers that it has no user CRSs.
    """
    with _turn, closing(sqlite3.connect(":memory:", uri=True, isolation_level=None)) as database:
        with suppress(sqlite3.Error):  # a new profile has no list
            path = Path(QgsApplication.qgisUserDatabaseFilePath()).resolve()
            database.execute("ATTACH ? AS profile", [f"{path.as_uri()}?mode=ro"])
            database.execute("BEGIN")
            database.execute("SELECT count(*) FROM tbl_srs").fetchall()
        yield


def ours() -> list[Any]:
    """QGIS's entries, each with ``id``, ``name`` and ``wkt``."""
    return [entry for entry in _entries() if is_fitted(entry.wkt)]


def called(name: str) -> Any:
    """Our entry by that name, or None."""
    return next((entry for entry in ours() if entry.name in (name, name + _SUFFIX)), None)


def is_taken(name: str) -> bool:
    return any(entry.name == name for entry in _entries())


def fit_name(label: str) -> str:
    """The name of the fit that an entry's name stands for."""
    return label.removesuffix(_SUFFIX)


def wkt_name(name: str) -> str:
    """``name`` for use inside WKT. QGIS reads that as Latin-1 and writes it as UTF-8, so only ASCII lasts."""
    letters = (letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    return "".join(letters).encode("ascii", "replace").decode()


def crs_of_entry(number: int) -> QgsCoordinateReferenceSystem:
    with steady():
        return crs_called(f"USER:{number}")


def matching(wkt: str, name: str) -> QgsCoordinateReferenceSystem:
    """The registered CRS with this definition, if possible that called ``name``, or else the definition alone."""
    same = [entry for entry in ours() if signature(entry.wkt) == signature(wkt)]
    own = [entry for entry in same if fit_name(entry.name) == name]
    return crs_of_entry(own[0].id) if own else crs_from_wkt(wkt)


def store(name: str, wkt: str, transaction: Transaction, above: int = 0) -> QgsCoordinateReferenceSystem:
    """Update our CRS called ``name``, or add it with an id that is new and greater than ``above``."""
    old = called(name)
    if old:
        return update(old, wkt, transaction)
    QgsApplication.createDatabase()  # a new profile has none
    number = kept.fresh_id(max(_FIRST_ID - 1, above, *(entry.id for entry in _entries())))
    label = name + _SUFFIX * is_taken(name)
    _execute(
        "INSERT INTO tbl_srs (srs_id, description, projection_acronym, ellipsoid_acronym, parameters, is_geo, wkt) "
        "VALUES (?, ?, '', '', '', 0, ?)",
        (number, label, wkt),
    )
    transaction.on_failure(lambda: _removed(number))
    _registry().userCrsAdded.emit(f"USER:{number}")
    return _announced(number, label)


def update(entry: Any, wkt: str, transaction: Transaction) -> QgsCoordinateReferenceSystem:
    def write(text: str) -> QgsCoordinateReferenceSystem:
        _execute("UPDATE tbl_srs SET wkt = ?, parameters = '' WHERE srs_id = ?", (text, entry.id))
        return _announced(entry.id, entry.name)

    crs = write(wkt)
    transaction.on_failure(lambda: write(entry.wkt))
    return crs


def remove(entry: Any) -> None:
    if not _removed(entry.id):
        raise _unwritable()


def _removed(number: int) -> bool:
    with _turn:
        return bool(_registry().removeUserCrs(number))


def _execute(statement: str, values: tuple[Any, ...]) -> None:
    """QGIS's own calls hand out an id again after a removal, and store a similar CRS in place of the given one."""
    try:
        with _turn:
            with closing(sqlite3.connect(QgsApplication.qgisUserDatabaseFilePath())) as database, database:
                database.execute(statement, values)
            forget_transforms()
    except sqlite3.Error:
        raise _unwritable() from None


def _announced(number: int, label: str) -> QgsCoordinateReferenceSystem:
    """Have QGIS fill in the rest of the row, and tell its dialogs."""
    crs = crs_of_entry(number)
    if is_fitted(wkt2(crs)):  # QGIS takes a grid that equals one of EPSG's for that one
        with _turn:
            _registry().updateUserCrs(number, crs, label, QgsCoordinateReferenceSystem.Format.FormatWkt)
    return crs_of_entry(number)


def _unwritable() -> DatumFitError:
    text = tr("QGIS could not change its list of user CRSs, {path}. Check that the file is writable.")
    return DatumFitError(text.format(path=QgsApplication.qgisUserDatabaseFilePath()))


def _registry() -> Any:
    return QgsApplication.coordinateReferenceSystemRegistry()


def _entries() -> list[Any]:
    with steady():
        return list(_registry().userCrsList())
