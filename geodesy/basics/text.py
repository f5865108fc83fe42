"""Words for the user: translation, notes, and lengths and lists as people read them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Send every message through ``translate``; ``None`` restores English."""
    global _translate
    _translate = translate or str


def tr(text: str) -> str:
    """``text`` in the user's language. Pass a literal, and format the result."""
    return _translate(text)


@dataclass(frozen=True)
class Note:
    """A remark on a result. ``code`` is for programs and is never translated."""

    code: str
    text: str
    warning: bool = False

    def about(self, name: str) -> Note:
        return Note(self.code, f"{quoted(name)}: {self.text}", self.warning)


def length(metres: float) -> str:
    """A length in the unit that suits its size.

    >>> length(0.0123), length(0.52), length(2500)
    ('12 mm', '0.52 m', '2.5 km')
    """
    size = abs(metres)
    if not math.isfinite(size):
        return "∞"
    if size < 0.00005:
        return "0.0 mm"
    if size < 0.00995:
        return f"{metres * 1000:.1f} mm"
    if size < 0.0995:
        return f"{metres * 1000:.0f} mm"
    if size < 9.995:
        return f"{metres:.2f} m"
    if size < 999.5:
        return f"{metres:.3g} m"
    return f"{metres / 1000:.{1 if size < 99_500 else 0}f} km"


def quoted(text: str) -> str:
    """Text from the user, short enough and safe to stand on one line of a message."""
    line = "".join(letter if letter.isprintable() else " " for letter in text[:61])
    return f'"{line}"' if len(line) <= 60 else f'"{line[:57]}…"'


def listed(names: Sequence[str], most: int = 10) -> str:
    """The first few ``names``, quoted, and a count of the rest."""
    shown = ", ".join(quoted(name) for name in names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(names) - most)
