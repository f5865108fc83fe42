"""From a file's bytes to numbered rows of cells."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..basics.errors import DatumFitError
from ..basics.files import PathLike, read_bytes
from ..basics.text import Note, quoted, tr
from .numbers import ANGLE_WITH_SIGNS, is_coordinate

LARGEST_FILE = 200_000_000  # bytes
LONGEST_LINE = 20_000  # characters; far more than a row of coordinates, so such a file is something else
SPACES = " "
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_COMMENT = re.compile(r"\s*(#|//|/\*|%|!)+")
_WORD = re.compile(r'"((?:[^"]|"")*)"(?!\S)|([^ \t]+)')


class Line(NamedTuple):
    number: int
    text: str


class Row(NamedTuple):
    line: int
    cells: list[str]
    comment: bool = False


def line_error(line: int, cause: str) -> DatumFitError:
    return DatumFitError(tr("Line {line}: {cause}").format(line=line, cause=cause))


def read_lines(path: PathLike, encoding: str = "") -> tuple[list[Line], list[Note]]:
    """The lines that are not empty, and a note if the encoding had to be assumed."""
    text, notes = _decoded(read_bytes(path, LARGEST_FILE), encoding)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a\0")
    if "\0" in text:
        raise DatumFitError(tr("{path} is not a text file. Save it as CSV or plain text first.").format(path=path))
    lines = [Line(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    for line in lines:
        if len(line.text) > LONGEST_LINE:
            cause = tr("it has more than {limit} characters. Check that this is the right file.")
            raise line_error(line.number, cause.format(limit=LONGEST_LINE))
    if not lines:
        raise DatumFitError(tr("{path} is empty. Check that this is the right file.").format(path=path))
    return lines, notes


def find_separator(lines: Sequence[Line]) -> str:
    """The separator that leaves most lines with two numbers. Commas come last, since they may be decimal."""
    sample = [line for line in lines[:2000] if not _COMMENT.match(line.text)][:300]

    def score(separator: str) -> int:
        return sum(sum(map(is_coordinate, _cells(line.text, separator) or [])) >= 2 for line in sample)

    scores = {separator: score(separator) for separator in ("\t", ";", "|", SPACES, ",")}
    return next(separator for separator, count in scores.items() if count >= 0.8 * max(scores.values()))


def split_rows(lines: Iterable[Line], separator: str) -> Iterator[Row]:
    """The rows that hold anything."""
    for number, text in lines:
        mark = _COMMENT.match(text)
        cells = _cells(text[mark.end() :] if mark else text, separator)
        if cells is None and not mark:
            raise line_error(number, tr("a quotation mark is not closed. Close it on the same line, or remove it."))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, cells, bool(mark))


def _cells(text: str, separator: str) -> list[str] | None:
    if separator == SPACES:
        if not text.isascii():
            text = ANGLE_WITH_SIGNS.sub(lambda angle: "".join(angle[0].split()), text)
        return [(inner.replace('""', '"') or plain).strip() for inner, plain in _WORD.findall(text)]
    if '"' not in text:
        return [cell.strip() for cell in text.split(separator)]
    cells = next(csv.reader([text + "\n"], delimiter=separator, skipinitialspace=True))
    return None if cells[-1].endswith("\n") else [cell.strip() for cell in cells]


def _decoded(content: bytes, encoding: str) -> tuple[str, list[Note]]:
    start = content[:2000]
    found = encoding.strip() or next((name for mark, name in _MARKS if content.startswith(mark)), "")
    if not found and start.count(0) > len(start) / 3:
        found = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return content.decode(found or "utf-8"), []
    except UnicodeDecodeError as error:
        if found or re.search(r"[^\x00-\x7f]", content[: error.start].decode()):  # UTF-8 up to there
            cause = tr("it is not {encoding} text. Name the right encoding, or save the file as UTF-8.")
            raise line_error(content[: error.start].count(b"\n") + 1, cause.format(encoding=found or "UTF-8")) from None
    except (LookupError, ValueError):
        text = tr("{encoding} is not a known encoding. Use a name such as utf-8, cp1250 or cp850.")
        raise DatumFitError(text.format(encoding=quoted(found))) from None
    text = content.decode("cp1252", "replace")
    example = re.search(r"\w{0,20}[^\x00-\x7f]\w{0,20}", text)
    words = tr("The file is not UTF-8, so Windows-1252 was assumed. If {example} looks wrong, name the encoding.")
    return text, [Note("encoding", words.format(example=quoted(example[0] if example else "")), warning=True)]
