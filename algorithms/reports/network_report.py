"""The layers and the report of an adjusted network."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...geodesy.adjustment.distributions import chi2_tail
from ...geodesy.adjustment.parameters import ParameterSet
from ...geodesy.basics.arrays import Array, horizontal
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import SILENT
from ...geodesy.basics.text import Note, length, listed, tr
from ...geodesy.basics.units import GON
from ...geodesy.gnss.adjustment import Adjusted
from ...geodesy.gnss.baselines import WGS84
from ...geodesy.results.arrows import suitable_exaggeration
from ...geodesy.results.verdict import Verdict
from ..framework.rows import Columns, as_rows, component_columns, point_shapes, polygon, schema
from ..framework.run import Run
from ..inputs.networks import from_geographic, geographic_crs
from ..maps import palette
from ..maps.network_layers import (
    drawn,
    ellipse_style,
    ellipse_title,
    lines_by,
    name_columns,
    station_style,
    status_looks,
    write_lines,
)
from .network_sketch import network_drawing, plan_of
from .page import Page, number
from .sections import add_parameters


def statuses(adjusted: Adjusted) -> list[str]:
    cases = [np.isinf(adjusted.factors), adjusted.factors > 1, adjusted.worst > adjusted.options.warning_limit]
    return list(np.select(cases, ["rejected", "down_weighted", "suspect"], "used").tolist())


def judged(adjusted: Adjusted, remarks: list[Note]) -> tuple[Verdict, list[Note]]:
    """The verdict, and all notes."""
    network, found, sigma0 = adjusted.network, statuses(adjusted), adjusted.sigma0
    notes = [*adjusted.notes, *remarks]
    if sigma0 is None:
        return Verdict(
            False,
            tr("The accuracy is unknown."),
            (tr("No baseline is checked by another. Measure more, so that they form loops."),),
        ), notes
    used = np.isfinite(adjusted.factors)
    for text, chosen in (
        (
            tr("These baselines have standardised residuals above the rejection limit: {names}."),
            used & (adjusted.worst > adjusted.options.rejection_limit),
        ),
        (
            tr("Nothing checks these baselines, so an error in one goes straight into the coordinates: {names}."),
            used & np.isnan(adjusted.worst),
        ),
    ):
        if chosen.any():
            notes.append(
                Note(
                    "baselines",
                    text.format(names=listed([network.baselines[index].name for index in np.flatnonzero(chosen)])),
                    True,
                )
            )
    if chi2_tail(adjusted.weighted_squares, adjusted.degrees_of_freedom) < 0.025:
        text = tr(
            "σ₀ is significantly above 1. There are blunders, the weights are too hopeful, or the control does not "
            "agree with the baselines."
        )
        notes.append(Note("global_test", text, warning=True))
    errors = adjusted.relative[used]
    headline = tr("Neighbouring stations are determined to about {horizontal} horizontally and {up} in height.").format(
        horizontal=length(float(np.median(horizontal(errors)))), up=length(float(np.median(errors[:, 2])))
    )
    sentences = (
        tr("σ₀ is {sigma0:.2f}, with {degrees} degrees of freedom; near 1, the weights are right.").format(
            sigma0=sigma0, degrees=adjusted.degrees_of_freedom
        ),
        tr(
            "Of {count} baselines, {suspect} are above the warning limit, {down} down-weighted and {rejected} rejected."
        ).format(
            count=len(found),
            suspect=found.count("suspect"),
            down=found.count("down_weighted"),
            rejected=found.count("rejected"),
        ),
    )
    return Verdict(not any(note.warning for note in notes), headline, sentences), notes


def ellipse_rings(adjusted: Adjusted, plan: Array, factor: float | None) -> tuple[Array, float]:
    """Closed rings (s, 37, 2) in the sketch, and their exaggeration."""
    major, minor, azimuth = adjusted.ellipses()
    factor = factor or suitable_exaggeration(0.4 * float(np.ptp(plan, axis=0).max()), major)
    turn = np.radians(np.arange(37) % 36 * 10)
    ring = (major[:, None] * np.cos(turn) + 1j * minor[:, None] * np.sin(turn)) * np.exp(1j * azimuth[:, None]) * factor
    return plan[:, None] + np.stack([ring.imag, ring.real], axis=2), factor


def write_layers(run: Run, adjusted: Adjusted, crs: QgsCoordinateReferenceSystem) -> None:
    network, (major, minor, azimuth) = adjusted.network, adjusted.ellipses()
    ellipse: Columns = {
        "id": (str, network.stations),
        "major": (float, major),
        "minor": (float, minor),
        "azimuth": (float, azimuth / GON),
    }
    if run.outputs.wanted("STATIONS"):
        places = from_geographic(run, crs, WGS84.to_geographic(adjusted.positions))
        if not np.isfinite(places).all():
            raise DatumFitError(
                tr("The stations lie outside the CRS for the output. Choose another, and check the control.")
            )
        columns: Columns = {
            "id": ellipse["id"],
            **{axis: (float, column) for axis, column in zip("xyz", adjusted.positions.T)},
            **component_columns("s", adjusted.errors),
            **component_columns("rel", adjusted.relative_errors()),
            **ellipse,
            "fixed": (bool, adjusted.held[:, 0]),
        }
        run.outputs.table(
            "STATIONS",
            schema(columns),
            QgsWkbTypes.Type.PointZ,
            crs,
            as_rows(point_shapes(places), columns, SILENT),
            station_style,
        )
    sketch, plan = plan_of(adjusted.positions)
    rings, factor = ellipse_rings(adjusted, plan, run.optional_number("EXAGGERATION"))
    columns = {
        key: (kind, np.array(cells)[minor > 0])
        for key, (kind, cells) in {**ellipse, "factor": (float, [factor] * len(plan))}.items()
    }
    rows = as_rows((polygon(sketch.place(ring)) for ring in rings[minor > 0]), columns, SILENT)
    run.outputs.table("ELLIPSES", schema(columns), QgsWkbTypes.Type.Polygon, geographic_crs(), rows, ellipse_style)
    columns = {
        **name_columns(network),
        "status": (str, statuses(adjusted)),
        "factor": (float, np.where(np.isfinite(adjusted.factors), adjusted.factors, np.nan)),
        **component_columns("d", adjusted.residuals),
        **component_columns("w", adjusted.standardised),
        **component_columns("r", adjusted.redundancy),
        **component_columns("rel", adjusted.relative),
    }
    write_lines(run, "SKETCH", iter(drawn(adjusted.positions)[network.ends]), columns, lines_by("status", status_looks))


def report(adjusted: Adjusted, subtitle: str, result: Verdict, notes: list[Note], factor: float | None) -> Page:
    network, found, page = adjusted.network, statuses(adjusted), Page(tr("Network adjustment"), subtitle)
    page.verdict(result.sound, result.headline, result.sentences)
    page.notes(tr("Warnings"), [note for note in notes if note.warning])
    page.heading(tr("Network sketch"))
    plan = plan_of(adjusted.positions)[1]
    rings, factor = ellipse_rings(adjusted, plan, factor)
    drawing = network_drawing(network, plan, found, status_looks(), rings.reshape(-1, 2))
    for ring in rings if len(rings) <= 500 else ():
        drawing.outline(ring, palette.DOWN)
    for place in plan[adjusted.held[:, 0]]:
        drawing.mark(place, "up", palette.INK, 7)
    drawing.key(tr("held fixed"), "up", size=7)
    page.drawing(drawing.svg(tr("Network sketch")))
    page.text(ellipse_title(factor), quiet=True)
    page.notes(tr("Notes"), [note for note in notes if not note.warning])
    if adjusted.parameters:
        convention = tr("What the baselines were changed by, to agree with the control.")
        add_parameters(page, ParameterSet("network", tr("Scale and rotation"), convention, adjusted.parameters))
    compass, order = (tr("North"), tr("East"), tr("Up")), [1, 0, 2]
    page.heading(tr("Stations"))
    text = tr(
        "Geocentric coordinates in metres; standard errors in millimetres, scaled by σ₀, and by {factor:.2f} for "
        "trivial baselines. Absolute ones (σ) are against the control, or in a free network against its centre; "
        "relative ones (Δ) against the neighbouring stations."
    )
    page.text(text.format(factor=adjusted.trivial_factor), quiet=True)
    errors = 1000 * np.hstack([adjusted.errors[:, order], adjusted.relative_errors()[:, order]])
    rows = [
        (name, *map(number, place), *(number(size, 1) for size in sizes))
        for name, place, sizes in zip(network.stations, adjusted.positions, errors)
    ]
    page.table((tr("Station"), "X", "Y", "Z", *(f"{sign} {axis}" for sign in "σΔ" for axis in compass)), rows)
    page.heading(tr("Baselines"))
    page.text(
        tr(
            "Residuals (v) in millimetres, adjusted minus observed; standardised residuals (w); redundancy numbers "
            "(r). The worst come first."
        ),
        quiet=True,
    )
    worst, looks = np.argsort(-np.nan_to_num(adjusted.worst)).tolist(), status_looks()
    figures = np.hstack(
        [1000 * adjusted.residuals[:, order], adjusted.standardised[:, order], adjusted.redundancy[:, order]]
    )
    rows = [
        (
            network.baselines[index].name,
            *(number(value, 1 + column // 6) for column, value in enumerate(figures[index])),
            looks[found[index]][0] * (found[index] != "used"),
        )
        for index in worst
    ]
    page.table(
        (tr("Baseline"), *(f"{sign} {axis}" for sign in "vwr" for axis in compass), ""),
        rows,
        [found[index] != "used" for index in worst],
    )
    return page
