"""The charts and tables of a measurement."""

import math

import numpy as np

from ...model.numbers import significant
from ...model.results import Bars, BarSet, Cell, Chart, Column, Marker, Plot, Series, Table
from ...model.units import MONEY, PERCENT, Money
from ...model.wording import amount, money, titled
from .measure import Measurement, Model

RUN_TO_FAILURE = "Run to failure"
BEST_AGE = "Best age replacement"
PERFECT = "Perfect foresight"
_MOST_DRAWN = 100  # units
_MOST_POINTS = 200  # of each
_MOST_LISTED = 1000


def rate_unit(measurement: Measurement) -> Money:
    return MONEY.per(measurement.one_time_unit)


def charts(measurement: Measurement) -> tuple[Chart, ...]:
    drawn: list[Chart] = [_ranking_bars(measurement)]
    for model in measurement.models:
        of = f": {model.name}" if len(measurement.models) > 1 else ""
        if len(model.curve.thresholds):
            drawn.append(_cost_curve(measurement, model, f"Cost against threshold{of}"))
        if np.isfinite(measurement.histories.predictions[model.name]).any():
            kind = "Score" if measurement.pricing.score else "Predicted"
            drawn.append(_traces(measurement, model, f"{kind} against true RUL{of}"))
        if np.isfinite(model.alarm_ages).any():
            drawn.append(_warning_times(measurement, model, f"Warning times{of}"))
    return tuple(drawn)


def _ranking_bars(measurement: Measurement) -> Bars:
    ranked = [(measurement.perfect_rate, PERFECT, (math.nan, math.nan))]
    ranked += [(x.rate, x.name, x.interval) for x in measurement.models if math.isfinite(x.rate)]
    for name, policy in (
        (BEST_AGE, measurement.best_age),
        (RUN_TO_FAILURE, measurement.run_to_failure),
    ):
        ranked.append((policy.rate, name, measurement.resampler.interval(policy)))
    rates, names, intervals = zip(*sorted(ranked, key=lambda each: each[0]), strict=True)
    low, high = zip(*intervals, strict=True)
    return Bars(
        "Cost rates",
        "Policy",
        titled("Cost rate", rate_unit(measurement)),
        names,
        (BarSet("Cost rate, with its 95% interval", rates, low, high),),
        horizontal=True,
    )


def _cost_curve(measurement: Measurement, model: Model, title: str) -> Plot:
    curve = model.curve
    rival = RUN_TO_FAILURE if measurement.best_age.setting is None else BEST_AGE
    markers = [
        Marker(rival, y=measurement.best_age.rate),
        Marker(PERFECT, y=measurement.perfect_rate),
    ]
    if model.threshold is not None and math.isfinite(model.rate):
        markers.append(Marker(f"Threshold {amount(model.threshold)}", model.threshold, model.rate))
    return Plot(
        title,
        titled("Threshold", "score" if measurement.pricing.score else measurement.time_unit),
        titled("Cost rate", rate_unit(measurement)),
        (
            Series(
                "Expected on new units, with 95% band",
                curve.thresholds,
                curve.expected,
                low=curve.low,
                high=curve.high,
            ),
            Series("Replayed on these units", curve.thresholds, curve.replayed, "dashed"),
        ),
        tuple(markers),
        log_y=True,
    )


def _traces(measurement: Measurement, model: Model, title: str) -> Plot:
    histories, missed = measurement.histories, model.policy.outcome.missed
    values, count = histories.predictions[model.name], len(histories.lives)
    starts = np.searchsorted(histories.unit, np.arange(count + 1))
    shown = np.unique(np.linspace(0, count - 1, _MOST_DRAWN).astype(int))
    series = []
    for colour, (name, units) in enumerate(
        (("Caught in time", shown[~missed[shown]]), ("Missed", shown[missed[shown]]))
    ):
        x, y = [], []
        for unit in units:
            rows = np.arange(starts[unit], starts[unit + 1])
            rows = rows[np.isfinite(values[rows])]
            rows = rows[:: -math.ceil(len(rows) / _MOST_POINTS) or 1]
            x += [*(histories.lives[unit] - histories.age[rows]), math.nan]
            y += [*values[rows], math.nan]
        if x:
            series.append(Series(name, np.array(x), np.array(y), "faint", colour=colour))
    if not measurement.pricing.score:
        ends = [0.0, float(min(histories.true_rul.max(), max(np.nanmax(values), 0)))]
        series.append(Series("A perfect prediction", ends, ends, "dashed", colour=2))
    markers = [Marker("Threshold", y=model.threshold)] if model.threshold is not None else []
    return Plot(
        title,
        titled("True remaining life", measurement.time_unit),
        "Score"
        if measurement.pricing.score
        else titled("Predicted remaining life", measurement.time_unit),
        tuple(series),
        (*markers, *_lead_time(measurement)),
        note=f"{len(shown)} of the {count:,} units are drawn." if len(shown) < count else "",
    )


