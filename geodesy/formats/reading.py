"""The formats that points are read from, and those that are refused by name."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..basics.errors import DatumFitError
from ..basics.files import PathLike, read_bytes
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, tr
from ..coordinates.systems import System
from ..lists.lines import LARGEST_FILE, Line, lines_of
from ..lists.listing import Listing
from ..pairing.points import check_count
from . import gsi, kof, sbg
from .landxml import read_landxml
from .placing import PointList, placed
from .tables import Sheets, read_sheets, read_text


class Format(NamedTuple):
    name: str
    suffix: str
    recognises: Callable[[Sequence[Line]], bool]  # by its first lines
    read: Callable[[Sequence[Line]], Listing]


SURVEY_FORMATS = (
    Format("KOF", ".kof", kof.is_kof, kof.read_kof),
    Format("Leica GSI", ".gsi", gsi.is_gsi, gsi.read_gsi),
    Format("SBG Geo", "", sbg.is_geo, sbg.read_geo),
    Format("SBG PXY", "", sbg.is_pxy, sbg.read_pxy),
)
SPREADSHEETS = (".xlsx", ".ods")
# By suffix: the name, and how such a file begins.
_RAW = {
    ".rw5": ("Carlson or TDS RW5", rb"(?m)^(JB,NM|MO,AD\d)"),
    ".jxl": ("Trimble JobXML", rb"<JOBFile"),
    ".job": ("Trimble JOB", rb"^Trimble General Survey"),
    ".dc": ("Trimble DC", rb"^00NMSC"),
    ".sdr": ("Sokkia SDR", rb"^\x02?\s*00(NM|ED)SDR"),
    ".fbk": ("Autodesk Field Book", rb"(?m)^(NEZ|STN) .*\n(.*\n)*?(AD|F1) VA "),
    ".gt7": ("Topcon GTS-7", rb"^GTS-700"),
    ".m5": ("Zeiss or Trimble M5", rb"^For[ _]M5\|"),
    ".xcf": ("Leica DBX", rb"^$."),
    ".xls": ("Excel 97", rb"^\xd0\xcf\x11\xe0"),
}
_LAYERS = (".dxf", ".dwg", ".dgn", ".shp", ".gpkg", ".geojson", ".gml", ".kml", ".gpx", ".sos")


def read_point_list(
    path: PathLike,
    system: System | None = None,
    *,
    north_first: bool | None = None,
    columns: str = "",
    encoding: str = "",
    sheet: str = "",
    open_sheets: Callable[[PathLike], Sheets] | None = None,
    progress: Progress = SILENT,
) -> PointList:
    """Read a list, or refuse it with the line and the cause. The notes say what was assumed."""
    content, suffix = read_bytes(path, LARGEST_FILE), Path(path).suffix.lower()
    _check_kind(Path(path), content[:2000])
    if open_sheets and suffix in SPREADSHEETS and content.startswith(b"PK"):
        listing = read_sheets(open_sheets(path), sheet, columns, progress)
    elif re.search(rb"<(\w+:)?LandXML", content[:20_000].replace(b"\0", b"")):
        listing = _named(read_landxml(content), "LandXML")
    else:
        check_count(content.count(b"\n") // 2 - 100)  # before the lines take their memory; some files double them
        lines, notes = lines_of(content, path, encoding)
        check_count(len(lines) - 100)
        known = next((one for one in SURVEY_FORMATS if one.recognises(lines[:200])), None)
        known = known or next((one for one in SURVEY_FORMATS if suffix and one.suffix == suffix), None)
        listing = _named(known.read(lines), known.name) if known else read_text(lines, columns, progress)
        words = (*listing.ids, *(cell for cells in listing.attributes.values() for cell in cells))
        matters = bool(notes) and not all(map(str.isascii, words))
        listing = replace(listing, notes=[*(replace(note, warning=matters) for note in notes), *listing.notes])
    if not listing.ids:
        text = tr("{path} holds no points with coordinates. Export the coordinates, and not only the observations.")
        raise DatumFitError(text.format(path=Path(path).name))
    return placed(listing, system, north_first)


def _named(listing: Listing, name: str) -> Listing:
    text = tr("Read {count} points as {format}.").format(count=len(listing.ids), format=name)
    return replace(listing, notes=[Note("format", text), *listing.notes])


def _check_kind(path: Path, start: bytes) -> None:
    for suffix, (name, pattern) in _RAW.items():
        if path.suffix.lower() == suffix or re.search(pattern, start):
            text = tr(
                "{path} is a {format} file, which is not read. In the program that made it, export the points' "
                "coordinates as CSV, .xlsx or LandXML."
            )
            raise DatumFitError(text.format(path=path.name, format=name))
    if path.suffix.lower() in _LAYERS:
        text = tr("{path} is no list but a map file. Add it to QGIS as a layer, and give that to the fit.")
        raise DatumFitError(text.format(path=path.name))
