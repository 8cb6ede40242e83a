"""An LRU, its system and its monitor, in the terms that the other workspaces share.

However an LRU fails and is watched, they know it only by what is here: one life, the share of
failures caught, the warning, and the mean jobs.
"""

import dataclasses
import math
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from ...model import paths
from ...model.distributions import Uncertain, mean_of
from ...model.errors import InputError, quoted
from ...model.fields import BLANK
from ...model.numbers import significant
from ...model.option_edits import applied
from ...model.project import MAIN, Project
from ...model.sockets import Action, Lru, System
from ...model.sources import Source
from ...model.units import HOURS_PER_YEAR
from .lives import Foresight, foresight, whole_life


@dataclass(frozen=True)
class MeanJob:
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
class SocketMonitor:
    """The monitor of one socket. By default there is none: it sees nothing and costs nothing."""

    sees: Foresight = dataclasses.field(default_factory=Foresight)
    warning: Uncertain | None = None  # operating hours ahead of a failure
    warned: float = 1.0  # the share of failures that get that warning, in time or not
    installation: float = 0.0
    development: float = 0.0  # this socket's share
    support: float = 0.0  # a year
    unit_price: float = 0.0  # what it adds to each LRU that is bought
    renewals: float = 0.0  # a year's mean of that
    false_alarms: float = 0.0  # a year
    false_alarm_cost: float = 0.0
    false_alarm_hours: float = 0.0


@dataclass(frozen=True, eq=False)
class DerivedLru:
    """All that another workspace may know of an LRU."""

    inputs: tuple[object, ...]  # all that it follows from
    option: str  # the one that describes its monitor, if any does
    lru: Lru  # as it is maintained today
    watched: Lru  # the same equipment with its monitor
    system: System
    systems: int | None  # in the fleet, if that is known
    life: Uncertain
    failure: MeanJob
    planned: MeanJob
    monitor: SocketMonitor
    replacement_age: float  # of today's maintenance; INF if it has none
    other_changes: tuple[str, ...]  # labels of what the option changes besides the monitor

    @property
    def name(self) -> str:
        return self.lru.name

    @property
    def has_monitor(self) -> bool:
        return self.watched.has_phm

    @property
    def hours_per_year(self) -> float:
        return self.system.operational_hours_per_year

    @property
    def duty(self) -> float:
        return _duty(self.hours_per_year)

    @property
    def false_alarm_total(self) -> float:
        """One false alarm, with its time."""
        return self.monitor.false_alarm_cost + self.monitor.false_alarm_hours * self.planned.rate

    def value_of_life(self, hours: float) -> float:
        """What it costs, in changes that come sooner, to throw this much life away."""
        if not hours:
            return 0.0
        sees = self.monitor.sees
        change = sees.caught * self.planned.total + (1 - sees.caught) * self.failure.total
        return hours * change / sees.cycle


def usable_lrus(project: Project) -> list[Lru]:
    """Those that can be referred to. A new project's first LRU has no life yet."""
    return [lru for lru in project.lrus if project.system and lru.time_to_failure is not BLANK]


class Library:
    """A project's LRUs, under its own inputs and under each of its options."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._options = {each.name: each for each in project.options}
        self._applied: dict[str, Project] = {}
        self._derived: dict[tuple[str, str], DerivedLru] = {}

    def has(self, source: Source) -> bool:
        is_described = not source.option or source.option in self._options
        return is_described and source.lru in self._project.lru_places

    def monitors_of(self, lru: Lru) -> list[str]:
        """The options that give an LRU a monitor, with "" first if its own inputs do."""
        options = [""] if lru.has_phm else []
        place = self._project.lru_places[lru.identity]
        for name in self._options:
            with suppress(InputError):  # the Options tab says what is wrong with it
                if self._under(name).lrus[place].has_phm:
                    options.append(name)
        return options

    def derived(self, source: Source, known: DerivedLru | None = None) -> DerivedLru:
        """For a source that it has. Raises InputError if that lacks a number that is needed.

        `known` is kept if nothing has changed that it follows from. A monitor in an option is
        set against the first option, as it is in Decide.
        """
        key, project = (source.lru, source.option), self._project
        place = project.lru_places[source.lru]
        today = project.options[0].name if source.option else ""
        options = self._options.get(today), self._options.get(source.option)
        inputs = project.lrus[place], project.system, project.solution.baseline, *options
        if known and known.inputs == inputs:
            return known
        if key not in self._derived:
            both = self._under(today), self._under(source.option)
            self._derived[key] = _derived(inputs, *both, place, source.option)
        return self._derived[key]

    @cached_property
    def _main(self) -> Project:
        return Project(**{name: getattr(self._project, name) for name in (*MAIN, "options")})

    def _under(self, option: str) -> Project:
        if not option:
            return self._project
        if option not in self._applied:
            self._applied[option] = applied(self._main, self._options[option])
        return self._applied[option]


def fleet_size(project: Project, lru: Lru) -> int | None:
    """The number of systems, or else what the fleet's sockets for this LRU amount to."""
    units = project.system.fleet_units if project.system else None
    if units is None or units.systems:
        return units.systems if units else None
    whole, rest = divmod(units.sockets, lru.quantity)
    return whole if whole and not rest else None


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


