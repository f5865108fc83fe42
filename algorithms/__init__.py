"""The Processing algorithms, one a file. What they share is in ``common``."""

from .fit_best import FitBest
from .fit_helmert3d import FitHelmert3D
from .fit_plane import FitPlane
from .fit_projection import FitProjection
from .import_points import ImportPoints
from .register import Register
from .transform_layer import TransformLayer
from .unregister import Unregister

ALGORITHMS = (ImportPoints, FitBest, FitPlane, FitProjection, FitHelmert3D, TransformLayer, Register, Unregister)
