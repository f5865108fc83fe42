"""A real QGIS in a scratch profile, with the plugin loaded as QGIS loads it."""

import gc
import os

import pytest

import datumfit


@pytest.fixture(scope="session")
def application(tmp_path_factory):
    os.environ["LC_ALL"] = "C.UTF-8"  # the tests read English
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(tmp_path_factory.mktemp("profile") / "Åsa Öberg")
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    app = QgsApplication([], True)
    app.initQgis()
    native = QgsNativeAlgorithms()
    app.processingRegistry().addProvider(native)
    plugin = datumfit.classFactory(None)
    plugin.initProcessing()
    yield app
    plugin.unload()
    gc.collect()  # a layer that is collected after QGIS has gone crashes the process
    app.exitQgis()


@pytest.fixture(autouse=True)
def clean_qgis(application):
    import gis

    yield
    gis.empty_profile()


@pytest.fixture
def turn(tmp_path):
    """The file of an exact fit: ``town.truth``."""
    import town

    return town.fit_file(tmp_path / "turn.json")
