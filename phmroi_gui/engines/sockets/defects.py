"""When each mode of one life would end it, and when a technique first raises the alarm."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from ...model.distributions import Floats
from ...model.modes import MAX_MODES
from .case import Indices
from .draws import Amount, Draws
from .lookouts import OWN_PLACE, Lookout, ModeTable
from .streams import Keys, Use

SAME_DATE = 1e-9  # of an interval
_EVENTS_A_LOOKOUT = MAX_MODES + 2  # changing it changes every seeded figure with rounds


class Defect(NamedTuple):
    """One of the lives that compete: the LRU's own, or a mode's."""

    number: int  # 0 for the LRU's own, and otherwise 1 more than the mode's
    draws: Draws
    ages: Floats  # at which it fails, from the fitting
    modes: Indices | int  # which it is, in each lane or in all


@dataclass(eq=False)
class Wear:
    """How one life would end in each lane, if nothing were done."""

    table: ModeTable
    defects: list[Defect]
    wear_out: Floats  # the earliest of them
    failure: Floats  # or a random failure before that

    @cached_property
    def failing_modes(self) -> Indices:
        """Of modes that fail together, the first listed."""
        modes = np.full(self.failure.shape, self.table.random)
        for each in reversed(self.defects):
            np.copyto(modes, each.modes, where=each.ages <= self.failure)
        return modes


def defects_of(
    table: ModeTable, draws: Draws, branched: Keys | None, worn: Floats | None
) -> list[Defect]:
    """`branched` are the life's streams for modes, which an LRU without any does not need."""
    defects = []
    if table.by_share:
        modes: Indices | int = table.by_share[0]
        if len(table.by_share) > 1:
            assert branched is not None
            modes = np.take(table.by_share, draws.branch(branched, 0).by_share(table.shares))
        defects.append(Defect(0, draws, draws.life_left(table.lru.time_to_failure, worn), modes))
    for mode, life in table.with_lives:
        assert branched is not None
        own = draws.branch(branched, 1 + mode)
        defects.append(Defect(1 + mode, own, own.life_left(life, worn), mode))
    return defects


class Sighting(NamedTuple):
    """When one lookout would raise the alarm for one defect."""

    lookout: int
    defect: Defect
    ages: Floats


class Alarms:
    """The earliest alarm of one life in each lane, from the fitting; infinite where none comes."""

    def __init__(
        self, wear: Wear, lookouts: Sequence[Lookout], fitted: Floats, branched: Keys | None
    ) -> None:
        self.lookouts, self._fitted, self._branched = lookouts, fitted, branched
        self._sightings = [
            Sighting(place, defect, ages)
            for place, lookout in enumerate(lookouts)
            for defect in wear.defects
            if (ages := self._alarm_ages(lookout, defect)) is not None
        ]
        every = [each.ages for each in self._sightings] or [np.full(wear.failure.shape, np.inf)]
        self.earliest: Floats = reduce(np.minimum, every)

    def raised_by(self) -> tuple[Indices, Indices]:
        """The lookout and the mode of each lane's earliest alarm. Of equals, the first listed."""
        lookouts, modes = np.zeros((2, self.earliest.size), dtype=np.intp)
        for each in reversed(self._sightings):
            is_earliest = each.ages <= self.earliest
            np.copyto(lookouts, each.lookout, where=is_earliest)
            np.copyto(modes, each.defect.modes, where=is_earliest)
        return lookouts, modes

    def _alarm_ages(self, lookout: Lookout, defect: Defect) -> Floats | None:
        """None if it can never see that defect."""
        if lookout.interval and (math.isinf(lookout.interval) or lookout.detection < 1e-12):
            return None
        coverage: Amount
        if isinstance(defect.modes, int):
            if not (coverage := lookout.coverages[defect.modes]):
                return None
            warning = defect.draws.drawn(lookout.warnings[defect.modes], Use.WARNING)
        else:
            coverage = np.take(lookout.coverages, defect.modes)
            warning = defect.draws.picked(defect.modes, lookout.warnings, Use.WARNING)
        ages = np.maximum(defect.ages - warning, 0.0)
        if lookout.interval:
            ages = self._found(lookout, defect, ages)
            if lookout.place != OWN_PLACE:  # inspection plans nothing else for this to displace
                ages = np.where(ages <= defect.ages * (1 + SAME_DATE), ages, np.inf)
        if isinstance(coverage, float) and coverage == 1:
            return ages
        return np.where(defect.draws.shows(coverage), ages, np.inf)

    def _found(self, lookout: Lookout, defect: Defect, visible: Floats) -> Floats:
        """The age at the first round that finds a defect which shows from `visible`."""
        interval, fitted, luck = lookout.interval, self._fitted, defect.draws
        if self._branched is not None:  # without modes and techniques, inspection needs no branch
            number = _EVENTS_A_LOOKOUT * (1 + lookout.place - OWN_PLACE) + defect.number
            luck = luck.branch(self._branched, number)
        showing = np.ceil((fitted + visible) / interval - SAME_DATE)
        first = np.maximum(next_date(fitted, interval), showing)
        return np.maximum((first + luck.misses(lookout.detection)) * interval - fitted, visible)


def next_date(times: Floats, interval: float) -> Floats:
    """The number of the first date after each time. One that falls on a date has had that one."""
    return np.floor(times / interval + SAME_DATE) + 1
