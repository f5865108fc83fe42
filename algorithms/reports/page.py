"""Building a report: one HTML file with no scripts and nothing to fetch. All text is escaped here."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from datetime import datetime, timezone
from html import escape
from pathlib import Path

from ...geodesy.basics.files import write_text
from ...geodesy.basics.text import Note, tr
from ...geodesy.results.result import Table
from ...geodesy.results.verdict import Verdict

MOST_ROWS = 1000  # of a table; nobody reads more, and the layers have all
_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 62em; margin: 2em auto; padding: 0 1em }
h1 { margin-bottom: 0; overflow-wrap: anywhere } h2 { margin-top: 1.6em; border-bottom: 1px solid #ccc }
h2, h3 { break-after: avoid } h3 { margin-bottom: .2em }
table { border-collapse: collapse; margin: .6em 0; font-variant-numeric: tabular-nums; font-size: 14px }
th, td { padding: .15em .6em; border-bottom: 1px solid #e2e2e2; text-align: left; vertical-align: top }
th { border-bottom-color: #888; vertical-align: bottom } .n { text-align: right } td.n { white-space: nowrap }
tr.marked { background: #fdeee2; font-weight: 600 } tr, svg { break-inside: avoid }
.verdict { border-left: 6px solid #1f66ad; background: #eef4fa; padding: .3em 1em; margin: 1em 0 }
.verdict.look { border-color: #d55e00; background: #fdf3ea } .verdict b { font-size: 1.25em }
.quiet { color: #555; font-size: 13px } li { margin: .3em 0 }
pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f5f5f5; padding: .6em; font-size: 12px }
svg { width: 100%; max-width: 820px; height: auto; font: 11px system-ui, sans-serif }
"""


def number(value: float | None, decimals: int = 4) -> str:
    """Empty where there is none."""
    if value is None or not math.isfinite(value):
        return ""
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


class Page:
    def __init__(self, title: str, subtitle: str = "") -> None:
        self._title = title
        self._parts = [f"<h1>{escape(title)}</h1>"]
        self.text(subtitle, quiet=True)

    def heading(self, text: str, level: int = 2) -> None:
        self._parts.append(f"<h{level}>{escape(text)}</h{level}>")

    def text(self, text: str, quiet: bool = False) -> None:
        self._parts.append(f'<p class="quiet">{escape(text)}</p>' if quiet else f"<p>{escape(text)}</p>")

    def code(self, text: str) -> None:
        self._parts.append(f"<pre>{escape(text)}</pre>")

    def drawing(self, svg: str) -> None:
        self._parts.append(svg)

    def verdict(self, result: Verdict) -> None:
        kind, more = "verdict" if result.sound else "verdict look", escape(" ".join(result.sentences))
        self._parts.append(f'<div class="{kind}"><p><b>{escape(result.headline)}</b></p><p>{more}</p></div>')

    def notes(self, title: str, notes: Iterable[Note]) -> None:
        items = "".join(f"<li>{escape(note.text)}</li>" for note in notes)
        if items:
            self.heading(title)
            self._parts.append(f"<ul>{items}</ul>")

    def table(self, headings: Sequence[str], rows: Sequence[Sequence[str]], marked: Sequence[bool] = ()) -> None:
        """Columns of numbers, other than the first, are set to the right."""
        shown = rows[:MOST_ROWS]
        kinds = [
            ' class="n"' if index and all(map(_numeric, column)) else "" for index, column in enumerate(zip(*shown))
        ]
        lines = ["<table>"]
        if any(headings):
            cells = "".join(f"<th{kind}>{escape(text)}</th>" for kind, text in zip(kinds, headings))
            lines.append(f"<thead><tr>{cells}</tr></thead>")
        for index, row in enumerate(shown):
            start = '<tr class="marked">' if index < len(marked) and marked[index] else "<tr>"
            lines.append(f"{start}{''.join(f'<td{kind}>{escape(text)}</td>' for kind, text in zip(kinds, row))}</tr>")
        self._parts.append("\n".join([*lines, "</table>"]))
        if len(rows) > len(shown):
            self.text(
                tr("The first {shown} of {count} rows are shown.").format(shown=len(shown), count=len(rows)), quiet=True
            )

    def section(self, table: Table) -> None:
        self.heading(table.title)
        self.table(table.headings, table.rows)

    def write(self, path: Path) -> None:
        today = datetime.now(timezone.utc).astimezone().date().isoformat()
        self.text(tr("Made with DatumFit {version} on {date}.").format(version=version(), date=today), quiet=True)
        head = f'<meta charset="utf-8"><title>{escape(self._title)}</title><style>{_STYLE}</style>'
        body = "\n".join(self._parts)
        write_text(path, f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n")


def version() -> str:
    lines = (Path(__file__).parents[2] / "metadata.txt").read_text(encoding="utf-8").splitlines()
    return next(line.partition("=")[2] for line in lines if line.startswith("version="))


def _numeric(text: str) -> bool:
    return not text.strip("+-.0123456789e<± ")
