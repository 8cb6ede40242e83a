"""What the appraisal of any workspace may find."""

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

from ...engines.statistics import Interval
from ...model.findings import Finding, Place
from ...model.wording import capitalised, in_round_numbers, money

SAFE_CHANCE = 0.8
TieBreak = Literal["commits less money", "changes less", "is no dearer to start"]


def chance_in_words(chance: float, cases: int) -> str:
    """Never "100%" or "0%", which no number of cases can show."""
    unseen = min(math.ceil(300 / cases), 50)  # the rule of three, in percent
    if chance >= 0.995:
        return f"over {100 - unseen}%"
    if chance <= 0.005:
        return f"under {unseen}%"
    if SAFE_CHANCE - 0.01 <= chance < SAFE_CHANCE:
        return f"{SAFE_CHANCE - 0.01:.0%}"
    return f"{chance:.0%}"


@dataclass(frozen=True)
class TooCloseToCall(Finding):
    """Sampling noise could put a rival ahead of the chosen course."""

    unsettles = True
    place = "headline"
    rival: str
    tie_break: TieBreak

    def in_words(self) -> str:
        return (
            f"Too close to call against {self.rival}, so the one that {self.tie_break} is "
            "preferred."
        )


@dataclass(frozen=True)
class WithinNoise(Finding):
    """How close that call is."""

    place = "support"
    rival: str
    its_saving: Interval  # on the chosen course
    scope: str  # such as " on 60 turbines over 25 years", unless the headline has said that

    def in_words(self) -> str:
        low, high = self.its_saving
        return (
            f"{capitalised(self.rival)} could be from {in_round_numbers(abs(low))} dearer to "
            f"{in_round_numbers(high)} cheaper{self.scope}."
        )


@dataclass(frozen=True)
class WhatItMeans(Finding):
    """The chosen course's settings, where they are too long for the headline."""

    place = "support"
    setting: str

    def in_words(self) -> str:
        return f"That means {self.setting}."


@dataclass(frozen=True)
class NextBest(Finding):
    """The runner-up, which surely costs more."""

    place: ClassVar[Place] = "support"
    rival: str
    dearer_by: float
    scope: str

    def in_words(self) -> str:
        gap = in_round_numbers(self.dearer_by)
        return f"The next best, {self.rival}, would leave you {gap} worse off{self.scope}."


@dataclass(frozen=True)
class NoChangePays(NextBest):
    """The same, where it is the whole reason to stay with today's course."""

    place = "headline"


@dataclass(frozen=True)
class BestOverTheDoubts(Finding):
    """The chosen course is not the cheapest on the inputs as entered."""

    place = "support"
    rival: str  # which is
    cheaper_by: float
    dearer_on_average_by: float

    def in_words(self) -> str:
        return (
            f"It is chosen over {self.rival}, which is {in_round_numbers(self.cheaper_by)} cheaper "
            f"if the estimates are exact, and {in_round_numbers(self.dearer_on_average_by)} dearer "
            "on average over all that the data allow."
        )


@dataclass(frozen=True)
class NothingCheaper(Finding):
    """Every course that was tried costs what today's does."""

    place = "headline"
    period: str

    def in_words(self) -> str:
        return f"Nothing that was tried is cheaper over {self.period}."


@dataclass(frozen=True)
class OneSample(Finding):
    """A simulation that was run once says nothing of its own noise."""

    unsettles = True
    place = "headline"

    def in_words(self) -> str:
        return "One sample cannot show how much of this is chance."


@dataclass(frozen=True)
class ChanceOfBeingBest(Finding):
    """Of the chosen course, over draws from the doubts about the inputs."""

    place: ClassVar[Place] = "support"
    chance: float
    draws: int

    def in_words(self) -> str:
        share = chance_in_words(self.chance, self.draws)
        return f"The choice is the cheapest in {share} of the cases that the doubts allow."


@dataclass(frozen=True)
class MayNotBeBest(ChanceOfBeingBest):
    """That chance is too low to rely on."""

    unsettles = True
    place = "headline"
    rival: str  # the likeliest other course
    rival_chance: float
    best_on_average: str  # empty if that is the chosen course

    def in_words(self) -> str:
        share = chance_in_words(self.chance, self.draws)
        said = (
            f"It is the cheapest in {share} of the cases that the doubts allow, and {self.rival} "
            f"in {chance_in_words(self.rival_chance, self.draws)}."
        )
        if self.best_on_average:
            said += f" On average over those cases, {self.best_on_average} costs least."
        return said


@dataclass(frozen=True)
class OnlyTheCareIsOpen(ChanceOfBeingBest):
    """The chosen course may not be best, but its close rival buys the same."""

    unsettles = True
    place = "headline"

    def in_words(self) -> str:
        share = chance_in_words(self.chance, self.draws)
        return (
            f"That purchase is the best in {share} of the cases that the doubts allow; only the "
            "planned work beside it is not settled."
        )


@dataclass(frozen=True)
class NpvRange(Finding):
    """An NPV's 95% interval from sampling if `runs` are named, or its 90% range from the doubts."""

    place = "sureness"
    course: str
    interval: Interval
    decimals: int
    runs: str = ""  # such as "10,000 simulated lives"

    def in_words(self) -> str:
        low, high = (money(end, self.decimals) for end in self.interval)
        claim = f"the NPV of {self.course} is between {low} and {high}"
        if self.runs:
            return f"From {self.runs}, {claim} with 95% confidence, if the inputs are right."
        return f"Allowing for the doubts, {claim}, nine times in ten."


@dataclass(frozen=True)
class NoCosts(Finding):
    """Nothing that a monitor could save has a price."""

    unsettles = True
    place = "headline"

    def in_words(self) -> str:
        return "No costs of failure are given, so monitoring has nothing to save."
