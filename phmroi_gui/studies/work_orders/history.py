"""The jobs done on each asset, and the lives between them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import groupby, pairwise
from math import inf
from operator import attrgetter
from typing import NamedTuple

from ...model.modes import OTHER
from ...model.progress import Progress
from ..fit import ObservedLife

_SECOND = 1 / 86_400  # in days, whose fractions carry rounding
_JOBS_A_CHECK = 5000


class Work(StrEnum):
    """What a job does to the life of its part."""

    FAILURE = "failure"
    REPLACEMENT = "replacement"  # planned, and ends the life as a suspension
    PLANNED = "planned"  # planned, and the life goes on
    INSPECTION = "inspection"  # the life goes on, and this is no planned job's cost


RENEWING = (Work.FAILURE, Work.REPLACEMENT)


class Job(NamedTuple):
    """One work order, or several that were merged into one event."""

    asset: str
    part: str
    day: float  # as `date.toordinal` counts, with the time of day as its fraction
    work: Work
    mode: str = ""
    cost: float = 0.0  # unknown unless above 0
    downtime: float = 0.0  # hours; unknown unless above 0
    line: int = 0  # where the table has its first order
    orders: int = 1


class WatchedDays(NamedTuple):
    """The days over which an asset was watched."""

    start: float
    end: float

    @property
    def days(self) -> float:
        return self.end - self.start


@dataclass(frozen=True, eq=False)
class History:
    """`jobs` are sorted by asset, part and day. `watched` has assets without a job too."""

    jobs: Sequence[Job]
    watched: Mapping[str, WatchedDays]

    @cached_property
    def by_asset(self) -> dict[str, list[Job]]:
        jobs: dict[str, list[Job]] = {asset: [] for asset in self.watched}
        for job in self.jobs:
            jobs[job.asset].append(job)
        return jobs

    @cached_property
    def by_part(self) -> dict[str, list[Job]]:
        """In the order of the table."""
        jobs: dict[str, list[Job]] = {}
        for job in self.jobs:
            jobs.setdefault(job.part, []).append(job)
        return dict(sorted(jobs.items(), key=lambda pair: min(map(attrgetter("line"), pair[1]))))

    def lives(self, jobs: Iterable[Job]) -> Iterator[ObservedLife]:
        """In days. Nothing says when the life that ends in the first job began, so it has none."""
        ending = (job for job in jobs if job.work in RENEWING)
        for (asset, part), group in groupby(ending, attrgetter("asset", "part")):
            ends = list(group)
            for before, job in pairwise(ends):
                if gap := job.day - before.day:
                    upper = gap if job.work is Work.FAILURE else inf
                    yield ObservedLife(gap, upper, part=part, mode=job.mode, line=job.line)
            if (running := self.watched[asset].end - ends[-1].day) > 0:
                yield ObservedLife(running, inf, part=part, line=ends[-1].line)

    def still_running(self, part: str) -> int:
        """How many of a part's lives end with the period, and not in a job."""
        jobs = self.by_part.get(part, ())
        renewed = {job.asset: job.day for job in jobs if job.work in RENEWING}
        return sum(day < self.watched[asset].end for asset, day in renewed.items())


def merged(
    orders: Iterable[Job], hours: float, progress: Progress, spans: bool = False
) -> list[Job]:
    """One event of the orders of a kind, on one asset and part, within `hours` of the first.

    Costs add up, and so do downtimes. Those that are `spans` from the order's date count each
    hour once.
    """
    jobs: list[Job] = []
    groups: dict[tuple[str, str], list[Job]] = defaultdict(list)
    for count, order in enumerate(orders):
        if not count % _JOBS_A_CHECK:
            progress.check()
        groups[order.asset, order.part].append(order)
    reach = hours / 24 + _SECOND / 2
    for _, group in sorted(groups.items()):
        progress.check()
        # Of one date, a failure comes first, or a replacement would end the life as a suspension.
        group.sort(key=lambda job: job.work is not Work.FAILURE)
        group.sort(key=attrgetter("day"))
        open_events: dict[Work, int] = {}
        down_until: dict[Work, float] = {}
        for order in group:
            place, work = open_events.get(order.work), order.work
            if place is None or order.day - jobs[place].day > reach:
                open_events[work], down_until[work] = len(jobs), order.day + order.downtime / 24
                jobs.append(order)
                continue
            counted = max(down_until[work] - order.day, 0) * 24 if spans else 0.0
            down_until[work] = max(down_until[work], order.day + order.downtime / 24)
            jobs[place] = _joined(jobs[place], order, max(order.downtime - counted, 0))
    return jobs


def _joined(event: Job, order: Job, more_downtime: float) -> Job:
    return event._replace(
        mode=event.mode if event.mode not in ("", OTHER) else order.mode or event.mode,
        cost=event.cost + order.cost,
        downtime=event.downtime + more_downtime,
        orders=event.orders + 1,
    )
