"""The event loop, and an aircraft's visit to maintenance."""

import math
from typing import Any

from ..compiling import kernel, kernel_inline, kernel_part
from .costs import FAILURES, FALSE_ALARMS
from .draws import sample, substream, uniform
from .parts import act_on_due_parts, fit_first, fit_new, gather_false_alarms
from .sortie import release, scan_on_landing
from .supply import book_shelf_time, claim_spare, hand_out, receive, receive_repaired
from .world import (
    AGED,
    ASK_SPARE,
    AWAIT_SPARE,
    CORRECTIVE,
    CYCLE_CHECK,
    DELIVERY,
    FAILED,
    FALSE_ALARM,
    KIND,
    NO_CREW,
    NO_SPARE,
    NOBODY,
    NOTHING,
    PLANNED,
    PREVENTIVE,
    REPAIRED,
    REPLACE,
    REPORT_CHECK,
    SERVICE,
    TASK_END,
    TIE,
    FleetState,
    charged_hours,
    date,
    enter,
    next_event,
    present_hours,
    present_value,
    schedule,
)


@kernel_inline
def _point_at_false_alarm(world: FleetState, craft: Any) -> None:
    for place in range(world.slots.shape[1]):
        if world.slots[craft.number, place].false_alarms_owed:
            craft.task_slot = place
            return


@kernel_inline
def _enter_down(world: FleetState, craft: Any, state: Any) -> None:
    """Start a spell down, which is booked to the part of the aircraft's task if it has one."""
    enter(world, craft, state, world.clock.now)
    slot = world.slots[craft.number, craft.task_slot]
    of_no_part = craft.task == CYCLE_CHECK or (
        craft.task == REPORT_CHECK and not slot.false_alarms_owed
    )
    craft.blamed_part = NOBODY if of_no_part else slot.part


@kernel_inline
def _count_false_alarm(world: FleetState, slot: Any) -> None:
    stock = world.stock[slot.part]
    stock.false_alarms += 1
    worth = present_value(world.rules, world.clock.now)
    stock.present_false_alarms += worth
    if len(world.dated):
        date(world, slot.part, FALSE_ALARMS, world.clock.now, worth)


@kernel_part
def _choose_task(world: FleetState, craft: Any) -> None:
    """Ask for spares, and set the next task, which may be AWAIT_SPARE or NOTHING."""
    craft.task, craft.first_failure = NOTHING, math.inf
    for place in range(world.slots.shape[1]):
        slot = world.slots[craft.number, place]
        if slot.need == ASK_SPARE and not world.rules.one_by_one:
            claim_spare(world, craft, place)
        craft.first_failure = min(craft.first_failure, slot.fails_at)
        if slot.need < craft.task:
            craft.task, craft.task_slot = slot.need, place
    if craft.needs_cycle:
        craft.task = CYCLE_CHECK
    elif craft.needs_report:
        craft.task = REPORT_CHECK
        _point_at_false_alarm(world, craft)
    elif craft.task == ASK_SPARE:
        claim_spare(world, craft, craft.task_slot)
        craft.task = world.slots[craft.number, craft.task_slot].need


@kernel_part
def _start_task(world: FleetState, craft: Any) -> None:
    rules, tally, now = world.rules, world.tally, world.clock.now
    slot = world.slots[craft.number, craft.task_slot]
    reason, stock = slot.reason, world.stock[slot.part]
    if craft.task == REPLACE:
        hours = sample(world.tables[stock.replacement], craft.tasks)
        if reason == FAILED:
            hours += sample(world.tables[stock.failure_time], craft.tasks)
    else:
        table = rules.inspection
        if craft.task == CYCLE_CHECK:
            table, reason = rules.cycle_inspection, AGED
        elif craft.task == REPORT_CHECK:
            reason = FALSE_ALARM
        elif craft.task == SERVICE:
            table = rules.sensor_service
        hours = sample(table, craft.tasks)
    if reason == FALSE_ALARM:
        end = min(now + hours, rules.horizon)
        tally.false_alarm_hours += end - now
        worth = present_hours(rules, now, end)
        tally.present_false_alarms += worth
        tally.present_false_downtime += charged_hours(rules, craft, now, end, worth)
    _enter_down(world, craft, CORRECTIVE if reason in (FAILED, FALSE_ALARM) else PREVENTIVE)
    craft.on_false_alarm = reason == FALSE_ALARM  # after the span before it has been booked
    schedule(world, now + hours, TASK_END * KIND + craft.number)


