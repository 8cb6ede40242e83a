"""The settings that the renewal calculation finds cheapest for one part."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...model.approaches import ApproachKey
from ...model.care import RUN_TO_FAILURE, Care
from ...model.distributions import Floats, mean_of
from ...model.numbers import significant
from .parts import PartInCare, ServicePeriod, Upkeep
from .renewal import MeanRenewal, Renewal

PRECISION = 0.002
"""A calculated saving below this share of the cost is no reason to prefer a care."""
_SHARES_FAILED = np.array([1e-5, 1e-3, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9, 0.99])
_SHARES_SCANNED = np.array([0.002, 0.02, 0.1, 0.3, 0.6, 0.95])
_SPREAD = 16  # settings in equal ratios, over the whole range
_TEETH = 8
_DIGITS = 3


@dataclass(frozen=True)
class Shortlist:
    """Of one part under one `Upkeep`."""

    best: Care
    saving: float  # of that, on running to failure
    settings: dict[ApproachKey, float]  # each approach's best; none where it can never pay
    scan: tuple[float, ...]  # ages across the life, for where the calculation may be far out


def shortlist(part: PartInCare, upkeep: Upkeep, period: ServicePeriod) -> Shortlist:
    renewal = MeanRenewal(upkeep, period)
    survival = renewal.as_entered.survival
    best, least = RUN_TO_FAILURE, renewal.run_to_failure
    settings: dict[ApproachKey, float] = {}
    for approach in part.approaches:
        if approach != "inspection" and not (renewal.may_wear_out or upkeep.residual_value):
            continue
        settings[approach], cost = _cheapest_setting(renewal, approach)
        if cost < least - PRECISION * abs(least):
            best, least = Care(approach, settings[approach]), cost
    ages = survival.quantiles(_SHARES_SCANNED)
    scan = dict.fromkeys(rounded(age, period) for age in ages if 0 < age < survival.oldest)
    return Shortlist(best, renewal.run_to_failure - least, settings, tuple(scan))


def rounded(setting: float, period: ServicePeriod) -> float:
    """A setting that people would write down, and that the period allows."""
    return float(_rounded(np.array([setting]), period, np.round)[0])


def teeth(near: float, period: ServicePeriod, count: int, initial_age: float = 0.0) -> list[float]:
    """Settings near this one at which the last planned job has just left the period.

    The cost falls there by a whole job, so the best setting is often one of them.
    """
    reach = period.hours + initial_age
    middle = round(reach / near)
    exact = reach / np.arange(max(middle - count // 2, 1), middle + count // 2 + 1)
    return [float(each) for each in _rounded(exact - period.delay, period, np.ceil, _DIGITS + 1)]


def _rounded(
    settings: Floats,
    period: ServicePeriod,
    direction: Callable[[Floats], Floats],
    digits: int = _DIGITS,
) -> Floats:
    settings = np.maximum(settings, max(period.shortest, 1e-9 * period.hours))
    unit = period.mission or 10.0 ** (np.floor(np.log10(settings)) + 1 - digits)
    return np.asarray(
        np.maximum(direction(np.round(np.asarray(settings / unit, float), 9)), 1) * unit
    )


def _cheapest_setting(renewal: MeanRenewal, approach: ApproachKey) -> tuple[float, float]:
    """Scan the whole range, and then close in on the cheapest twice."""
    period, costs = renewal.as_entered.period, dict[float, float]()
    initial_ages = renewal.as_entered.survival.initial_ages
    aged = float(initial_ages[0]) if approach == "fixed-interval" and len(initial_ages) == 1 else 0

    def cheapest_with(settings: Floats) -> float:
        new = [x for x in dict.fromkeys(settings.tolist()) if x not in costs]
        if new:
            costs.update(zip(new, renewal.costs(approach, np.array(new)).tolist(), strict=True))
        least = min(costs.values())
        return max(x for x, cost in costs.items() if cost <= least + 1e-6 * abs(least))

    best = cheapest_with(_rounded(_whole_range(renewal.as_entered, approach), period, np.floor))
    for points in (9, 7):
        tried = sorted(costs)
        place = tried.index(best)
        low, high = tried[max(place - 1, 0)], tried[min(place + 1, len(tried) - 1)]
        between = _rounded(np.linspace(low, high, points)[1:-1], period, np.round)
        best = cheapest_with(np.append(between, teeth(best, period, _TEETH, aged)))
    return significant(best, 12), costs[best]


def _whole_range(renewal: Renewal, approach: ApproachKey) -> Floats:
    period, survival, rounds = renewal.period, renewal.survival, renewal.upkeep.inspection
    if approach == "inspection":
        assert rounds is not None
        warning = min(mean_of(rounds.warning_time), survival.typical_life)
        window = max(warning - rounds.lead_time, warning / 100)
        spread = np.geomspace(max(period.shortest, 1e-6 * window), period.hours, 3 * _SPREAD)
        return np.append(spread, window / np.arange(1, 6))
    longest = renewal.longest_block if approach == "block" else survival.oldest
    ages = survival.quantiles(_SHARES_FAILED) * (1 - 1e-6) - period.delay
    least = max(min(float(ages[0]), longest / 8), period.shortest, 1e-9 * longest)
    most = min(1.5 * float(ages[-1]) + period.delay, longest)
    # Block replacement is so cheap to calculate that it can have many more.
    count = _SPREAD * (8 if approach == "block" else 1)
    spread = np.geomspace(max(least, most / 64), max(most, least), count)
    lowest = np.geomspace(max(period.shortest, least / 16), spread[0], math.ceil(count / 4))
    return np.concatenate([ages, spread, lowest]).clip(max=longest)
