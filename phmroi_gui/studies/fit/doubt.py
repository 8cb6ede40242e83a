"""The doubt that a fit leaves about a life: other lives that the same data would allow."""

from collections.abc import Iterable, Iterator

import numpy as np

from ...model.distributions import Distribution, Exponential, Floats, Lognormal, Normal, Weibull
from ...model.errors import quoted
from ...model.fields import specs
from ...model.life_fit import FitLine, LifeFit
from ...model.numbers import readable, significant
from ...model.sockets import Lru
from ...model.wording import counted, first_few
from .models import bounded_exp

LEVELS_PER_LIFE = 3
_MOST_NAMED = 3
_RANGE_DRAWS = 1000


def current_fit(lru: Lru) -> LifeFit | None:
    """The LRU's fit, unless another life has been entered since."""
    fit = lru.life_fit
    return fit if fit and fit.describes(lru.time_to_failure) else None


def lives_at(fit: LifeFit, levels: Floats) -> list[Distribution]:
    """A life for each row of uniform numbers, which pick the line, its place and its slope.

    Each line turns about its pivot, so that a draw keeps close to the data even where the
    scale itself is a long extrapolation.
    """
    weights = np.cumsum([line.weight for line in fit.lines])
    picked = np.searchsorted(weights / weights[-1], levels[:, 0]).clip(max=len(fit.lines) - 1)
    deviates = Normal(0, 1).ppf(levels[:, 1:])
    lives = []
    for index, (shift, turn) in zip(picked.tolist(), deviates.tolist(), strict=True):
        line = fit.lines[index]
        spread = line.spread * bounded_exp(turn * line.spread_error)
        centre = line.centre + shift * line.pivot_error + (line.spread - spread) * line.pivot
        lives.append(_life(fit, line, centre, spread))
    return lives


def latin_levels(random: np.random.Generator, count: int) -> Floats:
    """One column of a Latin hypercube."""
    return (random.permutation(count) + random.random(count)) / count


def mean_life_range(fit: LifeFit) -> tuple[float, float]:
    """Between which mean lives 95% of the lives that the fit allows lie."""
    random = np.random.default_rng(0)
    levels = np.column_stack([latin_levels(random, _RANGE_DRAWS) for _ in range(LEVELS_PER_LIFE)])
    low, high = np.percentile([life.expectation for life in lives_at(fit, levels)], (2.5, 97.5))
    return significant(low, 3), significant(high, 3)


def fit_caveats(lrus: Iterable[Lru]) -> list[str]:
    """What to say beside an interval that takes these LRUs' fitted lives as true."""
    lrus = list(lrus)
    fitted = [(lru, fit) for lru in lrus if (fit := current_fit(lru))]
    said = list(outdated_fits(lrus))
    if not fitted:
        return said
    widths = []
    for lru, fit in sorted(fitted, key=lambda pair: pair[1].failures)[:_MOST_NAMED]:
        low, high = map(readable, mean_life_range(fit))
        widths.append(
            f"that of {quoted(lru.name)} rests on {counted(fit.failures, 'failure')}, and its "
            f"mean could be {low} to {high} hours (95%)"
        )
    if len(fitted) > _MOST_NAMED:
        widths.append(f"{len(fitted) - _MOST_NAMED:,} more are fitted too")
    caveat = (
        f"The interval takes the fitted life as true, but {'; '.join(widths)}. "
        "Run Doubt to see whether the decision survives that."
    )
    return [caveat, *said]


def outdated_fits(lrus: Iterable[Lru]) -> Iterator[str]:
    """A sentence about the fits that are ignored, if there are any."""
    names = [quoted(lru.name) for lru in lrus if lru.life_fit and not current_fit(lru)]
    if names:
        yield (
            f"Time to Failure of {first_few(names, _MOST_NAMED)} is no longer the life "
            "that was fitted to field data, so the fit's doubt is ignored. Restore or forget the "
            "fit "
            "in that field's dialog, and mark a range in Doubt if the new life is unsure."
        )


def _life(fit: LifeFit, line: FitLine, centre: float, spread: float) -> Distribution:
    match fit.life:
        case Weibull():
            return _held(
                Weibull, shape=1 / spread, scale=bounded_exp(centre), location=line.location
            )
        case Lognormal():
            return _held(Lognormal, mu=centre, sigma=spread)
        case Exponential():
            return _held(Exponential, mean=bounded_exp(centre))
    return _held(Normal, mean=centre, sd=spread)


def _held(kind: type[Distribution], **values: float) -> Distribution:
    """With each parameter kept inside its bounds, which only a very loose fit can pass."""
    for name, value in values.items():
        spec = specs(kind)[name]
        values[name] = min(max(value, spec.low or 1e-300), spec.high)
    return kind(**values)
