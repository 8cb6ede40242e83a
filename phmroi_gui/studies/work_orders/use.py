"""A part's work orders as an LRU: its life, its modes, and what its jobs cost and take."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from math import inf

from ...model.modes import OTHER, FailureMode
from ...model.numbers import significant
from ...model.sockets import MAX_SOCKETS, Action, Lru
from ...model.wording import counted, in_round_numbers, joined
from ..fit import Fitted
from ..fit.use import with_fitted_lives
from .history import History
from .modes import REST, modes_of
from .tally import JobTally, known_mean, tally

_FEW_JOBS = 5


@dataclass(frozen=True)
class PartRecord:
    """What the orders say of one part. A failure's figures are before its mode adds to them."""

    fitted: Fitted  # of all its failures together
    shared_life: Fitted | None  # of those that no mode with a life of its own has
    tally: JobTally
    assets: int
    retired: int  # those of them that left service
    modes: tuple[FailureMode, ...]
    failure_cost: float | None
    failure_downtime: float | None

    @property
    def remarks(self) -> list[str]:
        """What the orders leave open, for whoever decides on this LRU."""
        counts, said = self.tally, []
        if self.retired:
            said.append(
                f"{self.retired:,} of the {self.assets:,} assets left service. Check the number "
                "installed, which counts them all."
            )
        if counts.failure_cost is None:
            said.append("The orders give no cost of a failure: enter one.")
        elif counts.planned_cost is None:
            said.append(
                "The orders give no cost of a planned job, so it is taken to cost as much as a "
                "failure: enter your own."
            )
        elif counts.planned_cost > counts.failure_cost:
            said.append(
                f"A planned job ({in_round_numbers(counts.planned_cost)}) costs more than a "
                f"failure ({in_round_numbers(counts.failure_cost)}), so it is probably larger "
                "work. Enter what it costs to mend the same fault by plan."
            )
        rested = {"failure": counts.costed_failures, "planned job": counts.costed_planned_jobs}
        if few := [counted(count, noun) for noun, count in rested.items() if 0 < count < _FEW_JOBS]:
            said.append(f"The costs rest on only {joined(few)}.")
        if counts.failure_downtime is None:
            said.append("The orders give no downtime: enter it, and the value of an hour.")
        elif counts.planned_downtime is None:
            said.append("A planned job is taken to last as long as a failure: enter your own time.")
        return said


def part_record(
    history: History, part: str, assets: int, fitted: Fitted, of_modes: Mapping[str, Fitted]
) -> PartRecord:
    """`of_modes` has the lives that `fit_modes` gave."""
    jobs = history.by_part[part]
    counts, by_mode = tally(history, jobs), modes_of(jobs)
    costs = {mode: known_mean(job.cost for job in each) for mode, each in by_mode.items()}
    times = {mode: known_mean(job.downtime for job in each) for mode, each in by_mode.items()}
    cost, extra_costs = _least_and_extras(costs, counts.failure_cost)
    time, extra_times = _least_and_extras(times, counts.failure_downtime)
    shared = sum(len(failures) for mode, failures in by_mode.items() if mode not in of_modes)
    modes = []
    for name, failures in by_mode.items():
        mode = partial(
            FailureMode, name=name, extra_cost=extra_costs[name], extra_time=extra_times[name]
        )
        if own := of_modes.get(name):
            modes.append(mode(time_to_failure=own.life, life_fit=own.record))
        elif list(by_mode) != [OTHER]:
            modes.append(mode(share=len(failures) / shared))
    end = max(period.end for period in history.watched.values())
    retired = sum(history.watched[asset].end < end for asset in {job.asset for job in jobs})
    shared_life = of_modes.get(REST) if of_modes else fitted
    return PartRecord(fitted, shared_life, counts, assets, retired, tuple(modes), cost, time)


def _least_and_extras(
    means: Mapping[str, float | None], overall: float | None
) -> tuple[float | None, dict[str, float]]:
    """A mode can only add to a failure. One whose figure is unknown has the overall mean."""
    if overall is None:
        return None, dict.fromkeys(means, 0.0)
    known = {mode: overall if mean is None else mean for mode, mean in means.items()}
    least = min(known.values())
    return least, {mode: significant(mean - least) for mode, mean in known.items()}


def with_part_records(
    lrus: Sequence[Lru], parts: Mapping[str, PartRecord], hours_a_year: float, systems: float
) -> tuple[Lru, ...]:
    """An LRU named as a part gets what its orders give, and keeps the rest. Others are added.

    The lives are in running hours, `hours_a_year` of them to the year. A new LRU's quantity is the
    assets that have the part, shared among the fleet's `systems`.
    """
    records = {name.casefold(): record for name, record in parts.items()}
    changed = list(with_fitted_lives(lrus, {name: each.fitted for name, each in parts.items()}))
    for place, lru in enumerate(changed):
        if (record := records.get(lru.name.casefold())) is None:
            continue
        if place >= len(lrus):
            quantity = min(max(round(record.assets / systems), 1), MAX_SOCKETS)
            lru = replace(lru, quantity=quantity, approach="unscheduled")
        life, life_fit = record.shared_life or (inf, None)
        changed[place] = replace(
            _with_jobs(lru, record),
            time_to_failure=life,
            life_fit=life_fit,
            running_hours_per_year=hours_a_year,
        )
    return tuple(changed)


def _with_jobs(lru: Lru, record: PartRecord) -> Lru:
    """An order's cost holds the part, the labour and the visit, so none is paid beside it."""
    counts, failure, planned = record.tally, lru.unscheduled, lru.scheduled
    if record.failure_cost is not None and counts.failure_cost is not None:
        failure = _costing(failure, record.failure_cost)
        planned = _costing(planned, counts.planned_cost or counts.failure_cost)
        lru = replace(lru, base_cost=0.0)
    if record.failure_downtime is not None and counts.failure_downtime is not None:
        failure = _lasting(failure, record.failure_downtime)
        planned = _lasting(planned, counts.planned_downtime or counts.failure_downtime)
    # Modes with lives of their own would add their failures to a life that has them all.
    modes = record.modes or tuple(mode for mode in lru.modes if mode.share is not None)
    return replace(lru, unscheduled=failure, scheduled=planned, modes=modes)


def _costing(action: Action, cost: float) -> Action:
    return replace(action, extra_cost=significant(cost), visit_cost=0.0, repair_materials_cost=0.0)


def _lasting(action: Action, hours: float) -> Action:
    return replace(action, time_to_repair=significant(hours), time_to_replace=significant(hours))
