"""An LRU's mean planned job and its mean failure."""

from dataclasses import dataclass, replace

from ...engines.sockets.case import Case
from ...engines.sockets.limits import expected_actions
from ...engines.sockets.standby import stop_shares
from ...model.approaches import APPROACHES
from ...model.distributions import Uncertain, mean_of
from ...model.numbers import significant
from ...model.own_service import own_hours, own_system, spare_units
from ...model.project import Project
from ...model.sockets import Action, Lru
from ...model.solution import Solution
from ...model.system import System
from .lives import ModeExtras, mode_extras
from .sighting import InService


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


def in_service(project: Project, lru: Lru) -> InService:
    system = project.main_system
    used = tuple(each for each in project.techniques if each.name in lru.techniques)
    classes = project.classes if lru.lru_class else ()
    return InService(lru, own_hours(system, lru), system.notice, classes, used)


def failure_job(lru: Lru, system: System) -> MeanJob:
    """With no word of classes or techniques."""
    return failure_left_alone(InService(lru, own_hours(system, lru)), system)


def planned_job(lru: Lru, system: System) -> MeanJob:
    """Likewise."""
    return planned_change(_unwatched(InService(lru, own_hours(system, lru))), system)


def failure_left_alone(unit: InService, system: System) -> MeanJob:
    """Of an LRU that runs to failure."""
    unit = _unwatched(unit)
    return failure_with(mode_extras(unit), unit, system)


def failure_with(extras: ModeExtras, unit: InService, system: System) -> MeanJob:
    lru = unit.lru
    rate = own_system(system, lru).operational_profile.mean_value_per_hour
    job = _job(lru, lru.unscheduled, mean_of(lru.lead_time), rate)
    job = replace(job, extra=job.extra + extras.cost, hours=significant(job.hours + extras.hours))
    return _behind_standby(job, unit, system, failed=True) if spare_units(lru) else job


def planned_change(unit: InService, system: System) -> MeanJob:
    lru, profile = unit.lru, own_system(system, unit.lru).operational_profile
    if spare_units(lru):  # it is a failure meanwhile that stops the group
        job = _job(lru, lru.scheduled, 0.0, profile.mean_value_per_hour)
        return _behind_standby(job, unit, system, failed=False)
    return _job(lru, lru.scheduled, 0.0, mean_of(profile.scheduled_value_per_hour))


def _unwatched(unit: InService) -> InService:
    return replace(
        unit, lru=replace(unit.lru, approach="unscheduled", techniques=()), techniques=()
    )


def _behind_standby(job: MeanJob, unit: InService, system: System, failed: bool) -> MeanJob:
    """Its hours are those for which it is expected to stop the group."""
    lru = replace(unit.lru, initial_age=0.0)
    if not APPROACHES[lru.approach].is_phm:
        lru = replace(lru, approach="unscheduled")
    case = Case(Solution(), system, (lru,), classes=unit.classes, techniques=unit.techniques).alone(
        0
    )
    expected_actions(case, case.approaches)
    share = stop_shares(case, case.approaches[0])[failed]
    return replace(job, hours=significant(job.hours_down * share, 4), wait=0.0)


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
