"""What maintenance systems call the columns of an asset register, and the units in those names."""

import re
from functools import lru_cache

from .columns import plain_words, ranked

# Of two headers for one figure, the one that is earlier here is taken.
_NAMES = {
    "tag": (
        "tag, tag number, tag no, tag id, asset tag, equipment tag, asset id, asset number, asset "
        "no, asset code, assetnum, equipment id, equipment number, equipment no, equipment code, "
        "asset, equipment, functional location, lru, id, asset name, equipment name, name"
    ),
    "lru_class": (
        "class, asset class, equipment class, equipment type, asset type, object type, "
        "classification, type, equipment category, category"
    ),
    "quantity": "quantity, qty, installed, qty installed, number installed, units",
    "needed": "needed, qty needed, quantity needed, number needed, units needed, qty required",
    "standby_state": "standby state",
    "running_hours": "running, run, operating, runtime, run time, running time, operating time, ",
    "points": "measuring points, measurement points, points, number of points, sensor points",
    "years_counted": "years counted, years observed, years of history, years of data",
    "faults_caught": "faults caught, faults found, defects found, defects caught",
    "mtbf": "mtbf, mttf, mean time between failures, mean time to failure, mean life",
    "shape": "weibull shape, shape, beta, weibull beta, β, shape parameter",
    "failure_cost": (
        "cost of failure, failure cost, cost per failure, repair cost, cost per repair, breakdown "
        "cost, corrective cost, unplanned repair cost, unplanned cost, cm cost"
    ),
    "failure_downtime": (
        "downtime of failure, failure downtime, downtime per failure, unplanned downtime, "
        "breakdown downtime, downtime, down time, mttr, mean time to repair, repair time"
    ),
    "planned_cost": (
        "cost of planned job, planned cost, planned repair cost, planned job cost, scheduled "
        "repair cost, overhaul cost, preventive cost"
    ),
    "planned_downtime": (
        "downtime of planned job, planned downtime, planned down time, scheduled downtime, "
        "planned repair time"
    ),
    "loss": (
        "production loss, production loss per, lost production, lost production per, loss per, "
        "downtime cost per, cost of downtime per"
    ),
    "planned_loss": "planned production loss, planned production loss per, planned loss per",
    "lead_time": "lead time, spare lead time, wait for part",
    "task": (
        "task, current task, today s task, pm task, maintenance task, planned task, maintenance "
        "strategy, current strategy, strategy"
    ),
    "interval": (
        "task interval, interval, pm interval, maintenance interval, overhaul interval, "
        "replacement interval, pm frequency, task frequency"
    ),
    "task_required": (
        "task is required, task required, required task, statutory, mandatory, required by law, "
        "legal requirement, required"
    ),
    "techniques": "techniques, technique, techniques in use, condition monitoring, monitoring",
}
_RANKED = ranked(_NAMES)
HOURS_IN = {
    word: hours
    for words, hours in {
        "min mins minute minutes": 1 / 60,
        "h hr hrs hour hours": 1.0,
        "d day days": 24.0,
        "w wk wks week weeks": 168.0,
        "mo mth mths month months": 730.0,
        "y yr yrs year years annum": 8760.0,
    }.items()
    for word in words.split()
}
_TIME = "|".join(HOURS_IN)
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_FILLER = re.compile(r"\b(?:a|the|avg|average|typical|estimated|est|annual|yearly)\b")
_UNIT_AT_END = re.compile(
    rf"(?:^| )(?:in )?((?:{_TIME})(?: (?:per )?(?:{_TIME}))?|(?:usd|eur|gbp)(?: (?:per )?h\w*)?)$"
)
_PERIOD = re.compile(rf"(?:(\d+(?:[.,]\d+)?) ?|last |past )({_TIME})\b")
_SPAN_OF_YEARS = re.compile(r"\b((?:19|20)\d\d) ?(?:-|–|to) ?((?:19|20)\d\d)\b")
_ABOUT_A_COUNT = re.compile(
    rf"\b(?:no|nr|number|of|count|total|in|over|last|past|to|\d+|\d*(?:{_TIME}))\b"
)


def _plain(text: str) -> str:
    return " ".join(_FILLER.sub(" ", plain_words(text)).split())


def name_and_unit(header: str) -> tuple[str, str]:
    """A header's plain words, and the unit in its brackets or at its end."""
    name = _plain(_BRACKETS.sub(" ", header[:200]))
    unit = " ".join(_BRACKETS.findall(header[:200]))
    if name not in _RANKED and (match := _UNIT_AT_END.search(name)):
        return name[: match.start()], f"{match[1]} {unit}".strip()
    return name, unit


@lru_cache(maxsize=4096)
def figure_called(header: str) -> tuple[str, int] | None:
    """The field of `RegisterRow` that a header means, and how far down its names this is."""
    name, unit = name_and_unit(header)
    rest = _ABOUT_A_COUNT.sub(" ", _plain(header)).split()
    if rest in (["failures"], ["failure"], ["breakdowns"], ["breakdown"]):
        is_count = rest[0].endswith("s") or "count" in _plain(header)
        return ("failures", 0) if is_count else None
    if rest == ["faults", "caught"]:
        return "faults_caught", 0
    if not name and len(time_words(unit)) < 2:  # "Hours" alone could be anything
        return None
    return _RANKED.get(name)


def time_words(unit: str) -> list[float]:
    """The hours in each unit of time that it names: 1 and 8,760 for h/yr."""
    return [HOURS_IN[word] for word in _plain(unit).split() if word in HOURS_IN]


def years_in(header: str) -> float | None:
    """The period that a header such as "Failures in last 5 years" names."""
    text = header[:200].casefold().replace("_", " ")
    if span := _SPAN_OF_YEARS.search(text):
        return max(int(span[2]) - int(span[1]) + 1, 0) or None
    if period := _PERIOD.search(text):
        return float((period[1] or "1").replace(",", ".")) * HOURS_IN[period[2]] / 8760 or None
    return None
