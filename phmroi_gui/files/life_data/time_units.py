"""The unit of the times, as a header, a cell or a column of units names it."""

import re
from collections.abc import Sequence

from ...model.errors import InputError
from ...model.wording import joined
from ...studies.fit.data import HOURS_NAME
from ..tables.layout import SourceColumn
from ..tables.roles import listed
from ..tables.words import tokens

_SPELLINGS = {
    HOURS_NAME: "h hr hrs hour hours fh efh std stunden betriebsstunden heures horas ore",
    "minutes": "min mins minute minutes minuten",
    "seconds": "sec secs second seconds",
    "days": "day days tage jours dias",
    "weeks": "wk wks week weeks wochen",
    "months": "month months monate mois",
    "years": "yr yrs year years jahre",
    "cycles": "cyc cycle cycles fc efc csn cso zyklen lastwechsel ciclos",
    "landings": "landing landings",
    "flights": "flights sorties",
    "starts": "starts",
    "operations": "ops operations actuations",
    "revolutions": "rev revs revolutions",
    "rounds": "rounds shots",
    "miles": "mi mile miles mileage",
    "km": "km kms kilometer kilometers kilometre kilometres",
}
_UNITS = {word: name for name, spelt in _SPELLINGS.items() for word in spelt.split()}
_BRACKETED = re.compile(r"[(\[]\s*([^\W\d]+)\s*[)\]]")
_ONLY_IN_BRACKETS = {"s": "seconds", "d": "days", "y": "years", "a": "years"}
_PREFIXES = {"kilo": "thousands", "k": "thousands", "mega": "millions", "m": "millions"}
_MULTIPLES = {
    "millions": re.compile(r"million|\bmio\b|1[ ,.]?000[ ,.]?000|10\^6|1e6|10⁶", re.IGNORECASE),
    "thousands": re.compile(r"thousand|1[ ,.]?000|\b000'?s\b|10\^3|1e3|10³|\bk\b", re.IGNORECASE),
    "hundreds": re.compile(r"hundred|\b100s?\b|x100\b|10\^2", re.IGNORECASE),
}
_HOURS_IN = {
    "": 1.0,
    HOURS_NAME: 1.0,
    "minutes": 1 / 60,
    "seconds": 1 / 3600,
    "hundreds of hours": 1e2,
    "thousands of hours": 1e3,
    "millions of hours": 1e6,
}
NAMES = tuple(_SPELLINGS)


def unit_named(text: str) -> str:
    """Such as "days" or "thousands of cycles"; empty if the text names no unit."""
    multiple = next((name for name, spelt in _MULTIPLES.items() if spelt.search(text)), "")
    bracketed = _BRACKETED.search(text)
    inside = bracketed[1].casefold() if bracketed else ""
    units = [_ONLY_IN_BRACKETS[inside]] if inside in _ONLY_IN_BRACKETS else []
    if whole := tokens(text) & {"kilocycles", "megacycles"}:
        return min(whole)
    for word in sorted(tokens(text), key=lambda word: (word != inside, word)):
        if word in _UNITS:
            units.append(_UNITS[word])
        for prefix, size in _PREFIXES.items():
            if word not in _UNITS and word.startswith(prefix) and word[len(prefix) :] in _UNITS:
                units, multiple = [*units, _UNITS[word[len(prefix) :]]], size
                break
    if not units and len(inside) > 3 and inside.endswith("s") and not multiple:
        units = [inside]  # such as "Life (strokes)"
    return " of ".join(filter(None, [multiple, *units[:1]]))


def unit_of(columns: Sequence[SourceColumn]) -> str:
    """The one unit that their headers name; empty if they name none."""
    named = list(dict.fromkeys(filter(None, (unit_named(each.header) for each in columns))))
    if len(named) > 1:
        raise InputError(
            f"The headers of {listed(columns)} name different units of time: {joined(named)}. "
            "Convert one of them."
        )
    return named[0] if named else ""


def is_unit(cell: str) -> bool:
    """Whether a cell holds nothing but the name of a unit."""
    return cell.casefold().rstrip(".") in _UNITS


def hours_in(unit: str) -> float | None:
    """The operational hours in one of this unit, where that does not depend on usage."""
    return _HOURS_IN.get(unit)
