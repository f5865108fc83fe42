"""datumfit:adjustnetwork"""

from __future__ import annotations

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates.systems import Kind
from ...geodesy.gnss.adjustment import DATUMS, TREATMENTS, Options, adjust_network
from ...geodesy.gnss.judging import judged
from ...geodesy.gnss.weights import KINDS, Weights
from ..faces.network_face import declare_baselines, declare_control, given_control, given_network
from ..framework.algorithm import About, Algorithm, Results
from ..framework.crs import system_of
from ..framework.form import LINES, POLYGONS, Form
from ..framework.run import Run
from ..maps.network_layers import adjusted_table, ellipse_table, station_table
from ..reports.network_report import network_report


class AdjustNetwork(Algorithm):
    ID, GROUP = "adjustnetwork", "gnss"

    def about(self) -> About:
        text = tr(
            "Adjusts GNSS baselines in three dimensions (Jivall 1991, §6 and §7.3). Adjust free first, to judge the "
            "measurements by themselves.\n"
            "The stations can be the reference points of a fit. The report points to a station or a session that the "
            "large residuals share."
        )
        return About(tr("Adjust network"), tr("gnss,gps,least squares,control survey,error ellipses"), text)

    def declare(self, form: Form) -> None:
        declare_baselines(form)
        declare_control(form, tr("Control stations"), tr("A free network is only placed by them."))
        text = tr("Hold the control horizontally where its heights are poor.")
        form.choice("DATUM", tr("Datum"), text, _datum_labels())
        text = tr("The baselines' own covariances are usually too hopeful; rescale them.")
        form.choice("WEIGHTS", tr("Weights"), text, _weight_labels())
        form.choice(
            "OUTLIERS",
            tr("Large residuals"),
            tr(
                "One baseline at a time, the worst first. Jivall down-weights above the warning limit, and rejects "
                "above the rejection limit. Weights that are too hopeful are rescaled first."
            ),
            [tr("Flag them"), tr("Down-weight them"), tr("Down-weight or reject them")],
        )
        more, factor = form.advanced, tr("The baselines' own standard errors are multiplied by this.")
        more.flag("SCALE_ROTATION", tr("Solve for scale and rotation"), tr("Between the baselines and the control."))
        more.text(
            "HEIGHT_STATION", tr("Station to hold in height"), tr("Leave it empty for the first control station.")
        )
        text = tr("The rows are north, east and up; or X, Y and Z.")
        more.matrix("SIGMAS", tr("Your own standard weights"), text, ["mm", "ppm"], 3)
        more.number("HORIZONTAL_FACTOR", tr("Horizontal factor"), factor, 1.0, 0)
        more.number("VERTICAL_FACTOR", tr("Vertical factor"), factor, 1.0, 0)
        limit = tr("For standardised residuals.")
        more.number("WARNING_LIMIT", tr("Warning limit"), limit, Options.warning_limit, 1, 2)
        more.number("REJECTION_LIMIT", tr("Rejection limit"), limit, Options.rejection_limit, 1, 2)
        text = tr("Leave a baseline alone whose only fault is a height error below 0.2 m.")
        more.flag("SPARE_HEIGHTS", tr("Heights will not be used"), text)
        text = tr("By Jivall's eq. 17, where the sessions are known.")
        more.flag("TRIVIAL", tr("Rescale for trivial baselines"), text, True)
        text = tr("Leave it empty for that of the control, or else WGS 84.")
        more.crs("STATIONS_CRS", tr("CRS of the stations"), text)
        more.number(
            "EXAGGERATION",
            tr("Exaggeration of the ellipses"),
            tr("Leave it empty for one that suits the map."),
            minimum=0,
            decimals=1,
        )
        form.sink("STATIONS", tr("Stations"), tr("With geocentric x, y and z, and standard errors in metres."))
        form.sink("ELLIPSES", tr("Error ellipses"), tr("Standard error ellipses, exaggerated."), POLYGONS)
        text = tr("The baselines with their residuals; down-weighted and rejected ones are marked.")
        form.sink("SKETCH", tr("Network sketch"), text, LINES)
        form.report()
        form.number_output("SIGMA0", tr("Standard error of unit weight"))
        form.number_output("DEGREES_OF_FREEDOM", tr("Degrees of freedom"))
        form.text_output("VERDICT", tr("Verdict"))

    def work(self, run: Run) -> Results:
        network, control, options = given_network(run), given_control(run), _options(run)
        remarks = [*network.remarks, *control.notes, *control.unobserved(network.stations)]
        if not control.has_heights:
            if options.datum == "fixed":
                text = tr("The control has no heights to hold fixed. Give it Z values, or hold it horizontally.")
                raise DatumFitError(text)
            text = tr(
                "The control has no heights, so it was placed at height zero. Each 10 m that this is wrong gives a "
                "scale error of 1.6 ppm."
            )
            remarks.append(Note("no_heights", text, warning=True))
        crs = run.crs("STATIONS_CRS") if run.crs("STATIONS_CRS").isValid() else control.crs
        if system_of(crs).kind is Kind.GEOCENTRIC:
            text = tr("Choose a geographic or projected CRS for the stations. Their fields hold X, Y and Z.")
            raise DatumFitError(text)
        adjusted = adjust_network(network, control.among(network.stations), options, run.progress.part(0.1, 0.8))
        (result, notes), factor = judged(adjusted, remarks), run.optional_number("EXAGGERATION")
        run.outputs.table("STATIONS", lambda: station_table(adjusted, crs, run.context.transformContext()))
        run.outputs.table("ELLIPSES", lambda: ellipse_table(adjusted, factor))
        run.outputs.table("SKETCH", lambda: adjusted_table(adjusted))
        subtitle = f"{run.choice('DATUM', _datum_labels())} · {run.choice('WEIGHTS', _weight_labels())}"
        run.outputs.file("REPORT", lambda path: network_report(adjusted, subtitle, result, notes, factor).write(path))
        step = tr("Next: read the report, then use the stations as the reference points of a fit.")
        run.log([*notes, Note("verdict", str(result)), Note("next", step)])
        return {"SIGMA0": adjusted.sigma0, "DEGREES_OF_FREEDOM": adjusted.degrees_of_freedom, "VERDICT": str(result)}


def _datum_labels() -> list[str]:
    return [tr("Free"), tr("Control fixed"), tr("Control fixed horizontally, and one station in height")]


def _weight_labels() -> list[str]:
    return [tr("Standard: north, east and up"), tr("From the baselines"), tr("Standard: X, Y and Z, for Sweden")]


def _options(run: Run) -> Options:
    factors = run.number("HORIZONTAL_FACTOR"), run.number("VERTICAL_FACTOR")
    return Options(
        run.choice("DATUM", DATUMS),
        Weights(run.choice("WEIGHTS", KINDS), run.matrix("SIGMAS", 3, 2), *factors),
        run.text("HEIGHT_STATION").strip(),
        run.flag("SCALE_ROTATION"),
        run.choice("OUTLIERS", TREATMENTS),
        run.number("WARNING_LIMIT"),
        run.number("REJECTION_LIMIT"),
        run.flag("SPARE_HEIGHTS"),
        run.flag("TRIVIAL"),
    )
