"""The fits that a project carries, so that it opens whole in another profile.

They stand among the project's own properties, which a QGIS without DatumFit keeps too.
"""

from __future__ import annotations

import base64
import json
import zlib
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from qgis.core import QgsProject

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.files import read_bytes
from ...geodesy.basics.records import Record
from ...geodesy.basics.text import Note, length, quoted, tr
from ...geodesy.basics.units import CRS_LIMIT
from ...geodesy.coordinates.definitions import corrections_in, is_fitted, signature
from ...geodesy.exports.crs import clean_name
from ...geodesy.results.against_proj import crs_difference, run_pipeline, text_difference
from ...geodesy.results.result import Fit
from ...geodesy.results.storage import LARGEST_FILE, decoded, encoded
from ...geodesy.results.stored_steps import decoded_tin
from ..framework.transaction import Transaction
from . import kept
from .copies import chosen_in, copies_in
from .user_crs import fit_name

_PLACE = ("datumfit", "fits")


@dataclass(frozen=True)
class Carried:
    """A transformation file, or, for a CRS whose fit was never kept, a correction file alone."""

    name: str  # of the fit, or of the correction file
    definition: str  # the CRS or the pipeline that was made from the fit; empty for a correction
    content: str  # compressed by zlib, in Base64

    @classmethod
    def of(cls, name: str, definition: str, path: Path) -> Carried:
        return cls(name, definition, base64.b64encode(zlib.compress(read_bytes(path, LARGEST_FILE))).decode())

    @property
    def key(self) -> str:
        return signature(self.definition) if self.definition else self.name

    def unpacked(self) -> bytes:
        try:
            return zlib.decompressobj().decompress(base64.b64decode(self.content), LARGEST_FILE)
        except (ValueError, zlib.error):
            return b""  # which the reader calls damaged

    def fit(self) -> Fit:
        label = tr("The fit {name} in this project").format(name=quoted(self.name))
        return replace(decoded(self.unpacked(), label), name=clean_name(self.name))


def carried_by(project: QgsProject) -> list[Carried]:
    found = []
    for text in project.readListEntry(*_PLACE)[0]:
        with suppress(DatumFitError):  # edited by hand; a correction that is then missing is reported as such
            record = Record.parse(text.encode("utf-8", "replace"))
            found.append(Carried(*(record[key].text() for key in ("name", "definition", "content"))))
    return found


def definitions_in(project: QgsProject) -> dict[str, str]:
    """The fitted CRSs and the chosen operations that the project uses, each with its name if it has one."""
    crss = {copy.wkt: fit_name(copy.name) for copy in copies_in(project) if is_fitted(copy.wkt)}
    return {**crss, **{chosen.pipeline: "" for chosen in chosen_in(project.transformContext())}}


def pack(project: QgsProject) -> None:
    """Let the project carry just the fits that it uses. One that it brought stays, even if we cannot read it."""
    old, new = {one.key: one for one in carried_by(project)}, {}
    definitions = definitions_in(project)
    for definition, name in definitions.items():
        key, path = signature(definition), kept.behind(definition, name)
        if key in old:
            new[key] = old[key]
        with suppress(DatumFitError):
            if path:
                new[key] = Carried.of(kept.opened(path).name, definition, path)
    whole = {file for one in new.values() for file in corrections_in(one.definition)}
    for file in {file for definition in definitions for file in corrections_in(definition)} - whole:
        with suppress(DatumFitError):
            new[file] = old.get(file) or Carried.of(file, "", kept.correction_folder() / file)
    if new:
        project.writeEntry(*_PLACE, [json.dumps(asdict(new[key])) for key in sorted(new)])
    elif old:
        project.removeEntry(*_PLACE)


def unpack(project: QgsProject) -> list[Note]:
    """Check what the project carries, and put it where PROJ and later projects find it. No name is registered."""
    problems = []
    for one in carried_by(project):
        try:
            _unpack_fit(one) if one.definition else _unpack_correction(one)
        except DatumFitError as error:
            problems.append(Note("not_brought", str(error), warning=True))
    return problems


def _unpack_correction(one: Carried) -> None:
    with suppress(DatumFitError):  # a damaged one is reported as missing
        kept.install(decoded_tin(one.unpacked(), one.name), Transaction())


def _unpack_fit(one: Carried) -> None:
    fit = one.fit()
    for tin in fit.transformation.tins:
        kept.install(tin, Transaction())
    if is_fitted(one.definition) and fit.reference.known:
        difference = crs_difference(fit, one.definition)
    else:
        difference = text_difference(fit, lambda points: run_pipeline(fit, one.definition, points))
    if not difference <= CRS_LIMIT:
        text = tr(
            "In this QGIS, layers in {name} lie {difference} from where the project's own fit puts them. Run "
            "'Register transformation' with that fit, and assign the new CRS to them."
        )
        raise DatumFitError(text.format(name=quoted(fit.name), difference=length(difference)))
    path = kept.file_for(fit.name, one.definition)
    try:
        kept.opened(path)
    except DatumFitError:  # it is new, or damaged
        kept.write(path, encoded(fit))
