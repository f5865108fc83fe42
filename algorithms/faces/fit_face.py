"""The input of an algorithm that uses a fit: a transformation file, or the name of a kept fit."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFile, QgsProject

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.results.result import Fit
from ...geodesy.results.storage import load
from ...geodesy.results.verdict import in_brief, reminders
from ..framework.form import Form, json_filter
from ..framework.run import Run
from ..registry.names import fit_called, fit_names, superseded


def declare_fit(form: Form, file: str = "TRANSFORMATION", label: str = "") -> None:
    try:
        names = fit_names(QgsProject.instance())
    except DatumFitError:  # a run that needs the list says what is wrong with it
        names = []
    form.text(
        "FIT", label or tr("Registered fit"), tr("The name of a kept fit, in place of its transformation file."), names
    )
    parameter = QgsProcessingParameterFile(
        file,
        tr("Or its transformation file") if label else tr("Transformation file"),
        optional=True,
        fileFilter=json_filter(),
    )
    form.add(parameter, tr("The JSON file that a DatumFit fit wrote."))


def given_fit(run: Run, file: str = "TRANSFORMATION") -> Fit:
    if run.given("FIT") == run.given(file):
        text = tr("Give either a registered fit (FIT) or a transformation file ({parameter}), and not both.")
        raise DatumFitError(text.format(parameter=file))
    if run.given(file):
        return load(run.file(file))
    fit, notes = fit_called(run.text("FIT"), run.context.project())
    run.log(notes)
    return fit


def fit_to_apply(run: Run) -> Fit:
    """The same, with its verdict and its warnings again, and one for a file that a refit has left behind."""
    fit = given_fit(run)
    run.log([*([] if run.given("FIT") else superseded(fit)), *reminders(fit)])
    run.log.last_words["verdict"] = in_brief(fit)
    return fit
