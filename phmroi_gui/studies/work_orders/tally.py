"""The counts, downtime and costs of some jobs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from math import fsum

from ...model.progress import Progress
from .history import RENEWING, History, Job, Work

_JOBS_A_CHECK = 20_000


@dataclass(frozen=True)
class JobTally:
    """A mean is over the jobs whose figure is known, and None if there are none."""

    failures: int
    planned_jobs: int
    mean_gap: float | None  # days run since a first job, for each failure that followed one
    failure_cost: float | None
    planned_cost: float | None
    failure_downtime: float | None  # hours
    planned_downtime: float | None
    costed_failures: int  # those that `failure_cost` rests on
    costed_planned_jobs: int
    total_cost: float  # as recorded, with inspections and credits
    total_downtime: float


def tally(history: History, jobs: Iterable[Job]) -> JobTally:
    """Of an asset's or a part's jobs."""
    costs: dict[Work, list[float]] = {work: [] for work in Work}
    downtimes: dict[Work, list[float]] = {work: [] for work in Work}
    starts: dict[str, tuple[float, bool]] = {}  # each asset's first day, and whether it failed
    for asset, _, day, work, _, cost, downtime, _, _ in jobs:
        costs[work].append(cost)
        downtimes[work].append(downtime)
        if work in RENEWING and (asset not in starts or day < starts[asset][0]):
            starts[asset] = day, work is Work.FAILURE
    failed, planned = costs[Work.FAILURE], costs[Work.REPLACEMENT] + costs[Work.PLANNED]
    # An asset's gaps are between its failures, whichever part they are of.
    gaps = len(failed) - sum(first_failed for _, first_failed in starts.values())
    days = fsum(history.watched[asset].end - day for asset, (day, _) in starts.items())
    return JobTally(
        failures=len(failed),
        planned_jobs=len(planned),
        mean_gap=days / gaps if gaps else None,
        failure_cost=known_mean(failed),
        planned_cost=known_mean(planned),
        failure_downtime=known_mean(downtimes[Work.FAILURE]),
        planned_downtime=known_mean(downtimes[Work.REPLACEMENT] + downtimes[Work.PLANNED]),
        costed_failures=sum(cost > 0 for cost in failed),
        costed_planned_jobs=sum(cost > 0 for cost in planned),
        total_cost=fsum(map(fsum, costs.values())),
        total_downtime=fsum(map(fsum, downtimes.values())),
    )


def known_mean(amounts: Iterable[float]) -> float | None:
    """An amount of 0 was not recorded, and one below 0 is a credit for some other order."""
    known = [amount for amount in amounts if amount > 0]
    return fsum(known) / len(known) if known else None


def tally_each(
    history: History, groups: Mapping[str, list[Job]], progress: Progress
) -> dict[str, JobTally]:
    """Of `history.by_asset` or `history.by_part`."""
    return {
        name: tally(history, chain.from_iterable(_batches(jobs, progress)))
        for name, jobs in groups.items()
    }


def _batches(jobs: Sequence[Job], progress: Progress) -> Iterator[Sequence[Job]]:
    for start in range(0, len(jobs), _JOBS_A_CHECK):
        progress.check()
        yield jobs[start : start + _JOBS_A_CHECK]


def failures_by_mode(jobs: Iterable[Job]) -> dict[str, list[Job]]:
    """The commonest first. Failures with no mode are under empty text."""
    failures: dict[str, list[Job]] = {}
    for job in jobs:
        if job.work is Work.FAILURE:
            failures.setdefault(job.mode, []).append(job)
    return dict(sorted(failures.items(), key=lambda pair: -len(pair[1])))
