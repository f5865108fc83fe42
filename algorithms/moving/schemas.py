"""Moving a PostGIS schema into a new one beside it, with its keys, indexes, sequences, views and rights."""

from __future__ import annotations

import json
import re
from typing import Any, NamedTuple

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, listed, quoted, tr
from ..framework.crs import crs_called, crs_from_wkt
from ..storing.catalogue import Catalogue, Column
from ..storing.geopackages import name, names
from ..storing.postgis import PostGis, literal, no_srid
from ..storing.reading_back import check_count
from .arrival import SAMPLE, ArrivedError, check_not_arrived, record
from .heights import unplaced
from .layers import Move, Mover, as_features, geometry_of
from .packages import Outcome
from .placement import Placement

_GEOMETRY = re.compile(r"((?:.+\.)?geometry)(?:\((\w+)(?:,\d+)?\))?")


class _Job(NamedTuple):
    database: PostGis
    catalogue: Catalogue
    new: str
    move: Move
    srid: int


def move_schema(database: PostGis, old: str, new: str, move: Move, progress: Progress) -> list[Outcome]:
    catalogue = Catalogue(database, old)
    if not catalogue.tables:
        raise DatumFitError(tr("The schema {name} has no tables. Check its name.").format(name=quoted(old)))
    if database.rows(f"SELECT oid FROM pg_namespace WHERE nspname = {literal(new)}"):  # nosec B608
        raise DatumFitError(
            tr("The schema {name} exists, and is never replaced. Choose another name.").format(name=quoted(new))
        )
    job, outcomes = _Job(database, catalogue, new, move, _srid(database, move)), []
    catalogue.begin(new)
    for index, table in enumerate(catalogue.tables):
        try:
            share = progress.part(index / len(catalogue.tables), (index + 1) / len(catalogue.tables))
            outcomes.append(_move_table(job, table, share))
            share(1)
        except DatumFitError as error:
            raise DatumFitError(f"{quoted(table)}: {error}") from None
    notes, lost = [] if job.srid else [no_srid()], catalogue.finish(new)
    if lost:
        text = tr("These were not copied or not moved, so keep the old schema until you have seen to them: {names}.")
        notes.append(Note("not_kept", text.format(names=listed(lost, len(lost))), warning=True))
    return [*outcomes, *([Outcome(old, notes=tuple(notes))] if notes else [])]


def _move_table(job: _Job, table: str, progress: Progress) -> Outcome:
    database, columns, source = job.database, job.catalogue.columns[table], name(job.catalogue.schema, table)
    values = {one.name: f"old.{name(one.name)}" for one in columns if not one.generated}
    joins, notes, movers, comment = [], [], list[Mover](), job.catalogue.tables[table]
    for column in (one for one in columns if _GEOMETRY.fullmatch(one.kind) and not one.generated):
        crs, sample = _sample(database, source, column)
        try:
            notes += check_not_arrived(job.move, crs, comment.splitlines(), sample)
        except ArrivedError as error:  # other tables may refer to it
            notes.append(Note("arrived", tr("Copied as it is. {reason}").format(reason=error), warning=True))
            continue
        styles = job.catalogue.styles(table)
        mover = Mover(job.move, crs, Placement() if movers else job.move.placement(list(values), styles))
        store = f"datumfit_moved_{len(movers)}"
        _move_column(job, source, column.name, mover, store, progress)
        kinds = {one.name: one.kind for one in columns}
        for index, field in enumerate(mover.placement.fields):
            values[field] = f"({store}.cells ->> {index})::{kinds[field]}"
        values[column.name] = f"{store}.shape"
        joins.append(f"JOIN {store} ON {store}.place = old.ctid")
        movers.append(mover)
    moved = {one.name for one in columns if movers and (one.generated or not values[one.name].startswith("old."))}
    retyped = [
        one._replace(kind=_retyped(one.kind, job.srid, movers[0])) if one.name in moved else one for one in columns
    ]
    job.catalogue.create(job.new, table, retyped, "\n".join(filter(None, [comment, record(job.move) * bool(movers)])))
    target, count = name(job.new, table), database.count(f"ONLY {source}")
    rows = f"SELECT {', '.join(values.values())} FROM ONLY {source} old {' '.join(joins)}"  # nosec B608
    database.do(f"INSERT INTO {target} ({names(values)}) OVERRIDING SYSTEM VALUE {rows}")
    check_count(target, database.count(target), count)
    for index in range(len(movers)):
        database.do(f"DROP TABLE datumfit_moved_{index}")
    notes += (
        [note for mover in movers for note in mover.notes()]
        if movers
        else unplaced(job.move.height_fields, list(values))
    )
    fields = tuple(movers[0].placement.fields) if movers else ()
    return Outcome(table, table, count, max((mover.outside for mover in movers), default=0), tuple(notes), fields)


