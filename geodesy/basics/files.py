"""Reading with a size limit, and writing whole or not at all."""

from __future__ import annotations

import os
import re
import unicodedata
import uuid
from pathlib import Path
from typing import Union

from .errors import DatumFitError
from .text import tr

PathLike = Union[str, "os.PathLike[str]"]


def read_bytes(path: PathLike, limit: int) -> bytes:
    try:
        size = os.path.getsize(path)
        if size > limit:
            text = tr(
                "{path} has {size} MB, and the limit is {limit} MB. Check that it is the right file, or split it."
            )
            raise DatumFitError(text.format(path=path, size=-(-size // 10**6), limit=limit // 10**6))
        with open(path, "rb") as file:
            return file.read(limit)
    except OSError as error:
        raise DatumFitError(
            tr("Cannot read {path}: {reason}. Check the path.").format(path=path, reason=error.strerror)
        ) from None


def write_bytes(path: PathLike, content: bytes) -> None:
    """Replace ``path`` in one step, so that a failure leaves what was there."""
    target = Path(path)
    draft = target.parent / f".datumfit-{uuid.uuid4().hex}.part"
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content)
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        text = tr("Cannot write {path}: {reason}. Choose another place.")
        raise DatumFitError(text.format(path=path, reason=error.strerror)) from None


def write_text(path: PathLike, text: str) -> None:
    write_bytes(path, text.encode("utf-8", "replace"))


def slug(name: str) -> str:
    """``name`` in letters that are safe in any file name and any command."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    word = re.sub(r"[^A-Za-z0-9]+", "_", plain).strip("_")[:60] or "transformation"
    return f"{word}_" if re.fullmatch(r"(?i)con|prn|aux|nul|(com|lpt)\d", word) else word  # Windows' devices
