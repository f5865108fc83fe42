"""datumfit:fromparameters"""

from __future__ import annotations

import itertools
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterExtent

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates.systems import Kind, System
from ...geodesy.fits.given import from_parameters
from ...geodesy.pairing.points import CommonPoints
from ..faces import pair_face, result_face
from ..faces.moving_face import HEIGHT_UNITS, height_unit_labels
from ..faces.paper_face import LENGTHS, declare_paper, given_paper, given_reading
from ..framework.algorithm import About, Algorithm, Results
from ..framework.crs import crs_of, system_of
from ..framework.form import Form
from ..framework.run import Run
from ..inputs.point_options import UNITS


class FromParameters(Algorithm):
    ID, GROUP = "fromparameters", "use"

    def about(self) -> About:
        text = tr(
            "Writes a transformation file from parameters that you were given. Open the parts that you have, or paste "
            "a PROJ string. From the reference system they apply in this order: seven parameters, projection, plane "
            "step.\n"
            "With check points in both systems, it finds the convention and the direction that they agree with (Reit "
            "2010, §6.3)."
        )
        return About(
            tr("Transformation from given parameters"), tr("paper,published,enter,type,convention,check points"), text
        )

    def declare(self, form: Form) -> None:
        form.crs("REFERENCE_CRS", tr("Reference CRS"), tr("Leave it empty to take that of the reference check points."))
        declare_paper(form)
        checks = form.section(tr("Check points and area of validity"))
        pair_face.declare_layers(checks)
        text = tr(
            "Leave it empty for the area of the check points, or else the reference CRS's area of use if that is "
            "narrower than 60°."
        )
        checks.add(QgsProcessingParameterExtent("EXTENT", tr("Area of validity"), optional=True), text)
        checks.number("TOLERANCE", tr("Tolerance at a check point (m)"), tr("Raise it for measured points."), 0.005, 0)
        units = form.section(tr("Units and axes"))
        text = tr("Of the false origin, the shifts and the origin. By default metres.")
        units.choice("LENGTH_UNITS", tr("Unit of the given lengths"), text, height_unit_labels(), None)
        pair_face.declare_local_axes(units, None)
        result_face.declare_naming(form)
        result_face.declare_outputs(form)

    def work(self, run: Run) -> Results:
        points, failures = _check_points(run), []
        for length_unit, local_unit in _units(run, points):
            try:
                fit = from_parameters(
                    given_paper(run, length_unit),
                    given_reading(run),
                    replace(points, local_unit=local_unit).noted(*_unit_note(run, points, length_unit, local_unit)),
                    covered=_covered(run, points),
                    tolerance=run.number("TOLERANCE"),
                    name=result_face.chosen_name(run, ""),
                )
            except DatumFitError as error:
                failures.append(str(error))
            else:
                return result_face.write_results(run, fit)
        raise DatumFitError(failures[0])


def _units(run: Run, points: CommonPoints) -> list[tuple[float, float | None]]:
    """Those of the given lengths and of the local grid that are to be tried. Beside feet, metres are not assumed."""
    reference, paper = points.reference_system, given_paper(run, 1.0)
    length, local = run.choice("LENGTH_UNITS", HEIGHT_UNITS), points.local_unit
    has_grid = (
        paper.is_plane or (not paper.text and paper.projects) or (paper.is_operation and not points.local_system.known)
    )
    if reference.kind is not Kind.PROJECTED or reference.unit == 1 or not has_grid:
        return [(length, local)]
    if not len(points) and not run.given("LOCAL_UNITS"):
        text = tr(
            "{crs} is not in metres, so the local grid may not be either. Under 'Units and axes', state the unit of "
            "the local coordinates (LOCAL_UNITS) and of the given lengths (LENGTH_UNITS)."
        )
        raise DatumFitError(text.format(crs=reference.label))
    lengths = [length] + [reference.unit] * (not run.given("LENGTH_UNITS") and bool(len(points)))
    return list(itertools.product(lengths, [local] + [reference.unit] * (not run.given("LOCAL_UNITS"))))


def _unit_note(run: Run, points: CommonPoints, length: float, local: float | None) -> list[Note]:
    in_feet = points.reference_system.kind is Kind.PROJECTED and points.reference_system.unit != 1
    if (run.given("LENGTH_UNITS") and run.given("LOCAL_UNITS")) or not (in_feet or local not in (1, None)):
        return []
    text = tr("One unit was taken as {length:.10g} m in the given lengths, and as {local:.10g} m in the local grid.")
    doubtful = not len(points) and not run.given("LENGTH_UNITS") and any(map(run.given, LENGTHS))
    return [Note("unit", text.format(length=length, local=local or 1), doubtful)]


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
        np.empty((0, 2)), np.empty((0, 2)), reference, local, local_unit=run.choice("LOCAL_UNITS", UNITS)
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
