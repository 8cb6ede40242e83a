"""Dated cash flows for the models that give only present values, and any flows by month."""

import math
from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from ...model.distributions import Floats
from ..business_case.case import Period
from ..business_case.cash import Flows

MONTHS = 12
ESTIMATED = (
    "When the savings come is estimated from shorter runs, so IRR and payback are approximate."
)
_CHECKPOINTS = (1, 2, 3, 5, 8, 12, 18, 27, 40, 60, 100)


def checkpoints(period: Period) -> list[int]:
    """The years after which a shorter run is costed: close together where payback is likely."""
    return [year for year in _CHECKPOINTS if year < 0.85 * period.years]


def dated(period: Period, outlay: float, yearly: float, saved_by: Mapping[float, float]) -> Flows:
    """The outlay on the first day, `yearly` at the start of each year, and the savings.

    `saved_by` has the present value of what is saved up to some times, the last of them the end.
    Between two of those the saving comes in evenly.
    """
    starts = np.arange(period.count, dtype=float)
    times = [np.zeros(1), starts]
    amounts = [np.array([-outlay]), -yearly * np.minimum(period.years - starts, 1)]
    for (start, before), (end, after) in pairwise([(0.0, 0.0), *sorted(saved_by.items())]):
        months = np.arange(math.ceil(start * MONTHS), math.floor(end * MONTHS) + 1) / MONTHS
        edges = np.unique(np.r_[start, months.clip(start, end), end])
        middles, lengths = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
        worth = float((lengths * (1 + period.rate) ** -middles).sum())
        times.append(middles)
        amounts.append(lengths * (after - before) / worth)
    years = np.concatenate(times)
    return Flows(years, np.concatenate(amounts), years.astype(np.intp).clip(max=period.count - 1))


def by_month(flows: Flows, period: Period) -> Floats:
    """A row for each year: what flows on its first day, and at the end of each of its months.

    Each amount is shared between the two dates on either side of its own, so that the year's sum
    and the present value at the period's rate are both kept exactly.
    """
    within = ((flows.years - flows.year_numbers) * MONTHS).clip(0, MONTHS)
    before = np.minimum(within.astype(np.intp), MONTHS - 1)
    later = within - before
    if growth := math.log1p(period.rate) / MONTHS:
        later = np.expm1(-growth * later) / math.expm1(-growth)
    found, sizes = np.zeros((2, period.count, MONTHS + 1))
    for month, amounts in ((before, 1 - later), (before + 1, later)):
        np.add.at(found, (flows.year_numbers, month), flows.amounts * amounts)
        np.add.at(sizes, (flows.year_numbers, month), np.abs(flows.amounts))
    return np.where(np.abs(found) > 1e-12 * sizes, found, 0.0)  # the rest is rounding
