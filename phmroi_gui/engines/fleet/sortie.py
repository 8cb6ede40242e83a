"""The sortie cycle, and the scans of a monitored aircraft.

From its release to its next stop an aircraft touches nothing that others share, so that whole
stretch is worked out at once and makes one event. So do the sorties before it, if nothing would
happen at their stops.
"""

from typing import Any

from ..compiling import kernel_inline, kernel_part
from .costs import ABORTS
from .draws import forecast_below, out_of_reach, sample, uniform
from .supply import claim_spare, order_ahead
from .world import (
    FAILED,
    FALSE_ALARM,
    FLIGHT,
    INSPECT,
    KIND,
    NOBODY,
    NOTHING,
    PLANNED,
    PREPARATION,
    ROUTINE,
    STANDBY,
    STOP,
    TAXI,
    TIE,
    TRUE_ALARM,
    FleetState,
    date,
    enter,
    present_value,
    schedule,
)

_MOST_QUIET_SORTIES = 64  # in one event, so that a cancel is still noticed soon


@kernel_inline
def _spread(rules: Any, life: float, sensor_hours: float) -> float:
    """The standard deviation of a forecast."""
    share = life / (life + rules.sharpening)
    return float(rules.uncertainty * share + rules.degradation * sensor_hours)


@kernel_inline
def _flag(craft: Any, slot: Any, reason: Any) -> None:
    slot.need, slot.reason = INSPECT, reason
    craft.needs_work = 1


@kernel_inline
def _link_near_parts(rules: Any, craft: Any, slots: Any, rest: float) -> None:
    """List the few parts that could raise an alarm in a sortie of `rest` engine hours."""
    craft.first_near = NOBODY
    if not rules.forecasts:
        return
    limit, end = rules.safety + rest, craft.engine_hours + rest
    first = NOBODY
    for place in range(len(slots) - 1, -1, -1):
        slot = slots[place]
        widest = rules.uncertainty + rules.degradation * (end - slot.sensor_from)
        near = slot.is_forecast & (not out_of_reach(slot.fails_at - end, widest, limit))
        slot.next_near = first
        first = place if near else first
    craft.first_near = first


@kernel_part
def _scan(rules: Any, craft: Any, slots: Any, rest: float) -> bool:
    """Forecast each part, with `rest` engine hours of the sortie to go. True if an alarm sounds."""
    limit, hours = rules.safety + rest - TIE, craft.engine_hours
    place = craft.first_near
    while place != NOBODY:
        slot = slots[place]
        place = slot.next_near
        life, sensor_hours = slot.fails_at - hours, hours - slot.sensor_from
        if out_of_reach(life, rules.uncertainty + rules.degradation * sensor_hours, limit):
            continue
        if forecast_below(uniform(craft.scans), life, _spread(rules, life, sensor_hours), limit):
            _flag(craft, slot, TRUE_ALARM if life < limit else FALSE_ALARM)
    return bool(craft.needs_work)


@kernel_inline
def scan_on_landing(world: FleetState, craft: Any, standby: float) -> None:
    """One forecast of each part serves the alarm and both windows."""
    rules, hours = world.rules, craft.engine_hours
    limit, window = rules.safety - TIE, rules.change_window - TIE
    for place in range(world.slots.shape[1]):
        slot = world.slots[craft.number, place]
        life, sensor_hours = slot.fails_at - hours, hours - slot.sensor_from
        ahead = 0.0 if slot.ordered_ahead else rules.lead_window - TIE
        widest = rules.uncertainty + rules.degradation * sensor_hours
        if slot.need != NOTHING or out_of_reach(life, widest, max(limit, window, ahead)):
            continue
        if not slot.is_forecast:
            continue
        u, spread = uniform(craft.scans), _spread(rules, life, sensor_hours)
        if not forecast_below(u, life, spread, max(limit, window, ahead)):
            continue
        stock = world.stock[slot.part]
        if forecast_below(u, life, spread, ahead):
            order_ahead(world, slot)
        if forecast_below(u, life, spread, limit):
            _flag(craft, slot, TRUE_ALARM if life < limit else FALSE_ALARM)
        elif (
            standby >= stock.change_hours
            and stock.on_shelf > 0
            and forecast_below(u, life, spread, window)
        ):
            standby -= stock.change_hours
            claim_spare(world, craft, place)
            slot.need, slot.reason = INSPECT, PLANNED
            craft.has_planned = 1


@kernel_inline
def _run_engines(craft: Any, time: float, hours: float) -> float:
    """Run for `hours`, or until a part fails. Returns the time then."""
    hours = hours if _lasts(craft, hours) else max(craft.first_failure - craft.engine_hours, 0.0)
    craft.engine_hours += hours
    return time + hours


@kernel_inline
def _lasts(craft: Any, hours: float) -> bool:
    return bool(craft.first_failure - craft.engine_hours >= hours - TIE)


