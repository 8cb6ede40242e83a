"""The five life models: estimates, intervals, and doubts about them."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...engines.statistics import Z95, Interval
from ...model.distributions import Distribution, Exponential, Floats, Lognormal, Normal, Weibull
from ...model.errors import InputError, quoted, suggestion
from ...model.fields import LARGEST, specs, validated
from ...model.numbers import readable
from ...model.progress import Progress
from .data import Entries, LifeData, Spans
from .likelihood import Family, LocationScale, NoFit, Sample, extreme_value, fit_line, gaussian
from .locations import MOST_TIMES, weibull_lines

MODELS = {
    "weibull": "Weibull",
    "weibull3": "3-parameter Weibull",
    "lognormal": "Lognormal",
    "normal": "Normal",
    "exponential": "Exponential",
}
_NEAREST_LOCATION = 1e-6  # the search stops this share of the first failure's time short of it
_LOCATION_STEPS = 40


class Slice(NamedTuple):
    """The best line at one location, and how many standard errors the interval has left there."""

    line: LocationScale
    location: float = 0.0
    reach: float = Z95


@dataclass(frozen=True, eq=False)
class Fit:
    """One life model fitted to the data, with the intervals of its parameters."""

    model: str
    distribution: Distribution  # it may pass a distribution's bounds: see `unusable`
    log_likelihood: float
    intervals: Mapping[str, Interval]  # 95%, for each parameter that was estimated
    slices: tuple[Slice, ...]
    warnings: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return MODELS[self.model]

    @property
    def aic(self) -> float:
        return 2 * len(self.intervals) - 2 * self.log_likelihood

    @property
    def mean_life(self) -> float:
        try:
            return self.distribution.expectation
        except OverflowError:
            return math.inf

    @property
    def unusable(self) -> str:
        """Why no project can take this life, if none can."""
        life = self.distribution
        for name, spec in specs(type(life)).items():
            try:
                validated(spec, value := getattr(life, name))
            except InputError:
                return f"its {name}, {value:.4g}, is outside what can be simulated"
        if life.nominal > LARGEST:
            return f"its mean life, {self.mean_life:.4g}, is outside what can be simulated"
        return ""

    def life_at(self, shares: Floats) -> Floats:
        """The time by which each share has failed."""
        with np.errstate(over="ignore"):
            return self.distribution.ppf(shares)

    def on_paper(self, shares: Floats) -> Floats:
        """The heights of these failed shares on this model's probability paper."""
        if self.model in ("normal", "lognormal"):
            return Normal(0, 1).ppf(shares)
        return np.log(-np.log1p(-shares))

    def life_interval(self, shares: Floats) -> tuple[Floats, Floats]:
        """The 95% interval of the time by which each share has failed."""
        z, ends = self.on_paper(shares), []
        for line, location, reach in self.slices:
            for side in (-1, 1):
                y = line.centre + line.spread * z + side * reach * line.error_at(z)
                ends.append(y if self.model == "normal" else location + np.exp(np.minimum(y, 700)))
        return np.min(ends, axis=0), np.max(ends, axis=0)


@dataclass(frozen=True, eq=False)
class RankedFits:
    """The models that could be fitted, best first, and why the others could not."""

    data: LifeData
    fits: tuple[Fit, ...]  # best first
    unfitted: Mapping[str, str]  # model -> why


def fit_models(
    data: LifeData, model: str | None = None, progress: Progress | None = None, fewest: int = 2
) -> RankedFits:
    """Fit one model, or all of them, ranked by AIC. An exponential's `fewest` failures is 1."""
    progress = progress or Progress()
    if model is not None and model not in MODELS:
        raise InputError(f"{quoted(model)} cannot be fitted. {suggestion(model, MODELS)}")
    if data.failures < fewest:
        advice = "flip them if they are the wrong way round" if data.suspensions > 1 else "add more"
        raise InputError(
            f"The data hold {data.counts}. A fit needs at least two failures: {advice}."
        )
    fits, unfitted = [], {}
    for done, name in enumerate([model] if model else MODELS):
        progress.report(done / len(MODELS), MODELS[name])
        try:
            fit = _FITTERS[name](data, progress)
        except NoFit as error:
            unfitted[name] = error.message
        else:
            fits.append(replace(fit, warnings=(*fit.warnings, *_doubts(fit, data))))
    if not fits:
        name, reason = next(iter(unfitted.items()))
        advice = "Try another distribution." if model else "Check the times."
        raise InputError(f"{MODELS[name]} cannot be fitted to {data.counts}: {reason}. {advice}")
    return RankedFits(data, tuple(sorted(fits, key=lambda each: each.aic)), unfitted)


