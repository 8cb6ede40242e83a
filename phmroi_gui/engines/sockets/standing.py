"""What sockets pay whatever their LRUs do: first costs, upkeep, inspections and false alarms."""

import math
from collections.abc import Callable

import numpy as np

from ...model.approaches import Approach
from ...model.distributions import Distribution, Uncertain
from ...model.own_service import spare_units
from ...model.sockets import Lru, System
from .ledger import Ledger, When
from .life import Amount, Life
from .streams import Use


def pay_standing_costs(
    ledger: Ledger, life: Life, approach: Approach, check: Callable[[], None], idle: bool = False
) -> None:
    """`life` is number 0 of whole sockets. `check` raises Cancelled.

    `idle` sockets are equipped like the others, but have no rounds and no false alarms.
    """
    clock, system, lru = ledger.clock, ledger.system, life.lru

    def at_start(category: str, value: Uncertain, use: Use) -> None:
        price = life.price(value, use)
        ledger.pay_regularly(category, life, price, np.zeros(1), np.array([clock.at_start]))

    if not system.already_installed:
        at_start("first_lrus", lru.base_cost, Use.BASE_COST)
    if approach.is_phm:
        at_start("phm_lrus", lru.phm_cost, Use.PHM_COST)
        at_start("phm_non_recurring", lru.non_recurring_cost, Use.NON_RECURRING)
        at_start("phm_sockets", system.socket_cost, Use.SOCKET_COST)
        yearly = life.price(system.annual_infrastructure_cost, Use.INFRASTRUCTURE)
        starts = np.arange(clock.years, dtype=np.float64) * clock.hours_per_year
        ledger.pay_regularly("phm_infrastructure", life, yearly, starts, clock.yearly)
        if lru.false_alarms_per_year and ledger.case.solution.monte_carlo and not idle:
            _yearly_false_alarms(ledger, life, check)
    if approach.key == "inspection" and lru.inspection_interval < math.inf and not idle:
        _inspections(ledger, life, check)


def inspections_vary(lru: Lru, system: System) -> bool:
    """Whether each inspection needs draws of its own."""
    rate = system.operational_profile.scheduled_value_per_hour if lru.inspection_time else 0.0
    parts = lru.inspection_cost, lru.inspection_time, rate
    return any(isinstance(each, Distribution) for each in parts)


def _yearly_false_alarms(ledger: Ledger, life: Life, check: Callable[[], None]) -> None:
    """A Poisson process for each socket."""
    mean_gap = min(ledger.clock.hours_per_year / life.lru.false_alarms_per_year, 1e200)
    keys = life.stream.branch(Use.YEARLY_ALARM_STREAM)
    lanes, times, number = np.arange(keys.size), np.zeros(keys.size), 0
    while lanes.size:
        check()
        number += 1
        alarm = life.event(keys[lanes], number)
        times = times - mean_gap * np.log1p(-alarm.stream.uniform(Use.GAP))
        ledger.false_alarms(life.event(life.keys[lanes], 0), alarm, lanes % ledger.size, times)
        going = times < ledger.clock.end
        lanes, times = lanes[going], times[going]


def _inspections(ledger: Ledger, life: Life, check: Callable[[], None]) -> None:
    lru, rounds = life.lru, ledger.clock.rounds(life.lru.inspection_interval)
    keys = life.stream.branch(Use.INSPECTION_STREAM)

    def hours_and_cost(number: int) -> tuple[Amount, Amount]:
        one = life.event(keys, number)
        hours = 0.0 if spare_units(lru) else one.drawn(lru.inspection_time, Use.HOURS)
        rate = life.system.operational_profile.scheduled_value_per_hour
        cost = one.drawn(lru.inspection_cost, Use.INSPECTION_COST)
        return hours, cost + hours * one.drawn(rate, Use.RATE)

    if not (ledger.itemised or inspections_vary(lru, life.system)):
        hours, cost = hours_and_cost(1)
        ledger.pay_regularly("inspections", life, cost, rounds, ledger.clock.discount(rounds))
        ledger.counts["outage_hours"] += float(hours) * rounds.size * keys.size
        return
    for number, time in enumerate(rounds, 1):
        check()
        (hours, cost), when = hours_and_cost(number), When(ledger, np.full(keys.size, time))
        ledger.book("inspections", life, when, cost * when.factors, hours)
        ledger.pay(None, when, cost * when.factors)
        ledger.counts["outage_hours"] += float(np.mean(hours)) * keys.size
