"""Speed as ratios, each side measured in the same run. A time is the best of a few, where there is time for that."""

from __future__ import annotations

import shutil
import subprocess
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, Optional

import numpy as np
from accuracy import by_gdal, warped
from qgis.analysis import QgsGcpTransformerInterface, QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QSize

import datumfit
from datumfit import geodesy
from datumfit.algorithms.framework.crs import crs_called
from datumfit.algorithms.framework.delaunay import triangulate
from datumfit.algorithms.workflow.attached import add_points
from datumfit.algorithms.workflow.recipe import CHOICES
from datumfit.algorithms.workflow.session import Session
from datumfit.geodesy.coordinates import proj
from datumfit.geodesy.gnss.adjustment import adjust_network
from datumfit.geodesy.gnss.baselines import WGS84, Baseline, Network

Row = tuple[str, float, float, str, Optional[float]]  # the work, ours, the peer's, their unit, and the target ratio
GIGABYTE = 1000.0  # MB


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def megabytes(work: Callable[[], object]) -> float:
    """The most that Python and numpy hold at once."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def noisy(count: int) -> geodesy.CommonPoints:
    """30 km across, with 10 mm of noise and one blunder in a hundred."""
    rng = np.random.default_rng(0)
    reference = rng.uniform(0, 1, (count, 3)) * [30_000, 30_000, 300] + [400_000, 6_200_000, 0]
    local = proj.convert("EPSG:3006", "EPSG:3021", reference) + rng.normal(0, 0.01, (count, 3))
    local[: count // 100] += 1
    return geodesy.CommonPoints.from_arrays(reference, local, "EPSG:3006", "EPSG:3021")


def run(name: str, **parameters: Any) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(name)
    return dict(algorithm.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)[0])


def helmert() -> Iterator[Row]:
    points, model = noisy(100_000), geodesy.Plane()
    source, target = ([QgsPointXY(x, y) for x, y, _ in rows.tolist()] for rows in (points.reference, points.local))

    def peer() -> None:
        method = QgsGcpTransformerInterface.TransformMethod.Helmert
        transformer = QgsGcpTransformerInterface.createFromParameters(method, source, target)
        for point in source:
            transformer.transform(point.x(), point.y())

    ours = seconds(lambda: model.solve(model.prepare(points), points.used), 5)
    yield "Plane Helmert, 100,000 pairs / QGIS's Helmert", ours, seconds(peer, 5), "s", 1


def fits() -> Iterator[Row]:
    models = (geodesy.Plane(), geodesy.Plane("affine"), geodesy.Projection(), geodesy.Projection3D())
    for model in (*models, geodesy.Helmert3D(), geodesy.Datum()):
        small, large = (partial(geodesy.fit, noisy(count), model, exclude_outliers=True) for count in (10_000, 100_000))
        yield f"{model.title}: 100,000 pairs / 10,000", seconds(large, 2), seconds(small), "s", 12
        memory = megabytes(large)
        yield "The same, memory", memory, megabytes(small), "MB", 12 if memory < GIGABYTE else 0
    points = warped(100)
    yield "Best fit, 100 points / one second", seconds(lambda: geodesy.fit_best(points)), 1, "s", None


def layers() -> Iterator[Row]:
    base = geodesy.fit(warped(300), geodesy.Projection())
    corners = np.random.default_rng(0).uniform(5000, 45_000, (200_000, 2)).tolist()
    outline = [(0, 0), (20, 0), (30, 10), (30, 30), (15, 40), (0, 30), (0, 0)]
    shapes = {
        "points": ("Point", lambda x, y: QgsGeometry.fromPointXY(QgsPointXY(x, y))),
        "polygons": (
            "Polygon",
            lambda x, y: QgsGeometry.fromPolygonXY([[QgsPointXY(x + u, y + v) for u, v in outline]]),
        ),
    }
    with tempfile.TemporaryDirectory() as folder:
        file, source, target = (str(Path(folder, name)) for name in ("fit.json", "in.gpkg", "out.gpkg"))
        geodesy.save(base, file)
        crs = run("datumfit:register", TRANSFORMATION=file, NAME="Benchmark")["CRS"]
        for label, (kind, shape) in shapes.items():
            layer, features = QgsVectorLayer(f"{kind}?crs={crs}&field=name:string&field=n:integer", "", "memory"), []
            for index, (x, y) in enumerate(corners):
                features.append(QgsFeature(layer.fields()))
                features[-1].setGeometry(shape(x, y))
                features[-1].setAttributes([f"parcel {index}", index])
            layer.dataProvider().addFeatures(features)
            run("native:assignprojection", INPUT=layer, CRS=crs, OUTPUT=source)
            del layer, features  # or Python's collector would walk them during our runs
            for where, output in (("GeoPackage", target), ("memory", "memory:")):
                sides = (
                    partial(run, "datumfit:transformlayer", INPUT=source, TRANSFORMATION=file, OUTPUT=output),
                    partial(run, "native:reprojectlayer", INPUT=source, TARGET_CRS="EPSG:3006", OUTPUT=output),
                )
                ours, peer = np.min([[seconds(side, 1) for side in sides] for _ in range(4)], axis=0)  # by turns
                yield f"Transform 200,000 {label} to {where} / Reproject layer", ours, peer, "s", 1.3


def folders() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        file, times = Path(folder, "fit.json"), []
        geodesy.save(geodesy.fit(warped(30), geodesy.Plane()), file)
        for count in (400, 40):
            Path(folder, str(count)).mkdir()
            for index in range(count):
                Path(folder, str(count), f"{index}.geojson").write_text('{"type":"Point","coordinates":[9000,9000]}')
            options = {"FOLDER": f"{folder}/{count}", "TRANSFORMATION": str(file), "OUTPUT": f"{folder}/new.gpkg"}
            times.append(seconds(partial(run, "datumfit:migrate", **options), 1))
    yield "Transform all layers, 400 small files / 40", times[0], times[1], "s", 15


def correction() -> Iterator[Row]:
    def ours(count: int) -> Callable[[], object]:
        return partial(geodesy.correct_residuals, geodesy.fit(warped(count), geodesy.Plane()), triangulate)

    points = warped(10_000)
    local, reference = points.local[:, :2], points.reference[:, :2]
    peer = seconds(lambda: by_gdal(local, reference, local, "METHOD=GCP_TPS"), 1)
    yield "Automatic correction, 10,000 points / GDAL's spline", seconds(ours(10_000), 1), peer, "s", 1
    for count in (300, 480, 2600):
        yield f"The same, {count:,} points / one second", seconds(ours(count), 2), 1, "s", None
    yield "The same, 25,000 points / 2,500", seconds(ours(25_000), 1), seconds(ours(2500), 1), "s", 15
    yield "The same, memory at 25,000 / 2 GB", megabytes(ours(25_000)), 2 * GIGABYTE, "MB", 1


def network() -> Iterator[Row]:
    rng = np.random.default_rng(0)
    geographic = rng.uniform([14, 58, 0], [16, 59, 200], (1000, 3))
    places, sides = WGS84.to_geocentric(geographic), triangulate(geographic[:, :2])
    pairs = np.unique(np.sort(np.vstack([sides[:, :2], sides[:, 1:], sides[:, ::2]])), axis=0)
    pairs = np.vstack([pairs, pairs[: 3000 - len(pairs)]]).tolist()
    baselines = [
        Baseline(
            str(start), str(end), places[end] - places[start] + rng.normal(0, 0.007, 3), "", session=str(index // 6)
        )
        for index, (start, end) in enumerate(pairs)
    ]
    matrix = rng.normal(size=(3000, 3000)) + 100 * np.eye(3000)
    ours = seconds(lambda: adjust_network(Network(baselines), {"0": places[0]}))
    yield "1,000 stations, 3,000 baselines / one dense inversion", ours, seconds(lambda: np.linalg.inv(matrix)), "s", 3


def workbench() -> Iterator[Row]:
    """From leaving out a point until the new arrows are drawn, on a map of 1,000 by 700 pixels."""
    project, points, loop = QgsProject.instance(), warped(100), QEventLoop()
    columns = {"id": (str, points.ids)}
    for name, rows, crs in (("new", points.reference, "EPSG:3006"), ("old", points.local, "")):
        add_points(project, name, rows[:, :2], crs_called(crs), columns)
    session, settings, names = Session(project), QgsMapSettings(), iter(points.ids)
    session.changed.connect(lambda: session.busy or loop.quit())
    session.wake(True)
    loop.exec()
    settings.setOutputSize(QSize(1000, 700))
    settings.setDestinationCrs(crs_called("EPSG:3006"))
    settings.setExtent(session.shown.layer("area").extent())

    def leave_out() -> None:
        session.mark([next(names)], geodesy.Status.EXCLUDED)
        loop.exec()
        settings.setLayers(project.layerTreeRoot().layerOrder())
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()

    for key, limit in (("plane_helmert", 0.5), ("projection_helmert", 0.5), ("oblique_mercator_helmert", 0.5), ("", 2)):
        session.change(model=key)
        loop.exec()
        model, typical = CHOICES[key].model, float(np.median([seconds(leave_out, 1) for _ in range(7)]))
        yield f"Workbench, 100 points, {model.title if model else 'Automatic'} / one second", typical, 1, "s", limit
    session.stop()
    project.clear()


def startup() -> Iterator[Row]:
    program = shutil.which("qgis_process.bin") or "qgis_process"
    call = partial(subprocess.run, check=True, capture_output=True)
    times: dict[str, list[float]] = {"enable": [], "disable": []}
    for _ in range(4):
        for state, found in times.items():
            call([program, "plugins", state, "datumfit"])
            found.append(seconds(partial(call, [program, "list"])))
    yield "qgis_process list, with the plugin / without", min(times["enable"]), min(times["disable"]), "s", 1.15


PARTS = {part.__name__: part for part in (helmert, fits, layers, folders, correction, network, workbench, startup)}


def report(parts: Sequence[str]) -> None:
    if not parts:
        return
    native, plugin = QgsNativeAlgorithms(), datumfit.classFactory(None)
    QgsApplication.processingRegistry().addProvider(native)
    plugin.initProcessing()
    print("| Work / beside | Ours | Beside | Ratio | Target |\n" + "|---" * 5 + "|")
    for part in parts:
        for work, ours, peer, unit, target in PARTS[part]():
            outcome = "" if target is None else f"≤ {target:g}" + ", **missed**" * bool(ours > target * peer)
            figures = " | ".join(f"{float(f'{value:.3g}'):g} {unit}" for value in (ours, peer))
            print(f"| {work} | {figures} | {ours / peer:.2f} | {outcome} |", flush=True)
    plugin.unload()
