"""Courses of action, ranked and set against what is done today, with all that was found."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from ...model.findings import Finding, Place, worded
from ...model.wording import money_decimals
from .cash import Period
from .cost_draws import CostDraws
from .course import Course
from .findings import (
    SAFE_CHANCE,
    BestOverTheDoubts,
    ChanceOfBeingBest,
    MayNotBeBest,
    NextBest,
    NoChangePays,
    NothingCheaper,
    NpvRange,
    OneSample,
    OnlyTheCareIsOpen,
    TieBreak,
    TooCloseToCall,
    WhatItMeans,
    WithinNoise,
)
from .ranking import Ranking
from .returns import Returns
from .risk import long_shot, outcome_range

_SLIGHT_NOISE = 0.05  # of the width of the range from the doubts


@dataclass(frozen=True)
class Evidence:
    """What the costs rest on. "held" is a simulation with every input held at one value."""

    method: Literal["sampled", "held", "exact"]
    sample_noun: str = ""  # such as "simulated lives"


class Appraisal:
    """Money is for the `whole`, such as "60 turbines", which is `scale` times what was costed.

    `findings` are the workspace's own. Those that follow from the ranking are added to them.
    """

    def __init__(
        self,
        ranking: Ranking,
        whole: str,
        evidence: Evidence,
        findings: Iterable[Finding] = (),
        scale: float = 1.0,
        draws: CostDraws | None = None,
    ) -> None:
        self.ranking, self.whole, self.evidence, self.scale = ranking, whole, evidence, scale
        self.draws, self._given = draws, tuple(findings)
        self.period: Period | None = None  # None if the years of service are not known
        if (costs := ranking.today.costs) and costs.years:
            self.period = Period(costs.years, costs.economics.rate, costs.economics.base_year)
        unpriced = (each for each in ranking.courses if each.costs is None)
        self._returns = {
            each: Returns(each, ranking.today, self.period, scale, draws)
            for each in (*ranking.cheapest_first, *unpriced)
        }
        self.ranked = tuple(self._returns.values())
        self.today, self.chosen = self._returns[ranking.today], self._returns[ranking.chosen]

    def returns_of(self, course: Course) -> Returns:
        return self._returns[course]

    @cached_property
    def featured(self) -> Returns | None:
        """The chosen course. If that is today's, the interest is in why no purchase is."""
        purchases = (each for each in self.ranked if each.investment)
        return next((x for x in (self.chosen, *purchases, *self.ranked) if x.npv), None)

    @property
    def decimals(self) -> int:
        """To which its amounts of money are shown."""
        return money_decimals(max(abs(each.npv or 0.0) for each in self.ranked))

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        return (
            *filter(None, [long_shot(self.chosen)]),
            *self._about_the_rivals(),
            *self._about_the_range(),
            *self._given,
            *self._about_the_doubts(),
        )

    @property
    def conclusive(self) -> bool:
        return self.evidence.method != "held" and not any(x.unsettles for x in self.findings)

    @property
    def more_samples_could_help(self) -> bool:
        """Samples cannot shrink doubt, so noise that is slight beside it is as good as settled."""
        if any(isinstance(each, OneSample) for each in self.findings):
            return True
        if not self.ranking.tied:
            return False
        chosen, rival = self.ranking.chosen, self.ranking.tied[0]
        if self.draws is None:
            return True
        low, high = np.percentile(self.draws.npvs(chosen, rival), (5, 95))
        return bool(self.ranking.saving(chosen, rival).margin > _SLIGHT_NOISE * (high - low))

    def told_as(self, place: Place) -> tuple[str, ...]:
        return worded(each for each in self.findings if each.place == place)

    def _about_the_rivals(self) -> Iterator[Finding]:
        ranking, chosen = self.ranking, self.ranking.chosen
        if chosen.costs is None:
            return
        if chosen.short_title != chosen.title and not chosen.advice:
            yield WhatItMeans(chosen.setting)
        scope = ""
        if chosen is ranking.today:
            scope = f" on {self.whole}"
            if self.period:
                scope += f" over {self.period.in_words}"
        if ranking.mean_costs:
            rival = next(each for each in ranking.cheapest_first if each.allowed)
            on_average = ranking.deciding_cost(rival) - ranking.deciding_cost(chosen)
            as_entered = chosen.cost - rival.cost
            yield BestOverTheDoubts(rival.title, self.scale * as_entered, self.scale * on_average)
        elif ranking.tied:
            rival = ranking.tied[0]
            low, high = (self.scale * end for end in ranking.saving(rival, chosen).interval)
            yield TooCloseToCall(rival.short_title, self._tie_break(rival))
            yield WithinNoise(rival.title, (low, high), scope)
        elif second := ranking.runner_up:
            if not second.is_same(ranking.today):  # that would only repeat the saving
                gap = self.scale * (second.cost - chosen.cost)
                if chosen is ranking.today and self.draws is None:
                    yield NoChangePays(second.short_title, gap, scope)
                else:
                    yield NextBest(second.title, gap, scope)
        elif self.period and len(self.ranked) > 1 and all(x.npv == 0 for x in self.ranked):
            yield NothingCheaper(self.period.in_words)

    def _tie_break(self, rival: Course) -> TieBreak:
        if self.chosen.course.commitment < rival.commitment - 1e-6:
            return "commits less money"
        return "changes less" if self.chosen is self.today else "is no dearer to start"

    def _about_the_range(self) -> Iterator[Finding]:
        if (featured := self.featured) is None:
            return
        samples = featured.course.known_costs.samples
        if self.evidence.method == "sampled" and samples == 1:
            yield OneSample()
        elif featured.npv_interval and featured.saving and featured.saving.margin:
            runs = f"{samples:,} {self.evidence.sample_noun}"
            yield NpvRange(featured.name, featured.npv_interval, self.decimals, runs)
        if featured.npv_range:
            yield NpvRange(featured.name, featured.npv_range, self.decimals)
        if outcomes := outcome_range(featured):
            yield outcomes

    def _about_the_doubts(self) -> Iterator[Finding]:
        if self.draws is None:
            return
        chances, chosen = self.draws.chances_of_being_best, self.ranking.chosen
        if chances[chosen] >= SAFE_CHANCE:
            yield ChanceOfBeingBest(chances[chosen], self.draws.count)
            return
        purchase = chosen.buys_as or chosen.name
        of_buying = sum(x for each, x in chances.items() if purchase in (each.buys_as, each.name))
        if chosen.investment > 0 and of_buying >= SAFE_CHANCE:
            yield OnlyTheCareIsOpen(of_buying, self.draws.count)
            return
        rival = max((each for each in chances if each is not chosen), key=chances.__getitem__)
        best = self.draws.cheapest_on_average
        on_average = "" if best is chosen else best.short_title
        yield MayNotBeBest(
            chances[chosen], self.draws.count, rival.name, chances[rival], on_average
        )
