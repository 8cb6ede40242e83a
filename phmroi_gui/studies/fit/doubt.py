"""The doubt that a fit leaves about a life: other lives that the same data would allow."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ...model.distributions import Distribution, Floats, Lognormal, Normal, Weibull
from ...model.errors import Path, quoted
from ...model.fields import specs
from ...model.findings import Finding, advised
from ...model.life_fit import LifeFit, PlausibleLine
from ...model.modes import FailureMode
from ...model.numbers import readable, significant
from ...model.project import Project
from ...model.sockets import Lru
from ...model.wording import counted, first_few
from .models import bounded_exp
from .posterior import plausible_lines_of
from .result import FEW_FAILURES

LEVELS_PER_LIFE = 3
_MOST_NAMED = 3
_MOST_WARNINGS = 4
_RANGE_DRAWS = 1000


@dataclass(frozen=True)
class FittedLife:
    """A life in a project that is still the one that was fitted."""

    name: str
    lru_index: int
    path: Path  # of the life
    fit: LifeFit


@dataclass(frozen=True)
class RoughFits(Finding):
    """These lives rest on few failures."""

    failures: tuple[tuple[str, int], ...]  # by name, the fewest first

    def in_words(self) -> str:
        lives = (f"{quoted(name)} ({counted(count, 'failure')})" for name, count in self.failures)
        return (
            f"The life of {first_few(lives, _MOST_NAMED)} rests on too few failures to be sure of "
            "its length, or of whether it wears out. Go by the range that allows for this, not by "
            "the mean."
        )


@dataclass(frozen=True)
class FitWarned(Finding):
    """What was said when these lives were fitted."""

    names: tuple[str, ...]
    warning: str

    def in_words(self) -> str:
        names = first_few(map(quoted, self.names), _MOST_NAMED)
        caveat, stop, rest = self.warning.partition(". ")  # a file keeps it as one text
        return advised(f"From the fit of {names}: {caveat}{stop.strip()}", rest)


def fitted_lives(project: Project) -> Iterator[FittedLife]:
    for index, lru in enumerate(project.lrus):
        if fit := current_fit(lru):
            yield FittedLife(lru.name, index, ("lrus", index, "time_to_failure"), fit)
        for place, mode in enumerate(lru.modes):
            if fit := current_fit(mode):
                path = "lrus", index, "modes", place, "time_to_failure"
                yield FittedLife(f"{lru.name}: {mode.name}", index, path, fit)


def about_the_fits(lives: Iterable[FittedLife]) -> Iterator[Finding]:
    """The fewest failures come first, and a warning that several fits share is told once."""
    lives = sorted(lives, key=lambda each: each.fit.failures)
    if few := [(x.name, x.fit.failures) for x in lives if x.fit.failures < FEW_FAILURES]:
        yield RoughFits(tuple(few))
    warned: dict[str, list[str]] = {}
    for each in lives:
        for warning in each.fit.warnings:
            warned.setdefault(warning, []).append(each.name)
    for warning, names in list(warned.items())[:_MOST_WARNINGS]:
        yield FitWarned(tuple(names), warning)
    if rest := list(warned.values())[_MOST_WARNINGS:]:
        others = dict.fromkeys(name for names in rest for name in names)
        yield FitWarned(
            tuple(others), f"The saved project holds {counted(len(rest), 'more warning')}."
        )


def current_fit(owner: Lru | FailureMode) -> LifeFit | None:
    """The fit of an LRU or a mode, unless another life has been entered since."""
    fit, life = owner.life_fit, owner.time_to_failure
    return fit if fit and life is not None and fit.describes(life) else None


def lives_at(fit: LifeFit, levels: Floats) -> list[Distribution]:
    """A life for each row of uniform numbers, which pick the line, its place and its slope.

    Each line turns about its pivot, so that a draw keeps close to the data even where the
    scale itself is a long extrapolation.
    """
    lines = plausible_lines_of(fit)
    weights = np.cumsum([line.weight for line in lines])
    picked = np.searchsorted(weights / weights[-1], levels[:, 0]).clip(max=len(lines) - 1)
    deviates = Normal(0, 1).ppf(levels[:, 1:])
    lives = []
    for index, (shift, turn) in zip(picked.tolist(), deviates.tolist(), strict=True):
        line = lines[index]
        spread = line.spread * bounded_exp(turn * line.spread_error)
        centre = line.centre + shift * line.pivot_error + (line.spread - spread) * line.pivot
        lives.append(_life(line, centre, spread))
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


def _owners(lrus: Iterable[Lru]) -> Iterator[tuple[str, Lru | FailureMode]]:
    """All that can have a fitted life, by name."""
    for lru in lrus:
        yield lru.name, lru
        yield from ((f"{lru.name}: {mode.name}", mode) for mode in lru.modes)


def fit_caveats(lrus: Iterable[Lru]) -> list[str]:
    """What to say beside an interval that takes these LRUs' fitted lives as true."""
    lrus = list(lrus)
    fitted = [(name, fit) for name, owner in _owners(lrus) if (fit := current_fit(owner))]
    said = list(outdated_fits(lrus))
    if not fitted:
        return said
    widths = []
    for name, fit in sorted(fitted, key=lambda pair: pair[1].failures)[:_MOST_NAMED]:
        low, high = map(readable, mean_life_range(fit))
        widths.append(
            f"that of {quoted(name)} rests on {counted(fit.failures, 'failure')}, and its "
            f"mean could be {low} to {high} hours (95%)"
        )
    if len(fitted) > _MOST_NAMED:
        widths.append(f"{len(fitted) - _MOST_NAMED:,} more are fitted too")
    caveat = advised(
        f"The interval takes the fitted life as true, but {'; '.join(widths)}.",
        "Run Doubt to see whether the decision survives that.",
    )
    return [caveat, *said]


def outdated_fits(lrus: Iterable[Lru]) -> Iterator[str]:
    """A sentence about the fits that are ignored, if there are any."""
    names = [quoted(name) for name, x in _owners(lrus) if x.life_fit and not current_fit(x)]
    if names:
        yield advised(
            f"The life of {first_few(names, _MOST_NAMED)} is no longer the one that was fitted to "
            "field data, so the fit's doubt is ignored.",
            "Restore or forget the fit in that field's dialog, and mark a range in Doubt if the "
            "new life is unsure.",
        )


def _life(line: PlausibleLine, centre: float, spread: float) -> Distribution:
    if line.family == "weibull":
        return _held(Weibull, shape=1 / spread, scale=bounded_exp(centre), location=line.location)
    if line.family == "lognormal":
        return _held(Lognormal, mu=centre, sigma=spread)
    return _held(Normal, mean=centre, sd=spread)


def _held(kind: type[Distribution], **values: float) -> Distribution:
    """With each parameter kept inside its bounds, which only a very loose fit can pass."""
    for name, value in values.items():
        spec = specs(kind)[name]
        values[name] = min(max(value, spec.low or 1e-300), spec.high)
    return kind(**values)
