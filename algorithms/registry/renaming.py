"""Giving a kept fit another name. Its CRS keeps its id, so that layers stay with it."""

from __future__ import annotations

from types import SimpleNamespace

from qgis.core import QgsProcessingContext

from ...geodesy.basics.errors import DatumFitError
from ...geodesy.basics.text import quoted, tr
from ...geodesy.exports.crs import clean_name, local_crs_wkt
from ...geodesy.results.result import Fit
from ..framework.transaction import Transaction
from . import kept, user_crs
from .following import follow, replacing
from .names import fit_called, fit_names
from .operations import InDefaults, InProject
from .registering import register, unregister


def rename(old: str, new: str, context: QgsProcessingContext) -> None:
    """Call it on the main thread."""
    new, project = clean_name(new), context.project()
    if new == old:
        return
    if not new or new in fit_names(project) or user_crs.is_taken(new):
        raise DatumFitError(tr("The name {name} is empty or taken. Choose another.").format(name=quoted(new)))
    fit, entry = fit_called(old, project)[0], user_crs.called(old)
    is_default, in_project = old in InDefaults().ledger(), old in InProject(project).ledger()
    with Transaction() as transaction:
        if entry:
            wkt = local_crs_wkt(fit, user_crs.wkt_name(new))
            transaction.on_failure(lambda: user_crs.update(entry, entry.wkt, Transaction()))
            crs = user_crs.update(SimpleNamespace(id=entry.id, name=new, wkt=entry.wkt), wkt, transaction)
            kept.keep(fit, new, wkt, transaction)
            transaction.on_success(lambda: follow(project, replacing(f"USER:{entry.id}", crs)))
        elif is_default or in_project:
            unregister(old, context)
            transaction.on_failure(lambda: _as_operation(fit, old, context, is_default))
            _as_operation(fit, new, context, is_default)
        else:
            kept.keep(fit, new, (fit if fit.is_vertical else fit.horizontal).transformation.pipeline(), transaction)
        kept.forget(old, transaction)


def _as_operation(fit: Fit, name: str, context: QgsProcessingContext, as_default: bool) -> None:
    with Transaction() as transaction:
        register(fit, name, context, transaction, as_operation=True, as_default=as_default)
