"""Spares in closed form, which tells the simulation what stocks are worth trying.

By Palm's theorem the number of a part that is on order or in repair, its pipeline, is Poisson with
mean demand x resupply time. Whatever of it passes the stock level is a backorder, which keeps a
vehicle down. Sherbrooke's METRIC then buys the spare that removes the most backorders for its
price, one after another: marginal analysis.
"""

import dataclasses
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...engines.fleet.prices import discounting
from ...engines.fleet.run import Totals
from ...model.distributions import Floats, mean_of
from ...model.fleet import MAX_STOCK, Fleet, FleetCase, Part, stock_fields
from ...model.units import HOURS_PER_YEAR
from .figures import UP, total

Policy = tuple[tuple[int, int], ...]  # each part's stock level and reorder point
Levels = NDArray[np.int64]
_MOST_POINTS = 1500  # of a frontier
_NEGLIGIBLE = 1e-5  # share of the allowed loss below which more of one part is not considered


def one_for_one(levels: Sequence[int] | Levels) -> Policy:
    """These levels, with a spare reordered after every use."""
    return tuple((int(level), max(int(level) - 1, 0)) for level in levels)


def policy_of(fleet: Fleet, case: FleetCase) -> Policy:
    return tuple(fleet.stock_of(part, case) for part in fleet.parts)


def stocked(fleet: Fleet, case: FleetCase, policy: Policy) -> Fleet:
    parts = []
    for part, stock in zip(fleet.parts, policy, strict=True):
        changes: dict[str, Any] = dict(zip(stock_fields(case), stock, strict=True))
        parts.append(dataclasses.replace(part, **changes))
    return dataclasses.replace(fleet, parts=tuple(parts))


def backorders(means: Floats, levels: Levels) -> Floats:
    """The mean by which a Poisson pipeline passes a stock level."""
    from scipy.special import pdtrc

    at_least = np.where(levels > 0, pdtrc(np.maximum(levels - 1, 0), means), 1.0)
    excess: Floats = np.maximum(means * at_least - levels * pdtrc(levels, means), 0.0)
    return excess


def _exposed_hours(fleet: Fleet, part: Part, case: FleetCase, foreseen: float) -> float:
    """The resupply time, less what ordering on a warning, or for an age, takes off it."""
    if part.is_watched(case):
        warning = part.warning_time
        notice = fleet.monitoring.lead_time_window if warning is None else mean_of(warning)
    elif math.isfinite(part.replacement_age):
        notice = part.replacement_age
    else:
        return fleet.resupply_hours(part)
    notice *= fleet.sortie.cycle_hours / fleet.sortie.running_hours
    delivery = mean_of(fleet.delivery_of(part)) + mean_of(fleet.supply.receipt)
    gained = (1 - part.repair_share) * foreseen * min(notice, delivery)
    return fleet.resupply_hours(part) - gained


class Pipeline:
    """One case's parts, with the demand that a run of it showed. Tables are [part, stock level]."""

    def __init__(self, fleet: Fleet, case: FleetCase, totals: Totals) -> None:
        self.fleet = fleet
        demands = totals["part_demands"].sum(axis=0)
        foreseen = 1 - totals["part_failures"].sum(axis=0) / np.maximum(demands, 1)
        hourly = fleet.aircraft * demands / max(float(total(totals, UP).sum()), 1e-9)
        exposed = [
            _exposed_hours(fleet, part, case, max(share, 0.0))
            for part, share in zip(fleet.parts, foreseen, strict=True)
        ]
        self.means: Floats = hourly * np.minimum(exposed, fleet.horizon)  # with every vehicle up
        whole = hourly * np.minimum([fleet.resupply_hours(x) for x in fleet.parts], fleet.horizon)
        most = float(whole.max())
        self.levels = np.arange(min(math.ceil(most + 7 * math.sqrt(most) + 5), MAX_STOCK) + 1)
        self.prices = np.array([part.spare_price(case) for part in fleet.parts])
        self._present_hours = discounting(fleet).evenly(fleet.horizon)

    def backorders(self, availability: float) -> Floats:
        """Only vehicles that are up wear out parts."""
        return backorders(self.means[:, None] * availability, self.levels)

    def costs(self, availability: float) -> Floats:
        """The first spares and their holding. A part without a price costs a trifle."""
        on_shelf = self.levels - self.means[:, None] * availability + self.backorders(availability)
        holding = self.fleet.costs.holding_rate * self._present_hours / HOURS_PER_YEAR
        prices = np.maximum(self.prices, 1e-6 * (self.prices.max() or 1.0))
        present: Floats = prices[:, None] * (self.levels + holding * np.maximum(on_shelf, 0.0))
        return present

    def economic_levels(self, availability: float, waiting: Floats | None = None) -> Levels:
        """Those with the least cost of stock and downtime. `waiting` replaces the backorders."""
        waiting = self.backorders(availability) if waiting is None else waiting
        downtime = self.fleet.costs.downtime_rate * self._present_hours * waiting
        levels: Levels = (self.costs(availability) + downtime).argmin(axis=1)
        return levels


def marginal_path(costs: Floats, losses: Floats, points: int) -> Levels:
    """Stocks from none to ample, [point, part], each step buying what removes most for its cost."""
    worth = -np.diff(losses, axis=1) / np.maximum(np.diff(costs, axis=1), 1e-300)
    worth = np.minimum.accumulate(worth, axis=1)  # a spare is not bought before the one below it
    useful = np.sort(worth[losses[:, :-1] > _NEGLIGIBLE * losses[:, 0].sum() / len(losses)])[::-1]
    steps = np.unique(np.linspace(0, len(useful) - 1, min(points, len(useful))).astype(int))
    bars = np.append(np.inf, useful[steps])
    path: Levels = (worth >= bars[:, None, None]).sum(axis=2)
    return path


def frontier(costs: Floats, losses: Floats, most_loss: float) -> tuple[Floats, Floats, Levels]:
    """The cost, loss and levels of each stock that no other beats on both, cheapest first.

    Marginal analysis finds only some of these, and may overshoot a target by a dear spare. This
    fills its gaps by adding one part at a time, and dropping what is beaten.
    """
    cost, loss = np.zeros(1), np.zeros(1)
    chosen: list[tuple[Levels, Levels]] = []  # for each part, a point's parent and its level
    for part_costs, part_losses in zip(costs, losses, strict=True):
        worth_more = np.append(True, part_losses[:-1] > _NEGLIGIBLE * most_loss / len(costs))
        options = np.flatnonzero((part_losses <= most_loss) & worth_more)
        every_cost = (cost[:, None] + part_costs[options]).ravel()
        every_loss = (loss[:, None] + part_losses[options]).ravel()
        order = np.lexsort((every_loss, every_cost))
        least_so_far = np.minimum.accumulate(np.append(np.inf, every_loss[order]))[:-1]
        kept = order[(every_loss[order] < least_so_far) & (every_loss[order] <= most_loss)]
        if len(kept) > _MOST_POINTS:
            kept = kept[np.linspace(0, len(kept) - 1, _MOST_POINTS).astype(int)]
        cost, loss = every_cost[kept], every_loss[kept]
        parents, places = np.divmod(kept, max(len(options), 1))
        chosen.append((parents, options[places]))
    levels, points = np.empty((len(cost), len(costs)), np.int64), np.arange(len(cost))
    for part, (parents, level) in reversed(list(enumerate(chosen))):
        levels[:, part], points = level[points], parents[points]
    return cost, loss, levels
