"""The savings that a plan chooses by, with samples spent where the choice is close.

Which choices are close does not depend on the budget, so one costing serves every budget.
"""

import math
from dataclasses import dataclass

import numpy as np

from ...engines.portfolio import Portfolio
from ...engines.portfolio.problem import Indices
from ...engines.statistics import UNSEEN_EVENTS
from ...model.coverage import whole_life
from ...model.distributions import Floats
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.wording import listed
from .table import CareTable

_FIRST_SAMPLE = 2**30  # those before it are kept for judging
_MONEY_PRICES = 0.0, 1.0, 3.0, 9.0  # what a tight budget may make 1 of spending cost in NPV
_ROUNDS = (4, 3), (16, 12), (64, 48)  # one kind in so many gets so many times the first samples
_FEW_FAILURES = 10


@dataclass(frozen=True, eq=False)
class Estimates:
    """For each row, after what its new techniques cost but before their set-ups."""

    worth: Floats
    error: Floats  # the standard error of that
    too_rare: Indices  # the kinds whose choice rests on a few failures, and could turn on one more


@dataclass(frozen=True)
class FailuresTooRare(Finding):
    """Rare and costly failures, of which even the added samples had few."""

    place = "headline"
    names: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"Failures of {listed(self.names, 3)} are too rare for the plan's samples, and costly "
            "enough to change the choice. Weigh each of those in Decide."
        )


def estimated(
    table: CareTable, charges: Floats, spend: Floats, samples: int, progress: Progress
) -> Estimates:
    """`charges` are what each row's new techniques cost, and `spend` its first year's."""
    every, taken = np.arange(len(table.kinds)), _FIRST_SAMPLE + samples
    first = table.totals(every.tolist(), range(_FIRST_SAMPLE, taken), progress.part(0, 0.25))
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
        part = progress.part(0.25 * (done + 1), 0.25 * (done + 2))
        for row, outcome in table.run(closest[stakes[closest] > 0].tolist(), more, part):
            sums[row] += outcome.totals.sum() * table.shrinking[table.start[row]]
            counts[row] += len(more)
    errors = (first[table.today] - first).std(axis=1) / np.sqrt(counts)
    return Estimates(worth(), errors, _too_rare(table, charges, worth(), sums, counts))


def _too_rare(
    table: CareTable, charges: Floats, worth: Floats, sums: Floats, counts: Indices
) -> Indices:
    cheapest = np.minimum.reduceat(np.where(table.added.any(axis=1), charges, np.inf), table.firsts)
    are_few = sums[table.firsts] < _FEW_FAILURES * table.failure_costs
    unseen = UNSEEN_EVENTS * table.failure_costs / counts[table.firsts]
    could_turn = unseen > np.maximum(cheapest, np.maximum.reduceat(worth, table.firsts))
    can_fail = np.array([whole_life(each.lru) != math.inf for each in table.kinds])
    return np.flatnonzero(are_few & could_turn & can_fail)


def _expected_losses(table: CareTable, values: Floats, totals: Floats, counts: Indices) -> Floats:
    """For each kind, what taking its leading row may lose against its closest rival."""
    from scipy.special import ndtr

    values = np.where(table.start == 0, values, -np.inf)
    rows = Portfolio.without_setups(table.sizes, table.kind, values, np.zeros((len(values), 0)))
    first_year = np.flatnonzero(table.start == 0)
    leaders = rows.best_by(values)[table.kind[first_year]]
    errors = (totals[first_year] - totals[leaders]).std(axis=1) / np.sqrt(counts[first_year])
    unseen = table.failure_costs[table.kind] / counts  # a failure that no sample has had yet
    errors = np.hypot(errors, unseen[first_year] * (first_year != leaders))
    behind = np.minimum((values[leaders] - values[first_year]) / np.maximum(errors, 1e-30), 30)
    losses = np.zeros(len(values))
    density = np.exp(-(behind**2) / 2) / math.sqrt(2 * math.pi)
    losses[first_year] = errors * (density - behind * ndtr(-behind))
    return np.maximum.reduceat(losses, table.firsts)