def _log_line(
    family: Family,
    data: LifeData,
    progress: Progress,
    location: float = 0.0,
    spread: float | None = None,
) -> LocationScale:
    if data.failure_times[0] <= location:
        raise NoFit("a failure is at time 0 (give its true age, or leave it out if it never ran)")
    aged = data.times > location  # a unit suspended earlier tells nothing
    late = data.entries.ages > location
    y, failed = np.log(data.times[aged] - location), data.failed[aged]
    with np.errstate(divide="ignore"):
        lower = np.log(np.maximum(data.spans.lower - location, 0))
    spans = Spans(lower, np.log(data.spans.upper - location), data.spans.units)
    entries = Entries(np.log(data.entries.ages[late] - location), data.entries.units[late])
    sample = Sample(y, failed, data.suspended[aged], spans, entries)
    line = fit_line(family, sample, progress, spread)
    return replace(line, log_likelihood=line.log_likelihood - float((failed * y).sum()))


def _estimate(kind: type[Distribution], *values: float) -> Distribution:
    """A distribution whose bounds are not checked, since an estimate past them is still one."""
    life = object.__new__(kind)
    for name, value in zip(specs(kind), values, strict=True):
        object.__setattr__(life, name, float(value))
    return life


def bounded_exp(power: float) -> float:
    """Neither 0 nor infinite."""
    return math.exp(min(max(power, -700), 700))


def _about(value: float, error: float) -> Interval:
    return value - Z95 * error, value + Z95 * error


def _about_log(log_value: float, error: float, reach: float = Z95) -> Interval:
    return bounded_exp(log_value - reach * error), bounded_exp(log_value + reach * error)


def _weibull_intervals(slices: tuple[Slice, ...]) -> dict[str, Interval]:
    shapes = [
        e for s in slices for e in _about_log(-math.log(s.line.spread), s.line.errors[1], s.reach)
    ]
    scales = [e for s in slices for e in _about_log(s.line.centre, s.line.errors[0], s.reach)]
    return {"shape": (min(shapes), max(shapes)), "scale": (min(scales), max(scales))}


def _weibull_lines(
    data: LifeData, locations: list[float], shape: float, progress: Progress
) -> list[LocationScale]:
    """Plain data with a clear maximum have a quicker way, which starts from `shape`."""
    if data.is_plain and len(data.times) <= MOST_TIMES:
        first = data.times[data.failed > 0][0]
        clear = first > 0 and data.times[-1] > first * (1 + 1e-6)
        if clear and (lines := weibull_lines(data, locations, shape, progress)):
            return lines
    return [_log_line(extreme_value, data, progress, location) for location in locations]


def _weibull(data: LifeData, progress: Progress) -> Fit:
    (line,) = _weibull_lines(data, [0.0], 1.0, progress)
    slices, life = (Slice(line),), _estimate(Weibull, 1 / line.spread, bounded_exp(line.centre), 0)
    return Fit("weibull", life, line.log_likelihood, _weibull_intervals(slices), slices)


def _centre_and_spread(line: LocationScale) -> tuple[Interval, Interval]:
    return _about(line.centre, line.errors[0]), _about_log(math.log(line.spread), line.errors[1])


def _lognormal(data: LifeData, progress: Progress) -> Fit:
    line = _log_line(gaussian, data, progress)
    intervals = dict(zip(("mu", "sigma"), _centre_and_spread(line), strict=True))
    life = _estimate(Lognormal, line.centre, line.spread)
    return Fit("lognormal", life, line.log_likelihood, intervals, (Slice(line),))


def _normal(data: LifeData, progress: Progress) -> Fit:
    spans = data.spans._replace(lower=np.where(data.spans.lower > 0, data.spans.lower, -np.inf))
    sample = Sample(data.times, data.failed, data.suspended, spans, data.entries)
    line = fit_line(gaussian, sample, progress)
    intervals = dict(zip(("mean", "sd"), _centre_and_spread(line), strict=True))
    life = _estimate(Normal, line.centre, line.spread)
    return Fit("normal", life, line.log_likelihood, intervals, (Slice(line),))


def _exponential(data: LifeData, progress: Progress) -> Fit:
    if data.spans.units.size:
        line = _log_line(extreme_value, data, progress, spread=1.0)
        mean = bounded_exp(line.centre)
    else:
        watched = (data.times * (data.failed + data.suspended)).sum()
        mean = float(watched - (data.entries.ages * data.entries.units).sum()) / data.failures
        if mean <= 0:
            raise NoFit("every time is 0" if data.is_plain else "no unit was watched for any time")
        log_likelihood = -data.failures * (math.log(mean) + 1)
        line = LocationScale(math.log(mean), 1.0, log_likelihood, np.diag([1 / data.failures, 0.0]))
    intervals = {"mean": _about_log(line.centre, line.errors[0])}
    life = _estimate(Exponential, mean, 0)
    return Fit("exponential", life, line.log_likelihood, intervals, (Slice(line),))


