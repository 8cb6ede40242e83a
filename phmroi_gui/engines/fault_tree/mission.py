"""The state of a unit and of a run, and one mission from event to event.

One clock counts the system's operating hours, so it stands still after a system failure. Each
component ages at its own rate on that clock, and is only visited when something happens to it.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ..compiling import kernel_inline, kernel_part
from ..records import record
from .lives import failure_age, mix, uniform
from .logic import (
    ACTIVE,
    COMPONENT,
    DEPENDENTS,
    FAILED,
    ONE,
    SPARE,
    USING,
    WAITS,
    ZERO,
    change,
    dequeue,
    enqueue,
    fail,
)
from .timetable import first_due, set_due, soonest

UNIT = record(
    "dormancy detection probability corrective_cost preventive_cost outlasts "  # given
    "start_failure replace_at foreseen "  # given; see `draw_life` for `foreseen`
    "drawn hazard "  # see `lives`
    "age since rate life serviced",  # it was `age` old at the clock's `since`, and fails at `life`
    "key kind first last repair_limit watched "  # given
    "stream lives checks starts calls "  # its random numbers, and how many of each it has used
    "repairs missed disturbed "  # of this life: alarms missed, and the last mission that changed it
    "touched next_touched broken doomed held",  # in this mission
)
RUN = record(
    "length failure_cost hourly_value degraded_share decay restoration "  # given
    "periods_a_mission "  # given, for the dated book
    "clock used",  # `used` hours of this mission went by before the system was restored
    "missions top first_sample probes "  # given; see `rare` for the probes
    "sample mission touched effort probed pause disturbed",
)
SYSTEM_FAILURES, LOST_HOURS, DEGRADED_HOURS, PROBE_WEIGHT = range(4)
FAILURE_COST, CORRECTIVE_COST, PREVENTIVE_COST, LOST_COST, DEGRADED_COST = range(4, 9)
TOTALS = 9


class TreeState(NamedTuple):
    """All that a block of samples works on. Python owns it, so the kernel can stop and go on."""

    run: Any  # one RUN
    units: Any
    nodes: Any
    links: Any  # this and `values`, the parameters of the lives, are only read
    values: Any
    journal: Any
    queues: Any
    failures: Any  # a timetable of each unit's next failure
    alarms: Any  # and of its next chance of an alarm
    blocked: Any  # see `fly`
    totals: Any  # a row a sample
    tallies: Any  # see `kernel.advance`
    dated: Any  # see `dated`; empty unless dated costs are wanted


@kernel_part
def draw_life(unit: Any, values: Any) -> None:
    """Where a share of the failures is `foreseen`, the monitor sees this one surely or never."""
    unit.lives += 1
    unit.missed = 0
    if unit.foreseen > 0:
        unit.detection = 1.0 if uniform(unit.stream, 3 * unit.lives + 2) < unit.foreseen else 0.0
    u = uniform(unit.stream, 3 * unit.lives)
    if unit.age == 0 and u < unit.outlasts:
        unit.life = np.inf  # beyond the last mission, so not worth working out
    else:
        unit.life = failure_age(unit, values, unit.age, u)


@kernel_part
def draw_start(unit: Any, mission: int) -> float:
    """The first mission, from this one on, at whose start the unit is failed."""
    unit.starts += 1
    u = uniform(unit.stream, 3 * unit.starts + 1)
    return float(mission + np.floor(math.log(u) / math.log1p(-unit.probability)))


@kernel_part
def service(unit: Any, values: Any) -> None:
    """A minimal repair, or a replacement once those are used up."""
    unit.repairs += 1
    if unit.repairs > unit.repair_limit:
        unit.repairs, unit.age = 0, 0.0
    unit.serviced, unit.disturbed = unit.age, -1
    draw_life(unit, values)


@kernel_part
def touch(run: Any, unit: Any, index: int, now: float) -> None:
    """Bring a unit's age up to date, and list it for the end of the mission."""
    unit.age = min(unit.age + unit.rate * (now - unit.since), unit.life)
    unit.since = now
    if not unit.touched:
        unit.touched, unit.next_touched, run.touched = 1, run.touched, index


@kernel_part
def _due_at(unit: Any, node: Any) -> float:
    """Set the unit's rate of ageing from its state, and say when it will fail."""
    if node.state[FAILED] or node.state[WAITS] or unit.held:
        unit.rate = 0.0
        return np.inf
    unit.rate = 1.0 if node.state[ACTIVE] else unit.dormancy
    if unit.doomed or unit.life <= unit.age:
        return float(unit.since)
    return float(unit.since + (unit.life - unit.age) / unit.rate)


