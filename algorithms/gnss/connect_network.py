"""datumfit:connectnetwork"""

from __future__ import annotations

import math

import numpy as np

from ...geodesy.basics.arrays import as_points
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from ...geodesy.pairing.by_id import id_text
from ...geodesy.results.arrows import Arrows
from ..faces.fit_face import declare_fit, given_fit
from ..faces.pair_face import given_points
from ..framework.algorithm import About, Algorithm, Results
from ..framework.crs import crs_of
from ..framework.form import Form
from ..framework.run import Run
from ..framework.tables import Columns, MapTable
from ..inputs.point_layers import read_points
from ..reports.fit_report import fit_report
from ..reports.page import Page, number

_NORMAL = ((10, 20), (1, 3), (0, 0.4))  # σ₀ in mm, scale in ppm and rotation in mgon (Jivall 1991, §7.2)


class ConnectNetwork(Algorithm):
    ID, GROUP = "connectnetwork", "gnss"

    def about(self) -> About:
        text = tr(
            "The last step of the model 'Connect a GNSS network'. It takes the plane Helmert from a free network to "
            "its control points, sets σ₀, the scale and the rotation beside the normal values of Jivall (1991, §7.2), "
            "and gives the stations in the control's CRS."
        )
        return About(tr("Judge and apply a connection"), tr("gnss,gps,helmert,control,national network"), text)

    def declare(self, form: Form) -> None:
        declare_fit(form)
        form.source("STATIONS", tr("Stations"), tr("The free network, as it was the reference of that fit."))
        form.field("STATIONS_ID", tr("Field with the station's name"), tr("Leave it empty to number them."), "STATIONS")
        rows = tr("The rows are σ₀ (mm), scale (ppm) and rotation (mgon).")
        form.advanced.matrix("NORMAL", tr("Normal values"), rows, [tr("From"), tr("To")], 3, _NORMAL)
        form.sink("OUTPUT", tr("Connected stations"), tr("Their coordinates in the control's system."))
        form.report()
        form.number_output("SIGMA0", tr("Standard error of one coordinate (m)"))
        form.number_output("SCALE", tr("Scale (ppm)"))
        form.number_output("ROTATION", tr("Rotation (mgon)"))

    def work(self, run: Run) -> Results:
        fit, stations = given_fit(run), read_points(given_points(run, "STATIONS", tr("reference")))
        crs, found = stations.crs, fit.statistics
        same = fit.local_crs and crs == crs_of(fit.local_crs) == crs_of(fit.reference)
        if fit.model != "plane_helmert" or not same or fit.local.unit != fit.reference.unit:
            text = tr(
                "A connection is a plane Helmert between stations and control points in the same projected CRS. "
                "Fit that."
            )
            raise DatumFitError(text)
        helmert = fit.parameter_set("to_local")
        sigma0 = None if found.sigma0 is None else (found.rms or 0) * math.sqrt(found.used / found.degrees_of_freedom)
        values = (sigma0 and 1000 * sigma0, helmert["scale"].value, 1000 * helmert["rotation"].value)
        labels = (tr("Standard error of one coordinate (mm)"), tr("Scale (ppm)"), tr("Rotation (mgon)"))
        rows = [
            (
                label,
                number(value, 2),
                f"{low:g} – {high:g}",
                tr("unknown")
                if value is None
                else tr("larger than normal")
                if abs(value) > high
                else tr("normal, or better"),
            )
            for label, value, (low, high) in zip(labels, values, run.matrix("NORMAL", 3, 2) or _NORMAL)
        ]

        def compare(page: Page) -> None:
            page.heading(tr("The connection beside normal values"))
            page.table(("", tr("Value"), tr("Normal values"), ""), rows)
            text = tr("Jivall's are for four or five stations of the Swedish national network. Signs do not count.")
            page.text(text, quiet=True)

        places = fit.to_local(np.nan_to_num(as_points(stations.coordinates)))[:, : stations.coordinates.shape[1]]
        columns: Columns = {
            "id": (str, [id_text(name) for name in stations.ids]),
            "north": (float, places[:, 1]),
            "east": (float, places[:, 0]),
        }
        run.outputs.table("OUTPUT", lambda: MapTable.of_points(places, crs, columns))
        run.outputs.file("REPORT", lambda path: fit_report(fit, Arrows.of(fit), "mgon", extend=compare).write(path))
        run.log(Note("connection", "{}: {} ({}): {}".format(*row)) for row in rows)
        return {"SIGMA0": sigma0, "SCALE": values[1], "ROTATION": values[2]}
