"""The list of kept fits."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from ...algorithms.desktop.announcing import announce
from ...algorithms.registry import registering, renaming
from ...algorithms.workflow import starting, using
from ...algorithms.workflow.session import Session
from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import length, quoted, tr
from ..dialogs import show_dialog
from .parts import button, guarded, row, silently


class KeptPage(QWidget):
    reopened = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._list, self._fits = session, QTreeWidget(), list[using.Kept]()
        self._list.setObjectName("datumfit_kept")
        self._list.setHeaderLabels([tr("Name"), tr("Accuracy"), tr("Date")])
        self._list.setRootIsDecorated(False)
        self._list.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self._list.header().setStretchLastSection(False)
        self._list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self._list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self._list.itemChanged.connect(self._renamed)
        self._list.itemDoubleClicked.connect(guarded(self._chosen(self._reopen)))
        self._buttons = (
            button("reopen", tr("Reopen"), self._chosen(self._reopen)),
            button("rename", tr("Rename"), lambda: self._list.editItem(self._list.currentItem(), 0)),
            button(
                "export_kept",
                f"{tr('Export')}…",
                self._chosen(lambda one: show_dialog("datumfit:export", {"FIT": one.name})),
            ),
            button("remove", tr("Remove"), self._chosen(self._remove)),
        )
        layout = QVBoxLayout(self)
        layout.addWidget(self._list)
        layout.addLayout(row(*self._buttons[:2]))
        layout.addLayout(row(*self._buttons[2:]))

    def showEvent(self, event: Any) -> None:
        guarded(self.present)()

    def present(self, current: str = "") -> None:
        self._fits = using.kept_fits()
        with silently(self._list):
            self._list.clear()
            for one in self._fits:
                error = one.fit.statistics.expected_rms if one.fit else None
                accuracy = tr("damaged") if one.fit is None else tr("unknown") if error is None else length(error)
                item = QTreeWidgetItem(self._list, [one.name, accuracy, one.date])
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                if one.name == current or self._list.currentItem() is None:
                    self._list.setCurrentItem(item)
        for one_button in self._buttons:
            one_button.setEnabled(bool(self._fits))

    def _chosen(self, action: Callable[[using.Kept], object]) -> Callable[[], object]:
        return lambda: self._fits and action(self._fits[self._list.currentIndex().row()])

    def _reopen(self, one: using.Kept) -> None:
        if one.fit is None:
            raise DatumFitError(tr("The file of this fit is lost or damaged. Register its transformation file again."))
        shown = self._session.fit
        if not (shown and shown.name == one.name and using.is_registered(shown)):
            self._session.begin(starting.from_fit(one.fit, self._session.project), one.fit)
        self.reopened.emit()

    def _renamed(self, item: QTreeWidgetItem) -> None:
        old, new, session = self._fits[self._list.indexOfTopLevelItem(item)].name, item.text(0), self._session

        def rename() -> None:
            try:
                renaming.rename(old, new, using.context_of(session.project))
                if session.recipe.name == old:
                    session.rename(new)
            finally:
                self.present(new)

        QTimer.singleShot(0, guarded(rename))  # once the list has done with its item

    def _remove(self, one: using.Kept) -> None:
        registering.unregister(one.name, using.context_of(self._session.project))
        text = tr("{name} is no longer registered. Layers keep their place, and its file stays in the profile.")
        announce([text.format(name=quoted(one.name))], "plain")
        self.present()
        self._session.refresh()
