"""Parameters in the forms that people are handed, each form in a section of its own."""

from __future__ import annotations

import cmath

from ...geodesy.adjustment.parameters import UNITS
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.fits.given import CONVENTIONS, Paper, Reading, convention_labels
from ...geodesy.lists.numbers import Numbers
from ...geodesy.models.helmert3d import similarity_layout
from ...geodesy.models.map_projection import METHODS, method_names
from ...geodesy.models.plane import plane_convention
from ..framework.form import Form
from ..framework.run import Run

LENGTHS = ("FALSE_EASTING", "FALSE_NORTHING", "SHIFT_EAST", "SHIFT_NORTH", "ORIGIN_EAST", "ORIGIN_NORTH")
_SEVEN = ("TX", "TY", "TZ", "RX", "RY", "RZ", "SCALE_PPM")
_AFFINE = ("A1", "A2", "B1", "B2")
_ROTATION_UNITS = ("gon", "°", "″", "mgon")
# PROJ's name for each of a projection's angles, and the methods that have it.
_ANGLES = {
    "LATITUDE_OF_ORIGIN": ("lat_0", ("tmerc", *METHODS.values())),
    "STANDARD_PARALLEL": ("lat_1", ("lcc",)),
    "SECOND_PARALLEL": ("lat_2", ("lcc",)),
    "AZIMUTH": ("alpha", ("omerc",)),
    "GRID_ANGLE": ("gamma", ("omerc",)),
}


def declare_paper(form: Form) -> None:
    found, decides = tr("As the check points show"), tr("Without check points it must be stated.")
    text = tr("Of the Helmert and affine parameters, and of a pipeline.")
    ways = [found, tr("From reference to local"), tr("From local to reference")]
    form.choice("DIRECTION", tr("Direction"), f"{text} {decides}", ways)
    text = tr("A projected CRS, with +towgs84 if it has one; or a pipeline that takes east first and needs no file.")
    form.text("PROJ_STRING", tr("PROJ string"), text)
    _declare_projection(form.section(tr("Map projection")))
    plane, text = form.section(tr("Shift, rotation and scale")), tr("A parameter of the plane Helmert.")
    plane.number("SHIFT_EAST", tr("Shift east"), text, decimals=5)
    plane.number("SHIFT_NORTH", tr("Shift north"), text, decimals=5)
    plane.number("ROTATION", tr("Plane rotation"), text, decimals=12)
    units = ["gon", tr("Degrees"), tr("Arc seconds"), "mgon"]
    plane.choice("ROTATION_UNIT", tr("Unit of the plane rotation"), text, units)
    senses = [found, tr("clockwise"), tr("anticlockwise")]
    plane.choice("SENSE", tr("A positive plane rotation turns the points"), decides, senses)
    plane.number("PLANE_SCALE", tr("Plane or ground scale (a factor near 1)"), text, decimals=13)
    text = tr("The point that the rotation and the scale leave in place, before the shift. By default 0, 0.")
    plane.number("ORIGIN_EAST", tr("About the origin: east"), text)
    plane.number("ORIGIN_NORTH", tr("About the origin: north"), text)
    numbers = form.section(tr("Coefficients, in place of rotation and scale"))
    text = tr("Of a plane Helmert: a = scale · cos(rotation) and b = scale · sin(rotation). The shifts stand above.")
    for name in "AB":
        numbers.number(name, tr("Helmert: {name}").format(name=name.lower()), text, decimals=14)
    for name, label in zip(_AFFINE, ("a₁", "a₂", "b₁", "b₂")):
        numbers.number(name, tr("Affine: {name}").format(name=label), plane_convention(True), decimals=14)
    seven = form.section(tr("Seven parameters"))
    seven.crs("LOCAL_CRS", tr("Local CRS"), tr("The datum that seven parameters lead to. A local grid has none."))
    for name, (_, label, unit) in zip(_SEVEN, similarity_layout()):
        seven.number(name, f"{label} ({unit})", tr("One of the seven parameters."), decimals=7)
    seven.choice("CONVENTION", tr("Convention of the seven parameters"), decides, [found, *convention_labels()])


def given_reading(run: Run) -> Reading:
    return Reading(
        run.choice("CONVENTION", (None, *CONVENTIONS)),
        run.choice("SENSE", (None, True, False)),
        run.choice("DIRECTION", (None, True, False)),
    )


