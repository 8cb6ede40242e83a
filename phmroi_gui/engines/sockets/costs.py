"""A dated run of the sockets, as Costs."""

import numpy as np

from ...model.distributions import Floats, mean_of
from ..costs import WHOLE_SYSTEM, Category, CostLine, Costs
from ..dating import Dates
from .case import Case
from .ledger import CATEGORIES, INVESTMENT
from .tally import Sums, Tally

_COMMITMENTS = ("first_lrus", "inspections")
_PAID_ONCE = ("first_lrus", "phm_non_recurring", "phm_sockets")
_IN_PLAIN_WORDS = {
    "first_lrus": "Parts fitted at the start",
    "replacement_lrus": "Replacement parts",
    "extra_costs": "Extra costs of replacements",
    "scheduled_downtime": "Planned downtime",
    "unscheduled_downtime": "Unplanned downtime",
    "phm_non_recurring": "Setting up monitoring",
    "phm_sockets": "Installing monitors",
    "phm_lrus": "Monitors built into parts",
    "phm_rounds": "Monitoring rounds",
    "phm_infrastructure": "Running the monitoring",
}


def _category(key: str) -> Category:
    label = _IN_PLAIN_WORDS.get(key, CATEGORIES[key])
    if key in INVESTMENT:
        return Category(key, label, "investment")
    return Category(key, label, "commitment" if key in _COMMITMENTS else "consequence")


BY_KEY = {key: _category(key) for key in CATEGORIES}


def costs_of(case: Case, tally: Tally) -> Costs:
    """For one system. Where sockets share actions, outages and visits are the whole system's."""
    book, economics = tally.sums.dated, case.economics
    assert book is not None, "the run must be dated"
    dates = {timing: Dates(years, economics) for timing, years in book.dates().items()}
    periods, order = book.calendar.periods, {key: place for place, key in enumerate(CATEGORIES)}
    lines: list[CostLine] = []
    for (part, key, timing), row in sorted(book.rows.items(), key=lambda each: order[each[0][1]]):
        lines += dates[timing].lines(part, BY_KEY[key], row[:periods] / tally.samples)
    return Costs(
        economics=economics,
        years=case.clock.life,
        mean=tally.sums.cost.mean(),
        samples=tally.samples,
        totals=tally.subset("cost") if tally.kept else np.zeros(0),
        lines=tuple(lines),
        outlay=_outlay(case, tally.sums),
    )


def costs_by_period(case: Case, sums: Sums, totals: Floats) -> Costs:
    """Of a run that was not dated, which is quicker. It has no parts, and no dates but the clock's.

    So its years are right, and its months only nearly. Every category is spread over time as the
    whole cost is.
    """
    samples, mean, ends = sums.cost.count, sums.cost.mean(), case.clock.period_ends
    dates = Dates((ends + np.r_[0.0, ends[:-1]]) / 2, case.economics)
    flow = sums.flow / samples
    lines: list[CostLine] = []
    for key, total in sums.totals.items():
        if total and mean:
            lines += dates.lines(WHOLE_SYSTEM, BY_KEY[key], flow * (total / samples / mean))
    outlay = _outlay(case, sums)
    return Costs(case.economics, case.clock.life, mean, samples, totals, tuple(lines), outlay)


def _outlay(case: Case, sums: Sums) -> float:
    once = sum(sums.totals[key] / sums.cost.count for key in _PAID_ONCE) / case.clock.at_start
    if not sums.totals["phm_lrus"]:  # as in the case's baseline
        return once
    return once + sum(lru.quantity * mean_of(lru.phm_cost) for lru in case.lrus if lru.has_phm)
