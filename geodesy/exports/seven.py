"""The seven parameters in every convention, and +towgs84 (Reit 2010, §6.3)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.arrays import Array
from ..basics.errors import DatumFitError
from ..basics.text import length, tr
from ..basics.units import ARC_SECOND, PPM
from ..coordinates import pipelines, proj, rotation
from ..coordinates.steps import Geocentric, HorizontalShift, Inverse, Similarity, SpatialAffine, TransverseMercator
from ..coordinates.systems import Kind
from ..coordinates.transformation import Transformation
from ..fits.given import CONVENTIONS, convention_labels
from ..results.result import Fit
from .base import Export, if_useful, judgement, preamble, useful

_UNITS = np.array([1, 1, 1, ARC_SECOND, ARC_SECOND, ARC_SECOND, PPM])
_KEYS = ("x", "y", "z", "rx", "ry", "rz", "s")
_TO_POSITION_VECTOR = np.array([1, 1, 1, -1, -1, -1, 1])


@dataclass(frozen=True, eq=False)
class _Sides:
    """A chain cut at its 3D Helmert: the ways from each layer's coordinates to X, Y and Z."""

    fit: Fit
    similarity: Similarity | None  # towards the local system; None where it was given in linearised form
    reference: Transformation
    local: Transformation
    projection: TransverseMercator | None

    def samples(self, to_local: bool) -> tuple[Array, Array]:
        """Points in the system that the way starts from, and where the fit puts them."""
        fit, points = self.fit, self.fit.area.samples()
        if fit.fits_heights:
            heights = (
                fit.points.reference[:, 2] if len(fit.points) and fit.reference.kind is not Kind.GEOCENTRIC else [0]
            )
            low, high = np.min(heights) - points[0, 2], np.max(heights) + 1 - points[0, 2]
            points = np.vstack([points + np.array([0, 0, up]) for up in (low, high)]) if np.ptp(heights) else points
        elif fit.reference.kind is not Kind.GEOCENTRIC:
            points = points * [1, 1, 0]
        return (points, fit.to_local(points)) if to_local else (fit.to_local(points), points)

    def difference(self, step: str, to_local: bool) -> float:
        """Between the fit and a PROJ ``step`` in place of its own."""
        first, last = (self.reference, self.local) if to_local else (self.local, self.reference)
        start, end = self.samples(to_local)
        moved = last.inverse().apply(proj.run(pipelines.joined([step]), first.apply(start)))
        return self.apart(moved, end, to_local)

    def apart(self, moved: Array, end: Array, in_local: bool) -> float:
        system = self.fit.local if in_local else self.fit.reference
        if not self.fit.fits_heights and system.kind is not Kind.GEOCENTRIC:
            moved[:, 2] = end[:, 2]
        return float(system.distances(moved, end).max())

    def refitted(self, to_local: bool) -> Array:
        """The coordinate frame parameters with which the linearised formula best reproduces the fit."""
        first, last = (self.reference, self.local) if to_local else (self.local, self.reference)
        start, end = self.samples(to_local)
        source, target = first.apply(start), last.apply(end)
        if self.similarity and not self.fit.fits_heights:  # keep the heights at which the Helmert arrives
            arrived = (self.similarity if to_local else self.similarity.inverse()).forward(source)
            target = (
                target
                + last.apply(last.inverse().apply(arrived))
                - last.apply(last.inverse().apply(arrived) * [1, 1, 0])
            )
        centre = source.mean(axis=0)
        matrices = [*rotation.derivatives(np.zeros(3)), np.eye(3)]
        design = np.column_stack([((source - centre) @ matrix.T).ravel() for matrix in matrices])
        moves = target - source
        found = np.linalg.lstsq(design, (moves - moves.mean(axis=0)).ravel(), rcond=None)[0]
        translation = moves.mean(axis=0) - np.tensordot(found, matrices, 1) @ centre
        return np.array([*translation, *found[:3] / (1 + found[3]), found[3]])


def seven_exports(fit: Fit) -> list[Export]:
    titles = tr("The seven parameters"), "+towgs84"
    sides = _sides(fit)
    if sides is None:
        remark = tr("This fit has no 3D Helmert. For a local grid, fit 'Transverse Mercator + 3D Helmert' to get one.")
        return [Export("seven", titles[0], remark=remark), Export("towgs84", titles[1], remark=remark)]
    return [_parameters(sides, titles[0]), _towgs84(sides, titles[1])]


def _sides(fit: Fit) -> _Sides | None:
    steps = fit.transformation.steps
    for index, step in enumerate(steps):
        plain = step.step if isinstance(step, Inverse) else step
        before, after = Transformation(steps[:index]), Transformation(steps[index + 1 :])
        if isinstance(step, HorizontalShift):
            before, after = (
                Transformation.of(before, Geocentric(step.source)),
                Transformation.of(Geocentric(step.target).inverse(), after),
            )
            similarity: Similarity | None = step.similarity
        elif isinstance(plain, (Similarity, SpatialAffine)):
            similarity = None if isinstance(plain, SpatialAffine) else plain if plain is step else plain.solved()
        else:
            continue
        # Whatever else the chain does, such as a distortion, the seven parameters must do without.
        projection = next((one for one in after.steps if isinstance(one, TransverseMercator)), None)
        if fit.local.known:
            after = Transformation.of(fit.local.to_geographic, Geocentric(fit.local.ellipsoid)).inverse()
            projection = None
        elif projection:
            after = Transformation.of(
                Geocentric(projection.ellipsoid).inverse(), projection, fit.local.to_metres().inverse()
            )
        return _Sides(fit, similarity, before, after.inverse(), projection)
    return None


