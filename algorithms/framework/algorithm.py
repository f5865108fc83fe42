"""The base of every algorithm: it declares a form and does its work in a run."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from ...geodesy.basics.errors import CancelledError, DatumFitError
from ...geodesy.basics.text import tr
from ..desktop.announcing import announce
from ..desktop.manual import manual_url
from ..desktop.threads import release_crss
from ..storing.drafts import undrafted
from .form import Form
from .run import Run, describe_inputs
from .transaction import Transaction

Results = dict[str, Any]


class About(NamedTuple):
    title: str
    tags: str  # separated by commas
    help: str


class Algorithm(QgsProcessingAlgorithm):
    ID = ""
    GROUP = "fit"

    def about(self) -> About:
        raise NotImplementedError

    def declare(self, form: Form) -> None:
        raise NotImplementedError

    def work(self, run: Run) -> Results:
        """Raise ``DatumFitError`` for bad input. What was written by then is undone."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.about().title

    def tags(self) -> list[str]:
        return self.about().tags.split(",")

    def shortHelpString(self) -> str:
        return self.about().help

    def helpUrl(self) -> str:
        return manual_url("algorithms", self.ID)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        from ..desktop.dialog import tidy_dialog  # qgis_process has no use for widgets

        return tidy_dialog(self, parent)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "points": tr("Common points"),
            "fit": tr("Fit"),
            "gnss": tr("GNSS networks"),
            "use": tr("Use a transformation"),
        }[self.GROUP]

    def icon(self) -> Any:
        return self.provider().icon() if self.provider() else super().icon()

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.declare(Form(self))

    def prepareAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        self._inputs = describe_inputs(self, parameters, context)  # layers may be asked on this thread only
        return True

    def processAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results:
        try:
            with Transaction() as transaction:
                run = Run(self, parameters, context, feedback or QgsProcessingFeedback(), self._inputs, transaction)
                results = self.work(run)
                run.outputs.finish()
        except DatumFitError as error:
            problem = undrafted(str(error))
        except CancelledError:
            problem = tr("Cancelled. Nothing was written or registered.")
        else:
            state = "sound" if results.get("SOUND", not run.log.has_warned) else "look"
            # The dialog prints all outputs below the log's last words.
            announce(list(run.log.last_words.values()), state, run.outputs.written.get("REPORT", ""))
            return {**run.outputs.written, **results}
        finally:
            release_crss()
        raise QgsProcessingException(problem)
