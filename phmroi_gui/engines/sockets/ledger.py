"""The books of one block of samples under one set of approaches."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...model.approaches import Approach
from ...model.coverage import whole_life
from ...model.distributions import Floats, mean_of
from ...model.own_service import spare_units
from ...model.techniques import Technique
from ..costs import WHOLE_SYSTEM
from .case import Case, Clock, Flags, Indices
from .causes import CauseBook
from .dated import DatedBook
from .life import Amount, JobNeeds, Life, Past
from .streams import Use

CATEGORIES = {
    "first_lrus": "First LRUs",
    "replacement_lrus": "Replacement LRUs",
    "repair_materials": "Repair materials",
    "visits": "Visits",
    "extra_costs": "Extra costs",
    "inspections": "Inspections",
    "scheduled_downtime": "Scheduled downtime",
    "unscheduled_downtime": "Unscheduled downtime",
    "phm_non_recurring": "PHM non-recurring",
    "phm_sockets": "PHM in sockets",
    "phm_lrus": "PHM in LRUs",
    "phm_infrastructure": "PHM infrastructure",
    "phm_rounds": "Rounds of techniques",
    "false_alarms": "False alarms",
    "residual_value": "Residual value",
}
INVESTMENT = (
    "phm_non_recurring",
    "phm_sockets",
    "phm_lrus",
    "phm_infrastructure",
    "phm_rounds",
    "false_alarms",
)
COUNTS = ("bought", "false_alarms", "outage_hours")
Owners = Indices | None
"""The sample of each lane. None stands for all samples in order, once for each socket."""
Tick = Callable[[float], None]
"""Told the share of a block that is done; raises Cancelled."""


class Ledger:
    """Every amount is discounted. `watched` samples also have their own cost histories kept.

    With `dated`, the books also keep what each LRU pays in each category, and when. With
    `by_cause` they keep jobs and costs by mode and technique, where the case has any.
    """

    itemised = False  # a journal wants every event, even those that could be summed at once

    def __init__(
        self, case: Case, size: int, watched: Indices, dated: bool = False, by_cause: bool = False
    ) -> None:
        self.case, self.clock, self.system, self.size = case, case.clock, case.system, size
        self.cost, self.investment, self.purchases, self.materials, self.lost_hours = np.zeros(
            (5, size)
        )
        self.actions, self.failures = np.zeros((2, size), dtype=np.int32)
        self.totals = dict.fromkeys(CATEGORIES, 0.0)
        self.counts = dict.fromkeys(COUNTS, 0.0)
        # One spare period takes the zero amounts of lanes that are past the horizon.
        self.flow, self.invested = np.zeros((2, self.clock.periods + 1))
        self.histories = np.zeros((watched.size, self.clock.periods + 1))
        self.dated = DatedBook(self.clock) if dated else None
        self.causes = CauseBook() if by_cause and case.has_causes else None
        self._watched = watched
        self._history_of = np.full(size if watched.size else 0, -1)
        self._history_of[watched] = np.arange(watched.size)

    def go_by(self, clock: Clock) -> None:
        """Times are on this clock from now on, which is that of the LRU being booked."""
        self.clock = clock
        if self.dated:
            self.dated.running = clock

    def cost_by_period(self) -> Floats:
        if self.dated:  # which has it all, so `pay` does not keep `flow` too
            return self.dated.by_the_clock(self.dated.rows.values())
        return self.flow[:-1]

    def note(
        self,
        category: str,
        life: Life,
        when: "When",
        amounts: Floats,
        hours: Amount = 0.0,
        technique: str = "",
    ) -> None:
        """For a journal: an amount for each of the life's lanes, and its hours out of service."""

    def note_action(
        self,
        life: Life,
        approach: Approach,
        when: "When",
        fitted: Floats,
        planned: Amount,
        failed: Flags,
        waits: Amount,
    ) -> None:
        """For a journal: how the lanes' lives ended."""

    def pay_regularly(
        self,
        category: str,
        life: Life,
        price: Amount,
        times: Floats,
        factors: Floats,
        technique: str = "",
        part: str | None = None,
    ) -> None:
        """Each lane, a whole socket, pays its price times each factor at each of these times."""
        if isinstance(price, float):
            each = np.broadcast_to(price * (life.keys.size // self.size), self.size)
            total = price * life.keys.size
        else:
            each = price.reshape(-1, self.size).sum(axis=0)
            total = float(each.sum())
        periods = self.clock.period(times)
        by_period = np.bincount(periods, factors, self.flow.size)
        amounts = each * factors.sum()
        self.cost += amounts
        self.totals[category] += total * float(factors.sum())
        self.flow += total * by_period
        if self.dated and total:
            payer = life.lru.name if part is None else part
            self.dated.enter_regular(payer, category, times, total * factors)
        if self.causes and technique:
            self.causes.spend(technique, total * float(factors.sum()))
        self.histories += each[self._watched, None] * by_period
        if category in INVESTMENT:
            self.investment += amounts
            self.invested += total * by_period
        elif category == "first_lrus":
            self.purchases += amounts
        for time, factor in zip(times, factors, strict=True) if self.itemised else ():
            lanes = np.ones(life.keys.size)
            self.note(
                category, life, When(self, lanes * time), lanes * price * factor, 0.0, technique
            )

    def parts(
        self,
        life: Life,
        approach: Approach,
        owners: Owners,
        when: "When",
        failed: Flags,
        work: JobNeeds,
    ) -> Floats:
        """Count actions, and book what each socket pays for itself. Returns that, for `pay`."""
        lru = life.lru
        self._add(self.actions, owners, when.happens)
        self._add(self.failures, owners, failed & when.happens)
        new = when.happens * work.bought
        self.counts["bought"] += np.count_nonzero(new) if new.dtype == bool else float(new.sum())
        bought = when.factors * work.bought
        amounts = bought * life.price(lru.base_cost, Use.BASE_COST)
        self._add(self.purchases, owners, amounts)
        self.book("replacement_lrus", life, when, amounts)
        materials = work.materials * when.factors
        if self.book("repair_materials", life, when, materials):
            self._add(self.materials, owners, materials)
            amounts += materials
        if approach.is_phm:
            bought *= life.price(lru.phm_cost, Use.PHM_COST)
            self._invest("phm_lrus", life, owners, when, bought)
            amounts += bought
        if (extras := life.extra_costs(failed)) is not None:
            extras *= when.factors
            self.book("extra_costs", life, when, extras)
            amounts += extras
        return amounts

    def outages(
        self,
        life: Life,
        owners: Owners,
        when: "When",
        failed: Flags,
        hours: Floats,
        visits: Floats | None,
    ) -> Floats:
        """Book what an action pays once: its hours out of service and its visit. As `parts`."""
        amounts, needed = life.outage(failed)
        hours = hours * when.happens
        amounts *= hours
        amounts *= when.factors
        self.counts["outage_hours"] += float(hours.sum())
        if self.itemised:
            self.note("unscheduled_downtime", life, when, amounts * failed, hours * failed)
            self.note("scheduled_downtime", life, when, amounts * ~failed, hours * ~failed)
        hours *= needed
        self._add(self.lost_hours, owners, hours)
        total = float(amounts.sum())
        unscheduled = total if failed.all() else float((amounts * failed).sum())
        self.totals["unscheduled_downtime"] += unscheduled
        self.totals["scheduled_downtime"] += total - unscheduled
        is_shared = self.case.grouped and not spare_units(life.lru)
        part = WHOLE_SYSTEM if is_shared else life.lru.name
        if self.dated and total:
            self.dated.enter_downtime(part, when.dated_periods, amounts, failed)
        if visits is not None:
            visits = visits * when.factors
            self.book("visits", life, when, visits, part=part)
            amounts += visits
        return amounts

    def false_forecasts(
        self,
        life: Life,
        approach: Approach,
        owners: Owners,
        past: Past,
        removed: Floats,
        check: Callable[[], None],
    ) -> None:
        """Book those of LRUs that were in their sockets until `removed`."""
        sampled = self.case.solution.monte_carlo and life.lru.false_alarm_fraction
        if not (sampled and approach.reads("false_alarm_fraction")):
            return
        for lanes, ages, alarm in life.false_forecasts(approach, past):
            check()
            times = past.fitted[lanes] + ages
            payers = lanes % self.size if owners is None else owners[lanes]
            times = np.where(times <= removed[lanes], times, np.inf)
            self.false_alarms(life.event(life.keys[lanes], 0), alarm, payers, times)

    def false_alarms(self, sockets: Life, alarm: Life, owners: Owners, times: Floats) -> None:
        """One for each lane of `sockets`, priced by the draws of `alarm`."""
        when, lru = When(self, times), alarm.lru
        hours = alarm.drawn(lru.false_alarm_time, Use.HOURS)
        rate = alarm.drawn(alarm.system.operational_profile.scheduled_value_per_hour, Use.RATE)
        amounts = when.factors * (hours * rate + alarm.drawn(lru.false_alarm_cost, Use.ALARM_COST))
        self.counts["false_alarms"] += np.count_nonzero(when.happens)
        self._invest("false_alarms", sockets, owners, when, amounts)
        self.pay(owners, when, amounts)

    def false_alarms_of(
        self, technique: Technique, sockets: Life, owners: Owners, times: Floats
    ) -> None:
        """One for each lane of `sockets`."""
        when = When(self, times)
        amounts, count = when.factors * technique.false_alarm_cost, np.count_nonzero(when.happens)
        self.counts["false_alarms"] += count
        self._invest("false_alarms", sockets, owners, when, amounts, technique.name)
        self.pay(owners, when, amounts)
        if self.causes:
            self.causes.spend(technique.name, float(amounts.sum()), float(count))

    def residual(self, life: Life, owners: Owners, past: Past, in_place: Flags) -> None:
        """Credit the LRUs that are in place at the horizon with the life that they have left."""
        clock, mean = self.clock, mean_of(whole_life(life.lru))
        ages = clock.horizon - np.minimum(past.fitted, clock.horizon)
        if past.worn is not None:
            ages += past.worn
        left = np.maximum(1 - ages / mean, 0.0) * in_place
        when = When(self, np.full(left.size, np.nextafter(clock.end, 0)))
        amounts = -left * life.price(life.lru.base_cost, Use.BASE_COST) * when.factors
        self.book("residual_value", life, when, amounts)
        self.pay(owners, when, amounts)

    def book(
        self,
        category: str,
        life: Life,
        when: "When",
        amounts: Floats,
        hours: Amount = 0.0,
        part: str | None = None,
    ) -> float:
        """Put amounts under a category, and return their sum. They must be paid too."""
        total = float(amounts.sum())
        self.totals[category] += total
        if self.dated and total:
            payer = life.lru.name if part is None else part
            self.dated.enter(payer, category, np.bincount(when.dated_periods, amounts))
        self.note(category, life, when, amounts, hours)
        return total

    def pay(self, owners: Owners, when: "When", amounts: Floats) -> None:
        self._add(self.cost, owners, amounts)
        if self.dated:
            self.dated.time(when.dated_periods, when.times, amounts)
        else:
            self.flow += np.bincount(when.periods, amounts, self.flow.size)
        if not self._watched.size:
            return
        if owners is None:
            lanes = (np.arange(0, amounts.size, self.size)[:, None] + self._watched).ravel()
            rows = self._history_of[lanes % self.size]
        else:
            lanes = np.flatnonzero(self._history_of[owners] >= 0)
            rows = self._history_of[owners[lanes]]
        cells = rows * self.flow.size + when.periods[lanes]  # add.at is slow on two indices
        np.add.at(self.histories.reshape(-1), cells, amounts[lanes])

    def _invest(
        self,
        category: str,
        life: Life,
        owners: Owners,
        when: "When",
        amounts: Floats,
        technique: str = "",
    ) -> None:
        self._add(self.investment, owners, amounts)
        by_period = np.bincount(when.periods, amounts, self.flow.size)
        self.invested += by_period
        self.totals[category] += float(by_period.sum())
        if self.dated:
            if when.dated_periods is not when.periods:
                by_period = np.bincount(when.dated_periods, amounts)
            self.dated.enter(life.lru.name, category, by_period)
        self.note(category, life, when, amounts, 0.0, technique)

    def _add(self, row: NDArray[Any], owners: Owners, values: NDArray[Any]) -> None:
        if owners is not None:
            np.add.at(row, owners, values.astype(row.dtype, copy=False))
        elif values.size == self.size:
            row += values
        else:
            row += values.reshape(-1, self.size).sum(axis=0, dtype=row.dtype)


class When:
    """The times of some events. One at or past the horizon does not happen, and costs nothing."""

    def __init__(self, ledger: Ledger, times: Floats) -> None:
        clock = ledger.clock
        self.happens = times < clock.end
        everywhere = bool(self.happens.all())
        if not everywhere:
            times = np.minimum(times, clock.end)
        self.times, self.periods = times, clock.period(times)
        self.dated_periods = self.periods
        if ledger.dated:
            self.dated_periods = ledger.dated.periods(times, self.periods)
        self.factors: Floats = clock.discount(times)
        if not everywhere:
            self.factors *= self.happens
