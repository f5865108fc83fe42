"""Delaunay triangles from GEOS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from .tables import line

_HEADER = 9  # bytes before the first member of a collection in WKB
_TRIANGLE = np.dtype([("header", "V13"), ("ring", float, (4, 2))])


def triangulate(plane: Array) -> Array:
    """Rows of three indices into the distinct points ``plane`` (n, 2)."""
    content = QgsGeometry(line(plane)).delaunayTriangulation().asWkb().data()
    if len(content) <= _HEADER:
        raise DatumFitError(tr("GEOS could not triangulate the points. Look for points that nearly coincide."))
    corners = np.frombuffer(content, _TRIANGLE, offset=_HEADER)["ring"][:, :3]
    keys = plane[:, 0] + 1j * plane[:, 1]
    order = np.argsort(keys)
    return order[np.searchsorted(keys[order], corners[:, :, 0] + 1j * corners[:, :, 1])]
