"""Ways to a first recipe: the example, and a kept fit."""

from __future__ import annotations

import csv
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProject, QgsWkbTypes

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.pairing.points import Status
from ...geodesy.results.result import Fit
from ..framework.crs import crs_called, crs_of, stated
from ..framework.tables import Columns, MapTable, Style
from ..inputs.point_options import UNITS
from ..maps import styles
from .attached import add_layer, add_points
from .dropping import read_list
from .guessing import recipe_for
from .recipe import CHOICES, Recipe
from .using import free_name

EXAMPLES = Path(__file__).parents[2] / "examples"


def example(project: QgsProject) -> Recipe:
    """Rotstad: streets in the national system, and parcels in the local grid that belong between them."""
    national, none, kinds = crs_called("EPSG:3006"), crs_called(), QgsWkbTypes.Type
    adopt_crs(project, national)
    add_layer(project, tr("Rotstad's streets"), _shapes("rotstad_streets", kinds.LineString, national, styles.streets))
    parcels = add_layer(
        project, tr("Rotstad's parcels, local"), _shapes("rotstad_parcels", kinds.Polygon, none, styles.parcels)
    )
    lists = (read_list(str(EXAMPLES / f"rotstad_{name}.csv")) for name in ("sweref99tm", "local"))
    reference, local = (
        add_points(project, title, found.points, crs, {"id": (str, found.ids)})
        for found, title, crs in zip(lists, (tr("Rotstad's points"), tr("Rotstad's points, local")), (national, none))
    )
    return replace(recipe_for(local, reference), name=free_name("Rotstad"), assigned=(local.id(), parcels.id()))


def from_fit(fit: Fit, project: QgsProject) -> Recipe:
    """With layers of its own common points."""
    points, flat = fit.points, fit.horizontal
    if not flat.statistics.used or fit.is_vertical:
        raise DatumFitError(tr("Only a fit of positions to common points can be opened here. Use the toolbox."))
    columns: Columns = {"id": (str, points.ids)}

    def rows(values: Array, with_heights: bool) -> Array:
        return values[:, : 2 + with_heights]

    reference = add_points(
        project,
        tr("{name}, reference").format(name=fit.name),
        rows(points.reference, points.reference_has_heights),
        crs_of(fit.reference),
        columns,
    )
    title = tr("{name}, local").format(name=fit.name)
    local = add_points(project, title, rows(points.local, points.local_has_heights), crs_of(fit.local), columns)
    model, unit = fit.model.partition("+")[0], 1.0 if fit.local.known else fit.local.unit
    return Recipe(
        *(local.id(), "id", reference.id(), "id"),
        north_first=fit.local.north_first,
        unit=UNITS.index(unit if unit in UNITS else "unknown"),
        model=model if model in CHOICES else "",
        correct=bool(flat.transformation.tins),
        heights=bool(fit.heights) and points.reference_has_heights and points.local_has_heights,
        left_out=tuple(points.named(np.isin(points.status, (Status.EXCLUDED, Status.OUTLIER)))),
        heights_out=tuple(fit.heights.points.named(fit.heights.points.status == Status.EXCLUDED))
        if fit.heights
        else (),
        checks=tuple(points.named(points.status == Status.CHECK)),
        name=fit.name,
        assigned=(local.id(),),
    )


def adopt_crs(project: QgsProject, crs: Any) -> None:
    """Where the project has none, or only the degrees that QGIS starts with."""
    own = stated(project.crs())
    if not own.isValid() or (own.isGeographic() and all(one.crs() != own for one in project.mapLayers().values())):
        project.setCrs(crs)


def _shapes(name: str, kind: Any, crs: Any, style: Style) -> MapTable:
    with open(EXAMPLES / f"{name}.csv", encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    shapes = (QgsGeometry.fromWkt(row["wkt"]) for row in rows)
    return MapTable(kind, shapes, crs, {"name": (str, [row["name"] for row in rows])}, style)
