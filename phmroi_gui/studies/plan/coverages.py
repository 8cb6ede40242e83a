"""How the saving of each costed row moves with the techniques' true coverages.

What a row's new techniques save is taken to be in proportion to the failure costs that they
remove, mode by mode. So no draw needs a run of the engine.
"""

from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...engines.portfolio.problem import Indices
from ...model.coverage import SeenMode
from ...model.distributions import Distribution, Floats, mean_of
from ...model.own_service import own_hours
from ...model.project import Project
from ...model.sockets import Lru
from ...model.techniques import Sight
from ..coverage_doubt import CoverageDraws, moved_with
from .fresh import FreshCosts
from .kinds import AssetKind
from .table import CareTable

_HOURS_A_YEAR = 8760
_LEVELS = (np.arange(40) + 0.5) / 40  # of a warning time
_LEAST_SHARE = 0.02  # of a row's failure costs; a saving on less is mostly sampling noise
_Lookout = tuple[tuple[tuple[str, Sight], ...], tuple[str, ...]]
"""The sights that a care has of one mode, and which of those techniques are in use today."""


class CoverageEffects:
    """`doubts` are by the name of the technique."""

    def __init__(
        self,
        project: Project,
        table: CareTable,
        fresh: FreshCosts,
        doubts: Mapping[str, CoverageDraws],
    ) -> None:
        self.doubts, self._project, self._table, self._fresh = doubts, project, table, fresh
        self._lookouts: dict[_Lookout, int] = {((), ()): 0}
        self._lrus = [table.kinds[0].lru]  # one that has each of those
        self._more_caught: dict[frozenset[str], Floats] = {}
        known: dict[object, list[int]] = {}
        self._lookout = np.zeros(fresh.by_mode.shape, dtype=np.int32)  # by row and mode
        self.base = table.today.copy()  # the row with the same task and no new technique
        for kind, first, count in zip(table.kinds, table.firsts, table.counts, strict=True):
            starts = np.arange(first, first + count, len(kind.cares))
            for number, (care, base) in enumerate(zip(kind.cares, _bases(kind), strict=True)):
                key = id(kind.modes), kind.lru.techniques, care.techniques
                if key not in known:
                    known[key] = [self._number(x, kind.lru, care.techniques) for x in kind.modes]
                self._lookout[starts + number, : len(kind.modes)] = known[key]
                self.base[starts + number] = starts + base

    def changes(self, rows: Indices, of: Collection[str], draws: Indices | None = None) -> Floats:
        """By row and draw, the share by which the saving on its `base` row is greater.

        Only the techniques `of` have their true coverages. The others are as stated.
        """
        more = self._more_caught_with(frozenset(of))
        more = more if draws is None else more[:, draws]
        weights, lookout = self._weights[rows], self._lookout[rows]
        changes = np.zeros((len(rows), more.shape[1]))
        for mode in range(lookout.shape[1]):
            changes += weights[:, mode, None] * more[lookout[:, mode]]
        return changes

    def savings(self, rows: Indices, of: Collection[str]) -> Floats:
        """Likewise in money, for one asset in one system."""
        saved = self._fresh.means[self.base[rows]] - self._fresh.means[rows]
        return saved[:, None] * self.changes(rows, of)

    @cached_property
    def _weights(self) -> NDArray[Any]:
        """By row and mode: its failure costs, over those that the row removes as stated."""
        costs = self._fresh.by_mode[self.base]
        removed = (costs * self._caught(frozenset())[self._lookout, 0]).sum(axis=1)
        removed = np.maximum(removed, _LEAST_SHARE * (costs * (self._lookout > 0)).sum(axis=1))
        return np.asarray(costs / np.where(removed > 0, removed, np.inf)[:, None])

    def _number(self, mode: SeenMode, lru: Lru, techniques: tuple[str, ...]) -> int:
        sights = tuple(each for each in mode.sights.items() if each[0] in techniques)
        todays = tuple(name for name, _ in sights if name in lru.techniques)
        if len(sights) == len(todays):
            return 0
        if (sights, todays) not in self._lookouts:
            self._lookouts[sights, todays] = len(self._lrus)
            self._lrus.append(lru)
        return self._lookouts[sights, todays]

    def _more_caught_with(self, of: frozenset[str]) -> Floats:
        if of not in self._more_caught:
            self._more_caught[of] = self._caught(of) - self._caught(frozenset())
        return self._more_caught[of]

    def _caught(self, of: frozenset[str]) -> Floats:
        """By lookout and draw: the added catches, over the failures that are left today."""
        count = len(next(iter(self.doubts.values())).true)
        caught = np.zeros((len(self._lrus), count))
        for (sights, todays), number in self._lookouts.items():
            timely = {x: self._timely(x, sight, self._lrus[number]) for x, sight in sights}
            stated = {name: np.full(count, sight.coverage) for name, sight in sights}
            true = dict(stated)
            for name, sight in (each for each in sights if each[0] in of):
                doubt = self.doubts[name]
                true[name] = moved_with(sight.coverage, doubt.stated, doubt.true)
            added = _in_time(true, timely, list(true)) - _in_time(true, timely, todays)
            caught[number] = added / np.maximum(1 - _in_time(stated, timely, todays), _LEAST_SHARE)
        return caught

    def _timely(self, name: str, sight: Sight, lru: Lru) -> float:
        """Roughly, that a defect which shows is found in time. It only weighs modes and overlap."""
        system, technique = self._project.main_system, self._project.technique_called[name]
        hours, warning = own_hours(system, lru), sight.warning_time
        warnings = warning.ppf(_LEVELS) if isinstance(warning, Distribution) else np.array(warning)
        spare_years = warnings / hours - max(system.notice, mean_of(lru.lead_time)) / _HOURS_A_YEAR
        if not technique.rounds_per_year:
            return float((spare_years > 0).mean())
        rounds = (spare_years * technique.rounds_per_year).clip(0, 1e6)
        misses = (1 - technique.round_detection) ** np.floor(rounds)
        return float(1 - (misses * (1 - rounds % 1 * technique.round_detection)).mean())


def _in_time(
    coverages: Mapping[str, Floats], timely: Mapping[str, float], names: Collection[str]
) -> Floats:
    """As in the engine, a defect shows to each technique whose coverage is above one draw."""
    if not names:
        return np.zeros(1)
    shown = np.array([coverages[name] for name in names])
    widest_first = np.argsort(-shown, axis=0)
    chances = np.array([timely[name] for name in names])[widest_first]
    missed_before = np.cumprod(np.vstack([np.ones_like(chances[:1]), 1 - chances[:-1]]), axis=0)
    return np.asarray((np.take_along_axis(shown, widest_first, 0) * chances * missed_before).sum(0))


def _bases(kind: AssetKind) -> list[int]:
    """For each care, the one with no new technique and the same task, or the most like it."""
    bare = [x for x in enumerate(kind.cares) if x[1].techniques == kind.lru.techniques]
    by_approach = {care.approach: number for number, care in bare}
    by_task = {(care.approach, care.setting): number for number, care in bare}
    return [
        by_task.get((care.approach, care.setting), by_approach.get(care.approach, 0))
        for care in kind.cares
    ]
