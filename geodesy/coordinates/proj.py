"""The only module that touches pyproj.

pyproj 3.7 keeps a PROJ context for each thread, and crashes when Qt reuses a thread of its own for
a second task. So every call runs on one thread that Python made, and only arrays, strings and
plain containers leave it.
"""

from __future__ import annotations

import functools
import json
import threading
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import tr
from . import pipelines

Json = dict[str, Any]
_Result = TypeVar("_Result")
_IDS = ("id", "ids")
_lock = threading.Lock()
_worker: ThreadPoolExecutor | None = None


def describe(crs: str) -> tuple[Json, str]:
    """The PROJJSON and WKT2 of a CRS given as WKT, PROJJSON or an id such as ``EPSG:3006``."""

    def work() -> tuple[Json, str]:
        parsed = _crs(crs)
        return json.loads(parsed.to_json()), str(parsed.to_wkt())

    return _call(work)


def esri_wkt(crs: str) -> str:
    return _call(lambda: str(_crs(crs).to_wkt("WKT1_ESRI")))


def proj_string(crs: str) -> str:
    """The old form of a CRS, which loses its datum."""

    def work() -> str:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)
            return str(_crs(crs).to_proj4())

    return _call(work)


def operation_wkt(operation: str) -> str:
    """The WKT2 of a coordinate operation in PROJJSON."""

    def work() -> str:
        from pyproj.crs.coordinate_operation import CoordinateOperation  # type: ignore[attr-defined]

        return str(CoordinateOperation.from_json(operation).to_wkt())

    return _call(work)


def run(pipeline: str, points: Array, keep: bool = True) -> Array:
    """``points`` (n, 3) through a PROJ pipeline. A point that fails is not finite.

    Unless ``keep``, PROJ lets go of the pipeline and its files at once.
    """
    return _call(lambda: _apply((_from_pipeline if keep else _from_pipeline.__wrapped__)(pipeline), points))


def convert(source: str, target: str, points: Array) -> Array:
    """``points`` (n, 3), east first, from one CRS to another; never by a ballpark operation."""
    return _call(lambda: _apply(_between(source, target), points))


def conversion(source: str, target: str) -> str:
    """The PROJ string, east first, between two CRSs on one datum.

    It follows from their text alone. Given an id or a name, PROJ would take what its own registry says today.
    """

    def work() -> str:
        ends = (json.dumps(_unlisted(json.loads(_crs(text).to_json()))) for text in (source, target))
        found = _between(*ends).to_proj4()
        if not found:
            raise ValueError("no single conversion joins the two CRSs")
        return str(found)

    return _call(work)


def without_ids(node: Json) -> Json:
    """A PROJJSON object without its own id, and without those of its datum."""
    inner = ("datum", "datum_ensemble")
    return {key: without_ids(value) if key in inner else value for key, value in node.items() if key not in _IDS}


@functools.lru_cache(maxsize=64)
def ellipsoid_code(name: str, semimajor_axis: float, inverse_flattening: float) -> int | None:
    """EPSG's code for the ellipsoid of this shape. Where several have it, the name decides."""

    def work() -> int | None:
        import pyproj
        from pyproj.crs.datum import Ellipsoid  # type: ignore[attr-defined]

        codes = sorted(map(int, pyproj.database.get_codes("EPSG", "ELLIPSOID")))
        shapes = {code: Ellipsoid.from_epsg(code) for code in codes}
        same = [
            code
            for code, shape in shapes.items()
            if abs(shape.semi_major_metre - semimajor_axis) < 1e-5
            and abs(shape.inverse_flattening - inverse_flattening) < 1e-7
        ]
        return min(same, key=lambda code: shapes[code].name != name, default=None)

    return _call(work)


def similar_crss(crs: str) -> list[str]:
    """The ids of the EPSG CRSs that resemble ``crs``, whatever their axes and units, nearest first."""
    return _call(lambda: [f"EPSG:{match.code}" for match in _crs(crs).list_authority("EPSG", 25)])


