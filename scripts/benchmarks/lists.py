"""Known points, written in many combinations of the forms that people use, and read back."""

from __future__ import annotations

import random
import tempfile
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from datumfit.geodesy import DatumFitError, System
from datumfit.geodesy.formats.reading import read_point_list

RUNS = 20_000
# Id, code, east, north and height. X and Y do not say which is east.
HEADINGS = (
    ("Point ID", "Code", "Easting", "Northing", "Elevation"),
    ("Point name", "Feature code", "Eastings (m)", "Northings (m)", "Ell. height"),
    ("Fix mark", "Kind", "E", "N", "H"),
    ("Punkt", "Kod", "Öst", "Norr", "Höjd"),
    ("Punkt nr", "Kod", "Y (East)", "X (North)", "Z"),
    ("Punktnavn", "Kode", "Øst", "Nord", "Høyde"),
    ("Piste", "Koodi", "Itä", "Pohjoinen", "Korkeus"),
    ("Punktnummer", "Art", "Rechtswert", "Hochwert", "Höhe"),
    ("Puntnummer", "Code", "Oost", "Noord", "Hoogte"),
    ("Nom", "Code", "Est", "Nord", "Altitude"),
    ("Punto", "Código", "Este", "Norte", "Cota"),
    ("Numer punktu", "Kod", "Wschód", "Północ", "Wysokość"),
    ("Číslo bodu", "Kód", "Východ", "Sever", "Výška"),
    ("Name", "Code", "X coordinate", "Y coordinate", "Z coordinate"),
    ("id", "code", "x", "y", "z"),
)
# The CRS, the south-west corner, and the size.
SITES = (("EPSG:3006", (348_000, 6_198_000), 30_000), (None, (1_500, 2_500), 30_000), (None, (200, 3_000), 2_000))
SITES += ((None, (110, 120), 800), ("EPSG:25832", (503_000, 5_705_000), 500), ("EPSG:4326", (-4.5, 48.3), 0.2))
IDS = ("{n}", "P{n}", "PP {n}", "0{n}", "{n}.1", "{n}A", "Å-{n}")


@dataclass
class Case:
    content: bytes
    crs: str | None
    north_first: bool | None
    ids: list[str]
    points: np.ndarray


def case(seed: int) -> Case:
    rng = random.Random(seed)
    (crs, corner, size), count, separator = rng.choice(SITES), rng.choice([3, 5, 12]), rng.choice(",;\t    ")
    headings, north_first = rng.choice([*HEADINGS, *[None] * 5]), rng.random() < 0.5
    mark, digits, numbers = rng.choice(".," if separator != "," else "."), rng.choice([2, 3, 4]), range(101, 190)
    thousands = rng.choice(["", "", "", " ", "\xa0", "'"])
    form, lacking = rng.choice(IDS), rng.choice(["", "", "-999", "NULL", "-"])
    ids = [form.format(n=number) for number in sorted(rng.sample(numbers, count))]
    if rng.random() < 0.1:
        ids[rng.randrange(count)] = "Kyrka 7"
    points = np.array([[*(at + size * rng.random() for at in corner), rng.uniform(-5, 300)] for _ in ids])
    points = (
        np.round(points, digits) if size > 1 else np.column_stack([_to_seconds(points), points[:, 2].round(digits)])
    )
    has_height, code_at = rng.random() < 0.75, rng.choice([None, None, 1, 9])
    points[[rng.random() < 0.15 or not has_height for _ in ids], 2] = np.nan
    codes, angles = rng.choice([["10", "11", "210"], ["bolt", "pipe"], ["iron bolt", "pipe"]]), rng.randrange(3)
    row_numbers = bool(headings) and rng.random() < 0.15

    def number(value: float) -> str:
        return f"{value:_.{digits}f}".replace(".", mark).replace("_", thousands)

    def arranged(name: str, code: str, east: list[str], north: list[str], height: str, row: str) -> list[str]:
        cells = [name, *(north + east if north_first else east + north), *[height] * has_height]
        if code_at:
            cells.insert(code_at, code)
        return [row] * row_numbers + cells

    rows = []
    for index, (name, (east, north, height)) in enumerate(zip(ids, points.tolist())):
        pair = [[number(east)], [number(north)]] if size > 1 else _angles(east, north, angles, mark)
        code = "" if rng.random() < 0.15 else rng.choice(codes)
        rows.append(arranged(name, code, *pair, lacking if np.isnan(height) else number(height), str(index + 1)))
    if headings:
        axes = [[headings[2]], [headings[3]]]
        if size < 1:
            axes = [[f"{axis}_{part}" for part in "dms"] if angles == 2 else [axis] for axis in ("lon", "lat")]
        rows.insert(0, arranged(*headings[:2], *axes, headings[4], rng.choice(["OBJECTID", "fid"])))
    lines = _spaced(rng, rows, bool(headings)) if separator == " " else [separator.join(row) for row in rows]
    lines = rng.choice([[], [], ["Control points of 1974"], ["# exported list", ""]]) + lines
    text = rng.choice(["\n", "\r\n"]).join(lines) + rng.choice(["", "\n"])
    encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", *["cp1252"] * all(ord(one) < 256 for one in text)])
    unsaid = not headings or headings[2][0] in "Xx"  # then the user must, unless the CRS's area does
    told = (north_first and not headings) if unsaid and (not crs or size < 1) else None
    return Case(text.encode(encoding), crs, told, ids, points)


