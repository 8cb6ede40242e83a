"""The counts, downtime and costs of some jobs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import fsum, inf

from ...model.progress import Progress
from .history import RENEWING, History, Job, Work


@dataclass(frozen=True)
class Tally:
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


def tally(history: History, jobs: Sequence[Job]) -> Tally:
    """Of an asset's or a part's jobs."""
    failures = [job for job in jobs if job.work is Work.FAILURE]
    planned = [job for job in jobs if job.work in (Work.REPLACEMENT, Work.PLANNED)]
    return Tally(
        failures=len(failures),
        planned_jobs=len(planned),
        mean_gap=_mean_gap(history, jobs),
        failure_cost=known_mean(job.cost for job in failures),
        planned_cost=known_mean(job.cost for job in planned),
        failure_downtime=known_mean(job.downtime for job in failures),
        planned_downtime=known_mean(job.downtime for job in planned),
        costed_failures=sum(job.cost > 0 for job in failures),
        costed_planned_jobs=sum(job.cost > 0 for job in planned),
        total_cost=fsum(job.cost for job in jobs),
        total_downtime=fsum(job.downtime for job in jobs),
    )


def _mean_gap(history: History, jobs: Sequence[Job]) -> float | None:
    """An asset's gaps are between its failures, whichever part they are of."""
    starts: dict[str, float] = {}
    for job in jobs:
        if job.work in RENEWING and job.day < starts.get(job.asset, inf):
            starts[job.asset] = job.day
    ended = sum(job.work is Work.FAILURE and job.day > starts[job.asset] for job in jobs)
    days = fsum(history.watched[asset].end - start for asset, start in starts.items())
    return days / ended if ended else None


def known_mean(amounts: Iterable[float]) -> float | None:
    """An amount of 0 was not recorded, and one below 0 is a credit for some other order."""
    known = [amount for amount in amounts if amount > 0]
    return fsum(known) / len(known) if known else None


def tally_each(history: History, groups: Mapping[str, list[Job]], progress: Progress) -> dict[str, Tally]:
    """Of `history.by_asset` or `history.by_part`."""
    counted = {}
    for name, jobs in groups.items():
        progress.check()
        counted[name] = tally(history, jobs)
    return counted


def failures_by_mode(jobs: Iterable[Job]) -> dict[str, list[Job]]:
    """The commonest first. Failures with no mode are under empty text."""
    failures: dict[str, list[Job]] = {}
    for job in jobs:
        if job.work is Work.FAILURE:
            failures.setdefault(job.mode, []).append(job)
    return dict(sorted(failures.items(), key=lambda pair: -len(pair[1])))
