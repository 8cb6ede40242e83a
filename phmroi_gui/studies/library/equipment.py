"""An LRU, its system and its monitor, in the terms that the other workspaces share."""

import dataclasses
import math
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from ...model import paths
from ...model.distributions import Uncertain, mean_of
from ...model.errors import InputError, quoted
from ...model.numbers import significant
from ...model.option_edits import applied
from ...model.options import Option
from ...model.project import MAIN, Project
from ...model.sockets import Action, Lru, System
from ...model.sources import Source
from ...model.units import HOURS_PER_YEAR
from .lives import Foresight, foresight, whole_life


@dataclass(frozen=True)
class Job:
    """The means for one change, with repairs and replacements weighed by their shares."""

    parts: float
    visit: float
    extra: float
    hours: float  # of work, by the calendar
    wait: float
    rate: float  # what an hour out of service costs

    @property
    def cost(self) -> float:
        """Without the downtime."""
        return self.parts + self.visit + self.extra

    @property
    def hours_down(self) -> float:
        return self.hours + self.wait

    @property
    def total(self) -> float:
        return self.cost + self.hours_down * self.rate


@dataclass(frozen=True)
class Watch:
    """The monitor of one socket."""

    name: str
    lru: Lru  # with the monitor's inputs
    sees: Foresight
    installation: float
    development: float  # this socket's share
    support: float  # a year
    unit_price: float  # what it adds to each LRU that is bought
    renewals: float  # a year's mean of that
    false_alarms: float  # a year
    false_alarm_cost: float
    false_alarm_hours: float


@dataclass(frozen=True)
class Equipment:
    source: Source
    lru: Lru  # as it is maintained today
    system: System
    systems: int | None  # in the fleet, if that is known
    life: Uncertain
    failure: Job
    planned: Job
    watch: Watch | None
    replacement_age: float  # of today's maintenance; INF if it has none
    other_changes: tuple[str, ...]  # labels of what the option changes besides the monitor

    @property
    def name(self) -> str:
        return self.lru.name

    @property
    def hours_per_year(self) -> float:
        return self.system.operational_hours_per_year

    @property
    def duty(self) -> float:
        """The operating hours in an hour of the calendar."""
        return min(self.hours_per_year / HOURS_PER_YEAR, 1.0)

    @property
    def false_alarm_total(self) -> float:
        """One false alarm, with its time."""
        if self.watch is None:
            return 0.0
        return self.watch.false_alarm_cost + self.watch.false_alarm_hours * self.planned.rate

    def value_of_life(self, hours: float) -> float:
        """What it costs, in changes that come sooner, to throw this much life away."""
        if self.watch is None or not hours:
            return 0.0
        sees = self.watch.sees
        change = sees.caught * self.planned.total + (1 - sees.caught) * self.failure.total
        return hours * change / sees.cycle


def cents(amount: float) -> float:
    """An amount that was worked out, without digits that mean nothing."""
    return round(amount, 2) if amount >= 1 else significant(amount)


class Library:
    """A project's LRUs, under its own inputs and under each of its options."""

    def __init__(self, project: Project) -> None:
        self._own = Project(**{name: getattr(project, name) for name in (*MAIN, "options")})
        self._applied: dict[str, Project] = {}

    def monitors_of(self, name: str) -> list[str]:
        """The options that give an LRU a monitor, with "" first if its own inputs do."""
        found = [""] if _lru_called(self._own, name).has_phm else []
        for option in self._own.options:
            with suppress(InputError):  # the Options tab says what is wrong with it
                if _lru_called(self._under(option), name).has_phm:
                    found.append(option.name)
        return found

    def equipment(self, source: Source) -> Equipment:
        """Raises InputError if the source is gone, or lacks a number that a copy needs.

        A monitor in an option is set against the first option, as it is in Decide.
        """
        _lru_called(self._own, source.lru)
        if not source.option:
            return _equipment(self._own, self._own, source)
        for option in self._own.options:
            if option.name == source.option:
                return _equipment(self._under(self._own.options[0]), self._under(option), source)
        raise InputError(
            f"The option {quoted(source.option)}, which described the monitor of "
            f"{quoted(source.lru)}, is no longer in the project."
        )

    def _under(self, option: Option) -> Project:
        if option.name not in self._applied:
            self._applied[option.name] = _with_option(self._own, option)
        return self._applied[option.name]


def fleet_size(project: Project, lru: Lru) -> int | None:
    """The number of systems, or else what the fleet's sockets for this LRU amount to."""
    units = project.system.fleet_units if project.system else None
    if units is None or units.systems:
        return units.systems if units else None
    whole, rest = divmod(units.sockets, lru.quantity)
    return whole if whole and not rest else None


@lru_cache(maxsize=64)
def _with_option(library: Project, option: Option) -> Project:
    return applied(library, option)


