"""An LRU, its system and its monitor, in the terms that the other workspaces share.

However an LRU fails and is watched, they know it only by what is here: one life, the share of
failures caught, the warning, and the mean jobs.
"""

import dataclasses
import math
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from ...model import paths
from ...model.ages import MixedAges
from ...model.approaches import APPROACHES
from ...model.distributions import Distribution, Uncertain
from ...model.errors import InputError, quoted
from ...model.fields import BLANK
from ...model.numbers import significant
from ...model.option_edits import applied
from ...model.own_service import own_hours, running_units, spare_units
from ...model.project import MAIN, Project
from ...model.sockets import Lru
from ...model.sources import Source
from ...model.system import System
from ..mixed_ages import with_ages_settled
from .jobs import MeanJob, failure_left_alone, in_service, planned_change
from .lives import one_life, plain_age
from .monitors import SocketMonitor, duty_of, is_watched, monitor_of


@dataclass(frozen=True, eq=False)
class DerivedLru:
    """All that another workspace may know of an LRU. Its ages are in its own running hours."""

    inputs: tuple[object, ...]  # all that it follows from
    option: str  # the one that describes its monitor, if any does
    lru: Lru  # as it is maintained today
    watched: Lru  # the same equipment with its monitor
    system: System
    systems: int | None  # in the fleet, if that is known
    life: Uncertain
    initial_age: Uncertain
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
        return is_watched(self.watched)

    @property
    def hours_per_year(self) -> float:
        return own_hours(self.system, self.lru)

    @property
    def system_hours(self) -> float:
        """A year. A tree and a fleet have one clock for all their parts."""
        return self.system.operational_hours_per_year

    @property
    def duty(self) -> float:
        """The system's."""
        return duty_of(self.system_hours)

    @property
    def sockets(self) -> int:
        """Idle standby neither ages nor fails, so it is not counted."""
        return running_units(self.lru)

    @property
    def has_standby(self) -> bool:
        return spare_units(self.lru) > 0

    def by_the_system(self, age: Uncertain) -> Uncertain:
        """The system's operating hours in which it runs these of its own."""
        pace = self.system_hours / self.hours_per_year
        if pace == 1 or age == math.inf:
            return age
        return age.scaled(pace) if isinstance(age, Distribution) else significant(age * pace)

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
        self._counted: dict[str, Counter[str]] = {}
        self._derived: dict[tuple[str, str], DerivedLru] = {}

    def has(self, source: Source) -> bool:
        is_described = not source.option or source.option in self._options
        return is_described and source.lru in self._project.lru_places

    def monitors_of(self, lru: Lru) -> list[str]:
        """The options that give an LRU a monitor, with "" first if its own inputs do."""
        options = [""] if is_watched(lru) else []
        place = self._project.lru_places[lru.identity]
        for name in self._options:
            with suppress(InputError):  # the Options tab says what is wrong with it
                if is_watched(self._under(name).lrus[place]):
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
        shared = project.system, project.solution.baseline, project.classes, project.techniques
        inputs = project.lrus[place], *shared, *options, self._users(source.option)
        if known and known.inputs == inputs:
            return known
        if key not in self._derived:
            both = self._under(today), self._under(source.option)
            self._derived[key] = _derived(
                inputs, *both, place, source.option, self._users(source.option)
            )
        return self._derived[key]

    def _users(self, option: str) -> Counter[str]:
        """How many of a system's sockets use each technique."""
        if option not in self._counted:
            users = self._counted[option] = Counter()
            for lru in self._under(option).lrus if self._project.techniques else ():
                users.update(dict.fromkeys(lru.techniques, lru.quantity))
        return self._counted[option]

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
    "modes",
    "running_hours_per_year",
    "loss_per_hour",
    "needed",
    "standby",
    "takeover_failure",
)
"""Inputs of an LRU that are the same with and without the monitor, in the other workspaces."""
_OF_THE_SERVICE = (
    ("operational_hours_per_year",),
    ("operational_profile", "before_mission"),
    ("operational_profile", "during_mission"),
    ("operational_profile", "after_mission"),
)


def _derived(
    inputs: tuple[object, ...],
    today: Project,
    monitored: Project,
    place: int,
    option: str,
    users: Counter[str],
) -> DerivedLru:
    lru, system = _complete(today, place)
    watched, watched_system = lru, system
    other_changes: tuple[str, ...] = ()
    if monitored is not today:
        watched, watched_system = _complete(monitored, place)
        if other_changes := _other_changes(today, monitored, place):
            as_today = {name: getattr(lru, name) for name in _OF_THE_EQUIPMENT}
            watched = dataclasses.replace(watched, **as_today)
    unit = in_service(today, lru)
    with_monitor = dataclasses.replace(
        in_service(monitored, watched), hours_per_year=unit.hours_per_year
    )
    failure, planned = (
        failure_left_alone(unit, system),
        planned_change(with_monitor, watched_system),
    )
    systems = fleet_size(today, lru)
    in_the_fleet = {name: count * (systems or 1) for name, count in users.items()}
    by_age = lru.approach == "fixed-interval" or (
        APPROACHES[lru.approach].is_phm and today.solution.baseline == "fixed-interval"
    )
    return DerivedLru(
        inputs=inputs,
        option=option,
        lru=lru,
        watched=watched,
        system=system,
        systems=systems,
        life=one_life(unit),
        initial_age=_initial_age(today, lru),
        failure=failure,
        planned=planned,
        monitor=monitor_of(with_monitor, watched_system, failure, planned, in_the_fleet),
        replacement_age=(lru.maintenance_interval if by_age else 0.0) or math.inf,
        other_changes=other_changes,
    )


def _initial_age(today: Project, lru: Lru) -> Uncertain:
    if not isinstance(lru.initial_age, MixedAges):
        return plain_age(lru.initial_age)
    return (
        with_ages_settled(dataclasses.replace(today, lrus=(lru,), options=()), today)
        .lrus[0]
        .initial_age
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
