"""One run of an algorithm: its inputs, its log, and what must be undone if it fails."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerMetadata,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, quoted, tr
from ..storing import shapefiles
from .compat import is_null
from .crs import stated
from .log import Log
from .outputs import Outputs
from .transaction import Transaction

_Option = TypeVar("_Option")


@dataclass(frozen=True)
class Input:
    """Where an input lies, and whether only a part of it is read."""

    path: str
    table: str = ""
    subset: str = ""
    selected_only: bool = False
    address: str = ""  # what finds the layer again: its id in the project, or else its source
    provider: str = ""
    source: str = ""
    encoding: str = ""
    style: str = ""  # as QML, for algorithms that move data
    metadata: QgsLayerMetadata | None = None


def describe_inputs(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Input]:
    inputs = {}
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        value: Any = parameters.get(name)
        if is_null(value):
            continue
        if definition.type() == "file":
            inputs[name] = Input(algorithm.parameterAsFile(parameters, name, context))
        elif definition.type() == "multilayer":
            paths = algorithm.parameterAsFileList(parameters, name, context)
            inputs.update({f"{name} {index}": Input(path) for index, path in enumerate(paths)})
        elif definition.type() in ("source", "raster"):
            defined = isinstance(value, QgsProcessingFeatureSourceDefinition)
            given = value.source if defined else value
            given = given.valueAsString(context.expressionContext())[0] if isinstance(given, QgsProperty) else given
            layer: Any = QgsProcessingUtils.mapLayerFromString(given, context) if isinstance(given, str) else given
            if hasattr(layer, "providerType"):
                parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
                subset = layer.subsetString() if hasattr(layer, "subsetString") else ""
                subset = subset or getattr(value, "filterExpression", "")
                in_project = context.project() and context.project().mapLayer(layer.id())
                address = layer.id() if in_project or layer.providerType() == "memory" else layer.source()
                selected = defined and value.selectedFeaturesOnly
                found = Input(parts.get("path") or "", parts.get("layerName") or "", subset, selected, address)
                inputs[name] = _with_details(found, layer, context) if definition.type() == "source" else found
    return inputs


def _with_details(found: Input, layer: QgsVectorLayer, context: QgsProcessingContext) -> Input:
    if not layer.isValid():
        return found
    if found.path and context.temporaryLayerStore().mapLayer(layer.id()):
        layer.loadDefaultStyle()  # Processing opens a file without it
    style, metadata = QDomDocument(), QgsLayerMetadata(layer.metadata())
    layer.exportNamedStyle(style)
    if layer.providerType() == "postgres":
        metadata.setHistory([*metadata.history(), *layer.dataComment().splitlines()])
    about = {"provider": layer.providerType(), "source": layer.source(), "encoding": layer.dataProvider().encoding()}
    return replace(found, **about, style=style.toString(), metadata=metadata)


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        inputs: dict[str, Input],
        transaction: Transaction,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.inputs, self.transaction = inputs, transaction
        self.log = Log(feedback)
        self.progress = Progress(self.log.advance)
        protected = [(source.path, source.table) for source in inputs.values() if source.path]
        databases = [source.source for source in inputs.values() if source.provider == "postgres"]
        self.outputs = transaction.enter_context(
            Outputs(algorithm, parameters, context, protected, databases, self.log)
        )

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not is_null(value) and not (isinstance(value, str) and not value.strip())

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "")

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def number(self, name: str) -> float:
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def choice(self, name: str, options: Sequence[_Option]) -> _Option:
        return options[int(self.algorithm.parameterAsEnum(self.parameters, name, self.context)) * self.given(name)]

    def choices(self, name: str, options: Sequence[_Option]) -> tuple[_Option, ...]:
        if isinstance(self.parameters.get(name), list) and not self.parameters[name]:
            return ()  # QGIS would answer with the default
        return tuple(options[index] for index in self.algorithm.parameterAsEnums(self.parameters, name, self.context))

    def file(self, name: str) -> str:
        return str(self.algorithm.parameterAsFile(self.parameters, name, self.context))

    def files(self, name: str) -> list[str]:
        return [path for path in self.algorithm.parameterAsFileList(self.parameters, name, self.context) if path]

    def matrix(self, name: str, rows: int, columns: int) -> tuple[tuple[float, ...], ...] | None:
        """None where it is left empty."""
        given = self.algorithm.parameterAsMatrix(self.parameters, name, self.context)
        cells = [str(cell).strip().replace(",", ".") for cell in given if not is_null(cell) and str(cell).strip()]
        if cells and (
            len(cells) != rows * columns or not all(re.fullmatch(r"\d+\.?\d*|\.\d+", cell) for cell in cells)
        ):
            text = tr(
                "{parameter} takes {rows} rows of {columns} numbers, none of them negative. Complete it, or clear it."
            )
            raise DatumFitError(text.format(parameter=name, rows=rows, columns=columns))
        return (
            tuple(tuple(map(float, cells[start : start + columns])) for start in range(0, len(cells), columns)) or None
        )

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        return stated(self.algorithm.parameterAsCrs(self.parameters, name, self.context))

    def extent(self, name: str, crs: QgsCoordinateReferenceSystem) -> Any:
        return self.algorithm.parameterAsExtent(self.parameters, name, self.context, crs)

    def source(self, name: str) -> QgsProcessingFeatureSource:
        if name in self.inputs:
            self._check_shapefile(name, self.inputs[name])
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise DatumFitError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def field(self, name: str, source: QgsProcessingFeatureSource) -> int | None:
        """The index of the field that parameter ``name`` chooses, or None where it chooses none."""
        field = self.text(name)
        if not field:
            return None
        index = int(source.fields().lookupField(field))
        if index < 0:
            raise DatumFitError(
                tr("The layer {layer} has no field {field} ({parameter}). Its fields are: {fields}.").format(
                    layer=quoted(source.sourceName()),
                    field=quoted(field),
                    parameter=name,
                    fields=", ".join(source.fields().names()),
                )
            )
        return index

    def _check_shapefile(self, name: str, given: Input) -> None:
        path = Path(given.path)
        shapefiles.check_whole(path)
        if given.encoding.lower() not in ("", "utf-8", "system") or not shapefiles.has_legacy_text(path):
            return
        layer = self.algorithm.parameterAsVectorLayer(self.parameters, name, self.context)
        if layer and self.context.temporaryLayerStore().mapLayer(layer.id()):  # a layer of the user's is left as it is
            layer.setProviderEncoding(shapefiles.LEGACY)
            self.log([shapefiles.legacy_note(path)])
            return
        text = tr(
            "The text of {path} is not Unicode, so letters such as å, ä and ö are lost. Choose its encoding under "
            "Layer Properties > Source, and run again."
        )
        self.log([Note("encoding", text.format(path=path.name), warning=True)])
