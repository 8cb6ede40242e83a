"""Renew, extend, cancel, or too early to tell: the review's appraisal."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist
from typing import Literal, TypeAlias

from ...model.findings import Finding, advised
from ...model.wording import counted, first_few, in_round_numbers, joined
from ..appraisal.appraisal import Appraisal, Evidence
from ..appraisal.cash import MONTHS, Period
from ..appraisal.cost_draws import CostDraws
from ..appraisal.course import Course
from ..appraisal.findings import SAFE_CHANCE, chance_in_words
from ..appraisal.ranking import Ranking
from .estimates import DRAWS
from .extending import Extension
from .outlook import Worth, YearsAhead
from .timeline import time_in_words

Advice: TypeAlias = Literal["renew", "extend", "cancel", "too early"]
_TRIFLE = 0.02  # of the doubt in the NPV
_STANDARD = NormalDist()


@dataclass(frozen=True)
class TooEarlyToTell(Finding):
    """Keeping it may or may not pay, and more of the log is worth waiting for."""

    place = "opening"
    years: float
    will_settle: bool  # by then, as likely as not

    def in_words(self) -> str:
        time = time_in_words(self.years)
        if self.will_settle:
            return f"Too early to tell: expect to need another {time} of log."
        return f"Too early to tell, and a log may never settle it: look again in {time}."


@dataclass(frozen=True)
class KeepingWouldLose(Finding):
    """The reason for cancelling."""

    place = "headline"
    loss: float
    period: str

    def in_words(self) -> str:
        return f"Keeping it would lose {in_round_numbers(self.loss)} over {self.period}."


@dataclass(frozen=True)
class CouldGoEitherWay(Finding):
    """The chance that keeping it pays is neither high nor low."""

    place = "headline"
    chance: float
    will_wait: bool

    def in_words(self) -> str:
        odds = f"the chance that keeping it pays is {chance_in_words(self.chance, DRAWS)}"
        if self.will_wait:
            return f"That is an average: {odds}."
        return f"It is a close call: {odds}, and a longer log is not worth waiting for."


@dataclass(frozen=True)
class ChanceThatKeepingPays(Finding):
    """It is high enough, or low enough, to act on."""

    place = "support"
    chance: float

    def in_words(self) -> str:
        return (
            "Leaving out what has been spent, the chance that keeping it pays is "
            f"{chance_in_words(self.chance, DRAWS)}."
        )


@dataclass(frozen=True)
class SomeDoNotPay(Finding):
    """One of several techniques is better cancelled."""

    place = "support"
    technique: str
    loss: float

    def in_words(self) -> str:
        return f"Keeping {self.technique} too would lose {in_round_numbers(self.loss)}."


@dataclass(frozen=True)
class OtherAssetsPay(Finding):
    """What extending adds."""

    place = "support"
    assets: tuple[str, ...]
    npv: float

    def in_words(self) -> str:
        return advised(
            f"Of that saving, {in_round_numbers(self.npv)} comes from extending it to "
            f"{first_few(self.assets, 4)}.",
            "Plan says whether that fits your budget.",
        )


class ReviewAppraisal(Appraisal):
    """Its courses are chosen by the chance that they pay, which its own findings tell."""

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        return (*self._about_the_range(), *self._given)

    @property
    def conclusive(self) -> bool:
        is_close = any(isinstance(each, CouldGoEitherWay) for each in self.findings)
        return super().conclusive and not is_close


def _total(worths: Iterable[Worth]) -> Worth:
    return sum(worths, Worth.nothing())


def _surely_loses(worth: Worth) -> bool:
    return worth.npv <= 0 and worth.chance <= 1 - SAFE_CHANCE


def worth_waiting(worth: Worth, ahead: YearsAhead) -> TooEarlyToTell | None:
    """None if no later decision would do better than one that is made now.

    A log of t years measures the yearly saving to within the luck of its events, so it takes a
    known share off the doubt. The estimate that it will leave is taken to be normal.
    """
    mean, spread = worth.npv, float(worth.npvs.std())
    noise, gains, likely = worth.luck * ahead.evenly**2, {}, []
    for months in range(1, math.ceil(ahead.years * MONTHS) if spread else 0):
        years = months / MONTHS
        learnt = spread**2 / (spread**2 + noise / years)
        later = NormalDist(mean, spread * math.sqrt(learnt))
        if_it_pays = mean * (1 - later.cdf(0)) + later.variance * later.pdf(0)
        share = years / ahead.years
        gains[years] = share * mean + (1 - share) * if_it_pays - max(mean, 0.0)
        margin = _STANDARD.inv_cdf(SAFE_CHANCE) * spread * math.sqrt(1 - learnt)
        if later.cdf(-margin) + 1 - later.cdf(margin) >= 0.5:
            likely.append(years)
    if max(gains.values(), default=0.0) <= _TRIFLE * spread:
        return None
    return TooEarlyToTell(likely[0] if likely else max(gains, key=gains.__getitem__), bool(likely))


@dataclass(frozen=True, eq=False)
class WhatNext:
    """From the worth of keeping each technique, and of fitting one to other assets."""

    worths: Mapping[str, Worth]
    ahead: YearsAhead
    extensions: Sequence[Extension] = ()

    @cached_property
    def kept(self) -> list[str]:
        """All the techniques, but for any that very likely lose while others do not."""
        return [x for x, each in self.worths.items() if not _surely_loses(each)] or [*self.worths]

    @cached_property
    def keeping(self) -> Worth:
        return _total(self.worths[name] for name in self.kept)

    @property
    def is_sure(self) -> bool:
        return self.keeping.surely_pays or _surely_loses(self.keeping)

    @cached_property
    def wait(self) -> TooEarlyToTell | None:
        return None if self.is_sure else worth_waiting(self.keeping, self.ahead)

    @property
    def advice(self) -> Advice:
        if self.wait:
            return "too early"
        if self.keeping.npv <= 0:
            return "cancel"
        return "extend" if self.extensions else "renew"

    def appraisal(self, whole: str, findings: Iterable[Finding]) -> Appraisal:
        courses = {
            Course(name, self.ahead.costs(worth), advice=words): worth
            for name, worth, words in self._courses()
        }
        draws = CostDraws({course: -x.npvs[:, None] for course, x in courses.items()}, {})
        cancel, *_, last = courses
        ranking = Ranking(list(courses), cancel if self.advice == "cancel" else last)
        every = (*self._findings(), *findings)
        return ReviewAppraisal(ranking, whole, Evidence("exact"), every, draws=draws)

    def _courses(self) -> Iterator[tuple[str, Worth, str]]:
        yield "Cancel", Worth.nothing(), f"Cancel {joined(list(self.worths))}."
        words = f"Renew {joined(self.kept)}"
        if self.wait:
            words = f"Keep {joined(self.kept)} running meanwhile"
        if dropped := [each for each in self.worths if each not in self.kept]:
            words += f", but cancel {joined(dropped)}"
        yield "Renew", self.keeping, f"{words}."
        if self.advice == "extend":
            more = _total(each.worth for each in self.extensions)
            names = joined(list(dict.fromkeys(each.technique for each in self.extensions)))
            what = "it" if names == joined(list(self.worths)) else names
            words += f", and extend {what} to {counted(len(self.extensions), 'more asset')}"
            if more.outlay:
                words += f" for {in_round_numbers(more.outlay)}"
            yield "Renew and extend", self.keeping + more, f"{words}."

    def _findings(self) -> Iterator[Finding]:
        if self.wait:
            yield self.wait
        if self.advice == "cancel":
            yield KeepingWouldLose(-self.keeping.npv, Period(self.ahead.years, 0.0).in_words)
        if self.advice == "extend":
            names = tuple(each.asset for each in self.extensions)
            yield OtherAssetsPay(names, sum(each.worth.npv for each in self.extensions))
        if self.is_sure:
            yield ChanceThatKeepingPays(self.keeping.chance)
        else:
            yield CouldGoEitherWay(self.keeping.chance, bool(self.wait))
        for name, worth in self.worths.items():
            if name not in self.kept:
                yield SomeDoNotPay(name, -worth.npv)
