"""Everything of one GeoPackage into another: tables with their keys, indexes, views, and what describes them."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator
from typing import Any

from .geopackages import GeoPackage, is_shared, name, names

_SYSTEMS, _DOMAINS = "gpkg_spatial_ref_sys", "gpkg_data_column_constraints"
_FIRST_OWN_SYSTEM = 100_000  # as GDAL numbers those that have no EPSG code


def merge(target: GeoPackage, part: GeoPackage) -> list[str]:
    """No table of ``part`` may be in ``target``. Gives the views, indexes and triggers whose names were taken."""
    systems = {number: adopted(target, part, number) for (number,) in part.select("gpkg_geometry_columns", ["srs_id"])}
    last = target.rows("SELECT max(id) FROM gpkg_metadata")[0][0] or 0 if "gpkg_metadata" in target.known else 0
    _rename_domains(target, part)
    for table, _, definition in part.objects("table"):
        if table.lower() not in target.known:
            target.rows(definition)
            target.known.add(table.lower())
        columns = part.columns(table)
        rows = part.sql.execute(f"SELECT {names(columns)} FROM {name(table)}")  # nosec B608
        if not is_shared(table):
            column, system = part.geometry(table)
            if column and systems[system] != system:
                rows = _renumbered(rows, [one.lower() for one in columns].index(column.lower()), systems[system])
            target.insert(table, columns, rows)
        elif table != _SYSTEMS:
            kept = {one.lower() for one in target.columns(table)} - ({"id"} if table != "gpkg_metadata" else set())
            for row in rows:
                cells = {key: value for key, value in zip(columns, row) if key.lower() in kept}
                cells.update({key: cells[key] + last for key in ("id", "md_file_id", "md_parent_id") if cells.get(key)})
                cells.update({"srs_id": systems[cells["srs_id"]]} if cells.get("srs_id") in systems else {})
                if table == "gpkg_contents" and target.select(table, ["table_name"], identifier=cells["identifier"]):
                    cells["identifier"] = cells["table_name"]
                target.add(table, **cells)
    for table, highest in part.select("sqlite_sequence", ("name", "seq")):
        if not is_shared(table):  # or the keys of deleted features would be given out again
            target.rows("DELETE FROM sqlite_sequence WHERE name = ?", table)
            target.insert("sqlite_sequence", ("name", "seq"), [(table, highest)])
    taken = []
    for one, table, definition in part.objects("view", "index", "trigger"):
        if one.lower() not in target.known:
            target.rows(definition)
            target.known.add(one.lower())
        elif not is_shared(table):
            taken.append(one)
    return taken


def adopted(target: GeoPackage, part: GeoPackage, number: int) -> int:
    """The number in ``target`` of a CRS of ``part``, which is added if need be."""
    columns = part.columns(_SYSTEMS)
    for column in set(columns) - set(target.columns(_SYSTEMS)):
        kind = "DOUBLE" if column == "epoch" else "TEXT NOT NULL DEFAULT 'undefined'"
        target.rows(f"ALTER TABLE {_SYSTEMS} ADD COLUMN {name(column)} {kind}")
        keys: tuple[str, ...] = ("table_name", "column_name", "extension_name", "definition", "scope")
        for extension in part.select("gpkg_extensions", keys, table_name=_SYSTEMS, column_name=column):
            target.add("gpkg_extensions", **dict(zip(keys, extension)))
    row = part.system(number)
    if not row:
        return number
    listed = row["organization"].upper() == "EPSG" and not row.get("epoch")
    keys = ("organization", "organization_coordsys_id") if listed else ("definition", "definition_12_063", "epoch")
    for (found,) in target.select(_SYSTEMS, ["srs_id"], **{key: row[key] for key in keys if key in row}):
        if found > 0:
            return int(found)
    used = [one for (one,) in target.select(_SYSTEMS, ["srs_id"])]
    row["srs_id"] = max(*used, _FIRST_OWN_SYSTEM) + 1 if number in used else number
    target.add(_SYSTEMS, **row)
    return int(row["srs_id"])


def _renumbered(rows: Iterable[Any], index: int, system: int) -> Any:
    def cells(row: Any) -> Iterator[Any]:
        for at, cell in enumerate(row):
            yield cell[:4] + struct.pack("><"[cell[3] & 1] + "i", system) + cell[8:] if at == index and cell else cell

    return (tuple(cells(row)) for row in rows)


def _rename_domains(target: GeoPackage, part: GeoPackage) -> None:
    """Two domains of one name must not pool their values."""
    for (domain,) in set(part.select(_DOMAINS, ["constraint_name"])):
        columns, new = part.columns(_DOMAINS), domain
        own = {row[1:] for row in part.select(_DOMAINS, columns, constraint_name=domain)}
        while (theirs := {row[1:] for row in target.select(_DOMAINS, columns, constraint_name=new)}) and theirs != own:
            new += "_2"
        for table in (_DOMAINS, "gpkg_data_columns"):
            part.update(table, {"constraint_name": domain}, constraint_name=new)
