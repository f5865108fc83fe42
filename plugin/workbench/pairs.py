"""The table of pairs, tied to the selection on the map."""

from __future__ import annotations

import math
import re
from html import escape
from typing import Any

import numpy as np
from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QAbstractTableModel, QItemSelection, QItemSelectionModel, QSortFilterProxyModel, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from ...algorithms.workflow.session import Session
from ...geodesy.basics.arrays import horizontal
from ...geodesy.basics.text import tr
from ...geodesy.pairing.points import Status

USED, CHECK, SIZE, NORTH, EAST = range(5)
_ROLES, _TICKED = Qt.ItemDataRole, (Qt.CheckState.Unchecked, Qt.CheckState.Checked)
_SORTING = _ROLES.UserRole
_SUSPECT = QColor(213, 94, 0, 70)


class Pairs(QAbstractTableModel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session, self.ids = session, tuple[str, ...]()
        self._errors, self._found = np.empty((0, 3)), np.empty(0, dtype=int)
        self._heights: dict[str, Status] = {}
        self._unseen = False  # whether the errors are those of a point that the fit has not seen

    def present(self) -> None:
        """The rows stay while a fit runs or fails, so that a point can be taken back."""
        outcome, paired = self._session.outcome, self._session.paired
        ids = paired.points.ids if paired else ()
        if is_new := ids != self.ids:
            self.beginResetModel()
        self.ids, self._errors, self._found = ids, np.full((len(ids), 3), np.nan), np.zeros(len(ids), dtype=int)
        if outcome and outcome.fit.points.ids == ids:
            errors = 1000 * outcome.fit.errors_to_show
            self._errors, self._found = (
                np.column_stack([horizontal(errors), errors[:, 1::-1]]),
                outcome.fit.points.status,
            )
        marks = outcome.fit.heights.points if outcome and outcome.fit.heights else None
        self._heights = dict(zip(marks.ids, map(Status, marks.status))) if marks else {}
        self._unseen = bool(outcome and outcome.fit.transformation.tins)
        if is_new:
            self.endResetModel()
        elif ids:
            self.dataChanged.emit(self.index(0, 0), self.index(len(ids) - 1, EAST))

    def rowCount(self, parent: Any = None) -> int:
        return len(self.ids)

    def columnCount(self, parent: Any = None) -> int:
        return EAST + 1

    def headerData(self, section: int, orientation: Any, role: int = _ROLES.DisplayRole) -> Any:
        if role == _ROLES.ToolTipRole:
            tips = (tr("Untick a point to leave it out."), tr("They stay out of the fit and test it."))
            unseen = tr("The error in millimetres when the point is left out, since a correction bends to its points")
            plain = tr("The residual in millimetres, transformed minus given")
            return (*tips, *[unseen if self._unseen else plain] * 3)[section]
        titles = (tr("Used"), tr("Check"), "mm", tr("North"), tr("East"))
        return titles[section] if role == _ROLES.DisplayRole and orientation == Qt.Orientation.Horizontal else None

    def flags(self, index: Any) -> Any:
        plain = super().flags(index)
        return plain | Qt.ItemFlag.ItemIsUserCheckable if index.column() in (USED, CHECK) else plain

    def data(self, index: Any, role: int = _ROLES.DisplayRole) -> Any:
        name, column, found = self.ids[index.row()], index.column(), Status(self._found[index.row()])
        chosen, is_number = self._session.recipe.status(name), column >= SIZE
        value = float(self._errors[index.row(), column - SIZE]) if is_number else math.nan
        shown = found if found >= Status.FLAGGED and chosen is Status.USED else chosen
        height = self._heights.get(name, shown)
        if role == _ROLES.CheckStateRole and column in (USED, CHECK):
            return _TICKED[chosen is (Status.USED if column == USED else Status.CHECK)]
        if role == _ROLES.BackgroundRole and max(shown, height) >= Status.FLAGGED:
            return _SUSPECT
        if role == _ROLES.TextAlignmentRole and is_number:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == _ROLES.DecorationRole and column == USED and max(shown, height) >= Status.FLAGGED:
            return QgsApplication.getThemeIcon("/mIconWarning.svg")
        if role == _ROLES.ToolTipRole:
            more = f"<br>{tr('Heights:')} {height.label()}" * (name in self._heights)
            return f"<p>{escape(name)}: {shown.label()}{more}</p>"
        if role == _SORTING and is_number:
            return -1.0 if math.isnan(value) else abs(value)
        if role == _SORTING:
            return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name) if column == USED else int(shown)
        if role == _ROLES.DisplayRole and not math.isnan(value):
            return f"{round(value, int(abs(value) < 10)) + 0.0:.{int(abs(value) < 10)}f}"
        return name if role == _ROLES.DisplayRole and column == USED else None

    def setData(self, index: Any, value: Any, role: int = _ROLES.EditRole) -> bool:
        if role != _ROLES.CheckStateRole:
            return False
        statuses = (Status.EXCLUDED, Status.USED) if index.column() == USED else (Status.USED, Status.CHECK)
        self._session.mark([self.ids[index.row()]], statuses[Qt.CheckState(value) == _TICKED[1]])
        return True


