"""DatumFit's estimators. They need numpy and pyproj, and never QGIS.

The names in ``__all__`` are the public interface; docs/python.md shows how to use them.
"""

from . import correction, lists, models  # noqa: F401  (QGIS unloads only packages that it has seen imported by name)
from .block import Border, fit_block
from .correction.correcting import correct_residuals
from .crs import local_crs_wkt
from .errors import CancelledError, DatumFitError, UndeterminedError
from .exports.bundle import export_all
from .fitting import fit
from .given import Paper, Reading, from_parameters
from .models.datum import Datum
from .models.helmert3d import Helmert3D
from .models.plane import Plane
from .models.projection import Projection
from .models.projection3d import Projection3D
from .points import CommonPoints, Status
from .progress import Progress
from .result import Fit
from .selection import fit_best
from .storage import load, save
from .study import study_parameters
from .systems import System
from .verdict import verdict

__all__ = [
    "Border",
    "CancelledError",
    "CommonPoints",
    "Datum",
    "DatumFitError",
    "Fit",
    "Helmert3D",
    "Paper",
    "Plane",
    "Progress",
    "Projection",
    "Projection3D",
    "Reading",
    "Status",
    "System",
    "UndeterminedError",
    "correct_residuals",
    "export_all",
    "fit",
    "fit_best",
    "fit_block",
    "from_parameters",
    "load",
    "local_crs_wkt",
    "save",
    "study_parameters",
    "verdict",
]
