"""N installed, K needed: the hours for which a job on one unit is expected to stop its group.

The group stops while more units are down than it has spare. Each such hour is put down to the job
that began first. So a job is charged, for each of its hours, the chance that no earlier job is
still in hand, that enough later ones are, and that the last of them was a failure.

Those chances come from a trial of the LRU's lives, which gives the rates of failures and of planned
jobs through the support life. The trial has its own fixed seed, so a sample costs the same in any
block. Where planned jobs queue, the chances are scaled to what `queueing.py` makes of those lives.
All durations here are calendar hours.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TypeVar

import numpy as np

from ...model.approaches import Approach
from ...model.distributions import Floats
from ...model.fields import Inputs, specs
from ...model.own_service import idle_units, running_units, spare_units
from ...model.sockets import MAX_ACTIONS
from ...model.solution import Solution
from ...model.units import HOURS_PER_YEAR, Money
from .case import Case, Flags, Indices
from .life import NEVER, Life, Past
from .relief import relief_down
from .rotation import batches, first_past, has_age_for_each, idle_behind, relieved
from .streams import lane_keys

Priced = TypeVar("Priced", bound=Inputs)
SMALL_RUN = 2500  # samples, as in a search or a draw of doubt
_SMALL_TRIAL = 1 / 8  # of a full one, for such a run
_TRIAL_SEED = 0x57A2D
_FIRST_LANES = 2048
_ENOUGH_FAILURES = 40_000  # which give their rate to 0.5%
_MOST_LIVES = 600_000
_DATES = 32, 512  # the fewest and the most at which rates are kept
_DATES_A_LIFE = 16
_STEPS = np.linspace(0, 1, 25)
_MOST_TOLD_APART = 24  # sockets with ages of their own; in a larger group each matters little
_QUEUE_FORMS = 0.03  # units down at once on average; below this, queues add under 5% to the stops
_ENOUGH_STOPS = 20_000  # which give their hours to 1%
_MOST_REPLAYED = 60_000_000  # jobs, times the units that each event looks through
_BATCHES = 16
_TABLES_WORTH = 100  # in stops: how much the table counts beside those that a replay meets


@dataclass(frozen=True, eq=False)
class _Jobs:
    """Those of a trial, with one entry for each job."""

    times: Floats  # on the LRU's clock
    failed: Flags
    hours: Floats  # down, with any wait
    slack: Floats  # how long a planned job could be put off before the unit failed
    hours_if_failed: Floats  # should it be put off for longer
    next_age: Floats  # of the unit that takes over
    lanes: Indices  # socket x samples + sample
    ages: Floats  # run since the lane's last job


@dataclass(frozen=True, eq=False)
class Overlaps:
    """Of one LRU under one approach."""

    step: float  # on the LRU's clock, between the dates of the table
    durations: Floats
    shares: (
        Floats  # of a job's hours that stop the group: by socket, planned or not, date, duration
    )
    at_takeover: float  # the further share of a failure's hours, where no other job is in hand
    unit_down: float  # the share of the calendar for which a running unit is down
    planned_share: float  # of the jobs
    failures_tried: int
    stops_replayed: int = 0  # where planned jobs may queue
    mean_shares: tuple[float, float] = (0.0, 0.0)  # for a planned job and for a failure

    def stopped_hours(
        self, times: Floats, failed: Flags, hours: Floats, socket: int | Indices = 0
    ) -> Floats:
        """For jobs that begin at these times, in these sockets."""
        table, own = self.shares, socket if len(self.shares) > 1 else 0
        kind, dates = failed.astype(np.intp), table.shape[2]
        date, later = _between(np.minimum(times / self.step, dates - 1), dates)
        places = np.interp(hours, self.durations, np.arange(self.durations.size))
        length, longer = _between(places, self.durations.size)

        entries = ((own * 2 + kind) * dates + date) * self.durations.size + length

        def at(entries: Indices) -> Floats:
            shorter = table.take(entries)
            return np.asarray(shorter + longer * (table.take(entries + 1) - shorter))

        share = at(entries) * (1 - later) + at(entries + self.durations.size) * later
        if self.at_takeover:
            share += failed * self.at_takeover * (1 - share)
        return np.asarray(share * hours)


def _between(places: Floats, count: int) -> tuple[Indices, Floats]:
    """The entry at or below each place in a table, and how far it is on to the next."""
    below = np.minimum(places.astype(np.intp), count - 2)
    return below, places - below


def stop_shares(case: Case, approach: Approach) -> tuple[float, float]:
    """The mean shares of a planned job's hours and of a failure's for which value is lost.

    For a case of one LRU. Without standby that is all of them.
    """
    return overlaps_of(case, approach).mean_shares if spare_units(case.lrus[0]) else (1.0, 1.0)


def overlaps_of(case: Case, approach: Approach) -> Overlaps:
    """For a case of one LRU that has standby."""
    is_small = case.solution.monte_carlo and case.samples <= SMALL_RUN
    bare = Case(
        Solution(),
        _without_money(replace(case.system, coincident_time=0.0)),
        (_without_money(case.lrus[0]),),
        classes=tuple(map(_without_money, case.classes)),
        techniques=tuple(map(_without_money, case.techniques)),
    )
    approach = replace(approach, techniques=tuple(map(_without_money, approach.techniques)))
    return _overlaps(bare, approach, _SMALL_TRIAL if is_small else 1.0)


def _without_money(inputs: Priced) -> Priced:
    """So that a study of prices needs only one trial."""
    values = {}
    for name, spec in specs(type(inputs)).items():
        value = getattr(inputs, name)
        if isinstance(spec.unit, Money):
            values[name] = spec.default
        elif spec.of and value and not spec.aside:
            is_list = spec.kind == "items"
            values[name] = tuple(map(_without_money, value)) if is_list else _without_money(value)
    return inputs.with_values(values)


@lru_cache(maxsize=1024)  # every block of a run asks, and so do its warnings
def _overlaps(case: Case, approach: Approach, effort: float) -> Overlaps:
    """`effort` is the share of a full trial to make."""
    lru, horizon = case.lrus[0], case.system.horizon
    jobs, samples = _trial(case, approach, effort)
    lanes = samples * running_units(lru)
    count = int(np.clip(_DATES_A_LIFE * jobs.times.size / lanes, *_DATES))
    step, durations = horizon / (count - 1), _durations(jobs)
    calendar = HOURS_PER_YEAR * case.system.support_life_years
    busy = float(jobs.hours.sum()) / lanes / calendar
    # The engine's clock runs on through a job. A real unit cannot fail then, so it has fewer.
    in_use = 1.0 if idle_units(lru) else 1 / (1 + busy)
    each_socket = [range(0)]
    if has_age_for_each(lru) and 1 < running_units(lru) <= _MOST_TOLD_APART:
        each_socket = list(batches(lru, 1))
    tables = []
    for own in each_socket:
        others = ~np.isin(jobs.lanes // samples, own)
        a_job = in_use * (count - 1) / calendar / (lanes - samples * len(own))
        rates = [a_job * _by_date(jobs.times[others & kind] / step, count) for kind in _kinds(jobs)]
        tables.append(in_use * _shares(case, approach, jobs, rates, durations))
    planned = float(np.mean(~jobs.failed)) if jobs.times.size else 0.0
    made = Overlaps(
        step,
        durations,
        np.array(tables),
        lru.takeover_failure * in_use,
        unit_down=busy / (1 + busy),
        planned_share=planned,
        failures_tried=int(jobs.failed.sum()),
    )
    may_queue = spare_units(lru) > 1 or busy * running_units(lru) > _QUEUE_FORMS
    if planned and may_queue and not _is_done_in_turn(approach):
        made = _with_queues(case, made, jobs, samples, effort)
    return replace(made, mean_shares=_mean_shares(case, made, jobs))


def _is_done_in_turn(approach: Approach) -> bool:
    """Whether its jobs fall due by age or date, so that they can be spaced out."""
    return approach.key in ("fixed-interval", "block")


def _with_queues(
    case: Case, overlaps: Overlaps, jobs: _Jobs, samples: int, effort: float
) -> Overlaps:
    """Scaled to the stops that a replay of the trial's lives meets, as far as it meets enough."""
    running, spare = running_units(case.lrus[0]), spare_units(case.lrus[0])
    most_groups = effort * _MOST_REPLAYED / (jobs.times.size / samples + running) / (running + 8)
    by_table = replace(overlaps, at_takeover=0.0).stopped_hours(
        jobs.times, jobs.failed, jobs.hours, jobs.lanes // samples
    )
    a_group, a_stop = float(by_table.sum()) / samples, float(jobs.hours.mean()) / (spare + 1)
    table_weight = _TABLES_WORTH * a_stop
    if a_group * most_groups <= table_weight / 10:  # it would change nothing
        return overlaps
    groups, stopped, stops = _replayed(case, jobs, samples, math.ceil(most_groups / _BATCHES))
    scale = (stopped + table_weight) / (a_group * groups + table_weight)
    return replace(overlaps, shares=np.minimum(overlaps.shares * scale, 1.0), stops_replayed=stops)


