"""The Processing algorithms, and all that they need of QGIS."""

# QGIS unloads only the packages that it has seen imported by name.
from . import desktop, faces, fit, framework, gnss, inputs, maps, moving, points, registry, reports, use, workflow  # noqa: F401  # fmt: skip
from .fit.correct_residuals import CorrectResiduals
from .fit.fit_best import FitBest
from .fit.fit_block import FitBlock
from .fit.fit_datum import FitDatum
from .fit.fit_heights import FitHeights
from .fit.fit_helmert3d import FitHelmert3D
from .fit.fit_plane import FitPlane
from .fit.fit_projection import FitProjection
from .fit.study_parameters import StudyParameters
from .gnss.adjust_network import AdjustNetwork
from .gnss.check_baselines import CheckBaselines
from .gnss.compute_baselines import ComputeBaselines
from .gnss.connect_network import ConnectNetwork
from .gnss.import_baselines import ImportBaselines
from .points.import_points import ImportPoints
from .use.export import Export
from .use.from_parameters import FromParameters
from .use.migrate import Migrate
from .use.register import Register
from .use.repair import Repair
from .use.transform_layer import TransformLayer
from .use.transform_raster import TransformRaster
from .use.unregister import Unregister

ALGORITHMS = (
    ImportPoints,
    FitBest,
    FitPlane,
    FitProjection,
    FitHelmert3D,
    FitDatum,
    FitHeights,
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
