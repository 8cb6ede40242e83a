"""The best care of LRUs without a purchase: the sockets' side of `best_care`."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...engines.best_care import (
    BestCare,
    InspectionRound,
    PartInCare,
    ServicePeriod,
    Upkeep,
    best_care,
)
from ...engines.discounting import Discounting
from ...engines.sockets.case import Case
from ...engines.sockets.life import Life, ages_with_repair
from ...engines.sockets.rotation import has_age_for_each
from ...engines.sockets.standby import stop_shares
from ...engines.sockets.streams import lane_keys
from ...model.approaches import APPROACHES, UNSCHEDULED, ApproachKey
from ...model.care import Care, Cares
from ...model.coverage import declared_modes, whole_life
from ...model.distributions import Distribution, Floats, Uncertain, mean_of
from ...model.errors import InputError, Path, quoted
from ...model.own_service import own_system, running_units, spare_units
from ...model.progress import Progress
from ...model.project import Project
from ...model.sockets import MAX_ACTIONS, Action, Lru
from ...model.solution import MAX_SEED
from ...model.system import System
from ...model.units import HOURS_PER_YEAR
from ..mixed_ages import with_ages_settled
from ..sensitivity.draws import drawn_lives, in_draw, levels_of
from .sampling import case_of, expected_actions, sample_costs, with_solution

# Work is counted in actions, of which a core simulates some ten million a second.
_WORK_ALONE = 2e7  # on one LRU that affects no other
_WORK_TOGETHER = 6e7  # on a system whose sockets share maintenance
_WORK_A_RUN = 3e5  # the samples of a run are as many as fit in this
_SAMPLES = 200, 2000  # the fewest and the most
_WORK_A_TURN = 2000  # what each life of an LRU takes, however few the samples
GROUPED_WORK = 10  # about how much longer an action takes where sockets may join it
_TRIAL_LIVES = 4096
_LIVES_CALCULATED, _LIVES_SIMULATED = 32, 8  # drawn from the doubt about a fitted life
_MOST_ROUNDS = 2000  # of planned work in a period, unless lives are shorter still

Searched = dict[tuple[object, ...], BestCare]
"""LRUs that were searched alone, for a caller that searches several projects with one solution."""


def care_of(lru: Lru) -> Care:
    approach = APPROACHES[lru.approach]
    return Care(approach.key, getattr(lru, approach.setting) if approach.setting else None)


def care_changes(project: Project, cares: Cares) -> dict[Path, object]:
    """The edits that give LRUs these cares. A care with no setting keeps the one entered."""
    places = {lru.name: index for index, lru in enumerate(project.lrus)}
    changes: dict[Path, object] = {}
    for name, care in cares.items():
        if name not in places:
            raise InputError(f"No LRU is called {quoted(name)} now. Run the study again.")
        changes |= {("lrus", places[name], x): value for x, value in _inputs(care).items()}
    return changes


def with_cares(project: Project, cares: Cares) -> Project:
    lrus = (replace(x, **_inputs(cares[x.name])) if x.name in cares else x for x in project.lrus)
    return replace(project, lrus=tuple(lrus))


def _inputs(care: Care) -> dict[str, Any]:
    if care.setting is None:
        return {"approach": care.approach}
    return {"approach": care.approach, APPROACHES[care.approach].setting: care.setting}


def open_approaches(lru: Lru) -> tuple[ApproachKey, ...]:
    """Inspections are open where they have a price: free ones would be made without end."""
    if lru.warning_time and (lru.inspection_cost or lru.inspection_time):
        return "fixed-interval", "block", "inspection"
    return "fixed-interval", "block"


def best_lru_care(
    project: Project,
    names: Collection[str],
    progress: Progress,
    only: ApproachKey | None = None,
    searched: Searched | None = None,
) -> BestCare:
    """For these LRUs, with the others as they are. `only` leaves just one approach open.

    Each keeps its techniques, which `technique_care.py` varies. Where a life was fitted, the care
    is the cheapest on average over the lives that the data allow.
    It does not depend on the project's number of samples, or on the order of its LRUs.
    """
    names, searched = set(names), {} if searched is None else searched
    project = with_ages_settled(project)
    lrus = [lru for lru in project.lrus if lru.name in names]
    seed = (project.solution.seed + 1) % (MAX_SEED + 1)
    project = replace(project, solution=replace(project.solution, seed=seed), options=())
    if case_of(project).grouped:
        in_order = tuple(sorted(project.lrus, key=lambda lru: lru.name))
        return _search(replace(project, lrus=in_order), lrus, only, progress)
    searches = []
    system = replace(project.main_system, socket_cost=0.0, annual_infrastructure_cost=0.0)
    for done, lru in enumerate(lrus):
        alone = lru
        if not (spare_units(lru) or has_age_for_each(lru)):
            alone = replace(lru, quantity=1, needed=None)
        key = alone, system, project.classes, Case.of(project).approach_of(lru).techniques
        if key not in searched:
            part = progress.part(done / len(lrus), (done + 1) / len(lrus))
            own = replace(project, system=system, lrus=(alone,))
            searched[key] = _search(own, [alone], only, part)
        searches.append(searched[key])
    return BestCare.together(searches)


def _search(
    project: Project, lrus: Sequence[Lru], only: ApproachKey | None, progress: Progress
) -> BestCare:
    worlds = _possible_projects(project, _LIVES_CALCULATED)
    parts = [_over_its_lives(lru_in_care(project, lru, only), worlds) for lru in lrus]
    period = period_of(project, lrus)
    if worlds and all(x.is_exact and "inspection" not in x.approaches for x in parts):
        return best_care(parts, period, None, progress)  # fewer lives are no check on it
    failing = with_cares(project, {lru.name: Care() for lru in lrus})
    grouped = case_of(failing).grouped
    work = (1 + expected_actions(failing)) * (GROUPED_WORK if grouped else 1)
    samples = min(max(int(_WORK_A_RUN / work), _SAMPLES[0]), _SAMPLES[1])
    return best_care(parts, period, SocketCosting.of(project, samples), progress)


def _possible_projects(project: Project, count: int) -> list[Project]:
    """With the fitted lives drawn from their doubt. There are none if no life was fitted."""
    doubts = list(drawn_lives(project, levels_of(project, count)))
    if not (doubts and project.solution.monte_carlo):
        return []
    return [in_draw(project, doubts, index) for index in range(count)]


def _over_its_lives(part: PartInCare, worlds: Sequence[Project]) -> PartInCare:
    return part.over(whole_life(x) for world in worlds for x in world.lrus if x.name == part.name)


@dataclass(frozen=True)
class SocketCosting:
    """The socket engine as a search runs it: a sample's cost is its mean over these projects."""

    projects: tuple[Project, ...]

    @classmethod
    def of(cls, project: Project, samples: int) -> "SocketCosting":
        """The samples are shared out among the lives that any fits allow."""
        worlds = _possible_projects(project, _LIVES_SIMULATED) or [project]
        each, seed = math.ceil(samples / len(worlds)), project.solution.seed
        return cls(
            tuple(
                with_solution(world, samples=each, seed=(seed + index) % (MAX_SEED + 1))
                for index, world in enumerate(worlds)
            )
        )

    def costs(self, cares: Cares, progress: Progress) -> Floats:
        count = len(self.projects)
        runs = [
            sample_costs(with_cares(each, cares), progress.part(done / count, (done + 1) / count))
            for done, each in enumerate(self.projects)
        ]
        return np.asarray(np.mean(runs, axis=0))

    def effort(self, cares: Cares) -> float:
        project = with_cares(self.projects[0], cares)
        case, actions = case_of(project), expected_actions(project) + len(project.lrus)
        actions *= len(self.projects)
        if case.grouped:
            return actions * (GROUPED_WORK * case.samples + _WORK_A_TURN) / _WORK_TOGETHER
        return actions * (case.samples + _WORK_A_TURN) / _WORK_ALONE


