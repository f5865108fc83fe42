"""From a recipe to a fit, by the code that the algorithms call."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import quoted, tr
from ...geodesy.correction.correcting import correct_residuals
from ...geodesy.exports.crs import local_crs_wkt
from ...geodesy.fits.fitting import fit
from ...geodesy.fits.selection import fit_best
from ...geodesy.heights.benchmarks import has_height, height_units
from ...geodesy.heights.fitting import fit_heights
from ...geodesy.results.combining import with_heights
from ...geodesy.results.result import Fit
from ..framework.crs import crs_called, stated
from ..framework.delaunay import triangulate
from ..inputs.pairs import Paired, PairOptions, read_pairs
from ..inputs.point_layers import PointSource
from ..inputs.point_options import UNITS
from .recipe import CHOICES, Recipe


@dataclass(frozen=True, eq=False)
class Outcome:
    fit: Fit
    bare: Fit  # before the correction and the heights
    preview: str = ""  # the CRS that puts a drawing in its place, as WKT


def links_field(layer: QgsVectorLayer | None) -> str:
    return "id" if layer is not None and layer.fields().lookupField("id") >= 0 else ""


def read(recipe: Recipe, project: QgsProject) -> Paired:
    """On the main thread, which owns the layers."""
    local_crs = CHOICES[recipe.model].local_crs
    options = PairOptions(
        local_crs, UNITS[recipe.unit], recipe.north_first, ignore_zeros=recipe.ignore_zeros, same_rows=recipe.by_links
    )
    if recipe.by_links:
        layer = project.mapLayer(recipe.links)
        links = _source(layer, links_field(layer), tr("link"))
        return read_pairs(
            replace(links, end=0, crs=None if local_crs == "needed" else crs_called()),
            replace(links, end=-1),
            options,
            2,
        )
    if recipe.local == recipe.reference:
        raise DatumFitError(
            tr("The local and the reference points are the same layer. Choose one layer for each system.")
        )
    local, reference = map(project.mapLayer, recipe.inputs)
    if not stated(reference.crs()).isValid():
        raise DatumFitError(tr("Choose the true CRS of the reference points, in the box below their layer."))
    sources = _source(local, recipe.local_id, tr("local")), _source(reference, recipe.reference_id, tr("reference"))
    return read_pairs(*sources, options, 2)


def fitted(recipe: Recipe, paired: Paired, progress: Progress) -> Outcome:
    """On any thread."""
    points = replace(paired.points, status=np.array([recipe.status(name) for name in paired.points.ids], dtype=np.int8))
    model = CHOICES[recipe.model].model
    bare = fit(points, model, progress=progress) if model else fit_best(points, progress=progress)
    result = bare = replace(bare, tables=(*bare.tables, *paired.tables))
    if recipe.correct:
        result = correct_residuals(result, triangulate, progress=progress).fit
    if recipe.heights:
        marks = replace(points, notes=()).subset(has_height(points.reference[:, 2]) & has_height(points.local[:, 2]))
        result = with_heights(result, fit_heights(marks, triangulate, units=height_units(points), progress=progress))
    shows = recipe.by_links and not bare.local.known and bare.reference.known
    return Outcome(result, bare, local_crs_wkt(bare, "DatumFit preview") if shows else "")


def _source(layer: QgsVectorLayer, field: str, role: str) -> PointSource:
    column = layer.fields().lookupField(field) if field else None
    if not layer.isValid() or column == -1:
        text = tr("The layer {layer} cannot be read, or has lost its id field. Choose it again.")
        raise DatumFitError(text.format(layer=quoted(layer.name())))
    return PointSource(layer, column, role, subset=layer.subsetString())
