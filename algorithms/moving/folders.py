"""Moving a GeoPackage or a folder: its vector layers into one new GeoPackage, and its rasters beside that."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.progress import Progress
from ...geodesy.basics.text import Note, listed, quoted, tr
from ..storing.gdal_calls import opened, writing_to
from ..storing.geopackages import GeoPackage, name
from ..storing.merging import adopted, merge
from ..storing.reading_back import check_count
from .layers import Move
from .packages import Outcome, left_out, move_table, set_system, write_template
from .rasters import UnplacedError, heights_kept, warp
from .sources import RASTERS, as_package, belongings, is_vector

Claim = Callable[[Path], Path]  # from the place of a raster, against the folder of rasters, to its draft


def move_all(
    root: Path, files: list[Path], move: Move, target: Path, claim: Claim, progress: Progress, only: str = ""
) -> list[Outcome]:
    """Every file that is not moved gets an outcome too. ``only`` chooses a kind of geometry in drawings."""
    base = root if root.is_dir() and files != [root] else root.parent
    vectors = [path for path in files if path.suffix.lower() not in RASTERS and (is_vector(path) or path == root)]
    rasters = [(path.relative_to(base), str(path)) for path in files if path.suffix.lower() in RASTERS]
    rasters += [
        (path.relative_to(base).with_suffix("") / table, source) for path in vectors for table, source in _tiles(path)
    ]
    share = len(vectors) / max(len(vectors) + len(rasters), 1)
    outcomes = _move_vectors(base, vectors, move, target, only, progress.part(0, share))
    covered = {one for path in vectors for one in belongings(path)}
    for index, (shown, source) in enumerate(rasters):
        part = progress.part(share, 1).part(index / len(rasters), (index + 1) / len(rasters))
        dataset = opened(source, raster=True)
        covered |= {one.lower() for one in (source, *((dataset.GetFileList() or ()) if dataset else ()))}
        place = shown if shown.suffix.lower() == ".tif" else shown.with_name(f"{shown.name}.tif")
        try:
            with _about(shown):
                notes = (*warp(source, move, partial(claim, place), part), *heights_kept(move))
            outcomes.append(Outcome(str(shown), str(place), notes=notes, is_raster=True))
        except UnplacedError as error:
            outcomes.append(left_out(str(shown), str(error)))
    reason = tr("DatumFit does not move this kind of file. Keep it.")
    outcomes += [left_out(str(path.relative_to(base)), reason) for path in files if str(path).lower() not in covered]
    if not any(outcome.table for outcome in outcomes):
        text = tr("No vector layer to move was found in {path}. Check the path and the direction.").format(path=root)
        raise DatumFitError(
            " ".join([text, *(note.about(one.source).text for one in outcomes[:3] for note in one.notes)])
        )
    return outcomes


def _move_vectors(
    base: Path, paths: list[Path], move: Move, target: Path, only: str, progress: Progress
) -> list[Outcome]:
    """Each file is moved in a copy, and merged into ``target`` through one connection, which keeps the time linear."""
    outcomes: list[Outcome] = []
    write_template(target, move.target_crs)
    with tempfile.TemporaryDirectory(dir=target.parent.parent) as folder:
        write_template(Path(folder, "crs.gpkg"), move.target_crs)
        with GeoPackage(Path(folder, "crs.gpkg")) as template, GeoPackage(target) as whole:
            whole.drop("template")
            for index, path in enumerate(paths):
                copy, shown = Path(folder, "part.gpkg"), path.relative_to(base)
                with _about(shown):
                    notes = as_package(path, copy, only)
                    share = progress.part(index / len(paths), (index + 1) / len(paths))
                    outcomes += _take(whole, copy, shown, notes, move, template, share)
                copy.unlink()
                share(1)
    with GeoPackage(target) as whole:
        for outcome in outcomes:
            if outcome.table:
                check_count(target, whole.count(outcome.table), outcome.features)
    return outcomes


def _take(
    whole: GeoPackage, copy: Path, shown: Path, notes: list[Note], move: Move, template: GeoPackage, progress: Progress
) -> list[Outcome]:
    with GeoPackage(copy) as part:
        for table in _tile_tables(part):
            part.drop(table)
        old, own = part.layers(), part.known
    new = _renamed(copy, old, whole.known, own)
    with GeoPackage(copy) as part:
        found = []
        for index, (before, table) in enumerate(zip(old, new)):
            part.update("layer_styles", {"f_table_name": before}, f_table_name=table)
            try:
                outcome = move_table(
                    part, table, move, template, progress.part(index / len(new), (index + 1) / len(new))
                )
            except DatumFitError as error:
                raise DatumFitError(f"{quoted(before)}: {error}") if len(old) > 1 else error from None
            found.append(outcome._replace(source=f"{shown}: {before}" if len(old) > 1 else str(shown)))
        for view, _, _ in part.objects("view"):
            if part.geometry(view)[0]:
                set_system(part, view, adopted(part, template, template.geometry("template")[1]))
        if "qgis_projects" in part.known:
            notes.append(
                Note(
                    "project",
                    tr("The file holds QGIS projects, which were copied. They still open the old data."),
                    warning=True,
                )
            )
        if taken := merge(whole, part):
            text = tr("These views, indexes or triggers were not kept, since their names are taken: {names}.")
            notes.append(Note("not_kept", text.format(names=listed(taken)), warning=True))
    return [one._replace(notes=(*notes, *one.notes)) if not index else one for index, one in enumerate(found)]


def _renamed(copy: Path, tables: list[str], taken: set[str], own: set[str]) -> list[str]:
    """Give a number to each table whose name is taken. GDAL knows all that must follow."""
    result = []
    for table in tables:
        new, number = table, 1
        while new.lower() in taken or (number > 1 and new.lower() in own):
            new, number = f"{table}_{number + 1}", number + 1
        if new != table:
            with writing_to(copy):
                opened(copy, update=True).ExecuteSQL(f"ALTER TABLE {name(table)} RENAME TO {name(new)}")
        result.append(new)
    return result


def _tile_tables(package: GeoPackage) -> list[str]:
    kinds = ("tiles", "2d-gridded-coverage")
    return [table for kind in kinds for (table,) in package.select("gpkg_contents", ["table_name"], data_type=kind)]


def _tiles(path: Path) -> list[tuple[str, str]]:
    """The name and the source of each raster in a GeoPackage."""
    dataset = opened(path, raster=True) if path.suffix.lower() == ".gpkg" else None
    if dataset is None:
        return []
    sources = [source for source, _ in dataset.GetSubDatasets()]
    return [(source.rpartition(":")[2].replace("/", "_"), source) for source in sources] or [(path.stem, str(path))]


@contextmanager
def _about(shown: Path) -> Iterator[None]:
    try:
        yield
    except UnplacedError:
        raise
    except DatumFitError as error:
        raise DatumFitError(f"{quoted(str(shown))}: {error}") from None
