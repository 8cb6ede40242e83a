"""When each unit is next due for something, kept so that the soonest is known at once.

A timetable is a knock-out tournament. Its second half holds a time for each unit, and each place
before that the sooner of the two at twice its number. Unlike a heap it has no branch to guess at,
which would be most of a simulation's time. Of units due together, the first in the tree is first.
"""

from typing import Any

import numpy as np

from ...model.distributions import Floats
from ..compiling import kernel_inline

# Unsigned places spare numba its test for counting from the end.
_FIRST, _TWO = np.uint64(1), np.uint64(2)


def new_timetable(units: int) -> Floats:
    """Nothing is ever due."""
    return np.full(2 << (units - 1).bit_length(), np.inf)


@kernel_inline
def soonest(times: Any) -> float:
    return float(times[_FIRST])


@kernel_inline
def first_due(times: Any) -> int:
    """The unit whose time is the soonest."""
    half, at = np.uint64(len(times) // 2), _FIRST
    while at < half:
        at = _TWO * at + np.uint64(times[_TWO * at] != times[_FIRST])
    return int(np.int64(at - half))


@kernel_inline
def set_due(times: Any, unit: int, time: float) -> None:
    at = np.uint64(len(times) // 2 + unit)
    while at > _FIRST:
        times[at] = time
        time = min(time, times[at ^ _FIRST])
        at >>= _FIRST
    times[_FIRST] = time
