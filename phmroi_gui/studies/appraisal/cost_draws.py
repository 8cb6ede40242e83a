"""What each course would cost in each of the cases that are drawn from a project's doubts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...engines.statistics import ROUNDING
from ...model.distributions import Floats
from .course import ChanceEvents, Course
from .findings import SAFE_CHANCE
from .ranking import Ranking


@dataclass(frozen=True, eq=False)
class CostDraws:
    """Present values for one system. Of courses that cost the same, the first is the cheapest."""

    totals: Mapping[Course, Floats]  # a row a draw, and a column a sample
    doubts: Mapping[str, Floats]  # the value of each doubted input in each draw, by its label
    left_out: int = 0  # draws that could not be run
    # By how much each draw's samples overstate the mean on the inputs as entered, if that is known.
    errors: Mapping[Course, Floats] = field(default_factory=dict)
    # For a closed form, whose one sample a draw has no luck in it: the events of each draw.
    events: Mapping[Course, Sequence[Sequence[ChanceEvents]]] = field(default_factory=dict)

    @cached_property
    def means(self) -> dict[Course, Floats]:
        """A value a draw, with its samples' luck taken off as far as that is known."""
        return {x: each.mean(axis=1) - self.errors.get(x, 0.0) for x, each in self.totals.items()}

    @property
    def count(self) -> int:
        return len(next(iter(self.totals.values())))

    def npvs(self, course: Course, against: Course) -> Floats:
        """A value a draw."""
        return self.means[against] - self.means[course]

    @cached_property
    def chances_of_being_best(self) -> dict[Course, float]:
        means = np.array(list(self.means.values()))
        means[[not course.allowed for course in self.totals]] = np.inf
        least = means.min(axis=0)
        winners = (means <= least + 1e3 * ROUNDING * abs(least)).argmax(axis=0)
        shares = np.bincount(winners, minlength=len(means)) / self.count
        return dict(zip(self.totals, shares.tolist(), strict=True))

    @property
    def cheapest_on_average(self) -> Course:
        allowed = (course for course in self.totals if course.allowed)
        return min(allowed, key=lambda course: float(self.means[course].mean()))


def ranked_over_the_evidence(ranking: Ranking, draws: CostDraws) -> Ranking:
    """A best fit is only one of the lives that its data allow, so it need not have the last word.

    The choice stands if it is safe, or if the other would show a loss on the inputs as entered.
    """
    chosen, best = ranking.chosen, draws.cheapest_on_average
    if best is chosen or draws.chances_of_being_best[chosen] >= SAFE_CHANCE:
        return ranking
    least = min(each.cost for each in ranking.cheapest_first if each.allowed)
    if not least < best.cost <= ranking.today.cost:
        return ranking
    means = {course: float(each.mean()) for course, each in draws.means.items()}
    return Ranking(ranking.courses, mean_costs=means)
