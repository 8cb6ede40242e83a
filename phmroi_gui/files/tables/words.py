"""The words that people use in the headers and the status cells of their records."""

import math
import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

from ...model.numbers import parse_number
from .dates import is_date
from .grid import Value, as_text
from .numbers import is_number


def vocabulary(text: str) -> frozenset[str]:
    return frozenset(text.split())


_TIME = vocabulary(
    "time times t hour hours hr hrs h fh fc age ages life lives lifetime lifetimes ttf tbf tsn tso "
    "tsi csn duration runtime uptime cycle cycles landings miles mileage km odometer distance day "
    "days weeks months years minutes seconds zeit stunden betriebsstunden lebensdauer laufzeit "
    "temps heures duree tiempo horas tempo ore durata vida tte efh efc cso lifespan survtime "
    "futime failtime ophours runhours smr smu meter hourmeter usage "
    "kilometers kilometres kms revolutions revs actuations "
    "operations flights sorties rounds starts laufleistung zyklen lastwechsel tage monate jahre "
    "jours mois ciclos dias mins secs yrs wks"
)
_MULTIPLIED = vocabulary("h hr hrs hours cycles miles revs revolutions")
_TIME |= {prefix + unit for prefix in ("k", "kilo", "mega") for unit in _MULTIPLIED} | {"mcycles"}
_OTHER_TIME = vocabulary(
    "repair downtime down mttr date lead turnaround labour labor man stamp timestamp per rate id "
    "cost wait waiting outage"
)
_FAILED = vocabulary(
    "f fail fails failed failure failures event events dead death died broken broke fault faulty "
    "defect defective observed uncensored exact ausfall ausgefallen defekt panne defaillance fallo "
    "falla guasto"
)
_SUSPENDED = vocabulary(
    "s c rc susp suspend suspended suspension suspensions cens censor censored censoring survived "
    "survivor survivors surviving survival alive running operating operational working ok good "
    "active service serviceable unfailed runout pass passed intact intakt zensiert censure "
    "censurado"
)
_PLANNED = vocabulary("preventive preventative planned scheduled pm")
_WORK = vocabulary("maintenance replacement replaced removal removed")
_CUT_SHORT = ("susp", "cens", "surviv", "unfailed")
_NEGATION = vocabulary("no not non without nicht kein")
_FILLER = vocabulary(
    "right in still is has was unit units of number n num count qty flag indicator"
)
_STATUS = vocabulary("status state delta zustand etat estado stato")
_NOT_STATUS = vocabulary("mode cause code description id reason rate cost date")
_QUANTITY = vocabulary(
    "quantity quantities qty count counts cnt freq frequency multiplicity nobs anzahl menge "
    "cantidad quantite"
)
_MAYBE_QUANTITY = vocabulary(
    "n number num no units items parts weight weights size nombre population"
)
_COUNTED = vocabulary(
    "obs observations observed cases records samples specimens units items parts pieces pcs "
    "devices components assets vehicles engines systems subjects same identical"
)
_GAPS = frozenset(
    ("", "-", "--", "–", "—", "*", ".", "na", "n/a", "#n/a", "nan", "nat", "null", "none")
)
_ENDLESS = frozenset(("inf", "+inf", "infinity", "infinite", "∞", "open", "current", "present"))
_IDENTIFIER = vocabulary("id serial sn unit item index row no nr number part tail asset year")
_TRUE = vocabulary("1 true t yes y x wahr ja vrai oui si verdadero")
_FALSE = vocabulary("0 false no n falsch nein faux non falso")
_LEGEND = re.compile(r"\b([01])\s*[=:]\s*([^\W\d][^\d,;/)=]*)|([^\W\d]+)\s*=\s*([01])\b")
_COUNT_AT = re.compile(
    r"(?:units|number|count|qty|quantity|n)[ _](?:at|with)[ _](?!risk)", re.IGNORECASE
)
_NUMBER = re.compile(r"([01])[.,]0+")
_WHOLE = re.compile(r"(-?\d+)[.,]0+")
_TIME_CELL = re.compile(r"(>?)\s*(.*?\d)\s*([^\W\d]*)\.?\s*(\+?)")
_CLOCK = re.compile(r"([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9]))?")


@lru_cache(maxsize=4096)
def tokens(text: str) -> frozenset[str]:
    """The words of a header or a cell, without case or accents."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text[:200])
    plain = "".join(
        c for c in unicodedata.normalize("NFKD", spaced) if not unicodedata.combining(c)
    )
    return frozenset(re.findall(r"[^\W\d_]+", plain.casefold()))


@lru_cache(maxsize=4096)
def same_name(text: str) -> str:
    """One spelling for names that differ only in case, spaces, a full stop or encoding."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).removesuffix(".")


def same_code(cell: Value) -> str:
    """One spelling for codes that differ only in case, spaces, encoding or a trailing .0."""
    composed = unicodedata.normalize("NFKC", as_text(cell))
    text = " ".join(composed.replace(",", ", ").split()).casefold()
    return whole[1] if (whole := _WHOLE.fullmatch(as_text(cell).strip())) else text


def names_time(header: str) -> bool:
    return (
        not _COUNT_AT.match(header)
        and bool(tokens(header) & _TIME)
        and not tokens(header) & _OTHER_TIME
    )


def names_identifier(header: str) -> bool:
    return header == "#" or bool(tokens(header) & (_IDENTIFIER | _OTHER_TIME))


