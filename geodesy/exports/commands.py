"""PROJ pipelines, WKT2, and commands for cct and ogr2ogr."""

from __future__ import annotations

import json

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.files import PathLike, slug
from ..basics.text import tr
from ..coordinates import pipelines, proj
from ..coordinates.systems import System
from ..results.against_proj import crs_difference, pipeline_difference, run_pipeline, text_difference
from ..results.result import Fit
from .base import Export, preamble
from .crs import METHOD_PREFIX, PLACEHOLDER, local_crs_wkt, named

_SWAP = "+proj=axisswap +order=2,1"


def pipeline_exports(fit: Fit) -> list[Export]:
    difference, remark = pipeline_difference(fit), f"{tr('East or longitude first.')} {_needs_file(fit)}".strip()
    there, back = fit.transformation.pipeline(), fit.transformation.inverse().pipeline()
    return [
        Export("to_local", tr("PROJ pipeline to the local system"), "_to_local.pipeline", there, difference, remark),
        Export(
            "to_reference",
            tr("PROJ pipeline to the reference system"),
            "_to_reference.pipeline",
            back,
            difference,
            remark,
        ),
    ]


def wkt_export(fit: Fit) -> Export:
    """The CRS of a local grid, or the operation between two known CRSs."""
    try:
        if fit.local.known:
            pipeline, title = in_authority_order(fit), tr("WKT2 coordinate operation")
            operation = {
                "type": "Transformation",
                "name": PLACEHOLDER,
                "source_crs": fit.reference.horizontal,
                "target_crs": fit.local.horizontal,
                "method": {"name": f"{METHOD_PREFIX}{pipeline}"},
                "parameters": [],
            }
            text = proj.operation_wkt(json.dumps(operation))
            difference = _authority_difference(fit, pipeline if fit.transformation.tins else text)
            text = named(text, fit.name)
        else:
            text, title = local_crs_wkt(fit), tr("WKT2 CRS")
            difference = crs_difference(fit, text)
    except DatumFitError as error:
        return Export("wkt", "WKT2", remark=str(error))
    if not text.startswith("BOUNDCRS"):
        remark = " ".join(preamble(fit, difference, "").split()).replace('"', '""')
        text = f'{text[:-1]},REMARK["{remark}"]]'
    return Export("wkt", title, ".wkt", text, difference, _needs_file(fit))


def command_export(fit: Fit, with_ogr: bool) -> Export:
    name, difference = slug(fit.name), pipeline_difference(fit)
    lines = [f"# {tr('A list of x y z, east or longitude first. Here, the check points.')}"]
    for source, transformation in (("reference", fit.transformation), ("local", fit.transformation.inverse())):
        lines.append(f"cct -d 10 -t 0 {transformation.pipeline()} {name}_corners_{source}.txt")
    if with_ogr:
        there = in_authority_order(fit)
        back = pipelines.joined(pipelines.inverted(pipelines.split(there)))
        reference, local = f"{name}_reference.wkt", f"{name}_local.wkt" if fit.local.known else f"{name}.wkt"
        lines += [
            "# " + tr("A vector file. Here the pipeline has each CRS's official axis order, as ogr2ogr wants it."),
            f'ogr2ogr -s_srs {local} -t_srs {reference} -ct "{back}" local_in_reference.gpkg local.gpkg',
            f'ogr2ogr -s_srs {reference} -t_srs {local} -ct "{there}" reference_in_local.gpkg reference.gpkg',
        ]
        difference = max(difference, _authority_difference(fit, there))
    text = (
        preamble(fit, difference, "# ")
        + "\n".join(lines).replace("+file=", "+file=./").replace("+grids=", "+grids=./")
        + "\n"
    )
    return Export(
        "commands",
        tr("Commands for cct and ogr2ogr"),
        "_commands.txt",
        text,
        difference,
        tr("Run them in this folder."),
    )


def _needs_file(fit: Fit) -> str:
    text = tr("It needs {file} in PROJ's data folder.")
    return " ".join(text.format(file=tin.file_name) for tin in fit.transformation.files)


def in_authority_order(fit: Fit, tinshift: PathLike | None = None) -> str:
    """The pipeline to the local system with each CRS's official axis order, as GDAL and WKT have it."""
    first, last = ([_SWAP] * system.officially_north_first for system in (fit.reference, fit.local))
    return pipelines.joined([*first, *pipelines.split(fit.transformation.pipeline(tinshift)), *last])


def _authority_difference(fit: Fit, operation: str) -> float:
    def ordered(system: System, points: Array) -> Array:
        return points[:, [1, 0, 2]] if system.officially_north_first else points

    return text_difference(
        fit, lambda points: ordered(fit.local, run_pipeline(fit, operation, ordered(fit.reference, points)))
    )
