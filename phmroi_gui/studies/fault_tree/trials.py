"""Costing the brief's nearest rivals again, as one input moves."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from ...model.errors import Path
from ...model.fault_tree.inputs import FaultTree
from ...model.paths import Leaf
from ...model.progress import Progress
from ...model.project import Project
from ...model.wording import listed
from ..appraisal.case import SampledTrials
from ..appraisal.course import Course
from .care import policy_of
from .comparison import TreeComparison
from .outcomes import budget_limit, plan_like, run_policies
from .prices import MonitorPrices, tree_of, unpriced
from .screening import module_alone, modules_apart, weights_in

_MOST_RIVALS = 3
_WORK_A_TRIAL = 1e7  # missions x components x lives, for all the options together
_FEWEST_LIVES = 100
_TRIALS = 50  # roughly, in one brief


def _over_the_same_years(changed: FaultTree, entered: FaultTree) -> FaultTree:
    """Longer missions are fewer, and more hours a year are more missions."""
    if changed.missions != entered.missions or changed.years == entered.years:
        return changed
    return replace(
        changed, missions=max(round(changed.missions * entered.years / changed.years), 1)
    )


def trials_of(comparison: TreeComparison, components: Sequence[str]) -> SampledTrials | None:
    """Of the system's inputs, and those of these components."""
    ranking, tree = comparison.ranking, comparison.tree
    if comparison.best is None or not (rivals := ranking.nearest_rivals(_MOST_RIVALS)):
        return None
    rerun = _Rerun(comparison, (ranking.chosen, *rivals))

    def is_tried(course: Course, leaf: Leaf) -> bool:
        return leaf.path[1] != "components" or tree.components[int(leaf.path[2])].name in components

    method = (
        "The years of service were kept as a mission's length or the hours a year moved. The "
        f"values are rough, from {rerun.lives:,} simulated lives."
    )
    if components:
        method = f"The components tried: {listed(components)}. {method}"
    return SampledTrials(
        projects=dict.fromkeys(rerun.runs, comparison.project),
        cost=rerun.cost,
        is_tried=is_tried,
        method=method,
        is_slow=True,
        narrowed=rerun.narrowed,
        over_budget_by=rerun.over_budget_by,
    )


class _Rerun:
    """Runs some courses on a changed tree. Of a large one, only the module that has changed."""

    def __init__(self, comparison: TreeComparison, courses: Sequence[Course]) -> None:
        self.runs = {each: comparison.runs[each] for each in courses}
        self._plan, entered = comparison.baseline.plan, comparison.tree
        work = entered.missions * len(entered.components) * len(courses)
        self.lives = min(max(int(_WORK_A_TRIAL / work), _FEWEST_LIVES), entered.samples)
        lives = _TRIALS * self.lives * len(courses)
        self._by_modules = bool(modules_apart(self._plan, lives, Progress()))
        self._tree_of = cache(lambda project: _over_the_same_years(tree_of(project), entered))
        self._simulated: dict[FaultTree, dict[Course, float]] = {}

    def narrowed(self, project: Project, path: Path) -> Project:
        if not self._by_modules or path[1] != "components":
            return project
        tree, structure = self._tree_of(project), self._plan.structure
        place = structure.module_of[tree.components[int(path[2])].name]
        return replace(project, fault_tree=module_alone(tree, structure, place))

    def cost(self, course: Course, project: Project, progress: Progress) -> float:
        if (tree := unpriced(self._tree_of(project))) not in self._simulated:
            self._simulated[tree] = self._simulate(tree, progress)
        return self._simulated[tree][course] + self._investment(course, project)

    def over_budget_by(self, course: Course, project: Project) -> float:
        return self._investment(course, project) - budget_limit(self._tree_of(project))

    def _investment(self, course: Course, project: Project) -> float:
        prices = MonitorPrices(self._tree_of(project))
        return prices.investment([x for x in self.runs[course].monitors if x in prices.monitors])

    def _simulate(self, tree: FaultTree, progress: Progress) -> dict[Course, float]:
        plan = plan_like(self._plan, tree, progress)
        names = {each.name for each in tree.components}
        policies = [
            policy_of(
                [name for name in each.monitors if name in names],
                {name: age for name, age in each.policy.replace_at.items() if name in names},
            )
            for each in self.runs.values()
        ]
        reruns = run_policies(plan, policies, range(self.lives), progress)
        costs = {}
        for (course, whole), rerun in zip(self.runs.items(), reruns, strict=True):
            costs[course] = rerun.mean_cost
            if len(names) < len(self._plan.units):
                costs[course] = rerun.weighted_cost(weights_in(whole))
        return costs
