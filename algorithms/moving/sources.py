"""The data sets of a folder, and each vector file as a GeoPackage that can be changed."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from ...geodesy.basics.text import Note, quoted, tr
from ..storing import shapefiles
from ..storing.drafts import companions
from ..storing.gdal_calls import (
    configured,
    failures,
    gdal,
    layers_of,
    not_read,
    not_whole,
    not_written,
    opened,
    writing_to,
)
from ..storing.geopackages import GeoPackage, metadata_from, table_name
from ..storing.reading_back import check_count
from . import drawings

VECTORS = (".gpkg", ".shp", ".tab", ".mif", ".geojson", ".gml", ".sqlite", ".fgb", ".dxf", ".dgn", ".gdb")
RASTERS = (".tif", ".tiff", ".jpg", ".jpeg", ".png", ".jp2", ".ecw", ".asc", ".img", ".bmp", ".gif")
_SPATIALITE = re.compile(
    r"(?i)sqlite_|idx_|spatial_ref_sys|(views_|virts_)?geometry_columns|geom_cols_ref_sys|vector_(layers|coverages)|"
    r"(spatialite_history|sql_statements_log|SpatialIndex|ElementaryGeometries|KNN2?|data_licenses)$|"
    r"(SE|ISO|wms|raster_coverages|rl2map|stored)_|(topologies|networks)$"
)
_FAMILIES = ("points", "lines", "polygons")


def data_files(root: Path) -> list[Path]:
    """Less what is hidden, which holds macOS's ``._`` files, and what lies inside a file geodatabase."""
    if not root.is_dir() or root.suffix.lower() == ".gdb":
        return [root]
    found = {path: path.relative_to(root).parts for path in sorted(root.rglob("*"))}
    return [
        path
        for path, parts in found.items()
        if (path.is_file() or path.is_symlink() or path.suffix.lower() == ".gdb")
        and not any(part.startswith(".") for part in parts)
        if not any(part.lower().endswith(".gdb") for part in parts[:-1])
    ]


def is_vector(path: Path) -> bool:
    if path.suffix.lower() == ".tab":  # or the georeference of a raster
        with path.open("rb") as file:
            return not re.search(rb'(?i)type\s+"(raster|wms)"', file.read(4096))
    return path.suffix.lower() in VECTORS


def belongings(path: Path) -> set[str]:
    """The names, in lower case, of the files beside a vector file that go into the GeoPackage with it."""
    return {str(one).lower() for one in (path, *companions(path), path.with_suffix(".qml"), path.with_suffix(".qmd"))}


def as_package(path: Path, target: Path, only: str = "") -> list[Note]:
    """Write the GeoPackage ``target``, with the style and the metadata that lie beside the file."""
    notes = []
    with configured(OGR_SQLITE_SYNCHRONOUS="OFF"):
        if path.suffix.lower() == ".gpkg":
            _copy(path, target)
        elif drawings.is_drawing(path):
            drawings.to_tables(path, target, only)
            return [drawings.drawing_note()]
        else:
            notes = _convert(path, target)
    with GeoPackage(target) as package:
        for table in package.layers():
            if (style := path.with_suffix(".qml")).is_file() and package.geometry(table)[0]:
                package.update("layer_styles", {"f_table_name": table}, useAsDefault=False)
                package.add_style(table, style.read_text("utf-8", "replace"))
            if (about := path.with_suffix(".qmd")).is_file() and not package.metadata(table).history():
                package.set_metadata(table, metadata_from(about.read_text("utf-8", "replace")))
    return notes


def _copy(path: Path, target: Path) -> None:
    """Through SQLite, which sees what an open QGIS has not yet folded into the file."""
    mode = "mode=ro" if Path(f"{path}-wal").exists() else "immutable=1"  # which leaves no files beside it
    try:
        source = sqlite3.connect(f"{path.resolve().as_uri()}?{mode}", uri=True)
        source.execute("SELECT count(*) FROM gpkg_contents")
    except sqlite3.Error:
        raise not_read(path) from None
    try:
        with closing(source), closing(sqlite3.connect(target)) as copy:
            source.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
    except sqlite3.Error as error:
        raise not_written(target, error) from None


