"""datumfit:transformlayer"""

from __future__ import annotations

import itertools
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessingUtils, QgsWkbTypes

from ...geodesy.basics.text import Note, listed, tr
from ..faces.fit_face import declare_fit, fit_to_apply
from ..faces.moving_face import check_fields, declare_moving, given_move
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import GEOMETRIES, Form
from ..framework.run import Input, Run
from ..framework.writing import Content, losses
from ..inputs.features import all_features
from ..moving.arrival import SAMPLE, check_not_arrived, recorded
from ..moving.drawings import is_drawing, to_drawing
from ..moving.folders import move_all
from ..moving.layers import Move, Mover


class TransformLayer(Algorithm):
    ID, GROUP = "transformlayer", "use"

    def about(self) -> About:
        text = tr(
            "Moves a vector layer with a saved transformation, in either direction. Nothing has to be registered.\n"
            "Attributes and M are kept, and Z too unless the fit has heights. Features that reach outside the area of "
            "validity are counted. If a feature cannot be transformed, the run stops and writes nothing. A layer that "
            "has been moved already is refused. A DXF drawing keeps its texts and colours, as GeoPackage or as DXF."
        )
        return About(tr("Transform layer"), tr("reproject,convert,move,apply,vector"), text)

    def declare(self, form: Form) -> None:
        form.source("INPUT", tr("Layer"), tr("The layer to move. It is not changed."), GEOMETRIES)
        declare_fit(form)
        declare_moving(form, "INPUT")
        form.sink("OUTPUT", tr("Transformed"), tr("The layer in the other system."), GEOMETRIES, optional=False)
        form.number_output("COUNT", tr("Number of features"))
        form.number_output("OUTSIDE", tr("Number of features outside the area of validity"))

    def work(self, run: Run) -> Results:
        move, source = given_move(run, fit_to_apply(run)), run.source("INPUT")
        given = run.inputs.get("INPUT", Input(""))
        drawing = is_drawing(Path(given.path))
        if drawing and not (given.subset or given.selected_only):
            path = run.outputs.layer_path("OUTPUT")
            if path is None and run.outputs.is_temporary("OUTPUT"):
                path = Path(QgsProcessingUtils.generateTempFilename("drawing.gpkg"))
            if path and path.suffix.lower() in (".dxf", ".gpkg"):
                return _move_drawing(run, move, given, path)
        sample = [feature.geometry() for feature in itertools.islice(all_features(source), SAMPLE)]
        has_z = any(map(QgsWkbTypes.hasZ, (source.wkbType(), *(shape.wkbType() for shape in sample))))
        done = move if has_z else replace(move, heights=False)  # as the history is to have it
        notes = check_not_arrived(done, source.sourceCrs(), given.metadata.history() if given.metadata else (), sample)
        mover = Mover(move, source.sourceCrs(), move.placement(source.fields().names(), [given.style]))
        check_fields(move, mover.placement.fields)
        if drawing:
            text = tr("The drawing's texts and colours are not kept. Move the whole file, to GeoPackage or to DXF.")
            notes.append(Note("not_kept", text, warning=True))
        if others := [one.name() for one in source.fields() if one.typeName().lower() in ("geometry", "geography")]:
            text = tr("These fields hold further geometries, which were not moved: {fields}.")
            notes.append(Note("not_kept", text.format(fields=listed(others)), warning=True))
        if move.fit.is_vertical and (path := run.outputs.layer_path("OUTPUT")) and path.suffix.lower() != ".gpkg":
            text = tr(
                "A {suffix} file keeps no history, so nothing will stop its heights from being changed a second time. "
                "Save as GeoPackage to be safe from that."
            )
            notes.append(Note("no_history", text.format(suffix=path.suffix), warning=True))
        kind, batches = mover.geometry_type(source.wkbType()), mover.batches(source, run.progress)
        run.outputs.layer(
            "OUTPUT", Content(source.fields(), kind, move.target_crs, batches, recorded(given.metadata, done))
        )
        return _done(run, mover.count, mover.outside, [*notes, *mover.notes()])


def _move_drawing(run: Run, move: Move, given: Input, path: Path) -> Results:
    """To a GeoPackage with a table for each kind of entity, and from there to DXF if that is asked for."""
    draft, source = run.outputs.claim(path), Path(given.path)
    tables = draft if path.suffix.lower() == ".gpkg" else draft.with_suffix(".gpkg")
    only = given.source.partition("|geometrytype=")[2].partition("|")[0]
    outcomes = move_all(source, [source], move, tables, run.outputs.claim, run.progress, only)
    check_fields(move, (field for one in outcomes for field in one.fields))
    layers = {f"{path}|layername={one.table}": one.table for one in outcomes if one.table}
    if tables != draft:
        to_drawing(tables, draft)
        tables.unlink()
        layers = {str(path): path.stem}
    for address, title in layers.items() if run.outputs.is_loaded("OUTPUT") else ():
        run.outputs.load(address, title, "OUTPUT")
    notes = [*(note for one in outcomes for note in one.notes), *losses(path.suffix.lower(), move.target_crs)]
    counts = sum(one.features for one in outcomes), sum(one.outside for one in outcomes)
    return {"OUTPUT": str(path), **_done(run, *counts, notes)}


def _done(run: Run, count: int, outside: int, notes: list[Note]) -> Results:
    run.log([Note("done", tr("{count} features were transformed.").format(count=count)), *notes])
    return {"COUNT": count, "OUTSIDE": outside}
