"""SBG Geo's .geo and .pxy, which are common in Sweden."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

from ..basics.errors import line_error
from ..basics.text import Note, tr
from ..lists.lines import Line
from ..lists.listing import Listing, Record, of_records
from ..lists.numbers import height_in, number_in

_PXY = (slice(14, 26), slice(26, 38), slice(38, 50))  # north, east and height, which may touch


def is_geo(lines: Sequence[Line]) -> bool:
    return lines[0].text.lstrip().startswith('FileHeader "SBG')


def is_pxy(lines: Sequence[Line]) -> bool:
    return lines[0].text.startswith("XYZ-COORD-FILE")


def read_geo(lines: Sequence[Line]) -> Listing:
    records, depth, section, vertices = [], 0, "", 0
    for number, text in lines:
        keyword, rest = [*text.split(None, 1), ""][:2]
        depth += (keyword == "begin") - (keyword == "end")
        if not depth and keyword.endswith("List"):
            section = keyword
        elif keyword == "Point" and section == "LineList":
            vertices += 1
        elif keyword == "Point":
            name, north, east, height, code = [*(cell.strip() for cell in next(csv.reader([rest]))), *[""] * 5][:5]
            values = (number_in(number, north), number_in(number, east), height_in(number, height))
            records.append(Record(number, name, values, code))
    if depth:
        raise line_error(lines[-1].number, tr("the file ends too early. It is cut or damaged; export it again."))
    text = tr("The vertices of lines ({count}) are no points, and were left out.")
    return of_records(records, True, [Note("vertices", text.format(count=vertices))] if vertices else [])


def read_pxy(lines: Sequence[Line]) -> Listing:
    records = []
    for number, text in (line for line in lines if line.number > 2):
        north, east, height = (text[part] for part in _PXY)
        if not all(re.fullmatch(r" *-?\d+\.\d{4}", cell) for cell in (north, east, height.rstrip() or north)):
            cause = tr("the coordinates do not stand in the format's columns. Export the file again.")
            raise line_error(number, cause)
        values = (number_in(number, north), number_in(number, east), height_in(number, height))
        records.append(Record(number, text[:12].strip(), values, text[50:59].strip(" ,")))
    return of_records(records, True)
