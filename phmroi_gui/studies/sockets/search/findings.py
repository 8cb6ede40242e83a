"""What a search for a setting or an approach may find."""

from collections.abc import Iterator
from dataclasses import dataclass

from ....engines.statistics import Interval
from ....model.findings import Finding
from ....model.project import Project
from ....model.units import OPERATING_HOURS
from ....model.wording import amount, in_round_numbers, joined
from ..remarks import FEW_SAMPLES, RoughIntervals


@dataclass(frozen=True)
class BestSetting(Finding):
    """What Optimise answers, where some setting beats doing nothing."""

    place = "opening"
    label: str
    value: float
    as_good: Interval
    is_sampled: bool

    def in_words(self) -> str:
        said = f"The best {self.label} is {amount(self.value, OPERATING_HOURS)}"
        low, high = self.as_good
        if low == high:
            return f"{said}."
        same = "is within noise of it" if self.is_sampled else "costs the same"
        return f"{said}, and {amount(low)} to {amount(high)} {same}."


@dataclass(frozen=True)
class NoSettingPays(Finding):
    """And where none surely does."""

    place = "opening"
    label: str
    doing_nothing: str

    def in_words(self) -> str:
        return f"No {self.label} beats {self.doing_nothing} by more than the noise."


@dataclass(frozen=True)
class JustInTime(Finding):
    """A search with Monte Carlo off."""

    def in_words(self) -> str:
        return (
            "Monte Carlo is off, so every life is its nominal value and the best setting acts "
            "just before it. Real lives scatter: turn Monte Carlo on before you rely on this."
        )


def about_the_search(project: Project) -> Iterator[Finding]:
    if not project.solution.monte_carlo:
        yield JustInTime()
    elif project.solution.samples < FEW_SAMPLES:
        yield RoughIntervals(project.solution.samples)


@dataclass(frozen=True)
class OtherApproach(Finding):
    """The setting that was asked for is not one of the LRU's own approach."""

    approach: str

    def in_words(self) -> str:
        return f"This is for the approach {self.approach}, not the one entered."


@dataclass(frozen=True)
class AtAnEnd(Finding):
    """The range that was searched may not hold the best value."""

    def in_words(self) -> str:
        return "The cost is least at an end of the values tried. One beyond may cost less."


@dataclass(frozen=True)
class TooEarlyAtZero(Finding):
    """A distance or a margin can be no less."""

    label: str

    def in_words(self) -> str:
        return (
            f"The best {self.label} is its least, 0: the approach acts too early even then. "
            "It does not suit this life. Run Compare."
        )


@dataclass(frozen=True)
class BesideARefusal(Finding):
    """The next value along could not be run."""

    value: float
    reason: str

    def in_words(self) -> str:
        return (
            f"The best value is beside one that could not be run, {amount(self.value)}, so a "
            f"better one may lie beyond. {self.reason}"
        )


@dataclass(frozen=True)
class JustPastTheEnd(Finding):
    """The interval owes its place to where the support life ends."""

    def in_words(self) -> str:
        return (
            "This interval puts the last planned action just past the end of the support "
            "life. A slightly shorter interval, or a longer life, costs one more action."
        )


@dataclass(frozen=True)
class NotRanked(Finding):
    """An approach could not be run at its setting."""

    approach: str
    reason: str

    def in_words(self) -> str:
        return f"{self.approach} is not ranked. {self.reason}"


@dataclass(frozen=True)
class StillChanging(Finding):
    """LRUs that share maintenance took turns, and did not come to rest."""

    passes: int

    def in_words(self) -> str:
        return f"The LRUs' best approaches still changed each other after {self.passes} passes."


@dataclass(frozen=True)
class OnlyOnPaper(Finding):
    """Approaches that rank first because they are taken to be free, or never wrong."""

    place = "support"
    approaches: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"The table shows {joined(self.approaches)} as cheaper, but only as a free or perfect "
            "monitor. Enter its price and its errors to have it considered."
        )


@dataclass(frozen=True)
class TechniquesKept(Finding):
    """Compare varies the approaches alone."""

    place = "support"

    def in_words(self) -> str:
        return "Every approach here has the techniques as entered: Decide weighs those."


@dataclass(frozen=True)
class OtherTechniquesPay(Finding):
    """Dropping a technique, or adding one that needs no purchase, beats Compare's choice."""

    unsettles = True
    place = "headline"
    care: str
    saving: float

    def in_words(self) -> str:
        return (
            f"That keeps the techniques as entered, and {self.care} would save "
            f"{in_round_numbers(self.saving)} more: use Decide."
        )
