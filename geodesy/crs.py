"""A local grid as a CRS in WKT2, tied to the reference datum."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence

import numpy as np

from .errors import DatumFitError
from .proj import Json
from .result import Fit
from .steps import Affine, Inverse, Step, TransverseMercator
from .systems import Kind, System, wkt_of
from .text import length, tr
from .transformation import Transformation
from .units import EXACT, FOOT, US_SURVEY_FOOT
from .verification import crs_difference

MARK = "DatumFit conversion"  # names the conversion of every CRS made here, and so tells ours from the user's
PLACEHOLDER = "DATUMFIT_NAME"
_AFFINE_PARAMETERS = (("A0", 8623), ("A1", 8624), ("A2", 8625), ("B0", 8639), ("B1", 8640), ("B2", 8641))


def is_fitted(wkt: str) -> bool:
    """Whether this CRS was made here."""
    return f'CONVERSION["{MARK}",' in wkt


def local_crs_wkt(fit: Fit, name: str = "") -> str:
    """The plainest WKT2 that PROJ runs within 0.1 mm of the fit.

    That is a projected CRS for a Transverse Mercator alone, a derived one with EPSG's affine method
    for a plane step, and otherwise a derived one that holds a PROJ pipeline.
    """
    if not fit.reference.known:
        raise DatumFitError(
            tr(
                "This fit is between plain coordinates with no CRS, so QGIS has nothing to tie it to. Use 'Transform "
                "layer' to apply it."
            )
        )
    best = np.inf
    for definition in _candidates(fit):
        best = crs_difference(fit, wkt_of(definition))
        if best <= EXACT / 2:  # PROJ rounds values near a whole tenth, which can spoil the plainer forms
            return named(wkt_of(tied(definition, fit.reference)), name or fit.name or tr("Local grid"))
    raise DatumFitError(
        tr(
            "No CRS reproduces this fit: the nearest differs by {difference}. Use 'Transform layer' to apply it."
        ).format(difference=length(best))
    )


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
        "base_crs": reference.geographic,
        "conversion": conversion,
        "coordinate_system": _axes(unit),
    }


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
    if isinstance(first, TransverseMercator) and first.ellipsoid == reference.ellipsoid:
        base, rest = mercator_conversion(first, reference), from_geographic.steps[1:]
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


def _derived(reference: System, base: Json, steps: Sequence[Step], unit: float) -> Iterator[Json]:
    """``steps`` lead from the base's metres to the grid's metres."""
    crs = {
        "type": "DerivedProjectedCRS",
        "name": PLACEHOLDER,
        "base_crs": projected(reference, base, name="DatumFit base"),
        "coordinate_system": _axes(unit),
    }
    plane = merged(steps)
    if plane and unit == 1:  # PROJ applies the CRS's unit after a pipeline, but not after the affine method
        values = (plane.east, plane.east_east, plane.east_north, plane.north, plane.north_east, plane.north_north)
        parameters = [
            (name, code, value, "metre" if name.endswith("0") else "unity")
            for (name, code), value in zip(_AFFINE_PARAMETERS, values)
        ]
        yield {**crs, "conversion": conversion(("Affine parametric transformation", 9624), parameters)}
    pipeline = Transformation((plane,) if plane else tuple(steps)).pipeline()
    yield {**crs, "conversion": {"name": MARK, "method": {"name": f"PROJ-based operation method: {pipeline}"}}}


def _axes(unit: float) -> Json:
    names = {FOOT: "foot", US_SURVEY_FOOT: "US survey foot"}
    name = next((name for size, name in names.items() if abs(size - unit) < 1e-12), "unit")
    described = "metre" if unit == 1 else {"type": "LinearUnit", "name": name, "conversion_factor": unit}
    return {
        "subtype": "Cartesian",
        "axis": [
            {"name": "Easting", "abbreviation": "E", "direction": "east", "unit": described},
            {"name": "Northing", "abbreviation": "N", "direction": "north", "unit": described},
        ],
    }
