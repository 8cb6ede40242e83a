"""What the tree's studies may find, besides what any appraisal does."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...engines.statistics import Estimate
from ...model.findings import Finding, advised
from ...model.numbers import readable
from ...model.wording import counted, in_round_numbers, listed, money
from ..appraisal.findings import NoCosts
from .outcomes import FEW_FAILURES, PolicyRun

RUN_ON = "Run Until Sure (--until-sure) takes more samples."


@dataclass(frozen=True)
class NoStrategyEntered(Finding):
    """There is nothing to compare with today's cost."""

    unsettles = True
    place = "opening"
    cost: float

    def in_words(self) -> str:
        return advised(
            f"With no monitors, the life-cycle cost is {money(self.cost)}.",
            "Add a strategy to see what monitors would save.",
        )


@dataclass(frozen=True)
class NothingToMonitor(Finding):
    """No strategy is entered, and a search found no set to try."""

    place = "opening"

    def in_words(self) -> str:
        return "There is nothing to decide yet: no monitor that could alarm is within the budget."


@dataclass(frozen=True)
class BestIsUnaffordable(Finding):
    """The course that would save most cannot be afforded."""

    place = "opening"
    name: str
    net_benefit: float
    budget: float

    def in_words(self) -> str:
        return (
            f"{self.name} would save most, {in_round_numbers(self.net_benefit)} net, but is over "
            f"the budget of {money(self.budget)}. Within the budget:"
        )


@dataclass(frozen=True)
class NoAffordableStrategy(Finding):
    """A strategy pays, and no search has been made for a set within the budget."""

    unsettles = True
    place = "headline"
    budget: float

    def in_words(self) -> str:
        return advised(
            "Monitors may save more, but no strategy is within the budget of "
            f"{money(self.budget)}.",
            "Use Find Best Set (search).",
        )


@dataclass(frozen=True)
class TreeRivalsNotTried(Finding):
    """The run was stopped, or is still going."""

    unsettles = True
    place = "headline"

    def in_words(self) -> str:
        return "Replacement at fixed ages has not been tried against it."


@dataclass(frozen=True)
class OtherMonitorsMayPay(Finding):
    """No strategy is worth buying, which says nothing of the monitors that are in none."""

    place = "headline"
    untried: int

    def in_words(self) -> str:
        return advised(
            f"The strategies leave out {counted(self.untried, 'other monitor')}.",
            "Use Find Best Set (search) to try more.",
        )


@dataclass(frozen=True)
class WhatIsMonitored(Finding):
    """Under the chosen strategy."""

    place = "headline"
    components: tuple[str, ...]

    def in_words(self) -> str:
        return f"The choice is to monitor {listed(self.components, 6)}."


@dataclass(frozen=True)
class AgesToReplaceAt(Finding):
    """Under the chosen course."""

    place = "support"
    ages: Mapping[str, float]

    def in_words(self) -> str:
        ages = "; ".join(f"{name} {age:,g}" for name, age in self.ages.items())
        return f"The ages to replace at, in hours: {ages}."


@dataclass(frozen=True)
class ReturnOfMonitors(Finding):
    """Of one set, against running to failure."""

    place = "support"
    name: str
    net_benefit: Estimate
    investment: float
    is_affordable: bool

    def in_words(self) -> str:
        name, net = f"“{self.name}”", self.net_benefit
        if not self.is_affordable:
            name += ", which is over the budget,"
        if not self.investment:
            low, high = map(in_round_numbers, net.interval)
            return (
                f"{name} avoids {in_round_numbers(net.mean)}, 95% interval {low} to {high}. With "
                "no investment, ROI is undefined."
            )
        roi, low, high = (readable(x / self.investment, 2) for x in (net.mean, *net.interval))
        return (
            f"{name} returns {roi} per unit invested, 95% interval {low} to {high}: a net benefit "
            f"of {in_round_numbers(net.mean)} on {in_round_numbers(self.investment)}."
        )


@dataclass(frozen=True)
class BeatenByARival(Finding):
    """A strategy's return is against running to failure, and something else does better."""

    strategy: str
    rival_advice: str
    saving: float

    def in_words(self) -> str:
        return (
            f"“{self.strategy}” is measured against running to failure, and another course saves "
            f"{in_round_numbers(self.saving)} more. {self.rival_advice}"
        )


