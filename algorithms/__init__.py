"""The Processing algorithms, one a file. What they share is in ``common``."""

from .correct_residuals import CorrectResiduals
from .export import Export
from .fit_best import FitBest
from .fit_block import FitBlock
from .fit_datum import FitDatum
from .fit_helmert3d import FitHelmert3D
from .fit_plane import FitPlane
from .fit_projection import FitProjection
from .from_parameters import FromParameters
from .import_points import ImportPoints
from .register import Register
from .study_parameters import StudyParameters
from .transform_layer import TransformLayer
from .unregister import Unregister

ALGORITHMS = (
    ImportPoints,
    FitBest,
    FitPlane,
    FitProjection,
    FitHelmert3D,
    FitDatum,
    FitBlock,
    StudyParameters,
    CorrectResiduals,
    FromParameters,
    TransformLayer,
    Register,
    Unregister,
    Export,
)
