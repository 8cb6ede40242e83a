"""The cheapest way to maintain some LRUs with nothing bought."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from ....model import paths
from ....model.errors import InputError
from ....model.progress import Progress
from ....model.project import Project
from ...pacing import step
from ..sampling import expected_actions
from .curves import for_rough_search, setting_curve
from .plans import Plan, lru_plan
from .ranking import can_inspect

MOST_SEARCHED = 12  # LRUs; the others keep the interval that was entered for them
_MOST_ACTIONS = 300  # a socket life; the best interval is much the same over a shorter one


def best_intervals(
    project: Project, names: Collection[str], progress: Progress, inspections: bool = False
) -> Plan:
    """For each of these LRUs, analysed alone, the cheapest fixed interval or running to failure.

    With `inspections`, an LRU that has the inputs for them may be inspected instead.
    """
    found: dict[str, Mapping[str, Any]] = {}
    for index, lru in enumerate(each for each in project.lrus if each.name in names):
        plan = lru_plan(lru.name, "unscheduled")
        if index < MOST_SEARCHED and project.solution.monte_carlo:
            part = step(progress, index, min(len(names), MOST_SEARCHED))
            approaches = ["fixed-interval"]
            if inspections and can_inspect(lru) and (lru.inspection_cost or lru.inspection_time):
                approaches.append("inspection")
            alone = _shortened(plan.applied(for_rough_search(project.choose([lru.name]))))
            plan = min(_paying(alone, approaches, part), key=lambda x: x[0], default=(0, plan))[1]
        elif lru.maintenance_interval:
            plan = lru_plan(lru.name, "fixed-interval", lru.maintenance_interval)
        found |= plan.lrus
    return Plan(found)


def _shortened(alone: Project) -> Project:
    shrink = min(_MOST_ACTIONS * alone.lrus[0].quantity / expected_actions(alone), 1.0)
    years = alone.main_system.support_life_years * shrink
    return paths.replace(alone, {("system", "support_life_years"): years})


def _paying(
    alone: Project, approaches: list[str], progress: Progress
) -> Iterator[tuple[float, Plan]]:
    for index, approach in enumerate(approaches):
        try:
            part = step(progress, index, len(approaches))
            curve = setting_curve(alone, alone.lrus[0].name, approach, part)
        except InputError:
            continue
        if curve.pays:
            yield curve.means[curve.best], curve.plan(curve.best)
