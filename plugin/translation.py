"""Loading the catalogue of QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QTranslator

from ..geodesy.basics.text import set_translator

CONTEXT = b"DatumFit"  # the only one, so that no text is looked for under a wrong context
FOLDER = Path(__file__).parents[1] / "i18n"


def use_language(locale: str) -> None:
    """``locale`` is such as "sv" or "de_AT". One with no catalogue gives English."""
    catalogue = QTranslator()
    if catalogue.load(str(FOLDER / f"datumfit_{locale[:2].lower()}.qm")):
        set_translator(lambda text: catalogue.translate(CONTEXT, text.encode()) or text)
    else:
        set_translator(None)