def _derived(
    inputs: tuple[object, ...], today: Project, monitored: Project, place: int, option: str
) -> DerivedLru:
    lru, system = _complete(today, place)
    watched, watched_system = lru, system
    other_changes: tuple[str, ...] = ()
    if monitored is not today:
        watched, watched_system = _complete(monitored, place)
        if other_changes := _other_changes(today, monitored, place):
            as_today = {name: getattr(lru, name) for name in _OF_THE_EQUIPMENT}
            watched = dataclasses.replace(watched, **as_today)
    hours = system.operational_hours_per_year
    by_age = lru.approach == "fixed-interval" or (
        lru.has_phm and today.solution.baseline == "fixed-interval"
    )
    return DerivedLru(
        inputs=inputs,
        option=option,
        lru=lru,
        watched=watched,
        system=system,
        systems=fleet_size(today, lru),
        life=whole_life(lru, hours),
        failure=failure_job(lru, system),
        planned=planned_job(watched, watched_system),
        monitor=_monitor(watched, watched_system, hours),
        replacement_age=(lru.maintenance_interval if by_age else 0.0) or math.inf,
        other_changes=other_changes,
    )


def _other_changes(today: Project, monitored: Project, place: int) -> tuple[str, ...]:
    shared = [("lrus", place, each) for each in _OF_THE_EQUIPMENT]
    return tuple(
        paths.spec_at(today, path).label
        for path in (*shared, *(("system", *each) for each in _OF_THE_SERVICE))
        if paths.get(today, path) != paths.get(monitored, path)
    )


def _complete(project: Project, place: int) -> tuple[Lru, System]:
    lru, system = project.lrus[place], project.system
    if system is None:
        raise InputError("The LRU ROI workspace has no System Details. Enter them there first.")
    for owner, whose in ((lru, f" of {quoted(lru.name)}"), (system, "")):
        for path in paths.blanks(owner):
            label = paths.spec_at(owner, path).label
            raise InputError(f"{label}{whose} is empty. Enter it in the LRU ROI workspace first.")
    return lru, system


def _duty(hours_per_year: float) -> float:
    """The operating hours in an hour of the calendar."""
    return min(hours_per_year / HOURS_PER_YEAR, 1.0)


def failure_job(lru: Lru, system: System) -> MeanJob:
    rate = system.operational_profile.mean_value_per_hour
    return _job(lru, lru.unscheduled, mean_of(lru.lead_time), rate)


def planned_job(lru: Lru, system: System) -> MeanJob:
    rate = mean_of(system.operational_profile.scheduled_value_per_hour)
    return _job(lru, lru.scheduled, 0.0, rate)


def _job(lru: Lru, action: Action, wait: float, rate: float) -> MeanJob:
    def weighed(replacing: Uncertain, repairing: Uncertain) -> float:
        share = action.replacement_fraction
        return share * mean_of(replacing) + (1 - share) * mean_of(repairing)

    return MeanJob(
        parts=weighed(lru.base_cost, action.repair_materials_cost),
        visit=mean_of(action.visit_cost),
        extra=mean_of(action.extra_cost),
        hours=significant(weighed(action.time_to_replace, action.time_to_repair)),
        wait=significant(wait),
        rate=significant(rate, 10),
    )


def _monitor(lru: Lru, system: System, hours_per_year: float) -> SocketMonitor:
    if not lru.has_phm:
        return SocketMonitor()
    sees = foresight(lru, hours_per_year)
    changes = hours_per_year / sees.cycle
    bought = sees.caught * lru.scheduled.replacement_fraction
    bought += (1 - sees.caught) * lru.unscheduled.replacement_fraction
    if lru.approach == "condition":
        warning, false_share = lru.warning_time, 0.0
        warned = significant(lru.detection_probability * sees.wear_share, 4)
    else:  # a forecast is as good as a warning that comes one wait before the planned change
        wait = significant(mean_of(lru.lead_time)) * _duty(hours_per_year)
        warning, false_share = significant(sees.hours_lost + wait), lru.false_alarm_fraction
        warned = sees.caught
    by_threshold = changes * lru.detection_probability * false_share / (1 - false_share)
    return SocketMonitor(
        sees=sees,
        warning=warning,
        warned=warned,
        installation=mean_of(system.socket_cost),
        development=mean_of(lru.non_recurring_cost),
        support=mean_of(system.annual_infrastructure_cost),
        unit_price=mean_of(lru.phm_cost),
        renewals=changes * bought * mean_of(lru.phm_cost),
        false_alarms=significant(lru.false_alarms_per_year + by_threshold),
        false_alarm_cost=mean_of(lru.false_alarm_cost),
        false_alarm_hours=significant(mean_of(lru.false_alarm_time)),
    )
