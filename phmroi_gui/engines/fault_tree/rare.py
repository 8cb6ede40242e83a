"""Rare system failures, by importance sampling.

A life runs as usual, but its own system failures are not counted. At a few missions chosen at
random, a probe flies a copy of the system instead. The plan's guide is a decision diagram of what
must happen to the units for the system to fail. From the units' ages it gives the exact chance of
that, and the probe draws their lives on condition that it does happen. A probe that fails counts
for that chance, times the missions that it stands for. The estimate has no bias.
"""

import math
from typing import Any

import numpy as np

from ..compiling import kernel, kernel_part
from ..records import record
from . import kernel as ordinary
from .lives import WEIBULL, failure_age, mix, uniform
from .logic import FAILED, ZERO, undo
from .mission import PROBE_WEIGHT, TreeState, fly, queue_failure, service
from .plan import TreePlan

_CHOICE = record("chance", "unit high low")
_RISK = record("lasts_to wears chance chosen")
"""A unit is known to last to an age, `wears` out in a mission of use with some chance, and has a
`chance` of failing for any cause. `chosen` is 1 or 0 once the guide has decided which it does."""
_LEAST_CHANCE = 2.0**-52  # a smaller one cannot be told from 0 in a random number
_LIFE, _START, _WHEN, _CHECK, _LOOK_BACK, _CHOOSE, _WEAR = (np.int64(-n) for n in range(1, 8))


def arguments(plan: TreePlan, world: TreeState) -> tuple[TreeState, TreeState, Any, Any]:
    """For `advance`. The probe has a run, units and failures of its own, and shares the rest."""
    assert plan.guide is not None
    guide = np.zeros(len(plan.guide.high), _CHOICE)
    units_by_level = np.array([*(plan.index[name] for name in plan.guide.events), 0])
    guide["unit"] = units_by_level[plan.guide.level]
    guide["high"], guide["low"] = plan.guide.high, plan.guide.low
    guide["chance"][1] = 1.0
    probe = world._replace(
        run=world.run.copy(), units=world.units.copy(), failures=world.failures.copy()
    )
    return world, probe, np.zeros(len(world.units), _RISK), guide[: plan.guide.root + 1]


@kernel_part
def _wear_chance(unit: Any, values: Any, lasts_to: float, limit: float) -> float:
    """No less than the chance that a life beyond `lasts_to` ends by `limit`."""
    if unit.kind == WEIBULL:
        shape, scale, location = values[unit.first], values[unit.first + 1], values[unit.last]
        before = (max(lasts_to - location, 0.0) / scale) ** shape
        after = (max(limit - location, 0.0) / scale) ** shape
        return max(-math.expm1(before - after), 0.0) if after < 1e6 else 1.0
    low, high = _LEAST_CHANCE, 1.0
    if failure_age(unit, values, lasts_to, 1 - low) > limit:
        return 0.0
    for _ in range(8):
        middle = math.sqrt(low * high)
        if failure_age(unit, values, lasts_to, 1 - middle) > limit:
            high = middle
        else:
            low = middle
    return high


@kernel_part
def _known_to_last(run: Any, unit: Any) -> float:
    """The age that a unit is known to reach, or -1 if its life cannot be drawn again.

    A waiting unit whose monitor has kept quiet is better than its age says. It has a mission of
    use in it from the last check at which the monitor would not have missed.
    """
    if unit.detection == 0:
        return float(unit.age)
    back = unit.missed + 1.0
    back += np.floor(math.log(uniform(unit.stream, _LOOK_BACK)) / np.log1p(-unit.detection))
    if max(unit.disturbed, run.disturbed) >= max(run.mission - back, 0):
        return -1.0  # it has not aged evenly since then
    step = unit.rate * run.length
    then = unit.age - back * step
    return float(max(unit.age, then + run.length) if then > unit.serviced + step / 2 else unit.age)


