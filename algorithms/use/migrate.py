"""datumfit:migrate"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsMapLayerType,
    QgsProcessingParameterFile,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, quoted, tr
from ...geodesy.results.result import Fit
from ...geodesy.results.verdict import verdict
from ..faces.fit_face import declare_fit, fit_to_apply
from ..framework.algorithm import Algorithm, Results
from ..framework.crs import crs_of
from ..framework.form import Form
from ..framework.run import Run
from ..framework.writing import add_all, overlaps
from ..moving.layers import chosen_mover, declare_moving
from ..reports.fit_report import subtitle
from ..reports.page import Page

_VECTORS = (".gpkg", ".shp", ".tab", ".mif", ".geojson", ".gml", ".sqlite", ".fgb", ".dxf", ".dgn", ".gdb")
_OTHERS = (".tif", ".tiff", ".jpg", ".jpeg", ".png", ".jp2", ".ecw", ".asc", ".csv", ".xlsx", ".dwg", ".kml", ".zip")


class _Outcome(NamedTuple):
    source: str
    table: str = ""  # empty where the layer was left out
    features: int = 0
    outside: int = 0
    notes: tuple[Note, ...] = ()


class Migrate(Algorithm):
    ID, GROUP = "migrate", "use"

    def displayName(self) -> str:
        return tr("Transform all layers")

    def tags(self) -> list[str]:
        return tr("migrate,municipality,geopackage,folder,batch").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Moves every vector layer of a GeoPackage, or of a folder and its subfolders, into one new GeoPackage, "
            "with a summary. Tables without geometry are copied. Rasters, and layers that already lie in the other "
            "system, are listed and left out.\n"
            "The inputs are not changed. If one layer fails, or you cancel, nothing is written."
        )

    def declare(self, form: Form) -> None:
        either = tr("Give either a GeoPackage or a folder.")
        form.file("INPUT", tr("GeoPackage"), either, optional=True)
        form.add(
            QgsProcessingParameterFile(
                "FOLDER", tr("Folder"), QgsProcessingParameterFile.Behavior.Folder, optional=True
            ),
            either,
        )
        declare_fit(form)
        declare_moving(form)
        form.destination(
            "OUTPUT",
            tr("New GeoPackage"),
            tr("It gets one table for each layer."),
            "GeoPackage (*.gpkg)",
            optional=False,
        )
        form.report()
        form.number_output("LAYERS", tr("Number of layers written"))
        form.number_output("SKIPPED", tr("Number of layers left out"))
        form.number_output("OUTSIDE", tr("Number of features outside the area of validity"))

    def work(self, run: Run) -> Results:
        if run.given("INPUT") == run.given("FOLDER"):
            raise DatumFitError(tr("Give either a GeoPackage or a folder."))
        fit, root = fit_to_apply(run), Path(run.file("INPUT") or run.file("FOLDER"))
        files = [
            path
            for path in (sorted(root.rglob("*")) if root.is_dir() else [root])
            if path.suffix.lower() in _VECTORS + _OTHERS or path == root
        ]
        run.outputs.protect(files)
        layers = [
            found for path in files for found in _layers(path, path.relative_to(root if root.is_dir() else root.parent))
        ]
        outcomes: list[_Outcome] = []

        def write(target: Path) -> None:
            for index, (label, name, address) in enumerate(layers):
                taken = {outcome.table.casefold() for outcome in outcomes}
                table = next(
                    text
                    for text in (name, *(f"{name}_{n}" for n in range(2, len(layers) + 2)))
                    if text.casefold() not in taken
                )
                try:
                    outcomes.append(
                        _move(
                            run,
                            fit,
                            label,
                            address,
                            target,
                            table,
                            run.progress.part(index / len(layers), (index + 1) / len(layers)),
                        )
                    )
                except DatumFitError as error:
                    raise DatumFitError(f"{quoted(label)}: {error}") from None
            if not any(outcome.table for outcome in outcomes):
                raise DatumFitError(
                    tr("No vector layer to move was found in {path}. Check the path and the direction.").format(
                        path=root
                    )
                )

        run.outputs.file("OUTPUT", write)
        written, outside = (
            sum(bool(outcome.table) for outcome in outcomes),
            sum(outcome.outside for outcome in outcomes),
        )
        headline = tr(
            "Layers written: {written}. Left out: {skipped}. Features outside the area of validity: {outside}."
        ).format(written=written, skipped=len(outcomes) - written, outside=outside)
        notes = [
            Note(note.code, f"{quoted(outcome.source)}: {note.text}", note.warning)
            for outcome in outcomes
            for note in outcome.notes
        ]
        run.outputs.file("REPORT", lambda path: _summary(fit, headline, outcomes, notes).write(path))
        run.log([*notes, Note("verdict", headline)])
        return {"LAYERS": written, "SKIPPED": len(outcomes) - written, "OUTSIDE": outside}


def _layers(path: Path, shown: Path) -> Iterator[tuple[str, str, str]]:
    """The label, name and address of each layer of a file. What cannot be moved has no address."""
    if path.suffix.lower() in _OTHERS:
        yield str(shown), "", ""
        return
    found = QgsProviderRegistry.instance().querySublayers(str(path))
    if not found:
        raise DatumFitError(tr("{path} cannot be read. Repair it, or move it out of the folder.").format(path=path))
    for layer in found:
        is_vector = layer.type() == QgsMapLayerType.VectorLayer
        if layer.providerKey() == ("ogr" if is_vector else "gdal"):
            yield f"{shown}: {layer.name()}" if len(found) > 1 else str(shown), layer.name(), layer.uri() * is_vector


def _move(run: Run, fit: Fit, label: str, address: str, target: Path, table: str, progress: Progress) -> _Outcome:
    if not address:
        return _Outcome(
            label, notes=(Note("skipped", tr("Left out. Use 'Transform raster' or 'Transform layer' for it."), True),)
        )
    layer = QgsVectorLayer(address, table, "ogr")
    if not layer.isValid():
        raise DatumFitError(tr("{path} cannot be read. Repair it, or move it out of the folder.").format(path=address))
    if layer.isSpatial() and _has_arrived(fit, layer, run.choice("DIRECTION", (False, True))):
        return _Outcome(
            label, notes=(Note("skipped", tr("Left out, since it already lies in the other system."), True),)
        )
    mover = chosen_mover(run, fit, layer.crs())
    options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
    options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
    options.actionOnExistingFile = actions.CreateOrOverwriteLayer if target.exists() else actions.CreateOrOverwriteFile
    if layer.fields().lookupField("fid") not in (-1, *layer.primaryKeyAttributes()):
        options.layerOptions = [
            "FID=datumfit_fid"
        ]  # the layer's own 'fid' is an ordinary field, and need not be unique
    kind = mover.geometry_type(layer.wkbType()) if layer.isSpatial() else layer.wkbType()
    writer = QgsVectorFileWriter.create(
        str(target), layer.fields(), kind, mover.target_crs, run.context.transformContext(), options
    )
    try:
        if writer.hasError() or not add_all(writer, mover.batches(layer, progress), overlaps(target)):
            raise DatumFitError(
                tr("Cannot write {path}: {reason}. Choose another place.").format(
                    path=target, reason=writer.errorMessage()
                )
            )
    finally:
        sip.delete(writer)
    return _Outcome(label, table, mover.count, mover.outside, tuple(mover.notes()) if layer.isSpatial() else ())


def _has_arrived(fit: Fit, layer: QgsVectorLayer, to_local: bool) -> bool:
    """Whether the layer's centre is in the area when read in the target's coordinates, and only then.

    Where the two systems' numbers are too alike to tell by, the layer's CRS must say so.
    """
    centre = np.array([[layer.extent().center().x(), layer.extent().center().y(), 0]])
    as_reference, as_local = (bool(fit.area.contains(point)[0]) for point in (centre, fit.to_reference(centre)))
    if as_reference != as_local:
        return as_local == to_local
    target = fit.local if to_local else fit.reference
    return fit.local.known and fit.local != fit.reference and layer.crs() == crs_of(target)


def _summary(fit: Fit, headline: str, outcomes: list[_Outcome], notes: list[Note]) -> Page:
    page = Page(fit.name, subtitle(fit))
    page.verdict(not any(note.warning for note in notes), headline, [verdict(fit).headline])
    page.notes(tr("Warnings"), [note for note in notes if note.warning])
    rows = [
        (one.source, one.table, str(one.features) * bool(one.table), str(one.outside) * bool(one.table))
        for one in outcomes
    ]
    page.table(
        (tr("Layer"), tr("New table"), tr("Features"), tr("Outside the area")),
        rows,
        [not one.table for one in outcomes],
    )
    page.notes(tr("Notes"), [note for note in notes if not note.warning])
    return page
