"""Nothing is given out on trust: each text is run by PROJ and compared with the fit."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from ..basics.arrays import Array
from ..basics.errors import DatumFitError, InexactProjError, UndeterminedError
from ..basics.text import length, tr
from ..basics.units import EXACT
from ..coordinates import pipelines, proj
from ..coordinates.operations import Operation
from ..coordinates.steps import Step
from ..coordinates.tin import Tin
from ..coordinates.transformation import Transformation
from ..coordinates.vertical import Raising
from .result import Fit

_STAND_IN = "+proj=set +v_4=0"


def text_difference(fit: Fit, run: Callable[[Array], Array]) -> float:
    """The largest difference in metres, over the area, between the fit and another way to the local system."""
    reference = fit.area.samples()
    return float(fit.local.distances(run(reference), fit.to_local(reference)).max())


def run_pipeline(fit: Fit, pipeline: str, points: Array, parts: Mapping[Tin, Tin] | None = None) -> Array:
    """Through PROJ, which is lent the fit's files, or the part of a correction that is needed."""
    return run_with_files(pipeline, fit.transformation.files, points, parts)


def run_with_files(
    pipeline: str, files: Sequence[Tin | Raising], points: Array, parts: Mapping[Tin, Tin] | None = None
) -> Array:
    if not files:
        return proj.run(pipeline, points)
    with pipelines.temporary_folder() as folder:
        for step in files:
            path = Path(folder, step.file_name)
            path.write_bytes(((parts or {}).get(step, step) if isinstance(step, Tin) else step).file_content)
            pipeline = pipeline.replace(step.file_name, pipelines.quoted_path(path))
        return proj.run(pipeline, points, keep=False)


def pipeline_difference(fit: Fit) -> float:
    """The largest difference in metres, over the area, between the fit and its two pipelines."""
    local, parts = fit.area.samples(), {}
    for step in fit.transformation.steps:
        if isinstance(step, Tin):  # PROJ takes seconds to read a large one, and would look at these triangles only
            parts[step] = step.part(local[:, :2])
        local = step.forward(local)
    back = fit.reference.distances(
        run_pipeline(fit, fit.transformation.inverse().pipeline(), local, parts), fit.to_reference(local)
    )
    there = text_difference(fit, lambda points: run_pipeline(fit, fit.transformation.pipeline(), points, parts))
    return max(there, float(back.max()))


def check_projections(fit: Fit) -> None:
    """Say so if PROJ itself is why a fit misses. Before 9.1.1 its Cassini-Soldner does, far from the meridian."""
    again: list[Step] = []
    for step in fit.transformation.steps:
        by_proj = isinstance(step, Operation) or isinstance(step.inverse(), Operation)
        again += [step, step.inverse(), step] if by_proj else [step]
    ring = fit.area.ring
    if (loss := fit.local.distances(fit.to_local(ring), Transformation(tuple(again)).apply(ring)).max()) > EXACT:
        text = tr(
            "The installed PROJ computes this projection too roughly in this area: it loses {loss} on the way there "
            "and back. Use a QGIS with a later PROJ, or fit another model."
        )
        raise InexactProjError(text.format(loss=length(loss)))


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
        check_projections(fit)
        text = tr(
            "The fitted parameters are so extreme that the transformation has no exact inverse. The area is too "
            "small for this model, or points are paired wrongly. Choose a model with fewer parameters."
        )
        raise UndeterminedError(text)
    difference = pipeline_difference(fit)
    if not difference <= EXACT:
        text = tr(
            "PROJ does not reproduce this fit: it differs by up to {difference} inside the area, so the result is "
            "withheld. Look for points with wrong coordinates, and check the layers' CRSs."
        )
        raise DatumFitError(text.format(difference=length(difference)))


def crs_difference(fit: Fit, crs: str) -> float:
    """The largest horizontal difference in metres, over the area, between the fit and a CRS for its local grid."""
    fit = fit.horizontal
    geographic = fit.reference.to_geographic.apply(fit.area.samples())
    # Both start from the same latitudes, since some of PROJ's projections lose a little on the way there and back.
    expected = Transformation.of(fit.reference.to_geographic.inverse(), fit.transformation).apply(geographic)
    geographic -= [fit.reference.prime_meridian, 0, 0]
    tins = [tin.proj_steps()[0] for tin in fit.transformation.tins if tin.file_name in crs]
    if tins:  # a CRS can only name a file among PROJ's data, so a step that needs none stands in while it is resolved
        pipeline = proj.conversion(json.dumps(fit.reference.geographic), crs.replace(tins[0], _STAND_IN))
        moved = run_pipeline(fit, pipeline.replace(_STAND_IN, tins[0]), geographic)
    else:
        moved = proj.convert(json.dumps(fit.reference.geographic), crs, geographic)
    return float(fit.local.distances(moved * [1, 1, 0], expected * [1, 1, 0]).max())
