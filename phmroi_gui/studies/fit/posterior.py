"""The lives that field data leave plausible, over families and shapes, with weak priors.

Each family's posterior is found on a grid of spreads and heights, which closes in on where the
weight is. Each spread is then kept as one line, so that a project needs no copy of the data.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ...model.distributions import Distribution, Exponential, Floats, Normal, Weibull
from ...model.fields import LARGEST
from ...model.life_fit import FitLine, LifeFit, PlausibleLine
from ...model.numbers import significant
from .data import MAX_QUANTITY, LifeData

PRIORS = (
    "The doubt about a fitted life covers its family and its shape. Before the data, a Weibull "
    "life is taken as twice as likely as a lognormal, a Weibull's shape as between 0.5 and 8 and "
    "a lognormal's sigma as between 0.15 and 2.4 (95%), and any length of life as possible."
)
_USUAL_SPREADS = {"weibull": 0.5, "lognormal": 0.6, "normal": 0.3}  # a normal's, of a typical life
_SPREAD_DOUBT = 0.7  # the prior's standard deviation of the spread's logarithm
_SPREADS, _HEIGHTS = 21, 41
_NEGLIGIBLE = 8.0  # so far below the highest log posterior
_LEAST_WEIGHT = 1e-3
_MOST_ZOOMS = 40
_MOST_AGES = 1000  # of one kind; more are merged with their neighbours
_MOST_LOCATIONS = 3
_MOST_STAND_INS = 2000


@dataclass(frozen=True)
class PriorFamily:
    """A family of lives, and its weight before the data."""

    name: str
    weight: float
    location: float = 0.0


_USUAL_FAMILIES = PriorFamily("weibull", 2.0), PriorFamily("lognormal", 1.0)


def own_families(life: object, lines: Sequence[FitLine]) -> tuple[PriorFamily, ...]:
    """A fit of another family than the usual two adds that one, as likely as the lognormal."""
    if isinstance(life, Normal):
        return (PriorFamily("normal", 1.0),)
    if not (isinstance(life, Weibull) and life.location):
        return ()
    shares = (np.arange(_MOST_LOCATIONS) + 0.5) / _MOST_LOCATIONS
    weights = np.cumsum([each.weight for each in lines])
    places = np.searchsorted(weights / weights[-1], shares)
    return tuple(PriorFamily("weibull", 1 / len(places), lines[x].location) for x in places)


def plausible_lines(
    data: LifeData, others: Sequence[PriorFamily] = (), factor: float = 1.0
) -> tuple[PlausibleLine, ...]:
    """`factor` is the operational hours in one unit of the data. Locations are in those hours."""
    weighed = [
        each
        for family in (*_USUAL_FAMILIES, *others)
        if family.name == "normal" or family.location < factor * data.failure_times[0]
        for each in _FamilyPosterior(family, data, factor).lines()
    ]
    if not weighed:
        return ()
    logs = np.array([log_weight for log_weight, _ in weighed])
    weights = np.exp(logs - logs.max())
    weights /= weights.sum()
    return tuple(
        replace(line, weight=significant(weight, 4))
        for weight, (_, line) in zip(weights.tolist(), weighed, strict=True)
        if weight >= _LEAST_WEIGHT
    )


@lru_cache(maxsize=1024)
def plausible_lines_of(fit: LifeFit) -> tuple[PlausibleLine, ...]:
    """A record that has only the fit's own lines gets those of data that would give such a fit."""
    if fit.plausible:
        return fit.plausible
    assert isinstance(fit.life, Distribution)
    others = own_families(fit.life, fit.lines)
    lines = tuple(
        replace(line, weight=line.weight * weight)
        for steeper, weight in _hidden_slopes(fit)
        for line in plausible_lines(_stand_in(fit, fit.life, steeper), others)
    )
    family = "weibull" if isinstance(fit.life, Exponential) else fit.life.kind
    return lines or tuple(PlausibleLine(**vars(each), family=family) for each in fit.lines)


