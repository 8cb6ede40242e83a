"""The search for one case's cheapest stock, part by part.

The pipeline model proposes stocks and the simulation judges them. Each run also shows how far the
model is out for each part, as it will be where parts wear out or warn, and corrects it.
"""

import dataclasses
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...engines.fleet.run import Totals
from ...model.distributions import Floats
from ...model.fleet import MAX_STOCK, Fleet, FleetCase
from ...model.progress import Progress
from ..pacing import step
from .figures import AVAILABILITY, DOWN, UP, cost_of, total
from .pipeline import (
    Levels,
    Pipeline,
    Policy,
    backorders,
    frontier,
    marginal_path,
    one_for_one,
    stocked,
)
from .runs import quick_samples, run

_QUICK_WORK = 4e7  # parts looked at in a run that only screens a stock
_USUAL_RUNS = 60  # of the quick kind, to which the progress bar is scaled
_QUICK_ROUNDS, _FULL_ROUNDS, _MOST_ROUNDS = 14, 1, 24
_SLACK = 1.15  # a stock that the model puts this far over the allowed waiting may yet do
_NEAR = 0.8  # a run below this share of the target is too starved to correct the model
_CURVE_POINTS = 80


@dataclass(frozen=True, eq=False)
class StockTrial:
    """One stock of each part, and the run that was made with it."""

    policy: Policy
    totals: Totals

    @property
    def levels(self) -> Levels:
        return np.array([level for level, _ in self.policy])

    @property
    def availability(self) -> float:
        return AVAILABILITY.figure(self.totals).value or 0.0

    @property
    def samples(self) -> int:
        return len(self.totals["flight"])

    def mean(self, name: str) -> float:
        return float(self.totals[name].mean())


