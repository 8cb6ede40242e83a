"""An LRU as the subject of Requirements and of Repair Scenarios."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from ...engines.renewal import new_against_mixed
from ...model.errors import InputError, quoted
from ...model.event_trees import Component
from ...model.naming import unused_name
from ...model.numbers import significant
from ...model.repair_scenarios import Monitoring, RepairScenarios, Route
from ...model.requirements import Outcome, Requirements, Tool
from ...model.wording import amount, money
from .equipment import Equipment, cents
from .remarks import Remarks, left_without_ages, restated_as_a_share

Subject = TypeVar("Subject", bound=Component)
Item = TypeVar("Item", Tool, Monitoring, Route)
_ROUTE = "Replace"
_CLOSE = 0.03


def requirements_of(
    inputs: Requirements, equipment: Sequence[Equipment], remarks: Remarks
) -> Requirements:
    (each,) = equipment
    if inputs.source is None and _is_described(inputs):
        remarks.restated.append("The targets, doubts and other candidates stay as they are.")
    inputs = _with_subject(inputs, each, remarks)
    failure, planned = each.failure, each.planned
    alarm_hours = each.watch.false_alarm_hours if each.watch else 0.0
    alarm_cost = each.watch.false_alarm_cost if each.watch else 0.0
    if alarm_hours and planned.rate != failure.rate:
        remarks.restate(each, _alarm_time_is_money(each))
        alarm_cost, alarm_hours = each.false_alarm_total, 0.0
    remarks.restate(
        each,
        "a change on a late warning costs as much as a planned one, after the whole lead time. "
        "A diagnosis saves nothing. If you know better, say so in the Outcomes tab.",
    )

    def outcome(old: Outcome, cost: float, hours: float) -> Outcome:
        return replace(old, cost=cents(cost), time=significant(hours))

    # Built from parts, so that the rival at a fixed age is not charged the monitor's lost life.
    parts = replace(
        inputs.parts,
        scheduled_component=cents(planned.cost),
        long_term_life_lost=cents(_life_lost(each, remarks)),
        scheduled_labour=0.0,
        flight_test=0.0,
        parts_warranty=0.0,
    )
    tools = _with_monitor(inputs.tools, Tool, each, inputs.components)
    return replace(
        inputs,
        parts=parts,
        long_term=replace(inputs.long_term, cost=None, time=planned.hours),
        short_term=outcome(inputs.short_term, planned.cost, planned.hours + failure.wait),
        diagnosed=outcome(inputs.diagnosed, failure.cost, failure.hours_down),
        missed=outcome(inputs.missed, failure.cost, failure.hours_down),
        false_alarm=outcome(inputs.false_alarm, alarm_cost, alarm_hours),
        tools=tools,
    )


def repair_scenarios_of(
    inputs: RepairScenarios, equipment: Sequence[Equipment], remarks: Remarks
) -> RepairScenarios:
    (each,) = equipment
    if inputs.source is None and _is_described(inputs):
        remarks.restated.append(
            "The shares and penalties in the Effects tab, the other monitoring options and the "
            "other routes stay as they are. Check that they hold for this component."
        )
    inputs = _with_subject(inputs, each, remarks)
    failure, planned = each.failure, each.planned
    if each.watch and each.watch.false_alarm_hours:
        remarks.restate(each, _alarm_time_is_money(each))
    if failure.visit or planned.visit or planned.extra:
        remarks.restate(each, "the cost of a part includes the visit, and a plan's extra cost.")
    route = {
        "source": each.source,
        "scheduled_part": cents(planned.cost),
        "unscheduled_part": cents(failure.parts + failure.visit),
        "false_alarm_part": cents(each.false_alarm_total),
        "repair_time": failure.hours,
        "planned_downtime": planned.hours,
        "no_stock_probability": 1.0 if failure.wait else 0.0,
        "no_stock_delay": failure.wait,
    }
    routes = tuple(x for x in inputs.routes if x != Route(name=_ROUTE))
    return replace(
        inputs,
        secondary_damage=cents(failure.extra),
        long_term_life_lost=cents(_life_lost(each, remarks)),
        monitoring=_with_monitor(inputs.monitoring, Monitoring, each, inputs.components),
        routes=_with_copy(routes, Route, _ROUTE, route),
    )


def _is_described(inputs: Component) -> bool:
    return inputs.time_to_failure is not None or inputs.failure_probability is not None


def _with_subject(inputs: Subject, each: Equipment, remarks: Remarks) -> Subject:
    if each.life == math.inf:
        raise InputError(f"{quoted(each.name)} never fails, so no monitor has anything to find.")
    remarks.leave(each, *left_without_ages(each), *_starting_new(each))
    remarks.restate(each, *restated_as_a_share(each))
    same_rate = each.planned.rate == each.failure.rate
    return replace(
        inputs,
        source=each.source,
        time_to_failure=each.life,
        failure_probability=None,
        systems=each.systems or inputs.systems,
        quantity=each.lru.quantity,
        hours_per_year=each.hours_per_year,
        years=each.system.support_life_years,
        downtime_cost=each.failure.rate,
        planned_downtime_cost=None if same_rate else each.planned.rate,
    )


def _starting_new(each: Equipment) -> Iterator[str]:
    """Parts that wear out fail less in their first years than these long-run models assume."""
    differing = new_against_mixed(each.life, each.system.horizon, _CLOSE)
    if differing and not each.lru.initial_age:
        new, steady = differing
        yield (
            f"that it starts new. Here ages are mixed, and each fails {steady:.3g} times in "
            f"its service. From new it fails {new:.3g} times, so LRU ROI shows a "
            f"{'smaller' if new < steady else 'larger'} saving. For new parts, go by that."
        )


def _life_lost(each: Equipment, remarks: Remarks) -> float:
    hours = each.watch.sees.hours_lost if each.watch else 0.0
    if value := each.value_of_life(hours):
        remarks.restate(
            each,
            f"a change on an early warning throws away {amount(hours)} operating hours of life, "
            f"which are charged to it at {money(value)}.",
        )
    return value


def _alarm_time_is_money(each: Equipment) -> str:
    return (
        f"a false alarm costs {money(each.false_alarm_total)} with its time, which is not counted "
        "as downtime."
    )


def _with_monitor(
    monitors: tuple[Item, ...], kind: type[Item], each: Equipment, components: int
) -> tuple[Item, ...]:
    if (watch := each.watch) is None:
        return tuple(x for x in monitors if x.source is None)
    values = {
        "source": each.source,
        "long_term_miss": significant(1 - watch.sees.caught),
        "false_alarm": 0.0,
        "false_alarms_per_year": watch.false_alarms,
        "price": cents(watch.installation + watch.unit_price),
        "setup_cost": cents(components * watch.development),
        "yearly_cost": cents(watch.support + watch.renewals),
    }
    return _with_copy(monitors, kind, watch.name, values)


def _with_copy(
    items: tuple[Item, ...], kind: type[Item], name: str, values: dict[str, Any]
) -> tuple[Item, ...]:
    """The list's one copy gets these values. A copy of another source gives up its place."""
    kept = [x for x in items if x.source in (None, values["source"])]
    if not any(x.source for x in kept):
        name = unused_name(name, {x.name for x in kept})
        kept.append(kind(name=name, source=values["source"]))
    return tuple(replace(x, **values) if x.source else x for x in kept)