def given_paper(run: Run, unit: float) -> Paper:
    """``unit`` is that of the ``LENGTHS``, in metres."""
    sizes = [UNITS[key].size for _, _, key in similarity_layout()]
    seven = tuple(run.number(name) * size for name, size in zip(_SEVEN, sizes)) if any(map(run.given, _SEVEN)) else None
    lengths = [run.number(name) * unit for name in LENGTHS]
    shift, origin = lengths[2:4], tuple(lengths[4:])
    forms = [names for names in (("ROTATION", "PLANE_SCALE"), ("A", "B"), _AFFINE) if any(map(run.given, names))]
    if len(forms) > 1 or (_AFFINE in forms and any(origin)):
        raise DatumFitError(tr("Some of the parameters say the same thing in two forms. Clear one of them."))
    if forms and forms[0][0] != "ROTATION" and not all(map(run.given, forms[0])):
        raise DatumFitError(tr("Some coefficients are missing. Give all of {names}.").format(names=", ".join(forms[0])))
    scale = run.number("PLANE_SCALE") if run.given("PLANE_SCALE") else 1.0
    angle = run.number("ROTATION") * UNITS[run.choice("ROTATION_UNIT", _ROTATION_UNITS)].size
    if run.given("A"):
        scale, angle = cmath.polar(complex(run.number("A"), run.number("B")))
    affine = (*shift, *map(run.number, _AFFINE)) if _AFFINE in forms else None
    plane = (*shift, angle, scale) if not affine and (forms or any(map(run.given, LENGTHS[2:]))) else None
    method, values = _projection(run, lengths[:2])
    if method == "tmerc" and not values.get("lat_0"):
        mercator = tuple(values[key] for key in ("lon_0", "k_0", "x_0", "y_0"))
        return Paper(seven, mercator, plane, origin, affine, None, run.text("PROJ_STRING").strip())
    return Paper(
        seven, None, plane, origin, affine, (method, values) if method else None, run.text("PROJ_STRING").strip()
    )


def _declare_projection(form: Form) -> None:
    angle, text = tr("Such as 13.52846 or 13 31 42.456."), tr("A parameter of the projection.")
    form.added.choice("PROJECTION", tr("Projection"), text, list(method_names().values()))
    form.text("CENTRAL_MERIDIAN", tr("Central meridian (degrees east of Greenwich)"), angle)
    form.text("LATITUDE_OF_ORIGIN", tr("Latitude of origin"), angle)
    form.number("SCALE", tr("Scale at the origin"), text, decimals=12)
    form.number("FALSE_EASTING", tr("False easting"), text)
    form.number("FALSE_NORTHING", tr("False northing"), text)
    lambert = tr("Of a Lambert projection. With none, it is the latitude of origin.")
    form.text("STANDARD_PARALLEL", tr("Standard parallel"), lambert)
    form.text("SECOND_PARALLEL", tr("Second standard parallel"), lambert)
    oblique = tr("Of an oblique Mercator, in degrees. The false easting and northing are those at its centre.")
    form.text("AZIMUTH", tr("Azimuth of the central line"), oblique)
    form.text(
        "GRID_ANGLE", tr("Angle from the rectified to the skew grid"), f"{oblique} {tr('By default the azimuth.')}"
    )


def _projection(run: Run, false_origin: list[float]) -> tuple[str, dict[str, float]]:
    """PROJ's name and parameters; no name where none is given."""
    method = run.choice("PROJECTION", ("tmerc", *METHODS.values()))
    if not run.given("CENTRAL_MERIDIAN"):
        if method != "tmerc" or any(map(run.given, ("SCALE", *LENGTHS[:2], *_ANGLES))):
            text = tr("The projection lacks its central meridian. Give it, or clear the projection's other values.")
            raise DatumFitError(text)
        return "", {}
    values = {key: _angle(run, name) for name, (key, _) in _ANGLES.items() if run.given(name)}
    scale = run.number("SCALE") if run.given("SCALE") else 1.0
    strangers = [name for name, (_, methods) in _ANGLES.items() if run.given(name) and method not in methods]
    if strangers := strangers + ["SCALE"] * (method == "cass" and scale != 1):
        text = tr("This projection has no {names}. Clear that, or choose another projection.")
        raise DatumFitError(text.format(names=", ".join(strangers)))
    needed = ["LATITUDE_OF_ORIGIN"] * (method != "tmerc") + ["AZIMUTH"] * (method == "omerc")
    if missing := [name for name in needed + ["STANDARD_PARALLEL"] * ("lat_2" in values) if not run.given(name)]:
        raise DatumFitError(tr("This projection needs {names} too. Give it.").format(names=", ".join(missing)))
    if method == "lcc":
        values.setdefault("lat_1", values["lat_0"])
    values["lonc" if method == "omerc" else "lon_0"] = _angle(run, "CENTRAL_MERIDIAN")
    return method, {
        **values,
        **({} if method == "cass" else {"k_0": scale}),
        "x_0": false_origin[0],
        "y_0": false_origin[1],
    }


def _angle(run: Run, name: str) -> float:
    try:
        return Numbers([]).coordinate(run.text(name).strip())
    except ValueError as error:
        raise DatumFitError(f"{name}: {error}") from None
