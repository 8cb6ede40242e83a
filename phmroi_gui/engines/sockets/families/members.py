"""An LRU as the pattern that it shares with its family, and its own numbers."""

import hashlib
import math
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ....model.ages import ListedAges
from ....model.approaches import ApproachKey
from ....model.distributions import Distribution, Exponential, Floats, Uncertain, Weibull, draw
from ....model.fields import Scatter
from ....model.own_service import own_hours, spare_units
from ....model.sockets import Lru
from ....model.system import System
from ..life import ages_with_repair

AGES = 128  # in a member's table of ages
_OF_THE_LRU = "base_cost", "lead_time", "loss_per_hour", "planned_loss_per_hour"
_OF_AN_ACTION = (
    "time_to_repair",
    "time_to_replace",
    "repair_materials_cost",
    "visit_cost",
    "extra_cost",
)
_UNREAD = {
    "name": "Asset",
    "points": 1,
    "implementation_costs": None,
    "life_fit": None,
    "failure_count": None,
    "register": None,
    "shape_assumed": False,
    "task_required": False,
}


@dataclass(frozen=True)
class OwnNumber(Scatter):
    """In a pattern, an input for which each member has a number of its own."""

    place: int  # among a member's numbers

    @property
    def nominal(self) -> float:
        return 1.0


@dataclass(frozen=True)
class Member:
    """Equal LRUs are equal members, with the same luck, whatever their names and places.

    A family runs on one clock. `stretch` is that clock's hours in one of the member's.
    """

    pattern: Lru
    numbers: tuple[float, ...] = ()
    stretch: float = 1.0
    life: float = 1.0  # times the pattern's
    interval: float = 1.0  # times the pattern's
    ages: tuple[float, ...] = ()  # at the start, on the family's clock; none for the pattern's
    luck: int = field(default=0, compare=False)

    @cached_property
    def is_memoryless(self) -> bool:
        """Whether its age changes nothing."""
        life = self.pattern.time_to_failure
        is_exponential = isinstance(life, Exponential) and not life.location
        return is_exponential and bool(self.numbers) and self.pattern.approach == "unscheduled"

    def with_task(self, approach: ApproachKey, interval: float = 0.0) -> "Member":
        """Under another approach, with the same luck. The interval is in the LRU's own hours."""
        if not self.numbers:
            return replace(self, pattern=_with_task(self.pattern, approach, interval))
        pattern = _with_task(self.pattern, approach, 1.0)
        return replace(self, pattern=pattern, interval=interval * self.stretch or 1.0)


@lru_cache(maxsize=256)
def _with_task(pattern: Lru, approach: ApproachKey, interval: float) -> Lru:
    return pattern.with_values({"approach": approach, "maintenance_interval": interval})


def member_of(system: System, lru: Lru) -> Member:
    """An LRU that no pattern can stand for is a family of its own."""
    member = _in_a_family(system, lru) if _has_a_family(system, lru) else None
    member = member or Member(lru.with_values(_UNREAD))
    numbers = member.numbers, member.stretch, member.life, member.interval, member.ages
    digest = hashlib.blake2b(repr((_described(member.pattern), numbers)).encode(), digest_size=5)
    return replace(member, luck=int.from_bytes(digest.digest()))


@lru_cache(maxsize=256)
def _described(pattern: Lru) -> str:
    return repr(pattern.with_values({"lru_class": pattern.class_key}))


def _has_a_family(system: System, lru: Lru) -> bool:
    life = lru.time_to_failure
    return (
        isinstance(life, Exponential | Weibull)
        and not life.location
        and lru.approach in ("unscheduled", "fixed-interval")
        and (lru.approach == "unscheduled" or 0 < lru.maintenance_interval < math.inf)
        and not (spare_units(lru) or ages_with_repair(lru) or system.residual_value)
        and not isinstance(lru.environmental_stress, Distribution)
        and not isinstance(lru.initial_age, ListedAges)
        and all(mode.time_to_failure is None for mode in lru.modes)
    )


def _in_a_family(system: System, lru: Lru) -> Member:
    numbers: list[float] = []

    def own_numbers(inputs: Any, names: tuple[str, ...]) -> dict[str, Any]:
        marks = {}
        for name in names:
            value = getattr(inputs, name)
            if isinstance(value, float) and (value or name in _ALWAYS_OWN):
                marks[name] = _MARKS[len(numbers)]
                numbers.append(value)
        return marks

    stretch, life = system.operational_hours_per_year / own_hours(system, lru), lru.time_to_failure
    assert isinstance(life, Exponential | Weibull)
    shape: Distribution = _UNIT_EXPONENTIAL
    size = life.expectation
    if isinstance(life, Weibull):
        shape, size = Weibull(life.shape, 1.0), life.scale
    has_task = lru.approach == "fixed-interval"
    ages = _ages(lru.initial_age) * stretch
    pattern = lru.with_values(
        _UNREAD
        | own_numbers(lru, _OF_THE_LRU)
        | {
            "unscheduled": lru.unscheduled.with_values(own_numbers(lru.unscheduled, _OF_AN_ACTION)),
            "scheduled": lru.scheduled.with_values(own_numbers(lru.scheduled, _OF_AN_ACTION)),
            "time_to_failure": shape,
            "running_hours_per_year": None,
            "maintenance_interval": 1.0,
            "initial_age": 0.0,
            "needed": None,
        }
    )
    interval = lru.maintenance_interval * stretch if has_task else 1.0
    if isinstance(life, Exponential) and not has_task:
        ages = ages[:0]
    return Member(pattern, tuple(numbers), stretch, size * stretch, interval, tuple(ages.tolist()))


def _ages(initial_age: Uncertain) -> Floats:
    if not isinstance(initial_age, Distribution):
        return np.full(AGES if initial_age else 0, initial_age)
    return draw(initial_age, (np.arange(AGES) + 0.5) / AGES)


_MARKS = tuple(map(OwnNumber, range(len(_OF_THE_LRU) + 2 * len(_OF_AN_ACTION))))
_UNIT_EXPONENTIAL = Exponential(1.0)
# A 0 in any other input lets the engine skip some work, which is worth a family of its own.
_ALWAYS_OWN = ("base_cost", "loss_per_hour", "planned_loss_per_hour", *_OF_AN_ACTION[:3])
