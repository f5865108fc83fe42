import pytest
from qgis.core import QgsProject

from datumfit.algorithms.workflow.session import Session


@pytest.fixture
def session():
    made = Session(QgsProject.instance())
    yield made
    made.stop()
