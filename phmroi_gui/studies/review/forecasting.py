"""Making the forecast of a proposal, and keeping it in the project."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...engines.sockets.costs import costs_of
from ...model.approaches import APPROACHES
from ...model.distributions import Floats, mean_of
from ...model.errors import InputError, quoted
from ...model.forecast import (
    ApprovedForecast,
    ForecastAsset,
    ForecastClaim,
    ForecastMode,
    ForecastTechnique,
    ForecastWatch,
)
from ...model.numbers import significant
from ...model.own_service import own_system, running_units
from ...model.progress import Progress
from ...model.project import Project
from ...model.sockets import Lru
from ...model.system import System
from ...model.techniques import Technique
from ...model.wording import counted, joined
from ...version import VERSION
from ..coverage_doubt import NEVER_CERTAIN, mean_coverage
from ..expected_faults import OWN_MONITOR, AssetFaults, case_for_counting, expected_faults, watch_of
from ..measured_monitors import measured_monitors
from ..pacing import step
from ..plan.verdict import PLAN
from ..proposal import Proposal
from ..sockets.sampling import tally_of
from .rival import OtherCares, other_cares, unwatched

_YEARS = 0.5, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0
_JOBS = 1e5  # in one run of one asset, which gives its counts to about 0.5%
_RUNNING = "phm_infrastructure", "phm_rounds", "false_alarms"


def forecast_of(
    proposal: Proposal,
    progress: Progress,
    npv: float | None = None,
    *,
    at_once: bool = False,
    seeks_best_care: bool = True,
) -> ApprovedForecast:
    """`at_once` it has no dates before the end of the support life."""
    require_alarms(proposal)
    project, systems = proposal.proposed, proposal.fleet[0]
    life = project.main_system.support_life_years
    years = (life,) if at_once else (*(each for each in _YEARS if each < life), life)
    counting = progress.part(0, 0.4)
    steps = (step(counting, at, len(years), "Making the forecast") for at in range(len(years)))
    by_year = [expected_faults(proposal, next(steps), x, jobs=_jobs(proposal)) for x in years]
    rivals = OtherCares([], "the former care or none")
    if seeks_best_care:
        rivals = other_cares(proposal, progress.part(0.4, 0.6))
    savings, forgone = _savings(
        proposal, by_year[-1], years, rivals.projects, progress.part(0.6, 1)
    )
    assets = tuple(
        _asset(proposal, faults, years, savings[index], forgone[index])
        for index, faults in enumerate(zip(*by_year, strict=True))
    )
    return ApprovedForecast(
        name=proposal.name,
        release=VERSION,
        whole=_whole(proposal),
        systems=systems,
        npv=npv,
        counted_until=proposal.today.review.taken_until,
        fallback=rivals.in_words,
        years=years,
        watchers=tuple(_watchers(proposal, assets)),
        assets=assets,
        solution=project.solution,
        system=project.main_system,
        classes=project.classes,
        techniques=project.techniques,
    )


def _jobs(proposal: Proposal) -> float:
    return _JOBS * math.sqrt(len(proposal.watched))


def _whole(proposal: Proposal) -> str:
    systems, fleet = proposal.fleet
    names = [proposal.proposed.lrus[place].name for place in proposal.watched]
    if systems != 1:
        return fleet
    return joined(names) if len(names) <= 2 else counted(len(names), "asset")


def require_alarms(proposal: Proposal) -> None:
    """Raise InputError unless a log could be set against it."""
    if not proposal.watched and proposal.name == PLAN:
        raise InputError("The plan fits no monitoring, so it has no catches to forecast or review.")
    if not proposal.watched:
        raise InputError(
            f"{quoted(proposal.name)} adds no monitoring, so it has no catches to forecast or to "
            "review. Choose a course that adds a technique or condition monitoring to the first "
            "option, which must be the equipment as it was before you bought."
        )
    for lru in (proposal.proposed.lrus[place] for place in proposal.watched):
        if lru.has_phm and lru.approach != "condition":
            raise InputError(
                f"{quoted(lru.name)} is on {APPROACHES[lru.approach].name}, which plans work from "
                "a forecast of its life, so a log cannot tell its catches from needless jobs. To "
                "review it, describe the monitor as Condition Monitoring or as a technique."
            )


def _asset(
    proposal: Proposal,
    by_year: Sequence[AssetFaults],
    years: Sequence[float],
    savings: Floats,
    forgone: Floats,
) -> ForecastAsset:
    def totals(rates: Sequence[float]) -> tuple[float, ...]:
        return _rounded(np.maximum.accumulate(np.multiply(rates, years)))

    last, project = by_year[-1], proposal.proposed
    before, modes = proposal.today.lrus[last.place], []
    for same in zip(*(each.modes for each in by_year), strict=True):
        claims = tuple(
            ForecastClaim(
                name=name, coverage=share, caught=totals([x.caught_by[name] for x in same])
            )
            for name, share in same[-1].claims.items()
        )
        missed, cost = totals([each.missed for each in same]), same[-1].failure_cost
        modes.append(
            ForecastMode(name=same[-1].name, failure_cost=cost, missed=missed, claims=claims)
        )
    watches = watches_of(
        last.lru, before, project.techniques, project.main_system, proposal.fleet[0]
    )
    return ForecastAsset(
        name=last.lru.name,
        lru=last.lru.identity,
        start_year=last.start_year,
        planned_cost=last.planned_cost,
        savings=_rounded(savings),
        forgone=_rounded(forgone),
        modes=tuple(modes),
        watches=tuple(watches),
        before=before,
        approved=last.lru,
    )


def _rounded(values: Floats) -> tuple[float, ...]:
    return tuple(significant(each) for each in values.tolist())


def watches_of(
    lru: Lru, before: Lru, techniques: Sequence[Technique], system: System, systems: float
) -> Iterator[ForecastWatch]:
    """Its own monitor, and each of its techniques."""
    units, running = systems * lru.quantity, systems * running_units(lru)
    if lru.approach == "condition":
        is_new = before.approach != "condition"
        once = sum(map(mean_of, (lru.phm_cost, lru.non_recurring_cost, system.socket_cost)))
        rate = own_system(system, lru).operational_profile.scheduled_value_per_hour
        yield ForecastWatch(
            name=OWN_MONITOR,
            is_new=is_new,
            install=units * once if is_new else 0.0,
            yearly=units * mean_of(system.annual_infrastructure_cost),
            false_alarms=running * lru.false_alarms_per_year,
            alarm_cost=mean_of(lru.false_alarm_cost)
            + mean_of(lru.false_alarm_time) * mean_of(rate),
        )
    for each in (x for x in techniques if x.name in lru.techniques):
        yield watch_of(each, lru, systems, is_new=each.name not in before.techniques)


def _watchers(proposal: Proposal, assets: Sequence[ForecastAsset]) -> Iterator[ForecastTechnique]:
    project = proposal.proposed
    used = {watch.name for asset in assets for watch in asset.watches}
    in_use = {name for lru in proposal.today.lrus for name in lru.techniques}
    for each in (x for x in project.techniques if x.name in used):
        is_new = each.name not in in_use
        yield ForecastTechnique(
            name=each.name,
            coverage=mean_coverage(project, each) or NEVER_CERTAIN[0],
            evidence=each.evidence,
            setup=each.setup_cost if is_new else 0.0,
            setup_yearly=each.setup_yearly_cost if is_new else 0.0,
        )
    if own := [x.approved for x in assets if x.approved.approach == "condition"]:
        mean = np.mean([each.detection_probability for each in own])
        measured = [priced.units for _, priced in measured_monitors(project)]
        yield ForecastTechnique(
            name=OWN_MONITOR,
            coverage=float(np.clip(mean, *NEVER_CERTAIN)),
            evidence=min(measured, default=None),
        )


def _savings(
    proposal: Proposal,
    assets: Sequence[AssetFaults],
    years: Sequence[float],
    rivals: Sequence[Project],
    progress: Progress,
) -> tuple[Floats, Floats]:
    """By asset and year: what the new monitoring saves on jobs, and what another care would.

    So a planned task that the proposal drops is to the monitoring's credit only if it was useful.
    """
    bare = unwatched(proposal)
    cares = [bare, proposal.today, *rivals]
    counting = proposal.proposed, proposal.watched, years[-1], progress, 2 * _jobs(proposal)
    samples = case_for_counting(*counting).samples
    costs: dict[Project, Floats] = {}
    for index, each in enumerate((proposal.proposed, *cares)):
        if each not in costs:
            part = step(progress, index, len(cares) + 1)
            costs[each] = proposal.fleet[0] * _costs_so_far(each, assets, years, samples, part)
    others = np.array([costs[each].sum(axis=0) for each in cares])
    best = others[others[:, :, -1].argmin(axis=0), np.arange(len(assets))]
    return costs[bare][0] - costs[proposal.proposed][0], np.maximum(others[0] - best, 0.0)


def _costs_so_far(
    project: Project,
    assets: Sequence[AssetFaults],
    years: Sequence[float],
    samples: int,
    progress: Progress,
) -> Floats:
    """Of jobs, and of running the monitors: by asset and year, for one system, at today's prices.

    What the assets share, such as visits, is divided among them by their catches.
    """
    case = case_for_counting(project, [each.place for each in assets], years[-1], progress)
    samples = min(samples, case.samples)  # a care with many planned jobs has fewer
    plain = replace(case.solution, samples=samples, discount_rate=0.0, escalation_rate=0.0)
    case = replace(case, solution=plain)
    costs = costs_of(case, tally_of(case, progress, baseline=False, dated=True))
    rows = {each.lru.name: row for row, each in enumerate(assets)}
    shared = np.array([each.caught + 1e-9 for each in assets])
    totals = np.zeros((2, len(assets), len(years)))
    for line in costs.lines:
        is_running = line.category.key in _RUNNING
        counts = is_running | (line.years > 1e-9)  # what is bought on the first day is sunk
        so_far = np.array([line.amounts[counts & (line.years < each)].sum() for each in years])
        if line.part in rows:
            totals[int(is_running), rows[line.part]] += so_far
        else:
            totals[int(is_running)] += np.outer(shared / shared.sum(), so_far)
    return totals
