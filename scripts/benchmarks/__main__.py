"""The benchmark's parts, each of which prints a Markdown table. Run it through scripts/benchmark."""

from __future__ import annotations

import argparse
import os
import platform
from pathlib import Path

import accuracy
import blunders
import heights
import lists
import speed
import verdicts
from qgis.core import Qgis, QgsApplication

PUBLIC = Path(__file__).resolve().parents[3] / "shared" / "data" / "public"
PARTS = ("verdicts", "accuracy", "heights", "blunders", "lists", *speed.PARTS)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark")
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--data", type=Path, default=PUBLIC, help="the folder with the real networks")
    options = parser.parse_args()
    chosen = options.parts or PARTS
    if set(chosen) - set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    application = QgsApplication([], False)
    application.initQgis()
    print(
        f"QGIS {Qgis.QGIS_VERSION}, Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}\n"
    )
    if "verdicts" in chosen:
        verdicts.report(options.data)
    if "accuracy" in chosen:
        accuracy.report(options.data)
    if "heights" in chosen:
        heights.report(options.data)
    if "blunders" in chosen:
        blunders.report()
    if "lists" in chosen:
        lists.report()
    speed.report([part for part in chosen if part in speed.PARTS])
    application.exitQgis()


main()