def count_shifts(geographic: str) -> int:
    """How many different datum shifts to WGS 84 PROJ can choose between for this CRS."""

    def work() -> int:
        from pyproj.transformer import TransformerGroup

        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)  # of grids that are not installed
            found = TransformerGroup(_crs(geographic), "EPSG:4326").transformers
        return len({shift.definition for shift in found if "ballpark" not in shift.description.lower()})

    return _call(work)


def grids_at(longitude: float, latitude: float) -> list[tuple[str, float, float]]:
    """The EPSG grids in use at a place, each with its east and north in metres there, ignoring datum shifts."""

    def work() -> list[tuple[str, float, float]]:
        import pyproj
        from pyproj.aoi import AreaOfInterest
        from pyproj.enums import PJType

        place = AreaOfInterest(longitude - 0.3, max(latitude - 0.3, -90), longitude + 0.3, min(latitude + 0.3, 90))
        found = []
        for info in pyproj.database.query_crs_info("EPSG", PJType.PROJECTED_CRS, place):
            crs = _crs(f"EPSG:{info.code}")
            try:
                # The bare conversion needs no search of the database, and takes radians from Greenwich.
                operation = crs.coordinate_operation.to_proj4()
                steps = [
                    text
                    for text in pipelines.split(operation or "")
                    if "unitconvert" not in text and "axisswap" not in text and "longlat" not in text
                ]
                project = pyproj.Transformer.from_pipeline(pipelines.joined([pipelines.TO_RADIANS, *steps]))
            except pyproj.exceptions.ProjError:
                continue  # a method that PROJ does not implement
            found.append((f"EPSG:{info.code}", *project.transform(longitude, latitude)))
        return found

    return _call(work)


def shut_down() -> None:
    """End the thread. The next call starts a new one."""
    global _worker
    with _lock:
        worker, _worker = _worker, None
    if worker:
        worker.submit(_from_pipeline.cache_clear)
        worker.shutdown()


def _call(work: Callable[[], _Result]) -> _Result:
    global _worker
    with _lock:
        _worker = _worker or ThreadPoolExecutor(1, "datumfit-proj")
        future = _worker.submit(_guarded, work)
    results, problem = future.result()
    if not results:
        raise DatumFitError(problem)
    return results[0]


def _guarded(work: Callable[[], _Result]) -> tuple[list[_Result], str]:
    """The result or a message. An exception would carry pyproj's objects to the other thread."""
    try:
        from pyproj.exceptions import ProjError
    except ImportError:
        return [], tr(
            "DatumFit needs the Python package pyproj. On Debian or Ubuntu install python3-pyproj; on Windows "
            "tick python3-pyproj in the OSGeo4W installer; elsewhere run 'python -m pip install pyproj' with "
            "QGIS's Python. Then restart QGIS."
        )
    try:
        return [work()], ""
    except (ProjError, ValueError) as error:
        return [], tr("PROJ cannot use this coordinate system or operation: {reason}").format(reason=str(error)[-200:])


def _crs(text: str) -> Any:
    import pyproj

    if not text.lstrip().startswith("{"):  # pyproj takes any text with a brace for JSON, even in a name
        text = text.replace("{", "(").replace("}", ")")
    return pyproj.CRS(text)


def _unlisted(crs: Json) -> Json:
    inner: Json = {key: _unlisted(crs[key]) for key in ("base_crs", "source_crs") if key in crs}
    return {**without_ids(crs), **inner, **({"name": "DatumFit"} if "name" in crs else {})}


def _between(source: str, target: str) -> Any:
    import pyproj

    return pyproj.Transformer.from_crs(_crs(source), _crs(target), always_xy=True, allow_ballpark=False)


@functools.lru_cache(maxsize=16)
def _from_pipeline(pipeline: str) -> Any:
    import pyproj

    return pyproj.Transformer.from_pipeline(pipeline)


def _apply(transformer: Any, points: Array) -> Array:
    if len(points) == 1:  # pyproj takes an array of one number for a scalar, and numpy warns
        return np.array([transformer.transform(*points[0].tolist())])
    return np.column_stack(transformer.transform(*np.array(points.T, dtype=float, order="C")))
