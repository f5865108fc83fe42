"""A GeoPackage as the SQLite database that it is, since GDAL and QGIS copy its features and little else."""

from __future__ import annotations

import re
import sqlite3
import struct
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsLayerMetadata
from qgis.PyQt.QtXml import QDomDocument

from .gdal_calls import not_written

_QGIS_METADATA = "http://mrcc.com/qgis.dtd"  # the name of a standard; nothing is fetched
_ENVELOPES = (0, 32, 48, 48, 64)  # bytes, by the header's flags
_OPTIONAL = {
    "gpkg_extensions": "table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, "
    "scope TEXT NOT NULL, CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name)",
    "gpkg_metadata": "id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, md_scope TEXT NOT NULL DEFAULT 'dataset', "
    "md_standard_uri TEXT NOT NULL, mime_type TEXT NOT NULL DEFAULT 'text/xml', metadata TEXT NOT NULL DEFAULT ''",
    "gpkg_metadata_reference": "reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT, "
    "row_id_value INTEGER, timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), "
    "md_file_id INTEGER NOT NULL REFERENCES gpkg_metadata(id), md_parent_id INTEGER REFERENCES gpkg_metadata(id)",
    "layer_styles": "id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), "
    "f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, "
    "styleSLD TEXT, useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), "
    "update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now'))",
}


def name(*parts: str) -> str:
    """An identifier in SQL. Every name that comes from a user goes through here."""
    return ".".join('"{}"'.format(part.replace('"', '""')) for part in parts)


def names(parts: Iterable[str]) -> str:
    return ", ".join(map(name, parts))


def table_name(title: str) -> str:
    """GDAL refuses one that starts with a sign, and the format keeps some beginnings for itself."""
    return re.sub(r"(?i)^(?=gpkg|sqlite_|rtree_|\W)", "_", title)


def is_shared(table: str) -> bool:
    """Whether it is one of those that describe the others."""
    return table.lower().startswith(("gpkg_", "gpkgext_", "sqlite_")) or table in ("layer_styles", "qgis_projects")


def wkb_of(blob: bytes | None) -> bytes:
    return blob[8 + _ENVELOPES[blob[3] >> 1 & 7] :] if blob else b""


def blob_of(geometry: QgsGeometry, srs: int) -> bytes:
    if geometry.isEmpty():
        return struct.pack("<2sBBi", b"GP", 0, 0b10001, srs) + geometry.asWkb().data()
    return struct.pack("<2sBBi4d", b"GP", 0, 0b11, srs, *bounds(geometry)) + geometry.asWkb().data()


def bounds(geometry: QgsGeometry) -> tuple[float, float, float, float]:
    box = geometry.boundingBox()
    return box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()


