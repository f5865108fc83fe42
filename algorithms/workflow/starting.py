"""Ways to a first recipe: dropped lists, the example, and a kept fit."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProject, QgsWkbTypes

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates.definitions import is_fitted
from ...geodesy.coordinates.systems import System
from ...geodesy.formats.placing import PointList
from ...geodesy.formats.reading import read_point_list
from ...geodesy.lists.crs_checks import is_inside
from ...geodesy.pairing.points import Status
from ...geodesy.results.result import Fit
from ..framework.compat import wkt2
from ..framework.crs import crs_called, crs_of, stated, system_of
from ..framework.tables import Columns, MapTable, Style
from ..inputs.point_options import UNITS
from ..inputs.spreadsheets import open_sheets
from ..maps import styles
from .attached import add_layer, add_points
from .guessing import recipe_for
from .recipe import CHOICES, Recipe

EXAMPLES = Path(__file__).parents[2] / "examples"


def from_lists(paths: Sequence[str], project: QgsProject) -> tuple[Recipe | None, list[Note]]:
    """Two lists, or one with both systems. A single other list only becomes a layer.

    The list with the larger numbers gets the project's CRS if it lies in that one's area, and the notes say so.
    """
    if len(paths) > 2:
        raise DatumFitError(tr("Drop one or two lists: the local points and the reference points."))
    lists = sorted(((Path(path), _read(path)) for path in paths), key=lambda one: _size(one[1]))
    (path, last), notes = lists[-1], []
    system = (
        system_of(project.crs()) if stated(project.crs()).isValid() and not is_fitted(wkt2(project.crs())) else None
    )
    if system and not last.system and is_inside(last.points, system):
        lists[-1] = path, _read(str(path), system)
        text = tr(
            "The list names no CRS, so that of the project was taken: {crs}. Change it in the panel if it is wrong."
        )
        notes.append(Note("crs", text.format(crs=system.label), warning=True).about(path.name))
    layers = []
    for path, found in lists:
        columns: Columns = {"id": (str, found.ids)}
        if found.source_points is not None and len(lists) == 1:
            layers.append(
                add_points(
                    project, tr("{name}, local").format(name=path.stem), found.source_points, crs_called(), columns
                )
            )
        columns |= {key: (str, cells) for key, cells in found.attributes.items()}
        layers.append(add_points(project, path.stem, found.points, crs_of(found.system or System.grid()), columns))
        notes += [note.about(path.name) for note in found.notes if note.warning]
    return recipe_for(layers[0], layers[1], project) if len(layers) == 2 else None, notes


def example(project: QgsProject) -> Recipe:
    """Rotstad: streets in the national system, and parcels in the local grid that belong between them."""
    national, none, kinds = crs_called("EPSG:3006"), crs_called(), QgsWkbTypes.Type
    adopt_crs(project, national)
    add_layer(project, tr("Rotstad's streets"), _shapes("rotstad_streets", kinds.LineString, national, styles.streets))
    parcels = add_layer(
        project, tr("Rotstad's parcels, local"), _shapes("rotstad_parcels", kinds.Polygon, none, styles.parcels)
    )
    lists = (_read(str(EXAMPLES / f"rotstad_{name}.csv")) for name in ("sweref99tm", "local"))
    reference, local = (
        add_points(project, title, found.points, crs, {"id": (str, found.ids)})
        for found, title, crs in zip(lists, (tr("Rotstad's points"), tr("Rotstad's points, local")), (national, none))
    )
    return replace(recipe_for(local, reference, project), name="Rotstad", assigned=(local.id(), parcels.id()))


def from_fit(fit: Fit, project: QgsProject) -> Recipe:
    """With layers of its own common points."""
    points, flat = fit.points, fit.horizontal
    if not flat.statistics.used or fit.is_vertical:
        raise DatumFitError(tr("Only a fit of positions to common points can be opened here. Use the toolbox."))
    columns: Columns = {"id": (str, points.ids)}

    def rows(values: Array, with_heights: bool) -> Array:
        return values[:, : 2 + with_heights]

    reference = add_points(
        project, fit.name, rows(points.reference, points.reference_has_heights), crs_of(fit.reference), columns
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
        checks=tuple(points.named(points.status == Status.CHECK)),
        name=fit.name,
        assigned=(local.id(),),
    )


def adopt_crs(project: QgsProject, crs: Any) -> None:
    """Where the project has none, or only the degrees that QGIS starts with."""
    own = stated(project.crs())
    if not own.isValid() or (own.isGeographic() and all(one.crs() != own for one in project.mapLayers().values())):
        project.setCrs(crs)


def _read(path: str, system: System | None = None) -> PointList:
    try:
        return read_point_list(path, system, open_sheets=open_sheets)
    except DatumFitError as error:
        raise DatumFitError(f"{Path(path).name}: {error}") from None


def _size(found: PointList) -> float:
    """A list with a CRS, or in degrees, is rather the reference one."""
    largest = float(np.abs(found.points[:, :2]).max())
    return np.inf if found.system or (largest <= 180 and np.ptp(found.points[:, :2], axis=0).max() < 5) else largest


def _shapes(name: str, kind: Any, crs: Any, style: Style) -> MapTable:
    with open(EXAMPLES / f"{name}.csv", encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    shapes = (QgsGeometry.fromWkt(row["wkt"]) for row in rows)
    return MapTable(kind, shapes, crs, {"name": (str, [row["name"] for row in rows])}, style)