def _least(meets: Callable[[int], bool], failing: int, meeting: int) -> int:
    """The least number above `failing` that meets, which is usually near that end."""
    stride = 1
    while failing + 1 < meeting:
        middle = min(failing + stride, (failing + meeting + 1) // 2)
        failing, meeting = (failing, middle) if meets(middle) else (middle, meeting)
        stride = max(stride, failing // 2)
    return meeting


class CaseStockSearch:
    """A loss is hours down for want of a part, for each hour up. Losses of parts add up."""

    def __init__(self, fleet: Fleet, case: FleetCase, progress: Progress) -> None:
        self.fleet, self.target = fleet, fleet.stock_search.target
        self.case: FleetCase = case
        self.trials: dict[tuple[Policy, int], StockTrial] = {}
        self._progress, self._done = progress, 0
        self._quick = quick_samples(fleet, _QUICK_WORK)
        self._corrections: list[dict[int, float]] = [{} for _ in fleet.parts]
        ample = self._alike(MAX_STOCK)
        self.ample = self._run(ample, self._quick)
        low, high = AVAILABILITY.figure(self.ample.totals).interval or (0.0, 1.0)
        if low <= self.target <= high:
            self.ample = self._run(ample, fleet.samples)
        self._pipeline = Pipeline(fleet, case, self.ample.totals)
        self._other_loss = self._loss_apart_from_spares(self.ample)
        self.same_for_all: StockTrial | None = None
        self.best: StockTrial | None = None  # None if no stock meets the target
        if self.meets(self.ample):
            self.same_for_all = self._same_for_all()
            self._improve(self._quick, _QUICK_ROUNDS)
            self.best = self._improve(fleet.samples, _FULL_ROUNDS)
        self.economic = self._economic() if fleet.costs.downtime_rate else None

    def meets(self, trial: StockTrial) -> bool:
        return trial.availability >= self.target - 1e-12

    # Running

    def _alike(self, level: int, point: int | None = None) -> Policy:
        return ((level, max(level - 1, 0) if point is None else point),) * len(self.fleet.parts)

    def _run(self, policy: Policy, samples: int) -> StockTrial:
        if (policy, samples) not in self.trials:
            weight = samples // self._quick
            expected = max(self._done + 2 * weight, _USUAL_RUNS)
            part = self._progress.part(self._done / expected, (self._done + weight) / expected)
            self._done += weight
            fleet = dataclasses.replace(stocked(self.fleet, self.case, policy), samples=samples)
            totals = run(fleet, [self.case], step(part, 0, 1, "Trying stocks"))[self.case]
            self.trials[policy, samples] = StockTrial(policy, totals)
        return self.trials[policy, samples]

    def _learn_from(self, policy: Policy, samples: int) -> StockTrial:
        trial = self._run(policy, samples)
        levels, up = trial.levels, trial.availability
        if up >= _NEAR * min(self.target, self.ample.availability) > 0:
            grounded = trial.totals["part_grounded_hours"].mean(axis=0) / self.fleet.horizon
            expected = backorders(self._pipeline.means * up, levels)
            for part, level in enumerate(levels.tolist()):
                if expected[part] > 1e-12 or grounded[part] > 0:
                    ratio = grounded[part] / max(expected[part], 1e-300)
                    self._corrections[part][level] = ratio
            self._other_loss = self._loss_apart_from_spares(trial)
        return trial

    @staticmethod
    def _loss_apart_from_spares(trial: StockTrial) -> float:
        down = total(trial.totals, DOWN) - trial.totals["no_spare"]
        return float(down.sum() / max(total(trial.totals, UP).sum(), 1e-9))

    # The corrected model

    def _ratios(self) -> Floats:
        """Simulated over expected waiting, [part, level], between and beyond the levels run."""
        levels = self._pipeline.levels
        ratios = np.ones((len(self._corrections), len(levels)))
        for row, known in zip(ratios, self._corrections, strict=True):
            waited = sorted(level for level, ratio in known.items() if ratio > 0)
            if waited:
                row[:] = np.exp(np.interp(levels, waited, [np.log(known[x]) for x in waited]))
            if ample := [level for level in known if level > max(waited, default=-1)]:
                row[min(ample) :] = 0.0
        return ratios

    def _waiting(self, availability: float) -> Floats:
        """The mean number of vehicles down for want of each part, [part, level]."""
        corrected = self._pipeline.backorders(availability) * self._ratios()
        return np.minimum.accumulate(corrected, axis=1)

    def curve(self) -> tuple[Floats, Floats]:
        """The outlay and the availability at each step of marginal analysis."""
        pipeline, up = self._pipeline, min(self.target, self.ample.availability)
        path = marginal_path(pipeline.costs(up), self._waiting(up), _CURVE_POINTS)
        ratios = self._ratios()[np.arange(path.shape[1]), path]
        low, high = np.zeros(len(path)), np.ones(len(path))
        for _ in range(20):  # vehicles that wait wear out no parts, so solve for those up
            middle = (low + high) / 2
            waiting = (backorders(pipeline.means * middle[:, None], path) * ratios).sum(axis=1)
            too_high = middle * (1 + self._other_loss) + waiting / self.fleet.aircraft > 1
            low, high = np.where(too_high, low, middle), np.where(too_high, middle, high)
        return (path * pipeline.prices).sum(axis=1), low

    # Searching

    def _same_for_all(self) -> StockTrial:
        """The least level that will do for every part alike, and then the least reorder point."""

        def meets(level: int, point: int | None = None) -> bool:
            attempt = self._learn_from if point is None else self._run
            return self.meets(attempt(self._alike(level, point), self._quick))

        level = _least(meets, -1, MAX_STOCK)
        point = max(level - 1, 0)
        if level > 1 and meets(level, level - 2):
            point = _least(partial(meets, level), -1, level - 2)
        return self._run(self._alike(level, point), self._quick)

    def _cheapest(self, samples: int) -> StockTrial | None:
        enough = [x for x in self.trials.values() if x.samples == samples and self.meets(x)]
        return min(enough, key=lambda x: (x.mean("stock_cost"), x.levels.sum()), default=None)

    def _improve(self, samples: int, rounds: int) -> StockTrial | None:
        """Try stocks for some rounds, and for longer while none meets the target."""
        if (start := self._cheapest(self._quick)) and samples != self._quick:
            self._learn_from(start.policy, samples)
        for count in range(_MOST_ROUNDS):
            best = self._cheapest(samples)
            if best and count >= rounds:
                break
            caution = 1.0 if best else 1 - min(0.01 * 2.0**count, 0.99)
            if (levels := self._proposal(samples, best, caution)) is None:
                break
            self._learn_from(one_for_one(levels), samples)
        if self._cheapest(samples) is None:
            self._run(self.ample.policy, samples)
        return self._cheapest(samples)

    def _proposal(self, samples: int, best: StockTrial | None, caution: float) -> Levels | None:
        """The most promising stock that is cheaper than `best` and not known to fail."""
        self._progress.check()
        costs = self._pipeline.costs(self.target)
        losses = self._waiting(self.target) / (self.fleet.aircraft * self.target)
        allowed = max(1 / self.target - 1 - self._other_loss, 1e-9) * caution
        cost, loss, levels = frontier(costs, losses, allowed * _SLACK)
        open_ = np.ones(len(cost), bool)
        for trial in self.trials.values():
            if trial.samples == samples and trial.policy == one_for_one(trial.levels):
                same_or_less = (levels <= trial.levels).all(axis=1)
                open_ &= (
                    (levels != trial.levels).any(axis=1) if self.meets(trial) else ~same_or_less
                )
        if best:
            within = np.minimum(best.levels, costs.shape[1] - 1)
            open_ &= cost < costs[np.arange(len(costs)), within].sum() * (1 - 1e-12)
        likely, doubtful = np.flatnonzero(open_ & (loss <= allowed)), np.flatnonzero(open_)
        if likely.size:
            return np.asarray(levels[likely[0]])
        worth_a_quick_run = doubtful.size and samples == self._quick
        return np.asarray(levels[doubtful[-1]]) if worth_a_quick_run else None

    def _economic(self) -> StockTrial:
        """The stock with the least life cycle cost, whatever availability it gives."""
        up, tried = self.ample.availability, []
        for _ in range(4):
            levels = self._pipeline.economic_levels(up, self._waiting(up))
            tried.append(self._learn_from(one_for_one(levels), self._quick))
        quick = min(tried, key=lambda trial: cost_of(trial.totals).mean())
        whole = filter(None, (self._run(quick.policy, self.fleet.samples), self.best))
        return min(whole, key=lambda trial: cost_of(trial.totals).mean())
