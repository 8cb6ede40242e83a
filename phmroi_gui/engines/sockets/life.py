"""One LRU's life in many lanes at once: when it ends, and what that action takes."""

import copy
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias, assert_never

import numpy as np

from ...model.approaches import Approach
from ...model.distributions import Distribution, Floats, Uncertain, nominal
from ...model.own_service import own_system
from ...model.sockets import Lru
from ...model.units import HOURS_PER_YEAR
from .case import Case, Flags, Indices
from .streams import Keys, Stream, Use

Amount: TypeAlias = Floats | float
"""One value a lane, or the same for all."""
NEVER = 1e300  # finite, so that an infinite coincident time still reaches it
_SAME_DATE = 1e-9  # of an interval


@dataclass(frozen=True, eq=False)
class Work:
    bought: Flags | Floats  # whether a new LRU was fitted; its share with Monte Carlo off
    hours: Floats
    materials: Floats


def drawn(value: Uncertain, stream: Stream, use: Use) -> Amount:
    if isinstance(value, Distribution):
        return value.nonnegative_ppf(stream.uniform(use))
    return value


def _pick(codes: Indices, options: Sequence[Uncertain], stream: Stream, use: Use) -> Floats:
    plain = [0.0 if isinstance(each, Distribution) else each for each in options]
    values = np.array(plain).take(codes, mode="clip")
    if uncertain := [(i, x) for i, x in enumerate(options) if isinstance(x, Distribution)]:
        u = stream.uniform(use)
        for code, option in uncertain:
            lanes = np.flatnonzero(codes == code)
            values[lanes] = option.nonnegative_ppf(u[lanes])
    return values


@dataclass(frozen=True, eq=False)
class Past:
    """What each lane brings to a life."""

    fitted: Floats  # when it starts
    worn: Floats | None = None  # the age that the LRU has already; None if it is good as new
    # Under a fixed interval, how much of that has run already. Under block replacement, the last
    # date that was served. None where it is 0 throughout.
    served: Floats | None = None

    def __getitem__(self, lanes: Indices) -> "Past":
        worn, served = (None if each is None else each[lanes] for each in (self.worn, self.served))
        return Past(self.fitted[lanes], worn, served)


NEW = Past(np.zeros(1))
"""For any number of new LRUs that are fitted at the start."""


