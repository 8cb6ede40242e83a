"""How each derived input of the other workspaces is worked out.

A rule takes the LRU and the workspace that holds it. Those of a whole tree or fleet take all of
its LRUs. `carried.py` is the same mapping seen from the LRU's side, and a test holds the two
together.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter
from typing import Any, TypeAlias

from ...model.distributions import Uncertain
from ...model.errors import InputError, quoted
from ...model.fault_tree.inputs import Component, FaultTree
from ...model.fields import specs
from ...model.fleet import Fleet, Part
from ...model.numbers import significant
from ...model.repair_scenarios import Monitoring, RepairScenarios, Route
from ...model.requirements import Requirements, Tool
from .equipment import DerivedLru
from .hosts import Host, usual_mission, usual_shift

LruRules: TypeAlias = dict[str, Callable[[DerivedLru, Host], Any]]
SystemRules: TypeAlias = dict[str, Callable[[Sequence[DerivedLru], Host], Any]]
UNKNOWN = object()
"""From a rule: the library has no word on this input just now, so it is the workspace's own."""


def cents(amount: float) -> float:
    """An amount that was worked out, without digits that mean nothing."""
    return round(amount, 2) if amount >= 1 else significant(amount)


def _finite_life(each: DerivedLru, host: Host) -> Uncertain:
    if each.life == math.inf:
        raise InputError(
            f"{quoted(each.name)} never fails, so there is nothing to maintain here. Give it a "
            "Time to Failure in the LRU ROI workspace."
        )
    return each.life


# The fault tree. Its clock runs only in missions, so calendar hours become mission hours.


def longer_outage_cost(each: DerivedLru, host: Host) -> float:
    """For being down longer than the tree's one Restoration Time, or at a greater loss."""
    if not host.follows_system:
        return 0.0
    return (each.failure.hours_down - host.outage) * each.failure.rate + host.outage * (
        each.failure.rate - host.downtime_rate
    )


def life_lost_in_a_tree(each: DerivedLru, host: Host) -> float:
    """The tree itself throws away half a mission of life, on average."""
    mission = host.mission_length * (each.hours_per_year / each.system_hours)
    return each.value_of_life(max(each.monitor.sees.hours_lost - mission / 2, 0.0))


def _missions(lrus: Sequence[DerivedLru], host: Host) -> Any:
    if not host.mission_length:
        return UNKNOWN
    return max(round(lrus[0].system.horizon / host.mission_length), 1)


def restoration_time(lrus: Sequence[DerivedLru], host: Host) -> float:
    return max(significant(host.outage * lrus[0].duty), specs(FaultTree)["restoration_time"].low)


_TREE: SystemRules = {
    "mission_length": lambda lrus, host: usual_mission(lrus[0]),
    "missions": _missions,
    "hours_per_year": lambda lrus, host: lrus[0].system_hours,
    "hourly_value": lambda lrus, host: significant(host.downtime_rate / lrus[0].duty),
    "restoration_time": restoration_time,
}
_COMPONENT: LruRules = {
    "life": lambda x, host: x.by_the_system(x.life),
    "corrective_cost": lambda x, host: cents(x.failure.cost + longer_outage_cost(x, host)),
    "preventive_cost": lambda x, host: cents(x.planned.total + life_lost_in_a_tree(x, host)),
    "detection": lambda x, host: x.monitor.sees.caught,
    "monitor_cost": lambda x, host: cents(
        x.monitor.installation + x.monitor.development + x.monitor.unit_price
    ),
    "monitor_yearly_cost": lambda x, host: cents(x.monitor.support + x.monitor.renewals),
    "false_alarms": lambda x, host: x.monitor.false_alarms,
    "false_alarm_cost": lambda x, host: cents(x.false_alarm_total) if x.has_monitor else None,
}


# The fleet. A part has one price and one rate of downtime, and a failure adds to them.


def part_price(each: DerivedLru, host: Host) -> float:
    if not host.follows_system:
        return each.planned.cost
    return each.planned.cost + each.planned.hours * (each.planned.rate - host.downtime_rate)


def dearer_hours_cost(each: DerivedLru, host: Host) -> float:
    """What the hours down after a failure cost above the fleet's one rate."""
    if not host.follows_system:
        return 0.0
    return each.failure.hours_down * (each.failure.rate - host.downtime_rate)


def failure_above_price(each: DerivedLru, host: Host) -> float:
    return each.failure.cost + dearer_hours_cost(each, host) - part_price(each, host)


def idle_hours(lrus: Sequence[DerivedLru], host: Host) -> float:
    """Those that give the system's operating hours a year."""
    idle = host.running_hours * (1 / lrus[0].duty - 1) - host.preparation_hours
    return significant(max(idle, 0.0))


def _for_one_system(lrus: Sequence[DerivedLru], cost: str) -> float:
    of_a_socket = attrgetter(f"monitor.{cost}")
    return math.fsum(each.sockets * of_a_socket(each) for each in lrus)