def names_quantity(header: str) -> bool:
    """Whether it says so beyond doubt, as "Qty" and "Number in State" do, and "N" does not."""
    words = tokens(header)
    if _COUNT_AT.match(header):
        return True
    allowed = _QUANTITY | _MAYBE_QUANTITY | {"of", "in", "state", "group", "unit", "total", "part"}
    numbered = words & {"n", "num", "number", "no", "nr", "nb"} or header.startswith("#")
    counted = (words & {"of", "in"} and words & _MAYBE_QUANTITY) or (numbered and words & _COUNTED)
    return words <= allowed | _COUNTED | {"nr", "nb"} and bool(words & _QUANTITY or counted)


def may_name_quantity(header: str) -> bool:
    words = tokens(header) - {"group"}
    return bool(words) and words <= _MAYBE_QUANTITY


def counts_something(header: str) -> bool:
    """Whether it is a count, but perhaps not of units, as "Pump Qty" and "n_valves" are."""
    words = tokens(header)
    numbered = re.match(r"(?:n|num|nb)[_. ]|(?:number|no\.?|#) of ", header.casefold())
    counted = words & (_QUANTITY - {"frequency", "freq"}) or numbered
    return bool(counted) and not names_time(header) and not words & _OTHER_TIME


def names_total(header: str) -> bool:
    return bool(tokens(header)) and tokens(header) <= {"total", "sample", "size", "units", "n"}


def names_status(header: str) -> bool:
    words = tokens(header)
    if words & (_NOT_STATUS - {"code"}) or names_time(header):
        return False
    named = one_means_failed(header) is not None and "code" not in words
    return named or bool(words & _STATUS and not names_quantity(header)) or words >= {"f", "s"}


def names_any(header: str) -> bool:
    return names_time(header) or names_status(header) or names_quantity(header)


def one_means_failed(header: str) -> bool | None:
    """What 1 or True means under this header, or None if it does not say."""
    for match in _LEGEND.finditer(header[:200]):
        if (meaning := _meaning(tokens(match[2] or match[3]))) is not None:
            return meaning == ((match[1] or match[4]) == "1")
    words = frozenset(word for word in tokens(header) if len(word) > 1)
    if words & _PLANNED and words <= _PLANNED | _WORK | _FILLER:
        return False
    if names_time(header):  # "running hours" and "time in service" are any unit's age
        words = frozenset(w for w in words if w not in _SUSPENDED or w.startswith(_CUT_SHORT))
    return None if words & (_NOT_STATUS - {"code"}) else _meaning(words)


def counts_failures(header: str) -> bool:
    counting = tokens(header) & (_QUANTITY | _MAYBE_QUANTITY | {"failures"})
    return bool(counting and one_means_failed(header)) and not names_time(header)


def _meaning(words: frozenset[str]) -> bool | None:
    failed, suspended = bool(words & _FAILED), bool(words & _SUSPENDED)
    return None if failed == suspended else failed != bool(words & _NEGATION)


def status_word(cell: Value) -> bool | None:
    """True for a word such as F or failed, False for one such as S, and None for any other."""
    text = as_text(cell)
    words = tokens(text)
    if text == "+":
        return False
    if re.search(r"\d", text) or not words <= _FAILED | _SUSPENDED | _NEGATION | _FILLER:
        return None
    return _meaning(words)


def says_suspended(text: str) -> bool:
    """Whether a longer text, such as "Suspended (end of test)", is plainly no failure."""
    words = tokens(text) - {"suspension", "suspensions", "censor"}  # a vehicle has a suspension
    plain = any(word.startswith(_CUT_SHORT) for word in words)
    return plain or (len(text) > 1 and status_word(text) is False)


def is_gap(cell: Value) -> bool:
    """Whether it is empty, or is what programs write for that."""
    return isinstance(cell, str) and cell.casefold() in _GAPS


def is_endless(cell: Value) -> bool:
    return isinstance(cell, str) and cell.casefold() in _ENDLESS


def truth(cell: Value, column: Collection[Value] = ()) -> bool | None:
    """1/0, True/False or yes/no. F is False only in a column that also holds T."""
    text = _NUMBER.sub(r"\1", as_text(cell).casefold())
    if text in _FALSE or (text == "f" and ("T" in column or "t" in column)):
        return False
    return True if text in _TRUE else None


def split_time(cell: Value) -> tuple[Value, str, bool]:
    """A time cell's number, any unit after it, and whether it is marked as still running (350+)."""
    if not isinstance(cell, str) or (cell[-1:].isdigit() and ":" not in cell and cell[0] != ">"):
        return cell, "", False
    if not (match := _TIME_CELL.fullmatch(cell[:100])) or match[3].lower() not in _TIME | {""}:
        return cell, "", False
    number: Value = match[2]
    if clock := _CLOCK.fullmatch(match[2]):
        number = math.fsum(int(part or 0) / 60**place for place, part in enumerate(clock.groups()))
    unit = match[3].lower().removesuffix("s")
    return number, "h" if unit in ("hr", "hour") else unit, bool(match[1] or match[4])


def is_time(cell: Value) -> bool:
    return cell != "" and is_number(split_time(cell)[0])


def is_figure(cell: Value) -> bool:
    """Whether it is a number or a date, and so belongs to a record and not to a header."""
    return is_time(cell) or is_date(cell)


def rough_number(cell: Value) -> float | None:
    """Good enough to tell what kind of column this is: its decimal mark is not settled."""
    if not is_time(cell):
        return None
    number = split_time(cell)[0]
    return parse_number(number, ".") if isinstance(number, str) else number
