"""Intervals that allow for costly failures which the samples have not met, or only a few of."""

import math
from dataclasses import dataclass, field, replace

from ...engines.sockets.case import Case
from ...engines.sockets.standby import stop_shares
from ...engines.sockets.tally import Sums
from ...engines.statistics import UNSEEN_EVENTS, Estimate, Interval, Moments, count_interval
from ...model.coverage import declared_modes, whole_life
from ...model.distributions import Distribution, Uncertain, draw, mean_of
from ...model.own_service import own_system, spare_units
from ...model.sockets import Lru
from ..appraisal.course import UnseenFailure

_MOST_LRUS = 50  # this is worked out for every preview


@dataclass(frozen=True)
class UnseenFailures:
    """What one more failure could add to a sample's cost, and to its hours down."""

    cost: UnseenFailure = field(default_factory=UnseenFailure)
    hours: UnseenFailure = field(default_factory=UnseenFailure)
    chancy: bool = False  # whether the number of failures varies from sample to sample


def unseen_failures(case: Case, sums: Sums) -> UnseenFailures:
    """From the inputs: the samples cannot tell of what they lack."""
    if not case.solution.monte_carlo:
        return UnseenFailures()
    samples = sums.cost.count
    seen = sums.actions.mean((0, 1)) * samples
    level = 1 - 1 / (seen + 2)  # about the largest of that many draws
    cost = hours = UnseenFailure()
    lrus = sorted(case.lrus, key=lambda lru: -_failure(case, lru, None)[0])[:_MOST_LRUS]
    for lru in lrus:
        worst, typical = _failure(case, lru, level), _failure(case, lru, None)
        share = 0.0
        if _is_chancy(lru):  # no more failures can be missing than about twice those expected
            share = min(2 * _most_failures(case, lru) * samples / UNSEEN_EVENTS, 1.0)
        cost = max(cost, _one_more(worst[0], typical[0], share, seen))
        hours = max(hours, _one_more(worst[1], typical[1], share, seen))
    dearest = case.clock.yearly.max() / min(case.clock.life, 1)
    return UnseenFailures(cost.scaled(float(dearest)), hours, any(map(_is_chancy, case.lrus)))


def _one_more(worst: float, typical: float, share: float, seen: float) -> UnseenFailure:
    tail = (worst - typical) * (1.0 if seen else share)
    return UnseenFailure(typical * share + tail, tail)


def widened(interval: Interval | None, unseen: UnseenFailure, samples: int) -> Interval | None:
    if interval is None:
        return None
    plain = Estimate((interval[0] + interval[1]) / 2, (interval[1] - interval[0]) / 2)
    honest = unseen.allowed_for(plain, samples)
    return interval if honest == plain else honest.interval


def failures_interval(actions: Moments, unseen: UnseenFailures) -> Interval | None:
    if (plain := actions.interval((0, 1))) is None:
        return None
    mean = actions.mean((0, 1))
    if mean * actions.count >= 100 or (mean and not unseen.chancy):
        return max(plain[0], 0.0), plain[1]
    return count_interval(Estimate(mean, plain[1] - mean), actions.count)


def _is_chancy(lru: Lru) -> bool:
    scatters = (
        whole_life(lru),
        lru.environmental_stress,
        lru.initial_age,
        lru.warning_time,
        lru.sustainment_distribution,
    )
    by_chance = lru.random_failure_percent_per_year > 0 or lru.detection_probability < 1
    by_chance = by_chance or bool(lru.techniques)
    return by_chance or any(isinstance(each, Distribution) for each in scatters)


def _most_failures(case: Case, lru: Lru) -> float:
    """About how many failures one system's sockets have, if left to fail, where those are few."""
    life, age = (
        whole_life(lru),
        own_system(case.system, lru).horizon + float(draw(lru.initial_age, 0.999)),
    )
    if isinstance(lru.environmental_stress, Distribution):
        age += lru.environmental_stress.nominal - float(lru.environmental_stress.ppf(1e-9))
    worn_out = float(life.cdf(age)) if isinstance(life, Distribution) else float(life < age)
    random = lru.random_failure_percent_per_year / 100 * case.system.support_life_years
    return lru.quantity * (random - math.log1p(-min(worn_out, 0.999)))


def mean_failure_cost(case: Case, lru: Lru) -> float:
    """From the inputs, in the dearest mission phase and by the dearest mode."""
    return _failure(case, lru, None)[0]


def _failure(case: Case, lru: Lru, level: float | None) -> tuple[float, float]:
    """A failure's cost and hours, in the dearest mission phase and with the worst mode's extras.

    Every input is at its mean but one, the most telling, which is at its quantile `level`.
    """

    def high(value: Uncertain) -> float:
        return mean_of(value) if level is None else max(float(draw(value, level)), mean_of(value))

    kind = lru.unscheduled
    parts: list[Uncertain] = (
        [lru.base_cost, kind.time_to_replace] if kind.replacement_fraction else [0.0, 0.0]
    )
    if kind.replacement_fraction < 1:
        parts[0] = max(parts[0], kind.repair_materials_cost, key=high)
        parts[1] = max(parts[1], kind.time_to_repair, key=high)
    modes = declared_modes(lru, case.classes)
    extra_cost = max((each.extra_cost for each in modes), key=high, default=0.0)
    extra_time = max((each.extra_time for each in modes), key=high, default=0.0)
    costs = parts[0], kind.visit_cost, kind.extra_cost, extra_cost
    times = parts[1], lru.lead_time, extra_time
    phases = own_system(case.system, lru).operational_profile.phases
    rates = [each.value_per_hour for each in phases if each.percent] or [0.0]
    hours, rate = sum(map(mean_of, times)), max(map(mean_of, rates))
    longer = max(high(each) - mean_of(each) for each in times)
    if spare_units(lru):
        share = stop_shares(replace(case, lrus=(lru,)).alone(0), case.approach_of(lru))[1]
        hours, longer = hours * share, longer * share
    dearer = max(high(each) - mean_of(each) for each in costs)
    most_extra = max(dearer, longer * rate, hours * (max(map(high, rates)) - rate))
    return sum(map(mean_of, costs)) + hours * rate + most_extra, hours + longer
