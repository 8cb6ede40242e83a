"""One LRU's failure modes and what looks out for them, in the form that the rules read."""

import math
from typing import NamedTuple

from ...model.approaches import Approach
from ...model.coverage import declared_modes, modes_seen
from ...model.distributions import Uncertain
from ...model.modes import EquipmentClass
from ...model.sockets import Lru
from ...model.techniques import Technique

OWN_PLACE = -1
"""Of condition monitoring or inspection, which is a technique written inside the LRU."""


class Lookout(NamedTuple):
    """A technique on one LRU."""

    name: str
    place: int  # among the project's techniques; its luck in rounds goes by that
    interval: float  # between rounds, in the LRU's hours; 0 is continuous
    detection: float  # by one round
    coverages: tuple[float, ...]  # by mode
    warnings: tuple[Uncertain, ...]


class ModeTable:
    """The modes of an LRU by number. One that has none declared has the single mode "Other"."""

    def __init__(
        self, lru: Lru, classes: tuple[EquipmentClass, ...], techniques: tuple[Technique, ...]
    ) -> None:
        self.lru, self._techniques = lru, techniques
        self.is_declared = bool(declared_modes(lru, classes))
        self.modes = tuple(each.mode for each in modes_seen(lru, classes, ()))
        numbered = list(enumerate(self.modes))
        self.with_lives = [(n, x.time_to_failure) for n, x in numbered if x.time_to_failure]
        self.by_share = [number for number, mode in numbered if mode.share is not None]
        self.shares = [mode.share for mode in self.modes if mode.share is not None]
        self.has_extra_costs = any(mode.extra_cost for mode in self.modes)
        self.has_extra_times = any(mode.extra_time for mode in self.modes)
        self._lookouts: dict[int, tuple[Approach, tuple[Lookout, ...]]] = {}

    @property
    def random(self) -> int:
        """The number that stands for a random failure, which is by no mode."""
        return len(self.modes)

    def lookouts(self, approach: Approach, hours_per_year: float) -> tuple[Lookout, ...]:
        if id(approach) not in self._lookouts:
            own = [self._own(approach)] if approach.alarms else []
            declared = (self._declared(each, hours_per_year) for each in approach.techniques)
            self._lookouts[id(approach)] = approach, (*own, *declared)
        return self._lookouts[id(approach)][1]

    def _own(self, approach: Approach) -> Lookout:
        lru, count = self.lru, len(self.modes)
        chance, warnings = lru.detection_probability, (lru.warning_time,) * count
        if approach.on_dates:
            interval = lru.inspection_interval
            return Lookout(approach.name, OWN_PLACE, interval, chance, (1.0,) * count, warnings)
        return Lookout(approach.name, OWN_PLACE, 0.0, 1.0, (chance,) * count, warnings)

    def _declared(self, technique: Technique, hours_per_year: float) -> Lookout:
        sights = [technique.sight_of(mode.name, self.lru.lru_class) for mode in self.modes]
        return Lookout(
            technique.name,
            [each.name for each in self._techniques].index(technique.name),
            round_interval(technique, hours_per_year),
            technique.round_detection,
            tuple(each.coverage if each else 0.0 for each in sights),
            tuple(each.warning_time if each else 0.0 for each in sights),
        )


def round_interval(technique: Technique, hours_per_year: float) -> float:
    """In running hours; 0 if it is continuous."""
    if not technique.rounds_per_year:
        return 0.0
    interval = hours_per_year / technique.rounds_per_year
    return interval if interval < 1e200 else math.inf
