"""Predictions that stop at a floor: a remaining life at 0, a probability at 1, or an alarm.

Units that reach the floor in time all have the floor as their critical threshold. That tie hides
how much the units differ, and makes any unit just above it seem a stray. How early each reached
the floor still tells them apart, so the signal is carried on below the floor at its usual pace.
"""

from typing import NamedTuple

import numpy as np

from ...model.distributions import Floats
from .replay import Replay

_NEAR = 0.005  # of the signal's range: a floor may be approached and never quite reached
_PACE_OVER = 0.15  # of the range: the last stretch of the fall, over which its pace is taken
_FEWEST = 0.25  # of the units: fewer on the floor leave the worse half as it is


class CriticalLevels(NamedTuple):
    """Each unit's critical threshold, as it would be without a floor."""

    values: Floats
    grain: float  # the step to which they are rounded
    floor: float = -np.inf  # they say nothing of thresholds below this


def unclipped(replay: Replay) -> CriticalLevels:
    seen = np.unique(replay.levels)
    if len(seen) < 2:
        return CriticalLevels(replay.critical, 0.0)
    span = float(seen[-1] - seen[0])
    as_seen = CriticalLevels(replay.critical, _step(seen))
    floor = float(seen[seen <= seen[0] + _NEAR * span][-1])
    clipped = replay.critical <= floor
    if clipped.sum() < max(2, _FEWEST * len(clipped)):
        return as_seen
    reached = replay.alarm_ages(floor)[clipped]
    spare_times = replay.lives[clipped] - replay.lead_time - reached
    for higher in (seen[np.searchsorted(seen, floor + _PACE_OVER * span)], seen[-1]):
        if (took := float(np.median(reached - replay.alarm_ages(higher)[clipped]))) > 0:
            pace = float(higher - floor) / took
            values = replay.critical.copy()
            values[clipped] = floor - pace * spare_times
            return CriticalLevels(values, pace * _step(np.unique(spare_times)), floor)
    return as_seen


def _step(distinct: Floats) -> float:
    return float(np.median(np.diff(distinct))) if len(distinct) > 1 else 0.0
