"""The savings that a plan chooses by, with samples spent where the choice is close.

Which choices are close does not depend on the budget, so one costing serves every budget.
"""

import math
from dataclasses import dataclass

import numpy as np

from ...engines.portfolio import Portfolio
from ...engines.portfolio.problem import Indices
from ...model.distributions import Floats
from ...model.progress import Progress
from .table import CareTable

_FIRST_SAMPLE = 2**30  # those before it are kept for judging
_MONEY_PRICES = 0.0, 1.0, 3.0, 9.0  # what a tight budget may make 1 of spending cost in NPV
_ROUNDS = (4, 3), (16, 12)  # one kind in so many gets so many times the first samples again


@dataclass(frozen=True, eq=False)
class Estimates:
    """For each row, after what its new techniques cost but before their set-ups."""

    worth: Floats
    error: Floats  # the standard error of that


def estimated(
    table: CareTable, charges: Floats, spend: Floats, samples: int, progress: Progress
) -> Estimates:
    """`charges` are what each row's new techniques cost, and `spend` its first year's."""
    every, taken = np.arange(len(table.kinds)), _FIRST_SAMPLE + samples
    first = table.totals(every.tolist(), range(_FIRST_SAMPLE, taken), progress.part(0, 0.4))
    sums, counts = first.sum(axis=1, dtype=float), np.full(len(first), samples)

    def worth() -> Floats:
        return np.asarray((sums[table.today] - sums) / counts - charges)

    for done, (one_in, times) in enumerate(_ROUNDS):
        at_stake = sum(
            _expected_losses(table, worth() - price * spend, first, counts)
            for price in _MONEY_PRICES
        )
        stakes = np.asarray(at_stake) * table.sizes
        closest = np.argsort(-stakes, kind="stable")[: math.ceil(len(every) / one_in)]
        more = range(taken, taken := taken + times * samples)
        part = progress.part(0.4 + 0.3 * done, 0.7 + 0.3 * done)
        for row, outcome in table.run(closest[stakes[closest] > 0].tolist(), more, part):
            sums[row] += outcome.totals.sum() * table.shrinking[table.start[row]]
            counts[row] += len(more)
    return Estimates(worth(), (first[table.today] - first).std(axis=1) / np.sqrt(counts))


def _expected_losses(table: CareTable, values: Floats, totals: Floats, counts: Indices) -> Floats:
    """For each kind, what taking its leading row may lose against its closest rival."""
    from scipy.special import ndtr

    values = np.where(table.start == 0, values, -np.inf)
    rows = Portfolio.without_setups(table.sizes, table.kind, values, np.zeros((len(values), 0)))
    first_year = np.flatnonzero(table.start == 0)
    leaders = rows.best_by(values)[table.kind[first_year]]
    errors = (totals[first_year] - totals[leaders]).std(axis=1) / np.sqrt(counts[first_year])
    behind = np.minimum((values[leaders] - values[first_year]) / np.maximum(errors, 1e-30), 30)
    losses = np.zeros(len(values))
    density = np.exp(-(behind**2) / 2) / math.sqrt(2 * math.pi)
    losses[first_year] = errors * (density - behind * ndtr(-behind))
    return np.maximum.reduceat(losses, table.firsts)
