"""The fits that the profile keeps whole, and the correction files that their CRSs need.

Each fit is an ordinary transformation file, named by the signature of its CRS or pipeline. One that
is replaced or unregistered stays, since saved layers and projects may still use it. An index says
which file each registered name stands for.
"""

from __future__ import annotations

import functools
import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLockFile

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import read_bytes, slug, write_bytes
from ...geodesy.basics.records import Record
from ...geodesy.basics.text import tr
from ...geodesy.coordinates.definitions import signature
from ...geodesy.coordinates.tin import Tin
from ...geodesy.results.result import Fit
from ...geodesy.results.storage import LARGEST_FILE, encoded, load
from ..framework.crs import forget_transforms
from ..framework.transaction import Transaction

_LOCK_WAIT = 10_000  # ms; another QGIS holds the lock for one small write


@dataclass
class _Index:
    registered: dict[str, str]  # the file of each name
    last_id: int  # the highest id that a CRS of ours has had


def folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "datumfit", "fits")


def correction_folder() -> Path:
    """Where QGIS's PROJ looks for the user's own files."""
    return Path(QgsApplication.qgisSettingsDirPath(), "proj")


def registered() -> dict[str, Path]:
    """The file of each registered name."""
    return {name: folder() / Path(file).name for name, file in sorted(_read_index().registered.items())}


def file_for(name: str, definition: str) -> Path:
    return folder() / f"{slug(name)}_{signature(definition)}.json"


def behind(definition: str, name: str = "") -> Path | None:
    """The kept fit that a CRS or a pipeline was made from; of several alike, the one called ``name``."""
    own = file_for(name, definition)
    return own if own.is_file() else min(folder().glob(f"*_{signature(definition)}.json"), default=None)


def opened(path: Path) -> Fit:
    """A kept fit, read only once while its file stays the same."""
    try:
        status = path.stat()
    except OSError:
        return load(path)  # which says what is wrong
    return _loaded(path, status.st_mtime_ns, status.st_size, status.st_ino)


def keep(fit: Fit, name: str, definition: str, transaction: Transaction) -> None:
    """Let ``name`` stand for ``fit``, whose CRS or pipeline is ``definition``."""
    path = file_for(name, definition)
    _put(path, encoded(replace(fit, name=name)), transaction)
    before = _point(name, path.name)
    transaction.on_failure(lambda: _point(name, before))


def forget(name: str, transaction: Transaction) -> bool:
    """Whether ``name`` stood for a fit until now."""
    before = _point(name, "") if name in registered() else ""
    if before:
        transaction.on_failure(lambda: _point(name, before))
    return bool(before)


def write(path: Path, content: bytes) -> None:
    """A file in the profile, where the user cannot choose another place."""
    try:
        write_bytes(path, content)
    except DatumFitError:
        raise _unwritable(path) from None


def install(tin: Tin, transaction: Transaction) -> None:
    """Put a correction where PROJ finds it."""
    if _put(correction_folder() / tin.file_name, tin.file_content, transaction):
        forget_transforms()  # QGIS remembers those that failed without it


def fresh_id(above: int) -> int:
    """A number for a user CRS that no CRS of ours has ever had."""
    with _changed_index() as index:
        index.last_id = max(index.last_id, above) + 1
    return index.last_id


@functools.lru_cache(maxsize=8)
def _loaded(path: Path, *_stamp: int) -> Fit:
    return load(path)


def _put(path: Path, content: bytes, transaction: Transaction) -> bool:
    before = read_bytes(path, LARGEST_FILE) if path.is_file() else None
    if before == content:
        return False
    write(path, content)
    transaction.on_failure(lambda: path.unlink(missing_ok=True) if before is None else write_bytes(path, before))
    return True


def _point(name: str, file: str) -> str:
    """Gives the file that ``name`` stood for. An empty text is none."""
    with _changed_index() as index:
        before = index.registered.pop(name, "")
        if file:
            index.registered[name] = file
    return before


def _unwritable(path: Path) -> DatumFitError:
    text = tr("Cannot write {path} in your QGIS profile. Check that it is writable, and that the disk is not full.")
    return DatumFitError(text.format(path=path))


def _index_path() -> Path:
    return folder().with_name("registered.json")


def _read_index() -> _Index:
    if not _index_path().exists():
        return _Index({}, 0)
    try:
        root = Record.parse(read_bytes(_index_path(), LARGEST_FILE))
        names = {name: root["registered"][name].text() for name in root["registered"].keys()}  # noqa: SIM118
        return _Index(names, int(root["last_id"].number()))
    except DatumFitError as error:
        text = tr(
            "The list of registered fits, {path}, is damaged: {reason}. Delete it, and register the files in {folder} "
            "again."
        )
        raise DatumFitError(text.format(path=_index_path(), reason=error, folder=folder())) from None


@contextmanager
def _changed_index() -> Iterator[_Index]:
    """Under a lock, since QGIS Desktop and qgis_process may share a profile."""
    path = _index_path()
    lock = QLockFile(f"{path}.lock")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        locked = lock.tryLock(_LOCK_WAIT)
    except OSError:
        locked = False
    if not locked:
        raise _unwritable(path)
    try:
        index = _read_index()
        yield index
        write(path, json.dumps(asdict(index), indent=1).encode())
    finally:
        lock.unlock()
