"""PROJ pipelines as lists of steps, each a string such as ``+inv +proj=cart +ellps=GRS80``."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Iterable, Sequence

from ..basics.files import PathLike

TO_RADIANS = "+proj=unitconvert +xy_in=deg +xy_out=rad"
TO_DEGREES = "+proj=unitconvert +xy_in=rad +xy_out=deg"
_OPPOSITE = {
    "+omit_fwd": "+omit_inv",
    "+omit_inv": "+omit_fwd",
    "+proj=push": "+proj=pop",
    "+proj=pop": "+proj=push",
}


def step(operation: str, **values: float) -> str:
    """A step with numbers that survive the round trip through text."""
    return " ".join([f"+proj={operation}", *(f"+{key}={float(value) + 0.0!r}" for key, value in values.items())])


def inverted(steps: Sequence[str]) -> list[str]:
    return [_inverted(text) for text in reversed(steps)]


def joined(steps: Iterable[str]) -> str:
    """One pipeline, less the steps that undo each other."""
    kept: list[str] = []
    for text in steps:
        if kept and "+omit_" not in text and "+proj=push" not in text and kept[-1] == _inverted(text):
            kept.pop()
        else:
            kept.append(text)
    return " +step ".join(["+proj=pipeline", *(kept or ["+proj=noop"])])


def quoted_path(path: PathLike) -> str:
    text = os.fspath(path).replace(os.sep, "/")
    return text if re.fullmatch(r"[\w/.:-]+", text, re.ASCII) else '"{}"'.format(text.replace('"', '""'))


def temporary_folder() -> tempfile.TemporaryDirectory[str]:
    """For files that a pipeline names. PROJ drops a space after a comma and all after a #, even within quotes."""
    places = (tempfile.gettempdir(), os.environ.get("PUBLIC", ""), "/tmp", "/var/tmp")  # nosec B108
    usable = (one for one in places if os.access(one, os.W_OK) and not re.search(r"#|[,=;+\s]\s|\s[,=;+]", one))
    return tempfile.TemporaryDirectory(prefix="datumfit-", dir=next(usable, None))


def split(pipeline: str) -> list[str]:
    steps = [part.strip() for part in re.split(r'\+step(?=(?:[^"]*"[^"]*")*[^"]*$)', pipeline)]
    return [text for text in steps if not text.startswith(("+proj=pipeline", "+proj=noop"))]


def _inverted(text: str) -> str:
    if text in (TO_RADIANS, TO_DEGREES):
        return TO_DEGREES if text == TO_RADIANS else TO_RADIANS
    words = [_OPPOSITE.get(word, word) for word in text.split(" ")]
    if "+inv" in words:
        words.remove("+inv")
    elif "+proj=push" not in words and "+proj=pop" not in words:
        words.insert(0, "+inv")
    return " ".join(words)
