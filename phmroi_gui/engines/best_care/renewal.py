"""The expected cost of one part over a period, for many intervals at once, with no sampling.

Under a fixed age, the planned jobs between two failures fall on known dates, so their cost has a
closed form. Only the failures need a renewal equation, which is solved on a grid by FFT.
"""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...model.approaches import ApproachKey
from ...model.distributions import Floats, draw, mean_of
from ..discounting import ROUNDING
from .parts import ServicePeriod, Upkeep
from .survival import Survival, even_levels

_STEPS = 127
_FOLDING = 14.0  # what the FFT wraps round is damped by exp(-this)
_LONGEST_BLOCK = 4  # typical lives
_WARNINGS = 16
_AGE_GROUPS = 32


class Renewal:
    """Present values of what one part costs after the first day."""

    def __init__(self, upkeep: Upkeep, period: ServicePeriod) -> None:
        self.upkeep, self.period = upkeep, period
        self.survival = Survival(upkeep, period)
        self._end = period.hours * (1 - ROUNDING)  # a job is done if it falls before this
        self._never = np.array([[2 * self.survival.oldest]])

    @cached_property
    def run_to_failure(self) -> float:
        return float(self.fixed_age(self._never[0])[0])

    @property
    def longest_block(self) -> float:
        """Between dates that are further apart, the part is as good as run to failure."""
        return min(self.period.hours, _LONGEST_BLOCK * self.survival.typical_life)

    def costs(self, approach: ApproachKey, intervals: Floats) -> Floats:
        if approach == "inspection":
            return self.inspection(intervals)
        if approach == "block":
            return self.block(intervals)
        return self.fixed_age(intervals + self.period.delay)

    def fixed_age(self, ages: Floats) -> Floats:
        if self.upkeep.minimal_repair:
            return self._with_minimal_repair(ages)
        ages, end, survival = ages[:, None], self._end, self.survival
        times = np.linspace(0, end, _STEPS + 1)
        until_failure = self._until_failure(ages, times, self.upkeep.residual_value)
        after_failure = self._after_failure(ages, times, until_failure)

        def from_new(hours: Floats) -> Floats:
            early = self._until_failure(ages, hours, self.upkeep.residual_value)
            return early + _read(after_failure, hours / end)

        if not survival.initial_ages.any():
            return until_failure[:, -1] + after_failure[:, -1]
        # The first part is replaced when it is due, or fails before, or outlasts the period.
        due = np.maximum(ages - survival.initial_ages, 0.0)
        reaches = survival.first_beyond(np.minimum(due, end))
        left = np.maximum(end - due, 0.0)
        replaced = self.upkeep.planned_cost + from_new(left)
        kept = -self._credit(survival.initial_ages + end, self.upkeep.residual_value)
        ending = np.where(due < end, replaced, kept) * self._discount(np.minimum(due, end))
        lasting = np.maximum(self._first_lasting, _in_groups(reaches)[:, None, :])
        failing = -np.diff(lasting.mean(axis=2))
        middles = (times[1:] + times[:-1]) / 2
        failed = (self.upkeep.failure_cost + from_new(end - middles)) * self._discount(middles)
        return np.asarray((reaches * ending).mean(axis=1) + (failing * failed).sum(axis=1))

    def block(self, intervals: Floats) -> Floats:
        """Each stretch between dates is run to failure, and all but the first start new."""
        times, first, later, last = self._stretches
        intervals = np.minimum(intervals, times[-1])
        dates = np.maximum(np.ceil(self._end / intervals) - 1, 0)
        each = self._discount(intervals)
        starts = each * _series(each, dates)  # the sum of the dates' discounts
        last_start = self._discount(dates * intervals)
        costs = np.interp(intervals, times, first) + self.upkeep.planned_cost * starts
        costs += np.interp(intervals, times, later) * (starts - last_start)
        costs += np.interp(self._end - dates * intervals, times, last) * last_start
        return np.where(dates > 0, costs, self.run_to_failure)

    def inspection(self, intervals: Floats) -> Floats:
        """Roughly: a defect is taken to show at any point between two rounds alike."""
        upkeep, rounds, life = self.upkeep, self.upkeep.inspection, self.survival.typical_life
        assert rounds is not None
        warnings = np.minimum(draw(rounds.warning_time, even_levels(_WARNINGS)), life)[:, None]
        in_time = np.maximum(warnings - rounds.lead_time, 0.0)

        def seen_within(hours: Floats) -> Floats:
            whole, part = np.divmod(hours / intervals, 1)
            return 1 - (1 - rounds.detection) ** whole * (1 - part * rounds.detection)

        dates = np.ceil(self._end / intervals) - 1
        covered = dates * intervals / self._end  # nothing is found after the last round
        caught, seen = covered * seen_within(in_time), covered * seen_within(warnings)
        finding = np.minimum(intervals * (1 / max(rounds.detection, 1e-9) - 0.5), in_time / 2)
        life_lost = (caught * (in_time - finding)).mean(axis=0)
        saved = caught * (upkeep.failure_cost - upkeep.planned_cost)
        saved += (seen - caught) * rounds.waiting_cost / 2
        failures = self._failures
        worn_out = max(failures - upkeep.random_failure_rate * self._hours_now, 0.0)
        mean_life = min(mean_of(upkeep.life), 1e300)
        more_often = mean_life / np.maximum(mean_life - life_lost, 0.05 * mean_life)
        jobs = worn_out * (more_often * (upkeep.failure_cost - saved.mean(axis=0)))
        each = self._discount(intervals)
        count = each * _series(each, dates)
        others = self.run_to_failure - worn_out * upkeep.failure_cost
        return np.asarray(others + jobs + rounds.cost * count)

    @cached_property
    def _first_lasting(self) -> Floats:
        return self._lasting_to(np.linspace(0, self._end, _STEPS + 1))

    def _lasting_to(self, times: Floats) -> Floats:
        """The first part's chances: a row for each time, and a column for each group of ages."""
        lasting = _in_groups(self.survival.first_beyond(times[:, None]))
        lasting[0] = 1.0
        return lasting

    @cached_property
    def _failures(self) -> float:
        """The present value of 1 for each failure, if the part is run to failure."""
        upkeep = self.upkeep
        counting = Upkeep(
            upkeep.life, 0.0, 1.0, upkeep.initial_age, upkeep.stress, upkeep.random_failure_rate
        )
        return Renewal(counting, self.period).run_to_failure

    @property
    def _hours_now(self) -> float:
        """The present value of 1 an hour."""
        decay = self.period.decay
        return -math.expm1(-decay * self._end) / decay if decay else self._end

    @cached_property
    def _stretches(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Lengths, and the cost of running that long: the first part, a new one, and the last."""
        times = np.linspace(0, self.longest_block, 8 * _STEPS + 1)
        costs = []
        for value in (0.0, self.upkeep.residual_value):
            early = self._until_failure(self._never, times, value)
            costs.append((early + self._after_failure(self._never, times, early))[0])
        later, last = costs
        if not self.survival.initial_ages.any():
            return times, later, later, last
        coarse = times[::8]
        lasting = np.interp(times, coarse, self._lasting_to(coarse).mean(axis=1))
        failing = -np.diff(lasting) * self._discount((times[1:] + times[:-1]) / 2)
        following = self.upkeep.failure_cost + (later[1:] + later[:-1]) / 2
        first = np.concatenate([[0.0], np.convolve(failing, following)[: len(failing)]])
        return times, first, later, last

    def _until_failure(self, ages: Floats, hours: Floats, residual_value: float) -> Floats:
        """What a new part and its planned successors cost in these hours, up to a failure."""
        survival, upkeep = self.survival, self.upkeep
        jobs = np.floor(hours / ages)
        age = hours - jobs * ages
        reaches = survival.beyond(ages) * self._discount(np.minimum(ages, self._end))
        cycle = upkeep.planned_cost * reaches + upkeep.failure_cost * survival.failed(ages)
        last = upkeep.failure_cost * survival.failed(age)
        if residual_value:
            last -= survival.beyond(age) * self._credit(age, residual_value) * self._discount(age)
        return np.asarray(cycle * _series(reaches, jobs) + reaches**jobs * last)

    def _after_failure(self, ages: Floats, times: Floats, until_failure: Floats) -> Floats:
        """The rest of the cost in each of these even `times`, from the renewal equation.

        The time to a failure is shared between the two nearest steps, which keeps its mean. So the
        cost an hour is right however many lives a step holds.
        """
        survival, step, count = self.survival, times[1], len(times)
        edges = np.append(times, times[-1] + step)
        jobs, reaches = np.floor(edges / ages), survival.beyond(ages)
        in_use = survival.in_use(ages) * _series(reaches, jobs)
        in_use += reaches**jobs * survival.in_use(edges - jobs * ages)
        failing = -np.diff(np.diff(in_use) / step, prepend=1.0) * self._discount(times)
        size = 2 * count
        damping = np.exp(min(self.period.decay, 0.0) * times - _FOLDING / size * np.arange(count))
        early = until_failure * damping
        early[:, 0] /= 2  # half of what fails in the last step does so after the end
        again = np.fft.rfft(failing * damping, size)
        rest = np.fft.irfft(np.fft.rfft(early, size) * again / (1 - again), size)
        return np.asarray(rest[:, :count] / damping)

    def _with_minimal_repair(self, ages: Floats) -> Floats:
        upkeep, repairs = self.upkeep, self.survival.repairs
        jobs, each = np.floor(self._end / ages), self._discount(np.minimum(ages, self._end))
        cycle = upkeep.planned_cost * each + upkeep.failure_cost * repairs(ages)
        last = upkeep.failure_cost * repairs(self._end - jobs * ages)
        return np.asarray(cycle * _series(each, jobs) + each**jobs * last)

    def _credit(self, ages: Floats, residual_value: float) -> Floats:
        return residual_value * np.maximum(1 - ages / mean_of(self.upkeep.life), 0.0)

    def _discount(self, hours: Floats) -> Floats:
        return np.exp(-self.period.decay * hours)


class MeanRenewal:
    """The same on average over the lives that a part may have."""

    def __init__(self, upkeep: Upkeep, period: ServicePeriod) -> None:
        self.as_entered = Renewal(upkeep, period)
        possible = [Renewal(replace(upkeep, life=x), period) for x in upkeep.possible_lives]
        self._renewals = possible or [self.as_entered]
        self.may_wear_out = any(each.survival.wears_out for each in self._renewals)
        self.run_to_failure = float(np.mean([each.run_to_failure for each in self._renewals]))

    def costs(self, approach: ApproachKey, intervals: Floats) -> Floats:
        return np.asarray(np.mean([x.costs(approach, intervals) for x in self._renewals], axis=0))


def _series(ratio: Floats, terms: Floats) -> Floats:
    """1 + ratio + ratio² + ..., to this many terms."""
    is_one = abs(ratio - 1) < 1e-12
    return np.where(is_one, terms, (1 - ratio**terms) / np.where(is_one, 1.0, 1 - ratio))


def _in_groups(by_initial_age: Floats) -> Floats:
    """Means over neighbouring initial ages, where failures do not need them all."""
    groups = min(by_initial_age.shape[1], _AGE_GROUPS)
    return np.asarray(by_initial_age.reshape(len(by_initial_age), groups, -1).mean(axis=2))


def _read(rows: Floats, shares: Floats) -> Floats:
    """Each row, at these shares of its length."""
    places = np.broadcast_to(shares * (rows.shape[1] - 1), (len(rows), shares.shape[-1]))
    before = np.minimum(places.astype(np.intp), rows.shape[1] - 2)
    low, high = (np.take_along_axis(rows, before + side, axis=1) for side in (0, 1))
    return np.asarray(low + (high - low) * (places - before))
