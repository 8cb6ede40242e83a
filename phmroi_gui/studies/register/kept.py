"""The columns of a register that are no inputs, to sort and filter by."""

import re
from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean

from ...model.distributions import mean_of
from ...model.sockets import Lru

_CRITICALITY = re.compile(r"critical|\bcrit\b|\babc\b|kritikal|criticit", re.IGNORECASE)
_FROM_THE_TOP = (
    "extreme, very high, vital, critical, yes, high, h, essential, major, important, "
    "semi critical, medium, med, m, moderate, normal, minor, low, l, very low, non critical, "
    "not critical, no, y, n"
)
_GRADES = _FROM_THE_TOP.split(", ")


def kept_headers(lrus: Sequence[Lru]) -> list[str]:
    entries = (lru.register for lru in lrus if lru.register)
    return list(dict.fromkeys(column.name for entry in entries for column in entry.columns))


def kept_cell(lru: Lru, header: str) -> str:
    columns = lru.register.columns if lru.register else ()
    return next((column.value for column in columns if column.name == header), "")


def names_criticality(header: str) -> bool:
    return bool(_CRITICALITY.search(header))


def criticality_ranks(lrus: Sequence[Lru]) -> list[int] | None:
    """For each LRU, from 0 for the most critical. Those with no grade come last."""
    header = next(filter(names_criticality, kept_headers(lrus)), None)
    if header is None:
        return None
    grades = [" ".join(kept_cell(lru, header).casefold().replace("-", " ").split()) for lru in lrus]
    costs: dict[str, list[float]] = defaultdict(list)
    for lru, grade in zip(lrus, grades, strict=True):
        if grade:
            costs[grade].append(_cost_of_a_failure(lru))
    order = _in_order({grade: fmean(each) for grade, each in costs.items()})
    ranks = {grade: rank for rank, grade in enumerate(order)}
    return [ranks.get(grade, len(order)) for grade in grades]


def _in_order(costs: dict[str, float]) -> list[str]:
    """Plants number their grades both ways, so the end whose failures cost more comes first."""
    if all(grade in _GRADES for grade in costs):
        return sorted(costs, key=_GRADES.index)
    if all(re.match(r"[a-z]\d?\b", grade) for grade in costs):
        return sorted(costs)
    numbers = {grade: match for grade in costs if (match := re.match(r"\d+(\.\d+)?", grade))}
    if len(numbers) < len(costs):
        return sorted(costs, key=lambda grade: (-costs[grade], grade))
    rising = sorted(costs, key=lambda grade: float(numbers[grade][0]))
    middle = (len(rising) - 1) / 2
    trend = sum((place - middle) * costs[grade] for place, grade in enumerate(rising))
    return rising[::-1] if trend > 0 else rising


def _cost_of_a_failure(lru: Lru) -> float:
    lost = mean_of(lru.unscheduled.time_to_replace) * mean_of(lru.loss_per_hour or 0.0)
    return mean_of(lru.base_cost) + mean_of(lru.unscheduled.extra_cost) + lost
