"""A run's output files and layers: all of them, or none.

Each is written as a draft and read back. When all else has succeeded the files are put in place, and
the tables of databases take their names in transactions that are committed last.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import SILENT, Progress
from ...geodesy.basics.text import Note, tr
from ..storing import postgis
from ..storing.drafts import Draft, companions, same_file, undrafted
from ..storing.gdal_calls import not_written
from ..storing.geopackages import GeoPackage
from ..storing.reading_back import check_count, check_file
from . import compat
from .database_tables import PackageTable, PostGisTable, Sessions
from .tables import MapTable, Style
from .writing import Content, add_all, layer_file, overlaps

_PROVIDER = re.compile(r"[a-z]{3,}:", re.IGNORECASE)
_POSTGIS = re.compile(r"post(?:gres|gis):(?://)?(.*)", re.DOTALL)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self.style = style

    def postProcessLayer(self, layer: QgsVectorLayer, context: Any, feedback: Any) -> None:
        self.style(layer)
        layer.triggerRepaint()


_stylers: list[_Styler] = []  # one that Python collects does nothing


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        protected: Sequence[tuple[str, str]],
        databases: Sequence[str],
        log: Callable[[Iterable[Note]], None],
    ) -> None:
        """``protected`` are the paths and table names of the inputs, and ``databases`` their PostGIS sources."""
        self._algorithm, self._parameters, self._context, self._log = algorithm, parameters, context, log
        self._protected, self._databases, self._claimed = protected, databases, dict[str, set[str]]()
        self._drafts: list[Draft] = []
        self._tables: list[PackageTable | PostGisTable] = []
        self._late: list[Callable[[], object]] = []
        self._layers: list[str] = []
        self._sessions = ExitStack()
        self.written: dict[str, str] = {}

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, error_type: Any, *details: Any) -> None:
        self._late.clear()  # they refer to this, and would keep the context's layers open
        self._sessions.__exit__(error_type, *details)
        drafts: list[Draft | PackageTable | PostGisTable] = [*self._drafts, *self._tables]
        for draft in reversed(drafts):
            draft.withdraw() if error_type else draft.discard()
        if error_type:
            loading = self._context.layersToLoadOnCompletion()
            self._context.setLayersToLoadOnCompletion({key: loading[key] for key in loading if key not in self._layers})

    def finish(self) -> None:
        for draft in self._drafts:
            draft.place()
        with self._sessions:
            sessions = Sessions(self._sessions)
            for table in self._tables:
                table.publish(sessions)
        for write in self._late:
            write()

    def hold(self, database: postgis.PostGis) -> postgis.PostGis:
        """Begin a transaction that is committed with the other outputs."""
        return self._sessions.enter_context(database)

    def load(self, source: str, title: str, output: str = "") -> None:
        details = QgsProcessingContext.LayerDetails(title, self._context.project(), output)
        details.forceName = True
        self._context.addLayerToLoadOnCompletion(source, details)
        self._layers.append(source)

    def title(self, name: str, text: str) -> None:
        """What the layer of output ``name``, which is written by now, is called in the project."""
        identifier = self.written.get(name, "")
        if layer := self._context.temporaryLayerStore().mapLayer(identifier):
            layer.setName(text)
        if self._context.willLoadLayerOnCompletion(identifier):
            details, definition = (
                self._context.layerToLoadOnCompletionDetails(identifier),
                self._algorithm.parameterDefinition(name),
            )
            if details.name in ("", name, definition.description()):  # a model or a script may have chosen one
                details.name, details.forceName = text, True

    def wanted(self, name: str) -> bool:
        return bool(self._destination(name))

    def is_loaded(self, name: str) -> bool:
        value = self._parameters.get(name)
        return isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject is not None

    def is_temporary(self, name: str) -> bool:
        return self._destination(name).startswith(("TEMPORARY_OUTPUT", "memory:", QgsProcessingUtils.tempFolder()))

    def layer_path(self, name: str) -> Path | None:
        """The file of a layer output; None for memory and databases."""
        destination = self._destination(name)
        is_file = destination != "TEMPORARY_OUTPUT" and not _PROVIDER.match(destination) and not self._appends(name)
        return layer_file(destination) if is_file else None

    def protect(self, paths: Iterable[Path]) -> None:
        """Further inputs, which no output may replace."""
        self._protected = [*self._protected, *((str(path), "") for path in paths)]

    def claim(self, path: str | Path) -> Path:
        """Where to write the file that is to end up at ``path``."""
        self._check(str(path), "")
        self._drafts.append(Draft(Path(path)))
        return self._drafts[-1].path

    def file(self, name: str, write: Callable[[Path], object]) -> None:
        """Call ``write`` with the draft of file output ``name``, if the user asked for it."""
        if self.wanted(name):
            path = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
            write(self.claim(path))
            self.written[name] = path

    def folder(self, name: str) -> Path | None:
        """The folder of output ``name``, if the user asked for it. ``claim`` each file that goes into it."""
        if not self.wanted(name):
            return None
        self.written[name] = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
        return Path(self.written[name])

    def table(self, name: str, make: Callable[[], MapTable], progress: Progress = SILENT) -> None:
        """Call ``make`` for the content of layer output ``name``, if the user asked for it."""
        if self.wanted(name):
            table = make()
            batches = table.batches(progress, spreadsheet=self._destination(name).lower().endswith(".csv"))
            self.layer(name, Content(table.fields, table.kind, table.crs, batches), table.style)

    def layer(self, name: str, content: Content, style: Style | None = None) -> None:
        destination, write = self._destination(name), partial(self._write, name, style)
        if not destination:
            return
        if destination == "TEMPORARY_OUTPUT" or destination.startswith("memory:"):
            write(content)
            layer = self._context.temporaryLayerStore().mapLayer(self.written[name])
            if layer is not None:
                layer.setCrs(content.crs)  # QGIS 3.22 tags a memory layer that has no CRS as WGS 84
                layer.setMetadata(content.metadata or layer.metadata())
        elif path := self.layer_path(name):
            content, notes = content.suited(path.suffix.lower())
            self._log(notes)
            self._to_file(write, content, self.claim(path))
        elif source := _POSTGIS.match(destination):
            self._to_postgis(name, style, content.gathered(), QgsDataSourceUri(source[1]))
        else:
            uri = QgsDataSourceUri(destination.partition(":")[2])
            path_text, _, table = (
                (uri.database(), "", uri.table()) if uri.table() else destination.partition("|layername=")
            )
            self._check(path_text, table)
            if destination.startswith("ogr:") and path_text.lower().endswith(".gpkg") and not self._appends(name):
                self._tables.append(draft := PackageTable(uri))
                self._to_file(write, content, draft.path, draft.destination)
            else:
                self._late.append(partial(self._directly, name, style, content.gathered()))

    def _to_file(self, write: Callable[..., int], content: Content, path: Path, destination: str = "") -> None:
        check_file(path, write(content, destination or str(path), overlaps(path)))
        if content.metadata and path.suffix.lower() == ".gpkg":
            with GeoPackage(path) as package:
                package.set_metadata(package.layers()[0], content.metadata)

    def _to_postgis(self, name: str, style: Style | None, content: Content, uri: QgsDataSourceUri) -> None:
        if self._databases and postgis.identity(uri) in (
            postgis.identity(QgsDataSourceUri(one)) for one in self._databases
        ):
            raise _also_input(postgis.table_of(uri))
        self._check(uri.connectionInfo(False), postgis.table_of(uri))
        if self._appends(name):
            self._late.append(partial(self._directly, name, style, content))
            return
        self._tables.append(draft := PostGisTable(uri))
        count = self._write(name, style, content, draft.destination, placed=draft.placed)
        self._log(draft.checked(count, content))

    def _directly(self, name: str, style: Style | None, content: Content) -> None:
        """For what has no draft: a layer that is appended to, or a table of another kind of database."""
        before = self._count(self._destination(name)) if self._appends(name) else 0
        count = self._write(name, style, content)
        check_count(self.written[name], self._count(self.written[name]) - before, count)

    def _count(self, source: str) -> int:
        layer = QgsProcessingUtils.mapLayerFromString(source, self._context)
        if layer is not None:
            layer.reload()
        return 0 if layer is None else len(layer.allFeatureIds())

    def _write(
        self,
        name: str,
        style: Style | None,
        content: Content,
        draft: str = "",
        overlap: bool = False,
        placed: Callable[[str], str] = undrafted,
    ) -> int:
        """Gives the number of features. ``placed`` turns a text that names the ``draft`` into one for its place."""
        value = self._parameters[name]
        if draft and isinstance(value, QgsProcessingOutputLayerDefinition):
            value = QgsProcessingOutputLayerDefinition(value)
            value.sink = QgsProperty.fromValue(draft)
        elif draft:
            value = draft
        try:
            sink, identifier = self._algorithm.parameterAsSink(
                {**self._parameters, name: value}, name, self._context, content.fields, content.kind, content.crs
            )
        except QgsProcessingException as error:
            text = tr("{reason}. Choose another place, or another format, such as GeoPackage.")
            raise DatumFitError(text.format(reason=placed(str(error)).rstrip(". \n"))) from None
        if sink is None:
            raise DatumFitError(self._algorithm.invalidSinkError(self._parameters, name))
        loading, self.written[name] = self._context.layersToLoadOnCompletion(), placed(identifier)
        self._context.setLayersToLoadOnCompletion({placed(key): loading[key] for key in loading})
        self._layers.append(identifier := self.written[name])
        try:
            count = add_all(sink, content.batches, overlap)
            if count is None:
                text = tr("Cannot write all features to {output}: {reason}. Choose another format, such as GeoPackage.")
                raise DatumFitError(text.format(output=identifier, reason=sink.lastError()))
            if not sink.flushBuffer():
                raise not_written(identifier, sink.lastError() or "?")
        finally:
            sip.delete(sink)  # closes the file now, not when Python collects it
        if style and self._context.willLoadLayerOnCompletion(identifier):
            _stylers[:] = [*_stylers[-500:], _Styler(style)]
            self._context.layerToLoadOnCompletionDetails(identifier).setPostProcessor(_stylers[-1])
        return count

    def _appends(self, name: str) -> bool:
        value = self._parameters.get(name)
        return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()

    def _destination(self, name: str) -> str:
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return "" if compat.is_null(value) else str(value)

    def _check(self, path: str, table: str) -> None:
        replaced = [one for one in (Path(path), *companions(Path(path))) if one.exists()]
        for other, other_table in self._protected if replaced else ():
            same_table = not table or table.lower() == (other_table or Path(other).stem).lower()
            if same_table and any(same_file(one, other) for one in replaced):
                raise _also_input(path)
        tables = self._claimed.setdefault(os.path.realpath(path).casefold(), set())
        if tables and (not table or tables & {"", table}):
            text = tr("Two outputs are both set to {path}. Give each a name of its own.")
            raise DatumFitError(text.format(path=path))
        tables.add(table)


def _also_input(path: str) -> DatumFitError:
    text = tr("The output {path} is also an input, and inputs are never changed. Choose another name.")
    return DatumFitError(text.format(path=path))
