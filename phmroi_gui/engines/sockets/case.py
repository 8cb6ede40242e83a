"""What is simulated, and its clock."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...model.approaches import APPROACHES, UNSCHEDULED, Approach
from ...model.distributions import Floats
from ...model.economics import Economics
from ...model.modes import EquipmentClass
from ...model.own_service import own_hours, own_system, spare_units
from ...model.project import Project
from ...model.sockets import Lru
from ...model.solution import Solution
from ...model.system import System
from ...model.techniques import Technique
from ..discounting import ROUNDING, Discounting
from .lookouts import ModeTable

Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
Approaches = tuple[Approach, ...]
"""One approach for each LRU. A run simulates the case's own, and perhaps the baseline's."""

_PERIODS = 240


@dataclass(frozen=True)
class Case:
    """The main workspace's part of a project, as one run of the engine takes it."""

    solution: Solution
    system: System
    lrus: tuple[Lru, ...]
    noun: str = ""  # what the user calls one system
    currency: str = "$"
    classes: tuple[EquipmentClass, ...] = ()
    techniques: tuple[Technique, ...] = ()  # all that are declared, used or not

    @classmethod
    def of(cls, project: Project) -> "Case":
        main = project.solution, project.main_system, project.lrus
        return cls(*main, project.noun, project.currency, project.classes, project.techniques)

    def alone(self, index: int) -> "Case":
        """One LRU, in a system that has its hours and losses."""
        lru = self.lrus[index]
        return replace(self, system=own_system(self.system, lru), lrus=(lru,))

    @property
    def economics(self) -> Economics:
        return self.solution.economics_in(self.currency)

    @property
    def samples(self) -> int:
        return self.solution.samples if self.solution.monte_carlo else 1

    @cached_property
    def sockets(self) -> int:
        return sum(lru.quantity for lru in self.lrus)

    @cached_property
    def grouped(self) -> bool:
        """Whether sockets may join each other's stops. Standby alone seldom has any to join."""
        if self.system.coincident_time == 0 or self.sockets == 1:
            return False
        if not all(map(spare_units, self.lrus)):
            return True
        return len(self.lrus) > 1 and any(lru.takeover_failure for lru in self.lrus)

    @property
    def foresees(self) -> bool:
        """Whether sockets join an action ahead of their failures, which nobody could know."""
        return self.grouped and self.system.coincident_basis == "event"

    @property
    def has_phm(self) -> bool:
        return any(lru.has_phm or lru.techniques for lru in self.lrus)

    @cached_property
    def approaches(self) -> Approaches:
        return tuple(self.approach_of(lru) for lru in self.lrus)

    def approach_of(self, lru: Lru) -> Approach:
        """With its techniques."""
        if not lru.techniques:
            return APPROACHES[lru.approach]
        used = tuple(each for each in self.techniques if each.name in lru.techniques)
        assert len(used) == len(lru.techniques), "the case must hold the project's techniques"
        return replace(APPROACHES[lru.approach], techniques=used)

    @cached_property
    def baseline(self) -> Approaches:
        """Only the PHM sockets change, so that PHM gets no credit for the others.

        An LRU with techniques loses them, and keeps any planned work that it has beside them.
        """
        if not self.has_phm:
            return (UNSCHEDULED,) * len(self.lrus)
        return tuple(APPROACHES[self._without_phm(lru)] for lru in self.lrus)

    def _without_phm(self, lru: Lru) -> str:
        if lru.has_phm or (lru.techniques and lru.approach == "unscheduled"):
            return self.solution.baseline
        return lru.approach

    @property
    def fleet_size(self) -> float:
        """How many of what is analysed the fleet holds; 0 if that is not known."""
        units = self.system.fleet_units
        if units.sockets and len(self.lrus) == 1:
            return units.sockets / self.sockets
        return units.systems

    def modes_of(self, lru: Lru) -> ModeTable:
        if id(lru) not in self._mode_tables:  # a table holds its LRU, so no other gets that id
            self._mode_tables[id(lru)] = ModeTable(lru, self.classes, self.techniques)
        return self._mode_tables[id(lru)]

    def system_of(self, lru: Lru) -> System:
        """`own_system`, which every life asks for."""
        if id(lru) not in self._own_systems:  # the LRU is held, so no other gets that id
            self._own_systems[id(lru)] = lru, own_system(self.system, lru)
        return self._own_systems[id(lru)][1]

    @cached_property
    def _own_systems(self) -> dict[int, tuple[Lru, System]]:
        return {}

    @cached_property
    def _mode_tables(self) -> dict[int, ModeTable]:
        return {}

    @cached_property
    def has_causes(self) -> bool:
        """Whether there are modes or techniques to tell apart."""
        return bool(self.techniques or self.classes or any(lru.modes for lru in self.lrus))

    @cached_property
    def clock(self) -> "Clock":
        """By the hours that all the LRUs run, or by the system's if theirs differ."""
        if len({own_hours(self.system, lru) for lru in self.lrus}) == 1:
            return Clock(self.economics, own_system(self.system, self.lrus[0]))
        return Clock(self.economics, self.system)

    def clock_of(self, lru: Lru) -> "Clock":
        """Its periods are the same stretches of the calendar as any other LRU's."""
        if own_hours(self.system, lru) == self.clock.hours_per_year:
            return self.clock
        return Clock(self.economics, own_system(self.system, lru))


class Clock:
    """Discounting, and the short periods (a whole number to the year) that costs are booked in."""

    def __init__(self, economics: Economics, system: System) -> None:
        self.life = system.support_life_years
        self.hours_per_year = system.operational_hours_per_year
        self.horizon = system.horizon
        self.end = self.horizon * (1 - ROUNDING)  # an event happens if it is before this
        self.years = math.ceil(self.life * (1 - ROUNDING))
        self.per_year = max(1, min(math.ceil(_PERIODS / self.life), 10**12))
        self.periods = math.ceil(self.life * self.per_year * (1 - ROUNDING))
        self._per_hour = self.per_year / system.operational_hours_per_year * (1 + ROUNDING / 2)
        money = Discounting(economics, self.hours_per_year)
        self._decay = -money.decay()
        self.at_start = economics.at_start
        self.year_starts = np.arange(self.years) * self.per_year
        self.yearly = money.yearly(self.life, self.at_start)

    def discount(self, times: Floats) -> Floats:
        factors = times * self._decay
        np.exp(factors, out=factors)
        if self.at_start != 1:
            factors *= self.at_start
        return factors

    def period(self, times: Floats) -> Indices:
        """For times up to `end`."""
        return (times * self._per_hour).astype(np.intp)

    def rounds(self, interval: float) -> Floats:
        """The whole multiples of an interval that are after 0 and before the horizon."""
        times = interval * np.arange(1.0, math.ceil(self.end / interval) + 1)
        return np.asarray(times[times < self.end])

    def by_year(self, by_period: Floats) -> Floats:
        return np.add.reduceat(by_period, self.year_starts)

    @property
    def period_ends(self) -> Floats:
        """In years."""
        return np.minimum(np.arange(1, self.periods + 1) / self.per_year, self.life)
