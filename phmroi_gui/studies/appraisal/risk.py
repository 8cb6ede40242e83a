"""The chance that this fleet comes out ahead: in words, as data and as a chart."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engines.statistics import Interval
from ...model.distributions import Floats
from ...model.findings import Finding
from ...model.results import Figure, Marker, Plot, Series
from ...model.units import MONEY, PERCENT
from ...model.wording import in_round_numbers, titled
from .findings import SAFE_CHANCE, chance_in_words
from .outcomes import Outcomes
from .returns import Returns

_BINS = 40
_CUT_OFF = 0.5  # percent of the outcomes at each end, which the end bars hold


@dataclass(frozen=True)
class LongShot(Finding):
    """A course that pays on average, and may well leave this fleet behind."""

    place = "headline"
    chance: float
    cases: int
    usual_loss: float
    is_insurance: bool  # it surely pays on average, and does so by averting rare, costly failures

    def in_words(self) -> str:
        said = f"It is {self._kind}: the chance of coming out ahead is {self._odds}"
        if self.usual_loss > 0:
            said += f", and otherwise it loses about {in_round_numbers(self.usual_loss)}"
        return f"{said}."

    def as_a_further_doubt(self) -> str:
        """After a headline's other reasons to think again."""
        return f"It is also {self._kind}: the chance of coming out ahead is {self._odds}."

    @property
    def _kind(self) -> str:
        if self.is_insurance:
            return "insurance against costly failures"
        return "a long shot" if self.chance < 0.5 else "something of a long shot"

    @property
    def _odds(self) -> str:
        return chance_in_words(self.chance, self.cases)


@dataclass(frozen=True)
class OutcomeRange(Finding):
    """What luck and doubt together could make of a course."""

    place = "sureness"
    course: str
    today: str
    chance: float
    cases: int
    ends: Interval

    def in_words(self) -> str:
        low, high = map(in_round_numbers, self.ends)
        return (
            f"Allowing for luck, the chance that {self.course} comes out ahead of {self.today} is "
            f"{chance_in_words(self.chance, self.cases)}. Eight times in ten it saves between "
            f"{low} and {high}."
        )


def long_shot(option: Returns) -> LongShot | None:
    """None for a course that is likely to gain, or that does not pay even on average."""
    outcomes = option.outcomes
    if outcomes is None or (option.npv or 0.0) <= 0 or outcomes.chance_of_gain >= SAFE_CHANCE:
        return None
    insures = outcomes.evens_out_costs and option.chance_of_paying >= SAFE_CHANCE
    return LongShot(outcomes.chance_of_gain, outcomes.cases, outcomes.usual_loss, insures)


def outcome_range(option: Returns) -> OutcomeRange | None:
    if (outcomes := option.outcomes) is None:
        return None
    return OutcomeRange(
        option.name, option.today.name, outcomes.chance_of_gain, outcomes.cases, outcomes.range
    )


def risk_data(option: Returns | None) -> dict[str, Any]:
    """For JSON. The outcomes are the whole fleet's."""
    outcomes = option.outcomes if option else None
    return {
        "chance_of_gain": outcomes.chance_of_gain if outcomes else None,
        "outcome_range": outcomes.range if outcomes else None,
    }


def chance_figure(option: Returns) -> Figure | None:
    """Shown large only where it is a reason to think again."""
    if (outcomes := option.outcomes) is None:
        return None
    label, chance = "Chance of coming out ahead", 100 * outcomes.chance_of_gain
    return Figure(
        "chance_of_gain_percent", label, chance, PERCENT, None, 0, bool(long_shot(option))
    )


def outcomes_plot(option: Returns | None, whole: str) -> Plot | None:
    """None unless luck or doubt makes a difference."""
    if option is None or (outcomes := option.outcomes) is None:
        return None
    low, high = np.percentile(outcomes.savings, (_CUT_OFF, 100 - _CUT_OFF)).tolist()
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        return None
    chance = chance_in_words(outcomes.chance_of_gain, outcomes.cases)
    markers = [Marker("Break-even", 0.0)] if low <= 0 <= high else []
    return Plot(
        f"What {whole} may gain or lose",
        titled("Saved (+) or lost (−)", MONEY),
        titled("Chance", PERCENT),
        _bars(outcomes, low, high),
        (*markers, Marker("Average", min(max(option.npv or 0.0, low), high))),
        note=f"{option.name} against {option.today.name}, with luck and any doubts. The chance "
        f"of coming out ahead is {chance}. The end bars hold all that lies beyond them.",
    )


def _bars(outcomes: Outcomes, low: float, high: float) -> tuple[Series, ...]:
    """No bar straddles 0, so that losses and gains have colours of their own."""
    width = (high - low) / _BINS
    edges: Floats = width * np.arange(math.floor(low / width), math.ceil(high / width) + 1.0)
    inside = outcomes.savings.clip(edges[0] + width / 2, edges[-1] - width / 2)
    shares = 100 * np.histogram(inside, edges)[0] / len(inside)
    losing = int((edges < 0).sum())
    bars = (
        Series("Behind", edges[: losing + 1], shares[:losing], "histogram", colour=1),
        Series("Ahead", edges[losing:], shares[losing:], "histogram", colour=0),
    )
    return tuple(each for each in bars if len(each.y))
