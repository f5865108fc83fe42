"""What a run tells its user."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsProcessingFeedback

from ...geodesy.basics.text import Note


class Log:
    """It must not refer to its run. Layers in a cycle stay open until Python collects them, on whatever thread."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback, self.has_warned = feedback, False
        self.last_words: dict[str, str] = {}  # the verdict and the next step, for the message bar

    def __call__(self, notes: Iterable[Note]) -> None:
        for note in notes:
            if note.code in ("verdict", "next"):
                self.last_words[note.code] = note.text
            self.has_warned |= note.warning
            (self._feedback.pushWarning if note.warning else self._feedback.pushInfo)(note.text)

    def advance(self, share: float) -> bool:
        """Show the share done, and give whether the user has cancelled."""
        self._feedback.setProgress(100 * share)
        return bool(self._feedback.isCanceled())
