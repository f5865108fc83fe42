"""Recognising a local grid as a CRS of the EPSG registry."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Array, horizontal, rms, thinned
from ..basics.errors import DatumFitError
from ..basics.text import Note, length, tr
from ..coordinates import proj
from ..coordinates.systems import System
from ..pairing.points import CommonPoints

_NEAR = 2000.0  # m; more than any datum shift
_SAME = 3.0  # m; what published datum shifts can be trusted to
_MOST_TRIED = 12  # the nearest; each costs a search for datum shifts


def known_grid(points: CommonPoints, sound: Array, accuracy: float) -> list[Note]:
    """Which EPSG CRS the local coordinates are in, or close to. ``accuracy`` is the fit's, in metres."""
    if not points.reference_system.known or points.local_system.known:
        return []
    sample = np.flatnonzero(sound)[thinned(int(sound.sum()), 200)]
    local = points.local_system.to_metres().apply(points.local[sample, :2])
    longitude, latitude, _ = points.reference_geographic[sample[0]].tolist()
    gaps = {code: np.hypot(*(local[0] - place)) for code, *place in proj.grids_at(longitude, latitude)}
    found = []
    for code in sorted((code for code, gap in gaps.items() if gap < _NEAR), key=gaps.__getitem__)[:_MOST_TRIED]:
        system = System.from_crs(code)
        if abs(system.unit / points.local_system.unit - 1) > 1e-3:
            continue
        try:
            moved = proj.convert(points.reference_system.wkt, code, points.reference[sample])
        except DatumFitError:
            continue  # no published shift between the datums
        differences = moved[:, :2] * system.unit - local
        if np.isfinite(differences).all():
            found.append(
                (round(rms(horizontal(differences)), 3), not system.same_datum(points.reference_system), system.label)
            )
    if not found:
        return []
    difference, _, label = min(found)
    if difference <= max(_SAME, 2 * accuracy if np.isfinite(accuracy) else 0):
        text = tr(
            "The local grid appears to be {crs}: that CRS, with PROJ's own datum shift, agrees with the local "
            "coordinates to {difference}. If that is good enough, simply assign it."
        )
    else:
        text = tr(
            "The local grid is close to {crs}, but differs from it by {difference}. It may derive from that CRS; do "
            "not assign it as it is."
        )
    return [Note("known_grid", text.format(crs=label, difference=length(difference)))]
