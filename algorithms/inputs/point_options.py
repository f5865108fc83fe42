"""What the user says about single points: which to leave out or check against, and how precise they are."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import listed, quoted, tr
from ...geodesy.basics.units import FOOT, INCH, US_SURVEY_FOOT
from ...geodesy.pairing.by_id import id_key
from ...geodesy.pairing.points import Unit
from ..framework.compat import is_null
from .features import as_number
from .point_layers import Reader

_NO = ("", "0", "n", "no", "f", "false", "nej", "nein")
UNITS: tuple[Unit, ...] = (1.0, FOOT, US_SURVEY_FOOT, 0.001, 0.01, 1000.0, INCH, "unknown")  # of a local grid


def unit_labels() -> list[str]:
    return [
        *(tr("Metres"), tr("International feet"), tr("US survey feet"), tr("Millimetres"), tr("Centimetres")),
        *(tr("Kilometres"), tr("Inches"), tr("Unknown")),
    ]


@dataclass(frozen=True)
class Sigma:
    """A standard deviation in metres: from a field of the local layer, and ``value`` where that is empty."""

    value: float | None = None
    field: int | None = None

    @property
    def reader(self) -> Reader | None:
        return None if self.field is None else lambda feature: as_number(feature.attribute(self.field))

    def filled(self, column: Array | None) -> Array | float | None:
        return self.value if column is None else np.where(np.isnan(column), self.value or math.nan, column)


def listed_ids(text: str, ids: list[str]) -> Array | None:
    if not text.strip():
        return None
    keys = [id_key(name) for name in ids]
    known = set(keys)
    wanted = {id_key(name): name.strip() for name in _names(text, known) if name.strip()}
    strangers = [name for key, name in wanted.items() if key not in known]
    if strangers:
        raise DatumFitError(
            tr(
                "The ids to leave out include {ids}, which are not among the common points. Check their spelling."
            ).format(ids=listed(strangers))
        )
    return np.array([key in wanted for key in keys])


def id_list(names: Iterable[str]) -> str:
    """As ``listed_ids`` reads it."""
    return "; ".join('"' + name.replace('"', '""') + '"' if re.search('[;,"]', name) else name for name in names)


def _names(text: str, known: set[str]) -> Iterator[str]:
    """An id that holds a separator may stand in quotation marks. It must, if its parts are ids too."""
    while text:
        ends = [found.start() for found in re.finditer("[;,]|$", text[:500])]
        part = len(text.partition(";")[0])
        end = next((end for end in (part, *ends) if id_key(text[:end]) in known), None)
        inside = re.match(r'\s*"((?:[^"]|"")*)"\s*(?=[;,]|$)', text) if end is None else None
        end = inside.end() if inside else ends[0] if end is None else end
        yield inside[1].replace('""', '"') if inside else text[:end]
        text = text[end + 1 :]


def marker_reader(source: Any, text: str, context: QgsExpressionContext, name: str) -> Reader:
    """For ``text``, which is a field or an expression. ``name`` is what an error calls it."""
    expression = QgsExpression(QgsExpression.quotedColumnRef(text) if source.fields().lookupField(text) >= 0 else text)
    context.setFields(source.fields())

    def check() -> None:
        if expression.hasParserError() or expression.hasEvalError():
            reason = (expression.parserErrorString() or expression.evalErrorString()).strip()
            words = tr(
                "The expression {expression} ({parameter}) fails: {reason}. Correct it; text goes in single quotes."
            )
            raise DatumFitError(words.format(expression=quoted(text), parameter=name, reason=reason))

    expression.prepare(context)
    check()  # an unknown field shows only now; later it reads as empty

    def marked(feature: QgsFeature) -> bool:
        context.setFeature(feature)
        value = expression.evaluate(context)
        check()
        return not is_null(value) and (value.strip().lower() not in _NO if isinstance(value, str) else bool(value))

    return marked