def _lead_time(measurement: Measurement) -> tuple[Marker, ...]:
    return (
        (Marker("Lead time", x=measurement.pricing.lead_time),)
        if measurement.pricing.lead_time
        else ()
    )


def _warning_times(measurement: Measurement, model: Model, title: str) -> Plot:
    alarmed = np.isfinite(model.alarm_ages)
    times = np.maximum(measurement.histories.lives - model.alarm_ages, 0)[alarmed]
    bins = min(max(round(2 * math.sqrt(len(times))), 5), 50)
    counts, edges = np.histogram(times, bins, (0, float(times.max()) or 1.0))
    silent = int(np.sum(~alarmed))
    return Plot(
        title,
        titled("Time from alarm to failure", measurement.time_unit),
        "Units",
        (Series("Units", edges, counts.astype(float), "histogram", legend=False),),
        _lead_time(measurement),
        note=f"Units that failed with no alarm: {silent:,}." if silent else "",
    )


def tables(measurement: Measurement) -> tuple[Table, ...]:
    return _ranking(measurement), _units(measurement), _terms(measurement)


def _ranking(measurement: Measurement) -> Table:
    unit, age, failing = rate_unit(measurement), measurement.best_age, measurement.run_to_failure
    rows: list[tuple[float, tuple[Cell, ...]]] = [
        (measurement.perfect_rate, (PERFECT, "", measurement.perfect_rate, None, None, 100.0, None))
    ]
    for model in measurement.models:
        setting = "no alarm" if model.threshold is None else f"threshold {amount(model.threshold)}"
        caught = 100 * model.detection_probability
        cells = model.name, setting, model.rate, *model.interval, caught, model.rmse
        rows.append((model.rate, cells))
    at_age = "none pays" if age.setting is None else f"age {amount(significant(age.setting, 4))}"
    for name, setting, policy in ((BEST_AGE, at_age, age), (RUN_TO_FAILURE, "", failing)):
        interval, caught = measurement.resampler.interval(policy), 100 * (1 - policy.miss_chance)
        rows.append((policy.rate, (name, setting, policy.rate, *interval, caught, None)))
    ordered = tuple(cells for _, cells in sorted(rows, key=lambda row: row[0]))
    columns = (
        Column("Policy"),
        Column("Acts at"),
        Column("Cost rate", unit),
        Column("95% from"),
        Column("95% to"),
        Column("In time", PERCENT, 1),
        Column("RMSE"),
    )
    return Table("Ranking", columns, ordered, marked=(1,))


def _units(measurement: Measurement) -> Table:
    histories, model = measurement.histories, measurement.models[0]
    warning = histories.lives - model.alarm_ages
    rows: list[tuple[Cell, ...]] = []
    for index in np.argsort(warning, kind="stable")[:_MOST_LISTED]:
        name, life = histories.names[index], float(histories.lives[index])
        if math.isinf(alarm := float(model.alarm_ages[index])):
            rows.append((name, life, None, None, "Failed with no alarm"))
        else:
            late = model.policy.outcome.missed[index]
            outcome = "Failed: alarm too late" if late else "Replaced in time"
            rows.append((name, life, alarm, life - alarm, outcome))
    unit = measurement.records.time_unit
    columns = Column("Life", unit), Column("Alarm at age", unit), Column("Warning time", unit)
    cut = f" Only {_MOST_LISTED:,} are listed." if len(warning) > _MOST_LISTED else ""
    return Table(
        "Units",
        (Column("Unit"), *columns, Column("Outcome")),
        tuple(rows),
        note=f"Under {model.name}, the shortest warning first.{cut}",
    )


def _terms(measurement: Measurement) -> Table:
    pricing = measurement.pricing
    rows = (
        ("File", measurement.records.source),
        ("Planned Cost", money(pricing.planned_cost)),
        ("Failure Cost", money(pricing.failure_cost)),
        ("Lead Time", amount(pricing.lead_time, measurement.records.time_unit)),
        ("Alarms in a Row", str(pricing.in_a_row)),
        ("Threshold", "Chosen" if pricing.threshold is None else amount(pricing.threshold)),
        ("Predictions are", "Anomaly scores" if pricing.score else "Remaining lives"),
    )
    return Table("Inputs", (Column("Input"), Column("Value")), rows)
