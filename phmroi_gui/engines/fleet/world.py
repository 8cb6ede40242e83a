"""The state of one replication, its event queue, and the books that it keeps.

All of it lives in arrays that Python owns, so the kernel can stop after any event and go on.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ...model.distributions import TABLE_POINTS
from ..compiling import kernel_inline, kernel_part
from ..records import record
from .costs import ALARM_DOWNTIME, ALARM_LABOUR, DOWNTIME, LABOUR

# What an aircraft is doing. From PREVENTIVE on it is down. These are NumPy's integers, because
# numba compiles a function anew for each Python constant that it is given.
STANDBY, PREPARATION, TAXI, FLIGHT, ROUTINE = np.arange(5, dtype=np.int64)
PREVENTIVE, CORRECTIVE, NO_SPARE, NO_CREW = np.arange(5, 9, dtype=np.int64)
STATES = (
    "standby",
    "preparation",
    "taxi",
    "flight",
    "routine",
    "preventive",
    "corrective",
    "no_spare",
    "no_crew",
)

# Simultaneous events happen in this order, and then by the number of the part or aircraft.
DELIVERY, REPAIRED, TASK_END, STOP = range(4)
KIND = 1 << 20

# What a fitted part needs. A visit does the tasks with the lowest number first.
CYCLE_CHECK, REPORT_CHECK, INSPECT, SERVICE, REPLACE, AWAIT_SPARE, ASK_SPARE, NOTHING = range(8)
# Why it needs that.
FAILED, TRUE_ALARM, FALSE_ALARM, PLANNED, AGED = np.arange(5, dtype=np.int64)

NOBODY = -1
_ONCE = np.int64(1)
TIE = 1e-7
"""Engine hours that differ by less are equal, so that rounding decides no tie."""

TIMES = (
    "standby",
    "preparation",
    "taxi",
    "flight",
    "landing",
    "inspection",
    "cycle_inspection",
    "routine_inspection",
    "sensor_service",
    "receipt",
)


_STREAM = ("stream", "u8")
_SOURCE = record("", "", _STREAM)
RULES = record(
    "horizon discount uncertainty sharpening degradation safety lead_window change_window "
    "alarm_limit cycle no_fault_found log_from periods_an_hour",
    "monitored forecasts idle_is_free one_by_one crews log_aircraft log_part",
    *((name, "f8", (TABLE_POINTS,)) for name in TIMES),
)
TALLY = record(
    "sorties aborts visits failures false_alarms false_alarm_hours sensor_services replacements "
    "early_removals life_lost present_labour present_downtime present_false_alarms "
    "present_false_downtime present_aborts",
    "",
    ("hours", "f8", (len(STATES),)),
)
CLOCK = record("now", "events queued free_crews first_waiting last_waiting spans levels")
AIRCRAFT = record(
    "since engine_hours first_failure cycle_due next_sortie standby_owed free_until "
    "first_due first_false_alarm present_abort aborted_at",
    "number state task task_slot has_crew next_waiting needs_cycle needs_report needs_work "
    "has_planned has_flown blamed_part first_near on_false_alarm",
    *((name, _SOURCE) for name in ("sorties", "tasks", "scans")),
)
# A slot is the place of one fitted part. `due_at` is when its warning comes, or its spare is to be
# ordered or its replacement age is reached, in engine hours like `fails_at`. The other `_at` times
# are on the clock.
SLOT = record(
    "fails_at fitted_at sensor_from due_at warned_at asked_at false_alarm_at",
    "is_forecast part need reason alarms ordered_ahead spoken_for repairable false_alarms_owed "
    "next_waiting next_near",
    _STREAM,
    *((name, _SOURCE) for name in ("chances", "false_alarms")),
)
# One kind of part: its inputs, its shelf, and its books.
STOCK = record(
    "mean_life replacement_age order_lead detection false_alarm_rate repair_share change_hours "
    "since present_bought present_repaired present_shelf_hours present_failures present_labour "
    "present_downtime present_aborts present_false_alarms owed_hours grounded_hours",
    "life initial_age warning_time replacement failure_time "  # rows of `tables`
    "delivery repair_turnaround "  # likewise
    "watched warns comes_at_once first_place quantity "
    "stock_level reorder_point order_size "
    "on_shelf on_order owed spoken_for received fitted first_waiting last_waiting "
    "failures demands waits false_alarms",
    _STREAM,
    ("repairs", _SOURCE),
)
EVENT = record("time", "key")
SPAN = record("start end", "aircraft state")
LEVEL = record("time", "on_shelf on_order owed")


class FleetState(NamedTuple):
    """All that one replication reads and changes."""

    rules: Any  # one RULES; this and `tables` are only read
    tables: Any  # the quantile tables of the parts
    clock: Any  # one CLOCK
    tally: Any  # one TALLY
    aircraft: Any
    slots: Any  # [aircraft, place]
    stock: Any
    queue: Any  # a binary heap of EVENT
    spans: Any  # the timeline; empty unless one is wanted
    levels: Any
    dated: Any  # see `costs.new_book`; empty unless dated costs are wanted


@kernel_inline
def _before(time: float, key: int, other: Any) -> bool:
    return bool(time < other.time or (time == other.time and key < other.key))


@kernel_inline
def schedule(world: FleetState, time: float, key: int) -> None:
    """Queue an event, unless it is due after the horizon."""
    if time > world.rules.horizon:
        return
    queue, clock = world.queue, world.clock
    place = clock.queued
    clock.queued += 1
    while place > 0 and _before(time, key, queue[(place - 1) // 2]):
        queue[place] = queue[(place - 1) // 2]
        place = (place - 1) // 2
    queue[place].time, queue[place].key = time, key


@kernel_inline
def next_event(queue: Any, clock: Any) -> int:
    """Take the first event off the queue, move the clock to it, and return its key."""
    clock.now, first = queue[0].time, queue[0].key
    clock.queued -= 1
    time, key = queue[clock.queued].time, queue[clock.queued].key
    place, child = 0, 1
    while child < clock.queued:
        if child + 1 < clock.queued:
            child += _before(queue[child + 1].time, queue[child + 1].key, queue[child])
        if _before(time, key, queue[child]):
            break
        queue[place] = queue[child]
        place, child = child, 2 * child + 1
    queue[place].time, queue[place].key = time, key
    return int(first)


@kernel_inline
def present_value(rules: Any, time: float) -> float:
    return math.exp(-rules.discount * time)


@kernel_inline
def present_hours(rules: Any, start: float, end: float) -> float:
    """The hours from `start` to `end`, each discounted from its own moment."""
    if abs(rules.discount) < 1e-200:
        return end - start
    shrink = -math.expm1(-rules.discount * (end - start)) / rules.discount
    return float(present_value(rules, start) * shrink)


@kernel_inline
def charged_hours(rules: Any, craft: Any, start: float, end: float, worth: float) -> float:
    """Of a span down whose present hours are `worth`, those that cost downtime."""
    if craft.free_until <= start:
        return worth
    return present_hours(rules, min(craft.free_until, end), end)


@kernel_part
def date(world: FleetState, part: int, kind: Any, time: float, present: float) -> None:
    """Put a present value in the dated book, which must not be empty. The part may be NOBODY."""
    period = min(int(time * world.rules.periods_an_hour), world.dated.shape[2] - 1)
    world.dated[part, kind, period] += present


@kernel_part
def date_hours(
    world: FleetState, part: int, kind: Any, start: float, end: float, count: Any
) -> None:
    """Likewise for `count` times the hours of a span, each in the period that it falls in."""
    rules, last = world.rules, world.dated.shape[2] - 1
    period = min(int(start * rules.periods_an_hour), last)
    while start < end:
        until = end if period == last else min((period + 1) / rules.periods_an_hour, end)
        world.dated[part, kind, period] += count * present_hours(rules, start, until)
        start, period = until, period + 1


@kernel_part
def _date_span(world: FleetState, craft: Any, state: int, start: float, end: float) -> None:
    part = craft.blamed_part if state >= PREVENTIVE else NOBODY
    false_alarm = state == CORRECTIVE and craft.on_false_alarm
    if state <= CORRECTIVE:
        date_hours(world, part, ALARM_LABOUR if false_alarm else LABOUR, start, end, _ONCE)
    if state >= PREVENTIVE:
        kind = ALARM_DOWNTIME if false_alarm else DOWNTIME
        date_hours(world, part, kind, max(start, craft.free_until), end, _ONCE)


@kernel_inline
def enter(world: FleetState, craft: Any, state: Any, time: float) -> None:
    """Book an aircraft's time so far, up to the horizon, and start a new state.

    Time down is also booked to the aircraft's `blamed_part`, so set that after this call.
    """
    rules, tally = world.rules, world.tally
    start, end, old = craft.since, min(time, rules.horizon), craft.state
    craft.since, craft.state = end, state
    if end <= start:
        return
    tally.hours[old] += end - start
    if old >= ROUTINE or craft.number < rules.log_aircraft:
        _book_closely(world, craft.number, old, start, end)


@kernel_part
def _book_closely(world: FleetState, number: int, old: int, start: float, end: float) -> None:
    """Book what a span costs, and put it on the timeline."""
    rules, tally = world.rules, world.tally
    if old >= ROUTINE:
        if len(world.dated):
            _date_span(world, world.aircraft[number], old, start, end)
        worth = present_hours(rules, start, end)
        if old <= CORRECTIVE:
            tally.present_labour += worth
        if old >= PREVENTIVE:
            craft = world.aircraft[number]
            charged = charged_hours(rules, craft, start, end, worth)
            tally.present_downtime += charged
            if craft.blamed_part != NOBODY:
                stock = world.stock[craft.blamed_part]
                stock.present_downtime += charged
                if old <= CORRECTIVE:
                    stock.present_labour += worth
                elif old == NO_SPARE:
                    stock.grounded_hours += end - start
    if number < rules.log_aircraft and end > rules.log_from:
        clock = world.clock
        if clock.spans < len(world.spans):
            span = world.spans[clock.spans]
            span.start, span.end = max(start, rules.log_from), end
            span.aircraft, span.state = number, old
        clock.spans += 1
