"""DatumFit's estimators. They need numpy and pyproj, and never QGIS.

The names in ``__all__`` are the public interface; docs/python.md shows how to use them.
"""

# QGIS unloads only the packages that it has seen imported by name.
from . import adjustment, basics, coordinates, correction, exports, fits, formats, heights, lists, models, pairing, results  # noqa: E501, F401, I001  # fmt: skip
from .basics.errors import CancelledError, DatumFitError, UndeterminedError
from .basics.progress import Progress
from .coordinates.systems import System
from .correction.correcting import correct_residuals
from .exports.bundle import export_all
from .exports.crs import local_crs_wkt
from .fits.block import Border, fit_block
from .fits.fitting import fit
from .fits.given import Paper, Reading, from_parameters
from .fits.selection import fit_best
from .fits.study import study_parameters
from .heights.fitting import fit_heights
from .models.datum import Datum
from .models.helmert3d import Helmert3D
from .models.map_projection import MapProjection
from .models.plane import Plane
from .models.projection import Projection
from .models.projection3d import Projection3D
from .pairing.points import CommonPoints, Status
from .results.combining import with_heights
from .results.result import Fit
from .results.storage import load, save
from .results.verdict import verdict

__all__ = [
    "Border",
    "CancelledError",
    "CommonPoints",
    "Datum",
    "DatumFitError",
    "Fit",
    "Helmert3D",
    "MapProjection",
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
    "fit_heights",
    "from_parameters",
    "load",
    "local_crs_wkt",
    "save",
    "study_parameters",
    "verdict",
    "with_heights",
]
