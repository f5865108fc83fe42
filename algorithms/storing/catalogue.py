"""What a PostgreSQL schema holds beside its rows, and the statements that make the same in another schema.

Definitions are read with the old schema first on the search path, and run with the new one first. So
what they name inside the schema is the new copy.
"""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...geodesy.basics.text import tr
from .geopackages import name
from .postgis import PostGis, literal

_OWN = "NOT EXISTS (SELECT FROM pg_depend e WHERE e.objid = c.oid AND e.deptype = 'e')"  # not an extension's
_WHO = "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS who"
_COORDINATES = re.compile(r"(?i)st_(make|point|geomfrom)\w*\(\(*'?-?\d|'::(\w+\.)?(geometry|box)")
_QUERIES = {
    "relations": "SELECT relname, relkind, obj_description(c.oid, 'pg_class'), relrowsecurity, "
    "CASE WHEN relkind IN ('v', 'm') THEN pg_get_viewdef(c.oid) END AS view, "
    "EXISTS (SELECT FROM pg_inherits WHERE inhrelid = c.oid) FROM pg_class c WHERE {mine} ORDER BY c.oid",
    "columns": "SELECT relname, attname, format_type(atttypid, atttypmod), attnotnull, pg_get_expr(adbin, adrelid), "
    "attgenerated <> '' AS generated, attidentity, col_description(c.oid, attnum), "
    "CASE WHEN attcollation NOT IN (0, 100) THEN attcollation::regcollation::text END AS collated "
    "FROM pg_class c JOIN pg_attribute ON attrelid = c.oid LEFT JOIN pg_attrdef ON adrelid = c.oid AND adnum = attnum "
    "WHERE {mine} AND relkind = 'r' AND attnum > 0 AND NOT attisdropped ORDER BY attnum",
    "sequences": "SELECT c.relname, format('INCREMENT %s MINVALUE %s MAXVALUE %s START %s %s', seqincrement, seqmin, "
    "seqmax, seqstart, CASE WHEN seqcycle THEN 'CYCLE' END), format_type(seqtypid, NULL), deptype, "
    "t.relname AS owner, attname FROM pg_class c JOIN pg_sequence ON seqrelid = c.oid "
    "LEFT JOIN pg_depend d ON objid = c.oid AND deptype IN ('a', 'i') LEFT JOIN pg_class t ON t.oid = refobjid "
    "LEFT JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid WHERE {mine}",
    "constraints": "SELECT relname, conname, pg_get_constraintdef(k.oid, true) FROM pg_class c JOIN pg_constraint k "
    "ON conrelid = c.oid WHERE {mine} AND relkind = 'r' AND contype IN ('p', 'u', 'c', 'x', 'f') "
    "ORDER BY contype = 'f'",
    "indexes": "SELECT indexrelid::regclass::text, pg_get_indexdef(indexrelid, 0, true), relkind FROM pg_class c "
    "JOIN pg_index ON indrelid = c.oid WHERE {mine} AND relkind <> 'p' AND NOT EXISTS "
    "(SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')",
    "triggers": "SELECT tgname, pg_get_triggerdef(t.oid, true), relkind FROM pg_class c "
    "JOIN pg_trigger t ON tgrelid = c.oid WHERE {mine} AND NOT tgisinternal",
    "rights": "SELECT relname, privilege_type, {who} FROM pg_class c, aclexplode(relacl) WHERE {mine}",
    "usage": "SELECT privilege_type, {who} FROM pg_namespace, aclexplode(nspacl) WHERE oid = {schema}",
    "owners": "SELECT relname, relowner::regrole::text AS who FROM pg_class c "
    "WHERE {mine} AND relkind IN ('r', 'v', 'm')",
    "others": "SELECT 'FUNCTION ' || proname FROM pg_proc c WHERE pronamespace = {schema} AND {own} UNION ALL "
    "SELECT 'TYPE ' || typname FROM pg_type c WHERE typnamespace = {schema} AND typtype IN ('d', 'e') AND {own} "
    "UNION ALL SELECT 'POLICY ' || polname FROM pg_class c JOIN pg_policy ON polrelid = c.oid WHERE {mine} "
    "UNION ALL SELECT 'RULE ' || rulename FROM pg_class c JOIN pg_rewrite ON ev_class = c.oid "
    "WHERE {mine} AND rulename <> '_RETURN' "
    "UNION ALL SELECT 'GRANT ON ' || relname || '.' || attname FROM pg_class c JOIN pg_attribute ON attrelid = c.oid "
    "WHERE {mine} AND attacl IS NOT NULL "
    "UNION ALL SELECT 'COLUMN ' || relname || '.' || attname FROM pg_class c JOIN pg_attribute ON attrelid = c.oid "
    "JOIN pg_type t ON t.oid = atttypid JOIN pg_type b ON b.oid IN (t.oid, t.typbasetype, t.typelem) "
    "WHERE {mine} AND relkind = 'r' AND t.typname <> 'geometry' "
    "AND b.typname IN ('geometry', 'geography', 'raster', 'topogeometry', 'box2d', 'box3d')",
}


