"""What the user says about single points: which to leave out or check against, and how precise they are."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from qgis.core import QgsExpression, QgsFeature

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import listed, quoted, tr
from ...geodesy.pairing.by_id import id_key
from ..framework.compat import is_null
from ..framework.run import Run
from .point_layers import as_number

_NO = ("", "0", "n", "no", "f", "false", "nej", "nein")


def listed_ids(run: Run, ids: list[str]) -> Array | None:
    text = run.text("EXCLUDE_IDS")
    if not text.strip():
        return None
    keys = [id_key(name) for name in ids]
    known = set(keys)
    names = [name for part in text.split(";") for name in ([part] if id_key(part) in known else part.split(","))]
    wanted = {id_key(name): name.strip() for name in names if name.strip()}
    strangers = [name for key, name in wanted.items() if key not in known]
    if strangers:
        raise DatumFitError(
            tr(
                "The ids to leave out include {ids}, which are not among the common points. Check their spelling."
            ).format(ids=listed(strangers))
        )
    return np.array([key in wanted for key in keys])


def marker_reader(run: Run, name: str) -> Callable[[QgsFeature], bool] | None:
    text = run.text(name).strip()
    if not text:
        return None
    source = run.source("LOCAL")
    expression = QgsExpression(QgsExpression.quotedColumnRef(text) if source.fields().lookupField(text) >= 0 else text)
    context = run.algorithm.createExpressionContext(run.parameters, run.context, source)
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


def sigma_reader(run: Run, name: str) -> Callable[[QgsFeature], float] | None:
    column = run.field(f"{name}_FIELD", run.source("LOCAL"))
    return None if column is None else lambda feature: as_number(feature.attribute(column))


def or_given(run: Run, name: str, column: Array | None) -> Array | float | None:
    given = run.optional_number(name) or None  # a dialog's spin box gives 0 for nothing
    return given if column is None else np.where(np.isnan(column), math.nan if given is None else given, column)
