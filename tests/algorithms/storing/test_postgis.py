"""A real PostGIS, started on a socket in a temporary folder."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pytest
import town
from qgis.core import QgsProcessingException, QgsProviderRegistry, QgsVectorLayer

import gis
from support import MM, close

SCHEMA = """
CREATE SCHEMA old; CREATE ROLE clerk;
CREATE TABLE old.parcels (id serial PRIMARY KEY, "Use %" text NOT NULL DEFAULT 'h' CHECK ("Use %" <> ''), flow real,
    shape geometry(Polygon), size float GENERATED ALWAYS AS (ST_Area(shape)) STORED);
CREATE INDEX by_place ON old.parcels USING gist (shape); COMMENT ON TABLE old.parcels IS 'The cadastre';
CREATE TABLE old."Owner's" (id int GENERATED ALWAYS AS IDENTITY, name text UNIQUE, parcel int REFERENCES old.parcels);
CREATE VIEW old.large AS SELECT id, shape FROM old.parcels WHERE size > 1; GRANT SELECT ON old.parcels TO clerk;
ALTER TABLE old.parcels ADD earlier geometry[];
CREATE VIEW old.near AS SELECT id FROM old.parcels WHERE shape && ST_MakeEnvelope(0, 0, 500, 500);
CREATE FUNCTION old.one() RETURNS int LANGUAGE sql AS 'SELECT 1';
INSERT INTO old.parcels (flow, shape) VALUES (350, 'POLYGON((0 0, 100 0, 0 100, 0 0))'), (NULL, NULL);
INSERT INTO old."Owner's" (name, parcel) VALUES ('Åsa', 1);
"""


class Server:
    def __init__(self, folder):
        self.folder, self.uri = folder, f"dbname='postgres' host={folder} port=5432 user='postgres'"

    def __call__(self, query):
        command = ["psql", "-h", self.folder, "-U", "postgres", "-qAt", "-v", "ON_ERROR_STOP=1"]
        done = subprocess.run(command, input=query, capture_output=True, text=True)
        assert not done.returncode, done.stderr
        return done.stdout.strip()

    def table(self, name):
        return f'postgres://{self.uri} table="public"."{name}" (geom)'

    def tables(self):
        return self("SELECT schemaname, tablename FROM pg_tables ORDER BY 1, 2")


@pytest.fixture(scope="module")
def server(application):
    programs = sorted(Path("/usr/lib/postgresql").glob("*/bin"))
    if not programs:
        pytest.skip("PostgreSQL is not installed")
    folder, user = tempfile.mkdtemp(), "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
    if user:
        shutil.chown(folder, user)

    def call(program, *arguments):
        subprocess.run([programs[-1] / program, "-D", f"{folder}/data", *arguments], user=user, cwd=folder, check=True)

    call("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync")
    call("pg_ctl", "start", "-w", "-l", f"{folder}/log", "-o", f"-F -c listen_addresses='' -p 5432 -k {folder}")
    try:
        found = Server(folder)
        found(f"CREATE EXTENSION postgis; {SCHEMA}")
        yield found
    finally:
        call("pg_ctl", "stop", "-m", "immediate")
        shutil.rmtree(folder)


@pytest.fixture
def migrate(server, turn):
    provider = QgsProviderRegistry.instance().providerMetadata("postgres")
    provider.saveConnection(provider.createConnection(server.uri, {"saveUsername": True}), "Town")
    yield lambda **more: gis.run("migrate", **{"DATABASE": "Town", "SCHEMA": "old", "TRANSFORMATION": turn, **more})
    provider.deleteConnection("Town")


def test_a_last_multipart_line_does_not_lose_the_others(server, turn, tmp_path):
    rows = [(f"LineString (0 0, {index % 900} 5)", str(index)) for index in range(4999)]
    roads = gis.layer("LineString", [*rows, ("MultiLineString ((0 0, 1 1), (2 2, 3 3))", "last")])
    for _ in range(2):
        outcome = gis.run("transformlayer", INPUT=roads, TRANSFORMATION=turn, OUTPUT=server.table("roads"))
    assert server("SELECT count(*), min(ST_SRID(geom)) FROM roads") == "5000|3006" and "datumfit" not in server.tables()
    layer = outcome.layer("OUTPUT")
    with pytest.raises(QgsProcessingException, match="moved already"):
        gis.run("transformlayer", INPUT=layer, TRANSFORMATION=turn, OUTPUT="memory:")
    with pytest.raises(QgsProcessingException, match="also an input"):
        gis.run("transformlayer", INPUT=layer, TRANSFORMATION=turn, DIRECTION=1, OUTPUT=server.table("roads"))
    back = gis.run("transformlayer", INPUT=layer, TRANSFORMATION=turn, DIRECTION=1, OUTPUT=server.table("back"))
    assert "SRID 0" in back.log


def test_a_table_that_cannot_be_replaced_stays(server, turn):
    server("CREATE TABLE kept AS SELECT 1 AS one; CREATE VIEW on_kept AS SELECT * FROM kept")
    before = server.tables()
    with pytest.raises(QgsProcessingException, match="on_kept"):
        gis.run("transformlayer", INPUT=town.signs(), TRANSFORMATION=turn, OUTPUT=server.table("kept"))
    assert server.tables() == before and server("SELECT * FROM on_kept") == "1"


def test_a_schema_is_the_same_in_its_new_place(server, migrate):
    def described(schema):
        tables = ("parcels", '"Owner\'s"', "large")
        text = "".join(server(f"SET search_path = {schema}, public;\n\\d {table}") for table in tables)
        return text.replace(",3006", "")

    outcome = migrate(NEW_SCHEMA="new", ANGLE_FIELDS="flow", LOAD=True)
    assert described("new") == described("old") and outcome["LAYERS"] == 2
    assert all(name in outcome.warnings[-1] for name in ("FUNCTION one", "COLUMN parcels.earlier", "view near"))
    assert "before you delete the old copy" in outcome.log
    layer = QgsVectorLayer(f'{server.uri} table="new"."parcels" (shape)', "", "postgres")
    close(gis.vertices(layer), town.truth([[0, 0], [100, 0], [0, 100], [0, 0]]), 0.01 * MM)
    assert (
        layer.crs().authid() == "EPSG:3006"
        and server("SELECT flow, round(size) FROM new.parcels ORDER BY id") == "20|5000\n|"
    )
    probes = """INSERT INTO new.parcels DEFAULT VALUES RETURNING id;
        INSERT INTO new."Owner's" (parcel) VALUES (3) RETURNING id; SELECT last_value FROM old.parcels_id_seq;
        SELECT ST_SRID(shape) FROM new.large; SELECT has_table_privilege('clerk', 'new.parcels', 'SELECT')"""
    assert server(probes).split() == ["3", "2", "2", "3006", "t"]
    assert len(outcome.context.layersToLoadOnCompletion()) == 2
    assert "moved already" in migrate(SCHEMA="new", NEW_SCHEMA="twice").log
    assert server("SELECT count(*) FROM new.parcels a JOIN twice.parcels b ON a.shape = b.shape") == "1"


def test_a_failed_migration_leaves_no_schema(server, migrate, tmp_path):
    before, log = server.tables(), gis.Log()
    log.progressChanged.connect(log.cancel)
    (tmp_path / "file").write_text("")
    for options in ({"log": log}, {"REPORT": str(tmp_path / "file" / "r.html")}, {"NEW_SCHEMA": "old"}):
        with pytest.raises(QgsProcessingException, match=r"Cancelled|Cannot write|never replaced"):
            migrate(**{"NEW_SCHEMA": "failed", **options})
    assert server.tables() == before


def test_the_exported_sql_gives_postgis_the_grid(server, tmp_path):
    fit = gis.run("fitprojection", **gis.rotstad(), TRANSFORMATION=str(tmp_path / "t.json"))["TRANSFORMATION"]
    gis.run("export", TRANSFORMATION=fit, SRID=990001, OUTPUT=str(tmp_path / "export"))
    server(next((tmp_path / "export").glob("*.sql")).read_text(encoding="utf-8"))
    found = server("SELECT ST_X(p), ST_Y(p) FROM ST_Transform('SRID=990001;POINT(9000 9000)'::geometry, 3006) p")
    close(np.array(found.split("|"), float), town.geodesy.load(fit).to_reference([[9000, 9000]])[0], 0.1 * MM)