class Life:
    """Life number `turn` of each lane. What is drawn is shared by the approaches that ask."""

    def __init__(self, case: Case, lru: Lru, keys: Keys, turn: int | Indices) -> None:
        self.system, self.lru, self.keys = own_system(case.system, lru), lru, keys
        self.stream = Stream(keys, turn)
        self._stress: Amount | None = None
        self._new: tuple[Floats, Floats] | None = None

    def first_past(self, approach: Approach, age: Floats | None = None) -> Past:
        """Of life number 0. Unless its ages are given, they are drawn."""
        zeros = np.zeros(self.keys.size)
        if not self.lru.initial_age:
            return Past(zeros)
        if age is None:
            age = zeros + self.drawn(self.lru.initial_age, Use.INITIAL_AGE)
        return Past(zeros, age, age if approach.key == "fixed-interval" else None)

    def ages(self, approach: Approach, past: Past = NEW) -> tuple[Amount, Floats]:
        """The planned age and the failure age, both counted from the fitting."""
        planned = self.planned_age(approach, past)
        failure = self._wear_and_failure(past.worn)[1]
        if approach.is_phm:
            error = 0.0 if approach.alarms else self._true_error()
            planned = np.maximum(planned + error, 0.0)
            if self.lru.detection_probability < 1:
                planned = np.where(self._detected(), planned, np.inf)
        elif approach.on_dates:  # a failure that falls on a date is a tie, whatever the rounding
            rounded = (planned < failure) & (planned >= failure * (1 - _SAME_DATE))
            planned = np.where(rounded, failure, planned)
        return planned, failure

    def planned_age(self, approach: Approach, past: Past) -> Amount:
        """When the approach means to act, before any error or miss of PHM."""
        lru, worn = self.lru, past.worn
        match approach.key:
            case "unscheduled":
                return math.inf
            case "fixed-interval":
                if past.served is None:
                    return lru.maintenance_interval
                return np.maximum(lru.maintenance_interval - past.served, 0.0)
            case "precursor":
                return self._wear_and_failure(worn)[0] - lru.prognostic_distance
            case "lru-independent":
                typical = nominal(lru.time_to_failure) - lru.safety_margin + self._stress_offset()
                return typical if worn is None else typical - worn
            case "condition":
                return self._visible_age(worn) + self.running_lead()
            case "inspection":
                return self._finding_age(past) + self.running_lead()
            case "block":
                since = past.fitted if past.served is None else np.maximum(past.fitted, past.served)
                interval = lru.maintenance_interval
                if math.isinf(interval):
                    return math.inf
                return _next_date(since, interval) * interval - past.fitted
        assert_never(approach.key)

    def next_past(
        self,
        approach: Approach,
        past: Past,
        now: Floats,
        run: Floats,
        planned: Amount,
        failed: Flags,
        work: Work,
    ) -> Past:
        """After an action at `now`, when the LRU had been in its socket for `run`."""
        served = None
        if approach.key == "block":  # an action that came early stands for its date
            before = 0.0 if past.served is None else past.served
            served = np.where(failed, before, np.minimum(past.fitted + planned, NEVER))
        if not ages_with_repair(self.lru):
            return Past(now, None, served)
        kept, repaired = 1 - self.lru.restoration_factor, 1.0 - work.bought
        if approach.key == "fixed-interval":
            served = (run if past.served is None else past.served + run) * kept * repaired * failed
        # A repair takes its share off the whole age, which is Kijima's type II.
        worn = (run if past.worn is None else past.worn + run) * kept * repaired
        return Past(now, worn, served)

    def running_lead(self) -> Amount:
        """The lead time in operational hours."""
        return self.drawn(self.lru.lead_time, Use.LEAD) * self._duty

    def wait(self, approach: Approach, failed: Flags, planned: Amount, failure: Floats) -> Amount:
        """The calendar hours for which a failure waits. An alarm before it has shortened that."""
        if not self.lru.lead_time:
            return 0.0
        wait = self.drawn(self.lru.lead_time, Use.LEAD)
        if approach.alarms:
            wait = np.minimum(wait, (planned - np.minimum(failure, NEVER)) / self._duty)
        return np.where(failed, wait, 0.0)

    def drawn(self, value: Uncertain, use: Use) -> Amount:
        """Afresh for this life."""
        return drawn(value, self.stream, use)

    def by_kind(
        self, failed: Flags, scheduled: Uncertain, unscheduled: Uncertain, use: Use
    ) -> Floats:
        return _pick(failed.astype(np.intp), (scheduled, unscheduled), self.stream, use)

    def visits(self, failed: Flags) -> Floats | None:
        """What each lane's visit would cost; None if they are all free."""
        costs = self.lru.scheduled.visit_cost, self.lru.unscheduled.visit_cost
        return self.by_kind(failed, *costs, Use.VISIT) if any(costs) else None

    def event(self, keys: Keys, number: int) -> "Life":
        """The draws of one false alarm or inspection, from streams that this life has branched."""
        made = copy.copy(self)
        made.keys, made.stream = keys, Stream(keys, number)
        return made

    def price(self, value: Uncertain, use: Use) -> Amount:
        """Drawn once for the socket's whole support life."""
        return drawn(value, Stream(self.keys, 0), use)

    def work(self, failed: Flags) -> Work:
        after, before = self.lru.unscheduled, self.lru.scheduled
        bought = failed & self.stream.chance(Use.REPLACE, after.replacement_fraction)
        if not failed.all():
            bought |= ~failed & self.stream.chance(Use.REPLACE, before.replacement_fraction)
        failures = failed.view(np.uint8)
        codes = (failures + failures + bought.view(np.uint8)).astype(np.intp)
        times = [t for kind in (before, after) for t in (kind.time_to_repair, kind.time_to_replace)]
        materials = before.repair_materials_cost, 0.0, after.repair_materials_cost, 0.0
        return Work(
            bought,
            _pick(codes, times, self.stream, Use.HOURS),
            _pick(codes, materials, self.stream, Use.MATERIALS),
        )

    def outage(self, failed: Flags) -> tuple[Floats, Flags | Floats]:
        """The value of an hour out of service, and whether it counts against availability."""
        profile = self.system.operational_profile
        before, during, after = (phase.percent for phase in profile.phases)
        total = (before + during + after) or 1.0
        needed = failed & self.stream.chance(Use.PHASE, (before + during) / total)
        early = failed & self.stream.chance(Use.PHASE, before / total)
        codes = failed.view(np.uint8) + needed.view(np.uint8) + early.view(np.uint8)
        rates = [profile.scheduled_value_per_hour]
        rates += [phase.value_per_hour for phase in reversed(profile.phases)]
        return _pick(codes.astype(np.intp), rates, self.stream, Use.RATE), needed

    def false_forecasts(
        self, approach: Approach, past: Past
    ) -> Iterator[tuple[Indices, Floats, "Life"]]:
        """Each lane's first false forecast, then its second, and so on: lanes, ages and draws."""
        share = self.lru.false_alarm_fraction
        counts = np.log1p(-self.stream.uniform(Use.FALSE_ALARMS)) / math.log(share)  # geometric
        forecast = np.broadcast_to(self.planned_age(approach, past), counts.shape)
        keys = self.stream.branch(Use.ALARM_STREAM)
        lanes, number = np.flatnonzero((counts >= 1) & self._detected()), 1
        while lanes.size:
            alarm = self.event(keys[lanes], number)
            error = self._error(alarm.stream, 0.0, share)
            yield lanes, np.maximum(forecast[lanes] + error, 0.0), alarm
            number += 1
            lanes = lanes[counts[lanes] >= number]

    @property
    def _duty(self) -> float:
        return self.system.operational_hours_per_year / HOURS_PER_YEAR

    def _detected(self) -> Flags:
        return self.stream.chance(Use.DETECTION, self.lru.detection_probability)

    def _misses(self) -> Amount:
        """How many inspections in a row overlook a defect that shows."""
        chance = self.lru.detection_probability
        if chance == 1:
            return 0.0
        return np.floor(np.log1p(-self.stream.uniform(Use.DETECTION)) / math.log1p(-chance))

    def _visible_age(self, worn: Floats | None) -> Floats:
        wear = self._wear_and_failure(worn)[0]
        return np.maximum(wear - self.drawn(self.lru.warning_time, Use.WARNING), 0.0)

    def _finding_age(self, past: Past) -> Amount:
        interval, visible = self.lru.inspection_interval, self._visible_age(past.worn)
        if math.isinf(interval) or self.lru.detection_probability < 1e-12:
            return math.inf
        showing = np.ceil((past.fitted + visible) / interval - _SAME_DATE)
        first = np.maximum(_next_date(past.fitted, interval), showing)
        return np.maximum((first + self._misses()) * interval - past.fitted, visible)

    def _true_error(self) -> Amount:
        return self._error(self.stream, self.lru.false_alarm_fraction, 1.0)

    def _error(self, stream: Stream, low: float, high: float) -> Amount:
        """The forecast's error, from between two quantiles of its distribution."""
        scatter = self.lru.sustainment_distribution
        if not isinstance(scatter, Distribution):
            return 0.0
        u = stream.uniform(Use.FORECAST)
        if high - low < 1:
            u = np.minimum(low + u * (high - low), 1 - 2.0**-53)
        return scatter.ppf(u) - scatter.nominal

    def _stress_offset(self) -> Amount:
        if self._stress is None:
            stress, self._stress = self.lru.environmental_stress, 0.0
            if isinstance(stress, Distribution):
                self._stress = stress.ppf(self.stream.uniform(Use.STRESS)) - stress.nominal
        return self._stress

    def _wear_and_failure(self, worn: Floats | None) -> tuple[Floats, Floats]:
        if worn is None and self._new:
            return self._new
        life = self.lru.time_to_failure
        if not isinstance(life, Distribution):
            wear = np.full(self.keys.shape, life) if worn is None else np.maximum(life - worn, 0.0)
        elif worn is None:
            wear = life.nonnegative_ppf(self.stream.uniform(Use.LIFE))
        else:
            wear = life.remaining_ppf(worn, self.stream.uniform(Use.LIFE))
        if isinstance(self.lru.environmental_stress, Distribution):
            wear = np.maximum(wear + self._stress_offset(), 0.0)
        failure = wear
        if percent := self.lru.random_failure_percent_per_year:
            mean = min(100 * self.system.operational_hours_per_year / percent, 1e300)
            failure = np.minimum(wear, np.log1p(-self.stream.uniform(Use.RANDOM_FAILURE)) * -mean)
        if worn is None:
            self._new = wear, failure
        return wear, failure


