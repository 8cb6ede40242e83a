"""What a header says of a column's role in field data, beyond time, status and quantity."""

from ..tables import words
from ..tables.words import tokens, vocabulary

_LOWER = vocabulary("lower left low l lb lo min minimum earliest after")
_UPPER = vocabulary("upper right high u r ub hi max maximum latest before by found")
_FROM = vocabulary("from start starts started starting begin beginning initial")
_TO = vocabulary("to until end ends ended ending stop finish final exit")
_BOUND_FILLER = vocabulary(
    "bound bounds limit interval of at the inspection endpoint point censor censoring failed "
    "failure in operating observation meter reading"
)
_LAST_GOOD = vocabulary("inspected inspection good ok seen working check checked")
_INSTALLED = ("install", "fitted", "commission", "mounted", "deploy", "einbau", "pose", "inservice")
_REMOVED = (
    "remov",
    "fail",
    "replaced",
    "retire",
    "scrap",
    "decommission",
    "uninstall",
    "ausbau",
    "depose",
)
_ENTRY = ("entry", "enter", "trunc", "eintritt")
_SERIAL = vocabulary("serial serials sn serno esn msn vin seriennummer")
_UNIT = _SERIAL | vocabulary(
    "id unit asset tail equipment equip machine engine vehicle truck bus car pump aircraft device "
    "tag system turbine motor generator compressor registration reg subject specimen gerat anlage"
)
_PAPERWORK = vocabulary("order wo ticket job notification invoice record row index case report")
_PART = vocabulary(
    "part parts pn partno partnumber component components comp lru assembly nsn sku swapped "
    "replaced bauteil teil teilenummer piece pieza"
)
_KIND = vocabulary(
    "type model group variant product item family class material design version kind"
)
_MODE = vocabulary("mode modes cause causes mechanism symptom ursache ausfallart")
_FAULT = vocabulary("failure fail fault defect problem damage")
_SORT = vocabulary("code type reason category description kind class")
_NOT_FAILURE_MODE = vocabulary("operating operation flight control run drive")
_INSPECTED = ("inspected", "tested", "examined", "checked", "risk", "exposed", "sampled")
_INSPECTION = ("inspect", "readout", "checked")
_FOUND = vocabulary("cracked found leaking rejected worn")
_METER = vocabulary("meter odometer cumulative cum reading smr smu hourmeter")
_BETWEEN = vocabulary("between tbf gap interarrival")
_NEUTRAL = vocabulary("value values x y v data obs observation observations failures sample")
_UNRELATED = vocabulary(
    "cost price usd eur gbp temp temperature pressure voltage volts speed rpm load stress sensor "
    "setting year priority code zip phone rul"
)
_PLANNED = ("sched", "prevent", "planned", "overhaul", "upgrad", "cannibal", "routine", "modific")
_PLANNED_WORDS = vocabulary("pm nff nfd ntf retired sold removed removal convenience expired right")
_UNFINISHED = vocabulary("test terminated withdrawn running operating service serviceable ok alive")
_OUTCOME = vocabulary("outcome result disposition condition reason")


def _starts(header: str, stems: tuple[str, ...]) -> bool:
    return any(word.startswith(stems) for word in tokens(header))


def _only(header: str, side: frozenset[str]) -> bool:
    """Whether it has one of these words, and otherwise only speaks of times."""
    return bool(tokens(header) & side) and all(
        word in side or word in _BOUND_FILLER or words.names_time(word) for word in tokens(header)
    )


def lower_bound(header: str) -> bool:
    return _only(header, _LOWER) or last_good(header)


def last_good(header: str) -> bool:
    words = tokens(header)
    return bool(words & {"last", "previous", "prev", "prior"} and words & _LAST_GOOD)


def upper_bound(header: str) -> bool:
    return _only(header, _UPPER)


def opens(header: str) -> bool:
    """Whether a number under it starts a stretch of life, of whichever kind."""
    return _only(header, _FROM) or installed(header)


def early_age(header: str) -> bool:
    """Whether it names an age at the start of something, which is no life."""
    started = bool(tokens(header) & (_FROM - {"from", "starts"})) and "since" not in tokens(header)
    return started or installed(header)


def closes(header: str) -> bool:
    return (_only(header, _TO) and not tokens(header) >= {"to", "failure"}) or (
        removed(header) and not _starts(header, ("fail",))
    )


