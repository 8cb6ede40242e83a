"""A measurement as the result that the window, the terminal and reports show."""

from dataclasses import dataclass, replace
from typing import Any

from ...model.predictions import Pricing, Records
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure, Result
from ...model.units import PERCENT
from ..catalog import SECTIONS
from ..dossier import Dossier
from . import exhibits, verdict
from .measure import Measurement, Model

TITLE = "What the predictions are worth"
_SECTION = replace(
    SECTIONS["main"],
    key="predictions",
    title="Measure from Predictions",
    question="What is this prognostic model worth?",
    scope=(),
)


@dataclass(frozen=True, eq=False, kw_only=True)
class Priced(Result):
    measurement: Measurement


def price(records: Records, pricing: Pricing, progress: Progress | None = None) -> Priced:
    if records.alarms:  # whoever raised them has already chosen the threshold
        pricing = replace(pricing, score=True, threshold=1.0)
    found = Measurement(records, pricing, progress or Progress())
    return Priced(
        TITLE,
        f"{records.read} {verdict.verdict(found)}".lstrip(),
        _figures(found),
        exhibits.charts(found),
        exhibits.tables(found),
        (*records.warnings, *verdict.warnings(found)),
        tuple(verdict.notes(found)),
        {
            "conclusive": verdict.is_conclusive(found),
            "units_stopped_early": found.histories.stopped_early,
            "units_without_rows": found.histories.without_rows,
            "best_of_many_allowance": found.luck,
            "time_unit": records.time_unit or None,
            "models": [_as_data(found, model) for model in found.models],
        },
        measurement=found,
    )


def dossier_of(result: Result, project: Project) -> Dossier:
    """For a report. Of the project it takes only the currency."""
    return Dossier(Project(currency=project.currency), _SECTION, analyses=(result,))


def _figures(found: Measurement) -> tuple[Figure, ...]:
    best, unit, lives = found.models[0], exhibits.rate_unit(found), found.histories.lives
    share, time_unit = found.gap_closed(best), found.records.time_unit
    return (
        Figure("cost_rate", "Cost with the model", best.rate, unit, best.interval, headline=True),
        Figure(
            "saving_rate",
            "Saving against the best age",
            found.saving(best),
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
        Figure("perfect_rate", exhibits.PERFECT, found.perfect_rate, unit),
        Figure("best_age_rate", exhibits.BEST_AGE, found.best_age.rate, unit),
        Figure("known_age_rate", "Best age, once lives are well known", found.known_age.rate, unit),
        Figure("run_to_failure_rate", exhibits.RUN_TO_FAILURE, found.run_to_failure.rate, unit),
        Figure("best_age", "Best age", found.best_age.setting, time_unit),
        Figure("mean_life", "Mean life", float(lives.mean()), time_unit),
        Figure("units", "Units used", len(lives), decimals=0),
    )


def _as_data(found: Measurement, model: Model) -> dict[str, Any]:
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
        "saving_rate": found.saving(model),
        "saving_rate_interval": model.saving_interval,
        "gap_closed": found.gap_closed(model),
    }
