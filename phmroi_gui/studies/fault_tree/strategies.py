"""A tree's strategies as courses, ranked and judged by the appraisal."""

from collections.abc import Sequence
from functools import cached_property

from ...model.fault_tree.inputs import BASELINE
from ...model.wording import counted
from ..appraisal.course import Course, UnseenFailure
from ..appraisal.ranking import Judgement, Ranking
from .costs import tree_costs
from .outcomes import Outcome
from .rival import Rival

FIXED_AGES = "Replacement at fixed ages"


class Strategies:
    """The baseline, each strategy, and the rival if it has ages. Their runs must be dated."""

    def __init__(self, outcomes: Sequence[Outcome], rival: Rival | None) -> None:
        baseline, *others = outcomes
        self.rival, self.outcomes = rival, {Course(BASELINE, tree_costs(baseline)): baseline}
        for strategy, outcome in zip(baseline.plan.tree.strategies, others, strict=True):
            self.outcomes[_course(strategy.name, outcome)] = outcome
        self.entered = list(self.outcomes)
        if rival and rival.outcome:
            self.outcomes[_course(FIXED_AGES, rival.outcome, added=True)] = rival.outcome
        self.ranking = Ranking(list(self.outcomes))

    @cached_property
    def contenders(self) -> list[Course]:
        """The strategies within the budget, or all if none is. The cheapest is first."""
        ranked = [each for each in self.ranking.cheapest_first if each in self.entered[1:]]
        return [each for each in ranked if each.allowed] or ranked

    @property
    def best(self) -> Course | None:
        return next(iter(self.contenders), None)

    @cached_property
    def judgement(self) -> Judgement:
        """Against the baseline: the best pays, or every contender surely does not."""
        judged = [self.ranking.judge(each, self.ranking.today) for each in self.contenders]
        if judged and (judged[0] is Judgement.PAYS or set(judged) == {Judgement.DOES_NOT_PAY}):
            return judged[0]
        return Judgement.TOO_CLOSE


def _course(name: str, outcome: Outcome, added: bool = False) -> Course:
    remark = counted(len(outcome.monitors), "monitor") if outcome.monitors else "no monitor"
    if not outcome.is_affordable:
        remark += ", over the budget"
    return Course(
        name,
        tree_costs(outcome),
        remark=remark,
        added=added,
        allowed=outcome.is_affordable,
        unseen=UnseenFailure(outcome.unseen_failure, outcome.unseen_failure),
        upkeep=(frozenset(outcome.monitors), dict(outcome.policy.replace_at)),
    )
