"""A local grid as a CRS in WKT2, tied to the reference datum."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence

import numpy as np

from ..basics.errors import DatumFitError
from ..basics.text import length, tr
from ..basics.units import CRS_LIMIT, EXACT, FOOT, INCH, US_SURVEY_FOOT
from ..coordinates import proj
from ..coordinates.definitions import CHECKSUM, MARK, signature
from ..coordinates.operations import Operation
from ..coordinates.proj import Json, without_ids
from ..coordinates.steps import Affine, Inverse, Step, TransverseMercator
from ..coordinates.systems import Kind, System, wkt_of
from ..coordinates.transformation import Transformation
from ..results.against_proj import crs_difference
from ..results.result import Fit

PLACEHOLDER = "DATUMFIT_NAME"
METHOD_PREFIX = "PROJ-based operation method: "
_AFFINE_PARAMETERS = (("A0", 8623), ("A1", 8624), ("A2", 8625), ("B0", 8639), ("B1", 8640), ("B2", 8641))


def local_crs_wkt(fit: Fit, name: str = "") -> str:
    """The plainest WKT2 that PROJ runs within 0.1 mm of the fit, or within 0.5 mm where it rounds the ellipsoid.

    That is a projected CRS for a projection alone, a derived one with EPSG's affine method
    for a plane step, and otherwise a derived one that holds a PROJ pipeline. It has the reference
    CRS's area of use, by which PROJ picks the datum shift to any third CRS.
    """
    fit = fit.horizontal
    if fit.is_vertical:
        raise DatumFitError(tr("This transformation moves heights only. Give one that moves positions."))
    if not fit.reference.known:
        raise DatumFitError(tr("This fit is between plain coordinates with no CRS, so QGIS has nothing to tie it to."))
    tried = []
    for definition in _candidates(fit):
        tried.append((crs_difference(fit, wkt_of(definition)), definition))
        if tried[-1][0] <= EXACT / 2:  # PROJ rounds values near a whole tenth, which can spoil the plainer forms
            break
    best = min(difference for difference, _ in tried)
    if not best <= CRS_LIMIT:
        text = tr("No CRS reproduces this fit: the nearest differs by {difference}, and the limit is {limit}.")
        raise DatumFitError(text.format(difference=length(best), limit=length(CRS_LIMIT)))
    good = EXACT / 2 if best <= EXACT / 2 else min(best + EXACT / 2, CRS_LIMIT)
    plainest = next(definition for difference, definition in tried if difference <= good)
    whole = tied({**plainest, **usage_of(fit.reference)}, fit.reference)
    return named(wkt_of(whole), name or fit.name or tr("Local grid"))


def clean_name(name: str) -> str:
    """``name`` on one line. WKT's readers take typographic double quotes for plain ones, so they become such."""
    printable = "".join(letter if letter.isprintable() else " " for letter in name)
    return " ".join(printable.replace("“", '"').replace("”", '"').split())


def named(wkt: str, name: str) -> str:
    """``wkt`` with ``name`` for ``PLACEHOLDER``. It goes in last, so that no parser sees it as anything but text."""
    return wkt.replace(PLACEHOLDER, clean_name(name).replace('"', '""'), 1)


def tied(definition: Json, reference: System) -> Json:
    """With the reference CRS's own shift to WGS 84, where it carries one."""
    whole = reference.definition.get("components", [reference.definition])[0]
    return {**whole, "source_crs": definition} if whole["type"] == "BoundCRS" else definition


def projected(reference: System, conversion: Json, unit: float = 1.0, name: str = PLACEHOLDER) -> Json:
    """East first, with no id and a name of its own, since PROJ may take the axis order of a CRS that it knows."""
    return {
        "type": "ProjectedCRS",
        "name": name,
        "base_crs": geographic_base(reference),
        "conversion": conversion,
        "coordinate_system": _axes(unit),
    }


def usage_of(reference: System) -> Json:
    """The keys that give a CRS the area of use of ``reference``."""
    sides = ("west_longitude", "south_latitude", "east_longitude", "north_latitude")
    return {"scope": "Local grid.", "bbox": dict(zip(sides, reference.bounds))} if reference.bounds else {}


def geographic_base(reference: System) -> Json:
    """With an id on the ellipsoid, without which QGIS cannot measure. WKT omits it under a CRS or datum with an id."""
    base, shape = without_ids(reference.geographic), reference.ellipsoid
    key = "datum" if "datum" in base else "datum_ensemble"
    ellipsoid = base[key]["ellipsoid"]
    code = proj.ellipsoid_code(ellipsoid["name"], shape.semimajor_axis, shape.inverse_flattening)
    known = {"id": {"authority": "EPSG", "code": code}} if code else {}
    return {**base, key: {**base[key], "ellipsoid": {**ellipsoid, **known}}}


def base_of(reference: System, projection: Json) -> Json:
    """What a derived CRS starts from. WKT does not state its unit, which newer PROJ takes from the parameters."""
    parameters = [_in_metres(parameter) for parameter in projection.get("parameters", ())]
    return projected(reference, {**without_ids(projection), "parameters": parameters}, name="DatumFit base")


def pipeline_method(pipeline: str) -> Json:
    """A conversion that runs ``pipeline``.

    QGIS swaps a CRS that it reads for any user CRS that PROJ finds equal, and PROJ compares pipelines
    without their signs and decimal points. A checksum, in a step that does nothing, tells them apart.
    """
    return {"name": MARK, "method": {"name": f"{METHOD_PREFIX}{pipeline} {CHECKSUM}{signature(pipeline)[:8]}"}}


