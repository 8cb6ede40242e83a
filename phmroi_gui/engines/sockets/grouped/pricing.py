"""Booking the scheduler's log. A socket pays for its parts, and an action for one outage."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....model.distributions import Floats, mean_of
from ....model.own_service import has_own_losses, own_system, running_units, spare_units
from ..case import Flags, Indices
from ..causes import Cause, causes_of
from ..independent import LANES
from ..ledger import Ledger, When
from ..life import NEVER, Amount, Past, ages_with_repair, life_of
from ..rotation import first_past
from ..standby import overlaps_of
from ..standing import pay_standing_costs
from .lanes import Lanes
from .scheduler import Log


def open_books(lanes: Lanes, ledger: Ledger) -> None:
    """Pay the standing costs, and give the first LRUs their ages."""
    for index, (lru, approach) in enumerate(zip(lanes.case.lrus, lanes.approaches, strict=True)):
        lanes.check()
        life = life_of(lanes.case, lru, lanes.keys[lanes.span(index)], 0)
        pay_standing_costs(ledger, life, approach, lanes.check)
        if lru.initial_age:
            running = range(running_units(lru))
            lanes.remember(lanes.span(index), first_past(life, approach, running))
        if idle := lanes.idle.get(index):
            pay_standing_costs(ledger, idle.life, approach, lanes.check, idle=True)


def price(lanes: Lanes, ledger: Ledger, log: Log) -> None:
    longest, dearest = np.zeros((2, log.size))  # of each action, in its leader's row
    covered = np.zeros(log.size, dtype=np.bool_)  # the jobs that standby keeps out of any stop
    causes: list[Cause] = []
    codes = np.zeros(log.size if ledger.causes else 0, dtype=np.intp)  # each row's place in those
    for index, places in lanes.by_lru(log["lane"]):
        own, approach = log.take(places), lanes.approaches[index]
        life = lanes.life(index, own["lane"], own["turn"])
        payers, leaders = own["sample"].astype(np.intp), own["leader"].astype(np.intp)
        times, failed = own["time"].copy(), own["failed"].copy()  # quicker, once they lie together
        if life.must_be_foreseen(approach) or ledger.causes or ledger.itemised:
            is_aged = life.lru.initial_age or ages_with_repair(life.lru)
            life.foresee(approach, Past(own["fitted"], own["worn"] if is_aged else None))
        when, work = When(ledger, times), life.work(failed)
        waits: Amount = 0.0
        if life.lru.lead_time or ledger.itemised:
            waits = life.wait(approach, failed, own["planned"], own["failure"])
            ledger.note_action(life, approach, when, own["fitted"], own["planned"], failed, waits)
        amounts = ledger.parts(life, approach, payers, when, failed, work)
        hours = work.hours + waits
        if spare_units(life.lru):
            covered[places] = is_covered = life.is_covered(failed)
            stopped = _expected_stops(lanes, index, own, hours) * is_covered
            amounts += ledger.outages(life, payers, when, np.ones_like(failed), stopped, None)
            hours = np.where(is_covered, 0.0, hours)
        ledger.pay(payers, when, amounts)
        if ledger.causes:
            possible, own_codes = causes_of(life, failed, times - own["fitted"])
            ledger.causes.count(possible, own_codes, when.happens)
            ledger.causes.pay(possible, own_codes, amounts)
            codes[places] = own_codes + len(causes)
            causes += possible
        if life.lru.false_alarm_fraction:
            past = Past(own["fitted"], own["worn"] if lanes.stepwise[index] else None)
            ledger.false_forecasts(life, approach, payers, past, times, lanes.check)
        np.maximum.at(longest, leaders, hours)
        if (visits := life.visits(failed)) is not None:
            np.maximum.at(dearest, leaders, visits)
    for index, at in _actions_by_loss(lanes, log, covered):
        lanes.check()
        own = log.take(at)
        life = lanes.life(index, own["lane"], own["turn"])
        when, payers = When(ledger, own["time"].copy()), own["sample"].astype(np.intp)
        visits = dearest[at] if dearest[at].any() else None
        amounts = ledger.outages(life, payers, when, own["failed"].copy(), longest[at], visits)
        ledger.pay(payers, when, amounts)
        if ledger.causes:
            ledger.causes.pay(causes, codes[at], amounts)


def _expected_stops(lanes: Lanes, index: int, jobs: Log, hours: Floats) -> Floats:
    """Of a group with standby, by jobs that overlap. A run that samples has drawn its takeovers."""
    overlaps = overlaps_of(lanes.case.alone(index), lanes.approaches[index])
    if lanes.case.solution.monte_carlo:
        overlaps = replace(overlaps, at_takeover=0.0)
    sockets = (jobs["lane"] - lanes.span(index).start) // lanes.size
    return overlaps.stopped_hours(jobs["time"], jobs["failed"], hours, sockets.astype(np.intp))


def _actions_by_loss(lanes: Lanes, log: Log, covered: Flags) -> Iterator[tuple[int, Indices]]:
    """Batches of the rows that lead actions, each with the LRU whose loss per hour they take.

    That is the greatest among those that share the action, and are not `covered`.
    """
    case, leading = lanes.case, np.flatnonzero(log["leader"] == np.arange(log.size))
    by_lru = {0: leading}
    if lanes.has_standby or any(map(has_own_losses, case.lrus)):
        profiles = [own_system(case.system, lru).operational_profile for lru in case.lrus]
        losses = [(mean_of(x.scheduled_value_per_hour), x.mean_value_per_hour) for x in profiles]
        leaders, kinds = log["leader"].astype(np.intp), lanes.kinds[log["lane"]]
        own = np.array(losses)[kinds, log["failed"][leaders].astype(np.intp)]
        order = np.lexsort((-own, covered, leaders))
        dearest = kinds[order[np.searchsorted(leaders[order], leading)]]
        by_lru = {index: leading[dearest == index] for index in np.unique(dearest).tolist()}
    for index, rows in by_lru.items():
        for first in range(0, rows.size, LANES):
            yield index, rows[first : first + LANES]


def close_books(lanes: Lanes, ledger: Ledger) -> None:
    """Book what is owed for the LRUs that are in place at the horizon."""
    credited = lanes.case.system.residual_value
    every = credited or ledger.itemised
    wanted = np.array([every or lru.false_alarm_fraction > 0 for lru in lanes.case.lrus])
    in_place = np.flatnonzero(wanted[lanes.kinds])
    for idle in lanes.idle.values() if credited else ():  # which have not aged since their jobs
        resting = Past(np.full(idle.worn.size, np.inf), idle.worn)
        ledger.residual(idle.life, None, resting, np.full(idle.worn.size, True))
    for index, places in lanes.by_lru(in_place):
        some, approach = in_place[places], lanes.approaches[index]
        life = lanes.life(index, some, lanes.turns[some])
        payers, past = some % lanes.size, lanes.past(index, some, lanes.fitted[some])
        planned, failure = lanes.ages(some)
        due = past.fitted + np.minimum(np.minimum(planned, failure), NEVER)
        ledger.false_forecasts(life, approach, payers, past, due, lanes.check)
        if credited:
            ledger.residual(life, payers, past, np.full(some.size, True))
        if ledger.itemised:
            life.foresee(approach, past)
            when, failed = When(ledger, due), failure <= planned
            ledger.note_action(life, approach, when, past.fitted, planned, failed, 0.0)