@kernel_inline
def queue_failure(world: TreeState, index: int) -> None:
    """Put a unit in its place among the failures to come."""
    set_due(world.failures, index, _due_at(world.units[index], world.nodes[index]))


@kernel_part
def alarm_at(unit: Any, length: float) -> float:
    """From when the unit has run since its last action and could not last a mission in use.

    For a unit that is replaced by age instead, from when it is that old.
    """
    if unit.replace_at > 0:
        left = unit.replace_at - unit.age
        return float(unit.since + left / unit.rate) if left > 0 else float(unit.since)
    margin = unit.life - unit.age - length
    if margin > 0:
        return float(unit.since + margin / unit.rate)
    if unit.age > unit.serviced:
        return float(unit.since)
    return float(np.nextafter(unit.since, np.inf)) if unit.rate > 0 else np.inf


@kernel_inline
def _follow(world: TreeState, row: int, now: float) -> bool:
    """Act on the journal's rows after `row`, and on those that this adds.

    Says whether a component's turn in a SEQ came.
    """
    run, nodes, links, journal = world.run, world.nodes, world.links, world.journal
    released = False
    while row < journal[0, 0]:
        row += 1
        index, field = int(journal[row, 0]), journal[row, 1]
        node = nodes[index]
        if field == FAILED:
            for at in range(node.triggers, node.waiters):  # places in `links`, in listed order
                enqueue(world.queues, DEPENDENTS, links[at], float(links[at]))
            for at in range(node.waiters, node.end):
                change(nodes, journal, links[at], WAITS, nodes[links[at]].state[WAITS] - 1)
                released = True
        if node.kind == COMPONENT:
            unit = world.units[index]
            touch(run, unit, index, now)
            unit.disturbed = run.mission
            if field == ACTIVE and unit.start_failure > 0:
                unit.calls += 1
                if uniform(mix(unit.stream, 0), unit.calls) < unit.start_failure:
                    unit.doomed = 1
            queue_failure(world, index)
        elif node.kind == SPARE and node.state[ACTIVE] and node.state[USING] < node.parents:
            head = nodes[links[node.state[USING]]]
            for at in range(head.members, head.triggers):
                if nodes[links[at]].state[ACTIVE]:
                    break  # a spare module starts as a whole
                change(nodes, journal, links[at], ACTIVE, ONE)
    return released


@kernel_inline
def fly(world: TreeState) -> tuple[float, float]:
    """Fly one mission. Gives the clock at its first component failure, and at its end.

    `blocked` collects the failures that a SEQ forbade, to be tried again after the next one: a
    dependency by its number, and a component's own failure as -1 less its number.
    """
    run, units, nodes, links, values, journal, queues, failures, _, blocked, _, _, _ = world
    now, end, first = run.clock, run.clock + (run.length - run.used), np.inf
    step, waiting = ONE, ZERO
    while True:
        due = soonest(failures)
        down = nodes[run.top].state[FAILED] != 0
        if due > now and queues[DEPENDENTS, 0].item:
            cause = dequeue(queues, DEPENDENTS)
            index = int(links[cause])
            if down or nodes[index].state[FAILED]:
                continue
            step += 1
        elif due <= (now if down else end):
            index = first_due(failures)
            cause = -1 - index
            if due > now:
                now, step = due, step + 1
        else:
            return first, now if down else end
        unit, row = units[index], int(journal[0, 0])
        touch(run, unit, index, now)
        if cause < 0 and not unit.doomed:
            unit.age = unit.life  # exactly, whatever the clock's rounding
        if nodes[index].state[WAITS] or not fail(nodes, links, journal, queues, index, step):
            blocked[waiting], waiting = cause, waiting + 1
            run.effort += 10
            if cause < 0:
                unit.held, unit.disturbed = 1, run.mission
                if not unit.doomed:
                    draw_life(unit, values)
                queue_failure(world, index)
            continue
        unit.broken, first = cause < 0, min(first, now)
        if _follow(world, row, now) or waiting or cause >= 0:
            step += 1  # what follows from this failure is no tie with it
        for at in range(waiting - 1, -1, -1):
            cause = int(blocked[at])
            if cause < 0:
                index = -1 - cause
                touch(run, units[index], index, now)
                units[index].held = 0
                queue_failure(world, index)
            elif nodes[links[cause]].state[WAITS]:
                continue
            else:
                enqueue(queues, DEPENDENTS, cause, float(cause))
            waiting -= 1
            blocked[at] = blocked[waiting]
