"""DatumFit: fit a local grid to a national system, and let QGIS reproject with the result."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Called by QGIS. The import is late so that ``datumfit.geodesy`` works without QGIS."""
    from . import plugin  # noqa: F401  (QGIS unloads only the packages that it has seen imported by name)
    from .plugin.entry import DatumFitPlugin

    return DatumFitPlugin()
