"""What GDAL reads from a damaged or undeclared shapefile without a word."""

from __future__ import annotations

import struct
from pathlib import Path

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr

LEGACY = "windows-1252"


def check_whole(path: Path) -> None:
    if part := cut_part(path):
        text = tr("{path} is cut short, so features would be missing. Fetch a whole copy of it.")
        raise DatumFitError(text.format(path=part))


def cut_part(path: Path) -> Path | None:
    """Each part says in its header how long it is."""
    for part in _parts(path, ".shp", ".shx", ".dbf"):
        with part.open("rb") as file:
            head = file.read(32).ljust(32, b"\xff")
        records, start, size = struct.unpack_from("<IHH", head, 4)
        wanted = start + records * size if part.suffix.lower() == ".dbf" else 2 * struct.unpack_from(">I", head, 24)[0]
        if part.stat().st_size < wanted:
            return part
    return None


def has_legacy_text(path: Path) -> bool:
    """Whether its text is not Unicode, and nothing says what it is."""
    for part in () if _parts(path, ".cpg") else _parts(path, ".dbf"):
        with part.open("rb") as file:
            head = file.read(32)
            file.seek(struct.unpack_from("<H", head, 8)[0])
            while not head[29] and (block := file.read(struct.unpack_from("<H", head, 10)[0] * 1000)):
                try:
                    block.decode()
                except UnicodeDecodeError as error:  # a field that is full may end within a letter
                    if block[error.start] not in range(0xC2, 0xC6) or error.end > error.start + 1:
                        return True
                    return block.decode(errors="ignore").isascii()
    return False


def legacy_note(path: Path) -> Note:
    text = tr("{path} does not say how its text is encoded. It was read as Windows-1252; check its å, ä and ö.")
    return Note("encoding", text.format(path=path.name), warning=True)


def _parts(path: Path, *suffixes: str) -> list[Path]:
    if path.suffix.lower() != ".shp":
        return []
    return [
        path.with_suffix(one)
        for suffix in suffixes
        for one in (suffix, suffix.upper())
        if path.with_suffix(one).is_file()
    ]
