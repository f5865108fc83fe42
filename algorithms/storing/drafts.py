"""A file is written in a hidden folder beside its place, and is moved there once it is whole."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
import tempfile
from pathlib import Path

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr

_PARTS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".id", ".map", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
}
_APPENDED = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")


def companions(path: Path) -> list[Path]:
    """The files that belong to ``path``, if they exist, and would spoil another file of its name."""
    parts = (path.with_suffix(suffix) for suffix in _PARTS.get(path.suffix.lower(), ()))
    return [*parts, *(path.with_name(path.name + ending) for ending in _APPENDED)]


def same_file(first: str | Path, second: str | Path) -> bool:
    """Also through links, and on a disk that ignores case."""
    try:
        return os.path.samefile(first, second)
    except OSError:
        return os.path.realpath(first) == os.path.realpath(second)


def undrafted(text: str) -> str:
    """``text`` with the place of each draft that it names."""
    return re.sub(r"\.datumfit-\w+[/\\]new[/\\]", "", text)


class Draft:
    """Write to ``path``. A draft that stays unwritten removes what is at ``target``."""

    def __init__(self, target: Path) -> None:
        if target.is_dir():
            raise DatumFitError(tr("{path} is a folder. Give the output a file name.").format(path=target))
        self.target, self._made = target, [folder for folder in target.parents if not folder.exists()]
        self._placed: list[Path] = []
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            self._folder = target.parent / Path(tempfile.mkdtemp(prefix=".datumfit-", dir=target.parent)).name
        except OSError as error:
            raise self._refusal(error) from None
        self.path, self._old = self._folder / "new" / target.name, self._folder / "old"
        try:
            self.path.parent.mkdir()
            self._old.mkdir()
        except OSError as error:
            self.withdraw()
            raise self._refusal(error) from None

    def place(self) -> None:
        """The old file stays under its name until the new one takes it, and is kept until ``discard``."""
        try:
            new = sorted(self.path.parent.iterdir(), key=lambda file: file == self.path)
            for file in filter(Path.is_file, new):
                with file.open("r+b") as stream:
                    os.fsync(stream.fileno())
            for file in {self.target, *companions(self.target), *(self.target.with_name(one.name) for one in new)}:
                if file.is_file() and not (file == self.target and self.path.exists() and self._linked(file)):
                    file.rename(self._old / file.name)
            for file in new:
                self._placed.append(file.replace(self.target.with_name(file.name)))
        except OSError as error:
            raise self._refusal(error) from None

    def withdraw(self) -> None:
        """Leave everything as it was before."""
        for file in self._placed:
            if not (self._old / file.name).exists():
                shutil.rmtree(file, ignore_errors=True) if file.is_dir() else file.unlink(missing_ok=True)
        for file in self._old.glob("*"):
            if not same_file(file, self.target.with_name(file.name)):
                file.replace(self.target.with_name(file.name))
        self.discard()
        for folder in self._made:
            with contextlib.suppress(OSError):
                folder.rmdir()

    def discard(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def _linked(self, file: Path) -> bool:
        try:
            os.link(file, self._old / file.name)
        except OSError:  # not every disk can
            return False
        return True

    def _refusal(self, error: OSError) -> DatumFitError:
        text = tr("Cannot write {path}: {reason}. Close the layer or program that has it open, or choose another name.")
        return DatumFitError(text.format(path=self.target, reason=error.strerror))
