"""The worth of keeping what was bought, on the log's estimates and at today's prices."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.fields import BLANK
from ...model.forecast import ApprovedForecast, ForecastAsset
from ...model.option_edits import applied
from ...model.project import Project
from ...model.review import CAUGHT, FALSE_ALARM
from ...model.techniques import Technique
from ..expected_faults import OWN_MONITOR
from .estimates import DRAWS, LogEstimates
from .forecasting import watches_of
from .outlook import Beliefs, Worth, YearsAhead, asset_worth
from .timeline import pace_for

_RUNNING_PRICES = "round_cost", "yearly_cost", "setup_yearly_cost", "false_alarm_cost"
_LEAST_YEARS = 1.0


class KeepingIt:
    """It looks to the end of the support life, or one year ahead if that is sooner."""

    def __init__(self, project: Project, estimates: LogEstimates) -> None:
        self._project, self._estimates = project, estimates
        self.forecast: ApprovedForecast = estimates.forecast
        years = max(self.forecast.years[-1] - estimates.end, _LEAST_YEARS)
        self.ahead = YearsAhead(years, replace(project.economics, base_year=0.0))

    @cached_property
    def beliefs(self) -> Beliefs:
        estimates = self._estimates
        costs: dict[str, float] = defaultdict(float)
        counts: dict[str, float] = defaultdict(float)
        for event in estimates.events:
            if event.outcome == FALSE_ALARM and event.cost:
                for name, share in estimates.shares_of(event).items():
                    costs[name] += share * event.cost
                    counts[name] += share
        means = {name: costs[name] / count for name, count in counts.items() if count}
        drawn = estimates.drawn_coverages, estimates.drawn_false_alarms
        return Beliefs(estimates.watchers, *drawn, means)

    @cached_property
    def _today(self) -> Project:
        """Under the approved option, which may have prices of its own."""
        name = self._project.review.option_of(self.forecast)
        for option in (x for x in self._project.options if x.name == name):
            with suppress(InputError):  # the Decide page says what is wrong with it
                return applied(self._project, option)
        return self._project

    @cached_property
    def _techniques(self) -> dict[str, Technique]:
        """As approved, but at today's running prices."""
        today, repriced = self._today.technique_called, {}
        for each in self.forecast.techniques:
            prices = {x: getattr(today.get(each.name, each), x) for x in _RUNNING_PRICES}
            repriced[each.name] = each.with_values(prices)
        return repriced

    def _repriced(self, asset: ForecastAsset) -> ForecastAsset:
        if not self.repriced:
            return asset
        yearly = {"annual_infrastructure_cost": self._today.main_system.annual_infrastructure_cost}
        system = self.forecast.system.with_values(yearly)
        techniques, systems = list(self._techniques.values()), self.forecast.systems
        watches = watches_of(asset.approved, asset.before, techniques, system, systems)
        return asset.with_values({"watches": tuple(watches)})

    @cached_property
    def repriced(self) -> list[str]:
        """The techniques whose running prices have changed since the forecast."""
        names = [x.name for x in self.forecast.techniques if x != self._techniques[x.name]]
        then, now = (
            x.annual_infrastructure_cost for x in (self.forecast.system, self._today.main_system)
        )
        if now != then and now is not BLANK:
            names.append(OWN_MONITOR)
        return [each for each in names if each in self._estimates.watchers]

    @property
    def lost(self) -> list[str]:
        """The techniques that have been removed since."""
        used = (x.name for x in self.forecast.techniques if x.name in self._estimates.watchers)
        return [each for each in used if each not in self._project.technique_called]

    @cached_property
    def paces(self) -> list[Floats]:
        """By asset and draw: how much faster than forecast its lives pass."""
        pairs = zip(self.forecast.assets, self._estimates.drawn_ratios, strict=True)
        return [pace_for(self.forecast, x, self._estimates.end, ratios) for x, ratios in pairs]

    @cached_property
    def others_pace(self) -> Floats:
        """Of assets that were not watched. Fewer faults here warn of fewer there, but more do not
        promise more."""
        weights = self._estimates.expected_faults + 1e-12
        paces = np.average(self.paces, axis=0, weights=weights)
        return np.asarray(paces / max(float(paces.mean()), 1.0))

    @cached_property
    def by_technique(self) -> dict[str, Worth]:
        """On the assets that have started."""
        worths: dict[str, Worth] = defaultdict(Worth.nothing)
        for asset, pace in zip(self.forecast.assets, self.paces, strict=True):
            if (since := self._estimates.end - (asset.start_year - 1)) > 0:
                priced = self._repriced(asset)
                each = asset_worth(self.forecast, priced, self.beliefs, self.ahead, since, pace)
                for name, worth in each:
                    worths[name] += worth
        for name, cost in self._needless_jobs():
            if name in worths:
                worths[name] += Worth(np.zeros(DRAWS), np.full(DRAWS, cost * self.ahead.evenly))
        return {name: worth + self._setup(name) for name, worth in worths.items()}

    def _setup(self, name: str) -> Worth:
        """One that was in use before goes on being paid for in any case."""
        was_in_use = any(name in each.before.techniques for each in self.forecast.assets)
        yearly = self._estimates.watchers[name].setup_yearly
        if name in self.repriced and name in self._techniques and not was_in_use:
            approved = next(each for each in self.forecast.techniques if each.name == name)
            yearly += self._techniques[name].setup_yearly_cost - approved.setup_yearly_cost
        return replace(Worth.nothing(), running=max(yearly, 0.0) * self.ahead.in_advance)

    def _needless_jobs(self) -> Iterator[tuple[str, float]]:
        """A year's cost of the catches that cannot have been faults."""
        estimates = self._estimates
        if estimates.believed == 1:
            return
        yearly = (1 - estimates.believed) / (estimates.end - estimates.start)
        for event in (each for each in estimates.events if each.outcome == CAUGHT):
            cost = event.cost or self.forecast.assets[event.asset].planned_cost
            for name, share in estimates.shares_of(event).items():
                yield name, yearly * share * cost
