"""Progress and cancelling for long steps."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from .errors import CancelledError


@dataclass(frozen=True)
class Progress:
    """Tells ``callback`` the share done, from 0 to 1. The work stops if it returns True."""

    callback: Callable[[float], bool] | None = None
    start: float = 0.0
    end: float = 1.0

    def __call__(self, share: float) -> None:
        if self.cancelled(share):
            raise CancelledError

    def cancelled(self, share: float) -> bool:
        return bool(self.callback and self.callback(self._overall(share)))

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that runs from share ``start`` to share ``end`` of this one."""
        return Progress(self.callback, self._overall(start), self._overall(end))

    def _overall(self, share: float) -> float:
        return self.start + (self.end - self.start) * min(share, 1.0)


SILENT = Progress()
