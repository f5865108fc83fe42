"""Writes docs/algorithms.md from the algorithms themselves. Run it with scripts/reference; a test keeps it current."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

import datumfit

INTRODUCTION = """# Algorithms

Made by `scripts/reference`. Each id has the prefix `datumfit:`. A choice is given by its number, and the first is the
default. Parameters marked * must be given. [Fields](fields.md) describes the output layers.
"""


def row(parameter: Any) -> str:
    needed = (
        not parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional and parameter.defaultValue() is None
    )
    words = [f"{parameter.description()}.", parameter.help()]
    if parameter.type() == "enum":
        words.append("; ".join(f"{index} {option}" for index, option in enumerate(parameter.options())) + ".")
    elif parameter.type() in ("number", "boolean") and parameter.defaultValue():
        words.append(f"Default: {parameter.defaultValue()}.")
    kind = "output" if parameter.isDestination() else parameter.type()
    return f"| `{parameter.name()}`{'*' * needed} | {kind} | {' '.join(filter(None, words))} |"


def rows(algorithm: Any) -> list[str]:
    values = [one for one in algorithm.outputDefinitions() if not algorithm.parameterDefinition(one.name())]
    parameters = [one for one in algorithm.parameterDefinitions() if one.name() != "VERBOSE_LOG"]
    if algorithm.groupId() == "models":
        parameters, values = sorted(parameters, key=lambda one: (one.isDestination(), one.name())), []
    return [*map(row, parameters), *(f"| `{one.name()}` | result | {one.description()}. |" for one in values)]


def page() -> str:
    algorithms = QgsApplication.processingRegistry().providerById("datumfit").algorithms()
    groups = ("fit", "points", "use", "gnss", "models")
    first, *others = sorted(
        algorithms, key=lambda one: (groups.index(one.groupId()), one.name() != "fitbest", one.name())
    )
    common, parts = rows(first), [INTRODUCTION]
    for algorithm in (first, *others):
        own = rows(algorithm)
        shared = [line for line in own if line in common] if algorithm is not first else []
        parts += [
            f"## `{algorithm.name()}`: {algorithm.displayName()}\n",
            algorithm.shortHelpString().replace("\n", "\n\n") + "\n",
        ]
        if len(shared) > 8:
            parts.append("As in `fitbest`: " + ", ".join(line.split()[1] for line in shared) + ".\n")
            own = [line for line in own if line not in shared]
        if own:
            parts.append("\n".join(["| Name | Kind | Meaning |", "|---|---|---|", *own, ""]))
    return "\n".join(parts)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = datumfit.classFactory(None)
    plugin.initProcessing()
    Path(sys.argv[1]).write_text(page(), encoding="utf-8")
    plugin.unload()
    application.exitQgis()
