"""datumfit:transformlayer"""

from __future__ import annotations

from ...geodesy.basics.text import Note, tr
from ..faces.fit_face import declare_fit, fit_to_apply
from ..faces.moving_face import declare_moving, given_move
from ..framework.algorithm import About, Algorithm, Results
from ..framework.form import GEOMETRIES, Form
from ..framework.run import Run
from ..framework.writing import losses
from ..moving.layers import Mover


class TransformLayer(Algorithm):
    ID, GROUP = "transformlayer", "use"

    def about(self) -> About:
        text = tr(
            "Moves a vector layer with a saved transformation, in either direction. Nothing has to be registered.\n"
            "Attributes, Z and M are kept. Features that reach outside the area of validity are counted. If a feature "
            "cannot be transformed, the run stops and writes nothing."
        )
        return About(tr("Transform layer"), tr("reproject,convert,move,apply,vector"), text)

    def declare(self, form: Form) -> None:
        form.source("INPUT", tr("Layer"), tr("The layer to move. It is not changed."), GEOMETRIES)
        declare_fit(form)
        declare_moving(form)
        form.sink("OUTPUT", tr("Transformed"), tr("The layer in the other system."), GEOMETRIES, optional=False)
        form.number_output("COUNT", tr("Number of features"))
        form.number_output("OUTSIDE", tr("Number of features outside the area of validity"))

    def work(self, run: Run) -> Results:
        fit, source = fit_to_apply(run), run.source("INPUT")
        mover = Mover(given_move(run, fit), source.sourceCrs())
        kind = mover.geometry_type(source.wkbType())
        run.outputs.layer("OUTPUT", source.fields(), kind, mover.target_crs, mover.batches(source, run.progress))
        done = Note("done", tr("{count} features were transformed.").format(count=mover.count))
        run.log([done, *mover.notes(), *losses(run.outputs.suffix("OUTPUT"), mover.target_crs)])
        return {"COUNT": mover.count, "OUTSIDE": mover.outside}
