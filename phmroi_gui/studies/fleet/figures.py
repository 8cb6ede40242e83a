"""The outputs of one case."""

import dataclasses
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ...engines.fleet.costs import CATEGORIES
from ...engines.fleet.run import Totals
from ...engines.statistics import Estimate, Interval, Moments, allowing_for_unseen, count_interval
from ...model.distributions import Distribution, Floats, mean_of
from ...model.fleet import HOURS_PER_DAY, Fleet, FleetCase, Part, Words
from ...model.results import Figure
from ...model.units import FRACTION, HOURS_PER_YEAR, MONEY

OPERATING = ("preparation", "taxi", "flight", "routine")
UP = ("standby", *OPERATING)
WORK = ("preventive", "corrective")
DELAY = ("no_spare", "no_crew")
DOWN = (*WORK, *DELAY)
TIME = (*UP, *DOWN)
COSTS = {each.key: each.label for each in CATEGORIES}
INVESTMENT = tuple(each.key for each in CATEGORIES if each.spending == "investment")
MANY_FAILURES = 100
YEARLY = ("aircraft_years",)
HOURS_A_YEAR = "hours/{noun}-year"
Runs = Mapping[FleetCase, Totals]


@dataclass(frozen=True)
class Measure:
    """The mean of a sum of totals over the mean of another such sum, or else over 1."""

    key: str
    label: str
    unit: str
    top: tuple[str, ...]
    bottom: tuple[str, ...] = ()
    best: Literal["high", "low"] | None = "low"
    decimals: int | None = None
    counts: bool = False  # the top counts events, and the bottom is the same in every replication
    per_failure: str = ""  # the total that says by how much one more failure would move the top

    def worded(self, words: Words) -> "Measure":
        """With the user's words in its label and unit."""
        unit = self.unit if self.unit in (MONEY, FRACTION) else words.fill(self.unit)
        return dataclasses.replace(self, label=words.fill(self.label), unit=unit)

    def figure(self, totals: Totals) -> Figure:
        moments = _moments(totals, self.top, self.bottom)
        value, interval = moments.ratio((1, 0), (0, 1))
        if value is not None and interval:
            estimate = Estimate(value, (interval[1] - interval[0]) / 2)
            low, high = self._honest(estimate, totals, moments.mean((0, 1)))
            interval = max(low, 0.0), min(high, 1.0 if self.unit == FRACTION else np.inf)
        return Figure(self.key, self.label, value, self.unit, interval, self.decimals)

    def _honest(self, estimate: Estimate, totals: Totals, bottom: float) -> Interval:
        """An interval that allows for events too rare to have been drawn."""
        count = len(totals["flight"])
        if self.counts:
            low, high = count_interval(
                Estimate(estimate.mean * bottom, estimate.margin * bottom), count
            )
            return low / bottom, high / bottom
        if self.per_failure:
            estimate = allowing_for_unseen(
                estimate, float(totals[self.per_failure][0]) / bottom, count
            )
        return estimate.interval

    def difference(self, baseline: Totals, monitored: Totals) -> Figure:
        """Monitored less baseline, with an interval from paired replications."""
        residuals = []
        for totals in (baseline, monitored):
            top, bottom = total(totals, self.top), total(totals, self.bottom)
            if bottom.mean() <= 0:
                return Figure(self.key, self.label, None)
            ratio = top.mean() / bottom.mean()
            residuals.append(ratio + (top - ratio * bottom) / bottom.mean())
        gap = Moments.of(residuals[1] - residuals[0])
        return Figure(self.key, self.label, gap.mean(), self.unit, gap.interval(), self.decimals)


def _share(key: str, label: str, top: tuple[str, ...]) -> Measure:
    return Measure(f"{key}_share", label, FRACTION, top, TIME, None, 4)


def _availability(key: str, label: str, top: tuple[str, ...], bottom: tuple[str, ...]) -> Measure:
    return Measure(key, label, FRACTION, top, bottom, "high", 4, per_failure="hours_a_failure")


def _count(key: str, label: str) -> Measure:
    return Measure(key, label, "per {noun}-year", (key,), YEARLY, counts=True)