def _move_column(job: _Job, source: str, column: str, mover: Mover, store: str, progress: Progress) -> None:
    """Into the temporary table ``store``, by each row's place in the old one."""
    fields, total = mover.placement.fields, max(job.database.count(source), 1)
    job.database.do(f"CREATE TEMPORARY TABLE {store} (place tid, shape geometry, cells json)")
    cells = "".join(f", {name(field)} AS cell_{index}" for index, field in enumerate(fields))
    for rows in job.database.batches(f"SELECT ctid, {_as_hex(column)}{cells} FROM ONLY {source}"):  # nosec B608
        progress(mover.count / total)
        batch = as_features(
            [(mover.count + at + 1, bytes.fromhex(row[1] or ""), *row[2:]) for at, row in enumerate(rows)], fields
        )
        mover.move(batch)
        lines = (
            "('{}', {}, {})".format(
                row[0],
                f"ST_GeomFromWKB(decode('{feature.geometry().asWkb().data().hex()}', 'hex'), {job.srid})"
                if row[1]
                else "NULL",
                literal(json.dumps(mover.cells(feature))),
            )
            for row, feature in zip(rows, batch)
        )
        job.database.do(f"INSERT INTO {store} VALUES {', '.join(lines)}")  # nosec B608


def _as_hex(column: str) -> str:
    return f"encode(ST_AsBinary({name(column)}, 'NDR'), 'hex')"


def _sample(database: PostGis, source: str, column: Column) -> tuple[Any, list[Any]]:
    """The column's CRS, and some of its geometries."""
    filled = f"FROM ONLY {source} WHERE {name(column.name)} IS NOT NULL"
    srids = [srid for (srid,) in database.rows(f"SELECT DISTINCT ST_SRID({name(column.name)}) {filled}")]
    if len(srids) > 1:
        text = tr("The column {name} mixes the SRIDs {srids}. Bring it to one of them first.")
        raise DatumFitError(text.format(name=quoted(column.name), srids=", ".join(map(str, sorted(srids)))))
    crs = crs_called()
    query = f"SELECT auth_name, auth_srid, srtext FROM spatial_ref_sys WHERE srid = {int(sum(srids))}"  # nosec B608
    for authority, code, text in database.rows(query):
        crs = crs_called(f"EPSG:{code}") if authority == "EPSG" else crs_from_wkt(text or "")
    rows = database.rows(f"SELECT {_as_hex(column.name)} {filled} LIMIT {SAMPLE}")
    return crs, [geometry_of(bytes.fromhex(text)) for (text,) in rows]


def _retyped(kind: str, srid: int, mover: Mover) -> str:
    match = _GEOMETRY.fullmatch(kind)
    if not match or not match[2]:
        return kind
    shape = re.sub(r"Z?(M?)$", r"Z\1", match[2], count=1) if mover.adds_z else match[2]
    return f"{match[1]}({shape},{srid})"


def _srid(database: PostGis, move: Move) -> int:
    """That of the new CRS, by its EPSG code or among those that users have added; 0 where there is none."""
    authority, _, code = move.target_crs.authid().partition(":")
    where = f"auth_name = 'EPSG' AND auth_srid = {int(code)}" if authority == "EPSG" else "srid > 900000"
    for srid, text in database.rows(f"SELECT srid, srtext FROM spatial_ref_sys WHERE {where}"):  # nosec B608
        if authority == "EPSG" or (move.target_crs.isValid() and crs_from_wkt(text or "") == move.target_crs):
            return int(srid)
    return 0