def _hidden_slopes(fit: LifeFit) -> Iterator[tuple[float, float]]:
    """An exponential's record hides its data's shape, but for its being too near 1 to be clear.

    Each such shape comes with its weight under the prior.
    """
    if not isinstance(fit.life, Exponential):
        yield 1.0, 1.0
        return
    error = 1 / math.sqrt(max(fit.failures, 2))
    for log_shape in (-error, 0.0, error):
        gap = log_shape + math.log(_USUAL_SPREADS["weibull"])
        yield math.exp(log_shape), math.exp(-(gap**2) / (_SPREAD_DOUBT**2 + error**2) / 2)


def _stand_in(fit: LifeFit, life: Distribution, steeper: float) -> LifeData:
    """As many failures, evenly along the fitted life, and the other units all at the last age.

    Suspensions that were too young to tell anything show in the line's pivot, and are left out.
    The line through the failures is `steeper` times the fit's own.
    """
    failures, line = max(fit.failures, 2), max(fit.lines, key=lambda each: each.weight)
    units = float(failures + fit.suspensions)
    if fit.suspensions and line.spread_error:
        if isinstance(life, Weibull):
            share = -math.expm1(-math.exp(min(line.pivot, 10)))
        else:
            share = float(Normal(0, 1).cdf(line.pivot))
        units = min(units, failures / max(share, 1e-300))
    count = min(failures, _MOST_STAND_INS)
    edges = np.linspace(0, failures, count + 1).round()
    shares = np.append((edges[1:] + edges[:-1]) / 2, failures) / units
    ages = life.ppf(shares.clip(max=1 - 1e-9))
    ages = ages.clip(1e-6 * ages[-1], LARGEST)
    ages = ages[-1] * (ages / ages[-1]) ** (1 / steeper)
    quantities = np.append(np.diff(edges), round(units - failures)).clip(max=MAX_QUANTITY)
    return LifeData.of(ages, np.arange(count + 1) < count, quantities)


