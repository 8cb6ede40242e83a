"""Which monitoring option and repair route cost least, in money and in downtime?"""

from collections.abc import Callable, Iterator
from itertools import product

from ...engines.repair_scenarios.choice import Choice
from ...model.paths import Leaf, get
from ...model.progress import Progress
from ...model.project import Project
from ...model.repair_scenarios import RepairScenarios
from ...model.results import Figure, Result
from ...model.units import MONEY
from ..analysis import Analysis, Output
from ..monitor_courses import AppraisedResult
from ..monitor_value import is_used, payoff_data
from ..named_items import in_a_sentence, item_key, with_detail
from ..rivals import headline_rivals
from .breakdown import breakdown
from .business_case import business_case
from .comparison import COST, DOWNTIME, LOSSES, choice_of, comparison, inputs_of, losses_label
from .findings import MILLION

__all__ = ["ANALYSIS", "Result", "breakdown", "comparison", "repair_scenarios"]
Reading = Callable[[Choice], float | None]
_RETURNS = (
    ("max_price", "most to pay for each", MONEY),
    ("net_benefit", "net benefit", MONEY),
    ("roi", "ROI", ""),
)


def _has_service(inputs: RepairScenarios) -> bool:
    return bool(inputs.hours_per_year and inputs.years)


def repair_scenarios(
    project: Project, progress: Progress, monitoring: str | None = None, repair: str | None = None
) -> AppraisedResult:
    """Every pair, with one of them (or the best) in detail."""
    detail = breakdown(project, progress, monitoring, repair)
    return with_detail(comparison(project, progress), detail)


def _readings(project: Project) -> Iterator[tuple[Output, Reading]]:
    """Each output, and how to read it from the pairs. This computes nothing."""
    inputs = inputs_of(project)
    yield (
        Output("lowest_cost_per_million_hours", "Lowest cost of any pair", COST, "low"),
        _lowest("cost"),
    )
    least = Output(
        "least_downtime_per_million_hours", "Least downtime of any pair", DOWNTIME, "low"
    )
    yield least, _lowest("downtime")
    count = len(inputs.routes)
    for place, (option, route) in enumerate(product(inputs.monitoring, inputs.routes)):
        names, title = (option.name, route.name), f"{option.name} with {route.name}"
        for what, unit in (("cost", COST), ("downtime", DOWNTIME)):
            key = item_key(f"{what}_per_million_hours", *names)
            yield Output(key, f"{title}: {what}", unit, "low"), _of(place, what)
        if place >= count:
            key = item_key("saving_per_million_hours", *names)
            label = f"{title}: saving over {inputs.monitoring[0].name}"
            yield Output(key, label, COST, "high"), _saving(place, place % count)
        if _has_service(inputs) and not option.catches_nothing:
            for what, label, money in _RETURNS if option.is_priced else _RETURNS[:1]:
                output = Output(item_key(what, *names), f"{title}: {label}", money, "high")
                yield output, _return(place, what)
        if place % count == 0:  # the route has no bearing on it
            key = item_key("vehicles_lost_per_million_hours", option.name)
            label = f"{option.name}: {in_a_sentence(losses_label(project))}"
            yield Output(key, label, LOSSES, "low"), _of(place, "vehicle_loss")


def _lowest(what: str) -> Reading:
    return lambda choice: MILLION * float(min(getattr(each, what) for each in choice.pairs))


def _of(place: int, what: str) -> Reading:
    return lambda choice: MILLION * float(getattr(choice.pairs[place], what))


def _saving(place: int, over: int) -> Reading:
    return lambda choice: MILLION * (choice.pairs[over].cost - choice.pairs[place].cost)


def _return(place: int, what: str) -> Reading:
    return lambda choice: payoff_data(choice.payoff(choice.pairs[place]))[what]


def _outputs(project: Project) -> tuple[Output, ...]:
    return tuple(output for output, _ in _readings(project))


def _evaluate(project: Project, progress: Progress) -> dict[str, Figure]:
    choice = choice_of(project, progress)
    best = {
        "lowest_cost_per_million_hours": min(choice.pairs, key=lambda x: x.cost).name,
        "least_downtime_per_million_hours": min(choice.pairs, key=lambda x: x.downtime).name,
    }
    return {
        x.key: Figure(x.key, x.label, read(choice), x.unit, stands_for=best.get(x.key, ""))
        for x, read in _readings(project)
    }


def _matters(project: Project, leaf: Leaf) -> bool:
    inputs, name = inputs_of(project), leaf.spec.name
    left_out = {"maintainer": "lost_income", "operator": "compensation"}
    if name == left_out.get(inputs.view) or name.endswith("_doubt"):
        return False
    return is_used(get(project, leaf.path[:-1]), leaf, _has_service(inputs))


ANALYSIS = Analysis(
    scope=("repair_scenarios",),
    studies=("repair_scenarios", "studies"),
    headline=repair_scenarios,
    business_case=lambda project, progress: business_case(
        project, repair_scenarios(project, progress)
    ),
    outputs=_outputs,
    evaluate=_evaluate,
    matters=_matters,
    rivals=headline_rivals(repair_scenarios),
)
