"""System lives: missions, with maintenance between them. Uneventful ones are skipped."""

import math
from typing import Any

import numpy as np

from ..compiling import kernel, kernel_inline, kernel_part
from .dated import (
    CORRECTIVE_ROW,
    DEGRADED_ROW,
    FAILURE_ROW,
    LOST_ROW,
    PREVENTIVE_ROW,
    book_after,
    book_before,
)
from .lives import mix, uniform
from .logic import FAILED, STARTS, THRESHOLD, USING, ZERO, enqueue, first_key, undo
from .mission import (
    CORRECTIVE_COST,
    DEGRADED_COST,
    DEGRADED_HOURS,
    FAILURE_COST,
    LOST_COST,
    LOST_HOURS,
    PREVENTIVE_COST,
    SYSTEM_FAILURES,
    TreeState,
    alarm_at,
    draw_life,
    draw_start,
    fly,
    queue_failure,
    service,
    touch,
)
from .timetable import first_due, set_due, soonest

EFFORT = 100_000  # journal rows and components between two returns to Python


@kernel_inline
def _start_life(world: TreeState) -> None:
    run, units, queues = world.run, world.units, world.queues
    run.clock, run.used, run.mission, run.disturbed = 0.0, 0.0, 0, -1
    run.probed, run.pause = -1, 0 if run.probes else run.missions
    run.effort += len(units)
    for index in range(len(units)):
        unit = units[index]
        unit.stream = mix(unit.key, run.first_sample + run.sample)
        unit.age = unit.since = unit.serviced = 0.0
        unit.lives = unit.checks = unit.starts = unit.calls = unit.repairs = 0
        unit.disturbed = -1
        draw_life(unit, world.values)
        queue_failure(world, index)
        if unit.watched:
            set_due(world.alarms, index, alarm_at(unit, run.length))
        if unit.probability > 0:
            enqueue(queues, STARTS, index, draw_start(unit, run.mission))


@kernel_inline
def _before_mission(world: TreeState, worth: float) -> float:
    """Read the monitors, and find the units that are failed from the start. Gives the cost."""
    run, units, queues, counts = world.run, world.units, world.queues, world.tallies[0]
    cost = 0.0
    while soonest(world.alarms) <= run.clock:
        index = first_due(world.alarms)
        set_due(world.alarms, index, np.inf)
        unit = units[index]
        touch(run, unit, index, run.clock)
        unit.checks += 1
        unit.missed += 1
        if unit.replace_at > 0:
            unit.repairs = unit.repair_limit
        if unit.replace_at > 0 or uniform(unit.stream, 3 * unit.checks + 2) < unit.detection:
            cost += unit.preventive_cost
            if len(world.dated):
                row = PREVENTIVE_ROW + 2 * index
                book_before(run, world.dated, row, worth * unit.preventive_cost)
            counts[len(units) + index] += 1
            service(unit, world.values)
            queue_failure(world, index)
    while first_key(queues, STARTS) <= run.mission:
        index = int(queues[STARTS, 1].item)
        unit = units[index]
        if first_key(queues, STARTS) < run.mission:  # that mission went by in a restoration
            enqueue(queues, STARTS, index, draw_start(unit, run.mission))
            continue
        touch(run, unit, index, run.clock)
        unit.doomed = 1
        queue_failure(world, index)
        enqueue(queues, STARTS, index, draw_start(unit, run.mission + 1))
    return cost


@kernel_inline
def _after_mission(world: TreeState, flown: int, worth: float) -> float:
    """Repair what failed by itself, and put every unit back in its place. Gives the cost."""
    run, units, counts = world.run, world.units, world.tallies[0]
    cost = 0.0
    while run.touched >= 0:
        index = run.touched
        unit = units[index]
        touch(run, unit, index, run.clock)
        if unit.broken:
            cost += unit.corrective_cost
            if len(world.dated):
                row = CORRECTIVE_ROW + 2 * index
                book_after(run, world.dated, row, flown, worth * unit.corrective_cost)
            counts[index] += 1
            if run.mission < run.missions:
                service(unit, world.values)
        run.touched = unit.next_touched
        run.effort += 1
        unit.touched = unit.broken = unit.doomed = unit.held = 0
        if run.mission < run.missions:
            queue_failure(world, index)
            if unit.watched:
                set_due(world.alarms, index, alarm_at(unit, run.length))
    return cost


