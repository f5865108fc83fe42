"""Running RTKLIB's rnx2rtkp, which is optional."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QProcess

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import read_bytes, slug, write_bytes
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import tr
from ...geodesy.coordinates.ellipsoid import local_axes
from ...geodesy.gnss.baselines import WGS84
from ...geodesy.gnss.rtklib import Rinex, Solved, is_pos, read_pos
from ...geodesy.lists.lines import LARGEST_FILE, read_lines

SETTING = "DATUMFIT_RNX2RTKP"


def find_program() -> str:
    chosen = str(QgsSettings().value(f"Processing/Configuration/{SETTING}", "") or "")
    program = shutil.which(chosen or "rnx2rtkp")
    if not program:
        text = tr(
            "RTKLIB's program {program} was not found. Install RTKLIB (on Debian or Ubuntu, the package rtklib), "
            "or give the program's path under Settings, Options, Processing, Providers, DatumFit."
        )
        raise DatumFitError(text.format(program=chosen or "rnx2rtkp"))
    return program


@contextmanager
def as_one(paths: Sequence[str]) -> Iterator[str]:
    """A pattern for copies of all ``paths``. rnx2rtkp drops what follows its 16th file, but expands a wildcard."""
    with tempfile.TemporaryDirectory(prefix="datumfit-") as folder:
        for index, path in enumerate(paths):
            write_bytes(
                Path(folder, f"n{index:04}_{slug(Path(path).stem)}{Path(path).suffix}"), read_bytes(path, LARGEST_FILE)
            )
        yield str(Path(folder, "n*"))


def solve(
    program: str,
    base: Rinex,
    mark: Array,
    rover: Rinex,
    navigation: str,
    options: Sequence[str],
    progress: Progress,
) -> Solved | None:
    """The static baseline from the base's geocentric ``mark`` to the rover's, or None where there is no solution."""
    antenna = mark + base.antenna @ local_axes(WGS84.to_geographic(mark))
    with tempfile.TemporaryDirectory(prefix="datumfit-") as folder:
        output = Path(folder, "baseline.pos")
        observed = map(os.path.abspath, (rover.path, base.path))  # so that neither passes for an option
        files = [*observed, navigation]
        process = QProcess()
        process.setStandardErrorFile(QProcess.nullDevice())
        process.start(
            program,
            ["-p", "3", "-e", *options, "-r", *(f"{value:.4f}" for value in antenna), "-o", str(output), *files],
        )
        try:
            if not process.waitForStarted():
                raise DatumFitError(
                    tr("{program} could not be started: {reason}").format(program=program, reason=process.errorString())
                )
            while process.state() != QProcess.ProcessState.NotRunning:
                progress(0.5)
                process.waitForFinished(100)
        finally:
            process.kill()
            process.waitForFinished()
        lines = read_lines(output)[0] if output.exists() and output.stat().st_size else []
    if not is_pos(lines) or lines[-1].text.startswith("%"):
        return None
    solved = read_pos(lines, (base.marker, rover.marker))
    far_antenna = antenna + solved.baseline.vector
    far_mark = far_antenna - rover.antenna @ local_axes(WGS84.to_geographic(far_antenna))
    return replace(solved, baseline=replace(solved.baseline, vector=far_mark - mark), base=mark)
