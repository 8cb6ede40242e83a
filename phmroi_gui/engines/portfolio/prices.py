"""A price on each year's money, at which the assets' own best choices about fill the budgets.

At any prices, what the assets would gain if each paid them, plus the budgets at those prices, is
at least the worth of every selection that fits. The least such bound is sought by cutting planes.
"""

from dataclasses import dataclass

import numpy as np

from ...model.distributions import Floats
from .problem import Portfolio, is_within
from .quiet import without_output

_MOST_CUTS = 150
_HIGHEST_PRICE = 1e9


@dataclass(frozen=True, eq=False)
class PricedBound:
    """Prices, and the bound that they give."""

    prices: Floats
    bound: float


def net_worth(portfolio: Portfolio, prices: Floats) -> Floats:
    """Of each choice, after paying for its spend."""
    values = portfolio.worth.copy()
    for year, price in enumerate(prices):
        values -= price * portfolio.spend[:, year]
    return values


def priced(
    portfolio: Portfolio, budgets: Floats, guess: Floats, floor: float, tolerance: float
) -> PricedBound | None:
    """Set-ups are left out. None if nothing fits, or if the bound is below `floor`."""
    sizes = portfolio.sizes[:, None]
    least = (np.minimum.reduceat(portfolio.spend, portfolio.firsts) * sizes).sum(axis=0)
    if not is_within(least, budgets):
        return None
    worst = (np.minimum.reduceat(portfolio.worth, portfolio.firsts) * portfolio.sizes).sum()
    floor = max(floor, float(worst) - tolerance)
    worths: list[float] = []
    slacks: list[Floats] = []
    best, prices, reach = PricedBound(guess, np.inf), guess, 2 * guess.max(initial=0.0) + 1
    for _ in range(_MOST_CUTS):
        choices = portfolio.best_by(net_worth(portfolio, prices))
        worths.append(float((portfolio.worth[choices] * portfolio.sizes).sum()))
        slacks.append(budgets - (portfolio.spend[choices] * sizes).sum(axis=0))
        if (bound := worths[-1] + float((slacks[-1] * prices).sum())) < best.bound:
            best = PricedBound(prices, bound)
        if best.bound < floor:
            return None
        if not budgets.size:
            break
        if best.prices.max() > 0.6 * reach:
            reach = min(4 * reach, _HIGHEST_PRICE)
        prices, lowest = _lowest_point(np.array(worths), np.array(slacks), reach)
        if best.bound - lowest <= tolerance:
            break
    return best


def _lowest_point(worths: Floats, slacks: Floats, reach: float) -> tuple[Floats, float]:
    """Of the highest of the planes, worth + slack x prices, over prices from 0 to `reach`."""
    from scipy.optimize import Bounds, milp

    years = slacks.shape[1]
    if years == 1:  # it is at an end, or where two lines cross
        with np.errstate(all="ignore"):
            crossings = (worths[:, None] - worths) / (slacks[:, 0] - slacks)
        points = np.r_[0.0, crossings[(crossings > 0) & (crossings < reach)], reach]
        heights = (worths[:, None] + slacks * points).max(axis=0)
        return points[[heights.argmin()]], float(heights.min())
    unit = float(np.abs(slacks).max()) / 1e3 or 1.0
    planes = np.column_stack([slacks / unit, -np.ones(len(worths))])
    with without_output():
        answer = milp(
            np.r_[np.zeros(years), 1.0],
            constraints=(planes, -np.inf, -worths / unit),
            bounds=Bounds(np.r_[np.zeros(years), -np.inf], np.r_[np.full(years, reach), np.inf]),
        )
    if answer.x is None:  # the bound so far holds, however loose it is
        return np.zeros(years), np.inf
    return np.maximum(answer.x[:years], 0.0), float(answer.fun * unit)
