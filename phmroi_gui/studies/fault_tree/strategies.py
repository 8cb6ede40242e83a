"""A tree's strategies as courses, ranked and judged by the appraisal."""

from collections.abc import Sequence
from functools import cached_property

from ...model.fault_tree.inputs import BASELINE
from ..appraisal.course import Course
from ..appraisal.ranking import Judgement, Ranking
from .costs import course_of, tree_costs
from .outcomes import Outcome
from .rival import Rival

FIXED_AGES = "Replacement at fixed ages"
MIX = "Monitors with fixed ages"


class Strategies:
    """The baseline, each strategy, and the rival's ages and mix. Their runs must be dated."""

    def __init__(self, outcomes: Sequence[Outcome], rival: Rival | None) -> None:
        baseline, *others = outcomes
        self.rival, self.outcomes = rival, {Course(BASELINE, tree_costs(baseline)): baseline}
        for strategy, outcome in zip(baseline.plan.tree.strategies, others, strict=True):
            self.outcomes[course_of(strategy.name, outcome)] = outcome
        self.entered = list(self.outcomes)
        if rival and rival.outcome:
            self.outcomes[course_of(FIXED_AGES, rival.outcome, added=True)] = rival.outcome
        if rival and rival.mix:
            self.outcomes[course_of(MIX, rival.mix.outcome, added=True)] = rival.mix.outcome
        self.ranking = Ranking(list(self.outcomes))

    @cached_property
    def contenders(self) -> list[Course]:
        """The strategies within the budget, or all if none is. The cheapest is first."""
        ranked = [each for each in self.ranking.cheapest_first if each in self.entered[1:]]
        return [each for each in ranked if each.allowed] or ranked

    @property
    def best(self) -> Course | None:
        return next(iter(self.contenders), None)

    @property
    def purchase(self) -> Course | None:
        """The one that the verdict leads with."""
        mixes = (x for x, outcome in self.outcomes.items() if x.added and outcome.monitors)
        return next(mixes, self.best)

    @cached_property
    def judgement(self) -> Judgement:
        """Against the baseline: the best pays, or every contender surely does not."""
        judged = [self.ranking.judge(each, self.ranking.today) for each in self.contenders]
        if judged and (judged[0] is Judgement.PAYS or set(judged) == {Judgement.DOES_NOT_PAY}):
            return judged[0]
        return Judgement.TOO_CLOSE

    @property
    def is_overturned(self) -> bool:
        """Whether a rival surely reverses the judgement, or surely has a better set of monitors."""
        if self.rival is None or self.best is None:
            return False
        if (mix := self.rival.mix) is None:
            return self.judgement is Judgement.PAYS and self.rival.surely_wins
        same = set(mix.outcome.monitors) == set(self.outcomes[self.best].monitors)
        return mix.on_ages.interval[0] > 0 and not (same and self.judgement is Judgement.PAYS)

    @property
    def conclusive(self) -> bool:
        """Whether the judgement of the best strategy holds, against chance and against rivals."""
        if self.judgement is Judgement.TOO_CLOSE or self.is_overturned:
            return False
        if self.rival and self.rival.mix:
            return self.rival.mix.on_ages.interval[0] > 0
        return not (self.rival and self.rival.may_win and self.judgement is Judgement.PAYS)
