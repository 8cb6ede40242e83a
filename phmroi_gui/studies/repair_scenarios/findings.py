"""What Repair Scenarios finds about the pairs' running costs and downtime."""

from dataclasses import dataclass

from ...model.findings import Finding
from ...model.numbers import readable
from ...model.units import MONEY
from ...model.wording import money, with_unit

MILLION = 1e6


@dataclass(frozen=True)
class RunningCostFinding(Finding):
    """Of one pair, before the price of its monitor."""

    place = "opening"
    name: str
    cost: float  # an operating hour
    downtime: float

    def in_words(self) -> str:
        cost = with_unit(readable(MILLION * self.cost), MONEY)
        return (
            f"{self.name} comes to {cost} and {readable(MILLION * self.downtime)} hours of "
            "downtime per million operating hours."
        )


@dataclass(frozen=True)
class LargestItem(Finding):
    """Of one pair's running cost."""

    place = "support"
    item: str
    share: float

    def in_words(self) -> str:
        return f"The largest item is {self.item.lower()}, at {readable(100 * self.share)}%."


@dataclass(frozen=True)
class CheapestToRun(Finding):
    """The best pair has neither an NPV nor a price limit, for want of the length of service."""

    place = "opening"
    name: str
    today: str
    share_saved: float

    def in_words(self) -> str:
        return f"{self.name} costs least to run, {self.share_saved:.0%} less than {self.today}."


@dataclass(frozen=True)
class LeastDowntime(Finding):
    """The pair that is down least is not the chosen one."""

    place = "headline"
    name: str

    def in_words(self) -> str:
        return f"{self.name} has the least downtime."


@dataclass(frozen=True)
class BestOnBothCounts(Finding):
    """One pair, or several that tie, has both the least running cost and the least downtime."""

    place = "support"
    name: str
    ties: int

    def in_words(self) -> str:
        said = f"Before any monitor's price, {self.name} is best on both cost and downtime."
        return f"{said} {self.ties} pairs tie for that." if self.ties > 1 else said


@dataclass(frozen=True)
class FixedAgeRate(Finding):
    """The rival's cost an hour, where there is no service to add it up over."""

    place = "support"
    age: float
    route: str
    cost: float
    pair: str
    pairs_cost: float

    def in_words(self) -> str:
        return (
            f"Replacing at {readable(self.age)} hours of age by {self.route}, with no monitor, "
            f"costs {money(self.cost)} an hour, against {money(self.pairs_cost)} for {self.pair}."
        )


@dataclass(frozen=True)
class CorrectedCostingDiffers(Finding):
    """The published costing was asked for, and misleads."""

    unsettles = True
    place = "headline"
    best: str

    def in_words(self) -> str:
        return f"That is by the published costing: with the corrected one, {self.best} is best."


@dataclass(frozen=True)
class CostLeftOut(Finding):
    """A lost system, or some work, counts as free only because nothing was entered."""

    unsettles = True
    place = "headline"
    is_a_lost_system: bool

    def in_words(self) -> str:
        what = "A lost system" if self.is_a_lost_system else "Some work"
        return f"{what} counts as free, since its cost is not given."
