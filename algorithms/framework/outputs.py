"""A run's output files and layers: all of them, or none.

Layers bound for files are written there, with the old files set aside. A table in an existing
database, or a layer to append to, cannot be set aside, so its features are gathered in memory and
written when all else has succeeded.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import SILENT, Progress
from ...geodesy.basics.text import tr
from . import compat
from .backups import Backup
from .tables import MapTable, Style
from .writing import add_all, layer_file, overlaps

_PROVIDER = re.compile(r"[a-z]{3,}:", re.IGNORECASE)
_DATABASE = re.compile(r"dbname='(.*?)'\s+table=\"(.*?)\"")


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
    ) -> None:
        """``protected`` are the paths and table names of the inputs."""
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._protected, self._claimed = protected, set[tuple[str, str]]()
        self._backups: list[Backup] = []
        self._late: list[Callable[[], None]] = []
        self._layers: list[str] = []
        self.written: dict[str, str] = {}

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, error_type: Any, *_: Any) -> None:
        for backup in reversed(self._backups):
            backup.restore() if error_type else backup.discard()
        if error_type:
            loading = self._context.layersToLoadOnCompletion()
            self._context.setLayersToLoadOnCompletion({key: loading[key] for key in loading if key not in self._layers})

    def finish(self) -> None:
        for write in self._late:
            write()

    def wanted(self, name: str) -> bool:
        return bool(self._destination(name))

    def suffix(self, name: str) -> str:
        """The file ending of a layer output, in lower case; empty for memory and databases."""
        destination = self._destination(name)
        return "" if _PROVIDER.match(destination) else Path(destination.split("|")[0]).suffix.lower()

    def protect(self, paths: Iterable[Path]) -> None:
        """Further inputs, which no output may replace."""
        self._protected = [*self._protected, *((str(path), "") for path in paths)]

    def claim(self, path: str | Path) -> Path:
        """Announce a file that is about to be written."""
        self._check(str(path), "")
        self._backups.append(Backup(Path(path)))
        return Path(path)

    def file(self, name: str, write: Callable[[Path], object]) -> None:
        """Call ``write`` with the path of file output ``name``, if the user asked for it."""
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
            batches = table.batches(progress, spreadsheet=self.suffix(name) == ".csv")
            self.layer(name, table.fields, table.kind, table.crs, batches, table.style)

    def layer(
        self,
        name: str,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        batches: Iterable[list[QgsFeature]],
        style: Style | None = None,
    ) -> None:
        destination = self._destination(name)
        if not destination:
            return
        write = partial(self._write, name, fields, geometry_type, crs, style)
        if destination == "TEMPORARY_OUTPUT" or destination.startswith("memory:"):
            write(batches)
        elif _PROVIDER.match(destination) or self._appends(name):
            for path, table in _DATABASE.findall(destination) or [destination.partition("|layername=")[::2]]:
                self._check(path, table)
            self._late.append(partial(write, list(batches)))
        else:
            write(batches, overlaps(self.claim(layer_file(destination))))

    def _write(
        self,
        name: str,
        fields: QgsFields,
        geometry_type: Any,
        crs: Any,
        style: Style | None,
        batches: Iterable[list[QgsFeature]],
        overlap: bool = False,
    ) -> None:
        try:
            sink, identifier = self._algorithm.parameterAsSink(
                self._parameters, name, self._context, fields, geometry_type, crs
            )
        except QgsProcessingException as error:
            text = tr("{reason}. Choose another place, or another format, such as GeoPackage.")
            raise DatumFitError(text.format(reason=str(error).rstrip(". \n"))) from None
        if sink is None:
            raise DatumFitError(self._algorithm.invalidSinkError(self._parameters, name))
        self._layers.append(identifier)
        try:
            if not add_all(sink, batches, overlap):
                text = tr("Cannot write all features to {output}: {reason}. Choose another format, such as GeoPackage.")
                raise DatumFitError(text.format(output=identifier, reason=sink.lastError()))
            sink.flushBuffer()
        finally:
            sip.delete(sink)  # closes the file now, not when Python collects it
        self.written[name] = identifier
        in_memory = self._context.temporaryLayerStore().mapLayer(identifier)
        if in_memory is not None and not crs.isValid():
            in_memory.setCrs(crs)  # QGIS 3.22 tags a memory layer that has no CRS as WGS 84
        if style and self._context.willLoadLayerOnCompletion(identifier):
            _stylers[:] = [*_stylers[-500:], _Styler(style)]
            self._context.layerToLoadOnCompletionDetails(identifier).setPostProcessor(_stylers[-1])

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
        place = os.path.normcase(os.path.realpath(path))
        for other, other_table in self._protected:
            same_table = not table or table.lower() == (other_table or Path(other).stem).lower()
            if place == os.path.normcase(os.path.realpath(other)) and same_table:
                text = tr("The output {path} is also an input, and inputs are never changed. Choose another name.")
                raise DatumFitError(text.format(path=path))
        if any(place == other and (not table or other_table in ("", table)) for other, other_table in self._claimed):
            text = tr("Two outputs are both set to {path}. Give each a name of its own.")
            raise DatumFitError(text.format(path=path))
        self._claimed.add((place, table))
