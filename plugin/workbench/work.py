"""The model, the table of pairs, and the ways to change the fit."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...algorithms.workflow.recipe import CHOICES
from ...algorithms.workflow.session import Session
from ...geodesy.basics.text import tr
from .pairs import PairTable
from .parts import button, column, narrow, row, silently
from .picking import PickTool


class Work(QWidget):
    def __init__(self, session: Session, tool: PickTool) -> None:
        super().__init__()
        self._session, self._model, self.table = session, narrow(QComboBox(), "model"), PairTable(session)
        for key, choice in CHOICES.items():
            self._model.addItem(choice.model.title if choice.model else tr("Automatic"), key)
        self._model.view().setMinimumWidth(self._model.view().sizeHintForColumn(0) + 30)
        self._model.activated.connect(lambda _: session.change(model=self._model.currentData()))
        self._correct = self._tick(
            "correct", tr("Correction"), tr("Follow the distortion that the model leaves, where that helps.")
        )
        self._heights = self._tick(
            "heights", tr("Heights"), tr("Fit the heights too, where both layers have Z."), heights_out=()
        )
        self._scale = QgsDoubleSpinBox()
        self._scale.setObjectName("datumfit_exaggeration")
        self._scale.setToolTip(f"{tr('Exaggeration of the arrows')}. {tr('Type 0 for one that suits the map.')}")
        self._scale.setPrefix("× ")
        self._scale.setShowClearButton(False)
        self._scale.setSpecialValueText(tr("Automatic"))
        self._scale.setRange(0, 1e7)
        self._scale.setDecimals(0)
        self._scale.setStepType(QgsDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        self._scale.setKeyboardTracking(False)
        self._scale.valueChanged.connect(lambda factor: session.change(exaggeration=factor))
        self._suspects = button("suspects", tr("Leave out suspects"), session.leave_out_suspects)
        self._undo = button("undo", tr("Undo"), session.undo)
        pick = button(
            "pick",
            tr("Click arrows"),
            lambda: tool.canvas().setMapTool(tool),
            tr("A click on an arrow leaves its point out, or takes it back."),
        )
        pick.setCheckable(True)
        tool.setButton(pick)
        ticks, actions = row(self._correct, self._heights, self._scale), row(self._suspects, pick, self._undo)
        column(self._model, ticks, self.table, actions, grows=self.table, holder=self)

    def present(self) -> None:
        session, recipe = self._session, self._session.recipe
        chosen = session.outcome.bare.title if session.outcome and not recipe.model else ""
        self._model.setItemText(0, tr("Automatic: {model}").format(model=chosen) if chosen else tr("Automatic"))
        self._model.setCurrentIndex(self._model.findData(recipe.model))
        points = session.paired and session.paired.points
        self._correct.setChecked(recipe.correct)
        self._heights.setChecked(recipe.heights)
        self._heights.setEnabled(
            recipe.heights or bool(points and points.local_has_heights and points.reference_has_heights)
        )
        with silently(self._scale):
            self._scale.setValue(session.arrows.exaggeration if session.arrows else recipe.exaggeration)
        self._suspects.setEnabled(any(session.suspects()))
        self._undo.setEnabled(session.can_undo)
        self.table.present()

    def _tick(self, key: str, text: str, tip: str, **anew: Any) -> QCheckBox:
        box = QCheckBox(text)
        box.setObjectName(f"datumfit_{key}")
        box.setToolTip(tip)
        box.clicked.connect(lambda ticked: self._session.change(**{key: ticked}, **anew))
        return box
