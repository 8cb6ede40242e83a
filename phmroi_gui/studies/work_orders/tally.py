"""The counts, downtime and costs of some jobs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import fsum
from operator import attrgetter

from .history import History, Job, Work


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
    # A part has lives. An asset's gaps are between its failures, whichever part they are of.
    if any(job.part != jobs[0].part for job in jobs):
        jobs = sorted((job._replace(part="") for job in jobs), key=attrgetter("asset", "day"))
    lives = list(history.lives(jobs))
    ended = sum(life.failed for life in lives)
    return Tally(
        failures=len(failures),
        planned_jobs=len(planned),
        mean_gap=fsum(life.lower for life in lives) / ended if ended else None,
        failure_cost=known_mean(job.cost for job in failures),
        planned_cost=known_mean(job.cost for job in planned),
        failure_downtime=known_mean(job.downtime for job in failures),
        planned_downtime=known_mean(job.downtime for job in planned),
        costed_failures=sum(job.cost > 0 for job in failures),
        costed_planned_jobs=sum(job.cost > 0 for job in planned),
        total_cost=fsum(job.cost for job in jobs),
        total_downtime=fsum(job.downtime for job in jobs),
    )


def known_mean(amounts: Iterable[float]) -> float | None:
    """An amount of 0 was not recorded, and one below 0 is a credit for some other order."""
    known = [amount for amount in amounts if amount > 0]
    return fsum(known) / len(known) if known else None


def tallies_by_asset(history: History) -> dict[str, Tally]:
    return {asset: tally(history, jobs) for asset, jobs in history.by_asset.items()}


def tallies_by_part(history: History) -> dict[str, Tally]:
    return {part: tally(history, jobs) for part, jobs in history.by_part.items()}


def failures_by_mode(jobs: Iterable[Job]) -> dict[str, list[Job]]:
    """The commonest first. Failures with no mode are under empty text."""
    failures: dict[str, list[Job]] = {}
    for job in jobs:
        if job.work is Work.FAILURE:
            failures.setdefault(job.mode, []).append(job)
    return dict(sorted(failures.items(), key=lambda pair: -len(pair[1])))