class _Profile:
    """The best line at each location. A depth says how near that is to the first failure."""

    def __init__(self, data: LifeData, progress: Progress) -> None:
        self._data, self._progress = data, progress
        self.first = float(data.failure_times[0])
        self.lines: dict[float, LocationScale] = {}

    def location(self, depth: float) -> float:
        return -self.first * math.expm1(-depth)

    def fit(self, depths: Iterable[float]) -> None:
        if not (new := [depth for depth in depths if depth not in self.lines]):
            return
        latest = next(reversed(self.lines.values()), None)
        shape = 1 / latest.spread if latest and len(new) == 1 else 1.0
        lines = _weibull_lines(self._data, list(map(self.location, new)), shape, self._progress)
        self.lines.update(zip(new, lines, strict=True))

    def height(self, depth: float) -> float:
        if depth not in self.lines:
            self.fit([float(depth)])
        return self.lines[depth].log_likelihood


def _weibull3(data: LifeData, progress: Progress) -> Fit:
    """The highest local maximum of the profile likelihood, from 0 to the first failure.

    The likelihood grows without bound as the location nears that failure, which is no estimate.
    """
    from scipy.optimize import brentq, minimize_scalar

    if len(data.failure_times) < 3:
        raise NoFit("it needs failures at three different times")
    profile = _Profile(data, progress)
    first, lines, location, height = profile.first, profile.lines, profile.location, profile.height
    # Finer near 0, where a peak is broad, than near the failure, where the scale is logarithmic.
    depths = (np.linspace(0, 1, _LOCATION_STEPS) ** 2 * -math.log(_NEAREST_LOCATION)).tolist()
    profile.fit(depths)
    heights = [height(depth) for depth in depths]
    peaks = [i for i in range(len(depths) - 1) if heights[i] >= max(heights[max(i - 1, 0) : i + 2])]
    if not peaks:
        raise NoFit("the likelihood keeps rising as the location nears the first failure")
    peak = max(peaks, key=heights.__getitem__)
    bounds = depths[max(peak - 1, 0)], depths[peak + 1]
    refined = minimize_scalar(lambda d: -height(d), bounds=bounds, options={"xatol": 1e-9}).x
    best = refined if height(refined) > heights[peak] + 1e-9 else depths[peak]
    floor = height(best) - Z95**2 / 2

    def end(outwards: list[float]) -> float | None:
        beyond = next((depth for depth in outwards if height(depth) < floor), None)
        return None if beyond is None else brentq(lambda d: height(d) - floor, best, beyond)

    later = [depth for depth in depths if depth > best]
    low, high = end([depth for depth in reversed(depths) if depth < best]), end(later)
    inside = np.linspace(low or 0.0, min(later, key=height) if high is None else high, 15)
    profile.fit(inside.tolist())
    slices = []
    for depth in (best, *inside):
        left = min(max(2 * (height(depth) - floor), 0), Z95**2)
        slices.append(Slice(lines[depth], location(depth), math.sqrt(left)))
    intervals = _weibull_intervals(tuple(slices))
    intervals["location"] = location(low or 0.0), first if high is None else location(high)
    line = lines[best]
    life = _estimate(Weibull, 1 / line.spread, bounded_exp(line.centre), location(best))
    warnings = _location_doubts(best == 0, low is None, high is None)
    return Fit("weibull3", life, line.log_likelihood, intervals, tuple(slices), warnings)


def _location_doubts(at_zero: bool, open_below: bool, open_above: bool) -> tuple[str, ...]:
    if at_zero:
        return ("The best location is 0, so this is the two-parameter Weibull. Use that.",)
    if open_below:
        return (
            "The data barely support a failure-free period: a location of 0 fits about as well. "
            "The two-parameter Weibull is safer.",
        )
    if open_above:
        return (
            "The data barely support this optimum: a location just short of the first failure "
            "fits about as well.",
        )
    return ()


def _doubts(fit: Fit, data: LifeData) -> list[str]:
    doubts = []
    loose = [
        f"{name} ({readable(low)} to {readable(high)})"
        for name, (low, high) in fit.intervals.items()
        if name not in ("mu", "location") and high > 10 * low
    ]
    if loose:
        doubts.append(
            f"The data barely support this optimum: the 95% interval is very wide for "
            f"{' and '.join(loose)}."
        )
    if (seen := float(fit.distribution.cdf(data.longest))) < 0.25:
        doubts.append(
            f"By the longest time in the data, {readable(data.longest)}, the fit has only "
            f"{100 * seen:.2g}% of units failed: later life, and so the mean, is extrapolated."
        )
    if (unseen := float(fit.distribution.cdf(data.first_watched))) > 0.25 and data.first_watched:
        doubts.append(
            f"No unit was watched before the age {readable(data.first_watched)}, by which the fit "
            f"has {unseen:.0%} of units failed: early life is extrapolated."
        )
    if (lost := fit.distribution.share_below_zero) > 0.01:
        doubts.append(
            f"This normal puts {lost:.0%} of lives below zero. The simulation cuts those off, and "
            "so draws longer lives than were fitted."
        )
    return doubts


_FITTERS: dict[str, Callable[[LifeData, Progress], Fit]] = {
    "weibull": _weibull,
    "weibull3": _weibull3,
    "lognormal": _lognormal,
    "normal": _normal,
    "exponential": _exponential,
}