def _replayed(case: Case, jobs: _Jobs, samples: int, a_batch: int) -> tuple[int, float, int]:
    """How many groups were put together from the trial's lanes, their hours stopped, and stops."""
    from .queueing import LaneLives, stops_of

    lru, system = case.lrus[0], case.system
    running, order = running_units(lru), np.argsort(jobs.lanes, kind="stable")
    lives = LaneLives(
        starts=np.searchsorted(jobs.lanes[order], np.arange(running * samples + 1)),
        until_due=jobs.ages[order] * HOURS_PER_YEAR / system.operational_hours_per_year,
        failed=jobs.failed[order],
        slack=jobs.slack[order],
        hours=jobs.hours[order],
        hours_if_failed=jobs.hours_if_failed[order],
    )
    rules = spare_units(lru), idle_units(lru) > 0, HOURS_PER_YEAR * system.support_life_years
    luck, groups, stopped, stops = np.random.default_rng(_TRIAL_SEED), 0, 0.0, 0
    while stops < _ENOUGH_STOPS and groups < _BATCHES * a_batch:
        lanes = luck.integers(samples, size=(a_batch, running)) + samples * np.arange(running)
        hours, count = stops_of(lives, lanes.astype(np.intp), *rules)
        groups, stopped, stops = groups + a_batch, stopped + hours, stops + count
    return groups, stopped, stops


