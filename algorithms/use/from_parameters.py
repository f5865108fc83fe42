"""datumfit:fromparameters"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterExtent

from ...geodesy.adjustment.parameters import UNITS
from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.coordinates.systems import System
from ...geodesy.fits.given import CONVENTIONS, Paper, Reading, convention_labels, from_parameters
from ...geodesy.lists.numbers import Numbers
from ...geodesy.models.helmert3d import similarity_layout
from ...geodesy.pairing.points import CommonPoints
from ..faces import pair_face, result_face
from ..framework.algorithm import About, Algorithm, Results
from ..framework.crs import crs_of, system_of
from ..framework.form import Form
from ..framework.run import Run

_PROJECTION = ("SCALE", "FALSE_EASTING", "FALSE_NORTHING")
_PLANE = ("SHIFT_EAST", "SHIFT_NORTH", "ROTATION", "PLANE_SCALE")
_SEVEN = ("TX", "TY", "TZ", "RX", "RY", "RZ", "SCALE_PPM")
_ROTATION_UNITS = ("gon", "°", "″", "mgon")


class FromParameters(Algorithm):
    ID, GROUP = "fromparameters", "use"

    def about(self) -> About:
        text = tr(
            "Writes a transformation file from parameters that you were given. Fill in the parts that you have. From "
            "the reference system they apply in this order: seven parameters, Transverse Mercator, plane Helmert.\n"
            "With check points in both systems, it finds the convention and the direction that they agree with (Reit "
            "2010, §6.3)."
        )
        return About(
            tr("Transformation from given parameters"), tr("paper,published,enter,type,convention,check points"), text
        )

    def declare(self, form: Form) -> None:
        form.crs("REFERENCE_CRS", tr("Reference CRS"), tr("Leave it empty to take that of the reference check points."))
        form.crs("LOCAL_CRS", tr("Local CRS"), tr("The datum that seven parameters lead to. A local grid has none."))
        projection, plane = tr("A parameter of the Transverse Mercator."), tr("A parameter of the plane Helmert.")
        form.text(
            "CENTRAL_MERIDIAN",
            tr("Central meridian (degrees east of Greenwich)"),
            tr("Such as 13.52846 or 13 31 42.456."),
        )
        form.number("SCALE", tr("Scale on the central meridian"), projection, decimals=12)
        form.number("FALSE_EASTING", tr("False easting"), projection)
        form.number("FALSE_NORTHING", tr("False northing"), projection)
        form.number("SHIFT_EAST", tr("Plane shift east (m)"), plane, decimals=5)
        form.number("SHIFT_NORTH", tr("Plane shift north (m)"), plane, decimals=5)
        form.number("ROTATION", tr("Plane rotation"), plane, decimals=12)
        form.choice(
            "ROTATION_UNIT", tr("Unit of the plane rotation"), plane, ["gon", tr("Degrees"), tr("Arc seconds"), "mgon"]
        )
        form.number("PLANE_SCALE", tr("Plane scale (a factor near 1)"), plane, decimals=13)
        for name, (_, label, unit) in zip(_SEVEN, similarity_layout()):
            form.number(name, f"{label} ({unit})", tr("One of the seven parameters."), decimals=7)
        found, decides = tr("As the check points show"), tr("Without check points it must be stated.")
        form.choice("CONVENTION", tr("Convention of the seven parameters"), decides, [found, *convention_labels()])
        form.choice(
            "SENSE",
            tr("A positive plane rotation turns the points"),
            decides,
            [found, tr("clockwise"), tr("anticlockwise")],
        )
        ways = [found, tr("From reference to local"), tr("From local to reference")]
        form.choice("DIRECTION", tr("Direction of the Helmert parameters"), decides, ways)
        pair_face.declare_layers(form)
        text = tr("Leave it empty for the area of the check points, or else the reference CRS's area of use.")
        form.add(QgsProcessingParameterExtent("EXTENT", tr("Area of validity"), optional=True), text)
        result_face.declare_naming(form)
        form.advanced.number(
            "TOLERANCE", tr("Tolerance at a check point (m)"), tr("Raise it for measured points."), 0.005, 0
        )
        pair_face.declare_local_axes(form.advanced)
        result_face.declare_outputs(form)

    def work(self, run: Run) -> Results:
        points = _check_points(run)
        reading = Reading(
            run.choice("CONVENTION", (None, *CONVENTIONS)),
            run.choice("SENSE", (None, True, False)),
            run.choice("DIRECTION", (None, True, False)),
        )
        name = result_face.chosen_name(run, "")
        fit = from_parameters(
            _paper(run), reading, points, covered=_covered(run, points), tolerance=run.number("TOLERANCE"), name=name
        )
        return result_face.write_results(run, fit)


def _paper(run: Run) -> Paper:
    def part(names: tuple[str, ...], defaults: tuple[float, ...], sizes: list[float]) -> tuple[float, ...] | None:
        values = [
            size * (run.number(name) if run.given(name) else default)
            for name, default, size in zip(names, defaults, sizes)
        ]
        return tuple(values) if any(map(run.given, names)) else None

    projection = part(_PROJECTION, (1, 0, 0), [1, 1, 1])
    if run.given("CENTRAL_MERIDIAN"):
        try:
            projection = (
                Numbers([]).coordinate(run.text("CENTRAL_MERIDIAN").strip()),
                *(projection or (1.0, 0.0, 0.0)),
            )
        except ValueError as error:
            raise DatumFitError(f"CENTRAL_MERIDIAN: {error}") from None
    elif projection:
        text = tr("The projection lacks its central meridian. Give it, or clear the projection's other values.")
        raise DatumFitError(text)
    return Paper(
        part(_SEVEN, (0,) * 7, [UNITS[unit].size for _, _, unit in similarity_layout()]),
        projection,
        part(_PLANE, (0, 0, 0, 1), [1, 1, UNITS[run.choice("ROTATION_UNIT", _ROTATION_UNITS)].size, 1]),
    )


def _check_points(run: Run) -> CommonPoints:
    reference, local = (
        system_of(crs) if crs.isValid() else None for crs in map(run.crs, ("REFERENCE_CRS", "LOCAL_CRS"))
    )
    north_first = run.flag("SWAP_LOCAL")
    if any(map(run.given, ("LOCAL", "REFERENCE", "LINKS"))):
        points = pair_face.given_pairs(run, 1, "optional").points
        if reference and not reference.same_datum(points.reference_system):
            text = tr("The reference check points are on another datum than the reference CRS. Make them agree.")
            raise DatumFitError(text)
        if reference:
            moved = reference.to_geographic.inverse().apply(points.reference_geographic)
            points = replace(points, reference=moved, reference_system=reference)
        return replace(points, local_system=replace(local, north_first=north_first)) if local else points
    if not reference:
        raise DatumFitError(tr("Choose the reference CRS."))
    local = replace(local or System.grid(), north_first=north_first)
    return CommonPoints.from_arrays(
        np.empty((0, 2)), np.empty((0, 2)), reference, local, local_unit=run.choice("LOCAL_UNITS", pair_face.UNITS)
    )


def _covered(run: Run, points: CommonPoints) -> Array | None:
    system = points.reference_system
    if run.given("EXTENT"):
        box = run.extent("EXTENT", crs_of(system))
        return np.array([[x, y, 0] for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())])
    if len(points) > 2:
        return None
    west, south, east, north = system.bounds or (-180, -90, 180, 90)
    if not 0 < east - west < 60:
        return None
    return system.to_geographic.inverse().apply([[x, y, 0] for x in (west, east) for y in (south, north)])
