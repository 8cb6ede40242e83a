"""Sockets that are maintained on their own. The case and its baseline share each draw."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from ...model.approaches import UNSCHEDULED, Approach
from ...model.own_service import running_units, spare_units
from ...model.sockets import MAX_ACTIONS
from .case import Approaches, Case, Indices
from .causes import causes_of
from .ledger import Ledger, Owners, Tick, When
from .life import NEW, Life, Past, ages_with_repair, has_dates, life_of
from .limits import Pace
from .rotation import batches, first_past, idle_behind, relieved
from .standby import Overlaps, overlaps_of
from .standing import pay_standing_costs
from .streams import Keys, lane_keys

LANES = 100_000
"""Each NumPy call must be long beside a hand-over of the GIL, or more threads gain nothing."""
RunBlock = Callable[[Case, Sequence[Approaches], Sequence[Ledger], range, Tick], None]


class Lives:
    """Where the lanes of one LRU get their luck and their inputs."""

    def __init__(self, case: Case, index: int) -> None:
        self.case, self.index = case, index

    def keys(self, sockets: range, samples: range) -> Keys:
        return lane_keys(self.case.solution.seed, self.index, sockets, samples)

    def life(self, keys: Keys, turn: int, owners: Owners) -> Life:
        return life_of(self.case, self.case.lrus[self.index], keys, turn)


@dataclass(eq=False)
class _SocketsUnderApproach:
    """The state and the books of one LRU's sockets under one of the approaches compared."""

    approach: Approach
    ledger: Ledger
    pace: Pace
    overlaps: Overlaps | None  # where the LRU has standby
    sockets: Indices  # of each lane, where the LRU has standby
    past: Past = NEW
    resting: list[Past] = field(default_factory=list)  # of the idle units, in their turn
    running: bool = True


def run_block(
    case: Case, arms: Sequence[Approaches], ledgers: Sequence[Ledger], samples: range, tick: Tick
) -> None:
    done = 0
    for index, lru in enumerate(case.lrus):
        run_lru(
            case, index, arms, ledgers, samples, part_of(tick, done, lru.quantity, case.sockets)
        )
        done += lru.quantity


def run_lru(
    case: Case,
    index: int,
    arms: Sequence[Approaches],
    ledgers: Sequence[Ledger],
    samples: range,
    tick: Tick,
    lives: Lives | None = None,
) -> None:
    lru, lives = case.lrus[index], lives or Lives(case, index)
    for sockets in batches(lru, max(1, LANES // len(samples))):
        lanes, socket_of = [], np.repeat(sockets, len(samples) if spare_units(lru) else 0)
        for approaches, ledger in zip(arms, ledgers, strict=True):
            ledger.go_by(case.clock_of(lru))
            overlaps = (
                overlaps_of(case.alone(index), approaches[index]) if spare_units(lru) else None
            )
            lanes.append(
                _SocketsUnderApproach(approaches[index], ledger, Pace(case), overlaps, socket_of)
            )
        part = part_of(tick, sockets.start, len(sockets), running_units(lru))
        _run_lanes(lives, sockets, samples, lanes, part)


def part_of(tick: Tick, done: int, doing: int, total: int) -> Tick:
    return lambda share: tick((done + share * doing) / total)


def _run_lanes(
    lives: Lives, sockets: range, samples: range, arms: list[_SocketsUnderApproach], tick: Tick
) -> None:
    index, end = lives.index, arms[0].ledger.clock.end
    keys = lives.keys(sockets, samples)
    for idle in idle_behind(lives.case.lrus[index], sockets):
        life = lives.life(lives.keys(idle, samples), 0, None)
        for arm in arms:
            pay_standing_costs(arm.ledger, life, arm.approach, lambda: tick(0.0), idle=True)
            arm.resting.append(first_past(life, arm.approach, idle))
    owners: Owners = None
    share = 0.0
    for turn in range(MAX_ACTIONS + 1):
        tick(share)
        life = lives.life(keys, turn, owners)
        for arm in arms:
            if turn == 0:
                pay_standing_costs(arm.ledger, life, arm.approach, lambda: tick(0.0))
                arm.past = first_past(life, arm.approach, sockets)
            _live(life, arm, owners, tick, share)
        if not (arms := [arm for arm in arms if arm.running]):
            return
        earliest = reduce(np.minimum, (arm.past.fitted for arm in arms))
        going = earliest < end
        share = max(share, float(np.minimum(earliest[:64], end).mean()) / end)
        for arm in arms if Pace.due(turn + 1) else ():
            times = arm.past.fitted
            arm.pace.check(index, turn + 1, float(np.median(times[times < end])))
        if np.count_nonzero(going) < 0.6 * keys.size:  # worth the cost of dropping the others
            kept = np.flatnonzero(going)
            keys, owners = (
                keys[kept],
                kept % arms[0].ledger.size if owners is None else owners[kept],
            )
            for arm in arms:
                arm.past, arm.resting = arm.past[kept], [each[kept] for each in arm.resting]
                if arm.overlaps:
                    arm.sockets = arm.sockets[kept]
    raise arms[0].pace.refusal(index)


def _live(life: Life, arm: _SocketsUnderApproach, owners: Owners, tick: Tick, share: float) -> None:
    """Take each lane through one LRU's life, and book the action that ends it."""
    ledger, approach, past, end = arm.ledger, arm.approach, arm.past, arm.ledger.clock.end
    planned, failure = life.ages(approach, past)
    ages = failure if approach is UNSCHEDULED else np.minimum(planned, failure)
    times = past.fitted + ages
    ledger.false_forecasts(life, approach, owners, past, times, lambda: tick(share))
    if ledger.system.residual_value:
        in_place = (past.fitted < end) & (times >= end)
        ledger.residual(life, owners, past, in_place)
        for idle in arm.resting:  # which has not aged since its last job
            ledger.residual(life, owners, Past(np.full(times.size, np.inf), idle.worn), in_place)
    arm.running = bool(times.min() < end)
    if not (arm.running or ledger.itemised):
        return
    failed = failure <= planned
    when, work = When(ledger, times), life.work(failed)
    waits = life.wait(approach, failed, planned, failure)
    hours = work.hours + waits if life.lru.lead_time else work.hours
    ledger.note_action(life, approach, when, past.fitted, planned, failed, waits)
    amounts = ledger.parts(life, approach, owners, when, failed, work)
    unplanned = failed
    if arm.overlaps:  # a group is only ever stopped by a failure, whichever job began first
        hours = arm.overlaps.stopped_hours(when.times, failed, hours, arm.sockets)
        unplanned = np.ones_like(failed)
    amounts += ledger.outages(life, owners, when, unplanned, hours, life.visits(failed))
    ledger.pay(owners, when, amounts)
    if ledger.causes:
        causes, codes = causes_of(life, failed, ages)
        ledger.causes.count(causes, codes, when.happens)
        ledger.causes.pay(causes, codes, amounts)
    if has_dates(approach):  # which reckons with the times of lanes that are past the horizon too
        times = np.minimum(times, ledger.clock.horizon)
    run = np.minimum(ages, end) if ages_with_repair(life.lru) else ages
    arm.past = life.next_past(approach, past, times, run, planned, failed, work)
    if arm.resting:
        arm.past, arm.resting = relieved(arm.past, arm.resting, approach)