class NominalLife(Life):
    """With Monte Carlo off: nominal values, weighted means in place of chances, and no misses."""

    def price(self, value: Uncertain, use: Use) -> Amount:
        return nominal(value)

    def work(self, failed: Flags) -> Work:
        means = []
        for kind in (self.lru.scheduled, self.lru.unscheduled):
            new = kind.replacement_fraction
            hours = new * nominal(kind.time_to_replace) + (1 - new) * nominal(kind.time_to_repair)
            means.append((new, hours, (1 - new) * nominal(kind.repair_materials_cost)))
        return Work(*np.array(means)[failed.astype(np.intp)].T)

    def outage(self, failed: Flags) -> tuple[Floats, Flags | Floats]:
        profile = self.system.operational_profile
        rate = sum(each.percent / 100 * nominal(each.value_per_hour) for each in profile.phases)
        needed = (profile.before_mission.percent + profile.during_mission.percent) / 100
        rates = np.where(failed, rate, nominal(profile.scheduled_value_per_hour))
        return rates, np.where(failed, needed, 0.0)

    def drawn(self, value: Uncertain, use: Use) -> Amount:
        return nominal(value)

    def by_kind(
        self, failed: Flags, scheduled: Uncertain, unscheduled: Uncertain, use: Use
    ) -> Floats:
        return np.where(failed, nominal(unscheduled), nominal(scheduled))

    def _detected(self) -> Flags:
        return np.full(self.keys.shape, self.lru.detection_probability > 0)

    def _misses(self) -> Amount:
        return 0.0

    def _true_error(self) -> Amount:
        return 0.0

    def _stress_offset(self) -> Amount:
        return 0.0

    def _wear_and_failure(self, worn: Floats | None) -> tuple[Floats, Floats]:
        wear = np.full(self.keys.shape, nominal(self.lru.time_to_failure))
        if worn is not None:
            wear = np.maximum(wear - worn, 0.0)
        return wear, wear


def life_of(case: Case, lru: Lru, keys: Keys, turn: int | Indices) -> Life:
    return (Life if case.solution.monte_carlo else NominalLife)(case, lru, keys, turn)


def ages_with_repair(lru: Lru) -> bool:
    repairs = min(lru.scheduled.replacement_fraction, lru.unscheduled.replacement_fraction) < 1
    return repairs and lru.restoration_factor < 1


def follows_its_past(lru: Lru, approach: Approach) -> bool:
    """Whether a grouped life can be drawn only once the one before it has ended."""
    own_lead = approach.alarms and isinstance(lru.lead_time, Distribution)
    return ages_with_repair(lru) or bool(lru.initial_age) or approach.on_dates or own_lead


def _next_date(times: Floats, interval: float) -> Floats:
    """The number of the first date after each time. One that falls on a date has had that one."""
    return np.floor(times / interval + _SAME_DATE) + 1
