"""The period as it was forecast, with the range that luck allows, and as it really went."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model.distributions import Floats
from ...model.forecast import ApprovedForecast, ForecastAsset
from ...model.review import CAUGHT, FALSE_ALARM, MISSED, OUTCOMES
from .matching import LoggedEvent
from .timeline import faults_between, own_times, running_total

_STEPS = 24
_FUTURES = 2000
_MOST_KINDS = 30  # of catch, by value; more are merged
_ENDS = 0.05, 0.95


def count_range(mean: float) -> tuple[int, int]:
    """Of events that come at random, at least nine times in ten."""
    from scipy.special import pdtr

    counts = np.arange(max(int(mean - 5 * mean**0.5), 0), int(mean + 5 * mean**0.5) + 6)
    low, high = counts[np.searchsorted(pdtr(counts, mean), _ENDS)].tolist()
    return low, high


@dataclass(frozen=True, eq=False)
class PeriodSoFar:
    """Running totals are at `times`. Money is at the forecast's prices, and is not discounted."""

    forecast: ApprovedForecast
    years: float
    events: Sequence[LoggedEvent]

    @cached_property
    def times(self) -> Floats:
        return np.linspace(0, self.years, _STEPS + 1)

    def _total(self, asset: ForecastAsset, totals: tuple[float, ...]) -> Floats:
        return running_total(self.forecast.years, totals, own_times(asset, self.times))

    @cached_property
    def _kinds(self) -> list[tuple[str, float, Floats]]:
        """Each kind of event that is expected: its outcome, what one gains, and its totals."""
        kinds = []
        for asset in self.forecast.assets:
            for mode in asset.modes:
                gain = mode.failure_cost - asset.planned_cost
                kinds.append((MISSED, 0.0, self._total(asset, mode.missed)))
                kinds += [(CAUGHT, gain, self._total(asset, x.caught)) for x in mode.claims]
            watched = own_times(asset, self.times)
            kinds += [(FALSE_ALARM, -x.alarm_cost, x.false_alarms * watched) for x in asset.watches]
        return kinds

    @cached_property
    def expected(self) -> dict[str, Floats]:
        totals = {outcome: np.zeros(_STEPS + 1) for outcome in OUTCOMES}
        for outcome, _, each in self._kinds:
            totals[outcome] += each
        return totals

    @cached_property
    def counts(self) -> Counter[str]:
        return Counter(each.outcome for each in self.events)

    def expected_gain(self, outcome: str) -> float:
        return float(sum(gain * totals[-1] for x, gain, totals in self._kinds if x == outcome))

    def gain_of(self, event: LoggedEvent) -> float:
        """A catch of no named mode has the mean cost of the failures that were to be caught."""
        asset = self.forecast.assets[event.asset]
        if event.outcome == MISSED:
            return 0.0
        if event.outcome == FALSE_ALARM:
            watches = [x for x in asset.watches if x.name == event.technique] or asset.watches
            weights = [each.false_alarms + 1e-12 for each in watches]
            return -(
                event.cost or float(np.average([x.alarm_cost for x in watches], None, weights))
            )
        modes = [each for each in asset.modes if event.mode in ("", each.name)]
        weights = [
            sum(x.caught[-1] for x in each.claims if event.technique in ("", x.name)) + 1e-12
            for each in modes
        ]
        failure = float(np.average([each.failure_cost for each in modes], None, weights))
        return failure - (event.cost or asset.planned_cost)

    @cached_property
    def gains(self) -> list[float]:
        return [self.gain_of(each) for each in self.events]

    def gained_by(self, outcome: str) -> float:
        pairs = zip(self.events, self.gains, strict=True)
        return float(sum(gain for event, gain in pairs if event.outcome == outcome))

    def logged_cost(self, outcome: str) -> float | None:
        costs = [each.cost for each in self.events if each.outcome == outcome and each.cost]
        return sum(costs) if costs else None

    def _prices(self) -> Iterator[tuple[float, float, float]]:
        """When each starts, what is paid then, and what a year."""
        firsts: dict[str, float] = {}
        for asset in self.forecast.assets:
            start = asset.start_year - 1.0
            for watch in asset.watches:
                firsts[watch.name] = min(start, firsts.get(watch.name, start))
                yield start, watch.install, watch.yearly
        for each in self.forecast.watchers:
            yield firsts.get(each.name, 0.0), each.setup, each.setup_yearly

    def monitoring_cost(self, times: Floats) -> Floats:
        """Buying and running it, up to these times. Yearly costs are spread over their year."""
        starts, once, yearly = np.array(list(self._prices())).T
        total = np.zeros_like(times)
        for start in np.unique(starts[starts < self.years]):
            paid, a_year = (each[starts == start].sum() for each in (once, yearly))
            total += (times >= start) * (paid + a_year * (times - start))
        return total

    @property
    def spent_on_monitoring(self) -> float:
        return float(self.monitoring_cost(self.times)[-1])

    @property
    def net(self) -> float:
        """Avoided costs, less what the monitoring and its false alarms cost."""
        return sum(self.gains) - self.spent_on_monitoring

    @cached_property
    def expected_net(self) -> tuple[Floats, Floats, Floats]:
        """The mean, and the two ends of the range that luck allows."""
        kinds = sorted((x for x in self._kinds if x[1] and x[2][-1]), key=lambda each: each[1])
        mean, futures = -self.monitoring_cost(self.times), np.zeros((_FUTURES, _STEPS + 1))
        futures += mean
        random = np.random.default_rng(0)
        for places in np.array_split(np.arange(len(kinds)), _MOST_KINDS):
            if places.size:
                counts = np.sum([kinds[x][2] for x in places], axis=0)
                money = np.sum([kinds[x][1] * kinds[x][2] for x in places], axis=0)
                steps = random.poisson(np.maximum(np.diff(counts), 0.0), (_FUTURES, _STEPS))
                futures[:, 1:] += steps.cumsum(axis=1) * money[-1] / counts[-1]
                mean = mean + money
        low, high = np.quantile(futures, _ENDS, axis=0)
        return mean, low, high

    def by_asset(self) -> Iterator[tuple[ForecastAsset, float, float, Counter[str], float]]:
        """Expected catches and misses, the log's counts, and the avoided cost."""
        counts: list[Counter[str]] = [Counter() for _ in self.forecast.assets]
        avoided = [0.0] * len(counts)
        for event, gain in zip(self.events, self.gains, strict=True):
            counts[event.asset][event.outcome] += 1
            if event.outcome == CAUGHT:
                avoided[event.asset] += gain
        for asset, own, saved in zip(self.forecast.assets, counts, avoided, strict=True):
            modes = faults_between(self.forecast, asset, 0.0, self.years)
            yield asset, sum(x.caught for x in modes), sum(x.missed for x in modes), own, saved
