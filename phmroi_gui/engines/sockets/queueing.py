"""A group with standby, event by event, for the stops that come of planned jobs queueing.

A job that waits may become a failure, which takes longer and holds up others in turn. No formula
for single overlaps follows such chains. This imports numba, so it is imported only when needed.
"""

from typing import NamedTuple

import numpy as np

from ...model.distributions import Floats
from ..compiling import kernel, kernel_inline
from .case import Flags, Indices

_BACK, _FAILURE, _PLANNED = range(3)


class LaneLives(NamedTuple):
    """The lives of a trial's lanes, each lane's together and in order, in calendar hours."""

    starts: Indices  # of each lane, and then the end of the last
    until_due: Floats  # from the fitting to the failure, or to when the planned job is due
    failed: Flags
    slack: Floats  # from then to the failure
    hours: Floats
    hours_if_failed: Floats  # for a planned job that was put off for too long


class _Duties(NamedTuple):
    """The running places of one group, and the units that are down."""

    lanes: Indices
    life: Indices  # now in each place
    due: Floats  # of its planned job
    fails: Floats
    back: Floats  # of each job in hand; the first `down` count
    left_from: Indices  # the place of each job in hand


@kernel_inline
def _start_life(lives: LaneLives, duties: _Duties, place: int, now: float) -> None:
    duties.life[place] += 1
    life = duties.life[place]
    if life < lives.starts[duties.lanes[place] + 1]:
        due = now + lives.until_due[life]
        duties.due[place] = np.inf if lives.failed[life] else due
        duties.fails[place] = due + lives.slack[life]


@kernel_inline
def _next_event(duties: _Duties, down: int, may_plan: bool, end: float) -> tuple[float, int, int]:
    """Its time, its kind, and its place or job. That is -1 if nothing comes before the end."""
    time, kind, which = end, _BACK, -1
    for job in range(down):
        if duties.back[job] < time:
            time, which = duties.back[job], job
    for place in range(duties.lanes.size):
        if duties.fails[place] < time:
            time, kind, which = duties.fails[place], _FAILURE, place
        if may_plan and duties.due[place] < time:
            time, kind, which = duties.due[place], _PLANNED, place
    return time, kind, which


@kernel
def _one_group(
    lives: LaneLives, duties: _Duties, spare: int, idle: bool, end: float
) -> tuple[float, int]:
    now, down, stopped, stops = 0.0, 0, 0.0, 0
    while True:
        time, kind, which = _next_event(duties, down, down < spare, end)
        if down > spare:
            stopped += time - now
        now = max(now, time)
        if which < 0:
            return stopped, stops
        if kind == _BACK:
            down -= 1
            duties.back[which] = duties.back[down]
            if not idle:
                _start_life(lives, duties, duties.left_from[which], now)
                duties.left_from[which] = duties.left_from[down]
            elif down >= spare:  # it goes to the place that was last left empty
                _start_life(lives, duties, duties.left_from[down], now)
            continue
        life = duties.life[which]
        too_late = kind == _FAILURE and not lives.failed[life]
        duties.back[down] = now + (lives.hours_if_failed[life] if too_late else lives.hours[life])
        duties.left_from[down] = which
        duties.due[which] = duties.fails[which] = np.inf
        down += 1
        stops += down == spare + 1
        if idle and down <= spare:
            _start_life(lives, duties, which, now)


@kernel
def stops_of(
    lives: LaneLives, groups: Indices, spare: int, idle: bool, end: float
) -> tuple[float, int]:
    """The hours stopped and the number of stops, in all the groups. Each is a row of lanes."""
    running, stopped, stops = groups.shape[1], 0.0, 0
    for lanes in groups:
        never, most_down = np.full(running, np.inf), running + spare
        life, places = lives.starts[lanes] - 1, np.zeros(most_down, dtype=np.intp)
        duties = _Duties(lanes, life, never, never.copy(), np.zeros(most_down), places)
        for place in range(running):
            _start_life(lives, duties, place, 0.0)
        hours, count = _one_group(lives, duties, spare, idle, end)
        stopped, stops = stopped + hours, stops + count
    return stopped, stops
