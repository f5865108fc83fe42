"""The workbench's state: a recipe, the fit that follows from it, and the way back."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import tr
from ...geodesy.exports.crs import clean_name
from ...geodesy.pairing.points import Status
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Fit
from ..inputs.pairs import Paired
from . import attached, fitting, guessing, using
from .fitting import Outcome
from .recipe import Recipe
from .shown import Shown
from .worker import Worker

_PLACE = ("datumfit", "workbench")
_PAUSE = 100  # ms; a layer reports one edit several times
_FEWEST_FOR_SCALE = 5  # points; fewer leave residuals too small to choose the exaggeration by


class Session(QObject):
    """It does nothing until it is ``awake``, so that a closed panel adds no layers."""

    changed = pyqtSignal()
    began = pyqtSignal()  # the first fit of other layers is on the map

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project, self.shown, self.recipe, self.awake = project, Shown(project), Recipe(), False
        self.outcome: Outcome | None = None
        self.arrows: Arrows | None = None
        self.paired: Paired | None = None
        self.problem, self.busy = "", False
        self._undoing: list[Callable[[], object]] = []
        self._read: tuple[object, ...] | None = None  # what `paired` was read by
        self._watched: list[Any] = []
        self._fresh = False
        self._worker, self._timer = Worker(self), QTimer(self)
        self._worker.finished.connect(self._finished)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._look)
        self._links: list[tuple[Any, Callable[..., None]]] = [
            (project.cleared, self._restore),
            (project.readProject, self._restore),
            (project.writeProject, self._saving),
            (project.layersAdded, self._look_soon),
            (project.layersRemoved, self._look_soon),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._restore()

    @property
    def fit(self) -> Fit | None:
        """None while it may be out of date."""
        if self.outcome is None or self.busy:
            return None
        return replace(self.outcome.fit, name=clean_name(self.recipe.name) or tr("Local grid"))

    @property
    def can_undo(self) -> bool:
        return bool(self._undoing)

    @property
    def offers_zeros(self) -> bool:
        """Whether some ids differ by leading zeros alone."""
        notes = self.paired.points.notes if self.paired else ()
        return "IGNORE_ZEROS" in self.problem or any(note.code == "leading_zeros" for note in notes)

    def stop(self) -> None:
        self._timer.stop()
        self._worker.stop()
        self._watch([])
        for signal, slot in self._links:
            signal.disconnect(slot)

    def wake(self, awake: bool) -> None:
        self.awake = awake
        self._look()

    def begin(self, recipe: Recipe, fit: Fit | None = None) -> None:
        """With other layers. A kept ``fit`` is shown as it is, until something is changed."""
        self._fresh = True
        self.set(recipe if fit else replace(recipe, name=using.free_name(recipe.name)))
        if fit:
            self._worker.cancel()
            self._finished(Outcome(fit, fit.horizontal))

    def change(self, **values: Any) -> None:
        self.set(replace(self.recipe, **values))

    def mark(self, names: list[str], status: Status) -> None:
        self.set(self.recipe.with_status(names, status))

    def set(self, recipe: Recipe) -> None:
        if recipe != self.recipe:
            self._undoing.append(partial(self._adopt, self.recipe))
            self._adopt(recipe)

    def undo(self) -> None:
        if self._undoing:
            self._undoing.pop()()

    def link(self, start: QgsPointXY, end: QgsPointXY) -> None:
        """``start`` is in the drawing's own coordinates, and ``end`` in the links' CRS."""
        layer = self.project.mapLayer(self.recipe.links)
        number = attached.add_link(layer, start, end, (*self.recipe.left_out, *self.recipe.checks))
        self._undoing.append(partial(attached.remove_link, layer, number))
        self.project.setDirty(True)

    def drawings(self) -> list[Any]:
        """The drawing, and the other layers of its file: a DXF has one for each kind of geometry."""
        chosen = self.project.mapLayer(self.recipe.drawing) if self.recipe.by_links else None
        if chosen is None:
            return []
        file = chosen.source().partition("|")[0]
        layers = guessing.users_layers(self.project) if file.lower().endswith((".dxf", ".dwg", ".dgn")) else [chosen]
        return [one for one in layers if one.source().partition("|")[0] == file]

    def refresh(self) -> None:
        """Draw the fit that there is."""
        if self.outcome is not None:
            flat = self.outcome.fit.horizontal
            self.arrows = Arrows.of(flat, self.recipe.exaggeration or None)
            if not self.recipe.exaggeration and flat.statistics.used >= _FEWEST_FOR_SCALE:
                self._keep(replace(self.recipe, exaggeration=self.arrows.exaggeration))
            self.shown.show(replace(flat, name=self.recipe.name), self.arrows)
            placed = (fit := self.fit) and using.is_registered(fit)
            waiting = [
                one
                for one in self.drawings()
                if not (placed and one.id() in self.recipe.assigned and one.crs().isValid())
            ]
            self.shown.preview(waiting, self.outcome.preview)
            self.shown.name(self.recipe.name)
        self.changed.emit()

    def _adopt(self, recipe: Recipe) -> None:
        same = recipe.fitting == self.recipe.fitting
        self._keep(recipe)
        self.refresh() if same else self._refit()

    def _keep(self, recipe: Recipe) -> None:
        self.recipe = recipe
        self.project.writeEntry(*_PLACE, recipe.text)

    def _refit(self) -> None:
        self._worker.cancel()
        layers = [self.project.mapLayer(one) for one in self.recipe.inputs]
        self._watch([one for one in layers if one is not None])
        if not self.awake or None in layers or (self.recipe.by_links and layers[0].featureCount() < 2):
            self.paired = self._read = None
            self._finished("")
            return
        try:
            if self.paired is None or self._read != self.recipe.reading:
                self.paired, self._read = None, self.recipe.reading
                self.paired = fitting.read(self.recipe, self.project)
        except DatumFitError as error:
            self._finished(str(error))
            return
        self.busy = True
        self._worker.start(partial(fitting.fitted, self.recipe, self.paired))
        self.changed.emit()

    def _finished(self, result: object) -> None:
        self.busy, self.problem = False, result if isinstance(result, str) else ""
        self.outcome = result if isinstance(result, Outcome) else None
        was_dirty = self.project.isDirty()  # what follows from the recipe is no change to be saved
        if self.outcome is None:
            self.arrows = None
            self.shown.empty()
        self.refresh()
        self.project.setDirty(was_dirty)
        if self.outcome is not None and self._fresh:
            self._fresh = False
            self.began.emit()

    def _watch(self, layers: list[Any]) -> None:
        for layer in (one for one in self._watched if not sip.isdeleted(one)):
            for signal in _changes(layer):
                with suppress(TypeError):
                    signal.disconnect(self._edited)
        self._watched = layers
        for signal in (signal for layer in layers for signal in _changes(layer)):
            signal.connect(self._edited)

    def _edited(self, *_: Any) -> None:
        self._worker.cancel()
        self._read, self.busy = None, self.awake
        self.changed.emit()
        self._look_soon()

    def _look_soon(self, *_: Any) -> None:
        self._timer.start(_PAUSE)

    def _look(self) -> None:
        """After the project's layers have changed."""
        if not self.awake:
            return
        missing = any(self.project.mapLayer(one) is None for one in self.recipe.inputs)
        if missing and not self.recipe.by_links and (guess := guessing.guessed_pair(self.project)):
            self.begin(guess)
        elif missing or self._read is None:
            self._refit()
        else:
            self.changed.emit()

    def _restore(self, *_: Any) -> None:
        self._worker.cancel()
        self.recipe, self._undoing = Recipe.from_text(self.project.readEntry(*_PLACE)[0]), []
        self.outcome = self.arrows = self.paired = self._read = None
        self.problem, self.busy = "", False
        self.changed.emit()
        self._look_soon()

    def _saving(self, *_: Any) -> None:
        attached.flush(self.project)


def _changes(layer: Any) -> list[Any]:
    return [layer.dataChanged, layer.crsChanged, layer.layerModified, layer.subsetStringChanged]
