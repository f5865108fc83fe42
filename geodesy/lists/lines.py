"""From a file's bytes to numbered rows of cells."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..basics.arrays import thinned
from ..basics.errors import DatumFitError, line_error
from ..basics.files import PathLike, read_bytes
from ..basics.text import Note, listed, quoted, tr
from .numbers import is_coordinate
from .spaced import Spacing
from .words import known_words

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
_CODE_PAGES = {"cp1252": "Windows-1252", "cp1250": "Windows-1250", "cp850": "DOS 850"}


class Line(NamedTuple):
    number: int
    text: str


class Row(NamedTuple):
    line: int
    cells: list[str]
    comment: bool = False
    width: int = 0  # the number of cells, with the empty ones at the end
    tight: int = 0  # as bits, the cells that follow after one space only
    placed: bool = False  # each cell is known by its position, so none can have slipped

    @classmethod
    def of(cls, line: int, cells: list[str], comment: bool = False, tight: int = 0, placed: bool = False) -> Row:
        width = len(cells)
        while cells and not cells[-1]:
            cells.pop()
        return cls(line, cells, comment, width, tight, placed)


def cell_of(row: Row, column: int) -> str:
    return row.cells[column] if column < len(row.cells) else ""


def spaces_unclear(line: int) -> DatumFitError:
    cause = tr(
        "a space may separate either two columns or the thousands of a number here. Save the list with semicolons."
    )
    return line_error(line, cause)


def skipped_note(lines: Sequence[int], warning: bool, text: str = "") -> list[Note]:
    text = text or tr("These lines hold no coordinates and were skipped: {lines}.")
    return (
        [Note("skipped", text.format(lines=listed(list(map(str, lines))).replace('"', "")), warning)] if lines else []
    )


def read_lines(path: PathLike, encoding: str = "") -> tuple[list[Line], list[Note]]:
    return lines_of(read_bytes(path, LARGEST_FILE), path, encoding)


def lines_of(content: bytes, path: PathLike, encoding: str = "") -> tuple[list[Line], list[Note]]:
    """The lines that are not empty, and a note if the encoding had to be assumed."""
    text, notes = _decoded(content, encoding)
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

    plain = Spacing()

    def cells(text: str, separator: str) -> list[str]:
        return plain.cells(text)[0] if separator == SPACES else _cells(text, separator) or []

    def score(separator: str) -> int:
        return sum(sum(map(is_coordinate, cells(line.text, separator))) >= 2 for line in sample)

    scores = {separator: score(separator) for separator in ("\t", ";", "|", SPACES, ",")}
    if _is_padded([line.text for line in sample if sum(map(is_coordinate, line.text.split())) >= 2]):
        del scores["\t"]
    elif scores[","] and all(re.search(r"\d\.\d+ *, *-?\d", line.text) for line in sample[-1:]):
        del scores[SPACES]  # ids and codes between commas may have spaces and numbers in them
    return next(separator for separator, count in scores.items() if count >= 0.8 * max(scores.values()))


def split_rows(lines: Sequence[Line], separator: str) -> Iterator[Row]:
    """The rows that hold anything."""
    sample = (lines[at].text for at in (thinned(len(lines), 1000) if separator == SPACES else ()))
    plain, spacing = Spacing(), Spacing([text for text in sample if not _COMMENT.match(text)])
    if spacing.unclear:
        raise spaces_unclear(lines[-1].number)
    for number, text in lines:
        mark = _COMMENT.match(text)
        text = text[mark.end() :] if mark else text
        if separator == SPACES:
            cells, tight, placed = (plain if mark else spacing).cells(text)
            row = Row.of(number, cells, bool(mark), tight, placed)
        elif (found := _cells(text, separator)) is not None or mark:
            row = Row.of(number, found or [], bool(mark))
        else:
            raise line_error(number, tr("a quotation mark is not closed. Close it on the same line, or remove it."))
        if row.cells:
            yield row


def _is_padded(texts: Sequence[str]) -> bool:
    """Whether tabs align the columns, so that two in a row need not mean an empty cell."""
    return any("\t\t" in text.strip() for text in texts) and len({text.count("\t") for text in texts}) > 1


def _cells(text: str, separator: str) -> list[str] | None:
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
    page = max(_CODE_PAGES, key=lambda name: known_words(start.decode(name, "replace")))
    text = content.decode(page, "replace")
    example = re.search(r"\w{0,20}[^\x00-\x7f]\w{0,20}", text)
    words = tr("The file is not UTF-8, so {encoding} was assumed. If {example} looks wrong, name the encoding.")
    return text, [
        Note(
            "encoding",
            words.format(encoding=_CODE_PAGES[page], example=quoted(example[0] if example else "")),
            warning=True,
        )
    ]