def installed(header: str) -> bool:
    in_header = tokens(header)
    if in_header & {"since"} or removed(header):
        return False
    dated = (
        bool(in_header & {"date"})
        and bool(in_header & {"in", "on"})
        and in_header <= {"date", "in", "on"}
    )
    in_service = in_header >= {"in", "service"} and not words.names_time(header)
    return _starts(header, _INSTALLED) or dated or in_service


def removed(header: str) -> bool:
    return _starts(header, _REMOVED) or bool(tokens(header) & {"out", "off"})


def start_date(header: str) -> bool:
    return installed(header) or bool(tokens(header) & _FROM)


def end_date(header: str) -> bool:
    return removed(header) or bool(tokens(header) & _TO)


def entry(header: str) -> bool:
    return _starts(header, _ENTRY) and not tokens(header) & {"no", "number", "id", "date", "by"}


def serial(header: str) -> bool:
    return bool(tokens(header) & _SERIAL) or tokens(header) >= {"s", "n"}


def _split_ids(header: str) -> frozenset[str]:
    """Its words, with the likes of "machineid" as two."""
    stems = {word.removesuffix("id") for word in tokens(header)}
    return tokens(header) | (stems & (_UNIT | _PAPERWORK | _PART))


def unit(header: str) -> bool:
    in_header = _split_ids(header)
    if in_header & (_PAPERWORK | _UNRELATED) or words.names_time(header):
        return False
    return serial(header) or (bool(in_header & _UNIT) and not in_header & (_PART | _KIND | _MODE))


def identifier(header: str) -> bool:
    named = _split_ids(header) & (_UNIT | _PAPERWORK | _PART)
    return words.names_identifier(header) or serial(header) or bool(named)


def unrelated(header: str) -> bool:
    """Whether it names something that is no age and no count."""
    return bool(tokens(header) & _UNRELATED)


def part(header: str) -> bool:
    in_header = tokens(header)
    named = (
        bool(in_header & _PART)
        or in_header >= {"p", "n"}
        or (bool(in_header & {"item", "material"}) and bool(in_header & {"number", "no", "code"}))
    )
    return named and not (
        serial(header) or words.names_time(header) or in_header & {"cost", "price"}
    )


def kind(header: str) -> bool:
    """Whether it may sort units into kinds, as Model does."""
    return bool(tokens(header) & _KIND) or part(header)


def mode(header: str) -> bool:
    in_header = tokens(header)
    named = bool(in_header & _MODE) or bool(in_header & _FAULT and in_header & _SORT)
    return named and not in_header & _NOT_FAILURE_MODE and not words.names_time(header)


def reason(header: str) -> bool:
    """Whether it may say why a unit came off, which need not be a failure."""
    return bool(tokens(header) & (_FAULT | {"reason"})) and not words.names_time(header)


def outcome(header: str) -> bool:
    return bool(tokens(header) & _OUTCOME)


def work_type(header: str) -> bool:
    """Whether it may hold a code such as PM beside CM, and not a remark or a name."""
    return bool(tokens(header) & {"type", "removal", "action", "work", "category", "code"})


def planned(cell: str) -> bool:
    """Whether a failure mode reads like something that may be no failure."""
    words = tokens(cell)
    no_fault = bool(words & {"no", "not"} and words & {"fault", "defect", "failure", "trouble"})
    return (
        bool(words & _UNFINISHED)
        or _starts(cell, _PLANNED)
        or no_fault
        or bool(words and words <= _PLANNED_WORDS)
    )


def inspected(header: str) -> bool:
    counted = _starts(header, _INSPECTED) or tokens(header) >= {"on", "test"}
    return counted and not words.names_time(header) and not last_good(header)


def found_failed(header: str) -> bool:
    failed = words.one_means_failed(header) is True or bool(tokens(header) & _FOUND)
    return failed and not words.names_time(header) and "code" not in tokens(header)


def inspection_age(header: str) -> bool:
    return _starts(header, _INSPECTION) and not last_good(header)


def at_risk(header: str) -> bool:
    """Whether it may count the units at risk at exact failure times."""
    return not _starts(header, ("inspected", "examined", "checked", "sampled"))


def survivors(header: str) -> bool:
    return _starts(header, ("surviv", "alive", "working", "running", "operating", "ok", "good"))


def meter(header: str) -> bool:
    return bool(tokens(header) & _METER)


def between_failures(header: str) -> bool:
    return bool(tokens(header) & _BETWEEN)


def neutral(header: str) -> bool:
    """Whether it is absent, or only says that the column holds the data."""
    return header != "#" and tokens(header) <= _NEUTRAL
