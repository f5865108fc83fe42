"""datumfit:computebaselines"""

from __future__ import annotations

import itertools

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, listed, quoted, tr
from ...geodesy.gnss.reading import network_of
from ...geodesy.gnss.rtklib import Rinex, Solved, read_rinex_header
from ...geodesy.pairing.by_id import id_key
from ..faces.network_face import declare_control, given_control, write_baselines
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import LINES, Form
from ..framework.run import Run
from . import rnx2rtkp


class ComputeBaselines(Algorithm):
    ID, GROUP = "computebaselines", "gnss"

    def about(self) -> About:
        text = tr(
            "Computes all baselines between stations that were observed at the same time, with RTKLIB, which must be "
            "installed. Coordinates are carried from one starting point, so that all are computed in the same "
            "absolute position (Jivall 1991, §4.5).\n"
            "Antenna heights come from the RINEX headers. Antenna phase centres are not modelled, so use one kind of "
            "antenna."
        )
        return About(tr("Compute baselines from RINEX"), tr("gnss,gps,rtklib,static,post-processing"), text)

    def declare(self, form: Form) -> None:
        form.files("OBSERVATIONS", tr("RINEX observation files"), tr("One for each station and session."))
        form.files("NAVIGATION", tr("RINEX navigation files"), tr("The broadcast ephemerides for the same days."))
        text = tr("An error of 10 m in its height gives a scale error of up to 2 ppm.")
        declare_control(form, tr("Starting point"), text)
        form.advanced.choice("FREQUENCIES", tr("Frequencies"), tr("Jivall's limits are for L1."), ["L1", "L1 + L2"])
        form.advanced.number("MASK", tr("Elevation mask (degrees)"), tr("Lower satellites are not used."), 15.0, 0, 1)
        form.sink("OUTPUT", tr("Baselines"), tr("With their covariances and quality figures."), LINES, optional=False)
        form.number_output("COUNT", tr("Number of baselines"))

    def work(self, run: Run) -> Results:
        program = rnx2rtkp.find_program()
        files = [read_rinex_header(path) for path in run.files("OBSERVATIONS")]
        waiting = [
            pair for pair in itertools.combinations(files, 2) if id_key(pair[0].marker) != id_key(pair[1].marker)
        ]
        if not waiting:
            raise DatumFitError(tr("Give observation files of two or more stations, with different marker names."))
        marks = _starting_point(run, files)
        options = ["-f", run.choice("FREQUENCIES", "12"), "-m", f"{run.number('MASK'):g}"]
        solutions: list[Solved] = []
        total, navigation = len(waiting), run.transaction.enter_context(rnx2rtkp.as_one(run.files("NAVIGATION")))
        while pair := next((pair for pair in waiting if any(id_key(file.marker) in marks for file in pair)), None):
            waiting.remove(pair)
            base, rover = pair if id_key(pair[0].marker) in marks else pair[::-1]
            mark = marks[id_key(base.marker)]
            share = run.progress.part(1 - (len(waiting) + 1) / total, 1 - len(waiting) / total)
            if solved := rnx2rtkp.solve(program, base, mark, rover, navigation, options, share):
                solutions.append(solved)
                marks.setdefault(id_key(rover.marker), mark + solved.baseline.vector)
        lost = sorted({file.marker for file in files if id_key(file.marker) not in marks})
        if lost:
            text = tr(
                "RTKLIB found no baseline to {stations}. Check that the observations overlap in time, and that the "
                "navigation files cover them."
            )
            raise DatumFitError(text.format(stations=listed(lost)))
        write_baselines(run, network_of(solutions))
        return {"COUNT": len(solutions)}


def _starting_point(run: Run, files: list[Rinex]) -> dict[str, Array]:
    control = given_control(run)
    for name, position in control.among(sorted({file.marker for file in files})).items():
        if not control.has_heights:
            raise DatumFitError(tr("The starting point needs a height. Give the layer Z values."))
        return {id_key(name): position}
    for file in files:
        if file.position is not None:
            text = tr(
                "No starting point was given, so the rough position in the header of {name} is used. That is too poor "
                "for a control survey."
            )
            run.log([Note("rough_start", text.format(name=quoted(file.marker)), warning=True)])
            return {id_key(file.marker): file.position}
    raise DatumFitError(tr("No file has a position in its header. Give a starting point."))
