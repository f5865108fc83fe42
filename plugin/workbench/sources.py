"""Where the common points come from: two layers, or links between a drawing and the map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsMapLayerProxyModel
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox, QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLabel, QSizePolicy, QTabBar, QWidget

from ...algorithms.framework.crs import stated
from ...algorithms.inputs.point_options import unit_labels
from ...algorithms.workflow import axes, starting
from ...algorithms.workflow.session import Session
from ...algorithms.workflow.shown import is_shown
from ...geodesy.basics.text import tr
from .linking import LinkTool
from .parts import button, column, guarded, narrow, row, silently

_FILTERS, _ORDERS = QgsMapLayerProxyModel.Filter, ("", *axes.ORDERS)


class Sources(QWidget):
    def __init__(self, session: Session, tool: LinkTool) -> None:
        super().__init__()
        self._session, self._hidden = session, list[str]()
        self._way = QTabBar()
        self._way.setObjectName("datumfit_way")
        self._way.setDrawBase(False)
        self._way.addTab(tr("Two layers"))
        self._way.addTab(tr("A drawing"))
        self._way.currentChanged.connect(lambda index: session.choose(by_links=bool(index)))
        self._boxes = {
            key: self._layer_box(key, kind)
            for key, kind in (
                ("local", _FILTERS.PointLayer),
                ("reference", _FILTERS.PointLayer),
                ("drawing", _FILTERS.HasGeometry | _FILTERS.RasterLayer),
                ("links", _FILTERS.LineLayer),
            )
        }
        self._fields = {key: self._field_box(key) for key in ("local", "reference")}
        self._crs = QgsProjectionSelectionWidget()
        self._crs.setObjectName("datumfit_reference_crs")
        self._crs.setToolTip(tr("The true CRS of the reference layer"))
        self._crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self._crs.crsChanged.connect(lambda crs: session.alter("reference", lambda layer: layer.setCrs(crs)))
        self._orders = {key: self._order_box(key, text) for key, text in self._roles()}
        self._unit, self._north = narrow(QComboBox(), "unit"), QCheckBox(tr("North first"))
        self._unit.addItems(unit_labels())
        self._unit.setToolTip(tr("Unit of the local coordinates"))
        self._unit.activated.connect(lambda index: session.change(unit=index))
        self._north.setToolTip(tr("The local layer has north first"))
        self._north.clicked.connect(lambda ticked: session.change(north_first=ticked))
        self._link = button(
            "link",
            tr("Add links"),
            tool.begin,
            tr("Click a corner in the drawing, then the same corner on the map. Two links place it."),
        )
        self._link.setCheckable(True)
        tool.setButton(self._link)
        self._zeros = QCheckBox(tr("Ignore leading zeros in ids"))
        self._zeros.setObjectName("datumfit_zeros")
        self._zeros.clicked.connect(lambda ticked: session.change(ignore_zeros=ticked))
        self._pages = [self._of_layers(), self._of_drawing()]
        example = button("example", tr("Load example"), lambda: session.begin(starting.example(session.project)))
        self._body = column(
            row(self._way, example), *self._pages, row(QLabel(tr("Local unit")), self._unit, self._north)
        )
        self._title = button("sources", "", lambda: self.fold(not self._folded), tr("Show or hide the layers"))
        self._title.setFlat(True)
        self._title.setStyleSheet("text-align: left; padding: 1px")
        self._title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        views = (
            button("to_drawing", tr("To the drawing"), tool.show_drawing),
            button("to_map", tr("To the map"), tool.show_map),
        )
        prompt = QLabel()
        prompt.hide()
        tool.prompted.connect(lambda text: (prompt.setText(text), prompt.setVisible(bool(text))))
        self._linking, self._folded = column(row(self._link, *views), prompt), False
        column(self._title, self._body, self._zeros, self._linking, holder=self)

    def open_height(self) -> int:
        return int(self.sizeHint().height() + self._body.sizeHint().height() * self._body.isHidden())

    def fold(self, folded: bool) -> None:
        """To one line, which leaves the room to the table."""
        self._folded = folded
        self.present()

    def present(self) -> None:
        recipe, project = self._session.recipe, self._session.project
        ours = [one for one in project.mapLayers().values() if is_shown(one)]
        ids = [one.id() for one in ours]
        with silently(self._way, self._crs, *self._fields.values()):
            self._way.setCurrentIndex(recipe.by_links)
            for key, box in self._boxes.items():
                if self._hidden != ids:  # the box's own list may hold deleted layers
                    box.setExceptedLayerList(ours)
                box.setLayer(project.mapLayer(getattr(recipe, key)))
            for key, box in self._fields.items():
                if box.layer() is not (layer := project.mapLayer(getattr(recipe, key))):
                    box.setLayer(layer)
                box.setField(getattr(recipe, f"{key}_id"))
            reference = project.mapLayer(recipe.reference)
            self._crs.setEnabled(reference is not None)
            if reference is not None:
                self._crs.setCrs(stated(reference.crs()))
        self._hidden = ids
        for key, box in self._orders.items():
            order = axes.stated_order(layer := project.mapLayer(getattr(recipe, key)))
            box.setVisible(bool(order) or axes.is_doubtful(layer))
            box.setCurrentIndex(_ORDERS.index(order))
        self._unit.setCurrentIndex(recipe.unit)
        self._north.setChecked(recipe.north_first)
        self._link.setEnabled(bool(self._session.drawings()))
        for index, page in enumerate(self._pages):
            page.setVisible(index == recipe.by_links)
        self._linking.setVisible(recipe.by_links)
        self._zeros.setChecked(recipe.ignore_zeros)
        self._zeros.setVisible(recipe.ignore_zeros or self._session.offers_zeros)
        self._present_title()

    def _present_title(self) -> None:
        session, keys = self._session, ("drawing", "links") if self._session.recipe.by_links else ("local", "reference")
        names = [self._boxes[key].currentText().replace("&", "&&") for key in keys]
        self._folded &= bool(session.paired and not session.problem)
        self._title.setText(" → ".join(names))
        self._title.setIcon(QgsApplication.getThemeIcon("/mIconExpand.svg" if self._folded else "/mIconCollapse.svg"))
        self._title.setVisible(bool(session.paired))
        self._body.setVisible(not self._folded)

    def _layer_box(self, key: str, kind: Any) -> Any:
        box = narrow(QgsMapLayerComboBox(), key)
        box.setFilters(kind)
        box.setAllowEmptyLayer(True)
        box.activated.connect(
            guarded(
                lambda: self._session.choose(**{key: "" if box.currentLayer() is None else box.currentLayer().id()})
            )
        )
        return box

    def _field_box(self, key: str) -> Any:
        box = narrow(QgsFieldComboBox(), f"{key}_id")
        box.setAllowEmptyFieldName(True)
        box.setToolTip(tr("Leave both id fields empty to match the points by their positions alone."))
        box.activated.connect(
            lambda _: self._session.change(**{f"{key}_id": box.currentField()}, left_out=(), heights_out=(), checks=())
        )
        return box

    def _of_layers(self) -> QWidget:
        swap = button("swap", "⇅", self._swap, tr("Exchange the two layers"))
        swap.setMaximumWidth(2 * swap.sizeHint().height())
        page, grid = self._page()
        for at, (key, text) in enumerate(self._roles()):
            grid.addWidget(self._orders[key], 3 + at, 0, 1, 3)
            for place, widget in enumerate((QLabel(text), self._boxes[key], self._fields[key])):
                grid.addWidget(widget, at, place)
        grid.addWidget(swap, 2, 0)
        grid.addWidget(self._crs, 2, 1, 1, 2)
        grid.setColumnStretch(2, 1)
        return page

    def _of_drawing(self) -> QWidget:
        page, grid = self._page()
        for at, (key, text) in enumerate((("drawing", tr("Drawing")), ("links", tr("Links")))):
            grid.addWidget(QLabel(text), at, 0)
            grid.addWidget(self._boxes[key], at, 1)
        return page

    def _page(self) -> tuple[QWidget, QGridLayout]:
        page = QWidget()
        grid = QGridLayout(page)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        grid.setColumnStretch(1, 3)
        return page, grid

    def _order_box(self, key: str, role: str) -> Any:
        """For a dropped list whose order nothing else decides."""
        box = narrow(QComboBox(), f"{key}_order")
        box.addItems(
            f"{role}: {one}" for one in (tr("Which is first in the list?"), tr("East first"), tr("North first"))
        )
        box.model().item(0).setEnabled(False)

        def state(layer: Any) -> None:
            axes.state_order(layer, _ORDERS[box.currentIndex()])

        box.activated.connect(guarded(lambda: self._session.alter(key, state)))
        return box

    def _roles(self) -> list[tuple[str, str]]:
        return [("local", tr("Local")), ("reference", tr("Reference"))]

    def _swap(self) -> None:
        self._session.choose(local=self._session.recipe.reference, reference=self._session.recipe.local)
