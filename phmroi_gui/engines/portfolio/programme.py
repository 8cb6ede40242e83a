"""The integer programme. Its variables are the choices' counts, and then the set-ups by year."""

from typing import Any

import numpy as np

from ...model.distributions import Floats
from .problem import NEVER, Indices, Portfolio, Selection, is_within
from .quiet import without_output

MOST_NODES = 1000
_MARGINS = 0.0, 1e-6, 1e-4  # held back from the budgets, should the solver's rounding pass one


def solved(portfolio: Portfolio, budgets: Floats, tolerance: float) -> Selection | None:
    """None if nothing fits. It may stop within `tolerance`, an amount, or after MOST_NODES."""
    for margin in _MARGINS:
        selection = _attempt(portfolio, budgets - margin * np.abs(budgets), tolerance)
        if selection is None or is_within(
            portfolio.spend_of(selection.taken, selection.bought), budgets
        ):
            return selection
    return None


def _attempt(portfolio: Portfolio, budgets: Floats, tolerance: float) -> Selection | None:
    from scipy.optimize import Bounds, milp

    count, most = len(portfolio.worth), portfolio.sizes[portfolio.groups]
    gains = np.r_[portfolio.worth, -portfolio.setup_costs.ravel()]
    unit = float(np.abs(gains).max()) / 1e3 or 1.0
    largest = float((np.abs(portfolio.worth)[portfolio.best_by(np.abs(portfolio.worth))]
                     * portfolio.sizes).sum())  # fmt: skip
    options = {"node_limit": MOST_NODES, "mip_rel_gap": tolerance / (largest or 1.0)}
    with without_output():
        answer = milp(
            -gains / unit,
            constraints=[_one_each(portfolio), *_setups(portfolio), *_budgets(portfolio, budgets)],
            integrality=np.ones(len(gains)),
            bounds=Bounds(0, np.r_[most, np.ones(portfolio.setup_costs.size)]),
            options=options,
        )
    if answer.x is None:
        return None
    values = np.rint(answer.x).astype(np.intp)
    taken, years = values[:count], values[count:].reshape(portfolio.setup_costs.shape)
    bought = np.where(portfolio.needed_by(taken) < NEVER, years.argmax(axis=1), NEVER)
    worth = portfolio.worth_of(taken, bought)
    return Selection(taken, bought, worth, max(-answer.mip_dual_bound * unit, worth))


def _matrix(portfolio: Portfolio, values: Any, rows: Indices, columns: Indices) -> Any:
    from scipy.sparse import csc_array

    shape = rows.max() + 1, len(portfolio.worth) + portfolio.setup_costs.size
    places = rows.astype(np.int32), columns.astype(np.int32)
    return csc_array((np.broadcast_to(values, rows.shape).astype(float), places), shape=shape)


def _one_each(portfolio: Portfolio) -> tuple[Any, Any, Any]:
    choices = np.arange(len(portfolio.worth))
    return _matrix(portfolio, 1, portfolio.groups, choices), portfolio.sizes, portfolio.sizes


def _setups(portfolio: Portfolio) -> list[tuple[Any, Any, Any]]:
    """Each is bought at most once, and no group uses it by a year unless it is bought by then."""
    setups, years = portfolio.setup_costs.shape
    if not setups:
        return []
    columns = len(portfolio.worth) + np.arange(setups * years).reshape(setups, years)
    rules = [(_matrix(portfolio, 1, np.repeat(np.arange(setups), years), columns.ravel()), 0, 1)]
    for setup, year in np.ndindex(setups, years):
        if not (users := np.flatnonzero(portfolio.needs[:, setup] <= year)).size:
            continue
        groups, rows = np.unique(portfolio.groups[users], return_inverse=True)
        every_row = np.repeat(np.arange(len(groups)), year + 1)
        matrix = _matrix(
            portfolio,
            np.r_[np.ones(len(users)), -portfolio.sizes[groups][every_row]],
            np.r_[rows, every_row],
            np.r_[users, np.tile(columns[setup, : year + 1], len(groups))],
        )
        rules.append((matrix, -np.inf, 0))  # type: ignore[arg-type]
    return rules


def _budgets(portfolio: Portfolio, budgets: Floats) -> list[tuple[Any, Any, Any]]:
    if not budgets.size:
        return []
    spend = np.vstack([portfolio.spend, portfolio.setup_spend.reshape(-1, len(budgets))]).T
    units = np.abs(spend).max(axis=1) / 1e3
    units[units == 0] = 1.0
    return [(spend / units[:, None], -np.inf, budgets / units)]