class PairTable(QTableView):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setObjectName("datumfit_pairs")
        self._session, self._pairs, self._sorted = session, Pairs(session), QSortFilterProxyModel(self)
        self._layer: Any = None
        self._echo = False  # a selection that comes back from the other side
        self._sorted.setSourceModel(self._pairs)
        self._sorted.setSortRole(_SORTING)
        self.setModel(self._sorted)
        self.setSortingEnabled(True)
        self.sortByColumn(SIZE, Qt.SortOrder.DescendingOrder)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setMinimumSectionSize(6 * self.fontMetrics().averageCharWidth())
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.horizontalHeader().setSectionResizeMode(USED, QHeaderView.ResizeMode.Stretch)
        self.setMinimumHeight(3 * self.verticalHeader().defaultSectionSize())
        self.selectionModel().selectionChanged.connect(self._to_map)

    def present(self) -> None:
        self._pairs.present()
        self._fit_columns()
        layer = self._session.shown.layer("residuals")
        if layer is not self._layer:
            self.let_go()
            self._layer = layer
            if layer is not None:
                layer.selectionChanged.connect(self._from_map)
        self._to_map()

    def let_go(self) -> None:
        if self._layer is not None and not sip.isdeleted(self._layer):
            self._layer.selectionChanged.disconnect(self._from_map)
        self._layer = None

    def chosen(self) -> set[str]:
        return {self._pairs.ids[self._sorted.mapToSource(one).row()] for one in self.selectionModel().selectedRows()}

    def _fit_columns(self) -> None:
        """Qt would keep room for the sign of sorting in every heading."""
        for at in range(CHECK, EAST + 1):
            sign = 16 * (at == SIZE)
            heading = self.fontMetrics().horizontalAdvance(self._pairs.headerData(at, Qt.Orientation.Horizontal))
            self.setColumnWidth(at, max(heading + 10 + sign, self.sizeHintForColumn(at) + 2))

    def _to_map(self, *_: Any) -> None:
        if self._layer is not None and not sip.isdeleted(self._layer) and not self._echo:
            names, self._echo = self.chosen(), True
            self._layer.selectByIds(
                [one.id() for one in self._layer.getFeatures() if one["id"] in names] if names else []
            )
            self._echo = False

    def _from_map(self, *_: Any) -> None:
        if self._echo:
            return
        names, selection, self._echo = {one["id"] for one in self._layer.selectedFeatures()}, QItemSelection(), True
        for at in (at for at, name in enumerate(self._pairs.ids) if name in names):
            selection.select(index := self._sorted.mapFromSource(self._pairs.index(at, 0)), index)
            self.scrollTo(index)
        flags = QItemSelectionModel.SelectionFlag
        self.selectionModel().select(selection, flags.ClearAndSelect | flags.Rows)
        self._echo = False