def _kinds(jobs: _Jobs) -> tuple[Flags, Flags]:
    return ~jobs.failed, jobs.failed


def _mean_shares(case: Case, overlaps: Overlaps, jobs: _Jobs) -> tuple[float, float]:
    """A kind of job that the trial lacks is tried at dates all through the support life."""
    means = []
    for failed, kind in enumerate(_kinds(jobs)):
        times, hours = jobs.times[kind][::7], jobs.hours[kind][::7]
        if not times.size:
            life = Life(case, case.lrus[0], lane_keys(0, 0, range(1), range(_FIRST_LANES)), 0)
            hours = life.work(np.full(_FIRST_LANES, bool(failed))).hours
            times = np.linspace(0, case.system.horizon, _FIRST_LANES)
        stops = overlaps.stopped_hours(times, np.full(times.size, bool(failed)), hours)
        means.append(float(stops.sum()) / (float(hours.sum()) or 1.0))
    return means[0], means[1]


def _trial(case: Case, approach: Approach, effort: float) -> tuple[_Jobs, int]:
    """The jobs of some whole groups, and how many groups those are."""
    running = running_units(case.lrus[0])
    few = max(_FIRST_LANES // running // math.ceil(_rough_lives(case, approach) / 100), 1)
    jobs = _jobs(case, approach, range(few))
    for_failures = _ENOUGH_FAILURES / max(int(jobs.failed.sum()), 1)
    samples = int(effort * few * min(for_failures, _MOST_LIVES / (jobs.times.size + few * running)))
    if samples <= few:
        return jobs, few
    more = _jobs(case, approach, range(few, samples))
    sockets, groups = np.divmod(jobs.lanes, few)
    both = vars(replace(jobs, lanes=sockets * samples + groups)).values(), vars(more).values()
    return _Jobs(*map(np.concatenate, zip(*both, strict=True))), samples


def _rough_lives(case: Case, approach: Approach) -> float:
    life = Life(case, case.lrus[0], lane_keys(0, 0, range(1), range(256)), 0)
    ages = np.minimum(np.minimum(*life.ages(approach)), case.system.horizon)
    return case.system.horizon / max(float(ages.mean()), case.system.horizon / MAX_ACTIONS)


def _jobs(case: Case, approach: Approach, samples: range) -> _Jobs:
    lru, end = case.lrus[0], case.clock.end
    duty = case.system.operational_hours_per_year / HOURS_PER_YEAR

    def first(sockets: range) -> tuple[Life, Past]:
        life = Life(case, lru, lane_keys(_TRIAL_SEED, 0, sockets, samples), 0)
        return life, first_past(life, approach, sockets)

    columns = []
    for sockets in batches(lru, lru.quantity):
        life, past = first(sockets)
        resting = [first(each)[1] for each in idle_behind(lru, sockets)]
        lanes = np.add.outer(np.array(sockets) * samples.stop, np.array(samples)).ravel()
        for turn in range(1, MAX_ACTIONS + 1):
            planned, failure = life.ages(approach, past)
            ages, failed = np.minimum(np.minimum(planned, failure), end), failure <= planned
            times, work = past.fitted + ages, life.work(failed)
            hours = work.hours + life.wait(approach, failed, planned, failure)
            slack = (np.minimum(failure, NEVER / 1e20) - ages) / duty
            if_failed = work.hours if failed.all() else life.work(np.ones_like(failed)).hours
            past = life.next_past(approach, past, times, ages, planned, failed, work)
            if resting:
                past, resting = relieved(past, resting, approach)
            worn = np.zeros(times.size) if past.worn is None else past.worn
            row = times, failed, hours, slack, if_failed, worn
            going = np.flatnonzero(times < end)
            if going.size == times.size:
                columns.append([*row, lanes, ages])
                life = Life(case, lru, life.keys, turn)
                continue
            columns.append([each[going] for each in (*row, lanes, ages)])
            if not going.size:
                break
            past, resting = past[going], [each[going] for each in resting]
            life, lanes = Life(case, lru, life.keys[going], turn), lanes[going]
    return _Jobs(*map(np.concatenate, zip(*columns, strict=True)))


def _durations(jobs: _Jobs) -> Floats:
    """From 0 to well past the longest job, close together where jobs are."""
    longest = float(jobs.hours.max(initial=0.0)) or 1.0
    usual = [np.quantile(jobs.hours[kind][::5], _STEPS) for kind in _kinds(jobs) if kind.any()]
    return np.unique(np.concatenate([longest * _STEPS**2, longest * (1 + 3 * _STEPS), *usual]))


def _by_date(places: Floats, count: int) -> Floats:
    """How many jobs there are in one step about each date, each shared between its nearest two."""
    date, later = _between(places, count)
    counts = np.bincount(date, 1 - later, count) + np.bincount(date + 1, later, count)
    return np.asarray(counts * np.r_[2.0, np.ones(count - 2), 2.0])


def _capped_mean(values: Floats, caps: Floats) -> Floats:
    """The mean of the values, with none counted as more than each cap."""
    if not values.size:
        return np.zeros(caps.size)
    if values.min() == values.max():  # as the hours of most jobs are
        return np.asarray(np.minimum(caps, values[0]))
    ordered = np.sort(values)
    below = np.searchsorted(ordered, caps)
    sums = np.r_[0.0, np.cumsum(ordered[: below.max()])][below]
    return np.asarray((sums + caps * (values.size - below)) / values.size)


def _shares(
    case: Case, approach: Approach, jobs: _Jobs, rates: list[Floats], since: Floats
) -> Floats:
    """For a planned job and for a failure: by date, the share of each duration that is a stop."""
    lru, (planned, failed) = case.lrus[0], _kinds(jobs)
    spare, others = spare_units(lru), running_units(lru) - 1
    planning, failing = (each[:, None] for each in rates)
    # The chances that one other unit is down, so long after this job began, for a later job.
    after_failure = failing * _capped_mean(jobs.hours[failed], since)
    slack = jobs.slack[planned]
    too_late = _capped_mean(slack + jobs.hours_if_failed[planned], since)
    forced = after_failure + planning * (too_late - _capped_mean(slack, since))
    any_job = after_failure + planning * _capped_mean(jobs.hours[planned], since)
    # And for an earlier one. Jobs that fall due together are done in turn, so their mean is taken.
    earlier = failing * _left_after(jobs.hours[failed], since)
    earlier += planning.mean() * _left_after(jobs.hours[planned], since)
    if idle_units(lru):
        relief = relief_down(case, jobs.next_age, since)
        forced, any_job = others * forced + relief, others * any_job + relief
        earlier *= others
    tables = []
    for is_failure in (False, True):
        in_turn = not is_failure and _is_done_in_turn(approach)
        later = forced if spare == 1 or in_turn else any_job
        before = earlier if is_failure or spare > 1 else np.zeros_like(earlier)
        if idle_units(lru):
            enough = _enough_of_a_stream(spare, later, before)
        else:
            enough = _enough_of_the_others(spare, others, later, before)
        if later is not forced:
            enough = np.minimum(enough * _last_is_forced(spare, later, forced), 1.0)
        tables.append(_mean_so_far(enough, since))
    if spare == 1 and planned.any():
        in_hand = failing * _left_after(jobs.hours[failed], slack[::5]).mean()
        in_hand += planning.mean() * _left_after(jobs.hours[planned], slack[::5]).mean()
        put_off = np.minimum(others * in_hand, 1.0)
        tables[0] += put_off * (_as_failures(jobs, since, tables[1]) - tables[0])
    return np.array(tables)


def _as_failures(jobs: _Jobs, since: Floats, failures_shares: Floats) -> Floats:
    """By date, the share for planned jobs that were put off for too long, and so are failures."""
    usual, longer = (each[~jobs.failed].mean() for each in (jobs.hours, jobs.hours_if_failed))
    shares = np.array([np.interp(longer, since, row) for row in failures_shares])
    return np.asarray(shares[:, None] * longer / (usual or math.inf))


def _last_is_forced(spare: int, any_job: Floats, forced: Floats) -> Floats:
    """What the chance of `spare` later jobs is multiplied by, for the last to be a failure.

    Both are given by how long ago, at most, the job began. The others began before the last.
    """
    middles = (any_job[:, 1:] + any_job[:, :-1]) / 2
    steps, forced_steps = np.diff(any_job), np.diff(forced)
    factors = np.ones_like(any_job)
    for end in range(1, any_job.shape[1]):
        before = 1 - middles[:, :end] / np.maximum(any_job[:, end, None], 1e-300)
        weights = np.maximum(before, 0.0) ** (spare - 1)
        whole = np.maximum((weights * steps[:, :end]).sum(axis=1), 1e-300)
        factors[:, end] = np.maximum((weights * forced_steps[:, :end]).sum(axis=1), 0.0) / whole
    return factors


def _left_after(hours: Floats, since: Floats) -> Floats:
    """The mean of what is left of jobs after each time."""
    whole = float(hours.mean()) if hours.size else 0.0
    return np.maximum(whole - _capped_mean(hours, since), 0.0)


def _enough_of_the_others(spare: int, others: int, later: Floats, earlier: Floats) -> Floats:
    """The chance that none is down for an earlier job, and `spare` or more for later ones."""
    from scipy.special import bdtrc

    free = np.maximum(1 - earlier, 1e-9)
    return np.asarray(free**others * bdtrc(spare - 1, others, np.minimum(later / free, 1.0)))


def _enough_of_a_stream(spare: int, later: Floats, earlier: Floats) -> Floats:
    """Likewise where idle units keep the number running up, so that jobs come as Poisson's."""
    from scipy.special import gammainc

    return np.asarray(np.exp(-earlier) * gammainc(spare, later))


def _mean_so_far(chances: Floats, since: Floats) -> Floats:
    areas = np.cumsum((chances[:, 1:] + chances[:, :-1]) / 2 * np.diff(since), axis=1)
    return np.concatenate([chances[:, :1], areas / since[1:]], axis=1)
