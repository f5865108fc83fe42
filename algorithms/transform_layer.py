"""datumfit:transformlayer"""

from __future__ import annotations

from ..geodesy.storage import load
from ..geodesy.text import Note, tr
from .common.algorithm import Algorithm, Results
from .common.crs import format_warning
from .common.form import GEOMETRIES, Form
from .common.moving import Mover
from .common.run import Run


class TransformLayer(Algorithm):
    ID, GROUP = "transformlayer", "use"

    def displayName(self) -> str:
        return tr("Transform layer")

    def tags(self) -> list[str]:
        return tr("reproject,convert,move,apply,vector").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Moves a vector layer with a saved transformation, in either direction. Nothing has to be registered.\n"
            "Attributes, Z and M are kept. Features that reach outside the area of validity are counted. If a feature "
            "cannot be transformed, the run stops and writes nothing."
        )

    def declare(self, form: Form) -> None:
        form.source("INPUT", tr("Layer"), tr("The layer to move. It is not changed."), GEOMETRIES)
        form.transformation()
        form.choice(
            "DIRECTION",
            tr("Direction"),
            tr("A layer in a local grid is read by its raw coordinates, whatever its CRS."),
            [tr("From local to reference"), tr("From reference to local")],
        )
        form.advanced.choice(
            "Z_VALUES",
            tr("Z values"),
            tr(
                "Automatic transforms Z only with a 3D Helmert that was fitted to the heights. Keep heights above the "
                "sea."
            ),
            [tr("Automatic"), tr("Keep"), tr("Transform")],
        )
        form.sink("OUTPUT", tr("Transformed"), tr("The layer in the other system."), GEOMETRIES, optional=False)
        form.number_output("COUNT", tr("Number of features"))
        form.number_output("OUTSIDE", tr("Number of features outside the area of validity"))

    def work(self, run: Run) -> Results:
        fit, source = load(run.file("TRANSFORMATION")), run.source("INPUT")
        to_local, heights = run.choice("DIRECTION", (False, True)), run.choice("Z_VALUES", (None, False, True))
        mover = Mover(fit, to_local, source.sourceCrs(), heights)
        kind = mover.geometry_type(source.wkbType())
        run.outputs.layer("OUTPUT", source.fields(), kind, mover.target_crs, mover.batches(source, run.progress))
        done = Note("done", tr("{count} features were transformed.").format(count=mover.count))
        run.log([done, *mover.notes(), *format_warning(run.outputs.suffix("OUTPUT"), mover.target_crs)])
        return {"COUNT": mover.count, "OUTSIDE": mover.outside}
