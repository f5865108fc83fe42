"""Setting aside what an output would overwrite, so that a failed run can put it back."""

from __future__ import annotations

import contextlib
import shutil
import tempfile
from pathlib import Path

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr

_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".id", ".map"),
    ".tif": (".tif.aux.xml", ".tif.ovr"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".gpkg": (".gpkg-wal", ".gpkg-shm", ".gpkg-journal"),
}


class Backup:
    """Moves a file and its companions out of the way, until ``restore`` or ``discard``."""

    def __init__(self, path: Path) -> None:
        self._files = [path, *(path.with_suffix(suffix) for suffix in _COMPANIONS.get(path.suffix.lower(), ()))]
        self._folder: Path | None = None
        self._moved: list[Path] = []
        self._made = [folder for folder in path.parents if not folder.exists()]
        if path.is_dir():
            raise DatumFitError(tr("{path} is a folder. Give the output a file name.").format(path=path))
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            for file in filter(Path.is_file, self._files):
                self._folder = self._folder or Path(tempfile.mkdtemp(prefix=".datumfit-", dir=path.parent))
                file.rename(self._folder / file.name)
                self._moved.append(file)
        except OSError as error:
            self._put_back()
            text = tr(
                "Cannot write {path}: {reason}. Close the layer or program that has it open, or choose another name."
            )
            raise DatumFitError(text.format(path=path, reason=error.strerror)) from None

    def restore(self) -> None:
        for file in self._files:
            with contextlib.suppress(OSError):
                file.unlink()
        self._put_back()
        for folder in self._made:
            with contextlib.suppress(OSError):
                folder.rmdir()

    def discard(self) -> None:
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _put_back(self) -> None:
        for file in self._moved if self._folder else ():
            Path(self._folder or "", file.name).replace(file)
        self.discard()
