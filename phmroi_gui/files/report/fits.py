"""What a report says of the lives that were fitted to field data."""

from collections.abc import Iterator

import numpy as np

from ...model.distributions import Distribution
from ...model.fields import specs
from ...model.life_fit import LifeFit
from ...model.numbers import readable
from ...model.project import Project
from ...model.results import Cell, Column, Plot, Series, Table
from ...model.units import OPERATING_HOURS, PERCENT
from ...model.wording import titled
from ...studies.fit import doubt
from .blocks import Block, Text

_MOST_CHARTS = 6
_DRAWS = 400


def has_fit(project: Project) -> bool:
    return any(lru.life_fit or any(x.life_fit for x in lru.modes) for lru in project.lrus)


def fit_blocks(project: Project) -> Iterator[Block]:
    fitted = [(each.name, each.fit) for each in doubt.fitted_lives(project)]
    yield from (Text("warning", each) for each in doubt.outdated_fits(project.lrus))
    if not fitted:
        return
    columns = (
        Column("Life of"),
        Column("Data"),
        Column("Failures", "", 0),
        Column("Not failed", "", 0),
        Column("Fitted life"),
        Column("Mean life", OPERATING_HOURS),
        Column("95% range", OPERATING_HOURS),
    )
    note = "The range holds the mean lives that the same data would also allow."
    if any(mode.life_fit for lru in project.lrus for mode in lru.modes):
        note += " A mode's life is the time until that mode, were there no other."
    yield Table("Fits", columns, tuple(_row(*each) for each in fitted), note=note)
    yield from (_plot(*each) for each in fitted[:_MOST_CHARTS])


def _life_of(fit: LifeFit) -> Distribution:
    assert isinstance(fit.life, Distribution)
    return fit.life


def _row(name: str, fit: LifeFit) -> tuple[Cell, ...]:
    life = _life_of(fit)
    values = ((key, getattr(life, key)) for key in specs(type(life)))
    said = ", ".join(f"{key} {readable(value)}" for key, value in values if value)
    ends = " to ".join(map(readable, doubt.mean_life_range(fit)))
    shape = f"{life.kind.title()} ({said})"
    return name, fit.source, fit.failures, fit.suspensions, shape, life.expectation, ends


def _plot(name: str, fit: LifeFit) -> Plot:
    life, random = _life_of(fit), np.random.default_rng(0)
    levels = [doubt.latin_levels(random, _DRAWS) for _ in range(doubt.LEVELS_PER_LIFE)]
    ages = np.linspace(0, float(life.ppf([0.98])[0]), 80)
    others = [each.cdf(ages) for each in doubt.lives_at(fit, np.column_stack(levels))]
    low, high = 100 * np.percentile(others, (2.5, 97.5), axis=0)
    return Plot(
        f"Fitted life of {name}",
        titled("Age", OPERATING_HOURS),
        titled("Failed by that age", PERCENT),
        (Series("Fitted", ages, 100 * life.cdf(ages), "line", low, high),),
        note="The band holds 95% of the lives that the data allow.",
    )