@kernel_inline
def _end_task(world: FleetState, craft: Any) -> None:
    rules, tally = world.rules, world.tally
    slot = world.slots[craft.number, craft.task_slot]
    if craft.task == CYCLE_CHECK:
        craft.needs_cycle, craft.cycle_due = 0, craft.engine_hours + rules.cycle
        for place in range(world.slots.shape[1]):
            slot = world.slots[craft.number, place]
            stock = world.stock[slot.part]
            left = stock.mean_life - (craft.engine_hours - slot.fitted_at)
            if slot.need == NOTHING and not stock.watched and left < rules.cycle - TIE:
                slot.need, slot.reason = ASK_SPARE, AGED
    elif craft.task == REPORT_CHECK:
        craft.needs_report -= 1
        tally.false_alarms += 1
        if slot.false_alarms_owed:
            slot.false_alarms_owed -= 1
            _count_false_alarm(world, slot)
    elif craft.task == SERVICE:
        slot.need, slot.alarms, slot.sensor_from = NOTHING, 0, craft.engine_hours
        tally.sensor_services += 1
        if not craft.has_flown:  # the sortie that it was about to fly has lapsed
            craft.standby_owed = sample(rules.standby, craft.sorties)
    elif craft.task == REPLACE:
        tally.replacements += 1
        world.stock[slot.part].fitted += 1
        if slot.reason != FAILED:
            tally.early_removals += 1
            tally.life_lost += slot.fails_at - craft.engine_hours
        fit_new(world, craft, slot)
    elif slot.reason == FALSE_ALARM:
        tally.false_alarms += 1
        _count_false_alarm(world, slot)
        slot.alarms += 1
        slot.need = SERVICE if slot.alarms > rules.alarm_limit else NOTHING
    elif slot.reason == PLANNED:  # its spare was taken when the change was planned
        slot.need = REPLACE
    else:
        if slot.reason == FAILED:
            tally.failures += 1
            world.stock[slot.part].failures += 1
            worth = present_value(rules, world.clock.now)
            world.stock[slot.part].present_failures += worth
            if len(world.dated):
                date(world, slot.part, FAILURES, world.clock.now, worth)
        slot.need = ASK_SPARE


@kernel_part
def _carry_on(world: FleetState, craft: Any) -> None:
    """Start the visit's next task, wait for a crew or a spare, or end the visit."""
    clock = world.clock
    _choose_task(world, craft)
    if craft.task < AWAIT_SPARE:
        if not craft.has_crew and clock.free_crews:
            craft.has_crew = 1
            clock.free_crews -= 1
        if craft.has_crew:
            _start_task(world, craft)
            return
        _enter_down(world, craft, NO_CREW)
        craft.next_waiting = NOBODY
        if clock.first_waiting == NOBODY:
            clock.first_waiting = craft.number
        else:
            world.aircraft[clock.last_waiting].next_waiting = craft.number
        clock.last_waiting = craft.number
        return
    if craft.has_crew and clock.first_waiting != NOBODY:
        other = world.aircraft[clock.first_waiting]
        clock.first_waiting, other.has_crew = other.next_waiting, 1
        _choose_task(world, other)
        _start_task(world, other)
    else:
        clock.free_crews += craft.has_crew
    craft.has_crew = 0
    if craft.task == AWAIT_SPARE:
        _enter_down(world, craft, NO_SPARE)
    else:
        craft.needs_work = craft.has_planned = 0
        release(world, craft)


