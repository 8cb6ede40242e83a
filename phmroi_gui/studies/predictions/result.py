"""A measurement as the result that the window, the terminal and reports show."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from ...model.predictions import Pricing, Records
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure, Result
from ...model.units import PERCENT
from ..appraisal.headline import headline
from ..catalog import SECTIONS
from ..dossier import Dossier
from . import exhibits
from .measure import Measurement, Model
from .verdict import appraised

TITLE = "What the predictions are worth"
_SECTION = replace(
    SECTIONS["main"],
    key="predictions",
    title="Measure from Predictions",
    question="What is this prognostic model worth?",
    scope=(),
)


@dataclass(frozen=True, eq=False, kw_only=True)
class PricedPredictions(Result):
    """The result, with the measurement that Use takes a monitor from."""

    measurement: Measurement


def price(
    records: Records, pricing: Pricing, progress: Progress | None = None
) -> PricedPredictions:
    if records.alarms:  # whoever raised them has already chosen the threshold
        pricing = replace(pricing, score=True, threshold=1.0)
    measurement = Measurement(records, pricing, progress or Progress())
    appraisal = appraised(measurement)
    return PricedPredictions(
        TITLE,
        headline(appraisal),
        _figures(measurement),
        exhibits.charts(measurement),
        exhibits.tables(measurement),
        (*records.warnings, *appraisal.told_as("warning"), *measurement.histories.warnings),
        tuple(_notes(measurement)),
        {
            "conclusive": appraisal.conclusive,
            "units_stopped_early": measurement.histories.stopped_early,
            "units_without_rows": measurement.histories.without_rows,
            "best_of_many_allowance": measurement.luck,
            "time_unit": records.time_unit or None,
            "models": [_as_data(measurement, model) for model in measurement.models],
        },
        support=appraisal.told_as("support"),
        measurement=measurement,
    )


def dossier_of(result: Result, project: Project) -> Dossier:
    """For a report. Of the project it takes only the currency."""
    return Dossier(Project(currency=project.currency), _SECTION, analyses=(result,))


def _figures(measurement: Measurement) -> tuple[Figure, ...]:
    best, unit, lives = (
        measurement.models[0],
        exhibits.rate_unit(measurement),
        measurement.histories.lives,
    )
    share, time_unit = measurement.gap_closed(best), measurement.records.time_unit
    return (
        Figure("cost_rate", "Cost with the model", best.rate, unit, best.interval, headline=True),
        Figure(
            "saving_rate",
            "Saving against the best age",
            measurement.saving(best),
            unit,
            best.saving_interval,
            headline=True,
        ),
        Figure(
            "caught_percent",
            "Failures caught in time",
            100 * best.detection_probability,
            PERCENT,
            decimals=1,
            headline=True,
        ),
        Figure("gap_closed_percent", "Gap closed", share and 100 * share, PERCENT, decimals=0),
        Figure("perfect_rate", exhibits.PERFECT, measurement.perfect_rate, unit),
        Figure("best_age_rate", exhibits.BEST_AGE, measurement.best_age.rate, unit),
        Figure(
            "known_age_rate",
            "Best age, once lives are well known",
            measurement.known_age.rate,
            unit,
        ),
        Figure(
            "run_to_failure_rate", exhibits.RUN_TO_FAILURE, measurement.run_to_failure.rate, unit
        ),
        Figure("best_age", "Best age", measurement.best_age.setting, time_unit),
        Figure("mean_life", "Mean life", float(lives.mean()), time_unit),
        Figure("units", "Units used", len(lives), decimals=0),
    )


def _as_data(measurement: Measurement, model: Model) -> dict[str, Any]:
    times = model.warning_times
    return {
        "name": model.name,
        "threshold": model.threshold,
        "cost_rate": model.rate,
        "cost_rate_interval": model.interval,
        "replayed_cost_rate": model.replayed_rate,
        "detection_probability": model.detection_probability,
        "mean_warning_time": float(times.mean()) if len(times) else None,
        "rmse": model.rmse,
        "saving_rate": measurement.saving(model),
        "saving_rate_interval": model.saving_interval,
        "gap_closed": measurement.gap_closed(model),
    }


def _notes(measurement: Measurement) -> Iterator[str]:
    yield from measurement.records.notes
    yield from measurement.histories.notes
    count = measurement.pricing.in_a_row
    alarm = "its first alarm" if count == 1 else f"its first {count} alarms in a row"
    yield (
        f"A unit is replaced one lead time after {alarm}. Before its failure that costs the "
        "planned cost, and otherwise the failure cost. A cost rate is all costs over all time in "
        "use. Nothing is discounted, and the price of the monitoring is not included."
    )
    yield (
        "The threshold is chosen for units to come, not for those in the file: its cost and its "
        "detection probability allow for units worse than any that was seen."
        if measurement.pricing.threshold is None
        else "With a given threshold, the cost rate and the detection probability are just what "
        "would have happened to these units."
    )
    yield (
        "The best age allows for lives shorter than any that was seen. Perfect foresight replaces "
        "each unit at the last moment. Intervals are 95%: they resample the units, and allow for "
        "misses that the file does not show."
    )
    yield (
        "A saving is against the best age once lives are well known, since caution about a few "
        "lives is no merit of a model. With several models, it allows for the luck of the best."
    )
    yield "The figures hold only if the model was not trained or tuned on these units."
