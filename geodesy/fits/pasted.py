"""A PROJ string as it is pasted: a projected CRS, or an operation."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..basics.errors import DatumFitError
from ..basics.text import Note, quoted, tr
from ..basics.units import ARC_SECOND, PPM
from ..coordinates import pipelines
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.operations import Operation, steady
from ..coordinates.systems import Kind, System

_OF_A_CRS = re.compile(r"\+(type|no_defs|wktext|towgs84|datum|units|to_meter|vunits|ellps|a|b|rf|f|R|axis)(=|$)")
_NO_PROJECTIONS = ("pipeline", "affine", "helmert", "horner", "molodensky", "geogoffset", "axisswap", "unitconvert")


class PastedCrs(NamedTuple):
    projection: Operation
    ellipsoid: Ellipsoid
    unit: float
    seven: tuple[float, ...] | None  # +towgs84, in metres, radians and a ratio
    notes: tuple[Note, ...]


def words_in(text: str) -> list[str]:
    words = re.sub(r"\s*=\s*", "=", text.replace("\N{MINUS SIGN}", "-")).strip().strip("\"'").split()
    words = [word if word.startswith("+") else f"+{word}" for word in words if word != "\\"]
    if not any(word.startswith("+proj=") for word in words):
        raise DatumFitError(tr("The PROJ string has no +proj=. Paste all of it."))
    return words


def is_crs(text: str) -> bool:
    return not any(word.removeprefix("+proj=") in _NO_PROJECTIONS for word in words_in(text))


def pasted_crs(text: str, reference: System) -> PastedCrs:
    words = words_in(text)
    own = [word for word in words if not _OF_A_CRS.match(word)]
    Operation(tuple(own))  # refuses what needs a file, before PROJ looks for it
    has_shape = any(re.match(r"\+(datum|ellps|a|R)=", word) for word in words)
    given = [word for word in words if not word.startswith("+type=")] + [reference.ellipsoid.proj()] * (not has_shape)
    system, values = (
        System.from_crs(" ".join([*given, "+type=crs"])),
        dict(word[1:].partition("=")[::2] for word in words),
    )
    if system.kind is not Kind.PROJECTED or values.get("axis", "enu") != "enu":
        raise DatumFitError(tr("The PROJ string must be a projection with east and north, or a pipeline."))
    if values.get("datum", "WGS84") not in ("WGS84", "NAD83") and not system.same_datum(reference):
        text = tr("The datum {datum} is not the reference's. Give its shift as +towgs84, with +ellps.")
        raise DatumFitError(text.format(datum=quoted(values["datum"])))
    shift = [*(float(one) for one in values["towgs84"].split(",")), 0, 0, 0, 0][:7] if "towgs84" in values else []
    seven = tuple(one * size for one, size in zip(shift, (1, 1, 1, *[ARC_SECOND] * 3, PPM))) if any(shift) else None
    notes = []
    if seven:
        text = tr("+towgs84 leads to WGS 84, for which the datum of {crs} was taken.")
        is_modern = abs(reference.ellipsoid.semimajor_axis - 6378137) < 0.01
        notes.append(Note("towgs84", text.format(crs=reference.label), warning=not is_modern))
    elif abs(system.ellipsoid.semimajor_axis - reference.ellipsoid.semimajor_axis) > 0.01:
        text = tr(
            "The PROJ string has another ellipsoid than the reference, and no +towgs84. Latitude and longitude were "
            "taken to be the same on both, which may be hundreds of metres wrong."
        )
        notes.append(Note("no_datum_shift", text, warning=True))
    step = Operation((pipelines.TO_RADIANS, steady(" ".join([*own, system.ellipsoid.proj()]))))
    return PastedCrs(step, system.ellipsoid, system.unit, seven, tuple(notes))


def pasted_operation(text: str, start: System, end: System) -> Operation:
    """From the coordinates of ``start`` to those of ``end``, east first. As in cct, angles come and go in degrees."""
    words = " ".join(words_in(text))
    shared = words.partition("+step")[0].replace("+proj=pipeline", "").strip() if "+proj=pipeline" in words else ""
    steps = [f"{step} {shared}".strip() for step in pipelines.split(words) if step]
    before = [pipelines.TO_RADIANS] * (start.kind is Kind.GEOGRAPHIC and "xy_in=deg" not in " ".join(steps[:2]))
    after = [pipelines.TO_DEGREES] * (end.kind is Kind.GEOGRAPHIC and "xy_out=deg" not in " ".join(steps[-2:]))
    return Operation((*before, *steps, *after))
