"""All exports of a fit, as the files of one folder."""

from __future__ import annotations

from dataclasses import replace

from ..basics.errors import DatumFitError
from ..basics.files import slug
from ..basics.text import tr
from ..results.result import Fit
from .base import Export, corner_rows
from .commands import command_export, pipeline_exports, wkt_export
from .gtrans import tf_export
from .height_grids import gtx_grid, vertical_tinshift
from .postgis import sql_export
from .prj import prj_export
from .seven import seven_exports


def export_all(fit: Fit, srid: int = 990001) -> list[Export]:
    """Every form, including those that are withheld."""
    of_heights = _height_exports(fit.vertical) if fit.vertical else []
    if fit.is_vertical:
        return [*pipeline_exports(fit), command_export(fit, False), *of_heights]
    flat, wkt = fit.horizontal, wkt_export(fit.horizontal)
    others = [prj_export(flat), *seven_exports(flat)]
    others += [sql_export(flat, {export.key: export for export in (wkt, *others)}, srid), tf_export(flat)]
    if fit.heights:
        wkt, *others = (
            replace(one, remark=f"{one.remark} {tr('Horizontal positions only.')}".strip()) for one in (wkt, *others)
        )
    return [wkt, *pipeline_exports(fit), command_export(fit, bool(wkt.suffix)), *others, *of_heights]


def _height_exports(fit: Fit) -> list[Export]:
    forms = (
        (
            "gtx",
            tr("GTX grid of heights"),
            ".gtx",
            gtx_grid,
            tr("Add it to a local height, in metres, on the reference datum."),
        ),
        (
            "vertical_tinshift",
            tr("Vertical tinshift"),
            "_heights_tinshift.json",
            vertical_tinshift,
            tr("From the reference heights to the local ones, in metres, in the reference CRS."),
        ),
    )
    exports = []
    for key, title, suffix, make, remark in forms:
        try:
            made = make(fit)
            exports.append(Export(key, title, suffix, "", made.difference, remark, made.content))
        except DatumFitError as error:
            exports.append(Export(key, title, remark=str(error)))
    return exports


def files_of(fit: Fit, exports: list[Export]) -> dict[str, bytes]:
    """The content of each file by its name: the exports, the check points, the area, and what the commands read."""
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
    contents = {suffix: text.encode("utf-8", "replace") for suffix, text in files.items()}
    contents.update({export.suffix: export.content for export in exports if export.content})
    needed = {step.file_name: step.file_content for step in fit.transformation.files}
    return {**{slug(fit.name) + suffix: content for suffix, content in contents.items()}, **needed}
