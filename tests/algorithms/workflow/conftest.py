import pytest
from qgis.core import QgsProject
from qgis.PyQt import sip

from datumfit.algorithms.workflow.session import Session


@pytest.fixture
def session():
    made = Session(QgsProject.instance())
    yield made
    made.stop()
    sip.delete(made)  # as the plugin does, so that no later worker thread collects it
