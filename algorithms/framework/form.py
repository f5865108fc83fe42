"""Declaring an algorithm's parameters briefly, each with its help."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...geodesy.basics.text import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
GEOMETRIES = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLES = QgsProcessing.SourceType.TypeVector


@dataclass(frozen=True)
class Form:
    """``form.advanced`` declares parameters that the dialog folds away, and ``form.section`` those of one box."""

    _algorithm: QgsProcessingAlgorithm
    _is_advanced: bool = False
    _is_added: bool = False
    _section: str = ""

    @property
    def advanced(self) -> Form:
        return replace(self, _is_advanced=True)

    @property
    def added(self) -> Form:
        """For what came after a release. It must be optional, or the modeler finds fault with older models."""
        return replace(self, _is_added=True)

    def section(self, title: str) -> Form:
        return replace(self, _section=title)

    def add(self, parameter: QgsProcessingParameterDefinition, help_text: str) -> None:
        parameter.setHelp(help_text)
        if self._is_advanced:
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        if self._is_added:
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
        if self._section and not self._is_advanced:
            parameter.setMetadata({**parameter.metadata(), "section": self._section})
        self._algorithm.addParameter(parameter)

    def source(self, name: str, label: str, help_text: str, kind: Any = POINTS, optional: bool = False) -> None:
        self.add(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), help_text)

    def field(self, name: str, label: str, help_text: str, layer: str) -> None:
        self.add(QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=True), help_text)

    def expression(self, name: str, label: str, help_text: str, layer: str) -> None:
        self.add(
            QgsProcessingParameterExpression(name, label, parentLayerParameterName=layer, optional=True), help_text
        )

    def choice(self, name: str, label: str, help_text: str, options: Sequence[str], default: int | None = 0) -> None:
        self.add(QgsProcessingParameterEnum(name, label, list(options), False, default, default is None), help_text)

    def choices(self, name: str, label: str, help_text: str, options: Sequence[str]) -> None:
        """All options are the default."""
        everything = list(range(len(options)))
        self.add(QgsProcessingParameterEnum(name, label, list(options), True, everything, True), help_text)

    def flag(self, name: str, label: str, help_text: str, default: bool = False) -> None:
        self.add(QgsProcessingParameterBoolean(name, label, default), help_text)

    def text(self, name: str, label: str, help_text: str, offered: Sequence[str] = ()) -> None:
        """The dialog lists what is ``offered``. A model or a script may give any text."""
        parameter = QgsProcessingParameterString(name, label, optional=True)
        if offered:
            parameter.setMetadata({"widget_wrapper": {"value_hints": list(offered)}})
        self.add(parameter, help_text)

    def number(
        self,
        name: str,
        label: str,
        help_text: str,
        default: float | None = None,
        minimum: float = -1e12,
        decimals: int = 4,
    ) -> None:
        """Optional where there is no default."""
        kind = QgsProcessingParameterNumber.Type.Double if decimals else QgsProcessingParameterNumber.Type.Integer
        parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, minimum)
        parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
        self.add(parameter, help_text)

    def raster(self, name: str, label: str, help_text: str, optional: bool = False) -> None:
        self.add(QgsProcessingParameterRasterLayer(name, label, optional=optional), help_text)

    def crs(self, name: str, label: str, help_text: str, optional: bool = True) -> None:
        self.add(QgsProcessingParameterCrs(name, label, optional=optional), help_text)

    def file(self, name: str, label: str, help_text: str, optional: bool = False) -> None:
        self.add(QgsProcessingParameterFile(name, label, optional=optional), help_text)

    def files(self, name: str, label: str, help_text: str, optional: bool = False) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers(name, label, QgsProcessing.SourceType.TypeFile, optional=optional),
            help_text,
        )

    def matrix(
        self,
        name: str,
        label: str,
        help_text: str,
        headings: list[str],
        rows: int,
        default: Sequence[Sequence[float]] = (),
    ) -> None:
        cells = [cell for row in default for cell in row] or None
        self.add(QgsProcessingParameterMatrix(name, label, rows, True, headings, cells, True), help_text)

    def sink(
        self, name: str, label: str, help_text: str, kind: Any = POINTS, optional: bool = True, by_default: bool = True
    ) -> None:
        self.add(QgsProcessingParameterFeatureSink(name, label, kind, None, optional, by_default), help_text)

    def destination(
        self, name: str, label: str, help_text: str, file_filter: str, by_default: bool = True, optional: bool = True
    ) -> None:
        self.add(QgsProcessingParameterFileDestination(name, label, file_filter, None, optional, by_default), help_text)

    def folder(self, name: str, label: str, help_text: str, optional: bool = False) -> None:
        self.add(QgsProcessingParameterFolderDestination(name, label, None, optional, True), help_text)

    def report(self) -> None:
        self.destination("REPORT", tr("Report"), tr("One HTML file that needs no network."), tr("HTML files (*.html)"))

    def number_output(self, name: str, label: str) -> None:
        self._algorithm.addOutput(QgsProcessingOutputNumber(name, label))

    def flag_output(self, name: str, label: str) -> None:
        self._algorithm.addOutput(QgsProcessingOutputBoolean(name, label))

    def text_output(self, name: str, label: str) -> None:
        self._algorithm.addOutput(QgsProcessingOutputString(name, label))


def json_filter() -> str:
    return tr("DatumFit transformations (*.json)")
