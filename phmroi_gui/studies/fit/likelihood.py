"""Maximum likelihood for a straight line on probability paper.

Weibull, lognormal and normal lives all have z = slope * y - offset in a standard distribution,
where y is the time or its logarithm. The log-likelihood is concave in (offset, slope), so
Newton's method finds its one maximum from any start. Only late entry can spoil that, and the
search then starts from the fit that ignores it.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.progress import Progress
from .data import Entries, Spans, no_entries

Terms = tuple[Floats, Floats, Floats]
"""A log-likelihood at each z, and its first and second derivatives."""
Family = Callable[[Floats], tuple[Terms, Terms]]
"""The terms of a failure, and of a suspension."""
Height = tuple[float, Floats, Floats]
"""A log-likelihood, its gradient and its information, in (offset, slope)."""
_MOST_STEPS = 200
_MOST_HALVINGS = 400
_UNCLEAR = "the likelihood has no clear maximum"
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
    return failure, (log_ndtr(-z), -hazard, -(hazard * (hazard - z)).clip(0, 1))


@dataclass(frozen=True, eq=False)
class LocationScale:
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


@dataclass(frozen=True, eq=False)
class Sample:
    """Field data on the paper's axis. A span with no lower bound has minus infinity there."""

    y: Floats  # sorted
    failed: Floats  # units at each y
    suspended: Floats
    spans: Spans
    entries: Entries

    def moved(self, origin: float, unit: float) -> "Sample":
        lower, upper, units = self.spans
        return replace(
            self,
            y=(self.y - origin) / unit,
            spans=Spans((lower - origin) / unit, (upper - origin) / unit, units),
            entries=Entries((self.entries.ages - origin) / unit, self.entries.units),
        )


def fit_line(
    family: Family, sample: Sample, progress: Progress, spread: float | None = None
) -> LocationScale:
    """The best line, or the best one with this spread."""
    spans = sample.spans
    first_failure = np.concatenate([sample.y[sample.failed > 0], spans.upper]).min()
    last_working = np.concatenate([sample.y, spans.lower]).max()
    if last_working == -np.inf:
        raise NoFit("no unit is known to have worked at any time")
    if spread is None and not last_working - first_failure > 1e-12 * abs(last_working):
        verb = "could be" if spans.units.size else "are"
        raise NoFit(f"all the failures {verb} at one time and no unit lasted longer")
    # Scaled so that the start has z <= 0, where no term can overflow.
    origin = float(np.concatenate([sample.y, spans.upper]).max())
    unit = spread or float(origin - first_failure)
    scaled, free = sample.moved(origin, unit), 2 if spread is None else 1
    stages = [replace(scaled, entries=no_entries())] if sample.entries.units.size else []
    at, inverse = np.array([0.0, 1.0]), np.zeros((2, 2))
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            for stage in (*stages, scaled):
                at, value, information = _newton(
                    partial(_height, family, stage, progress), at, free
                )
            offset, slope = at
            inverse[:free, :free] = np.linalg.inv(information[:free, :free])
            change = np.array([[unit / slope, -unit * offset / slope**2], [0, -1 / slope]])
            covariance = change @ inverse @ change.T
    except (FloatingPointError, np.linalg.LinAlgError):
        raise NoFit(_UNCLEAR) from None
    if not np.all(np.diag(covariance)[:free] > 0):
        raise NoFit(_UNCLEAR)
    log_likelihood = value - float(sample.failed.sum()) * math.log(unit)
    return LocationScale(
        float(origin + unit * offset / slope), float(unit / slope), log_likelihood, covariance
    )


def _height(family: Family, sample: Sample, progress: Progress, at: Floats) -> Height:
    progress.check()
    slope, failures = at[1], float(sample.failed.sum())
    fails, lasts = family(_z(at, sample.y))
    terms = np.array(fails) * sample.failed + np.array(lasts) * sample.suspended
    value, gradient, information = _summed(sample.y, (terms[0], terms[1], terms[2]))
    # A density of y has the slope as a factor.
    value += failures * math.log(slope)
    gradient[1] += failures / slope
    information[1, 1] += failures / slope**2
    parts = []
    if sample.entries.units.size:  # each is there only because it lasted to its entry
        ages, units = sample.entries
        lasted, first, second = family(_z(at, ages))[1]
        parts.append(_summed(ages, (-units * lasted, -units * first, -units * second)))
    if sample.spans.units.size:
        parts.append(_span_height(family, sample.spans, at))
    for part in parts:
        value, gradient, information = value + part[0], gradient + part[1], information + part[2]
    return value, gradient, information


