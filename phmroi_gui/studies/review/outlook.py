"""What keeping each technique is worth from here on. What has been spent is left out."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engines.costs import MONITORING, MONITORS, WHOLE_SYSTEM, Category, CostLine, Costs
from ...model.distributions import Floats
from ...model.economics import Economics
from ...model.forecast import ApprovedForecast, ForecastAsset, ForecastTechnique
from ...model.own_service import running_units
from ..appraisal.cash import MONTHS
from ..appraisal.findings import SAFE_CHANCE
from .estimates import DRAWS, true_claims
from .timeline import all_faults, faults_between, running_total

_JOBS = Category("jobs", "Failures and planned jobs")
_FALSE_ALARMS = Category("false_alarms", "False alarms", "investment")
_MOST_STEPS = 240


@dataclass(frozen=True, eq=False)
class Worth:
    """Present values. Those that are in doubt have one for each draw."""

    jobs: Floats  # saved
    false_alarms: Floats
    running: float = 0.0
    outlay: float = 0.0
    luck: float = 0.0  # the variance of one year's saving, from the luck of catches and alarms

    @classmethod
    def nothing(cls) -> "Worth":
        return cls(np.zeros(DRAWS), np.zeros(DRAWS))

    def __add__(self, other: "Worth") -> "Worth":
        return Worth(
            self.jobs + other.jobs,
            self.false_alarms + other.false_alarms,
            self.running + other.running,
            self.outlay + other.outlay,
            self.luck + other.luck,
        )

    @property
    def npvs(self) -> Floats:
        return self.jobs - self.false_alarms - self.running - self.outlay

    @property
    def npv(self) -> float:
        return float(self.npvs.mean())

    @property
    def chance(self) -> float:
        """That it pays."""
        return float((self.npvs > 0).mean())

    @property
    def surely_pays(self) -> bool:
        return self.npv > 0 and self.chance >= SAFE_CHANCE


@dataclass(frozen=True)
class YearsAhead:
    """From the end of the review, to which money is discounted."""

    years: float
    economics: Economics

    @cached_property
    def edges(self) -> Floats:
        return np.linspace(0, self.years, min(math.ceil(self.years * MONTHS), _MOST_STEPS) + 1)

    @cached_property
    def _middles(self) -> Floats:
        return (self.edges[:-1] + self.edges[1:]) / 2

    def _factors(self, times: Floats) -> Floats:
        return np.asarray(((1 + self.economics.escalation) / (1 + self.economics.rate)) ** times)

    def present(self, totals: Floats) -> float:
        """Of running totals at the edges."""
        return float((np.diff(totals) * self._factors(self._middles)).sum())

    @cached_property
    def evenly(self) -> float:
        """Of 1 a year."""
        return self.present(self.edges)

    @cached_property
    def in_advance(self) -> float:
        """Of 1 a year that is paid at each year's start."""
        return float((np.diff(self.edges) * self._factors(np.floor(self._middles))).sum())

    def costs(self, worth: Worth) -> Costs:
        """For the appraisal. Each kind of money is spread evenly over the years.

        They name no outlay: that of an extension would seem to be paid back by all the rest.
        """
        times = self._middles
        evenly = np.diff(self.edges) * (1 + self.economics.escalation) ** times / self.evenly
        present = {
            _JOBS: -float(worth.jobs.mean()),
            _FALSE_ALARMS: float(worth.false_alarms.mean()),
            MONITORING: worth.running,
        }
        lines = [CostLine(WHOLE_SYSTEM, x, times, pv * evenly) for x, pv in present.items() if pv]
        if worth.outlay:
            lines.append(CostLine(WHOLE_SYSTEM, MONITORS, np.zeros(1), np.full(1, worth.outlay)))
        totals = np.full(1, -worth.npv)
        return Costs(self.economics, self.years, -worth.npv, 1, totals, tuple(lines))


