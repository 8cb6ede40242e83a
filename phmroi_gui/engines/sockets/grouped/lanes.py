"""The LRU now in each lane of a block, and the lives that are drawn ahead for it."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from ....model.distributions import Floats
from ....model.own_service import idle_units, running_units, spare_units
from ....model.sockets import MAX_ACTIONS
from ..case import Approaches, Case, Indices
from ..independent import LANES
from ..life import NEW, Life, Past, ages_with_repair, follows_its_past, life_of
from ..limits import Pace, lives_a_socket
from ..streams import lane_keys
from .idle import IdleUnits
from .scheduler import Log, ScheduleState

_MOST_LIVES = 8_000_000  # drawn ahead in all lanes together, at 16 bytes each
_LEAST_AHEAD = 3


class Lanes:
    """Those of the running sockets, with each LRU's together.

    A `stepwise` LRU has its lives drawn one at a time.
    """

    def __init__(
        self, case: Case, approaches: Approaches, samples: range, check: Callable[[], None]
    ) -> None:
        self.case, self.approaches, self.size, self.check = case, approaches, len(samples), check
        quantities = [running_units(lru) for lru in case.lrus]
        self._bounds = np.cumsum([0, *quantities]) * self.size
        self.kinds = np.repeat(np.arange(len(quantities), dtype=np.int16), np.diff(self._bounds))
        self.keys = np.empty(self.kinds.size, dtype=np.uint64)
        self._lives_an_hour = []
        self.idle: dict[int, IdleUnits] = {}  # by the LRU's index
        for index, (lru, approach) in enumerate(zip(case.lrus, approaches, strict=True)):
            check()
            sockets = range(quantities[index])
            self.keys[self.span(index)] = lane_keys(case.solution.seed, index, sockets, samples)
            if idle_units(lru):
                self.idle[index] = IdleUnits(case, index, approach, samples)
            self._lives_an_hour.append(lives_a_socket(case, lru, approach) / case.clock.end)
        self.stepwise = np.array(list(map(follows_its_past, case.lrus, approaches)))
        self.worn, self._served = np.zeros((2, self.kinds.size if self.stepwise.any() else 0))
        wanted = math.ceil(max(self._lives_an_hour) * case.clock.end) + 2
        self._depth = max(min(wanted, _MOST_LIVES // self.kinds.size), _LEAST_AHEAD)
        if self.stepwise.all():
            self._depth = 1
        by_plan, window = case.system.coincident_basis == "planned", case.system.coincident_time
        self.has_standby = any(map(spare_units, case.lrus))
        self.state = ScheduleState.new(
            sum(quantities),
            self.size,
            self._depth,
            by_plan,
            self.has_standby,
            window,
            case.clock.end,
        )
        self.turns, self.fitted = self.state.lanes["turn"], self.state.lanes["fitted"]

    def span(self, index: int) -> slice:
        return slice(self._bounds[index], self._bounds[index + 1])

    def by_lru(self, lanes: Indices) -> Iterator[tuple[int, Indices]]:
        """A batch of one LRU at a time: its index, and its places in `lanes`."""
        kinds = self.kinds.take(lanes)
        order = np.argsort(kinds, kind="stable")
        ends = np.searchsorted(kinds[order], np.arange(len(self.case.lrus) + 1, dtype=np.int16))
        for index in np.flatnonzero(np.diff(ends)).tolist():
            for first in range(ends[index], ends[index + 1], LANES):
                self.check()
                yield index, order[first : min(first + LANES, ends[index + 1])]

    def life(self, index: int, lanes: Indices, turns: Indices) -> Life:
        return life_of(self.case, self.case.lrus[index], self.keys.take(lanes), turns)

    def past(self, index: int, lanes: Indices, fitted: Floats) -> Past:
        """Of lives in these lanes of one LRU."""
        if not self.stepwise[index]:
            return Past(fitted)
        lru = self.case.lrus[index]
        worn = self.worn[lanes] if lru.initial_age or ages_with_repair(lru) else None
        return Past(fitted, worn, self._served[lanes])

    def remember(self, lanes: Indices | slice, past: Past) -> None:
        self.worn[lanes] = 0.0 if past.worn is None else past.worn
        self._served[lanes] = 0.0 if past.served is None else past.served

    def ages(self, lanes: Indices) -> tuple[Floats, Floats]:
        """The planned and failure ages of the lives now in these lanes."""
        planned, failure = self.state.ages[lanes, self.turns[lanes] % self._depth].T
        return planned, failure

    def carry_over(self, log: Log) -> None:
        """Give stepwise lanes the wear and the dates that these actions leave them with."""
        for index, places in self.by_lru(log["lane"]):
            own = log.take(places)
            lanes, now, failed = own["lane"].astype(np.intp), own["time"], own["failed"]
            life = self.life(index, lanes, own["turn"])
            past = self.past(index, lanes, own["fitted"])
            approach, run, work = self.approaches[index], now - past.fitted, life.work(failed)
            after = life.next_past(approach, past, now, run, own["planned"], failed, work)
            if idle := self.idle.get(index):
                after = idle.relieve(lanes - self.span(index).start, own["turn"], after)
            self.remember(lanes, after)

    def draw_for(self, waiting: Indices) -> None:
        """Give these lanes a life. Their LRUs' other lanes are topped up, where that can be."""
        kinds = self.kinds[waiting]
        single = waiting[self.stepwise[kinds]]
        for index, places in self.by_lru(single):
            self._draw(index, single[places], self.turns[single[places]])
        self.state.lanes["drawn"][single] += 1
        for index in np.flatnonzero(np.bincount(kinds)).tolist():
            if not self.stepwise[index]:
                self._top_up(index)

    def _top_up(self, index: int) -> None:
        """With about as many lives as will reach the horizon, at the pace so far."""
        span, end = self.span(index), self.case.clock.end
        own = self.state.lanes[span]
        turns, drawn, fitted = own["turn"].copy(), own["drawn"].astype(np.intp), own["fitted"]
        pace = max(self._lives_an_hour[index], float(turns.sum()) / (float(fitted.sum()) or end))
        ahead = np.minimum(np.ceil((end - fitted) * pace) + 1, self._depth).astype(np.intp)
        ahead.reshape(-1, self.size)[:, self.state.now >= end] = 0
        counts = np.maximum(turns + ahead - drawn, 0)
        own["drawn"] = drawn + counts
        every = np.arange(span.start, span.stop)
        step = max(LANES // max(int(counts.max()), 1), 1)
        for first in range(0, counts.size, step):
            self.check()
            some = slice(first, first + step)
            if not counts[some].any():
                continue
            lanes = np.repeat(every[some], counts[some])
            starts = np.cumsum(counts[some]) - counts[some]
            numbers = np.arange(lanes.size) + np.repeat(drawn[some] - starts, counts[some])
            self._draw(index, lanes, numbers)

    def _draw(self, index: int, lanes: Indices, turns: Indices) -> None:
        if turns.max() > MAX_ACTIONS + self._depth:
            raise Pace(self.case).refusal(index)
        approach, ring = self.approaches[index], self.state.ages.reshape(-1)
        life = self.life(index, lanes, turns)
        past = self.past(index, lanes, self.fitted[lanes]) if self.stepwise[index] else NEW
        # Floor division by one number is several times quicker than `%`.
        slots = 2 * ((lanes - turns // self._depth) * self._depth + turns)
        planned, failure = life.ages(approach, past)
        ring[slots], ring[slots + 1] = planned, failure
        if spare_units(life.lru):
            self.state.lanes["covered"][lanes] = life.is_covered(failure <= planned)
        if approach.watches:
            self.state.lanes["lead"][lanes] = life.known_ahead(approach, planned)
