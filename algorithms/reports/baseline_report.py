"""The report on the checks of baselines."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...geodesy.basics.text import tr
from ...geodesy.gnss.baselines import QUALITY, Network
from ...geodesy.gnss.checks import Checked, Closure, Grade
from ...geodesy.results.verdict import Verdict
from ..maps.network_layers import plan_of, route
from ..maps.network_styles import grade_looks
from .network_sketch import network_drawing
from .page import Page, number


def grade_counts(checked: Checked) -> dict[str, Counter[Grade]]:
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


def baseline_report(checked: Checked, result: Verdict) -> Page:
    network = checked.network
    page = Page(tr("Check of baselines"), tr("By the limits of Jivall (1991), unless they were changed."))
    page.verdict(result)
    page.notes(tr("Warnings"), checked.notes())
    keys = [grade.key for grade in checked.grades]
    page.drawing(network_drawing(network, plan_of(network.positions)[1], keys, grade_looks()).svg(tr("Network sketch")))
    page.table(
        (tr("Check"), *(grade.label() for grade in Grade)),
        [(title, *(str(found[grade]) for grade in Grade)) for title, found in grade_counts(checked).items()],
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
            route(network, one),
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
