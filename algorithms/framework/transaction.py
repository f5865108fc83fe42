"""Changes that stand or fall together."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from typing import Any


class Transaction(ExitStack):
    """Leaving it by an exception undoes the changes, last first."""

    def on_failure(self, undo: Callable[[], object]) -> None:
        def leave(error_type: Any, *_: Any) -> None:
            if error_type:
                undo()

        self.push(leave)

    def on_success(self, action: Callable[[], object]) -> None:
        """For what cannot be undone, and so must come last."""

        def leave(error_type: Any, *_: Any) -> None:
            if not error_type:
                action()

        self.push(leave)
