"""The luck in a standby group's stops, which the engine charges only at their expected cost."""

from ...engines.sockets.case import Case
from ...engines.sockets.tally import Sums
from ...model.distributions import mean_of
from ...model.own_service import own_system, spare_units
from ...model.sockets import Lru
from ..appraisal.course import ChanceEvents
from .figures import whole_fleet


def has_standby(case: Case) -> bool:
    return any(map(spare_units, case.lrus))


def standby_stops(case: Case, sums: Sums) -> tuple[ChanceEvents, ...]:
    """How many stops of a typical cost the fleet expects, for each group. The run must be dated."""
    if sums.dated is None or not case.solution.monte_carlo:
        return ()
    groups = {lru.name: lru for lru in case.lrus if spare_units(lru)}
    lost = dict.fromkeys(groups, 0.0)
    for (part, category, _), row in sums.dated.rows.items():
        if part in groups and category == "unscheduled_downtime":
            lost[part] += float(row.sum()) / sums.cost.count
    systems = whole_fleet(case)[0]
    costs = {name: _cost_of_a_stop(case, lru) for name, lru in groups.items()}
    return tuple(ChanceEvents(systems * lost[x] / cost, cost) for x, cost in costs.items() if cost)


def _cost_of_a_stop(case: Case, lru: Lru) -> float:
    """A present value. Jobs that overlap share only a part of their hours; a takeover loses all."""
    job, share = lru.unscheduled, lru.unscheduled.replacement_fraction
    hours = share * mean_of(job.time_to_replace) + (1 - share) * mean_of(job.time_to_repair)
    hours += mean_of(lru.lead_time)
    if not lru.takeover_failure:
        hours /= 1 + spare_units(lru)
    rate = own_system(case.system, lru).operational_profile.mean_value_per_hour
    return hours * rate * float(case.clock.yearly.sum()) / case.clock.life
