"""The copies of a CRS that a project holds: in layers, layouts, bookmarks and chosen operations."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsLayoutItemMap,
    QgsProject,
    QgsReadWriteContext,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtXml import QDomDocument

from ...geodesy.basics.text import tr
from ..framework.compat import wkt2
from ..framework.crs import crs_called, crs_from_wkt


class Copy(NamedTuple):
    """A CRS as it was when it was taken. The entry with its id may have changed or gone since."""

    authid: str
    name: str
    wkt: str

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem) -> Copy:
        return cls(crs.authid(), crs.description(), wkt2(crs))

    @property
    def user_id(self) -> int:
        """Zero unless it is a user CRS."""
        number = self.authid.removeprefix("USER:")
        return int(number) if number.isdecimal() else 0

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        listed = crs_called(self.authid if not self.user_id else "")
        return listed if listed.isValid() else crs_from_wkt(self.wkt)


@dataclass(frozen=True)
class Holder:
    label: str  # a layer's name; empty for the rest of the project
    crs: QgsCoordinateReferenceSystem
    assign: Callable[[QgsCoordinateReferenceSystem], object]


@dataclass(frozen=True)
class Chosen:
    """The coordinate operation that a transform context has for a pair of CRSs."""

    source: Copy
    target: Copy
    pipeline: str
    allow_fallback: bool


def holders(project: QgsProject) -> Iterator[Holder]:
    yield from layer_holders(project.mapLayers().values())
    yield Holder("", project.crs(), partial(_assign_to_project, project))
    yield Holder("", project.mainAnnotationLayer().crs(), project.mainAnnotationLayer().setCrs)
    for layout in project.layoutManager().printLayouts():
        for item in (item for item in layout.items() if isinstance(item, QgsLayoutItemMap)):
            yield Holder("", item.presetCrs(), item.setCrs)
            yield from (Holder("", grid.crs(), grid.setCrs) for grid in item.grids().asList())
    for bookmark in project.bookmarkManager().bookmarks():
        yield Holder("", bookmark.extent().crs(), partial(_assign_to_bookmark, project, bookmark))
    view = project.viewSettings()
    for extent, write in (
        (view.presetFullExtent(), view.setPresetFullExtent),
        (view.defaultViewExtent(), view.setDefaultViewExtent),
    ):
        yield Holder("", extent.crs(), partial(_assign_to_extent, extent, write))


def layer_holders(layers: Iterable[Any]) -> Iterator[Holder]:
    return (Holder(layer.name(), layer.crs(), partial(_assign_to_layer, layer)) for layer in layers)


def chosen_in(context: QgsCoordinateTransformContext) -> list[Chosen]:
    """Read from its XML, since a context otherwise tells only the ids of its CRSs."""
    document = QDomDocument()
    root = document.appendChild(document.createElement("root")).toElement()
    context.writeXml(root, QgsReadWriteContext())
    pairs, found = root.elementsByTagName("srcDest"), []
    for pair in (pairs.at(index).toElement() for index in range(pairs.count())):
        ends = (pair.firstChildElement(end).firstChildElement("spatialrefsys") for end in ("src", "dest"))
        source, target = (
            Copy(*(end.firstChildElement(key).text() for key in ("authid", "description", "wkt"))) for end in ends
        )
        found.append(Chosen(source, target, pair.attribute("coordinateOp"), pair.attribute("allowFallback") == "1"))
    return found


def copies_in(project: QgsProject) -> dict[Copy, list[str]]:
    """Each CRS that the project uses, and what holds it."""
    found: dict[Copy, list[str]] = {}
    for holder in holders(project):
        found.setdefault(Copy.of(holder.crs), []).append(holder.label)
    for chosen in chosen_in(project.transformContext()):
        for end in (chosen.source, chosen.target):
            found.setdefault(end, [])
    return {copy: list(dict.fromkeys(filter(None, labels))) or [tr("the project")] for copy, labels in found.items()}


def _assign_to_layer(layer: Any, crs: QgsCoordinateReferenceSystem) -> None:
    layer.setCrs(crs)
    layer.triggerRepaint()


def _assign_to_project(project: QgsProject, crs: QgsCoordinateReferenceSystem) -> None:
    project.setCrs(crs, project.ellipsoid() == project.crs().ellipsoidAcronym())


def _assign_to_bookmark(project: QgsProject, bookmark: Any, crs: QgsCoordinateReferenceSystem) -> None:
    _assign_to_extent(bookmark.extent(), bookmark.setExtent, crs)
    project.bookmarkManager().updateBookmark(bookmark)


def _assign_to_extent(extent: Any, write: Callable[[Any], object], crs: QgsCoordinateReferenceSystem) -> None:
    write(QgsReferencedRectangle(extent, crs))
