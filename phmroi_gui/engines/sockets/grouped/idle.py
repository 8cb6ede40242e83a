"""The idle units of one LRU in a block, each waiting behind a running socket."""

from dataclasses import replace

import numpy as np

from ....model.approaches import Approach
from ....model.own_service import idle_units, running_units
from ..case import Case, Indices
from ..life import Life, Past, life_of
from ..rotation import first_past
from ..streams import lane_keys


class IdleUnits:
    """The rotation of `rotation.py`, for lanes that are each at a turn of their own.

    Idle unit n, from 0, waits behind running socket n % running. Those behind one socket take over
    in a fixed cycle, and a unit that has been served takes the place of the one that relieved it.
    """

    def __init__(self, case: Case, index: int, approach: Approach, samples: range) -> None:
        lru, self._approach = case.lrus[index], approach
        running = running_units(lru)
        sockets = range(running, lru.quantity)
        self.life: Life = life_of(
            case, lru, lane_keys(case.solution.seed, index, sockets, samples), 0
        )
        first, new = first_past(self.life, approach, sockets), np.zeros(self.life.keys.size)
        self.worn = new + (0.0 if first.worn is None else first.worn)
        self._served = new + (0.0 if first.served is None else first.served)
        behind = np.bincount(np.arange(idle_units(lru)) % running, minlength=running)
        self._behind = np.repeat(behind, len(samples))  # how many wait, for each running lane

    def relieve(self, lanes: Indices, turns: Indices, after_job: Past) -> Past:
        """What runs on in these lanes, counted from the LRU's first, once these turns end."""
        worn, served = np.zeros((2, lanes.size))
        worn += 0.0 if after_job.worn is None else after_job.worn
        served += 0.0 if after_job.served is None else after_job.served
        own = np.flatnonzero(self._behind[lanes])
        units = turns[own] % self._behind[lanes[own]] * self._behind.size + lanes[own]
        worn[own], self.worn[units] = self.worn[units], worn[own]
        if self._approach.key != "block":  # the dates belong to the duty, not to the unit
            served[own], self._served[units] = self._served[units], served[own]
        return replace(after_job, worn=worn, served=served)