def _to_seconds(points: np.ndarray) -> np.ndarray:
    return np.round(points[:, :2] * 3600, 3) / 3600


def _angles(east: float, north: float, form: int, mark: str) -> list[list[str]]:
    """In decimal degrees, with signs, or in three columns."""
    result = []
    for value, letter in ((east, "W"), (north, "N")):
        (degrees, minutes), seconds = divmod(round(abs(value) * 3600_000) // 60_000, 60), round(abs(value) * 3600_000)
        last = f"{seconds % 60_000 / 1000:.3f}".replace(".", mark)
        forms = ([f"{value:.11f}".replace(".", mark)], [f"{degrees}°{minutes}'{last}″{letter}"])
        result.append((*forms, [f"{'-' * (value < 0)}{degrees}", str(minutes), last])[form])
    return result


def _spaced(rng: random.Random, rows: list[list[str]], headed: bool) -> list[str]:
    """Aligned to the left or the right, or ragged; the headings above their columns, or not."""
    gap, kind = " " * rng.choice([1, 2, 2, 4]), rng.choice(["ragged", "left", "right", "right"])
    loose = headed and rng.random() < 0.5
    widths = [max(map(len, column)) + rng.choice([0, 1, 3]) for column in zip(*rows[loose:])]

    def line(row: list[str]) -> str:
        if kind == "ragged":
            return gap.join(filter(None, row))
        pad = [str.ljust, *[str.rjust if kind == "right" else str.ljust] * len(row)]
        return gap.join(one(cell, width) for one, cell, width in zip(pad, row, widths))

    return [rng.choice([" ", "   "]).join(rows[0])] * loose + [line(row) for row in rows[loose:]]


@cache
def _system(crs: str | None) -> System | None:
    return System.from_crs(crs) if crs else None


def outcome(seed: int, path: Path) -> str:
    """A wrong id, coordinate or height is a misreading, even if there is a warning."""
    given = case(seed)
    path.write_bytes(given.content)
    try:
        found = read_point_list(path, _system(given.crs), north_first=given.north_first)
    except DatumFitError:
        return "refused"
    points = np.column_stack([found.points, np.full(len(found.points), np.nan)])[:, :3]
    same = found.ids == given.ids and np.allclose(points, given.points, rtol=0, atol=1e-9, equal_nan=True)
    return "right" if same and found.source_points is None else "misread"


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        counts = Counter(outcome(seed, Path(folder, "list.txt")) for seed in range(RUNS))
    print(f"| Lists | Read right | Refused | Misread |\n{'|---' * 4}|")
    print(f"| {RUNS:,} | {counts['right']:,} | {counts['refused']:,} | {counts['misread']:,} |\n")
