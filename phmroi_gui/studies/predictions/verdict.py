"""What the measurement says, and what stands beside that."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ...model.errors import quoted
from ...model.numbers import readable
from ...model.wording import amount, counted, money
from .histories import some_of
from .measure import Measurement, Model

_SLIGHT = 0.02  # of a rate
_WORTH_SAYING = 1.1  # a threshold that costs this many times the best one


def is_conclusive(found: Measurement) -> bool:
    """Whether the cheapest model surely beats the best age, or all surely do not."""
    doubts = _is_backwards, _is_the_truth, _is_a_failure_age
    if any(doubt(found, model) for doubt in doubts for model in found.models):
        return False
    return found.models[0].saving_interval[0] > 0 or all(
        each.saving_interval[1] <= 0 for each in found.models
    )


def verdict(found: Measurement) -> str:
    model, age = found.models[0], found.best_age
    name, per = quoted(model.name), f"per {found.one_time_unit}"
    rival = (
        "running to failure, which no age replacement beats"
        if age.setting is None
        else f"replacing at age {readable(age.setting)}"
    )
    if _is_backwards(found, model):
        return f"There is no verdict: {name} seems to be read the wrong way round."
    if not math.isfinite(model.rate):
        return (
            f"At this threshold {name} alarms on every unit as soon as it is fitted. Choose "
            "another threshold, or have it chosen."
        )
    if model.threshold is None:
        return (
            f"{name} is worth nothing here: no threshold beats running to failure, at "
            f"{money(model.rate)} {per}."
            + (f" Age replacement is better: {money(age.rate)} for {rival}." if age.setting else "")
        )
    acted_on = f"At a threshold of {amount(model.threshold)}"
    given = "" if found.pricing.threshold is None else " with the threshold that was given"
    if found.records.alarms:
        acted_on, given = "With its alarms as they are", ""
    costs = (
        f"{acted_on} it costs {money(model.rate)} {per}, "
        f"against {money(age.rate)} for {rival}.{_allowances(found)}"
    )
    unsure = f"{counted(len(found.histories.lives), 'unit')} are too few to be sure"
    low, high = model.saving_interval
    if found.saving(model) <= 0:
        lead = "Running to failure" if age.setting is None else "Age replacement"
        return f"{lead} is as good, and needs no model. {name} saves nothing{given}. {costs}" + (
            f" But {unsure}: the model could save up to {money(high)}." if high > 0 else ""
        )
    share = found.gap_closed(model)
    start = "running to failure" if age.setting is None else "the best age replacement"
    closes = f"closes {share or 0:.0%} of the gap between {start} and perfect foresight"
    if low <= 0:
        return f"{name} seems to pay, but {unsure}. It {closes}. {costs}"
    return (
        f"{name} {closes}. {costs} Monitoring pays if it costs under "
        f"{money(found.saving(model))} {per} for each unit."
    )


def _allowances(measurement: Measurement) -> str:
    """Why the saving is less than the gap between the two rates, where that shows."""
    said, known = "", measurement.known_age.rate
    if known < (1 - _SLIGHT) * measurement.best_age.rate:
        said += f" Once more lives are known, the best age should cost about {money(known)}."
    if measurement.luck > _SLIGHT * measurement.models[0].rate:
        said += (
            f" It is the best of {len(measurement.models):,} models, so {money(measurement.luck)} "
            "of its lead is put down to luck."
        )
    return said


def about_the_evidence(measurement: Measurement, models: Iterable[Model]) -> Iterator[str]:
    """The warnings about the file and these models, which hold wherever they are used."""
    for model in models:
        yield from (f"{quoted(model.name)} {said}" for said in _about_model(measurement, model))
    yield from measurement.histories.warnings


def warnings(found: Measurement) -> Iterator[str]:
    yield from about_the_evidence(found, found.models)
    best, pricing = found.models[0], found.pricing
    if (short := int(np.sum(found.histories.lives <= pricing.lead_time))) > 0:
        yield (
            f"The Lead Time of {amount(pricing.lead_time)} is as long as the whole life of "
            f"{counted(short, 'unit')}, which no alarm can save. Check that it is in "
            f"{found.records.time_unit or 'the unit of time of the file'}."
        )
    low, high = best.saving_interval
    if low <= 0 < high and found.saving(best) > 0:
        yield (
            f"The saving against the best course without a model could be anything from "
            f"{money(low)} to {money(high)} per {found.one_time_unit}, allowing for misses that so "
            "few units may not show. Add more units that ran to failure."
        )
    for other in found.models[1:2]:
        close = found.resampler.saving(best.policy, other.policy)[0] <= 0
        if close and found.saving(other) > 0:
            yield (
                f"These units cannot tell {quoted(best.name)} from {quoted(other.name)}, which "
                f"costs {money(other.rate - best.rate)} more. Take the one that is cheaper to "
                "run, or add units."
            )


def _about_model(found: Measurement, model: Model) -> Iterator[str]:
    histories = found.histories
    if _is_backwards(found, model):
        yield (
            "falls towards failure, as a remaining life does, but is read as an anomaly score. "
            "Turn Anomaly Score (--score) off."
            if found.pricing.score
            else "rises towards failure, as an anomaly score does, but is read as a remaining "
            "life. Turn Anomaly Score (--score) on."
        )
        return
    if _is_the_truth(found, model):
        yield "equals the true RUL in every row, which no real model does. Check the column."
    if _is_a_failure_age(found, model):
        yield "seems to predict the age at failure, not the life that remains. Subtract the age."
    has_any = np.bincount(histories.unit, np.isfinite(histories.predictions[model.name])) > 0
    if not has_any.all():
        lacking = some_of([histories.names[index] for index in np.flatnonzero(~has_any)])
        yield f"has no prediction for {lacking}, whose failures count as missed. Add them."
    # Later rows might have alarmed in time, had they been kept.
    step = float(np.median(np.abs(np.diff(histories.age))))
    cut = np.isinf(model.alarm_ages) & (histories.last_ruls > found.pricing.lead_time + 2 * step)
    if model.threshold is not None and (cut & has_any).any():
        units = some_of([histories.names[index] for index in np.flatnonzero(cut & has_any)])
        yield (
            f"had not alarmed for {units} when the record stopped, a little before failure. That "
            "counts as a miss, so the cost may be too high. Add the last rows."
        )
    adjustable = not found.records.alarms and model.best_threshold is not None
    if found.pricing.threshold is not None and adjustable:
        yield from _about_given_threshold(found, model)


def _about_given_threshold(found: Measurement, model: Model) -> Iterator[str]:
    assert model.threshold is not None and model.best_threshold is not None
    chosen = f"{amount(model.best_threshold)}, at an expected {money(model.best.rate)}"
    if model.rate > _WORTH_SAYING * model.best.rate:
        yield f"does better with a threshold of {chosen}. Leave the threshold out to use that."
    elif model.expected_rate > _WORTH_SAYING * max(model.rate, model.best.rate):
        yield (
            f"only just catches the worst of these units at this threshold. On new units expect "
            f"{money(model.expected_rate)} per {found.one_time_unit}, not {money(model.rate)}. A "
            f"safer threshold is {chosen}."
        )


def _is_backwards(found: Measurement, model: Model) -> bool:
    """Whether predictions near the end are on the healthy side of those early in life."""
    histories = found.histories
    values = histories.predictions[model.name]
    known = np.isfinite(values)
    values, used = values[known], (histories.age / histories.lives[histories.unit])[known]
    if not len(values):
        return False
    early, late = values[used <= np.quantile(used, 0.5)], values[used >= np.quantile(used, 0.9)]
    rise = float(late.mean() - early.mean())
    return (-rise if found.pricing.score else rise) > 0.5 * float(values.std()) + 1e-12


def _is_the_truth(found: Measurement, model: Model) -> bool:
    return model.rmse is not None and model.rmse <= 1e-9 * float(found.histories.lives.mean())


def _is_a_failure_age(found: Measurement, model: Model) -> bool:
    """Whether the predictions tell the units' lives apart far better than they give the RUL."""
    if model.rmse is None:
        return False
    lives = found.histories.lives[found.histories.unit]
    off = math.sqrt(np.nanmean((found.histories.predictions[model.name] - lives) ** 2))
    return off < min(0.5 * model.rmse, 0.9 * float(lives.std()))


def notes(found: Measurement) -> Iterator[str]:
    yield from found.records.notes
    yield from found.histories.notes
    count = found.pricing.in_a_row
    alarm = "its first alarm" if count == 1 else f"its first {count} alarms in a row"
    yield (
        f"A unit is replaced one lead time after {alarm}. Before its failure that costs the "
        "planned cost, and otherwise the failure cost. A cost rate is all costs over all time in "
        "use. Nothing is discounted, and the price of the monitoring is not included."
    )
    yield (
        "The threshold is chosen for units to come, not for those in the file: its cost and its "
        "detection probability allow for units worse than any that was seen."
        if found.pricing.threshold is None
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
