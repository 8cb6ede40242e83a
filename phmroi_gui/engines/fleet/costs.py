"""The dated books of a fleet's replications, as Costs."""

from collections.abc import Mapping

import numpy as np

from ...model.distributions import Floats
from ...model.fleet import MONITORED, Fleet, FleetCase
from ...model.units import HOURS_PER_YEAR
from ..costs import WHOLE_SYSTEM, Category, CostLine, Costs
from ..dating import Calendar, Schedule
from .prices import CasePrices

# What the kernel's dated book counts, each as a present value for a price of 1.
BOUGHT, REPAIRS, SHELF_HOURS, FAILURES, LABOUR, DOWNTIME, ABORTS = np.arange(7, dtype=np.int64)
FALSE_ALARMS, ALARM_LABOUR, ALARM_DOWNTIME = np.arange(7, 10, dtype=np.int64)
_KINDS = 10
BOOK = "dated_book"

FIRST_STOCK = Category("cost_stock", "First stock", "commitment")
PHM = Category("cost_phm", "Buying and running the monitors", "investment")
CATEGORIES = (
    Category("cost_labour", "Labour"),
    Category("cost_parts", "Parts"),
    Category("cost_repairs", "Repairs"),
    Category("cost_holding", "Stock holding"),
    Category("cost_downtime", "Downtime"),
    Category("cost_aborts", "Aborted {trips}"),
    Category("cost_failures", "Failure costs"),
    Category("cost_false_alarms", "False alarms", "investment"),
    PHM,
)
"""Those of a replication's totals, where the first stock is among the parts."""


def new_book(fleet: Fleet) -> Floats:
    """[part, kind, period]. A last part takes what is no part's doing."""
    return np.zeros((len(fleet.parts) + 1, _KINDS, Calendar.monthly(fleet.years).periods))


def fleet_costs(fleet: Fleet, case: FleetCase, run: Mapping[str, Floats]) -> Costs:
    """Of the whole fleet, from the totals of a dated run."""
    book, totals = run[BOOK], np.sum([run[category.key] for category in CATEGORIES], axis=0)
    economics, prices, rates = fleet.economics, CasePrices(fleet, case), fleet.costs
    schedule = Schedule(economics, fleet.years)
    worded = [Category(x.key, fleet.words.fill(x.label), x.spending) for x in CATEGORIES]
    first_day: list[CostLine] = []
    for place, part in enumerate(fleet.parts):
        level = fleet.stock_of(part, case)[0]
        monitors = prices.phm[place] * level + prices.phm_fitted[place]
        first_day += schedule.first_day(part.name, FIRST_STOCK, part.price * level)
        first_day += schedule.first_day(part.name, PHM, monitors)
    later: list[CostLine] = []
    if case == MONITORED:
        first_day += schedule.first_day(WHOLE_SYSTEM, PHM, prices.phm_set_up)
        later += schedule.yearly(WHOLE_SYSTEM, PHM, rates.phm_support)
    for place, name in enumerate([*(part.name for part in fleet.parts), WHOLE_SYSTEM]):
        counts = book[place] * (economics.at_start / len(totals))
        present = _of_time(fleet, counts)
        if place < len(fleet.parts):
            present = _with_parts(fleet, prices, place, counts, present)
        for category in worded:
            if category.key in present:
                later += schedule.by_period.lines(name, category, present[category.key])
    return Costs(
        economics=economics,
        years=fleet.years,
        mean=float(totals.mean()),
        samples=len(totals),
        totals=totals,
        lines=(*first_day, *later),
        outlay=float(sum(line.amounts[0] for line in first_day)),
    )


def _of_time(fleet: Fleet, counts: Floats) -> dict[str, Floats]:
    """What is priced alike for every part. A false alarm bears its own labour and downtime."""
    rates = fleet.costs
    alarm_labour, alarm_downtime = counts[ALARM_LABOUR], counts[ALARM_DOWNTIME]
    return {
        "cost_labour": rates.labour_rate * counts[LABOUR],
        "cost_downtime": rates.downtime_rate * counts[DOWNTIME],
        "cost_aborts": rates.aborted_sortie * counts[ABORTS],
        "cost_false_alarms": rates.labour_rate * alarm_labour
        + rates.downtime_rate * alarm_downtime,
    }


def _with_parts(
    fleet: Fleet, prices: CasePrices, place: int, counts: Floats, of_time: dict[str, Floats]
) -> dict[str, Floats]:
    held = fleet.costs.holding_rate * counts[SHELF_HOURS] / HOURS_PER_YEAR
    alarms = prices.false_alarm[place] * counts[FALSE_ALARMS]
    return of_time | {
        "cost_parts": prices.spare[place] * counts[BOUGHT],
        "cost_repairs": prices.repair[place] * counts[REPAIRS],
        "cost_holding": prices.spare[place] * held,
        "cost_failures": prices.failure[place] * counts[FAILURES],
        "cost_false_alarms": of_time["cost_false_alarms"] + alarms,
        "cost_phm": prices.phm[place] * (counts[BOUGHT] + held),
    }
