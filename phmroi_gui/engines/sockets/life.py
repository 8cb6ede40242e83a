"""One LRU's life in many lanes at once: when it ends, and what that action takes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import assert_never

import numpy as np

from ...model.approaches import Approach
from ...model.coverage import whole_life
from ...model.distributions import Distribution, Floats, Uncertain, nominal
from ...model.own_service import spare_units
from ...model.sockets import Lru
from ...model.units import HOURS_PER_YEAR
from .case import Case, Flags, Indices
from .defects import SAME_DATE, Alarms, Wear, defects_of, next_date
from .draws import Amount as Amount
from .draws import Draws, NominalDraws, drawn
from .streams import Keys, Stream, Use

NEVER = 1e300  # finite, so that an infinite coincident time still reaches it


@dataclass(frozen=True, eq=False)
class JobNeeds:
    """What a job takes in each lane: whether an LRU is bought, its hours and its materials."""

    bought: Flags | Floats  # whether a new LRU was fitted; its share with Monte Carlo off
    hours: Floats
    materials: Floats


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


class Life(Draws):
    """Life number `turn` of each lane. What is drawn is shared by the approaches that ask.

    A job's wait, and what its mode adds to it, are those of the last `ages` or `foresee`.
    """

    def __init__(self, case: Case, lru: Lru, keys: Keys, turn: int | Indices) -> None:
        super().__init__(keys, turn)
        self.system, self.lru, self.table = case.system_of(lru), lru, case.modes_of(lru)
        self.alarms: Alarms | None = None
        self._stress: Amount | None = None
        self._new: Wear | None = None
        self._wear: Wear | None = None
        self._own_plan: Amount = math.inf

    def first_past(self, approach: Approach, age: Floats | None = None) -> Past:
        """Of life number 0. Unless its ages are given, they are drawn."""
        zeros = np.zeros(self.keys.size)
        if not self.lru.initial_age:
            return Past(zeros)
        if age is None:
            age = zeros + self.drawn(self.lru.initial_age, Use.INITIAL_AGE)
        return Past(zeros, age, age if approach.key == "fixed-interval" else None)

    @property
    def wear(self) -> Wear:
        """That of new LRUs, until a past has been given."""
        return self._wear or self._worn_from(None)

    def foresee(self, approach: Approach, past: Past) -> None:
        """Draw how the life would end, and its alarms."""
        self._wear, self.alarms = self._worn_from(past.worn), None
        if approach.watches:
            lookouts = self.table.lookouts(approach, self.system.operational_hours_per_year)
            branched = self._branched if approach.techniques or self.table.is_declared else None
            self.alarms = Alarms(self._wear, lookouts, past.fitted, branched)

    def must_be_foreseen(self, approach: Approach) -> bool:
        """Whether pricing a job takes more than its planned and failure ages."""
        return self.table.is_declared or self._alarm_is_hidden(approach)

    def ages(self, approach: Approach, past: Past = NEW) -> tuple[Amount, Floats]:
        """The planned age and the failure age, both counted from the fitting."""
        self.foresee(approach, past)
        planned, failure = self.planned_age(approach, past), self.wear.failure
        if approach.is_phm and not approach.alarms:
            planned = np.maximum(planned + self._true_error(), 0.0)
            if self.lru.detection_probability < 1:
                planned = np.where(self.shows(self.lru.detection_probability), planned, np.inf)
        self._own_plan = planned
        if self.alarms:
            called_for = self.alarms.earliest + self.running_lead()
            planned = called_for if approach.alarms else np.minimum(planned, called_for)
        if has_dates(approach):  # a failure that falls on a date is a tie, whatever the rounding
            rounded = (planned < failure) & (planned >= failure * (1 - SAME_DATE))
            planned = np.where(rounded, failure, planned)
        return planned, failure

    def planned_age(self, approach: Approach, past: Past) -> Amount:
        """When the approach means to act with no alarm, before any error or miss of PHM."""
        lru, worn = self.lru, past.worn
        match approach.key:
            case "unscheduled" | "condition" | "inspection":
                return math.inf
            case "fixed-interval":
                if past.served is None:
                    return lru.maintenance_interval
                return np.maximum(lru.maintenance_interval - past.served, 0.0)
            case "precursor":
                return self._worn_from(worn).wear_out - lru.prognostic_distance
            case "lru-independent":
                typical = nominal(whole_life(lru)) - lru.safety_margin + self._stress_offset()
                return typical if worn is None else typical - worn
            case "block":
                since = past.fitted if past.served is None else np.maximum(past.fitted, past.served)
                interval = lru.maintenance_interval
                if math.isinf(interval):
                    return math.inf
                return next_date(since, interval) * interval - past.fitted
        assert_never(approach.key)

    def next_past(
        self,
        approach: Approach,
        past: Past,
        now: Floats,
        run: Floats,
        planned: Amount,
        failed: Flags,
        work: JobNeeds,
    ) -> Past:
        """After an action at `now`, when the LRU had been in its socket for `run`."""
        served = None
        if approach.key == "block":  # an action that came early stands for its date
            before = 0.0 if past.served is None else past.served
            served = np.where(failed, before, np.clip(past.fitted + planned, before, NEVER))
        if not ages_with_repair(self.lru):
            return Past(now, None, served)
        kept, repaired = 1 - self.lru.restoration_factor, 1.0 - work.bought
        if approach.key == "fixed-interval":
            served = (run if past.served is None else past.served + run) * kept * repaired * failed
        # A repair takes its share off the whole age, which is Kijima's type II.
        worn = (run if past.worn is None else past.worn + run) * kept * repaired
        return Past(now, worn, served)

    def running_lead(self) -> Amount:
        """From an alarm to its job, in operational hours: the lead time, or a longer notice."""
        hours = self.drawn(self.lru.lead_time, Use.LEAD)
        if self.system.notice > 0:
            hours = np.maximum(hours, self.system.notice)
        return hours * self._duty

    def known_ahead(self, approach: Approach, planned: Amount) -> Amount:
        """For how long before its planned age a socket knows of a plan near enough to join by."""
        if not plans_beside_alarms(approach):
            return self.running_lead()
        assert self.alarms
        window = min(self.system.coincident_time * (1 - 1e-8), NEVER / 2)
        known = np.minimum(self.alarms.earliest, np.minimum(self._own_plan, NEVER) - window)
        return np.asarray(np.minimum(planned, NEVER) - known)

    def wait(self, approach: Approach, failed: Flags, planned: Amount, failure: Floats) -> Amount:
        """The calendar hours for which a failure waits. An alarm before it has shortened that."""
        if not self.lru.lead_time:
            return 0.0
        wait = self.drawn(self.lru.lead_time, Use.LEAD)
        if approach.watches:
            ready = planned
            if self._alarm_is_hidden(approach):
                assert self.alarms
                ready = self.alarms.earliest + wait * self._duty
            wait = np.minimum(wait, np.maximum(ready - np.minimum(failure, NEVER), 0) / self._duty)
        return np.where(failed, wait, 0.0)

    def is_covered(self, failed: Flags) -> Flags:
        """Whether standby keeps the system running through each lane's job."""
        if not spare_units(self.lru):
            return np.zeros_like(failed)
        return ~(failed & self.stream.chance(Use.TAKEOVER, self.lru.takeover_failure))

    def by_kind(
        self, failed: Flags, scheduled: Uncertain, unscheduled: Uncertain, use: Use
    ) -> Floats:
        return self.picked(failed.astype(np.intp), (scheduled, unscheduled), use)

    def extra_costs(self, failed: Flags) -> Floats | None:
        """Of each lane's action and of its mode; None if there are none."""
        own = self.lru.scheduled.extra_cost, self.lru.unscheduled.extra_cost
        costs = self.by_kind(failed, *own, Use.EXTRA) if any(own) else None
        if not self.table.has_extra_costs:
            return costs
        added = self._by_mode(failed, [each.extra_cost for each in self.table.modes], Use.EXTRA)
        return added if costs is None else costs + added

    def visits(self, failed: Flags) -> Floats | None:
        """What each lane's visit would cost; None if they are all free."""
        costs = self.lru.scheduled.visit_cost, self.lru.unscheduled.visit_cost
        return self.by_kind(failed, *costs, Use.VISIT) if any(costs) else None

    def price(self, value: Uncertain, use: Use) -> Amount:
        """Drawn once for the socket's whole support life."""
        return drawn(value, Stream(self.keys, 0), use)

    def work(self, failed: Flags) -> JobNeeds:
        after, before = self.lru.unscheduled, self.lru.scheduled
        bought = failed & self.stream.chance(Use.REPLACE, after.replacement_fraction)
        if not failed.all():
            bought |= ~failed & self.stream.chance(Use.REPLACE, before.replacement_fraction)
        failures = failed.view(np.uint8)
        codes = (failures + failures + bought.view(np.uint8)).astype(np.intp)
        times = [t for kind in (before, after) for t in (kind.time_to_repair, kind.time_to_replace)]
        materials = before.repair_materials_cost, 0.0, after.repair_materials_cost, 0.0
        return JobNeeds(
            bought,
            self._with_extra_time(failed, self.picked(codes, times, Use.HOURS)),
            self.picked(codes, materials, Use.MATERIALS),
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
        return self.picked(codes.astype(np.intp), rates, Use.RATE), needed

    def false_forecasts(
        self, approach: Approach, past: Past
    ) -> Iterator[tuple[Indices, Floats, "Life"]]:
        """Each lane's first false forecast, then its second, and so on: lanes, ages and draws."""
        share = self.lru.false_alarm_fraction
        counts = np.log1p(-self.stream.uniform(Use.FALSE_ALARMS)) / math.log(share)  # geometric
        forecast = np.broadcast_to(self.planned_age(approach, past), counts.shape)
        keys = self.stream.branch(Use.ALARM_STREAM)
        lanes = np.flatnonzero((counts >= 1) & self.shows(self.lru.detection_probability))
        number = 1
        while lanes.size:
            alarm = self.event(keys[lanes], number)
            error = self._error(alarm.stream, 0.0, share)
            yield lanes, np.maximum(forecast[lanes] + error, 0.0), alarm
            number += 1
            lanes = lanes[counts[lanes] >= number]

    @property
    def _duty(self) -> float:
        return self.system.operational_hours_per_year / HOURS_PER_YEAR

    @cached_property
    def _branched(self) -> Keys:
        return self.stream.branch(Use.MODE_STREAM)

    def _alarm_is_hidden(self, approach: Approach) -> bool:
        """Whether the planned age is anything but one lead time after the alarm."""
        return bool(approach.techniques) or (approach.alarms and self.system.notice > 0)

    def _by_mode(self, failed: Flags, options: list[Uncertain], use: Use) -> Floats:
        codes = np.where(failed, self.wear.failing_modes, self.table.random)
        return self.branch(self._branched, 0).picked(codes, [*options, 0.0], use)

    def _with_extra_time(self, failed: Flags, hours: Floats) -> Floats:
        if not self.table.has_extra_times:
            return hours
        return hours + self._by_mode(failed, [x.extra_time for x in self.table.modes], Use.HOURS)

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

    def _random_failures(self) -> Floats | None:
        if not (percent := self.lru.random_failure_percent_per_year):
            return None
        mean = min(100 * self.system.operational_hours_per_year / percent, 1e300)
        return np.log1p(-self.stream.uniform(Use.RANDOM_FAILURE)) * -mean

    def _worn_from(self, worn: Floats | None) -> Wear:
        if worn is None and self._new:
            return self._new
        table = self.table
        defects = defects_of(
            table, self.bare(), self._branched if table.is_declared else None, worn
        )
        if isinstance(self.lru.environmental_stress, Distribution):
            stress = self._stress_offset()
            defects = [x._replace(ages=np.maximum(x.ages + stress, 0.0)) for x in defects]
        failure = wear_out = reduce(np.minimum, (each.ages for each in defects))
        if (random := self._random_failures()) is not None:
            failure = np.minimum(wear_out, random)
        wear = Wear(table, defects, wear_out, failure)
        if worn is None:
            self._new = wear
        return wear


class NominalLife(NominalDraws, Life):
    """With Monte Carlo off: nominal values, weighted means in place of chances, and no misses."""

    def price(self, value: Uncertain, use: Use) -> Amount:
        return nominal(value)

    def work(self, failed: Flags) -> JobNeeds:
        means = []
        for kind in (self.lru.scheduled, self.lru.unscheduled):
            new = kind.replacement_fraction
            hours = new * nominal(kind.time_to_replace) + (1 - new) * nominal(kind.time_to_repair)
            means.append((new, hours, (1 - new) * nominal(kind.repair_materials_cost)))
        bought, times, materials = np.array(means)[failed.astype(np.intp)].T
        return JobNeeds(bought, self._with_extra_time(failed, times), materials)

    def outage(self, failed: Flags) -> tuple[Floats, Flags | Floats]:
        profile = self.system.operational_profile
        rate = sum(each.percent / 100 * nominal(each.value_per_hour) for each in profile.phases)
        needed = (profile.before_mission.percent + profile.during_mission.percent) / 100
        rates = np.where(failed, rate, nominal(profile.scheduled_value_per_hour))
        return rates, np.where(failed, needed, 0.0)

    def is_covered(self, failed: Flags) -> Flags:
        return np.full(failed.shape, spare_units(self.lru) > 0)

    def _true_error(self) -> Amount:
        return 0.0

    def _stress_offset(self) -> Amount:
        return 0.0

    def _random_failures(self) -> Floats | None:
        return None


def life_of(case: Case, lru: Lru, keys: Keys, turn: int | Indices) -> Life:
    return (Life if case.solution.monte_carlo else NominalLife)(case, lru, keys, turn)


def ages_with_repair(lru: Lru) -> bool:
    repairs = min(lru.scheduled.replacement_fraction, lru.unscheduled.replacement_fraction) < 1
    return repairs and lru.restoration_factor < 1


def follows_its_past(lru: Lru, approach: Approach) -> bool:
    """Whether a grouped life can be drawn only once the one before it has ended."""
    own_lead = approach.watches and isinstance(lru.lead_time, Distribution)
    is_aged = ages_with_repair(lru) or bool(lru.initial_age)
    on_a_clock = has_dates(approach) or own_lead or plans_beside_alarms(approach)
    return is_aged or on_a_clock or spare_units(lru) > 0


def has_dates(approach: Approach) -> bool:
    """Whether it or a technique acts on the system's clock."""
    return approach.on_dates or any(each.rounds_per_year for each in approach.techniques)


def plans_beside_alarms(approach: Approach) -> bool:
    return bool(approach.techniques) and not approach.alarms and approach.key != "unscheduled"
