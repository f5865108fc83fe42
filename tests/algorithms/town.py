"""A small town with data as towns have it, in a grid that is turned 30° against the national one."""

import sqlite3
from contextlib import closing

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRectangle,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

import gis
from datumfit import geodesy

TURN = 30  # degrees clockwise, from the local grid to the national one
COMMON = np.array([[0, 0], [1000, 0], [1000, 1000], [0, 1000], [500, 400.0]])


def truth(local):
    cos, sin = np.cos(np.radians(TURN)), np.sin(np.radians(TURN))
    return np.asarray(local, dtype=float) @ [[cos, -sin], [sin, cos]] + [400_000, 6_200_000]


def fit_file(path, local=COMMON, reference=None, systems=("EPSG:3006",), name="Turn"):
    points = geodesy.CommonPoints.from_arrays(truth(local) if reference is None else reference, local, *systems)
    geodesy.save(geodesy.fit(points, geodesy.Plane(), name=name), path)
    return str(path)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and "gpkg-" not in path.suffix}


def sql(path, query):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchall()


def style_signs(layer):
    """Arrows that turn by one field, and labels that are placed and turned by others."""
    marker = layer.renderer().symbol().symbolLayer(0)
    marker.setShape(marker.Arrow)
    marker.setSize(15)
    marker.setDataDefinedProperty(QgsSymbolLayer.PropertyAngle, QgsProperty.fromField("heading"))
    labels = QgsPalLayerSettings()
    labels.fieldName = "words"
    for key, text in ((labels.PositionX, "lx"), (labels.PositionY, "ly"), (labels.LabelRotation, '360 - "against"')):
        labels.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(text))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    return layer


def signs():
    rows = [
        ("Point (300 300)", "Torget", 350.0, 10.0, 320.0, 310.0, 45),
        ("Point (700 600)", "Ån", 90.0, None, None, None, 0),
    ]
    return gis.layer("Point", rows, fields="words:string heading:double against:double lx:double ly:double flow:int")


def cadastre(path):
    package = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    package.AddFieldDomain(ogr.CreateCodedFieldDomain("uses", "", ogr.OFTString, ogr.OFSTNone, {"h": "House"}))
    parcels = package.CreateLayer("parcels", None, ogr.wkbPolygon, ["FID=parcel_id", "GEOMETRY_NAME=shape"])
    use = ogr.FieldDefn("use", ogr.OFTString)
    use.SetNullable(False), use.SetDefault("'h'"), use.SetDomainName("uses")
    parcels.CreateField(use)
    for key in (7, 12, 40):
        row = ogr.Feature(parcels.GetLayerDefn())
        row.SetFID(key)
        row.SetGeometry(ogr.CreateGeometryFromWkt(f"Polygon (({key}0 100, {key}0 500, 900 {key}0, {key}0 100))"))
        parcels.CreateFeature(row)
    parcels.DeleteFeature(40)
    parcels = package = None
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            """CREATE TABLE owners (name TEXT UNIQUE CHECK (name <> ''), parcel INTEGER REFERENCES parcels(parcel_id));
            INSERT INTO owners VALUES ('Åsa', 7); CREATE INDEX by_parcel ON owners(parcel);
            CREATE VIEW owned AS SELECT name FROM owners;
            CREATE TRIGGER edited AFTER UPDATE ON parcels BEGIN INSERT INTO owners VALUES ('edit', NULL); END;"""
        )
    layer = QgsVectorLayer(f"{path}|layername=parcels")
    layer.setFieldAlias(1, "Land use")
    metadata = layer.metadata()
    metadata.setAbstract("The cadastre")
    layer.setMetadata(metadata)
    layer.saveDefaultMetadata()
    layer.saveStyleToDatabase("parcels", "", True, "")


