"""One connection to PostGIS. It is GDAL's, since QGIS's pooled ones cannot hold a transaction."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsCredentials, QgsDataSourceUri

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from .gdal_calls import failures, gdal
from .geopackages import name


def literal(text: str) -> str:
    return "E'{}'".format(text.replace("\\", "\\\\").replace("'", "''"))


def no_srid() -> Note:
    text = tr(
        "PostGIS does not know this CRS, so the table has SRID 0 and QGIS cannot place it. Run the SQL file from "
        "'Export for other software' there, and give the table that SRID."
    )
    return Note("no_srid", text, warning=True)


class PostGis:
    """One transaction, which is committed when the ``with`` block ends well."""

    def __init__(self, uri: QgsDataSourceUri) -> None:
        self._uri = uri

    def __enter__(self) -> PostGis:
        self._dataset = _connected(self._uri) or _connected_by_asking(self._uri)
        if self._dataset is None:
            text = tr("Cannot connect to the database {name}. Check the connection in the Data Source Manager.")
            raise DatumFitError(text.format(name=self._uri.database() or self._uri.service()))
        self.do("START TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        return self

    def __exit__(self, error_type: Any, *_: Any) -> None:
        try:
            self.do("ROLLBACK" if error_type else "END")
        except DatumFitError:
            if not error_type:
                raise
        finally:
            self._dataset = None

    def do(self, statement: str) -> list[Any]:
        """Gives the first column, which must be JSON."""
        found = []
        with failures() as failed:
            dataset: Any = self._dataset
            result = dataset.ExecuteSQL(statement)
            if result is not None:
                found = [row.GetField(0) for row in result]
                dataset.ReleaseResultSet(result)
        if failed:
            text = tr("The database refused, and nothing was changed in it: {reason}")
            raise DatumFitError(text.format(reason=" ".join(failed[0].split())[:400]))
        return [list(json.loads(text).values()) for text in found]

    def rows(self, query: str) -> list[Any]:
        return [row for batch in self.batches(query) for row in batch]

    def batches(self, query: str) -> Iterator[list[Any]]:
        """The columns of ``query`` must have names that differ."""
        self.do(f"DECLARE datumfit CURSOR FOR SELECT row_to_json(found)::text FROM ({query}) found")  # nosec B608
        while batch := self.do("FETCH 1000 FROM datumfit"):
            yield batch
        self.do("CLOSE datumfit")

    def attempt(self, statement: str) -> bool:
        """Whether it worked. The transaction goes on in either case."""
        self.do("SAVEPOINT attempt")
        try:
            self.do(f"{statement}; RELEASE SAVEPOINT attempt")
        except DatumFitError:
            self.do("ROLLBACK TO SAVEPOINT attempt")
            return False
        return True

    def count(self, table: str) -> int:
        return int(self.rows(f"SELECT count(*) FROM {table}")[0][0])  # nosec B608


def _connected(uri: QgsDataSourceUri) -> Any:
    with failures():  # the message would hold the password
        return gdal().OpenEx(f"PG:{uri.connectionInfo(True)}", gdal().OF_VECTOR | gdal().OF_UPDATE)
    return None


def _connected_by_asking(uri: QgsDataSourceUri) -> Any:
    """With the password that the user has given QGIS, or gives it now."""
    store, realm, known = QgsCredentials.instance(), uri.connectionInfo(False), QgsDataSourceUri(uri)
    given, user, password = store.get(realm, uri.username(), uri.password())
    known.setUsername(user)
    known.setPassword(password)
    dataset = _connected(known) if given else None
    if dataset is not None:
        store.put(realm, user, password)
    return dataset


def table_of(uri: QgsDataSourceUri) -> str:
    return name(*filter(None, (uri.schema(), uri.table())))


def identity(uri: QgsDataSourceUri) -> list[Any]:
    """The same for one table, under whatever name its server is reached."""
    with PostGis(uri) as database:
        table = f"to_regclass({literal(table_of(uri))})::oid"
        return database.rows(f"SELECT pg_postmaster_start_time(), current_database(), {table} AS number")
