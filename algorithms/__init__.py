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
from .gnss.adjust_network import AdjustNetwork
from .gnss.check_baselines import CheckBaselines
from .gnss.compute_baselines import ComputeBaselines
from .gnss.connect_network import ConnectNetwork
from .gnss.import_baselines import ImportBaselines
from .import_points import ImportPoints
from .migrate import Migrate
from .register import Register
from .repair import Repair
from .study_parameters import StudyParameters
from .transform_layer import TransformLayer
from .transform_raster import TransformRaster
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
    TransformRaster,
    Migrate,
    Register,
    Unregister,
    Repair,
    Export,
    ImportBaselines,
    ComputeBaselines,
    CheckBaselines,
    AdjustNetwork,
    ConnectNetwork,
)
