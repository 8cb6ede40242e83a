"""The best care of LRUs whose lives are fitted: the cheapest on average over that doubt."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ....engines.best_care import BestCare, PartInCare, ServicePeriod
from ....engines.best_care.renewal import Renewal
from ....engines.best_care.shortlist import PRECISION, rounded, teeth
from ....model.approaches import ApproachKey
from ....model.care import RUN_TO_FAILURE, Care
from ....model.distributions import Floats
from ....model.numbers import significant
from ....model.progress import Progress
from ....model.project import Project
from ...fit.doubt import fitted_lives
from ...sensitivity.draws import drawn_lives, in_draw, levels_of
from ..care import Searched, best_lru_care, failures_differ, lru_in_care, period_of

_LIVES = 32
_SETTINGS = 24  # in equal ratios, over the whole range
_CLOSER = 9
_TEETH = 6
_FEW_FAILED = np.array([1e-3])


def best_care_in_doubt(
    project: Project,
    names: Collection[str],
    progress: Progress,
    only: ApproachKey | None = None,
    searched: Searched | None = None,
) -> BestCare:
    """As `best_lru_care`, which takes a fitted life as true.

    So does this, for an LRU whose modes or techniques the calculation could only average.
    """
    best = best_lru_care(project, names, progress, only, searched)
    if not project.solution.monte_carlo:
        return best
    cares = dict(best.cares)
    for index in dict.fromkeys(each.lru_index for each in fitted_lives(project)):
        if (lru := project.lrus[index]).name in cares and not failures_differ(project, lru):
            alone = replace(project, lrus=(lru,), options=())
            cares[lru.name] = _tuned(alone, cares[lru.name], only, progress)
    return replace(best, cares=cares)


def _tuned(alone: Project, for_the_fit: Care, only: ApproachKey | None, progress: Progress) -> Care:
    """The care that suits the fitted life stands, unless another is cheaper beyond rounding."""
    doubts = list(drawn_lives(alone, levels_of(alone, _LIVES)))
    worlds = [in_draw(alone, doubts, index) for index in range(_LIVES)]
    parts = [lru_in_care(each, each.lrus[0], only) for each in worlds]
    costs = _MeanCosts(parts, period_of(alone, alone.lrus), progress)
    best, least = for_the_fit, costs.of(for_the_fit)
    for care in (RUN_TO_FAILURE, *map(costs.cheapest, parts[0].approaches)):
        if (cost := costs.of(care)) < least - PRECISION * abs(least):
            best, least = care, cost
    return best


class _MeanCosts:
    """Of one part, calculated for each of its drawn lives."""

    def __init__(
        self, parts: Sequence[PartInCare], period: ServicePeriod, progress: Progress
    ) -> None:
        self._renewals = [Renewal(each.upkeeps[0], period) for each in parts]
        self._period, self._progress = period, progress

    def of(self, care: Care) -> float:
        if care.setting is None:
            return float(np.mean([each.run_to_failure for each in self._renewals]))
        return float(self._at(care.approach, np.array([care.setting]))[0])

    def cheapest(self, approach: ApproachKey) -> Care:
        """Scan the whole range, and then close in."""
        period, survivals = self._period, [each.survival for each in self._renewals]
        longest = max(each.oldest for each in survivals)
        shortest = period.shortest
        if approach != "inspection":
            early = float(np.median([each.quantiles(_FEW_FAILED)[0] for each in survivals]))
            shortest = max(shortest, min(early / 2, longest / 8))
        scan = np.geomspace(shortest, longest, _SETTINGS)
        place = int(self._at(approach, scan).argmin())
        near = np.geomspace(scan[max(place - 1, 0)], scan[min(place + 1, _SETTINGS - 1)], _CLOSER)
        closer = [*(rounded(x, period) for x in near), *teeth(scan[place], period, _TEETH)]
        best = closer[int(self._at(approach, np.array(closer)).argmin())]
        return Care(approach, significant(best, 12))

    def _at(self, approach: ApproachKey, settings: Floats) -> Floats:
        self._progress.check()
        return np.asarray(np.mean([x.costs(approach, settings) for x in self._renewals], axis=0))
