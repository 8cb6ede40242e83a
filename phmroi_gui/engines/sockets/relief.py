"""The chance that an idle unit fails soon after it takes over.

No warning saves it, since its job would have to wait. Few lives of a trial are so short, so this
comes from the distributions.
"""

from collections.abc import Iterator

import numpy as np

from ...model.coverage import modes_seen
from ...model.distributions import Distribution, Exponential, Floats, Uncertain, draw, offset
from ...model.sockets import Lru
from ...model.units import HOURS_PER_YEAR
from .case import Case

_LEVELS = (np.arange(32) + 0.5) / 32
_DOWN_TIMES = 512


def relief_down(case: Case, ages: Floats, since: Floats) -> Floats:
    """That it has failed and is still down, so many calendar hours after it took over.

    For a case of one LRU. `ages` are those of the units that took over in a trial.
    """
    duty = case.system.operational_hours_per_year / HOURS_PER_YEAR
    fine = np.unique(np.r_[since, np.linspace(0, since[-1], 257)])
    starts, weights = np.zeros(1), np.ones(1)
    if (used := ages[ages > 0]).size:
        share = used.size / ages.size
        starts = np.r_[0.0, np.quantile(used, _LEVELS)]
        weights = np.r_[1 - share, np.full(_LEVELS.size, share / _LEVELS.size)]
    down = np.zeros(since.size)
    for life, stress, share, extra_time in _causes(case):
        by_start = _failed_within(life, stress, starts[:, None], fine * duty)
        failed_by = (weights[:, None] * by_start).sum(axis=0)
        times = _down_times(case.lrus[0], extra_time)
        back = np.interp(since[:, None] - times, fine, failed_by, left=0.0).mean(axis=1)
        down += share * np.maximum(np.interp(since, fine, failed_by) - back, 0.0)
    return down


def _causes(case: Case) -> Iterator[tuple[Uncertain, Uncertain, float, Uncertain]]:
    """For each way to fail: its life, the stress on that, its share of it, and its extra time."""
    lru = case.lrus[0]
    for mode, _ in modes_seen(lru, case.classes, ()):
        life = lru.time_to_failure if mode.time_to_failure is None else mode.time_to_failure
        share = 1.0 if mode.share is None else mode.share
        yield life, lru.environmental_stress, share, mode.extra_time
    if percent := lru.random_failure_percent_per_year:
        mean = 100 * case.system.operational_hours_per_year / percent
        yield Exponential(min(max(mean, 1e-9), 1e15)), 0.0, 1.0, 0.0


def _down_times(lru: Lru, extra_time: Uncertain) -> Floats:
    """Evenly spread, for a failure with its wait."""
    choice, work, wait, extra = np.outer(np.sqrt([2, 3, 5, 7]), np.arange(1, _DOWN_TIMES + 1)) % 1
    action = lru.unscheduled
    replacing, repairing = draw(action.time_to_replace, work), draw(action.time_to_repair, work)
    hours = np.where(choice < action.replacement_fraction, replacing, repairing)
    return np.asarray(hours + draw(lru.lead_time, wait) + draw(extra_time, extra))


def _failed_within(life: Uncertain, stress: Uncertain, ages: Floats, further: Floats) -> Floats:
    """The chance that a unit of each age fails in these further running hours."""
    stresses = offset(stress, _LEVELS) if isinstance(stress, Distribution) else np.zeros(1)
    reached = ages + further - stresses[:, None, None]
    lasting = _beyond(life, reached) / np.maximum(_beyond(life, ages), 1e-300)
    return np.asarray(1 - np.minimum(lasting, 1.0).mean(axis=0))


def _beyond(life: Uncertain, ages: Floats) -> Floats:
    if isinstance(life, Distribution):
        return 1 - life.cdf(ages)
    return np.asarray(ages < life, dtype=np.float64)