@kernel_inline
def _stop(world: FleetState, craft: Any) -> None:
    """An aircraft is back on its stand, or has been held there by an alarm."""
    rules, now = world.rules, world.clock.now
    standby = 0.0  # a sortie given up on the ground is tried again at once
    if craft.has_flown:
        standby = sample(rules.standby, craft.sorties)
        if rules.forecasts:
            scan_on_landing(world, craft, standby)
        elif not rules.monitored:
            craft.needs_report = uniform(craft.scans) < rules.no_fault_found
            craft.needs_work |= craft.needs_report
        if craft.engine_hours >= craft.cycle_due - TIE:
            craft.needs_cycle = craft.has_planned = 1
            craft.needs_work |= not rules.idle_is_free
        if craft.engine_hours >= craft.first_due - TIE:
            act_on_due_parts(world, craft)
        if now >= craft.first_false_alarm:
            gather_false_alarms(world, craft)
    # Planned changes alone are done within the standby. After other work, standby is still to come.
    craft.next_sortie, craft.standby_owed = now + standby, standby if craft.needs_work else 0.0
    if craft.needs_work or craft.has_planned:
        world.tally.visits += now < rules.horizon
        craft.free_until = now + standby if rules.idle_is_free and not craft.needs_work else 0.0
        _carry_on(world, craft)
    else:
        release(world, craft)


@kernel_part
def _begin(world: FleetState, stream: Any) -> None:
    """Full shelves, and every aircraft in standby. Whatever changes starts as 0."""
    rules, clock = world.rules, world.clock
    clock.free_crews, clock.first_waiting = rules.crews, NOBODY
    for part in range(len(world.stock)):
        stock = world.stock[part]
        stock.on_shelf = stock.present_bought = stock.stock_level
        stock.stream = substream(stream, 2 * part)
        stock.repairs.stream = substream(stock.stream, 0)
    for number in range(len(world.aircraft)):
        craft, own = world.aircraft[number], substream(stream, 2 * number + 1)
        craft.number, craft.cycle_due = number, rules.cycle
        craft.first_due = craft.first_false_alarm = math.inf
        craft.sorties.stream, craft.tasks.stream = substream(own, 0), substream(own, 1)
        craft.scans.stream = substream(own, 2)
        for place in range(world.slots.shape[1]):
            slot = world.slots[number, place]
            slot.stream = substream(own, 3 + place)
            fit_first(world, craft, slot)
        craft.next_sortie = sample(rules.standby, craft.sorties)
        _carry_on(world, craft)


@kernel
def advance(world: FleetState, seed: Any, replication: int, events: int) -> bool:
    """Simulate up to this many more events. True once the replication has ended."""
    rules, clock = world.rules, world.clock
    if clock.events == 0:
        _begin(world, substream(seed, replication))
    for _ in range(events):
        if clock.queued == 0:
            for craft in world.aircraft:
                enter(world, craft, craft.state, rules.horizon)
            for part in range(len(world.stock)):
                book_shelf_time(world, part, rules.horizon)
            return True
        kind, index = divmod(next_event(world.queue, clock), KIND)
        clock.events += 1
        if kind in (DELIVERY, REPAIRED):
            if kind == DELIVERY:
                receive(world, index)
            else:
                receive_repaired(world, index)
            while world.stock[index].owed and world.stock[index].on_shelf:
                craft = world.aircraft[hand_out(world, index)]
                if craft.state == NO_SPARE:
                    _carry_on(world, craft)
        elif kind == TASK_END:
            _end_task(world, world.aircraft[index])
            _carry_on(world, world.aircraft[index])
        else:
            _stop(world, world.aircraft[index])
    return False


getattr(advance, "targetoptions", {})["_nrt"] = False  # as for its parts; see `compiling`
