"""datumfit:importpoints"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.basics.arrays import Array
from ...geodesy.basics.text import Note, tr
from ...geodesy.coordinates.definitions import without_corrections
from ...geodesy.coordinates.systems import System
from ...geodesy.formats.placing import PointList
from ...geodesy.formats.reading import read_point_list
from ..framework.algorithm import About, Algorithm, Results
from ..framework.crs import crs_called, crs_of, system_of
from ..framework.form import Form
from ..framework.run import Run
from ..framework.tables import Columns, MapTable
from ..inputs.spreadsheets import open_sheets


class ImportPoints(Algorithm):
    ID, GROUP = "importpoints", "points"

    def about(self) -> About:
        text = tr(
            "Reads points from a text list with any common separator, decimal mark and encoding, from a spreadsheet "
            "(.xlsx, .ods), or from KOF, Leica GSI, LandXML or SBG (.geo, .pxy). A list with both systems, an ArcGIS "
            "link table and a Georeferencer .points file give both layers of a fit.\n"
            "The log says how the columns were read and what was assumed."
        )
        return About(
            tr("Import coordinate list"),
            tr("csv,text,excel,kof,gsi,landxml,survey,points,georeferencer,gcp,links,read"),
            text,
        )

    def declare(self, form: Form) -> None:
        form.file("INPUT", tr("Coordinate list"), tr("A text list, a spreadsheet or a survey file."))
        form.crs(
            "CRS", tr("CRS of the list"), tr("Leave it empty for a local grid. Of two systems, give the reference one.")
        )
        form.choice(
            "AXIS_ORDER",
            tr("Axis order"),
            tr(
                "Whether X, or the first coordinate, is east or north. Headings that say so themselves take precedence."
            ),
            [tr("Automatic"), tr("East first (X is east)"), tr("North first (X is north)")],
        )
        text = tr(
            "In order, as in: id, north, east, height. Or by heading, as in: east=lon_27, north=lat_27. A second "
            "system is local east and local north."
        )
        form.advanced.text("COLUMNS", tr("Columns"), text)
        form.advanced.text("ENCODING", tr("Encoding"), tr("Such as cp1250 or cp850. Unicode is recognised by itself."))
        form.advanced.text("SHEET", tr("Sheet"), tr("Of a spreadsheet. Leave it empty for the first with numbers."))
        form.sink("OUTPUT", tr("Points"), tr("Of a list with two systems, the reference points."), optional=False)
        form.sink("OUTPUT_LOCAL", tr("Local points"), tr("Only a list with two systems gives this layer."))
        form.number_output("COUNT", tr("Number of points"))

    def work(self, run: Run) -> Results:
        crs = run.crs("CRS")
        found = read_point_list(
            run.file("INPUT"),
            _approximate(system_of(crs)) if crs.isValid() else None,
            north_first=run.choice("AXIS_ORDER", (None, False, True)),
            columns=run.text("COLUMNS"),
            encoding=run.text("ENCODING"),
            sheet=run.text("SHEET"),
            open_sheets=open_sheets,
            progress=run.progress.part(0, 0.6),
        )
        _write(run, "OUTPUT", found, found.points, crs_of(found.system) if found.system and not crs.isValid() else crs)
        stem = Path(run.file("INPUT")).stem
        run.outputs.title("OUTPUT", stem)
        if found.source_points is not None:
            _write(run, "OUTPUT_LOCAL", found, found.source_points, crs_called())
            run.outputs.title("OUTPUT_LOCAL", tr("{name}, local").format(name=stem))
            if not run.outputs.wanted("OUTPUT_LOCAL"):
                run.log([Note("half", tr("Give the second output (OUTPUT_LOCAL) too, to get the local points."))])
        run.log(found.notes)
        return {"COUNT": len(found.ids)}


def _approximate(system: System) -> System:
    return replace(system, wkt=without_corrections(system.wkt))


def _write(run: Run, name: str, found: PointList, points: Array, crs: QgsCoordinateReferenceSystem) -> None:
    columns: Columns = {"id": (str, found.ids), **{key: (str, cells) for key, cells in found.attributes.items()}}
    run.outputs.table(name, lambda: MapTable.of_points(points, crs, columns), run.progress.part(0.6, 1))
