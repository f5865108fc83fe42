"""All exports of a fit, as the files of one folder."""

from __future__ import annotations

from ..basics.files import slug
from ..results.result import Fit
from .base import Export, corner_rows
from .commands import command_export, pipeline_exports, wkt_export
from .gtrans import tf_export
from .postgis import sql_export
from .prj import prj_export
from .seven import seven_exports


def export_all(fit: Fit, srid: int = 990001) -> list[Export]:
    """Every form, including those that are withheld."""
    wkt = wkt_export(fit)
    exports = [wkt, *pipeline_exports(fit), command_export(fit, bool(wkt.suffix)), prj_export(fit), *seven_exports(fit)]
    return [*exports, sql_export(fit, {export.key: export for export in exports}, srid), tf_export(fit)]


def files_of(fit: Fit, exports: list[Export]) -> dict[str, str]:
    """The text of each file by its name: the exports, the check points, the area, and what the commands read."""
    rows = corner_rows(fit)
    files = {export.suffix: export.text for export in exports if export.text}
    heading = "corner,reference_x,reference_y,reference_z,local_x,local_y,local_z"
    files["_check_points.csv"] = "".join(f"{line}\n" for line in (heading, *map(",".join, rows)))
    files["_area.csv"] = "system,WKT\n"
    for role, system, ring, columns in (
        ("reference", fit.reference, fit.area.ring, slice(1, 4)),
        ("local", fit.local, fit.to_local(fit.area.ring), slice(4, 7)),
    ):
        files[f"_corners_{role}.txt"] = "".join(" ".join(row[columns]) + "\n" for row in rows)
        outline = ", ".join(f"{x:.12g} {y:.12g}" for x, y, _ in (*ring.tolist(), ring[0]))
        files["_area.csv"] += f'{role},"POLYGON (({outline}))"\n'
        if system.known:
            files[f"_{role}.wkt"] = system.wkt
    corrections = {tin.file_name: tin.file_content.decode() for tin in fit.transformation.tins}
    return {**{slug(fit.name) + suffix: text for suffix, text in files.items()}, **corrections}
