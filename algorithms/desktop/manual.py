"""The manual that ships with the plugin, as pages that a browser shows."""

from __future__ import annotations

import functools
import re
from pathlib import Path

from qgis import utils
from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QTextDocument

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import write_text

_DOCS = Path(__file__).parents[2] / "docs"
_STYLE = """<meta charset="utf-8"><style>
body { font: 15px/1.45 sans-serif !important; max-width: 62em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; margin: 1em 0 !important } td { padding: .2em .6em; border: 1px solid #ccc }
h1, h2 { margin: 1.2em 0 .4em !important } img { max-width: 100% }
</style></head>"""


def manual_page(name: str) -> Path:
    """Outside QGIS Desktop, the Markdown file itself."""
    try:
        return _converted() / f"{name}.html" if utils.iface else _DOCS / f"{name}.md"
    except DatumFitError:
        return _DOCS / f"{name}.md"


def manual_url(name: str, section: str = "") -> str:
    url = QUrl.fromLocalFile(str(manual_page(name)))
    url.setFragment(_anchor(section) or None)
    return str(url.toString())


@functools.cache
def _converted() -> Path:
    folder = Path(QgsProcessingUtils.tempFolder(), "datumfit_manual")
    for path in _DOCS.glob("*.md"):
        document = QTextDocument()
        document.setMarkdown(path.read_text(encoding="utf-8"))
        page = re.sub(r'(href="[\w-]+)\.md', r"\1.html", document.toHtml().replace("</head>", _STYLE))
        page = re.sub(r"<(h\d)([^>]*>(.*?)</\1>)", lambda one: f'<{one[1]} id="{_anchor(one[3])}"{one[2]}', page)
        page = re.sub(r'src="([\w-]+\.png)', lambda one: f'src="{(_DOCS / one[1]).as_uri()}', page)
        write_text(folder / f"{path.stem}.html", page)
    return folder


def _anchor(heading: str) -> str:
    """As the manual's own links have it. An algorithm's heading goes by its id."""
    return re.sub(r"[^\w -]", "", re.sub(r"<[^>]*>", "", heading).partition(":")[0]).strip().lower().replace(" ", "-")
