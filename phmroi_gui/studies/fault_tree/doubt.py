"""The tree's courses in the cases that are drawn from the project's doubts."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from ...model.distributions import Floats
from ...model.fault_tree.inputs import FaultTree
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ..appraisal.cost_draws import CostDraws
from ..appraisal.course import Course
from ..catalog import SECTIONS
from ..sensitivity.worlds import drawn_worlds
from .luck import real_totals
from .outcomes import PolicyRun, lifetime_plan, plan_like, run_policies
from .prices import MonitorPrices, tree_of, unpriced

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import TreePlan

_WORK = 1.5e7  # in `TreePlan.effort`, for one course in all the draws
_LIVES = 100, 1000  # the fewest and the most in a draw
_DRAWS = 40, 400  # likewise
_VARIANTS = 20  # of the lives, over which ages are searched for


def plan_in_doubt(
    project: Project, tree: FaultTree, progress: Progress, few: int
) -> tuple["TreePlan", "TreeDoubts"]:
    """As `lifetime_plan`, with its variants."""
    plan = lifetime_plan(tree, progress, few)
    doubts = TreeDoubts(project, plan, progress.part(0, 0))
    plan.variants = doubts.variants_of(plan, progress)
    return plan, doubts


class TreeDoubts:
    """Empty if nothing that the tree reads is in doubt."""

    def __init__(self, project: Project, plan: "TreePlan", progress: Progress) -> None:
        assert project.fault_tree is not None
        asked = project.fault_tree.studies.doubt
        affordable = max(int(_WORK / (plan.effort * _LIVES[0])), _DRAWS[0])
        count = min(asked.draws, _DRAWS[1], affordable)
        self._lives = int(np.clip(_WORK / (plan.effort * count), *_LIVES))
        self._worlds = drawn_worlds(SECTIONS["fault-tree"].analysis, project, count, progress)
        self.findings: tuple[Finding, ...] = self._worlds.findings if self._worlds else ()
        self.is_of_evidence = not asked.ranges
        """Then the inputs as entered are only a best fit, and need not have the last word."""

    def variants_of(self, plan: "TreePlan", progress: Progress) -> list["TreePlan"]:
        """With some of the lives that the evidence allows. Empty if it leaves none open."""
        if self._worlds is None or not self.is_of_evidence:
            return []
        trees = [each.fault_tree for each in self._worlds.projects[:_VARIANTS] if each.fault_tree]
        lives = [tuple(part.life for part in each.components) for each in trees]
        if len(set(lives)) < 2:
            return []
        variants = []
        for drawn in lives:
            pairs = zip(plan.tree.components, drawn, strict=True)
            parts = tuple(replace(part, life=life) for part, life in pairs)
            variants.append(plan_like(plan, replace(plan.tree, components=parts), progress))
        return variants

    def cost_draws(self, runs: Mapping[Course, PolicyRun], progress: Progress) -> CostDraws | None:
        """Every draw has the same few lives, whose error on the inputs as entered is taken off."""
        if self._worlds is None or not self._worlds.projects or len(runs) < 2:
            return None
        plan, policies = next(iter(runs.values())).plan, [each.policy for each in runs.values()]
        errors: dict[tuple[Course, int], float] = {}
        as_run = lru_cache(1)(tree_of)

        @lru_cache(1)
        def rerun(tree: FaultTree) -> dict[Course, PolicyRun]:
            own, part = plan_like(plan, tree, progress), progress.part(0, 0)
            reruns = run_policies(own, policies, range(self._lives), part, kept=True)
            return dict(zip(runs, reruns, strict=True))

        entered = rerun(unpriced(plan.tree))

        def cost(course: Course, world: Project, draw: int) -> Floats:
            tree = as_run(world)
            run = rerun(unpriced(tree))[course]
            run = replace(run, investment=MonitorPrices(tree).investment(run.monitors))
            totals = run.kept_totals
            if run.plan.guide:
                totals = real_totals(run, _LIVES[1], draw)
            mean = run.total + runs[course].mean_cost - entered[course].mean_cost
            errors[course, draw] = float(totals.mean()) - mean
            return totals

        return self._worlds.cost_draws(runs, cost, progress, lambda *which: errors[which])
