"""Each model's threshold and cost, beside the three references."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ...engines.predictions.policies import (
    PricedSetting,
    Thresholds,
    best_age,
    known_age,
    replayed,
    run_to_failure,
)
from ...engines.predictions.replay import Replay
from ...engines.predictions.resampling import Resampler
from ...engines.statistics import Interval
from ...model.distributions import Floats
from ...model.predictions import Pricing, Records
from ...model.progress import Progress
from .histories import Histories, histories_of

_CURVE_POINTS = 60
_NO_LUCK = 0.005  # of the best rate: so small an allowance is the resampling's own noise


@dataclass(frozen=True, eq=False)
class Curve:
    """Cost rates by threshold, as the user writes thresholds."""

    thresholds: Floats
    expected: Floats
    low: Floats
    high: Floats
    replayed: Floats


@dataclass(frozen=True, eq=False)
class Model:
    """One column of predictions, acted on at its threshold."""

    name: str
    threshold: float | None  # None: no threshold beats running to failure
    policy: PricedSetting
    interval: Interval
    saving_interval: Interval  # against the best age
    replayed_rate: float  # on the units of the file
    expected_rate: float  # on new ones
    alarm_ages: Floats  # of each unit; infinite without an alarm
    warning_times: Floats  # from alarm to failure, of the units that are caught in time
    rmse: float | None
    drawing: Callable[[], Curve]  # slow, and only a chart needs it
    best: PricedSetting  # the policy itself, unless the user gave the threshold
    best_threshold: float | None

    @cached_property
    def curve(self) -> Curve:
        return self.drawing()

    @property
    def rate(self) -> float:
        return self.policy.rate

    @property
    def detection_probability(self) -> float:
        return 1 - self.policy.miss_chance


class Measurement:
    """Every model of a file, and the courses that need no model."""

    def __init__(self, records: Records, pricing: Pricing, progress: Progress) -> None:
        self.records, self.pricing = records, pricing
        self.histories = histories = histories_of(records, pricing.lead_time)
        progress.check()
        self.resampler = Resampler(histories.lives, pricing)
        self.run_to_failure = run_to_failure(histories.lives, pricing)
        self.best_age = best_age(histories.lives, pricing)
        self.known_age = known_age(histories.lives, pricing, self.best_age)
        self.perfect_rate = pricing.planned_cost / float(histories.lives.mean())
        models = []
        for done, name in enumerate(histories.predictions):
            progress.report(done / len(histories.predictions), f"Replaying {name}")
            models.append(
                _model(name, histories, pricing, self.resampler, self.known_age, progress)
            )
        models.sort(key=lambda model: model.rate)
        luck = self.resampler.luck_of_the_best([each.policy for each in models])
        self.luck = luck if luck > _NO_LUCK * models[0].rate else 0.0
        self.models = tuple(self._less_luck(each) for each in models)  # cheapest first

    def _less_luck(self, model: Model) -> Model:
        low, high = (end - self.luck for end in model.saving_interval)
        return replace(model, saving_interval=(low, high))

    @property
    def time_unit(self) -> str:
        return self.records.time_unit or "units of time"

    @property
    def one_time_unit(self) -> str:
        """As it stands after "per"."""
        unit = self.records.time_unit
        return unit.removesuffix("s") if unit and " " not in unit else "unit of time"

    def saving(self, model: Model) -> float:
        """The most that monitoring may cost: against a well-known best age, and without luck."""
        return self.known_age.rate - model.rate - self.luck

    def gap_closed(self, model: Model) -> float | None:
        """The share of the way from the best age to perfect foresight."""
        gap = self.known_age.rate - self.perfect_rate
        return self.saving(model) / gap if gap > 1e-6 * self.perfect_rate else None


def _model(
    name: str,
    histories: Histories,
    pricing: Pricing,
    resampler: Resampler,
    age: PricedSetting,
    progress: Progress,
) -> Model:
    sign, lives = -1.0 if pricing.score else 1.0, histories.lives
    predictions = histories.predictions[name]
    signal = sign * predictions
    replay = Replay(
        lives, histories.unit, histories.age, signal, pricing.lead_time, pricing.in_a_row
    )
    progress.check()
    thresholds = Thresholds(replay, pricing)
    policy = best = thresholds.best()
    expected = best
    if pricing.threshold is not None:
        level = sign * pricing.threshold
        policy = replayed(level, replay.outcome(level), pricing)
        expected = thresholds.expected(level)
    # A given threshold is costed as replayed, but its intervals allow for the misses to come.
    cautious = replace(policy, miss_chance=expected.miss_chance)
    alarms = replay.alarm_ages(-math.inf if policy.setting is None else policy.setting)
    errors = (predictions - histories.true_rul)[np.isfinite(predictions)]
    return Model(
        name=name,
        threshold=None if policy.setting is None else sign * policy.setting + 0.0,
        policy=policy,
        interval=resampler.interval(cautious),
        saving_interval=resampler.saving(cautious, age),
        replayed_rate=replayed(policy.setting, policy.outcome, pricing).rate,
        expected_rate=expected.rate,
        alarm_ages=alarms,
        warning_times=(lives - alarms)[~policy.outcome.missed],
        rmse=None if pricing.score or not len(errors) else math.sqrt(np.mean(errors**2)),
        drawing=partial(_curve, thresholds, pricing, resampler, sign, progress),
        best=best,
        best_threshold=None if best.setting is None else sign * best.setting + 0.0,
    )


def _curve(
    thresholds: Thresholds, pricing: Pricing, resampler: Resampler, sign: float, progress: Progress
) -> Curve:
    """Up to where early replacement has doubled the cost, since beyond that it only soars."""
    rates, points = thresholds.rates, []
    if np.isfinite(rates).any():
        cheapest = int(rates.argmin())
        last = int(np.flatnonzero(rates <= 2 * rates[cheapest]).max())
        levels = thresholds.levels
        even = np.searchsorted(levels, np.linspace(levels[0], levels[last], _CURVE_POINTS // 2))
        dense = np.linspace(0, last, _CURVE_POINTS // 2).astype(int)
        for index in np.unique([*np.minimum(even, last), *dense, cheapest]):
            progress.check()
            policy = thresholds.expected(float(levels[index]))
            plain = replayed(policy.setting, policy.outcome, pricing).rate
            points.append((sign * levels[index], policy.rate, *resampler.interval(policy), plain))
    return Curve(*np.array(sorted(points)).reshape(-1, 5).T)
