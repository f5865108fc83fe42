"""The parameters and outputs of an algorithm that registers a fit."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.results.result import Fit
from ..framework.form import GEOMETRIES, Form
from ..framework.run import Run
from ..framework.writing import Content
from ..inputs.features import features
from ..registry import registering


def declare_options(form: Form) -> None:
    form.flag(
        "SAVE_DEFAULT",
        tr("Make a coordinate operation the default for new projects"),
        tr("A fit between two known CRSs is otherwise registered in the open project only."),
    )
    text = tr(
        "For a plane or projection fit whose local layer already has its true CRS: register a coordinate operation "
        "for that pair, not a new CRS."
    )
    form.flag("AS_OPERATION", tr("Register between the layers' own CRSs"), text)


def declare_assigned(form: Form, name: str) -> None:
    text = tr("A copy of the local layer with the same coordinates and the fitted CRS assigned.")
    form.sink(name, tr("Local layer with the new CRS"), text, GEOMETRIES, by_default=False)


def register(run: Run, fit: Fit, name: str) -> registering.Registered:
    """Undone if the run fails later."""
    options = {"as_operation": run.flag("AS_OPERATION"), "as_default": run.flag("SAVE_DEFAULT")}
    try:
        return registering.register(fit, name, run.context, run.transaction, **options)
    except DatumFitError as error:
        if run.algorithm.parameterDefinition("REGISTER"):
            text = tr(
                "Nothing was written. To move data without registering, run again with 'Register in QGIS' unticked, "
                "and give the transformation file to 'Transform layer'."
            )
        else:
            text = tr("'Transform layer' moves data with the same fit, and needs no registration.")
        raise DatumFitError(f"{error} {text}") from None


def write_assigned(run: Run, source_name: str, output_name: str, crs: QgsCoordinateReferenceSystem) -> None:
    source = run.source(source_name)
    batches = ([feature] for feature in features(source, run.progress.part(0.98, 1)))
    run.outputs.layer(output_name, Content(source.fields(), source.wkbType(), crs, batches))
