"""What the log makes of the forecast's coverages, fault rates and false alarms.

Each starts from the forecast, and counts it as so much evidence. Given how many faults there
were, which were caught tells of the coverage alone, so the two are estimated apart.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...model.distributions import Floats
from ...model.forecast import ApprovedForecast, ForecastAsset, ForecastTechnique
from ...model.own_service import running_units
from ...model.review import CAUGHT, FALSE_ALARM, MISSED, day_written
from ..coverage_doubt import moved_with
from ..expected_faults import ModeFaults
from ..fit.doubt import current_fit, latin_levels
from .matching import LoggedEvent
from .timeline import ReviewPeriod, faults_between, time_watched

DRAWS = 1000
USUAL_EVIDENCE = 5.0  # faults behind a coverage that names none: as a maker's claim
USUAL_FAILURES = 10.0  # behind a life that was neither counted nor fitted
_USUAL_ALARMS = 3.0  # a forecast of false alarms counts as so many, or as one year if that is less
_FAR_MORE, _BEYOND_LUCK = 1.5, 0.01
_OF_THE_WHOLE_LIFE = 0.02  # lent to a period, so that no mode is impossible in it
_PASSES = 4
_STEPS = np.linspace(-4.2, 4.2, 2001)
_LOG_ODDS = np.sinh(_STEPS)
COVERAGES: Floats = 1 / (1 + np.exp(-_LOG_ODDS))
_RATIOS = np.geomspace(1e-3, 1e3, 2001)


@dataclass(frozen=True, eq=False)
class Belief:
    """Values in rising order, and the chance of each."""

    values: Floats
    chances: Floats

    @classmethod
    def of(cls, values: Floats, log_chances: Floats) -> "Belief":
        chances = np.exp(log_chances - log_chances.max())
        return cls(values, chances / chances.sum())

    @property
    def mean(self) -> float:
        return float((self.values * self.chances).sum())

    def at(self, levels: Floats) -> Floats:
        return np.asarray(np.interp(levels, self.chances.cumsum() - self.chances / 2, self.values))

    @property
    def range(self) -> tuple[float, float]:
        """Nine times in ten."""
        low, high = self.at(np.array([0.05, 0.95])).tolist()
        return low, high

    @property
    def evidence(self) -> float:
        """Of a coverage: the faults on which one so sure would rest."""
        variance = float(((self.values - self.mean) ** 2 * self.chances).sum())
        return max(self.mean * (1 - self.mean) / variance - 1, 0.1)


def true_claims(
    mode: ModeFaults, watchers: Mapping[str, ForecastTechnique], means: Mapping[str, Floats]
) -> dict[str, Floats]:
    """The mode's coverage by each technique, were those their mean coverages."""
    return {
        name: moved_with(claimed, watchers[name].coverage, means[name])
        for name, claimed in mode.claims.items()
        if name in means
    }


