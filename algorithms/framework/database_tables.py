"""Drafts of outputs that are tables in a database. Each takes its place in a transaction."""

from __future__ import annotations

import contextlib
import uuid
from contextlib import ExitStack
from pathlib import Path

from qgis.core import QgsDataSourceUri

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note
from ..storing.drafts import Draft
from ..storing.geopackages import GeoPackage, name
from ..storing.merging import merge
from ..storing.postgis import PostGis, literal, no_srid, table_of
from ..storing.reading_back import check_count
from .writing import Content


class Sessions:
    """One open transaction for each database, so that all of them are ready before the first is committed."""

    def __init__(self, stack: ExitStack) -> None:
        self._stack, self._packages, self._servers = stack, dict[Path, GeoPackage](), dict[str, PostGis]()

    def package(self, path: Path) -> GeoPackage:
        if path.resolve() not in self._packages:
            self._packages[path.resolve()] = self._stack.enter_context(GeoPackage(path))
        return self._packages[path.resolve()]

    def server(self, uri: QgsDataSourceUri) -> PostGis:
        if uri.connectionInfo(False) not in self._servers:
            self._servers[uri.connectionInfo(False)] = self._stack.enter_context(PostGis(uri))
        return self._servers[uri.connectionInfo(False)]


class PackageTable(Draft):
    """Its draft is a GeoPackage of its own."""

    def __init__(self, uri: QgsDataSourceUri) -> None:
        super().__init__(Path(uri.database()))
        self._table, drafted = uri.table(), QgsDataSourceUri(uri)
        drafted.setDatabase(str(self.path))
        self.destination = f"ogr:{drafted.uri(False)}"

    def publish(self, sessions: Sessions) -> None:
        if not self.target.exists():
            self.place()
            return
        target = sessions.package(self.target)
        target.drop(self._table)
        with GeoPackage(self.path) as part:
            merge(target, part)


class PostGisTable:
    """Its draft is a table beside it."""

    def __init__(self, uri: QgsDataSourceUri) -> None:
        self._uri, self._draft = uri, QgsDataSourceUri(uri)
        self._draft.setTable(f"datumfit_{uuid.uuid4().hex[:12]}")
        self.destination = f"postgres://{self._draft.uri(False)}"

    def placed(self, text: str) -> str:
        return text.replace(self._draft.table(), self._uri.table().replace('"', '\\"'))

    def checked(self, count: int, content: Content) -> list[Note]:
        with PostGis(self._uri) as database:
            check_count(table_of(self._uri), database.count(table_of(self._draft)), count)
            if content.metadata:
                history = literal("\n".join(content.metadata.history()))
                database.do(f"COMMENT ON TABLE {table_of(self._draft)} IS {history}")
            own = f"f_table_name = {literal(self._draft.table())}"
            lost = database.rows(f"SELECT srid FROM geometry_columns WHERE {own} AND srid = 0")  # nosec B608
        return [no_srid()] if lost else []

    def publish(self, sessions: Sessions) -> None:
        """A view or a key that depends on the old table makes PostgreSQL refuse, and name it."""
        renaming = f"ALTER TABLE {table_of(self._draft)} RENAME TO {name(self._uri.table())}"
        sessions.server(self._uri).do(f"DROP TABLE IF EXISTS {table_of(self._uri)}; {renaming}")

    def withdraw(self) -> None:
        with contextlib.suppress(DatumFitError), PostGis(self._uri) as database:
            database.do(f"DROP TABLE IF EXISTS {table_of(self._draft)}")

    def discard(self) -> None:
        """The draft has become the table."""
