"""datumfit:migrate"""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingParameterDatabaseSchema,
    QgsProcessingParameterFile,
    QgsProcessingParameterProviderConnection,
    QgsProviderRegistry,
)

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from ..faces.fit_face import declare_fit, fit_to_apply
from ..faces.moving_face import check_fields, declare_moving, given_move
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import Form
from ..framework.run import Run
from ..moving.folders import move_all
from ..moving.layers import Move
from ..moving.packages import Outcome
from ..moving.schemas import move_schema
from ..moving.sources import data_files
from ..reports.summaries import migration_summary
from ..storing.postgis import PostGis, literal


class Migrate(Algorithm):
    ID, GROUP = "migrate", "use"

    def about(self) -> About:
        text = tr(
            "Moves a GeoPackage, or a folder and its subfolders, into one new GeoPackage, with its tables, keys, "
            "styles and metadata. Rasters go into a folder beside it. Or moves a PostGIS schema into a new one beside "
            "it. The summary lists whatever was not moved or kept.\n"
            "The inputs are not changed. If one layer fails, or you cancel, nothing is written."
        )
        return About(tr("Transform all layers"), tr("migrate,municipality,geopackage,folder,batch"), text)

    def declare(self, form: Form) -> None:
        either = tr("Give one of a GeoPackage, a folder and a PostGIS database.")
        form.file("INPUT", tr("GeoPackage"), either, optional=True)
        form.add(
            QgsProcessingParameterFile(
                "FOLDER", tr("Folder"), QgsProcessingParameterFile.Behavior.Folder, optional=True
            ),
            either,
        )
        form.add(
            QgsProcessingParameterProviderConnection("DATABASE", tr("PostGIS database"), "postgres", optional=True),
            either,
        )
        form.add(
            QgsProcessingParameterDatabaseSchema("SCHEMA", tr("Schema"), "DATABASE", optional=True),
            tr("It is not changed."),
        )
        form.text("NEW_SCHEMA", tr("New schema"), tr("It must not exist yet."))
        declare_fit(form)
        declare_moving(form)
        form.destination(
            "OUTPUT",
            tr("New GeoPackage"),
            tr("It gets one table for each layer. Give it a lasting place. It is not used with PostGIS."),
            "GeoPackage (*.gpkg)",
            by_default=False,
        )
        form.flag("LOAD", tr("Load the result"), tr("Adds every new layer to the project."))
        form.report()
        form.number_output("LAYERS", tr("Number of layers written"))
        form.number_output("SKIPPED", tr("Number of layers left out"))
        form.number_output("OUTSIDE", tr("Number of features outside the area of validity"))

    def work(self, run: Run) -> Results:
        if sum(map(run.given, ("INPUT", "FOLDER", "DATABASE"))) != 1:
            raise DatumFitError(tr("Give one of a GeoPackage, a folder and a PostGIS database."))
        fit = fit_to_apply(run)
        move = given_move(run, fit)
        outcomes = _move_schema(run, move) if run.given("DATABASE") else _move_files(run, move)
        check_fields(move, (field for one in outcomes for field in one.fields))
        written, outside = sum(bool(one.table) for one in outcomes), sum(one.outside for one in outcomes)
        skipped = sum(note.code == "skipped" for one in outcomes for note in one.notes)
        headline = tr(
            "Layers written: {written}. Left out: {skipped}. Features outside the area of validity: {outside}."
        ).format(written=written, skipped=skipped, outside=outside)
        notes = [note.about(outcome.source) for outcome in outcomes for note in outcome.notes]
        if any(note.code in ("skipped", "not_kept") for note in notes):
            headline = f"{headline} {tr('Not everything was kept: read the warnings before you delete the old copy.')}"
        run.outputs.file("REPORT", lambda path: migration_summary(fit, headline, outcomes, notes).write(path))
        run.log([*notes, Note("verdict", headline)])
        return {"LAYERS": written, "SKIPPED": skipped, "OUTSIDE": outside}


def _move_files(run: Run, move: Move) -> list[Outcome]:
    if not run.outputs.wanted("OUTPUT"):
        raise DatumFitError(tr("Give the new GeoPackage a file name."))
    root = Path(run.file("INPUT") or run.file("FOLDER"))
    files, target = data_files(root), Path(run.algorithm.parameterAsFileOutput(run.parameters, "OUTPUT", run.context))
    run.outputs.protect(files)
    rasters = target.with_name(f"{target.stem}_rasters")
    outcomes = move_all(
        root, files, move, run.outputs.claim(target), lambda one: run.outputs.claim(rasters / one), run.progress
    )
    run.outputs.written["OUTPUT"] = str(target)
    for one in outcomes if run.flag("LOAD") else ():
        if one.table:
            run.outputs.load(
                str(rasters / one.table) if one.is_raster else f"{target}|layername={one.table}", one.table
            )
    if run.outputs.is_temporary("OUTPUT"):
        text = tr(
            "The result is a temporary file, which is deleted when QGIS closes. Copy it, or run again with a file name."
        )
        run.log([Note("temporary", text, warning=True)])
    return outcomes


def _move_schema(run: Run, move: Move) -> list[Outcome]:
    title, old, new = (run.text(name).strip() for name in ("DATABASE", "SCHEMA", "NEW_SCHEMA"))
    connection = QgsProviderRegistry.instance().providerMetadata("postgres").connections(False).get(title)
    if connection is None or not old or not new:
        raise DatumFitError(tr("Choose one of QGIS's PostGIS connections, its schema, and a name for the new schema."))
    uri = QgsDataSourceUri(connection.uri())
    database = run.outputs.hold(PostGis(uri))
    outcomes = move_schema(database, old, new, move, run.progress)
    query = f"SELECT f_table_name, f_geometry_column FROM geometry_columns WHERE f_table_schema = {literal(new)}"  # nosec B608
    for table, column in database.rows(query) if run.flag("LOAD") else ():
        uri.setDataSource(new, table, column)
        run.outputs.load(f"postgres://{uri.uri(False)}", table)
    return outcomes
