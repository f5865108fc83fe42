"""The cells of an .xlsx or .ods file as text, through GDAL."""

from __future__ import annotations

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import PathLike
from ...geodesy.basics.text import tr
from ...geodesy.formats.tables import Sheets
from ...geodesy.pairing.points import check_count
from ..storing.gdal_calls import configured, failures, layers_of, opened

# GDAL would otherwise guess the headings, and the type of each column.
_AS_THEY_ARE = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "ODS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def open_sheets(path: PathLike) -> Sheets:
    sheets: Sheets = {}
    with configured(**_AS_THEY_ARE), failures() as problems:
        dataset = opened(str(path))
        for layer in layers_of(dataset) if dataset else ():
            check_count(layer.GetFeatureCount() - 100)
            rows = sheets.setdefault(layer.GetName(), [])
            for feature in layer:
                rows += [[] for _ in range(feature.GetFID() - 1 - len(rows))]  # so that messages give the row's number
                rows.append([feature.GetFieldAsString(at) for at in range(feature.GetFieldCount())])
    if problems or not sheets:
        text = tr("{path} cannot be read as a spreadsheet. Open it and save it again, or save it as CSV.")
        raise DatumFitError(text.format(path=path))
    return sheets