def period_of(project: Project, lrus: Sequence[Lru]) -> ServicePeriod:
    system = own_system(project.main_system, lrus[0])
    money = Discounting(project.economics, system.operational_hours_per_year)
    lives = [mean_of(whole_life(lru)) / 16 for lru in lrus]
    warnings = [mean_of(x.warning_time) / 4 for x in lrus if x.warning_time]
    shortest = min(system.horizon / _MOST_ROUNDS, *lives, *warnings)
    return ServicePeriod(
        system.horizon, money.decay(), max(shortest, 1.1 * system.horizon / MAX_ACTIONS)
    )


def lru_in_care(project: Project, lru: Lru, only: ApproachKey | None = None) -> PartInCare:
    """With Monte Carlo off nothing is searched, since any interval could be just in time."""
    approaches = (only,) if only else open_approaches(lru)
    entered = [care_of(replace(lru, approach=each)) for each in approaches]
    if not (only or lru.has_phm):
        entered.insert(0, care_of(lru))
    system, has_standby = own_system(project.main_system, lru), spare_units(lru) > 0
    grouped = Case.of(project).grouped
    upkeeps = [_upkeep(project, system, lru)]
    if has_standby:
        upkeeps = _with_standby(project, lru)
    if grouped:  # a planned job may then ride on another's visit and downtime
        upkeeps.append(replace(upkeeps[0], planned_cost=_own_cost(lru, lru.scheduled)))
    stressed_and_aged = isinstance(lru.environmental_stress, Distribution) and lru.initial_age
    by_trial = failures_differ(project, lru)
    return PartInCare(
        lru.name,
        tuple(upkeeps) if project.solution.monte_carlo else (),
        approaches,
        tuple(dict.fromkeys(each for each in entered if 0 < (each.setting or 0) < math.inf)),
        running_units(lru),
        is_exact=not (
            grouped or has_standby or ages_with_repair(lru) or stressed_and_aged or by_trial
        ),
        least_job_cost=_least_job_cost(project, lru),
    )


