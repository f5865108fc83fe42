"""JSON that may be damaged: each value is checked as it is taken, and a fault names its place."""

from __future__ import annotations

import json
import math
from collections.abc import Collection
from typing import Any

import numpy as np

from .arrays import Array
from .errors import DatumFitError
from .text import tr

MOST_NESTING = 32  # our files need 7; Python's parser gives up near 1,000


class Record:
    def __init__(self, value: Any, place: str = "") -> None:
        self._value, self._place = value, place

    @classmethod
    def parse(cls, content: bytes) -> Record:
        try:
            text = content.decode(json.detect_encoding(content))
            if _nesting(text.encode()) > MOST_NESTING:
                raise DatumFitError(tr("it is nested more than {limit} levels deep").format(limit=MOST_NESTING))
            return cls(json.loads(text, parse_int=_whole_number))
        except json.JSONDecodeError as error:
            raise DatumFitError(tr("it is not valid JSON at line {line}").format(line=error.lineno)) from None
        except UnicodeError:
            raise DatumFitError(tr("it is not text")) from None

    def __getitem__(self, key: str) -> Record:
        place = f"{self._place}.{key}".lstrip(".")
        if not isinstance(self._value, dict) or key not in self._value:
            raise DatumFitError(tr("'{place}' is missing").format(place=place))
        return Record(self._value[key], place)

    def get(self, key: str) -> Record:
        """Null where the key is missing."""
        return self[key] if key in self.keys() else Record(None)

    @property
    def is_null(self) -> bool:
        return self._value is None

    def wrong(self) -> DatumFitError:
        return DatumFitError(tr("'{place}' has a value that is not allowed there").format(place=self._place))

    def keys(self) -> list[str]:
        if not isinstance(self._value, dict):
            raise self.wrong()
        return list(self._value)

    def rows(self, most: int = 10_000) -> list[Record]:
        if not isinstance(self._value, list) or len(self._value) > most:
            raise self.wrong()
        return [Record(value, f"{self._place}[{index}]") for index, value in enumerate(self._value)]

    def text(self, choices: Collection[str] | None = None) -> str:
        if not isinstance(self._value, str) or (choices is not None and self._value not in choices):
            raise self.wrong()
        return self._value.encode("utf-8", "replace").decode()

    def texts(self) -> tuple[str, ...]:
        if not isinstance(self._value, list) or not all(isinstance(value, str) for value in self._value):
            raise self.wrong()
        return tuple(self._value)

    def flag(self) -> bool:
        if not isinstance(self._value, bool):
            raise self.wrong()
        return self._value

    def number(self) -> float:
        if type(self._value) not in (int, float) or not math.isfinite(self._value):
            raise self.wrong()
        return float(self._value)

    def optional_number(self) -> float | None:
        return None if self.is_null else self.number()

    def array(self, *shape: int, gaps: bool = False) -> Array:
        """Numbers of the given shape, where -1 is any length. With ``gaps``, null reads as NaN."""
        try:
            values = np.array(self._value, dtype=float)
        except (TypeError, ValueError):
            raise self.wrong() from None
        if values.size == 0 and 0 in shape:
            return values.reshape(shape)
        fits = values.ndim == len(shape) and all(size in (-1, found) for size, found in zip(shape, values.shape))
        if not fits or np.isinf(values).any() or (not gaps and np.isnan(values).any()):
            raise self.wrong()
        return values


def _whole_number(digits: str) -> float:
    return int(digits) if len(digits) < 19 else float(digits)


def _nesting(content: bytes) -> int:
    """The deepest level of brackets outside strings, found without recursion."""
    plain = content.replace(b"\\\\", b"").replace(b'\\"', b"")
    marks = np.frombuffer(plain.translate(None, bytes(set(range(256)) - set(b'"[]{}'))), dtype=np.uint8)
    marks = marks[~np.logical_xor.accumulate(marks == ord('"'))]
    change = np.isin(marks, list(b"[{")).astype(np.int8) - np.isin(marks, list(b"]}"))
    return int(np.cumsum(change, dtype=np.int32).max(initial=0))
