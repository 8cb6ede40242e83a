"""A threshold or a replacement age, chosen for the units to come, and what it will cost."""

import math
from dataclasses import dataclass

import numpy as np

from ...model.distributions import Floats
from ...model.predictions import Pricing
from ..best_care.long_run import AgeTable
from ..best_care.survival import even_levels
from .clipping import unclipped
from .replay import Replay, UnitResults, replaced_at
from .tail import LOG_LIVES, Tail

_CANDIDATES = 120  # of each kind
_YOUNGEST = 1e-4  # of the shortest life: no age below this is tried
_SHAPES = np.geomspace(0.2, 200, 700)
_PLAUSIBLE = 41  # Weibull shapes, and scales for each
_MOST_LIVES = 1000  # of more, as many quantiles stand in


@dataclass(frozen=True, eq=False)
class PricedSetting:
    """A threshold or an age, with its cost for each unit of time."""

    setting: float | None  # the threshold or the age; None runs to failure
    rate: float
    miss_chance: float
    outcome: UnitResults  # on the units of the file


def cost_rate(pricing: Pricing, miss_chance: Floats, time_in_use: Floats) -> Floats:
    """Infinite where units are replaced as soon as they are fitted."""
    cost = pricing.planned_cost + (pricing.failure_cost - pricing.planned_cost) * miss_chance
    with np.errstate(divide="ignore"):
        return cost / time_in_use


def replayed(setting: float | None, outcome: UnitResults, pricing: Pricing) -> PricedSetting:
    """Costed by just what happened in the file."""
    missed = outcome.missed.mean()
    rate = cost_rate(pricing, missed, outcome.time_in_use.mean())
    return PricedSetting(setting, float(rate), float(missed), outcome)


def run_to_failure(lives: Floats, pricing: Pricing) -> PricedSetting:
    return replayed(None, replaced_at(lives, math.inf), pricing)


class Thresholds:
    """The expected cost of one model's thresholds."""

    def __init__(self, replay: Replay, pricing: Pricing) -> None:
        self.replay, self._pricing = replay, pricing
        seen = np.unique(replay.levels)
        critical, grain, self._floor = unclipped(replay)
        self.tail = Tail(critical, float(seen.max(initial=-math.inf)), grain=grain)
        self.levels = _candidates(seen, replay.critical[np.isfinite(replay.critical)])
        chances = self._miss_chances(self.levels)
        self.rates = cost_rate(pricing, chances, replay.mean_times_in_use(self.levels))

    def _miss_chances(self, levels: Floats) -> Floats:
        chances = self.tail.chance_above(levels)
        below = levels < self._floor
        # Below the floor only the ranks tell, and the next unit may rank last.
        missed = (self.replay.critical > levels[below, None]).sum(axis=1)
        chances[below] = np.maximum(chances[below], (missed + 1) / (len(self.replay.lives) + 1))
        return chances

    def expected(self, threshold: float) -> PricedSetting:
        """Costed for the units to come."""
        outcome, chance = (
            self.replay.outcome(threshold),
            self._miss_chances(np.array([threshold])),
        )
        rate = cost_rate(self._pricing, chance, outcome.time_in_use.mean())
        return PricedSetting(threshold, float(rate[0]), float(chance[0]), outcome)

    def best(self) -> PricedSetting:
        failing = run_to_failure(self.replay.lives, self._pricing)
        if self.rates.min(initial=math.inf) >= failing.rate * (1 - 1e-9):
            return failing
        return self.expected(float(self.levels[self.rates.argmin()]))


def _candidates(seen: Floats, critical: Floats) -> Floats:
    """Values that the signal really took: between two levels of a coarse one, nothing changes."""
    if len(seen) <= 3 * _CANDIDATES:
        return seen
    shares = np.linspace(0, 1, _CANDIDATES)
    wanted = [np.quantile(seen, shares)]
    if len(critical):
        middle, worst = np.median(critical), critical.max()
        wanted += [np.quantile(critical, shares), middle + 2.5 * (worst - middle) * shares]
    places = np.searchsorted(seen, np.concatenate(wanted))
    levels: Floats = seen[np.unique(np.minimum(places, len(seen) - 1))]
    return levels


