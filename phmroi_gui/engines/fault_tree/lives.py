"""Random numbers, and the age at which a unit of a given age fails next."""

import math
from typing import Any

import numpy as np

from ...model import distributions
from ...model.distributions import TABLE_REACH, Floats, Uncertain
from ..compiling import kernel_part
from ..splitmix import STEP, mixed

FIXED, WEIBULL, LOGNORMAL, NORMAL, TRIANGULAR, QUANTILES, TABLE = range(7)
_STEP = np.uint64(STEP)
_LOG_ROOT_TWO_PI = 0.5 * math.log(2 * math.pi)


def encode(life: Uncertain) -> tuple[int, tuple[float, ...]]:
    """A life as the kind and the parameters that `failure_age` takes."""
    match life:
        case distributions.Exponential(mean=mean, location=location):
            return WEIBULL, (1.0, mean, location)
        case distributions.Weibull(shape=shape, scale=scale, location=location):
            return WEIBULL, (shape, scale, location)
        case distributions.Lognormal(mu=mu, sigma=sigma):
            return LOGNORMAL, (mu, sigma)
        case distributions.Normal(mean=mean, sd=sd) if sd > 0:
            return NORMAL, (mean, sd)
        case distributions.Triangular(low=low, mode=mode, high=high) if low < high:
            return TRIANGULAR, (low, mode, high)
        case distributions.Uniform(low=low, high=high) if low < high:
            return QUANTILES, (low, high)
        case distributions.Custom(quantiles=quantiles):
            return QUANTILES, quantiles
        case distributions.Distribution() if life.ppf(0.1) < life.ppf(0.9):
            return TABLE, tuple(distributions.quantile_table(life)[::4])
    return FIXED, (distributions.nominal(life),)


@kernel_part
def mix(key: Any, count: Any) -> Any:
    """The SplitMix64 sequence that starts at `key`, at any position."""
    return mixed(np.uint64(key) + np.uint64(count) * _STEP)


@kernel_part
def uniform(key: Any, count: Any) -> float:
    """A number strictly between 0 and 1."""
    return (float(mix(key, count) >> np.uint64(12)) + 0.5) * 2.0**-52


@kernel_part
def _normal_hazard(z: float) -> float:
    """Minus the logarithm of the chance that a standard normal exceeds z."""
    if z > 35:
        return z * z / 2 + math.log(z) + _LOG_ROOT_TWO_PI + 1 / (z * z)
    if z < 0:
        return -math.log1p(-math.erfc(-z / math.sqrt(2)) / 2)
    return -math.log(math.erfc(z / math.sqrt(2)) / 2)


@kernel_part
def _normal_beyond(start: float, u: float) -> float:
    """The z that a standard normal above `start` exceeds with chance u."""
    if start > 1e4:
        return start - math.log(u) / start
    hazard, sign = _normal_hazard(start) - math.log(u), 1.0
    if hazard < math.log(2):
        hazard, sign = -math.log(-math.expm1(-hazard)), -1.0
    z = math.sqrt(2 * hazard)  # above the root, from where Newton's steps fall steadily
    for _ in range(40):
        here = _normal_hazard(z)
        step = (here - hazard) / math.exp(here - z * z / 2 - _LOG_ROOT_TWO_PI)
        z -= step
        if abs(step) < 1e-9:
            break
    return sign * z


@kernel_part
def _triangular_beyond(low: float, mode: float, high: float, age: float, u: float) -> float:
    width = high - low
    if age >= high:
        return age
    if age >= mode:
        return high - (high - age) * math.sqrt(u)
    left = u if age <= low else u * (1 - (age - low) ** 2 / (width * (mode - low)))
    if left * width <= high - mode:
        return high - math.sqrt(left * width * (high - mode))
    return low + math.sqrt((1 - left) * width * (mode - low))


@kernel_part
def _quantile_beyond(values: Floats, first: int, last: int, age: float, u: float) -> float:
    """As above, for the equally spaced quantiles from values[first] to values[last]."""
    if age >= values[last]:
        return age
    at = first
    while values[at + 1] <= age:
        at += 1
    passed = at + (age - values[at]) / (values[at + 1] - values[at]) if age > values[at] else at
    place = last - u * (last - passed)
    at = min(int(place), last - 1)
    return float(values[at] + (place - at) * (values[at + 1] - values[at]))


@kernel_part
def _table_beyond(values: Floats, first: int, last: int, age: float, u: float) -> float:
    """As above, for any distribution's quantiles at even steps of log-odds."""
    if age >= values[last]:
        return age
    step, left = 2 * TABLE_REACH / (last - first), u
    if age > values[first]:
        at = first + int(np.searchsorted(values[first:last], age, side="right")) - 1
        place = at - first + (age - values[at]) / (values[at + 1] - values[at])
        left /= 1 + math.exp(place * step - TABLE_REACH)
    place = min(max((math.log((1 - left) / left) + TABLE_REACH) / step, 0.0), last - first)
    at = min(first + int(place), last - 1)
    return float(values[at] + (first + place - at) * (values[at + 1] - values[at]))


@kernel_part
def _weibull_beyond(unit: Any, values: Floats, age: float, u: float) -> float:
    """The unit remembers the cumulative `hazard` at the age that was last `drawn`."""
    shape, scale, location = values[unit.first], values[unit.first + 1], values[unit.last]
    worn = max(age - location, 0.0) / scale
    if shape == 1:
        return float(location + scale * (worn - math.log(u)))
    if worn == 0:
        unit.hazard = 0.0
    elif age != unit.drawn:
        unit.hazard = worn**shape
    unit.drawn = age
    if unit.hazard < 1e300:
        unit.hazard -= math.log(u)
        unit.drawn = location + scale * unit.hazard ** (1 / shape)
    return float(unit.drawn)


@kernel_part
def failure_age(unit: Any, values: Floats, age: float, u: float) -> float:
    """F^-1(1 - u (1 - F(age))), worked so that it stays exact far into the tail."""
    kind, first, last = unit.kind, unit.first, unit.last
    a = float(values[first])
    if kind == WEIBULL:
        a = _weibull_beyond(unit, values, age, u)
    elif kind == LOGNORMAL:
        start = (math.log(age) - a) / values[last] if age > 0 else -math.inf
        a = math.exp(a + values[last] * _normal_beyond(start, u))
    elif kind == NORMAL:
        a += values[last] * _normal_beyond((age - a) / values[last], u)
    elif kind == TRIANGULAR:
        a = _triangular_beyond(a, values[first + 1], values[last], age, u)
    elif kind == QUANTILES:
        a = _quantile_beyond(values, first, last, age, u)
    elif kind == TABLE:
        a = _table_beyond(values, first, last, age, u)
    return max(a, age)