@dataclass(frozen=True)
class MonitorsThatPay(Finding):
    """Each on its own. What follows it is about the best of them."""

    place = "opening"
    paying: int
    unsure: int  # for want of samples
    tried: int
    best: str

    def in_words(self) -> str:
        pay = "pays on its" if self.paying == 1 else "pay on their"
        said = f"{self.paying:,} of {counted(self.tried, 'monitor')} clearly {pay} own"
        if self.unsure:
            said += f"; Run Until Sure may settle {self.unsure:,} more"
        return f"{said}. For the best, {listed([self.best])}:"


@dataclass(frozen=True)
class RankingStopped(Finding):
    """Before its best monitor had met a rival."""

    paying: int
    tried: int

    def in_words(self) -> str:
        return (
            f"When the run was stopped, {self.paying:,} of {counted(self.tried, 'monitor')} "
            "clearly paid on their own. Replacement at fixed ages had not been tried against them."
        )


@dataclass(frozen=True)
class UnsureAsScreened(Finding):
    """The ranking's runs of the whole tree were used up before these monitors' turn."""

    place = "headline"
    count: int
    whole_runs: int

    def in_words(self) -> str:
        return advised(
            f"The limit of {self.whole_runs} runs of the whole tree left "
            f"{counted(self.count, 'monitor')} too close to call.",
            "Enter one as a strategy to settle it.",
        )


@dataclass(frozen=True)
class SharedInvestment(Finding):
    """One monitor has been charged with all of it."""

    place = "headline"
    amount: float

    def in_words(self) -> str:
        return advised(
            f"That counts the shared investment of {money(self.amount)}, which several monitors "
            "may repay together.",
            "Use Find Best Set (search).",
        )


@dataclass(frozen=True)
class NoSetPays(Finding):
    """None that a search tried added anything to the best care without monitors."""

    place = "opening"
    budget: float | None

    def in_words(self) -> str:
        within = "" if self.budget is None else f" within {money(self.budget)}"
        return f"No set of monitors{within} was found to pay."


@dataclass(frozen=True)
class SearchStillGaining(Finding):
    """The search for a set of monitors ended at its limit."""

    unsettles = True
    place = "headline"
    rounds: int

    def in_words(self) -> str:
        return (
            f"The search was still gaining at its limit of {self.rounds} rounds, so a better set "
            "may exist."
        )


@dataclass(frozen=True)
class FewSystemFailures(Finding):
    """Too few were drawn to price, and no importance sampling stood in."""

    count: int

    def in_words(self) -> str:
        return advised(
            f"The run without monitors saw only {counted(self.count, 'system failure')}, so their "
            "cost is poorly known.",
            RUN_ON,
        )


@dataclass(frozen=True)
class FixedLivesRepaired(Finding):
    """A minimal repair leaves these components at the very age at which they fail."""

    components: tuple[str, ...]

    def in_words(self) -> str:
        return advised(
            "A unit with a fixed life fails again at once after a minimal repair: "
            f"{listed(self.components)}.",
            "Give it a life distribution, or a repair limit of 0.",
        )


@dataclass(frozen=True)
class BlindMonitors(Finding):
    """A strategy has monitors on these components, which have no detection."""

    components: tuple[str, ...]

    def in_words(self) -> str:
        return advised(
            f"A monitor with a detection probability of 0 never alarms: {listed(self.components)}.",
            "Enter one, or take the monitor out of the strategy.",
        )


@dataclass(frozen=True)
class UnforeseenStarts(Finding):
    """A strategy has monitors on these components, which may be failed at a mission's start."""

    components: tuple[str, ...]

    def in_words(self) -> str:
        return f"No monitor foresees being failed at the start: {listed(self.components)}."


def about_the_baseline(baseline: PolicyRun) -> Iterator[Finding]:
    """What a reader should know before trusting any lifetime figure."""
    plan, tree = baseline.plan, baseline.plan.tree
    failures = round(baseline.failures[0] * baseline.totals.count)
    if failures < FEW_FAILURES and tree.failure_stake and not plan.guide:
        yield FewSystemFailures(failures)
    if not (tree.failure_stake or baseline.mean_cost):
        yield NoCosts()
    fixed = (x for x in tree.components if isinstance(x.life, float) and x.life < math.inf)
    if repaired := tuple(each.name for each in fixed if each.repair_limit):
        yield FixedLivesRepaired(repaired)
