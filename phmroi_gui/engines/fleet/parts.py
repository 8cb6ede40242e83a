"""A fitted part's own course: its life, its warning, its replacement age and its false alarms."""

import math
from typing import Any

from ..compiling import kernel_inline, kernel_part
from .draws import happens, life_beyond, sample, substream, uniform
from .supply import claim_spare, order_ahead
from .world import AGED, ASK_SPARE, INSPECT, NOTHING, PLANNED, TIE, TRUE_ALARM, FleetState


@kernel_part
def _start_life(world: FleetState, craft: Any, slot: Any, age: float, life: float) -> None:
    stock = world.stock[slot.part]
    slot.fitted_at, slot.sensor_from = craft.engine_hours - age, craft.engine_hours
    slot.fails_at = slot.fitted_at + life
    slot.need, slot.alarms, slot.warned_at = NOTHING, 0, math.inf
    slot.repairable = happens(stock.repair_share, slot.chances)
    seen = happens(stock.detection, slot.chances)
    slot.is_forecast = seen and not stock.warns
    slot.due_at = slot.fitted_at + stock.replacement_age - stock.order_lead
    if seen and stock.warns:
        slot.due_at = slot.fails_at - sample(world.tables[stock.warning_time], slot.chances)
    craft.first_due = min(craft.first_due, slot.due_at)


@kernel_inline
def fit_new(world: FleetState, craft: Any, slot: Any) -> None:
    _start_life(world, craft, slot, 0.0, sample(world.tables[world.stock[slot.part].life], slot))


@kernel_inline
def fit_first(world: FleetState, craft: Any, slot: Any) -> None:
    """The part that a slot starts with, which may be a used one."""
    stock = world.stock[slot.part]
    slot.chances.stream = substream(slot.stream, 0)
    slot.false_alarms.stream = substream(slot.stream, 1)
    age = sample(world.tables[stock.initial_age], slot.chances)
    _start_life(world, craft, slot, age, life_beyond(world.tables[stock.life], age, slot))
    slot.false_alarm_at = _until_false_alarm(stock, slot)
    craft.first_false_alarm = min(craft.first_false_alarm, slot.false_alarm_at)


@kernel_inline
def _until_false_alarm(stock: Any, slot: Any) -> float:
    if stock.false_alarm_rate == 0:
        return math.inf
    return float(-math.log(uniform(slot.false_alarms)) / stock.false_alarm_rate)


@kernel_part
def gather_false_alarms(world: FleetState, craft: Any) -> None:
    """Each false alarm since the last stop is owed an inspection."""
    craft.first_false_alarm, craft.has_planned = math.inf, 1
    for slot in world.slots[craft.number]:
        while slot.false_alarm_at <= world.clock.now:
            slot.false_alarms_owed += 1
            craft.needs_report += 1
            slot.false_alarm_at += _until_false_alarm(world.stock[slot.part], slot)
        craft.first_false_alarm = min(craft.first_false_alarm, slot.false_alarm_at)


@kernel_inline
def _has_its_turn(world: FleetState, slot: Any) -> bool:
    """Whether the shelf holds a spare for this part, and for all that warned before it."""
    stock = world.stock[slot.part]
    left = stock.on_shelf
    if left == 0:
        return False
    for number in range(len(world.aircraft)):
        for place in range(stock.first_place, stock.first_place + stock.quantity):
            left -= world.slots[number, place].warned_at < slot.warned_at
    return bool(left > 0)


@kernel_inline
def _gains_nothing_by_waiting(stock: Any, slot: Any) -> bool:
    """With an empty shelf: a spare comes at once, or only from this part's own repair."""
    return bool(stock.comes_at_once or (slot.repairable and stock.on_order == 0))


@kernel_inline
def _heed_age(world: FleetState, craft: Any, slot: Any) -> None:
    """Order its spare ahead, and change it at its age. It runs on if that spare is late."""
    stock = world.stock[slot.part]
    if not (slot.ordered_ahead or stock.comes_at_once):
        order_ahead(world, slot)
    slot.due_at = slot.fitted_at + stock.replacement_age
    if craft.engine_hours < slot.due_at - TIE:
        return
    slot.warned_at = min(slot.warned_at, world.clock.now)
    if _gains_nothing_by_waiting(stock, slot) or _has_its_turn(world, slot):
        slot.need, slot.reason, craft.has_planned = ASK_SPARE, AGED, 1


@kernel_inline
def _heed_warning(world: FleetState, craft: Any, place: int) -> None:
    """Change the part if a spare can be had. If not, it runs on while one is on its way."""
    slot = world.slots[craft.number, place]
    stock = world.stock[slot.part]
    if not slot.ordered_ahead:
        slot.warned_at = world.clock.now
        order_ahead(world, slot)
    if _has_its_turn(world, slot):
        claim_spare(world, craft, place)
        slot.need, slot.reason, craft.has_planned = INSPECT, PLANNED, 1
    elif _gains_nothing_by_waiting(stock, slot):
        slot.need, slot.reason, craft.has_planned = INSPECT, TRUE_ALARM, 1


@kernel_part
def act_on_due_parts(world: FleetState, craft: Any) -> None:
    """After a sortie, see to each part that has warned or is near its replacement age."""
    craft.first_due = math.inf
    for place in range(world.slots.shape[1]):
        slot = world.slots[craft.number, place]
        if slot.need == NOTHING and craft.engine_hours >= slot.due_at - TIE:
            if world.stock[slot.part].warns:
                _heed_warning(world, craft, place)
            else:
                _heed_age(world, craft, slot)
        if slot.need == NOTHING:
            craft.first_due = min(craft.first_due, slot.due_at)
