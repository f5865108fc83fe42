"""datumfit:checkbaselines"""

from __future__ import annotations

from collections import Counter

from ...geodesy.basics.text import Note, tr
from ...geodesy.gnss import checks
from ...geodesy.gnss.baselines import Network
from ...geodesy.gnss.checks import Grade, Limits, check_baselines
from ...geodesy.results.verdict import Verdict
from ..faces.network_face import declare_baselines, declare_control, given_control, given_network
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import LINES, Form
from ..framework.run import Run
from ..maps.network_layers import checked_table, closure_table
from ..reports.baseline_report import baseline_report, grade_counts


class CheckBaselines(Algorithm):
    ID, GROUP = "checkbaselines", "gnss"

    def about(self) -> About:
        text = tr(
            "Checks each baseline's quality figures, each session by itself, repeated baselines and the misclosures "
            "of short loops, by the limits of Jivall (1991, §4.8 and §5). A figure that the file lacks is marked as "
            "not checked.\n"
            "A baseline that fails the criteria is marked as rejected, and the adjustment leaves it out. A loop "
            "cannot tell which of its baselines is wrong, so it only colours them."
        )
        return About(tr("Check baselines"), tr("gnss,gps,loop closure,misclosure,repeated,session,quality"), text)

    def declare(self, form: Form) -> None:
        declare_baselines(form)
        more = form.advanced
        closures = [tr("Warning a (mm)"), tr("Warning b (mm/km)"), tr("Rejection a (mm)"), tr("Rejection b (mm/km)")]
        declare_control(more, tr("Known station"), tr("Needed for a table that has no positions."))
        rows = tr("The rows are ambiguities (cycles), test ratio, r.m.s. (mm) and float against fix (mm).")
        more.choice("CRITERIA", tr("Criteria"), tr("Jivall's Table 1 or 2."), ["GPPS", "TRIMVEC-PLUS"])
        more.matrix("CRITERIA_LIMITS", tr("Your own criteria"), rows, ["0–10 km", "10–30 km"], 4)
        rows = tr("The rows are north, east, up, horizontal and 3D.")
        more.matrix("REPEATED_LIMITS", tr("Limits for repeated baselines"), rows, closures, 5, checks.TABLE_3)
        more.matrix("LOOP_LIMITS", tr("Limits for loops"), rows, closures, 5, checks.TABLE_4)
        more.number(
            "DURATION", tr("Shortest observation (minutes)"), tr("A shorter one gets a warning."), Limits.duration, 0, 1
        )
        more.number(
            "SESSION_LIMIT",
            tr("Largest residual within a session (m)"),
            tr("A larger one gets a warning."),
            Limits.session,
            0,
        )
        form.sink("OUTPUT", tr("Checked baselines"), tr("The input of 'Adjust network'."), LINES)
        form.sink("REPEATED", tr("Repeated baselines"), tr("Their differences, in metres."), LINES)
        form.sink("LOOPS", tr("Loops"), tr("Their misclosures, in metres."), LINES)
        form.report()
        form.number_output("WARNINGS", tr("Number of warnings"))
        form.number_output("REJECTIONS", tr("Number of rejections"))

    def work(self, run: Run) -> Results:
        network = given_network(run)
        network = Network(network.baselines, given_control(run).among(network.stations) or network.known)
        criteria = run.matrix("CRITERIA_LIMITS", 4, 2) or run.choice("CRITERIA", (checks.TABLE_1, checks.TABLE_2))
        closures = (
            run.matrix("REPEATED_LIMITS", 5, 4) or checks.TABLE_3,
            run.matrix("LOOP_LIMITS", 5, 4) or checks.TABLE_4,
        )
        checked = check_baselines(
            network,
            Limits(criteria, *closures, run.number("DURATION"), run.number("SESSION_LIMIT")),
            run.progress.part(0.1, 0.8),
        )
        run.outputs.table("OUTPUT", lambda: checked_table(checked))
        run.outputs.table("REPEATED", lambda: closure_table(network, checked.repeated))
        run.outputs.table("LOOPS", lambda: closure_table(network, checked.loops))
        total: Counter[Grade] = sum(grade_counts(checked).values(), Counter())
        headline = tr("Warnings: {warnings}. Rejections: {rejections}. Checks passed: {passed}.").format(
            warnings=total[Grade.WARNING], rejections=total[Grade.REJECTION], passed=total[Grade.PASS]
        )
        advice = tr("Next: look into each warning and rejection, correct what you find, and then run 'Adjust network'.")
        sound = total[Grade.PASS] > 0 and not total[Grade.WARNING] + total[Grade.REJECTION]
        run.outputs.file(
            "REPORT", lambda path: baseline_report(checked, Verdict(sound, headline, (advice,))).write(path)
        )
        run.log([*checked.notes(), Note("verdict", headline), Note("next", advice)])
        return {"WARNINGS": total[Grade.WARNING], "REJECTIONS": total[Grade.REJECTION]}
