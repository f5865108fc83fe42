"""The buttons that put a fit to use."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from html import escape

from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QMenu, QPushButton, QWidget

from ...algorithms.desktop.announcing import announce, open_file
from ...algorithms.workflow import guessing, using
from ...algorithms.workflow.session import Session
from ...geodesy.basics.text import tr
from ...geodesy.results.result import Fit
from ...geodesy.results.verdict import in_brief, verdict
from ..dialogs import show_dialog
from .parts import button, column, guarded, narrow, row, silently

_INPUTS = {"transformlayer": QgsVectorLayer, "transformraster": QgsRasterLayer}


class Uses(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._name, self._layers = session, QLineEdit(), narrow(QgsCheckableComboBox(), "assigned")
        self._offered: list[tuple[str, str, bool]] = []
        self._name.setObjectName("datumfit_name")
        self._name.textEdited.connect(session.rename)
        self._layers.setDefaultText(tr("No layer"))
        self._layers.checkedItemsChanged.connect(
            lambda _: session.change(assigned=tuple(self._layers.checkedItemsData()))
        )
        self._register = button("register", "", self._with_fit(self._registered))
        self._steps = QMenu(self)
        self._toolbox = button("toolbox", tr("Open in the toolbox"), self._choose_step)
        moves, move = QMenu(self), QPushButton(tr("Move data"))
        move.setObjectName("datumfit_move")
        for text, algorithm in (
            (tr("Transform layer"), "transformlayer"),
            (tr("Transform raster"), "transformraster"),
            (tr("Transform all layers"), "migrate"),
        ):
            moves.addAction(f"{text}…").triggered.connect(guarded(self._with_fit(partial(self._open, algorithm))))
        move.setMenu(moves)
        report = button("report", tr("Report"), self._with_fit(self._report))
        export = button("export", f"{tr('Export')}…", self._with_fit(partial(self._open, "export")))
        self._buttons = (self._register, report, move, export, self._toolbox)
        naming = row(QLabel(tr("Name")), self._name, report)
        column(naming, row(self._register, self._layers), row(move, export, self._toolbox), holder=self)

    def present(self) -> None:
        recipe, fit = self._session.recipe, self._session.fit
        if self._name.text() != recipe.name:
            self._name.setText(recipe.name)
        layers = (
            one
            for one in guessing.users_layers(self._session.project)
            if one.id() not in (recipe.links, *[recipe.reference] * (not recipe.by_links))
        )
        offered = [(one.name(), one.id(), one.id() in recipe.assigned) for one in layers]
        with silently(self._layers):
            if [one[:2] for one in offered] != [one[:2] for one in self._offered]:
                self._layers.clear()
                for name, key, _ in offered:
                    self._layers.addItemWithCheckState(name, Qt.CheckState.Unchecked, key)
            for at, (_, _, ticked) in enumerate(offered):
                self._layers.setItemCheckState(at, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self._offered = offered
        lines = [f"{tr('Assign to')}:", *(escape(name) for name, _, ticked in offered if ticked)]
        self._layers.setToolTip(f"<p>{'<br>'.join(lines)}</p>")
        replaces = fit is not None and using.is_registered(fit) is False
        self._register.setText(tr("Replace and assign") if replaces else tr("Register and assign"))
        self._register.setToolTip(tr("Another fit is registered by this name.") if replaces else "")
        for one in self._buttons:
            one.setEnabled(fit is not None)

    def _with_fit(self, action: Callable[[Fit], object]) -> Callable[[], object]:
        return lambda: (fit := self._session.fit) and action(fit)

    def _registered(self, fit: Fit) -> None:
        notes, result = self._session.register(fit), verdict(fit)
        words = [*[in_brief(fit)] * (not result.sound), *(note.text for note in notes)]
        is_calm = result.sound and not any(note.warning and not note.code.startswith("format_") for note in notes)
        announce(words, "sound" if is_calm else "look")

    def _report(self, fit: Fit) -> None:
        if self._session.arrows:
            open_file(using.report_file(fit, self._session.arrows))

    def _open(self, algorithm: str, fit: Fit) -> None:
        """The dialog would otherwise offer the active layer, which may be the reference or the links."""
        recipe, kind = self._session.recipe, _INPUTS.get(algorithm, ())
        own = recipe.drawing if recipe.by_links else recipe.local
        ids = [own, *recipe.assigned] if recipe.by_links else [*(one for one in recipe.assigned if one != own), own]
        layer = next((one for one in ids if isinstance(self._session.project.mapLayer(one), kind)), None)
        show_dialog(f"datumfit:{algorithm}", {**using.given_as(fit), **({"INPUT": layer} if layer else {})})

    def _choose_step(self) -> None:
        """A correction and heights are algorithms of their own."""
        recipe, steps = self._session.recipe, {"fit": tr("Fit")}
        steps |= {
            key: text
            for key, text, on in (
                ("correction", tr("Correction"), recipe.correct),
                ("heights", tr("Heights"), recipe.heights),
            )
            if on
        }
        if len(steps) == 1:
            self._open_step("fit")
            return
        self._steps.clear()
        for key, text in steps.items():
            self._steps.addAction(f"{text}…").triggered.connect(guarded(partial(self._open_step, key)))
        self._steps.popup(self._toolbox.mapToGlobal(self._toolbox.rect().bottomLeft()))

    def _open_step(self, step: str) -> None:
        session = self._session
        if session.outcome:
            show_dialog(*using.toolbox_call(step, session.recipe, session.outcome, session.project))
