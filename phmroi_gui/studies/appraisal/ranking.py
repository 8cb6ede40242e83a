"""Which course to take, and which others cannot be told from it."""

import math
from collections.abc import Mapping, Sequence
from enum import Enum
from functools import cached_property

from ...engines.statistics import Estimate, Interval, is_conclusive
from .course import Course


class Judgement(Enum):
    """Of one course against another."""

    PAYS = "pays"
    DOES_NOT_PAY = "does not pay"
    TOO_CLOSE = "too close to call"

    @classmethod
    def of(cls, saving: Interval | None) -> "Judgement":
        """From the 95% interval of its saving, which one sample does not give."""
        if saving is None or saving[0] <= 0 < saving[1]:
            return cls.TOO_CLOSE
        return cls.PAYS if saving[0] > 0 else cls.DOES_NOT_PAY


class Ranking:
    """The first course is what is done today.

    A course without costs cannot be ranked. `unpriced_choice` is one that the workspace would
    choose all the same, such as the only tool that meets the targets. With `mean_costs`, which
    are over the doubts, the choice goes by those and not by the inputs as entered.
    """

    def __init__(
        self,
        courses: Sequence[Course],
        unpriced_choice: Course | None = None,
        mean_costs: Mapping[Course, float] | None = None,
    ) -> None:
        self.mean_costs = mean_costs or {}
        self.courses, self.today = tuple(courses), courses[0]
        self._unpriced_choice = unpriced_choice
        costed = [each for each in courses if each.costs is not None]
        self.cheapest_first = sorted(costed, key=lambda each: each.cost)
        self._allowed = [each for each in self.cheapest_first if each.allowed]

    def saving(self, course: Course, on: Course) -> Estimate:
        """A rival that ran on fewer samples has its mean from today's, and so its margin too."""
        same_samples = course.known_costs.samples == on.known_costs.samples
        if same_samples or self.today in (course, on):
            return course.saving_on(on)
        margins = (each.saving_on(self.today).margin for each in (course, on))
        return Estimate(on.cost - course.cost, math.hypot(*margins))

    def deciding_cost(self, course: Course) -> float:
        return self.mean_costs.get(course, course.cost)

    def judge(self, course: Course, against: Course) -> Judgement:
        return Judgement.of(self.saving(course, against).interval)

    @cached_property
    def _leaders(self) -> list[Course]:
        """The cheapest that is allowed, and those within noise of it."""
        if self._unpriced_choice:
            return []
        if self.mean_costs:
            return [min((x for x in self.courses if x.allowed), key=self.deciding_cost)]
        savings = ((each, self.saving(self._allowed[0], each)) for each in self._allowed)
        return [each for each, saving in savings if not is_conclusive(saving.interval)]

    @cached_property
    def chosen(self) -> Course:
        """Among leaders that are within noise, the one that commits least money."""
        if len(self._leaders) < 2:
            return self._unpriced_choice or next(iter(self._leaders), self.today)
        least = min(each.commitment for each in self._leaders)
        frugal = [x for x in self._leaders if math.isclose(x.commitment, least, abs_tol=1e-6)]
        return min(frugal, key=lambda each: (each is not self.today, each.added, each.cost))

    @cached_property
    def tied(self) -> list[Course]:
        """The other leaders, cheapest first."""
        return [each for each in self._leaders if not each.is_same(self.chosen)]

    @cached_property
    def runner_up(self) -> Course | None:
        """The cheapest that is really another course, under the user's name if it has one."""
        others = [each for each in self._allowed if not each.is_same(self.chosen)]
        alike = [each for each in others if each.is_same(others[0])]
        return min(alike, key=lambda each: each.added, default=None)

    def nearest_rivals(self, most: int) -> list[Course]:
        """The runner-up, today's, and the next that are really other courses, allowed or not."""
        distinct = [self.chosen]
        for each in (self.runner_up, self.today, *self.cheapest_first):
            if each is not None and not any(each.is_same(other) for other in distinct):
                distinct.append(each)
        return distinct[1 : 1 + most]
