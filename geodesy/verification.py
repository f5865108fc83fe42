"""Nothing is given out on trust: each text is run by PROJ and compared with the fit."""

from __future__ import annotations

import json
from collections.abc import Callable

from . import proj
from .arrays import Array
from .errors import DatumFitError, UndeterminedError
from .result import Fit
from .text import length, tr
from .units import EXACT


def text_difference(fit: Fit, run: Callable[[Array], Array]) -> float:
    """The largest difference in metres, over the area, between the fit and another way to the local system."""
    reference = fit.area.samples()
    return float(fit.local.distances(run(reference), fit.to_local(reference)).max())


def pipeline_difference(fit: Fit) -> float:
    """The same for its two pipelines."""
    local = fit.to_local(fit.area.samples())
    back = fit.reference.distances(proj.run(fit.transformation.inverse().pipeline(), local), fit.to_reference(local))
    return max(text_difference(fit, lambda points: proj.run(fit.transformation.pipeline(), points)), float(back.max()))


def check_pipelines(fit: Fit) -> None:
    ring = fit.area.ring
    local = fit.to_local(ring)
    # Some of PROJ's own projections lose a little on the way there and back, which is not the fit's fault.
    allowed = EXACT + sum(
        system.distances(system.to_geographic.inverse().apply(system.to_geographic.apply(points)), points).max()
        for system, points in ((fit.reference, ring), (fit.local, local))
        if system.known
    )
    if not fit.reference.distances(fit.to_reference(local), ring).max() <= allowed:
        raise UndeterminedError(
            tr(
                "The fitted parameters are so extreme that the transformation has no exact inverse. The area is too "
                "small for this model, or points are paired wrongly. Choose a model with fewer parameters."
            )
        )
    difference = pipeline_difference(fit)
    if not difference <= EXACT:
        raise DatumFitError(
            tr(
                "PROJ does not reproduce this fit: it differs by up to {difference} inside the area, so the result is "
                "withheld. Look for points with wrong coordinates, and check the layers' CRSs."
            ).format(difference=length(difference))
        )


def crs_difference(fit: Fit, crs: str) -> float:
    """The largest horizontal difference in metres, over the area, between the fit and a CRS for its local grid."""
    reference = fit.area.samples()
    geographic = fit.reference.to_geographic.apply(reference) - [fit.reference.prime_meridian, 0, 0]
    moved = proj.convert(json.dumps(fit.reference.geographic), crs, geographic)
    return float(fit.local.distances(moved * [1, 1, 0], fit.to_local(reference) * [1, 1, 0]).max())
