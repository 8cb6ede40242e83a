"""The age at which a part is best replaced, if it is not monitored."""

import math

import numpy as np

from ...engines.renewal import cost_rates
from ...model.distributions import mean_of, quantile_table
from ...model.fleet import Fleet, Part
from ...model.numbers import significant

_WORTH_IT = 0.98  # an age must cost less than this share of running to failure
_EVERY = 4  # of the table's points, every this many is tried as an age


def _job_costs(fleet: Fleet, part: Part) -> tuple[float, float]:
    """Of a planned change, and of a failure. Both wait alike for a spare."""
    costs, change = fleet.costs, mean_of(fleet.replacement_of(part))
    spare = part.repair_share * mean_of(part.repair_cost) + (1 - part.repair_share) * part.price
    free = mean_of(fleet.sortie.standby) if costs.idle_work_is_free else 0.0
    planned = spare + costs.labour_rate * change + costs.downtime_rate * max(change - free, 0.0)
    work = fleet.change_hours(part) + mean_of(part.failure_time)
    harm = mean_of(part.failure_cost) + costs.aborted_sortie
    return planned, spare + harm + (costs.labour_rate + costs.downtime_rate) * work


def best_age(fleet: Fleet, part: Part) -> float:
    """The age with the least long-run cost an hour; INF if none beats running to failure."""
    planned, failed = _job_costs(fleet, part)
    lives, sortie = quantile_table(part.life), fleet.sortie.running_hours
    # A part is changed at the end of a sortie: on average half of one past its age.
    ages = np.unique([significant(x, 2) for x in lives[::_EVERY] - sortie if x > sortie])
    if not ages.size:
        return math.inf
    hourly = cost_rates(part.life, ages + sortie / 2, planned, failed)
    best = int(hourly.argmin())
    return float(ages[best]) if hourly[best] < _WORTH_IT * failed / mean_of(part.life) else math.inf
