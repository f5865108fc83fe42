"""What becomes of a recipe when another layer is chosen. A local layer or a drawing remembers the work done on it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer

from ...geodesy.exports.crs import clean_name
from ..inputs.point_options import UNITS
from . import guessing
from .recipe import Recipe
from .using import free_name

_KEY = "datumfit/recipe"


def drawings(recipe: Recipe, project: QgsProject) -> list[Any]:
    """The drawing, and the other layers of its file: a DXF has one for each kind of geometry."""
    chosen = project.mapLayer(recipe.drawing) if recipe.by_links else None
    if chosen is None:
        return []
    file = chosen.source().partition("|")[0]
    layers = guessing.users_layers(project) if file.lower().endswith((".dxf", ".dwg", ".dgn")) else [chosen]
    return [one for one in layers if one.source().partition("|")[0] == file]


def remember(recipe: Recipe, project: QgsProject) -> None:
    for layer in _owners(recipe, project):
        layer.setCustomProperty(_KEY, recipe.text)


def with_layer(recipe: Recipe, project: QgsProject, **chosen: Any) -> Recipe:
    """``chosen`` are layers' ids by their parts, or ``by_links``. No choice that was made for other layers stays."""
    bare = Recipe(recipe.local, "", recipe.reference, "", recipe.by_links, drawing=recipe.drawing)
    bare = replace(bare, **chosen)
    owners = _owners(bare, project)
    for earlier in (Recipe.from_text(str(one.customProperty(_KEY) or "")) for one in owners):
        same = earlier.by_links == bare.by_links and set(_owners(earlier, project)) == set(owners)
        if same and (earlier.inputs == bare.inputs or (bare.by_links and "links" not in chosen)):
            return replace(earlier, local=bare.local, reference=bare.reference, drawing=bare.drawing)
    if bare.by_links and owners:
        drawing, ids = project.mapLayer(bare.drawing), tuple(one.id() for one in owners)
        unit = UNITS.index("unknown") if isinstance(drawing, QgsRasterLayer) else 0  # a scan is in pixels
        name = recipe.name if "links" in chosen else free_name(clean_name(drawing.name()))
        return replace(bare, name=name, assigned=ids, unit=unit)
    local, reference = map(project.mapLayer, (bare.local, bare.reference))
    if bare.by_links or local is None or reference is None:
        return bare
    return replace(guessing.recipe_for(local, reference), drawing=bare.drawing)


def _owners(recipe: Recipe, project: QgsProject) -> list[Any]:
    local = project.mapLayer(recipe.local)
    return drawings(recipe, project) if recipe.by_links or local is None else [local]