class GeoPackage:
    """One transaction, which is committed when the ``with`` block ends well."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def __enter__(self) -> GeoPackage:
        try:
            self.sql = sqlite3.connect(self.path, isolation_level=None)
        except sqlite3.Error as error:
            raise not_written(self.path, error) from None
        try:
            self.sql.execute("BEGIN")
            self.known = {row[0].lower() for row in self.rows("SELECT name FROM sqlite_master")}
        except sqlite3.Error as error:
            self.__exit__(type(error), error)
        return self

    def __exit__(self, error_type: Any, error: Any, *_: Any) -> None:
        try:
            if not error_type:
                self.sql.commit()
        except sqlite3.Error as failure:
            error = failure
        finally:
            self.sql.close()
        if isinstance(error, sqlite3.Error):
            raise not_written(self.path, error) from None

    def rows(self, query: str, *values: Any) -> list[Any]:
        return self.sql.execute(query, values).fetchall()

    def select(self, table: str, columns: Sequence[str], **equal: Any) -> list[Any]:
        """Nothing where the table is absent."""
        query = f"SELECT {names(columns)} FROM {name(table)} WHERE {_all_equal(equal)}"  # nosec B608
        return self.rows(query, *equal.values()) if table.lower() in self.known else []

    def insert(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]], verb: str = "INSERT") -> None:
        marks = ", ".join("?" * len(columns))
        self.sql.executemany(f"{verb} INTO {name(table)} ({names(columns)}) VALUES ({marks})", rows)

    def add(self, table: str, **row: Any) -> None:
        """A row of one of the shared tables, unless it is there."""
        if table not in self.known:
            self.rows(f"CREATE TABLE {table} ({_OPTIONAL[table]})")
            self.known.add(table)
        if None not in row.values() or not self.select(table, list(row), **row):  # NULLs slip past a unique key
            self.insert(table, list(row), [list(row.values())], "INSERT OR IGNORE")

    def update(self, table: str, where: dict[str, Any], **values: Any) -> None:
        if table.lower() in self.known:
            query = f"UPDATE {name(table)} SET {', '.join(f'{name(key)} = ?' for key in values)}"  # nosec B608
            self.rows(f"{query} WHERE {_all_equal(where)}", *values.values(), *where.values())

    def delete(self, table: str, **equal: Any) -> None:
        if table.lower() in self.known:
            self.rows(f"DELETE FROM {name(table)} WHERE {_all_equal(equal)}", *equal.values())  # nosec B608

    def columns(self, table: str) -> list[str]:
        return [row[1] for row in self.rows(f"PRAGMA table_info({name(table)})")]

    def count(self, table: str) -> int:
        return int(self.rows(f"SELECT count(*) FROM {name(table)}")[0][0])  # nosec B608

    def objects(self, *kinds: str) -> list[tuple[str, str, str]]:
        """The name, table and definition of each, less what SQLite and the spatial indexes make for themselves."""
        found = self.rows("SELECT type, name, tbl_name, sql FROM sqlite_master WHERE sql NOT NULL ORDER BY rowid")
        trees = {one for _, one, _, text in found if text.upper().startswith("CREATE VIRTUAL TABLE")}
        return [
            (one, table, text)
            for kind, one, table, text in found
            if kind in kinds and not one.startswith("sqlite_")
            if not (kind == "table" and one not in trees and one.rpartition("_")[0] in trees)
        ]

    def layers(self) -> list[str]:
        """The user's own tables, registered or not."""
        return [one for one, _, _ in self.objects("table") if not is_shared(one) and not one.startswith("rtree_")]

    def geometry(self, table: str) -> tuple[str, int]:
        """Its geometry column and the number of its CRS; an empty name where it has none."""
        found = self.select("gpkg_geometry_columns", ("column_name", "srs_id"), table_name=table)
        return found[0] if found else ("", 0)

    def system(self, number: int) -> dict[str, Any]:
        """The row of a CRS; empty for none, and for the two that stand for an unknown one."""
        columns = self.columns("gpkg_spatial_ref_sys")
        found = self.select("gpkg_spatial_ref_sys", columns, srs_id=number)
        return dict(zip(columns, found[0])) if found and number > 0 else {}

    def drop(self, table: str) -> None:
        """With all that describes it but its styles, which QGIS keeps too when it replaces a table."""
        for (kind,) in self.rows("SELECT type FROM sqlite_master WHERE name = ? COLLATE NOCASE", table):
            for one in (f"rtree_{table}_{self.geometry(table)[0]}", table):
                self.rows(f"DROP {'VIEW' if kind == 'view' and one == table else 'TABLE'} IF EXISTS {name(one)}")
        for (number,) in self.select("gpkg_metadata_reference", ["md_file_id"], table_name=table):
            if len(self.select("gpkg_metadata_reference", ["md_file_id"], md_file_id=number)) == 1:
                self.delete("gpkg_metadata", id=number)
        for shared, _, _ in self.objects("table"):
            if is_shared(shared) and "table_name" in self.columns(shared):
                self.delete(shared, table_name=table)
        self.known = {row[0].lower() for row in self.rows("SELECT name FROM sqlite_master")}

    def metadata(self, table: str) -> QgsLayerMetadata:
        return metadata_from(next((text for _, text in self._metadata(table)), ""))

    def set_metadata(self, table: str, metadata: QgsLayerMetadata) -> None:
        document = QDomDocument("qgis")
        metadata.writeMetadataXml(document.appendChild(document.createElement("qgis")).toElement(), document)
        for number, _ in self._metadata(table):
            self.update("gpkg_metadata", {"id": number}, metadata=document.toString())
            return
        self.add("gpkg_metadata", md_standard_uri=_QGIS_METADATA, metadata=document.toString())
        number = self.rows("SELECT max(id) FROM gpkg_metadata")[0][0]
        self.add("gpkg_metadata_reference", reference_scope="table", table_name=table, md_file_id=number)
        for shared in ("gpkg_metadata", "gpkg_metadata_reference"):
            self.delete("gpkg_extensions", table_name=shared)
            about = {"definition": "GeoPackage 1.2, Annex F.8", "scope": "read-write"}
            self.add("gpkg_extensions", table_name=shared, extension_name="gpkg_metadata", **about)

    def styles(self, table: str) -> list[str]:
        return [text for (text,) in self.select("layer_styles", ["styleQML"], f_table_name=table) if text]

    def add_style(self, table: str, style: str) -> None:
        where = {"f_table_catalog": "", "f_table_schema": "", "f_table_name": table}
        more = {"f_geometry_column": self.geometry(table)[0], "styleName": table, "useAsDefault": True}
        self.add("layer_styles", **where, **more, styleQML=style)
        self.add("gpkg_contents", table_name="layer_styles", data_type="attributes", identifier="layer_styles")

    def _metadata(self, table: str) -> list[tuple[int, str]]:
        numbers = self.select("gpkg_metadata_reference", ["md_file_id"], table_name=table, reference_scope="table")
        own = {"md_standard_uri": _QGIS_METADATA}
        return [row for (one,) in numbers for row in self.select("gpkg_metadata", ("id", "metadata"), id=one, **own)]


def metadata_from(text: str) -> QgsLayerMetadata:
    document, metadata = QDomDocument(), QgsLayerMetadata()
    if text and document.setContent(text)[0]:
        metadata.readMetadataXml(document.documentElement())
    return metadata


def _all_equal(values: dict[str, Any]) -> str:
    return " AND ".join(f"{name(key)} IS ? COLLATE NOCASE" for key in values) or "1"
