"""A drawing as tables of texts, points, lines and polygons that look like it, and those as a drawing again."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtXml import QDomDocument

from ...geodesy.basics.text import Note, tr
from ..storing.gdal_calls import configured, failures, gdal, layers_of, not_read, opened, writing_to
from ..storing.geopackages import GeoPackage, table_name
from ..storing.reading_back import check_file

KINDS = {"points": "Point", "lines": "LineString", "polygons": "Polygon", "texts": "Point"}
_SETTING = re.compile(r'([(,])(\w+):("(?:[^"\\]|\\.)*"|[^,)]*)')  # of a tool in an OGR style string
_ADDED = (("colour", str), ("text_size", float), ("text_angle", float), ("text_anchor", int), ("cad_style", str))
# From OGR's anchors, 1 to 12, to the side of its point that QGIS puts a label on.
_QUADRANT = 'array_get(array(2, 2, 1, 0, 5, 4, 3, 8, 7, 6, 2, 1, 0), coalesce("text_anchor", 1))'


def drawing_note() -> Note:
    text = tr(
        "Of the drawing, the texts, points, lines and areas were kept, with their colours. Blocks were exploded, arcs "
        "became short lines, hatches became solid and hidden layers visible. Images and other data were not kept."
    )
    return Note("not_kept", text, warning=True)


def is_drawing(path: Path) -> bool:
    """Whether it holds more than QGIS reads from it. MapInfo and MicroStation keep texts as a drawing does."""
    source = opened(path) if path.suffix.lower() in (".tab", ".mif", ".dgn") else None
    with failures():
        if source and any((row.GetStyleString() or "").startswith("LABEL") for row in source.GetLayer(0)):
            return True
    return path.suffix.lower() == ".dxf"


def to_tables(path: Path, target: Path, only: str = "") -> None:
    """Write the GeoPackage ``target``. ``only`` is a kind of geometry, as QGIS names the layers of a drawing."""
    from osgeo import ogr

    types = {str: ogr.OFTString, float: ogr.OFTReal, int: ogr.OFTInteger}
    with configured(DXF_MERGE_BLOCK_GEOMETRIES="FALSE"), failures() as failed:
        source = opened(path)
        entities = list(source.GetLayer(0)) if source else None
    if failed or entities is None:
        raise not_read(path)
    tables: dict[str, Any] = {}
    with writing_to(target):
        package = gdal().GetDriverByName("GPKG").Create(str(target), 0, 0, 0, gdal().GDT_Unknown)
        package.StartTransaction()
        for entity in entities:
            style = _anchored(entity)
            for kind, shape in _parts(entity.GetGeometryRef(), style.startswith("LABEL")):
                if only and KINDS[kind] not in only:
                    continue
                if kind not in tables:
                    tables[kind] = package.CreateLayer(
                        table_name(f"{path.stem}_{kind}"), source.GetLayer(0).GetSpatialRef(), shape.GetGeometryType()
                    )
                    tables[kind].CreateFields(source.GetLayer(0).schema)
                    tables[kind].CreateFields([ogr.FieldDefn(field, types[one]) for field, one in _ADDED])
                    if kind == "texts" and tables[kind].FindFieldIndex("Text", True) < 0:
                        tables[kind].CreateField(ogr.FieldDefn("Text", ogr.OFTString))
                row = ogr.Feature(tables[kind].GetLayerDefn())
                row.SetFrom(entity)
                if kind == "texts" and entity.GetFieldIndex("Text") < 0:
                    row.SetField("Text", re.sub(r"\\(.)", r"\1", _settings(style).get("t", "")[1:-1]))
                row.SetGeometry(shape)
                for (field, _), value in zip(_ADDED, _described(style, kind == "texts")):
                    row.SetField(field, value)
                tables[kind].CreateFeature(row)
        package.CommitTransaction()
        kinds, package, tables = list(tables), None, {}
    with GeoPackage(target) as written:
        for kind in kinds:
            written.add_style(table_name(f"{path.stem}_{kind}"), _style(kind))


def to_drawing(path: Path, target: Path) -> None:
    """Write the tables that ``to_tables`` made, and that have been moved since, to the DXF file ``target``."""
    from osgeo import ogr

    source, count = opened(path), 0
    tables = [layer for layer in layers_of(source) if layer.FindFieldIndex("cad_style", True) >= 0]
    with writing_to(target):
        drawing = gdal().GetDriverByName("DXF").Create(str(target), 0, 0, 0, gdal().GDT_Unknown)
        entities = drawing.CreateLayer("entities")
        for row in (row for table in sorted(tables, key=lambda one: "polygons" not in one.GetName()) for row in table):
            entity, count = ogr.Feature(entities.GetLayerDefn()), count + 1
            for field in {"Layer", "Linetype", "Text"} & set(row.keys()):
                entity.SetField(field, row.GetField(field))
            entity.SetGeometry(row.GetGeometryRef())
            entity.SetStyleString(_restyled(row["cad_style"] or "", row["text_size"], row["text_angle"]))
            entities.CreateFeature(entity)
        drawing = entities = None
    check_file(target, count)


def _settings(style: str) -> dict[str, str]:
    return {key: value for _, key, value in _SETTING.findall(style)}


def _anchored(entity: Any) -> str:
    """Put an aligned text at its anchor, from which OGR has it offset. Gives the style without the offset."""
    style, point = entity.GetStyleString() or "", entity.GetGeometryRef()
    settings = _settings(style)
    if not style.startswith("LABEL") or point is None or not {"dx", "dy"} & set(settings):
        return style
    east, north = (float(settings.pop(key, "0").rstrip("g")) for key in ("dx", "dy"))
    point.SetPoint(0, point.GetX() + east, point.GetY() + north, point.GetZ())
    return f"LABEL({','.join(map(':'.join, settings.items()))})"


def _parts(shape: Any, is_text: bool) -> Iterator[tuple[str, Any]]:
    """With Z, and lines and polygons as multiparts, so that each table has one kind of geometry."""
    from osgeo import ogr

    if shape is None or shape.IsEmpty():
        return
    if shape.GetGeometryName() in ("GEOMETRYCOLLECTION", "MULTIPOINT"):
        for index in range(shape.GetGeometryCount()):
            yield from _parts(shape.GetGeometryRef(index), is_text)
        return
    dimension = shape.GetDimension()
    shape = (ogr.Geometry.Clone, ogr.ForceToMultiLineString, ogr.ForceToMultiPolygon)[dimension](shape)
    shape.Set3D(True)
    yield "texts" if is_text and not dimension else list(KINDS)[dimension], shape


def _described(style: str, is_text: bool) -> tuple[Any, ...]:
    """The values of ``_ADDED``. OGR turns a text anticlockwise, and QGIS clockwise."""
    settings = _settings(style)
    colour = (settings.get("c") or settings.get("fc") or "#000000")[:7]
    if not is_text:
        return colour, None, None, None, style
    size, angle = (float(settings.get(key, "0").rstrip("gptxmcin")) for key in "sa")
    return colour, size, -angle % 360, int(settings.get("p", 1)), style


def _restyled(style: str, size: float | None, angle: float | None) -> str:
    if size is None or angle is None:
        return style
    kept = (f"{key}:{value}" for _, key, value in _SETTING.findall(style) if key not in ("s", "a"))
    return f"LABEL({','.join(kept)},s:{size:.10g}g,a:{-angle % 360:.10g})"


@cache
def _style(kind: str) -> str:
    layer, document, colour = QgsVectorLayer(KINDS[kind], "", "memory"), QDomDocument(), QgsProperty.fromField("colour")
    symbol = layer.renderer().symbol().symbolLayer(0)
    for key in (QgsSymbolLayer.Property.PropertyFillColor, QgsSymbolLayer.Property.PropertyStrokeColor):
        symbol.setDataDefinedProperty(key, colour)
    if kind == "texts":
        labels, keys = QgsPalLayerSettings(), QgsPalLayerSettings.Property
        text = labels.format()
        text.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMapUnits)
        labels.setFormat(text)
        labels.fieldName, labels.displayAll = "Text", True
        labels.placement = type(labels.placement)(1)  # over the point; each version names it differently
        labels.upsidedownLabels = type(labels.upsidedownLabels)(2)  # as they are
        properties = labels.dataDefinedProperties()
        properties.setProperty(keys.Color, colour)
        properties.setProperty(keys.Size, QgsProperty.fromField("text_size"))
        properties.setProperty(keys.LabelRotation, QgsProperty.fromField("text_angle"))
        properties.setProperty(keys.OffsetQuad, QgsProperty.fromExpression(_QUADRANT))
        layer.setRenderer(QgsNullSymbolRenderer())
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)
    layer.exportNamedStyle(document)
    return str(document.toString())