class Column(NamedTuple):
    name: str
    kind: str
    required: bool
    default: str | None
    generated: bool
    identity: str
    comment: str | None
    collation: str | None


class Catalogue:
    def __init__(self, database: PostGis, schema: str) -> None:
        self._database, self.schema = database, schema
        self._search(schema)
        number = f"to_regnamespace({literal(name(schema))})"
        words = {"schema": number, "own": _OWN, "who": _WHO, "mine": f"c.relnamespace = {number} AND {_OWN}"}
        self._found = {key: database.rows(query.format(**words)) for key, query in _QUERIES.items()}
        self.tables = {row[0]: row[2] or "" for row in self._found["relations"] if row[1] == "r"}  # with their comments
        self.columns: dict[str, list[Column]] = {table: [] for table in self.tables}
        for table, *column in self._found["columns"]:
            self.columns[table].append(Column(*column))
        self._has_styles = bool(database.rows("SELECT to_regclass('public.layer_styles')")[0][0])

    def styles(self, table: str) -> list[str]:
        where = f"f_table_schema = {literal(self.schema)} AND f_table_name = {literal(table)} AND styleqml IS NOT NULL"
        query = f"SELECT styleqml::text FROM public.layer_styles WHERE {where}"  # nosec B608
        return [text for (text,) in self._database.rows(query)] if self._has_styles else []

    def begin(self, new: str) -> None:
        self._database.do(f"CREATE SCHEMA {name(new)}")
        self._search(new)
        for sequence, settings, kind, relation, *_ in self._found["sequences"]:
            if relation != "i":
                self._database.do(f"CREATE SEQUENCE {name(new, sequence)} AS {kind} {settings}")

    def create(self, new: str, table: str, columns: list[Column], comment: str) -> None:
        statements = [
            f"CREATE TABLE {name(new, table)} ({', '.join(self._defined(new, table, one) for one in columns)})"
        ]
        statements += [f"COMMENT ON TABLE {name(new, table)} IS {literal(comment)}"]
        for one in (one for one in columns if one.comment):
            statements.append(f"COMMENT ON COLUMN {name(new, table, one.name)} IS {literal(one.comment or '')}")
        self._database.do("; ".join(statements))

    def finish(self, new: str) -> list[str]:
        """All that comes after the rows. Gives the names of what could not be copied."""
        found, database = self._found, self._database
        lost = [row[0] for row in found["others"]]
        for relation, kind, _, _, view, inherits in found["relations"]:
            if kind in "pf" or (kind == "r" and inherits):
                lost.append(f"{'INHERITS' if kind == 'r' else 'TABLE'} {relation}")
            elif view and _COORDINATES.search(view):
                lost.append(tr("the coordinates in the view {name}").format(name=relation))
        for sequence, _, _, relation, table, column in found["sequences"]:
            state = f"setval({literal(name(new, sequence))}, last_value, is_called) FROM {name(self.schema, sequence)}"
            if relation != "i" or table in self.tables:
                database.rows(f"SELECT {state}")
            if relation == "a" and table in self.tables:
                database.do(f"ALTER SEQUENCE {name(new, sequence)} OWNED BY {name(new, table, column)}")
        rules = [
            (one, f"ALTER TABLE {name(new, table)} ADD CONSTRAINT {name(one)} {text}")
            for table, one, text in found["constraints"]
        ]
        views = [
            (view, f"CREATE {'MATERIALIZED ' * (kind == 'm')}VIEW {name(new, view)} AS {text.rstrip(';')}")
            for view, kind, _, _, text, _ in found["relations"]
            if text
        ]
        waiting = [*rules, *(row[:2] for row in found["indexes"] if row[2] == "r"), *views]
        while len(left := [(one, text) for one, text in waiting if not database.attempt(text)]) < len(waiting):
            waiting = left  # one may need another
        later = [row for row in found["indexes"] if row[2] != "r"] + found["triggers"]
        lost += [one for one, _ in waiting] + [
            one for one, text, kind in later if kind == "p" or not database.attempt(text)
        ]
        self._grant(new)
        return lost if self._copy_styles(new) else [*lost, "layer_styles"]

    def _grant(self, new: str) -> None:
        """A table with rules for its rows stays closed until they are made again."""
        for table in (row[0] for row in self._found["relations"] if row[3] and row[1] == "r"):
            self._database.do(f"ALTER TABLE {name(new, table)} ENABLE ROW LEVEL SECURITY")
        for right, who in self._found["usage"]:
            self._database.attempt(f"GRANT {right} ON SCHEMA {name(new)} TO {who}")
        for relation, who in self._found["owners"]:
            if not self._database.attempt(f"ALTER TABLE {name(new, relation)} OWNER TO {who}"):
                self._database.attempt(f"GRANT ALL ON {name(new, relation)} TO {who}")
        for relation, right, who in self._found["rights"]:
            self._database.attempt(f"GRANT {right} ON {name(new, relation)} TO {who}")

    def _copy_styles(self, new: str) -> bool:
        same = (
            "f_table_catalog, f_table_name, f_geometry_column, stylename, styleqml, stylesld, useasdefault, description"
        )
        rows = f"SELECT {literal(new)}, {same} FROM public.layer_styles WHERE f_table_schema = {literal(self.schema)}"  # nosec B608
        statement = f"INSERT INTO public.layer_styles (f_table_schema, {same}) {rows}"
        return not self._has_styles or self._database.attempt(statement)

    def _defined(self, new: str, table: str, column: Column) -> str:
        words: list[Any] = [name(column.name), column.kind, column.collation and f"COLLATE {column.collation}"]
        if column.identity:
            sequence, settings = next(
                row[:2] for row in self._found["sequences"] if row[3:] == ["i", table, column.name]
            )
            when = "ALWAYS" if column.identity == "a" else "BY DEFAULT"
            words.append(f"GENERATED {when} AS IDENTITY (SEQUENCE NAME {name(new, sequence)} {settings})")
        elif column.default:
            words.append(
                f"GENERATED ALWAYS AS ({column.default}) STORED" if column.generated else f"DEFAULT {column.default}"
            )
        return " ".join(filter(None, [*words, "NOT NULL" * column.required]))

    def _search(self, schema: str) -> None:
        """The old schema stays on the path for its functions and types, which are not copied."""
        home = self._database.rows(
            "SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'postgis'"
        )
        fallback = [name(self.schema)] if schema != self.schema else []
        self._database.do(f"SET LOCAL search_path = {', '.join([name(schema), *fallback, *(row[0] for row in home)])}")