_FLEET: SystemRules = {
    "aircraft": lambda lrus, host: host.systems if lrus[0].systems else UNKNOWN,
    "years": lambda lrus, host: lrus[0].system.support_life_years,
    "sortie.flight": lambda lrus, host: usual_shift(lrus[0]),
    "sortie.standby": idle_hours,
    "costs.downtime_rate": lambda lrus, host: host.downtime_rate,
    "costs.phm_development": lambda lrus, host: cents(
        host.systems * _for_one_system(lrus, "development")
    ),
    "costs.phm_installation": lambda lrus, host: cents(_for_one_system(lrus, "installation")),
    "costs.phm_support": lambda lrus, host: cents(host.systems * _for_one_system(lrus, "support")),
}
_PART: LruRules = {
    "life": lambda x, host: x.by_the_system(_finite_life(x, host)),
    "quantity": lambda x, host: x.sockets,
    "initial_age": lambda x, host: x.by_the_system(x.initial_age),
    "price": lambda x, host: cents(part_price(x, host)),
    "failure_cost": lambda x, host: cents(max(failure_above_price(x, host), 0.0)),
    "replacement": lambda x, host: x.planned.hours,
    "failure_time": lambda x, host: significant(max(x.failure.hours - x.planned.hours, 0.0)),
    "delivery": lambda x, host: 0.0 if x.has_standby else x.lru.lead_time,
    "replacement_age": lambda x, host: x.by_the_system(x.replacement_age),
    "monitored": lambda x, host: x.has_monitor,
    "phm_price": lambda x, host: x.monitor.unit_price,
    "warning_time": lambda x, host: x.monitor.warning and x.by_the_system(x.monitor.warning),
    "detection_probability": lambda x, host: x.monitor.warned,
    "false_alarms_per_year": lambda x, host: x.monitor.false_alarms,
    "false_alarm_cost": lambda x, host: cents(x.false_alarm_total),
}


# Requirements and Repair Scenarios


def life_lost(each: DerivedLru) -> float:
    return each.value_of_life(each.monitor.sees.hours_lost)


def _alarm_time_is_money(each: DerivedLru) -> bool:
    """Requirements would price a false alarm's time at the rate of a failure's."""
    return bool(each.monitor.false_alarm_hours) and each.planned.rate != each.failure.rate


def _alarm_cost(each: DerivedLru, host: Host) -> float:
    if _alarm_time_is_money(each):
        return cents(each.false_alarm_total)
    return cents(each.monitor.false_alarm_cost)


def _alarm_hours(each: DerivedLru, host: Host) -> float:
    return 0.0 if _alarm_time_is_money(each) else each.monitor.false_alarm_hours


def _planned_rate(each: DerivedLru, host: Host) -> float | None:
    return None if each.planned.rate == each.failure.rate else each.planned.rate


_SUBJECT: LruRules = {
    "time_to_failure": _finite_life,
    "failure_probability": lambda x, host: None,
    "systems": lambda x, host: x.systems or UNKNOWN,
    "quantity": lambda x, host: x.sockets,
    "hours_per_year": lambda x, host: x.hours_per_year,
    "years": lambda x, host: x.system.support_life_years,
    "downtime_cost": lambda x, host: x.failure.rate,
    "planned_downtime_cost": _planned_rate,
}
_REQUIREMENTS: LruRules = _SUBJECT | {
    # Built from parts, so that the rival at a fixed age is not charged the monitor's lost life.
    "long_term.cost": lambda x, host: None,
    "parts.scheduled_component": lambda x, host: cents(x.planned.cost),
    "parts.long_term_life_lost": lambda x, host: cents(life_lost(x)),
    "parts.scheduled_labour": lambda x, host: 0.0,
    "parts.flight_test": lambda x, host: 0.0,
    "parts.parts_warranty": lambda x, host: 0.0,
    "long_term.time": lambda x, host: x.planned.hours,
    "short_term.cost": lambda x, host: cents(x.planned.cost),
    "short_term.time": lambda x, host: significant(x.planned.hours + x.failure.wait),
    "diagnosed.cost": lambda x, host: cents(x.failure.cost),
    "diagnosed.time": lambda x, host: significant(x.failure.hours_down),
    "missed.cost": lambda x, host: cents(x.failure.cost),
    "missed.time": lambda x, host: significant(x.failure.hours_down),
    "false_alarm.cost": _alarm_cost,
    "false_alarm.time": _alarm_hours,
}
_REPAIR_SCENARIOS: LruRules = _SUBJECT | {
    "secondary_damage": lambda x, host: cents(x.failure.extra),
    "long_term_life_lost": lambda x, host: cents(life_lost(x)),
}
_MONITOR: LruRules = {
    "long_term_miss": lambda x, host: significant(1 - x.monitor.sees.caught),
    "false_alarm": lambda x, host: 0.0,
    "false_alarms_per_year": lambda x, host: x.monitor.false_alarms,
    "price": lambda x, host: cents(x.monitor.installation + x.monitor.unit_price),
    "setup_cost": lambda x, host: cents(host.systems * x.sockets * x.monitor.development),
    "yearly_cost": lambda x, host: cents(x.monitor.support + x.monitor.renewals),
}
_ROUTE: LruRules = {
    "scheduled_part": lambda x, host: cents(x.planned.cost),
    "unscheduled_part": lambda x, host: cents(x.failure.parts + x.failure.visit),
    "false_alarm_part": lambda x, host: cents(x.false_alarm_total),
    "repair_time": lambda x, host: x.failure.hours,
    "planned_downtime": lambda x, host: x.planned.hours,
    "no_stock_probability": lambda x, host: 1.0 if x.failure.wait else 0.0,
    "no_stock_delay": lambda x, host: x.failure.wait,
}

RULES: Mapping[type, Mapping[str, Callable[[Any, Host], Any]]] = {
    FaultTree: _TREE,
    Component: _COMPONENT,
    Fleet: _FLEET,
    Part: _PART,
    Requirements: _REQUIREMENTS,
    Tool: _MONITOR,
    RepairScenarios: _REPAIR_SCENARIOS,
    Monitoring: _MONITOR,
    Route: _ROUTE,
}
"""For each kind of record that can refer to the library, its derived inputs by attribute."""
