"""What the heading of a column means, in the languages of northern and western Europe."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

# Without accents. For each group of languages: east, north, height, a point, its name, and its number.
_LANGUAGES = {
    "English": (
        "e east easting lon long lng longitude λ mapx",
        "n north northing lat latitude φ mapy",
        "z h height elevation elev el alt altitude up ellh level rl",
        "point pt pnt p station mark",
        "name label",
        "id pid no number num",
    ),
    "Nordic": (
        "ost oster ostlig osting aust austur ita itainen longitud lengde laengde lengd lengdegrad laengdegrad pituus",
        "nord norr nordlig nordur nording pohjoinen latitud bredde breidd breddegrad leveys",
        "hojd hojde hoyde hogde kote haed korkeus",
        "punkt pkt punktur piste pisteen",
        "namn navn nafn nimi beteckning",
        "nr nummer numer numero tunnus",
    ),
    "German and Dutch": (
        "ost r rechts rechtswert rw ostwert lange laenge langengrad oost lengte lengtegraad",
        "nord hoch hochwert hw nordwert breite breitengrad noord breedte breedtegraad",
        "hohe hoehe hoogte nap",
        "punkt pkt punt",
        "name bezeichnung kennzeichen naam",
        "nr nummer pnr",
    ),
    "French and Spanish": (
        "est este longitud",
        "nord norte latitud",
        "hauteur cote altitud altura cota elevacion",
        "point punto vertice borne",
        "nom nombre matricule",
        "numero",
    ),
    "Polish and Czech": (
        "wschod dlugosc vychod delka",
        "polnoc szerokosc sever sirka",
        "wysokosc rzedna vyska",
        "punktu bod bodu",
        "nazwa nazev oznaceni",
        "numer cislo cb",
    ),
}
_PARTS = ("east", "north", "height", "point", "name", "number")
_KINDS = {
    "x": "x",
    "y": "y",
    "o": "east",
    **dict.fromkeys(["objectid", "fid", "oid", "row", "rad", "index", "lfd", "lfdnr", "lp", "lopnr"], "row"),
    **dict.fromkeys(["code", "kod", "kode", "koodi", "codigo", "art", "typ", "type", "kind"], "code"),
    **{word: part for rows in _LANGUAGES.values() for part, row in zip(_PARTS, rows) for word in row.split()},
}
_COORDINATE = re.compile(r"[ck]o+rd\w*|wspolrz\w*|sourad\w*|hnit|wert|value")
_FILLER = re.compile(
    rf"{_COORDINATE.pattern}|m|ft|deg|dd|dms|pos|ell|ellips\w+|orth\w+|geogr\w*|grid"
    r"|sweref|etrs|euref|utm|ntm|wgs|nad|rt|gk|tm|rh|nn|rd|kkj|dhdn"
)
_OTHER = re.compile(
    r"sigma|sd|std|stdev|σ|err|error|rms|delta|d|s|res|residual|accuracy|precision"
    r"|anten\w*|geoid\w*|instrument\w*|prism\w*|refle[ck]t\w*|cile|[kq][uvw]alit\w*"
)
_LOCAL = re.compile(r"lo[ck]aa?l\w*|old|from|source|src|alt|gam+[ae]?l\w*|fran|von|oud|ancien|paikallinen|star[eyz]")
_REFERENCE = re.compile(r"new|to|target|dest|ref\w*|map|neu|nya?|till|nach|nieuw|nouveau|nov[eyz]|sweref|etrs|euref")
_CONTRARY = re.compile(r"w|west\w*|ouest|oeste|v[ae]st\w*|south\w*|s[uy]d|sur")
_UNITS = {"m": "m", "mm": "mm", "cm": "cm", "km": "km", "ft": "ft", "feet": "ft", "usft": "US survey ft"}
_PLAIN = str.maketrans({"ø": "o", "æ": "ae", "ð": "d", "ł": "l"})
AXES = ("east", "north", "x", "y")


class Heading(NamedTuple):
    role: str = ""  # one of AXES, "height", "id", "code", or none
    side: str = ""  # "local" or "reference", in a list that holds both systems
    kind: str = ""  # of an id: "name", "point", "number" or "row"
    contrary: bool = False  # counted towards the west or the south
    vague: bool = False  # it has words that are not known, which may make it something else
    unit: str = ""


def words_of(text: str) -> list[str]:
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", re.sub(r"(?i)\bn[°º]|№", "no ", text))
    plain = unicodedata.normalize("NFKD", text.casefold().translate(_PLAIN))
    return re.findall(r"[^\W\d_]+", "".join(letter for letter in plain if not unicodedata.combining(letter)))


@lru_cache(maxsize=1024)
def meaning(heading: str) -> Heading:
    """Of a heading such as "X (North)", "Punktnavn" or "Rechtswert alt"."""
    main, *bracketed = re.split(r"[(\[]", heading, maxsplit=1)
    words, extra = [part for word in words_of(main) for part in _parts(word)], words_of("".join(bracketed))
    of_angle = len(words) == 2 and words[0].startswith(("lat", "lon")) and words[1] in "dms"
    if any(map(_OTHER.fullmatch, words)) and not of_angle:
        return Heading()
    sides = {word: _side(word) for word in (*words, *extra) if _side(word) and words != [word]}
    telling = [word for word in words if not _FILLER.fullmatch(word) and word not in sides]
    alone = len([word for word in telling if _KINDS.get(word) not in ("point", "x", "y")]) <= 1
    kinds = [
        _KINDS.get(word) for word in telling if alone or len(word) > 1 or word in "xyz" or word == words[0] in "neh"
    ]
    if {"x", "y"}.intersection(kinds):
        kinds += [_KINDS.get(word) for word in extra if _KINDS.get(word) in AXES]
    kind = next((one for one in (*AXES, "height", "code", "row", "name", "point", "number") if one in kinds), "")
    role = "id" if kind in ("row", "name", "point", "number") else kind
    contrary = any(map(_CONTRARY.fullmatch, (*words, *extra)))
    unit = next((_UNITS[word] for word in (*extra, *words[1:]) if word in _UNITS), "")
    vague = any(word not in _KINDS and word not in _UNITS for word in telling)
    return Heading(role, next(iter(sides.values()), ""), kind if role == "id" else "", contrary, vague, unit)


def role_of(heading: str) -> str:
    return meaning(heading).role


def continues(heading: str, word: str) -> bool:
    """Whether ``word`` belongs to the heading before it, as in "Point ID", "X coordinate" and "Ell. height"."""
    before, after = words_of(heading), words_of(word)
    if word.startswith(("(", "[")) or re.search(r"[(\[][^)\]]*$", heading):
        return True
    if len(after) != 1 or not before:
        return False
    first, second = _KINDS.get(before[-1]), _KINDS.get(after[0])
    if first and second:
        named = (first == "point" and second in ("name", "number")) or after[0] in ("punktu", "bodu")
        return named or (first in ("x", "y") and second in ("east", "north") and len(after[0]) > 1)
    if role_of(heading) not in ("", "id"):
        return not second and bool(_COORDINATE.fullmatch(after[0]) or (_side(after[0]) and not meaning(heading).side))
    return second in (*AXES, "height") and not first and bool(_FILLER.fullmatch(before[-1]) or _side(before[-1]))


def sign_of_o(headings: Iterable[str]) -> int:
    """1 where the headings' language has O for east, -1 where it has O for west, and 0 where they do not tell."""
    known = {name: set(" ".join(rows).split()) for name, rows in _LANGUAGES.items()}
    east, west = known["Nordic"] | known["German and Dutch"], known["French and Spanish"]
    used = {part for heading in headings for word in words_of(heading) for part in _parts(word)} - known["English"]
    return bool(used & east - west) - bool(used & west - east)


def known_words(text: str) -> int:
    """How many headings with accented letters ``text`` has, which tells its code page."""
    return sum(bool(role_of(word)) for word in re.findall(r"[^\s;,|\"]{3,}", text) if _is_accented(word))


def _is_accented(word: str) -> bool:
    return word.isalpha() and not word.isascii()


def _side(word: str) -> str:
    return "local" if _LOCAL.fullmatch(word) else "reference" if _REFERENCE.fullmatch(word) else ""


def _parts(word: str) -> list[str]:
    """A plural as its singular, and a compound such as "punktnavn" or "xkoordinat" as its two words."""
    if word in _KINDS:
        return [word]
    for at in range(1, min(len(word), 12)):
        start, end = word[:at], word[at:]
        if start in _KINDS and at > 2 and end in ("s", "er", "en", "e", "y"):
            return [start]
        if _KINDS.get(start) == "point" and at > 1 and _KINDS.get(end.removesuffix("s")) in ("name", "number"):
            return [start, end.removesuffix("s")]
        if start in _KINDS and (_COORDINATE.fullmatch(end) or (at == 1 and len(end) > 2 and _side(end))):
            return [start, end]
    return [word]
