"""Running algorithms by id, as users do."""

import json
import os
import shutil
import subprocess
import sys

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsSettings,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QThreadPool

from support import EXAMPLES, ROOT, table


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def reportError(self, text, fatal=False):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


class Outcome(dict):
    def layer(self, name):
        layer = QgsProcessingUtils.mapLayerFromString(self[name], self.context)
        if layer is not None:
            layer.context = self.context  # which owns it
        return layer

    def rows(self, name, key="id"):
        return {feature[key]: feature for feature in self.layer(name).getFeatures()}


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def run(name, log=None, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(name if ":" in name else f"datumfit:{name}")
    context, log = new_context(), log or Log()
    results, ok = algorithm.run(parameters, context, log, {}, False)
    assert ok
    outcome = Outcome(results)
    outcome.context, outcome.lines, outcome.log, outcome.warnings = (
        context,
        log.lines,
        "\n".join(log.lines),
        log.warnings,
    )
    return outcome


def in_background(algorithm, **parameters):
    """As a dialog or a batch runs it. ``algorithm`` is one of ours by name, or any algorithm itself."""
    if isinstance(algorithm, str):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"datumfit:{algorithm}")
    outcome, loop, log = Outcome(), QEventLoop(), Log()
    outcome.context = new_context()
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, outcome.context, log)
    task.executed.connect(lambda ok, results: (outcome.update(results, ok=ok), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    QgsApplication.processEvents()
    assert outcome.pop("ok"), log.lines
    return outcome


def retire_workers():
    """End the pools' threads now, as Qt does after 30 idle seconds."""
    manager = QgsApplication.taskManager()
    for pool in (QThreadPool.globalInstance(), *([manager.threadPool()] if hasattr(manager, "threadPool") else [])):
        assert pool.waitForDone(60_000)


def layer(kind, rows, crs=None, fields="id:string", name="layer"):
    """``rows`` are a geometry, as WKT or an object, followed by attributes."""
    result = QgsVectorLayer(f"{kind}?" + "&".join(f"field={field}" for field in fields.split()), name, "memory")
    result.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    features = []
    for shape, *values in rows:
        feature = QgsFeature(result.fields())
        if shape is not None:
            feature.setGeometry(QgsGeometry.fromWkt(shape) if isinstance(shape, str) else QgsGeometry(shape))
        feature.setAttributes(values)
        features.append(feature)
    assert result.dataProvider().addFeatures(features)[0]
    return result


def points(coordinates, crs=None, ids=None, fields="id:string", columns=(), name="points"):
    ids = [f"P{index}" for index in range(len(coordinates))] if ids is None else ids
    shapes = [QgsPoint(*row) for row in np.asarray(coordinates, dtype=float).tolist()]
    return layer("PointZ" if len(coordinates[0]) == 3 else "Point", zip(shapes, ids, *columns), crs, fields, name)


def example(name, crs=None):
    ids, rows = table(EXAMPLES / f"{name}.csv")
    return points(rows, crs, ids, name=name)


def pair(reference, local):
    return {"REFERENCE": reference, "REFERENCE_ID": "id", "LOCAL": local, "LOCAL_ID": "id"}


def rotstad():
    return pair(example("rotstad_sweref99tm", "EPSG:3006"), example("rotstad_local"))


def swepos():
    return pair(example("swepos_sweref99", "EPSG:4619"), example("swepos_rr92", "EPSG:4124"))


def vertices(source):
    source = QgsVectorLayer(str(source)) if not isinstance(source, QgsVectorLayer) else source
    geometries = [feature.geometry() for feature in source.getFeatures()]
    return np.array([(point.x(), point.y()) for geometry in geometries for point in geometry.vertices()])


def reproject(source, crs):
    outcome = run("native:reprojectlayer", INPUT=source, TARGET_CRS=crs, OUTPUT="memory:")
    return vertices(outcome.layer("OUTPUT"))


def saved(source, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    assert (
        QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsProject.instance().transformContext(), options)[
            0
        ]
        == 0
    )
    return str(path)


def in_project(source, path, crs=None):
    """``source`` saved as a file, and added to the project with ``crs``."""
    result = QgsProject.instance().addMapLayer(QgsVectorLayer(saved(source, path), path.stem))
    if crs:
        result.setCrs(QgsCoordinateReferenceSystem(crs))
    return result


def reopened(path):
    """Save the project and open it again. Gives its layers by name."""
    assert QgsProject.instance().write(str(path))
    return opened(path)


def opened(path):
    QgsProject.instance().clear()
    QgsCoordinateReferenceSystem.invalidateCache()
    QgsCoordinateTransform.invalidateCache()
    assert QgsProject.instance().read(str(path))
    return {one.name(): one for one in QgsProject.instance().mapLayers().values()}


def empty_profile():
    """Leave the profile as that of a colleague who has only installed DatumFit."""
    QgsProject.instance().clear()
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    for entry in registry.userCrsList():
        registry.removeUserCrs(entry.id)
    QgsCoordinateTransformContext().writeSettings()
    QgsSettings().remove("datumfit")
    for folder in ("datumfit", "proj"):
        shutil.rmtree(os.path.join(QgsApplication.qgisSettingsDirPath(), folder), ignore_errors=True)
    QgsProject.instance().clear()


def user_crs_names():
    return [entry.name for entry in QgsApplication.coordinateReferenceSystemRegistry().userCrsList()]


class Profile:
    """A new QGIS profile for ``qgis_process``; each call is a process of its own."""

    def __init__(self, folder, with_plugin=True):
        self.environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(folder), "PYTHONDONTWRITEBYTECODE": "1"}
        self.environment["PATH"] = "/usr/bin:" + os.environ["PATH"]  # QGIS's Python is Debian's
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        if with_plugin:
            (self.plugins / "datumfit").symlink_to(ROOT)
            self.call("plugins", "enable", "datumfit")

    def call(self, *arguments, check=True):
        program = shutil.which("qgis_process.bin") or "qgis_process"
        done = subprocess.run([program, *arguments], env=self.environment, capture_output=True, text=True, timeout=300)
        assert done.returncode == 0 or not check, done.stdout + done.stderr
        return done.stdout

    def run(self, name, **parameters):
        output = self.call("run", name, "--json", "--", *(f"{key}={value}" for key, value in parameters.items()))
        return json.loads(output[output.index("{") :])["results"]

    def python(self, code):
        done = subprocess.run(
            [sys.executable, "-c", code], env=self.environment, capture_output=True, text=True, timeout=300
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout


def unpacked(archive, folder):
    shutil.unpack_archive(archive, folder)
    return folder
