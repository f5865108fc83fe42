"""Lists in rows and columns: plain text, a spreadsheet's sheets, and the Georeferencer's .points files."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..basics.errors import DatumFitError
from ..basics.progress import SILENT, Progress
from ..basics.text import Note, listed, quoted, tr
from ..lists.columns import Place
from ..lists.headings import has_two_numbers
from ..lists.lines import Line, Row, cell_of, find_separator, split_rows
from ..lists.listing import Listing
from ..lists.table import MOST_COLUMNS, PointTable

Sheets = dict[str, list[list[str]]]  # by name, the rows of cells


def read_text(lines: Sequence[Line], columns: str, progress: Progress = SILENT) -> Listing:
    separator, rows = find_separator(lines), []
    for index, row in enumerate(split_rows(lines, separator)):
        if not index % 10_000:
            progress(0.4 * index / len(lines))
        rows.append(row)
    table = PointTable(rows, separator, columns)
    listing = table.listing(progress.part(0.4, 1))
    is_georeferencer = table.headings[:2] == ["mapX", "mapY"] and len(table.headings) >= 4
    return _georeferenced(table, listing, lines) if is_georeferencer else listing


def read_sheets(sheets: Sheets, name: str, columns: str, progress: Progress = SILENT) -> Listing:
    """The sheet called ``name``; by default the first that has numbers."""
    tables = {title: _rows(cells) for title, cells in sheets.items()}
    filled = [title for title, rows in tables.items() if any(map(has_two_numbers, rows))]
    chosen = [title for title in tables if title.casefold() == name.strip().casefold()] if name.strip() else filled
    if not chosen:
        text = tr("No such sheet with coordinates was found. The sheets are: {sheets}.")
        raise DatumFitError(text.format(sheets=listed(list(tables))))
    listing = PointTable(tables[chosen[0]], "", columns).listing(progress)
    text = tr("The sheet {sheet} was read. To read another, name it: {others}.")
    doubt = Note("sheet", text.format(sheet=quoted(chosen[0]), others=listed(chosen[1:])), warning=True)
    return replace(listing, notes=[*listing.notes, *[doubt] * (len(chosen) > 1)])


def _rows(cells: Iterable[Sequence[str]]) -> list[Row]:
    rows = (Row.of(number, [cell.strip() for cell in row], placed=True) for number, row in enumerate(cells, 1))
    return [row for row in rows if row.cells]


def _georeferenced(table: PointTable, listing: Listing, lines: Sequence[Line]) -> Listing:
    column = table.headings.index("enable") if "enable" in table.headings else MOST_COLUMNS
    enabled = np.array([cell_of(row, column) != "0" for row in table.rows])
    off = [name for name, is_on in zip(listing.ids, enabled) if not is_on]
    text = tr("Points disabled in the Georeferencer were left out: {ids}.")
    halves = (table.coordinates(Place(at, at + 1, None, True, side)) for at, side in ((0, "reference"), (2, "local")))
    return Listing(
        [name for name, is_on in zip(listing.ids, enabled) if is_on],
        np.array(listing.lines)[enabled].tolist(),
        [replace(half, values=half.values[enabled]) for half in halves],
        [*listing.notes, *[Note("disabled", text.format(ids=listed(off)))] * bool(off)],
        crs=next((text[5:].strip() for _, text in lines[:5] if text.startswith("#CRS:")), ""),
    )