def _parameters(sides: _Sides, title: str) -> Export:
    fit, blocks, differences = sides.fit, [], []
    for to_local in (True, False):
        linear, forms = sides.refitted(to_local), {}
        if sides.similarity:
            exact = sides.similarity if to_local else sides.similarity.solved()
            transposed = np.array([*exact.translation, *rotation.angles_of(exact.matrix.T), exact.scale_correction])
            forms = {CONVENTIONS[0]: exact.values, CONVENTIONS[1]: transposed}
        forms.update({CONVENTIONS[2]: linear, CONVENTIONS[3]: linear * _TO_POSITION_VECTOR})
        for convention, values in forms.items():
            numbers = " ".join(f"+{key}={text}" for key, text in zip(_KEYS, _printed(values)))
            name = convention.removesuffix("_linearised")
            step = f"+proj=helmert {numbers} +convention={name}" + " +exact" * (name == convention)
            difference = sides.difference(step, to_local)
            way = tr("from reference to local") if to_local else tr("from local to reference")
            heading = f"# {convention_labels()[CONVENTIONS.index(convention)]}; {way}"
            if useful(fit, difference):
                blocks.append(f"{heading}\n# {judgement(difference)}\n{step}\n")
            else:
                refusal = tr("Withheld: it would be off by up to {difference}.").format(difference=length(difference))
                blocks.append(f"{heading}\n# {refusal}\n")
            differences.append(difference)
    lines = [
        tr("Metres, arc seconds and ppm. The linearised sets are fitted anew for that formula; do not mix the sets.")
    ]
    if not fit.fits_heights:
        lines.append(tr("Set the heights to zero first, and use the horizontal result only."))
    if sides.projection:
        lines.append(
            tr("The local grid is this projection of the result: {projection}").format(
                projection=sides.projection.proj_steps()[1]
            )
        )
    text = preamble(fit, None, "# ") + "".join(f"# {line}\n" for line in lines) + "\n" + "\n".join(blocks)
    difference = max((value for value in differences if useful(fit, value)), default=min(differences))
    export = Export(
        "seven",
        title,
        "_seven_parameters.txt",
        text,
        difference,
        tr("That is the worst of its parameter sets; the file gives the figure for each."),
    )
    return if_useful(fit, export, tr("Seven parameters cannot hold the rest of this transformation."))


def _towgs84(sides: _Sides, title: str) -> Export:
    fit = sides.fit
    if not fit.reference.known or not _is_wgs84(fit):
        return Export(
            "towgs84", title, remark=tr("It leads to WGS 84, and the reference datum is not equivalent to that.")
        )
    if fit.local.north_first:
        return Export("towgs84", title, remark=tr("It cannot hold swapped axes."))
    shift = ",".join(_printed(sides.refitted(False) * _TO_POSITION_VECTOR))
    if sides.projection:
        words = [sides.projection.proj_steps()[1], f"+to_meter={fit.local.unit!r}"]
    else:
        words = [
            word
            for word in proj.proj_string(fit.local.wkt).split()
            if not word.startswith(("+datum", "+towgs84", "+nadgrids", "+type", "+geoid"))
        ]
        words += (
            [] if any(word.startswith(("+ellps", "+a=", "+R=")) for word in words) else [fit.local.ellipsoid.proj()]
        )
    text = " ".join([*words, f"+towgs84={shift}", "+type=crs"])
    to_geographic, (local, reference) = fit.reference.to_geographic, sides.samples(False)
    try:  # one set of parameters must serve both ways
        back = to_geographic.inverse().apply(_through(text, local, to_local=False))
        there = _through(text, to_geographic.apply(reference), to_local=True)
    except DatumFitError as error:
        return Export("towgs84", title, remark=str(error))
    back[:, 2], there[:, 2] = (back if fit.reference.kind is Kind.GEOCENTRIC else reference)[:, 2], local[:, 2]
    difference = max(sides.apart(back, reference, False), sides.apart(there, local, True))
    export = Export("towgs84", title, "_towgs84.proj", text, difference, tr("Horizontal positions only."))
    text = tr("Its formula is linearised and holds for small rotations only, with no distortion.")
    return if_useful(fit, export, text)


def _through(crs: str, points: Array, to_local: bool) -> Array:
    return proj.convert("EPSG:4326", crs, points) if to_local else proj.convert(crs, "EPSG:4326", points)


def _is_wgs84(fit: Fit) -> bool:
    place = fit.area.ring[:1]
    try:
        moved = proj.convert(fit.reference.wkt, "EPSG:4326", place)
    except DatumFitError:
        return False
    return bool(np.abs(moved - fit.reference.to_geographic.apply(place))[0, :2].max() < 1e-8)


def _printed(values: Array) -> list[str]:
    return [f"{value + 0.0:.{7 if index > 2 else 6}f}" for index, value in enumerate((values / _UNITS).tolist())]
