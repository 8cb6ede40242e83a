"""What a derived input needs to know of its workspace, besides its own LRU."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...model.distributions import mean_of
from ...model.event_trees import ComponentInService
from ...model.fault_tree.inputs import FaultTree
from ...model.fields import BLANK
from ...model.fleet import Fleet
from ...model.fleet.inputs import MAX_AIRCRAFT
from ...model.numbers import significant
from ...model.sources import overrides_of
from .equipment import DerivedLru

DAYS_A_YEAR = 365
_WEEKS_A_YEAR = 52


@dataclass(frozen=True)
class Host:
    """The workspace that holds the references. Each fills in what its rules read.

    Its outage and its rate are the library's even where the section overrides them: otherwise the
    parts' costs would make up for the override, and it would change nothing.
    """

    follows_system: bool = True
    systems: int = 1
    mission_length: float = 0.0  # the tree's
    outage: float = 0.0  # the calendar hours down that the tree's Restoration Time stands for
    downtime_rate: float = 0.0  # the one cost of an hour down: the least that its LRUs have
    running_hours: float = 0.0  # in one of the fleet's work cycles
    preparation_hours: float = 0.0


def usual_mission(each: DerivedLru) -> float:
    week = significant(each.system_hours / _WEEKS_A_YEAR, 9)
    return each.system.operational_profile.hours_per_mission or week


def usual_shift(each: DerivedLru) -> float:
    """Short missions make one shift a day."""
    day = significant(each.system_hours / DAYS_A_YEAR)
    return max(each.system.operational_profile.hours_per_mission, day)


def host_of(section: Any, lrus: Sequence[DerivedLru]) -> Host:
    if isinstance(section, FaultTree):
        return _tree(section, lrus)
    if isinstance(section, Fleet):
        return _fleet(section, lrus)
    assert isinstance(section, ComponentInService)
    return Host(systems=lrus[0].systems or section.systems)


def _tree(tree: FaultTree, lrus: Sequence[DerivedLru]) -> Host:
    length = tree.mission_length
    if tree.source and "mission_length" not in overrides_of(tree):
        length = usual_mission(lrus[0])
    return Host(
        follows_system=tree.source is not None,
        mission_length=0.0 if length is BLANK else length,
        outage=min(each.failure.hours_down for each in lrus),
        downtime_rate=min(each.failure.rate for each in lrus),
    )


def _fleet(fleet: Fleet, lrus: Sequence[DerivedLru]) -> Host:
    first = lrus[0]
    if fleet.source is None:
        return Host(follows_system=False)
    sortie = fleet.sortie
    if "sortie.flight" not in overrides_of(fleet) or sortie.flight is BLANK:
        sortie = replace(sortie, flight=usual_shift(first))
    own_size = 1 if math.isnan(fleet.aircraft) else fleet.aircraft
    return Host(
        systems=min(first.systems or own_size, MAX_AIRCRAFT),
        downtime_rate=min(min(each.failure.rate, each.planned.rate) for each in lrus),
        running_hours=sortie.running_hours,
        preparation_hours=mean_of(sortie.preparation),
    )
