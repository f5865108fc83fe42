"""The verdict, in a sentence and a colour."""

from __future__ import annotations

import re
from html import escape
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QVBoxLayout

from ...algorithms.workflow.session import Session
from ...geodesy.basics.text import tr
from ...geodesy.results.verdict import doubts, gist, verdict
from .parts import words

# Translucent, so that they suit a light and a dark theme.
_COLOURS = {"sound": "0,158,115", "look": "230,159,0", "failed": "213,60,30", "waiting": "128,128,128"}
_LINES = 6  # always as many, so that the table never moves under the pointer; the tool tip and the report have all


class Banner(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setObjectName("datumfit_verdict")
        self._session, self._headline, self._more = session, words(), words()
        self._headline.setStyleSheet("font-weight: bold; background: transparent")
        self._more.setStyleSheet("background: transparent")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 4, 6, 4)
        layout.setSpacing(2)
        layout.addWidget(self._headline)
        layout.addWidget(self._more, 1)
        self._more.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._text = ""

    def resizeEvent(self, event: Any) -> None:
        self._cut()

    def present(self) -> None:
        session = self._session
        if session.busy:  # the old words stay, so that nothing below jumps
            self._set("waiting", tr("Fitting…"), self._text)
        elif fit := session.fit:
            result = verdict(fit)
            self._set("sound" if result.sound else "look", result.headline, gist(fit))
            unmatched = (note.text for note in fit.notes if note.code == "unmatched")
            texts = dict.fromkeys([*result.sentences, *doubts(fit), *unmatched])
            self.setToolTip("".join(f"<p>{escape(text)}</p>" for text in texts))
        elif session.problem:
            self._set("failed", tr("There is no fit."), session.problem)
        elif session.recipe.by_links:
            self._set(
                "waiting",
                tr("Link the drawing to the map."),
                tr("Click a corner in the drawing, then the same corner on the map. Two links place it."),
            )
        else:
            self._set(
                "waiting",
                tr("Start with the same points in two systems."),
                tr("Pick two layers, drop two lists here, or load the example."),
            )

    def _set(self, state: str, headline: str, more: str) -> None:
        colour, is_dark = _COLOURS[state], self.window().palette().window().color().lightness() < 128
        self.setProperty("state", state)
        self.setStyleSheet(
            f"#datumfit_verdict {{ border-left: 6px solid rgb({colour}); background: rgba({colour},45) }}"
            f"QLabel {{ color: {'#f0f0f0' if is_dark else '#101010'}; padding: 0 }}"
        )
        self.setToolTip(f"<p>{escape(more)}</p>")
        self._headline.setText(headline)
        self._text = re.sub(r" \([A-Z_]{4,}\)", "", more)  # the names of the toolbox's parameters
        self._cut()

    def _cut(self) -> None:
        """An error is shown whole, since it holds its remedy."""
        layout, kept = self.layout(), self._text.split(" ")[:100]
        height = _LINES * self.fontMetrics().lineSpacing() + 14
        self._more.setText(self._text)
        while self.property("state") != "failed" and kept and layout.totalHeightForWidth(self.width()) > height:
            kept.pop()
            self._more.setText(" ".join([*kept, "…"]))
        self.setFixedHeight(max(height, layout.totalHeightForWidth(self.width())))
