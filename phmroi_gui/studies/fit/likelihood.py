"""Maximum likelihood for a straight line on probability paper.

Weibull, lognormal and normal lives all have z = slope * y - offset in a standard distribution,
where y is the time or its logarithm. The log-likelihood is concave in (offset, slope), so
Newton's method finds its one maximum from any start.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.progress import Progress

Terms = tuple[Floats, Floats, Floats]
"""A log-likelihood at each z, and its first and second derivatives."""
Family = Callable[[Floats], tuple[Terms, Terms]]
"""The terms of a failure, and of a suspension."""
_MOST_STEPS = 200
_LOG_ROOT_TWO_PI = math.log(2 * math.pi) / 2


class NoFit(InputError):
    """One model cannot be fitted to these data. Others may be."""


def extreme_value(z: Floats) -> tuple[Terms, Terms]:
    """The logarithm of a Weibull life."""
    hazard = np.exp(np.minimum(z, 300))
    return (z - hazard, 1 - hazard, -hazard), (-hazard, -hazard, -hazard)


def gaussian(z: Floats) -> tuple[Terms, Terms]:
    from scipy.special import erfcx, log_ndtr

    hazard = math.sqrt(2 / math.pi) / erfcx(z / math.sqrt(2))
    failure = -z * z / 2 - _LOG_ROOT_TWO_PI, -z, np.full_like(z, -1)
    return failure, (log_ndtr(-z), -hazard, -np.clip(hazard * (hazard - z), 0, 1))


@dataclass(frozen=True, eq=False)
class Line:
    """z = (y - centre) / spread."""

    centre: float
    spread: float
    log_likelihood: float  # of y, not yet of the time
    covariance: Floats  # of the centre and the logarithm of the spread

    @property
    def errors(self) -> tuple[float, float]:
        """The standard errors of the centre and of the logarithm of the spread."""
        return math.sqrt(self.covariance[0, 0]), math.sqrt(self.covariance[1, 1])

    def error_at(self, z: Floats) -> Floats:
        """The standard error of the quantile y = centre + spread * z."""
        (first, both), (_, second) = self.covariance
        lever = self.spread * z
        return np.asarray(np.sqrt(np.maximum(first + 2 * lever * both + lever**2 * second, 0)))


def fit_line(
    family: Family, y: Floats, failed: Floats, suspended: Floats, progress: Progress
) -> Line:
    """`y` is sorted, and `failed` and `suspended` count the units at each of its values."""
    first_failure = y[failed > 0][0]
    if not y[-1] - first_failure > 1e-12 * abs(y[-1]):
        raise NoFit("all the failures are at one time and no unit lasted longer")
    # Scaled so that the start has z <= 0, where no term can overflow.
    origin, unit = float(y[-1]), float(y[-1] - first_failure)
    x, failures = (y - origin) / unit, float(failed.sum())

    def evaluate(at: Floats) -> tuple[float, Floats, Floats]:
        progress.check()
        offset, slope = at
        fails, lasts = family(np.clip(slope * x - offset, -1e100, 1e100))
        value, first, second = (
            failed * one + suspended * other for one, other in zip(fails, lasts, strict=True)
        )
        mixed = float((second * x).sum())
        gradient = [-first.sum(), (first * x).sum() + failures / slope]
        last = failures / slope**2 - (second * x * x).sum()
        information = [[-second.sum(), mixed], [mixed, last]]
        total = float(value.sum()) + failures * math.log(slope)
        return total, np.array(gradient), np.array(information)

    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            (offset, slope), value, information = _newton(evaluate, np.array([0.0, 1.0]))
            change = np.array([[unit / slope, -unit * offset / slope**2], [0, -1 / slope]])
            covariance = change @ np.linalg.inv(information) @ change.T
    except (FloatingPointError, np.linalg.LinAlgError):
        raise NoFit("the likelihood has no clear maximum") from None
    if not np.all(np.diag(covariance) > 0):
        raise NoFit("the likelihood has no clear maximum")
    centre, spread = float(origin + unit * offset / slope), float(unit / slope)
    return Line(centre, spread, value - failures * math.log(unit), covariance)


def _newton(
    evaluate: Callable[[Floats], tuple[float, Floats, Floats]], at: Floats
) -> tuple[Floats, float, Floats]:
    value, gradient, information = evaluate(at)
    for _ in range(_MOST_STEPS):
        step = np.linalg.solve(information, gradient)
        rounding = 1e-12 * (1 + abs(value))
        last_step = gradient @ step < rounding
        for halvings in range(60):
            trial = at + step / 2**halvings
            if trial[1] > 0 and (found := evaluate(trial))[0] >= value - rounding:
                at, (value, gradient, information) = trial, found
                break
        else:
            break
        if last_step:
            return at, value, information
    raise NoFit("the likelihood has no clear maximum")
