"""Finding a fit by its name: among those registered in the profile, and those that a project carries."""

from __future__ import annotations

import itertools
from dataclasses import replace

from qgis.core import QgsProject

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import Note, listed, quoted, tr
from ...geodesy.exports.crs import clean_name
from ...geodesy.results.result import Fit
from . import kept
from .carried import Carried, carried_by


def fit_names(project: QgsProject | None) -> list[str]:
    return sorted({*kept.registered(), *_from_project(project)}, key=str.casefold)


def fit_called(name: str, project: QgsProject | None) -> tuple[Fit, list[Note]]:
    """The fit, and a warning if the project has another by the same name."""
    name, registered, brought = clean_name(name), kept.registered(), _from_project(project)
    if name in brought:
        return replace(brought[name].fit(), name=name), []
    if name not in registered:
        text = tr(
            "No fit called {name} is kept. A fit is kept when it is registered, so register its transformation file, "
            "or give the file. These are kept: {names}."
        )
        raise DatumFitError(text.format(name=quoted(name), names=listed(fit_names(project), 30) or tr("nothing")))
    text = tr("This run used the {name} that is registered in your profile. The project's own differs: it is {other}.")
    others = [other for other, one in brought.items() if clean_name(one.name) == name]
    notes = [Note("other_fit", text.format(name=quoted(name), other=quoted(other)), True) for other in others]
    return replace(kept.opened(registered[name]), name=name), notes


def superseded(fit: Fit) -> list[Note]:
    """A warning for a fit from a file, if QGIS reprojects with another by its name."""
    try:
        path = kept.registered().get(clean_name(fit.name))
        if not path or any(map(kept.opened(path).moves_as, (fit, fit.horizontal))):
            return []
    except DatumFitError:  # the file that the user gave does not depend on the profile
        return []
    text = tr(
        "This file is not the fit that is registered as {name}, and that QGIS reprojects with. If that one is a later "
        "refit, choose it by its name (FIT) in place of the file."
    )
    return [Note("superseded", text.format(name=quoted(fit.name)), warning=True)]


def _from_project(project: QgsProject | None) -> dict[str, Carried]:
    """Those that differ from the profile's. Where the name is taken, "(project)" follows it."""
    registered, found = kept.registered(), dict[str, Carried]()
    for one in carried_by(project) if project else ():
        name = clean_name(one.name)
        if one.definition and registered.get(name) != kept.file_for(name, one.definition):
            numbered = (f"{name} (project {number})" for number in itertools.count(2))
            names = itertools.chain([name, f"{name} (project)"], numbered)
            found[next(free for free in names if free not in registered and free not in found)] = one
    return found
