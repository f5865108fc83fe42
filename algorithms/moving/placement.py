"""Attributes that say where something is drawn, which way it points or how large it is. They move with the layer."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeature
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.text import Note, listed, tr
from ..inputs.features import as_number

_FIELD = r'(?:"((?:[^"]|"")+)"|([^\W\d]\w*))'
_PLAIN = re.compile(rf"\s*(?:-?[\d.]*\s*([-+]))?\s*{_FIELD}\s*(?:[-+]\s*[\d.]+|\*\s*(-1))?\s*")  # 90 - "a", "a" + 90
_ANGLES = ("angle", "LabelRotation", "Rotation")


@dataclass(frozen=True)
class Placement:
    angles: tuple[tuple[str, int], ...] = ()  # in degrees, each with 1 if it is clockwise and -1 if not
    positions: tuple[tuple[str, str], ...] = ()  # x and y
    sizes: tuple[str, ...] = ()  # in map units
    puzzles: tuple[str, ...] = ()  # expressions that are no plain field
    heights: tuple[str, ...] = ()

    @classmethod
    def of(
        cls,
        fields: Sequence[str],
        styles: Iterable[str],
        angle_fields: Iterable[str] = (),
        height_fields: Iterable[str] = (),
    ) -> Placement:
        """What the ``styles`` (QML) use, and those of the named fields that the layer has."""
        known, puzzles = {field.lower(): field for field in fields}, []

        def field(expression: str) -> tuple[str, int]:
            match = _PLAIN.fullmatch(expression)
            found = known.get((match[2] or match[3]).replace('""', '"').lower(), "") if match else ""
            if not found and any(re.search(rf"\b{re.escape(one)}\b", expression.lower()) for one in known):
                puzzles.append(expression)
            return found, -1 if match and (match[1] == "-") != bool(match[4]) else 1

        angles = {known[one.lower()]: 1 for one in angle_fields if one.lower() in known}
        positions, sizes = {}, dict[str, int]()
        for properties, in_map_units in (found for style in styles for found in _properties(style)):
            angles.update(field(properties[key]) for key in _ANGLES if key in properties)
            positions[field(properties.get("PositionX", ""))[0]] = field(properties.get("PositionY", ""))[0]
            sizes.update([field(properties.get("Size", ""))] if in_map_units else [])
            puzzles += [properties["PositionPoint"]] if "PositionPoint" in properties else []
        return cls(
            tuple((key, sign) for key, sign in angles.items() if key),
            tuple(pair for pair in positions.items() if all(pair)),
            tuple(filter(None, sizes)),
            tuple(dict.fromkeys(puzzles)),
            tuple(dict.fromkeys(known[one.lower()] for one in height_fields if one.lower() in known)),
        )

    @property
    def fields(self) -> list[str]:
        """All that a move changes."""
        return list(dict.fromkeys([*self.drawn, *self.heights]))

    @property
    def drawn(self) -> list[str]:
        pairs = (one for pair in self.positions for one in pair)
        return list(dict.fromkeys([*(one for one, _ in self.angles), *pairs, *self.sizes]))

    def notes(self) -> list[Note]:
        notes = []
        if self.drawn:
            text = tr("These fields hold directions, label positions or text sizes, and were moved too: {fields}.")
            notes.append(Note("placement", text.format(fields=listed(self.drawn))))
        if self.puzzles:
            text = tr(
                "The style turns or places things by {expressions}, which was left as it is. Name a field that holds "
                "a direction under 'Fields with directions'."
            )
            notes.append(Note("placement_left", text.format(expressions="; ".join(self.puzzles[:5])), warning=True))
        return notes

    def apply(
        self, batch: list[QgsFeature], places: Array, moved: Callable[[Array], Array], degrees: tuple[bool, bool]
    ) -> None:
        """``places`` (n, 3) has a vertex of each feature, or NaN. ``degrees`` tells which system has them."""

        def read(field: str) -> Array:
            return np.array([as_number(feature[field]) for feature in batch])

        def stepped(bearings: Array) -> Array:
            """Where a step of one unit goes, east and north."""
            step = 1e-5 if degrees[0] else 1.0
            across = np.cos(np.radians(places[:, 1])) if degrees[0] else 1
            start = moved(places)
            way = (
                moved(places + step * np.column_stack([np.sin(bearings) / across, np.cos(bearings), 0 * bearings]))
                - start
            )
            return (
                np.column_stack([way[:, 0] * (np.cos(np.radians(start[:, 1])) if degrees[1] else 1), way[:, 1]]) / step
            )

        with np.errstate(all="ignore"):
            for field, sign in self.angles:
                values = read(field)
                turn = np.degrees(np.arctan2(*stepped(np.radians(sign * values)).T)) - sign * values
                turned = np.round(values + sign * ((turn + 180) % 360 - 180), 6)
                write_cells(batch, field, np.where((values >= 0) & (values < 360), turned % 360, turned))
            for pair in self.positions:
                for field, values in zip(
                    pair, moved(np.column_stack([*map(read, pair), np.nan_to_num(places[:, 2])])).T
                ):
                    write_cells(batch, field, values)
            for field in self.sizes:
                write_cells(batch, field, read(field) * horizontal(stepped(np.zeros(len(batch)))))


def write_cells(batch: list[QgsFeature], field: str, values: Array) -> None:
    """Each cell keeps its type. One that holds no number is left."""
    for feature, value in zip(batch, values.tolist()):
        if np.isfinite(value):
            old = feature[field]
            feature[field] = (
                round(value) if isinstance(old, int) else f"{value:.12g}" if isinstance(old, str) else value
            )


def _properties(style: str) -> Iterator[tuple[dict[str, str], bool]]:
    """The active expressions of each symbol and label by what they set, and whether a text's size is in map units."""
    document = QDomDocument()
    document.setContent(style)
    for tag in ("data_defined_properties", "dd_properties"):
        nodes = document.elementsByTagName(tag)
        for element in (nodes.at(index).toElement() for index in range(nodes.count())):
            found = _option(element.firstChildElement("Option"))
            found = found.get("properties") if isinstance(found, dict) else None
            active = {key: one for key, one in (found or {}).items() if one.get("active") == "true"}
            texts = {
                key: '"{}"'.format(one["field"].replace('"', '""')) if "field" in one else one.get("expression", "")
                for key, one in active.items()
            }
            yield texts, element.parentNode().firstChildElement("text-style").attribute("fontSizeUnit") == "MapUnit"


def _option(element: QDomElement) -> Any:
    if element.attribute("type") != "Map":
        return element.attribute("value")
    nodes = element.childNodes()
    children = (nodes.at(index).toElement() for index in range(nodes.count()))
    return {child.attribute("name"): _option(child) for child in children}
