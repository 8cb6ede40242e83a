"""What finished replications come to: hours, counts and discounted costs."""

from typing import Any

import numpy as np

from ...model.distributions import Floats
from ...model.fleet import Fleet
from ...model.units import HOURS_PER_YEAR
from .costs import CATEGORIES
from .prices import CasePrices
from .world import STATES

_PRESENT_VALUES = (*(x.key for x in CATEGORIES), "present_first_stock", "stock_cost", "fixed_phm")
_PART_COUNTS = (
    "failures",
    "fitted",
    "demands",
    "waits",
    "false_alarms",
    "owed_hours",
    "grounded_hours",
)


def totals(fleet: Fleet, prices: CasePrices, tally: Any, stock: Any) -> dict[str, Floats]:
    """The hours in each state, the counts and each `cost_`, for the fleet and as `part_...`.

    `tally` has each replication's TALLY, and `stock` a row of STOCK for each.
    """
    costs = fleet.costs
    sums = {name: tally[name].astype(float) for name in tally.dtype.names if name != "hours"}
    sums |= dict(zip(STATES, tally["hours"].T.copy(), strict=True))
    held = costs.holding_rate * stock["present_shelf_hours"] / HOURS_PER_YEAR
    direct = {
        "cost_parts": prices.spare * stock["present_bought"],
        "cost_repairs": prices.repair * stock["present_repaired"],
        "cost_holding": prices.spare * held,
        "cost_failures": prices.failure * stock["present_failures"],
        "cost_false_alarms": prices.false_alarm * stock["present_false_alarms"],
        "cost_phm": prices.phm_fitted + prices.phm * (stock["present_bought"] + held),
    }
    sums |= {name: each.sum(axis=1) for name, each in direct.items()}
    alarm_labour, alarm_downtime = sums["present_false_alarms"], sums["present_false_downtime"]
    sums["cost_phm"] += prices.phm_for_the_fleet
    sums["cost_false_alarms"] += costs.labour_rate * alarm_labour
    sums["cost_false_alarms"] += costs.downtime_rate * alarm_downtime
    first_stock = ((prices.spare + prices.phm) * stock["stock_level"]).sum(axis=1)
    holding = ((prices.spare + prices.phm) * held).sum(axis=1)
    sums |= {
        "cost_labour": costs.labour_rate * np.maximum(sums["present_labour"] - alarm_labour, 0.0),
        "cost_downtime": costs.downtime_rate
        * np.maximum(sums["present_downtime"] - alarm_downtime, 0.0),
        "cost_aborts": costs.aborted_sortie * sums["present_aborts"],
        "present_first_stock": first_stock,
        "stock_cost": first_stock + holding,
        # What does not grow with the hours that the fleet works.
        "fixed_phm": np.full(len(tally), prices.phm_for_the_fleet + prices.phm_fitted.sum()),
    }
    at_start = fleet.economics.at_start
    return {
        **sums,
        **{name: sums[name] * at_start for name in _PRESENT_VALUES},
        "stock_outlay": first_stock,  # in the money of the first day
        "part_cost": (sum(direct.values()) + _cost_of_time(fleet, stock)) * at_start,
        **{f"part_{name}": stock[name].astype(float) for name in _PART_COUNTS},
    }


def _cost_of_time(fleet: Fleet, stock: Any) -> Floats:
    costs = fleet.costs
    present: Floats = (
        costs.labour_rate * stock["present_labour"]
        + costs.downtime_rate * stock["present_downtime"]
        + costs.aborted_sortie * stock["present_aborts"]
    )
    return present