def _z(at: Floats, x: Floats) -> Floats:
    return np.asarray((at[1] * x - at[0]).clip(-1e100, 1e100))


def _summed(x: Floats, terms: Terms) -> Height:
    """From derivatives in z to those in (offset, slope)."""
    value, first, second = terms
    mixed = float((second * x).sum())
    information = [[-second.sum(), mixed], [mixed, -(second * x * x).sum()]]
    return float(value.sum()), np.array([-first.sum(), (first * x).sum()]), np.array(information)


def _span_height(family: Family, spans: Spans, at: Floats) -> Height:
    """The terms log(S(lower) - S(upper)), where S is the chance of lasting."""
    bounded, units = np.isfinite(spans.lower), spans.units
    lower, upper = np.where(bounded, spans.lower, spans.upper), spans.upper
    (density_low, bend_low, _), (lasts_low, _, _) = family(_z(at, lower))
    (density_high, bend_high, _), (lasts_high, _, _) = family(_z(at, upper))
    lasts_low = np.where(bounded, lasts_low, 0.0)
    chance = lasts_low + np.log(
        np.maximum(-np.expm1(np.minimum(lasts_high - lasts_low, 0)), 1e-300)
    )
    low = -np.exp(np.minimum(density_low - chance, 100)) * bounded
    high = np.exp(np.minimum(density_high - chance, 100))
    _, pull_low, curve_low = _summed(lower, (chance, units * low, units * low * bend_low))
    value, pull_high, curve_high = _summed(
        upper, (units * chance, units * high, units * high * bend_high)
    )
    pulls = -(low + high), low * lower + high * upper
    squares = np.array([[(units * one * other).sum() for one in pulls] for other in pulls])
    return value, pull_low + pull_high, curve_low + curve_high + squares


def _newton(
    evaluate: Callable[[Floats], Height], at: Floats, free: int
) -> tuple[Floats, float, Floats]:
    """Climb in the first `free` of (offset, slope)."""
    value, gradient, information = evaluate(at)
    shortened = 0
    for _ in range(_MOST_STEPS):
        step, concave = _uphill(gradient, information, free)
        rounding = 1e-12 * (1 + abs(value))
        last_step = concave and gradient @ step < rounding
        for halvings in range(60):
            trial = at + step / 2**halvings
            if (
                trial[1] > 0
                and (stepped := _tried(evaluate, trial))
                and stepped[0] >= value - rounding
            ):
                at, (value, gradient, information) = trial, stepped
                break
        else:
            break
        if last_step:
            return at, value, information
        if (shortened := shortened + halvings) > _MOST_HALVINGS:  # it is creeping along an edge
            break
    raise NoFit(_UNCLEAR)


def _uphill(gradient: Floats, information: Floats, free: int) -> tuple[Floats, bool]:
    """Newton's step, and whether the likelihood is concave here."""
    (first, both), (_, second) = information.tolist()
    determinant = first * second - both * both
    if free == 2 and first > 0 and determinant > 1e-6 * first * second:  # as nearly always
        one, other = gradient.tolist()
        return np.array(
            [second * one - both * other, first * other - both * one]
        ) / determinant, True
    curvature, step = information[:free, :free], np.zeros(2)
    sizes, axes = np.linalg.eigh(curvature)
    concave = bool(sizes[0] > -1e-12 * sizes[-1])
    if not concave:  # turned over, so that the step still goes uphill
        curvature = axes @ np.diag(np.abs(sizes)) @ axes.T
    step[:free] = np.linalg.solve(curvature, gradient[:free])
    return step, concave


def _tried(evaluate: Callable[[Floats], Height], at: Floats) -> Height | None:
    try:
        return evaluate(at)
    except FloatingPointError:  # the step went too far
        return None