def _lru_called(library: Project, name: str) -> Lru:
    for lru in library.lrus:
        if lru.name == name:
            return lru
    raise InputError(f"The LRU {quoted(name)} is no longer in the library.")


def _equipment(today: Project, monitored: Project, source: Source) -> Equipment:
    lru, system = _complete(today, source.lru)
    watched, watched_system = _complete(monitored, source.lru)
    watched = dataclasses.replace(watched, **{x: getattr(lru, x) for x in _OF_THE_EQUIPMENT})
    hours = system.operational_hours_per_year
    by_age = lru.approach == "fixed-interval" or (
        lru.has_phm and today.solution.baseline == "fixed-interval"
    )
    name = source.option or f"{lru.name[:990]} monitor"
    return Equipment(
        source=source,
        lru=lru,
        system=system,
        systems=fleet_size(today, lru),
        life=whole_life(lru, hours),
        failure=failure_job(lru, system),
        planned=planned_job(watched, watched_system),
        watch=_watch(name, watched, watched_system, hours) if watched.has_phm else None,
        replacement_age=(lru.maintenance_interval if by_age else 0.0) or math.inf,
        other_changes=_other_changes(today, monitored, lru.name),
    )


_OF_THE_EQUIPMENT = (
    "quantity",
    "base_cost",
    "time_to_failure",
    "random_failure_percent_per_year",
    "environmental_stress",
    "restoration_factor",
    "initial_age",
    "lead_time",
    "unscheduled",
)
"""Inputs of an LRU that are the same with and without the monitor, in the other workspaces."""
_OF_THE_SERVICE = (
    ("operational_hours_per_year",),
    ("operational_profile", "before_mission"),
    ("operational_profile", "during_mission"),
    ("operational_profile", "after_mission"),
)


def _other_changes(today: Project, monitored: Project, name: str) -> tuple[str, ...]:
    place = [each.name for each in today.lrus].index(name)
    shared = [("lrus", place, each) for each in _OF_THE_EQUIPMENT]
    return tuple(
        paths.spec_at(today, path).label
        for path in (*shared, *(("system", *each) for each in _OF_THE_SERVICE))
        if paths.get(today, path) != paths.get(monitored, path)
    )


def _complete(library: Project, name: str) -> tuple[Lru, System]:
    lru, system = _lru_called(library, name), library.system
    if system is None:
        raise InputError("The LRU ROI workspace has no System Details. Enter them there first.")
    for owner, whose in ((lru, f" of {quoted(name)}"), (system, "")):
        for path in paths.blanks(owner):
            label = paths.spec_at(owner, path).label
            raise InputError(f"{label}{whose} is empty. Enter it in the LRU ROI workspace first.")
    return lru, system


def failure_job(lru: Lru, system: System) -> Job:
    rate = system.operational_profile.mean_value_per_hour
    return _job(lru, lru.unscheduled, mean_of(lru.lead_time), rate)


def planned_job(lru: Lru, system: System) -> Job:
    rate = mean_of(system.operational_profile.scheduled_value_per_hour)
    return _job(lru, lru.scheduled, 0.0, rate)


def _job(lru: Lru, action: Action, wait: float, rate: float) -> Job:
    def weighed(replacing: Uncertain, repairing: Uncertain) -> float:
        share = action.replacement_fraction
        return share * mean_of(replacing) + (1 - share) * mean_of(repairing)

    return Job(
        parts=weighed(lru.base_cost, action.repair_materials_cost),
        visit=mean_of(action.visit_cost),
        extra=mean_of(action.extra_cost),
        hours=significant(weighed(action.time_to_replace, action.time_to_repair)),
        wait=significant(wait),
        rate=significant(rate, 10),
    )


def _watch(name: str, lru: Lru, system: System, hours_per_year: float) -> Watch:
    sees = foresight(lru, hours_per_year)
    changes = hours_per_year / sees.cycle
    bought = sees.caught * lru.scheduled.replacement_fraction
    bought += (1 - sees.caught) * lru.unscheduled.replacement_fraction
    false_share = 0.0 if lru.approach == "condition" else lru.false_alarm_fraction
    by_threshold = changes * lru.detection_probability * false_share / (1 - false_share)
    return Watch(
        name=name,
        lru=lru,
        sees=sees,
        installation=mean_of(system.socket_cost),
        development=mean_of(lru.non_recurring_cost),
        support=mean_of(system.annual_infrastructure_cost),
        unit_price=mean_of(lru.phm_cost),
        renewals=changes * bought * mean_of(lru.phm_cost),
        false_alarms=significant(lru.false_alarms_per_year + by_threshold),
        false_alarm_cost=mean_of(lru.false_alarm_cost),
        false_alarm_hours=significant(mean_of(lru.false_alarm_time)),
    )
