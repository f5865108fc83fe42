"""What every export is, and what goes with each."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..basics.text import length, tr
from ..basics.units import EXACT
from ..coordinates.systems import Kind
from ..results.result import Fit

SUFFIXES = (
    ".wkt",
    ".prj",
    ".sql",
    ".tf",
    ".gsb",
    ".gtx",
    "_heights_tinshift.json",
    "_seven_parameters.txt",
    "_towgs84.proj",
)  # of the forms that may be withheld
_TOLERABLE = 0.1  # m; a form that is off by more than this, and by more than the fit itself, is of no use


@dataclass(frozen=True)
class Export:
    key: str
    title: str
    suffix: str = ""  # of the file's name; empty for a form that is withheld
    text: str = ""
    difference: float | None = None  # m: the largest from the fit, over the area
    remark: str = ""
    content: bytes = b""  # in place of a text

    @property
    def status(self) -> str:
        """ "exact", "approximate" or "withheld"."""
        if not self.suffix or self.difference is None:
            return "withheld"
        return "exact" if self.difference <= EXACT else "approximate"

    def statement(self) -> str:
        return (
            f"{judgement(self.difference)} {self.remark}".strip()
            if self.suffix
            else tr("Withheld. {reason}").format(reason=self.remark)
        )


def judgement(difference: float | None) -> str:
    if difference is not None and difference <= EXACT:
        return tr("Exact: the largest difference from the fit is {difference}.").format(difference=length(difference))
    text = tr("Approximate: the largest difference from the fit is {difference}.")
    return text.format(difference=length(difference or 0))


def useful(fit: Fit, difference: float) -> bool:
    return difference <= max(_TOLERABLE, fit.statistics.expected_rms or 0.0)


def if_useful(fit: Fit, export: Export, why: str) -> Export:
    """``export``, or its refusal with the reason ``why``."""
    if export.difference is None or useful(fit, export.difference):
        return export
    remark = tr("It would be off by up to {difference}.").format(difference=length(export.difference))
    return replace(export, suffix="", text="", remark=f"{remark} {why}")


def corner_rows(fit: Fit) -> list[list[str]]:
    """For SW, SE, NW and NE: three reference coordinates and three local ones."""
    rows = [[name] for name in ("SW", "SE", "NW", "NE")]
    for system, corners in zip((fit.reference, fit.local), fit.check_points()):
        decimals = 10 if system.kind is Kind.GEOGRAPHIC else 4
        for row, (x, y, z) in zip(rows, corners.tolist()):
            row += [f"{x:.{decimals}f}", f"{y:.{decimals}f}", f"{z:.4f}"]
    return rows


def preamble(fit: Fit, difference: float | None, mark: str) -> str:
    """The difference, the area and the check points, as comments. Nothing in it comes from the user."""
    lines = [
        *([] if difference is None else [judgement(difference)]),
        tr("Valid only between these check points (reference x y z, then local x y z):"),
        *(" ".join(row) for row in corner_rows(fit)),
    ]
    return "".join(f"{mark}{line}\n" for line in lines)
