"""A review's charts and tables."""

from collections.abc import Iterator

import numpy as np

from ...model.distributions import Floats
from ...model.results import Cell, Column, Marker, Plot, Series, Table
from ...model.review import CAUGHT, FALSE_ALARM, MISSED
from ...model.units import MONEY
from ...model.wording import in_round_numbers, joined, titled
from ..appraisal.cash import MONTHS
from ..appraisal.findings import chance_in_words
from .estimates import DRAWS, LogEstimates, running_in
from .remarks import about
from .so_far import PeriodSoFar, count_range
from .verdict import WhatNext

_MONTHS_FROM = "Months from the start"
_LUCK = "Luck stays within the band nine times in ten."
_COUNTS = {CAUGHT: "Faults caught", MISSED: "Failures missed", FALSE_ALARM: "False alarms"}


def _in_steps(times: list[float], amounts: list[float], grid: Floats) -> tuple[Floats, Floats]:
    """A running total, with a point just before each step and one just after."""
    at = np.sort(np.concatenate([grid, times, np.nextafter(times, 0)]))
    return at, np.r_[0.0, np.cumsum(amounts)][np.searchsorted(times, at, side="right")]


def money_plot(so_far: PeriodSoFar) -> Plot:
    mean, low, high = so_far.expected_net
    times, gains = _in_steps([x.years for x in so_far.events], so_far.gains, so_far.times)
    series = (
        Series("Forecast", so_far.times * MONTHS, mean, "dashed", low, high),
        Series("Actual", times * MONTHS, gains - so_far.monitoring_cost(times)),
    )
    note = f"The cost avoided is an estimate. {_LUCK}"
    y_label = titled("Avoided less spent", MONEY)
    return Plot("Money so far", _MONTHS_FROM, y_label, series, (Marker("", y=0.0),), note=note)


def count_plot(so_far: PeriodSoFar, outcome: str) -> Plot | None:
    mean, days = so_far.expected[outcome], [x.years for x in so_far.events if x.outcome == outcome]
    if not (days or mean[-1]):
        return None
    low, high = np.array([count_range(each) for each in mean.tolist()], dtype=float).T
    times, counts = _in_steps(days, [1.0] * len(days), so_far.times)
    series = (
        Series("Forecast", so_far.times * MONTHS, mean, "dashed", low, high),
        Series("Actual", times * MONTHS, counts),
    )
    return Plot(f"{_COUNTS[outcome]} so far", _MONTHS_FROM, _COUNTS[outcome], series, note=_LUCK)


def against_the_forecast(so_far: PeriodSoFar) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for outcome, label in _COUNTS.items():
        mean = float(so_far.expected[outcome][-1])
        luck = "{:,} to {:,}".format(*count_range(mean)) if mean else None
        rows.append((label, about(mean), luck, f"{so_far.counts[outcome]:,}"))
    mean_net, low, high = (in_round_numbers(float(each[-1])) for each in so_far.expected_net)
    monitoring = so_far.spent_on_monitoring
    money = {
        "Cost avoided (an estimate)": (so_far.expected_gain(CAUGHT), so_far.gained_by(CAUGHT)),
        "Spent on monitoring": (monitoring, monitoring),
        "Spent on false alarms": (
            -so_far.expected_gain(FALSE_ALARM),
            -so_far.gained_by(FALSE_ALARM),
        ),
    }
    for label, (expected, actual) in money.items():
        if expected or actual:
            rows.append((label, in_round_numbers(expected), None, in_round_numbers(actual)))
    rows.append(("Avoided less spent", mean_net, f"{low} to {high}", in_round_numbers(so_far.net)))
    note = "Monitoring is at the forecast's prices, and so is whatever the log gives no cost for."
    jobs = {"planned jobs": CAUGHT, "failures": MISSED}
    costs = {words: so_far.logged_cost(outcome) for words, outcome in jobs.items()}
    if spent := [f"{in_round_numbers(cost)} on {words}" for words, cost in costs.items() if cost]:
        note += f" Besides, the log shows spending of {joined(spent)}."
    columns = Column(""), Column("Forecast"), Column("Luck Allows"), Column("Actual")
    return Table("Forecast and actual", columns, tuple(rows), (len(rows) - 1,), note)


def _estimates(estimates: LogEstimates) -> Iterator[tuple[Cell, ...]]:
    forecast = estimates.forecast
    for name, belief in estimates.coverages.items():
        low, high = belief.range
        stated = estimates.watchers[name].coverage
        yield (
            f"Coverage of {name}",
            f"{stated:.0%}",
            f"{belief.mean:.0%}",
            f"{low:.0%} to {high:.0%}",
        )
        pairs = [(x, y) for x in forecast.assets for y in x.watches if y.name == name]
        units = sum(running_in(forecast, asset) for asset, _ in pairs)
        before = sum(watch.false_alarms for _, watch in pairs)
        yield _row(
            f"False alarms a year, {name}", before, units * estimates.drawn_false_alarms[name]
        )
    if years := estimates.end - estimates.start:
        yearly = estimates.expected_faults / years
        drawn = (yearly[:, None] * estimates.drawn_ratios).sum(axis=0)
        yield _row("Faults a year", float(yearly.sum()), drawn)


def _row(label: str, before: float, drawn: Floats) -> tuple[Cell, ...]:
    low, high = np.percentile(drawn, (5, 95)).tolist()
    return label, about(before), about(float(drawn.mean())), f"{about(low)} to {about(high)}"


def estimates_table(estimates: LogEstimates) -> Table:
    columns = Column(""), Column("Before"), Column("With the Log"), Column("Could Be")
    note = (
        "Coverage is the share of faults that show to a technique, in the modes that it claims. "
        "The ranges hold nine times in ten."
    )
    return Table("What the log has taught", columns, tuple(_estimates(estimates)), note=note)


def ahead_table(what_next: WhatNext) -> Table:
    named = {f"Keep {name}": worth for name, worth in what_next.worths.items()}
    named |= {f"Fit {x.technique} to {x.asset}": x.worth for x in what_next.extensions}
    rows = tuple(
        (
            name,
            float(x.jobs.mean()),
            x.running + float(x.false_alarms.mean()) + x.outlay,
            x.npv,
            chance_in_words(x.chance, DRAWS),
        )
        for name, x in named.items()
    )
    money = (Column(label, MONEY, 0) for label in ("Saved on Jobs", "Still to Spend", "NPV"))
    columns = Column("Course"), *money, Column("Chance It Pays")
    note = "Present values, against cancelling. What has been spent already is left out."
    return Table("Looking ahead", columns, rows, note=note)


def asset_table(so_far: PeriodSoFar) -> Table | None:
    if len(so_far.forecast.assets) == 1:
        return None
    rows = [
        (asset.name, caught, counts[CAUGHT], missed, counts[MISSED], counts[FALSE_ALARM], avoided)
        for asset, caught, missed, counts, avoided in so_far.by_asset()
    ]
    columns = (
        Column("Asset"),
        Column("Forecast Caught", "", 2),
        Column("Caught", "", 0),
        Column("Forecast Missed", "", 2),
        Column("Missed", "", 0),
        Column("False Alarms", "", 0),
        Column("Cost Avoided", MONEY, 0),
    )
    return Table("By asset", columns, tuple(sorted(rows, key=lambda row: -row[-1])))