@kernel_part
def _weigh(run: Any, unit: Any, values: Any, risk: Any) -> None:
    """Bring the copy of a unit to the start of the probe, and find its chance of failing."""
    unit.age = min(unit.age + unit.rate * (run.clock - unit.since), unit.life)
    unit.since = 0.0
    unit.stream = mix(mix(unit.stream, _LIFE), run.probed)
    if 0 < unit.replace_at <= unit.age:
        unit.age, unit.serviced, unit.repairs = 0.0, 0.0, 0
    risk.lasts_to, risk.chosen = _known_to_last(run, unit), -1.0
    if risk.lasts_to < 0:
        risk.wears = 1.0 if unit.life <= unit.age + run.length else 0.0
    else:
        risk.wears = _wear_chance(unit, values, risk.lasts_to, unit.age + run.length)
    sudden = unit.probability + (1 - unit.probability) * unit.start_failure
    risk.chance = risk.wears + (1 - risk.wears) * sudden


@kernel_part
def _seal_fate(run: Any, unit: Any, values: Any, risk: Any) -> None:
    """Draw how a unit fares, given whether it is one of those that could fail."""
    if risk.chosen < 0:
        risk.chosen = 1.0 if uniform(unit.stream, _CHOOSE) < risk.chance else 0.0
    if risk.chosen == 0:
        unit.life, unit.start_failure = np.inf, 0.0
        return
    share = uniform(unit.stream, _WEAR) * risk.chance
    if share < risk.wears:
        unit.doomed = uniform(unit.stream, _START) < unit.probability
        if risk.lasts_to >= 0:
            u = 1 - share
            unit.life = failure_age(unit, values, risk.lasts_to, u)
        alarming = unit.age > unit.serviced and unit.life <= unit.age + run.length
        if alarming and uniform(unit.stream, _CHECK) < unit.detection:
            service(unit, values)
    else:
        unit.life, unit.start_failure = np.inf, 1.0
        unit.doomed = share - risk.wears < (1 - risk.wears) * unit.probability


@kernel_part
def _prepare(world: TreeState, copies: Any, risks: Any, guide: Any) -> float:
    """Make the copies, such that the system could fail. Gives the chance of that."""
    run, units, values = world.run, world.units, world.values
    for index in range(len(units)):
        copies[index] = units[index]
        _weigh(run, copies[index], values, risks[index])
    for at in range(2, len(guide)):
        node = guide[at]
        chance = risks[node.unit].chance
        node.chance = chance * guide[node.high].chance + (1 - chance) * guide[node.low].chance
    at = len(guide) - 1
    whole = float(guide[at].chance)
    if whole == 0:
        return 0.0
    while at > 1:
        node = guide[at]
        risk = risks[node.unit]
        share = uniform(copies[node.unit].stream, _CHOOSE) * node.chance
        fails = share < risk.chance * guide[node.high].chance
        risk.chosen, at = (1.0, node.high) if fails else (0.0, node.low)
    for index in range(len(units)):
        _seal_fate(run, copies[index], values, risks[index])
    return whole


@kernel
def advance(world: TreeState, probe: TreeState, risks: Any, guide: Any) -> None:
    """As the ordinary kernel's, with a probe in each of `run.probes` equal stretches of a life."""
    run, units, totals, effort = world.run, world.units, world.totals, 0
    stretch = run.missions / run.probes
    while run.sample < len(totals) and effort < ordinary.EFFORT:
        ordinary.advance(world)
        effort += 1 + run.effort
        if run.mission < run.pause or run.mission == run.missions:
            continue
        if run.probed >= 0 and run.mission == run.pause and run.used == 0:
            effort += len(units) + len(guide) // 10
            weight = stretch * _prepare(world, probe.units, risks, guide)
            totals[run.sample, PROBE_WEIGHT] = max(totals[run.sample, PROBE_WEIGHT], weight)
            if weight > 0:
                for index in range(len(units)):
                    queue_failure(probe, index)
                _, end = fly(probe)
                if world.nodes[run.top].state[FAILED]:
                    ordinary.charge_failure(world, run.length - end, weight)
                undo(world.nodes, world.journal, ZERO)
        run.probed += 1
        within = uniform(mix(units[0].stream, _WHEN), run.probed)
        run.pause = min(int((run.probed + within) * stretch), run.missions)
