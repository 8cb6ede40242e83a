"""A course of action with its costs, and how much less it costs than another."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from ...engines.costs import Costs
from ...engines.statistics import ROUNDING, UNSEEN_EVENTS, Estimate, allowing_for_unseen
from ...model.distributions import Floats

_MOST_WORDS = 7


@dataclass(frozen=True, order=True)
class UnseenFailure:
    """What one more costly failure in all the samples could add to one of them."""

    whole: float = 0.0
    tail: float = 0.0  # the part of that above an ordinary failure's

    def scaled(self, factor: float) -> "UnseenFailure":
        return UnseenFailure(self.whole * factor, self.tail * factor)

    def allowed_for(self, estimate: Estimate, samples: int) -> Estimate:
        """An ordinary failure counts only while the margin rests on a dozen or so of them."""
        few = UNSEEN_EVENTS * self.whole / samples > estimate.margin / 2
        return allowing_for_unseen(estimate, self.whole if few else self.tail, samples)


@dataclass(frozen=True)
class ChanceEvents:
    """Events of one kind that come at random, where the costs are a closed form."""

    expected: float  # of the whole fleet, over its service
    cost: float  # the mean present value of one
    is_failure: bool = True


@dataclass(frozen=True, eq=False)
class Course:
    """One thing that could be done. Courses are told apart by identity, since names may clash."""

    name: str
    costs: Costs | None  # None where a price, or the length of service, is not entered
    setting: str = ""  # one that was searched for, such as "every 5,000 hours"
    remark: str = ""
    advice: str = ""  # a sentence that says what to do and its cost, where the name cannot
    added: bool = False  # as a rival by the study, not by the user
    buys_as: str = ""  # the course whose purchases it has, with another care beside them
    allowed: bool = True  # False over the budget, or short of a target
    unseen: UnseenFailure = UnseenFailure()
    upkeep: object = None  # if given and equal in two courses, they differ only in fixed prices
    doubt: float = 0.0  # half the 95% range of its saving on today, from doubts about the inputs
    events: tuple[ChanceEvents, ...] = ()  # the luck in costs that were not sampled

    @property
    def title(self) -> str:
        return f"{self.name} ({self.setting})" if self.setting else self.name

    @property
    def short_title(self) -> str:
        """For a headline, which has no room for the settings of several parts."""
        return self.title if len(self.setting.split()) <= _MOST_WORDS else self.name

    @property
    def known_costs(self) -> Costs:
        assert self.costs is not None
        return self.costs

    @property
    def cost(self) -> float:
        return self.known_costs.mean

    @cached_property
    def investment(self) -> float:
        return self.known_costs.spent_as("investment")

    @cached_property
    def commitment(self) -> float:
        """What is spent whether or not anything fails."""
        return self.known_costs.spent_as("investment", "commitment")

    def is_same(self, other: "Course") -> bool:
        """Whether the two never plan differently, as an interval past the horizon does not."""
        if self.costs is None or other.costs is None:
            return self is other
        if abs(self.cost - other.cost) > ROUNDING * abs(self.cost):
            return False
        return bool(abs(self._gaps(other)).max() <= 1e3 * ROUNDING * abs(self.cost))

    def saving_on(self, other: "Course") -> Estimate:
        """How much less this costs, with the margin of the differences sample by sample."""
        if self.is_same(other):
            return Estimate(0.0, 0.0)
        gaps = self._gaps(other)
        samples = min(self.known_costs.samples, other.known_costs.samples)
        margin = Estimate.of(gaps).margin * math.sqrt(len(gaps) / samples)
        saving = Estimate(other.cost - self.cost, margin)
        if self.upkeep is not None and self.upkeep == other.upkeep:
            return saving  # a failure that was never drawn would cost both the same
        return max(self.unseen, other.unseen).allowed_for(saving, samples)

    def parts_that_differ_most(self, other: "Course", names: Iterable[str]) -> list[str]:
        """These parts, by how much their cost differs between the two courses."""
        own, theirs = self.known_costs.by_part(), other.known_costs.by_part()
        return sorted(names, key=lambda name: -abs(own.get(name, 0.0) - theirs.get(name, 0.0)))

    def _gaps(self, other: "Course") -> Floats:
        own, theirs = self.known_costs.totals, other.known_costs.totals
        shared = min(len(own), len(theirs))
        return theirs[:shared] - own[:shared]
