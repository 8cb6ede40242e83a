"""The faults that a proposal's assets are expected to have, and what becomes of them.

A fault is a real defect that would become a failure. It is caught or it is missed. One that planned
work removes before any alarm is neither, and is not counted: nobody would ever know of it.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..engines.sockets.case import Case
from ..engines.sockets.causes import RANDOM_FAILURE, Cause, CauseBook
from ..engines.sockets.limits import expected_actions
from ..model.approaches import APPROACHES
from ..model.distributions import Floats, mean_of
from ..model.forecast import ForecastWatch
from ..model.modes import EquipmentClass
from ..model.own_service import own_hours, running_units
from ..model.progress import Progress
from ..model.project import Project
from ..model.sockets import Lru
from ..model.techniques import Technique
from .library.jobs import failure_with, in_service, planned_change
from .library.lives import ModeExtras
from .proposal import Proposal
from .sockets.sampling import case_of, tally_of

OWN_MONITOR = APPROACHES["condition"].name
"""Stands for an LRU's own condition monitoring, wherever techniques are named."""
_LIVES = 4e6  # in one run, of all assets together
_SAMPLES = 500, 400_000


@dataclass(frozen=True)
class ModeFaults:
    """One mode of one asset. Rates are the fleet's, a year."""

    name: str
    claims: Mapping[str, float]  # the coverage of each technique that claims to see it
    caught_by: Mapping[str, float]  # a catch goes to the technique whose alarm came first
    missed: float
    failure_cost: float  # with its downtime

    @property
    def caught(self) -> float:
        return sum(self.caught_by.values())

    @property
    def faults(self) -> float:
        return self.caught + self.missed

    @property
    def chance(self) -> float:
        """That one of its faults is caught in time."""
        return self.caught / self.faults if self.faults else 0.0

    def chance_with(self, coverages: Mapping[str, Floats]) -> Floats:
        """Were these the techniques' coverages of it. Those that are not named keep theirs.

        Each technique's catches are taken to be in proportion to its coverage.
        """
        caught = most = np.zeros(1)
        for name, claimed in self.claims.items():
            true = coverages.get(name, np.full(1, claimed))
            caught = caught + self.caught_by.get(name, 0.0) * true / claimed
            most = np.maximum(most, true)
        most = np.maximum(most, self.chance)  # which sampling can put a little above the coverage
        return np.minimum(caught / (self.faults or 1.0), most)


@dataclass(frozen=True)
class AssetFaults:
    """One LRU as proposed, in the whole fleet."""

    lru: Lru
    place: int  # among the project's LRUs
    start_year: int  # from 1
    units: float  # installed
    planned_cost: float  # of the job that follows a catch, with its downtime
    modes: tuple[ModeFaults, ...]

    @property
    def faults(self) -> float:
        """A year."""
        return sum(each.faults for each in self.modes)

    @property
    def caught(self) -> float:
        """A year."""
        return sum(each.caught for each in self.modes)


def expected_faults(
    proposal: Proposal,
    progress: Progress,
    years: float | None = None,
    places: Sequence[int] | None = None,
    jobs: float = math.inf,
) -> tuple[AssetFaults, ...]:
    """Yearly means over the first `years`, by default the support life, from today's ages.

    They are of the LRUs at `places`, by default those that the proposal watches. The run is kept
    to about `jobs` simulated jobs, where fewer than the usual will do.
    """
    project = proposal.proposed
    places = proposal.watched if places is None else places
    if not places:
        return ()
    years = years or project.main_system.support_life_years
    case = case_for_counting(project, places, years, progress, jobs)
    book = tally_of(case, progress, baseline=False, dated=True).sums.causes or CauseBook()
    systems = proposal.fleet[0]
    rates = {cause: jobs * systems / case.samples / years for cause, jobs in book.jobs.items()}
    assets = []
    for place in places:
        progress.check()
        lru = project.lrus[place]
        planned = planned_change(in_service(project, lru), project.main_system).total
        units = systems * lru.quantity
        modes = tuple(_modes(project, case, lru, rates))
        assets.append(AssetFaults(lru, place, proposal.start_year(lru), units, planned, modes))
    return tuple(assets)


def watch_of(technique: Technique, lru: Lru, systems: float, is_new: bool = True) -> ForecastWatch:
    """Idle units are equipped like the others, but have no rounds and no false alarms."""
    units, running = systems * lru.quantity, systems * running_units(lru)
    rounds = running * technique.rounds_per_year * technique.round_cost
    return ForecastWatch(
        name=technique.name,
        is_new=is_new,
        install=units * lru.points * technique.install_cost if is_new else 0.0,
        yearly=lru.points * (units * technique.yearly_cost + rounds),
        false_alarms=running * technique.false_alarms_per_year,
        alarm_cost=technique.false_alarm_cost,
    )


def case_for_counting(
    project: Project,
    places: Sequence[int],
    years: float,
    progress: Progress,
    jobs: float = math.inf,
) -> Case:
    """A run keeps its causes only where the project has a class, a mode or a technique."""
    case = case_of(project)
    case = replace(
        case,
        lrus=case.lrus if case.grouped else tuple(case.lrus[place] for place in places),
        system=replace(case.system, support_life_years=years),
        solution=replace(case.solution, monte_carlo=True),
        classes=case.classes or (EquipmentClass(name="No class"),),
    )
    actions = expected_actions(case, case.approaches, progress.check)
    wanted = min(_LIVES / (case.sockets + actions), jobs / (actions or 1e-9))
    samples = int(np.clip(wanted, *_SAMPLES))
    return replace(case, solution=replace(case.solution, samples=samples))


def _modes(
    project: Project, case: Case, lru: Lru, rates: Mapping[Cause, float]
) -> Iterator[ModeFaults]:
    table, unit, system = case.modes_of(lru), in_service(project, lru), project.main_system
    lookouts = table.lookouts(case.approach_of(lru), own_hours(system, lru))
    extras = [ModeExtras(mean_of(x.extra_cost), mean_of(x.extra_time)) for x in table.modes]
    costs = {each: failure_with(each, unit, system).total for each in {ModeExtras(), *extras}}
    for place, mode in enumerate(table.modes):
        claims = {x.name: x.coverages[place] for x in lookouts if x.coverages[place]}
        caught = {x: rates.get(Cause(lru.name, "catch", mode.name, x), 0.0) for x in claims}
        missed = rates.get(Cause(lru.name, "failure", mode.name), 0.0)
        yield ModeFaults(mode.name, claims, caught, missed, costs[extras[place]])
    if lru.random_failure_percent_per_year:
        missed = rates.get(Cause(lru.name, "failure", RANDOM_FAILURE), 0.0)
        yield ModeFaults(RANDOM_FAILURE, {}, {}, missed, costs[ModeExtras()])
