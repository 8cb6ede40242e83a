"""What is amiss with a model's predictions, which holds wherever the model is used."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...model.errors import quoted
from ...model.findings import Finding
from ...model.wording import amount, money
from .histories import some_of
from .measure import Measurement, Model

_WORTH_SAYING = 1.1  # a threshold that costs this many times the best one


@dataclass(frozen=True)
class ReadBackwards(Finding):
    """A remaining life is taken for a score, or a score for a remaining life."""

    unsettles = True
    model: str
    as_a_score: bool

    def in_words(self) -> str:
        if self.as_a_score:
            return (
                f"{quoted(self.model)} falls towards failure, as a remaining life does, but is "
                "read as an anomaly score. Turn Anomaly Score (--score) off."
            )
        return (
            f"{quoted(self.model)} rises towards failure, as an anomaly score does, but is read as "
            "a remaining life. Turn Anomaly Score (--score) on."
        )


@dataclass(frozen=True)
class EqualsTheTruth(Finding):
    """The column is the answer, and no prediction."""

    unsettles = True
    model: str

    def in_words(self) -> str:
        return (
            f"{quoted(self.model)} equals the true RUL in every row, which no real model does. "
            "Check the column."
        )


@dataclass(frozen=True)
class PredictsTheFailureAge(Finding):
    """The column is a whole life, and not what remains of it."""

    unsettles = True
    model: str

    def in_words(self) -> str:
        return (
            f"{quoted(self.model)} seems to predict the age at failure, not the life that remains. "
            "Subtract the age."
        )


@dataclass(frozen=True)
class UnitsWithoutPredictions(Finding):
    """The model's column is blank for whole units."""

    model: str
    units: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"{quoted(self.model)} has no prediction for {some_of(self.units)}, whose failures "
            "count as missed. Add them."
        )


@dataclass(frozen=True)
class RecordStoppedFirst(Finding):
    """Later rows might have alarmed in time, had they been kept."""

    model: str
    units: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"{quoted(self.model)} had not alarmed for {some_of(self.units)} when the record "
            "stopped, a little before failure. That counts as a miss, so the cost may be too high. "
            "Add the last rows."
        )


@dataclass(frozen=True)
class BetterThreshold(Finding):
    """The threshold that was given costs much more than the best."""

    model: str
    threshold: float
    rate: float

    def in_words(self) -> str:
        return (
            f"{quoted(self.model)} does better with a threshold of {amount(self.threshold)}, at an "
            f"expected {money(self.rate)}. Leave the threshold out to use that."
        )


@dataclass(frozen=True)
class ThresholdOnTheEdge(BetterThreshold):
    """The threshold that was given suits these units, and will miss others."""

    replayed_rate: float
    expected_rate: float
    time_unit: str

    def in_words(self) -> str:
        return (
            f"{quoted(self.model)} only just catches the worst of these units at this threshold. "
            f"On new units expect {money(self.expected_rate)} per {self.time_unit}, not "
            f"{money(self.replayed_rate)}. A safer threshold is {amount(self.threshold)}, at an "
            f"expected {money(self.rate)}."
        )


def about_the_model(measurement: Measurement, model: Model) -> Iterator[Finding]:
    histories = measurement.histories

    def names(chosen: NDArray[np.bool_]) -> tuple[str, ...]:
        return tuple(histories.names[index] for index in np.flatnonzero(chosen))

    if is_backwards(measurement, model):
        yield ReadBackwards(model.name, measurement.pricing.score)
        return
    if _is_the_truth(measurement, model):
        yield EqualsTheTruth(model.name)
    if _is_a_failure_age(measurement, model):
        yield PredictsTheFailureAge(model.name)
    has_any = np.bincount(histories.unit, np.isfinite(histories.predictions[model.name])) > 0
    if not has_any.all():
        yield UnitsWithoutPredictions(model.name, names(~has_any))
    step = float(np.median(np.abs(np.diff(histories.age))))
    cut = np.isinf(model.alarm_ages) & (
        histories.last_ruls > measurement.pricing.lead_time + 2 * step
    )
    if model.threshold is not None and (cut & has_any).any():
        yield RecordStoppedFirst(model.name, names(cut & has_any))
    if (
        measurement.pricing.threshold is None
        or measurement.records.alarms
        or model.best_threshold is None
    ):
        return
    best = model.name, model.best_threshold, model.best.rate
    if model.rate > _WORTH_SAYING * model.best.rate:
        yield BetterThreshold(*best)
    elif model.expected_rate > _WORTH_SAYING * max(model.rate, model.best.rate):
        yield ThresholdOnTheEdge(*best, model.rate, model.expected_rate, measurement.one_time_unit)


def is_backwards(measurement: Measurement, model: Model) -> bool:
    """Whether predictions near the end are on the healthy side of those early in life."""
    histories = measurement.histories
    values = histories.predictions[model.name]
    known = np.isfinite(values)
    values, used = values[known], (histories.age / histories.lives[histories.unit])[known]
    if not len(values):
        return False
    early, late = values[used <= np.quantile(used, 0.5)], values[used >= np.quantile(used, 0.9)]
    rise = float(late.mean() - early.mean())
    return (-rise if measurement.pricing.score else rise) > 0.5 * float(values.std()) + 1e-12


def _is_the_truth(measurement: Measurement, model: Model) -> bool:
    return model.rmse is not None and model.rmse <= 1e-9 * float(measurement.histories.lives.mean())


def _is_a_failure_age(measurement: Measurement, model: Model) -> bool:
    """Whether the predictions tell the units' lives apart far better than they give the RUL."""
    if model.rmse is None:
        return False
    lives = measurement.histories.lives[measurement.histories.unit]
    off = math.sqrt(np.nanmean((measurement.histories.predictions[model.name] - lives) ** 2))
    return off < min(0.5 * model.rmse, 0.9 * float(lives.std()))
