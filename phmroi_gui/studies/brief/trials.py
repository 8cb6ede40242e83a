"""The recommendation tried again as each input moves: what would change the decision."""

import math
from collections.abc import Iterator, Mapping
from functools import partial

from ...model.progress import Budget, Progress
from ...model.project import Project
from ...model.wording import joined
from ..analysis import Analysis
from ..appraisal.case import BusinessCase, ExactTrials, SampledTrials
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from ..input_labels import own_label, own_unit
from ..sensitivity.variables import Variable, turned, variables
from .origins import origin_of
from .turning_points import (
    CLOSED_FORM,
    SAMPLED,
    SLOW,
    Standing,
    TriedInput,
    TurningPoints,
    turning_points,
)

MOST_WORK = 30
"""A trial may be this many times the work of costing the courses with their inputs as entered."""
_AS_A_RULE = ("replacement_fraction", "quantity", "percent")  # left alone, they are no estimates


def what_would_change(
    analysis: Analysis, project: Project, case: BusinessCase, progress: Progress
) -> TurningPoints | None:
    if case.trials is None:
        return None
    if isinstance(case.trials, ExactTrials):
        inputs = list(_decided_again(analysis, project, case.trials))
        return turning_points(inputs, CLOSED_FORM, progress)
    rematch = _Rematch(case.appraisal.ranking, case.trials, progress)
    method = (
        f"{rematch.chosen.name} was set against {joined([each.name for each in rematch.rivals])}, "
        f"with each option's other settings kept. {case.trials.method}"
    )
    effort = SLOW if case.trials.is_slow else SAMPLED
    return turning_points(list(rematch.inputs(analysis)), effort, progress, method)


def _is_worth_trying(variable: Variable) -> bool:
    """A size that a reader could doubt: of a distribution, its mean or a Weibull's shape."""
    leaf = variable.leaf
    if not 0 < variable.value < math.inf or variable.kind == "width":
        return False
    is_parameter = len(leaf.parts) > 1 and leaf.parts[-2][1] and isinstance(leaf.path[-2], str)
    if leaf.spec.name in _AS_A_RULE and variable.value == leaf.spec.default:
        return False
    return leaf.spec.name == "shape" or not (is_parameter or leaf.spec.name == "base_year")


def _label(variable: Variable, project: Project) -> str:
    *owners, _ = variable.leaf.labels_in(project)
    label = ": ".join((*owners, own_label(variable.leaf.spec, project)))
    return f"{label}, on average" if variable.kind == "mean" else label


def _decided_again(
    analysis: Analysis, project: Project, trials: ExactTrials
) -> Iterator[TriedInput]:
    now = trials.decision(project)

    def standing(variable: Variable, value: float, progress: Progress) -> Standing:
        then = trials.decision(turned(project, {variable: value}))
        return Standing(1.0 if then == now else -1.0, then)

    for each in variables(analysis, project):
        if _is_worth_trying(each) and trials.is_tried(each.leaf):
            unit = own_unit(each.spec.unit, project)
            origin = partial(origin_of, project, each.leaf.path)
            yield TriedInput(_label(each, project), unit, each, origin, partial(standing, each))


class _Rematch:
    """Each course costs what the appraisal found, plus the change that a trial estimates."""

    def __init__(self, ranking: Ranking, trials: SampledTrials, progress: Progress) -> None:
        self.chosen, self._trials = ranking.chosen, trials
        self.rivals = [each for each in trials.projects if each is not self.chosen]
        self._costs = {course: ranking.deciding_cost(course) for course in trials.projects}
        # A rival that is cheaper, but only within the noise, wins once it is beyond the noise.
        self._noise = {each: ranking.saving(each, self.chosen).margin for each in ranking.tied}
        self._known: dict[tuple[Course, Project], float] = {}
        as_entered = Budget()
        for course, project in trials.projects.items():
            self._cost(course, project, progress.within(as_entered))
        self._most_work = MOST_WORK * as_entered.spent

    def inputs(self, analysis: Analysis) -> Iterator[TriedInput]:
        """An input moves in all the courses that read it and give it the same value."""
        shared: dict[tuple[str, float], dict[Course, Variable]] = {}
        for course, project in self._trials.projects.items():
            for variable in variables(analysis, project):
                if _is_worth_trying(variable) and self._trials.is_tried(course, variable.leaf):
                    shared.setdefault((variable.name, variable.value), {})[course] = variable
        names = [name for name, _ in shared]
        for (name, _), among in shared.items():
            course, variable = next(iter(among.items()))
            project = self._trials.projects[course]
            label = _label(variable, project)
            if len(among) == 1 or names.count(name) > 1:
                label += f" ({joined([each.name for each in among])})"
            unit = own_unit(variable.spec.unit, project)
            origin = partial(origin_of, project, variable.leaf.path)
            yield TriedInput(label, unit, variable, origin, partial(self._standing, among))

    def _standing(
        self, among: Mapping[Course, Variable], value: float, progress: Progress
    ) -> Standing:
        projects, limited = dict(self._trials.projects), progress.within(Budget(self._most_work))
        costs = dict(self._costs)
        for course, variable in among.items():
            moved = turned(projects[course], {variable: value})
            before, after = (
                self._trials.narrowed(each, variable.leaf.path)
                for each in (projects[course], moved)
            )
            costs[course] += self._cost(course, after, limited)
            costs[course] -= self._cost(course, before, progress)
            projects[course] = moved
        over = {x: self._trials.over_budget_by(x, project) for x, project in projects.items()}
        return self._judged(costs, over)

    def _judged(self, costs: Mapping[Course, float], over: Mapping[Course, float]) -> Standing:
        """A rival wins once it is both better and within the budget."""
        margins = {}
        for rival in self.rivals:
            noise = self._noise.get(rival, 0.0) if rival.cost <= self.chosen.cost else 0.0
            margins[rival] = max(costs[rival] + noise - costs[self.chosen], over[rival])
        margin = min(margins.values())
        if self.chosen.investment and -over[self.chosen] < margin:
            return Standing(-over[self.chosen], f"{self.chosen.name} is over the budget")
        best = min(self.rivals, key=lambda each: (margins[each] >= 0, costs[each]))
        return Standing(margin, f"{best.name} is better")

    def _cost(self, course: Course, project: Project, progress: Progress) -> float:
        if (course, project) not in self._known:
            self._known[course, project] = self._trials.cost(course, project, progress.part(0, 0))
        return self._known[course, project]