@kernel_inline
def _has_failed(craft: Any) -> bool:
    return bool(craft.first_failure - craft.engine_hours <= TIE)


@kernel_inline
def _attempt(world: FleetState, craft: Any, time: float) -> float:
    """Try one sortie from `time`. Returns when the aircraft is back on its stand."""
    rules, tally, slots = world.rules, world.tally, world.slots[craft.number]
    preparation, taxi = sample(rules.preparation, craft.sorties), sample(rules.taxi, craft.sorties)
    flight, landing = sample(rules.flight, craft.sorties), sample(rules.landing, craft.sorties)
    craft.has_flown = completed = False
    _link_near_parts(rules, craft, slots, taxi + flight + landing)
    if _has_failed(craft) or _scan(rules, craft, slots, taxi + flight + landing):
        return time
    enter(world, craft, PREPARATION, time)
    enter(world, craft, TAXI, time + preparation)
    time = _run_engines(craft, time + preparation, taxi)
    if not (_has_failed(craft) or _scan(rules, craft, slots, flight + landing)):
        craft.has_flown = True
        enter(world, craft, FLIGHT, time)
        time = _run_engines(craft, time, flight / 2)
        if not (_has_failed(craft) or _scan(rules, craft, slots, flight / 2 + landing)):
            completed = _lasts(craft, flight / 2)
            time = _run_engines(craft, time, flight / 2)
    if time <= rules.horizon:
        tally.sorties += 1
        if not completed:
            tally.aborts += 1
            craft.present_abort, craft.aborted_at = present_value(rules, time), time
            tally.present_aborts += craft.present_abort
    if craft.has_flown:
        enter(world, craft, TAXI, time)
        craft.engine_hours += landing
        time += landing
        if not rules.monitored:
            enter(world, craft, ROUTINE, time)
            time += sample(rules.routine_inspection, craft.sorties)
    return time


@kernel_inline
def _stops_can_be_quiet(rules: Any, craft: Any) -> bool:
    """Not if each has a forecast or a check to be paid for, or goes on the timeline."""
    if rules.forecasts or craft.number < rules.log_aircraft:
        return False
    return bool(rules.monitored or not (rules.no_fault_found or rules.routine_inspection[-1]))


@kernel_inline
def _fly_quiet_sorties(world: FleetState, craft: Any, time: float) -> float:
    """From `time`, those after which nothing is due. Returns when the next one starts.

    The clocks take the same steps as in `_attempt`, so that rounding falls the same way.
    """
    rules, tally, source = world.rules, world.tally, craft.sorties
    due = min(craft.first_failure, craft.first_due, craft.cycle_due) - 2 * TIE
    until = min(craft.first_false_alarm, rules.horizon)
    hours, since = craft.engine_hours, craft.since
    idle = preparing = taxiing = flying = 0.0
    count = 0
    while count < _MOST_QUIET_SORTIES:
        stream = source.stream
        preparation, taxi = sample(rules.preparation, source), sample(rules.taxi, source)
        flight, landing = sample(rules.flight, source), sample(rules.landing, source)
        hours_then = hours + taxi + flight / 2 + flight / 2 + landing
        back = time + preparation + taxi + flight / 2 + flight / 2 + landing
        if hours_then >= due or back >= until:
            source.stream = stream  # `_attempt` draws the same times again
            break
        count += 1
        idle += time - since
        preparing += preparation
        taxiing += taxi + landing
        flying += flight
        hours, since, time = hours_then, back, back + sample(rules.standby, source)
    craft.engine_hours, craft.since = hours, since
    tally.sorties += count
    tally.hours[STANDBY] += idle
    tally.hours[PREPARATION] += preparing
    tally.hours[TAXI] += taxiing
    tally.hours[FLIGHT] += flying
    return time


@kernel_part
def release(world: FleetState, craft: Any) -> None:
    """Send a serviceable aircraft through standby and a sortie, to its next stop."""
    now = world.clock.now
    enter(world, craft, STANDBY, now)
    time = max(now + craft.standby_owed, craft.next_sortie)
    if _stops_can_be_quiet(world.rules, craft):
        time = _fly_quiet_sorties(world, craft, time)
    time = _attempt(world, craft, time)
    if _has_failed(craft):
        for slot in world.slots[craft.number]:
            if slot.fails_at - craft.engine_hours <= TIE:
                _flag(craft, slot, FAILED)
    if craft.present_abort:
        at_fault = NOBODY
        for slot in world.slots[craft.number]:
            if slot.need != NOTHING:  # the first part at fault bears the cost
                world.stock[slot.part].present_aborts += craft.present_abort
                at_fault = slot.part
                break
        if len(world.dated):
            date(world, at_fault, ABORTS, craft.aborted_at, craft.present_abort)
        craft.present_abort = 0.0
    schedule(world, time, STOP * KIND + craft.number)
