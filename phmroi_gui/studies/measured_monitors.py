"""The monitors in a project that were measured from predictions, and how far to trust them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..model.distributions import Floats
from ..model.errors import quoted
from ..model.findings import Finding
from ..model.priced_model import PricedModel
from ..model.project import Project
from ..model.wording import counted

_JEFFREYS = 0.5  # of a unit caught and of one missed, before any is seen


@dataclass(frozen=True)
class TooFewUnits(Finding):
    """A measurement could not tell whether its model pays."""

    priced: PricedModel

    def in_words(self) -> str:
        low, high = detections_at(self.priced, np.array([0.05, 0.95]))
        return (
            f"{quoted(self.priced.model)} was measured on {counted(self.priced.units, 'unit')}, "
            f"which are too few to be sure that it pays. Its detection is taken as "
            f"{self.priced.detection:.1%}, and could be {low:.0%} to {high:.0%}."
        )


@dataclass(frozen=True)
class MeasurementWarned(Finding):
    """What was said when a model was measured."""

    model: str
    warning: str

    def in_words(self) -> str:
        return f"From the measurement of {quoted(self.model)}: {self.warning}"


def measured_monitors(project: Project) -> Iterator[tuple[int, PricedModel]]:
    """By the LRU's position. Of two records that fit, the later counts."""
    for index, lru in enumerate(project.lrus if project.priced_models else ()):
        if priced := next((x for x in reversed(project.priced_models) if x.describes(lru)), None):
            yield index, priced


def detections_at(priced: PricedModel, levels: Floats) -> Floats:
    """Quantiles of the true detection probability."""
    from scipy.special import betaincinv

    caught = priced.detection * priced.units
    return np.asarray(betaincinv(caught + _JEFFREYS, priced.units - caught + _JEFFREYS, levels))


def about_the_measurements(records: Iterable[PricedModel]) -> Iterator[Finding]:
    for priced in dict.fromkeys(records):
        if priced.too_few:
            yield TooFewUnits(priced)
        yield from (MeasurementWarned(priced.model, each) for each in priced.warnings)
