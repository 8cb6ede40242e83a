"""The shared stock of spares."""

import math
from typing import Any

from ..compiling import kernel_inline, kernel_part
from .costs import BOUGHT, REPAIRS, SHELF_HOURS
from .draws import sample
from .world import (
    AWAIT_SPARE,
    DELIVERY,
    KIND,
    NOBODY,
    REPAIRED,
    REPLACE,
    FleetState,
    date,
    date_hours,
    present_hours,
    present_value,
    schedule,
)


@kernel_inline
def book_shelf_time(world: FleetState, part: int, time: float) -> None:
    rules, stock = world.rules, world.stock[part]
    if len(world.dated) and stock.on_shelf:
        date_hours(world, part, SHELF_HOURS, stock.since, time, stock.on_shelf)
    stock.present_shelf_hours += stock.on_shelf * present_hours(rules, stock.since, time)
    stock.owed_hours += stock.owed * (time - stock.since)
    stock.since = time


@kernel_part
def _move(world: FleetState, part: int, on_shelf: int, on_order: int, owed: int) -> None:
    """Change a part's counts by these amounts."""
    rules, clock, stock = world.rules, world.clock, world.stock[part]
    book_shelf_time(world, part, clock.now)
    stock.on_shelf += on_shelf
    stock.on_order += on_order
    stock.owed += owed
    if len(world.levels) and (rules.log_part == NOBODY or rules.log_part == part):
        # The first entry gathers all that happens before the timeline starts.
        place = clock.levels + 1 if clock.now > rules.log_from else 0
        clock.levels = place
        if place < len(world.levels):
            level = world.levels[place]
            level.time = max(clock.now, rules.log_from)
            level.on_shelf += on_shelf
            level.on_order += on_order
            level.owed += owed


@kernel_part
def _reorder(world: FleetState, part: int) -> None:
    rules, stock = world.rules, world.stock[part]
    if stock.on_shelf + stock.on_order - stock.owed - stock.spoken_for <= stock.reorder_point:
        _move(world, part, 0, stock.order_size, 0)
        wait = sample(world.tables[stock.delivery], stock) + sample(rules.receipt, stock)
        schedule(world, world.clock.now + wait, DELIVERY * KIND + part)


@kernel_inline
def order_ahead(world: FleetState, slot: Any) -> None:
    """Count a spare as spoken for, so that it is ordered now. It stays anybody's to take.

    Nothing is bought for a part that its own repair will make good.
    """
    slot.ordered_ahead = 1
    if not slot.repairable:
        slot.spoken_for = 1
        world.stock[slot.part].spoken_for += 1
        _reorder(world, slot.part)


@kernel_part
def claim_spare(world: FleetState, craft: Any, place: int) -> None:
    """Take a spare off the shelf, or else join the queue for one."""
    slot = world.slots[craft.number, place]
    stock, width = world.stock[slot.part], world.slots.shape[1]
    stock.spoken_for -= slot.spoken_for
    slot.ordered_ahead = slot.spoken_for = 0
    slot.warned_at = math.inf
    stock.demands += 1
    got = int(stock.on_shelf > 0)
    if not got:
        stock.waits += 1
        slot.next_waiting, slot.asked_at = NOBODY, world.clock.now
        if stock.owed:
            last = stock.last_waiting
            world.slots[last // width, last % width].next_waiting = craft.number * width + place
        else:
            stock.first_waiting = craft.number * width + place
        stock.last_waiting = craft.number * width + place
    slot.need = REPLACE if got else AWAIT_SPARE
    _move(world, slot.part, -got, slot.repairable, 1 - got)
    if slot.repairable:
        turnaround = sample(world.tables[stock.repair_turnaround], stock.repairs)
        schedule(world, world.clock.now + turnaround, REPAIRED * KIND + slot.part)
    else:
        _reorder(world, slot.part)


@kernel_inline
def receive(world: FleetState, part: int) -> None:
    """An order reaches the shelf, and is paid for."""
    rules, stock = world.rules, world.stock[part]
    stock.received += stock.order_size
    worth = stock.order_size * present_value(rules, world.clock.now)
    stock.present_bought += worth
    if len(world.dated):
        date(world, part, BOUGHT, world.clock.now, worth)
    _move(world, part, stock.order_size, -stock.order_size, 0)


@kernel_inline
def receive_repaired(world: FleetState, part: int) -> None:
    """A repaired part reaches the shelf, and its repair is paid for."""
    stock = world.stock[part]
    stock.received += 1
    worth = present_value(world.rules, world.clock.now)
    stock.present_repaired += worth
    if len(world.dated):
        date(world, part, REPAIRS, world.clock.now, worth)
    _move(world, part, 1, -1, 0)


@kernel_inline
def hand_out(world: FleetState, part: int) -> int:
    """Give a spare to whoever has waited longest. Returns that aircraft's number."""
    stock, width = world.stock[part], world.slots.shape[1]
    number = stock.first_waiting // width
    slot = world.slots[number, stock.first_waiting % width]
    slot.need, stock.first_waiting = REPLACE, slot.next_waiting
    stock.waits -= slot.asked_at == world.clock.now  # one that comes at once is no wait
    _move(world, part, -1, 0, -1)
    return int(number)
