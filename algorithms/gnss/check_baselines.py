"""datumfit:checkbaselines"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...geodesy.basics.text import Note, tr
from ...geodesy.gnss import checks
from ...geodesy.gnss.baselines import QUALITY, Network
from ...geodesy.gnss.checks import Checked, Closure, Grade, Limits, check_baselines
from ..framework.algorithm import Algorithm, Results
from ..framework.form import LINES, Form
from ..framework.rows import Columns
from ..framework.run import Run
from ..inputs.networks import declare_baselines, declare_control, read_control, read_network
from ..maps.network_layers import baseline_columns, drawn, grade_looks, lines_by, write_lines
from ..reports.network_sketch import network_drawing, plan_of
from ..reports.page import Page, number

_COMPONENTS = ("north", "east", "up", "2d", "3d")


class CheckBaselines(Algorithm):
    ID, GROUP = "checkbaselines", "gnss"

    def displayName(self) -> str:
        return tr("Check baselines")

    def tags(self) -> list[str]:
        return tr("gnss,gps,loop closure,misclosure,repeated,session,quality").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Checks each baseline's quality figures, each session by itself, repeated baselines and the misclosures "
            "of short loops, by the limits of Jivall (1991, §4.8 and §5). A figure that the file lacks is marked as "
            "not checked.\n"
            "A baseline that fails the criteria is marked as rejected, and the adjustment leaves it out. A loop "
            "cannot tell which of its baselines is wrong, so it only colours them."
        )

    def declare(self, form: Form) -> None:
        declare_baselines(form)
        more, closures = (
            form.advanced,
            [tr("Warning a (mm)"), tr("Warning b (mm/km)"), tr("Rejection a (mm)"), tr("Rejection b (mm/km)")],
        )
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
        network = read_network(run)
        network = Network(network.baselines, read_control(run).among(network.stations) or network.known)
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
        _write_layers(run, checked)
        counts = _counts(checked)
        total: Counter[Grade] = sum(counts.values(), Counter())
        headline = tr("Warnings: {warnings}. Rejections: {rejections}. Checks passed: {passed}.").format(
            warnings=total[Grade.WARNING], rejections=total[Grade.REJECTION], passed=total[Grade.PASS]
        )
        advice = tr("Next: look into each warning and rejection, correct what you find, and then run 'Adjust network'.")
        sound = total[Grade.PASS] > 0 and not total[Grade.WARNING] + total[Grade.REJECTION]
        run.outputs.file("REPORT", lambda path: _report(checked, counts, sound, headline, advice).write(path))
        run.log([*checked.notes(), Note("verdict", headline), Note("next", advice)])
        return {"WARNINGS": total[Grade.WARNING], "REJECTIONS": total[Grade.REJECTION]}


def _counts(checked: Checked) -> dict[str, Counter[Grade]]:
    return {
        **{
            title: Counter(grades[key] for grades in checked.criteria)
            for key, title in zip(QUALITY, _criteria_titles())
        },
        tr("Within sessions"): Counter(checked.session_grades),
        tr("Repeated baselines"): Counter(closure.grade for closure in checked.repeated),
        tr("Loops"): Counter(closure.grade for closure in checked.loops),
    }


def _criteria_titles() -> list[str]:
    return [
        tr("Fixed solution"),
        tr("Test ratio"),
        tr("R.m.s."),
        tr("Ambiguities"),
        tr("Float against fix"),
        tr("Duration"),
    ]


def _write_layers(run: Run, checked: Checked) -> None:
    network, style = checked.network, lines_by("grade", grade_looks)
    places, failed = drawn(network.positions), [Grade.REJECTION in grades.values() for grades in checked.criteria]
    grades = {
        "grade": checked.grades,
        **{f"g_{key}"[:10]: [found[key] for found in checked.criteria] for key in QUALITY},
        "g_session": checked.session_grades,
        "g_repeated": checked.worst_of(checked.repeated),
        "g_loops": checked.worst_of(checked.loops),
    }
    columns: Columns = {
        **baseline_columns(network, ~network.active | failed),
        **{key: (str, [grade.key for grade in column]) for key, column in grades.items()},
    }
    write_lines(run, "OUTPUT", iter(places[network.ends]), columns, style)
    for name, closures in (("REPEATED", checked.repeated), ("LOOPS", checked.loops)):
        sizes = np.reshape([closure.misclosure for closure in closures], (-1, 5))
        columns = {
            "stations": (str, [_route(network, closure) for closure in closures]),
            "baselines": (str, [" ".join(str(index + 1) for index in closure.baselines) for closure in closures]),
            "length": (float, [closure.length for closure in closures]),
            **{f"d_{key}": (float, column) for key, column in zip(_COMPONENTS, sizes.T)},
            "grade": (str, [closure.grade.key for closure in closures]),
        }
        write_lines(run, name, (places[[*one.stations, one.stations[0]]] for one in closures), columns, style)


def _route(network: Network, closure: Closure) -> str:
    return " – ".join(network.stations[station] for station in closure.stations)


def _report(checked: Checked, counts: dict[str, Counter[Grade]], sound: bool, headline: str, advice: str) -> Page:
    network, page = (
        checked.network,
        Page(tr("Check of baselines"), tr("By the limits of Jivall (1991), unless they were changed.")),
    )
    page.verdict(sound, headline, [advice])
    page.notes(tr("Warnings"), checked.notes())
    keys = [grade.key for grade in checked.grades]
    page.drawing(network_drawing(network, plan_of(network.positions)[1], keys, grade_looks()).svg(tr("Network sketch")))
    page.table(
        (tr("Check"), *(grade.label() for grade in Grade)),
        [(title, *(str(found[grade]) for grade in Grade)) for title, found in counts.items()],
    )
    _add_closures(page, tr("Repeated baselines"), network, checked.repeated)
    _add_closures(page, tr("Loops"), network, checked.loops)
    page.heading(tr("Baselines"))
    own = [max(*grades.values(), session) for grades, session in zip(checked.criteria, checked.session_grades)]
    order = sorted(range(len(own)), key=lambda index: -own[index])
    rows = [
        (
            network.baselines[index].name,
            *(checked.criteria[index][key].label() for key in QUALITY),
            number(1000 * checked.session_residuals[index], 1),
        )
        for index in order
    ]
    page.table(
        (tr("Baseline"), *_criteria_titles(), tr("Within its session (mm)")),
        rows,
        [own[index] > Grade.PASS for index in order],
    )
    return page


def _add_closures(page: Page, title: str, network: Network, closures: Sequence[Closure]) -> None:
    if not closures:
        return
    ordered = sorted(closures, key=lambda closure: -closure.grade)
    page.heading(title)
    page.text(tr("In millimetres, each with its limits for a warning and for rejection."), quiet=True)
    rows = [
        (
            _route(network, one),
            number(one.length / 1000, 1),
            *(
                f"{round(1000 * size)} ({1000 * low:.0f}/{1000 * high:.0f})"
                for size, (low, high) in zip(one.misclosure, one.limits)
            ),
            one.grade.label(),
        )
        for one in ordered
    ]
    page.table(
        (tr("Stations"), "km", tr("North"), tr("East"), tr("Up"), "2D", "3D", ""),
        rows,
        [one.grade > Grade.PASS for one in ordered],
    )