@kernel_part
def _blame(nodes: Any, index: int, counts: Any, weight: float) -> None:
    """Count a system failure against the subsystem and the module that it came through."""
    split = nodes[index].kind == THRESHOLD and nodes[index].need == 1
    if nodes[index].subsystem >= 0:
        counts[nodes[index].subsystem] += weight
    elif split:
        counts[nodes[nodes[index].state[USING]].subsystem] += weight
    while nodes[index].module < 0:
        index = nodes[index].state[USING]
    counts[nodes[index].module] += weight


@kernel_inline
def charge_failure(world: TreeState, left: float, weight: float) -> None:
    """Count the system failure that the nodes show, with `left` hours of this mission to go."""
    run, totals, lost = world.run, world.totals, left
    if run.restoration > 0:
        lost = min(run.restoration, left + (run.missions - run.mission - 1) * run.length)
    worth = weight * math.exp(-run.decay * run.mission) * math.exp(-run.decay)
    totals[run.sample, SYSTEM_FAILURES] += weight
    totals[run.sample, LOST_HOURS] += weight * lost
    totals[run.sample, FAILURE_COST] += worth * run.failure_cost
    totals[run.sample, LOST_COST] += worth * run.hourly_value * lost
    if len(world.dated):
        book_after(run, world.dated, FAILURE_ROW, run.mission, worth * run.failure_cost)
        book_after(run, world.dated, LOST_ROW, run.mission, worth * run.hourly_value * lost)
    _blame(world.nodes, run.top, world.tallies[0], weight)


@kernel_part
def _move_on(run: Any, down: bool, left: float) -> None:
    """To the next mission, or to wherever in the missions a restoration ends."""
    passed, run.used = 1.0, 0.0
    if down:
        run.disturbed = run.mission
        if run.restoration > 0:
            passed, run.used = divmod(run.length - left + run.restoration, run.length)
    run.mission = int(min(run.mission + passed, run.missions))


@kernel
def advance(world: TreeState) -> None:
    """Carry on for a few milliseconds, or until `totals` has a row for every sample.

    The rows of `tallies` are this life's counts, and their sums and sums of squares over the
    lives: each unit's corrective actions, its preventive ones, and system failures by cause.
    It also returns before the mission numbered `run.pause`.
    """
    run, queues, totals, tallies = world.run, world.queues, world.totals, world.tallies
    counts = tallies[0]
    run.effort = 0
    while run.sample < len(totals) and run.effort < EFFORT:
        if run.mission < 0:
            _start_life(world)
        quiet = min(
            np.ceil((soonest(world.failures) - run.clock) / run.length) - 1,
            np.ceil((soonest(world.alarms) - run.clock) / run.length),
            min(first_key(queues, STARTS), run.pause) - run.mission,
        )
        if quiet > 0 and run.used == 0:
            run.mission += int(quiet)
            run.clock += quiet * run.length
        if run.mission == run.missions:
            for slot in range(len(counts)):
                tallies[1, slot] += counts[slot]
                tallies[2, slot] += counts[slot] ** 2
                counts[slot] = 0
            run.sample, run.mission = run.sample + 1, -1
            continue
        if run.mission >= run.pause:
            return
        row, worth = run.sample, math.exp(-run.decay * run.mission) if run.decay else 1.0
        totals[row, PREVENTIVE_COST] += worth * _before_mission(world, worth)
        first, end = fly(world)
        worth *= math.exp(-run.decay) if run.decay else 1.0
        down = world.nodes[run.top].state[FAILED] != 0
        left = run.clock + (run.length - run.used) - end
        if down and (run.probes == 0 or run.used > 0):  # probes stand in for whole missions
            charge_failure(world, left, 1.0)
        if first < end:
            totals[row, DEGRADED_HOURS] += end - first
            loss = worth * run.degraded_share * run.hourly_value * (end - first)
            totals[row, DEGRADED_COST] += loss
            if len(world.dated):
                book_after(run, world.dated, DEGRADED_ROW, run.mission, loss)
        run.effort += 1 + world.journal[0, 0]
        undo(world.nodes, world.journal, ZERO)
        run.clock, flown = end, run.mission
        _move_on(run, down, left)
        totals[row, CORRECTIVE_COST] += worth * _after_mission(world, flown, worth)