class LogEstimates:
    """Events that the forecast's own inputs had taken in are not counted again."""

    def __init__(
        self, forecast: ApprovedForecast, period: ReviewPeriod, events: Sequence[LoggedEvent]
    ) -> None:
        self.forecast, self.end, self.start = forecast, period.years, 0.0
        if forecast.counted_until and (day := day_written(forecast.counted_until)) >= period.first:
            self.start = period.until(min(day, period.last))
        self.events = [each for each in events if each.years > self.start]
        self.watchers = {each.name: each for each in forecast.watchers}
        self.expected = [faults_between(forecast, x, self.start, self.end) for x in forecast.assets]
        self.expected_faults = np.array([sum(x.faults for x in each) for each in self.expected])
        self.caught = sum(each.outcome == CAUGHT for each in self.events)

    def _levels(self, number: int) -> Floats:
        return latin_levels(np.random.default_rng(number), DRAWS)

    @cached_property
    def believed(self) -> float:
        """The share of the catches that count as faults. It is below 1 where they are too many."""
        from scipy.special import pdtrc

        faults = float(self.expected_faults.sum())
        if self.caught < max(_FAR_MORE * faults, 2):
            return 1.0
        if pdtrc(self.caught - 1, faults) > _BEYOND_LUCK:
            return 1.0
        return faults / self.caught

    def _weight(self, outcome: str) -> float:
        return {CAUGHT: self.believed, MISSED: 1.0, FALSE_ALARM: 0.0}[outcome]

    # Coverage

    @cached_property
    def coverages(self) -> dict[str, Belief]:
        """Where techniques share a mode, each is judged with the others at their estimates."""
        kinds = Counter(
            each._replace(years=0.0, cost=None)
            for each in self.events
            if self._weight(each.outcome)
        )
        modes = {each.asset: self._possible_modes(each.asset) for each in kinds}
        beliefs = {name: Belief.of(COVERAGES, _before(x)) for name, x in self.watchers.items()}
        for _ in range(_PASSES if len(beliefs) > 1 else 1):
            for name, watcher in self.watchers.items():
                means = {x: np.full(1, belief.mean) for x, belief in beliefs.items()}
                means[name], fit = COVERAGES, _before(watcher)
                for kind, count in kinds.items():
                    if any(name in each.claims for each in modes[kind.asset]):
                        chance = self._chance_of(kind, modes[kind.asset], means)
                        fit = fit + count * self._weight(kind.outcome) * np.log(chance + 1e-300)
                beliefs[name] = Belief.of(COVERAGES, fit)
        return beliefs

    def _possible_modes(self, place: int) -> list[ModeFaults]:
        """Their shares are those of the period, and their chances those of the whole life."""
        asset, life = self.forecast.assets[place], self.forecast.years[-1]
        whole = faults_between(self.forecast, asset, 0.0, asset.start_year - 1 + life)
        modes = []
        for now, ever in zip(self.expected[place], whole, strict=True):
            share = now.faults / (ever.faults or 1.0) + _OF_THE_WHOLE_LIFE * self.end / life
            caught = {name: share * each for name, each in ever.caught_by.items()}
            modes.append(replace(ever, caught_by=caught, missed=share * ever.missed))
        return modes

    def _chance_of(
        self, event: LoggedEvent, modes: Sequence[ModeFaults], means: Mapping[str, Floats]
    ) -> Floats:
        """Up to a factor. With no mode named, any may have been the one, by its share."""
        total = np.zeros(1)
        for mode in (each for each in modes if event.mode in ("", each.name)):
            claims = true_claims(mode, self.watchers, means)
            if event.outcome == MISSED:
                chance = 1 - mode.chance_with(claims)
            elif event.technique:
                others = {name: np.zeros(1) for name in mode.claims if name != event.technique}
                chance = mode.chance_with(claims | others)
            else:
                chance = mode.chance_with(claims)
            total = total + mode.faults * np.maximum(chance, 0.0)
        return total

    @cached_property
    def drawn_coverages(self) -> dict[str, Floats]:
        beliefs = enumerate(self.coverages.items(), 1)
        return {name: belief.at(self._levels(number)) for number, (name, belief) in beliefs}

    # Fault rates, as multiples of the forecast's

    @cached_property
    def faults(self) -> Floats:
        """By asset."""
        counts = np.zeros(len(self.forecast.assets))
        for each in self.events:
            counts[each.asset] += self._weight(each.outcome)
        return counts

    @cached_property
    def drawn_ratios(self) -> Floats:
        """By asset and draw. Several assets share one factor, and each has one of its own too."""
        from scipy.special import gammaincinv

        recorded = [failures_behind(each) for each in self.forecast.assets]
        own = np.array([each or USUAL_FAILURES for each in recorded])[:, None]
        faults, expected = self.faults[:, None], self.expected_faults[:, None]
        if len(recorded) == 1:
            return np.asarray(gammaincinv(own + faults, self._levels(0)) / (own + expected))
        shared = max(sum(recorded), USUAL_FAILURES)
        fit = (shared + faults.sum()) * np.log(_RATIOS) - shared * _RATIOS
        for shape, count, mean in zip(own[:, 0], self.faults, self.expected_faults, strict=True):
            fit -= (shape + count) * np.log(shape + mean * _RATIOS)
        common = Belief.of(_RATIOS, fit).at(self._levels(0))
        luck = np.random.default_rng(0).gamma(own + faults, size=(len(own), DRAWS))
        luck *= (own + faults) / luck.mean(axis=1, keepdims=True)
        return np.asarray(common * luck / (own + expected * common))

    # False alarms

    def shares_of(self, event: LoggedEvent) -> dict[str, float]:
        """A false alarm that names no technique is shared as the forecast shares them."""
        watches = self.forecast.assets[event.asset].watches
        if event.technique:
            return {event.technique: 1.0}
        total = sum(each.false_alarms for each in watches)
        return {x.name: x.false_alarms / total if total else 1 / len(watches) for x in watches}

    @cached_property
    def drawn_false_alarms(self) -> dict[str, Floats]:
        """A year on each running unit, by technique."""
        from scipy.special import gammaincinv

        seen: dict[str, float] = defaultdict(float)
        for event in (each for each in self.events if each.outcome == FALSE_ALARM):
            for name, share in self.shares_of(event).items():
                seen[name] += share
        drawn = {}
        for number, name in enumerate(self.watchers, 100):
            pairs = [(x, y) for x in self.forecast.assets for y in x.watches if y.name == name]
            units = [running_in(self.forecast, asset) for asset, _ in pairs]
            times = [time_watched(asset, self.start, self.end) for asset, _ in pairs]
            yearly = sum(watch.false_alarms for _, watch in pairs)
            years = min(_USUAL_ALARMS / yearly, 1.0) if yearly else 1.0
            count = yearly * years + seen[name]
            exposure = years * sum(units) + float(np.multiply(units, times).sum())
            shares = gammaincinv(count, self._levels(number)) if count else np.zeros(DRAWS)
            drawn[name] = shares * count / (shares.mean() or 1.0) / exposure
        return drawn


def running_in(forecast: ApprovedForecast, asset: ForecastAsset) -> float:
    """The fleet's units of it, without idle standby."""
    return forecast.systems * running_units(asset.approved)


def _before(watcher: ForecastTechnique) -> Floats:
    """The logarithm of the chance of each of COVERAGES, before the log."""
    faults, stated = watcher.evidence or USUAL_EVIDENCE, watcher.coverage
    shows, hides = -np.logaddexp(0, -_LOG_ODDS), -np.logaddexp(0, _LOG_ODDS)
    return np.asarray(faults * (stated * shows + (1 - stated) * hides) + np.log(np.cosh(_STEPS)))


def failures_behind(asset: ForecastAsset) -> float:
    """0 where its life is only an entry."""
    lru = asset.before
    if (count := lru.failure_count) and count.pooled and count.describes(lru.time_to_failure):
        return count.pooled.shape + count.faults
    fits = current_fit(lru), *map(current_fit, lru.modes)
    return float(sum(each.failures for each in fits if each))
