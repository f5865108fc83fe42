"""A transformation file for GTRANS, laid out as the example in Reit (2010, Appendix 2)."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Array
from ..basics.files import slug
from ..basics.text import tr
from ..coordinates import pipelines, proj
from ..coordinates.steps import Affine, TransverseMercator
from ..coordinates.systems import Kind
from ..coordinates.transformation import Transformation
from ..results.against_proj import text_difference
from ..results.result import Fit
from .base import Export, preamble
from .crs import merged


def tf_export(fit: Fit) -> Export:
    title, reference = tr("tf file for GTRANS"), fit.reference
    refusal = Export(
        "tf", title, remark=tr("The layout holds a Transverse Mercator and a plane step, and nothing else.")
    )
    if fit.local.known or not reference.known:
        return refusal
    in_metres = Transformation.of(fit.transformation, fit.local.to_metres())
    start = reference.to_geographic
    steps = Transformation.of(start.inverse(), in_metres).steps
    projection = steps[0] if steps and isinstance(steps[0], TransverseMercator) else None
    if projection:
        plane = merged(steps[1:])
    else:
        start = reference.to_metres()
        plane = (
            merged(Transformation.of(start.inverse(), in_metres).steps) if reference.kind is Kind.PROJECTED else None
        )
    if plane is None:
        return refusal
    body = "\n".join(_lines(fit, projection, plane)) + "\n"

    def run(points: Array) -> Array:
        return fit.local.to_metres().inverse().apply(proj.run(_as_pipeline(body, fit), start.apply(points)))

    difference = text_difference(fit, run)
    remark = tr("It follows Reit's printed example and is untested in GTRANS itself. North is first, in metres.")
    return Export("tf", title, ".tf", f"/* {remark}\n{preamble(fit, difference, '/* ')}{body}", difference, remark)


def _lines(fit: Fit, projection: TransverseMercator | None, plane: Affine) -> list[str]:
    ring = fit.local.to_metres().apply(fit.to_local(fit.area.ring))[:, 1::-1]
    area = " ".join(f"{value:.0f}." for value in (*np.floor(ring.min(axis=0)), *np.ceil(ring.max(axis=0))))
    source = fit.reference.geographic["name"] + " lat long" if projection else fit.reference.name
    lines = [
        f"FSYSTEM {_name(source)}/",
        *(["LATLONG DEG/"] if projection else []),
        f"TSYSTEM {_name(fit.name)}/",
        f"AREA {area}/",
    ]
    if projection:
        datum = fit.reference.geographic.get("datum") or fit.reference.geographic["datum_ensemble"]
        degrees, rest = divmod(round(abs(projection.central_meridian) * 3600e9), 3600 * 10**9)
        minutes, rest = divmod(rest, 60 * 10**9)
        lines += [
            f"ELLIPSOID {_name(datum['ellipsoid']['name'])}/",
            "PROJ Gauss",
            "G",
            f"    {'-' * (projection.central_meridian < 0)}{degrees} {minutes} {rest / 1e9:.9f} DEG",
            f"    {projection.false_northing:.5f}",
            f"    {projection.false_easting:.5f}",
            f"    {projection.scale:.12f} /",
        ]
    if not (np.allclose(plane.matrix, np.eye(2), rtol=0, atol=1e-14) and projection and not plane.offset.any()):
        lines += [
            *(["SYSTEM Fictive x y /"] if projection else []),
            "FORMEL PLAN",
            "6-PAR HELMERT",
            f"    {plane.north:.9f} {plane.north_north:.15E} {plane.north_east:.15E}",
            f"    {plane.east:.9f} {plane.east_north:.15E} {plane.east_east:.15E}",
            "/",
        ]
    statistics = fit.statistics
    if statistics.rms is not None and statistics.sigma0 is not None:
        per_coordinate = statistics.rms * np.sqrt(statistics.used / statistics.degrees_of_freedom)
        lines.append(f"GRUNDMEDELFEL {per_coordinate:.3f} {statistics.degrees_of_freedom:.0f} /")
    return [*lines, "STOP /"]


def _as_pipeline(text: str, fit: Fit) -> str:
    """The printed numbers, read back."""
    lines, steps = text.splitlines(), []
    if "G" in lines:
        angle, north, east, scale = (line.split() for line in lines[lines.index("G") + 1 :][:4])
        size = sum(abs(float(part)) / 60**place for place, part in enumerate(angle[:3]))
        meridian = -size if angle[0].startswith("-") else size
        steps += TransverseMercator(
            fit.reference.ellipsoid, meridian, float(scale[0]), float(east[0]), float(north[0])
        ).proj_steps()
    if "6-PAR HELMERT" in lines:
        north_row, east_row = ([*map(float, line.split())] for line in lines[lines.index("6-PAR HELMERT") + 1 :][:2])
        steps += Affine(east_row[0], north_row[0], east_row[2], east_row[1], north_row[2], north_row[1]).proj_steps()
    return pipelines.joined(steps)


def _name(name: str) -> str:
    return slug(name).replace("_", " ")