def conversion(method: tuple[str, int], parameters: Sequence[tuple[str, int, float, str]]) -> Json:
    """``parameters`` are EPSG's name and code, the value and its unit."""
    return {
        "name": MARK,
        "method": {"name": method[0], "id": {"authority": "EPSG", "code": method[1]}},
        "parameters": [
            {"name": name, "value": value, "unit": unit, "id": {"authority": "EPSG", "code": code}}
            for name, code, value, unit in parameters
        ],
    }


def mercator_conversion(step: TransverseMercator, reference: System) -> Json:
    return conversion(
        ("Transverse Mercator", 9807),
        [
            ("Latitude of natural origin", 8801, 0.0, "degree"),
            ("Longitude of natural origin", 8802, step.central_meridian - reference.prime_meridian, "degree"),
            ("Scale factor at natural origin", 8805, step.scale, "unity"),
            ("False easting", 8806, step.false_easting, "metre"),
            ("False northing", 8807, step.false_northing, "metre"),
        ],
    )


def merged(steps: Sequence[Step]) -> Affine | None:
    """One affine step for all of ``steps``, or None if any is of another kind."""
    plain = [
        step.step.solved() if isinstance(step, Inverse) and isinstance(step.step, Affine) else step for step in steps
    ]
    affine = [step for step in plain if isinstance(step, Affine)]
    return functools.reduce(Affine.then, affine, Affine()) if len(affine) == len(plain) else None


def _candidates(fit: Fit) -> Iterator[Json]:
    reference, unit = fit.reference, fit.local.unit
    in_metres = Transformation.of(fit.transformation, Affine(east_east=unit, north_north=unit))
    from_geographic = Transformation.of(reference.to_geographic.inverse(), in_metres)
    first = from_geographic.steps[0] if from_geographic.steps else None
    if base := _conversion_of(first, reference):
        rest = from_geographic.steps[1:]
        plane = merged(rest)
        if plane and np.allclose(plane.matrix, np.eye(2), rtol=0, atol=1e-14) and not plane.offset.any():
            yield projected(reference, base, unit)
        yield from _derived(reference, base, rest, unit)
    elif reference.kind is Kind.PROJECTED and reference.horizontal["type"] == "ProjectedCRS":
        rest = Transformation.of(reference.to_metres().inverse(), in_metres).steps
        yield from _derived(reference, reference.horizontal["conversion"], rest, unit)
    centre = reference.ellipsoid.centre(reference.to_geographic.apply(fit.area.ring))
    detour = TransverseMercator(reference.ellipsoid, float(round(centre[0])))
    rest = Transformation.of(detour.inverse(), from_geographic).steps
    yield from _derived(reference, mercator_conversion(detour, reference), rest, unit)


def _conversion_of(step: Step | None, reference: System) -> Json | None:
    """Where ``step`` is a projection of the reference's ellipsoid."""
    if isinstance(step, TransverseMercator) and step.ellipsoid == reference.ellipsoid:
        return mercator_conversion(step, reference)
    if not isinstance(step, Operation) or not step.is_projection or reference.ellipsoid.proj() not in step.texts[1]:
        return None
    described = proj.describe(f"{step.texts[1]} +type=crs")[0]
    if "id" not in described.get("conversion", {}).get("method", {}):
        return None
    parameters = [
        {**one, "value": one["value"] - reference.prime_meridian} if one["name"].startswith("Longitude") else one
        for one in described["conversion"]["parameters"]
    ]
    return {"name": MARK, "method": described["conversion"]["method"], "parameters": parameters}


def _derived(reference: System, base: Json, steps: Sequence[Step], unit: float) -> Iterator[Json]:
    """``steps`` lead from the base's metres to the grid's metres."""
    crs = {
        "type": "DerivedProjectedCRS",
        "name": PLACEHOLDER,
        "base_crs": base_of(reference, base),
        "coordinate_system": _axes(unit),
    }
    plane = merged(steps)
    if plane and unit == 1:
        yield {**crs, "conversion": _affine_method(plane, "metre")}
    yield {**crs, "conversion": pipeline_method(Transformation((plane,) if plane else tuple(steps)).pipeline())}
    if plane and unit != 1:  # PROJ 8 does not apply the CRS's unit after a pipeline, and no PROJ does after this method
        in_units = plane.then(Affine(east_east=1 / unit, north_north=1 / unit))
        yield {**crs, "conversion": _affine_method(in_units, "unity")}


def _affine_method(plane: Affine, shift_unit: str) -> Json:
    values = (plane.east, plane.east_east, plane.east_north, plane.north, plane.north_east, plane.north_north)
    parameters = [
        (name, code, value, shift_unit if name.endswith("0") else "unity")
        for (name, code), value in zip(_AFFINE_PARAMETERS, values)
    ]
    return conversion(("Affine parametric transformation", 9624), parameters)


def _in_metres(parameter: Json) -> Json:
    unit = parameter.get("unit")
    if not isinstance(unit, dict) or unit["type"] != "LinearUnit":
        return parameter
    return {**parameter, "value": parameter["value"] * unit["conversion_factor"], "unit": "metre"}


def _axes(unit: float) -> Json:
    names = {FOOT: "foot", US_SURVEY_FOOT: "US survey foot", INCH: "inch"}
    names.update({0.001: "millimetre", 0.01: "centimetre", 1000.0: "kilometre"})
    name = next((name for size, name in names.items() if abs(size - unit) < 1e-12), "unit")
    described = "metre" if unit == 1 else {"type": "LinearUnit", "name": name, "conversion_factor": unit}
    return {
        "subtype": "Cartesian",
        "axis": [
            {"name": "Easting", "abbreviation": "E", "direction": "east", "unit": described},
            {"name": "Northing", "abbreviation": "N", "direction": "north", "unit": described},
        ],
    }