def _convert(path: Path, target: Path) -> list[Note]:
    shapefiles.check_whole(path)
    legacy, is_database = shapefiles.has_legacy_text(path), path.suffix.lower() == ".sqlite"
    source = opened(path, options=["LIST_ALL_TABLES=YES"] * is_database)
    if source is not None and path.suffix.lower() == ".shp":  # QGIS switches off GDAL's own decoding
        about = source.GetLayer(0).GetMetadata("SHAPEFILE")
        declared = about.get("ENCODING_FROM_CPG") or about.get("ENCODING_FROM_LDID") or "UTF-8"
        source = opened(path, options=[f"ENCODING={'CP1252' if legacy or declared == 'ISO-8859-1' else declared}"])
    if source is None:
        raise not_read(path)
    with writing_to(target):
        package = gdal().GetDriverByName("GPKG").Create(str(target), 0, 0, 0, gdal().GDT_Unknown)
        for layer in layers_of(source):
            if not (is_database and _SPATIALITE.match(layer.GetName())):
                _add_layer(package, source, layer, path.suffix.lower() == ".shp")
        package = None
    text = tr("Its indexes, triggers, views' definitions and rules between tables were not kept.")
    lost = [Note("not_kept", text, warning=True)] if path.suffix.lower() in (".sqlite", ".gdb") else []
    for layer in (layer for layer in layers_of(source) if layer.GetLayerDefn().GetGeomFieldCount() > 1):
        text = tr("{name} has more than one geometry column, and only the first was kept.")
        lost.append(Note("not_kept", text.format(name=quoted(layer.GetName())), warning=True))
    return [*lost, *([shapefiles.legacy_note(path)] if legacy else [])]


def _has_own_ids(source: Any, layer: Any) -> bool:
    """GDAL numbers the features of a GeoJSON file from 0, unless they have ids."""
    ids = [row.GetFID() for row in layer] if source.GetDriver().ShortName == "GeoJSON" else []
    return ids != list(range(len(ids)))


def _add_layer(package: Any, source: Any, layer: Any, is_shapefile: bool) -> None:
    """One table, or one for each of points, lines and polygons in a mixed layer, since QGIS draws one kind."""
    from osgeo import ogr

    fields, title = {field.GetName().lower() for field in layer.schema}, table_name(layer.GetName())
    key = layer.GetFIDColumn() or ("datumfit_fid" if "fid" in fields else "fid")
    column = layer.GetGeometryColumn() or next(
        one for one in ("geom", "geometry", "datumfit_geom") if one not in fields
    )
    options = ["-lco", f"FID={key}", "-lco", f"GEOMETRY_NAME={column}"]
    options += ["-preserve_fid"] if layer.GetFIDColumn() or _has_own_ids(source, layer) else ["-unsetFid"]
    kind, kinds = ogr.GT_Flatten(layer.GetGeomType()), dict[int, list[int]]()
    if is_shapefile and kind in (ogr.wkbLineString, ogr.wkbPolygon):
        options += ["-nlt", "PROMOTE_TO_MULTI"]
    for row in layer if kind == ogr.wkbUnknown else ():
        kinds.setdefault(row.geometry().GetDimension() if row.geometry() else 0, []).append(row.GetFID())
    tables = {f"{title}_{_FAMILIES[one]}": ids for one, ids in kinds.items()} if len(kinds) > 1 else {title: []}
    for table, ids in tables.items():
        where = ["-where", f"FID IN ({','.join(map(str, ids))})"] if ids else []
        chosen = [layer.GetName()] if source.GetLayerCount() > 1 else None
        with failures() as failed:
            gdal().VectorTranslate(package, source, options=[*options, "-nln", table, *where], layers=chosen)
        if failed:
            raise not_whole(failed[0])
        layer.SetAttributeFilter(None)
        # A shapefile counts its deleted rows too, and has been checked for its length.
        count = len(ids) or (0 if is_shapefile else layer.GetFeatureCount())
        check_count(table, package.GetLayerByName(table).GetFeatureCount(), count)
