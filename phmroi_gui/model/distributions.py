"""Probability distributions: one small interface, sampled by inversion."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, ClassVar, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .errors import InputError
from .fields import LARGEST, Scatter, number, numbers, specs
from .numbers import exact

Floats: TypeAlias = NDArray[np.float64]
_TINY = 2.0**-54  # keeps a uniform draw of exactly 0 from giving an infinite quantile
TABLE_POINTS = 4097
TABLE_REACH = 23.0  # a table runs over log-odds of plus and minus this: to 1e-10 from either end
TABLE_LEVELS = 1 / (1 + np.exp(-np.linspace(-TABLE_REACH, TABLE_REACH, TABLE_POINTS)))


def _floats(values: ArrayLike) -> Floats:
    return np.asarray(values, dtype=np.float64)


def _positive(size: float) -> float:
    return size if size > 1e-9 else 1.0


def _place(label: str, help: str, *default: float) -> Any:
    return number(label, "", help, *default, low=-LARGEST, attribute=True)


def _spread(label: str, help: str, high: float = LARGEST) -> Any:
    return number(label, "", help, above=True, high=high, attribute=True)


def _normal_cdf(z: Floats) -> Floats:
    from scipy.special import ndtr  # 0.1 s to import, so kept off the start-up path

    return _floats(ndtr(z))


def _normal_ppf(u: ArrayLike) -> Floats:
    from scipy.special import ndtri

    return _floats(ndtri(np.clip(u, _TINY, 1 - 2 * _TINY)))


def _normal_beyond(z: Floats, u: Floats) -> Floats:
    """Standard normal quantiles given a value above z, in logarithms so that no tail is lost."""
    from scipy.special import log_ndtr, ndtri_exp

    return _floats(-ndtri_exp(np.minimum(log_ndtr(-z) + np.log1p(-u), -_TINY)))


def _normal_pdf(z: Floats) -> Floats:
    return np.exp(-0.5 * np.clip(z, -40, 40) ** 2) / math.sqrt(2 * math.pi)


KINDS: dict[str, type["Distribution"]] = {}


class Distribution(Scatter):
    """A distribution of one input. A subclass registers itself in KINDS."""

    kind: ClassVar[str]  # its name in files and typed text
    unitless: ClassVar[tuple[str, ...]] = ()  # parameters that are not in the input's own unit

    def __init_subclass__(cls, general: bool = True) -> None:
        if general:  # any other is for the inputs that name it under `also`
            KINDS[cls.kind] = cls

    @classmethod
    def about(cls, centre: float, spread: float) -> "Distribution":
        """One with roughly this centre and standard deviation, for a user to start from."""
        raise NotImplementedError

    def scaled(self, factor: float) -> "Distribution":
        """With every value multiplied by `factor` > 0."""
        sized = (name for name in specs(type(self)) if name not in self.unitless)
        return replace(self, **{name: getattr(self, name) * factor for name in sized})

    @property
    def nominal(self) -> float:
        """The value that stands for it: the mean, unless the subclass gives its mode."""
        return self.expectation

    @property
    def expectation(self) -> float:
        """The mean, before any truncation."""
        raise NotImplementedError

    def ppf(self, u: ArrayLike) -> Floats:
        """The quantiles at probabilities 0 <= u < 1."""
        raise NotImplementedError

    def cdf(self, x: ArrayLike) -> Floats:
        raise NotImplementedError

    def pdf(self, x: ArrayLike) -> Floats:
        raise NotImplementedError

    @cached_property
    def share_below_zero(self) -> float:
        return float(self.cdf(-1e-300))

    @cached_property
    def drawn_mean(self) -> float:
        """The mean of the lives, costs or times that are drawn, which are truncated at 0."""
        if self.share_below_zero < 1e-15:
            return self.expectation
        return float(np.trapezoid(quantile_table(self), TABLE_LEVELS))

    def nonnegative_ppf(self, u: ArrayLike) -> Floats:
        """The quantiles once the distribution is truncated (not clipped) at 0."""
        lost = self.share_below_zero
        if lost == 0:
            return self.ppf(u)
        shifted = np.minimum(lost + _floats(u) * (1 - lost), 1 - 2 * _TINY)
        return np.maximum(self.ppf(shifted), 0.0)

    def remaining_ppf(self, age: Floats, u: Floats) -> Floats:
        """The quantiles of what is left of a life that has lasted to `age` >= 0."""
        used = np.where(age > 0, self.cdf(age), self.share_below_zero)
        return np.maximum(self.ppf(np.minimum(used + u * (1 - used), 1 - 2 * _TINY)) - age, 0.0)

    def __str__(self) -> str:
        """The text that `--set` and table cells read back, such as weibull(shape=2, ...)."""
        parts = (f"{name}={exact(getattr(self, name))}" for name in specs(type(self)))
        return f"{self.kind}({', '.join(parts)})"


@dataclass(frozen=True)
class Uniform(Distribution):
    """Every value from `low` to `high` is equally likely."""

    kind = "uniform"
    low: float = _place("Low", "The least value.")
    high: float = _place("High", "The greatest value.")

    def check(self) -> None:
        if self.low > self.high:
            raise InputError("Low is above High. Swap them.", ("low",))

    @classmethod
    def about(cls, centre: float, spread: float) -> Distribution:
        return cls(centre - 2 * spread, centre + 2 * spread)

    @property
    def expectation(self) -> float:
        return (self.low + self.high) / 2

    def ppf(self, u: ArrayLike) -> Floats:
        return self.low + _floats(u) * (self.high - self.low)

    def cdf(self, x: ArrayLike) -> Floats:
        if self.low == self.high:
            return _floats(_floats(x) >= self.low)
        return (np.clip(_floats(x), self.low, self.high) - self.low) / (self.high - self.low)

    def pdf(self, x: ArrayLike) -> Floats:
        inside = (_floats(x) >= self.low) & (_floats(x) <= self.high)
        return _floats(inside) / ((self.high - self.low) or math.inf)


@dataclass(frozen=True)
class Triangular(Distribution):
    """From `low` to `high`, and likeliest at `mode`."""

    kind = "triangular"
    low: float = _place("Low", "The least value.")
    mode: float = _place("Mode", "The most likely value.")
    high: float = _place("High", "The greatest value.")

    def check(self) -> None:
        if not self.low <= self.mode <= self.high:
            raise InputError("Mode must lie between Low and High. Change one of them.", ("mode",))

    @classmethod
    def about(cls, centre: float, spread: float) -> Distribution:
        return cls(centre - 2 * spread, centre, centre + 2 * spread)

    @property
    def nominal(self) -> float:
        return self.mode

    @property
    def expectation(self) -> float:
        return (self.low + self.mode + self.high) / 3

    def ppf(self, u: ArrayLike) -> Floats:
        width, rise = self.high - self.low, self.mode - self.low
        u = _floats(u)
        # Each side is the mode once u is on the other, so no (slow) choice between them is made.
        turn, fall = rise / (width or 1.0), self.high - self.mode
        left = np.sqrt(np.minimum(u, turn) * (width * rise))
        right = np.sqrt((1 - np.maximum(u, turn)) * (width * fall))
        return _floats(np.clip(left - right + (self.low + fall), self.low, self.high))

    def cdf(self, x: ArrayLike) -> Floats:
        if self.low == self.high:
            return _floats(_floats(x) >= self.low)
        x, width = np.clip(_floats(x), self.low, self.high), self.high - self.low
        rise, fall = (self.mode - self.low) or 1.0, (self.high - self.mode) or 1.0
        left = (np.minimum(x, self.mode) - self.low) / rise * (x - self.low) / width
        right = 1 - (self.high - np.maximum(x, self.mode)) / fall * (self.high - x) / width
        return _floats(np.where(x < self.mode, left, right))

    def pdf(self, x: ArrayLike) -> Floats:
        peak = 2 / ((self.high - self.low) or math.inf)
        corners = [self.low, self.mode, self.high]
        return _floats(np.interp(_floats(x), corners, [0, peak, 0], left=0, right=0))


@dataclass(frozen=True)
class Normal(Distribution):
    """The bell curve, by its mean and standard deviation."""

    kind = "normal"
    mean: float = _place("Mean", "The centre.")
    sd: float = number("Standard deviation", "", "The spread about the mean.", attribute=True)

    @classmethod
    def about(cls, centre: float, spread: float) -> Distribution:
        return cls(centre, spread)

    @property
    def expectation(self) -> float:
        return self.mean

    def ppf(self, u: ArrayLike) -> Floats:
        return self.mean + self.sd * _normal_ppf(u)

    def remaining_ppf(self, age: Floats, u: Floats) -> Floats:
        scatter = self.sd * _normal_beyond((age - self.mean) / self.sd, u) if self.sd else 0.0
        return np.maximum(self.mean + scatter - age, 0.0)

    def cdf(self, x: ArrayLike) -> Floats:
        if self.sd == 0:
            return _floats(_floats(x) >= self.mean)
        with np.errstate(over="ignore"):
            return _normal_cdf((_floats(x) - self.mean) / self.sd)

    def pdf(self, x: ArrayLike) -> Floats:
        sd = self.sd or math.inf
        return _normal_pdf((_floats(x) - self.mean) / sd) / sd


@dataclass(frozen=True)
class Lognormal(Distribution):
    """A value whose natural logarithm is normal, with mean `mu` and deviation `sigma`."""

    kind = "lognormal"
    unitless = ("mu", "sigma")
    mu: float = number("Mu", "", "The mean of the logarithm.", low=-50, high=50, attribute=True)
    sigma: float = _spread("Sigma", "The standard deviation of the logarithm.", 10)

    @classmethod
    def from_moments(cls, mean: float, sd: float) -> "Lognormal":
        """The lognormal with this arithmetic mean and standard deviation."""
        if mean <= 0 or sd <= 0:
            raise InputError("A lognormal's mean and standard deviation must be above 0.")
        variance = math.log1p(min(sd / mean, 1e100) ** 2)
        return cls(math.log(mean) - variance / 2, math.sqrt(variance))

    @classmethod
    def about(cls, centre: float, spread: float) -> Distribution:
        return cls(math.log(_positive(centre)), min(max(spread / _positive(centre), 0.01), 1.0))

    def scaled(self, factor: float) -> Distribution:
        return Lognormal(self.mu + math.log(factor), self.sigma)

    @property
    def nominal(self) -> float:
        return math.exp(self.mu - self.sigma**2)

    @property
    def expectation(self) -> float:
        return math.exp(self.mu + self.sigma**2 / 2)

    def ppf(self, u: ArrayLike) -> Floats:
        return np.exp(self.mu + self.sigma * _normal_ppf(u))

    def remaining_ppf(self, age: Floats, u: Floats) -> Floats:
        return np.maximum(np.exp(self.mu + self.sigma * _normal_beyond(self._z(age), u)) - age, 0.0)

    def _z(self, x: ArrayLike) -> Floats:
        with np.errstate(divide="ignore", over="ignore"):
            return _floats((np.log(np.maximum(x, 0.0)) - self.mu) / self.sigma)

    def cdf(self, x: ArrayLike) -> Floats:
        return _normal_cdf(self._z(x))

    def pdf(self, x: ArrayLike) -> Floats:
        x = _floats(x)
        return _normal_pdf(self._z(x)) / (self.sigma * np.where(x > 0, x, math.inf))


@dataclass(frozen=True)
class Exponential(Distribution):
    """A constant hazard, which starts at `location`."""

    kind = "exponential"
    mean: float = _spread("Mean", "The mean beyond the location: 1 / rate.")
    location: float = _place("Location", "No value is below this.", 0.0)

    @classmethod
    def about(cls, centre: float, spread: float) -> Distribution:
        return cls(_positive(centre))

    @property
    def expectation(self) -> float:
        return self.location + self.mean

    def ppf(self, u: ArrayLike) -> Floats:
        return self.location - self.mean * np.log1p(-_floats(u))

    def remaining_ppf(self, age: Floats, u: Floats) -> Floats:
        return np.maximum(self.location - age, 0.0) - self.mean * np.log1p(-u)

    def cdf(self, x: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            return _floats(-np.expm1(-np.maximum(_floats(x) - self.location, 0) / self.mean))

    def pdf(self, x: ArrayLike) -> Floats:
        return np.where(_floats(x) >= self.location, (1 - self.cdf(x)) / self.mean, 0.0)


@dataclass(frozen=True)
class Weibull(Distribution):
    """A hazard that rises with age if `shape` is above 1, and starts at `location`."""

    kind = "weibull"
    unitless = ("shape",)
    shape: float = number(
        "Shape", "", "Beta: above 1 means wear-out, 1 a constant hazard.", low=0.05, attribute=True
    )
    scale: float = _spread("Scale", "Eta: 63.2% of values are below location + scale.")
    location: float = _place("Location", "No value is below this.", 0.0)

    @classmethod
    def about(cls, centre: float, spread: float) -> Distribution:
        return cls(2.0, _positive(centre))

    @property
    def nominal(self) -> float:
        if self.shape <= 1:
            return self.expectation
        return self.location + self.scale * math.pow(1 - 1 / self.shape, 1 / self.shape)

    @property
    def expectation(self) -> float:
        return self.location + self.scale * math.gamma(1 + 1 / self.shape)

    def ppf(self, u: ArrayLike) -> Floats:
        return _floats(self.location + self.scale * (-np.log1p(-_floats(u))) ** (1 / self.shape))

    def remaining_ppf(self, age: Floats, u: Floats) -> Floats:
        with np.errstate(over="ignore"):
            used = (np.maximum(age - self.location, 0) / self.scale) ** self.shape
            life = self.location + self.scale * (used - np.log1p(-u)) ** (1 / self.shape)
        return np.where(used < 1e300, np.maximum(life - age, 0.0), 0.0)

    def _hazard(self, x: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            total = (np.maximum(_floats(x) - self.location, 0) / self.scale) ** self.shape
        return _floats(np.minimum(total, 1e4))

    def cdf(self, x: ArrayLike) -> Floats:
        return -np.expm1(-self._hazard(x))

    def pdf(self, x: ArrayLike) -> Floats:
        age, hazard = _floats(x) - self.location, self._hazard(x)
        return self.shape * hazard * np.exp(-hazard) / np.where(age > 0, age, math.inf)


@dataclass(frozen=True)
class Gamma(Distribution):
    """Its nominal value is its mean, since the mode would jump to 0 as the shape falls to 1."""

    kind = "gamma"
    unitless = ("shape",)
    shape: float = number(
        "Shape",
        "",
        "Above 1 means wear-out, 1 a constant hazard.",
        low=0.05,
        high=1e6,
        attribute=True,
    )
    scale: float = _spread("Scale", "The mean is shape times scale.")

    @classmethod
    def about(cls, centre: float, spread: float) -> Distribution:
        shape = min(max(_positive(centre) / spread, 1.0), 100.0) ** 2
        return cls(shape, _positive(centre) / shape)

    @property
    def expectation(self) -> float:
        return self.shape * self.scale

    def ppf(self, u: ArrayLike) -> Floats:
        from scipy.special import gammaincinv

        return self.scale * _floats(gammaincinv(self.shape, u))

    def cdf(self, x: ArrayLike) -> Floats:
        from scipy.special import gammainc

        return _floats(gammainc(self.shape, np.maximum(x, 0.0) / self.scale))

    def pdf(self, x: ArrayLike) -> Floats:
        z = np.clip(_floats(x) / self.scale, 1e-300, 1e300)
        logarithm = (self.shape - 1) * np.log(z) - z - math.lgamma(self.shape)
        return np.where(_floats(x) > 0, np.exp(logarithm) / self.scale, 0.0)


@dataclass(frozen=True)
class Custom(Distribution):
    """Equally spaced quantiles from least to greatest, with straight lines between them."""

    kind = "custom"
    quantiles: tuple[float, ...] = numbers(
        "Quantiles", "", "Equally spaced quantiles, least first.", low=-LARGEST, attribute=True
    )

    def check(self) -> None:
        if len(self.quantiles) < 2 or any(a > b for a, b in pairwise(self.quantiles)):
            message = "Quantiles needs two or more numbers, least first. Rerun the calculator."
            raise InputError(message, ("quantiles",))

    @property
    def _levels(self) -> Floats:
        return np.linspace(0, 1, len(self.quantiles))

    def scaled(self, factor: float) -> Distribution:
        return Custom(tuple(each * factor for each in self.quantiles))

    @property
    def expectation(self) -> float:
        return float(np.trapezoid(self.quantiles, self._levels))

    def ppf(self, u: ArrayLike) -> Floats:
        return _floats(np.interp(_floats(u), self._levels, self.quantiles))

    def cdf(self, x: ArrayLike) -> Floats:
        return _floats(np.interp(_floats(x), self.quantiles, self._levels))

    def pdf(self, x: ArrayLike) -> Floats:
        widths = np.concatenate([[0], np.diff(self.quantiles), [0]])
        width = widths[np.searchsorted(self.quantiles, _floats(x), side="right")]
        return 1 / (len(self.quantiles) - 1) / np.where(width > 0, width, math.inf)

    def __str__(self) -> str:
        return f"custom({', '.join(map(exact, self.quantiles))})"


Uncertain: TypeAlias = float | Distribution


def nominal(value: Uncertain) -> float:
    """The single value that stands for an input when Monte Carlo is off."""
    return value.nominal if isinstance(value, Distribution) else value


def draw(value: Uncertain, u: ArrayLike) -> Floats:
    """A life, cost or time for each uniform number, truncated at 0."""
    if isinstance(value, Distribution):
        return value.nonnegative_ppf(u)
    return np.full(np.shape(u), value)


def offset(value: Uncertain, u: ArrayLike) -> Floats:
    """A draw less its distribution's nominal value; a plain number has no offset."""
    if isinstance(value, Distribution):
        return value.ppf(u) - value.nominal
    return np.zeros(np.shape(u))


def mean_of(value: Uncertain) -> float:
    """The mean of what `draw` gives."""
    return value.drawn_mean if isinstance(value, Distribution) else value


def quantile_table(value: Uncertain) -> Floats:
    """Quantiles at even steps of log-odds, by which a kernel can follow any distribution."""
    return draw(value, TABLE_LEVELS)
