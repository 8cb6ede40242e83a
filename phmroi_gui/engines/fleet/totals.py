"""What a finished replication comes to: hours, counts and discounted costs."""

import math

import numpy as np

from ...model.fleet import HOURS_PER_YEAR, Fleet
from .world import STATES, World


def totals(fleet: Fleet, world: World) -> dict[str, float]:
    """The hours in each state, the tally's counts, and each `cost_` for the whole fleet."""
    tally, stock, costs = world.tally, world.stock, fleet.costs
    found = {name: float(tally[name]) for name in tally.dtype.names if name != "hours"}
    found |= dict(zip(STATES, tally["hours"].tolist(), strict=True))
    prices = np.array([(part.price, part.phm_price) for part in fleet.parts]).T
    bought = (prices * stock["present_bought"]).sum(axis=1)
    shelf_years = stock["present_shelf_hours"] / HOURS_PER_YEAR
    held = costs.holding_rate * (prices * shelf_years).sum(axis=1)
    first_stock = prices.sum(axis=1) * world.rules["stock_level"]
    alarms = found["present_false_alarms"]
    monitored = float(world.rules["monitored"])
    return found | {
        "cost_labour": costs.labour_rate * max(found["present_labour"] - alarms, 0.0),
        "cost_parts": bought[0],
        "cost_holding": held[0],
        "cost_downtime": costs.downtime_rate * max(found["present_downtime"] - alarms, 0.0),
        "cost_aborts": costs.aborted_sortie * found["present_aborts"],
        "cost_false_alarms": (costs.labour_rate + costs.downtime_rate) * alarms,
        "cost_phm": monitored * (_fixed_investment(fleet) + bought[1] + held[1]),
        "stock_cost": first_stock[0] + held[0] + monitored * (first_stock[1] + held[1]),
    }


def _fixed_investment(fleet: Fleet) -> float:
    costs = fleet.costs
    fitted = sum(part.phm_price * part.quantity for part in fleet.parts)
    years = sum((1 + costs.discount_rate) ** -year for year in range(math.ceil(fleet.years)))
    each_aircraft = costs.phm_installation + fitted
    return costs.phm_development + fleet.aircraft * each_aircraft + costs.phm_support * years
