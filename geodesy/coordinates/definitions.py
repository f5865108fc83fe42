"""What the text of a CRS or a pipeline tells about the fit that made it."""

from __future__ import annotations

import hashlib
import re

MARK = "DatumFit conversion"  # names the conversion of every CRS made here, and so tells ours from the user's
CHECKSUM = "+step +proj=noop +id=x"  # begins the last step of a pipeline in a CRS
_NAME = re.compile(r'"((?:[^"]|"")*)"')
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_PARAMETER = re.compile(rf'PARAMETER\["[^"]*",({_NUMBER})(?:,LENGTHUNIT\["[^"]*",({_NUMBER}))?')
_ELLIPSOID = re.compile(rf'ELLIPSOID\["[^"]*",({_NUMBER}),({_NUMBER})')
_OPTION = re.compile(rf"(\+[a-z]\w*)(?:=({_NUMBER}(?![\w.])|[\w.]+))?")
_UNIT = re.compile(rf'LENGTHUNIT\["[^"]*",({_NUMBER})')
_CORRECTION = re.compile(r"\+file=(datumfit_[0-9a-f]{16}\.json)")


def is_fitted(wkt: str) -> bool:
    """Whether this CRS was made here."""
    return f'CONVERSION["{MARK}",' in wkt


def signature(definition: str) -> str:
    """A checksum of the numbers in a WKT2 or a pipeline. Names, ids and each PROJ's way of writing do not change it.

    >>> signature("+proj=affine +xoff=0.1") == signature("+proj=affine +xoff=1.0e-1") != signature("+proj=noop")
    True
    """
    body = re.sub(rf" {re.escape(CHECKSUM)}\w+", "", _NAME.sub("", definition, count=1))
    words = [str(float(value) * float(unit or 1)) for value, unit in _PARAMETER.findall(body)]
    words += [word for pattern in (_ELLIPSOID, _OPTION) for found in pattern.findall(body) for word in found]
    words += _UNIT.findall(body.rpartition("CS[Cartesian")[2])[:1]
    plain = " ".join(map(_plain, words))
    return hashlib.sha256(plain.encode()).hexdigest()[:16]


def corrections_in(definition: str) -> list[str]:
    """The names of the correction files that a WKT2 or a pipeline needs."""
    return _CORRECTION.findall(_NAME.sub("", definition, count=1))


def without_corrections(wkt: str) -> str:
    """The CRS of the bare fit, which is near enough to tell where a point lies."""
    return re.sub(rf"\+proj=tinshift {_CORRECTION.pattern}", "+proj=noop", wkt)


def _plain(word: str) -> str:
    try:
        return f"{float(word) + 0.0:.13g}"  # PROJ writes 15 digits, and a micrometre on the earth needs 13
    except ValueError:
        return word
