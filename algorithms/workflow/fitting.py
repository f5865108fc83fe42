"""From a recipe to a fit, by the code that the algorithms call."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, quoted, tr
from ...geodesy.coordinates.definitions import is_fitted
from ...geodesy.correction.correcting import correct_residuals
from ...geodesy.exports.crs import local_crs_wkt
from ...geodesy.fits.fitting import fit
from ...geodesy.fits.selection import fit_best
from ...geodesy.heights.benchmarks import has_height, height_units
from ...geodesy.heights.fitting import fit_heights
from ...geodesy.pairing.points import Status
from ...geodesy.results.combining import with_heights
from ..framework.compat import wkt2
from ..framework.crs import crs_called, crs_from_wkt, stated
from ..framework.delaunay import triangulate
from ..inputs.pairs import Paired, PairOptions, read_pairs
from ..inputs.point_layers import PointSource
from ..inputs.point_options import UNITS
from .attached import links_field
from .axes import orient
from .recipe import CHOICES, Outcome, Recipe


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
    orient(recipe, project)
    doubts, own = [], _source(local, recipe.local_id, tr("local"))
    if is_fitted(wkt2(local.crs())):  # it has seen the points, so it says nothing of their datum
        own = replace(own, crs=crs_from_wkt(recipe.local_crs) if recipe.local_crs else crs_called())
    if is_fitted(wkt2(reference.crs())):
        text = tr("The reference layer's CRS is itself a fit, whose errors come on top. Are the layers exchanged?")
        doubts.append(Note("fitted_reference", text, warning=True))
    paired = read_pairs(own, _source(reference, recipe.reference_id, tr("reference")), options, 2)
    return replace(paired, points=paired.points.noted(*doubts))


def fitted(recipe: Recipe, paired: Paired, progress: Progress) -> Outcome:
    """On any thread."""
    points = replace(paired.points, status=np.array([recipe.status(name) for name in paired.points.ids], dtype=np.int8))
    model = CHOICES[recipe.model].model
    bare = fit(points, model, progress=progress) if model else fit_best(points, progress=progress)
    result = bare = replace(bare, tables=(*bare.tables, *paired.tables))
    if recipe.correct:
        result = correct_residuals(result, triangulate, progress=progress).fit
    if recipe.heights:
        status = np.where(np.isin(points.ids, recipe.heights_out), Status.EXCLUDED, points.status)
        marks = replace(points, notes=(), status=status).subset(
            has_height(points.reference[:, 2]) & has_height(points.local[:, 2])
        )
        result = with_heights(result, fit_heights(marks, triangulate, units=height_units(points), progress=progress))
    shows = recipe.by_links and not bare.local.known and bare.reference.known
    return Outcome(result, bare, local_crs_wkt(bare, "DatumFit preview") if shows else "")


def _source(layer: QgsVectorLayer, field: str, role: str) -> PointSource:
    column = layer.fields().lookupField(field) if field else None
    if not layer.isValid() or column == -1:
        text = tr("The layer {layer} cannot be read, or has lost its id field. Choose it again.")
        raise DatumFitError(text.format(layer=quoted(layer.name())))
    return PointSource(layer, column, role, subset=layer.subsetString())
