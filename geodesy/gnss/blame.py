"""Whether the large residuals of a network share a station or a session (Jivall 1991, §6.3)."""

from __future__ import annotations

import numpy as np

from ..adjustment.distributions import chi2_tail
from ..basics.arrays import Array
from ..basics.text import Note, length, quoted, tr
from .baselines import Network
from .normals import Normals

_SUSPECTS = 6  # the worst baselines; a set-up that is to blame is in one of them
_LEVEL = 0.01  # over all stations and sessions


def blame(network: Network, normals: Normals, standardised: Array, limit: float) -> list[Note]:
    sizes = np.nan_to_num(np.abs(standardised)).max(axis=1) * network.active
    large = [index for index in np.argsort(-sizes).tolist() if sizes[index] > limit]
    if len(large) < 2:
        return []
    return _set_up(network, normals, large[:_SUSPECTS]) or _shared(network, large, sizes**2)


def _set_up(network: Network, normals: Normals, suspects: list[int]) -> list[Note]:
    """A wrong antenna height or centring moves all baselines of one station in one session alike.

    Each such shift is tested as three further unknowns, against the same test of each single baseline.
    """
    sessions, residuals = np.array([one.session for one in network.baselines]), normals.solve()[1]
    weighted = normals.weighted(residuals)
    excess = float(np.sum(residuals * weighted)) - (3 * network.active.sum() - normals.size)

    def tested(signs: Array) -> tuple[float, Array]:
        signature = signs[:, None, None] * np.eye(3)
        spread = normals.weighted(signature)
        pull = np.column_stack([normals.gathered(spread[:, :, axis]) for axis in range(3)])
        rows = np.flatnonzero(pull.any(axis=1))
        whole = np.einsum("m,mij->ij", signs, spread)
        sizes, ways = np.linalg.eigh(whole - pull[rows].T @ normals.cofactor[np.ix_(rows, rows)] @ pull[rows])
        seen = sizes > 1e-6 * np.trace(whole)  # a station of one session alone just follows its antenna
        evidence = signs @ weighted @ ways[:, seen]
        return float(np.sum(evidence**2 / sizes[seen])), ways[:, seen] @ (-evidence / sizes[seen])

    single = max(tested(1.0 * (np.arange(len(sessions)) == index))[0] for index in suspects)
    found = []
    for station, session in {
        (station, str(sessions[index])) for index in suspects for station in network.ends[index].tolist()
    }:
        signs = (network.ends == station) @ [-1.0, 1.0] * (sessions == session) * network.active
        if session and np.count_nonzero(signs) > 1:
            value, shift = tested(signs)
            found.append((value, station, session, network.axes[np.flatnonzero(signs)[0]] @ shift))
    if not found:
        return []
    value, station, _, (east, north, up) = max(found, key=lambda one: (round(one[0], 3), one[2]))
    if value < max(1.2 * single, excess / 2) or chi2_tail(value, 3) > _LEVEL / len(sessions):
        return []
    alike = sorted(
        (one for one in found if one[1] == station and one[0] > 0.999 * value), key=lambda one: one[2], reverse=True
    )
    text = tr(
        "The large residuals point to station {station} in session {session}: its set-up there differs from its "
        "others by {up} up, {north} north and {east} east. Check the antenna height and the centring."
    )
    values = {"up": length(up), "north": length(north), "east": length(east)}
    return [
        Note(
            "blame_station",
            text.format(
                station=quoted(network.stations[station]), session=" / ".join(quoted(one[2]) for one in alike), **values
            ),
            True,
        )
    ]


def _shared(network: Network, large: list[int], squares: Array) -> list[Note]:
    """The station or session that holds most of the large residuals' squares. A station is the narrower answer."""
    found = []
    for code, text, units in (
        (
            "blame_station",
            tr(
                "{count} of the {total} baselines with the largest residuals share the station {name}. Check its "
                "set-up and its sky view."
            ),
            [[network.stations[station] for station in ends] for ends in network.ends.tolist()],
        ),
        (
            "blame_session",
            tr(
                "{count} of the {total} baselines with the largest residuals belong to session {name}. Check its "
                "processing, or measure it again."
            ),
            [[one.session] for one in network.baselines],
        ),
    ):
        for name in {name for index in large[:_SUSPECTS] for name in units[index] if name}:
            members = [index for index in large if name in units[index]]
            share, usual = squares[members].sum() / squares[large].sum(), np.mean([name in names for names in units])
            if np.sum(squares[members] > squares.max() / 4) > 1 and share > max(0.7, (1 + usual) / 2):
                words = text.format(count=len(members), total=len(large), name=quoted(name))
                found.append((share * (1.1 if code == "blame_station" else 1), Note(code, words, warning=True)))
    return [max(found, key=lambda one: one[0])[1]] if found else []