def best_age(lives: Floats, pricing: Pricing) -> PricedSetting:
    """Age replacement, with the same care for short lives that were not seen.

    It needs no lead time, since its date is known from the start.
    """
    youngest = _YOUNGEST * float(lives.min())
    tail = Tail(-np.log(lives), -math.log(youngest), LOG_LIVES)
    # An age that few units reach is an edge too: it would spare just the last failures seen.
    shares = np.linspace(0, 1 - 1.5 / math.sqrt(len(lives)), _CANDIDATES)
    early = np.geomspace(0.05 * lives.min(), np.median(lives), 2 * _CANDIDATES)
    ages = np.unique(np.concatenate([early, np.quantile(lives, shares)])) * (1 - 1e-9)
    chances = tail.chance_above(-np.log(ages))
    times = np.array([np.minimum(lives, age).mean() for age in ages])
    table = AgeTable(ages, chances, times, float(lives.mean()))
    best = table.best(pricing.planned_cost, pricing.failure_cost, worthwhile=1e-6)
    if best is None:
        return run_to_failure(lives, pricing)
    outcome = replaced_at(lives, best.age)
    return PricedSetting(best.age, best.cost_per_hour, best.failure_chance, outcome)


def known_age(lives: Floats, pricing: Pricing, age: PricedSetting) -> PricedSetting:
    """That best age, at the rate to expect once many lives are known.

    Its own rate is cautious about so few lives, and the cheapest age on the file sits on their
    edge. This is the best age's rate for a Weibull life, kept between those two.
    """
    ordered, count = np.sort(lives), len(lives)
    failed = np.searchsorted(ordered, ordered)  # just before each life ends
    in_use = (np.r_[0.0, ordered.cumsum()][failed] + ordered * (count - failed)) / count
    cheapest = float(cost_rate(pricing, failed / count, in_use).min())
    rate = min(max(_weibull_rate(lives, pricing), cheapest), age.rate)
    spared = (age.rate - rate) * float(age.outcome.time_in_use.mean())
    miss_chance = age.miss_chance - spared / (pricing.failure_cost - pricing.planned_cost or 1.0)
    return PricedSetting(age.setting, rate, max(miss_chance, 0.0), age.outcome)


def _weibull_rate(lives: Floats, pricing: Pricing) -> float:
    """The median of the best age's rate, over the Weibull lives that these lives allow.

    The likeliest Weibull will not do: from ten lives its shape is a tenth too high, which flatters
    an age. With priors that are flat in the logarithms of shape and scale, the truth is about as
    likely to lie above this median as below it, however few the lives.
    """
    from scipy.special import gammaincinv

    count, levels = min(len(lives), _MOST_LIVES), even_levels(_PLAUSIBLE)
    logs = np.log(np.quantile(lives, even_levels(count), method="hazen") / lives.max())

    def exposures(shapes: Floats) -> Floats:
        sums: Floats = np.exp(shapes[:, None] * logs).sum(axis=1)
        return sums

    fits = (count - 1) * np.log(_SHAPES) + _SHAPES * logs.sum() - count * np.log(exposures(_SHAPES))
    weights = np.exp(fits - fits.max())
    shapes = np.interp(levels, (weights.cumsum() - weights / 2) / weights.sum(), _SHAPES)
    powers = 1 / shapes[:, None]
    scales = lives.max() * (exposures(shapes)[:, None] / gammaincinv(count, levels)) ** powers
    failed = np.r_[0.0, np.geomspace(1e-6, 1 - 1e-6, 2000)]
    ages = (-np.log1p(-failed)) ** powers  # at a scale of 1
    in_use = np.cumsum(np.diff(ages) * (1 - (failed[1:] + failed[:-1]) / 2), axis=1)
    best_rates = cost_rate(pricing, failed[1:], in_use).min(axis=1)
    return float(np.median(best_rates[:, None] / scales))