@dataclass(frozen=True, eq=False)
class Beliefs:
    """What the log has made of the techniques, by name, with a value for each draw."""

    watchers: Mapping[str, ForecastTechnique]
    coverages: Mapping[str, Floats]
    false_alarms: Mapping[str, Floats]  # a year on each running unit
    alarm_costs: Mapping[str, float]  # where the log gives them


def asset_worth(
    forecast: ApprovedForecast,
    asset: ForecastAsset,
    beliefs: Beliefs,
    ahead: YearsAhead,
    since: float = 0.0,
    pace: Floats | None = None,
) -> Iterator[tuple[str, Worth]]:
    """Of each of its new techniques, at the forecast's prices, `since` years after its start.

    The forecast's saving is taken to be in proportion to the faults, and to the value of the
    catches that the new techniques add. They share it by the value of their own catches.
    One that needs no purchase is part of the rival too, so beside one that was bought it has no
    worth of its own: what it saves and costs is put to that one.
    """
    times = since + ahead.edges
    saved, forgone = (
        ahead.present(running_total(forecast.years, each, times))
        for each in (asset.savings, asset.forgone)
    )
    more = _faults_ahead(forecast, asset, times, pace)
    new = [each for each in asset.watches if each.is_new]
    free = {each.name for each in forecast.techniques if not each.needs_purchase}
    judged = [x.name for x in new if x.name not in free] or [x.name for x in new]
    gain, shares, luck = _catches(forecast, asset, beliefs, times + asset.start_year - 1, judged)
    running = forecast.systems * running_units(asset.approved)
    for watch in new:
        share = shares.get(watch.name, np.zeros(1))
        alarms = running * beliefs.false_alarms[watch.name]
        cost = beliefs.alarm_costs.get(watch.name, watch.alarm_cost)
        jobs = share * more * (saved * gain - forgone)
        scatter = luck * float((share * more * gain).mean()) + float(alarms.mean()) * cost**2
        spent = alarms * cost * ahead.evenly
        name = watch.name if watch.name in judged else judged[0]
        yield name, Worth(jobs, spent, watch.yearly * ahead.in_advance, 0.0, scatter)


def _faults_ahead(
    forecast: ApprovedForecast, asset: ForecastAsset, times: Floats, pace: Floats | None
) -> Floats:
    """As a multiple of the forecast's."""
    totals = all_faults(asset)
    first, last = running_total(forecast.years, totals, times[[0, -1]]).tolist()
    if pace is None or last <= first:
        return np.ones(DRAWS)
    before, after = (running_total(forecast.years, totals, pace * x) for x in times[[0, -1]])
    return np.asarray((after - before) / (last - first))


def _catches(
    forecast: ApprovedForecast,
    asset: ForecastAsset,
    beliefs: Beliefs,
    times: Floats,
    judged: list[str],
) -> tuple[Floats, dict[str, Floats], float]:
    """Their value as a multiple of the forecast's, each technique's share, and a year's luck."""
    new = [each.name for each in asset.watches if each.is_new]
    without = dict.fromkeys(new, np.zeros(1))
    forecast_value, value, luck = 0.0, np.zeros(DRAWS), 0.0
    own: dict[str, Floats] = defaultdict(lambda: np.full(DRAWS, 1e-9))
    for mode in faults_between(forecast, asset, times[0], times[-1]):
        each = max(mode.failure_cost - asset.planned_cost, 0.0)
        claims = true_claims(mode, beliefs.watchers, beliefs.coverages)
        forecast_value += each * mode.faults * float(mode.chance - mode.chance_with(without)[0])
        value += (
            each * mode.faults * (mode.chance_with(claims) - mode.chance_with(claims | without))
        )
        for name in (x for x in new if x in claims):
            own[name] += each * mode.caught_by[name] * claims[name] / mode.claims[name]
            luck += each**2 * mode.caught_by[name] / (times[-1] - times[0])
    whole = np.sum([own[name] for name in judged], axis=0)
    gain = value / forecast_value if forecast_value > 0 else np.ones(DRAWS)
    return gain, {name: own[name] / whole for name in judged}, luck
