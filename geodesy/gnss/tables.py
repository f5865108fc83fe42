"""Baselines from the rows of a table: a CSV file, or a layer."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import Note, listed, quoted, tr
from ..lists.numbers import Numbers, is_total
from .baselines import COVARIANCES, QUALITY, Baseline, Network, check_size, covariance_of

REQUIRED = ("from", "to", "dx", "dy", "dz")
POSITION = ("from_x", "from_y", "from_z")
_UNIT = re.compile(r"[(\[]?(m|met(?:er|re)|[mcdk]m|ft|feet|foot|usft)s?(?:\^?[2²])?[)\]]?", re.IGNORECASE)
_WORDS = {"true": "1", "yes": "1", "fix": "1", "fixed": "1", "false": "0", "no": "0", "float": "0"}


def column_key(heading: str) -> str:
    key = re.sub(r"\s*[(\[].*", "", heading).strip().casefold()
    return "from" if key in ("från", "fra", "von") else "to" if key in ("till", "til", "nach") else key


def from_rows(headings: Sequence[str], rows: Iterable[tuple[str, Sequence[str]]]) -> Network:
    """``rows`` are each a place for messages and its cells as text."""
    keys = [column_key(heading) for heading in headings]
    partial = [group for group in (COVARIANCES, POSITION) if any(key in keys for key in group)]
    missing = [key for group in (REQUIRED, *partial) for key in group if key not in keys]
    if missing:
        text = tr("The baseline table lacks the columns {missing}. It has: {headings}.")
        raise DatumFitError(text.format(missing=", ".join(missing), headings=", ".join(headings)))
    records, skipped = list[tuple[str, dict[str, str]]](), []
    _check_units({key: "".join(re.findall(r"[(\[](.*?)[)\]]", heading)) for key, heading in zip(keys, headings)})
    for place, cells in rows:
        record = dict(zip(keys, cells))
        is_units = not records and all(_UNIT.fullmatch(record.get(key, "")) for key in REQUIRED[2:])
        if is_units:
            _check_units(record)
        if (
            is_units
            or (any(map(is_total, cells)) and not re.search(r"[^\W\d]", record.get("to", "")))
            or is_total(record.get("to", ""))
        ):
            skipped.append(place)
        else:
            records.append((place, record))
            check_size(0, len(records))
    numbers = Numbers(record.get(key, "") for _, record in records for key in (*REQUIRED[2:], *COVARIANCES))
    indices = {record.get("nr", ""): index for index, (_, record) in enumerate(records)}
    baselines: list[Baseline] = []
    known: dict[str, Array] = {}
    for place, record in records:
        try:
            baselines.append(_baseline(place, record, numbers.number, indices))
            if any(record.get(key) for key in POSITION):
                known.setdefault(record["from"], np.array([numbers.number(record.get(key, "")) for key in POSITION]))
        except DatumFitError:
            raise
        except ValueError as error:
            raise DatumFitError(f"{place}: {error}") from None
    text = tr("These rows hold units or totals, and were skipped: {rows}.")
    return Network(baselines, known, [Note("skipped", text.format(rows=listed(skipped)))] if skipped else [])


def _check_units(units: Mapping[str, str]) -> None:
    for key in (*REQUIRED[2:], *COVARIANCES, *POSITION):
        if (found := _UNIT.fullmatch(units.get(key, ""))) and found[1].lower() not in ("m", "meter", "metre"):
            text = tr("The column {column} is in {unit}. Give vectors in metres, and covariances in square metres.")
            raise DatumFitError(text.format(column=key, unit=quoted(units[key])))


def cross_text(baseline: Baseline) -> str:
    """Its covariances with other baselines, for a table whose column 'nr' counts from 1."""
    return "".join(
        f"{index + 1}:{' '.join(f'{value:.12e}' for value in block.flat)};" for index, block in baseline.cross.items()
    )


def _baseline(
    place: str, record: Mapping[str, str], number: Callable[[str], float], indices: Mapping[str, int]
) -> Baseline:
    def figure(key: str) -> float:
        return number(_WORDS.get(record[key].casefold(), record[key]))

    upper = [record.get(key, "") for key in COVARIANCES]
    cross = {}
    *parts, rest = record.get("cross_cov", "").split(";")
    for other, _, values in (part.partition(":") for part in parts):
        if len(values.split()) != 9:
            rest = values
        elif other in indices:  # a baseline that was filtered away takes its correlations along
            cross[indices[other]] = np.array([number(value) for value in values.split()]).reshape(3, 3)
    if rest:
        raise ValueError(
            tr("the covariances with other baselines are cut short. Keep baselines in a GeoPackage, not a shapefile.")
        )
    return Baseline(
        record.get("from", ""),
        record.get("to", ""),
        np.array([number(record.get(key, "")) for key in REQUIRED[2:]]),
        place,
        covariance_of([number(cell) for cell in upper]) if any(upper) else None,
        record.get("session", ""),
        bool(record.get("rejected") and figure("rejected")),
        {key: figure(key) for key in QUALITY if record.get(key)},
        cross,
    )