def _least_job_cost(project: Project, lru: Lru) -> float:
    if project.main_system.residual_value:
        return 0.0
    own = min(_own_cost(lru, lru.scheduled), _own_cost(lru, lru.unscheduled))
    return own * project.economics.at_start


def failures_differ(project: Project, lru: Lru) -> bool:
    """Whether techniques or modes make some failures cheaper, which a calculation only averages."""
    modes = declared_modes(lru, project.classes)
    return bool(lru.techniques) or any(mode.extra_cost or mode.extra_time for mode in modes)


def _upkeep(project: Project, system: System, lru: Lru) -> Upkeep:
    profile, hours_a_year = system.operational_profile, system.operational_hours_per_year
    planned_rate, lead_time = mean_of(profile.scheduled_value_per_hour), mean_of(lru.lead_time)
    waiting_cost = lead_time * profile.mean_value_per_hour

    def job(action: Action, rate: float) -> float:
        hours = _by_outcome(action, action.time_to_replace, action.time_to_repair)
        return _own_cost(lru, action) + mean_of(action.visit_cost) + hours * rate

    planned_cost = job(lru.scheduled, planned_rate)
    failure_cost = job(lru.unscheduled, profile.mean_value_per_hour) + waiting_cost
    if failures_differ(project, lru):
        caught, extra_cost, extra_time = _how_lives_end(project, lru)
        failure_cost += caught * (planned_cost - failure_cost)
        failure_cost += extra_cost + extra_time * profile.mean_value_per_hour
    return Upkeep(
        whole_life(lru),
        planned_cost=planned_cost,
        failure_cost=failure_cost,
        initial_age=lru.initial_age,
        stress=lru.environmental_stress,
        random_failure_rate=lru.random_failure_percent_per_year / 100 / hours_a_year,
        residual_value=mean_of(lru.base_cost) if system.residual_value else 0.0,
        inspection=InspectionRound(
            mean_of(lru.inspection_cost) + mean_of(lru.inspection_time) * planned_rate,
            lru.warning_time,
            lru.detection_probability,
            max(lead_time, system.notice) * hours_a_year / HOURS_PER_YEAR,
            waiting_cost,
        ),
    )


def _how_lives_end(project: Project, lru: Lru) -> tuple[float, float, float]:
    """With no planned work: the share caught, and the mean cost and hours that modes add."""
    case = Case.of(project)
    life = Life(case, lru, lane_keys(0, 0, range(1), range(_TRIAL_LIVES)), 0)
    planned, failure = life.ages(replace(UNSCHEDULED, techniques=case.approach_of(lru).techniques))
    failed, modes = failure <= planned, life.table.modes
    shares = np.bincount(life.wear.failing_modes[failed], minlength=len(modes)) / _TRIAL_LIVES
    extras = np.array([(mean_of(each.extra_cost), mean_of(each.extra_time)) for each in modes])
    extra_cost, extra_time = (shares[: len(modes), None] * extras).sum(axis=0).tolist()
    return 1 - float(failed.mean()), extra_cost, extra_time


def _with_standby(project: Project, lru: Lru) -> list[Upkeep]:
    """Only a share of the hours down is lost.

    A stop takes several failures, so the first that are prevented save more than their share.
    """
    alone = Case.of(replace(project, lrus=(lru,))).alone(0)
    planned_share, failure_share = stop_shares(alone, UNSCHEDULED)
    profile = alone.system.operational_profile
    upkeeps = []
    for weight in (1, 1 + spare_units(lru)):
        loss = profile.mean_value_per_hour
        valued = replace(
            lru,
            needed=None,
            loss_per_hour=loss * min(weight * failure_share, 1.0),
            planned_loss_per_hour=loss * planned_share,
            inspection_time=0.0,
        )
        upkeeps.append(_upkeep(project, own_system(alone.system, valued), valued))
    return upkeeps


def _own_cost(lru: Lru, action: Action) -> float:
    """What a socket pays for itself, even where it shares the action."""
    parts = _by_outcome(action, lru.base_cost, action.repair_materials_cost)
    return parts + mean_of(action.extra_cost)


def _by_outcome(action: Action, replaced: Uncertain, repaired: Uncertain) -> float:
    share = action.replacement_fraction
    return share * mean_of(replaced) + (1 - share) * mean_of(repaired)
