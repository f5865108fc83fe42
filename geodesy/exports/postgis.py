"""A row for PostGIS's spatial_ref_sys."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..basics.files import slug
from ..basics.text import tr
from ..results.against_proj import crs_difference
from ..results.result import Fit
from .base import Export, preamble
from .crs import local_crs_wkt

_LONGEST = 2048  # characters in the table's text columns
_OPTIONAL = re.compile(r',(?:ORDER\[\d\]|MEMBER\["[^"]*"(?:,ID\[[^\]]*\])?\](?=,MEMBER\[[^\]]*\]+,MEMBER))')


def sql_export(fit: Fit, others: Mapping[str, Export], srid: int) -> Export:
    """The exact CRS where the table has room for it, and else the .prj or the +towgs84 form."""
    title, wkt, string = tr("SQL for PostGIS"), "", ""
    exact = (
        _OPTIONAL.sub("", local_crs_wkt(fit, slug(fit.name))) if others["wkt"].suffix and not fit.local.known else ""
    )
    if exact and len(exact) <= _LONGEST and "tinshift" not in exact:
        wkt, difference = exact, crs_difference(fit, exact)
    elif others["prj"].suffix:
        wkt, difference = others["prj"].text, others["prj"].difference or 0.0
    elif others["towgs84"].suffix:
        string, difference = others["towgs84"].text, others["towgs84"].difference or 0.0
    else:
        return Export("sql", title, remark=tr("No CRS fits in the table. Use the pipeline with ST_TransformPipeline."))
    values = ", ".join("'{}'".format(text.replace("'", "''")) if text else "NULL" for text in (wkt, string))
    text = f"{preamble(fit, difference, '-- ')}INSERT INTO spatial_ref_sys (srid, srtext, proj4text)\n"
    remark = tr("For PostGIS 3 or later. It fails, and changes nothing, if SRID {srid} is taken.").format(srid=srid)
    return Export("sql", title, ".sql", f"{text}VALUES ({srid:d}, {values});\n", difference, remark)
