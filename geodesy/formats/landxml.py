"""The CgPoints of a LandXML file."""

from __future__ import annotations

from dataclasses import replace
from xml.parsers import expat

from ..basics.errors import DatumFitError, line_error
from ..basics.text import quoted, tr
from ..lists.listing import Listing, Record, of_records
from ..lists.numbers import height_in, number_in

_UNITS = {"meter": "m", "millimeter": "mm", "centimeter": "cm", "kilometer": "km"}
_UNITS |= {"foot": "international ft", "USSurveyFoot": "US survey ft"}


def read_landxml(content: bytes) -> Listing:
    reader = _Reader()
    try:
        reader.parser.Parse(content, True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        text = tr("The file is not whole XML ({reason}). Export it again.")
        raise DatumFitError(text.format(reason=error)) from None
    return replace(of_records(reader.records, True, unit=reader.unit), crs=reader.crs)


class _Reader:
    def __init__(self) -> None:
        self.records, self.unit, self.crs = list[Record](), "", ""
        self._point: dict[str, str] | None = None
        self._text: list[str] = []
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.CharacterDataHandler = lambda text: None if self._point is None else self._text.append(text)
        self.parser.StartDoctypeDeclHandler = self._refuse  # so that no entity is ever declared or expanded

    def _refuse(self, *_: object) -> None:
        cause = tr("LandXML has no document type, and entities are not expanded. Remove it, or export the file again.")
        raise line_error(self.parser.CurrentLineNumber, cause)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "CgPoint":
            self._point, self._text = attributes, []
        elif tag == "CoordinateSystem" and attributes.get("epsgCode", "").isdecimal():
            self.crs = f"EPSG:{attributes['epsgCode']}"
        elif tag in ("Metric", "Imperial") and "linearUnit" in attributes:
            if attributes["linearUnit"] not in _UNITS:
                cause = tr("the unit {unit} is not read. Export the file in metres or feet.")
                raise line_error(self.parser.CurrentLineNumber, cause.format(unit=quoted(attributes["linearUnit"])))
            self.unit = _UNITS[attributes["linearUnit"]]

    def _end(self, tag: str) -> None:
        if self._point is None or tag.rpartition(":")[2] != "CgPoint":
            return
        point, self._point, line = self._point, None, self.parser.CurrentLineNumber
        words = "".join(self._text).split()
        if not words and "pntRef" in point:  # it only puts another point in a group
            return
        if len(words) not in (2, 3):
            raise line_error(line, tr("a coordinate is missing. Complete the line, or remove it."))
        values = (number_in(line, words[0]), number_in(line, words[1]), height_in(line, "".join(words[2:])))
        name, code = point.get("name") or point.get("oID", ""), point.get("code") or point.get("desc", "")
        self.records.append(Record(line, name.strip(), values, code))