AVAILABILITY = _availability("operational_availability", "Operational Availability", UP, TIME)
ACHIEVED = _availability("achieved_availability", "Availability Without Waits", UP, (*UP, *WORK))
INHERENT = _availability(
    "inherent_availability", "Availability, Repairs Only", UP, (*UP, "corrective")
)
FLYING = Measure(
    "daily_flying_hours", "Daily {Operating} Hours", "hours", ("flight",), ("days",), "high", 2
)
# It has no better end, so a sweep of it marks no point as the best.
YEARLY_HOURS = Measure(
    "yearly_operating_hours", "Yearly {Operating} Hours", HOURS_A_YEAR, ("flight",), YEARLY, None, 1
)
LIFE_CYCLE_COST = Measure(
    "mean_life_cycle_cost",
    "Life Cycle Cost",
    MONEY,
    tuple(COSTS),
    decimals=0,
    per_failure="cost_a_failure",
)
SHARES = (
    _share("standby", "Time Idle", ("standby",)),
    _share("operating", "Time Operating", OPERATING),
    _share("preventive", "Time in Preventive Work", ("preventive",)),
    _share("corrective", "Time in Corrective Work", ("corrective",)),
    _share("delay", "Time Delayed", DELAY),
)
MEASURES = (
    AVAILABILITY,
    FLYING,
    Measure(
        "maintenance_hours_per_flying_hour",
        "Maintenance per {Operating} Hour",
        "hours",
        WORK,
        ("flight",),
    ),
    _count("false_alarms", "False Alarms"),
    Measure(
        "false_alarm_downtime", "False Alarm Downtime", HOURS_A_YEAR, ("false_alarm_hours",), YEARLY
    ),
    Measure("mean_down_time", "Mean Down Time", "hours", DOWN, ("visits",)),
    Measure(
        "life_lost_per_part",
        "Life Lost per Part",
        "{running} hours",
        ("life_lost",),
        ("early_removals",),
    ),
    Measure(
        "mission_reliability",
        "{Trips} Completed",
        FRACTION,
        ("completed",),
        ("sorties",),
        "high",
        4,
        per_failure="sorties_a_failure",
    ),
    Measure("supply_wait", "Waiting for Supply", HOURS_A_YEAR, ("no_spare",), YEARLY),
    LIFE_CYCLE_COST,
    Measure(
        "cost_per_flying_hour",
        "Cost per {Operating} Hour",
        MONEY,
        tuple(COSTS),
        ("flight",),
        decimals=2,
        per_failure="cost_a_failure",
    ),
    ACHIEVED,
    INHERENT,
    Measure("crew_wait", "Waiting for a Crew", HOURS_A_YEAR, ("no_crew",), YEARLY),
    _count("failures", "Failures"),
    _count("replacements", "Replacements"),
    _count("sensor_services", "Sensor Services"),
    Measure("total_life_lost", "Total Life Lost", "{running} hours", ("life_lost",), decimals=0),
    YEARLY_HOURS,
    *SHARES,
)


def total(totals: Totals, names: tuple[str, ...]) -> Floats:
    """The sum of these for each replication; 1 if there are none."""
    if not names:
        return np.ones(len(totals["flight"]))
    sums: Floats = np.sum([totals[name] for name in names], axis=0)
    return sums


def cost_of(totals: Totals) -> Floats:
    """The life cycle cost of each replication."""
    return total(totals, tuple(COSTS))


def _moments(totals: Totals, *sums: tuple[str, ...]) -> Moments:
    return Moments.of(*(total(totals, names) for names in sums))


def completed(fleet: Fleet, case: FleetCase, totals: Totals) -> Totals:
    """The engine's totals, with the further ones that measures are made of."""
    ones = total(totals, ())
    rare = seldom_failing(fleet, totals)
    hours = max((_failure_hours(fleet, part, case) for part in rare), default=0.0)
    cost = max((cost_of_a_failure(fleet, part, case) for part in rare), default=0.0)
    return totals | {
        "completed": totals["sorties"] - totals["aborts"],
        "days": ones * fleet.horizon / HOURS_PER_DAY,
        "aircraft_years": ones * fleet.aircraft * fleet.horizon / HOURS_PER_YEAR,
        "hours_a_failure": ones * hours,
        "sorties_a_failure": ones * min(len(rare), 1),
        "cost_a_failure": ones * cost * fleet.economics.most_worth(fleet.years),
    }


def seldom_failing(fleet: Fleet, totals: Totals) -> list[Part]:
    """The parts that fail by chance, and did so too seldom for the scatter to show it."""
    failures = totals["part_failures"].sum(axis=0)
    return [
        part
        for part, count in zip(fleet.parts, failures, strict=True)
        if count < MANY_FAILURES and isinstance(part.life, Distribution)
    ]


def _failure_hours(fleet: Fleet, part: Part, case: FleetCase) -> float:
    wait = 0.0 if fleet.stock_of(part, case)[0] else fleet.resupply_hours(part)
    return min(fleet.change_hours(part) + mean_of(part.failure_time) + wait, fleet.horizon)


def cost_of_a_failure(fleet: Fleet, part: Part, case: FleetCase) -> float:
    """About what one failure of a part costs, from the inputs alone."""
    costs, work = fleet.costs, fleet.change_hours(part) + mean_of(part.failure_time)
    time = costs.labour_rate * work + costs.downtime_rate * _failure_hours(fleet, part, case)
    return part.price + mean_of(part.failure_cost) + costs.aborted_sortie + time


def case_figures(totals: Totals, words: Words) -> dict[str, Figure]:
    return {each.key: each.worded(words).figure(totals) for each in MEASURES}


def as_data(figures: Iterable[Figure]) -> dict[str, Any]:
    """For JSON: each value, and its interval even where that is None."""
    data: dict[str, Any] = {}
    for each in figures:
        data |= {each.key: each.value, f"{each.key}_interval": each.interval}
    return data
