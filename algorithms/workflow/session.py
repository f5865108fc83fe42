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
from ...geodesy.basics.text import Note, tr
from ...geodesy.exports.crs import clean_name
from ...geodesy.pairing.points import Status
from ...geodesy.results.arrows import Arrows
from ...geodesy.results.result import Fit
from ..framework.compat import wkt2
from ..inputs.pairs import Paired
from . import attached, axes, choosing, fitting, guessing, using
from .recipe import Outcome, Recipe
from .shown import Shown
from .worker import Worker

_PLACE = ("datumfit", "workbench")
_PAUSE = 100  # ms; a layer reports one edit several times
_FEWEST_FOR_SCALE = 5  # points; fewer leave residuals too small to choose the exaggeration by


class Session(QObject):
    """While it is not ``awake`` it guesses nothing and adds no layers, but keeps those that it has made up to date."""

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
        self._fresh = self._loading = False
        self._worker, self._timer = Worker(self), QTimer(self)
        self._worker.finished.connect(self._finished)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._look)
        self._links: list[tuple[Any, Callable[..., None]]] = [
            (project.cleared, self._restore),
            (project.layerLoaded, self._load),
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
        self.set(recipe)
        if fit:
            self._worker.cancel()
            self._finished(Outcome(fit, fit.horizontal))

    def choose(self, **layers: Any) -> None:
        """Other layers by their ids, or the other way to common points."""
        if replace(self.recipe, **layers) != self.recipe:
            self.begin(choosing.with_layer(self.recipe, self.project, **layers))

    def change(self, **values: Any) -> None:
        self.set(replace(self.recipe, **values))

    def rename(self, name: str) -> None:
        """Letter by letter, so it is no step to undo."""
        self._adopt(replace(self.recipe, name=name))

    def mark(self, names: list[str], status: Status) -> None:
        self.set(self.recipe.with_status(names, status))

    def set(self, recipe: Recipe) -> None:
        if recipe != self.recipe:
            self._undoing.append(partial(self._return_to, self.recipe))
            self._adopt(recipe)

    def undo(self) -> None:
        if self._undoing:
            self._undoing.pop()()

    def leave_out_suspects(self) -> None:
        positions, heights = self.suspects()
        recipe = self.recipe.with_status(positions, Status.EXCLUDED)
        self.set(replace(recipe, heights_out=(*recipe.heights_out, *heights)))

    def suspects(self) -> tuple[list[str], list[str]]:
        """Those that are still in the fit, by their positions and by their heights."""
        parts = (self.outcome.fit, self.outcome.fit.heights) if self.outcome and not self.busy else (None, None)
        positions, heights = (one.points.named(one.points.status == Status.FLAGGED) if one else [] for one in parts)
        return positions, heights

    def alter(self, part: str, change: Callable[[Any], object]) -> None:
        """The CRS or the axis order of the "local" or the "reference" layer, in a way that can be undone."""
        if (layer := self.project.mapLayer(getattr(self.recipe, part))) is not None:
            self._undoing.append(axes.restorer(layer))
            change(layer)
            self.project.setDirty(True)

    def register(self, fit: Fit) -> list[Note]:
        local = self.project.mapLayer(self.recipe.local)
        if (crs := using.true_crs(local)) is not None and not self.recipe.by_links:
            self._keep(replace(self.recipe, local_crs=wkt2(crs)))
        notes = using.register_and_assign(fit, self.recipe, self.project)
        self.refresh()
        return notes

    def links(self) -> Any:
        """Their layer, which is made for the first one."""
        if self.project.mapLayer(self.recipe.links) is None:
            self._adopt(replace(self.recipe, links=attached.new_links(self.project, self.recipe.name).id()))
        return self.project.mapLayer(self.recipe.links)

    def link(self, start: QgsPointXY, end: QgsPointXY) -> None:
        """``start`` is in the drawing's own coordinates, and ``end`` in the links' CRS."""
        number = attached.add_link(self.links(), start, end, (*self.recipe.left_out, *self.recipe.checks))
        self._undoing.append(partial(attached.remove_link, self.links(), number))
        self.project.setDirty(True)

    def drawings(self) -> list[Any]:
        return choosing.drawings(self.recipe, self.project)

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

    def _return_to(self, recipe: Recipe) -> None:
        same = (recipe.inputs, recipe.drawing) == (self.recipe.inputs, self.recipe.drawing)
        self._adopt(replace(recipe, name=self.recipe.name, local_crs=self.recipe.local_crs) if same else recipe)

    def _adopt(self, recipe: Recipe) -> None:
        same = recipe.fitting == self.recipe.fitting
        self._keep(recipe)
        self.refresh() if same else self._refit()

    def _keep(self, recipe: Recipe) -> None:
        self.recipe = recipe
        self.project.writeEntry(*_PLACE, recipe.text)
        choosing.remember(recipe, self.project)

    @property
    def _is_wanted(self) -> bool:
        return self.awake or self.shown.exists()

    def _refit(self) -> None:
        self._worker.cancel()
        layers = [self.project.mapLayer(one) for one in self.recipe.inputs]
        self._watch([one for one in layers if one is not None])
        if not self._is_wanted or None in layers or (self.recipe.by_links and layers[0].featureCount() < 2):
            self.paired = self._read = None
            self.shown.remove()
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
        elif self.recipe.exaggeration and Arrows.of(self.outcome.fit.horizontal, self.recipe.exaggeration).overflow:
            self._keep(replace(self.recipe, exaggeration=0.0))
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
        self._read, self.busy = None, self._is_wanted
        self.changed.emit()
        self._look_soon()

    def _look_soon(self, *_: Any) -> None:
        self._timer.start(_PAUSE)

    def _look(self) -> None:
        """After the project's layers have changed."""
        if self._loading:  # QGIS lets timers run while it reads a project
            return
        missing = any(self.project.mapLayer(one) is None for one in self.recipe.inputs)
        if missing and self.awake and not self.recipe.by_links and (guess := guessing.guessed_pair(self.project)):
            self.begin(guess)
        elif missing or self._read is None:
            self._refit()
        else:
            self.changed.emit()

    def _restore(self, *_: Any) -> None:
        self._worker.cancel()
        self.recipe, self._undoing = Recipe.from_text(self.project.readEntry(*_PLACE)[0]), []
        self.outcome = self.arrows = self.paired = self._read = None
        self.problem, self.busy, self._loading = "", False, False
        self.changed.emit()
        self._look_soon()

    def _load(self, *_: Any) -> None:
        self._loading = True

    def _saving(self, *_: Any) -> None:
        attached.flush(self.project)


def _changes(layer: Any) -> list[Any]:
    return [layer.dataChanged, layer.crsChanged, layer.layerModified, layer.subsetStringChanged]
