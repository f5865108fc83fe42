"""The errors that DatumFit raises on purpose."""

from .text import tr


class DatumFitError(ValueError):
    """Input that cannot give a right answer. The message names the cause and the remedy."""


class UndeterminedError(DatumFitError):
    """The points are too few, or lie too badly, to determine the model."""


class InexactProjError(UndeterminedError):
    """The installed PROJ computes a projection too roughly for the area."""


class CancelledError(Exception):
    """The caller's progress callback asked to stop."""


def line_error(line: int, cause: str) -> DatumFitError:
    return DatumFitError(tr("Line {line}: {cause}").format(line=line, cause=cause))