def drawing(path):
    file = gdal.GetDriverByName("DXF").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    entities = file.CreateLayer("entities")
    for shape, level, style in (
        ("LineString Z (100 100 5, 900 200 7)", "Kerb", "PEN(c:#ff0000)"),
        ("Point Z (200 700 12.5)", "Wells", "PEN(c:#0000ff)"),
        ("Point (250 500)", "Names", 'LABEL(f:"Arial",t:"Strandvägen",s:60g,a:20,c:#00ff00)'),
        ("Polygon ((600 700, 800 700, 800 900, 600 700))", "Houses", "BRUSH(fc:#ff00ff)"),
    ):
        row = ogr.Feature(entities.GetLayerDefn())
        row.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        row.SetField("Layer", level)
        row.SetStyleString(style)
        entities.CreateFeature(row)
    return str(path)


def raster(path, cells, palette=(), options=(), placing=(100, 8, 0, 900, 0, -8)):
    kind = gdal.GetDataTypeByName({"uint8": "Byte"}.get(cells.dtype.name, cells.dtype.name))
    file = gdal.GetDriverByName("GTiff").Create(str(path), *cells.shape[::-1], 1, kind, list(options))
    if placing:
        file.SetGeoTransform(placing)
    if palette:
        table = gdal.ColorTable()
        for index, colour in enumerate(palette):
            table.SetColorEntry(index, colour)
        file.GetRasterBand(1).SetColorTable(table)
    file.GetRasterBand(1).WriteRaster(0, 0, *cells.shape[::-1], cells.tobytes())
    return str(path)


def plan(path, **options):
    cells = np.zeros((100, 100), np.uint8)
    cells[20:50, 30:80] = 1
    return raster(path, cells, [(255, 255, 0), (200, 0, 0)], ["NBITS=1"], **options)


def legacy_shapefile(path):
    rows = [("LineString (0 0, 50 50)", "Xngsgatan", 1), ("MultiLineString ((5 5, 9 9), (20 5, 30 9))", "Kajen", 2)]
    gis.saved(gis.layer("MultiLineString", rows, fields="name:string geom:int"), path)
    path.with_suffix(".cpg").unlink()
    table = bytearray(path.with_suffix(".dbf").read_bytes().replace(b"Xngs", "Ängs".encode("cp1252")))
    table[29] = 0
    path.with_suffix(".dbf").write_bytes(table)
    return str(path)


def build(folder):
    (folder / "old").mkdir(parents=True)
    cadastre(folder / "cadastre.gpkg")
    cadastre(folder / "old" / "cadastre.gpkg")
    drawing(folder / "base.dxf")
    plan(folder / "plan.tif")
    legacy_shapefile(folder / "(old) roads.shp")
    style_signs(QgsVectorLayer(gis.saved(signs(), folder / "signs.shp"))).saveNamedStyle(str(folder / "signs.qml"))
    gdal.VectorTranslate(
        str(folder / "wells.sqlite"), str(folder / "signs.shp"), options="-f SQLite -dsco SPATIALITE=YES -nln wells"
    )
    (folder / "._signs.shp").write_bytes(b"\0\5\x16\7")
    (folder / "lost.tab").write_text('!table\n!version 300\nDefinition Table\n  File "lost.tif"\n  Type "RASTER"\n')
    (folder / "minutes.docx").write_text("")
    return folder


def picture(layers, moved):
    """The middle of the town as an array of colours. The ``moved`` map is turned back, so the two should be alike."""
    settings, (x, y) = QgsMapSettings(), truth([500, 500]) if moved else (500, 500)
    settings.setLayers(layers)
    settings.setOutputSize(QSize(300, 300))
    settings.setExtent(QgsRectangle(x - 500, y - 500, x + 500, y + 500))
    settings.setRotation(-TURN * moved)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format_RGBA8888)
    return np.frombuffer(image.constBits().asstring(300 * 300 * 4), np.uint8).reshape(300, 300, 4)[:, :, :3].astype(int)


def assert_alike(before, after):
    drawn = (before < 250).any(axis=2).sum()
    assert drawn > 100 and (np.abs(before - after).max(axis=2) > 110).sum() < 0.06 * drawn