class _FamilyPosterior:
    """A life's z is `height + (y - origin) / spread`, where the origin is amid the failures."""

    def __init__(self, family: PriorFamily, data: LifeData, factor: float) -> None:
        self._family, self._factor = family, factor
        self._is_linear = family.name == "normal"
        self._failures = self._on_paper(data.times, data.failed)
        self._suspensions = self._on_paper(data.times, data.suspended)
        self._entries = self._on_paper(*data.entries)
        lower, upper, units = data.spans
        order = np.argsort(upper)
        self._spans = _merged(units[order], self._y(lower[order]), self._y(upper[order]))
        units, y = (np.r_[self._failures[x], self._spans[z]] for x, z in ((0, 0), (1, 2)))
        self._origin = float(np.average(y, weights=units))
        usual = _USUAL_SPREADS[family.name] * (self._origin if self._is_linear else 1.0)
        self._log_usual = math.log(max(usual, 1e-300))

    def _y(self, ages: Floats) -> Floats:
        hours = ages * self._factor
        if self._is_linear:
            return hours
        return np.log(np.maximum(hours - self._family.location, 1e-300))

    def _on_paper(self, ages: Floats, units: Floats) -> list[Floats]:
        return _merged(units[units > 0], self._y(ages[units > 0]))

    def lines(self) -> Iterator[tuple[float, PlausibleLine]]:
        """Each with the logarithm of its weight, on a scale that all families share."""
        log_spreads = self._log_usual + np.linspace(-6, 4, _SPREADS)
        heights = np.linspace(-30, 10, _HEIGHTS)
        logs = self._log_posterior(log_spreads, heights)
        for _ in range(_MOST_ZOOMS):
            telling = logs >= logs.max() - _NEGLIGIBLE
            closer = (
                _around(log_spreads, telling.any(axis=1)),
                _around(heights, telling.any(axis=0)),
            )
            moves = (
                abs(a - b).max() / np.ptp(b)
                for a, b in zip(closer, (log_spreads, heights), strict=True)
            )
            if max(moves) < 0.12:
                break
            log_spreads, heights = closer
            logs = self._log_posterior(log_spreads, heights)
        step, top = float(log_spreads[1] - log_spreads[0]), float(logs.max())
        if not math.isfinite(top):
            return
        cell = self._family.weight * step * float(heights[1] - heights[0])
        for log_spread, row in zip(log_spreads.tolist(), np.exp(logs - top), strict=True):
            if (mass := float(row.sum())) > _LEAST_WEIGHT:
                height = float(np.average(heights, weights=row))
                error = math.sqrt(np.average((heights - height) ** 2, weights=row))
                line = self._line(math.exp(log_spread), step / math.sqrt(12), height, error)
                yield top + math.log(mass * cell), line

    def _line(self, spread: float, turn: float, height: float, error: float) -> PlausibleLine:
        """One that turns about the origin, as far as the next spreads of the grid."""
        swing = height * spread * turn
        centre_error = math.hypot(spread * error, swing)
        return PlausibleLine(
            family=self._family.name,
            centre=float(np.clip(self._origin - spread * height, -LARGEST, LARGEST)),
            spread=min(spread, LARGEST),
            centre_error=min(centre_error, LARGEST),
            spread_error=turn,
            correlation=-swing / centre_error if centre_error else 0.0,
            location=self._family.location,
        )

    def _log_posterior(self, log_spreads: Floats, heights: Floats) -> Floats:
        """A row a spread. The prior is even in the logarithm of the life's length."""
        logs = np.array([self._log_likelihood(x, heights) for x in np.exp(log_spreads).tolist()])
        prior = log_spreads - ((log_spreads - self._log_usual) / _SPREAD_DOUBT) ** 2 / 2
        logs += prior[:, None]
        if self._is_linear:
            means = self._origin - np.exp(log_spreads)[:, None] * heights
            logs = np.where(means > 0, logs - np.log(np.maximum(means, self._origin)), -np.inf)
        return logs

    def _log_likelihood(self, spread: float, heights: Floats) -> Floats:
        def z(y: Floats) -> Floats:
            return heights[:, None] + (y - self._origin) / spread

        units, y = self._failures
        stretch = math.log(spread) + (0.0 if self._is_linear else y)
        total = ((self._log_density(z(y)) - stretch) * units).sum(axis=1)
        for sign, (units, y) in ((1, self._suspensions), (-1, self._entries)):
            total += sign * (self._log_lasting(z(y)) * units).sum(axis=1)
        units, lower, upper = self._spans
        before, after = self._log_lasting(z(lower)), self._log_lasting(z(upper))
        between = before + np.log(np.maximum(-np.expm1(np.minimum(after - before, 0)), 1e-300))
        return np.asarray(total + (between * units).sum(axis=1))

    def _log_density(self, z: Floats) -> Floats:
        if self._family.name == "weibull":
            return z + self._log_lasting(z)
        return -z * z / 2 - math.log(2 * math.pi) / 2

    def _log_lasting(self, z: Floats) -> Floats:
        if self._family.name == "weibull":
            return -np.exp(np.minimum(z, 300))
        from scipy.special import log_ndtr

        return np.asarray(log_ndtr(-z))


def _around(grid: Floats, telling: np.typing.NDArray[np.bool_]) -> Floats:
    """As many points, over those that tell and a little more. From an end it reaches far out."""
    first, last = np.flatnonzero(telling)[[0, -1]]
    step, far = grid[1] - grid[0], len(grid) / 3
    low = grid[first] - step * (1 if first else far)
    high = grid[last] + step * (1 if last < len(grid) - 1 else far)
    return np.linspace(low, high, len(grid))


def _merged(units: Floats, *columns: Floats) -> list[Floats]:
    """The units and then the columns, with neighbours merged where there are very many."""
    if len(units) <= _MOST_AGES:
        return [units, *columns]
    # The groups are smallest at the ends, where the ages differ most.
    places = np.arange(len(units)) / len(units)
    groups = (np.arccos(1 - 2 * places) / np.pi * _MOST_AGES).astype(np.intp)
    groups = np.unique(groups, return_inverse=True)[1]
    totals = np.bincount(groups, units).astype(float)
    return [totals, *(np.bincount(groups, units * each) / totals for each in columns)]
