"""datumfit:importbaselines"""

from __future__ import annotations

from pathlib import Path

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.gnss.baselines import Network
from ...geodesy.gnss.reading import read_baselines
from ..faces.network_face import declare_baselines, declare_control, given_control, given_network, write_baselines
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import LINES, Form
from ..framework.run import Run


class ImportBaselines(Algorithm):
    ID, GROUP = "importbaselines", "gnss"

    def about(self) -> About:
        text = tr(
            "Reads GNSS baselines from a CSV table, a Trimble data exchange file, an NGS G-file or RTKLIB's .pos "
            "files, and draws them on the map. Positions are carried along the baselines from one known station."
        )
        return About(tr("Import baselines"), tr("gnss,gps,vectors,trimble,g-file,rtklib,pos"), text)

    def declare(self, form: Form) -> None:
        form.file("INPUT", tr("Baseline file"), tr("Its kind is told from its contents."), optional=True)
        form.files("FILES", tr("More files"), tr("Such as one .pos file for each baseline."), optional=True)
        declare_baselines(form.advanced, "TABLE", optional=True)
        form.advanced.text("ENCODING", tr("Encoding"), tr("Such as cp1250 or cp850. Unicode is recognised by itself."))
        declare_control(form, tr("Known station"), tr("Needed unless the file has positions of its own."))
        text = tr("Save them as GeoPackage, which keeps the correlations.")
        form.sink("OUTPUT", tr("Baselines"), text, LINES, optional=False)
        form.number_output("COUNT", tr("Number of baselines"))

    def work(self, run: Run) -> Results:
        paths = [Path(path) for path in (run.file("INPUT"), *run.files("FILES")) if path]
        if bool(paths) == run.given("TABLE"):
            raise DatumFitError(tr("Give either baseline files or a table."))
        network = read_baselines(paths, run.text("ENCODING")) if paths else given_network(run, "TABLE")
        network = Network(
            network.baselines, given_control(run).among(network.stations) or network.known, network.remarks
        )
        write_baselines(run, network)
        return {"COUNT": len(network.baselines)}
