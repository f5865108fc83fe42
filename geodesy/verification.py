"""Nothing is given out on trust: each text is run by PROJ and compared with the fit."""

from __future__ import annotations

import json

from . import proj
from .errors import DatumFitError
from .result import Fit
from .text import length, tr
from .units import EXACT


def pipeline_difference(fit: Fit) -> float:
    """The largest difference in metres, over the area, between the fit and its two pipelines."""
    reference = fit.area.samples()
    local = fit.to_local(reference)
    there = fit.local.distances(proj.run(fit.transformation.pipeline(), reference), local)
    back = fit.reference.distances(proj.run(fit.transformation.inverse().pipeline(), local), fit.to_reference(local))
    return float(max(there.max(), back.max()))


def check_pipelines(fit: Fit) -> None:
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
