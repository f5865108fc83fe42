"""DatumFit's estimators. They need numpy and pyproj, and never QGIS.

The names in ``__all__`` are the public interface; docs/python.md shows how to use them.
"""

from .crs import local_crs_wkt
from .errors import CancelledError, DatumFitError, UndeterminedError
from .fitting import fit
from .models.helmert3d import Helmert3D
from .models.plane import Plane
from .models.projection import Projection
from .points import CommonPoints, Status
from .progress import Progress
from .result import Fit
from .selection import fit_best
from .storage import load, save
from .systems import System
from .verdict import verdict

__all__ = [
    "CancelledError",
    "CommonPoints",
    "DatumFitError",
    "Fit",
    "Helmert3D",
    "Plane",
    "Progress",
    "Projection",
    "Status",
    "System",
    "UndeterminedError",
    "fit",
    "fit_best",
    "load",
    "local_crs_wkt",
    "save",
    "verdict",
]
