"""A fleet's runs as courses for the appraisal."""

from dataclasses import replace

import numpy as np

from ...engines.costs import WHOLE_SYSTEM, CostLine, Costs
from ...engines.fleet.costs import BOOK, CATEGORIES, FIRST_STOCK, fleet_costs
from ...engines.fleet.run import Totals
from ...model.fleet import BASELINE, MONITORED, Fleet, FleetCase
from ..appraisal.course import Course, UnseenFailure
from .figures import Runs, cost_of
from .paired import paired_figures

NAMES = {BASELINE: "Time-based maintenance", MONITORED: "Monitoring"}


def costs_of_run(fleet: Fleet, case: FleetCase, totals: Totals) -> Costs:
    """A run that was not dated has no period: it can be ranked, and has no cash flow."""
    if BOOK in totals:
        return fleet_costs(fleet, case, totals)
    stock = float(totals["present_first_stock"].mean())
    means = {each: float(totals[each.key].mean()) for each in CATEGORIES}
    means = {x: mean - stock if x.key == "cost_parts" else mean for x, mean in means.items()}
    base_year = np.array([fleet.economics.base_year])
    lines = tuple(
        CostLine(WHOLE_SYSTEM, category, base_year, np.array([mean]))
        for category, mean in (*means.items(), (FIRST_STOCK, stock))
    )
    each_cost = cost_of(totals)
    return Costs(fleet.economics, 0.0, float(each_cost.mean()), len(each_cost), each_cost, lines)


def entered_courses(fleet: Fleet, runs: Runs) -> list[Course]:
    """The cases that were run. Monitoring allows for a failure that was drawn too seldom."""
    courses = [Course(NAMES[case], costs_of_run(fleet, case, runs[case])) for case in runs]
    if len(runs) > 1:
        failure = paired_figures(fleet, runs).rare_failure
        courses[-1] = replace(courses[-1], unseen=UnseenFailure(failure, failure))
    return courses


def for_all_replications(rival: Costs, today_on_the_same: Costs, today: Costs) -> Costs:
    """Today's costs, plus the rival's difference from them on the few that it ran."""
    taken_off = (replace(line, amounts=-line.amounts) for line in today_on_the_same.lines)
    return replace(
        rival,
        mean=rival.mean - today_on_the_same.mean + today.mean,
        lines=(*rival.lines, *taken_off, *today.lines),
    )
