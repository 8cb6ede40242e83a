"""Which assets have a part, and the lives of those on which it never failed.

Nothing says how old a part was when the period began. The gaps between its jobs need no such age,
but they come only from the assets that failed, which may be the worse ones. So where some never
failed, every asset is counted from the start of the period: the first failures too, or the time
before them would count without the failures that ended it.
"""

from collections.abc import Sequence
from math import inf
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ...model.errors import InputError
from ...model.progress import Progress
from ..fit import FieldData, ObservedLife, fit_models
from .history import RENEWING, History, Job, Work

_BY_LUCK = 0.001
_SMALLEST_SHARE = 0.1  # of the assets, that must have an order for a part to suggest that all do
_FEWEST_FOR_WEAR = 5


class PartService(NamedTuple):
    """One part's lives, in days, and the assets that they are of."""

    gaps: list[ObservedLife]  # each from a job, to the next or to the end of the period
    first_lives: list[ObservedLife]  # from the start of the period; empty if only the gaps count
    assets: int  # that are taken to have the part
    unfailed: int  # of those, how many have no failure or replacement of it

    @property
    def lives(self) -> list[ObservedLife]:
        return self.gaps + self.first_lives


def gaps_alone(history: History, part: str) -> PartService:
    """As if only the assets on which the part was renewed had it."""
    jobs = history.by_part[part]
    return PartService(list(history.lives(jobs)), [], len(_first_renewals(jobs)), 0)


def part_service(history: History, part: str, given: int | None, progress: Progress) -> PartService:
    """`given` is how many assets the user says have the part. One with an order for it has."""
    jobs, watched = history.by_part[part], history.watched
    gaps, first = list(history.lives(jobs)), _first_renewals(jobs)
    named = {job.asset for job in jobs} if part else set(watched)
    if given is None:
        given = len(watched) if _all_may_have_it(jobs, len(named), len(watched)) else 0
    assets = max(given, len(named))
    unfailed = assets - len(first)
    if not (unfailed and first):
        return PartService(gaps, [], assets, unfailed)
    idle = [period.days for asset, period in watched.items() if asset not in first]
    days = fmean(idle or [period.days for period in watched.values()])
    if _wear_explains(gaps, unfailed, assets, days, progress):
        return PartService(gaps, [], assets, unfailed)
    lives = [ObservedLife(days, inf, unfailed, part=part)]
    for asset, job in first.items():
        if (age := job.day - watched[asset].start) > 0:
            upper = age if job.work is Work.FAILURE else inf
            lives.append(ObservedLife(age, upper, part=part, mode=job.mode, line=job.line))
    return PartService(gaps, lives, assets, unfailed)


def _first_renewals(jobs: Sequence[Job]) -> dict[str, Job]:
    return {job.asset: job for job in reversed(jobs) if job.work in RENEWING}


def _all_may_have_it(jobs: Sequence[Job], named: int, assets: int) -> bool:
    """Whether luck can have left so many assets without an order for the part.

    Assets differ. If their rates are spread exponentially, and those with any order have m on
    average, then one in m has none.
    """
    if named < _SMALLEST_SHARE * assets:
        return False
    return _chance_of_so_many(assets - named, assets, named / len(jobs)) > _BY_LUCK


def _wear_explains(
    gaps: Sequence[ObservedLife], unfailed: int, assets: int, days: float, progress: Progress
) -> bool:
    """Whether the gaps show wear-out, with a life long enough for so many to last these days.

    Counting used parts as new at the start of the period would then only hide the wear-out.
    """
    data = FieldData(gaps).data()
    if data.failures < _FEWEST_FOR_WEAR:
        return False
    try:
        fit = fit_models(data, "weibull", progress).fits[0]
    except InputError:
        return False
    if fit.intervals["shape"][0] <= 1 or fit.unusable:
        return False
    lasting = 1 - float(fit.distribution.cdf(np.array([days]))[0])
    return _chance_of_so_many(unfailed, assets, lasting) > _BY_LUCK


def _chance_of_so_many(count: int, of: int, chance_each: float) -> float:
    from scipy.special import bdtrc

    return float(bdtrc(count - 1, of, chance_each))
