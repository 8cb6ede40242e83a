"""What sockets pay whatever their LRUs do: first costs, upkeep, rounds and false alarms."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from ...model.approaches import Approach
from ...model.distributions import Distribution, Floats, Uncertain
from ...model.own_service import spare_units
from ...model.sockets import Lru
from ...model.system import System
from ...model.techniques import Technique
from ..costs import WHOLE_SYSTEM
from .case import Approaches, Case, Indices
from .ledger import Ledger, When
from .life import Amount, Life, life_of
from .lookouts import round_interval
from .streams import Keys, Stream, Use, lane_keys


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
    for technique in approach.techniques:
        prices = lru.points * technique.install_cost, lru.points * technique.yearly_cost
        _equip(ledger, life, technique, "phm_sockets", *prices)
        if not idle:
            _use(ledger, life, technique, check)


def pay_setups(case: Case, approaches: Approaches, ledger: Ledger, samples: range) -> None:
    """One system's share of each technique's set-up. The first socket that uses it stands in."""
    paid: set[str] = set()
    for index, approach in enumerate(approaches):
        for technique in approach.techniques:
            prices = technique.setup_cost, technique.setup_yearly_cost
            if any(prices) and technique.name not in paid:
                paid.add(technique.name)
                lru, systems = case.lrus[index], case.fleet_size or 1
                ledger.go_by(case.clock_of(lru))
                life = life_of(
                    case, lru, lane_keys(case.solution.seed, index, range(1), samples), 0
                )
                once, yearly = (each / systems for each in prices)
                _equip(ledger, life, technique, "phm_non_recurring", once, yearly, WHOLE_SYSTEM)


def _equip(
    ledger: Ledger,
    life: Life,
    technique: Technique,
    category: str,
    once: float,
    yearly: float,
    part: str | None = None,
) -> None:
    """Pay at the start, under this category, and at the start of each year."""
    clock, name = ledger.clock, technique.name
    if once:
        factor = np.array([clock.at_start])
        ledger.pay_regularly(category, life, once, np.zeros(1), factor, name, part)
    if yearly:
        starts = np.arange(clock.years, dtype=np.float64) * clock.hours_per_year
        ledger.pay_regularly("phm_infrastructure", life, yearly, starts, clock.yearly, name, part)


def _use(ledger: Ledger, life: Life, technique: Technique, check: Callable[[], None]) -> None:
    """Pay for a technique's rounds and false alarms."""
    clock = ledger.clock
    if (
        technique.round_cost
        and 0 < (gap := round_interval(technique, clock.hours_per_year)) < math.inf
    ):
        rounds, price = clock.rounds(gap), life.lru.points * technique.round_cost
        factors = clock.discount(rounds)
        ledger.pay_regularly("phm_rounds", life, price, rounds, factors, technique.name)
    if technique.false_alarms_per_year and ledger.case.solution.monte_carlo:
        of_all = Stream(
            life.stream.branch(Use.TECHNIQUE_STREAM), ledger.case.techniques.index(technique)
        )
        keys = of_all.branch(Use.YEARLY_ALARM_STREAM)
        for lanes, times, _ in _poisson(ledger, keys, technique.false_alarms_per_year):
            check()
            sockets = life.event(life.keys[lanes], 0)
            ledger.false_alarms_of(technique, sockets, lanes % ledger.size, times)


def inspections_vary(lru: Lru, system: System) -> bool:
    """Whether each inspection needs draws of its own."""
    rate = system.operational_profile.scheduled_value_per_hour if lru.inspection_time else 0.0
    parts = lru.inspection_cost, lru.inspection_time, rate
    return any(isinstance(each, Distribution) for each in parts)


def _yearly_false_alarms(ledger: Ledger, life: Life, check: Callable[[], None]) -> None:
    keys = life.stream.branch(Use.YEARLY_ALARM_STREAM)
    for lanes, times, number in _poisson(ledger, keys, life.lru.false_alarms_per_year):
        check()
        alarm = life.event(keys[lanes], number)
        ledger.false_alarms(life.event(life.keys[lanes], 0), alarm, lanes % ledger.size, times)


def _poisson(ledger: Ledger, keys: Keys, per_year: float) -> Iterator[tuple[Indices, Floats, int]]:
    """Each socket's first event, then its second, and so on: lanes, times and that number."""
    mean_gap = min(ledger.clock.hours_per_year / per_year, 1e200)
    lanes, times, number = np.arange(keys.size), np.zeros(keys.size), 0
    while lanes.size:
        number += 1
        times = times - mean_gap * np.log1p(-Stream(keys[lanes], number).uniform(Use.GAP))
        yield lanes, times, number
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
