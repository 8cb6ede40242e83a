"""Which monitoring option and repair route cost least, in money and in downtime?"""

from ...engines.repair_scenarios.pairs import Pair, all_pairs
from ...model.paths import Leaf
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure, Result
from ..analysis import Analysis, Output
from ..with_detail import item_key, with_detail
from .breakdown import breakdown
from .comparison import COST, DOWNTIME, LOSSES, MILLION, best_figures, comparison, inputs_of

__all__ = ["ANALYSIS", "breakdown", "comparison", "repair_scenarios"]


def repair_scenarios(
    project: Project, progress: Progress, monitoring: str | None = None, repair: str | None = None
) -> Result:
    """Every pair, with one of them (or the cheapest) in detail."""
    detail = breakdown(project, progress, monitoring, repair)
    return with_detail(comparison(project, progress), detail)


def _evaluate(project: Project, progress: Progress) -> dict[str, Figure]:
    inputs = inputs_of(project)
    pairs = all_pairs(inputs, progress)
    made = list(best_figures(pairs))
    for place, pair in enumerate(pairs):
        made += [
            _about(pair, "cost", "cost", pair.cost, COST),
            _about(pair, "downtime", "downtime", pair.downtime, DOWNTIME),
        ]
        if (first := pairs[place % len(inputs.routes)]) is not pair:
            label = f"saving over {first.monitoring.name}"
            made.append(_about(pair, "saving", label, first.cost - pair.cost, COST))
        if pair.route is inputs.routes[0]:  # the route has no bearing on it
            key = item_key("vehicles_lost_per_million_hours", pair.monitoring.name)
            label = f"{pair.monitoring.name}: vehicles lost"
            made.append(Figure(key, label, MILLION * pair.vehicle_loss, LOSSES))
    return {each.key: each for each in made}


def _about(pair: Pair, what: str, label: str, per_hour: float, unit: str) -> Figure:
    key = item_key(f"{what}_per_million_hours", pair.monitoring.name, pair.route.name)
    return Figure(key, f"{pair.name}: {label}", MILLION * per_hour, unit)


def _outputs(project: Project) -> tuple[Output, ...]:
    inputs = inputs_of(project)
    if not (inputs.monitoring and inputs.routes):
        return (Output("lowest_cost_per_million_hours", "Lowest cost", COST, "low"),)
    return tuple(
        Output(key, each.label, each.unit, "high" if key.startswith("saving") else "low")
        for key, each in _evaluate(project, Progress()).items()
    )


def _matters(project: Project, leaf: Leaf) -> bool:
    left_out = {"maintainer": "lost_income", "operator": "compensation"}
    return leaf.spec.name != left_out.get(inputs_of(project).view)


ANALYSIS = Analysis(
    ("repair_scenarios",), ("repair_scenarios", "studies"), repair_scenarios, _outputs, _evaluate,
    _matters,
)  # fmt: skip
